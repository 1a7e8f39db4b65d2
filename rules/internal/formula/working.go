package formula

import (
	"bytes"
	"slices"
)

// Working is the steps behind the formulas of one subject. A step that has been given once is not given again.
// The zero Working is ready for Turn. It is not safe for concurrent use.
type Working struct {
	node  *Node
	kase  int
	queue []reference
	seen  []reference
	// cited holds the table rows used, of which the first told have been given.
	cited []*Row
	told  int

	frame                Frame
	named, filled, aside printer
	result               []byte
}

// Turn moves to a subject and case. On a new subject, it forgets what has been given.
func (w *Working) Turn(n *Node, kase int) {
	if n != w.node {
		w.seen, w.cited, w.told = w.seen[:0], w.cited[:0], 0
	}
	w.node, w.kase, w.queue = n, kase, w.queue[:0]
	w.filled.numbers, w.aside.silent, w.aside.deciding = true, true, true
}

// Show prints a formula by name and with the numbers put in, and notes the values whose own working should follow.
func (w *Working) Show(e *Expr) (names, numbers string) {
	w.print(w.enter(e, reference{node: w.node, kase: w.kase}))
	return string(w.named.text), string(w.filled.text)
}

// Follow notes that the working of one of the subject's values should follow.
func (w *Working) Follow(slot *Slot) {
	ref := reference{node: w.node.Above(slot.Level), slot: slot}
	if slot.PerCase {
		ref.kase = w.kase
	}
	w.queue = append(w.queue, ref)
}

// enter gives the branch of a formula that runs.
func (w *Working) enter(e *Expr, of reference) *term {
	w.frame.node, w.frame.kase = of.node, of.kase
	w.named.reset(of.caseName)
	return w.named.taken(&w.frame, e.root)
}

func (w *Working) print(t *term) {
	w.filled.reset("")
	w.named.term(&w.frame, t, rankOr)
	w.filled.term(&w.frame, t, rankOr)
	w.queue = append(w.queue, w.named.used...)
	for _, row := range w.named.cited {
		if !slices.Contains(w.cited, row) {
			w.cited = append(w.cited, row)
		}
	}
}

// AppendSteps adds a line for each value that the formulas shown rest on, and for each table row used. Each starts with a line break.
func (w *Working) AppendSteps(text []byte) []byte {
	for i := 0; i < len(w.queue); i++ {
		if ref := w.queue[i]; w.due(ref) {
			w.seen = append(w.seen, ref)
			text = w.appendStep(text, ref)
		}
	}
	for _, row := range w.cited[w.told:] {
		text = appendAll(text, "\nfrom ", row.table.Title, " ", row.words)
	}
	w.queue, w.told = w.queue[:0], len(w.cited)
	return text
}

func appendAll(text []byte, parts ...string) []byte {
	for _, part := range parts {
		text = append(text, part...)
	}
	return text
}

// due reports whether a value's own working is still to be shown.
func (w *Working) due(ref reference) bool {
	if ref.slot.Quiet || ref.slot.Apart && ref.node != w.node || !w.node.within(ref.node) {
		return false
	}
	for i := range w.seen {
		if w.seen[i].slot == ref.slot && w.seen[i] == ref {
			return false
		}
	}
	return true
}

// origin follows a value that merely stands for another, however many times over, to the one that is worked out, and enters its formula.
func (w *Working) origin(ref reference) (reference, *term) {
	for {
		t := w.enter(ref.slot.expr(ref.kase), ref)
		if t.slot == nil || len(t.slot.exprs) == 0 {
			return ref, t
		}
		w.aside.reset(ref.caseName)
		if t.show(&w.frame, &w.aside); len(w.aside.used) != 1 || !w.due(w.aside.used[0]) {
			return ref, t
		}
		ref = w.aside.used[0]
	}
}

func (w *Working) appendStep(text []byte, ref reference) []byte {
	v, slot := ref.value(), ref.slot
	if v.Missing() || slot.Field != nil && v.assumed == 0 || slot.Field == nil && len(slot.exprs) == 0 {
		return text
	}
	if slot.Field != nil {
		return append(appendResult(appendAll(text, "\n", slot.phrase, " = "), v, slot.Unit), " (assumed)"...)
	}
	origin, t := w.origin(ref)
	if origin != ref {
		w.seen = append(w.seen, origin)
	}
	if w.print(t); v.kind > Text {
		return text
	}
	name, otherName := ref.phrase(), origin.phrase()
	step := appendAll(text, "\n", name)
	if otherName != name {
		step = appendAll(step, " = ", otherName)
	}
	w.result = v.appendTo(w.result[:0])
	forms := 0
	for i, form := range [][]byte{w.named.text, w.filled.text} {
		repeats := bytes.Equal(form, w.result) || string(form) == name || string(form) == otherName || i > 0 && bytes.Equal(form, w.named.text)
		if !repeats && (v.kind == Number || forms == 0) {
			step, forms = append(append(step, " = "...), form...), forms+1
		}
	}
	if forms == 0 && otherName == name && w.named.named {
		return step[:len(text)] // a field under another name
	}
	if step = appendResult(append(step, " = "...), v, slot.Unit); forms > 0 {
		return step
	}
	return w.appendDecision(step)
}

func appendResult(text []byte, v Value, unit string) []byte {
	if text = v.appendTo(text); v.kind != Number {
		return text
	}
	return appendAll(text, spaceBefore(unit), unit)
}

// appendDecision says what a value that is simply chosen, such as a cap, turned on.
func (w *Working) appendDecision(step []byte) []byte {
	if w.named.decider == nil {
		return step
	}
	w.aside.reset("")
	w.aside.term(&w.named.decidedIn, w.named.decider, rankOr)
	separator := " ("
	for _, fact := range w.aside.absent {
		step, separator = appendAll(step, separator, fact), ", "
	}
	for i, ref := range w.aside.used {
		if v := ref.value(); v.kind != Missing && v.kind <= Text && slices.Index(w.aside.used, ref) == i {
			step, separator = appendResult(appendAll(step, separator, ref.slot.phrase, ": "), v, ref.slot.Unit), ", "
		}
	}
	if separator == " (" {
		return step
	}
	return append(step, ')')
}
