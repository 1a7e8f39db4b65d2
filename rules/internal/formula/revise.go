package formula

import (
	"slices"
	"sync"

	"bracecheck/ingest"
)

// Revise works out a plan that differs a little from the one in a tree, going over only what the differences reach.
// The tree is changed and returned, unless subjects were added, removed or moved, when a new one is made.
// The earlier plan's subjects must not have been changed since it was worked out.
func (p *Program) Revise(t *Tree, root *ingest.Subject, jobs int) *Tree {
	r := revision{touched: make([][]*Node, len(p.Levels)), changed: make([]bool, len(p.order))}
	if !r.adopt(t.Root, root, false) {
		return p.Evaluate(root, nil, jobs)
	}
	t.Root.caughtUp = &sync.Once{}
	var frame Frame
	for i, s := range p.eager() {
		nodes := r.touched[s.Level.index]
		switch {
		case s.compute != nil && s.Field == nil:
			continue // names and lists of subjects follow from the shape alone
		case s.compute != nil:
		case r.reaches(s, func(e *Expr) []*Slot { return e.far }):
			nodes = t.byLevel[s.Level.index]
		case !r.reaches(s, func(e *Expr) []*Slot { return e.near }):
			continue
		}
		for _, n := range nodes {
			for kase := range p.casesOf(s) {
				if v := s.valueFor(n, kase, &frame); !same(v, *n.value(s.at + kase)) {
					*n.value(s.at + kase), r.changed[i], t.uniform[i] = v, true, false
					r.touch(n)
				}
			}
		}
	}
	for _, nodes := range r.touched {
		for _, n := range nodes {
			n.touched = false
		}
	}
	return t
}

type revision struct {
	// touched lists, by level, the subjects with any fact or value that differs. changed marks, in the program's order,
	// the slots that differ anywhere.
	touched [][]*Node
	changed []bool
}

func (r *revision) touch(n *Node) {
	if !n.touched {
		n.touched, r.touched[n.Level.index] = true, append(r.touched[n.Level.index], n)
	}
}

func (r *revision) reaches(s *Slot, inputs func(*Expr) []*Slot) bool {
	for _, e := range s.exprs {
		for _, input := range inputs(e) {
			if r.changed[input.turn] {
				return true
			}
		}
	}
	return false
}

// adopt points a node at its counterpart in the new plan, and reports whether the two have the same shape.
func (r *revision) adopt(n *Node, source *ingest.Subject, inherits bool) bool {
	was := n.Source
	if was == source && !inherits {
		return true
	}
	if was.Name != source.Name || was.Level != source.Level || was.Named != source.Named ||
		len(was.Children) != len(source.Children) {
		return false
	}
	// Facts are replaced, never changed where they lie, so the same slice holds the same facts.
	differs := inherits || len(was.Facts) != len(source.Facts) ||
		len(was.Facts) > 0 && &was.Facts[0] != &source.Facts[0]
	n.Source = source
	if n.Level.OrderBy != nil && n.Fact(n.Level.OrderBy) != n.place {
		if place := n.Fact(n.Level.OrderBy); place == nil || n.place == nil || place.Number != n.place.Number {
			return false
		}
	}
	if differs {
		r.touch(n)
	}
	if merged := n.mergedInto; merged != nil {
		if merged.Source = merged.Members[0].Source; differs {
			r.touch(merged)
		}
	}
	for i, child := range source.Children {
		if n.given[i] == nil || !r.adopt(n.given[i], child, differs) {
			return false
		}
	}
	return true
}

// same may take equal values for different ones, which costs only time.
func same(a, b Value) bool {
	switch {
	case a == b:
		return true
	case a.kind != b.kind || a.assumed != b.assumed:
		return false
	case a.kind == Text:
		return a.text() == b.text()
	}
	return a.kind == List && slices.EqualFunc(a.Items(), b.Items(), same)
}
