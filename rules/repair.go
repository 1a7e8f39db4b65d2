package rules

import (
	"slices"
	"sync"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/repair"
)

// A repairKit is what a pack's fixes.yaml declares, and the form of its rules that a search uses.
type repairKit struct {
	fixes   []*fix
	tallies []repair.Tally
	reasons []reason
	asDrawn []*formula.Slot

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
			for _, f := range k.fixes {
				if f.serves(rule) {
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
}

// Repair looks for one small set of changes that clears some failures of one model.
// It works on that model, which it leaves as it was, but nothing else may use the model meanwhile.
func (p *Pack) Repair(failures []*Outcome, options RepairOptions) *Repair {
	if len(failures) == 0 {
		return &Repair{}
	}
	k, root := p.kit(), failures[0].Subject.node
	for root.Parent != nil {
		root = root.Parent
	}
	p.program.CatchUp(root)
	task := repair.Task{
		Schema: p.Schema, Wiring: k.wiring, Fixes: k.preferred, Tallies: k.tallies, Judge: &repairJudge{pack: p},
		Root: root, Wary: options.Wary,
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
	r := &Repair{Root: found.Root, Obstacles: map[*Outcome]Obstacle{}}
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
		if o.Reason = p.repairs.reasonFor(outcomes[f]); left.BlockedBy != nil {
			o.BlockedBy = p.Rules[left.BlockedBy.Index]
		}
		r.Obstacles[outcomes[f]] = o
	}
	return r
}

func (k *repairKit) reasonFor(o *Outcome) string {
	for _, r := range k.reasons {
		holds := r.level == nil || r.level == o.Subject.node.Level && r.when.Eval(o.Subject.node, o.kase).Yes()
		if holds && slices.Contains(r.rules, o.Rule) {
			return r.says
		}
	}
	return ""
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
