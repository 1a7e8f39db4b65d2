package packs_test

import (
	"slices"
	"strings"
	"testing"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

func builtInPacks(t testing.TB) []*rules.Pack {
	t.Helper()
	library, err := rules.Load(rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	packs, err := library.Packs()
	if err != nil {
		t.Fatal(err)
	}
	return packs
}

func TestEveryRuleAgreesWithItsExamples(t *testing.T) {
	tried := map[string]bool{}
	for _, pack := range builtInPacks(t) {
		for _, rule := range pack.Rules {
			if tried[rule.Source] {
				continue // it is borrowed from the default pack, where its examples have run
			}
			tried[rule.Source] = true
			t.Run(rule.ID, func(t *testing.T) {
				trials := rule.Test()
				for _, trial := range trials {
					if trial.Err != nil {
						t.Errorf("%s: %v", trial.Where, trial.Err)
					}
				}
				for _, status := range []rules.Status{rules.Pass, rule.Otherwise} {
					if !slices.ContainsFunc(trials, func(trial rules.Trial) bool { return trial.Expect == string(status) }) {
						t.Errorf("no example expects %s", status)
					}
				}
				compares := strings.ContainsAny(strings.Join(rule.Requires, ""), "≥≤")
				if compares && !slices.ContainsFunc(trials, func(trial rules.Trial) bool { return trial.AtLimit }) {
					t.Error("no example stands exactly at the limit")
				}
			})
		}
	}
}

func TestEveryPacksExamplePlanPasses(t *testing.T) {
	for _, pack := range builtInPacks(t) {
		t.Run(pack.ID, func(t *testing.T) {
			outcomes := packtest.Outcomes(t, pack, pack.Example)
			if len(outcomes) == 0 {
				t.Error("no rule applied")
			}
			for _, o := range outcomes {
				if o.Status == rules.Fail || o.Status == rules.Unchecked {
					t.Errorf("%s: %s", o.Status, o.Message())
				}
			}
		})
	}
}
