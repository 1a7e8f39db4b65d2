package digest

import (
	"bracecheck/engine"
	"bracecheck/rules"
)

// A View indexes a report by subject.
type View struct {
	*engine.Report
	AllBalances []engine.Balance
	BalancesOf  map[rules.Subject][]engine.Balance
	// ResultsOf leaves out the results that come from no rule.
	ResultsOf map[rules.Subject][]*engine.Result
	// Columns and HasLevelsBelow are by the name of a level.
	Columns        map[string][]*rules.Column
	HasLevelsBelow map[string]bool
}

// NewView indexes a report that has no error.
func NewView(report *engine.Report) *View {
	results := make([]*engine.Result, 0, len(report.Results))
	for i := range report.Results {
		if report.Results[i].Outcome != nil {
			results = append(results, &report.Results[i])
		}
	}
	v := &View{
		Report: report, AllBalances: report.Balances(),
		Columns: map[string][]*rules.Column{}, HasLevelsBelow: map[string]bool{},
	}
	v.BalancesOf = bySubject(v.AllBalances, func(b engine.Balance) rules.Subject { return b.Subject })
	v.ResultsOf = bySubject(results, func(r *engine.Result) rules.Subject { return r.Outcome.Subject })
	for _, column := range report.Pack.Columns {
		if report.HasUseFor(column.Name) {
			v.Columns[column.Level] = append(v.Columns[column.Level], column)
		}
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

// bySubject groups a list without copying it, where a subject's items stand together.
func bySubject[T any](items []T, subjectOf func(T) rules.Subject) map[rules.Subject][]T {
	groups := make(map[rules.Subject][]T, len(items)/4)
	for len(items) > 0 {
		subject, n := subjectOf(items[0]), 1
		for n < len(items) && subjectOf(items[n]) == subject {
			n++
		}
		if earlier := groups[subject]; earlier != nil {
			groups[subject] = append(earlier, items[:n]...)
		} else {
			groups[subject] = items[:n:n]
		}
		items = items[n:]
	}
	return groups
}
