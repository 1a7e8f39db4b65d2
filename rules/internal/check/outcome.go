package check

import (
	"math"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Outcome is one rule on one subject in one case. Its words are made only when asked for.
type Outcome struct {
	Rule    *standard.Rule
	Subject Subject
	Status  standard.Status

	test       *standard.Test
	CaseNumber int
	// excused is set where the rule's warn_when holds, so that missing it would only warn.
	excused bool
	// For a test that only requires something, actual holds its answer. If "when" is missing, actualValue holds why.
	actualValue, limitValue formula.Value
	// Tried is nil unless missing choices were tried.
	Tried *Tried
}

func (o *Outcome) run(frame *formula.Frame, assumed *uint32) (applies bool) {
	t := o.test
	eval := func(expr *formula.Expr) formula.Value {
		v := expr.EvalIn(frame, o.Subject.Node, o.CaseNumber)
		*assumed |= v.Assumed()
		return v
	}
	when := formula.FlagOf(true)
	if t.When != nil {
		if when = eval(t.When); !when.Missing() && !when.Yes() {
			return false
		}
	}
	if o.Status, o.excused, o.actualValue, o.limitValue = t.IfMissing, false, when, (formula.Value{}); when.Missing() {
		return true
	}
	var met bool
	if t.Require != nil {
		if o.actualValue = eval(t.Require); o.actualValue.Missing() {
			return true
		}
		met = o.actualValue.Yes()
	} else {
		if o.actualValue, o.limitValue = eval(t.Actual), eval(t.Limit); o.actualValue.Missing() || o.limitValue.Missing() {
			return true
		}
		order := formula.Compare(o.actualValue.Number(), o.limitValue.Number())
		met = order == 0 || order > 0 == t.AtLeast
	}
	o.excused = t.WarnWhen != nil && eval(t.WarnWhen).Yes()
	switch {
	case met:
		o.Status = standard.Pass
	case o.excused:
		o.Status = standard.Warn
	default:
		o.Status = t.Otherwise
	}
	return true
}

func (o *Outcome) worseThan(other *Outcome) bool {
	if o.Status != other.Status {
		return o.Status.Severity() > other.Status.Severity()
	}
	if o.Doubt() != other.Doubt() {
		return o.Doubt()
	}
	mine, measured := o.Margin()
	theirs, alsoMeasured := other.Margin()
	return measured && (!alsoMeasured || mine < theirs)
}

// Case gives the outcome's case, or "" for a rule without cases.
func (o *Outcome) Case() string {
	if len(o.Rule.Cases) == 0 {
		return ""
	}
	return o.Rule.Pack.Cases[o.CaseNumber]
}

// Clause gives the clause that applies to this subject.
func (o *Outcome) Clause() string {
	for _, other := range o.test.OtherClauses {
		if other.When.Eval(o.judged(), o.CaseNumber).Yes() {
			return other.Clause
		}
	}
	return o.Rule.Clause
}

// Actual gives the figure that the plan achieves, if there is one.
func (o *Outcome) Actual() (float64, bool) {
	return o.actualValue.Number(), o.actualValue.Kind() == formula.Number
}

// Limit gives the figure that the rule requires, if there is one.
func (o *Outcome) Limit() (float64, bool) {
	return o.limitValue.Number(), o.limitValue.Kind() == formula.Number
}

// Unit gives the unit of both figures.
func (o *Outcome) Unit() string { return o.test.Unit }

// Margin gives the room to spare as a fraction of the limit; it is negative for a shortfall.
// A subject that a strength rule excuses from failing has none, so that it never governs a plan.
func (o *Outcome) Margin() (float64, bool) {
	actual, hasActual := o.Actual()
	limit, hasLimit := o.Limit()
	switch {
	case !hasActual || !hasLimit || limit == 0 || o.excused && o.Rule.Strength || o.test.Doubt:
		return 0, false
	case formula.Compare(actual, limit) == 0:
		return 0, true
	case o.test.AtLeast:
		return (actual - limit) / math.Abs(limit), true
	}
	return (limit - actual) / math.Abs(limit), true
}

// Figures shows actual and limit, with as many decimals as it takes for unequal figures to look unequal. A missing one
// is "".
func (o *Outcome) Figures() (actual, limit string) {
	a, hasActual := o.Actual()
	l, hasLimit := o.Limit()
	for extra := 0; ; extra++ {
		if hasActual {
			actual = formula.FormatFiner(a, extra)
		}
		if hasLimit {
			limit = formula.FormatFiner(l, extra)
		}
		if actual != limit || !hasActual || formula.Compare(a, l) == 0 || extra == 12 {
			return actual, limit
		}
	}
}
