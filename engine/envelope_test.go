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
			if site.Verdict != direct.Verdict || site.Rule != direct.Governing.Rule ||
				site.Message != direct.Governing.Message() {
				t.Errorf("house %d on %s: the envelope says %s (%s), and a check says %s (%s)",
					seed, rows[1], site.Verdict, site.Message, direct.Verdict, direct.Governing.Message())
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
	if !slices.Contains(envelope.Needs, "Floor area") || slices.Contains(envelope.Needs, "Wind demand") ||
		!slices.Contains(envelope.SetAside, "Wind demand") {
		t.Errorf("it needs %q, and sets aside %q", envelope.Needs, envelope.SetAside)
	}
}

const bungalow = `Standard,as1684
Wind class,N3
Level,single
Direction,Maximum spacing,Face,Face type,Area
1,6,Front,flat,9
2,6,Side,flat,9

Direction,Line,Position,Element,Type,Length,Height
1,A,0,A1,g,2.4,2.4
,B,5,B1,g,2.4,2.4
2,M,0,M1,g,2.4,2.4
,N,5,N1,g,2.4,2.4
`

func TestAnEnvelopeSaysWhatTheNextStepWouldTake(t *testing.T) {
	checker := newChecker(t, engine.Options{})
	envelope, err := checker.Envelope(check(t, checker, "plan.csv", bungalow))
	if err != nil {
		t.Fatal(err)
	}
	// Table 8.1 gives 2.1 kPa in N4, so each direction needs 9 × 2.1 ÷ 3.4 = 5.56 m of type g, and has 4.8 m.
	if next := envelope.Next; next == nil || next.Values[0].Text != "N4" || next.Repair.Metres() != 2*0.8 {
		t.Fatalf("the next site is %+v", next)
	}
	// The stated spacing is for N3, so N4 cannot pass on it.
	if got := envelope.Next.Repair.Verdict; got != engine.Incomplete || envelope.Sites[2].Verdict != engine.Pass {
		t.Errorf("N3 is %s, and N4 once repaired is %s", envelope.Sites[2].Verdict, got)
	}
	if !slices.Equal(envelope.SetAside, []string{"Maximum spacing (above N3)"}) {
		t.Errorf("it sets aside %q", envelope.SetAside)
	}
}

func TestAnAssessmentIsTriedInEachZoneAndSoil(t *testing.T) {
	const villa = "Standard,c9\nEarthquake zone,%s\nSoil class,%s\nLevel,single\nStoreys,1\nFoundation,slab\n" +
		"Roof pitch,25\nRoof weight,light\nCladding,light\nFloor area,100\n" +
		"Direction,Line,Position,Type,Length,Height\n" +
		"Across,A,0,lath 1,5,2.4\n,B,6,lath 1,5,2.4\nAlong,M,0,lath 1,5,2.4\n,N,6,lath 1,5,2.4\n"
	checker, verdicts := newChecker(t, engine.Options{}), map[engine.Verdict]int{}
	envelope, err := checker.Envelope(check(t, checker, "plan.csv", fmt.Sprintf(villa, "2", "C")))
	if err != nil {
		t.Fatal(err)
	}
	for _, site := range envelope.Sites {
		direct := check(t, checker, "plan.csv", fmt.Sprintf(villa, site.Values[0].Text, site.Values[1].Text))
		if verdicts[site.Verdict]++; site.Verdict != direct.Verdict || site.Message != direct.Governing.Message() {
			t.Errorf("the envelope says %q, and a check says %q", site.Message, direct.Governing.Message())
		}
	}
	if verdicts[engine.Pass] == 0 || verdicts[engine.Fail] == 0 || envelope.Next.Values[0].Text != "3" {
		t.Errorf("the verdicts are %v, and the next site is %v", verdicts, envelope.Next.Values)
	}
}
