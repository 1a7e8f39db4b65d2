package formula

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/expr-lang/expr/ast"
)

// Ranks say how tightly a printed term binds; 0 needs no brackets anywhere.
const (
	rankPower = iota + 1
	rankProduct
	rankSum
	rankComparison
	rankAnd
	rankOr
)

var arithmetic = map[string]struct {
	sign  string
	rank  int
	apply func(a, b float64) float64
}{
	"+": {" + ", rankSum, func(a, b float64) float64 { return a + b }},
	"-": {" − ", rankSum, func(a, b float64) float64 {
		if Compare(a, b) == 0 {
			return 0 // or noise would survive as a tiny number that no relative tolerance hasFallback
		}
		return a - b
	}},
	"*":  {" × ", rankProduct, func(a, b float64) float64 { return a * b }},
	"/":  {" ÷ ", rankProduct, func(a, b float64) float64 { return a / b }},
	"**": {"^", rankPower, math.Pow},
	"^":  {"^", rankPower, math.Pow},
}

var comparisons = map[string]struct {
	sign  string
	holds func(order int) bool
}{
	"<":  {" < ", func(order int) bool { return order < 0 }},
	"<=": {" ≤ ", func(order int) bool { return order <= 0 }},
	">":  {" > ", func(order int) bool { return order > 0 }},
	">=": {" ≥ ", func(order int) bool { return order >= 0 }},
}

// infix makes an operator that is missing if either side is.
func infix(left, right *term, kind Kind, sign string, rank int, apply func(a, b Value) Value) *term {
	t := &term{typ: Type{Kind: kind}, rank: rank}
	if left.words != "" && right.words != "" && sign != "" {
		t.words = left.wordsWithin(rank) + sign + right.wordsWithin(rank-1)
	}
	evalLeft, evalRight := left.eval, right.eval
	t.eval = func(f *Frame) Value {
		a, b := evalLeft(f), evalRight(f)
		if a.kind == Missing || b.kind == Missing {
			return Both(a, b)
		}
		return apply(a, b)
	}
	t.show = func(f *Frame, p *printer) {
		p.term(f, left, rank)
		p.write(sign)
		p.term(f, right, rank-1)
	}
	return t
}

func (c *compiler) binary(n *ast.BinaryNode) (*term, error) {
	left, err := c.compile(n.Left)
	if err != nil {
		return nil, err
	}
	right, err := c.compile(n.Right)
	if err != nil {
		return nil, err
	}
	are := func(kind Kind) bool {
		return (left.typ.Kind == kind || left.typ.Kind == Missing) &&
			(right.typ.Kind == kind || right.typ.Kind == Missing)
	}
	operation, isArithmetic := arithmetic[n.Operator]
	comparison, isComparison := comparisons[n.Operator]
	switch op := n.Operator; {
	case isArithmetic && are(Number):
		apply := operation.apply
		t := infix(left, right, Number, operation.sign, operation.rank, func(a, b Value) Value {
			return NumberOf(apply(a.num, b.num))
		})
		if operation.rank == rankProduct {
			t.typ.Unit, t.typ.scaled = unitOfMultiple(left, right, op == "*"), true
		}
		if operation.rank != rankSum {
			return t, nil
		}
		t.typ.Unit, t.typ.scaled = commonUnit(left.typ.Unit, right.typ.Unit), left.typ.scaled || right.typ.scaled
		return t, c.sameUnit(left.typ.Unit, right.typ.Unit)
	case op == "+" && (left.typ.Kind == Text || right.typ.Kind == Text):
		t := infix(left, right, Text, "", 0, func(a, b Value) Value { return TextOf(a.String() + b.String()) })
		t.show = nil
		return t, nil
	case isComparison && (are(Number) || are(Text)):
		scale, err := c.scale(left.typ, right.typ)
		return infix(left, right, Flag, comparison.sign, rankComparison, func(a, b Value) Value {
			return FlagOf(comparison.holds(Compare(scale.measure(a), scale.measure(b))))
		}), err
	case (op == "&&" || op == "and") && are(Flag):
		return logical(left, right, false, " and ", rankAnd), nil
	case (op == "||" || op == "or") && are(Flag):
		return logical(left, right, true, " or ", rankOr), nil
	case op == "??":
		if !c.scope.Trusted {
			left = c.optional(left)
		}
		return fallback(left, right)
	case op == "==" || op == "!=":
		sign := map[string]string{"==": " is ", "!=": " is not "}[op]
		wanted := op == "=="
		t := infix(left, right, Flag, sign, rankComparison, func(a, b Value) Value {
			return FlagOf(equal(a, b) == wanted)
		})
		c.warnOfImpossibleNumber(left, right)
		c.warnOfImpossibleNumber(right, left)
		return t, c.canCompare(left.typ, right.typ)
	case op == "in" && right.typ.Kind == List:
		t := infix(left, right, Flag, " is one of ", rankComparison, isOneOf)
		c.warnOfImpossibleNumber(left, right)
		return t, c.canCompare(left.typ, *right.typ.Item)
	case op == "contains" && are(Text):
		return c.contains(left, right), c.canContain(left.typ, right)
	case op == "matches" && are(Text) && right.constant != nil && right.typ.Kind == Text:
		return c.matches(left, right)
	}
	return nil, fmt.Errorf("type error: %q cannot join %s and %s, in %s", n.Operator, left.typ, right.typ, n.String())
}

// isOneOf cannot say no while the plan lacks an item. An item that does not apply, or a table's blank, is passed over.
func isOneOf(a, list Value) Value {
	var lacking missingItems
	for _, item := range list.Items() {
		_, remark := item.ref.(*reason)
		if !item.Missing() && equal(a, item) {
			return FlagOf(true)
		} else if item.Missing() && item.ref != nil && !remark {
			lacking.add(item)
		}
	}
	if lacking.count > 0 {
		return lacking.value()
	}
	return FlagOf(false)
}

// matches tests a text against a pattern, whatever its case. Plans repeat a few names, so the answers are kept.
func (c *compiler) matches(text, pattern *term) (*term, error) {
	const mostKept = 4096
	compiled, err := regexp.Compile("(?i)" + pattern.constant.text())
	if err == nil {
		err = c.canMeet(text.typ, pattern.constant.text(), compiled.MatchString, func(name string) bool {
			return hasDigit(name) && compiled.FindString(bare(name)) == bare(name)
		})
	}
	var answers sync.Map
	var kept atomic.Int32
	return infix(text, pattern, Flag, " matches ", rankComparison, func(a, _ Value) Value {
		if answer, ok := answers.Load(a.text()); ok {
			return FlagOf(answer.(bool))
		}
		answer := compiled.MatchString(a.text())
		if kept.Load() < mostKept {
			kept.Add(1)
			answers.Store(strings.Clone(a.text()), answer)
		}
		return FlagOf(answer)
	}), err
}

// logical is "and" or "or" over yes, no and missing: one decisive side settles it, whatever the other lacks.
func logical(left, right *term, decisive bool, sign string, rank int) *term {
	t := infix(left, right, Flag, sign, rank, nil)
	evalLeft, evalRight := left.eval, right.eval
	t.eval = func(f *Frame) Value {
		a := evalLeft(f)
		if !a.Missing() && a.Yes() == decisive {
			return a
		}
		b := evalRight(f)
		if !a.Missing() || !b.Missing() && b.Yes() == decisive {
			return b
		}
		return Both(a, b)
	}
	return t
}

// fallback is "a ?? b". With both missing, it is the last resort that the user is asked for,
// unless that is no more than a remark on a first choice that lacks an input.
func fallback(first, second *term) (*term, error) {
	typ, err := unify(first.typ, second.typ)
	t := &term{typ: typ}
	if second.constant != nil {
		t.words = first.wordsWithin(0)
	}
	evalFirst, evalSecond := first.eval, second.eval
	t.eval = func(f *Frame) Value {
		before := f.assumed
		a := evalFirst(f)
		if !a.Missing() {
			return a
		}
		f.assumed = before
		b := evalSecond(f)
		_, remark := b.ref.(*reason)
		_, firstRemark := a.ref.(*reason)
		if b.Missing() && (b.ref == nil || remark && !firstRemark && a.ref != nil) {
			return a
		}
		return b
	}
	t.choose = func(f *Frame, _ *printer) *term {
		if first.eval(f).Missing() {
			return second
		}
		return first
	}
	return t, err
}

func (c *compiler) unary(n *ast.UnaryNode) (*term, error) {
	kind, sign, apply := Flag, "not ", func(v Value) Value { return FlagOf(!v.Yes()) }
	switch n.Operator {
	case "-":
		kind, sign, apply = Number, "−", func(v Value) Value { return NumberOf(-v.num) }
	case "+":
		return c.typed(n.Node, Number)
	}
	operand, err := c.typed(n.Node, kind)
	if err != nil {
		return nil, err
	}
	t, evalOperand := &term{typ: Type{Kind: kind}}, operand.eval
	t.eval = func(f *Frame) Value {
		v := evalOperand(f)
		if v.Missing() {
			return v
		}
		return apply(v)
	}
	t.show = func(f *Frame, p *printer) {
		p.write(sign)
		p.term(f, operand, 0)
	}
	if operand.opposite != "" {
		plainly := t.show
		t.words = operand.opposite
		t.show = func(f *Frame, p *printer) {
			if p.numbers || p.deciding {
				plainly(f, p)
			} else {
				p.write(t.words)
			}
		}
	} else if operand.words != "" {
		t.words = sign + operand.wordsWithin(0)
	}
	return t, nil
}

func (c *compiler) conditional(n *ast.ConditionalNode) (*term, error) {
	condition, err := c.typed(n.Cond, Flag)
	if err != nil {
		return nil, err
	}
	branches, _, err := c.alike([]ast.Node{n.Exp1, n.Exp2})
	if err != nil {
		return nil, err
	}
	return choice(condition, branches[0], branches[1])
}

func choice(condition, then, otherwise *term) (*term, error) {
	typ, err := unify(then.typ, otherwise.typ)
	t := &term{typ: typ}
	evalCondition, evalThen, evalOtherwise := condition.eval, then.eval, otherwise.eval
	t.eval = func(f *Frame) Value {
		switch holds := evalCondition(f); {
		case holds.Missing():
			return holds
		case holds.Yes():
			return evalThen(f)
		}
		return evalOtherwise(f)
	}
	t.choose = func(f *Frame, p *printer) *term {
		p.condition(f, condition)
		switch holds := condition.eval(f); {
		case holds.Missing():
			return literal(Value{})
		case holds.Yes():
			return then
		}
		return otherwise
	}
	return t, err
}

// alike compiles terms that must share a type.
func (c *compiler) alike(nodes []ast.Node) (terms []*term, typ Type, err error) {
	for _, node := range nodes {
		t, err := c.compile(node)
		if err != nil {
			return nil, typ, err
		}
		if typ, err = unify(typ, t.typ); err != nil {
			return nil, typ, err
		}
		terms = append(terms, t)
	}
	return terms, typ, nil
}

func (c *compiler) array(n *ast.ArrayNode) (*term, error) {
	items, typ, err := c.alike(n.Nodes)
	if err != nil {
		return nil, err
	}
	t := &term{typ: Type{Kind: List, Item: &typ}}
	t.eval = func(f *Frame) Value {
		values := make([]Value, len(items))
		for i, item := range items {
			values[i] = item.eval(f)
		}
		return listOf(values)
	}
	if !slices.ContainsFunc(items, func(item *term) bool { return item.constant == nil }) {
		fixed := t.eval(nil)
		t.eval, t.words, t.constant = func(*Frame) Value { return fixed }, fixed.String(), &fixed
	}
	t.show = func(f *Frame, p *printer) { p.terms(f, items) }
	return t, nil
}
