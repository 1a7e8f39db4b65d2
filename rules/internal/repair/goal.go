package repair

import (
	"cmp"
	"slices"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// A goal is what one subject must pass: all of its strength rules, or one other.
type goal struct {
	subject *formula.Node
	wanted  []Finding
	rules   []*Rule
	// status is that of the findings until they are cleared. aside lists the same rules' other problems.
	status standard.Status
	aside  []Finding
	reads  formula.SlotSet
	// blockedBy is a rule that stood in the way of a change.
	blockedBy *Rule
}

// goals puts the smallest subjects first, since what they gain counts for those above. Strength comes after a
// subject's other rules, which may alter what it needs.
func (s *search) goals(findings []Finding, status standard.Status) []*goal {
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
			g.rules, g.reads = append(g.rules, f.Rule), g.reads.With(f.Rule.restsOn)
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

// A progress is how near a goal is to being met.
type progress struct {
	// short sums the shortfalls, each as a share of its limit. worst is the lowest margin.
	short, worst float64
}

// unusable is the progress after an edit that cannot be made, or that leaves the goal unchecked.
var unusable = progress{short: 1e18, worst: -1e18}

func (s *search) measure(g *goal) progress {
	s.results = s.results[:0]
	for _, rule := range g.rules {
		s.results = s.judge(s.results, rule, g.subject)
	}
	at := progress{worst: 1}
	for i := range s.results {
		switch r := &s.results[i]; {
		case r.Status == standard.Pass:
			at.worst = min(at.worst, r.Margin)
		case slices.Contains(g.aside, r.Finding):
		case r.Status == g.status:
			at.short, at.worst = at.short-r.Margin, min(at.worst, r.Margin)
		default:
			return unusable
		}
	}
	return at
}
