package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"bracecheck/engine"
	"bracecheck/ingest"
)

const lastNight = `{"schema": 1, "plans": [
{"file": "wide.csv", "plan": "wide", "verdict": "fail",
 "results": [{"rule": "nzs3604/line-spacing", "path": ["House", "across", "B"], "status": "fail"}]},
{"file": "sound.csv", "plan": "sound", "verdict": "pass",
 "results": [{"rule": "nzs3604/line-spacing", "path": ["House", "across", "B"], "status": "pass"}]},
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
		if got := fmt.Sprintf("%s: %d new, %d fixed, %d unchanged", r.Verdict, r.Comparison.New,
			len(r.Comparison.Fixed), r.Comparison.Unchanged); got != c.want {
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
	for _, text := range []string{"", "[]", "{}", lastNight[:len(lastNight)-1], lastNight[:200],
		`{"schema": 2, "plans": []}`, `{"schema": 1, "plans": [{"file": "a", "sites": []}]}`} {
		if _, err := engine.ReadBaseline("old.json", strings.NewReader(text)); err == nil ||
			!strings.Contains(err.Error(), "old.json") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAFailureThatHasGrownIsWorse(t *testing.T) {
	// Last night the gap was 7 m, against 6 m.
	figured := strings.Replace(lastNight, `"status": "fail"}`, `"status": "fail", "actual": 7, "limit": 6}`, 1)
	for position, worse := range map[string]int{"6.5": 0, "7": 0, "7.2": 1} {
		baseline, err := engine.ReadBaseline("results.json", strings.NewReader(figured))
		if err != nil {
			t.Fatal(err)
		}
		plan := strings.Replace(soundPlan, "B,5,", "B,"+position+",", 1)
		got := check(t, newChecker(t, engine.Options{Baseline: baseline}), "wide.csv", plan).Comparison
		if got.Worse != worse || got.Unchanged != 1-worse || got.New != 0 {
			t.Errorf("at %s m: %+v", position, got)
		}
	}
}

func TestABaselineMayBeSavedAsWindowsSavesText(t *testing.T) {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(lastNight)
	for _, text := range []string{"\uFEFF" + lastNight, wide} {
		if baseline, err := engine.ReadBaseline("old.json", strings.NewReader(text)); err != nil ||
			len(baseline.Vanished()) != 3 {
			t.Errorf("%.10q: %v", text, err)
		}
	}
}

func TestAPlanKeepsItsIdentityWhenArchivesComeAndGo(t *testing.T) {
	input := func(name, root, plan string) ingest.Input {
		return ingest.Input{Name: name, Root: root, Within: "lot.csv",
			Load: func() ([]byte, error) { return []byte(plan), nil }}
	}
	both := []ingest.Input{input("new.zip/lot.csv", "new.zip", soundPlan), input("old.zip/lot.csv", "old.zip", widePlan)}
	alone := []ingest.Input{input("lot.csv", "old.zip", widePlan)}
	for _, c := range []struct {
		file   string
		inputs []ingest.Input
	}{
		{`"file": "lot.csv", "input": "old.zip"`, both},
		{`"file": "lot.csv", "sha256": "` + ingest.Checksum([]byte(widePlan)) + `"`, both},
		{`"file": "old.zip/lot.csv", "input": "old.zip", "path_in_input": "lot.csv"`, alone},
		{`"file": "old.zip/lot.csv"`, alone},
		{`"file": "lot.csv", "input": "monday.zip"`, alone},
	} {
		text := strings.Replace(lastNight, `"file": "wide.csv", "plan": "wide"`, c.file+`, "plan": "lot"`, 1)
		baseline, err := engine.ReadBaseline("results.json", strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		baseline.Align(c.inputs)
		checker := newChecker(t, engine.Options{Baseline: baseline})
		if got := check(t, checker, c.inputs[len(c.inputs)-1].Name, widePlan).Comparison; got.New != 0 || got.Unchanged != 1 {
			t.Errorf("%s: %+v", c.file, got)
		}
		if got := check(t, checker, "new.zip/lot.csv", widePlan).Comparison; got.New != 1 {
			t.Errorf("%s: the other archive's plan has %+v", c.file, got)
		}
	}
}
