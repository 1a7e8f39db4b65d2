package rules_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/ingest"
	"bracecheck/internal/checktest"
	"bracecheck/rules"
)

func TestARevisedModelEqualsOneWorkedOutAfresh(t *testing.T) {
	file, err := checktest.NewChecker(t, engine.Options{}).Read("house.csv", fixtures.House(5).CSV())
	if err != nil {
		t.Fatal(err)
	}
	pack := checktest.Text(t, string(file.Data)).Pack
	plan, err := file.Plan(0)
	if err != nil {
		t.Fatal(err)
	}
	inFull := func(model *rules.Model) (said []string) {
		outcomes, _ := model.Check(pack.Rules)
		for i := range outcomes {
			actual, limit := outcomes[i].Figures()
			said = append(
				said,
				fmt.Sprint(outcomes[i].Rule.ID, outcomes[i].Subject.Path(), outcomes[i].Status, actual, limit, outcomes[i].Lacks()),
			)
		}
		return said
	}
	// Each setting is made at a depth in the plan. Blanks take a value away, and some positions merge lines.
	settings := []struct {
		depth  int
		field  string
		values []string
	}{
		{0, "Wind zone", []string{"L", "EH", ""}},
		{1, "Floor area", []string{"90", "300", ""}},
		{1, "Height", []string{"2.7", ""}},
		{2, "Wind demand", []string{"900", ""}},
		{3, "Position", []string{"0.4", "3", "3.5", "30"}},
		{3, "External length", []string{"4", "12", ""}},
		{4, "Length", []string{"0.3", "2.5", ""}},
		{4, "Type", []string{"BL1-H", "GS2-N", "Unheard of"}},
		{4, "Height", []string{"3", ""}},
	}
	dice, model := rand.New(rand.NewPCG(5, 6)), pack.Evaluate(plan, 1)
	for range 120 {
		plan = plan.Clone()
		pick, subject := settings[dice.IntN(len(settings))], plan.Root
		setting := ingest.Setting{Field: pick.field, Value: pick.values[dice.IntN(len(pick.values))], Level: subject.Level}
		for range pick.depth {
			subject = subject.Children[dice.IntN(min(2, len(subject.Children)))]
			setting.Level, setting.Path = subject.Level, append(setting.Path, subject.Name)
		}
		if err := plan.Apply(setting); err != nil {
			t.Fatal(err)
		}
		model.Revise(plan)
		if revised, fresh := inFull(model), inFull(pack.Evaluate(plan, 1)); !slices.Equal(fresh, revised) {
			t.Fatalf("after %+v: %s", setting, cmp.Diff(fresh, revised))
		}
	}
}
