package rules

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// noResult is what an example expects of a rule that should not apply.
const noResult = "none"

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

// validateExamples calls use for each slot that the examples give.
func (r *Rule) validateExamples(examples []exampleSpec, use func(*formula.Slot) error) error {
	for _, example := range examples {
		where := r.file.at(example.Expect.line)
		if !slices.Contains([]string{"pass", "fail", "warn", "unchecked", noResult}, example.Expect.text) {
			return formula.At(where, errors.New("an example must expect pass, fail, warn, unchecked or none"))
		}
		for _, given := range example.Given {
			slot, err := r.pinnedSlot(given.key)
			if err == nil {
				err = use(slot)
			}
			if err == nil {
				_, err = r.pinnedValue(slot, given.value.text)
			}
			if err != nil {
				return formula.At(r.file.at(given.line), err)
			}
		}
	}
	return nil
}

// pinnedSlot finds a name as the rule's formulas would: "capacity", or "direction.demand". Failing that, it finds a
// field or value of any other level, such as the length of the elements that a line's rule adds up.
func (r *Rule) pinnedSlot(name string) (*formula.Slot, error) {
	var levels []*formula.Level
	for _, t := range r.tests {
		levels = append(levels, t.level)
	}
	levels, own := append(levels, r.pack.program.Levels...), name
	if qualifier, rest, found := strings.Cut(name, "."); found {
		levels, own = []*formula.Level{r.pack.program.Level(qualifier)}, rest
	}
	for _, level := range levels {
		if slot := r.scope.Find(level, own); slot != nil && slot.Takes == nil {
			return slot, nil
		}
	}
	return nil, fmt.Errorf("unknown name %q in an example", name)
}

// pinnedValue reads what an example gives. A field takes any spelling that a plan could use.
func (r *Rule) pinnedValue(slot *formula.Slot, text string) (formula.Value, error) {
	if text != "" && slot.Type.Kind > formula.Text {
		return formula.Value{}, fmt.Errorf("%s is %s, which an example cannot give; give a plan instead", slot.Name,
			slot.Type)
	}
	v, err := readCell(text, slot.Type)
	if err != nil && slot.Field != nil {
		if fact, unread := r.pack.Schema.ReadValue(slot.Field.ID, text); unread == nil {
			return formula.ValueOf(&fact), nil
		}
	}
	if err != nil {
		return v, fmt.Errorf("%s %q %w", slot.Name, text, err)
	}
	return v, nil
}

// examples reads the rule's file again, since a built-in rule is loaded without them.
func (r *Rule) examples() ([]exampleSpec, error) {
	if r.borrowed {
		return nil, nil
	}
	var spec ruleSpec
	if err := newPackFile(r.file.shown, r.file.data, true).decode(&spec); err != nil {
		return nil, err
	}
	return spec.Examples, r.validateExamples(spec.Examples, func(*formula.Slot) error { return nil })
}

// Test runs the rule's examples.
func (r *Rule) Test() []Trial {
	examples, err := r.examples()
	if err != nil {
		return []Trial{{Where: r.file.at(1), Err: err}}
	}
	trials := make([]Trial, len(examples))
	for i, example := range examples {
		trials[i] = Trial{Where: r.file.at(example.Expect.line), Expect: example.Expect.text}
		worst, err := r.try(example)
		if trials[i].Err = err; err != nil {
			continue
		}
		if trials[i].Err = example.judge(worst); worst != nil {
			actual, limit := worst.Figures()
			trials[i].AtLimit = actual == limit && actual != ""
		}
	}
	return trials
}

// try gives the worst outcome of the rule on an example, or nil if it gives none.
func (r *Rule) try(example exampleSpec) (*Outcome, error) {
	root, err := r.examplePlan(example)
	if err != nil {
		return nil, err
	}
	pinned := map[*formula.Slot]formula.Value{}
	for _, given := range example.Given {
		slot, _ := r.pinnedSlot(given.key) // validated when the examples were read
		pinned[slot], _ = r.pinnedValue(slot, given.value.text)
		if field := r.pack.fieldOf(slot); field != nil && !strings.Contains(given.key, ".") {
			for _, onOtherLevel := range field.slots {
				pinned[onOtherLevel] = pinned[slot]
			}
		}
	}
	var outcomes []Outcome
	for _, node := range r.pack.program.Evaluate(root, pinned, 1).Nodes {
		outcomes = task{r, r.tests}.apply(outcomes, Subject{r.pack, node}, &formula.Frame{}, new(uint32), true)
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
func (r *Rule) examplePlan(example exampleSpec) (*ingest.Subject, error) {
	if example.Plan.text != "" {
		file, err := ingest.Read("example.csv", []byte(example.Plan.text), ingest.Options{
			Standards: func(string) (string, *ingest.Schema, error) { return r.pack.ID, r.pack.Schema, nil },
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
	for _, t := range r.tests {
		subject(t.level)
	}
	for _, given := range example.Given {
		slot, _ := r.pinnedSlot(given.key) // validated when the examples were read
		subject(slot.Level)
	}
	return made[r.pack.program.Levels[0]], nil
}

func (e exampleSpec) judge(got *Outcome) error {
	if got == nil {
		if e.Expect.text == noResult {
			return nil
		}
		return fmt.Errorf("expected %s, but the rule gave no result", e.Expect.text)
	}
	differs := func(want *float64, figure func() (float64, bool)) bool {
		value, ok := figure()
		return want != nil && (!ok || math.Abs(value-*want) > 0.005)
	}
	switch {
	case string(got.Status) != e.Expect.text:
		return fmt.Errorf("expected %s, got %s: %s", e.Expect.text, got.Status, got.Message())
	case differs(e.Actual, got.Actual), differs(e.Limit, got.Limit):
		return fmt.Errorf("the figures are not those expected: %s", got.Working())
	}
	return nil
}
