// Package engine checks plans against their packs: one plan, or a whole batch concurrently.
package engine

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Options say how plans are read and checked. Only Library is required.
type Options struct {
	Library *rules.Library
	Columns []ingest.Column
	// Supplement supplies values that plans lack; Settings supply or override them in every plan that has the field.
	Supplement *ingest.Supplement
	Settings   []ingest.Setting
	// PlanSettings, if set, gives further settings for one plan.
	PlanSettings func(file, plan string) []ingest.Setting
	// Complete, if set, may add to each plan what its file lacks, after any settings.
	Complete func(*ingest.File, *ingest.Plan) error
	Limits   ingest.Limits
	// Skip names rules to leave out. Advice adds the advisory rules.
	Skip   []string
	Advice bool
	// Fixes searches for a change that clears each failure.
	Fixes    bool
	Waivers  *Waivers
	Baseline *Baseline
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
	return &Checker{options: options}, nil
}

// validateSetting accepts a setting that any standard can read.
func validateSetting(library *rules.Library, setting ingest.Setting) error {
	if ingest.SameName(setting.Field, "standard") {
		return errors.New("a plan's standard cannot be overridden; use --standard for plans that name none")
	}
	if pack, err := library.Pack(""); err == nil && pack.Schema.Validate(setting) == nil {
		return nil
	}
	packs, err := library.Packs()
	if err != nil {
		return err
	}
	var refused error
	for _, pack := range packs {
		if err := pack.Schema.Validate(setting); err == nil {
			return nil
		} else if !errors.Is(err, ingest.ErrNoSuchField) {
			refused = cmp.Or(refused, err)
		}
	}
	return fmt.Errorf("cannot set %q: %w", setting.Field, cmp.Or(refused, errors.New(`no standard has such a field; "bracecheck rules fields" lists them`)))
}

// Read finds the plans in a file's content.
func (c *Checker) Read(name string, data []byte) (*ingest.File, error) {
	o := c.options
	return ingest.Read(name, data, ingest.Options{Standards: o.Library.Schema, Columns: o.Columns, Supplement: o.Supplement, Limits: o.Limits})
}

// Check checks the i-th plan of a file. A plan that cannot be read, or that trips a fault in this program, gets the verdict Error.
func (c *Checker) Check(file *ingest.File, i int) *Report {
	report := &Report{File: file.Name, SHA256: file.SHA256, Plan: file.PlanName(i)}
	if err := guard(func() error { return c.check(report, file, i) }); err != nil {
		report = report.broken(err)
	}
	c.options.Baseline.compare(report)
	return report
}

// guard turns a panic into an error, so that one plan cannot stop a batch.
func guard(work func() error) (err error) {
	defer func() {
		if raised := recover(); raised != nil {
			err = fmt.Errorf("bracecheck itself failed on this plan (%v); please report it", raised)
		}
	}()
	return work()
}

func (c *Checker) check(report *Report, file *ingest.File, i int) (err error) {
	plan, err := file.Plan(i)
	if err != nil {
		return err
	}
	if report.Pack, err = c.options.Library.Pack(plan.Standard); err != nil {
		return err
	}
	settings := c.options.Settings
	if c.options.PlanSettings != nil {
		settings = slices.Concat(settings, c.options.PlanSettings(report.File, report.Plan))
	}
	for _, setting := range settings {
		if err := plan.Apply(setting); err != nil && !errors.Is(err, ingest.ErrNoSuchField) {
			return fmt.Errorf("%s: %w", setting.Source, err)
		}
	}
	if c.options.Complete != nil {
		if err := c.options.Complete(file, plan); err != nil {
			return err
		}
	}
	model := report.Pack.Evaluate(plan, c.options.Jobs)
	c.judge(report, plan, model)
	c.annotate(report, model)
	if c.options.Fixes && report.Verdict == Fail {
		c.suggestFixes(report)
	}
	return nil
}

func (c *Checker) skips(rule *rules.Rule) bool {
	return slices.ContainsFunc(c.options.Skip, rule.Matches)
}

func (c *Checker) rulesOf(pack *rules.Pack) []*rules.Rule {
	return slices.DeleteFunc(slices.Clone(pack.Rules), func(rule *rules.Rule) bool { return c.skips(rule) || rule.Advice && !c.options.Advice })
}

// judge gives a report its results and its verdict.
func (c *Checker) judge(report *Report, plan *ingest.Plan, model *rules.Model) {
	outcomes, assumed := model.Check(c.rulesOf(report.Pack))
	report.plan, report.Root, report.Supplied = plan, model.Root(), plan.Supplied
	report.Results = make([]Result, 0, len(outcomes)+1)
	for _, note := range plan.Notes {
		if status, doubtful := doubtStatus[note.Doubt]; doubtful {
			report.Results = append(report.Results, Result{Rule: inputRules + note.Kind, Status: status, note: &note})
		}
	}
	if len(outcomes) == 0 {
		report.Results = append(report.Results, Result{Rule: inputRules + "nothing-checked", Status: rules.Unchecked, note: &ingest.Note{Text: "No rule applied to anything in this plan."}})
	}
	var path []string
	for i := range outcomes {
		o := &outcomes[i]
		if i == 0 || o.Subject != outcomes[i-1].Subject {
			path = o.Subject.Path()
		}
		report.Results = append(report.Results, Result{Rule: o.Rule.ID, Path: path, Case: o.Case(), Status: o.Status, Outcome: o})
	}
	for _, field := range assumed {
		report.Assumed = append(report.Assumed, field.Label+" is taken as "+field.Assumed+" where it is not given.")
	}
	c.options.Waivers.apply(report)
	report.conclude()
}

// inputRules prefixes the ids of results that come from reading a file, not from a pack.
const inputRules = "input/"

var doubtStatus = map[ingest.Doubt]rules.Status{ingest.Caution: rules.Warn, ingest.Omission: rules.Unchecked}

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
	for _, note := range report.plan.Notes {
		if note.Doubt == ingest.Remark {
			report.Reading = append(report.Reading, note.Text)
		}
	}
	for _, rule := range report.Pack.Rules {
		if c.skips(rule) {
			report.Skipped = append(report.Skipped, rule.ID)
			report.NotChecked = append(report.NotChecked, "The rule "+rule.ID+" ("+rule.Title+"), which was skipped on request.")
		}
	}
}
