// Package engine checks plans against their packs: one plan, or a whole batch concurrently.
package engine

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Options say how plans are read and checked. Only Library is required.
type Options struct {
	Library *rules.Library
	Columns []ingest.Column
	// Layouts are applied to the files that they fit.
	Layouts []*ingest.SavedLayout
	// Supplement supplies values that plans lack; Settings supply or override them in every plan that has the field.
	Supplement *ingest.Supplement
	Settings   []ingest.Setting
	// PlanSettings, if set, gives further settings for one plan.
	PlanSettings func(file, plan string) []ingest.Setting
	// Complete, if set, may add to each plan what its file lacks, after any settings.
	Complete func(*ingest.File, *ingest.Plan) error
	// Read and ReadApplication, if set, stand in for those of ingest, as for a program that keeps what it has read.
	ReadApplication func(ingest.Submission, ingest.Options) *ingest.Application
	Read            func(name string, data []byte, options ingest.Options) (*ingest.File, error)
	Limits          ingest.Limits
	// Skip names rules to leave out. Advice adds the advisory rules.
	Skip   []string
	Advice bool
	// Fixes searches for a change that clears each failure.
	Fixes bool
	// Withdrawn products are replaced in the repair of every plan that holds one, even if it passes.
	// Design has a repair brace the walls that are listed with a length and no product. Both need Fixes.
	Withdrawn []rules.Withdrawal
	Design    bool
	Waivers   *Waivers
	Baseline  *Baseline
	// Jobs is the number of plans checked at once; by default, the number of processors. No result depends on it.
	Jobs int
}

// Checker checks plans. It is safe for concurrent use.
type Checker struct {
	options Options
}

// New validates the options, so that a slip in them stops a run before it starts.
func New(options Options) (*Checker, error) {
	if options.Library == nil {
		return nil, errors.New("a library of packs is needed")
	}
	if options.Jobs < 0 {
		return nil, errors.New("the number of jobs must be at least 1")
	}
	options.Jobs = cmp.Or(options.Jobs, runtime.GOMAXPROCS(0))
	if options.ReadApplication == nil {
		options.ReadApplication = ingest.ReadApplication
	}
	if options.Read == nil {
		options.Read = ingest.Read
	}
	for _, name := range options.Skip {
		if _, err := options.Library.Rule(name); err != nil {
			return nil, fmt.Errorf("cannot skip: %w", err)
		}
	}
	for _, setting := range options.Settings {
		if err := validateSetting(options.Library, setting); err != nil {
			return nil, err
		}
	}
	if err := validateWithdrawals(options.Library, options.Withdrawn); err != nil {
		return nil, err
	}
	c := &Checker{options: options}
	if options.Baseline != nil {
		options.Baseline.checker = c
	}
	return c, nil
}

// Read finds the plans in a file's content.
func (c *Checker) Read(name string, data []byte) (*ingest.File, error) {
	return c.options.Read(name, data, c.readOptions())
}

func (c *Checker) readOptions() ingest.Options {
	o := c.options
	return ingest.Options{Standards: o.Library.Schema, Columns: o.Columns, Layouts: o.Layouts,
		Supplement: o.Supplement, Limits: o.Limits}
}

// Check checks the i-th plan of a file. A plan that cannot be read, or that trips a fault in this program, gets the
// verdict Error.
func (c *Checker) Check(file *ingest.File, i int) *Report {
	report := &Report{File: file.Name, SHA256: file.SHA256, Plan: file.PlanName(i)}
	if err := guard(func() error { return c.check(report, file, i) }); err != nil {
		report = report.broken(err)
	}
	c.options.Baseline.compare(report)
	return report
}

// ErrOwnFault is wrapped by the error of a plan that tripped a fault in this program.
var ErrOwnFault = errors.New("bracecheck itself failed on this plan")

// guard turns a panic into an error, so that one plan cannot stop a batch.
func guard(work func() error) (err error) {
	defer func() {
		if raised := recover(); raised != nil {
			err = fmt.Errorf("%w (%v); please report it", ErrOwnFault, raised)
		}
	}()
	return work()
}

func (c *Checker) check(report *Report, file *ingest.File, i int) (err error) {
	plan, err := file.Plan(i)
	if err != nil {
		return err
	}
	report.Job = plan.Job
	if report.Pack, err = c.options.Library.Pack(plan.Standard); err != nil {
		return err
	}
	asGiven := plan
	if len(c.options.Settings) > 0 {
		plan = plan.Clone()
	}
	if err := c.supply(report, file, plan, c.options.Settings); err != nil {
		return err
	}
	model := report.Pack.Evaluate(plan, c.options.Jobs)
	c.judge(report, plan, model)
	c.weighReading(report)
	c.annotate(report, model)
	c.warnOfIdleSettings(report, file, asGiven)
	if c.options.Fixes && (c.prepare(report) || report.Verdict == Fail) {
		c.repair(report)
	}
	return nil
}
