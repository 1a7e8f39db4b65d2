package engine

import (
	"cmp"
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
	// Why, where there are no changes, is the reason as a sentence.
	Why string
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
	// fixAllowance bounds the search for one plan to about a second, as the sum of the subjects in every plan tried.
	// It counts work, not time, so that suggestions are the same on every machine.
	fixAllowance = 400_000
	// mostChanges is how many changes may be combined into one fix.
	mostChanges = 5
)

// A draft is a plan, perhaps changed already, and the failure that it still has.
type draft struct {
	plan    *ingest.Plan
	failure *rules.Outcome
}

// A trial is what one more change does to a draft's failure.
type trial struct {
	clears bool
	// gain is the margin won, where the failure stays.
	gain float64
}

type fixSearch struct {
	pack      *rules.Pack
	rules     []*rules.Rule
	jobs      int
	allowance int
	// problems holds the status of each that the plan came with.
	problems map[string]rules.Status
	// unchecked holds the rules and cases that the plan could not be checked for; a new subject may share their want of data.
	unchecked map[[2]string]bool
	// model is of the plan last tried. Each is so like the last that little has to be worked out again.
	model *rules.Model
}

func outcomeKey(o *rules.Outcome) string { return resultKey(o.Rule.ID, o.Subject.Path(), o.Case()) }

func (c *Checker) suggestFixes(report *Report) {
	s := &fixSearch{pack: report.Pack, jobs: c.options.Jobs, allowance: fixAllowance, problems: map[string]rules.Status{}, unchecked: map[[2]string]bool{}}
	s.rules = slices.DeleteFunc(c.rulesOf(report.Pack), func(rule *rules.Rule) bool { return rule.Otherwise == rules.Warn && !rule.Strength })
	for _, result := range report.Results {
		if o := result.Outcome; o != nil && o.Status.IsProblem() {
			s.problems[outcomeKey(o)] = o.Status
			if o.Status == rules.Unchecked {
				s.unchecked[[2]string{result.Rule, result.Case}] = true
			}
		}
	}
	for i := range report.Results {
		if result := &report.Results[i]; result.Status == rules.Fail {
			changes := s.solve(draft{report.plan, result.Outcome}, mostChanges)
			result.Fix = &Fix{Changes: changes, Exhausted: changes == nil && s.allowance <= 0}
		}
	}
}

// remaining finds a failure again in another model. It gives nil if that has cleared it.
func remaining(model *rules.Model, failure *rules.Outcome) *rules.Outcome {
	for _, o := range model.Recheck(failure) {
		if o.Status.IsProblem() {
			return &o
		}
	}
	return nil
}

// harms reports whether the plan last tried has a problem that the original did not.
func (s *fixSearch) harms() bool {
	outcomes, _ := s.model.Check(s.rules)
	for i := range outcomes {
		o := &outcomes[i]
		if !o.Status.IsProblem() {
			continue
		}
		if before, had := s.problems[outcomeKey(o)]; before != o.Status && (had || o.Status == rules.Fail || !s.unchecked[[2]string{o.Rule.ID, o.Case()}]) {
			return true
		}
	}
	return false
}

// change re-runs the engine on a draft with one more change, and leaves the outcome in s.model. It gives nil if that cannot be done.
func (s *fixSearch) change(from draft, change rules.Change, option int) *ingest.Plan {
	if s.allowance <= 0 {
		return nil
	}
	plan, err := change.Apply(from.plan, option)
	if err != nil {
		return nil
	}
	if s.model == nil {
		s.model = s.pack.Evaluate(plan, s.jobs)
	} else {
		s.model.Revise(plan)
	}
	s.allowance -= s.model.Size()
	return plan
}

func (s *fixSearch) try(from draft, change rules.Change, option int) trial {
	if s.change(from, change, option) == nil {
		return trial{}
	}
	still := remaining(s.model, from.failure)
	if still == nil {
		return trial{clears: !s.harms()}
	}
	before, measured := from.failure.Margin()
	if after, alsoMeasured := still.Margin(); measured && alsoMeasured {
		return trial{gain: after - before}
	}
	return trial{}
}

// A help is a change that, at its largest, narrows a failure without clearing it.
type help struct {
	rules.Change
	gain float64
}

// solve finds the smallest single change of the most preferred kind that works. Failing that, it makes the most helpful change and looks again.
func (s *fixSearch) solve(from draft, changesLeft int) []string {
	if s.allowance <= 0 {
		return nil
	}
	changes := from.failure.Changes()
	var best *rules.Change
	var helps []help
	bestOption := 0
	for i, change := range changes {
		options := change.Options
		if best != nil {
			if change.Kind != best.Kind {
				break
			}
			options = min(options, bestOption)
		}
		if option, found, gain := s.smallest(from, change, options); found {
			best, bestOption = &changes[i], option
		} else if gain > 0 {
			helps = append(helps, help{change, gain})
		}
	}
	if best != nil {
		return []string{best.Say(bestOption)}
	}
	if changesLeft == 1 {
		return nil
	}
	slices.SortStableFunc(helps, func(a, b help) int { return cmp.Or(a.Kind-b.Kind, cmp.Compare(b.gain, a.gain)) })
	for _, h := range helps {
		plan := s.change(from, h.Change, h.Options-1)
		if plan == nil || s.harms() {
			continue
		}
		// The new draft keeps this model, which its failure points into.
		next := draft{plan, remaining(s.model, from.failure)}
		s.model = nil
		if rest := s.solve(next, changesLeft-1); rest != nil {
			return append([]string{h.Say(h.Options - 1)}, rest...)
		}
		break
	}
	return nil
}

// smallest finds the first of a change's first few options that clears the failure. Failing that, it gives what the last of them gains.
func (s *fixSearch) smallest(from draft, change rules.Change, options int) (option int, found bool, gain float64) {
	if change.Step == 0 {
		for option := range options {
			tried := s.try(from, change, option)
			if gain = tried.gain; tried.clears {
				return option, true, 0
			}
		}
		return 0, false, gain
	}
	// The largest step may do harm, or earn less than a shorter one, so a few below it are tried too.
	for top := options - 1; top >= 0; top = (top+1)/2 - 1 {
		switch tried := s.try(from, change, top); {
		case tried.clears:
			return sort.Search(top, func(option int) bool { return s.try(from, change, option).clears }), true, 0
		case tried.gain > 0 && top == options-1:
			return 0, false, tried.gain
		case tried.gain > 0:
			return 0, false, 0
		}
	}
	return 0, false, 0
}
