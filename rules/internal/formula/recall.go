package formula

import (
	"encoding/binary"
	"math"
	"reflect"
	"slices"
	"sync"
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
}

// A recall keeps forms by the values that their formulas read. Most walls of a batch share most of their steps, and
// printing those again would be a quarter of its time.
type recall struct {
	formulas map[*Expr]*recalled
	forms    int
	key      []byte
}

// recalled has the forms of one formula, which are nil if they cannot be kept.
type recalled struct {
	reads []*Slot
	forms map[string]*form
}

// mostRecalled bounds a recall's memory to a few megabytes. When it has so many forms, it starts afresh.
const mostRecalled = 1 << 14

var recalls = sync.Pool{New: func() any { return &recall{formulas: map[*Expr]*recalled{}} }}

// form gives a formula's form for a subject, printing it only if it has to. The references of a form that was kept
// have no subject: each is to the one asked about, or to its ancestor.
func (r *recall) form(w *Working, e *Expr, of reference) *form {
	known := r.formulas[e]
	if known == nil {
		known = newRecalled(e, of.node.Level)
		r.formulas[e] = known
	}
	if known.forms == nil || !r.keyFor(e, known.reads, of) {
		return w.print(e, of)
	}
	if kept := known.forms[string(r.key)]; kept != nil {
		return kept
	}
	kept := *w.print(e, of)
	kept.used, kept.cited, kept.alias.node = slices.Clone(kept.used), slices.Clone(kept.cited), nil
	for i := range kept.used {
		kept.used[i].node = nil
	}
	known.forms[string(r.key)] = &kept
	if r.forms++; r.forms == mostRecalled {
		r.formulas, r.forms = map[*Expr]*recalled{}, 0
	}
	return &kept
}

func newRecalled(e *Expr, level *Level) *recalled {
	known := &recalled{}
	for _, slot := range slices.Concat(e.near, e.far) {
		if slot.Level != level && !level.beneath(slot.Level) {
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

// keyFor sets down the values that a formula reads, and reports whether they are all of kinds that can be set down.
// It takes every case of each, since a formula may pick its own.
func (r *recall) keyFor(e *Expr, reads []*Slot, of reference) bool {
	r.key = append(r.key[:0], byte(of.kase))
	r.addText(of.caseName)
	for _, slot := range reads {
		values, cases := of.node.Above(slot.Level).values[slot.at:], 1
		if slot.PerCase {
			cases = e.cases
		}
		for kase := range cases {
			if !r.add(&values[kase]) {
				return false
			}
		}
	}
	return of.node.pinned == nil
}

func (r *recall) add(v *Value) bool {
	r.key = binary.AppendUvarint(r.key, uint64(v.assumed)<<8|uint64(v.kind))
	switch v.kind {
	case Flag:
		r.key = append(r.key, byte(v.num))
	case Number:
		r.key = binary.LittleEndian.AppendUint64(r.key, math.Float64bits(v.num))
	case Text:
		r.addText(v.text())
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

func (r *recall) addText(text string) {
	r.key = append(binary.AppendUvarint(r.key, uint64(len(text))), text...)
}
