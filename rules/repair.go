package rules

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/repair"
)

// Repair is a set of changes that should clear a plan's failures. The changed plan has yet to be checked as a whole.
type Repair struct {
	// Root is the plan with the changes made. It shares the subjects that they leave alone.
	Root  *ingest.Subject
	Edits []Edit
	// Added is how much more there is of each product.
	Added []Quantity
	// MayWarn lists the rules under which the pack accepts a new warning as the price of these changes.
	MayWarn []*Rule
	// Obstacles has an entry for each failure that could not be cleared.
	Obstacles map[*Outcome]Obstacle
	// Replaced lists the withdrawn products that Prepare found, as they were named to it.
	Replaced []string
}

// Edit is one change of a repair.
type Edit struct {
	Text string
	// Level and Path name the subject that is changed or, if New is set, added.
	Level string
	Path  []string
	New   bool
	// Was is nil where the plan gave no value. Cell is where the value stands, or would stand, in the plan's file.
	Was  *ingest.Fact
	Is   ingest.Fact
	Cell ingest.Cell
	// Eases lists the failures that it helps to clear.
	Eases []*Outcome
}

// Quantity is an amount of one product. Unit is "" for a count.
type Quantity struct {
	Product string
	Amount  float64
	Unit    string
}

// Obstacle is why a failure could not be cleared.
type Obstacle struct {
	// Reason is the pack's own account, as a sentence, or "".
	Reason string
	// Fixable is set if the pack has any kind of change for the rule.
	Fixable bool
	// Actual and Limit are the failure's figures, with their unit, after every change that helped; "" if none did.
	Actual, Limit string
	// BlockedBy is a rule that a helpful change would have offended, or nil.
	BlockedBy *Rule
	// Exhausted is set if the search ran out of its allowance.
	Exhausted bool
}

// RepairOptions say how a repair is looked for.
type RepairOptions struct {
	// Rules are those that it must not offend.
	Rules []*Rule
	// Supposed are values for choices that the plan lacks, under which it must hold, besides those of the failures
	// themselves. They may come from another model of the plan.
	Supposed []Supposition
	// Wary checks the whole plan after each change, and not only what is near it. That is far slower.
	Wary bool
	// Withdrawn products are not used.
	Withdrawn []Withdrawal
	// Warnings, which must be of the same model as the failures, are cleared too where the pack has a change for them.
	Warnings []*Outcome
}

// Withdrawal is a product that no repaired plan may hold. Replacement is "" where the pack is to choose one.
type Withdrawal = repair.Withdrawal

// Prepare makes the changes that come before a repair, whether or not the plan fails. It replaces withdrawn products
// and, if design is set, marks the walls that have a length but no product as unbraced, so that a repair can brace
// them. It fails if a withdrawn product would remain. Nothing else may use the plan's model meanwhile.
func (p *Pack) Prepare(root Subject, withdrawn []Withdrawal, design bool) (*Repair, error) {
	found, err := p.kit.Prepare(root.node, withdrawn, design)
	return p.describe(found, nil), err
}

// Repair looks for one small set of changes that clears some failures of one model.
// It works on that model, which it leaves as it was, but nothing else may use the model meanwhile.
func (p *Pack) Repair(failures []*Outcome, options RepairOptions) *Repair {
	problems := slices.Concat(failures, options.Warnings)
	if len(problems) == 0 {
		return &Repair{}
	}
	finding := func(o *Outcome) repair.Finding { return p.kit.Finding(o.inner) }
	task := repair.Task{
		Kit: p.kit, Root: problems[0].Subject.node.Above(p.inner.Program.Levels[0]),
		Rules:    each(innerRules(options.Rules), p.kit.Rule),
		Failures: each(failures, finding), Warnings: each(options.Warnings, finding),
		Withdrawn: options.Withdrawn, CheckAll: options.Wary,
		Supposed: each(options.Supposed, func(s Supposition) check.Supposition {
			return check.Supposition{Subject: s.Subject.inner(), Fact: s.Fact}
		}),
	}
	outcomes := map[repair.Finding]*Outcome{}
	for _, o := range failures {
		outcomes[finding(o)], task.Supposed = o, append(task.Supposed, o.inner.Supposed()...)
	}
	return p.describe(repair.Find(task), outcomes)
}

func quantities(found repair.Quantities) []Quantity {
	return each(found, func(q repair.Quantity) Quantity { return Quantity(q) })
}

func (p *Pack) describe(found *repair.Repair, outcomes map[repair.Finding]*Outcome) *Repair {
	r := &Repair{
		Root: found.Root, Added: quantities(found.Added), MayWarn: each(found.MayWarn, p.rule), Replaced: found.Replaced,
		Obstacles: map[*Outcome]Obstacle{},
	}
	for _, c := range found.Changes {
		e := Edit{Text: c.Text, Level: c.Subject.Level.Name, New: c.New, Was: c.Was, Is: c.Is, Cell: c.Cell}
		for _, above := range c.Subject.Lineage()[1:] {
			e.Path = append(e.Path, above.Name)
		}
		for _, f := range c.Eased {
			if o := outcomes[f]; o != nil && !slices.Contains(e.Eases, o) {
				e.Eases = append(e.Eases, o)
			}
		}
		r.Edits = append(r.Edits, e)
	}
	for f, left := range found.Left {
		o := Obstacle{
			Reason: left.Reason, Fixable: len(f.Rule.Fixes) > 0, Actual: left.Actual, Limit: left.Limit,
			Exhausted: left.Exhausted,
		}
		if left.BlockedBy != nil {
			o.BlockedBy = p.rule(left.BlockedBy.Rule)
		}
		r.Obstacles[outcomes[f]] = o
	}
	return r
}
