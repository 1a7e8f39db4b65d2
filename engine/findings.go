package engine

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/rules"
)

// A Finding gathers the results that one action would answer: all that is wrong with one subject, all that waits on
// the same missing values, or all the warnings of one rule.
type Finding struct {
	// Points are the different things that there are to say, the gravest first.
	Points []Point
}

// A Point is a result that speaks for others.
type Point struct {
	Result *Result
	// Folded are the subject's lesser shortfalls of the same kind, or results that say the same of other subjects.
	Folded []*Result
}

// Findings lists what did not pass: failures, doubts, what is missing, warnings, what concerns only whoever ran the
// check, and what was waived. Every report numbers them from 1 in this order.
func (r *Report) Findings() []Finding {
	var open []*Result
	for i := range r.Results {
		if r.Results[i].Status != rules.Pass {
			open = append(open, &r.Results[i])
		}
	}
	slices.SortStableFunc(open, func(a, b *Result) int { return a.urgency() - b.urgency() })
	var groups [][]*Result
	places, together := map[cause]int{}, missingTogether(open)
	for _, result := range open {
		// A warning about a subject that is at fault stands with the rest of what is wrong with it.
		at, found := places[result.subjectCause()]
		if !found || result.Status != rules.Warn || result.Outcome == nil || result.lacks() != "" {
			cause := result.cause(together)
			if at, found = places[cause]; !found {
				at, places[cause], groups = len(groups), len(groups), append(groups, nil)
			}
		}
		groups[at] = append(groups[at], result)
	}
	findings := make([]Finding, len(groups))
	for i, group := range groups {
		findings[i].Points = pointsOf(group)
	}
	return findings
}

// AtFault reports whether the result is a failure or a doubt.
func (r *Result) AtFault() bool { return r.Status == rules.Fail || r.Doubt() }

// ForDesigner reports whether the plan's designer is to answer the result. A warning about how the file was read, or
// about the run's own settings and rules, is for whoever ran the check.
func (r *Result) ForDesigner() bool {
	return r.Status.IsProblem() || r.Status == rules.Warn && (r.Outcome != nil || r.Difference != nil)
}

func (r *Result) urgency() int {
	return slices.Index([]bool{
		r.Status == rules.Fail, r.Doubt(), r.Status == rules.Unchecked, r.ForDesigner(), r.Status == rules.Warn, true,
	}, true)
}

func (r *Result) lacks() string {
	if r.Outcome == nil {
		return ""
	}
	return r.Outcome.Lacks()
}

// missingFields names the fields that the result waits on.
func (r *Result) missingFields() (labels []string) {
	if r.Outcome == nil {
		return nil
	}
	for _, need := range r.Outcome.Needs() {
		if !need.Instead && !slices.Contains(labels, need.Label()) {
			labels = append(labels, need.Label())
		}
	}
	return labels
}

// missingTogether gives one name to all the fields that some check lacks at once, so that none is asked for twice.
func missingTogether(results []*Result) map[string]string {
	names := map[string]string{}
	for _, result := range results {
		if result.Status != rules.Unchecked {
			continue
		}
		fields := result.missingFields()
		for _, field := range fields {
			names[field] = cmp.Or(names[field], field)
			from, to := names[field], names[fields[0]]
			for other, name := range names {
				if name == from {
					names[other] = to
				}
			}
		}
	}
	return names
}

// A cause is what the results of one finding, or of one point, have in common.
type cause struct {
	subject    rules.Subject
	status     rules.Status
	rule, text string
}

func (r *Result) subjectCause() cause {
	if r.Outcome == nil {
		return cause{text: strings.Join(r.Path, "\n")}
	}
	return cause{subject: r.Outcome.Subject}
}

func (r *Result) cause(together map[string]string) cause {
	// What is found about the plan as a whole has no one subject to mend.
	onSubject, lacks := len(r.Path) > 0, r.lacks()
	switch {
	case onSubject && r.AtFault():
		return r.subjectCause()
	case onSubject && r.Status == rules.Waived:
		c := r.subjectCause()
		c.status = rules.Waived
		return c
	case r.Outcome == nil && r.Status != rules.Warn:
		return cause{status: r.Status, rule: r.Rule, text: r.Message()}
	case r.Status == rules.Unchecked && lacks != "":
		if fields := r.missingFields(); fields != nil {
			lacks = together[fields[0]]
		}
		return cause{status: r.Status, text: lacks}
	case lacks != "":
		return cause{status: r.Status, rule: r.Rule, text: "not confirmed"}
	}
	return cause{status: r.Status, rule: r.Rule}
}

// gist is the same for those results of a finding that need only one sentence between them.
func (r *Result) gist(inFault bool) cause {
	o, lacks := r.Outcome, r.lacks()
	switch {
	case o == nil && len(r.Path) > 0 && r.Difference == nil:
		return cause{status: r.Status}
	case o == nil:
		return cause{text: r.Message()}
	case lacks != "" && r.Status == rules.Warn && r.missingFields() != nil:
		return cause{} // the verdict does not wait for this check, so it is mentioned once
	case lacks != "":
		return cause{text: lacks + o.Remark() + r.Waiver}
	case inFault && o.Rule.Strength && !r.Doubt():
		return cause{text: o.Unit() + r.Waiver} // more bracing answers them all
	case r.AtFault() || r.Status == rules.Waived:
		return cause{status: r.Status, rule: r.Rule, text: r.Waiver}
	}
	return cause{status: r.Status, rule: r.Rule, text: strings.TrimPrefix(r.Message(), o.Subject.Title())}
}

func pointsOf(results []*Result) (points []Point) {
	if len(results) == 1 {
		return []Point{{Result: results[0]}}
	}
	inFault := results[0].AtFault() || results[0].Status == rules.Waived
	if inFault {
		slices.SortStableFunc(results, governsOver)
	}
	places := map[cause]int{}
	for _, result := range results {
		gist := result.gist(inFault)
		if inFault && result.Status == rules.Warn {
			// A warning about the very figure that is at fault adds nothing to it.
			if graver := slices.IndexFunc(results, result.sharesFigure); results[graver].AtFault() {
				gist = results[graver].gist(inFault)
			}
		}
		// What has changed since the baseline is never hidden beneath what has not.
		if at, found := places[gist]; found && (!result.changed() || points[at].Result.changed()) {
			points[at].Folded = append(points[at].Folded, result)
			continue
		}
		places[gist], points = len(points), append(points, Point{Result: result})
	}
	return points
}

func (r *Result) sharesFigure(other *Result) bool {
	if r == other || r.Outcome == nil || other.Outcome == nil {
		return r == other
	}
	own, measured := r.Outcome.Actual()
	theirs, alsoMeasured := other.Outcome.Actual()
	return measured && alsoMeasured && own == theirs && r.Case == other.Case && r.Outcome.Unit() == other.Outcome.Unit()
}

func (r *Result) changed() bool { return r.New || r.Worse }

// governsOver orders one subject's results by urgency, and its failures by how far they miss.
func governsOver(a, b *Result) int {
	if a.urgency() != b.urgency() || a.Status == rules.Warn || a.Doubt() {
		return a.urgency() - b.urgency()
	}
	// A subject with no bracing misses every limit by the same share, so the highest limit governs.
	figures := func(r *Result) []float64 {
		margin, measured := r.Margin()
		if !measured {
			return []float64{0, 0}
		}
		limit, _ := r.Outcome.Limit()
		return []float64{margin, -limit}
	}
	return slices.Compare(figures(a), figures(b))
}

// Advice tells whoever ran the check how to correct the reading that a result is about, or is "".
func (r *Result) Advice() string {
	if r.Outcome != nil {
		return ""
	}
	return r.note.Advice
}
