package engine

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/rules"
)

// repair gives a failing report its repair. A plan that fails is not asked which reading of its file is meant, so
// that is asked here, before one reading is made to pass.
func (c *Checker) repair(report *Report) {
	c.suggestFixes(report)
	if len(report.Repair.Changes) == 0 {
		return
	}
	var changes []plan.Change
	var doubts []string
	for i, q := range plan.Queries(report.plan) {
		asked := report.plan.Alternatives[i].Note
		doubt := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Pack: report.Pack}
		doubt.remark(inputRules+asked.Kind, rules.Unchecked, asked.Text, asked.Cell)
		switch c.options.Waivers.apply(doubt); {
		case doubt.Results[0].Status == rules.Waived, q.Foregone:
		case q.Harder == nil && q.Easier == nil:
			report.Repair.Doubts = append(report.Repair.Doubts, asked.Text)
		case q.Harder != nil:
			changes, doubts = append(changes, q.Harder...), append(doubts, asked.Text)
		}
	}
	if changes != nil && c.readsWorse(plan.Changed(report.plan, changes), cmp.Or(report.Repair.Start, report)) {
		report.Repair.Doubts = append(report.Repair.Doubts, doubts...)
	}
	if len(report.Repair.Doubts) > 0 && report.Repair.Verdict == Pass {
		report.Repair.Verdict = Incomplete
	}
}

// readsWorse reports whether the cautious reading of a plan fails anywhere that the report does not, or by more.
func (c *Checker) readsWorse(cautious *ingest.Plan, report *Report) bool {
	other := c.tryPlan(report, c.asPrepared(report.Pack, cautious))
	margins := map[string]float64{}
	for i := range report.Results {
		if result := &report.Results[i]; result.Status == rules.Fail {
			margins[result.identity()], _ = result.Margin()
		}
	}
	return slices.ContainsFunc(other.Results, func(result Result) bool {
		if result.Status != rules.Fail {
			return false
		}
		margin, _ := result.Margin()
		taken, fails := margins[result.identity()]
		return !fails || margin < taken
	})
}

func (r *Result) doubtsTheFile() bool {
	return r.Status == rules.Unchecked && r.Outcome == nil && strings.HasPrefix(r.Rule, inputRules)
}

// judgeChanged judges a changed copy of a report's plan. No change to a plan settles a doubt about its file.
func (c *Checker) judgeChanged(report *Report, plan *ingest.Plan, model *rules.Model) *Report {
	changed := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Pack: report.Pack}
	if c.judge(changed, plan, model); plan.Root.Partial {
		withholdShortfalls(changed)
	}
	for i := range report.Results {
		doubt := &report.Results[i]
		same := func(r Result) bool { return r.doubtsTheFile() && r.Rule == doubt.Rule }
		if doubt.doubtsTheFile() && !slices.ContainsFunc(changed.Results, same) {
			changed.Results = append(changed.Results, *doubt)
		}
	}
	changed.Tightest = nil
	changed.conclude()
	return changed
}
