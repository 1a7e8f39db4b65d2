package standard

import (
	"slices"

	"bracecheck/rules/internal/formula"
)

// NoResult is what an example expects of a rule that should not apply.
const NoResult = "none"

// Status is how one rule came out for one subject.
type Status string

// The statuses. Waived is given by package engine, never by a rule.
const (
	Pass      Status = "pass"
	Fail      Status = "fail"
	Warn      Status = "warn"
	Unchecked Status = "unchecked"
	Waived    Status = "waived"
)

// Severity orders statuses from Pass, which is 0, up to Fail.
func (s Status) Severity() int {
	return max(0, slices.Index([]Status{Pass, Waived, Warn, Unchecked, Fail}, s))
}

// IsProblem reports whether the status stands in the way of a pass.
func (s Status) IsProblem() bool { return s == Fail || s == Unchecked }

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

	// Where is the rule's file and line.
	Where string
	// Own is set for a rule that the user wrote, and not for a copy of a built-in one.
	Own bool
	// Borrowed is set for a rule of the pack that this one uses. Its examples are run there.
	Borrowed bool
	// Examples are read only on request, since a check needs none.
	Examples func() ([]Example, error)

	// Name is the id without the pack.
	Name string
	// Pack is the one that the rule runs in, and Index its place among that pack's rules.
	Pack  *Pack
	Index int
	// CaseNumbers are the places of Cases among the pack's, or just 0.
	CaseNumbers []int
	Tests       []*Test
}

// Example is a small case that a rule is expected to judge in a certain way.
type Example struct {
	// Where is its file and line.
	Where string
	// Expect is a status, or NoResult.
	Expect        string
	Actual, Limit *float64
	// Plan is CSV text. Without it, the plan has one bare subject at each of Levels.
	Plan   string
	Levels []*formula.Level
	// Given holds the values that every subject takes.
	Given map[*formula.Slot]formula.Value
}

// Matches reports whether a name is the rule's id, or its id without the pack.
func (r *Rule) Matches(name string) bool { return name == r.ID || name == r.Name }

// A Test is one condition of a rule. Where several apply to a subject, the worst gives the result.
type Test struct {
	Level                   *formula.Level
	When, Require, WarnWhen *formula.Expr
	Actual, Limit           *formula.Expr
	AtLeast                 bool
	Unit, Mark              string
	Says                    *formula.Sentence
	OtherClauses            []OtherClause
	// IfMissing is the status when an input is lacking.
	IfMissing Status
	Otherwise Status
	// Doubt is set where a miss means that the plan contradicts itself. Its message then names Cells, and Asks a question.
	Doubt bool
	Cells []*formula.Expr
	Asks  string
	// Audit is a value that the test can do without, but that might fail it.
	Audit *formula.Expr
	// Nominal, if set, is the limit before a tolerance was allowed. A miss is measured from it.
	Nominal *formula.Expr
}

// Formulas lists those that decide the test's result. Some are nil.
func (t *Test) Formulas() []*formula.Expr {
	return []*formula.Expr{t.When, t.Require, t.WarnWhen, t.Actual, t.Limit}
}

// An OtherClause is the clause that a rule comes under for the subjects that meet a condition.
type OtherClause struct {
	Clause string
	When   *formula.Expr
}
