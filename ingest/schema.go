// Package ingest turns files into plans: trees of subjects whose every value knows its sheet and cell.
//
// It knows no standard. A Schema, which package rules makes from a pack, says what to look for.
package ingest

import (
	"regexp"
	"slices"
	"sync"
)

// Schema describes the plans of one standard. It must not change once it has been used.
type Schema struct {
	// Levels lists each parent before its children. The first is the plan itself.
	Levels []*Level
	Fields []*Field
	Layout Layout

	once  sync.Once
	words *vocabulary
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
	// Strip holds patterns removed from a text value that is not listed as typed.
	Strip []string `yaml:"strip"`
	// Listed holds the known names of a text field. Spelling variants are read as these.
	Listed []string `yaml:"-"`
}

// Layout is what a standard's customary sheets look like, beyond their headings.
type Layout struct {
	// Titles give the words that, in a title or a sheet's name, name a subject and set its fields.
	Titles []struct {
		Words []string          `yaml:"words"`
		Level string            `yaml:"level"`
		Sets  map[string]string `yaml:"sets"`
		// Columns are the headings of columns whose values, where they differ, tell such subjects apart.
		Columns []string `yaml:"columns"`
	} `yaml:"titles"`
	// NameWords may stand in a title as part of a name; FillerWords are dropped from it.
	NameWords   []string `yaml:"name_words"`
	FillerWords []string `yaml:"filler_words"`
	// TitleLabels are labels whose value is read as a title.
	TitleLabels []string `yaml:"title_labels"`
	// TotalWords, beside "total" and "sum", begin or end the captions of rows that sum up other rows.
	TotalWords []string `yaml:"total_words"`
	// Repeated headings take their meaning from their table: Fields[i] after a column of After[i],
	// or else at their i-th appearance.
	Repeated []struct {
		Headings []string `yaml:"headings"`
		Fields   []string `yaml:"fields"`
		After    []string `yaml:"after"`
		// StandsFor, in place of Fields, names a field or a level that the headings mean only in a schedule with no column for it.
		StandsFor string `yaml:"stands_for"`
	} `yaml:"repeated"`
	// Conversions relate the standard's own units to others: one From is Factor of To.
	Conversions []struct {
		From   string  `yaml:"from"`
		To     string  `yaml:"to"`
		Factor float64 `yaml:"factor"`
	} `yaml:"conversions"`
}

// level is a Level linked into its tree.
type level struct {
	*Level
	index int
	// chain runs from the plan's child down to the level itself.
	chain   []*level
	choices map[string]string
	inChild *regexp.Regexp
}

// within reports whether l is other or lies beneath it.
func (l *level) within(other *level) bool {
	return other.index == 0 || slices.Contains(l.chain, other)
}

// field is a Field with its spellings indexed.
type field struct {
	*Field
	homes []*level
	// makes is the level that the field is a sign of, if any.
	makes     *level
	spellings map[string]string
	strip     []*regexp.Regexp
	// ownWords are the words of the label.
	ownWords wordSet
}

func (s *Schema) vocabulary() *vocabulary {
	s.once.Do(func() { s.words = newVocabulary(s) })
	return s.words
}
