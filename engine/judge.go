package engine

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// These prefix the ids of results that do not come from a rule: those about a plan's input, and about the user's packs.
const (
	inputRules = "input/"
	packRules  = "pack/"
)

var doubtStatus = map[ingest.Doubt]rules.Status{ingest.Caution: rules.Warn, ingest.Omission: rules.Unchecked}

func (c *Checker) skips(rule *rules.Rule) bool {
	return slices.ContainsFunc(c.options.Skip, rule.Matches)
}

func (c *Checker) rulesOf(pack *rules.Pack) []*rules.Rule {
	return slices.DeleteFunc(slices.Clone(pack.Rules), func(rule *rules.Rule) bool {
		return c.skips(rule) || rule.Advice && !c.options.Advice
	})
}

// judge gives a report its results and its verdict.
func (c *Checker) judge(report *Report, plan *ingest.Plan, model *rules.Model) {
	decision := model.Decide(c.rulesOf(report.Pack))
	report.plan, report.Root, report.Supplied = plan, model.Root(), plan.Supplied
	report.Results = make([]Result, 0, len(decision.Outcomes)+1)
	for _, note := range plan.Notes {
		if status, doubtful := doubtStatus[note.Doubt]; doubtful {
			report.Results = append(report.Results, Result{Rule: inputRules + note.Kind, Status: status, note: &note})
		}
	}
	if len(decision.Outcomes) == 0 {
		report.remark(inputRules+"nothing-checked", rules.Unchecked, "No rule applied to anything in this plan.",
			ingest.Cell{})
	}
	for _, warning := range report.Pack.Warnings {
		report.remark(packRules+"own-files", rules.Warn, warning, ingest.Cell{})
	}
	for _, slip := range model.Slips(decision.Outcomes) {
		report.remark(packRules+"look-up", rules.Warn, slip.Text, slip.Cell)
	}
	for _, impasse := range decision.Impasses {
		if !c.waivesAny(report, impasse.Failures) {
			report.remark(inputRules+"fails-for-any-value", rules.Fail, impasse.Message, impasse.Cell)
		}
	}
	report.add(decision.Outcomes)
	for _, field := range decision.Assumed {
		if report.HasUseFor(field.ID) {
			report.Assumed = append(report.Assumed, field.Label+" is taken as "+field.Assumed+" where it is not given.")
		}
	}
	c.options.Waivers.apply(report)
	report.conclude()
}

func (r *Report) remark(rule string, status rules.Status, text string, cell ingest.Cell) {
	r.Results = append(r.Results, Result{Rule: rule, Status: status, note: &ingest.Note{Text: text, Cell: cell}})
}

func (r *Report) add(outcomes []rules.Outcome) {
	var path []string
	for i := range outcomes {
		o := &outcomes[i]
		if i == 0 || o.Subject != outcomes[i-1].Subject {
			path = o.Subject.Path()
		}
		r.Results = append(r.Results, Result{Rule: o.Rule.ID, Path: path, Case: o.Case(), Status: o.Status, Outcome: o})
	}
}

func (c *Checker) waivesAny(report *Report, failures []rules.Outcome) bool {
	supposed := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan}
	supposed.add(failures)
	c.options.Waivers.apply(supposed)
	return slices.ContainsFunc(supposed.Results, func(r Result) bool { return r.Status == rules.Waived })
}

// annotate lists what was assumed and what was left unchecked.
func (c *Checker) annotate(report *Report, model *rules.Model) {
	for _, note := range model.Notes(c.options.Advice) {
		switch {
		case note.Unchecked:
			report.NotChecked = append(report.NotChecked, note.Text)
		case note.Finding:
			report.Conclusions = append(report.Conclusions, note.Text)
		case note.Advice:
			report.Advice = append(report.Advice, note.Text)
		default:
			report.Assumed = append(report.Assumed, note.Text)
		}
	}
	report.UnreadColumns, report.Unexplained = report.plan.UnreadColumns, unquoted(report)
	for _, note := range report.plan.Notes {
		if note.Doubt == ingest.Remark {
			report.Reading = append(report.Reading, note.Text)
		}
	}
	for _, rule := range report.Pack.Rules {
		if c.skips(rule) {
			report.Skipped = append(report.Skipped, rule.ID)
			report.NotChecked = append(report.NotChecked,
				"The rule "+rule.ID+" ("+rule.Title+"), which was skipped on request.")
		}
	}
}
