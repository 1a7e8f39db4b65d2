package rules

import (
	"cmp"
	"strings"

	"bracecheck/rules/internal/formula"
)

// Worksheet gives the working of a subject's figures and outcomes one after another, leaving out
// the steps that it has given for that subject already. The zero Worksheet is ready. It is not safe for concurrent use.
type Worksheet struct {
	working formula.Working
	text    []byte
}

// Figure gives the steps behind a column's value for a subject, one to a line.
func (w *Worksheet) Figure(c *Column, s Subject) string {
	w.working.Turn(s.node, c.kase)
	w.working.Follow(c.slot)
	w.text = w.working.AppendSteps(w.text[:0])
	return string(w.text[min(1, len(w.text)):])
}

// Outcome gives an outcome's arithmetic, a step to a line, printed from the formulas that ran. What is missing shows as "?".
func (w *Worksheet) Outcome(o *Outcome) string {
	w.working.Turn(o.at(), o.kase)
	w.text = w.text[:0]
	for _, part := range w.firstLine(o) {
		w.text = append(w.text, part...)
	}
	w.text = w.working.AppendSteps(w.text)
	return string(w.text)
}

func (w *Worksheet) firstLine(o *Outcome) [7]string {
	if o.test.require != nil {
		names, _ := w.working.Show(o.test.require)
		return [7]string{names, ": ", o.actual.String()}
	}
	actual, limit := o.Figures()
	var names, sides [2]string
	for i, expr := range []*formula.Expr{o.test.actual, o.test.limit} {
		figure := cmp.Or([]string{actual, limit}[i], "?")
		if names[i], sides[i] = w.working.Show(expr); strings.ContainsAny(sides[i], " (^") && figure != "?" {
			sides[i] += " = " + figure
		} else if figure != "?" {
			sides[i] = figure
		}
	}
	wanted, found := o.bound(" ≥ ", " ≤ "), o.bound(" ≥ ", " ≤ ")
	if o.Status != Pass && !o.lacksInput() {
		found = o.bound(" < ", " > ")
	}
	return [7]string{names[0], wanted, names[1], ": ", sides[0], found, formula.WithUnit(sides[1], o.Unit())}
}

// Working gives the outcome's arithmetic in full.
func (o *Outcome) Working() string { return new(Worksheet).Outcome(o) }

// Working gives the steps behind the column's value for a subject in full.
func (c *Column) Working(s Subject) string { return new(Worksheet).Figure(c, s) }
