package reports

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"

	"bracecheck/engine"
	"bracecheck/reports/internal/spool"
	"bracecheck/rules"
)

// A ranking lists a batch's plans from the worst to the most generously braced, and counts results by rule.
// Only each plan's place in the order is held in memory.
type ranking struct {
	records spool.Spool
	places  []rankedPlace
	byRule  map[string]*ruleTotals
}

type rankedPlace struct {
	margin        float64
	offset        int64
	verdict, size int32
}

// A standing is one plan's row in a ranking.
type standing struct {
	File, Plan, Standard, Governing, Headline string
	Needs, Baseline, Workbook, Page           string
	Verdict                                   engine.Verdict
	Margin                                    *float64
	Counts                                    Counts
	// Rules lists those that the plan did not pass.
	Rules []string
}

type ruleTotals struct {
	ruleCounts
	plansFailing, plansAffected int
}

func (r *ranking) add(e *Entry) error {
	s := standing{
		File: e.File, Plan: e.Plan, Standard: e.edition(), Governing: e.Governing, Headline: e.inShort(), Needs: e.needed(),
		Baseline: e.Baseline.String(), Workbook: e.Workbook, Page: e.Page, Verdict: e.Verdict, Margin: e.Margin, Counts: e.Counts,
	}
	for _, counts := range e.byRule {
		if r.count(counts) {
			s.Rules = append(s.Rules, counts.id)
		}
	}
	record, err := json.Marshal(s)
	if err != nil {
		return err
	}
	place := rankedPlace{margin: math.Inf(1), offset: r.records.Size(), verdict: int32(slices.Index(verdictOrder, e.Verdict)), size: int32(len(record))}
	if e.Margin != nil {
		place.margin = *e.Margin
	}
	r.places = append(r.places, place)
	_, err = r.records.Write(record)
	return err
}

func (r *ranking) count(counts ruleCounts) (affected bool) {
	if r.byRule == nil {
		r.byRule = map[string]*ruleTotals{}
	}
	totals := r.byRule[counts.id]
	if totals == nil {
		totals = &ruleTotals{ruleCounts: ruleCounts{id: counts.id, title: counts.title, clause: counts.clause}}
		r.byRule[counts.id] = totals
	}
	totals.add(counts.Counts)
	if counts.Fail > 0 {
		totals.plansFailing++
	}
	if affected = counts.Counts != (Counts{Pass: counts.Pass}); affected {
		totals.plansAffected++
	}
	return affected
}

func (r *ranking) each(visit func(rank int, s *standing)) error {
	slices.SortStableFunc(r.places, func(a, b rankedPlace) int {
		return cmp.Or(cmp.Compare(a.verdict, b.verdict), cmp.Compare(a.margin, b.margin))
	})
	for i, place := range r.places {
		record, err := r.records.Part(place.offset, int(place.size))
		if err != nil {
			return err
		}
		var s standing
		if err := json.Unmarshal(record, &s); err != nil {
			return err
		}
		visit(i+1, &s)
	}
	return nil
}

// rules gives the rules that most plans miss first.
func (r *ranking) rules() []*ruleTotals {
	var all []*ruleTotals
	for _, totals := range r.byRule {
		all = append(all, totals)
	}
	slices.SortFunc(all, func(a, b *ruleTotals) int {
		return cmp.Or(b.plansFailing-a.plansFailing, b.plansAffected-a.plansAffected, cmp.Compare(a.id, b.id))
	})
	return all
}

// A passing plan stands out if its lowest margin is outside these. They are for sorting a library, and come from no standard.
const (
	barelyPassing = 0.05
	wideMargin    = 0.5
)

func (s *standing) reserve() (string, rules.Status) {
	switch {
	case s.Verdict != engine.Pass || s.Margin == nil:
	case *s.Margin < barelyPassing:
		return "Barely passes", rules.Warn
	case *s.Margin > wideMargin:
		return "Wide margin", rules.Waived
	}
	return "", ""
}
