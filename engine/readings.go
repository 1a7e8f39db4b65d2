package engine

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// weighReading corrects a judged report for what its file leaves uncertain. A shortfall is no failure where bracing
// went unread, and a pass does not stand where another reading of the file would not pass.
func (c *Checker) weighReading(report *Report, file *ingest.File) {
	report.Tightest = nil
	if report.plan.Root.Partial {
		withholdShortfalls(report)
	}
	if !slices.ContainsFunc(report.Results, func(r Result) bool { return r.Status == rules.Fail }) {
		c.tryAlternatives(report, file)
	}
	report.conclude()
}

// withholdShortfalls leaves undecided the failures that more bracing could clear.
func withholdShortfalls(report *Report) {
	for i := range report.Results {
		r := &report.Results[i]
		if r.Status != rules.Fail || r.Outcome == nil {
			continue
		}
		// Beneath a block, a rule on a direction or a line is about the bracing in it.
		if subject := r.Outcome.Subject.Source(); subject.Partial && (r.Outcome.Rule.Strength || len(r.Path) > 1) {
			note := &ingest.Note{Cell: r.Cell(), Text: "Not decided, since some bracing was not read. " + r.Message()}
			*r = Result{Rule: r.Rule, Path: r.Path, Case: r.Case, Status: rules.Unchecked, note: note}
		}
	}
}

func (c *Checker) tryAlternatives(report *Report, file *ingest.File) {
	var held []Result
	for _, alternative := range report.plan.Alternatives {
		// One doubt about a cell is enough, however many ways it could be read.
		note := alternative.Note
		same := func(r Result) bool { return r.Rule == inputRules+note.Kind && r.note.Cell == note.Cell }
		if slices.ContainsFunc(held, same) {
			continue
		}
		verdict := c.verdictOn(alternative, report, file)
		if verdict == Fail || alternative.Likely && verdict != Pass && report.Verdict == Pass {
			held = append(held, Result{Rule: inputRules + note.Kind, Status: rules.Unchecked, note: &note})
			report.Results = slices.DeleteFunc(report.Results, same)
		}
	}
	if len(held) == 0 {
		return
	}
	doubts := &Report{File: report.File, Plan: report.Plan, Pack: report.Pack, Results: held}
	c.options.Waivers.apply(doubts)
	report.Results = append(doubts.Results, report.Results...)
}

func (c *Checker) verdictOn(alternative ingest.Alternative, report *Report, file *ingest.File) Verdict {
	trial := &Report{File: report.File, Plan: report.Plan, Pack: report.Pack}
	plan, err := alternative.Read()
	if err != nil || c.supply(trial, file, plan, c.options.Settings) != nil {
		return Error
	}
	// The doubts about the file have been raised once already.
	plan.Notes = nil
	c.judge(trial, plan, trial.Pack.Evaluate(plan, c.options.Jobs))
	return trial.Verdict
}
