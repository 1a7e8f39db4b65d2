package compare

import (
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// A key is the same for a result in two revisions. Its subject is a path in the later one.
type key struct {
	rule, kase, subject string
	// loose marks one that is tried only for an item that is not met again in any closer way.
	loose bool
}

// keysOf gives the ways in which a result may be met again.
func keysOf(r *engine.Result, pathOf func(*ingest.Subject) string) []key {
	if r.Difference != nil {
		return []key{{rule: r.Rule, subject: r.Difference.About}}
	} else if r.Outcome == nil {
		return []key{{rule: r.Rule, subject: r.Message()}, {rule: r.Rule, loose: true}}
	}
	subject := r.Outcome.Subject.Level() + " " + pathOf(r.Outcome.Subject.Source())
	keys := []key{{rule: r.Rule, kase: r.Case, subject: subject}}
	switch status := r.Outcome.Status; {
	case len(r.Path) > 0 && (status == rules.Fail || r.Outcome.Doubt()):
		// A line that is still at fault, under any rule, is still the same item.
		keys = append(keys, key{subject: subject})
	case status == rules.Unchecked:
		// A missing value holds a rule up at whichever subject first needs it.
		keys = append(keys, key{rule: r.Rule, loose: true})
	}
	return keys
}

func (t *tree) pathOf(s *ingest.Subject) string { return strings.Join(t.path(s), "\x00") }

func (m *matching) laterPathOf(s *ingest.Subject) string {
	if m.successor[s] == nil {
		return "\x00gone\x00" + m.old.pathOf(s)
	}
	return m.revised.pathOf(m.successor[s])
}

func resultsOf(f engine.Finding) (results []*engine.Result) {
	for _, point := range f.Points {
		results = append(append(results, point.Result), point.Folded...)
	}
	return results
}

func lead(f engine.Finding) *engine.Result { return f.Points[0].Result }

func isWarning(r *engine.Result) bool { return r.Status == rules.Warn }

func messagesOf(f engine.Finding) (messages []string) {
	for _, point := range f.Points {
		messages = append(messages, point.Result.Message())
	}
	return messages
}

func findingsOf(report *engine.Report) []engine.Finding {
	if report == nil {
		return nil
	}
	return report.Findings()
}

func (it *Item) isAbout(r *engine.Result, t *tree, loosely bool) bool {
	return slices.ContainsFunc(keysOf(r, t.pathOf), func(k key) bool { return it.keys[k] && (loosely || !k.loose) })
}

// listItems follows each of the old plan's findings into the new plan, and numbers on from there those that are new.
func (p *Plan) listItems(m *matching, earlier *Plan) {
	before, after := findingsOf(m.old.report), findingsOf(m.revised.report)
	p.numbers = make([]int, len(after))
	type raised struct {
		number  int
		message string
	}
	raisedIn := map[key]raised{}
	for i, finding := range before {
		it := Item{Number: i + 1, State: stateClosed, Was: messagesOf(finding), keys: map[key]bool{}}
		if earlier != nil {
			it.Number = earlier.numbers[i]
		}
		if !lead(finding).ForDesigner() && lead(finding).Status != rules.Waived {
			continue
		}
		for _, r := range resultsOf(finding) {
			for _, k := range keysOf(r, m.laterPathOf) {
				// A failure is closed when it is mended, though a warning beside it stands.
				it.keys[k] = it.keys[k] || isWarning(r) == isWarning(lead(finding))
				raisedIn[k] = raised{it.Number, r.Message()}
			}
		}
		p.highest, it.lead = max(p.highest, it.Number), lead(finding)
		p.Items = append(p.Items, it)
	}
	for _, loosely := range []bool{false, true} {
		for i := range p.Items {
			if p.Items[i].State == stateClosed {
				p.follow(&p.Items[i], after, m.revised, loosely)
			}
		}
	}
	// What had been accepted was never asked of the designer, so it is an item only if it is now open.
	p.Items = slices.DeleteFunc(p.Items, func(it Item) bool { return it.State != stateOpen && !it.lead.ForDesigner() })
	if earlier != nil {
		p.highest = max(p.highest, earlier.highest)
	}
	for i, finding := range after {
		if p.numbers[i] != 0 || !lead(finding).ForDesigner() && lead(finding).Status != rules.Waived {
			continue
		}
		it := Item{State: stateNew, Now: messagesOf(finding)}
		if was, found := raisedIn[keysOf(lead(finding), m.revised.pathOf)[0]]; found && isWarning(lead(finding)) {
			// This part of an item stands, though the failure that it came with is closed.
			it.Number, it.State, it.Was = was.number, stateOpen, []string{was.message}
			for n := range p.Items {
				p.Items[n].Was = slices.DeleteFunc(p.Items[n].Was, func(message string) bool { return message == was.message })
			}
		} else {
			p.highest++
			it.Number = p.highest
		}
		if p.numbers[i] = it.Number; lead(finding).ForDesigner() {
			p.Items = append(p.Items, it)
		}
	}
	slices.SortStableFunc(p.Items, func(a, b Item) int { return a.Number - b.Number })
}

// follow finds what has become of an item. One that cannot be checked now is not closed.
func (p *Plan) follow(it *Item, after []engine.Finding, t *tree, loosely bool) {
	if !isRead(t.report) {
		it.State, it.Now = stateOpen, []string{"The new revision has no plan that could be read in its place."}
		return
	}
	for i, finding := range after {
		results := resultsOf(finding)
		at := slices.IndexFunc(results, func(r *engine.Result) bool {
			return (isWarning(it.lead) || !isWarning(r)) && it.isAbout(r, t, loosely)
		})
		if at < 0 || loosely && it.lead.Outcome == nil && p.numbers[i] != 0 {
			continue
		}
		if results[at].Status != rules.Waived {
			it.State = stateOpen
		} else if it.State == stateClosed {
			it.State = stateAccepted
		}
		if isWarning(results[at]) != isWarning(lead(finding)) {
			it.Now = append(it.Now, results[at].Message()) // the rest of that finding is another item
			continue
		}
		if it.Now = append(it.Now, messagesOf(finding)...); p.numbers[i] == 0 {
			p.numbers[i] = it.Number
		}
	}
}

// mostTried bounds the checks that are made to find which one change closed an item.
const mostTried = 40

// explainClosures checks the new walls under the old data, to see which items only the data closed.
func (p *Plan) explainClosures(revised job.Checked) {
	undoable := func(changes []Change) []Change {
		return slices.DeleteFunc(slices.Clone(changes), func(c Change) bool { return c.undo == nil })
	}
	try := func(changes ...Change) *tree {
		return treeOf(revised.With(func(plan *ingest.Plan) {
			for _, change := range changes {
				change.undo.apply(plan)
			}
		}))
	}
	site := undoable(p.Site)
	all := slices.Concat(site, undoable(p.Walls))
	if len(all) == 0 {
		return
	}
	for _, change := range all[:min(len(all), mostTried)] {
		p.blame(try(change), change)
	}
	p.blame(try(all...), all...)
	if len(site) == 0 {
		return
	}
	known, now, trial := Item{keys: map[key]bool{}}, treeOf(revised.Report), try(site...)
	for i := range revised.Report.Results {
		if r := &revised.Report.Results[i]; r.Status == rules.Fail {
			known.keys[keysOf(r, now.pathOf)[0]] = true
		}
	}
	for _, finding := range trial.report.Findings() {
		r := lead(finding)
		if r.Status == rules.Fail && !known.isAbout(r, trial, false) &&
			!slices.ContainsFunc(p.Items, func(it Item) bool { return it.ClosedBy != nil && it.isAbout(r, trial, false) }) {
			p.Masked = append(p.Masked, r.Message())
		}
	}
}

// blame puts down to some changes each closed item that is at fault again in a trial without them.
func (p *Plan) blame(trial *tree, changes ...Change) {
	findings := trial.report.Findings()
	for i := range p.Items {
		it := &p.Items[i]
		at := slices.IndexFunc(findings, func(f engine.Finding) bool {
			return lead(f).AtFault() && it.isAbout(lead(f), trial, false)
		})
		if it.State != stateClosed || at < 0 || it.ClosedBy != nil {
			continue
		}
		r := lead(findings[at])
		it.ClosedBy, it.Otherwise, it.jointly, it.wouldFail = changes, r.Message(), len(changes) > 1, r.Status == rules.Fail
	}
}
