package formula

import (
	"slices"

	"bracecheck/ingest"
)

// Dependencies says which slots read which, so that a draft can follow an edit forward. It does not change.
type Dependencies struct {
	program *Program
	// readers and kept are in the program's order.
	readers [][]reader
	kept    []bool
	inputs  map[*ingest.Field][]*Slot
	lists   []*Slot
}

type reader struct {
	index int
	reach reach
}

// A reach says for which subjects a slot must be worked out again. Zero is none. It is near if only the subjects that
// changed are affected, and far if the slot reads other subjects, so that all in scope may be.
type reach uint8

const (
	near reach = iota + 1
	far
)

// Trace traces a program whose formulas are all compiled. The slots to keep hold their first values through every edit.
func (p *Program) Trace(keep []*Slot) *Dependencies {
	w := &Dependencies{
		program: p, readers: make([][]reader, len(p.order)), kept: make([]bool, len(p.order)),
		inputs: map[*ingest.Field][]*Slot{},
	}
	for _, s := range p.order {
		w.kept[s.index] = slices.Contains(keep, s)
		if s.Field != nil {
			w.inputs[s.Field] = append(w.inputs[s.Field], s)
		} else if s.compute != nil && s.Type.Kind == List {
			w.lists = append(w.lists, s)
		}
		for _, e := range s.exprs {
			w.join(e.near, reader{s.index, near})
			w.join(e.far, reader{s.index, far})
		}
	}
	return w
}

func (w *Dependencies) join(inputs []*Slot, r reader) {
	for _, input := range inputs {
		if !slices.Contains(w.readers[input.index], r) {
			w.readers[input.index] = append(w.readers[input.index], r)
		}
	}
}

// SlotSet marks some of a program's slots.
type SlotSet []bool

// ReadBy gives the slots that some formulas read or, if deep is set, all that they rest on.
// A nil formula is passed over.
func (w *Dependencies) ReadBy(exprs []*Expr, deep bool) SlotSet {
	set := make(SlotSet, len(w.program.order))
	var follow func([]*Expr)
	follow = func(exprs []*Expr) {
		for _, e := range exprs {
			if e == nil {
				continue
			}
			for _, s := range slices.Concat(e.near, e.far) {
				seen := set[s.index]
				if set[s.index] = true; deep && !seen {
					follow(s.exprs)
				}
			}
		}
	}
	follow(exprs)
	return set
}

// Includes reports whether a set holds one of some fields, or a list of the subjects of one of some levels.
func (w *Dependencies) Includes(set SlotSet, fields []*ingest.Field, levels []*Level) bool {
	for _, field := range fields {
		if slices.ContainsFunc(w.inputs[field], func(s *Slot) bool { return set[s.index] }) {
			return true
		}
	}
	return slices.ContainsFunc(w.lists, func(s *Slot) bool {
		return set[s.index] && slices.Contains(levels, s.Type.Item.Level)
	})
}

// With gives the slots that are in either set.
func (s SlotSet) With(other SlotSet) SlotSet {
	both := slices.Clone(other)
	for index, in := range s {
		both[index] = both[index] || in
	}
	return both
}

// Recalculate works out what the latest edits reach, for one subject, all beneath it and all above. The rest are left as
// they were. If only is not nil, other slots are left too, and the edits must then be undone.
func (d *Draft) Recalculate(scope *Node, only SlotSet) {
	d.gather(scope.Whole())
	d.changed, d.relinked = d.changed[:0], len(d.stale) > 0
	edited := d.touched
	d.touched = d.touched[:0]
	for _, nodes := range [...][]*Node{edited, d.fresh, d.stale} {
		for _, n := range nodes {
			d.touch(n)
		}
	}
	reshaped := len(d.fresh)+len(d.stale) > 0
	for index, due := range d.due {
		if due == 0 && !reshaped {
			continue
		}
		if d.due[index] = 0; only == nil || only[index] {
			d.recalculateSlot(d.dependencies.program.order[index], due)
		}
	}
	for _, n := range d.touched {
		n.touched = false
	}
	d.touched, d.fresh, d.stale = d.touched[:0], d.fresh[:0], d.stale[:0]
}

// Reached reports whether the last Recalculate could have changed the result of a formula that reads some slots.
func (d *Draft) Reached(read SlotSet) bool {
	return d.relinked || slices.ContainsFunc(d.changed, func(index int) bool { return read[index] })
}

func (d *Draft) recalculateSlot(s *Slot, due reach) {
	for _, n := range d.fresh {
		if n.Level == s.Level {
			d.work(s, n)
		}
	}
	if d.dependencies.kept[s.index] {
		return
	}
	for _, n := range d.stale {
		if n.Level == s.Level {
			d.work(s, n)
		}
	}
	if due == 0 {
		return
	}
	for _, n := range d.inScope[s.Level.index] {
		if (due == far || n.touched) && !slices.Contains(d.fresh, n) {
			d.work(s, n)
		}
	}
}

func (d *Draft) work(s *Slot, n *Node) {
	changed := false
	for kase := range d.dependencies.program.casesOf(s) {
		at := n.value(s.at + kase)
		if v := s.valueFor(n, kase, &d.frame); !same(v, *at) {
			d.values, changed = append(d.values, savedValue{at, *at}), true
			*at = v
		}
	}
	if changed {
		if d.touch(n); len(d.changed) == 0 || d.changed[len(d.changed)-1] != s.index {
			d.changed = append(d.changed, s.index)
		}
		for _, r := range d.dependencies.readers[s.index] {
			d.due[r.index] = max(d.due[r.index], r.reach)
		}
	}
}

func (d *Draft) touch(n *Node) {
	if !n.touched {
		n.touched, d.touched = true, append(d.touched, n)
	}
}

func (d *Draft) gather(scope *Node) {
	for i := range d.inScope {
		d.inScope[i] = d.inScope[i][:0]
	}
	for above := scope.Parent; above != nil; above = above.Parent {
		d.include(above)
	}
	d.includeAll(scope)
}

func (d *Draft) include(n *Node) {
	d.inScope[n.Level.index] = append(append(d.inScope[n.Level.index], n), n.Members...)
}

func (d *Draft) includeAll(n *Node) {
	d.include(n)
	for _, child := range n.Children {
		d.includeAll(child)
	}
}
