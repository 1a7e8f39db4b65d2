package rules

import (
	"slices"
	"strings"
	"testing"
)

func builtInPacks(t testing.TB) []*Pack {
	t.Helper()
	library, err := Load(Options{})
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
	for _, pack := range builtInPacks(t) {
		for _, rule := range pack.Rules {
			if rule.inner.Borrowed {
				continue
			}
			t.Run(rule.ID, func(t *testing.T) {
				trials := rule.Test()
				for _, trial := range trials {
					if trial.Err != nil {
						t.Errorf("%s: %v", trial.Where, trial.Err)
					}
				}
				for _, status := range []Status{Pass, rule.Otherwise} {
					if !slices.ContainsFunc(trials, func(trial Trial) bool { return trial.Expect == string(status) }) {
						t.Errorf("no example expects %s", status)
					}
				}
				compares := strings.ContainsAny(strings.Join(rule.Requires, ""), "≥≤")
				if compares && !slices.ContainsFunc(trials, func(trial Trial) bool { return trial.AtLimit }) {
					t.Error("no example stands exactly at the limit")
				}
			})
		}
	}
}

func TestEveryPacksExamplePlanPasses(t *testing.T) {
	for _, pack := range builtInPacks(t) {
		t.Run(pack.ID, func(t *testing.T) {
			outcomes := outcomesOf(t, pack, pack.Example)
			if len(outcomes) == 0 {
				t.Error("no rule applied")
			}
			for _, o := range outcomes {
				if o.Status == Fail || o.Status == Unchecked {
					t.Errorf("%s: %s", o.Status, o.Message())
				}
			}
		})
	}
}
