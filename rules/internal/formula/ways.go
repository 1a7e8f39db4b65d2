package formula

import "math"

// A Chooser picks among the ways to missing values, by what each would cost to supply.
type Chooser struct {
	program *Program
	cost    func(Need) float64
	// second says, for each pair of ways met so far, whether the second is the cheaper.
	second map[*gaps]bool
}

// Chooser makes a chooser. A need that cannot be met costs infinity.
func (p *Program) Chooser(cost func(Need) float64) *Chooser {
	return &Chooser{program: p, cost: cost, second: map[*gaps]bool{}}
}

// walk visits each cause of a missing value that has not been seen. At a pair of ways, it takes those that fork says.
func (p *Program) walk(v Value, seen map[Value]bool, fork func(*gaps) (first, second bool), visit func(Need)) {
	for stack := []Value{v}; len(stack) > 0; {
		next := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; seen[next] || !next.Missing() {
			continue
		}
		seen[next] = true
		switch cause := next.ref.(type) {
		case *Node:
			visit(Need{Node: cause, Field: p.fields[int(next.num)]})
		case *reason:
			visit(Need{Reason: string(*cause)})
		case *gaps:
			first, second := true, true
			if cause.either {
				first, second = fork(cause)
			}
			if second {
				stack = append(stack, cause.second)
			}
			if first {
				stack = append(stack, cause.first)
			}
		}
	}
}

// Way lists what the cheapest way to some missing values needs, and its cost. Of equal ways, it takes the first.
func (c *Chooser) Way(values ...Value) (needs []Need, cost float64) {
	seen := map[Value]bool{}
	for _, v := range values {
		c.program.walk(v, seen, c.fork, func(need Need) { needs, cost = append(needs, need), cost+c.cost(need) })
	}
	return needs, cost
}

func (c *Chooser) fork(g *gaps) (first, second bool) {
	second, settled := c.second[g]
	if !settled {
		_, firstCost := c.Way(g.first)
		_, secondCost := c.Way(g.second)
		second = secondCost < firstCost && (math.IsInf(firstCost, 1) || Compare(secondCost, firstCost) != 0)
		c.second[g] = second
	}
	return !second, second
}

// FewestNeeds gives few fields that would supply all of some missing values, besides those that are asked for anyway.
// The fewest is a covering problem, so it is approached: a field's cost is shared among the values that it could serve.
func (p *Program) FewestNeeds(values []Value, anyway map[Need]bool) []Need {
	var forks []*gaps
	certain, seen := map[Need]bool{}, map[Value]bool{}
	for _, v := range values {
		p.walk(v, seen, func(g *gaps) (_, _ bool) {
			forks = append(forks, g)
			return false, false
		}, func(need Need) { certain[need] = true })
	}
	serves := map[Need]float64{}
	for _, g := range forks {
		p.walk(Value{ref: g}, map[Value]bool{}, func(*gaps) (_, _ bool) { return true, true }, func(need Need) {
			serves[need]++
		})
	}
	needs, _ := p.Chooser(func(need Need) float64 {
		switch {
		case need.Field == nil:
			return math.Inf(1)
		case certain[need] || anyway[need]:
			return 0
		}
		return 1 / serves[need]
	}).Way(values...)
	return needs
}

// FirstWay lists the needs of the way to a missing value that its formulas name first.
func (p *Program) FirstWay(v Value) []Need {
	needs, _ := p.Chooser(func(Need) float64 { return 0 }).Way(v)
	return needs
}
