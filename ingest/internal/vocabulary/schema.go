package vocabulary

import (
	"regexp"
	"slices"

	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A Schema is what a pack declares.
type Schema struct {
	// Levels lists each parent before its children. The first is the plan itself.
	Levels []*plan.Level
	Fields []*plan.Field
	Layout Layout
	// OtherEdition, if set, says why a text names an edition that is not held.
	OtherEdition func(text string) string
}

// Level is a declared level, linked into its tree.
type Level struct {
	*plan.Level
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

// Field is a declared field, with its spellings indexed.
type Field struct {
	*plan.Field
	Evidence
	Homes []*Level
	// Makes is the level that the field is a sign of, if any.
	Makes *Level
	// Working marks the designer's own result for an element. Unchecked marks one that the standard has no field for,
	// which is compared with the sheet's other figures and never enters the plan.
	Working, Unchecked bool
	// Case is the load case that the field is for, if any.
	Case string

	spellings map[string]string
	spelt     memo[string]
	accepted  memo[bool]
	strip     []*regexp.Regexp
	// ownWords are the words of the label.
	ownWords wording.Set
}

// Worse compares two values of the field: it is positive if the first is the harder on a plan, negative if it is the
// easier, and zero if they are the same or the pack does not say.
func (f *Field) Worse(a, b plan.Fact) float64 {
	switch difference := f.rank(a) - f.rank(b); f.WorseWhen {
	case More:
		return difference
	case Less:
		return -difference
	}
	return 0
}

func (f *Field) rank(fact plan.Fact) float64 {
	if f.Type != plan.Choice {
		return fact.Number
	}
	return float64(slices.IndexFunc(f.Choices, func(spellings []string) bool { return spellings[0] == fact.Text }))
}

// IsTypical reports whether a value is in the field's everyday range, or the pack gives none.
func (f *Field) IsTypical(value float64) bool {
	return len(f.Typical) != 2 || value >= f.Typical[0] && value <= f.Typical[1]
}
