package rules

import (
	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/standard"
)

// Outcome is one rule on one subject in one case. Its words are made only when asked for.
type Outcome struct {
	Rule    *Rule
	Subject Subject
	Status  Status

	inner *check.Outcome
}

func (p *Pack) outcomes(found []check.Outcome) []Outcome {
	outcomes := make([]Outcome, len(found))
	for i := range found {
		o := &found[i]
		outcomes[i] = Outcome{p.rule(o.Rule), Subject{p, o.Subject.Node}, Status(o.Status), o}
	}
	return outcomes
}

// Case gives the outcome's case, or "" for a rule without cases.
func (o *Outcome) Case() string { return o.inner.Case() }

// Clause gives the clause that applies to this subject.
func (o *Outcome) Clause() string { return o.inner.Clause() }

// Actual gives the figure that the plan achieves, if there is one.
func (o *Outcome) Actual() (float64, bool) { return o.inner.Actual() }

// Limit gives the figure that the rule requires, if there is one.
func (o *Outcome) Limit() (float64, bool) { return o.inner.Limit() }

// Unit gives the unit of both figures.
func (o *Outcome) Unit() string { return o.inner.Unit() }

// Margin gives the room to spare as a fraction of the limit; it is negative for a shortfall.
// A subject that a strength rule excuses from failing has none, so that it never governs a plan.
func (o *Outcome) Margin() (float64, bool) { return o.inner.Margin() }

// Figures shows actual and limit, with as many decimals as it takes for unequal figures to look unequal. A missing one
// is "".
func (o *Outcome) Figures() (actual, limit string) { return o.inner.Figures() }

// Message gives a plain sentence that says what was found, and by how much a rule is missed.
func (o *Outcome) Message() string { return o.inner.Message() }

// Remark says what trying the missing choices showed, in a sentence or two that Message ends with. It may be "".
func (o *Outcome) Remark() string { return o.inner.Remark() }

// Doubt reports whether the outcome is a contradiction in the plan, which no further input would settle.
func (o *Outcome) Doubt() bool { return o.inner.Doubt() }

// Cell gives the cell to look at: the value that was judged, the blank that was needed, or the subject's key.
func (o *Outcome) Cell() ingest.Cell { return o.inner.Cell() }

// Cells gives every cell that a doubt concerns; for any other outcome, its one Cell.
func (o *Outcome) Cells() []ingest.Cell { return o.inner.Cells() }

// ActualCell gives the cell in which the plan itself states the figure that was judged; otherwise the zero Cell.
func (o *Outcome) ActualCell() ingest.Cell { return o.inner.ActualCell() }

// LimitCell is ActualCell for the limit, such as a demand.
func (o *Outcome) LimitCell() ingest.Cell { return o.inner.LimitCell() }

// Lacks says what left the outcome unchecked, or gives "" if nothing is missing.
func (o *Outcome) Lacks() string { return o.inner.Lacks() }

// Reasons gives, as clauses, what left the outcome unchecked besides the fields that it needs.
func (o *Outcome) Reasons() (reasons []string) { return o.inner.Reasons() }

// Working gives the outcome's arithmetic in full.
func (o *Outcome) Working() string { return new(Worksheet).Outcome(o) }

// Need is a field that a subject must give before a rule can be checked.
type Need struct {
	Subject Subject
	// Field is nil where it is the subject's own name that is missing.
	Field *Field
	// Instead marks a field that is only one of the ways to what is needed.
	Instead bool
	// Many is set where the subject stands for hundreds that lack the field.
	Many bool
}

// Label gives the name of the missing field.
func (n Need) Label() string {
	if n.Field == nil {
		return standard.LabelFor(n.Subject.Level())
	}
	return n.Field.Label
}

func (p *Pack) need(n check.Need) Need {
	return Need{Subject: Subject{p, n.Subject.Node}, Field: p.field(n.Field), Instead: n.Instead, Many: n.Many}
}

// Needs lists the fields whose absence left the outcome unchecked. Where hundreds of subjects lack one field, the first
// stands for the rest; FewestNeeds lists each.
func (o *Outcome) Needs() []Need { return each(o.inner.Needs(), o.Subject.pack.need) }

// FewestNeeds lists, once each, few fields that would settle all of some unchecked outcomes of one plan.
func FewestNeeds(outcomes []*Outcome) (needs []Need) {
	if len(outcomes) == 0 {
		return nil
	}
	found := check.FewestNeeds(each(outcomes, func(o *Outcome) *check.Outcome { return o.inner }))
	return each(found, outcomes[0].Subject.pack.need)
}

// Supposition is a value tried for a choice that a subject lacks.
type Supposition struct {
	Subject Subject
	Fact    ingest.Fact
}

// Supposed gives the most demanding of the values tried, for an outcome that holds for all of them; otherwise nil.
func (o *Outcome) Supposed() []Supposition {
	return each(o.inner.Supposed(), func(s check.Supposition) Supposition {
		return Supposition{Subject{o.Subject.pack, s.Subject.Node}, s.Fact}
	})
}
