package rules

import (
	"math"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// supposedSource is the Source of a value that is only being tried.
const supposedSource = "a value that was tried"

// Supposition is a value tried for a choice that a subject lacks.
type Supposition struct {
	Subject Subject
	Fact    ingest.Fact
}

// A blank is a choice that a subject lacks.
type blank struct {
	node  *formula.Node
	field *Field
}

func (s Supposition) blank() blank {
	return blank{s.Subject.node, s.Subject.pack.fieldWith(s.Fact.Field)}
}

// listValues settles what can be tried for each field: the choices, less those beyond the standard's scope.
func (b *packBuilder) listValues() error {
	for _, field := range b.Fields {
		var excluded []string
		for _, name := range field.beyondScope {
			fact, err := b.Schema.ReadValue(field.ID, name.text)
			if err != nil {
				return formula.At(field.file.at(name.line), err)
			}
			excluded = append(excluded, fact.String())
		}
		if field.Assumed != "" || !field.isClosed() {
			continue
		}
		for _, option := range field.Options() {
			if fact, err := b.Schema.ReadValue(field.ID, option); err == nil &&
				!slices.Contains(excluded, fact.String()) {
				fact.Source = supposedSource
				field.values = append(field.values, fact)
			}
		}
	}
	return nil
}

// InScope gives the values that are tried where the field is missing.
func (f *Field) InScope() (values []string) {
	for _, fact := range f.values {
		values = append(values, fact.String())
	}
	return values
}

// isClosed reports whether the field's options are all the values that it can have.
func (f *Field) isClosed() bool {
	if f.Type == ingest.Number {
		return f.Whole && f.Min != nil && f.Max != nil && *f.Max-*f.Min+1 == float64(len(f.Choices))
	}
	return f.Type != ingest.Text
}

// choiceFinder finds the ways to missing values that need only choices.
type choiceFinder struct {
	pack    *Pack
	chooser *formula.Chooser
	found   map[formula.Value][]blank
}

func (p *Pack) newChoiceFinder() *choiceFinder {
	cost := func(need formula.Need) float64 {
		if need.Field == nil || p.fieldOf(need.Field) == nil || p.fieldOf(need.Field).values == nil {
			return math.Inf(1)
		}
		return 1
	}
	return &choiceFinder{pack: p, found: map[formula.Value][]blank{}, chooser: p.program.Chooser(cost)}
}

// blanks gives the fewest choices that lead to a missing value, or nil if more than choices is lacking.
func (c *choiceFinder) blanks(v formula.Value) []blank {
	blanks, known := c.found[v]
	if !known && c.chooser.Possible(v) {
		for _, need := range c.chooser.Way(v) {
			blanks = append(blanks, blank{need.Node, c.pack.fieldOf(need.Field)})
		}
		c.found[v] = blanks
	}
	return blanks
}

// combinations counts the ways to fill some blanks, up to a little past the most that are ever tried.
func combinations(blanks []blank) int {
	count := 1
	for _, b := range blanks {
		count = min(count*len(b.field.values), mostAtOnce+1)
	}
	return count
}

// suppose gives a copy of a plan with values added. It shares the subjects that these leave alone.
func suppose(root *ingest.Subject, suppositions []Supposition) *ingest.Subject {
	copies := map[*ingest.Subject]*ingest.Subject{}
	for _, s := range suppositions {
		var parent *ingest.Subject
		for _, subject := range s.Subject.node.Lineage() {
			if copies[subject] == nil {
				copied := *subject
				copied.Children, copies[subject] = slices.Clone(subject.Children), &copied
				if parent != nil {
					parent.Children[slices.Index(parent.Children, subject)] = &copied
				}
			}
			parent = copies[subject]
		}
		parent.Put(s.Fact)
	}
	return copies[root]
}
