package formula

import (
	"cmp"
	"fmt"

	"github.com/expr-lang/expr/ast"
)

// Frame is the state of one evaluation. It may be reused, but not shared.
type Frame struct {
	node *Node
	kase int
	// item is what ".name" refers to inside sum, filter and the like.
	item    Value
	assumed uint32
	// stack holds the arguments of calls in progress, to spare an allocation for each.
	stack []Value
	// trace, if set, gathers the names that are read.
	trace *[]reference
	// uniform, in a probe, marks the slots that are alike for all subjects. It is cleared once another is read.
	uniform []bool
	// skipped, if set, gathers the missing values that the formula goes on without.
	skipped *[]Value
	// anyCapitals is set while "contains" ignores them.
	anyCapitals bool
}

// A term is a compiled piece of a formula. Terms are large, so the busiest keep their operands' eval functions rather
// than reach through the operands, which would miss the processor's cache.
type term struct {
	typ  Type
	eval func(*Frame) Value
	// show prints the term; without it, the term prints as its value.
	show func(*Frame, *printer)
	// choose gives the branch that runs, for a term that has branches.
	choose func(*Frame, *printer) *term
	rank   int
	// words reads the term out with no subject in mind, as a condition on every item of a list must be. It may be "".
	// opposite, if set, reads better for its negation than "not" does.
	words, opposite string
	// slot is set for a bare name, and constant for a literal.
	slot     *Slot
	constant *Value
	// row is set for a cell of a table.
	row *term
	// readsUsersTable is set if any part of the term does, however indirectly.
	readsUsersTable bool
}

// Expr is a compiled formula.
type Expr struct {
	Source string
	Type   Type
	// PerCase is set if the result can differ between cases.
	PerCase bool

	root        *term
	eval        func(*Frame) Value
	scope       Scope
	hasFallback bool
	// mindsCapitals is set if it rests on a user's "contains", and anyCapitals in the copy that ignores them.
	mindsCapitals, anyCapitals bool
	// near lists the subject's own values that the formula reads, and far those of other subjects.
	near, far []*Slot
	// looksAround is set if the formula reads anything but the values of its subject and of those above it, such as a
	// neighbour, or how a value was given.
	looksAround bool
	// varies is set if two subjects with equal values could still get different results: the formula looks around,
	// or it yields or compares subjects.
	varies bool
}

// Eval runs the formula for a subject.
func (e *Expr) Eval(n *Node, kase int) Value { return e.EvalIn(&Frame{}, n, kase) }

// EvalIn is Eval without an allocation.
func (e *Expr) EvalIn(frame *Frame, n *Node, kase int) Value {
	frame.node, frame.kase, frame.assumed = n, kase, 0
	v := e.eval(frame)
	if !v.Missing() {
		v.assumed = frame.assumed
	}
	return v
}

// EvalRow runs a formula from CompileForRow.
func (e *Expr) EvalRow(row *Row) Value {
	return e.root.eval(&Frame{item: Value{kind: TableRow, ref: row}})
}

// Slot gives the slot that the formula names, if it is no more than a name.
func (e *Expr) Slot() *Slot { return e.root.slot }

type compiler struct {
	*Program
	scope Scope
	// level is that of the subjects. Bare names are sought from home, which is above it in a named formula declared
	// there.
	level, home *Level
	item        *Type
	// subjects counts the levels that are named for their own sake, not for one of their values.
	subjects  int
	itemUses  int
	arguments map[string]argument
	calling   []*Slot
	perCase   bool
	// usersTableUses counts the readings of a user's table so far.
	usersTableUses int
	hasFallback    bool
	looksAround    bool
	mindsCapitals  bool
	// where is the file and line of the text that is being compiled.
	where     string
	near, far []*Slot
}

// Compile type-checks a formula for the subjects of a level.
func (p *Program) Compile(source string, level *Level) (*Expr, error) {
	return p.CompileIn(Scope{}, Source{Text: source}, level)
}

// CompileIn is Compile for a formula of any form, with the names of one scope.
func (p *Program) CompileIn(scope Scope, source Source, level *Level) (*Expr, error) {
	c := &compiler{Program: p, scope: scope, level: level, home: level}
	root, err := c.source(source, Missing)
	return c.expr(source.String(), root, err)
}

// CompileForRow type-checks a condition on one row of a table, whose columns it names as ".column".
func (p *Program) CompileForRow(source string, table *Table) (*Expr, error) {
	c := &compiler{Program: p, level: &Level{}, home: &Level{}}
	root, err := c.rowCondition(&Type{Kind: TableRow, Table: table}, Source{Text: cmp.Or(source, "nil")})
	return c.expr(source, root, err)
}

func (c *compiler) expr(source string, root *term, err error) (*Expr, error) {
	if err != nil {
		return nil, err
	}
	root.readsUsersTable = c.usersTableUses > 0
	return &Expr{
		Source: source, Type: root.typ, PerCase: c.perCase, root: root, eval: root.eval, scope: c.scope,
		near: c.near, far: c.far, mindsCapitals: c.mindsCapitals,
		hasFallback: c.hasFallback, looksAround: c.looksAround, varies: c.looksAround || c.subjects > 0,
	}, nil
}

func literal(v Value) *term {
	t := &term{typ: Type{Kind: v.kind}, eval: func(*Frame) Value { return v }, constant: &v}
	if v.kind != List {
		t.words = v.String()
	}
	if v.kind == Text {
		t.typ.Choices = []string{v.text()}
	}
	return t
}

func (c *compiler) compile(node ast.Node) (*term, error) {
	before := c.usersTableUses
	t, err := c.compileNode(node)
	if err == nil && c.usersTableUses > before {
		t.readsUsersTable = true
	}
	return t, err
}

func (c *compiler) compileNode(node ast.Node) (*term, error) {
	switch n := node.(type) {
	case *ast.NilNode:
		return literal(Value{}), nil
	case *ast.IntegerNode:
		return literal(NumberOf(float64(n.Value))), nil
	case *ast.FloatNode:
		return literal(NumberOf(n.Value)), nil
	case *ast.BoolNode:
		return literal(FlagOf(n.Value)), nil
	case *ast.StringNode:
		return literal(TextOf(n.Value)), nil
	case *ast.IdentifierNode:
		return c.name(n.Value)
	case *ast.MemberNode:
		return c.memberNode(n)
	case *ast.PointerNode:
		return c.currentItem(), nil
	case *ast.PredicateNode:
		return c.compile(n.Node)
	case *ast.UnaryNode:
		return c.unary(n)
	case *ast.BinaryNode:
		return c.binary(n)
	case *ast.ConditionalNode:
		return c.conditional(n)
	case *ast.ArrayNode:
		return c.array(n)
	case *ast.BuiltinNode:
		if n.Name == totalAlias {
			return c.call("total", n.Arguments)
		}
		return c.call(n.Name, n.Arguments)
	case *ast.CallNode:
		return c.call(n.Callee.String(), n.Arguments)
	}
	return nil, fmt.Errorf("%s is not supported in formulas", node.String())
}

// typed compiles a term that must be of one kind.
func (c *compiler) typed(node ast.Node, want Kind) (*term, error) {
	t, err := c.compile(node)
	if err == nil && t.typ.Kind != want && (t.typ.Kind != Missing || want == List) {
		return nil, fmt.Errorf("type error: %s is %s, where %s is needed", node.String(), t.typ, Type{Kind: want})
	}
	return t, err
}
