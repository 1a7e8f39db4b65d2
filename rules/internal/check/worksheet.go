package check

import (
	"strings"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Worksheet gives the working of a subject's figures and outcomes one after another, leaving out the steps that it has
// given for that subject already. The zero Worksheet is ready. It is not safe for concurrent use.
type Worksheet struct {
	working formula.Working
	text    []byte
}

// Reset leaves the last subject, so that its steps would be given again.
func (w *Worksheet) Reset() { w.working.MoveTo(nil, 0) }

// Figure gives the steps behind a column's value for a subject, one to a line.
func (w *Worksheet) Figure(c *standard.Column, s Subject) string {
	w.working.MoveTo(s.Node, c.Case)
	w.working.Follow(c.Slot)
	return w.steps()
}

func (w *Worksheet) steps() string {
	w.text = w.working.AppendSteps(w.text[:0])
	return string(w.text[min(1, len(w.text)):])
}

// Outcome gives an outcome's arithmetic, a step to a line, printed from the formulas that ran.
// What is missing shows as "?".
func (w *Worksheet) Outcome(o *Outcome) string {
	w.working.MoveTo(o.judged(), o.CaseNumber)
	if w.text = w.text[:0]; o.test.Require != nil {
		names, _ := w.working.Show(o.test.Require)
		w.put(names, ": ", o.actualValue.String())
	} else {
		w.putComparison(o)
	}
	w.text = w.working.AppendSteps(w.text)
	return string(w.text)
}

func (w *Worksheet) put(parts ...string) {
	for _, part := range parts {
		w.text = append(w.text, part...)
	}
}

func (w *Worksheet) putComparison(o *Outcome) {
	wanted := o.byBound(" ≥ ", " ≤ ")
	found := wanted
	if o.Status != standard.Pass && !o.LacksInput() {
		found = o.byBound(" < ", " > ")
	}
	actual, limit := o.Figures()
	actualNames, actualNumbers := w.working.Show(o.test.Actual)
	limitNames, limitNumbers := w.working.Show(o.test.Limit)
	w.put(actualNames, wanted, limitNames, ": ")
	w.putSide(actualNumbers, actual)
	w.put(found)
	w.putSide(limitNumbers, limit)
	w.text = formula.AppendUnit(w.text, o.Unit())
}

// putSide gives a side's figure, after its arithmetic if it has any.
func (w *Worksheet) putSide(numbers, figure string) {
	switch {
	case figure == "":
		w.put(numbers)
	case strings.ContainsAny(numbers, " (^"):
		w.put(numbers, " = ", figure)
	default:
		w.put(figure)
	}
}
