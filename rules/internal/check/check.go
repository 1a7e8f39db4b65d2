// Package check applies a standard's rules to a plan, and words the outcomes.
package check

import (
	"maps"
	"slices"
	"sync"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// A task is the tests of one rule that may apply to a level's subjects.
type task struct {
	rule  *standard.Rule
	tests []*standard.Test
}

// Run applies rules to every subject, parents first. Assumed has a bit for each assumed field that the outcomes rest on.
func (m *Model) Run(rules []*standard.Rule) (outcomes []Outcome, assumed uint32) {
	tasks := m.tasksFor(rules, &assumed)
	var mu sync.Mutex
	parts := map[int][]Outcome{}
	formula.Spread(m.Size(), m.jobs, func(from, to int) {
		part, frame, used := make([]Outcome, 0, 6*(to-from)), &formula.Frame{}, uint32(0)
		for _, node := range m.Tree.Nodes[from:to] {
			for _, next := range tasks[node.Level] {
				part = next.apply(part, Subject{m.Pack, node}, frame, &used, false)
			}
		}
		mu.Lock()
		defer mu.Unlock()
		parts[from], assumed = part, assumed|used
	})
	size := 0
	for _, part := range parts {
		size += len(part)
	}
	outcomes = slices.Grow(parts[0], size-len(parts[0]))
	for _, from := range slices.Sorted(maps.Keys(parts))[1:] {
		outcomes = append(outcomes, parts[from]...)
	}
	return outcomes, assumed
}

// tasksFor leaves out the tests that apply to nothing in this plan, as most of those for optional fields do.
func (m *Model) tasksFor(rules []*standard.Rule, assumed *uint32) map[*formula.Level][]task {
	tasks, frame := map[*formula.Level][]task{}, &formula.Frame{}
	for _, rule := range rules {
		for at, t := range rule.Tests {
			if !slices.ContainsFunc(rule.CaseNumbers, func(kase int) bool { return m.mayApply(t, kase, frame, assumed) }) {
				continue
			}
			if list := tasks[t.Level]; len(list) > 0 && list[len(list)-1].rule == rule {
				list[len(list)-1].tests = append(list[len(list)-1].tests, t)
			} else {
				tasks[t.Level] = append(list, task{rule, rule.Tests[at : at+1 : at+1]})
			}
		}
	}
	return tasks
}

func (m *Model) mayApply(t *standard.Test, kase int, frame *formula.Frame, assumed *uint32) bool {
	if t.When != nil {
		if when, uniform := m.Tree.ForAll(t.When, t.Level, kase, frame); uniform && !when.Yes() {
			if !t.Doubt {
				*assumed |= when.Assumed()
			}
			return when.Missing() && !t.Doubt
		}
	}
	// A doubt that lacks an input gives no result.
	for _, expr := range [...]*formula.Expr{t.Require, t.Actual, t.Limit} {
		if expr != nil && t.Doubt {
			if v, uniform := m.Tree.ForAll(expr, t.Level, kase, frame); uniform && v.Missing() {
				return false
			}
		}
	}
	return true
}

// Apply appends a rule's outcomes for one subject, and gathers the assumptions that they rest on.
func Apply(r *standard.Rule, outcomes []Outcome, subject Subject, frame *formula.Frame, assumed *uint32) []Outcome {
	return task{r, r.Tests}.apply(outcomes, subject, frame, assumed, false)
}

// apply leaves out the doubts that came to nothing, which would bury the results, unless all are wanted.
func (k task) apply(outcomes []Outcome, subject Subject, frame *formula.Frame, assumed *uint32, all bool) []Outcome {
	o := Outcome{Rule: k.rule, Subject: subject}
	for _, o.CaseNumber = range k.rule.CaseNumbers {
		first := len(outcomes)
		for _, o.test = range k.tests {
			before := *assumed
			switch {
			case o.test.Level != subject.Node.Level:
			case !o.run(frame, assumed) || o.test.Doubt && (o.LacksInput() || o.Status == standard.Pass && !all):
				if o.test.Doubt {
					*assumed = before
				}
			case len(outcomes) == first:
				outcomes = append(outcomes, o)
			case o.worseThan(&outcomes[first]):
				outcomes[first] = o
			}
		}
	}
	return outcomes
}

// AssumedFields counts the figures that reports show as well as those that rules use.
func (m *Model) AssumedFields(bits uint32) (assumed []*standard.Field) {
	for _, column := range m.Pack.Columns {
		// Lazy text only describes figures that have been counted, and is dear to make.
		if slot := column.Slot; !slot.Lazy || slot.Type.Kind != formula.Text {
			for _, node := range m.Tree.Nodes {
				if slot.Level == node.Level {
					bits |= node.Get(slot, column.Case).Assumed()
				}
			}
		}
	}
	for _, field := range m.Pack.Fields {
		if slices.ContainsFunc(field.Slots, func(slot *formula.Slot) bool { return slot.Assume.Assumed()&bits != 0 }) {
			assumed = append(assumed, field)
		}
	}
	return assumed
}
