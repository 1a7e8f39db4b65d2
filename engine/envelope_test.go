package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/fixtures"
)

func TestEveryEnvelopeCellEqualsACheckOnThatSite(t *testing.T) {
	checker, verdicts := newChecker(t, engine.Options{}), map[engine.Verdict]int{}
	for seed := range uint64(4) {
		// A generated house gives its site on its second row.
		rows := strings.Split(string(fixtures.House(seed).CSV()), "\n")
		envelope, err := checker.Envelope(check(t, checker, "house.csv", strings.Join(rows, "\n")))
		if err != nil || len(envelope.Sites) != 5*4*3 {
			t.Fatalf("%v, with %d sites", err, len(envelope.Sites))
		}
		for _, site := range envelope.Sites {
			rows[1] = fmt.Sprintf("%s,%s,%s,7.4", site.Values[0].Text, site.Values[1].Text, site.Values[2].Text)
			direct := check(t, checker, "house.csv", strings.Join(rows, "\n"))
			if site.Verdict != direct.Verdict || site.Rule != direct.Governing.Rule || site.Message != direct.Governing.Message() {
				t.Errorf("house %d on %s: the envelope says %s (%s), and a check says %s (%s)", seed, rows[1], site.Verdict, site.Message, direct.Verdict, direct.Governing.Message())
			}
			verdicts[site.Verdict]++
		}
	}
	if verdicts[engine.Pass] == 0 || verdicts[engine.Fail] == 0 {
		t.Errorf("the houses tell little: %v", verdicts)
	}
}

func TestAStatedDemandIsNotCarriedToOtherSites(t *testing.T) {
	checker := newChecker(t, engine.Options{})
	envelope, err := checker.Envelope(check(t, checker, "plan.csv", soundPlan))
	if err != nil {
		t.Fatal(err)
	}
	if slices.ContainsFunc(envelope.Sites, func(site engine.Site) bool { return site.Verdict != engine.Incomplete }) {
		t.Error("some site has a verdict")
	}
	if !slices.Contains(envelope.Needs, "Floor area") || slices.Contains(envelope.Needs, "Wind demand") || !slices.Contains(envelope.SetAside, "Wind demand") {
		t.Errorf("it needs %q, and sets aside %q", envelope.Needs, envelope.SetAside)
	}
}
