package check

import (
	"fmt"
	"math"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Trial is the result of running one of a rule's examples.
type Trial struct {
	// Where is the example's file and line.
	Where string
	// Expect is a status, or "none".
	Expect string
	// AtLimit is set where the example's actual figure equals its limit.
	AtLimit bool
	// Err says how the rule disagreed with the example, if it did.
	Err error
}

// RunExamples tries a rule on each of its examples.
func RunExamples(r *standard.Rule) []Trial {
	examples, err := r.Examples()
	if err != nil {
		return []Trial{{Where: r.Where, Err: err}}
	}
	trials := make([]Trial, len(examples))
	for i, example := range examples {
		trials[i] = Trial{Where: example.Where, Expect: example.Expect}
		worst, err := tryExample(r, example)
		if trials[i].Err = err; err != nil {
			continue
		}
		if trials[i].Err = disagreement(example, worst); worst != nil {
			actual, limit := worst.Figures()
			trials[i].AtLimit = actual == limit && actual != ""
		}
	}
	return trials
}

// tryExample gives the worst outcome of the rule on an example, or nil if it gives none.
func tryExample(r *standard.Rule, example standard.Example) (*Outcome, error) {
	root, err := examplePlan(r, example)
	if err != nil {
		return nil, err
	}
	var outcomes []Outcome
	for _, node := range r.Pack.Program.Evaluate(root, example.Given, 1).Nodes {
		outcomes = task{r, r.Tests}.apply(outcomes, Subject{r.Pack, node}, &formula.Frame{}, new(uint32), true)
	}
	var worst *Outcome
	for i := range outcomes {
		if worst == nil || outcomes[i].worseThan(worst) {
			worst = &outcomes[i]
		}
	}
	return worst, nil
}

// examplePlan reads the example's own plan or, if it has none, makes one with a single bare subject at each level that
// the rule needs.
func examplePlan(r *standard.Rule, example standard.Example) (*ingest.Subject, error) {
	if example.Plan != "" {
		file, err := ingest.Read("example.csv", []byte(example.Plan), ingest.Options{
			Standards: func(string) (string, *ingest.Schema, error) { return r.Pack.ID, r.Pack.Schema, nil },
		})
		if err != nil {
			return nil, err
		}
		plan, err := file.Plan(0)
		if err != nil {
			return nil, err
		}
		return plan.Root, nil
	}
	made := map[*formula.Level]*ingest.Subject{}
	var subject func(level *formula.Level) *ingest.Subject
	subject = func(level *formula.Level) *ingest.Subject {
		if made[level] == nil {
			made[level] = &ingest.Subject{Level: level.Name, Name: "example", Named: true}
			if level.Parent != nil {
				parent := subject(level.Parent)
				parent.Children = append(parent.Children, made[level])
			}
		}
		return made[level]
	}
	for _, level := range example.Levels {
		subject(level)
	}
	return made[r.Pack.Program.Levels[0]], nil
}

// disagreement says how an outcome, which may be nil, differs from what an example expects.
func disagreement(e standard.Example, got *Outcome) error {
	if got == nil {
		if e.Expect == standard.NoResult {
			return nil
		}
		return fmt.Errorf("expected %s, but the rule gave no result", e.Expect)
	}
	differs := func(want *float64, figure func() (float64, bool)) bool {
		value, ok := figure()
		return want != nil && (!ok || math.Abs(value-*want) > 0.005)
	}
	switch {
	case string(got.Status) != e.Expect:
		return fmt.Errorf("expected %s, got %s: %s", e.Expect, got.Status, got.Message())
	case differs(e.Actual, got.Actual), differs(e.Limit, got.Limit):
		return fmt.Errorf("the figures are not those expected: %s", new(Worksheet).Outcome(got))
	}
	return nil
}
