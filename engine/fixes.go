package engine

import (
	"slices"
	"strings"

	"bracecheck/rules"
)

// Fix is one failure's part of its plan's Repair. It never bears on a verdict.
type Fix struct {
	// Changes are the Text of each change that helps to clear the failure. It is empty if the repair leaves it.
	Changes []string
	// Exhausted is set if the search ran out of its allowance before it had tried everything.
	Exhausted bool
	// Why, where there are no changes, is the reason as a sentence.
	Why string
}

func (f *Fix) String() string {
	switch {
	case len(f.Changes) > 0:
		return sentence(strings.Join(f.Changes, "; and "))
	case f.Exhausted:
		return "No fix was found: the plan is too large, or has too many failures, to try every change."
	}
	return "No simple change clears this; it needs the designer."
}

// suggestFixes gives a failing report its repair, and each failure its part.
func (c *Checker) suggestFixes(report *Report) {
	// A fault in the search must not cost the plan its verdict.
	if err := guard(func() error { c.findRepair(report); return nil }); err != nil {
		if report.adopt(&rules.Repair{}, report); report.prepared != nil {
			report.refuseRepair(err)
		}
		report.Advice = append(report.Advice, "No repair was worked out: "+err.Error()+".")
	}
}

// searchForRepair clears what it can of a report's failures, and of some of its warnings.
func (c *Checker) searchForRepair(report *Report, warnings []*rules.Outcome) {
	var failures []*rules.Outcome
	for i := range report.Results {
		if result := &report.Results[i]; result.Status == rules.Fail && result.Outcome != nil {
			failures = append(failures, result.Outcome)
		}
	}
	options := rules.RepairOptions{Rules: c.rulesOf(report.Pack), Withdrawn: c.options.Withdrawn, Warnings: warnings}
	for {
		found := report.Pack.Repair(failures, options)
		if len(found.Edits) == 0 {
			report.adopt(found, report)
			return
		}
		plan := *report.plan
		plan.Root = found.Root
		after := c.judgeChanged(report, &plan, report.Pack.Evaluate(&plan, c.options.Jobs))
		if after.bearsOut(found, report) {
			report.adopt(found, after)
			return
		}
		// The first search nearly always holds. Where it does not, the plan may fail for every value of something
		// that it lacks, or a change may have told on a distant part.
		if supposed := after.supposed(); options.Supposed == nil && supposed != nil {
			options.Supposed = supposed
		} else if options.Wary = !options.Wary; !options.Wary {
			report.adopt(&rules.Repair{}, report)
			return
		}
	}
}

// supposed gives the most demanding of the values under which a report's failures were decided.
func (r *Report) supposed() (all []rules.Supposition) {
	for i := range r.Results {
		if result := &r.Results[i]; result.Status == rules.Fail && result.Outcome != nil {
			all = append(all, result.Outcome.Supposed()...)
		}
	}
	return all
}

func (r *Result) identity() string { return resultKey(r.Rule, r.Path, r.Case) }

// siblingsKey is the same for a rule's results on subjects that share a parent.
func (r *Result) siblingsKey() string {
	return resultKey(r.Rule, r.Path[:max(0, len(r.Path)-1)], r.Case) + " beneath"
}

// bearsOut reports whether a repaired plan is rid of each failure that was to be cleared, and has nothing new against
// it. A new subject may be unchecked for the same want of data as its siblings.
func (r *Report) bearsOut(found *rules.Repair, before *Report) bool {
	allowed := map[string]rules.Status{}
	for i := range before.Results {
		result := &before.Results[i]
		_, left := found.Obstacles[result.Outcome]
		if result.Status == rules.Pass || result.Status == rules.Fail && result.Outcome != nil && !left {
			continue
		}
		if allowed[result.identity()] = result.Status; result.Status == rules.Unchecked {
			allowed[result.siblingsKey()] = result.Status
		}
	}
	for i := range r.Results {
		result := &r.Results[i]
		if result.Status == rules.Pass || allowed[result.identity()] == result.Status {
			continue
		}
		if result.Status == rules.Warn && result.Outcome != nil && slices.Contains(found.MayWarn, result.Outcome.Rule) {
			continue
		}
		isNew := func(e rules.Edit) bool {
			return e.New && len(e.Path) <= len(result.Path) && slices.Equal(e.Path, result.Path[:len(e.Path)])
		}
		if allowed[result.siblingsKey()] != result.Status || !slices.ContainsFunc(found.Edits, isNew) {
			return false
		}
	}
	return true
}

// adopt records a repair, given the report of the plan that it makes.
func (r *Report) adopt(found *rules.Repair, after *Report) {
	r.Repair = &Repair{Plan: after.plan, Verdict: after.Verdict, Checked: after}
	for i := range after.Results {
		if result := &after.Results[i]; result.doubtsTheFile() {
			r.Repair.Doubts = append(r.Repair.Doubts, result.Message())
		}
	}
	parts := map[*rules.Outcome][]string{}
	for _, e := range found.Edits {
		r.Repair.Changes = append(r.Repair.Changes, changeOf(e))
		for _, failure := range e.Eases {
			parts[failure] = append(parts[failure], e.Text)
		}
	}
	for _, q := range found.Added {
		r.Repair.Added = append(r.Repair.Added, Quantity(q))
	}
	dependsOnBlanks := r.supposed() != nil
	stands := map[string]bool{}
	for i := range after.Results {
		if after.Results[i].Status == rules.Fail {
			stands[after.Results[i].identity()] = true
		}
	}
	for i := range r.Results {
		result := &r.Results[i]
		if result.Status != rules.Fail {
			continue
		}
		// A plan that failed for every value of a blank, and now fails only for some, has not been cleared.
		if !stands[result.identity()] && (result.Outcome != nil || after.Verdict == Pass) {
			result.Fix = &Fix{Changes: parts[result.Outcome]}
			for _, change := range r.Repair.Changes {
				if len(parts[result.Outcome]) == 0 { // it was cleared from afar, so no change can be singled out
					result.Fix.Changes = append(result.Fix.Changes, change.Text)
				}
			}
			continue
		}
		obstacle, tried := found.Obstacles[result.Outcome]
		result.Fix = &Fix{Exhausted: obstacle.Exhausted}
		if result.Fix.Why = result.Fix.String(); tried && !obstacle.Exhausted {
			result.Fix.Why = explain(obstacle)
		} else if result.Outcome == nil || !tried && dependsOnBlanks {
			result.Fix.Why = "What to change depends on what the plan leaves out; give that first."
		}
		r.Repair.Left = append(r.Repair.Left, Unrepaired{result.Rule, result.Path, result.Case, result.Fix.Why})
	}
}

func changeOf(e rules.Edit) Change {
	change := Change{Text: e.Text, Level: e.Level, Path: e.Path, New: e.New, Cell: e.Cell}
	if change.Field, change.To = e.Is.Field.Label, e.Is.String(); e.Was != nil {
		change.From = e.Was.String()
	}
	return change
}

func explain(o rules.Obstacle) string {
	why := "No change that fits would clear this"
	switch {
	case o.Reason != "" && o.BlockedBy != nil:
		return o.Reason + " A change that would help is barred by the rule “" + o.BlockedBy.Title + "”."
	case o.Reason != "":
		return o.Reason
	case !o.Fixable:
		why = "No change to the bracing schedule can clear this"
	case o.Actual != "":
		why = "Every change that fits would together bring this only to " + o.Actual + ", against " + o.Limit
	}
	if o.BlockedBy != nil {
		why += "; one that would help is barred by the rule “" + o.BlockedBy.Title + "”"
	}
	return why + ". It needs the designer."
}
