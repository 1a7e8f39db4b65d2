package formula

import "sync"

// mostListed is the number of subjects that may lack one field before the first of them stands for the rest. Where each
// line waits on every other's position, listing them all for each would take the square of their number.
const mostListed = 200

// A crowd sums up the causes of a long list's missing items, once for all the results that rest on the list.
type crowd struct {
	once  sync.Once
	needs []Need
}

// A shortage gathers the causes of a list's missing items.
type shortage struct {
	gap   Value
	count int
}

func (s *shortage) add(missing Value) { s.gap, s.count = Both(s.gap, missing), s.count+1 }

func (s *shortage) value() Value {
	if s.count > mostListed {
		if joined, ok := s.gap.ref.(*gaps); ok && joined.crowd == nil {
			marked := *joined
			marked.crowd = &crowd{}
			return Value{ref: &marked}
		}
	}
	return s.gap
}

func (p *Program) crowdNeeds(g *gaps) []Need {
	g.crowd.once.Do(func() {
		unmarked := *g
		unmarked.crowd = nil
		needs := p.Needs(Value{ref: &unmarked})
		kindOf := func(need Need) Need { return Need{Field: need.Field, Instead: need.Instead} }
		lacking, listed := map[Need]int{}, map[Need]bool{}
		for _, need := range needs {
			lacking[kindOf(need)]++
		}
		for _, need := range needs {
			kind := kindOf(need)
			// Only the first few reasons are ever worded.
			if need.Field == nil && len(g.crowd.needs) < mostListed || lacking[kind] <= mostListed || !listed[kind] {
				need.many = need.many || lacking[kind] > mostListed
				listed[kind], g.crowd.needs = true, append(g.crowd.needs, need)
			}
		}
	})
	return g.crowd.needs
}

// directFirst puts needs that came from crowds in their place, and drops those that were met twice.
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
