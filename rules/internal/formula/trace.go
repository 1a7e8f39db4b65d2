package formula

import (
	"slices"

	"bracecheck/ingest"
)

// Facts gives the stated values that a formula's result comes from. A result that only repeats one of them gives that
// alone, and a figure leaves out the choices and flags that merely steered it.
func (e *Expr) Facts(n *Node, kase int) []*ingest.Fact {
	t := tracer{seen: map[reference]bool{}}
	result := t.follow(e, n, kase)
	at := slices.IndexFunc(t.facts, func(fact *ingest.Fact) bool {
		v := ValueOf(fact)
		return v.kind == result.kind && v.kind != Flag && equal(v, result)
	})
	if at >= 0 {
		return t.facts[at : at+1]
	}
	return t.facts
}

type tracer struct {
	seen  map[reference]bool
	facts []*ingest.Fact
}

func (t *tracer) follow(e *Expr, n *Node, kase int) Value {
	var read []reference
	result := e.EvalIn(&Frame{trace: &read}, n, kase)
	for _, ref := range read {
		v := ref.value()
		if t.seen[ref] || v.Missing() || result.kind == Number && (v.kind == Flag || v.kind == Text) {
			continue
		}
		if t.seen[ref] = true; len(ref.slot.exprs) > 0 {
			t.follow(ref.slot.expr(ref.kase), ref.node, ref.kase)
		} else if ref.slot.Field != nil {
			t.add(ref)
		}
	}
	return result
}

func (t *tracer) add(ref reference) {
	holders := []*Node{ref.node}
	if ref.slot.Adds && len(ref.node.Members) > 0 {
		holders = ref.node.Members
	}
	for _, holder := range holders {
		if fact := holder.Fact(ref.slot.Field); fact != nil && !slices.Contains(t.facts, fact) {
			t.facts = append(t.facts, fact)
		}
	}
}

// note records a reading, in a frame that is being traced.
func (f *Frame) note(n *Node, slot *Slot) {
	ref := reference{node: n.Above(slot.Level), slot: slot}
	if slot.PerCase {
		ref.kase = f.kase
	}
	*f.trace = append(*f.trace, ref)
}
