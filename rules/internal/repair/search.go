package repair

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Finding names one rule on one subject in one case.
type Finding struct {
	Rule    *Rule
	Subject *formula.Node
	Case    int
}

// Result is how a finding came out. Margin is the room to spare as a share of the limit, or ±1 if it has no figures.
type Result struct {
	Finding
	Status standard.Status
	Margin float64
}

// Task is a plan to repair.
type Task struct {
	*Kit
	// Rules are all that the repair must not offend. Failures are the ones to clear.
	Rules    []*Rule
	Root     *formula.Node
	Failures []Finding
	// Warnings are cleared too, where they can be.
	Warnings  []Finding
	Withdrawn []Withdrawal
	// Supposed are values for what the plan lacks, under which the failures are at their worst. The repair is made
	// to hold under them, but does not state them. They may come from another model of the plan, and the first for a
	// field stands.
	Supposed []check.Supposition
	// CheckAll works out and checks the whole plan after each change, not only the parts near it. That is far slower.
	CheckAll bool
}

const (
	// allowance bounds the search for one plan to a second or two. It counts the subjects that edits reach, not time,
	// so that a repair is the same on every machine.
	allowance = 6_000_000
	// deepest is how long a chain of changes may be, each mending what the one before brought on.
	deepest = 3
)

type search struct {
	Task
	draft   *formula.Draft
	editor  Editor
	frame   formula.Frame
	byLevel map[*formula.Level][]*Rule
	// hasFixes marks the levels that have a rule which some change may be made for.
	hasFixes map[*formula.Level]bool
	work     int

	// problems holds what does not pass on each subject looked at so far, and drawn what did not before any change.
	problems, drawn map[*formula.Node][]Result
	replaced        []replacement
	steps           []*step
	left            map[Finding]Obstacle
	results         []Result
	outcomes        []check.Outcome
	// supposed holds the values that are only supposed, with the subjects of this plan that have them.
	supposed []check.Supposition
}

type replacement struct {
	subject  *formula.Node
	problems []Result
}

// A checkpoint is a state that the search can go back to.
type checkpoint struct {
	mark            formula.Mark
	replaced, steps int
}

func (s *search) now() checkpoint { return checkpoint{s.draft.Mark(), len(s.replaced), len(s.steps)} }

func (s *search) backTo(m checkpoint) {
	s.draft.Undo(m.mark)
	for _, r := range slices.Backward(s.replaced[m.replaced:]) {
		s.problems[r.subject] = r.problems
	}
	s.replaced, s.steps = s.replaced[:m.replaced], s.steps[:m.steps]
}

// Find searches for a repair. It edits the task's tree meanwhile, and leaves it as it was.
func Find(task Task) *Repair {
	s := &search{
		Task: task, draft: task.newDraft(),
		editor:  Editor{Schema: task.Pack.Schema, Withdrawn: task.Withdrawn},
		byLevel: map[*formula.Level][]*Rule{}, hasFixes: map[*formula.Level]bool{}, left: map[Finding]Obstacle{},
		problems: map[*formula.Node][]Result{}, drawn: map[*formula.Node][]Result{},
	}
	defer s.draft.Undo(formula.Mark{})
	for _, rule := range task.Rules {
		for _, level := range rule.levels {
			s.byLevel[level] = append(s.byLevel[level], rule)
			s.hasFixes[level] = s.hasFixes[level] || len(rule.Fixes) > 0
		}
	}
	s.suppose()
	for _, f := range slices.Concat(task.Warnings, task.Failures) {
		s.watch(f.Subject)
	}
	for _, g := range s.goals(task.Warnings, standard.Warn) {
		if start := s.now(); !s.solve(g, 0) {
			s.backTo(start)
		}
	}
	for _, g := range s.goals(task.Failures, standard.Fail) {
		for start := s.now(); len(g.wanted) > 0 && !s.solve(g, 0); {
			s.giveUp(g)
			// Half a cure is no use to a builder, and would take room that other failures may need.
			s.backTo(start)
		}
	}
	return s.conclude(s.trim(s.merge()))
}

// suppose gives the draft the supposed values.
func (s *search) suppose() {
	for _, supposed := range s.Supposed {
		n, e := counterpart(s.Root, supposed.Subject.Node), Edit{Puts: []ingest.Fact{supposed.Fact}}
		if n == nil || slices.ContainsFunc(s.supposed, func(other check.Supposition) bool {
			return other.Subject.Node == n.Own() && other.Fact.Field == supposed.Fact.Field
		}) {
			continue
		}
		n = n.Own()
		supposed.Subject.Node = n
		s.supposed = append(s.supposed, supposed)
		s.draft.Restate(n, e.Over(n.Source.Facts), e.fields())
	}
	if len(s.supposed) > 0 {
		s.draft.Recalculate(s.Root, nil)
	}
}

// counterpart finds, under a root, the subject with the same path as one of any model; or nil.
func counterpart(root, other *formula.Node) *formula.Node {
	if other.Parent == nil {
		return root
	}
	if parent := counterpart(root, other.Parent); parent != nil {
		for _, child := range parent.Children {
			if child.Level == other.Level && child.Name == other.Name {
				return child
			}
		}
	}
	return nil
}

// stated gives the plan with its changes, and without what was only supposed. Nothing is worked out after it.
func (s *search) stated() *ingest.Subject {
	for _, supposed := range s.supposed {
		n := supposed.Subject.Node
		isSupposed := func(fact ingest.Fact) bool { return fact == supposed.Fact }
		s.draft.Restate(n, slices.DeleteFunc(slices.Clone(n.Source.Facts), isSupposed), nil)
	}
	return s.Root.Stated()
}

func (s *search) exhausted() bool { return s.work > allowance }
