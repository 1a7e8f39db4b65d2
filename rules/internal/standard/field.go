package standard

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Field is an input of a pack.
type Field struct {
	*ingest.Field
	Note string
	// Assumed is the value taken when the field is not given, or "".
	Assumed string
	// ZeroMeans, if set, is a word that answers a question with 0, such as "internal" for a length of outside wall.
	ZeroMeans string
	// Rare fields are read, but left out of the template.
	Rare bool
	// Uncommon fields stand on a sheet of their own in the template.
	Uncommon bool

	// Slots hold its value in formulas, one for each of its levels.
	Slots []*formula.Slot
	// Tried are the values to try where the field is missing; nil if it has too many, or is assumed.
	Tried []ingest.Fact
}

// Options gives the values that the field can take, or that are listed for it; nil for a number or free text.
func (f *Field) Options() []string {
	if f.Type == ingest.Flag {
		return []string{"yes", "no"}
	}
	var names []string
	for _, spellings := range f.Choices {
		names = append(names, spellings[0])
	}
	return slices.Concat(f.Listed, slices.DeleteFunc(names, func(name string) bool {
		return slices.Contains(f.Listed, name)
	}))
}

// LabelFor makes "Wind zone" of wind_zone.
func LabelFor(id string) string {
	return strings.ToUpper(id[:1]) + strings.ReplaceAll(id[1:], "_", " ")
}

// Identifier is the form of every name that a pack declares.
var Identifier = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)

// HasOnlyItsOptions reports whether the field's options are all the values that it can have.
func (f *Field) HasOnlyItsOptions() bool {
	if f.Type == ingest.Number {
		return f.Whole && f.Min != nil && f.Max != nil && *f.Max-*f.Min+1 == float64(len(f.Choices))
	}
	return f.Type != ingest.Text
}
