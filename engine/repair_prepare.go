package engine

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// A preparation is the changes that come before the search for a repair: withdrawn products are replaced, and walls
// with no product are marked as unbraced. The search then clears whatever the prepared plan fails.
type preparation struct {
	*rules.Repair
	// err says why a withdrawn product could not be replaced.
	err error
}

func validateWithdrawals(library *rules.Library, withdrawn []rules.Withdrawal) error {
	for i, w := range withdrawn {
		names := func(name string) func(rules.Withdrawal) bool {
			return func(other rules.Withdrawal) bool { return ingest.SameName(other.Product, name) }
		}
		switch {
		case w.Product == "":
			return errors.New("a product to withdraw needs a name")
		case slices.ContainsFunc(withdrawn[:i], names(w.Product)):
			return fmt.Errorf("%s is withdrawn twice", w.Product)
		case w.Replacement == "":
		case slices.ContainsFunc(withdrawn, names(w.Replacement)):
			return fmt.Errorf("%s cannot replace %s, since it is withdrawn itself", w.Replacement, w.Product)
		case !isListed(library, w.Replacement):
			return fmt.Errorf("%s cannot replace %s, since it is in no product list; give its ratings with --products",
				w.Replacement, w.Product)
		}
	}
	return nil
}

func isListed(library *rules.Library, product string) bool {
	lists := func(pack *rules.Pack) bool {
		return slices.ContainsFunc(pack.Fields, func(field *rules.Field) bool {
			fact, err := pack.Schema.ReadValue(field.ID, product)
			return err == nil && slices.Contains(field.Listed, fact.Text)
		})
	}
	if pack, err := library.Pack(""); err == nil && lists(pack) {
		return true // without compiling the other packs
	}
	packs, _ := library.Packs() // a pack that is at fault is reported with its first plan
	return slices.ContainsFunc(packs, lists)
}

// prepare reports whether a plan needs a repair for the sake of a withdrawn product or of walls to design.
func (c *Checker) prepare(report *Report) bool {
	if len(c.options.Withdrawn) == 0 && !c.options.Design {
		return false
	}
	found, err := report.Pack.Prepare(report.Root, c.options.Withdrawn, c.options.Design)
	if err != nil || len(found.Edits) > 0 {
		report.prepared = &preparation{found, err}
	}
	return report.prepared != nil
}

// asPrepared gives another reading of a plan the same preparation, so that the two can be compared.
func (c *Checker) asPrepared(pack *rules.Pack, plan *ingest.Plan) *ingest.Plan {
	if len(c.options.Withdrawn) == 0 && !c.options.Design {
		return plan
	}
	prepared := *plan
	if found, err := pack.Prepare(pack.Evaluate(plan, 1).Root(), c.options.Withdrawn, c.options.Design); err == nil {
		prepared.Root = found.Root
	}
	return &prepared
}

// findRepair gives a report its repair, starting from its preparation if it has one.
func (c *Checker) findRepair(report *Report) {
	prepared := report.prepared
	if prepared == nil {
		c.searchForRepair(report, nil)
		return
	}
	if prepared.err != nil {
		report.adopt(&rules.Repair{}, report)
		report.refuseRepair(prepared.err)
		return
	}
	plan := *report.plan
	plan.Root = prepared.Root
	start := c.judgeChanged(report, &plan, report.Pack.Evaluate(&plan, c.options.Jobs))
	c.searchForRepair(start, start.warningsNotIn(report))
	repair := *start.Repair
	repair.Start, repair.Replaced = start, prepared.Replaced
	repair.Changes, repair.Added = joinChanges(prepared.Edits, &repair), difference(report.Root, repair.Checked.Root)
	report.Repair = &repair
}

// refuseRepair counts a withdrawn product that remains as a failure.
func (r *Report) refuseRepair(err error) {
	why := "The plan was not changed, because " + err.Error() + "."
	r.Repair.Verdict, r.Repair.refusal, r.Repair.Replaced = Fail, why, r.prepared.Replaced
	r.Repair.Left = append(r.Repair.Left, Unrepaired{Rule: packRules + "withdrawn-product", Why: why})
}

func (r *Report) warningsNotIn(before *Report) (warnings []*rules.Outcome) {
	had := map[string]bool{}
	for i := range before.Results {
		if result := &before.Results[i]; result.Status == rules.Warn {
			had[result.identity()] = true
		}
	}
	for i := range r.Results {
		if result := &r.Results[i]; result.Status == rules.Warn && result.Outcome != nil && !had[result.identity()] {
			warnings = append(warnings, result.Outcome)
		}
	}
	return warnings
}

// joinChanges lists a preparation's changes with those of the search that followed, in the order of the plan.
// Where the search set the same field again, only the outcome is listed.
func joinChanges(first []rules.Edit, repair *Repair) (changes []Change) {
	later := slices.Clone(repair.Changes)
	for _, edit := range first {
		change := changeOf(edit)
		again := slices.IndexFunc(later, func(c Change) bool {
			return c.Level == change.Level && c.Field == change.Field && slices.Equal(c.Path, change.Path)
		})
		if again >= 0 {
			if at := strings.LastIndex(change.Text, change.To); at >= 0 {
				change.Text = change.Text[:at] + later[again].To + change.Text[at+len(change.To):]
			}
			change.To, later = later[again].To, slices.Delete(later, again, again+1)
		}
		// A wall that was marked as unbraced may since have been braced, by a change that names its length.
		final := repair.Plan.Find(change.Level, change.Path).Fact(edit.Is.Field.ID)
		if edit.Was != nil || final != nil && final.String() == change.To {
			changes = append(changes, change)
		}
	}
	changes = append(changes, later...)
	order := map[*ingest.Subject]int{}
	var number func(*ingest.Subject)
	number = func(s *ingest.Subject) {
		order[s] = len(order)
		for _, child := range s.Children {
			number(child)
		}
	}
	number(repair.Plan.Root)
	slices.SortStableFunc(changes, func(a, b Change) int {
		return order[repair.Plan.Find(a.Level, a.Path)] - order[repair.Plan.Find(b.Level, b.Path)]
	})
	return changes
}

// difference gives how much more of each product one plan holds than another, the greatest first.
func difference(before, after rules.Subject) (added []Quantity) {
	had, _ := before.Products()
	has, _ := after.Products()
	for _, q := range has {
		added = append(added, Quantity(q))
	}
	for _, q := range had {
		at := slices.IndexFunc(added, func(other Quantity) bool { return other.Product == q.Product && other.Unit == q.Unit })
		if at < 0 {
			at, added = len(added), append(added, Quantity{Product: q.Product, Unit: q.Unit})
		}
		added[at].Amount = math.Round((added[at].Amount-q.Amount)*1e6) / 1e6
	}
	slices.SortStableFunc(added, func(a, b Quantity) int { return cmp.Compare(b.Amount, a.Amount) })
	return slices.DeleteFunc(added, func(q Quantity) bool { return q.Amount == 0 })
}
