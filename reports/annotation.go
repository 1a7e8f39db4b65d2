package reports

import (
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/rules"
)

// Annotation is what one plan adds to the annotated copy of its file.
// It is far smaller than the report, so that a library's can be held until its last plan is checked.
type Annotation struct {
	entry    *Entry
	rows     []annotatedRow
	balances []balanceRow
	figures  []workedFigure
}

// An annotatedRow is what goes beside a row of the user's that lists a piece of bracing.
type annotatedRow struct {
	at      ingest.Cell
	columns []*rules.Column
	figures []string
	status  rules.Status
	// because names the subject above whose result gives the row its status.
	because string
}

type balanceRow struct {
	subject, kase, achieved, required, unit string
	rule                                    *rules.Rule
	clause                                  string
	margin                                  *float64
	status                                  rules.Status
	cell                                    ingest.Cell
	// total marks a subject that has others beneath it in the table.
	total bool
}

type workedFigure struct{ heading, working string }

// NewAnnotation digests a report. The entry should have been made from it, with its working.
func NewAnnotation(report *engine.Report, entry *Entry) *Annotation {
	a := &Annotation{entry: entry}
	if report.Err != nil {
		return a
	}
	view := digest.NewView(report)
	a.addSubject(view, report.Root, report.Root)
	for _, balance := range view.AllBalances {
		o := balance.Governing.Outcome
		row := balanceRow{
			subject: balance.Subject.Title(), kase: balance.Case, unit: o.Unit(), rule: o.Rule, clause: o.Clause(), margin: digest.Optional(o.Margin()), status: balance.Status,
			cell: balance.Subject.Cell(), total: slices.ContainsFunc(balance.Subject.Children(), func(child rules.Subject) bool { return view.BalancesOf[child] != nil }),
		}
		if balance.Status == rules.Unchecked {
			row.margin = nil
		}
		row.achieved, row.required = o.Figures()
		a.balances = append(a.balances, row)
	}
	return a
}

func (a *Annotation) addSubject(view *digest.View, subject, parent rules.Subject) {
	children, columns := subject.Children(), view.Columns[subject.Level()]
	for _, column := range columns {
		if view.HasLevelsBelow[subject.Level()] && column.Of(subject).IsNumber {
			a.figures = append(a.figures, workedFigure{subject.Title() + ": " + strings.ToLower(column.Label) + " " + column.Of(subject).Text + " " + column.Unit, column.Working(subject)})
		}
	}
	if at := subject.Source().Row(); len(children) == 0 && at.Row > 0 {
		row := annotatedRow{at: at, status: view.Status(subject)}
		// A wall that breaks no rule of its own must not read as a pass on a line that fails.
		if above := view.Status(parent); parent != view.Root && (row.status == "" || above.Severity() > row.status.Severity()) {
			if row.status = above; above != rules.Pass {
				row.because = parent.Level() + " " + parent.Name()
			}
		}
		if !view.HasLevelsBelow[subject.Level()] {
			row.columns = columns
		}
		for _, column := range row.columns {
			row.figures = append(row.figures, column.Of(subject).Text)
		}
		if row.status != "" {
			a.rows = append(a.rows, row)
		}
	}
	for _, child := range children {
		a.addSubject(view, child, subject)
	}
}
