package formula

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/expr-lang/expr/ast"
)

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
		return &term{typ: Type{Kind: Text, Choices: cases},
			eval: func(f *Frame) Value { return Value{kind: Text, ref: &cases[f.kase]} }}, nil
	}
	if name == "case" && c.OnlyCase != "" {
		only := TextOf(c.OnlyCase)
		return &term{typ: Type{Kind: Text, Choices: c.LentCases}, eval: func(*Frame) Value { return only }}, nil
	}
	home := c.home
	self := &term{typ: Type{Kind: Subject, Level: home}}
	self.eval = func(f *Frame) Value { return subjectOf(f.node.Above(home)) }
	t, err := c.member(self, name, true)
	if err == nil && t.typ.Kind == Subject && t.slot == nil {
		c.subjects++
	}
	return t, err
}

func (c *compiler) memberNode(n *ast.MemberNode) (*term, error) {
	property, ok := n.Property.(*ast.StringNode)
	if !ok {
		return nil, fmt.Errorf("%s is not supported in formulas; use first, last or filter", n.String())
	}
	if word, ok := n.Node.(*ast.IdentifierNode); ok && word.Value == "tables" {
		return c.table(property.Value)
	}
	before := c.subjects
	owner, err := c.compile(n.Node)
	if err != nil {
		return nil, err
	}
	t, err := c.member(owner, property.Value, false)
	if _, named := n.Node.(*ast.IdentifierNode); named && err == nil && t.slot != nil {
		c.subjects = before
	}
	return t, err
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
	c.mindsCapitals = c.mindsCapitals || slices.ContainsFunc(slot.exprs, (*Expr).MindsCapitals)
	if slices.ContainsFunc(slot.exprs, func(e *Expr) bool { return e.root.readsUsersTable }) {
		c.usersTableUses++
	}
	t := &term{typ: slot.Type, slot: slot, words: slot.phrase}
	t.eval = c.reader(owner, slot, bare)
	t.show = func(f *Frame, p *printer) { p.name(f, slot, owner.eval(f)) }
	return t, nil
}

// reader fetches a slot's value. Most of a batch's time goes here, and most names are the subject's own, so those take
// a short cut.
func (c *compiler) reader(owner *term, slot *Slot, bare bool) func(*Frame) Value {
	own := bare && slot.Level == c.level
	if own && !slot.Lazy {
		c.near = append(c.near, slot)
		at, stride, index := slot.at, min(1, c.casesOf(slot)-1), slot.index
		return func(f *Frame) Value {
			v := f.node.value(at + stride*f.kase)
			if f.assumed |= v.assumed; f.trace != nil {
				f.note(f.node, slot)
			} else if f.uniform != nil && !f.uniform[index] {
				f.uniform = nil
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
		} else if f.uniform != nil && (slot.Lazy && slot.expr(f.kase).varies || !slot.Lazy && !f.uniform[slot.index]) {
			f.uniform = nil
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
		c.looksAround = c.looksAround || e.looksAround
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
	case name == "earlier" && !c.scope.redefines(level, name):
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
	c.looksAround = c.looksAround || typ.Level == nil || typ.Level.Name != name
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
			return fmt.Errorf("unknown name %q: it belongs to each %s, so reach it as in sum(%s, .%s)", name,
				other.Name, other.Plural, name)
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
