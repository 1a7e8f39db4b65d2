// Package checktest checks plans for the tests of other packages.
package checktest

import (
	"math"
	"os"
	"strings"
	"sync"
	"testing"

	"bracecheck/engine"
	"bracecheck/rules"
)

// Library gives the built-in packs, which are compiled once for all tests.
var Library = sync.OnceValues(func() (*rules.Library, error) { return rules.Load(rules.Options{}) })

// A Failer is a *testing.T, or rapid's stand-in for one.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// NewChecker uses the built-in packs, unless the options name others.
func NewChecker(t Failer, options engine.Options) *engine.Checker {
	t.Helper()
	var err error
	if options.Library == nil {
		if options.Library, err = Library(); err != nil {
			t.Fatalf("%v", err)
		}
	}
	checker, err := engine.New(options)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return checker
}

// With checks the first plan of a file, which must be readable.
func With(t Failer, options engine.Options, name string, data []byte) *engine.Report {
	t.Helper()
	checker := NewChecker(t, options)
	file, err := checker.Read(name, data)
	if err != nil {
		t.Fatalf("%v", err)
	}
	report := checker.Check(file, 0)
	if report.Err != nil {
		t.Fatalf("%v", report.Err)
	}
	return report
}

// Text checks a plan given as CSV.
func Text(t Failer, text string) *engine.Report {
	t.Helper()
	return With(t, engine.Options{}, "plan.csv", []byte(text))
}

// File checks a plan on disk.
func File(t Failer, name string) *engine.Report {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return With(t, engine.Options{}, name, data)
}

// Result finds one result by rule id, path (names joined by "/") and case.
func Result(t Failer, report *engine.Report, rule, path, kase string) *engine.Result {
	t.Helper()
	for i := range report.Results {
		if r := &report.Results[i]; r.Rule == rule && strings.Join(r.Path, "/") == path && r.Case == kase {
			return r
		}
	}
	t.Fatalf("no result for %s on %q (%s)", rule, path, kase)
	return nil
}

// Actual gives the figure that a result achieves.
func Actual(t Failer, r *engine.Result) float64 {
	t.Helper()
	value, ok := r.Outcome.Actual()
	if !ok {
		t.Fatalf("no actual figure: %s", r.Message())
	}
	return value
}

// Limit gives the figure that a result requires.
func Limit(t Failer, r *engine.Result) float64 {
	t.Helper()
	value, ok := r.Outcome.Limit()
	if !ok {
		t.Fatalf("no limit: %s", r.Message())
	}
	return value
}

// Near expects a figure to be within some distance of another.
func Near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if math.Abs(got-want) > within {
		t.Errorf("%s = %v, want %v within %v", what, got, want, within)
	}
}
