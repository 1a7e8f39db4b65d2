package decide

import (
	"math"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// A blank is a choice that a subject lacks.
type blank struct {
	node  *formula.Node
	field *standard.Field
}

func blankOf(s check.Supposition) blank {
	return blank{s.Subject.Node, s.Subject.Pack.FieldOf(s.Fact.Field)}
}

// choiceFinder finds the ways to missing values that need only choices.
type choiceFinder struct {
	pack    *standard.Pack
	chooser *formula.Chooser
	found   map[formula.Value][]blank
}

func newChoiceFinder(p *standard.Pack) *choiceFinder {
	cost := func(need formula.Need) float64 {
		if need.Field == nil || p.FieldOfSlot(need.Field) == nil || p.FieldOfSlot(need.Field).Tried == nil {
			return math.Inf(1)
		}
		return 1
	}
	return &choiceFinder{pack: p, found: map[formula.Value][]blank{}, chooser: p.Program.Chooser(cost)}
}

// blanks gives the fewest choices that lead to a missing value, or nil if more than choices is lacking.
func (c *choiceFinder) blanks(v formula.Value) []blank {
	blanks, known := c.found[v]
	if !known && c.chooser.Possible(v) {
		for _, need := range c.chooser.Way(v) {
			blanks = append(blanks, blank{need.Node, c.pack.FieldOfSlot(need.Field)})
		}
		c.found[v] = blanks
	}
	return blanks
}

// combinations counts the ways to fill some blanks, up to a little past the most that are ever tried.
func combinations(blanks []blank) int {
	count := 1
	for _, b := range blanks {
		count = min(count*len(b.field.Tried), mostAtOnce+1)
	}
	return count
}

// suppose gives a copy of a plan with values added. It shares the subjects that these leave alone.
func suppose(root *ingest.Subject, suppositions []check.Supposition) *ingest.Subject {
	copies := map[*ingest.Subject]*ingest.Subject{}
	for _, s := range suppositions {
		var parent *ingest.Subject
		for _, subject := range s.Subject.Node.Lineage() {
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
