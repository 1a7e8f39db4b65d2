package engine

import (
	"reflect"
	"slices"

	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/rules"
)

// weighReading corrects a judged report for what its file leaves uncertain. A shortfall is no failure where bracing
// went unread or another reading clears it, and a pass stands only if the cautious reading passes too: the one in which
// every doubt goes against the plan at once.
func (c *Checker) weighReading(report *Report) {
	report.Tightest = nil
	if report.plan.Root.Partial {
		withholdShortfalls(report)
	}
	if queries := plan.Queries(report.plan); len(queries) > 0 {
		asked := c.withholdDisputed(report, queries)
		if !report.fails() {
			c.findThoseThatMatter(report, queries, asked)
		}
		c.reportQueries(report, queries, asked)
	}
	report.conclude()
}

func (r *Report) fails() bool {
	return slices.ContainsFunc(r.Results, func(r Result) bool { return r.Status == rules.Fail })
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
			r.withhold("some bracing was not read")
		}
	}
}

func (r *Result) withhold(reason string) {
	note := &ingest.Note{Cell: r.Cell(), Text: "Not decided, since " + reason + ". " + r.Message()}
	*r = Result{Rule: r.Rule, Path: r.Path, Case: r.Case, Status: rules.Unchecked, note: note}
}

// withholdDisputed leaves a plan's failures undecided if it has none when its doubts go in its favour, and marks those
// doubts to be asked.
func (c *Checker) withholdDisputed(report *Report, queries []plan.Query) (asked []bool) {
	asked = make([]bool, len(queries))
	var easier []plan.Change
	for _, q := range queries {
		easier = append(easier, q.Easier...)
	}
	if easier == nil || !report.fails() || c.tryChanges(report, easier).fails() {
		return asked
	}
	for i := range report.Results {
		if r := &report.Results[i]; r.Status == rules.Fail {
			r.withhold("the file can be read another way")
		}
	}
	for i, q := range queries {
		asked[i] = q.Easier != nil
	}
	return asked
}

// tryChanges judges a copy of a report's plan with changes made.
func (c *Checker) tryChanges(report *Report, changes []plan.Change) *Report {
	return c.tryPlan(report, plan.Changed(report.plan, changes))
}

func (c *Checker) tryPlan(report *Report, changed *ingest.Plan) *Report {
	trial := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Pack: report.Pack}
	c.judge(trial, changed, trial.Pack.Evaluate(changed, c.options.Jobs))
	return trial
}

// mostTriedAlone bounds the doubts that are tried one by one to see which matter. Past it, all of them are asked.
const mostTriedAlone = 24

// findThoseThatMatter marks the doubts to be asked. If the cautious reading passes, that is only those which cannot be
// put to the test. Otherwise it is those that spoil the plan alone, and any others that still do so together.
func (c *Checker) findThoseThatMatter(report *Report, queries []plan.Query, asked []bool) {
	var open []int
	for i, q := range queries {
		if q.Harder == nil && q.Easier == nil {
			asked[i] = true
		} else if q.Harder != nil && !asked[i] {
			open = append(open, i)
		}
	}
	spoil := func(which ...int) bool {
		var changes []plan.Change
		firm := false
		for _, i := range which {
			changes, firm = append(changes, queries[i].Harder...), firm || !queries[i].Faint
		}
		if changes == nil {
			return false
		}
		trial := c.tryChanges(report, changes)
		return trial.fails() || firm && leavesMoreUnchecked(trial, report)
	}
	if !spoil(open...) {
		return
	}
	if len(open) > 1 && len(open) <= mostTriedAlone {
		open = slices.DeleteFunc(open, func(i int) bool {
			asked[i] = spoil(i)
			return asked[i]
		})
		if !spoil(open...) {
			return
		}
	}
	for _, i := range open {
		asked[i] = true
	}
}

func leavesMoreUnchecked(trial, report *Report) bool {
	open := map[string]bool{}
	for i := range report.Results {
		if r := &report.Results[i]; r.Status != rules.Pass && r.Status != rules.Warn {
			open[r.identity()] = true
		}
	}
	return slices.ContainsFunc(trial.Results, func(r Result) bool { return r.Status == rules.Unchecked && !open[r.identity()] })
}

// reportQueries gives each doubt that is asked a result that is not checked, and each other a warning.
func (c *Checker) reportQueries(report *Report, queries []plan.Query, asked []bool) {
	doubts := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Pack: report.Pack}
	failed, said := report.fails(), map[ingest.Cell]int{}
	decided := !failed && !slices.ContainsFunc(report.Results, func(r Result) bool { return r.Status == rules.Unchecked })
	for i, q := range queries {
		note, status := q.Note, rules.Warn
		switch earlier, again := said[note.Cell]; {
		case again && asked[earlier] == asked[i] && q.Harder != nil && reflect.DeepEqual(q.Harder, queries[earlier].Harder):
			continue // one cell that changes the plan in one way is one question, and takes one waiver
		case asked[i]:
			note, status = report.plan.Alternatives[i].Note, rules.Unchecked
		case q.Faint, failed && q.Foregone:
			continue
		case decided:
			note.Text += " It makes no difference to the result."
		}
		said[note.Cell] = i
		doubts.Results = append(doubts.Results, Result{Rule: inputRules + note.Kind, Status: status, note: &note})
	}
	c.options.Waivers.apply(doubts)
	report.Results = append(doubts.Results, report.Results...)
}
