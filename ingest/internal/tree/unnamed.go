package tree

import (
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// unnamedChildren chooses the subjects for a key that a row does not give.
func (b *builder) unnamedChildren(parent *Node, chain []*vocabulary.Level, rec *layout.Record) []*Node {
	l := chain[0]
	cell := rec.Cell()
	if len(rec.Values) > 0 {
		cell = rec.Values[0].Cell()
	}
	if last := len(parent.Children) - 1; l.Numbered && last >= 0 && rec.OnlyAddsTo(l) &&
		parent.Children[last].Table == rec.Table {
		return parent.Children[last:]
	}
	if len(l.MadeBy) > 0 && rec.Table != nil {
		if at := slices.IndexFunc(rec.Values, func(e layout.Entry) bool { return e.Column.Field.Makes == l }); at >= 0 {
			cell = rec.Values[at].Cell()
		}
		if b.supplementing && l.Numbered {
			return nil
		}
		child := parent.newChild(l, "", cell)
		b.anchor(child, rec)
		return []*Node{child}
	}
	unnamed := parent.byName[nodeKey{l, ""}]
	if unnamed == nil || len(parent.byName) > 1 {
		if found := b.matchingChildren(parent, chain, rec); len(found) > 0 {
			return found
		}
	}
	if unnamed == nil {
		if b.supplementing && b.Words.Element.Within(l) {
			return nil
		}
		unnamed = parent.newChild(l, "(no "+l.Name+")", cell)
		if len(l.MadeBy) > 0 {
			unnamed.Name = wording.Capitalise(l.Name)
		}
		parent.adopt("", unnamed)
	}
	if parent == b.Root && len(l.MadeBy) == 0 && (unnamed.Table == nil && !b.supplementing) {
		unnamed.Name = rec.Section.Name
	}
	b.anchor(unnamed, rec)
	return []*Node{unnamed}
}

// matchingChildren finds the subjects that hold what the row's other keys name, or else the only one that there is.
func (b *builder) matchingChildren(parent *Node, chain []*vocabulary.Level, rec *layout.Record) []*Node {
	var all, matching []*Node
	for _, child := range parent.Children {
		// Elements never slip into a schedule that was written out under a name of its own.
		if child.Level != chain[0] || child.scheduled && rec.SpeaksOf(b.Words.Element) && !b.supplementing {
			continue
		}
		all = append(all, child)
		if child.holds(chain[1:], rec) {
			matching = append(matching, child)
		}
	}
	if len(matching) == 0 && len(all) == 1 && (parent == b.Root || !all[0].Named) {
		return all
	}
	if len(matching) > 1 && parent != b.Root && rec.SpeaksOf(b.Words.Element) && !rec.NamesAny(chain[1:]) {
		return nil
	}
	return matching
}

// holds reports whether the subjects that a record names below n already exist.
func (n *Node) holds(chain []*vocabulary.Level, rec *layout.Record) bool {
	if len(chain) == 0 || len(chain[0].MadeBy) > 0 {
		return len(n.Level.Chain) == 1 || len(chain) == 0 || rec.Keys[n.Level.Index] != nil
	}
	if key := rec.Keys[chain[0].Index]; key != nil {
		name, _ := chain[0].ReadKey(key.Text)
		child := n.byName[nodeKey{chain[0], layout.KeyOf(name)}]
		return child != nil && child.holds(chain[1:], rec)
	}
	return slices.ContainsFunc(n.Children, func(child *Node) bool {
		return child.Level == chain[0] && child.holds(chain[1:], rec)
	})
}
