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
	// Drawing is nil for a standard whose drawings are not read.
	Drawing *DrawingSpec
	// OtherEdition, if set, says why a text names an edition of the standard that is not held, or gives "".
	OtherEdition func(text string) string

	once  sync.Once
	words *vocabulary.Vocabulary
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
				Thicknesses: f.Thicknesses,
				Seldom:      f.Seldom,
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
