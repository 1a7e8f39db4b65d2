package rules

import (
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/repair"
)

// Change is a family of edits to one subject, from the smallest to the largest.
// None is known to help until it is tried.
type Change struct {
	// Kind is the same for changes that can be compared by size; the pack prefers lower kinds.
	Kind int
	// Options is the number of edits. Step is the size of each over the last, or 0 if they are not a range.
	Options int
	Step    float64

	pack  *Pack
	offer repair.Offer
}

// Changes lists what the pack allows to be tried for an outcome: on its subject, above it and beneath it.
// It serves a search of the caller's own; Pack.Repair chooses among them.
func (o *Outcome) Changes() []Change {
	var changes []Change
	pack := o.Subject.pack
	for kind, f := range pack.kit.Fixes {
		if !slices.Contains(pack.kit.Rule(o.inner.Rule).Fixes, f) {
			continue
		}
		for _, node := range f.Subjects(o.Subject.node) {
			if offer := f.Offer(&formula.Frame{}, node, o.inner.CaseNumber); offer.Options > 0 {
				changes = append(changes, Change{kind, offer.Options, f.Step, pack, offer})
			}
		}
	}
	return changes
}

// Say words one of the edits.
func (c Change) Say(option int) string {
	edit, _ := (&repair.Editor{Schema: c.pack.Schema}).Edit(c.offer, option) // Apply reports a fault
	return c.offer.Say(c.offer.Fix.Show(c.offer.Value(option)), "new", edit.Chosen.Text)
}

// Apply returns the plan with one of the edits made.
// The plan must be the one that the outcome came from; it is not changed.
func (c Change) Apply(plan *ingest.Plan, option int) (*ingest.Plan, error) {
	edit, err := (&repair.Editor{Schema: c.pack.Schema}).Edit(c.offer, option)
	if err != nil {
		return nil, err
	}
	lineage := c.offer.Subject.Lineage()
	for i, original := range lineage {
		copied := *original
		copied.Children, lineage[i] = slices.Clone(original.Children), &copied
		if i > 0 {
			siblings := lineage[i-1].Children
			siblings[slices.Index(siblings, original)] = &copied
		}
	}
	target := lineage[len(lineage)-1]
	if edit.Added == nil {
		target.Facts = edit.Over(target.Facts)
	} else {
		if edit.Added.Level == target.Level {
			target = lineage[max(0, len(lineage)-2)]
		}
		for target.Children = append(target.Children, edit.Added); len(target.Children) > 0; {
			count := len(target.Children)
			target = target.Children[count-1]
			target.Name = "new " + strconv.Itoa(count)
		}
	}
	changed := *plan
	changed.Root = lineage[0]
	return &changed, nil
}
