package digest

import (
	"bracecheck/engine"
	"bracecheck/rules"
)

// A View indexes a report by subject.
type View struct {
	*engine.Report
	AllBalances    []engine.Balance
	BalancesOf     map[rules.Subject][]engine.Balance
	ResultsOf      map[rules.Subject][]*engine.Result
	Columns        map[string][]*rules.Column
	HasLevelsBelow map[string]bool
}

// NewView indexes a report that has no error.
func NewView(report *engine.Report) *View {
	v := &View{
		Report: report, AllBalances: report.Balances(), BalancesOf: map[rules.Subject][]engine.Balance{},
		ResultsOf: map[rules.Subject][]*engine.Result{},
		Columns:   map[string][]*rules.Column{}, HasLevelsBelow: map[string]bool{},
	}
	for _, balance := range v.AllBalances {
		v.BalancesOf[balance.Subject] = append(v.BalancesOf[balance.Subject], balance)
	}
	for i := range report.Results {
		if result := &report.Results[i]; result.Outcome != nil {
			v.ResultsOf[result.Outcome.Subject] = append(v.ResultsOf[result.Outcome.Subject], result)
		}
	}
	for _, column := range report.Pack.Columns {
		v.Columns[column.Level] = append(v.Columns[column.Level], column)
	}
	for _, level := range report.Pack.Schema.Levels {
		v.HasLevelsBelow[level.Parent] = true
	}
	return v
}

// StatusBelow is the worst result of anything beneath a subject.
func (v *View) StatusBelow(subject rules.Subject) (worst rules.Status) {
	for _, child := range subject.Children() {
		for _, status := range []rules.Status{v.Status(child), v.StatusBelow(child)} {
			if status.Severity() > worst.Severity() {
				worst = status
			}
		}
	}
	return worst
}

// Status is the worst of a subject's own results, or "" if it has none.
func (v *View) Status(subject rules.Subject) (worst rules.Status) {
	for _, result := range v.ResultsOf[subject] {
		if worst == "" || result.Status.Severity() > worst.Severity() {
			worst = result.Status
		}
	}
	return worst
}
