package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/engine"
)

// outline gives each finding as its points: the result that leads, and how many are folded beneath it.
func outline(report *engine.Report) (findings []string) {
	for _, finding := range report.Findings() {
		var points []string
		for _, point := range finding.Points {
			points = append(points, fmt.Sprintf("%s +%d", strings.TrimPrefix(key(point.Result), "nzs3604/"), len(point.Folded)))
		}
		findings = append(findings, strings.Join(points, "; "))
	}
	return findings
}

func TestResultsThatOneActionAnswersAreOneFinding(t *testing.T) {
	checker := newChecker(t, engine.Options{Skip: []string{"demand-stated"}})
	for name, c := range map[string]struct{ slips, want []string }{
		"a sound plan": {nil, nil},
		// Line B has 84 and 72 BU, against 100 BU for any line and 120 BU for 8 m of wall. So its direction has 252 BU
		// for wind, against 300.
		"a short line": {[]string{"B,5,5,B1,GS1-N,2.4", "B,5,8,B1,GS1-N,1.2"},
			[]string{"total-demand House/across wind +0", "line-external House/across/B earthquake +3"}},
		// 72 of 100 BU is a worse miss than 7 m for 6.
		"a line with two faults": {[]string{"300,200,A", "200,200,A", "B,5,5,B1,GS1-N,2.4", "B,7,4,B1,GS1-N,1.2"},
			[]string{"line-minimum House/across/B earthquake +1; line-spacing House/across/B +0"}},
		"one value missing in two places": {[]string{"B,5,", "B,,", "N,5,", "N,,"},
			[]string{"line-spacing House/across/B +1"}},
		"two values missing": {[]string{"B,5,", "B,,", "Along,300", "Along,"},
			[]string{"line-spacing House/across/B +0", "total-demand House/along wind +2"}},
		"one warning of two kinds": {
			[]string{"Height\n", "Height,Wind rating,Earthquake rating\n", "B1,GS1-N,2.4,2.4", "B1,Strap,2.4,2.4,70,60",
				"GS1-N,2.4,2.4", "Ply,2.4,2.4,70,60"},
			[]string{"unlisted-type House/across/A/A1 +2; unlisted-type House/across/B/B1 +0"}},
	} {
		report := check(t, checker, "plan.csv", strings.NewReplacer(c.slips...).Replace(soundPlan))
		if diff := cmp.Diff(c.want, outline(report)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestANewFailureIsNotFoldedBeneathAnOldOne(t *testing.T) {
	short := strings.NewReplacer("300,200,A", "200,200,A", "B1,GS1-N,2.4", "B1,GS1-N,1.3").Replace(soundPlan)
	report := check(t, newChecker(t, engine.Options{Skip: []string{"demand-stated"}}), "plan.csv", short)
	report.Findings()[0].Points[0].Folded[0].New = true
	want := []string{"line-minimum House/across/B earthquake +0; line-minimum House/across/B wind +0"}
	if diff := cmp.Diff(want, outline(report)); diff != "" {
		t.Error(diff)
	}
}
