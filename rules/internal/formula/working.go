package formula

import (
	"bytes"
	"slices"
)

// Working is the steps behind the formulas of one subject. A step that has been given once is not given again.
// The zero Working is ready for MoveTo. It is not safe for concurrent use.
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
	// printed is the form last printed.
	printed form
}

// A form is what printing a formula for one subject gives. It holds until the next is printed.
type form struct {
	names, numbers []byte
	// named is set if names has any name in it.
	named bool
	// used are the values whose own working should follow, and cited the table rows.
	used  []reference
	cited []*Row
	// chosen is set if a condition chose a value that has no arithmetic.
	chosen bool
}

// MoveTo sets the subject, or nil, and the case. On a new subject, it forgets which steps have been given.
func (w *Working) MoveTo(n *Node, kase int) {
	if n != w.node {
		w.seen, w.cited, w.told = w.seen[:0], w.cited[:0], 0
	}
	w.node, w.kase, w.queue = n, kase, w.queue[:0]
	w.filled.numbers, w.aside.silent, w.aside.deciding = true, true, true
}

// Show prints a formula by name and with the numbers put in, and notes the values whose own working should follow.
func (w *Working) Show(e *Expr) (names, numbers string) {
	f := w.print(w.branch(e, reference{node: w.node, kase: w.kase}))
	w.use(f)
	return string(f.names), string(f.numbers)
}

// Follow gives one of the subject's values, and notes that its working should follow.
func (w *Working) Follow(slot *Slot) Value {
	ref := reference{node: w.node.Above(slot.Level), slot: slot}
	if slot.PerCase {
		ref.kase = w.kase
	}
	w.queue = append(w.queue, ref)
	return ref.value()
}

// branch finds the branch of a formula that runs, ready to be printed.
func (w *Working) branch(e *Expr, of reference) *term {
	w.frame.node, w.frame.kase, w.frame.anyCapitals = of.node, of.kase, e.anyCapitals
	w.named.reset(of.caseName)
	w.filled.reset("")
	return w.named.taken(&w.frame, e.root)
}

func (w *Working) print(t *term) *form {
	w.named.term(&w.frame, t, rankOr)
	w.filled.term(&w.frame, t, rankOr)
	w.printed = form{names: w.named.text, numbers: w.filled.text, named: w.named.named, used: w.named.used,
		cited: w.named.cited, chosen: t.rank == 0 && w.named.decider != nil}
	return &w.printed
}

// use notes what a form rests on.
func (w *Working) use(f *form) {
	w.queue = append(w.queue, f.used...)
	for _, row := range f.cited {
		if !slices.Contains(w.cited, row) {
			w.cited = append(w.cited, row)
		}
	}
}

// AppendSteps adds a line for each value that the formulas shown rest on, and for each table row used.
// Each starts with a line break.
func (w *Working) AppendSteps(text []byte) []byte {
	for i := 0; i < len(w.queue); i++ {
		if ref := w.queue[i]; w.due(ref) {
			w.seen = append(w.seen, ref)
			text = w.appendStep(text, ref)
		}
	}
	for _, row := range w.cited[w.told:] {
		text = appendAll(text, "\nfrom ", row.table.Title, " ", row.String())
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

// origin follows a value that merely stands for another, however many times over, to the one that is worked out.
func (w *Working) origin(ref reference) (reference, *form) {
	for {
		t := w.branch(ref.slot.expr(ref.kase), ref)
		if w.aside.reset(ref.caseName); t.slot != nil && len(t.slot.exprs) > 0 {
			t.show(&w.frame, &w.aside)
		}
		if len(w.aside.used) != 1 || w.aside.used[0].slot == nil || !w.due(w.aside.used[0]) {
			return ref, w.print(t)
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
	origin, f := w.origin(ref)
	if origin != ref {
		w.seen = append(w.seen, origin)
	}
	if w.use(f); v.kind > Text {
		return text
	}
	step := ref.appendPhrase(append(text, '\n'))
	name := step[len(text)+1:]
	otherName := name
	if origin != ref {
		start := len(step)
		step = origin.appendPhrase(append(step, " = "...))
		if otherName = step[start+len(" = "):]; string(otherName) == string(name) {
			step, otherName = step[:start], name
		}
	}
	renamed := len(step) > len(text)+1+len(name)
	w.result = v.appendTo(w.result[:0])
	forms := 0
	for i, form := range [...][]byte{f.names, f.numbers} {
		repeats := bytes.Equal(form, w.result) || bytes.Equal(form, name) || bytes.Equal(form, otherName) ||
			i > 0 && bytes.Equal(form, f.names)
		if !repeats && (v.kind == Number || forms == 0) {
			step, forms = append(append(step, " = "...), form...), forms+1
		}
	}
	if forms == 0 && !renamed && f.named {
		return step[:len(text)] // a field under another name
	}
	if step = append(append(step, " = "...), w.result...); v.kind == Number {
		step = AppendUnit(step, slot.Unit)
	}
	if forms > 0 || !f.chosen {
		return step
	}
	return w.appendDecision(step)
}

func appendResult(text []byte, v Value, unit string) []byte {
	if text = v.appendTo(text); v.kind != Number {
		return text
	}
	return AppendUnit(text, unit)
}

// AppendUnit adds a unit after a figure.
func AppendUnit(text []byte, unit string) []byte { return appendAll(text, spaceBefore(unit), unit) }

// appendDecision says what a value that is simply chosen, such as a cap, turned on.
func (w *Working) appendDecision(step []byte) []byte {
	w.aside.reset("")
	w.aside.term(&w.named.decidedIn, w.named.decider, rankOr)
	separator := " ("
	for _, fact := range w.aside.absent {
		step, separator = appendAll(step, separator, fact), ", "
	}
	for i, ref := range w.aside.used {
		if v := ref.value(); v.kind != Missing && v.kind <= Text && slices.Index(w.aside.used, ref) == i {
			step = append(ref.appendPhrase(append(step, separator...)), ": "...)
			step, separator = appendResult(step, v, ref.slot.Unit), ", "
		}
	}
	if separator == " (" {
		return step
	}
	return append(step, ')')
}
