package formula

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/expr-lang/expr/ast"
)

// over compiles a list and a term about each of its items. With no such term, it is the item itself.
func (c *compiler) over(args []ast.Node, want Kind) (list, each *term, err error) {
	if list, err = c.typed(args[0], List); err != nil {
		return nil, nil, err
	}
	outer := c.item
	item := *list.typ.Item
	c.item = &item
	defer func() { c.item = outer }()
	body := ast.Node(&ast.PointerNode{})
	if len(args) > 1 {
		body = args[1]
	}
	uses, read := c.itemUses, len(c.near)
	defer func() {
		// Without its dot, a name is the subject's own, and the same for every item.
		if err == nil && !c.scope.Trusted && c.itemUses == uses && len(c.near) > read && item.Level == c.level {
			err = fmt.Errorf("%s says nothing of each item; write .%s", body.String(), c.near[read].Name)
		}
	}()
	if want == Missing {
		each, err = c.compile(body)
	} else {
		each, err = c.typed(body, want)
	}
	return list, each, err
}

// on evaluates a term for one item.
func (t *term) on(f *Frame, item Value) Value {
	outer := f.item
	f.item = item
	v := t.eval(f)
	f.item = outer
	return v
}

func listName(list *term) string {
	switch item := list.typ.Item; item.Kind {
	case Subject:
		return item.Level.Plural
	case TableRow:
		return "rows of " + item.Table.Title
	}
	return "values"
}

// nothingIn is why an empty list gives no answer: a sum over nothing is not zero, and nothing passes by default.
func nothingIn(list *term) Value {
	if item := list.typ.Item; item.Kind == TableRow {
		return because("no row of " + item.Table.Title + " fits")
	}
	return because("no " + listName(list) + " are scheduled")
}

// eachOf names a value of every item, as in "the lines' capacity".
func eachOf(list, each *term) string {
	words := cmp.Or(each.wordsWithin(0), "figures")
	if list.typ.Item.Kind == TableRow {
		return words + " in " + list.typ.Item.Table.Title
	}
	return "the " + listName(list) + "' " + words
}

// tally adds up a number, or counts a flag, over a list.
func tally(f *Frame, items []Value, each *term) Value {
	var lacking missingItems
	total := 0.0
	for _, item := range items {
		v := each.on(f, item)
		if total += v.num; v.Missing() {
			lacking.add(v)
		}
	}
	if lacking.count > 0 {
		return lacking.value()
	}
	return NumberOf(total)
}

func each(f *Frame, items []Value, body *term) []Value {
	values := make([]Value, len(items))
	for i, item := range items {
		values[i] = body.on(f, item)
	}
	return values
}

// sum is missing for an empty list, where total is 0.
func (c *compiler) sum(name string, args []ast.Node) (*term, error) {
	list, body, err := c.over(args, Number)
	if err != nil {
		return nil, err
	}
	nothing, typ := nothingIn(list), Type{Kind: Number, Unit: body.typ.Unit, scaled: body.typ.scaled}
	t := strict(typ, []*term{list}, func(f *Frame, args []Value) Value {
		if len(args[0].Items()) == 0 && name == "sum" {
			return nothing
		}
		return tally(f, args[0].Items(), body)
	})
	t.rank = rankSum
	t.show = func(f *Frame, p *printer) {
		if p.numbers {
			p.write(cmp.Or(joinValues(each(f, list.eval(f).Items(), body), " + "), "0"))
		} else {
			p.write("sum of " + eachOf(list, body))
		}
	}
	return t, nil
}

func (c *compiler) count(_ string, args []ast.Node) (*term, error) {
	want := Flag
	if len(args) == 1 {
		want = Missing
	}
	list, body, err := c.over(args, want)
	if err != nil {
		return nil, err
	}
	t := strict(Type{Kind: Number}, []*term{list}, func(f *Frame, values []Value) Value {
		if len(args) == 1 {
			return NumberOf(float64(len(values[0].Items())))
		}
		return tally(f, values[0].Items(), body)
	})
	words := "number of " + listName(list)
	if body.words != "" {
		words += " (" + body.words + ")"
	} else if len(args) > 1 {
		words += " that qualify"
	}
	t.words, t.show = words, inWords(t, words)
	return t, nil
}

// inWords prints a term as a phrase, and as its value where the numbers are put in.
func inWords(t *term, words string) func(*Frame, *printer) {
	return func(f *Frame, p *printer) {
		if p.numbers {
			p.result(f, t)
		} else {
			p.write(words)
		}
	}
}

func (c *compiler) quantifier(name string, args []ast.Node) (*term, error) {
	list, body, err := c.over(args, Flag)
	if err != nil {
		return nil, err
	}
	decisive, nothing := name == "any", nothingIn(list)
	t := strict(Type{Kind: Flag}, []*term{list}, func(f *Frame, args []Value) Value {
		var lacking missingItems
		for _, item := range args[0].Items() {
			if v := body.on(f, item); v.Missing() {
				lacking.add(v)
			} else if v.Yes() == decisive {
				return v
			}
		}
		if lacking.count > 0 {
			return lacking.value()
		}
		if !decisive && len(args[0].Items()) == 0 {
			return nothing
		}
		return FlagOf(!decisive)
	})
	which := " of the " + listName(list) + " (" + cmp.Or(body.words, "meeting the condition") + ")"
	if t.words = name + which; decisive {
		t.opposite = "none" + which
	}
	t.show = inWords(t, t.words)
	return t, nil
}

func (c *compiler) filter(_ string, args []ast.Node) (*term, error) {
	list, body, err := c.over(args, Flag)
	if err != nil {
		return nil, err
	}
	return strict(list.typ, []*term{list}, func(f *Frame, args []Value) Value {
		var kept []Value
		var lacking missingItems
		for _, item := range args[0].Items() {
			if v := body.on(f, item); v.Missing() {
				lacking.add(v)
			} else if v.Yes() {
				kept = append(kept, item)
			}
		}
		if lacking.count > 0 {
			return lacking.value()
		}
		return listOf(kept)
	}), nil
}

func (c *compiler) mapList(_ string, args []ast.Node) (*term, error) {
	list, body, err := c.over(args, Missing)
	if err != nil {
		return nil, err
	}
	t := strict(Type{Kind: List, Item: &body.typ}, []*term{list}, func(f *Frame, args []Value) Value {
		return listOf(each(f, args[0].Items(), body))
	})
	t.show = inWords(t, eachOf(list, body))
	return t, nil
}

func (c *compiler) sortBy(_ string, args []ast.Node) (*term, error) {
	list, key, err := c.over(args, Number)
	if err != nil {
		return nil, err
	}
	return strict(list.typ, []*term{list}, func(f *Frame, args []Value) Value {
		items := slices.Clone(args[0].Items())
		if total := tally(f, items, key); total.Missing() {
			return total
		}
		slices.SortStableFunc(items, func(a, b Value) int { return cmp.Compare(key.on(f, a).num, key.on(f, b).num) })
		return listOf(items)
	}), nil
}

func (c *compiler) end(name string, args []ast.Node) (*term, error) {
	list, err := c.typed(args[0], List)
	if err != nil {
		return nil, err
	}
	nothing := nothingIn(list)
	return strict(*list.typ.Item, []*term{list}, func(_ *Frame, args []Value) Value {
		switch items := args[0].Items(); {
		case len(items) == 0:
			return nothing
		case name == "first":
			return items[0]
		default:
			return items[len(items)-1]
		}
	}), nil
}

// keyed compiles a list and the member of its items that a quoted name stands for.
func (c *compiler) keyed(listNode, nameNode ast.Node, want Kind) (list, key *term, err error) {
	name, err := quoted(nameNode)
	if err != nil {
		return nil, nil, err
	}
	return c.over([]ast.Node{listNode, &ast.MemberNode{Node: &ast.PointerNode{},
		Property: &ast.StringNode{Value: name}}}, want)
}

func (c *compiler) best(name string, args []ast.Node) (*term, error) {
	list, key, err := c.keyed(args[0], args[1], Number)
	if err != nil {
		return nil, err
	}
	nothing := nothingIn(list)
	return strict(*list.typ.Item, []*term{list}, func(f *Frame, args []Value) Value {
		best, bestKey := nothing, 0.0
		for i, item := range args[0].Items() {
			v := key.on(f, item)
			if v.Missing() {
				return tally(f, args[0].Items(), key)
			}
			if i == 0 || name == "least" && v.num < bestKey || name == "greatest" && v.num > bestKey {
				best, bestKey = item, v.num
			}
		}
		return best
	}), nil
}

func (c *compiler) join(_ string, args []ast.Node) (*term, error) {
	list, err := c.typed(args[0], List)
	if err != nil {
		return nil, err
	}
	separator, err := quoted(args[1])
	return strict(Type{Kind: Text}, []*term{list},
		func(_ *Frame, args []Value) Value { return TextOf(joinValues(args[0].Items(), separator)) }), err
}

// previousWith finds the nearest earlier sibling for which a flag is set.
func (c *compiler) previousWith(_ string, args []ast.Node) (*term, error) {
	name, err := quoted(args[0])
	if err != nil {
		return nil, err
	}
	sibling := Type{Kind: Subject, Level: c.home}
	flag, err := c.member(&term{typ: sibling, eval: func(f *Frame) Value { return f.item }}, name, false)
	if err != nil {
		return nil, err
	}
	if flag.typ.Kind != Flag {
		return nil, fmt.Errorf("type error: %s is %s, where yes or no is needed", name, flag.typ)
	}
	c.looksAround = true
	return &term{typ: sibling, eval: func(f *Frame) Value {
		for n := f.node.Above(sibling.Level).Previous; n != nil; n = n.Previous {
			if v := flag.on(f, subjectOf(n)); v.Missing() {
				return v
			} else if v.Yes() {
				return subjectOf(n)
			}
		}
		return Value{}
	}}, nil
}
