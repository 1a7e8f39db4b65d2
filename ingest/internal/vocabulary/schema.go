package vocabulary

import (
	"regexp"
	"slices"

	"bracecheck/ingest/internal/wording"
)

// A Schema is what a pack declares.
type Schema struct {
	// Levels lists each parent before its children. The first is the plan itself.
	Levels []*LevelSpec
	Fields []*FieldSpec
	Layout Layout
	// OtherEdition, if set, says why a text names an edition that is not held.
	OtherEdition func(text string) string
}

// LevelSpec is a level as it is declared. Package ingest's Level says what each member means.
type LevelSpec struct {
	Name        string
	Parent      string
	Headings    []string
	Choices     [][]string
	MadeBy      []string
	Numbered    bool
	Repeats     bool
	Slot        bool
	InChildName string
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

// FieldSpec is a field as it is declared. Package ingest's Field says what each member means.
type FieldSpec struct {
	// Index is the field's place in its schema, or -1 for the standard.
	Index                           int
	ID, Label, Unit                 string
	Type                            FieldType
	Levels, Headings, Strip, Listed []string
	Choices                         [][]string
	Min, Max                        *float64

	Whole, Large, Running, ZeroIsBlank, Own bool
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
		// StandsFor, in place of Fields, names a field or a level that the headings mean only in a schedule
		// with no column for it.
		StandsFor string `yaml:"stands_for"`
	} `yaml:"repeated"`
	// Conversions relate the standard's own units to others: one From is Factor of To.
	Conversions []struct {
		From   string  `yaml:"from"`
		To     string  `yaml:"to"`
		Factor float64 `yaml:"factor"`
	} `yaml:"conversions"`
}

// Level is a Level linked into its tree.
type Level struct {
	*LevelSpec
	Index int
	// Chain runs from the plan's child down to the level itself.
	Chain   []*Level
	choices map[string]string
	InChild *regexp.Regexp
}

// Within reports whether l is other or lies beneath it.
func (l *Level) Within(other *Level) bool {
	return other.Index == 0 || slices.Contains(l.Chain, other)
}

// Field is a Field with its spellings indexed.
type Field struct {
	*FieldSpec
	Homes []*Level
	// Makes is the level that the field is a sign of, if any.
	Makes     *Level
	spellings map[string]string
	strip     []*regexp.Regexp
	// OwnWords are the words of the label.
	OwnWords wording.Set
}

// Shares reports whether a column of f would give what other does:
// it is the same field, or another number that only its own row can give and that makes the same subject.
func (f *Field) Shares(other *Field) bool {
	return f == other || f != nil && f.Own && other.Own && f.Makes != nil && f.Makes == other.Makes
}
