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
	Thicknesses                     map[string][]float64

	Whole, Large, Running, ZeroIsBlank, Own, Seldom bool
}

// Level is a LevelSpec linked into its tree.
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

// Field is a FieldSpec with its spellings indexed.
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
