package engine

import (
	"slices"
	"sort"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Fix is the outcome of looking for a change that clears a failure. It never bears on a verdict.
type Fix struct {
	// Changes, made together, were shown to clear the failure and to cause no new problem. It is empty if none was found.
	Changes []string
	// Exhausted is set if the search ran out of its allowance before it had tried everything.
	Exhausted bool
}

func (f *Fix) String() string {
	switch {
	case len(f.Changes) > 0:
		text := strings.Join(f.Changes, "; and ")
		return strings.ToUpper(text[:1]) + text[1:] + "."
	case f.Exhausted:
		return "No fix was found: the plan is too large, or has too many failures, to try every change."
	}
	return "No simple change clears this; it needs the designer."
}

const (
	// fixAllowance is the number of subjects that may be re-evaluated for one plan: about a second's work.
	// It counts work, not time, so that suggestions are the same on every machine.
	fixAllowance = 120_000
	// mostChanges is how many changes may be combined into one fix.
	mostChanges = 5
)

// A trial is a plan, perhaps changed, and its problems.
type trial struct {
	plan     *ingest.Plan
	problems map[string]*rules.Outcome
	// harmful is set if it has a problem that the original did not.
	harmful bool
	// tried holds the trials that are one change further on.
	tried map[string]*trial
}

type fixSearch struct {
	pack      *rules.Pack
	rules     []*rules.Rule
	jobs      int
	original  *trial
	allowance int
	// unchecked holds the rules and cases that the original could not check; a new subject may share their want of data.
	unchecked map[[2]string]bool
}

func (c *Checker) suggestFixes(report *Report) {
	s := &fixSearch{pack: report.Pack, jobs: c.options.Jobs, allowance: fixAllowance, unchecked: map[[2]string]bool{}}
	s.rules = slices.DeleteFunc(c.rulesOf(report.Pack), func(rule *rules.Rule) bool { return rule.Otherwise == rules.Warn && !rule.Strength })
	s.original = &trial{plan: report.plan, problems: map[string]*rules.Outcome{}}
	for _, result := range report.Results {
		if o := result.Outcome; o != nil && (o.Status == rules.Fail || o.Status == rules.Unchecked) {
			s.original.problems[resultKey(result.Rule, result.Path, result.Case)] = o
			s.unchecked[[2]string{result.Rule, result.Case}] = s.unchecked[[2]string{result.Rule, result.Case}] || o.Status == rules.Unchecked
		}
	}
	for i := range report.Results {
		if result := &report.Results[i]; result.Status == rules.Fail {
			changes := s.solve(s.original, resultKey(result.Rule, result.Path, result.Case), mostChanges)
			result.Fix = &Fix{Changes: changes, Exhausted: changes == nil && s.allowance <= 0}
		}
	}
}

// try re-runs the engine on the plan with one more change. It gives nil if that cannot be done.
func (s *fixSearch) try(from *trial, change rules.Change, option int) *trial {
	name := change.Subject().Title() + change.Say(option)
	if done, ok := from.tried[name]; ok || s.allowance <= 0 {
		return done
	}
	plan, err := change.Apply(from.plan, option)
	if err != nil {
		return nil
	}
	model := s.pack.Evaluate(plan, s.jobs)
	s.allowance -= model.Size()
	next := &trial{plan: plan, problems: map[string]*rules.Outcome{}}
	outcomes, _ := model.Check(s.rules)
	for _, o := range outcomes {
		if o.Status != rules.Fail && o.Status != rules.Unchecked {
			continue
		}
		key := resultKey(o.Rule.ID, o.Subject.Path(), o.Case())
		next.problems[key] = &o
		if before := s.original.problems[key]; before == nil || before.Status != o.Status {
			next.harmful = next.harmful || o.Status == rules.Fail || before != nil || !s.unchecked[[2]string{o.Rule.ID, o.Case()}]
		}
	}
	if from.tried == nil {
		from.tried = map[string]*trial{}
	}
	from.tried[name] = next
	return next
}

func (t *trial) clears(key string) bool { return t != nil && !t.harmful && t.problems[key] == nil }

// solve finds the smallest single change of the most preferred kind that works. Failing that, it makes the most helpful change and looks again.
func (s *fixSearch) solve(from *trial, key string, changesLeft int) []string {
	if s.allowance <= 0 {
		return nil
	}
	changes := from.problems[key].Changes()
	var best *rules.Change
	bestOption := 0
	for i, change := range changes {
		options := change.Options
		if best != nil {
			if change.Kind != best.Kind {
				break
			}
			options = min(options, bestOption)
		}
		if option, found := s.smallest(from, change, options, key); found {
			best, bestOption = &changes[i], option
		}
	}
	if best != nil {
		return []string{best.Say(bestOption)}
	}
	next, said := s.mostHelpful(from, changes, key)
	if next == nil || changesLeft == 1 {
		return nil
	}
	if rest := s.solve(next, key, changesLeft-1); rest != nil {
		return append([]string{said}, rest...)
	}
	return nil
}

// smallest finds the first of a change's first few options that clears the failure.
func (s *fixSearch) smallest(from *trial, change rules.Change, options int, key string) (option int, found bool) {
	works := func(option int) bool { return s.try(from, change, option).clears(key) }
	if change.Step == 0 {
		for option := range options {
			if works(option) {
				return option, true
			}
		}
		return 0, false
	}
	// The largest step may do harm, or earn less than a shorter one, so a few below it are tried too.
	for top := options - 1; top >= 0; top = (top+1)/2 - 1 {
		if works(top) {
			return sort.Search(top, works), true
		}
		if tried := s.try(from, change, top); tried == nil || !tried.harmful && gain(from, tried, key) > 0 {
			break
		}
	}
	return 0, false
}

func gain(from, to *trial, key string) float64 {
	before, measured := from.problems[key].Margin()
	if to == nil || to.harmful || to.problems[key] == nil || !measured {
		return 0
	}
	after, _ := to.problems[key].Margin()
	return after - before
}

func (s *fixSearch) mostHelpful(from *trial, changes []rules.Change, key string) (best *trial, said string) {
	most, kind := 0.0, 0
	for _, change := range changes {
		if best != nil && change.Kind != kind {
			break
		}
		next := s.try(from, change, change.Options-1)
		if helped := gain(from, next, key); helped > most {
			best, said, most, kind = next, change.Say(change.Options-1), helped, change.Kind
		}
	}
	return best, said
}
