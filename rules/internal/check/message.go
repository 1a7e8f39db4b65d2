package check

import (
	"math"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Cell gives the cell to look at: the value that was judged, the blank that was needed, or the subject's key.
func (o *Outcome) Cell() ingest.Cell {
	if cells := o.doubtedCells(); len(cells) > 0 && o.test.Mark == "" {
		return cells[0]
	}
	node := o.Subject.Node
	for _, need := range o.Causes() {
		if need.Field != nil && need.Field.Field != nil && !need.Instead {
			if blank := need.Node.Source.CellOf(need.Field.Name); blank != need.Node.Source.Cell {
				return blank
			}
		}
	}
	if slot := node.Level.Find(o.test.Mark); slot != nil && slot.Field != nil {
		for _, member := range slices.Concat([]*formula.Node{node}, node.Members) {
			if fact := member.Fact(slot.Field); fact != nil && fact.Source == "" {
				return fact.Cell
			}
		}
	}
	return o.Subject.Cell()
}

// ActualCell gives the cell in which the plan itself states the figure that was judged; otherwise the zero Cell.
func (o *Outcome) ActualCell() ingest.Cell { return o.stating(o.test.Actual, o.actualValue) }

// LimitCell is ActualCell for the limit, such as a demand.
func (o *Outcome) LimitCell() ingest.Cell { return o.stating(o.test.Limit, o.limitValue) }

func (o *Outcome) stating(expr *formula.Expr, figure formula.Value) ingest.Cell {
	if figure.Kind() == formula.Number {
		for _, fact := range expr.Facts(o.judged(), o.CaseNumber) {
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
	subject, about := o.Subject.Title(), LowerFirst(o.Rule.Title)
	if kase := o.Case(); kase != "" {
		about += " (" + kase + ")"
	}
	switch {
	case o.LacksInput():
		return subject + ": could not check that " + about + ", because " + o.Lacks() + "."
	case o.test.Require != nil && o.Status == standard.Pass:
		return subject + ": " + about + "."
	}
	actual, limit := o.Figures()
	blanks := map[string]string{"subject": subject, "actual": formula.WithUnit(actual, o.Unit()),
		"limit": formula.WithUnit(limit, o.Unit())}
	var said string
	switch {
	case o.test.Says != nil:
		said = strings.TrimSuffix(o.test.Says.Say(o.judged(), o.CaseNumber, func(blank string) string { return blanks[blank] }),
			".")
	case o.test.Require != nil:
		said = subject + " does not meet the rule that " + about
	default:
		said = subject + ": " + about + "; it has " + blanks["actual"] + ", and the " + o.byBound("least", "most") +
			" allowed is " + blanks["limit"]
	}
	if o.Status != standard.Pass && o.test.Doubt {
		return said + o.question()
	}
	if o.Status != standard.Pass && o.test.Require == nil {
		said += " (" + formula.WithUnit(formula.Format(o.miss()), o.Unit()) + " " + o.byBound("short", "over") + ")"
	}
	return said + "."
}

// miss gives the size of a shortfall or an excess. A tolerance decides whether there is one, but is no part of it.
func (o *Outcome) miss() float64 {
	from := o.limitValue
	if o.test.Nominal != nil {
		if nominal := o.test.Nominal.Eval(o.judged(), o.CaseNumber); !nominal.Missing() {
			from = nominal
		}
	}
	return math.Abs(o.actualValue.Number() - from.Number())
}

func (o *Outcome) byBound(atLeast, atMost string) string {
	if o.test.AtLeast {
		return atLeast
	}
	return atMost
}

// LowerFirst fits a title or label into the middle of a sentence. It leaves an abbreviation alone.
func LowerFirst(text string) string {
	if len(text) > 1 && (text[1] >= 'a' || text[1] == ' ') {
		return strings.ToLower(text[:1]) + text[1:]
	}
	return text
}
