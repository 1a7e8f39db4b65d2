package digest

import (
	"fmt"
	"slices"

	"bracecheck/engine"
	"bracecheck/reports/internal/words"
)

// String words a plan's changes. It is "" without a baseline.
func (c *Changes) String() string {
	if c == nil {
		return ""
	}
	text := changesInWords(c.New, len(c.Fixed), c.Unchanged, c.Worse, len(c.Dropped))
	if len(c.Inputs) > 0 {
		text += "; " + words.Plural(len(c.Inputs), "input") + " changed"
	}
	return text
}

func (c *RunChanges) String() string {
	return "Since the baseline: " + changesInWords(c.New, c.Fixed, c.Unchanged, c.Worse, c.Dropped) + "."
}

func changesInWords(added, fixed, unchanged, worse, dropped int) string {
	text := fmt.Sprintf("%d new, %d fixed, %d unchanged", added, fixed, unchanged)
	if worse > 0 {
		text += fmt.Sprintf(", %d worse", worse)
	}
	if dropped > 0 {
		text += fmt.Sprintf(", %d no longer checked", dropped)
	}
	return text
}

// Sections lists what has changed in a plan, besides the problems that it still has. It is nil without a baseline.
func (c *Changes) Sections() []Section {
	if c == nil {
		return nil
	}
	messages := func(problems []engine.Problem) (all []string) {
		for _, problem := range problems {
			all = append(all, problem.Message)
		}
		return all
	}
	return filled([]Section{
		{"Changed since the baseline", c.Inputs}, {"Fixed since the baseline", messages(c.Fixed)},
		{"No longer checked, and so not known to be fixed", messages(c.Dropped)},
	})
}

const mostExamples = 20

func (c *RunChanges) count(e *Entry) {
	plan := e.Baseline
	c.New, c.Fixed, c.Unchanged = c.New+plan.New, c.Fixed+len(plan.Fixed), c.Unchanged+plan.Unchanged
	c.Worse, c.Dropped = c.Worse+plan.Worse, c.Dropped+len(plan.Dropped)
	if plan.newFailure {
		c.NewFailures++
	}
	var said []string
	if plan.Worse > 0 {
		said = append(said, words.Plural(plan.Worse, "failure")+" grew worse.")
	}
	if len(plan.Inputs) > 0 {
		c.ChangedInputs++
		said = append(said, plan.Inputs[0])
	}
	if more := len(plan.Inputs) - 1; more > 0 {
		said[len(said)-1] += " " + words.Plural(more, "other input") + " changed too."
	}
	for i := 0; i < len(said) && len(c.examples) <= mostExamples; i++ {
		c.examples = append(c.examples, words.PlanTitle(e.File, e.Plan)+": "+said[i])
	}
}

// Alarms words what has changed without being a new problem: the rules, and the first few plans that have grown worse
// or whose inputs differ.
func (c *RunChanges) Alarms() []string {
	alarms := slices.Concat(c.ChangedRules, c.examples)
	if len(c.examples) > mostExamples {
		alarms[len(alarms)-1] = "More plans have changed; each one's own results say how."
	}
	return alarms
}
