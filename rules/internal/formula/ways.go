package formula

import (
	"math"
	"slices"
)

// A Chooser picks among the ways to missing values, by what each would cost to supply.
type Chooser struct {
	program *Program
	cost    func(Need) float64
	// second says, for each pair of ways met so far, whether the second is the cheaper.
	second   map[*gaps]bool
	possible map[*gaps]bool
}

// Chooser makes a chooser. A need that cannot be met costs infinity.
func (p *Program) Chooser(cost func(Need) float64) *Chooser {
	return &Chooser{program: p, cost: cost, second: map[*gaps]bool{}, possible: map[*gaps]bool{}}
}

// longestWay bounds the causes weighed for one way, since every line's could run through every other line's.
const longestWay = 256

// A fork says which of a pair of ways to take.
type fork func(*gaps) (first, second bool)

// walk visits each cause of some missing values, once. It is false if it stops at the most that it may look at.
func (p *Program) walk(values []Value, most int, take fork, visit func(Need)) bool {
	seen, stack := map[Value]bool{}, slices.Clone(values)
	for slices.Reverse(stack); len(stack) > 0 && len(seen) < most; {
		next := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; seen[next] || !next.Missing() {
			continue
		}
		seen[next] = true
		cause, joined := next.ref.(*gaps)
		if !joined {
			if next.ref != nil {
				visit(p.needOf(next))
			}
			continue
		}
		first, second := true, true
		if cause.either {
			first, second = take(cause)
		}
		if second {
			stack = append(stack, cause.second)
		}
		if first {
			stack = append(stack, cause.first)
		}
	}
	return len(stack) == 0
}

// needOf gives the one cause of a missing value that joins no others.
func (p *Program) needOf(v Value) Need {
	if node, ok := v.ref.(*Node); ok {
		return Need{Node: node, Field: p.fields[int(v.num)]}
	}
	return Need{Reason: string(*v.ref.(*reason))}
}

// Possible reports whether some way to a missing value has a finite cost.
func (c *Chooser) Possible(v Value) bool {
	g, joined := v.ref.(*gaps)
	if !joined {
		return v.Missing() && v.ref != nil && !math.IsInf(c.cost(c.program.needOf(v)), 1)
	}
	possible, known := c.possible[g]
	if !known {
		// The second is the shorter branch of a long sum.
		if possible = c.Possible(g.second); possible != g.either {
			possible = c.Possible(g.first)
		}
		c.possible[g] = possible
	}
	return possible
}

// Way lists what the cheapest way to some missing values needs. Of equal ways, it takes the first.
func (c *Chooser) Way(values ...Value) (needs []Need) {
	c.program.walk(values, math.MaxInt, c.fork, func(need Need) { needs = append(needs, need) })
	return needs
}

func (c *Chooser) costOf(v Value) (cost float64) {
	if !c.Possible(v) {
		return math.Inf(1)
	}
	if !c.program.walk([]Value{v}, longestWay, c.fork, func(need Need) { cost += c.cost(need) }) {
		cost += longestWay
	}
	return cost
}

func (c *Chooser) fork(g *gaps) (first, second bool) {
	second, settled := c.second[g]
	if !settled {
		firstCost, secondCost := c.costOf(g.first), c.costOf(g.second)
		second = secondCost < firstCost && (math.IsInf(firstCost, 1) || Compare(secondCost, firstCost) != 0)
		c.second[g] = second
	}
	return !second, second
}

// FewestNeeds gives few fields that would supply all of some missing values, besides those that are asked for anyway.
// The fewest is a covering problem, so it is approached: a field's cost is shared among the values that it could serve.
func (p *Program) FewestNeeds(values []Value, anyway map[Need]bool) []Need {
	var forks []*gaps
	certain, serves := map[Need]bool{}, map[Need]float64{}
	p.walk(values, math.MaxInt, func(g *gaps) (_, _ bool) {
		forks = append(forks, g)
		return false, false
	}, func(need Need) { certain[need] = true })
	both := func(*gaps) (_, _ bool) { return true, true }
	for _, g := range forks {
		p.walk([]Value{g.second}, longestWay, both, func(need Need) { serves[need]++ })
		p.walk([]Value{g.first}, longestWay, both, func(need Need) { serves[need]++ })
	}
	return p.Chooser(func(need Need) float64 {
		switch {
		case need.Field == nil:
			return math.Inf(1)
		case certain[need] || anyway[need]:
			return 0
		}
		// Of equal ways, that of the higher level wins, so that the plans of a batch ask the same question.
		return (1 + float64(need.Field.Level.index)/1000) / max(1, serves[need])
	}).Way(values...)
}

// FirstWay lists the needs of the way to a missing value that its formulas name first.
func (p *Program) FirstWay(v Value) []Need {
	return p.Chooser(func(Need) float64 { return 0 }).Way(v)
}
