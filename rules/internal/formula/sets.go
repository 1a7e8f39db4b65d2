package formula

import (
	"slices"
	"strconv"

	"github.com/expr-lang/expr/ast"
)

// mostCombined is the longest list whose every selection is tried.
const mostCombined = 10

// subsets lists the selections of a list, the empty one first. Of a long list it gives only the leading runs.
func (c *compiler) subsets(_ string, args []ast.Node) (*term, error) {
	list, err := c.typed(args[0], List)
	if err != nil {
		return nil, err
	}
	return strict(Type{Kind: List, Item: &list.typ}, []*term{list}, func(_ *Frame, args []Value) Value {
		items, selections := args[0].Items(), []Value{listOf(nil)}
		for i, item := range items {
			if len(items) > mostCombined {
				selections = append(selections, listOf(items[:i+1]))
				continue
			}
			for _, without := range selections {
				selections = append(selections, listOf(append(slices.Clip(without.Items()), item)))
			}
		}
		return listOf(selections)
	}), nil
}

func (c *compiler) distinct(_ string, args []ast.Node) (*term, error) {
	list, err := c.typed(args[0], List)
	if err != nil {
		return nil, err
	}
	return strict(list.typ, []*term{list}, func(_ *Frame, args []Value) Value {
		if gap, missing := gapIn(args[0].Items()); missing {
			return gap
		}
		var kept []Value
		for _, item := range args[0].Items() {
			if !slices.ContainsFunc(kept, func(other Value) bool { return equal(item, other) }) {
				kept = append(kept, item)
			}
		}
		return listOf(kept)
	}), nil
}

// shared lists the items whose named value some item of another list has too. Items that lack it are left out.
func (c *compiler) shared(_ string, args []ast.Node) (*term, error) {
	list, key, err := c.keyed(args[0], args[2], Missing)
	if err != nil {
		return nil, err
	}
	others, otherKey, err := c.keyed(args[1], args[2], key.typ.Kind)
	if err != nil {
		return nil, err
	}
	identity := func(v Value) string {
		if v.kind == Number {
			return strconv.FormatFloat(v.num, 'g', 9, 64)
		}
		return v.String()
	}
	return strict(list.typ, []*term{list, others}, func(f *Frame, args []Value) Value {
		held := make(map[string]bool, len(args[1].Items()))
		for _, item := range args[1].Items() {
			if v := otherKey.on(f, item); !v.Missing() {
				held[identity(v)] = true
			}
		}
		var kept []Value
		for _, item := range args[0].Items() {
			if v := key.on(f, item); !v.Missing() && held[identity(v)] {
				kept = append(kept, item)
			}
		}
		return listOf(kept)
	}), nil
}

// earlierThan lists the siblings before a subject, in order.
func earlierThan(n *Node) Value {
	var siblings []Value
	for n = n.Previous; n != nil; n = n.Previous {
		siblings = append(siblings, subjectOf(n))
	}
	slices.Reverse(siblings)
	return listOf(siblings)
}
