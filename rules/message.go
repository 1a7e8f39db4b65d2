package rules

import (
	"math"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

func (o *Outcome) lacksInput() bool {
	return o.actual.Missing() || o.test.require == nil && o.limit.Missing()
}

func (o *Outcome) needs() []formula.Need {
	if !o.lacksInput() {
		return nil
	}
	if o.tried != nil && o.tried.needs != nil {
		return o.tried.needs
	}
	return o.Rule.pack.program.Needs(o.gap())
}

// gap joins the causes of what the outcome lacks.
func (o *Outcome) gap() formula.Value { return formula.Both(o.actual, o.limit) }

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
		return labelFor(n.Subject.Level())
	}
	return n.Field.Label
}

// Needs lists the fields whose absence left the outcome unchecked. Where hundreds of subjects lack one field, the first
// stands for the rest; FewestNeeds lists each.
func (o *Outcome) Needs() []Need { return o.Rule.pack.needsFor(o.needs()) }

func (p *Pack) needsFor(causes []formula.Need) (needs []Need) {
	for _, need := range causes {
		if need.Field != nil {
			needs = append(needs, Need{Subject: Subject{p, need.Node}, Field: p.fieldOf(need.Field),
				Instead: need.Instead, Many: need.Many()})
		}
	}
	return needs
}

// Reasons gives, as clauses, what left the outcome unchecked besides the fields that it needs.
func (o *Outcome) Reasons() (reasons []string) {
	for _, need := range o.needs() {
		if need.Field == nil && !slices.Contains(reasons, need.Reason) {
			reasons = append(reasons, need.Reason)
		}
	}
	return reasons
}

// Lacks says what left the outcome unchecked, or gives "" if nothing is missing.
func (o *Outcome) Lacks() string {
	if !o.lacksInput() {
		return ""
	}
	return formula.Explain(o.needs(), o.Subject.node)
}

// Cell gives the cell to look at: the value that was judged, the blank that was needed, or the subject's key.
func (o *Outcome) Cell() ingest.Cell {
	if cells := o.doubtedCells(); len(cells) > 0 && o.test.mark == "" {
		return cells[0]
	}
	node := o.Subject.node
	for _, need := range o.needs() {
		if need.Field != nil && need.Field.Field != nil && !need.Instead {
			if blank := need.Node.Source.CellOf(need.Field.Name); blank != need.Node.Source.Cell {
				return blank
			}
		}
	}
	if slot := node.Level.Find(o.test.mark); slot != nil && slot.Field != nil {
		for _, member := range slices.Concat([]*formula.Node{node}, node.Members) {
			if fact := member.Fact(slot.Field); fact != nil && fact.Source == "" {
				return fact.Cell
			}
		}
	}
	return o.Subject.Cell()
}

// ActualCell gives the cell in which the plan itself states the figure that was judged; otherwise the zero Cell.
func (o *Outcome) ActualCell() ingest.Cell { return o.stating(o.test.actual, o.actual) }

// LimitCell is ActualCell for the limit, such as a demand.
func (o *Outcome) LimitCell() ingest.Cell { return o.stating(o.test.limit, o.limit) }

func (o *Outcome) stating(expr *formula.Expr, figure formula.Value) ingest.Cell {
	if figure.Kind() == formula.Number {
		for _, fact := range expr.Facts(o.at(), o.kase) {
			if fact.Source == "" && fact.Number == figure.Number() && fact.Field.Unit == o.Unit() {
				return fact.Cell
			}
		}
	}
	return ingest.Cell{}
}

// Message gives a plain sentence that says what was found, and by how much a rule is missed.
func (o *Outcome) Message() string {
	if remark := o.Remark(); remark != "" {
		return o.finding() + " " + remark
	}
	return o.finding()
}

func (o *Outcome) finding() string {
	subject, about := o.Subject.Title(), lowerFirst(o.Rule.Title)
	if kase := o.Case(); kase != "" {
		about += " (" + kase + ")"
	}
	switch {
	case o.lacksInput():
		return subject + ": could not check that " + about + ", because " + o.Lacks() + "."
	case o.test.require != nil && o.Status == Pass:
		return subject + ": " + about + "."
	}
	actual, limit := o.Figures()
	blanks := map[string]string{"subject": subject, "actual": formula.WithUnit(actual, o.Unit()),
		"limit": formula.WithUnit(limit, o.Unit())}
	var said string
	switch {
	case o.test.says != nil:
		said = strings.TrimSuffix(o.test.says.Say(o.at(), o.kase, func(blank string) string { return blanks[blank] }),
			".")
	case o.test.require != nil:
		said = subject + " does not meet the rule that " + about
	default:
		said = subject + ": " + about + "; it has " + blanks["actual"] + ", and the " + o.bound("least", "most") +
			" allowed is " + blanks["limit"]
	}
	if o.Status != Pass && o.test.doubt {
		return said + o.question()
	}
	if o.Status != Pass && o.test.require == nil {
		said += " (" + formula.WithUnit(formula.Format(o.miss()), o.Unit()) + " " + o.bound("short", "over") + ")"
	}
	return said + "."
}

// miss gives the size of a shortfall or an excess. A tolerance decides whether there is one, but is no part of it.
func (o *Outcome) miss() float64 {
	from := o.limit
	if o.test.nominal != nil {
		if nominal := o.test.nominal.Eval(o.at(), o.kase); !nominal.Missing() {
			from = nominal
		}
	}
	return math.Abs(o.actual.Number() - from.Number())
}

func (o *Outcome) bound(atLeast, atMost string) string {
	if o.test.atLeast {
		return atLeast
	}
	return atMost
}

func lowerFirst(text string) string {
	if len(text) > 1 && (text[1] >= 'a' || text[1] == ' ') {
		return strings.ToLower(text[:1]) + text[1:]
	}
	return text
}
