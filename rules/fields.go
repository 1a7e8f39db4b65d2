package rules

import (
	"fmt"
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

	slots []*formula.Slot
	// shared are the built-in fields that a user's field of the same name fills as well.
	shared []*Field
	// values are those to try where the field is missing; nil if it has too many, or is assumed.
	values      []ingest.Fact
	beyondScope []scalar
	assume      scalar
	file        *packFile
}

// Options gives the values that the field can take, or that are listed for it; nil for a number or free text.
func (f *Field) Options() []string {
	if f.Type == ingest.Flag {
		return []string{"yes", "no"}
	}
	names, _ := firstSpellings(f.Choices) // validated when the pack was compiled
	return slices.Concat(f.Listed, slices.DeleteFunc(names, func(name string) bool {
		return slices.Contains(f.Listed, name)
	}))
}

// Accepts says in words what the field takes, such as "a number in m, at least 0".
func (f *Field) Accepts() string {
	const mostListed = 14
	switch options := f.Options(); {
	case f.Type == ingest.Text && len(options) > mostListed:
		return "a name, such as " + strings.Join(options[:3], ", ")
	case f.Type == ingest.Text:
		return strings.Join(append(options, "any text"), ", ")
	case f.Type != ingest.Number:
		return strings.Join(options, ", ")
	}
	text := "a number"
	if f.Whole {
		text = "a whole number"
	}
	if f.Unit != "" {
		text += " in " + f.Unit
	}
	if f.Min != nil {
		text += ", at least " + formula.Format(*f.Min)
	}
	if f.Max != nil {
		text += ", at most " + formula.Format(*f.Max)
	}
	return text
}

func (b *packBuilder) field(id string) *Field {
	if at := slices.IndexFunc(b.Fields, func(f *Field) bool { return f.ID == id }); at >= 0 {
		return b.Fields[at]
	}
	return nil
}

func labelFor(id string) string {
	return strings.ToUpper(id[:1]) + strings.ReplaceAll(id[1:], "_", " ")
}

func (b *packBuilder) checkName(file *packFile, id string, level *formula.Level) error {
	namesLevel := func(l *formula.Level) bool { return l.Plural == id || l == level && l.Name == id }
	reserved := slices.Contains([]string{"name", "case", "previous", "next", "members", "standard", "tables"}, id) ||
		slices.ContainsFunc(b.program.Levels, namesLevel) && !file.earlier && !b.isTaken(file, id)
	switch {
	case !identifier.MatchString(id):
		return fmt.Errorf("the name %q must be lower-case letters, digits and underscores", id)
	case reserved:
		return fmt.Errorf("the name %q is reserved", id)
	}
	return nil
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
