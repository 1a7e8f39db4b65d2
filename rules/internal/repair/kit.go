package repair

import (
	"cmp"
	"slices"
	"sync"

	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Kit is what a pack's fixes.yaml declares. It must not change once it is in use, and is safe for concurrent use.
type Kit struct {
	Pack *standard.Pack
	// Fixes are in the order of the pack's preference.
	Fixes []*Fix
	// Replacing fixes take a withdrawn product out, and Freeing fixes mark a wall with no product as unbraced.
	Replacing, Freeing []*Fix
	Tallies            []Tally
	Reasons            []Reason
	// AsDrawn values keep what they were before any change.
	AsDrawn []*formula.Slot

	// The rest is made when a plan first needs it. rules are in the pack's order.
	once         sync.Once
	dependencies *formula.Dependencies
	rules        []*Rule
}

// Reason is the pack's account of why some failures are left. With no Level, it holds for any subject.
type Reason struct {
	Rules []*standard.Rule
	Level *formula.Level
	When  *formula.Expr
	Says  *formula.Sentence
}

// Rule is one of a pack's rules, with what a search needs to know of it.
type Rule struct {
	*standard.Rule
	// Fixes are those that may be made for the rule.
	Fixes []*Fix

	levels []*formula.Level
	// reads holds the slots that its formulas name, and restsOn all that lie behind those too.
	reads, restsOn formula.SlotSet
}

// Rule gives a rule of the pack as a search sees it.
func (k *Kit) Rule(rule *standard.Rule) *Rule {
	k.once.Do(k.link)
	return k.rules[rule.Index]
}

// Finding names an outcome for a search.
func (k *Kit) Finding(o *check.Outcome) Finding {
	return Finding{k.Rule(o.Rule), o.Subject.Node, o.CaseNumber}
}

func (k *Kit) newDraft() *formula.Draft {
	k.once.Do(k.link)
	return formula.NewDraft(k.dependencies)
}

// link works out what each rule rests on, and so which fixes may be made for it.
func (k *Kit) link() {
	k.dependencies = k.Pack.Program.Trace(k.AsDrawn)
	for _, declared := range k.Pack.Rules {
		rule := &Rule{Rule: declared}
		var exprs []*formula.Expr
		for _, t := range declared.Tests {
			if exprs = append(exprs, t.Formulas()...); !slices.Contains(rule.levels, t.Level) {
				rule.levels = append(rule.levels, t.Level)
			}
		}
		rule.reads, rule.restsOn = k.dependencies.ReadBy(exprs, false), k.dependencies.ReadBy(exprs, true)
		takesAny := k.takesAnyFix(declared)
		for _, f := range k.Fixes {
			if len(f.For) == 0 || slices.Contains(f.For, declared) || takesAny && k.moves(f, rule) {
				rule.Fixes = append(rule.Fixes, f)
			}
		}
		k.rules = append(k.rules, rule)
	}
}

// takesAnyFix is true of a rule that can fail and that the author of the fixes did not have in mind, as an office's own.
func (k *Kit) takesAnyFix(rule *standard.Rule) bool {
	named := slices.ContainsFunc(k.Fixes, func(f *Fix) bool { return slices.Contains(f.For, rule) }) ||
		slices.ContainsFunc(k.Reasons, func(r Reason) bool { return slices.Contains(r.Rules, rule) })
	return rule.Otherwise == standard.Fail && (rule.Own || !named)
}

// moves reports whether a fix changes anything that a rule's result rests on.
func (k *Kit) moves(f *Fix, rule *Rule) bool {
	fields, assignments := []*ingest.Field{f.Field}, f.Sets
	var added []*formula.Level
	for _, addition := range f.Adds {
		added, assignments = append(added, addition.Level), slices.Concat(assignments, addition.Sets)
	}
	for _, a := range assignments {
		fields = append(fields, a.Field)
	}
	return k.dependencies.Includes(rule.restsOn, fields, added)
}

// reasonFor gives the pack's account of why a failure is left, as the plan now stands, or "".
func (k *Kit) reasonFor(f Finding) string {
	for _, r := range k.Reasons {
		if slices.Contains(r.Rules, f.Rule.Rule) &&
			(r.Level == nil || r.Level == f.Subject.Level && r.When.Eval(f.Subject, f.Case).Yes()) {
			return r.Says.Say(f.Subject.Above(cmp.Or(r.Level, k.Pack.Program.Levels[0])), f.Case, nil)
		}
	}
	return ""
}
