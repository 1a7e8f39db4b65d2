package formula

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
)

type function struct {
	// usage is shown when the function is called with too few or too many arguments.
	usage       string
	least, most int
	compile     func(c *compiler, name string, args []ast.Node) (*term, error)
}

var functions map[string]function

// The table is filled at start-up because its functions refer back to it, through the compiler.
func init() {
	const many = math.MaxInt
	functions = map[string]function{
		"given":    {"given(value)", 1, 1, (*compiler).given},
		"own":      {"own(field)", 1, 1, (*compiler).own},
		"known":    {"known(a, b, ...)", 1, many, (*compiler).known},
		"either":   {"either(a, b, ...)", 2, many, (*compiler).either},
		"missing":  {`missing("reason")`, 1, 1, (*compiler).missing},
		"using":    {"using(a, b, ..., result)", 2, many, (*compiler).using},
		"why":      {"why(value)", 1, 1, (*compiler).why},
		"for_case": {`for_case("case", value)`, 2, 2, (*compiler).forCase},
		"min":      {"min(a, b, ...) or min(list)", 1, many, (*compiler).extreme},
		"max":      {"max(a, b, ...) or max(list)", 1, many, (*compiler).extreme},
		"lower":    {"lower(text)", 1, 1, (*compiler).lower},

		"sum":           {"sum(list, .value)", 1, 2, (*compiler).sum},
		"total":         {"total(list, .value)", 2, 2, (*compiler).sum},
		"subsets":       {"subsets(list)", 1, 1, (*compiler).subsets},
		"distinct":      {"distinct(list)", 1, 1, (*compiler).distinct},
		"shared":        {`shared(list, other, "name")`, 3, 3, (*compiler).shared},
		"count":         {"count(list, condition)", 1, 2, (*compiler).count},
		"len":           {"len(list)", 1, 1, (*compiler).count},
		"any":           {"any(list, condition)", 2, 2, (*compiler).quantifier},
		"all":           {"all(list, condition)", 2, 2, (*compiler).quantifier},
		"filter":        {"filter(list, condition)", 2, 2, (*compiler).filter},
		"sortBy":        {"sortBy(list, .value)", 2, 2, (*compiler).sortBy},
		"map":           {"map(list, .value)", 2, 2, (*compiler).mapList},
		"first":         {"first(list)", 1, 1, (*compiler).end},
		"last":          {"last(list)", 1, 1, (*compiler).end},
		"least":         {`least(list, "name")`, 2, 2, (*compiler).best},
		"greatest":      {`greatest(list, "name")`, 2, 2, (*compiler).best},
		"join":          {`join(list, "separator")`, 2, 2, (*compiler).join},
		"previous_with": {`previous_with("name")`, 1, 1, (*compiler).previousWith},

		"rows":        {"rows(table, {column: value})", 2, 2, (*compiler).rows},
		"row":         {"row(table, {column: value})", 2, 2, (*compiler).rows},
		"next_up":     {`next_up(rows, "column", value)`, 3, 3, (*compiler).step},
		"next_down":   {`next_down(rows, "column", value)`, 3, 3, (*compiler).step},
		"interpolate": {`interpolate(rows, "column", {other: value})`, 3, 3, (*compiler).interpolate},
		"nearest":     {`nearest(table, "column", text)`, 3, 3, (*compiler).nearest},
		"source":      {"source(row)", 1, 1, (*compiler).rowSource},
	}
	for name := range mathematics {
		functions[name] = function{name + "(number)", 1, 1, (*compiler).mathematical}
	}
}

var mathematics = map[string]func(float64) float64{
	"abs":   math.Abs,
	"sqrt":  math.Sqrt,
	"round": math.Round,
	"ceil":  func(x float64) float64 { return math.Ceil(snap(x)) },
	"floor": func(x float64) float64 { return math.Floor(snap(x)) },
	"tan":   func(degrees float64) float64 { return snap(1+math.Tan(degrees*math.Pi/180)) - 1 },
	"cos":   func(degrees float64) float64 { return snap(1+math.Cos(degrees*math.Pi/180)) - 1 },
}

// snap takes the noise off a whole number, so that 3.0000000000000004 does not round up to 4.
func snap(x float64) float64 {
	if Compare(x, math.Round(x)) == 0 {
		return math.Round(x)
	}
	return x
}

func (c *compiler) call(name string, args []ast.Node) (*term, error) {
	if named := c.scope.Find(c.home, name); named != nil && named.Takes != nil {
		return c.expand(named, args)
	}
	f, ok := functions[name]
	if !ok {
		return nil, fmt.Errorf("unknown function %q%s", name, DidYouMean(name, slices.Collect(maps.Keys(functions))))
	}
	if len(args) < f.least || len(args) > f.most {
		return nil, fmt.Errorf("%s is written %s", name, f.usage)
	}
	return f.compile(c, name, args)
}

// strict makes a function that is missing if any argument is. It prints as its value, and its arguments' working
// follows.
func strict(typ Type, args []*term, apply func(f *Frame, args []Value) Value) *term {
	t, evals := &term{typ: typ}, make([]func(*Frame) Value, len(args))
	for i, arg := range args {
		evals[i] = arg.eval
	}
	t.eval = func(f *Frame) Value {
		base := len(f.stack)
		var gap Value
		missing := false
		for _, eval := range evals {
			v := eval(f)
			if f.stack = append(f.stack, v); v.Missing() {
				gap, missing = Both(gap, v), true
			}
		}
		if !missing {
			gap = apply(f, f.stack[base:])
		}
		f.stack = f.stack[:base]
		return gap
	}
	t.show = func(f *Frame, p *printer) {
		p.mention(f, args...)
		p.result(f, t)
	}
	return t
}

func asCall(name string, args []*term) func(*Frame, *printer) {
	return func(f *Frame, p *printer) {
		p.write(name + "(")
		p.terms(f, args)
		p.write(")")
	}
}

func (c *compiler) mathematical(name string, args []ast.Node) (*term, error) {
	arg, err := c.typed(args[0], Number)
	if err != nil {
		return nil, err
	}
	apply := mathematics[name]
	t := strict(Type{Kind: Number}, []*term{arg}, func(_ *Frame, args []Value) Value {
		return NumberOf(apply(args[0].num))
	})
	if t.show = asCall(name, []*term{arg}); name != "sqrt" && name != "cos" && name != "tan" {
		t.typ.Unit, t.typ.scaled = arg.typ.Unit, arg.typ.scaled
	}
	return t, nil
}

// lower lets names that users type freely be compared whatever their case.
func (c *compiler) lower(_ string, args []ast.Node) (*term, error) {
	arg, err := c.typed(args[0], Text)
	if err != nil {
		return nil, err
	}
	t := strict(Type{Kind: Text}, []*term{arg}, func(_ *Frame, args []Value) Value {
		return TextOf(strings.ToLower(args[0].text()))
	})
	t.typ.Lower, t.choose = true, func(*Frame, *printer) *term { return arg }
	t.typ.spellings = arg.typ.names()
	return t, nil
}

func (c *compiler) extreme(name string, args []ast.Node) (*term, error) {
	terms, typ, err := c.alike(args)
	if err != nil {
		return nil, err
	}
	overList := len(terms) == 1 && typ.Kind == List
	if overList {
		typ = *typ.Item
	}
	if typ.Kind != Number && !typ.Ordered {
		return nil, fmt.Errorf("type error: %s needs numbers or ordered choices, or one list of them", name)
	}
	for i := 1; i < len(terms); i++ {
		if err := c.sameUnit(terms[i-1].typ.Unit, terms[i].typ.Unit); err != nil {
			return nil, err
		}
	}
	highest := name == "max"
	t := strict(typ, terms, func(_ *Frame, values []Value) Value {
		if overList {
			values = values[0].Items()
		}
		if gap, missing := gapIn(values); missing {
			return gap
		}
		if len(values) == 0 {
			return because("there is nothing to take the " + name + " of")
		}
		best := values[0]
		for _, v := range values[1:] {
			if typ.measure(v) > typ.measure(best) == highest {
				best = v
			}
		}
		return best
	})
	t.show = asCall(name, terms)
	if overList {
		// The greatest of one thing reads better as that thing.
		t.choose = func(f *Frame, _ *printer) *term {
			if len(terms[0].eval(f).Items()) == 1 {
				return terms[0]
			}
			return nil
		}
	}
	return t, nil
}

func gapIn(values []Value) (gap Value, missing bool) {
	var lacking missingItems
	for _, v := range values {
		if v.Missing() {
			lacking.add(v)
		}
	}
	return lacking.value(), lacking.count > 0
}

func (c *compiler) forCase(_ string, args []ast.Node) (*term, error) {
	name, err := quoted(args[0])
	if err != nil {
		return nil, err
	}
	if name == c.OnlyCase && name != "" {
		return c.compile(args[1])
	}
	kase := slices.Index(c.Cases, name)
	if kase < 0 {
		return nil, fmt.Errorf("%q is not one of the pack's cases", name)
	}
	before := c.perCase
	arg, err := c.compile(args[1])
	if c.perCase = before; err != nil {
		return nil, err
	}
	t := &term{typ: arg.typ}
	t.eval = func(f *Frame) Value {
		outer := f.kase
		f.kase = kase
		v := arg.eval(f)
		f.kase = outer
		return v
	}
	t.show = func(f *Frame, p *printer) {
		inCase := *f
		inCase.kase, inCase.stack = kase, nil
		outer := p.caseName
		p.caseName = name
		p.term(&inCase, arg, 0)
		p.caseName = outer
	}
	return t, nil
}

func quoted(node ast.Node) (string, error) {
	text, ok := node.(*ast.StringNode)
	if !ok {
		return "", errors.New(node.String() + " must be a name in quotes")
	}
	return text.Value, nil
}
