package engine

import (
	"errors"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Envelope is how one plan fares on every site that its pack describes.
type Envelope struct {
	// Sites has one entry for each combination of the axes' values, the last axis changing fastest.
	Sites []Site
	// SetAside lists the labels of the fields that the plan gives for its own site, which were not used.
	SetAside []string
	// Needs lists the labels of the fields without which no site can be judged, and Lacks says the same in a sentence.
	Needs []string
	Lacks string
}

// Site is a plan's verdict on one site.
type Site struct {
	// Values has one value for each axis.
	Values  []ingest.Fact
	Verdict Verdict
	// Rule governs the verdict, and Message is its result in words.
	Rule, Message string
	Margin        *float64
}

// Envelope checks a plan again on each site. Each verdict is what Check gives for the plan with that site's values put in and its own taken out.
func (c *Checker) Envelope(report *Report) (*Envelope, error) {
	if report.Err != nil {
		return nil, report.Err
	}
	declared := report.Pack.Envelope
	if declared == nil {
		return nil, errors.New("the " + report.Pack.ID + " pack describes no range of sites")
	}
	envelope, plan := &Envelope{}, report.plan.Clone()
	for _, field := range declared.SetsAside {
		if gives(plan.Root, field.ID) {
			envelope.SetAside = append(envelope.SetAside, field.Label)
		}
		if err := plan.Apply(ingest.Setting{Field: field.ID}); err != nil {
			return nil, err
		}
	}
	bare, model := plan, report.Pack.Evaluate(plan, c.options.Jobs)
	for _, values := range combinations(declared.Axes) {
		plan := bare.Clone()
		for _, fact := range values {
			if err := plan.Apply(ingest.Setting{Field: fact.Field.ID, Value: fact.Text}); err != nil {
				return nil, err
			}
		}
		onSite := &Report{File: report.File, Plan: report.Plan, Pack: report.Pack}
		model.Revise(plan)
		c.judge(onSite, plan, model)
		site := Site{Values: values, Verdict: onSite.Verdict}
		if onSite.Governing != nil {
			site.Rule, site.Message = onSite.Governing.Rule, onSite.Governing.Message()
		}
		if margin, measured := onSite.Tightest.Margin(); measured {
			site.Margin = &margin
		}
		if envelope.Sites == nil {
			envelope.findNeeds(onSite, declared)
		}
		envelope.Sites = append(envelope.Sites, site)
	}
	return envelope, nil
}

func gives(subject *ingest.Subject, field string) bool {
	return subject.Fact(field) != nil || slices.ContainsFunc(subject.Children, func(child *ingest.Subject) bool { return gives(child, field) })
}

func combinations(axes []rules.Axis) [][]ingest.Fact {
	if len(axes) == 0 {
		return [][]ingest.Fact{nil}
	}
	var all [][]ingest.Fact
	for _, value := range axes[0].Values {
		for _, rest := range combinations(axes[1:]) {
			all = append(all, append([]ingest.Fact{value}, rest...))
		}
	}
	return all
}

// findNeeds asks for the fields that the sites' demand needs, and never for those that an envelope sets aside.
func (e *Envelope) findNeeds(report *Report, declared *rules.Envelope) {
	for _, result := range report.Results {
		if result.Status != rules.Unchecked || result.Outcome == nil || !slices.Contains(declared.Rules, result.Outcome.Rule) {
			continue
		}
		for _, need := range result.Outcome.Needs() {
			if !slices.Contains(declared.SetsAside, need.Field) && !slices.Contains(e.Needs, need.Label()) {
				e.Needs = append(e.Needs, need.Label())
			}
		}
	}
	if len(e.Needs) > 0 {
		e.Lacks = "To work out the demand on other sites, the plan must give: " + strings.Join(e.Needs, ", ") + "."
	}
}
