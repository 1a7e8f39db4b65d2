package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"bracecheck/engine"
	"bracecheck/rules"
)

// soundWith is soundPlan with pairs of replacements made.
func soundWith(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(soundPlan) }

func changesOf(report *engine.Report) (texts []string) {
	for _, change := range report.Repair.Changes {
		texts = append(texts, change.Text)
	}
	return texts
}

// GS1-N gives 70 BU/m for wind and 60 for earthquake, and BL1-H 125 and 105. GSP-H is held to 150 on concrete.
func TestARepairIsTheSmallestOfTheSimplestKind(t *testing.T) {
	checker := newChecker(t, engine.Options{Fixes: true})
	for name, c := range map[string]struct {
		plan string
		want []string
	}{
		// 100 BU at 60 BU/m takes 1.67 m.
		"a short line": {
			soundWith("B1,GS1-N,2.4", "B1,GS1-N,1.2", "Across,300", "Across,200"),
			[]string{"lengthen B1 on line B from 1.2 m to 1.7 m"},
		},
		// The direction lacks 300 − 168 BU, which is 1.89 m, and that serves the line too.
		"a short line in a short direction": {
			soundWith("B1,GS1-N,2.4", "B1,GS1-N,1.2"), []string{"lengthen B1 on line B from 1.2 m to 1.9 m"},
		},
		// GS2-N would do, but it lines both faces.
		"an outside wall with no room": {
			soundWith("5,B1,GS1-N,2.4", "1.2,B1,GS1-N,1.2"), []string{"change B1 on line B from GS1-N to BL1-H"},
		},
		"a gap that dragon ties can span": {widePlan, []string{"fit dragon ties between lines A and B"}},
		"a gap that needs two more lines": {
			soundWith("B,5,", "B,13.5,"),
			[]string{
				"add line Aa at 4.5 m, before line B; a wall is needed there", "add 1.7 m of GS1-N to line Aa",
				"add line Ab at 9 m, before line B; a wall is needed there", "add 1.7 m of GS1-N to line Ab",
			},
		},
		"a stronger lining that needs hold-downs": {
			soundWith("Floor,concrete", "Floor,concrete\nHold downs,no", "5,B1,GS1-N,2.4", "1.2,B1,GS1-N,1.2"),
			[]string{"change B1 on line B from GS1-N to BL1-H", "fit hold-downs to B1 on line B"},
		},
	} {
		report := check(t, checker, "plan.csv", c.plan)
		if report.Repair == nil {
			t.Fatalf("%s: the verdict is %s (%v)", name, report.Verdict, report.Err)
		}
		if got := changesOf(report); !slices.Equal(got, c.want) || report.Repair.Verdict != engine.Pass {
			t.Errorf("%s gives %s:\n got: %q\nwant: %q", name, report.Repair.Verdict, got, c.want)
		}
	}
}

func TestEachFailureHasItsOwnPartOfTheRepair(t *testing.T) {
	plan := soundWith("B1,GS1-N,2.4", "B1,GS1-N,1.2", "Across,300", "Across,200", "N,5,", "N,7,")
	report := check(t, newChecker(t, engine.Options{Fixes: true}), "plan.csv", plan)
	for i := range report.Results {
		result, want := &report.Results[i], "Lengthen B1 on line B from 1.2 m to 1.7 m."
		if result.Rule == "nzs3604/line-spacing" {
			want = "Fit dragon ties between lines M and N."
		}
		if (result.Fix != nil) != (result.Status == rules.Fail) || result.Fix != nil && result.Fix.String() != want {
			t.Errorf("%s is %s, with the fix %v", key(result), result.Status, result.Fix)
		}
	}
	if got := report.Repair.Summary(); got != "2 changes clear every failure, with 0.5 m of GS1-N." {
		t.Error(got)
	}
	first := report.Repair.Changes[0]
	if first.Cell.Ref() != "J4" || first.From != "1.2 m" || first.To != "1.7 m" || first.Where() != "House, across" {
		t.Errorf("%+v", first)
	}
}

func TestWhatCannotBeClearedIsLeftWithItsReason(t *testing.T) {
	plan := soundWith("Across,300", "Across,1600", "N,5,", "N,7,", "Floor,concrete", "Floor,concrete\nStoreys,3")
	report := check(t, newChecker(t, engine.Options{Fixes: true}), "plan.csv", plan)
	reasons := map[string]string{}
	for _, left := range report.Repair.Left {
		reasons[left.Rule] = left.Why
	}
	// Two walls of 5 m can give 2 × 5 × 150 BU at most.
	if why := reasons["nzs3604/total-demand"]; !strings.Contains(why, "only to 1500 BU, against 1600 BU") {
		t.Error(why)
	}
	if why := reasons["nzs3604/scope"]; !strings.Contains(why, "never changes the site") || len(reasons) != 2 {
		t.Error(reasons)
	}
	if report.Repair.Verdict != engine.Fail ||
		!slices.Contains(changesOf(report), "fit dragon ties between lines M and N") {
		t.Errorf("the rest is not repaired: %q", changesOf(report))
	}
	// Each line needs 400 BU. No wall is filled for the sake of a total that cannot be reached.
	for _, q := range report.Repair.Added {
		if q.Amount > 2*400/70 {
			t.Errorf("it adds %s", q)
		}
	}
}

func TestALineThatCannotMeetItsShareStillGetsItsMinimum(t *testing.T) {
	plan := soundWith("Across,300", "Across,4000", "B1,GS1-N,2.4", "B1,GS1-N,1.2")
	report := check(t, newChecker(t, engine.Options{Fixes: true}), "plan.csv", plan)
	for _, left := range report.Repair.Left {
		if left.Rule == "nzs3604/line-minimum" || left.Case != "wind" {
			t.Errorf("it leaves %v", left)
		}
	}
	if got := changesOf(report); !slices.Equal(got, []string{"lengthen B1 on line B from 1.2 m to 1.7 m"}) {
		t.Errorf("%q", got)
	}
}

func TestNewPilesAreSharedBetweenTheOutsideLines(t *testing.T) {
	plan := "Level,subfloor\nDirection,Wind demand,Earthquake demand,Line,Position,Line length,Element,Type,Count\n"
	for direction, demand := range map[string]int{"Across": 1200, "Along": 500} {
		for i, line := range []string{"A", "B", "C"} {
			plan += fmt.Sprintf("%s,500,%d,%s,%d,8,%s1,Anchor pile,2\n", direction, demand, line, 4*i, direction+line)
		}
	}
	// At 120 BU each, 1200 BU takes ten piles.
	want := []string{"increase AcrossA1 on line A from 2 to 4 piles", "increase AcrossC1 on line C from 2 to 4 piles"}
	report := check(t, newChecker(t, engine.Options{Fixes: true}), "plan.csv", plan)
	if got := changesOf(report); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}

func TestAProgramCanStillTryChangesItself(t *testing.T) {
	checker := newChecker(t, engine.Options{})
	file, err := checker.Read("plan.csv", []byte(soundWith("B1,GS1-N,2.4", "B1,GS1-N,1.2", "Across,300", "Across,200")))
	if err != nil {
		t.Fatal(err)
	}
	plan, _ := file.Plan(0)
	pack := checker.Check(file, 0).Pack
	outcomes, _ := pack.Evaluate(plan, 1).Check(pack.Rules)
	failure := &outcomes[slices.IndexFunc(outcomes, func(o rules.Outcome) bool { return o.Status == rules.Fail })]
	for _, change := range failure.Changes() {
		changed, err := change.Apply(plan, change.Options-1)
		if err != nil {
			t.Fatal(err)
		}
		if again := pack.Evaluate(changed, 1).Recheck(failure); len(again) != 1 || again[0].Status != rules.Pass {
			t.Errorf("%q does not clear %s", change.Say(change.Options-1), failure.Message())
		}
	}
	if got := failure.Changes()[0].Say(0); got != "lengthen B1 on line B from 1.2 m to 1.3 m" {
		t.Error(got)
	}
}

func TestARepairDoesNotSettleADoubtfulReading(t *testing.T) {
	checker := newChecker(t, engine.Options{Fixes: true})
	// Under a heading that is not read, walls of 4.8 m would earn half as much; walls of 2.4 m would earn the same.
	for height, want := range map[string]engine.Verdict{"4.8": engine.Incomplete, "2.4": engine.Pass} {
		plan := soundWith(",Height\n", ",Ceiling\n", "N,5,", "N,7,", "2.4,2.4", "2.4,"+height)
		repair := check(t, checker, "plan.csv", plan).Repair
		if repair == nil || repair.Verdict != want || (len(repair.Doubts) > 0) != (want != engine.Pass) {
			t.Errorf("with walls %s m high, the repair is %+v", height, repair)
		}
	}
}

func TestAWaivedFailureIsLeftAsItIs(t *testing.T) {
	list := "plan,rule,path,reason\nplan,line-spacing,House/across/B,Engineered ceiling\n"
	waivers, err := engine.ReadWaivers("waivers.csv", []byte(list), time.Now())
	if err != nil {
		t.Fatal(err)
	}
	checker := newChecker(t, engine.Options{Fixes: true, Waivers: waivers})
	report := check(t, checker, "plan.csv", soundWith("B,5,", "B,7,", "N,5,", "N,7,"))
	want := []string{"fit dragon ties between lines M and N"}
	if got := changesOf(report); !slices.Equal(got, want) || report.Repair.Verdict != engine.Pass {
		t.Errorf("%q gives %s", got, report.Repair.Verdict)
	}
}
