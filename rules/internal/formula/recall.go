package formula

import (
	"encoding/binary"
	"math"
	"reflect"
	"slices"
)

// A form is what printing a formula for one subject gives.
type form struct {
	names, numbers string
	// named is set if names has any name in it.
	named bool
	// used are the values whose own working should follow, and cited the table rows.
	used  []reference
	cited []*Row
	// alias has a slot if the formula merely stands for that value.
	alias reference
	// decision says, in brackets, what a value that is simply chosen turned on.
	decision string
	// value is kept for a lazy value that is a number, to save working it out again.
	value *Value
}

// A recall keeps forms and passages by the values that they read. Most walls of a batch share most of their steps, and
// printing those again would be a quarter of its time.
type recall struct {
	formulas map[*Expr]*recalled
	// starts has the root of the passages of each level.
	starts          map[*Level]*Passage
	forms, passages int
	key             []byte
}

// recalled has the forms of one formula, which are nil if they cannot be kept.
type recalled struct {
	reads []*Slot
	forms map[string]*form
}

// These bound a recall's memory to some megabytes. With so many forms, it starts afresh. With so many passages it keeps
// no more, since walls so various are seldom met again.
const (
	mostForms    = 1 << 14
	mostPassages = 1 << 12
)

// start gives the passage that comes before any about a subject.
func (r *recall) start(level *Level) *Passage {
	if r.formulas == nil || r.forms >= mostForms {
		*r = recall{formulas: map[*Expr]*recalled{}, starts: map[*Level]*Passage{}}
	}
	if r.starts[level] == nil {
		r.starts[level] = &Passage{}
	}
	return r.starts[level]
}

// formOf gives a formula's form, which holds until the next is asked for. The references of a form that was kept have
// no subject: each is to the one asked about, or to its ancestor.
func (w *Working) formOf(e *Expr, of reference) *form {
	if !w.recalls {
		return w.print(e, of)
	}
	r := &w.recall
	known := r.of(e, of.node.Level)
	if w.noteFormula(known); known.forms == nil || !r.keyFor(known.reads, of.node) {
		return w.print(e, of)
	}
	r.key = append(append(r.key, byte(of.kase)), of.caseName...)
	if kept := known.forms[string(r.key)]; kept != nil {
		return kept
	}
	kept := *w.print(e, of)
	kept.used, kept.cited, kept.alias.node = withoutSubjects(kept.used), slices.Clone(kept.cited), nil
	known.forms[string(r.key)] = &kept
	r.forms++
	return &kept
}

func withoutSubjects(refs []reference) []reference {
	refs = slices.Clone(refs)
	for i := range refs {
		refs[i].node = nil
	}
	return refs
}

// from gives a subject to a reference that was recalled without one.
func (r reference) from(n *Node) reference {
	if r.node == nil {
		r.node = n.Above(r.slot.Level)
	}
	return r
}

func (r *recall) of(e *Expr, level *Level) *recalled {
	if known := r.formulas[e]; known != nil {
		return known
	}
	known := &recalled{}
	r.formulas[e] = known
	for _, slot := range slices.Concat(e.near, e.far) {
		if e.roams || slot.Level != level && !level.beneath(slot.Level) {
			known.reads = nil
			return known
		}
		if !slices.Contains(known.reads, slot) {
			known.reads = append(known.reads, slot)
		}
	}
	if !e.roams {
		known.forms = map[string]*form{}
	}
	return known
}

// keyFor sets down a subject's values, and reports whether they are all of kinds that can be set down.
// It takes every case of each, since a formula may pick its own.
func (r *recall) keyFor(reads []*Slot, n *Node) bool {
	r.key = r.key[:0]
	for _, slot := range reads {
		holder, cases := n.Above(slot.Level), 1
		if slot.PerCase {
			cases = slot.exprs[0].cases
		}
		for kase := range cases {
			if !r.add(holder.value(slot.at + kase)) {
				return false
			}
		}
	}
	return true
}

func (r *recall) add(v *Value) bool {
	r.key = binary.AppendUvarint(r.key, uint64(v.assumed)<<3|uint64(v.kind))
	switch v.kind {
	case Flag:
		r.key = append(r.key, byte(v.num))
	case Number:
		r.key = binary.LittleEndian.AppendUint64(r.key, math.Float64bits(v.num))
	case Text:
		r.key = append(binary.AppendUvarint(r.key, uint64(len(v.text()))), v.text()...)
	case TableRow:
		// A row lives as long as the formula, so its address tells it from all others.
		r.key = binary.LittleEndian.AppendUint64(r.key, uint64(reflect.ValueOf(v.ref).Pointer()))
	case List:
		items := v.Items()
		r.key = binary.AppendUvarint(r.key, uint64(len(items)))
		for i := range items {
			if !r.add(&items[i]) {
				return false
			}
		}
	case Subject:
		return false
	case Missing: // it prints as "?", whatever the cause
	}
	return true
}
