package rules

import (
	"cmp"
	"slices"
	"sync"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/repair"
)

// A repairKit is what a pack's fixes.yaml declares, and the form of its rules that a search uses.
type repairKit struct {
	fixes              []*fix
	replacing, freeing []*repair.Fix
	tallies            []repair.Tally
	reasons            []reason
	asDrawn            []*formula.Slot

	// The rest is made when a plan first needs it.
	once      sync.Once
	wiring    *formula.Wiring
	preferred []*repair.Fix
	searched  map[*Rule]*repair.Rule
}

func (p *Pack) kit() *repairKit {
	k := &p.repairs
	k.once.Do(func() {
		k.wiring, k.searched = p.program.Wire(k.asDrawn), map[*Rule]*repair.Rule{}
		for i, rule := range p.Rules {
			searched := &repair.Rule{Index: i, Strength: rule.Strength}
			var exprs []*formula.Expr
			for _, t := range rule.tests {
				exprs = append(exprs, t.when, t.require, t.warnWhen, t.actual, t.limit)
				if !slices.Contains(searched.Levels, t.level) {
					searched.Levels = append(searched.Levels, t.level)
				}
			}
			searched.Reads, searched.RestsOn = k.wiring.ReadBy(exprs, false), k.wiring.ReadBy(exprs, true)
			k.searched[rule] = searched
			open := k.takesAnyFix(rule)
			for _, f := range k.fixes {
				if f.serves(rule) || open && k.moves(f, searched) {
					searched.Fixes = append(searched.Fixes, f.Fix)
				}
				if slices.Contains(f.mayWarn, rule) {
					searched.Tolerant = append(searched.Tolerant, f.Fix)
				}
			}
		}
		for _, f := range k.fixes {
			k.preferred = append(k.preferred, f.Fix)
		}
	})
	return k
}

// takesAnyFix is true of a rule that can fail and that the author of the fixes did not have in mind, as an office's own.
func (k *repairKit) takesAnyFix(rule *Rule) bool {
	named := slices.ContainsFunc(k.fixes, func(f *fix) bool { return slices.Contains(f.rules, rule) }) ||
		slices.ContainsFunc(k.reasons, func(r reason) bool { return slices.Contains(r.rules, rule) })
	return rule.Otherwise == Fail && (rule.file.own || !named)
}

// moves reports whether a fix changes anything that a rule's result rests on.
func (k *repairKit) moves(f *fix, rule *repair.Rule) bool {
	var added []*formula.Level
	for _, addition := range f.Adds {
		added = append(added, addition.Level)
	}
	return k.wiring.Includes(rule.RestsOn, f.Fields(), added)
}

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
	k := p.kit()
	preparation := repair.Preparation{Replacing: k.replacing}
	if design {
		preparation.Always = k.freeing
	}
	task := repair.Task{Schema: p.Schema, Wiring: k.wiring, Root: root.node, Withdrawn: withdrawn}
	found, err := repair.Prepare(task, preparation)
	return p.describe(found, nil), err
}

// Products gives how much of each product a subject holds, with all that is beneath it, the greatest first.
// Unknown counts the subjects whose product or amount the plan does not give.
func (s Subject) Products() (products []Quantity, unknown int) {
	var all repair.Quantities
	unknown = all.Add(s.pack.repairs.tallies, repair.AppendAll(nil, s.node), 1)
	for _, q := range all.Sorted() {
		products = append(products, Quantity(q))
	}
	return products, unknown
}

// Repair looks for one small set of changes that clears some failures of one model.
// It works on that model, which it leaves as it was, but nothing else may use the model meanwhile.
func (p *Pack) Repair(failures []*Outcome, options RepairOptions) *Repair {
	problems := slices.Concat(failures, options.Warnings)
	if len(problems) == 0 {
		return &Repair{}
	}
	k, root := p.kit(), problems[0].Subject.node
	for root.Parent != nil {
		root = root.Parent
	}
	task := repair.Task{
		Schema: p.Schema, Wiring: k.wiring, Fixes: k.preferred, Tallies: k.tallies, Judge: &repairJudge{pack: p},
		Root: root, Wary: options.Wary, Withdrawn: options.Withdrawn,
	}
	for _, rule := range options.Rules {
		task.Rules = append(task.Rules, k.searched[rule])
	}
	outcomes, supposed := map[repair.Finding]*Outcome{}, slices.Clone(options.Supposed)
	for _, o := range failures {
		supposed = append(supposed, o.Supposed()...)
		f := repair.Finding{Rule: k.searched[o.Rule], Subject: o.Subject.node, Case: o.kase}
		task.Failures, outcomes[f] = append(task.Failures, f), o
	}
	for _, o := range options.Warnings {
		task.Warnings = append(task.Warnings, repair.Finding{Rule: k.searched[o.Rule], Subject: o.Subject.node, Case: o.kase})
	}
	for _, s := range supposed {
		node := counterpart(root, s.Subject.node)
		rival := func(other repair.Supposition) bool {
			return other.Subject == node && other.Fact.Field == s.Fact.Field
		}
		if node != nil && !slices.ContainsFunc(task.Supposed, rival) {
			task.Supposed = append(task.Supposed, repair.Supposition{Subject: node, Fact: s.Fact})
		}
	}
	return p.describe(repair.Find(task), outcomes)
}

// counterpart finds, under a root, the subject with the same path as one of any model; or nil.
func counterpart(root, other *formula.Node) *formula.Node {
	if other.Parent == nil {
		return root
	}
	if parent := counterpart(root, other.Parent); parent != nil {
		for _, child := range parent.Children {
			if child.Level == other.Level && child.Name == other.Name {
				return child
			}
		}
	}
	return nil
}

func (p *Pack) describe(found *repair.Repair, outcomes map[repair.Finding]*Outcome) *Repair {
	r := &Repair{Root: found.Root, Replaced: found.Replaced, Obstacles: map[*Outcome]Obstacle{}}
	for _, c := range found.Changes {
		subject := Subject{p, c.Subject}
		e := Edit{Text: c.Text, Level: subject.Level(), New: c.New, Was: c.Was, Is: c.Is, Cell: c.Cell}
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
	for _, rule := range found.Tolerated {
		r.MayWarn = append(r.MayWarn, p.Rules[rule.Index])
	}
	for _, q := range found.Added {
		r.Added = append(r.Added, Quantity(q))
	}
	for f, left := range found.Left {
		o := Obstacle{Fixable: len(f.Rule.Fixes) > 0, Actual: left.Actual, Limit: left.Limit, Exhausted: left.Exhausted}
		if o.Reason = left.Reason; left.BlockedBy != nil {
			o.BlockedBy = p.Rules[left.BlockedBy.Index]
		}
		r.Obstacles[outcomes[f]] = o
	}
	return r
}

// A repairJudge runs a pack's rules for one search.
type repairJudge struct {
	pack     *Pack
	frame    formula.Frame
	outcomes []Outcome
	assumed  uint32
}

func (j *repairJudge) run(rule *repair.Rule, node *formula.Node) []Outcome {
	j.outcomes = j.pack.Rules[rule.Index].apply(j.outcomes[:0], Subject{j.pack, node}, &j.frame, &j.assumed)
	return j.outcomes
}

func (j *repairJudge) Apply(results []repair.Result, rule *repair.Rule, node *formula.Node) []repair.Result {
	for i := range j.run(rule, node) {
		o := &j.outcomes[i]
		r := repair.Result{Finding: repair.Finding{Rule: rule, Subject: node, Case: o.kase}, Margin: -1}
		switch o.Status {
		case Pass:
			r.Margin = 1
		case Fail:
			r.Status = repair.Fail
		case Warn:
			r.Status = repair.Warn
		default:
			r.Status = repair.Unchecked
		}
		if margin, measured := o.Margin(); measured {
			r.Margin = margin
		}
		results = append(results, r)
	}
	return results
}

func (j *repairJudge) Figures(f repair.Finding) (actual, limit string) {
	for _, o := range j.run(f.Rule, f.Subject) {
		if _, measured := o.Margin(); measured && o.kase == f.Case {
			actual, limit = o.Figures()
			return formula.WithUnit(actual, o.Unit()), formula.WithUnit(limit, o.Unit())
		}
	}
	return "", ""
}

func (j *repairJudge) Reason(f repair.Finding) string {
	for _, r := range j.pack.repairs.reasons {
		if slices.Contains(r.rules, j.pack.Rules[f.Rule.Index]) &&
			(r.level == nil || r.level == f.Subject.Level && r.when.Eval(f.Subject, f.Case).Yes()) {
			return r.says.Say(f.Subject.Above(cmp.Or(r.level, j.pack.program.Levels[0])), f.Case, nil)
		}
	}
	return ""
}
