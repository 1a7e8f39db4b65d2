package digest

import (
	"math"
	"slices"

	"bracecheck/engine"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Reach says how far the check of an incomplete plan got. The lower is the nearer to a verdict.
type Reach int

// The reaches. A plan with any other verdict has none.
const (
	// Nearly means that every check of strength was made, and passed.
	Nearly Reach = iota + 1
	// Doubted means that the plan contradicts itself, or could be read in two ways.
	Doubted
	// Partly means that some total was set against its demand.
	Partly
	// Hardly means that none was.
	Hardly
)

// Progress is how near an incomplete plan is to a verdict. It is zero for any other.
type Progress struct {
	Reach Reach
	// Answers counts the values that are asked for, the doubts, and the results that no value would complete.
	Answers int
	// Remark says it in a few words.
	Remark string
}

// Progress says how near an incomplete plan is to a verdict.
func (e *Entry) Progress() Progress { return e.progress }

func progressOf(report *engine.Report, e *Entry, needs int) Progress {
	if report.Verdict != engine.Incomplete {
		return Progress{}
	}
	var doubts, beyond int
	for i := range e.Results {
		if f := &e.Results[i]; f.Doubt {
			doubts++
		} else if f.Status == rules.Unchecked && len(f.Needs) == 0 {
			beyond++
		}
	}
	p, asked := Progress{Reach: reachOf(report), Answers: needs + doubts + beyond}, ""
	// A storey that is not scheduled, or a building outside the tables, takes more than a value to settle.
	if beyond > 0 {
		p.Reach = max(p.Reach, Partly)
	} else if p.Answers > 0 {
		asked = "; " + words.Plural(p.Answers, "answer") + " needed"
	}
	switch {
	case doubts > 0:
		p.Reach, p.Remark = max(p.Reach, Doubted), "In doubt"+asked
	case p.Reach == Hardly:
		p.Remark = "Could hardly be checked" + asked
	case p.Reach == Partly:
		p.Remark = "Partly checked" + asked
	case lacksOnlySpacing(e):
		p.Remark = "Passes everything that the sheet shows; confirm the spacing"
	default:
		p.Remark = "Passes everything that could be checked" + asked
	}
	return p
}

// reachOf judges by the checks of strength. The totals are those of the subjects that stand highest in the plan.
func reachOf(report *engine.Report) Reach {
	allMade, totalDepth, totalMade := true, math.MaxInt, false
	for i := range report.Results {
		result := &report.Results[i]
		if result.Outcome == nil || !result.Outcome.Rule.Strength {
			continue
		}
		made := result.Status != rules.Unchecked
		if allMade = allMade && made; len(result.Path) < totalDepth {
			totalDepth, totalMade = len(result.Path), false
		}
		totalMade = totalMade || made && len(result.Path) == totalDepth
	}
	switch {
	case !totalMade:
		return Hardly
	case allMade:
		return Nearly
	}
	return Partly
}

// lacksOnlySpacing reports whether all that is unchecked waits on the fields that place the lines.
func lacksOnlySpacing(e *Entry) bool {
	diagram := e.pack.Diagram
	if diagram == nil || diagram.GapRule == nil {
		return false
	}
	placing := []string{diagram.Position.Label}
	for _, f := range e.Results {
		if f.Status == rules.Unchecked && f.Rule == diagram.GapRule.ID {
			placing = words.AppendNew(placing, f.Needs...)
		}
	}
	other := func(field string) bool { return !slices.Contains(placing, field) }
	return !slices.ContainsFunc(e.Results, func(f Finding) bool {
		return f.Status == rules.Unchecked && slices.ContainsFunc(f.Needs, other)
	})
}
