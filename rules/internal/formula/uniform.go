package formula

import (
	"slices"

	"bracecheck/ingest"
)

// A slot is uniform in a plan if it is the same for all of its level's subjects, or missing for all in the same way.
// Most are, since a plan gives few of a pack's fields, and a formula that reads only such slots need run only once.

// A sweep works out one slot after another for a whole tree.
type sweep struct {
	*Tree
	program *Program
	stated  map[*ingest.Field]bool
	frame   Frame
	jobs    int
}

func (p *Program) newSweep(t *Tree, jobs int) *sweep {
	w := &sweep{Tree: t, program: p, stated: map[*ingest.Field]bool{}, jobs: jobs}
	for _, nodes := range t.byLevel {
		for _, n := range nodes {
			for i := range n.Source.Facts {
				w.stated[n.Source.Facts[i].Field] = true
			}
		}
	}
	return w
}

func (w *sweep) fill(s *Slot) {
	nodes, uniform := w.byLevel[s.Level.index], true
	for kase := 0; kase < w.program.casesOf(s) && len(nodes) > 0; kase++ {
		uniform = w.fillCase(s, kase, nodes) && uniform
	}
	w.uniform[s.index] = uniform
}

func (w *sweep) fillCase(s *Slot, kase int, nodes []*Node) (uniform bool) {
	var first Value
	at := s.at + kase
	if s.compute == nil && len(nodes) > 1 {
		first, uniform = w.probe(s.expr(kase), nodes[0], kase, &w.frame)
	} else {
		first, uniform = s.valueFor(nodes[0], kase, &w.frame), s.Field != nil && !w.stated[s.Field]
	}
	*nodes[0].value(at) = first
	switch _, explained := first.ref.(*reason); {
	case uniform && first.kind <= TableRow && (!first.Missing() || first.ref == nil || explained):
		for _, n := range nodes {
			*n.value(at) = first
		}
	case uniform && s.Field != nil:
		for _, n := range nodes {
			*n.value(at) = Value{ref: n, num: first.num}
		}
	case len(nodes) < 2*chunk || w.jobs < 2:
		for _, n := range nodes[1:] {
			*n.value(at) = s.valueFor(n, kase, &w.frame)
		}
	default:
		Spread(len(nodes), w.jobs, func(from, to int) {
			var frame Frame
			for _, n := range nodes[from:to] {
				*n.value(at) = s.valueFor(n, kase, &frame)
			}
		})
	}
	return uniform || !slices.ContainsFunc(nodes[1:], func(n *Node) bool { return !same(*n.value(at), first) })
}

// probe runs a formula for one subject, and reports whether it would run alike for every other of the level.
func (t *Tree) probe(e *Expr, n *Node, kase int, frame *Frame) (v Value, uniform bool) {
	if !e.varies {
		frame.uniform = t.uniform
	}
	v = e.EvalIn(frame, n, kase)
	uniform, frame.uniform = frame.uniform != nil, nil
	return v, uniform
}

// ForAll gives what a formula comes to, if it is the same for all the subjects of a level and there are several.
func (t *Tree) ForAll(e *Expr, level *Level, kase int, frame *Frame) (Value, bool) {
	const fewest = 4 // for fewer, the probes that fail cost more than the rest save
	if nodes := t.byLevel[level.index]; len(nodes) >= fewest && !e.varies {
		return t.probe(e, nodes[0], kase, frame)
	}
	return Value{}, false
}
