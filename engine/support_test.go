package engine_test

import (
	"strings"
	"sync"
	"testing"

	"bracecheck/engine"
	"bracecheck/rules"
)

var library = sync.OnceValues(func() (*rules.Library, error) { return rules.Load(rules.Options{}) })

// soundPlan passes. GS1-N gives 70 BU/m for wind and 60 for earthquake, so each line has 168 and 144 BU.
const soundPlan = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length,Height
House,Across,300,200,A,0,5,A1,GS1-N,2.4,2.4
,,,,B,5,5,B1,GS1-N,2.4,2.4
,Along,300,200,M,0,5,M1,GS1-N,2.4,2.4
,,,,N,5,5,N1,GS1-N,2.4,2.4
`

var (
	// widePlan fails line-spacing at House/across/B, and nothing else.
	widePlan = strings.Replace(soundPlan, "B,5,", "B,7,", 1)
	// unplacedPlan gives line B no position.
	unplacedPlan = strings.Replace(soundPlan, "B,5,", "B,,", 1)
	brokenPlan   = "Standard,IRC\n" + soundPlan
)

func newChecker(t *testing.T, options engine.Options) *engine.Checker {
	t.Helper()
	var err error
	if options.Library, err = library(); err != nil {
		t.Fatal(err)
	}
	checker, err := engine.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return checker
}

func check(t *testing.T, checker *engine.Checker, name, plan string) *engine.Report {
	t.Helper()
	file, err := checker.Read(name, []byte(plan))
	if err != nil {
		t.Fatal(err)
	}
	return checker.Check(file, 0)
}

func key(r *engine.Result) string {
	return strings.TrimSpace(r.Rule + " " + strings.Join(r.Path, "/") + " " + r.Case)
}

func having(report *engine.Report, status rules.Status) (keys []string) {
	for i := range report.Results {
		if report.Results[i].Status == status {
			keys = append(keys, key(&report.Results[i]))
		}
	}
	return keys
}
