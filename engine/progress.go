package engine

import (
	"math"
	"slices"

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

// Progress is how near an incomplete plan is to a verdict.
type Progress struct {
	Reach Reach
	// Needs are the fewest fields that could change the verdict.
	Needs []rules.Need
	// Doubts counts the results in doubt. Beyond counts those that no value would complete, as where a storey is not
	// scheduled or the building is outside the tables.
	Doubts, Beyond int
}

// Progress says how near an incomplete plan is to a verdict. It is zero for any other.
func (r *Report) Progress() Progress {
	if r.Verdict != Incomplete {
		return Progress{}
	}
	p := Progress{Reach: r.reachOfStrength(), Needs: r.Needs()}
	direct := func(need rules.Need) bool { return !need.Instead }
	for i := range r.Results {
		if result := &r.Results[i]; result.Doubt() {
			p.Doubts, p.Reach = p.Doubts+1, max(p.Reach, Doubted)
		} else if result.Status == rules.Unchecked && !slices.ContainsFunc(result.Outcome.Needs(), direct) {
			p.Beyond, p.Reach = p.Beyond+1, max(p.Reach, Partly)
		}
	}
	return p
}

func (r *Result) isOfStrength() bool { return r.Outcome != nil && r.Outcome.Rule.Strength }

// IsTotal reports whether a result sets a total against its demand: no check of strength stands higher in the plan.
func (r *Report) IsTotal(result *Result) bool {
	return result.isOfStrength() && len(result.Path) == r.totalDepth
}

func (r *Report) findTotals() {
	r.totalDepth = math.MaxInt
	for i := range r.Results {
		if r.Results[i].isOfStrength() {
			r.totalDepth = min(r.totalDepth, len(r.Results[i].Path))
		}
	}
}

func (r *Report) reachOfStrength() Reach {
	allMade, totalMade := true, false
	for i := range r.Results {
		if result := &r.Results[i]; result.isOfStrength() {
			made := result.Status != rules.Unchecked
			allMade, totalMade = allMade && made, totalMade || made && r.IsTotal(result)
		}
	}
	switch {
	case !totalMade:
		return Hardly
	case allMade:
		return Nearly
	}
	return Partly
}
