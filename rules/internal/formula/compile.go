package formula

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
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
	// forgiven, if set, gathers the missing values that the formula goes on without.
	forgiven *[]Value
}

// A term is a compiled piece of a formula.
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
	// readsUsersTable is set if any part of the term does, however indirectly.
	readsUsersTable bool
}

// Expr is a compiled formula.
type Expr struct {
	Source string
	Type   Type
	// PerCase is set if the result can differ between cases.
	PerCase bool

	root     *term
	scope    Scope
	forgives bool
	// near lists the subject's own values that the formula reads, and far those of other subjects.
	near, far []*Slot
	// roams is set if the formula looks at anything but the values of its subject and its ancestors, such as a
	// neighbour or how a value was given. The working of any other can be recalled by those values alone.
	roams bool
	// cases is the number that the program has.
	cases int
}

// Eval runs the formula for a subject.
func (e *Expr) Eval(n *Node, kase int) Value { return e.EvalIn(&Frame{}, n, kase) }

// EvalIn is Eval without an allocation.
func (e *Expr) EvalIn(frame *Frame, n *Node, kase int) Value {
	frame.node, frame.kase, frame.assumed = n, kase, 0
	v := e.root.eval(frame)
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
	// level is that of the subjects. Bare names are sought from home, which is above it in a named formula declared there.
	level, home *Level
	item        *Type
	itemUses    int
	arguments   map[string]argument
	calling     []*Slot
	perCase     bool
	// usersTableUses counts the readings of a user's table so far.
	usersTableUses int
	forgives       bool
	roams          bool
	near, far      []*Slot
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
		Source: source, Type: root.typ, PerCase: c.perCase, root: root, scope: c.scope, near: c.near, far: c.far,
		forgives: c.forgives, roams: c.roams, cases: len(c.Cases),
	}, nil
}

func literal(v Value) *term {
	t := &term{typ: Type{Kind: v.kind}, eval: func(*Frame) Value { return v }, constant: &v, words: v.String()}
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

func (c *compiler) currentItem() *term {
	c.itemUses++
	return &term{typ: *c.item, eval: func(f *Frame) Value { return f.item }}
}

func (c *compiler) name(name string) (*term, error) {
	if arg, ok := c.arguments[name]; ok {
		return c.argument(name, arg)
	}
	if name == "case" && len(c.Cases) > 0 {
		c.perCase = true
		cases := c.Cases
		return &term{typ: Type{Kind: Text, Choices: cases}, eval: func(f *Frame) Value { return Value{kind: Text, ref: &cases[f.kase]} }}, nil
	}
	if name == "case" && c.OnlyCase != "" {
		only := TextOf(c.OnlyCase)
		return &term{typ: Type{Kind: Text, Choices: c.LentCases}, eval: func(*Frame) Value { return only }}, nil
	}
	home := c.home
	self := &term{typ: Type{Kind: Subject, Level: home}}
	self.eval = func(f *Frame) Value { return subjectOf(f.node.Above(home)) }
	return c.member(self, name, true)
}

func (c *compiler) memberNode(n *ast.MemberNode) (*term, error) {
	property, ok := n.Property.(*ast.StringNode)
	if !ok {
		return nil, fmt.Errorf("%s is not supported in formulas; use first, last or filter", n.String())
	}
	if word, ok := n.Node.(*ast.IdentifierNode); ok && word.Value == "tables" {
		return c.table(property.Value)
	}
	owner, err := c.compile(n.Node)
	if err != nil {
		return nil, err
	}
	return c.member(owner, property.Value, false)
}

func (c *compiler) table(name string) (*term, error) {
	table := c.scope.Table(c.Program, name)
	if table == nil {
		return nil, fmt.Errorf("unknown table %q%s", name, DidYouMean(name, slices.Collect(maps.Keys(c.Tables))))
	}
	if table.used = true; table.Users {
		c.usersTableUses++
	}
	t := literal(listOf(table.values))
	t.typ.Item = &Type{Kind: TableRow, Table: table}
	return t, nil
}

// member compiles owner.name. A bare name is a member of the subject itself.
func (c *compiler) member(owner *term, name string, bare bool) (*term, error) {
	if owner.typ.Kind == TableRow {
		return column(owner, name)
	}
	if owner.typ.Kind != Subject {
		return nil, fmt.Errorf("type error: %s has no %q", owner.typ, name)
	}
	level := owner.typ.Level
	if t := c.relative(owner, name); t != nil {
		return t, nil
	}
	slot := c.scope.Find(level, name)
	for _, below := range c.Levels {
		if below.Plural != name || slot != nil && slot.Where != "" {
			continue
		}
		for holder := level; holder != nil; holder = holder.Parent {
			if below.beneath(holder) {
				slot = holder.listSlot(below)
				break
			}
		}
	}
	if slot == nil {
		return nil, c.unknownName(name, level)
	}
	if slot.Takes != nil {
		return nil, fmt.Errorf("%s is written %s(%s)", name, name, strings.Join(slot.Takes, ", "))
	}
	if err := c.Resolve(slot); err != nil {
		return nil, err
	}
	c.perCase = c.perCase || slot.PerCase
	if slices.ContainsFunc(slot.exprs, func(e *Expr) bool { return e.root.readsUsersTable }) {
		c.usersTableUses++
	}
	t := &term{typ: slot.Type, slot: slot, words: slot.phrase}
	t.eval = c.reader(owner, slot, bare)
	t.show = func(f *Frame, p *printer) { p.name(f, slot, owner.eval(f)) }
	return t, nil
}

// reader fetches a slot's value. Most of a batch's time goes here, and most names are the subject's own, so those take a short cut.
func (c *compiler) reader(owner *term, slot *Slot, bare bool) func(*Frame) Value {
	own := bare && slot.Level == c.level
	if own && !slot.Lazy {
		c.near = append(c.near, slot)
		at, stride := slot.at, min(1, c.casesOf(slot)-1)
		return func(f *Frame) Value {
			v := &f.node.values[at+stride*f.kase]
			if f.assumed |= v.assumed; f.trace != nil {
				f.note(f.node, slot)
			}
			return *v
		}
	}
	c.dependOn(slot, own)
	return func(f *Frame) Value {
		n := f.node
		if !bare {
			subject := owner.eval(f)
			if subject.Missing() {
				return subject
			}
			n = subject.node()
		}
		var v Value
		if slot.Lazy {
			v = slot.workOut(f, n.Above(slot.Level))
		} else {
			v = n.Get(slot, f.kase)
		}
		if f.assumed |= v.assumed; f.trace != nil {
			f.note(n, slot)
		}
		return v
	}
}

// dependOn notes what a formula reads. A lazy value is not kept, so it stands for what it reads in turn.
func (c *compiler) dependOn(slot *Slot, own bool) {
	if !slot.Lazy {
		c.far = append(c.far, slot)
		return
	}
	for _, e := range slot.exprs {
		c.roams = c.roams || e.roams
		if c.far = append(c.far, e.far...); own {
			c.near = append(c.near, e.near...)
		} else {
			c.far = append(c.far, e.near...)
		}
	}
}

// relative compiles the names that lead from a subject to another: its ancestors, its neighbours and its members.
func (c *compiler) relative(owner *term, name string) *term {
	level := owner.typ.Level
	typ := Type{Kind: Subject, Level: level}
	var step func(*Node) Value
	switch above := c.Level(name); {
	case name == "previous":
		step = func(n *Node) Value { return subjectOf(n.Previous) }
	case name == "next":
		step = func(n *Node) Value { return subjectOf(n.Next) }
	case name == "earlier" && c.scope.Find(level, name) == nil:
		typ, step = Type{Kind: List, Item: &Type{Kind: Subject, Level: level}}, earlierThan
	case name == "members":
		typ = Type{Kind: List, Item: &Type{Kind: Subject, Level: level}}
		step = func(n *Node) Value {
			members := []Value{subjectOf(n)}
			for i, member := range n.Members {
				members = append(members[:i], subjectOf(member))
			}
			return listOf(members)
		}
	case above != nil && (above == level || level.beneath(above)) && level.Slots[name] == nil:
		typ.Level = above
		step = func(n *Node) Value { return subjectOf(n.Above(above)) }
	default:
		return nil
	}
	c.roams = c.roams || typ.Level == nil || typ.Level.Name != name
	return &term{typ: typ, eval: func(f *Frame) Value {
		subject := owner.eval(f)
		if subject.Missing() {
			return subject
		}
		return step(subject.node())
	}}
}

func (c *compiler) unknownName(name string, level *Level) error {
	for _, other := range c.Levels {
		if other.Slots[name] != nil && other.beneath(level) {
			return fmt.Errorf("unknown name %q: it belongs to each %s, so reach it as in sum(%s, .%s)", name, other.Name, other.Plural, name)
		}
	}
	var names []string
	for l := level; l != nil; l = l.Parent {
		for key, slot := range l.Slots {
			if key == slot.Name {
				names = append(names, key)
			}
		}
	}
	return fmt.Errorf("unknown name %q for a %s%s", name, level.Name, DidYouMean(name, names))
}

// Nearest gives up to three of the names that the text could be a slip for.
func Nearest(text string, names []string) []string {
	text = strings.ToLower(text)
	distance := map[string]int{}
	for _, name := range names {
		if d := levenshtein.ComputeDistance(text, strings.ToLower(name)); d <= max(2, len(text)/4) && d < len(text) {
			distance[name] = d
		}
	}
	near := slices.Sorted(maps.Keys(distance))
	slices.SortStableFunc(near, func(a, b string) int { return distance[a] - distance[b] })
	return near[:min(3, len(near))]
}

// DidYouMean words the nearest names as the end of an error message.
func DidYouMean(text string, names []string) string {
	if near := Nearest(text, names); len(near) > 0 {
		return "; did you mean " + strings.Join(near, " or ") + "?"
	}
	return ""
}
