package reports

import (
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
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
	view := newPlanView(report)
	a.addSubject(view, report.Root, report.Root)
	for _, balance := range view.balances {
		o := balance.Governing.Outcome
		row := balanceRow{
			subject: balance.Subject.Title(), kase: balance.Case, unit: o.Unit(), rule: o.Rule, clause: o.Clause(), margin: optional(o.Margin()), status: balance.Status,
			cell: balance.Subject.Cell(), total: slices.ContainsFunc(balance.Subject.Children(), func(child rules.Subject) bool { return view.balancesOf[child] != nil }),
		}
		if balance.Status == rules.Unchecked {
			row.margin = nil
		}
		row.achieved, row.required = o.Figures()
		a.balances = append(a.balances, row)
	}
	return a
}

func (a *Annotation) addSubject(view *planView, subject, parent rules.Subject) {
	children, columns := subject.Children(), view.columns[subject.Level()]
	for _, column := range columns {
		if view.hasLevelsBelow[subject.Level()] && column.Of(subject).IsNumber {
			a.figures = append(a.figures, workedFigure{subject.Title() + ": " + strings.ToLower(column.Label) + " " + column.Of(subject).Text + " " + column.Unit, column.Working(subject)})
		}
	}
	if at := subject.Source().Row(); len(children) == 0 && at.Row > 0 {
		row := annotatedRow{at: at, status: view.status(subject)}
		// A wall that breaks no rule of its own must not read as a pass on a line that fails.
		if above := view.status(parent); parent != view.Root && (row.status == "" || above.Severity() > row.status.Severity()) {
			if row.status = above; above != rules.Pass {
				row.because = parent.Level() + " " + parent.Name()
			}
		}
		if !view.hasLevelsBelow[subject.Level()] {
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

// A planView indexes a report by subject.
type planView struct {
	*engine.Report
	balances       []engine.Balance
	balancesOf     map[rules.Subject][]engine.Balance
	resultsOf      map[rules.Subject][]*engine.Result
	columns        map[string][]*rules.Column
	hasLevelsBelow map[string]bool
}

func newPlanView(report *engine.Report) *planView {
	v := &planView{
		Report: report, balances: report.Balances(), balancesOf: map[rules.Subject][]engine.Balance{},
		resultsOf: map[rules.Subject][]*engine.Result{}, columns: map[string][]*rules.Column{}, hasLevelsBelow: map[string]bool{},
	}
	for _, balance := range v.balances {
		v.balancesOf[balance.Subject] = append(v.balancesOf[balance.Subject], balance)
	}
	for i := range report.Results {
		if result := &report.Results[i]; result.Outcome != nil {
			v.resultsOf[result.Outcome.Subject] = append(v.resultsOf[result.Outcome.Subject], result)
		}
	}
	for _, column := range report.Pack.Columns {
		v.columns[column.Level] = append(v.columns[column.Level], column)
	}
	for _, level := range report.Pack.Schema.Levels {
		v.hasLevelsBelow[level.Parent] = true
	}
	return v
}

// statusBelow is the worst result of anything beneath a subject.
func (v *planView) statusBelow(subject rules.Subject) (worst rules.Status) {
	for _, child := range subject.Children() {
		for _, status := range []rules.Status{v.status(child), v.statusBelow(child)} {
			if status.Severity() > worst.Severity() {
				worst = status
			}
		}
	}
	return worst
}

// status is the worst of a subject's own results, or "" if it has none.
func (v *planView) status(subject rules.Subject) (worst rules.Status) {
	for _, result := range v.resultsOf[subject] {
		if worst == "" || result.Status.Severity() > worst.Severity() {
			worst = result.Status
		}
	}
	return worst
}
