package formula

import (
	"slices"

	"bracecheck/ingest"
)

// Wiring says which slots read which, so that a draft can follow an edit forward. It does not change.
type Wiring struct {
	program *Program
	// readers and kept are in the program's order.
	readers [][]reader
	kept    []bool
	inputs  map[*ingest.Field][]*Slot
	lists   []*Slot
}

type reader struct {
	turn  int
	reach reach
}

// A reach says which subjects a slot must be worked out for: none, those that changed, or all in scope.
type reach uint8

const (
	near reach = iota + 1
	far
)

// Wire traces a program whose formulas are all compiled. The slots to keep hold their first values through every edit.
func (p *Program) Wire(keep []*Slot) *Wiring {
	w := &Wiring{
		program: p, readers: make([][]reader, len(p.order)), kept: make([]bool, len(p.order)),
		inputs: map[*ingest.Field][]*Slot{},
	}
	for _, s := range p.order {
		w.kept[s.turn] = slices.Contains(keep, s)
		if s.Field != nil {
			w.inputs[s.Field] = append(w.inputs[s.Field], s)
		} else if s.compute != nil && s.Type.Kind == List {
			w.lists = append(w.lists, s)
		}
		for _, e := range s.exprs {
			w.join(e.near, reader{s.turn, near})
			w.join(e.far, reader{s.turn, far})
		}
	}
	return w
}

func (w *Wiring) join(inputs []*Slot, r reader) {
	for _, input := range inputs {
		if !slices.Contains(w.readers[input.turn], r) {
			w.readers[input.turn] = append(w.readers[input.turn], r)
		}
	}
}

// SlotSet marks some of a program's slots.
type SlotSet []bool

// ReadBy gives the slots that some formulas read or, if deep is set, all that they rest on.
// A nil formula is passed over.
func (w *Wiring) ReadBy(exprs []*Expr, deep bool) SlotSet {
	set := make(SlotSet, len(w.program.order))
	var follow func([]*Expr)
	follow = func(exprs []*Expr) {
		for _, e := range exprs {
			if e == nil {
				continue
			}
			for _, s := range slices.Concat(e.near, e.far) {
				seen := set[s.turn]
				if set[s.turn] = true; deep && !seen {
					follow(s.exprs)
				}
			}
		}
	}
	follow(exprs)
	return set
}

// Includes reports whether a set holds one of some fields, or a list of the subjects of one of some levels.
func (w *Wiring) Includes(set SlotSet, fields []*ingest.Field, levels []*Level) bool {
	for _, field := range fields {
		if slices.ContainsFunc(w.inputs[field], func(s *Slot) bool { return set[s.turn] }) {
			return true
		}
	}
	return slices.ContainsFunc(w.lists, func(s *Slot) bool {
		return set[s.turn] && slices.Contains(levels, s.Type.Item.Level)
	})
}

// With gives the slots that are in either set.
func (s SlotSet) With(other SlotSet) SlotSet {
	both := slices.Clone(other)
	for turn, in := range s {
		both[turn] = both[turn] || in
	}
	return both
}

// Settle works out what the latest edits reach, for one subject, all beneath it and all above. The rest are left as
// they were. If only is not nil, other slots are left too, and the edits must then be undone.
func (d *Draft) Settle(scope *Node, only SlotSet) {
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
	for turn, due := range d.due {
		if due == 0 && !reshaped {
			continue
		}
		if d.due[turn] = 0; only == nil || only[turn] {
			d.settleSlot(d.wiring.program.order[turn], due)
		}
	}
	for _, n := range d.touched {
		n.touched = false
	}
	d.touched, d.fresh, d.stale = d.touched[:0], d.fresh[:0], d.stale[:0]
}

// Reached reports whether the last Settle could have changed the result of a formula that reads some slots.
func (d *Draft) Reached(read SlotSet) bool {
	return d.relinked || slices.ContainsFunc(d.changed, func(turn int) bool { return read[turn] })
}

func (d *Draft) settleSlot(s *Slot, due reach) {
	for _, n := range d.fresh {
		if n.Level == s.Level {
			d.work(s, n)
		}
	}
	if d.wiring.kept[s.turn] {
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
	for kase := range d.wiring.program.casesOf(s) {
		at := n.value(s.at + kase)
		if v := s.valueFor(n, kase, &d.frame); !same(v, *at) {
			d.values, changed = append(d.values, savedValue{at, *at}), true
			*at = v
		}
	}
	if changed {
		if d.touch(n); len(d.changed) == 0 || d.changed[len(d.changed)-1] != s.turn {
			d.changed = append(d.changed, s.turn)
		}
		for _, r := range d.wiring.readers[s.turn] {
			d.due[r.turn] = max(d.due[r.turn], r.reach)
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
