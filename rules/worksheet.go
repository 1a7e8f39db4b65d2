package rules

import (
	"strings"
	"sync"

	"bracecheck/rules/internal/formula"
)

// Worksheet gives the working of a subject's figures and outcomes one after another, leaving out the steps that it has
// given for that subject already. It remembers what it has printed, so one that serves many plans is faster than a new
// one for each. The zero Worksheet is ready. It is not safe for concurrent use.
type Worksheet struct {
	working formula.Working
	text    []byte
}

// Reset leaves the last subject, so that its steps would be given again.
func (w *Worksheet) Reset() { w.working.Turn(nil, 0) }

// Figure gives the steps behind a column's value for a subject, one to a line.
func (w *Worksheet) Figure(c *Column, s Subject) string {
	w.working.Turn(s.node, c.kase)
	return w.working.Recall(c, func() formula.Passage {
		w.working.Follow(c.slot)
		return formula.Passage{Text: w.steps()}
	}).Text
}

// Worked gives a column's value for a subject and, if that is a number, the steps behind it.
func (w *Worksheet) Worked(c *Column, s Subject) (Figure, string) {
	type worked *Column // a request that differs from Figure's
	w.working.Turn(s.node, c.kase)
	passage := w.working.Recall(worked(c), func() (p formula.Passage) {
		if p.Value = w.working.Follow(c.slot); p.Value.Kind() == formula.Number {
			p.Text = w.steps()
		}
		return p
	})
	if v := passage.Value; !v.Missing() {
		return Figure{Text: v.String(), Number: v.Number(), IsNumber: v.Kind() == formula.Number}, passage.Text
	}
	return Figure{}, ""
}

func (w *Worksheet) steps() string {
	w.text = w.working.AppendSteps(w.text[:0])
	return string(w.text[min(1, len(w.text)):])
}

// Outcome gives an outcome's arithmetic, a step to a line, printed from the formulas that ran.
// What is missing shows as "?".
func (w *Worksheet) Outcome(o *Outcome) string {
	w.working.Turn(o.at(), o.kase)
	// The figures of a plain pass follow from its formulas alone. Any other outcome turns on more.
	if o.Status != Pass || o.tried != nil {
		w.working.Depart()
		return w.write(o)
	}
	return w.working.Recall(o.test, func() formula.Passage { return formula.Passage{Text: w.write(o)} }).Text
}

func (w *Worksheet) write(o *Outcome) string {
	if w.text = w.text[:0]; o.test.require != nil {
		names, _ := w.working.Show(o.test.require)
		w.put(names, ": ", o.actual.String())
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
	wanted := o.bound(" ≥ ", " ≤ ")
	found := wanted
	if o.Status != Pass && !o.lacksInput() {
		found = o.bound(" < ", " > ")
	}
	actual, limit := o.Figures()
	actualNames, actualNumbers := w.working.Show(o.test.actual)
	limitNames, limitNumbers := w.working.Show(o.test.limit)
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

// Working gives the outcome's arithmetic in full.
func (o *Outcome) Working() string {
	w := spareSheets.Get().(*Worksheet)
	defer w.release()
	return w.Outcome(o)
}

// Working gives the steps behind the column's value for a subject in full.
func (c *Column) Working(s Subject) string {
	w := spareSheets.Get().(*Worksheet)
	defer w.release()
	return w.Figure(c, s)
}

// A new Worksheet spends longer growing its buffers than printing.
var spareSheets = sync.Pool{New: func() any { return new(Worksheet) }}

func (w *Worksheet) release() {
	w.Reset()
	spareSheets.Put(w)
}
