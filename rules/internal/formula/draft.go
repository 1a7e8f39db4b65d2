package formula

import (
	"slices"

	"bracecheck/ingest"
)

// Draft edits a worked-out tree in place, and can take its edits back. It works out again only what an edit reaches
// within a scope, so trying a change to one wall costs microseconds, however large the plan.
// Nothing else may read the tree until every edit has been undone.
type Draft struct {
	dependencies *Dependencies
	values       []savedValue
	nodes        []savedNode

	// The rest serves Recalculate. fresh lists subjects that are new, and stale those whose neighbours are.
	due          []reach
	changed      []int
	relinked     bool
	fresh, stale []*Node
	touched      []*Node
	inScope      [][]*Node
	frame        Frame
}

type savedValue struct {
	at  *Value
	was Value
}

type savedNode struct {
	at  *Node
	was Node
}

// Mark is a moment that a draft can go back to. The zero Mark is its start.
type Mark struct{ values, nodes int }

// NewDraft starts with no edits.
func NewDraft(w *Dependencies) *Draft {
	return &Draft{dependencies: w, due: make([]reach, len(w.program.order)), inScope: make([][]*Node, len(w.program.Levels))}
}

// Mark notes the present moment. Every edit so far must have been recalculated.
func (d *Draft) Mark() Mark { return Mark{len(d.values), len(d.nodes)} }

// Undo takes back every edit since a mark.
func (d *Draft) Undo(m Mark) {
	for _, saved := range slices.Backward(d.values[m.values:]) {
		*saved.at = saved.was
	}
	for _, saved := range slices.Backward(d.nodes[m.nodes:]) {
		*saved.at = saved.was
	}
	d.values, d.nodes = d.values[:m.values], d.nodes[:m.nodes]
}

func (d *Draft) save(n *Node) *Node {
	d.nodes = append(d.nodes, savedNode{n, *n})
	return n
}

// Own gives the subject that the plan has for a node: for a merged one, its first member.
func (n *Node) Own() *Node {
	if len(n.Members) > 0 {
		return n.Members[0]
	}
	return n
}

// Whole gives the subject that a node was merged into, or else the node.
func (n *Node) Whole() *Node {
	if n.mergedInto != nil {
		return n.mergedInto
	}
	return n
}

// Holder gives the subject that the plan has above a node, before any merging.
func (n *Node) Holder() *Node { return n.inheritsFrom }

// Within reports whether a node is the other, or lies beneath it. Members count as what they were merged into.
func (n *Node) Within(other *Node) bool { return n.Whole().within(other.Whole()) }

// Restate gives a subject other facts, which differ in the fields named. None may be the field that orders it.
func (d *Draft) Restate(n *Node, facts []ingest.Fact, fields []*ingest.Field) {
	source := *n.Source
	source.Facts = facts
	d.save(n).Source = &source
	if whole := n.Whole(); whole != n {
		d.save(whole).Source = whole.Own().Source
	}
	d.touched = append(d.touched, n, n.Whole())
	for _, field := range fields {
		for _, s := range d.dependencies.inputs[field] {
			if s.Level == n.Level {
				d.due[s.index] = max(d.due[s.index], near)
			} else {
				d.due[s.index] = far
			}
		}
	}
}

// Add puts a new subject, with all that is beneath it, under another: in the place that it gives, or else ahead of
// next, or else last. It gives nil if the subject would be merged with a neighbour, or stand on it.
func (d *Draft) Add(holder, next *Node, source *ingest.Subject) *Node {
	n, parent := d.dependencies.program.newNode(source, holder), holder.Whole()
	n.Parent = parent
	at := slices.IndexFunc(parent.Children, n.precedes)
	ahead := n.place == nil && next != nil && next.place == nil && next.Parent == parent
	if ahead {
		at = slices.Index(parent.Children, next)
	} else if at < 0 {
		at = len(parent.Children)
	}
	if slices.ContainsFunc(parent.Children, n.isTooNear) {
		return nil
	}
	place := len(holder.given)
	if at < len(parent.Children) && (ahead || n.place != nil) {
		place = max(0, slices.Index(holder.given, parent.Children[at].Own()))
	}
	if at > 0 && parent.Children[at-1].Level == n.Level {
		n.Previous = parent.Children[at-1]
	}
	if at < len(parent.Children) && parent.Children[at].Level == n.Level {
		n.Next = parent.Children[at]
	}
	d.link(n, n, n)
	d.save(parent).Children = slices.Insert(slices.Clip(parent.Children), at, n)
	if d.save(holder).given = slices.Insert(slices.Clip(holder.given), place, n); holder != parent {
		holder.Children = append(slices.Clip(holder.Children), n)
	}
	d.allocate(n)
	return n
}

func (n *Node) precedes(sibling *Node) bool {
	if sibling.Level != n.Level {
		return sibling.Level.index > n.Level.index
	}
	return n.place != nil && (sibling.place == nil || sibling.place.Number > n.place.Number)
}

func (n *Node) isTooNear(sibling *Node) bool {
	if sibling.Level != n.Level || n.place == nil || sibling.place == nil {
		return false
	}
	apart := max(n.place.Number-sibling.place.Number, sibling.place.Number-n.place.Number)
	return apart == 0 || Compare(apart, n.Level.MergeWithin) < 0
}

func (d *Draft) allocate(n *Node) {
	n.values, n.stride, d.fresh = make([]Value, n.Level.width), 1, append(d.fresh, n)
	for _, child := range n.Children {
		d.allocate(child)
	}
}

// link points a node's neighbours at others, and has the lists that hold it made again.
func (d *Draft) link(n, after, before *Node) {
	if n.Previous != nil {
		d.save(n.Previous).Next = after
	}
	if n.Next != nil {
		d.save(n.Next).Previous = before
	}
	for _, neighbour := range [...]*Node{n.Previous, n.Next} {
		if neighbour != nil && n.Level.OrderBy != nil {
			d.stale = append(d.stale, neighbour)
		}
	}
	for _, s := range d.dependencies.lists {
		if of := s.Type.Item.Level; of == n.Level || of.beneath(n.Level) {
			d.due[s.index] = far
		}
	}
}

// Remove takes out a subject that Add put in.
func (d *Draft) Remove(n *Node) {
	without := func(nodes []*Node) []*Node {
		return slices.DeleteFunc(slices.Clone(nodes), func(other *Node) bool { return other == n })
	}
	d.link(n, n.Next, n.Previous)
	for _, above := range [...]*Node{n.Parent, n.inheritsFrom} {
		d.save(above)
		above.Children, above.given = without(above.Children), without(above.given)
	}
}

// Stated gives a subject, and all beneath it, as the plan would state them after the edits.
func (n *Node) Stated() *ingest.Subject {
	if len(n.given) == 0 {
		return n.Source
	}
	stated := *n.Source
	stated.Children = make([]*ingest.Subject, 0, len(n.given))
	for _, child := range n.given {
		if child != nil {
			stated.Children = append(stated.Children, child.Stated())
		}
	}
	return &stated
}
