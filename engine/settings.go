package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules"
)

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
	unknown := errors.New(`no standard has such a field; "bracecheck rules fields" lists them`)
	return fmt.Errorf("cannot set %q: %w", setting.Field, cmp.Or(refused, unknown))
}

// supply gives a plan the values that come from outside its file: some settings for all plans, and then its own.
func (c *Checker) supply(report *Report, file *ingest.File, plan *ingest.Plan, settings []ingest.Setting) error {
	if c.options.PlanSettings != nil {
		settings = slices.Concat(settings, c.options.PlanSettings(report.File, report.Plan))
	}
	for _, setting := range settings {
		if err := plan.Apply(setting); err != nil && !errors.Is(err, ingest.ErrNoSuchField) {
			return fmt.Errorf("%s: %w", setting.Source, err)
		}
	}
	if c.options.Complete != nil {
		return c.options.Complete(file, plan)
	}
	return nil
}

// warnOfIdleSettings says so where a setting for all plans changes no result of this one, since whoever sets a harsher
// site and sees a pass will believe that it was checked. The plan is as its file gives it.
func (c *Checker) warnOfIdleSettings(report *Report, file *ingest.File, plan *ingest.Plan) {
	var idle []Result
	for i, setting := range c.options.Settings {
		about := "Setting " + setting.Field + " to " + cmp.Or(setting.Value, "a blank") +
			" changes no result of this plan"
		if report.Pack.Schema.Validate(setting) != nil {
			report.Reading = append(report.Reading, about+", whose standard has no such field.")
			continue
		}
		without := plan.Clone()
		if c.supply(report, file, without, slices.Delete(slices.Clone(c.options.Settings), i, i+1)) != nil {
			continue
		}
		if holds(without, setting) {
			continue
		}
		outcomes := report.Pack.Evaluate(without, c.options.Jobs).Decide(c.rulesOf(report.Pack)).Outcomes
		if sameOutcomes(report.Results, outcomes) {
			idle = append(idle, Result{Rule: inputRules + "idle-setting", Status: rules.Warn,
				note: &ingest.Note{Text: about + "."}})
		}
	}
	if idle != nil {
		report.Results, report.Tightest = append(idle, report.Results...), nil
		report.conclude()
	}
}

// holds reports whether a plan already has a setting's value, and no other, wherever it gives the field.
func holds(plan *ingest.Plan, setting ingest.Setting) bool {
	set := plan.Clone()
	if set.Apply(setting) != nil {
		return false
	}
	supplied, same, other := set.Supplied[len(set.Supplied)-1], false, false
	var visit func(*ingest.Subject)
	visit = func(s *ingest.Subject) {
		for i := range s.Facts {
			if fact := &s.Facts[i]; fact.Field.Label == supplied.Field {
				same, other = same || fact.String() == supplied.Value, other || fact.String() != supplied.Value
			}
		}
		for _, child := range s.Children {
			visit(child)
		}
	}
	visit(plan.Root)
	return same && !other
}

func sameOutcomes(results []Result, outcomes []rules.Outcome) bool {
	results = slices.DeleteFunc(slices.Clone(results), func(r Result) bool { return r.Outcome == nil })
	return slices.EqualFunc(results, outcomes, func(r Result, b rules.Outcome) bool {
		a := r.Outcome
		actual, limit := a.Figures()
		otherActual, otherLimit := b.Figures()
		return a.Rule == b.Rule && a.Status == b.Status && actual == otherActual && limit == otherLimit &&
			(a.Status != rules.Unchecked || a.Lacks() == b.Lacks())
	})
}
