package formula

import (
	"slices"

	"bracecheck/ingest"
)

// Revise works out a plan that differs a little from the one in a tree, by making the differences as edits to a draft.
// The tree is changed and returned, unless subjects were added, removed or moved, when a new one is made.
// The earlier plan's subjects must not have been changed since it was worked out.
func (p *Program) Revise(t *Tree, root *ingest.Subject, jobs int) *Tree {
	p.traceOnce.Do(func() { p.dependencies = p.Trace(nil) })
	d := NewDraft(p.dependencies)
	if !d.match(t.Root, root) {
		return p.Evaluate(root, nil, jobs)
	}
	d.Recalculate(t.Root, nil)
	for _, index := range d.changed {
		t.uniform[index] = false
	}
	return t
}

// match edits a subject, and all beneath it, to be as another plan has them. It is false if their shapes differ.
func (d *Draft) match(n *Node, source *ingest.Subject) bool {
	was := n.Source
	if was.Name != source.Name || was.Level != source.Level || was.Named != source.Named ||
		len(was.Children) != len(source.Children) {
		return false
	}
	if !slices.Equal(was.Facts, source.Facts) {
		d.Restate(n, source.Facts, append(fieldsNotIn(was.Facts, source.Facts), fieldsNotIn(source.Facts, was.Facts)...))
	}
	n.Source = source
	n.Whole().Source = n.Whole().Own().Source
	if order := n.Level.OrderBy; order != nil {
		if place := n.Fact(order); (place == nil) != (n.place == nil) || place != nil && place.Number != n.place.Number {
			return false
		}
	}
	for i, child := range source.Children {
		if n.given[i] == nil || !d.match(n.given[i], child) {
			return false
		}
	}
	return true
}

// fieldsNotIn lists the fields of the facts that another list lacks, or gives differently.
func fieldsNotIn(facts, other []ingest.Fact) (fields []*ingest.Field) {
	for _, fact := range facts {
		if !slices.Contains(other, fact) {
			fields = append(fields, fact.Field)
		}
	}
	return fields
}

// same may take equal values for different ones, which costs only time.
func same(a, b Value) bool {
	switch {
	case a == b:
		return true
	case a.kind != b.kind || a.assumed != b.assumed:
		return false
	case a.kind == Text:
		return a.text() == b.text()
	}
	return a.kind == List && slices.EqualFunc(a.Items(), b.Items(), same)
}
