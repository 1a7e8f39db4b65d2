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
	// Next is the plan's own site, a step further along the first axis, which is its one value.
	// It is nil where the plan does not say where it stands, or stands at the end.
	Next *Site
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
	// Repair is what the plan would need here. It is set for Next, and for the first failure along the first axis.
	Repair *Repair
}

// Envelope checks a plan again on each site. Each verdict is what Check gives for the plan with that site's values
// put in and its own taken out.
func (c *Checker) Envelope(report *Report) (*Envelope, error) {
	if report.Err != nil {
		return nil, report.Err
	}
	declared := report.Pack.Envelope
	if declared == nil {
		return nil, errors.New("the " + report.Pack.ID + " pack describes no range of sites")
	}
	envelope, steps := &Envelope{}, declared.Axes[0].Values
	tour := &tour{Checker: c, report: report, bare: report.plan.Clone(), own: ownStep(report, declared)}
	for _, field := range declared.SetsAside {
		if gives(tour.bare.Root, field.ID) {
			envelope.SetAside = append(envelope.SetAside, field.Label)
		}
		if err := tour.bare.Apply(ingest.Setting{Field: field.ID}); err != nil {
			return nil, err
		}
	}
	for _, field := range declared.HoldUpToOwn {
		if label := field.Label; gives(tour.bare.Root, field.ID) && tour.own < len(steps)-1 {
			if tour.own >= 0 {
				label += " (above " + steps[tour.own].String() + ")"
			}
			envelope.SetAside = append(envelope.SetAside, label)
		}
	}
	others := combinations(declared.Axes[1:])
	failed := make([]bool, len(others))
	for step := range steps {
		for i, rest := range others {
			onSite, err := tour.visit(step, rest, !failed[i])
			if err != nil {
				return nil, err
			}
			if envelope.Sites == nil {
				envelope.findNeeds(onSite, declared)
			}
			failed[i] = failed[i] || onSite.Verdict == Fail
			envelope.Sites = append(envelope.Sites, siteOf(onSite, slices.Concat(steps[step:step+1], rest)))
		}
	}
	if next := tour.own + 1; next > 0 && next < len(steps) && envelope.Lacks == "" {
		onSite, err := tour.visit(next, nil, true)
		if err != nil {
			return nil, err
		}
		envelope.Next = new(siteOf(onSite, []ingest.Fact{steps[next]}))
	}
	return envelope, nil
}

// A tour takes one plan from site to site.
type tour struct {
	*Checker
	report *Report
	// bare is the plan without what belongs to its own site. own is where that lies on the first axis, or -1.
	bare  *ingest.Plan
	own   int
	model *rules.Model
}

func ownStep(report *Report, declared *rules.Envelope) int {
	axis, own := declared.Axes[0], rules.Figure{}
	if declared.Own != nil {
		own = declared.Own.Of(report.Root)
	} else if fact := report.plan.Root.Fact(axis.Field.ID); fact != nil {
		own = rules.Figure{Text: fact.Text, Number: fact.Number, IsNumber: fact.Field.Type == ingest.Number}
	}
	return slices.IndexFunc(axis.Values, func(value ingest.Fact) bool {
		return value.Text == own.Text || own.IsNumber && value.Number == own.Number
	})
}

// visit judges the plan at a step of the first axis, with some values of the others.
// The report holds until the next visit.
func (t *tour) visit(step int, others []ingest.Fact, repair bool) (*Report, error) {
	pack, plan := t.report.Pack, t.bare.Clone()
	var settings []ingest.Setting
	for _, fact := range slices.Concat(pack.Envelope.Axes[0].Values[step:step+1], others) {
		settings = append(settings, ingest.Setting{Field: fact.Field.ID, Value: fact.Text})
	}
	for _, field := range pack.Envelope.HoldUpToOwn {
		if step > t.own {
			settings = append(settings, ingest.Setting{Field: field.ID})
		}
	}
	for _, setting := range settings {
		if err := plan.Apply(setting); err != nil {
			return nil, err
		}
	}
	if t.model == nil {
		t.model = pack.Evaluate(plan, t.options.Jobs)
	} else {
		t.model.Revise(plan)
	}
	onSite := t.judgeChanged(t.report, plan, t.model)
	if repair && onSite.Verdict == Fail {
		t.suggestFixes(onSite)
	}
	return onSite, nil
}

func siteOf(report *Report, values []ingest.Fact) Site {
	site := Site{Values: values, Verdict: report.Verdict, Repair: report.Repair}
	if report.Governing != nil {
		site.Rule, site.Message = report.Governing.Rule, report.Governing.Message()
	}
	if margin, measured := report.Tightest.Margin(); measured {
		site.Margin = &margin
	}
	return site
}

func gives(subject *ingest.Subject, field string) bool {
	return subject.Fact(field) != nil ||
		slices.ContainsFunc(subject.Children, func(child *ingest.Subject) bool { return gives(child, field) })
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
		o := result.Outcome
		if result.Status != rules.Unchecked || o == nil || !slices.Contains(declared.Rules, o.Rule) {
			continue
		}
		for _, need := range o.Needs() {
			if !slices.Contains(declared.SetsAside, need.Field) && !slices.Contains(e.Needs, need.Label()) {
				e.Needs = append(e.Needs, need.Label())
			}
		}
	}
	if len(e.Needs) > 0 {
		e.Lacks = "To work out the demand on other sites, the plan must give: " + strings.Join(e.Needs, ", ") + "."
	}
}
