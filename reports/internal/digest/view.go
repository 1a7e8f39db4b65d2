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

// Status is the worst of a subject's own results, or "" if it has none.
func (v *View) Status(subject rules.Subject) (worst rules.Status) {
	for _, result := range v.ResultsOf[subject] {
		worst = Worse(worst, result.Status)
	}
	return worst
}

// Worse gives the worse of two statuses, either of which may be "".
func Worse(a, b rules.Status) rules.Status {
	if a == "" || b.Severity() > a.Severity() {
		return b
	}
	return a
}

// ResultOf gives the result that a finding was made from, or nil if that is not of this report.
func (v *View) ResultOf(f *Finding) *engine.Result {
	if f.index >= len(v.Results) || v.Results[f.index].Rule != f.Rule {
		return nil
	}
	return &v.Results[f.index]
}
