package tree

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// descend finds or makes the subjects that a record's keys name along a chain of levels, and appends them to found.
// There are several only where a row leaves out the top key and so speaks of every block.
func (b *builder) descend(found []*Node, from *Node, chain []*vocabulary.Level, rec *layout.Record) ([]*Node, error) {
	if len(chain) == 0 {
		return append(found, from), nil
	}
	l := chain[0]
	if key := rec.Keys[l.Index]; key != nil {
		child, err := b.namedChild(from, key, rec)
		if child == nil {
			return found, err
		}
		return b.descend(found, child, chain[1:], rec)
	}
	next := b.unnamedChildren(from, chain, rec)
	if len(next) > 1 {
		if from != b.Root || len(rec.Subjects[0].MadeBy) > 0 {
			return nil, &located.Error{Cell: rec.Cell(),
				Problem: fmt.Sprintf("this row does not say which %s it belongs to; it could be %s or %s", l.Name,
					next[0].Name, next[1].Name)}
		}
		b.note(located.Remark, "", located.Cell{},
			"Rows of %s that name no %s were applied to every %s that they match.",
			strings.TrimSpace(b.Source+" "+rec.Sheet), l.Name, l.Name)
	}
	for _, child := range next {
		var err error
		if found, err = b.descend(found, child, chain[1:], rec); err != nil {
			return nil, err
		}
	}
	return found, nil
}

// namedChild returns nil where a supplement names a part of the schedule that the plan does not have.
func (b *builder) namedChild(parent *Node, key *layout.Entry, rec *layout.Record) (*Node, error) {
	l := key.Column.Key
	if len(b.DoubtfulKeys) > 0 && b.DoubtfulKeys[key.Column] {
		return nil, &located.Error{Cell: key.Cell(),
			Problem: fmt.Sprintf("%q may be a note or a %s, so row %d cannot continue past it; repeat its %s there",
				wording.Clip(key.Text), l.Name, rec.Row, l.Name)}
	}
	if key != parent.lastKey || l.Repeats {
		child, err := b.findChild(parent, key, rec)
		if child == nil {
			return nil, err
		}
		parent.lastKey, parent.lastChild = key, child
	}
	child := parent.lastChild
	child.listed = child.listed || rec.Table != nil && rec.Table.Keyed[l.Index]
	child.scheduled = child.scheduled ||
		rec.SpeaksOf(b.Words.Element) && rec.Table != nil && rec.Table.Makes[b.Words.Element.Index]
	b.anchor(child, rec)
	return child, nil
}

func (b *builder) findChild(parent *Node, key *layout.Entry, rec *layout.Record) (*Node, error) {
	l := key.Column.Key
	name, err := l.ReadKey(key.Text)
	if err != nil {
		return nil, &located.Error{Cell: key.Cell(), Problem: wording.Capitalise(l.Name) + " " + err.Error()}
	}
	lower := layout.KeyOf(name)
	child := parent.byName[nodeKey{l, lower}]
	switch {
	case child == nil && b.supplementing && b.Words.Element.Within(l):
		return nil, nil
	case child == nil || l.Repeats:
		child = parent.newChild(l, name, key.Cell())
		child.Named = true
		parent.adopt(lower, child)
		b.index(child)
	case l.Numbered && child.Table == rec.Table && rec.Subjects[0] == l:
		b.note(located.Caution, "repeated-element", key.Cell(),
			"Rows %d and %d of sheet %s both list %s %s, which is counted once.", child.Row, rec.Row, rec.Sheet, l.Name,
			wording.Clip(name))
	}
	return child, nil
}

func (b *builder) index(n *Node) {
	if b.byLabel == nil {
		return
	}
	if id := (nodeKey{n.Level, n.key()}); n.Named {
		b.byLabel[id] = append(b.byLabel[id], n)
	}
	for _, child := range n.Children {
		b.index(child)
	}
}

// onlyMatch finds the one subject that a row of a side table can mean, where the row leaves out some of the
// keys above it.
func (b *builder) onlyMatch(l *vocabulary.Level, rec *layout.Record) *Node {
	key := rec.Keys[l.Index]
	if key == nil || rec.Table == nil ||
		slices.Contains(rec.Table.Makes, true) && (!l.Numbered || !rec.OnlyAddsTo(l)) ||
		l.Repeats || len(l.Choices) > 0 ||
		rec.MissingKeys() == 0 || b.DoubtfulKeys[key.Column] {
		return nil
	}
	if b.byLabel == nil {
		b.byLabel = map[nodeKey][]*Node{}
		b.index(b.Root)
	}
	var only *Node
	for _, n := range b.byLabel[nodeKey{l, layout.KeyOf(key.Text)}] {
		if !n.agreesWith(rec) {
			continue
		}
		if only != nil {
			return nil
		}
		only = n
	}
	if only != nil {
		only.listed = only.listed || rec.Table.Keyed[l.Index]
		b.anchor(only, rec)
	}
	return only
}

// agreesWith reports whether every key that a row gives above a subject names one of its ancestors.
func (n *Node) agreesWith(rec *layout.Record) bool {
	for above := n.parent; above.parent != nil; above = above.parent {
		if key := rec.Keys[above.Level.Index]; key != nil && !rec.OnlyImplies(above.Level) {
			if name, _ := above.Level.ReadKey(key.Text); !above.Named || layout.KeyOf(name) != above.key() {
				return false
			}
		}
	}
	return true
}

// anchor remembers a subject's first row in a table, where its blank cells and its status are shown.
func (b *builder) anchor(n *Node, rec *layout.Record) {
	if n.Table == nil && rec.Table != nil && !b.supplementing {
		n.Table, n.Row = rec.Table, rec.Row
	}
	if b.supplementing && n.Table == nil && len(n.Facts) == 0 && len(n.Children) == 0 {
		n.Cell = located.Cell{}
	}
}

func (n *Node) newChild(l *vocabulary.Level, name string, cell located.Cell) *Node {
	child := &Node{Name: name, Cell: cell, Level: l, parent: n}
	n.Children = append(n.Children, child)
	return child
}

func (n *Node) adopt(name string, child *Node) {
	if n.byName == nil {
		n.byName = map[nodeKey]*Node{}
	}
	n.byName[nodeKey{child.Level, name}] = child
}
