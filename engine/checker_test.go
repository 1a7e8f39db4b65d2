package engine_test

import (
	"slices"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

func TestVerdicts(t *testing.T) {
	checker := newChecker(t, engine.Options{})
	for _, c := range []struct {
		plan string
		want engine.Verdict
	}{
		{soundPlan, engine.Pass},
		{widePlan, engine.Fail},
		{unplacedPlan, engine.Incomplete},
		{strings.Replace(unplacedPlan, "N,5,", "N,7,", 1), engine.Fail},
		{brokenPlan, engine.Error},
	} {
		if got := check(t, checker, "plan.csv", c.plan).Verdict; got != c.want {
			t.Errorf("got %s, want %s for\n%s", got, c.want, c.plan)
		}
	}
}

func TestAnIncompletePlanNamesItsFieldAndHasNoMargin(t *testing.T) {
	report := check(t, newChecker(t, engine.Options{}), "plan.csv", unplacedPlan)
	needs := report.Needs()
	if len(needs) != 1 || needs[0].Label() != "Greatest spacing" || needs[0].Subject.Name() != "across" {
		t.Errorf("needs: %v", needs)
	}
	if at := report.Governing.Cell().Ref(); at != "F4" || report.Tightest != nil {
		t.Errorf("the blank is at %s; the tightest result is %v", at, report.Tightest)
	}
}

func TestAnErrorNamesItsCell(t *testing.T) {
	if report := check(t, newChecker(t, engine.Options{}), "plan.csv", brokenPlan); report.ErrorCell().Ref() != "B1" {
		t.Errorf("%v is at %s", report.Err, report.ErrorCell())
	}
}

func TestASkippedRuleIsListed(t *testing.T) {
	report := check(t, newChecker(t, engine.Options{Skip: []string{"line-spacing"}}), "plan.csv", widePlan)
	if report.Verdict != engine.Pass || !slices.Equal(report.Skipped, []string{"nzs3604/line-spacing"}) ||
		!strings.Contains(strings.Join(report.NotChecked, ""), "line-spacing") {
		t.Errorf("%s, skipping %q and saying %q", report.Verdict, report.Skipped, report.NotChecked)
	}
}

func TestAPlanWithEveryRuleSkippedDoesNotPass(t *testing.T) {
	var options engine.Options
	for _, rule := range check(t, newChecker(t, options), "plan.csv", soundPlan).Pack.Rules {
		options.Skip = append(options.Skip, rule.ID)
	}
	if got := having(check(t, newChecker(t, options), "plan.csv", soundPlan), rules.Unchecked); !slices.Equal(got,
		[]string{"input/nothing-checked"}) {
		t.Errorf("unchecked: %q", got)
	}
}

func TestSlipsInOptionsAreRefused(t *testing.T) {
	packs, err := library()
	if err != nil {
		t.Fatal(err)
	}
	for want, options := range map[string]engine.Options{
		"cannot skip":       {Skip: []string{"line-spaceing"}},
		"no standard has":   {Settings: []ingest.Setting{{Field: "Colour", Value: "red"}}},
		"breezy":            {Settings: []ingest.Setting{{Field: "Wind zone", Value: "breezy"}}},
		"use --standard":    {Settings: []ingest.Setting{{Field: "Standard", Value: "c9"}}},
		"the number of job": {Jobs: -1},
	} {
		options.Library = packs
		if _, err := engine.New(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
