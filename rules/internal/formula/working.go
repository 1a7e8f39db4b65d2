package formula

import (
	"slices"
	"strings"
	"unicode"
)

// A printer shows a formula as it ran: only the branches taken, by name or with the numbers put in.
type printer struct {
	strings.Builder
	numbers bool
	// deciding is set while printing a condition, only to learn what it turned on.
	deciding bool
	// used and decidedBy are the values met in the formula and in its conditions; cited are the table rows.
	used, decidedBy []reference
	cited           []*Row
	named           bool
}

type reference struct {
	node *Node
	slot *Slot
	kase int
}

func (r reference) value() Value { return r.node.Get(r.slot, r.kase) }

// phrase is the slot's label as it reads within a sentence.
func (s *Slot) phrase() string {
	if runes := []rune(s.Label); len(runes) > 1 && unicode.IsLower(runes[1]) {
		return string(unicode.ToLower(runes[0])) + string(runes[1:])
	}
	return s.Label
}

func (p *printer) term(f *Frame, t *term, loosest int) {
	for t.choose != nil {
		branch := t.choose(f, p)
		if branch == nil {
			break
		}
		t = branch
	}
	switch {
	case t.show == nil:
		p.value(t.eval(f))
	case t.rank > loosest:
		p.WriteByte('(')
		t.show(f, p)
		p.WriteByte(')')
	default:
		t.show(f, p)
	}
}

func (p *printer) terms(f *Frame, terms []*term) {
	for i, t := range terms {
		if i > 0 {
			p.WriteString(", ")
		}
		p.term(f, t, rankOr)
	}
}

func (p *printer) value(v Value) { p.WriteString(v.String()) }

func (p *printer) name(f *Frame, slot *Slot, subject Value) {
	if subject.Missing() {
		p.value(subject)
		return
	}
	ref := reference{node: subject.node().Above(slot.Level), slot: slot}
	if slot.PerCase {
		ref.kase = f.kase
	}
	if p.numbers {
		p.value(ref.value())
		return
	}
	p.used, p.named = append(p.used, ref), true
	p.WriteString(slot.phrase())
	if f.node != nil && !f.node.within(ref.node) {
		p.WriteString(" of " + ref.node.Name)
	}
}

func (p *printer) cite(row *Row) {
	if !p.numbers && !slices.Contains(p.cited, row) {
		p.cited = append(p.cited, row)
	}
}

// mention follows terms into their own working without printing them.
func (p *printer) mention(f *Frame, terms ...*term) {
	if p.numbers {
		return
	}
	aside := printer{deciding: p.deciding}
	for _, t := range terms {
		if t.constant == nil && (t.typ.Kind != List || t.show != nil && t.slot == nil) {
			aside.term(f, t, rankOr)
		}
	}
	p.used = append(p.used, aside.used...)
}

func (p *printer) condition(f *Frame, t *term) {
	if p.numbers || p.deciding {
		return
	}
	aside := printer{deciding: true}
	aside.term(f, t, rankOr)
	p.decidedBy = aside.used
}

// Working is the steps behind one or more formulas, for one subject.
type Working struct {
	node  *Node
	kase  int
	steps []string
	queue []reference
	seen  map[reference]bool
	cited []*Row
}

// NewWorking starts the working for a subject.
func NewWorking(n *Node, kase int) *Working {
	return &Working{node: n, kase: kase, seen: map[reference]bool{}}
}

// Show prints a formula by name and with the numbers put in, and notes the values whose own working should follow.
func (w *Working) Show(e *Expr) (names, numbers string) {
	named, numbers := w.print(e, w.node, w.kase)
	return named.String(), numbers
}

func (w *Working) print(e *Expr, n *Node, kase int) (*printer, string) {
	named, filled := &printer{}, &printer{numbers: true}
	frame := &Frame{node: n, kase: kase}
	named.term(frame, e.root, rankOr)
	filled.term(frame, e.root, rankOr)
	w.queue = append(w.queue, named.used...)
	for _, row := range named.cited {
		if !slices.Contains(w.cited, row) {
			w.cited = append(w.cited, row)
		}
	}
	return named, filled.String()
}

// Steps gives a line for each value that the formulas shown rest on, and for each table row used.
func (w *Working) Steps() []string {
	for i := 0; i < len(w.queue); i++ {
		ref := w.queue[i]
		if w.seen[ref] || ref.slot.Quiet || ref.slot.Apart && ref.node != w.node || !w.node.within(ref.node) {
			continue
		}
		w.seen[ref] = true
		if step := w.step(ref); step != "" {
			w.steps = append(w.steps, step)
		}
	}
	for _, row := range w.cited {
		w.steps = append(w.steps, "from "+row.table.Title+" "+row.String())
	}
	return w.steps
}

func (w *Working) step(ref reference) string {
	v, slot := ref.value(), ref.slot
	if v.Missing() {
		return ""
	}
	result := v.String()
	if v.kind == Number {
		result = WithUnit(result, slot.Unit)
	}
	if slot.Field != nil {
		if v.assumed != 0 {
			return slot.phrase() + " = " + result + " (assumed)"
		}
		return ""
	}
	if len(slot.exprs) == 0 {
		return ""
	}
	named, numbers := w.print(slot.expr(ref.kase), ref.node, ref.kase)
	if v.kind > Text {
		return ""
	}
	parts := []string{slot.phrase()}
	for _, form := range []string{named.String(), numbers} {
		if form != v.String() && !slices.Contains(parts, form) && (v.kind == Number || len(parts) == 1) {
			parts = append(parts, form)
		}
	}
	if len(parts) == 1 && named.named {
		return "" // a field under another name
	}
	step := strings.Join(append(parts, result), " = ")
	if len(parts) == 1 {
		step += decision(named.decidedBy)
	}
	return step
}

// decision says what a value that is simply chosen, such as a cap, turned on.
func decision(refs []reference) string {
	var facts []string
	for _, ref := range refs {
		if v := ref.value(); v.kind != Missing && v.kind <= Text {
			if fact := ref.slot.phrase() + ": " + v.String(); !slices.Contains(facts, fact) {
				facts = append(facts, fact)
			}
		}
	}
	if len(facts) == 0 {
		return ""
	}
	return " (" + strings.Join(facts, ", ") + ")"
}

// WorkingOf gives the steps behind one of a subject's values.
func WorkingOf(n *Node, slot *Slot, kase int) []string {
	w := NewWorking(n, kase)
	if !slot.PerCase {
		kase = 0
	}
	w.queue = []reference{{n.Above(slot.Level), slot, kase}}
	return w.Steps()
}
