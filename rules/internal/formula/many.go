package formula

import "sync"

// mostListed is the number of subjects that may lack one field before the first of them stands for the rest. Where each
// line waits on every other's position, listing them all for each would take the square of their number.
const mostListed = 200

// A summary sums up the causes of a long list's missing items, once for all the results that rest on the list.
type summary struct {
	once  sync.Once
	needs []Need
}

// A missingItems gathers the causes of a list's missing items.
type missingItems struct {
	gap   Value
	count int
}

func (s *missingItems) add(missing Value) { s.gap, s.count = Both(s.gap, missing), s.count+1 }

func (s *missingItems) value() Value {
	if s.count > mostListed {
		if joined, ok := s.gap.ref.(*gaps); ok && joined.summary == nil {
			marked := *joined
			marked.summary = &summary{}
			return Value{ref: &marked}
		}
	}
	return s.gap
}

func (p *Program) summarisedNeeds(g *gaps) []Need {
	g.summary.once.Do(func() {
		unmarked := *g
		unmarked.summary = nil
		needs := p.Needs(Value{ref: &unmarked})
		kindOf := func(need Need) Need { return Need{Field: need.Field, Instead: need.Instead} }
		lacking, listed := map[Need]int{}, map[Need]bool{}
		for _, need := range needs {
			lacking[kindOf(need)]++
		}
		for _, need := range needs {
			kind := kindOf(need)
			// Only the first few reasons are ever worded.
			if need.Field == nil && len(g.summary.needs) < mostListed || lacking[kind] <= mostListed || !listed[kind] {
				need.many = need.many || lacking[kind] > mostListed
				listed[kind], g.summary.needs = true, append(g.summary.needs, need)
			}
		}
	})
	return g.summary.needs
}

// directFirst puts needs that came from summaries in their place, and drops those that were met twice.
func directFirst(needs []Need) (sorted []Need) {
	places := map[Need]int{}
	for _, instead := range []bool{false, true} {
		for _, need := range needs {
			key := Need{Node: need.Node, Field: need.Field, Reason: need.Reason}
			if at, met := places[key]; met {
				sorted[at].many = sorted[at].many || need.many
			} else if need.Instead == instead {
				places[key], sorted = len(sorted), append(sorted, need)
			}
		}
	}
	return sorted
}
