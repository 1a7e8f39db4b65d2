package workbook

import (
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Annotation is what one plan adds to the annotated copy of its file. It holds no part of the plan's report.
type Annotation struct {
	entry *digest.Entry
	// faults and others are the entry's findings, grouped by subject where they call for action.
	faults []*digest.Fault
	others []*digest.Finding
	// repair sums up the changes that the findings suggest.
	repair   string
	rows     []annotatedRow
	balances []balanceRow
	working  packedWorking
}

// An annotatedRow is what goes beside a row of the user's that lists a piece of bracing.
type annotatedRow struct {
	at      ingest.Cell
	columns []*rules.Column
	status  rules.Status
	// texts holds the status in words and then each column's figure, with separators between.
	texts string
	// narrow marks a failure by so little that rounding the figures could hide it.
	narrow bool
}

const separator = "\x00"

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

// NewAnnotation digests a report. The entry should have been made from it, with its working.
func NewAnnotation(report *engine.Report, entry *digest.Entry) *Annotation {
	a := &Annotation{entry: entry}
	if report.Err != nil {
		return a
	}
	if a.faults, a.others = entry.Faults(); report.Repair != nil {
		a.repair = report.Repair.Summary()
	}
	view, working := digest.NewView(report), newWorking()
	for _, fault := range a.faults {
		working.addFindings(fault.Findings)
	}
	working.addFindings(a.others)
	a.addSubject(view, working, report.Root, report.Root)
	a.addBalances(view)
	a.working = working.pack()
	return a
}

func (a *Annotation) addBalances(view *digest.View) {
	a.balances = make([]balanceRow, len(view.AllBalances))
	balanced := func(child rules.Subject) bool { return view.BalancesOf[child] != nil }
	for i, balance := range view.AllBalances {
		o, row := balance.Governing.Outcome, &a.balances[i]
		if i > 0 && view.AllBalances[i-1].Subject == balance.Subject {
			*row = a.balances[i-1]
		} else {
			row.subject, row.cell = balance.Subject.Title(), balance.Subject.Cell()
			row.total = slices.ContainsFunc(balance.Subject.Children(), balanced)
		}
		row.kase, row.unit, row.rule, row.clause, row.status = balance.Case, o.Unit(), o.Rule, o.Clause(), balance.Status
		if row.margin = digest.Optional(o.Margin()); balance.Status == rules.Unchecked {
			row.margin = nil
		}
		row.achieved, row.required = o.Figures()
	}
}

func (a *Annotation) addSubject(view *digest.View, working *working, subject, parent rules.Subject) {
	children, columns := subject.Children(), view.Columns[subject.Level()]
	if view.HasLevelsBelow[subject.Level()] {
		working.addFigures(subject, columns)
		columns = nil
	}
	if at := subject.Source().Row(); len(children) == 0 && at.Row > 0 {
		at.Col = subject.Cell().Col
		status, text := statusOf(view, subject)
		// A wall that breaks no rule of its own must not read as a pass on a line that fails.
		above, word := statusOf(view, parent)
		if parent != view.Root && (status == "" || above.Severity() > status.Severity()) {
			if status, text = above, word; above != rules.Pass {
				text += ": " + parent.Level() + " " + parent.Name()
			}
		}
		texts := append(make([]string, 0, 8), text)
		for _, column := range columns {
			texts = append(texts, column.Of(subject).Text)
		}
		for i := range texts {
			texts[i] = strings.ReplaceAll(texts[i], separator, " ")
		}
		if status != "" {
			narrow := slices.ContainsFunc(view.ResultsOf[subject], failsNarrowly) ||
				slices.ContainsFunc(view.ResultsOf[parent], failsNarrowly)
			a.rows = append(a.rows, annotatedRow{at, columns, status, strings.Join(texts, separator), narrow})
		}
	}
	for _, child := range children {
		a.addSubject(view, working, child, subject)
	}
}

func failsNarrowly(result *engine.Result) bool {
	if result.Status != rules.Fail {
		return false
	}
	margin, measured := result.Outcome.Margin()
	return measured && margin > -0.01
}

func statusOf(view *digest.View, subject rules.Subject) (status rules.Status, word string) {
	status = view.Status(subject)
	inDoubt := func(result *engine.Result) bool { return result.Status == rules.Unchecked && result.Doubt() }
	if status == rules.Unchecked && slices.ContainsFunc(view.ResultsOf[subject], inDoubt) {
		return status, words.Doubt
	}
	return status, words.Status(status)
}
