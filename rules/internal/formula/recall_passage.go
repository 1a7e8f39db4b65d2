package formula

import "slices"

// A Passage is the whole answer to one request about a subject, such as the working of one of its figures.
//
// Equal walls are asked the same things in the same order, so passages form a tree: each is found from the one before
// by the values that it read. A wall like one already seen walks down the tree, and prints nothing.
type Passage struct {
	Text  string
	Value Value

	before *Passage
	// reads, seen and cited are what it added to those before.
	reads []*Slot
	seen  []reference
	cited []*Row
	next  []*turning
}

// A turning has the passages that answer one request after reading the same slots.
type turning struct {
	request  any
	kase     int
	reads    []*Slot
	byValues map[string]*Passage
}

// Recall answers a request, which is told from others by ==, about the subject and case last turned to. It calls write
// only if it has no answer from an equal subject. That may read the subject only through Show, Follow and AppendSteps.
func (w *Working) Recall(request any, write func() Passage) *Passage {
	if w.at == nil {
		w.last = write()
		return &w.last
	}
	for _, f := range w.at.next {
		if f.request != request || f.kase != w.kase || !w.recall.keyFor(f.reads, w.node) {
			continue
		}
		if found := f.byValues[string(w.recall.key)]; found != nil {
			w.at, w.behind = found, true
			return found
		}
	}
	if w.catchUp(); w.recall.passages >= mostPassages {
		w.at = nil
	}
	reads, seen, cited := len(w.reads), len(w.seen), len(w.cited)
	if w.last = write(); w.at == nil || !w.recall.keyFor(w.reads[reads:], w.node) {
		w.at = nil
		return &w.last
	}
	kept := &Passage{
		Text: w.last.Text, Value: w.last.Value.detached(), before: w.at,
		seen: withoutSubjects(w.seen[seen:]), cited: slices.Clone(w.cited[cited:]),
	}
	f := w.at.turningFor(request, w.kase, w.reads[reads:])
	kept.reads, f.byValues[string(w.recall.key)] = f.reads, kept
	w.at = kept
	w.recall.passages++
	return kept
}

func (p *Passage) turningFor(request any, kase int, reads []*Slot) *turning {
	for _, f := range p.next {
		if f.request == request && f.kase == kase && slices.Equal(f.reads, reads) {
			return f
		}
	}
	p.next = append(p.next, &turning{request, kase, slices.Clone(reads), map[string]*Passage{}})
	return p.next[len(p.next)-1]
}

// detached gives a value that holds on to nothing of its plan.
func (v Value) detached() Value {
	switch v.kind {
	case Missing, Number, Flag:
		return Value{kind: v.kind, num: v.num}
	}
	return TextOf(string([]byte(v.String())))
}

// Depart is for before anything is printed that Recall did not ask for. The rest of the subject is printed afresh.
func (w *Working) Depart() {
	w.catchUp()
	w.at = nil
}

// catchUp notes what the passages that were recalled have given, as printing them would have.
func (w *Working) catchUp() {
	if !w.behind {
		return
	}
	w.reads, w.seen, w.cited = w.reads[:0], w.seen[:0], w.cited[:0]
	for p := w.at; p != nil; p = p.before {
		for _, ref := range p.seen {
			w.seen = append(w.seen, ref.from(w.node))
		}
		w.reads, w.cited = append(w.reads, p.reads...), append(w.cited, p.cited...)
	}
	w.told, w.behind = len(w.cited), false
}

// noteReads records what the passage being written depends on.
func (w *Working) noteReads(slots ...*Slot) {
	for _, slot := range slots {
		if w.at != nil && !slices.Contains(w.reads, slot) {
			w.reads = append(w.reads, slot)
		}
	}
}

// noteFormula records that it depends on a formula. If that roams, no passage can be kept for the subject.
func (w *Working) noteFormula(known *recalled) {
	if known.forms == nil {
		w.at = nil
	}
	w.noteReads(known.reads...)
}

// valueOf gives a value, and records what it depends on.
func (w *Working) valueOf(ref reference) Value {
	if !ref.slot.Lazy || !w.recalls {
		w.noteReads(ref.slot)
		return ref.value()
	}
	f := w.formOf(ref.slot.expr(ref.kase), ref)
	if f.value != nil {
		return *f.value
	}
	v := ref.value()
	if v.kind == Number && f != &w.printed {
		f.value = new(v)
	}
	return v
}
