package engine

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// repair gives a failing report its repair. A plan that fails is not asked which reading of its file is meant, so
// that is asked here, before one reading is made to pass.
func (c *Checker) repair(report *Report, file *ingest.File) {
	c.suggestFixes(report)
	for _, alternative := range report.plan.Alternatives {
		if len(report.Repair.Changes) == 0 || !c.readsWorse(alternative, cmp.Or(report.Repair.Start, report), file) {
			continue
		}
		doubt := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Pack: report.Pack}
		doubt.remark(inputRules+alternative.Note.Kind, rules.Unchecked, alternative.Note.Text, alternative.Note.Cell)
		if c.options.Waivers.apply(doubt); doubt.Results[0].Status == rules.Waived {
			continue
		}
		if report.Repair.Doubts = append(report.Repair.Doubts, alternative.Note.Text); report.Repair.Verdict == Pass {
			report.Repair.Verdict = Incomplete
		}
		return
	}
}

// readsWorse reports whether another reading of a file fails anywhere that the report does not, or by more.
func (c *Checker) readsWorse(alternative ingest.Alternative, report *Report, file *ingest.File) bool {
	other := &Report{File: report.File, Plan: report.Plan, Pack: report.Pack}
	plan, err := alternative.Read()
	if err != nil || c.supply(other, file, plan, c.options.Settings) != nil {
		return alternative.Likely
	}
	plan = c.asPrepared(other.Pack, plan)
	c.judge(other, plan, other.Pack.Evaluate(plan, c.options.Jobs))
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
