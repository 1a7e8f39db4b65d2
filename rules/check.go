package rules

import (
	"maps"
	"slices"
	"sync"

	"bracecheck/rules/internal/formula"
)

// Check applies rules to every subject, parents first. It also gives the fields whose assumed values the outcomes
// rest on.
func (m *Model) Check(rules []*Rule) (outcomes []Outcome, assumed []*Field) {
	outcomes, bits := m.check(rules)
	return outcomes, m.assumedFields(bits)
}

// A task is the tests of one rule that may apply to a level's subjects.
type task struct {
	rule  *Rule
	tests []*test
}

func (m *Model) check(rules []*Rule) (outcomes []Outcome, assumed uint32) {
	tasks := m.tasksFor(rules, &assumed)
	var mu sync.Mutex
	parts := map[int][]Outcome{}
	formula.Spread(m.Size(), m.jobs, func(from, to int) {
		part, frame, used := make([]Outcome, 0, 6*(to-from)), &formula.Frame{}, uint32(0)
		for _, node := range m.tree.Nodes[from:to] {
			for _, next := range tasks[node.Level] {
				part = next.apply(part, Subject{m.pack, node}, frame, &used, false)
			}
		}
		mu.Lock()
		defer mu.Unlock()
		parts[from], assumed = part, assumed|used
	})
	outcomes = parts[0]
	for _, from := range slices.Sorted(maps.Keys(parts))[1:] {
		outcomes = append(outcomes, parts[from]...)
	}
	return outcomes, assumed
}

// tasksFor leaves out the tests that apply to nothing in this plan, as most of those for optional fields do.
func (m *Model) tasksFor(rules []*Rule, assumed *uint32) map[*formula.Level][]task {
	tasks, frame := map[*formula.Level][]task{}, &formula.Frame{}
	for _, rule := range rules {
		for at, t := range rule.tests {
			if !slices.ContainsFunc(rule.cases, func(kase int) bool { return m.mayApply(t, kase, frame, assumed) }) {
				continue
			}
			if list := tasks[t.level]; len(list) > 0 && list[len(list)-1].rule == rule {
				list[len(list)-1].tests = append(list[len(list)-1].tests, t)
			} else {
				tasks[t.level] = append(list, task{rule, rule.tests[at : at+1 : at+1]})
			}
		}
	}
	return tasks
}

func (m *Model) mayApply(t *test, kase int, frame *formula.Frame, assumed *uint32) bool {
	if t.when != nil {
		if when, uniform := m.tree.ForAll(t.when, t.level, kase, frame); uniform && !when.Yes() {
			if !t.doubt {
				*assumed |= when.Assumed()
			}
			return when.Missing() && !t.doubt
		}
	}
	// A doubt that lacks an input gives no result.
	for _, expr := range [...]*formula.Expr{t.require, t.actual, t.limit} {
		if expr != nil && t.doubt {
			if v, uniform := m.tree.ForAll(expr, t.level, kase, frame); uniform && v.Missing() {
				return false
			}
		}
	}
	return true
}

// apply appends the rule's outcomes for one subject, and gathers the assumptions that they rest on.
func (r *Rule) apply(outcomes []Outcome, subject Subject, frame *formula.Frame, assumed *uint32) []Outcome {
	return task{r, r.tests}.apply(outcomes, subject, frame, assumed, false)
}

// apply leaves out the doubts that came to nothing, which would bury the results, unless all are wanted.
func (k task) apply(outcomes []Outcome, subject Subject, frame *formula.Frame, assumed *uint32, all bool) []Outcome {
	o := Outcome{Rule: k.rule, Subject: subject}
	for _, o.kase = range k.rule.cases {
		first := len(outcomes)
		for _, o.test = range k.tests {
			before := *assumed
			switch {
			case o.test.level != subject.node.Level:
			case !o.run(frame, assumed) || o.test.doubt && (o.lacksInput() || o.Status == Pass && !all):
				if o.test.doubt {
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

// assumedFields counts the figures that reports show as well as those that rules use.
func (m *Model) assumedFields(bits uint32) (assumed []*Field) {
	for _, column := range m.pack.Columns {
		// Lazy text only describes figures that have been counted, and is dear to make.
		if slot := column.slot; !slot.Lazy || slot.Type.Kind != formula.Text {
			for _, node := range m.tree.Nodes {
				if slot.Level == node.Level {
					bits |= node.Get(slot, column.kase).Assumed()
				}
			}
		}
	}
	for _, field := range m.pack.Fields {
		if slices.ContainsFunc(field.slots, func(slot *formula.Slot) bool { return slot.Assume.Assumed()&bits != 0 }) {
			assumed = append(assumed, field)
		}
	}
	return assumed
}
