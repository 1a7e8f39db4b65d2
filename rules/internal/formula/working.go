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
	// absent says which fields a condition found not to be given.
	absent []string
	// caseName is set where a formula picks its own case, so that each value that differs by case can say which it is.
	caseName string
}

type reference struct {
	node *Node
	slot *Slot
	kase int
	// caseName is set where the case must be named.
	caseName string
}

func (r reference) value() Value { return r.node.Get(r.slot, r.kase) }

func (r reference) phrase() string {
	if phrase := r.slot.phrase(); strings.Contains(phrase, r.caseName) {
		return phrase
	}
	return r.slot.phrase() + " for " + r.caseName
}

func (t *term) wordsWithin(loosest int) string {
	if t.rank > loosest && t.words != "" {
		return "(" + t.words + ")"
	}
	return t.words
}

// phrase is the slot's label as it reads within a sentence.
func (s *Slot) phrase() string {
	if runes := []rune(s.Label); len(runes) > 1 && unicode.IsLower(runes[1]) || strings.HasPrefix(s.Label, "A ") {
		return string(unicode.ToLower(runes[0])) + string(runes[1:])
	}
	return s.Label
}

// taken follows a term's branches to the one that runs.
func (p *printer) taken(f *Frame, t *term) *term {
	for t.choose != nil {
		branch := t.choose(f, p)
		if branch == nil {
			break
		}
		t = branch
	}
	return t
}

func (p *printer) term(f *Frame, t *term, loosest int) {
	switch t = p.taken(f, t); {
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
		ref.kase, ref.caseName = f.kase, p.caseName
	}
	if p.numbers {
		p.value(ref.value())
		return
	}
	p.used, p.named = append(p.used, ref), true
	p.WriteString(ref.phrase())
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
	aside := printer{deciding: p.deciding, caseName: p.caseName}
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
	p.decidedBy, p.absent = aside.used, aside.absent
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
	named, numbers := w.print(e, reference{node: w.node, kase: w.kase})
	return named.String(), numbers
}

func (w *Working) print(e *Expr, of reference) (*printer, string) {
	named, filled := &printer{caseName: of.caseName}, &printer{numbers: true}
	frame := &Frame{node: of.node, kase: of.kase}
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
		if !w.due(ref) {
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

// due reports whether a value's own working is still to be shown.
func (w *Working) due(ref reference) bool {
	return !w.seen[ref] && !ref.slot.Quiet && (!ref.slot.Apart || ref.node == w.node) && w.node.within(ref.node)
}

// origin follows a value that merely stands for another, however many times over, to the one that is worked out.
func (w *Working) origin(ref reference) reference {
	for {
		aside, frame := &printer{caseName: ref.caseName}, &Frame{node: ref.node, kase: ref.kase}
		t := aside.taken(frame, ref.slot.expr(ref.kase).root)
		if t.slot == nil || len(t.slot.exprs) == 0 {
			return ref
		}
		if t.show(frame, aside); len(aside.used) != 1 || !w.due(aside.used[0]) {
			return ref
		}
		ref = aside.used[0]
	}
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
	origin := w.origin(ref)
	w.seen[origin] = true
	named, numbers := w.print(origin.slot.expr(origin.kase), origin)
	if v.kind > Text {
		return ""
	}
	parts := slices.Compact([]string{ref.phrase(), origin.phrase()})
	names := len(parts)
	for _, form := range []string{named.String(), numbers} {
		if form != v.String() && !slices.Contains(parts, form) && (v.kind == Number || len(parts) == names) {
			parts = append(parts, form)
		}
	}
	if len(parts) == 1 && named.named {
		return "" // a field under another name
	}
	step := strings.Join(append(parts, result), " = ")
	if len(parts) == names {
		step += decision(named.absent, named.decidedBy)
	}
	return step
}

// decision says what a value that is simply chosen, such as a cap, turned on.
func decision(absent []string, refs []reference) string {
	facts := slices.Clone(absent)
	for _, ref := range refs {
		if v := ref.value(); v.kind != Missing && v.kind <= Text {
			if fact := ref.slot.phrase() + ": " + WithUnit(v.String(), ref.slot.Unit); !slices.Contains(facts, fact) {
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
	w.queue = []reference{{node: n.Above(slot.Level), slot: slot, kase: kase}}
	return w.Steps()
}
