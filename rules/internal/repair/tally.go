package repair

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
)

// Tally says how much of which product each subject of a level holds.
type Tally struct {
	Level                 *formula.Level
	When, Product, Amount *formula.Expr
	Unit                  string
}

// Quantity is an amount of one product.
type Quantity struct {
	Product string
	Amount  float64
	Unit    string
}

// Quantities has one entry for each product and unit.
type Quantities []Quantity

// add counts the products of some subjects in, or with a sign of -1 takes them out.
// It gives the number of subjects whose product or amount is not known.
func (all *Quantities) add(tallies []Tally, subjects []*formula.Node, sign float64) (unknown int) {
	var frame formula.Frame
	for _, n := range subjects {
		for _, t := range tallies {
			if n.Level != t.Level || !t.When.EvalIn(&frame, n, 0).Yes() {
				continue
			}
			product, amount := t.Product.EvalIn(&frame, n, 0), t.Amount.EvalIn(&frame, n, 0)
			if product.Missing() || amount.Missing() {
				unknown++
				continue
			}
			all.put(Quantity{product.String(), sign * amount.Number(), t.Unit})
		}
	}
	return unknown
}

// put adds one quantity.
func (all *Quantities) put(q Quantity) {
	at := slices.IndexFunc(*all, func(other Quantity) bool { return other.Product == q.Product && other.Unit == q.Unit })
	if at < 0 {
		at, *all = len(*all), append(*all, Quantity{Product: q.Product, Unit: q.Unit})
	}
	(*all)[at].Amount = tidy((*all)[at].Amount + q.Amount)
}

// sorted gives the greatest first, and leaves out those that come to nothing.
func (all *Quantities) sorted() Quantities {
	sorted := slices.DeleteFunc(slices.Clone(*all), func(q Quantity) bool { return q.Amount == 0 })
	slices.SortFunc(sorted, func(a, b Quantity) int {
		return cmp.Or(cmp.Compare(b.Amount, a.Amount), strings.Compare(a.Product, b.Product))
	})
	return sorted
}

// Products gives how much of each product a subject holds, with all that is beneath it, the greatest first.
// Unknown counts the subjects whose product or amount the plan does not give.
func (k *Kit) Products(n *formula.Node) (products Quantities, unknown int) {
	unknown = products.add(k.Tallies, appendAll(nil, n), 1)
	return products.sorted(), unknown
}
