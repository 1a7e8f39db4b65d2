package rules

import (
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/standard"
)

// Status is how one rule came out for one subject.
type Status string

// The statuses. Waived is given by package engine, never by a rule.
const (
	Pass      = Status(standard.Pass)
	Fail      = Status(standard.Fail)
	Warn      = Status(standard.Warn)
	Unchecked = Status(standard.Unchecked)
	Waived    = Status(standard.Waived)
)

// Severity orders statuses from Pass, which is 0, up to Fail.
func (s Status) Severity() int { return standard.Status(s).Severity() }

// IsProblem reports whether the status stands in the way of a pass.
func (s Status) IsProblem() bool { return standard.Status(s).IsProblem() }

// Rule is one requirement of a standard.
type Rule struct {
	// ID is the pack's id, a slash and the rule's name.
	ID, Title, Clause, Why string
	// Remedy is what to ask of the designer when the rule is not met.
	Remedy string
	// Levels are those whose subjects it applies to. Cases is empty for a rule without cases.
	Levels, Cases []string
	// Otherwise is the status when the rule is not met; the worst, if its tests differ.
	Otherwise Status
	// Doubts is set for a rule that looks for contradictions in a plan.
	Doubts bool
	// Advice marks a rule that runs only on request. Strength marks one that sets what is achieved against what is
	// required.
	Advice, Strength bool
	// Requires states each of the rule's tests, in the words of its formulas.
	Requires []string
	// Source is the text of the rule's file.
	Source string

	inner *standard.Rule
}

func newRule(r *standard.Rule) *Rule {
	return &Rule{
		ID: r.ID, Title: r.Title, Clause: r.Clause, Why: r.Why, Remedy: r.Remedy, Levels: r.Levels, Cases: r.Cases,
		Otherwise: Status(r.Otherwise), Doubts: r.Doubts, Advice: r.Advice, Strength: r.Strength, Requires: r.Requires,
		Source: r.Source, inner: r,
	}
}

func (p *Pack) rule(r *standard.Rule) *Rule {
	if r == nil {
		return nil
	}
	return p.Rules[r.Index]
}

func innerRules(rules []*Rule) []*standard.Rule {
	return each(rules, func(r *Rule) *standard.Rule { return r.inner })
}

// Matches reports whether a name is the rule's id, or its id without the pack.
func (r *Rule) Matches(name string) bool { return r.inner.Matches(name) }

// Trial is the result of running one of a rule's examples: Where it stands, what it should Expect, whether it is
// AtLimit, and an Err if the rule disagreed with it.
type Trial check.Trial

// Test runs the rule's examples.
func (r *Rule) Test() []Trial {
	return each(check.RunExamples(r.inner), func(t check.Trial) Trial { return Trial(t) })
}
