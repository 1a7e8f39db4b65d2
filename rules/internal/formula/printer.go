package formula

import (
	"slices"
	"strings"
	"unicode"
)

// A printer shows a formula as it ran: only the branches taken, by name or with the numbers put in.
type printer struct {
	text    []byte
	numbers bool
	// silent is set while following a term only to learn what it used; deciding, where that term is a condition.
	silent, deciding bool
	// used are the values met in the formula; cited are the table rows.
	used  []reference
	cited []*Row
	named bool
	// decider is the last condition that chose a branch, and decidedIn is what it ran in.
	decider   *term
	decidedIn Frame
	// absent says which fields a condition found not to be given.
	absent []string
	// caseName is set where a formula picks its own case, so that each value that differs by case can say which it is.
	caseName string
}

// reset keeps the printer's memory, since a page takes thousands of steps.
func (p *printer) reset(caseName string) {
	p.text, p.used, p.cited, p.absent = p.text[:0], p.used[:0], p.cited[:0], p.absent[:0]
	p.named, p.decider, p.caseName = false, nil, caseName
}

func (p *printer) write(text string) {
	if !p.silent {
		p.text = append(p.text, text...)
	}
}

type reference struct {
	node *Node
	slot *Slot
	kase int
	// caseName is set where the case must be named.
	caseName string
}

func (r reference) value() Value { return r.node.Get(r.slot, r.kase) }

func (r reference) appendPhrase(text []byte) []byte {
	if text = append(text, r.slot.phrase...); r.caseName == "" || strings.Contains(r.slot.phrase, r.caseName) {
		return text
	}
	return appendAll(text, " for ", r.caseName)
}

func (t *term) wordsWithin(loosest int) string {
	if t.rank > loosest && t.words != "" {
		return "(" + t.words + ")"
	}
	return t.words
}

// withinSentence gives a label as it reads in the middle of a sentence.
func withinSentence(label string) string {
	if runes := []rune(label); len(runes) > 1 && unicode.IsLower(runes[1]) || strings.HasPrefix(label, "A ") {
		return string(unicode.ToLower(runes[0])) + string(runes[1:])
	}
	return label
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
	case t.constant != nil && t.words != "":
		p.write(t.words)
	case t.show == nil:
		p.result(f, t)
	case t.rank > loosest:
		p.write("(")
		t.show(f, p)
		p.write(")")
	default:
		t.show(f, p)
	}
}

func (p *printer) terms(f *Frame, terms []*term) {
	for i, t := range terms {
		if i > 0 {
			p.write(", ")
		}
		p.term(f, t, rankOr)
	}
}

// result prints what a term comes to.
func (p *printer) result(f *Frame, t *term) {
	if !p.silent {
		p.text = t.eval(f).appendTo(p.text)
	}
}

func (p *printer) name(f *Frame, slot *Slot, subject Value) {
	if subject.Missing() {
		p.write(subject.String())
		return
	}
	ref := reference{node: subject.node().Above(slot.Level), slot: slot}
	if slot.PerCase {
		ref.kase, ref.caseName = f.kase, p.caseName
	}
	if p.numbers {
		p.text = ref.value().appendTo(p.text)
		return
	}
	if p.used = append(p.used, ref); p.silent {
		return
	}
	p.named = true
	p.text = ref.appendPhrase(p.text)
	if f.node != nil && !f.node.within(ref.node) {
		p.write(" of " + ref.node.Name)
	}
}

func (p *printer) cite(row *Row) {
	if !p.numbers && !p.silent && !slices.Contains(p.cited, row) {
		p.cited = append(p.cited, row)
	}
}

// mention follows terms into their own working without printing them.
func (p *printer) mention(f *Frame, terms ...*term) {
	if p.numbers {
		return
	}
	silent, absent := p.silent, len(p.absent)
	p.silent = true
	for _, t := range terms {
		if t.constant == nil && (t.typ.Kind != List || t.show != nil && t.slot == nil) {
			p.term(f, t, rankOr)
		}
	}
	p.silent, p.absent = silent, p.absent[:absent]
}

func (p *printer) condition(f *Frame, t *term) {
	if !p.numbers && !p.silent {
		p.decider, p.decidedIn = t, Frame{node: f.node, kase: f.kase, item: f.item}
	}
}
