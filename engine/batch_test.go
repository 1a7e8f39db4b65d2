package engine_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/ingest"
)

func input(name string, data []byte) ingest.Input {
	return ingest.Input{Name: name, Load: func() ([]byte, error) { return data, nil }}
}

func runBatch(t *testing.T, options engine.Options, inputs []ingest.Input,
	render func(*engine.Report) string) (plans []string) {
	t.Helper()
	err := engine.Run(t.Context(), newChecker(t, options), inputs, engine.Handler[string]{
		Open: func(int, *ingest.File) (func(int, *engine.Report) string, func([]string)) {
			return func(_ int, report *engine.Report) string { return render(report) }, nil
		},
		Emit: func(some []string) error { plans = append(plans, some...); return nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	return plans
}

func TestResultsDoNotDependOnTheJobs(t *testing.T) {
	// The terrace is large enough for its own walls to be shared out.
	inputs := []ingest.Input{input("terrace.csv", fixtures.Terrace(1, 1600).CSV()),
		input("library.csv", fixtures.Library(20, 6).CSV())}
	for seed := range uint64(6) {
		inputs = append(inputs, input(fmt.Sprint(seed, ".csv"), fixtures.House(seed).CSV()))
	}
	inFull := func(report *engine.Report) string {
		var text strings.Builder
		fmt.Fprintln(&text, report.File, report.Plan, report.Verdict, report.Assumed)
		for i := range report.Results {
			fmt.Fprintln(&text, key(&report.Results[i]), report.Results[i].Status, report.Results[i].Message())
		}
		return text.String()
	}
	alone := runBatch(t, engine.Options{Jobs: 1}, inputs, inFull)
	if len(alone) != 13 {
		t.Fatalf("%d plans were checked", len(alone))
	}
	if diff := cmp.Diff(alone, runBatch(t, engine.Options{Jobs: 7}, inputs, inFull)); diff != "" {
		t.Error(diff)
	}
}

func TestAFaultOnOnePlanIsThatPlansError(t *testing.T) {
	inputs := []ingest.Input{
		{Name: "unreadable.csv", Load: func() ([]byte, error) { return nil, errors.New("permission denied") }},
		{Name: "loading.csv", Load: func() ([]byte, error) { panic("while loading") }},
		input("checking.csv", []byte(soundPlan)),
		input("rendering.csv", []byte(soundPlan)),
		input("sound.csv", []byte(soundPlan)),
	}
	options := engine.Options{PlanSettings: func(_, plan string) []ingest.Setting {
		if plan == "checking" {
			panic("while checking")
		}
		return nil
	}}
	got := runBatch(t, options, inputs, func(report *engine.Report) string {
		if report.Plan == "rendering" && report.Err == nil {
			panic("while rendering")
		}
		return fmt.Sprint(report.Plan, " ", report.Verdict, " ", report.Err)
	})
	want := []string{"unreadable error permission denied"}
	for _, stage := range []string{"loading", "checking", "rendering"} {
		want = append(want, stage+" error bracecheck itself failed on this plan (while "+stage+"); please report it")
	}
	if diff := cmp.Diff(append(want, "sound pass <nil>"), got); diff != "" {
		t.Error(diff)
	}
}

func TestACancelledBatchSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var inputs []ingest.Input
	for range 200 {
		inputs = append(inputs, input("plan.csv", []byte(soundPlan)))
	}
	emitted := 0
	err := engine.Run(ctx, newChecker(t, engine.Options{}), inputs, engine.Handler[engine.Verdict]{
		Open: func(int, *ingest.File) (func(int, *engine.Report) engine.Verdict, func([]engine.Verdict)) {
			return func(_ int, report *engine.Report) engine.Verdict { return report.Verdict }, nil
		},
		Emit: func([]engine.Verdict) error { emitted++; cancel(); return nil },
	})
	if !errors.Is(err, context.Canceled) || emitted != 1 {
		t.Errorf("%v, after %d plans", err, emitted)
	}
}
