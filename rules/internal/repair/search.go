package repair

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Status is how a rule came out.
type Status uint8

// The statuses.
const (
	Pass Status = iota
	Warn
	Unchecked
	Fail
)

// Rule is what a search needs to know of one of a pack's rules.
type Rule struct {
	// Index is its place among the rules of its pack.
	Index  int
	Levels []*formula.Level
	// Strength rules on one subject are all met by adding to the same thing, so they are cleared together.
	Strength bool
	// Reads holds the slots that its formulas name, and RestsOn all that lie behind those too.
	Reads, RestsOn formula.SlotSet
	// Fixes are those that may be made for the rule.
	Fixes []*Fix
	// Tolerant lists the fixes that may bring on this rule's warning.
	Tolerant []*Fix
}

// Finding names one rule on one subject in one case.
type Finding struct {
	Rule    *Rule
	Subject *formula.Node
	Case    int
}

// Result is how a finding came out. Margin is the room to spare as a share of the limit, or ±1 if it has no figures.
type Result struct {
	Finding
	Status Status
	Margin float64
}

// Judge runs rules.
type Judge interface {
	// Apply appends a rule's results for a subject.
	Apply(results []Result, rule *Rule, subject *formula.Node) []Result
	// Figures gives what a finding has and what it needs, in words; both are "" if it has no figures.
	Figures(Finding) (actual, limit string)
	// Reason gives the pack's account of why a failure is left, as the plan now stands, or "".
	Reason(Finding) string
}

// Task is a plan to repair.
type Task struct {
	Schema *ingest.Schema
	Wiring *formula.Wiring
	// Fixes are in the order of the pack's preference.
	Fixes   []*Fix
	Tallies []Tally
	// Rules are all that the repair must not offend. Failures are the ones to clear.
	Rules    []*Rule
	Judge    Judge
	Root     *formula.Node
	Failures []Finding
	// Warnings are cleared too, where they can be.
	Warnings  []Finding
	Withdrawn []Withdrawal
	// Supposed are values for what the plan lacks, under which the failures are at their worst. The repair is made
	// to hold under them, but does not state them.
	Supposed []Supposition
	// Wary works out and checks the whole plan after each change, not only the parts near it. That is far slower.
	Wary bool
}

// Supposition is a value for a field that a subject does not give.
type Supposition struct {
	Subject *formula.Node
	Fact    ingest.Fact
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
	stater  Stater
	frame   formula.Frame
	byLevel map[*formula.Level][]*Rule
	// mendable marks the levels that have a rule which some change may be made for.
	mendable map[*formula.Level]bool
	work     int

	// problems holds what does not pass on each subject looked at so far, and drawn what did not before any change.
	problems, drawn map[*formula.Node][]Result
	replaced        []replacement
	steps           []*step
	left            map[Finding]Obstacle
	results         []Result
}

type replacement struct {
	subject  *formula.Node
	problems []Result
}

// A moment is a state that the search can go back to.
type moment struct {
	mark            formula.Mark
	replaced, steps int
}

func (s *search) now() moment { return moment{s.draft.Mark(), len(s.replaced), len(s.steps)} }

func (s *search) backTo(m moment) {
	s.draft.Undo(m.mark)
	for _, r := range slices.Backward(s.replaced[m.replaced:]) {
		s.problems[r.subject] = r.problems
	}
	s.replaced, s.steps = s.replaced[:m.replaced], s.steps[:m.steps]
}

// Find searches for a repair. It edits the task's tree meanwhile, and leaves it as it was.
func Find(task Task) *Repair {
	s := &search{
		Task: task, draft: formula.NewDraft(task.Wiring),
		stater:  Stater{Schema: task.Schema, Withdrawn: task.Withdrawn},
		byLevel: map[*formula.Level][]*Rule{}, mendable: map[*formula.Level]bool{}, left: map[Finding]Obstacle{},
		problems: map[*formula.Node][]Result{}, drawn: map[*formula.Node][]Result{},
	}
	defer s.draft.Undo(formula.Mark{})
	for _, rule := range task.Rules {
		for _, level := range rule.Levels {
			s.byLevel[level] = append(s.byLevel[level], rule)
			s.mendable[level] = s.mendable[level] || len(rule.Fixes) > 0
		}
	}
	s.suppose()
	for _, f := range slices.Concat(task.Warnings, task.Failures) {
		s.watch(f.Subject)
	}
	for _, g := range s.goals(task.Warnings, Warn) {
		if start := s.now(); !s.solve(g, 0) {
			s.backTo(start)
		}
	}
	for _, g := range s.goals(task.Failures, Fail) {
		for start := s.now(); len(g.wanted) > 0 && !s.solve(g, 0); {
			s.giveUp(g)
			// Half a cure is no use to a builder, and would take room that other failures may need.
			s.backTo(start)
		}
	}
	return s.conclude(s.trim(s.merge()))
}

func (s *search) suppose() {
	for _, supposed := range s.Supposed {
		n, e := supposed.Subject.Own(), Edit{Puts: []ingest.Fact{supposed.Fact}}
		s.draft.Restate(n, e.Over(n.Source.Facts), e.fields())
	}
	if len(s.Supposed) > 0 {
		s.draft.Settle(s.Root, nil)
	}
}

// stated gives the plan with its changes, and without what was only supposed. Nothing is worked out after it.
func (s *search) stated() *ingest.Subject {
	for _, supposed := range s.Supposed {
		n := supposed.Subject.Own()
		isSupposed := func(fact ingest.Fact) bool { return fact == supposed.Fact }
		s.draft.Restate(n, slices.DeleteFunc(slices.Clone(n.Source.Facts), isSupposed), nil)
	}
	return s.Root.Stated()
}

func (s *search) exhausted() bool { return s.work > allowance }
