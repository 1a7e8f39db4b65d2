package formula

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"bracecheck/ingest"
)

// Node is a subject and its values.
type Node struct {
	Level  *Level
	Name   string
	Source *ingest.Subject
	Parent *Node
	// Children are in their level's order, and merged where the level says so.
	Children       []*Node
	Previous, Next *Node
	// Members are the subjects that were merged into this one, if any.
	Members []*Node

	// inheritsFrom is the parent as the plan gave it, before any merging.
	inheritsFrom *Node
	// values are stride apart: a level's subjects share one store, with each slot's values side by side, since they
	// are worked out slot by slot.
	values []Value
	stride int
	// pinned serves the lazy values of a rule's example.
	pinned map[*Slot]Value

	// These serve a Draft. given has a node for each of the source's children, and place is the fact that the node was
	// sorted by.
	given      []*Node
	mergedInto *Node
	place      *ingest.Fact
	touched    bool
}

// Tree is a plan with every value worked out. Any number of goroutines may read it, unless a Draft is editing it.
type Tree struct {
	Root *Node
	// Nodes lists every subject, parents first. Members of merged subjects are not among them.
	Nodes []*Node

	byLevel [][]*Node
	// uniform marks, in the program's order, the slots that are alike for all subjects.
	uniform []bool
}

// Fact finds a field on the subject or, if it can be inherited, above it.
func (n *Node) Fact(field *ingest.Field) *ingest.Fact {
	for ; n != nil; n = n.inheritsFrom {
		for i := range n.Source.Facts {
			if n.Source.Facts[i].Field == field {
				return &n.Source.Facts[i]
			}
		}
		if field.Own {
			break
		}
	}
	return nil
}

// Get gives a slot's value for this subject, or for its ancestor of the slot's level.
func (n *Node) Get(s *Slot, kase int) Value {
	n = n.Above(s.Level)
	if s.Lazy {
		return s.workOut(&Frame{kase: kase}, n)
	}
	if s.PerCase {
		return *n.value(s.at + kase)
	}
	return *n.value(s.at)
}

func (n *Node) value(at int) *Value { return &n.values[at*n.stride] }

// workOut gives a lazy value, in the midst of another formula.
func (s *Slot) workOut(f *Frame, n *Node) Value {
	if pin, ok := n.pinned[s]; ok {
		return pin
	}
	node, assumed, trace := f.node, f.assumed, f.trace
	f.trace = nil
	v := s.expr(f.kase).EvalIn(f, n, f.kase)
	f.node, f.assumed, f.trace = node, assumed, trace
	return v
}

// Above gives the subject itself or its ancestor at a level.
func (n *Node) Above(l *Level) *Node {
	for n.Level != l {
		n = n.Parent
	}
	return n
}

func (n *Node) within(other *Node) bool {
	for ; n != nil; n = n.Parent {
		if n == other {
			return true
		}
	}
	return false
}

func (n *Node) count(of *Level) (count int) {
	for _, child := range n.Children {
		if child.Level == of {
			count++
		} else if of.beneath(child.Level) {
			count += child.count(of)
		}
	}
	return count
}

func (n *Node) collect(of *Level, found []Value) []Value {
	for _, child := range n.Children {
		if child.Level == of {
			found = append(found, subjectOf(child))
		} else if of.beneath(child.Level) {
			found = child.collect(of, found)
		}
	}
	return found
}

// Evaluate works out every value of a plan, in dependency order. Pinned slots take the given value instead.
func (p *Program) Evaluate(root *ingest.Subject, pinned map[*Slot]Value, jobs int) *Tree {
	t := &Tree{Root: p.newNode(root, nil), byLevel: make([][]*Node, len(p.Levels))}
	t.uniform = make([]bool, len(p.order))
	t.index(t.Root)
	for i, nodes := range t.byLevel {
		store := make([]Value, p.Levels[i].width*len(nodes))
		for j, n := range nodes {
			n.values, n.stride, n.pinned = store[min(j, len(store)):], len(nodes), pinned
		}
	}
	sweep := p.newSweep(t, jobs)
	for _, s := range p.order {
		pin, isPinned := pinned[s]
		if !isPinned {
			sweep.fill(s)
		}
		for i := 0; isPinned && i < len(t.byLevel[s.Level.index]); i++ {
			for kase := range p.casesOf(s) {
				*t.byLevel[s.Level.index][i].value(s.at + kase) = pin
			}
		}
	}
	return t
}

// chunk is the number of subjects below which a goroutine costs more than it saves.
const chunk = 512

// Spread runs work over the parts of a range, on up to jobs goroutines. A panic in one is raised again in the caller.
func Spread(size, jobs int, work func(from, to int)) {
	if size < 2*chunk || jobs < 2 {
		work(0, size)
		return
	}
	var group errgroup.Group
	group.SetLimit(jobs)
	panics := make([]any, size/chunk+1)
	for from := 0; from < size; from += chunk {
		group.Go(func() error {
			defer func() { panics[from/chunk] = recover() }()
			work(from, min(from+chunk, size))
			return nil
		})
	}
	_ = group.Wait() // the work returns no errors
	for _, raised := range panics {
		if raised != nil {
			panic(raised)
		}
	}
}

func (s *Slot) valueFor(n *Node, kase int, frame *Frame) Value {
	if s.compute != nil {
		return s.compute(n)
	}
	return s.expr(kase).EvalIn(frame, n, kase)
}

func (s *Slot) expr(kase int) *Expr { return s.exprs[min(kase, len(s.exprs)-1)] }

func (t *Tree) index(n *Node) {
	t.Nodes = append(t.Nodes, n)
	t.byLevel[n.Level.index] = append(append(t.byLevel[n.Level.index], n), n.Members...)
	for _, child := range n.Children {
		t.index(child)
	}
}

func (p *Program) newNode(source *ingest.Subject, parent *Node) *Node {
	n := &Node{Level: p.Level(source.Level), Name: source.Name, Source: source, Parent: parent, inheritsFrom: parent}
	if n.Level.OrderBy != nil {
		n.place = n.Fact(n.Level.OrderBy)
	}
	if len(source.Children) == 0 {
		return n
	}
	n.Children, n.given = make([]*Node, 0, len(source.Children)), make([]*Node, len(source.Children))
	for _, l := range p.Levels {
		if l.Parent != n.Level {
			continue
		}
		start := len(n.Children)
		for i, child := range source.Children {
			if child.Level == l.Name {
				n.given[i] = p.newNode(child, n)
				n.Children = append(n.Children, n.given[i])
			}
		}
		if l.OrderBy != nil {
			n.Children = append(n.Children[:start], l.arrange(n.Children[start:])...)
		}
		for i := start + 1; i < len(n.Children); i++ {
			n.Children[i].Previous, n.Children[i-1].Next = n.Children[i-1], n.Children[i]
		}
	}
	return n
}

// arrange sorts siblings and merges the close ones. Those that lack the ordering field come last, as the plan gave
// them.
func (l *Level) arrange(siblings []*Node) []*Node {
	var placed, unplaced []*Node
	for _, n := range siblings {
		if n.place != nil {
			placed = append(placed, n)
		} else {
			unplaced = append(unplaced, n)
		}
	}
	at := func(n *Node) float64 { return n.place.Number }
	slices.SortFunc(placed, func(a, b *Node) int {
		return cmp.Or(cmp.Compare(at(a), at(b)), strings.Compare(a.Name, b.Name))
	})
	arranged := make([]*Node, 0, len(siblings))
	for len(placed) > 0 {
		size := 1
		for size < len(placed) && Compare(at(placed[size])-at(placed[0]), l.MergeWithin) < 0 {
			size++
		}
		arranged, placed = append(arranged, merge(placed[:size])), placed[size:]
	}
	return append(arranged, unplaced...)
}

func merge(members []*Node) *Node {
	if len(members) == 1 {
		return members[0]
	}
	merged := *members[0]
	merged.Members, merged.Children = members, nil
	names := make([]string, len(members))
	for i, member := range members {
		names[i], member.mergedInto = member.Name, &merged
		for _, child := range member.Children {
			child.Parent = &merged
			merged.Children = append(merged.Children, child)
		}
	}
	merged.Name = strings.Join(names, "+")
	return &merged
}

// Lineage gives the plan's own subjects from the root down to this one; for a merged subject, to its first member.
func (n *Node) Lineage() []*ingest.Subject {
	if n == nil {
		return nil
	}
	return append(n.inheritsFrom.Lineage(), n.Source)
}
