package engine

import (
	"slices"

	"bracecheck/internal/plan"
)

// unquoted gives a plan's unexplained cells, less those that a doubt or a warning has already put to the user.
func unquoted(report *Report) []plan.Quote {
	if len(report.plan.Unexplained) == 0 {
		return nil
	}
	raised := map[plan.Cell]bool{}
	for i := range report.Results {
		if r := &report.Results[i]; r.Outcome == nil {
			raised[r.Cell()] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(report.plan.Unexplained), func(q plan.Quote) bool { return raised[q.Cell] })
}
