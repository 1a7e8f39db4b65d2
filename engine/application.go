package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/rules"
)

// applicationRules prefixes the ids of results about an application's files.
const applicationRules = "application/"

func isOfApplication(rule string) bool {
	return strings.HasPrefix(rule, applicationRules) || strings.HasPrefix(rule, drawingRules)
}

// ApplicationReport is everything found about one application.
type ApplicationReport struct {
	*ingest.Application
	// Verdict is the worst of its plans'.
	Verdict Verdict
	// Reports has one for each plan of each calculation, in the order of the files. There is always at least one:
	// an application with no calculation has an error.
	Reports []*Report
}

// ErrNoCalculation is the error of an application in which no file holds a plan.
var ErrNoCalculation = errors.New("no bracing calculation was found among the application's files")

// RunApplications checks a batch of applications. Render is called for each, concurrently, and emit with what that
// gave, in order, from one goroutine. It fails only if emit does, or if the context ends.
func RunApplications[T any](ctx context.Context, c *Checker, submissions []ingest.Submission,
	render func(i int, report *ApplicationReport) T, emit func(T) error) error {
	// An application's PDFs are all held until its reports are written.
	jobs := min(c.options.Jobs, pdf.Workers())
	return inOrder(ctx, jobs, len(submissions), func(ctx context.Context, i int) func() T {
		return func() (none T) {
			if report := c.CheckApplication(submissions[i]); ctx.Err() == nil {
				return render(i, report)
			}
			return none
		}
	}, emit)
}

// CheckApplication reads an application's files, checks each calculation, and holds the drawings against it.
func (c *Checker) CheckApplication(submission ingest.Submission) *ApplicationReport {
	a := &ApplicationReport{Application: &ingest.Application{Name: submission.Name}}
	err := guard(func() error {
		a.Application = c.options.ReadApplication(submission, c.readOptions())
		c.checkCalculations(a)
		return nil
	})
	if err == nil && a.Reports == nil {
		err = a.whyEmpty()
	}
	if err != nil {
		a.Reports = []*Report{{File: a.Name, Plan: a.Name, Verdict: Error, Err: err}}
	}
	for _, report := range a.Reports {
		report.Application = a.Name
		c.options.Baseline.follow(report)
		c.options.Baseline.compare(report)
	}
	a.Verdict = a.Governing().Verdict
	return a
}

func (a *ApplicationReport) whyEmpty() error {
	for _, d := range a.Documents {
		if d.Part == ingest.PartUnread {
			return fmt.Errorf("%w, and %s could not be read: %s", ErrNoCalculation, d.Within, d.Why)
		}
	}
	return ErrNoCalculation
}

// Governing gives the first of the reports that have the worst verdict.
func (a *ApplicationReport) Governing() *Report {
	order := []Verdict{Fail, Error, Incomplete, Pass}
	return slices.MinFunc(a.Reports, func(a, b *Report) int {
		return slices.Index(order, a.Verdict) - slices.Index(order, b.Verdict)
	})
}

func (c *Checker) checkCalculations(a *ApplicationReport) {
	var calculations []ingest.Calculation
	var checks []*drawingCheck
	for _, d := range a.Documents {
		// A spreadsheet that cannot be opened may well be a calculation.
		if d.Err != nil && (d.IsCalculation() || !isPDFName(d.Name)) {
			a.Reports = append(a.Reports, &Report{File: d.Name, SHA256: d.SHA256, Plan: ingest.Stem(d.Name),
				Verdict: Error, Err: d.Err})
		}
		for i := 0; d.File != nil && i < d.File.Plans(); i++ {
			report := &Report{File: d.Name, SHA256: d.SHA256, Plan: d.File.PlanName(i), Application: a.Name}
			a.Reports = append(a.Reports, report)
			checks = append(checks, &drawingCheck{Checker: c, report: report, document: d, index: i})
		}
	}
	// So that waivers and baselines follow the application through its revisions, whatever their files are called.
	if len(a.Reports) == 1 {
		a.Reports[0].Plan = a.Name
	}
	checks = slices.DeleteFunc(checks, func(k *drawingCheck) bool {
		plan, err := k.document.File.Plan(k.index)
		if err == nil {
			plan = plan.Clone()
			err = c.supply(k.report, k.document.File, plan, c.options.Settings)
		}
		if err != nil {
			*k.report = *k.report.broken(err)
			return true
		}
		calculations = append(calculations, ingest.Calculation{Document: k.document, Plan: plan})
		return false
	})
	for i, comparison := range a.Compare(calculations) {
		k := checks[i]
		if k.report.Drawing, k.notes = comparison, a.notes(); i > 0 {
			// The first plan carries the notes. No rival revision may pass meanwhile, though.
			k.notes = slices.DeleteFunc(k.notes, func(r Result) bool { return !k.document.Undecided || !r.Status.IsProblem() })
		}
		if err := guard(k.check); err != nil {
			*k.report = *k.report.broken(err)
		}
	}
}

// notes gives the results that are about the application as a whole.
func (a *ApplicationReport) notes() (results []Result) {
	notes := slices.Clone(a.Notes)
	for _, d := range a.Documents {
		if d.Part == ingest.PartUnread && isPDFName(d.Name) {
			notes = append(notes, ingest.Note{Doubt: ingest.Caution, Kind: "unread",
				Text: d.Within + " was not read, and may bear on the bracing: " + d.Why + "."})
		}
	}
	for _, note := range notes {
		results = append(results, Result{Rule: applicationRules + note.Kind, Status: doubtStatus[note.Doubt], note: &note})
	}
	return results
}

// withholdFailures leaves undecided the failures of a calculation that may not be the current one.
func withholdFailures(report *Report) {
	for i := range report.Results {
		if r := &report.Results[i]; r.Status == rules.Fail {
			note := &ingest.Note{Cell: r.Cell(),
				Text: "Not decided, since this may not be the current calculation. " + r.Message()}
			*r = Result{Rule: r.Rule, Path: r.Path, Case: r.Case, Status: rules.Unchecked, note: note}
		}
	}
	report.Repair = nil
}

// follow lets a plan meet its earlier self in the same application, though its file has been renamed.
func (b *Baseline) follow(report *Report) {
	if b == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	key := [2]string{report.File, report.Plan}
	for _, plan := range b.plans {
		if b.byKey[key] == nil && !plan.met && plan.Application == report.Application && plan.Plan == report.Plan {
			b.byKey[key] = plan
		}
	}
}
