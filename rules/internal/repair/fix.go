// Package repair finds one small set of changes that clears a plan's failures together.
//
// It knows no standard. A pack declares the kinds of change and their bounds; what each would earn is measured by the
// pack's own formulas, on a draft of the plan. Failures are taken from the smallest subject up. Each gets the first
// kind of change that can clear it alone, sized to the shortfall, or else the change that gains most, and is then
// looked at again. Last, whatever later changes have made needless is trimmed away.
package repair

import (
	"math"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Fix is a kind of change that a pack allows.
type Fix struct {
	// For lists the rules that it may be made for; with none, it is for all. It may bring on the warnings of MayWarn.
	For, MayWarn []*standard.Rule
	Level        *formula.Level
	When         *formula.Expr
	// Adds lists new subjects, outermost first. The fields below are then those of the last.
	Adds []Addition
	// Field takes a value from the list To, or a multiple of Step that is above From and at most UpTo.
	Field          *ingest.Field
	To, From, UpTo *formula.Expr
	Step           float64
	Sets           []Assignment
	Clears         []*ingest.Field
	// Also restates fields of the subject itself, or of one above, that a new subject would leave untrue.
	// A formula with no value removes its field.
	Also []Assignment
	Says *formula.Sentence
	// Holds, in a fix that replaces a product, lists the products that the subject is taken to be, besides its Field.
	Holds *formula.Expr
	// Spread, if set, has the change made a step at a time, each on the subject for which it is least.
	Spread *formula.Expr
	// Beside offers the change on the siblings of the subject at fault too. Repeats lets a subject take it again.
	// LastResort holds it back until no other kind gains anything.
	Beside, Repeats, LastResort bool
}

// Addition is a new subject.
type Addition struct {
	Level *formula.Level
	Sets  []Assignment
}

// Assignment gives a field the value of a formula, unless that is missing.
// Of a list of products, it gives the first that is not withdrawn.
type Assignment struct {
	Field *ingest.Field
	Value *formula.Expr
}

// Subjects lists those that the fix could be made on, for a subject at fault: the one above it, or all beneath.
func (f *Fix) Subjects(atFault *formula.Node) (found []*formula.Node) {
	if f.Beside && atFault.Level == f.Level && atFault.Parent != nil {
		atFault = atFault.Parent
	}
	for above := atFault; above != nil; above = above.Parent {
		if above.Level == f.Level {
			return []*formula.Node{above}
		}
	}
	for queue := []*formula.Node{atFault}; len(queue) > 0; queue = queue[1:] {
		if queue[0].Level == f.Level {
			found = append(found, queue[0])
		} else {
			queue = append(queue, queue[0].Children...)
		}
	}
	return found
}

// addsBeneath reports whether the fix's first new subject is a child of the one that it is made on, not a sibling.
func (f *Fix) addsBeneath() bool { return len(f.Adds) > 0 && f.Adds[0].Level != f.Level }

// Offer is a fix on one subject: a family of edits, from the smallest to the largest.
type Offer struct {
	Fix     *Fix
	Subject *formula.Node
	Case    int
	// Options is the number of edits, which is 0 where the fix does not apply.
	Options int

	first   float64
	choices []formula.Value
}

// mostSteps bounds a range, whatever a pack's formula gives.
const mostSteps = 1000

// Offer works out the fix's bounds for a subject as it now stands.
func (f *Fix) Offer(frame *formula.Frame, subject *formula.Node, kase int) Offer {
	o := Offer{Fix: f, Subject: subject, Case: kase}
	if !f.When.EvalIn(frame, subject, kase).Yes() {
		return o
	}
	if f.To != nil {
		o.choices = distinct(f.To.EvalIn(frame, subject, kase).Items())
		o.Options = len(o.choices)
		return o
	}
	from, upTo := f.From.EvalIn(frame, subject, kase), f.UpTo.EvalIn(frame, subject, kase)
	if !from.Missing() && !upTo.Missing() {
		const slack = 1e-6
		o.first = math.Floor(from.Number()/f.Step+slack) + 1
		o.Options = int(max(0, min(mostSteps, math.Floor(upTo.Number()/f.Step+slack)-o.first+1)))
	}
	return o
}

func distinct(values []formula.Value) (kept []formula.Value) {
	for _, v := range values {
		repeats := func(earlier formula.Value) bool {
			return earlier.Number() == v.Number() && (v.Kind() == formula.Number || earlier.String() == v.String())
		}
		if !v.Missing() && !slices.ContainsFunc(kept, repeats) {
			kept = append(kept, v)
		}
	}
	return kept
}

// Value gives what one of the edits sets the fix's field to.
func (o Offer) Value(option int) formula.Value {
	if o.choices != nil {
		return o.choices[option]
	}
	return formula.NumberOf(tidy((o.first + float64(option)) * o.Fix.Step))
}

// tidy takes the noise off a sum of decimals.
func tidy(x float64) float64 { return math.Round(x*1e6) / 1e6 }

// Say words the change, given the words for its value, the name of what it adds and the product that it chose.
func (o Offer) Say(to, added, chosen string) string {
	return o.Fix.Says.Say(o.Subject, o.Case, func(blank string) string {
		return map[string]string{"to": to, "new": added, "chosen": chosen}[blank]
	})
}

// Show gives a value of the fix's field with its unit.
func (f *Fix) Show(v formula.Value) string {
	if v.Kind() != formula.Number {
		return v.String()
	}
	return formula.WithUnit(v.String(), f.Field.Unit)
}
