package engine

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"bracecheck/ingest"
)

// Repair is one set of changes to a failing plan, checked together. It never bears on the plan's own verdict.
type Repair struct {
	// Changes are in the order of the plan. There are none if no failure could be cleared.
	Changes []Change
	// Added is how much more of each product the repaired plan has. A product that was replaced has less.
	Added []Quantity
	// Left lists the failures that the changes do not clear.
	Left []Unrepaired
	// Doubts are those about how the plan's file was read. The repair is for the one reading that was taken.
	Doubts []string
	// Plan is the plan with the changes made, and Verdict is what checking it gave.
	Plan    *ingest.Plan
	Verdict Verdict
	// Checked is the report of that check.
	Checked *Report
	// Start is nil unless products were replaced or walls were designed. It is then the report of the plan with only
	// that done, and the failures that the repair clears or leaves are its failures.
	Start *Report
	// Replaced lists the withdrawn products that the plan held.
	Replaced []string

	// refusal says why a withdrawn product could not be replaced.
	refusal string
}

// Change is one part of a repair: a new value for a field, or a new subject.
type Change struct {
	// Text is a clause, such as "lengthen B1 on line B from 0.9 m to 1.2 m".
	Text string
	// Level and Path name the subject that is changed or, if New is set, added.
	Level string
	Path  []string
	New   bool
	// Field is the label of the field that is set. From is "" where the plan gave no value.
	Field, From, To string
	// Cell is where the old value stands in the plan's file; it is zero for a new subject.
	Cell ingest.Cell
}

// Sentence gives the change as an instruction.
func (c Change) Sentence() string { return sentence(c.Text) }

// Where names the part of the plan that the change is in, as far as its Text does not: such as "Upper, across".
func (c Change) Where() string {
	const named = 2
	return strings.Join(c.Path[:max(0, min(named, len(c.Path)-1))], ", ")
}

func sentence(clause string) string {
	for _, first := range clause {
		return strings.ToUpper(string(first)) + strings.TrimPrefix(clause, string(first)) + "."
	}
	return ""
}

// Quantity is an amount of one product.
type Quantity struct {
	Product string
	Amount  float64
	// Unit is "" for a count.
	Unit string
}

func (q Quantity) String() string {
	amount := strconv.FormatFloat(q.Amount, 'f', -1, 64)
	if q.Unit == "" {
		return amount + " × " + q.Product
	}
	return amount + " " + q.Unit + " of " + q.Product
}

// Unrepaired is a failure that a repair leaves, and the reason.
type Unrepaired struct {
	Rule      string
	Path      []string
	Case, Why string
}

// Summary says what the repair achieves and what it takes.
func (r *Repair) Summary() string {
	if len(r.Changes) == 0 {
		return cmp.Or(r.refusal, "No change to the schedule was found that clears a failure.")
	}
	verb, outcome := "clear", "every failure"
	switch left := strconv.Itoa(len(r.Left)); {
	case r.Start != nil && len(r.Left) == 0:
		verb, outcome = "leave", "no failure"
	case r.Start != nil:
		verb, outcome = "leave", left+" of the checks failing"
	case len(r.Left) > 0:
		outcome = "all but " + left + " of the failures"
	}
	text := strconv.Itoa(len(r.Changes)) + " changes " + verb + " " + outcome
	if len(r.Changes) == 1 {
		text = "1 change " + verb + "s " + outcome
	}
	if takes := r.Takes(); takes != "" {
		text += ", with " + takes
	}
	if r.Verdict == Incomplete {
		text += ". What could not be checked stays unchecked"
	}
	return text + "."
}

// Metres is the length of all the products that the repair adds, whether on bare wall or in place of others.
func (r *Repair) Metres() (metres float64) {
	for _, q := range r.Added {
		if q.Unit == "m" && q.Amount > 0 {
			metres += q.Amount
		}
	}
	return math.Round(metres*1000) / 1000
}

// Takes words the products that the repair adds and those that they replace, or gives "" if it adds none.
func (r *Repair) Takes() string {
	var more, less []string
	for _, q := range r.Added {
		if q.Amount > 0 {
			more = append(more, q.String())
		} else {
			less = append(less, Quantity{q.Product, -q.Amount, q.Unit}.String())
		}
	}
	if len(more) > 0 && len(less) > 0 {
		return strings.Join(more, ", ") + " in place of " + strings.Join(less, ", ")
	}
	return strings.Join(more, ", ")
}
