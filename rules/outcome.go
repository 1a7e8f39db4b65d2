package rules

import (
	"math"

	"bracecheck/rules/internal/formula"
)

// Outcome is one rule on one subject in one case. Its words are made only when asked for.
type Outcome struct {
	Rule    *Rule
	Subject Subject
	Status  Status

	test *test
	kase int
	// excused is set where the rule's warn_when holds, so that missing it would only warn.
	excused bool
	// For a test that only requires something, actual holds its answer. If "when" is missing, actual holds why.
	actual, limit formula.Value
	// tried is nil unless missing choices were tried.
	tried *tried
}

func (o *Outcome) run(frame *formula.Frame, assumed *uint32) (applies bool) {
	t := o.test
	eval := func(expr *formula.Expr) formula.Value {
		v := expr.EvalIn(frame, o.Subject.node, o.kase)
		*assumed |= v.Assumed()
		return v
	}
	when := formula.FlagOf(true)
	if t.when != nil {
		if when = eval(t.when); !when.Missing() && !when.Yes() {
			return false
		}
	}
	if o.Status, o.excused, o.actual, o.limit = t.ifMissing, false, when, (formula.Value{}); when.Missing() {
		return true
	}
	var met bool
	if t.require != nil {
		if o.actual = eval(t.require); o.actual.Missing() {
			return true
		}
		met = o.actual.Yes()
	} else {
		if o.actual, o.limit = eval(t.actual), eval(t.limit); o.actual.Missing() || o.limit.Missing() {
			return true
		}
		order := formula.Compare(o.actual.Number(), o.limit.Number())
		met = order == 0 || order > 0 == t.atLeast
	}
	o.excused = t.warnWhen != nil && eval(t.warnWhen).Yes()
	switch {
	case met:
		o.Status = Pass
	case o.excused:
		o.Status = Warn
	default:
		o.Status = t.otherwise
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
	return o.Rule.pack.Cases[o.kase]
}

// Clause gives the clause that applies to this subject.
func (o *Outcome) Clause() string {
	for _, other := range o.test.otherClauses {
		if other.when.Eval(o.at(), o.kase).Yes() {
			return other.clause
		}
	}
	return o.Rule.Clause
}

// Actual gives the figure that the plan achieves, if there is one.
func (o *Outcome) Actual() (float64, bool) {
	return o.actual.Number(), o.actual.Kind() == formula.Number
}

// Limit gives the figure that the rule requires, if there is one.
func (o *Outcome) Limit() (float64, bool) { return o.limit.Number(), o.limit.Kind() == formula.Number }

// Unit gives the unit of both figures.
func (o *Outcome) Unit() string { return o.test.unit }

// Margin gives the room to spare as a fraction of the limit; it is negative for a shortfall.
// A subject that a strength rule excuses from failing has none, so that it never governs a plan.
func (o *Outcome) Margin() (float64, bool) {
	actual, hasActual := o.Actual()
	limit, hasLimit := o.Limit()
	switch {
	case !hasActual || !hasLimit || limit == 0 || o.excused && o.Rule.Strength || o.test.doubt:
		return 0, false
	case formula.Compare(actual, limit) == 0:
		return 0, true
	case o.test.atLeast:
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
