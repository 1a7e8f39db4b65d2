package formula

import (
	"fmt"
	"slices"

	"github.com/expr-lang/expr/ast"
)

// given is false for an assumed field, and never rests on an assumption itself.
func (c *compiler) given(_ string, args []ast.Node) (*term, error) {
	arg, err := c.compile(args[0])
	if err != nil {
		return nil, err
	}
	t, eval, bit := &term{typ: Type{Kind: Flag}}, arg.eval, uint32(0)
	if arg.slot != nil {
		bit = arg.slot.bit
	}
	t.eval = func(f *Frame) Value {
		before := f.assumed
		v := eval(f)
		f.assumed = before
		return FlagOf(!v.Missing() && v.assumed&bit == 0)
	}
	if arg.slot != nil {
		t.words, t.opposite = arg.words+" is given", arg.words+" is not given"
	}
	t.show = func(f *Frame, p *printer) {
		if p.deciding && arg.slot != nil && arg.slot.Field != nil && !t.eval(f).Yes() {
			p.absent = append(p.absent, t.opposite)
		}
		if p.numbers || p.deciding || arg.slot == nil {
			p.result(f, t)
		} else {
			p.write(t.words)
		}
	}
	return t, nil
}

// own is true of a field that stands on its subject's own row, and is not inherited.
func (c *compiler) own(_ string, args []ast.Node) (*term, error) {
	arg, err := c.compile(args[0])
	if err != nil {
		return nil, err
	}
	slot := arg.slot
	if _, bare := args[0].(*ast.IdentifierNode); !bare || slot == nil || slot.Field == nil {
		return nil, fmt.Errorf("own needs the name of a field, not %s", args[0].String())
	}
	c.looksAround = true
	t := &term{typ: Type{Kind: Flag}, words: "it states its own " + arg.words}
	t.eval = func(f *Frame) Value { return FlagOf(f.node.Above(slot.Level).states(slot.Field.ID)) }
	t.show = inWords(t, t.words)
	return t, nil
}

// states is false for a label above a table, which the reader copies to each subject beneath it.
func (n *Node) states(field string) bool {
	fact := n.Source.Fact(field)
	return fact != nil && (n.Parent == nil || !slices.ContainsFunc(n.Parent.Children, func(sibling *Node) bool {
		other := sibling.Source.Fact(field)
		return other != nil && other != fact && other.Cell == fact.Cell && other.Source == fact.Source
	}))
}

// ways compiles terms of which any one will do.
func (c *compiler) ways(args []ast.Node) (terms []*term, typ Type, err error) {
	terms, typ, err = c.alike(args)
	for i := range terms {
		terms[i] = c.optional(terms[i])
	}
	return terms, typ, err
}

// known lists those of its arguments that have a value. With none it is missing, and offers each as a way to one.
func (c *compiler) known(_ string, args []ast.Node) (*term, error) {
	terms, typ, err := c.ways(args)
	if err != nil {
		return nil, err
	}
	t := &term{typ: Type{Kind: List, Item: &typ}}
	t.eval = func(f *Frame) Value {
		var values []Value
		base := len(f.stack)
		for _, arg := range terms {
			before := f.assumed
			if v := arg.eval(f); v.Missing() {
				f.assumed, f.stack = before, append(f.stack, v)
			} else {
				values = append(values, v)
			}
		}
		missing := f.stack[base:]
		if f.stack = f.stack[:base]; values != nil {
			return listOf(values)
		}
		var gap Value
		for _, v := range missing {
			gap = joinGaps(gap, v, true)
		}
		return gap
	}
	t.show = func(f *Frame, p *printer) {
		p.terms(f, slices.DeleteFunc(slices.Clone(terms), func(arg *term) bool { return arg.eval(f).Missing() }))
	}
	t.choose = func(f *Frame, _ *printer) *term {
		if len(t.eval(f).Items()) != 1 {
			return nil
		}
		return terms[slices.IndexFunc(terms, func(arg *term) bool { return !arg.eval(f).Missing() })]
	}
	return t, nil
}

// either gives the first of its arguments that has a value. With none it offers each as a way to one.
func (c *compiler) either(_ string, args []ast.Node) (*term, error) {
	terms, typ, err := c.ways(args)
	if err != nil {
		return nil, err
	}
	t := &term{typ: typ}
	t.eval = func(f *Frame) Value {
		var gap Value
		for _, arg := range terms {
			before := f.assumed
			v := arg.eval(f)
			if !v.Missing() {
				return v
			}
			joined := joinGaps(gap, v, true)
			if joined != gap && joined != v {
				joined.ref.(*gaps).substitute = true
			}
			f.assumed, gap = before, joined
		}
		return gap
	}
	t.choose = func(f *Frame, _ *printer) *term {
		return terms[max(0, slices.IndexFunc(terms, func(arg *term) bool { return !arg.eval(f).Missing() }))]
	}
	return t, nil
}

// using gives its last argument, once all the others have values. It lets a formula ask for every input at once.
func (c *compiler) using(_ string, args []ast.Node) (*term, error) {
	terms := make([]*term, len(args))
	for i, arg := range args {
		var err error
		if terms[i], err = c.compile(arg); err != nil {
			return nil, err
		}
	}
	result := terms[len(terms)-1]
	t := strict(result.typ, terms, func(_ *Frame, args []Value) Value { return args[len(args)-1] })
	t.choose = func(*Frame, *printer) *term { return result }
	return t, nil
}

func (c *compiler) missing(_ string, args []ast.Node) (*term, error) {
	text, err := c.typed(args[0], Text)
	if err != nil {
		return nil, err
	}
	return strict(Type{}, []*term{text}, func(_ *Frame,
		args []Value) Value {
		return Value{ref: (*reason)(args[0].ref.(*string))}
	}), nil
}

func (c *compiler) why(_ string, args []ast.Node) (*term, error) {
	arg, err := c.compile(args[0])
	c.looksAround = true
	return &term{typ: Type{Kind: Text}, eval: func(f *Frame) Value {
		return TextOf(Explain(c.Needs(arg.eval(f)),
			f.node))
	}}, err
}
