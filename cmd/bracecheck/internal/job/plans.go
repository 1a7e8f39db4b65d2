package job

import (
	"context"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
)

// Checked is a plan's report, and a way to ask what it would be if the plan were different.
type Checked struct {
	Report *engine.Report
	// With checks the plan again after an edit. It is nil for a file that could not be read.
	With func(edit func(*ingest.Plan)) *engine.Report
}

// Plans checks every plan and keeps them all, for a caller that needs them together. It writes no reports.
func (j *Job) Plans(ctx context.Context) (plans []Checked, err error) {
	quiet := *j
	quiet.Out, quiet.Options.Fixes = "", false
	if quiet.Options.ReadApplication == nil && j.Applications {
		new(Cache).Serve(&quiet.Options, "")
	}
	b, err := quiet.begin(ctx, folder.Compare, nil)
	if err != nil {
		return nil, err
	}
	if j.Applications {
		return b.plansOfApplications(ctx)
	}
	open := func(_ int, file *ingest.File) renderer[Checked] {
		return func(n int, report *engine.Report) Checked {
			if file == nil {
				return Checked{Report: report}
			}
			return Checked{report, func(edit func(*ingest.Plan)) *engine.Report { return b.editing(edit).Check(file, n) }}
		}
	}
	err = gather(ctx, b, open, func(plan Checked) error {
		plans = append(plans, plan)
		return nil
	})
	return plans, err
}

func (b *batch) plansOfApplications(ctx context.Context) (plans []Checked, err error) {
	keep := func(i int, application *engine.ApplicationReport) (kept []Checked) {
		for n, report := range application.Reports {
			kept = append(kept, Checked{report, func(edit func(*ingest.Plan)) *engine.Report {
				again := b.editing(edit).CheckApplication(b.submissions[i]).Reports
				return again[min(n, len(again)-1)]
			}})
		}
		return kept
	}
	err = engine.RunApplications(ctx, b.checker, b.submissions, keep, func(kept []Checked) error {
		plans = append(plans, kept...)
		return nil
	})
	return plans, err
}

// editing gives a checker that edits each plan once it has its answers.
func (b *batch) editing(edit func(*ingest.Plan)) *engine.Checker {
	options := b.Options
	options.Complete = func(file *ingest.File, plan *ingest.Plan) (err error) {
		if b.answers != nil {
			err = b.answers.Complete(file, plan)
		}
		edit(plan)
		return err
	}
	checker, _ := engine.New(options) // the batch's own checker has the same options
	return checker
}
