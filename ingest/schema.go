// Package ingest turns files into plans: trees of subjects whose every value knows its sheet and cell.
//
// It knows no standard. A Schema, which package rules makes from a pack, says what to look for.
//
// This package is only the public face. The work is done in stages, each a package under internal:
//
//	find        paths into files
//	grid        a file of any format into rows of cells
//	vocabulary  what a heading, a title or a value means under a schema
//	layout      each row's role, giving records
//	account     what was unused, repeated or withdrawn, giving doubts
//	tree        the records of one plan into its subjects
package ingest

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"bracecheck/ingest/internal/vocabulary"
)

// Schema describes the plans of one standard. It must not change once it has been used.
type Schema struct {
	// Levels lists each parent before its children. The first is the plan itself.
	Levels []*Level
	Fields []*Field
	Layout Layout
	// OtherEdition, if set, says why a text names an edition of the standard that is not held, or gives "".
	OtherEdition func(text string) string

	once  sync.Once
	words *vocabulary.Vocabulary
}

// Level is one tier of a plan's tree, such as a block or a line.
type Level struct {
	Name   string `yaml:"name"`
	Parent string `yaml:"parent"`
	// Headings are other names for the level's key column.
	Headings []string `yaml:"headings"`
	// Choices, if any, are the only names allowed: each is a name followed by its other spellings.
	Choices [][]string `yaml:"choices"`
	// MadeBy lists the fields that show a row to hold such a subject even without a key.
	MadeBy []string `yaml:"made_by"`
	// Numbered levels do not continue a blank key from the row above.
	Numbered bool `yaml:"numbered"`
	// Repeats keeps rows with the same name apart instead of joining them.
	Repeats bool `yaml:"repeats"`
	// Slot drops a subject that has a name and nothing else, as on a printed form.
	Slot bool `yaml:"slot"`
	// InChildName is a pattern whose first group finds this level's name in its child's label.
	InChildName string `yaml:"in_child_name"`
}

// FieldType is the kind of value that a field holds.
type FieldType string

// The field types.
const (
	Number FieldType = "number"
	Text   FieldType = "text"
	Choice FieldType = "choice"
	Flag   FieldType = "flag"
)

// Field is one input that a plan can give.
type Field struct {
	ID    string `yaml:"-"`
	Label string `yaml:"label"`
	// Levels are the levels that the field belongs to; nearly always one.
	Levels   []string   `yaml:"-"`
	Type     FieldType  `yaml:"type"`
	Unit     string     `yaml:"unit"`
	Headings []string   `yaml:"headings"`
	Choices  [][]string `yaml:"choices"`
	Min      *float64   `yaml:"min"`
	Max      *float64   `yaml:"max"`
	Whole    bool       `yaml:"whole"`
	// Large values run to thousands, so "1,176" is not a little over one.
	Large bool `yaml:"large"`
	// Running distances, such as positions, may pass 100 m without being millimetres.
	Running bool `yaml:"running"`
	// ZeroIsBlank reads 0 as not given, as on a blank form.
	ZeroIsBlank bool `yaml:"zero_is_blank"`
	// Own fields are never inherited: they must stand on their subject's row.
	Own bool `yaml:"own"`
	// Seldom marks a field that few plans give.
	// Where its heading stands over nothing readable, it means something else.
	Seldom bool `yaml:"-"`
	// Strip holds patterns removed from a text value that is not listed as typed.
	Strip []string `yaml:"strip"`
	// Listed holds the known names of a text field. Spelling variants are read as these.
	Listed []string `yaml:"-"`
}

// Layout is what a standard's customary sheets look like, beyond their headings: a pack's layout.yaml.
type Layout vocabulary.Layout

// Add appends another layout, as where one pack builds on another.
func (l *Layout) Add(other Layout) {
	l.Titles, l.Repeated = append(l.Titles, other.Titles...), append(l.Repeated, other.Repeated...)
	l.NameWords, l.FillerWords = append(l.NameWords, other.NameWords...), append(l.FillerWords, other.FillerWords...)
	l.TitleLabels, l.TotalWords = append(l.TitleLabels, other.TitleLabels...), append(l.TotalWords, other.TotalWords...)
	l.Conversions, l.Banners = append(l.Conversions, other.Conversions...), append(l.Banners, other.Banners...)
	l.Together, l.Least = append(l.Together, other.Together...), append(l.Least, other.Least...)
	l.ByColumn = append(l.ByColumn, other.ByColumn...)
	l.Loose, l.Status = append(l.Loose, other.Loose...), cmp.Or(other.Status, l.Status)
}

// Fields lists the ids of the fields that a layout names.
func (l *Layout) Fields() (ids []string) {
	for _, title := range l.Titles {
		ids = append(ids, slices.Sorted(maps.Keys(title.Sets))...)
	}
	for _, repeated := range l.Repeated {
		ids = slices.Concat(ids, repeated.Fields, repeated.After)
	}
	for _, phrases := range slices.Concat(l.Banners, slices.Concat(l.Together...)) {
		ids = append(ids, slices.Sorted(maps.Keys(phrases.Sets))...)
	}
	for _, rule := range l.ByColumn {
		renamed := slices.Concat(slices.Sorted(maps.Keys(rule.Renames)), slices.Sorted(maps.Values(rule.Renames)))
		ids = slices.Concat(ids, renamed, rule.Takes, rule.Shared)
	}
	for _, least := range l.Least {
		ids = append(ids, least.Field)
	}
	return ids
}

func (s *Schema) vocabulary() *vocabulary.Vocabulary {
	s.once.Do(func() {
		declared := &vocabulary.Schema{Layout: vocabulary.Layout(s.Layout), OtherEdition: s.OtherEdition}
		for _, level := range s.Levels {
			declared.Levels = append(declared.Levels, (*vocabulary.LevelSpec)(level))
		}
		for i, f := range s.Fields {
			declared.Fields = append(declared.Fields, &vocabulary.FieldSpec{
				Index: i, ID: f.ID, Label: f.Label, Levels: f.Levels, Type: vocabulary.FieldType(f.Type), Unit: f.Unit,
				Headings: f.Headings, Choices: f.Choices, Min: f.Min, Max: f.Max, Whole: f.Whole, Large: f.Large,
				Running: f.Running, ZeroIsBlank: f.ZeroIsBlank, Own: f.Own, Strip: f.Strip, Listed: f.Listed,
				Seldom: f.Seldom,
			})
		}
		s.words = vocabulary.New(declared)
	})
	return s.words
}

var standardField = &Field{ID: vocabulary.StandardField.ID, Label: vocabulary.StandardField.Label, Type: Text}

// fact gives a value the schema's own Field, which callers compare by address.
func (s *Schema) fact(read vocabulary.Fact) Fact {
	fact := Fact{Field: standardField, Number: read.Number, Text: read.Text, Cell: Cell(read.Cell), Source: read.Source}
	if read.Field != nil && read.Field.Index >= 0 {
		fact.Field = s.Fields[read.Field.Index]
	}
	return fact
}

// ReadValue parses text as the value of the field with this id, as if it stood in a cell.
func (s *Schema) ReadValue(id, text string) (Fact, error) {
	read, err := s.vocabulary().ReadValue(id, text)
	if read.Field == nil {
		return Fact{}, err
	}
	return s.fact(read), err
}
