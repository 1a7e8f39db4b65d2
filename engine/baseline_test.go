package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bracecheck/engine"
)

const lastNight = `{"schema": 1, "plans": [
{"file": "wide.csv", "plan": "wide", "verdict": "fail", "results": [{"rule": "nzs3604/line-spacing", "path": ["House", "across", "B"], "status": "fail"}]},
{"file": "sound.csv", "plan": "sound", "verdict": "pass", "results": [{"rule": "nzs3604/line-spacing", "path": ["House", "across", "B"], "status": "pass"}]},
{"file": "broken.csv", "plan": "broken", "verdict": "error", "results": []}]}`

func readBaseline(t *testing.T) *engine.Baseline {
	t.Helper()
	baseline, err := engine.ReadBaseline("results.json", strings.NewReader(lastNight))
	if err != nil {
		t.Fatal(err)
	}
	return baseline
}

func TestABaselineTellsNewFromFixedFromUnchanged(t *testing.T) {
	for _, c := range []struct {
		file, plan, want string
		skip             []string
	}{
		{file: "wide.csv", plan: widePlan, want: "fail: 0 new, 0 fixed, 1 unchanged"},
		{file: "wide.csv", plan: soundPlan, want: "pass: 0 new, 1 fixed, 0 unchanged"},
		{file: "wide.csv", plan: widePlan, skip: []string{"line-spacing"}, want: "pass: 0 new, 0 fixed, 0 unchanged"},
		{file: "wide.csv", plan: brokenPlan, want: "error: 1 new, 0 fixed, 0 unchanged"},
		{file: "sound.csv", plan: widePlan, want: "fail: 1 new, 0 fixed, 0 unchanged"},
		{file: "elsewhere/wide.csv", plan: widePlan, want: "fail: 1 new, 0 fixed, 0 unchanged"},
		{file: "broken.csv", plan: brokenPlan, want: "error: 0 new, 0 fixed, 1 unchanged"},
		{file: "broken.csv", plan: widePlan, want: "fail: 1 new, 1 fixed, 0 unchanged"},
	} {
		r := check(t, newChecker(t, engine.Options{Baseline: readBaseline(t), Skip: c.skip}), c.file, c.plan)
		if got := fmt.Sprintf("%s: %d new, %d fixed, %d unchanged", r.Verdict, r.Comparison.New, len(r.Comparison.Fixed), r.Comparison.Unchanged); got != c.want {
			t.Errorf("%s: got %s, want %s", c.file, got, c.want)
		}
	}
}

func TestAFailureHiddenByABlankIsNotFixed(t *testing.T) {
	compared := check(t, newChecker(t, engine.Options{Baseline: readBaseline(t)}), "wide.csv", unplacedPlan).Comparison
	if compared.New == 0 || len(compared.Fixed) > 0 {
		t.Errorf("%+v", compared)
	}
}

func TestABaselineKnowsWhichPlansHaveVanished(t *testing.T) {
	baseline := readBaseline(t)
	check(t, newChecker(t, engine.Options{Baseline: baseline}), "wide.csv", widePlan)
	if got := baseline.Vanished(); !slices.Equal(got, [][2]string{{"sound.csv", "sound"}, {"broken.csv", "broken"}}) {
		t.Errorf("%q", got)
	}
}

func TestOnlyAWholeResultsFileIsABaseline(t *testing.T) {
	for _, text := range []string{"", "[]", "{}", lastNight[:len(lastNight)-1], lastNight[:200], `{"schema": 2, "plans": []}`, `{"schema": 1, "plans": [{"file": "a", "sites": []}]}`} {
		if _, err := engine.ReadBaseline("old.json", strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), "old.json") {
			t.Errorf("%q: %v", text, err)
		}
	}
}
