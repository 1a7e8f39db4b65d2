package engine

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// drawingRules prefixes the ids of the results that are differences between a drawing and a calculation.
const drawingRules = "drawing/"

// A drawingCheck checks one plan of an application both ways: as it was calculated, and as it is drawn.
type drawingCheck struct {
	*Checker
	report   *Report
	document *ingest.Document
	index    int
	// notes are results about the application, for this plan to carry.
	notes []Result
}

// checkAs checks the plan with some differences as they are drawn.
func (k *drawingCheck) checkAs(report *Report, drawn []*ingest.Difference) error {
	options := k.options
	options.Fixes = options.Fixes && drawn == nil
	options.Complete = func(file *ingest.File, plan *ingest.Plan) error {
		if k.options.Complete != nil {
			if err := k.options.Complete(file, plan); err != nil {
				return err
			}
		}
		k.report.Drawing.Apply(plan, drawn)
		return nil
	}
	return (&Checker{options: options}).check(report, k.document.File, k.index)
}

func (k *drawingCheck) check() error {
	report := k.report
	if err := k.checkAs(report, nil); err != nil {
		return err
	}
	consequences, err := k.weigh()
	if err != nil {
		return err
	}
	if k.document.Undecided {
		withholdFailures(report)
	}
	found := &Report{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Application: report.Application,
		Pack: report.Pack, Results: k.notes}
	for _, difference := range report.Drawing.Differences {
		found.Results = append(found.Results, resultOf(difference, consequences[difference], report.Verdict))
	}
	k.options.Waivers.apply(found)
	doubted := slices.ContainsFunc(found.Results, func(r Result) bool { return r.Status.IsProblem() })
	if doubted && report.Repair != nil && report.Repair.Verdict == Pass {
		report.Repair.Verdict = Incomplete
	}
	report.Results, report.Tightest = append(report.Results, found.Results...), nil
	report.Conclusions = append(report.Conclusions, report.Drawing.Summary...)
	report.conclude()
	return nil
}

// weigh gives, for each difference that matters, what would be wrong with the building as it is drawn.
func (k *drawingCheck) weigh() (map[*ingest.Difference]string, error) {
	// mostTried bounds the checks that are made only to tell which differences are to blame.
	const mostTried = 40
	differences, consequences := k.report.Drawing.Differences, map[*ingest.Difference]string{}
	statements := 1
	for _, d := range differences {
		statements = max(statements, d.Statement+1)
	}
	for statement := range statements {
		drawn := slices.DeleteFunc(slices.Clone(differences), func(d *ingest.Difference) bool {
			return d.Statement >= 0 && d.Statement != statement || !d.Changes()
		})
		together, err := k.newProblem(drawn)
		if err != nil {
			return nil, err
		} else if together == "" {
			continue
		}
		blamed := false
		for _, d := range drawn[:min(len(drawn), mostTried)] {
			alone := together
			if len(drawn) > 1 {
				if alone, err = k.newProblem([]*ingest.Difference{d}); err != nil {
					return nil, err
				}
			}
			if alone != "" {
				consequences[d], blamed = "As drawn: "+alone, true
			}
		}
		// Those that are harmless alone may still add up to a fault of their own.
		rest := slices.DeleteFunc(drawn, func(d *ingest.Difference) bool { return consequences[d] != "" })
		if blamed {
			if together, err = k.newProblem(rest); err != nil {
				return nil, err
			}
		}
		for _, d := range rest {
			if together != "" {
				consequences[d] = "With the other differences, as drawn: " + together
			}
		}
	}
	return consequences, nil
}

// newProblem words the gravest problem that the plan has with some differences as drawn, and has not as calculated.
func (k *drawingCheck) newProblem(drawn []*ingest.Difference) (string, error) {
	if len(drawn) == 0 {
		return "", nil
	}
	r := k.report
	trial := &Report{File: r.File, SHA256: r.SHA256, Plan: r.Plan, Application: r.Application}
	if err := k.checkAs(trial, drawn); err != nil {
		return "", err
	}
	known := map[string]*Result{}
	for i := range r.Results {
		if result := &r.Results[i]; result.Status.IsProblem() || result.Status == rules.Waived {
			known[resultKey(result.Rule, result.Path, result.Case)] = result
		}
	}
	trial.Results = slices.DeleteFunc(trial.Results, func(result Result) bool {
		before := known[resultKey(result.Rule, result.Path, result.Case)]
		if before == nil {
			return !result.Status.IsProblem()
		}
		// An exception was accepted for the shortfall as calculated, and not for a greater one.
		now, measured := result.Margin()
		then, _ := before.Margin()
		isWorse := measured && now < then-1e-9 && result.Status != rules.Pass && result.Status != rules.Warn
		return !isWorse && (result.Status != rules.Fail || before.Status != rules.Unchecked)
	})
	if len(trial.Results) == 0 {
		return "", nil
	}
	worst := slices.MinFunc(trial.Results, func(a, b Result) int { return governsOver(&a, &b) })
	return worst.Message(), nil
}

func resultOf(d *ingest.Difference, consequence string, asCalculated Verdict) Result {
	said := d.About + ": the calculation has " + d.Calculated + ", but " + d.Sheet + " has " + d.Drawn + "."
	status, question := rules.Unchecked, " Which is right?"
	switch {
	case d.Kind == ingest.NotCalculated:
		said, consequence = d.About+" on "+d.Sheet+" has "+d.Drawn+".", "No calculation in the application covers this."
		question = " Where is its calculation?"
	case consequence != "":
	case asCalculated == Pass:
		consequence, status, question = "The bracing complies either way.", rules.Warn, ""
	default:
		consequence, status, question = "This adds no fault to those of the calculation.", rules.Warn, ""
	}
	return Result{Rule: drawingRules + d.Kind, Path: d.Path, Status: status, Difference: d, Consequence: consequence,
		note: &ingest.Note{Text: said + " " + consequence + question, Cell: d.Calculation.Cell}}
}
