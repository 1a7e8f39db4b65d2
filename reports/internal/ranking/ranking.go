// Package ranking orders the plans of a batch for the index and the summary.
package ranking

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/spool"
	"bracecheck/rules"
)

// A Ranking lists a batch's plans from the worst to the most generously braced, and counts results by rule.
// Only each plan's place in the order is held in memory.
type Ranking struct {
	records spool.Spool
	places  []rankedPlace
	byRule  map[string]*RuleTotals
}

type rankedPlace struct {
	margin                        float64
	offset                        int64
	verdict, reach, answers, size int32
}

// A Standing is one plan's row in a ranking.
type Standing struct {
	File, Plan, Standard, Governing, Headline  string
	Needs, Baseline, Workbook, Page, MarkedPDF string
	// Title is what reports call the plan, Job the rest of what it says of its job, and WholeJob both.
	Title, Job, WholeJob, GoverningTitle, Request, Repaired string
	Verdict                                                 engine.Verdict
	Margin                                                  *float64
	Counts                                                  digest.Counts
	Progress                                                digest.Progress
	// Rules lists those that the plan did not pass.
	Rules []string
}

// RuleTotals counts one rule's results over the batch.
type RuleTotals struct {
	digest.RuleCounts
	PlansFailing, PlansAffected int
}

// Add takes the next plan.
func (r *Ranking) Add(e *digest.Entry) error {
	s := Standing{
		File: e.File, Plan: e.Plan, Standard: e.Edition(), Governing: e.Governing, Headline: e.InShort(),
		Needs: e.Needed(), Baseline: e.Baseline.String(), Workbook: e.Workbook, Page: e.Page, MarkedPDF: e.MarkedPDF,
		Verdict: e.Verdict, Margin: e.Margin, Counts: e.Counts, Progress: e.Progress(),
		Title: e.Title(), Job: e.JobInBrief(e.Title()), WholeJob: e.JobInBrief(""),
		Request: e.Request, Repaired: e.Repaired,
	}
	for _, counts := range e.ByRule() {
		if counts.ID == e.Governing {
			s.GoverningTitle = counts.Title
		}
		if r.count(counts) {
			s.Rules = append(s.Rules, counts.ID)
		}
	}
	record, err := json.Marshal(s)
	if err != nil {
		return err
	}
	place := rankedPlace{
		margin: math.Inf(1), offset: r.records.Size(), size: int32(len(record)),
		verdict: int32(slices.Index(digest.VerdictOrder, e.Verdict)),
		reach:   int32(s.Progress.Reach), answers: int32(s.Progress.Answers),
	}
	if e.Margin != nil {
		place.margin = *e.Margin
	}
	r.places = append(r.places, place)
	_, err = r.records.Write(record)
	return err
}

func (r *Ranking) count(counts digest.RuleCounts) (affected bool) {
	if r.byRule == nil {
		r.byRule = map[string]*RuleTotals{}
	}
	totals := r.byRule[counts.ID]
	if totals == nil {
		totals = &RuleTotals{RuleCounts: digest.RuleCounts{ID: counts.ID, Title: counts.Title, Clause: counts.Clause}}
		r.byRule[counts.ID] = totals
	}
	totals.Add(counts.Counts)
	if counts.Fail > 0 {
		totals.PlansFailing++
	}
	if affected = counts.Counts != (digest.Counts{Pass: counts.Pass}); affected {
		totals.PlansAffected++
	}
	return affected
}

// Each visits the plans, the worst verdict first. Incomplete plans come in order of how little they lack.
func (r *Ranking) Each(visit func(rank int, s *Standing)) error {
	slices.SortStableFunc(r.places, func(a, b rankedPlace) int {
		return cmp.Or(int(a.verdict-b.verdict), int(a.reach-b.reach), int(a.answers-b.answers),
			cmp.Compare(a.margin, b.margin))
	})
	for i, place := range r.places {
		record, err := r.records.Part(place.offset, int(place.size))
		if err != nil {
			return err
		}
		var s Standing
		if err := json.Unmarshal(record, &s); err != nil {
			return err
		}
		visit(i+1, &s)
	}
	return nil
}

// Rules gives the rules that most plans miss first.
func (r *Ranking) Rules() []*RuleTotals {
	var all []*RuleTotals
	for _, totals := range r.byRule {
		all = append(all, totals)
	}
	slices.SortFunc(all, func(a, b *RuleTotals) int {
		return cmp.Or(b.PlansFailing-a.PlansFailing, b.PlansAffected-a.PlansAffected, cmp.Compare(a.ID, b.ID))
	})
	return all
}

// A passing plan stands out if its lowest margin is outside these.
// They are for sorting a library, and come from no standard.
const (
	barelyPassing = 0.05
	wideMargin    = 0.5
)

// Reserve remarks on a pass that stands out, with the status whose look the remark takes.
func (s *Standing) Reserve() (string, rules.Status) {
	switch {
	case s.Verdict != engine.Pass || s.Margin == nil:
	case *s.Margin < barelyPassing:
		return "Barely passes", rules.Warn
	case *s.Margin > wideMargin:
		return "Wide margin", rules.Waived
	}
	return "", ""
}

// Close frees temporary storage.
func (r *Ranking) Close() { r.records.Close() }
