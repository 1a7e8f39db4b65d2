package repair

import (
	"cmp"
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
		Task: task, draft: formula.NewDraft(task.Wiring), stater: Stater{Schema: task.Schema},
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
	for _, failure := range task.Failures {
		s.watch(failure.Subject)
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
		facts := slices.DeleteFunc(slices.Clone(n.Source.Facts), func(fact ingest.Fact) bool { return fact == supposed.Fact })
		s.draft.Restate(n, facts, nil)
	}
	return s.Root.Stated()
}

// A goal is what one subject must pass: all of its strength rules, or one other.
type goal struct {
	subject *formula.Node
	wanted  []Finding
	rules   []*Rule
	// status is that of the findings until they are cleared. aside lists the same rules' other problems.
	status Status
	aside  []Finding
	reads  formula.SlotSet
	// blockedBy is a rule that stood in the way of a change.
	blockedBy *Rule
}

// goals puts the smallest subjects first, since what they gain counts for those above. Strength comes after a
// subject's other rules, which may alter what it needs.
func (s *search) goals(findings []Finding, status Status) []*goal {
	type key struct {
		subject *formula.Node
		rule    *Rule
	}
	var goals []*goal
	made := map[key]*goal{}
	for _, f := range findings {
		k := key{f.Subject, f.Rule}
		if f.Rule.Strength {
			k.rule = nil
		}
		g := made[k]
		if g == nil {
			g = &goal{subject: f.Subject, status: status}
			made[k], goals = g, append(goals, g)
		}
		if g.wanted = append(g.wanted, f); !slices.Contains(g.rules, f.Rule) {
			g.rules, g.reads = append(g.rules, f.Rule), g.reads.With(f.Rule.RestsOn)
		}
	}
	for _, g := range goals {
		for _, problem := range s.problems[g.subject] {
			if !slices.Contains(g.wanted, problem.Finding) {
				g.aside = append(g.aside, problem.Finding)
			}
		}
	}
	slices.SortStableFunc(goals, func(a, b *goal) int { return cmp.Compare(b.urgency(), a.urgency()) })
	return goals
}

func (g *goal) urgency() (urgency int) {
	for n := g.subject; n != nil; n = n.Parent {
		urgency += 2
	}
	if g.rules[0].Strength {
		urgency--
	}
	return urgency
}

// A standing is how near a goal is to being met.
type standing struct {
	// short sums the shortfalls, each as a share of its limit. worst is the lowest margin.
	short, worst float64
}

// lost is the standing after an edit that cannot be made, or that leaves the goal unchecked.
var lost = standing{short: 1e18, worst: -1e18}

func (s *search) measure(g *goal) standing {
	s.results = s.results[:0]
	for _, rule := range g.rules {
		s.results = s.Judge.Apply(s.results, rule, g.subject)
	}
	at := standing{worst: 1}
	for i := range s.results {
		switch r := &s.results[i]; {
		case r.Status == Pass:
			at.worst = min(at.worst, r.Margin)
		case slices.Contains(g.aside, r.Finding):
		case r.Status == g.status:
			at.short, at.worst = at.short-r.Margin, min(at.worst, r.Margin)
		default:
			return lost
		}
	}
	return at
}

func (s *search) exhausted() bool { return s.work > allowance }

// watch notes a subject's problems, before any change can have reached it.
func (s *search) watch(n *formula.Node) {
	if _, seen := s.problems[n]; !seen {
		s.problems[n] = s.problemsOf(n, true)
		s.drawn[n] = s.problems[n]
	}
}

// problemsOf runs a subject's rules: all of them, or only those that the last edit reached.
func (s *search) problemsOf(n *formula.Node, all bool) (problems []Result) {
	s.results = s.results[:0]
	known := s.problems[n]
	for _, rule := range s.byLevel[n.Level] {
		if all || s.draft.Reached(rule.Reads) {
			s.results = s.Judge.Apply(s.results, rule, n)
			continue
		}
		for _, problem := range known {
			if problem.Rule == rule {
				s.results = append(s.results, problem)
			}
		}
	}
	for _, r := range s.results {
		if r.Status != Pass {
			problems = append(problems, r)
		}
	}
	return problems
}

func find(results []Result, f Finding) *Result {
	for i := range results {
		if results[i].Finding == f {
			return &results[i]
		}
	}
	return nil
}

// review checks subjects again after an edit. It gives the problems that are new, and the failures that were eased.
func (s *search) review(subjects []*formula.Node) (harms []Result, eased []Finding) {
	s.work += 4 * len(subjects)
	for _, n := range subjects {
		before, seen := s.problems[n]
		after := s.problemsOf(n, !seen || s.Wary)
		s.replaced, s.problems[n] = append(s.replaced, replacement{n, before}), after
		for _, problem := range after {
			if was := find(before, problem.Finding); (was == nil || was.Status != problem.Status) && !s.excused(problem) {
				harms = append(harms, problem)
			}
		}
		for _, was := range before {
			if is := find(after, was.Finding); was.Status == Fail && (is == nil || is.Margin > was.Margin+noise) {
				eased = append(eased, was.Finding)
			}
		}
	}
	return harms, eased
}

// noise is the least change in a margin that counts.
const noise = 1e-9

// excused reports whether a problem is the plan's own: one that it came with, short of a failure, or for a new
// subject a want of data that its neighbours share.
func (s *search) excused(problem Result) bool {
	drawn, old := s.drawn[problem.Subject]
	if old {
		was := find(drawn, problem.Finding)
		return was != nil && was.Status == problem.Status && problem.Status != Fail
	}
	return problem.Status == Unchecked && slices.ContainsFunc(problem.Subject.Parent.Children, func(n *formula.Node) bool {
		was := find(s.drawn[n], Finding{problem.Rule, n, problem.Case})
		return was != nil && was.Status == Unchecked
	})
}
