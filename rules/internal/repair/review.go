package repair

import (
	"slices"

	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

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
		if all || s.draft.Reached(rule.reads) {
			s.results = s.judge(s.results, rule, n)
			continue
		}
		for _, problem := range known {
			if problem.Rule == rule {
				s.results = append(s.results, problem)
			}
		}
	}
	for _, r := range s.results {
		if r.Status != standard.Pass {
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
func (s *search) review(subjects []*formula.Node) (newProblems []Result, eased []Finding) {
	s.work += 4 * len(subjects)
	for _, n := range subjects {
		before, seen := s.problems[n]
		after := s.problemsOf(n, !seen || s.CheckAll)
		s.replaced, s.problems[n] = append(s.replaced, replacement{n, before}), after
		for _, problem := range after {
			was := find(before, problem.Finding)
			if (was == nil || was.Status != problem.Status) && !s.excused(problem) {
				newProblems = append(newProblems, problem)
			}
		}
		for _, was := range before {
			if is := find(after, was.Finding); was.Status == standard.Fail && (is == nil || is.Margin > was.Margin+noise) {
				eased = append(eased, was.Finding)
			}
		}
	}
	return newProblems, eased
}

// noise is the least change in a margin that counts.
const noise = 1e-9

// excused reports whether a problem is the plan's own: one that it came with, short of a failure, or for a new
// subject a want of data that its neighbours share. A warning that the task is to clear is never excused.
func (s *search) excused(problem Result) bool {
	drawn, old := s.drawn[problem.Subject]
	if old {
		was := find(drawn, problem.Finding)
		return was != nil && was.Status == problem.Status && problem.Status != standard.Fail &&
			!slices.Contains(s.Warnings, problem.Finding)
	}
	siblings := problem.Subject.Parent.Children
	return problem.Status == standard.Unchecked && slices.ContainsFunc(siblings, func(n *formula.Node) bool {
		was := find(s.drawn[n], Finding{problem.Rule, n, problem.Case})
		return was != nil && was.Status == standard.Unchecked
	})
}

// run gives a rule's outcomes for a subject, which hold until the next are asked for.
func (s *search) run(rule *Rule, n *formula.Node) []check.Outcome {
	var assumed uint32
	s.outcomes = check.Apply(rule.Rule, s.outcomes[:0], check.Subject{Pack: s.Pack, Node: n}, &s.frame, &assumed)
	return s.outcomes
}

// judge appends a rule's results for a subject.
func (s *search) judge(results []Result, rule *Rule, n *formula.Node) []Result {
	for i := range s.run(rule, n) {
		o := &s.outcomes[i]
		margin, measured := o.Margin()
		if !measured {
			if margin = -1; o.Status == standard.Pass {
				margin = 1
			}
		}
		results = append(results, Result{Finding{rule, n, o.CaseNumber}, o.Status, margin})
	}
	return results
}

// figures gives what a finding has and what it needs, with their unit. Both are "" if it has no figures.
func (s *search) figures(f Finding) (actual, limit string) {
	for _, o := range s.run(f.Rule, f.Subject) {
		if _, measured := o.Margin(); measured && o.CaseNumber == f.Case {
			actual, limit = o.Figures()
			return formula.WithUnit(actual, o.Unit()), formula.WithUnit(limit, o.Unit())
		}
	}
	return "", ""
}
