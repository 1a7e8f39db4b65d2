package formula

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest"
)

// Program is all of a pack's fields, values and tables. It does not change once its formulas are compiled.
type Program struct {
	Levels []*Level
	Cases  []string
	// OnlyCase is what "case" means in a pack that keeps just one of LentCases, and so has none.
	OnlyCase  string
	LentCases []string
	Tables    map[string]*Table
	// Assumed lists the fields in use that have an assumed value, in the order of their bits.
	Assumed []*Slot
	// Warnings say which formulas compile, but cannot do what their author meant.
	Warnings []string

	// order lists the slots in use, each after those that it depends on.
	order   []*Slot
	fields  []*Slot
	pending []*Slot
	// withFallbacks lists the values that can do without a look-up in a user's table.
	withFallbacks []*Slot
	// dependencies serves Revise.
	dependencies *Dependencies
	traceOnce    sync.Once
}

// Level is a tier of subjects.
type Level struct {
	Name, Plural string
	Parent       *Level
	Slots        map[string]*Slot
	// OrderBy, if set, is the field that sorts siblings. Those nearer than MergeWithin to the first of their group
	// become one.
	OrderBy     *ingest.Field
	MergeWithin float64

	index, width int
}

func (l *Level) beneath(above *Level) bool {
	for parent := l.Parent; parent != nil; parent = parent.Parent {
		if parent == above {
			return true
		}
	}
	return false
}

// Slot is a name that has a value for each subject of a level: a field or a derived value.
type Slot struct {
	Name, Label, Unit string
	Level             *Level
	// Where is the file and line that declared the slot.
	Where string

	// Field is set for an input. Assume is its value when not given; Adds makes merged subjects sum it.
	Field  *ingest.Field
	Assume Value
	Adds   bool
	// Ordered is set for a field whose choices run from the lowest to the highest.
	Ordered bool

	// Formulas has one formula, or one for each case.
	Formulas []Source
	Scope    Scope
	// Takes names the arguments of a named formula, which has no value of its own.
	Takes []string
	// Lazy values are worked out each time that they are used, and not kept.
	Lazy bool
	// Apart keeps the value's working out of other subjects' working. Quiet keeps it out of all.
	Apart, Quiet bool

	Type    Type
	PerCase bool

	exprs   []*Expr
	compute func(*Node) Value
	// phrase is the label within a sentence. index is the place in the program's order, and at the place among a
	// subject's values.
	phrase    string
	index, at int
	id        uint16
	bit       uint32
	resolved  bool
	called    bool
}

// InUse reports whether any compiled formula reaches the slot.
func (s *Slot) InUse() bool { return s.resolved || s.called }

// Error is a fault in a formula, at the place that declared it.
type Error struct {
	Where string
	Err   error
}

func (e *Error) Error() string { return e.Where + ": " + e.Err.Error() }
func (e *Error) Unwrap() error { return e.Err }

// At places an error, unless it already has a place.
func At(where string, err error) error {
	var placed *Error
	if err == nil || where == "" || errors.As(err, &placed) {
		return err
	}
	return &Error{where, err}
}

// AddLevel declares a level beneath its parent. Every subject has a name, which is missing where the plan gave none.
func (p *Program) AddLevel(name string, parent *Level, names []string) *Level {
	l := &Level{Name: name, Plural: name + "s", Parent: parent, Slots: map[string]*Slot{}, index: len(p.Levels)}
	p.Levels = append(p.Levels, l)
	own := &Slot{Name: "name", Label: strings.ToUpper(name[:1]) + name[1:], Level: l,
		Type: Type{Kind: Text, Choices: names}, Quiet: true}
	own.compute = func(n *Node) Value {
		if !n.Source.Named && parent != nil {
			return Value{ref: n, num: float64(own.id)}
		}
		return Value{kind: Text, ref: &n.Name}
	}
	l.Slots["name"] = own
	return l
}

// Level finds a level by name.
func (p *Program) Level(name string) *Level {
	if at := slices.IndexFunc(p.Levels, func(l *Level) bool { return l.Name == name }); at >= 0 {
		return p.Levels[at]
	}
	return nil
}

// Resolve compiles a slot and all that it depends on, and puts it to use.
func (p *Program) Resolve(s *Slot) error {
	if s.resolved || s.Takes != nil {
		return nil
	}
	if at := slices.Index(p.pending, s); at >= 0 {
		var names []string
		for _, step := range append(p.pending[at:], s) {
			names = append(names, step.Level.Name+"."+step.Name)
		}
		return &Error{s.Where, fmt.Errorf("cycle: %s", strings.Join(names, " needs "))}
	}
	p.pending = append(p.pending, s)
	err := p.compileSlot(s)
	p.pending = p.pending[:len(p.pending)-1]
	if err != nil {
		return At(s.Where, err)
	}
	s.phrase, s.index, s.at, s.resolved = withinSentence(s.Label), len(p.order), s.Level.width, true
	if slices.ContainsFunc(s.exprs, func(e *Expr) bool { return e.hasFallback }) {
		p.withFallbacks = append(p.withFallbacks, s)
	}
	// A value that is kept could not be worked out both with and without regard to capitals.
	if s.Lazy = s.Lazy || slices.ContainsFunc(s.exprs, (*Expr).MindsCapitals); s.Lazy {
		return nil
	}
	s.Level.width += p.casesOf(s)
	p.order = append(p.order, s)
	return nil
}

func (p *Program) casesOf(s *Slot) int {
	if s.PerCase {
		return len(p.Cases)
	}
	return 1
}

func (p *Program) compileSlot(s *Slot) error {
	if len(s.Formulas) == 0 {
		s.id, p.fields = uint16(len(p.fields)), append(p.fields, s)
		p.prepareField(s)
		return nil
	}
	s.PerCase = len(s.Formulas) > 1
	for _, source := range s.Formulas {
		expr, err := p.CompileIn(s.Scope, source, s.Level)
		if err != nil {
			return err
		}
		if err := expr.CheckUnit(s.Unit); err != nil {
			return err
		}
		if expr.root.row != nil {
			expr.root.asBareCell()
		}
		if s.Type, err = unify(s.Type, expr.Type); err != nil {
			return err
		}
		s.exprs, s.PerCase = append(s.exprs, expr), s.PerCase || expr.PerCase
	}
	s.Type.Unit, s.Type.scaled = cmp.Or(s.Unit, s.Type.Unit), s.Type.scaled && s.Unit == ""
	return nil
}

func (p *Program) prepareField(s *Slot) {
	if s.Field == nil {
		return
	}
	s.Type.Kind = map[ingest.FieldType]Kind{ingest.Number: Number, ingest.Flag: Flag, ingest.Text: Text,
		ingest.Choice: Text}[s.Field.Type]
	var names []string
	for _, spellings := range s.Field.Choices {
		names = append(names, spellings[0])
	}
	if s.Type.Unit = s.Unit; s.Field.Type == ingest.Choice {
		s.Type.Choices, s.Type.Ordered = names, s.Ordered
	} else if len(s.Field.Listed) > 0 {
		s.Type.Listed = slices.Concat(names, s.Field.Listed)
	}
	if !s.Assume.Missing() {
		// Past 32, fields share bits, so a report may list an assumption that it did not need, but never omits one.
		s.bit, p.Assumed = 1<<(len(p.Assumed)%32), append(p.Assumed, s)
		s.Assume.assumed = s.bit
	}
	s.compute = s.readField
}

// ValueOf converts a plan's fact.
func ValueOf(fact *ingest.Fact) Value {
	switch fact.Field.Type {
	case ingest.Number:
		return NumberOf(fact.Number)
	case ingest.Flag:
		return FlagOf(fact.Number != 0)
	}
	return Value{kind: Text, ref: &fact.Text}
}

func (s *Slot) readField(n *Node) Value {
	if s.Adds && len(n.Members) > 0 {
		total, given := 0.0, false
		for _, member := range n.Members {
			if fact := member.Fact(s.Field); fact != nil {
				total, given = total+fact.Number, true
			}
		}
		if given {
			return NumberOf(total)
		}
	}
	if fact := n.Fact(s.Field); fact != nil {
		return ValueOf(fact)
	}
	if s.bit != 0 {
		return s.Assume
	}
	return Value{ref: n, num: float64(s.id)}
}

// listSlot is the list of one level's subjects beneath each subject of another.
func (l *Level) listSlot(of *Level) *Slot {
	if l.Slots[of.Plural] == nil {
		l.Slots[of.Plural] = &Slot{
			Name: of.Plural, Label: of.Plural, Level: l, Quiet: true,
			Type:    Type{Kind: List, Item: &Type{Kind: Subject, Level: of}},
			compute: func(n *Node) Value { return listOf(n.collect(of, make([]Value, 0, n.count(of)))) },
		}
	}
	return l.Slots[of.Plural]
}

// Find gives the slot that a name means for subjects of a level: their own, or the nearest above.
func (l *Level) Find(name string) *Slot {
	for ; l != nil; l = l.Parent {
		if s := l.Slots[name]; s != nil {
			return s
		}
	}
	return nil
}
