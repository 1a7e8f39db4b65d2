package ingest

import (
	"fmt"
	"slices"
	"strings"
)

// keyOf gives what two spellings of one name share. Punctuation within a name tells 1.1 from 11, and a prime A' from A.
func keyOf(name string) string { return strings.ToLower(strings.TrimRight(name, ".,:;")) }

// descend finds or makes the subjects that a record's keys name along a chain of levels, and appends them to found.
// There are several only where a row leaves out the top key and so speaks of every block.
func (b *builder) descend(found []*node, from *node, chain []*level, rec *record) ([]*node, error) {
	if len(chain) == 0 {
		return append(found, from), nil
	}
	l := chain[0]
	if key := rec.keys[l.index]; key != nil {
		child, err := b.namedChild(from, key, rec)
		if child == nil {
			return found, err
		}
		return b.descend(found, child, chain[1:], rec)
	}
	next := b.unnamedChildren(from, chain, rec)
	if len(next) > 1 {
		if from != b.root || len(rec.subjects[0].MadeBy) > 0 {
			return nil, &CellError{Cell{Sheet: rec.sheet, Row: rec.row, Col: 1}, fmt.Sprintf("this row does not say which %s it belongs to; it could be %s or %s", l.Name, next[0].Name, next[1].Name)}
		}
		b.note(Remark, "", Cell{}, "Rows of %s that name no %s were applied to every %s that they match.", strings.TrimSpace(b.source+" "+rec.sheet), l.Name, l.Name)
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
func (b *builder) namedChild(parent *node, key *entry, rec *record) (*node, error) {
	l := key.column.key
	if len(b.doubtfulKeys) > 0 && b.doubtfulKeys[key.column] {
		return nil, &CellError{key.cell(), fmt.Sprintf("%q may be a note or a %s, so row %d cannot continue past it; repeat its %s there", clip(key.text), l.Name, rec.row, l.Name)}
	}
	if key != parent.lastKey || l.Repeats {
		child, err := b.findChild(parent, key, rec)
		if child == nil {
			return nil, err
		}
		parent.lastKey, parent.lastChild = key, child
	}
	child := parent.lastChild
	child.listed = child.listed || rec.table != nil && rec.table.keyed[l.index]
	child.scheduled = child.scheduled || rec.speaksOf(b.words.element) && rec.table != nil && rec.table.makes[b.words.element.index]
	b.anchor(child, rec)
	return child, nil
}

func (b *builder) findChild(parent *node, key *entry, rec *record) (*node, error) {
	l := key.column.key
	name, err := l.readKey(key.text)
	if err != nil {
		return nil, &CellError{key.cell(), capitalise(l.Name) + " " + err.Error()}
	}
	lower := keyOf(name)
	child := parent.byName[nodeKey{l, lower}]
	switch {
	case child == nil && b.supplementing && b.words.element.within(l):
		return nil, nil
	case child == nil || l.Repeats:
		child = parent.newChild(l, name, key.cell())
		child.Named = true
		parent.adopt(lower, child)
		b.index(child)
	case l.Numbered && child.table == rec.table:
		b.note(Caution, "repeated-element", key.cell(), "Rows %d and %d of sheet %s both list %s %s, which is counted once.", child.row, rec.row, rec.sheet, l.Name, clip(name))
	}
	return child, nil
}

func (b *builder) index(n *node) {
	if b.byLabel == nil {
		return
	}
	if id := (nodeKey{n.level, n.key()}); n.Named {
		b.byLabel[id] = append(b.byLabel[id], n)
	}
	for _, child := range n.children {
		b.index(child)
	}
}

// onlyMatch finds the one subject that a row of a side table can mean, where the row leaves out some of the keys above it.
func (b *builder) onlyMatch(l *level, rec *record) *node {
	key := rec.keys[l.index]
	if key == nil || rec.table == nil || slices.Contains(rec.table.makes, true) || l.Repeats || len(l.Choices) > 0 || rec.missingKeys() == 0 || b.doubtfulKeys[key.column] {
		return nil
	}
	if b.byLabel == nil {
		b.byLabel = map[nodeKey][]*node{}
		b.index(b.root)
	}
	var only *node
	for _, n := range b.byLabel[nodeKey{l, keyOf(key.text)}] {
		if !n.agreesWith(rec) {
			continue
		}
		if only != nil {
			return nil
		}
		only = n
	}
	if only != nil {
		only.listed = only.listed || rec.table.keyed[l.index]
		b.anchor(only, rec)
	}
	return only
}

// agreesWith reports whether every key that a row gives above a subject names one of its ancestors.
func (n *node) agreesWith(rec *record) bool {
	for above := n.parent; above.parent != nil; above = above.parent {
		if key := rec.keys[above.level.index]; key != nil && !rec.onlyImplies(above.level) {
			if name, _ := above.level.readKey(key.text); !above.Named || keyOf(name) != above.key() {
				return false
			}
		}
	}
	return true
}

// anchor remembers a subject's first row in a table, where its blank cells and its status are shown.
func (b *builder) anchor(n *node, rec *record) {
	if n.table == nil && rec.table != nil && !b.supplementing {
		n.table, n.row = rec.table, rec.row
	}
	if b.supplementing && n.table == nil && len(n.Facts) == 0 && len(n.children) == 0 {
		n.Cell = Cell{}
	}
}

func (n *node) newChild(l *level, name string, cell Cell) *node {
	child := &node{Subject: &Subject{Level: l.Name, Name: name, Cell: cell}, level: l, parent: n}
	n.children = append(n.children, child)
	return child
}

func (n *node) adopt(name string, child *node) {
	if n.byName == nil {
		n.byName = map[nodeKey]*node{}
	}
	n.byName[nodeKey{child.level, name}] = child
}

// unnamedChildren chooses the subjects for a key that a row does not give.
func (b *builder) unnamedChildren(parent *node, chain []*level, rec *record) []*node {
	l := chain[0]
	cell := Cell{Sheet: rec.sheet, Row: rec.row, Col: 1}
	if len(rec.values) > 0 {
		cell = rec.values[0].cell()
	}
	if len(l.MadeBy) > 0 && rec.table != nil {
		if at := slices.IndexFunc(rec.values, func(e entry) bool { return e.column.field.makes == l }); at >= 0 {
			cell = rec.values[at].cell()
		}
		if b.supplementing && l.Numbered {
			return nil
		}
		child := parent.newChild(l, "", cell)
		b.anchor(child, rec)
		return []*node{child}
	}
	unnamed := parent.byName[nodeKey{l, ""}]
	if unnamed == nil || len(parent.byName) > 1 {
		if found := b.matchingChildren(parent, chain, rec); len(found) > 0 {
			return found
		}
	}
	if unnamed == nil {
		if b.supplementing && b.words.element.within(l) {
			return nil
		}
		unnamed = parent.newChild(l, "(no "+l.Name+")", cell)
		if len(l.MadeBy) > 0 {
			unnamed.Name = capitalise(l.Name)
		}
		parent.adopt("", unnamed)
	}
	if parent == b.root && len(l.MadeBy) == 0 && (unnamed.table == nil && !b.supplementing) {
		unnamed.Name = rec.section.name
	}
	b.anchor(unnamed, rec)
	return []*node{unnamed}
}

// matchingChildren finds the subjects that hold what the row's other keys name, or else the only one that there is.
func (b *builder) matchingChildren(parent *node, chain []*level, rec *record) []*node {
	var all, matching []*node
	for _, child := range parent.children {
		// Elements never slip into a schedule that was written out under a name of its own.
		if child.level != chain[0] || child.scheduled && rec.speaksOf(b.words.element) && !b.supplementing {
			continue
		}
		all = append(all, child)
		if child.holds(chain[1:], rec) {
			matching = append(matching, child)
		}
	}
	if len(matching) == 0 && len(all) == 1 && (parent == b.root || !all[0].Named) {
		return all
	}
	if len(matching) > 1 && parent != b.root && rec.speaksOf(b.words.element) && !rec.namesAny(chain[1:]) {
		return nil
	}
	return matching
}

func (rec *record) namesAny(chain []*level) bool {
	return slices.ContainsFunc(chain, func(l *level) bool { return len(l.MadeBy) == 0 && rec.keys[l.index] != nil })
}

// holds reports whether the subjects that a record names below n already exist.
func (n *node) holds(chain []*level, rec *record) bool {
	if len(chain) == 0 || len(chain[0].MadeBy) > 0 {
		return len(n.level.chain) == 1 || len(chain) == 0 || rec.keys[n.level.index] != nil
	}
	if key := rec.keys[chain[0].index]; key != nil {
		name, _ := chain[0].readKey(key.text)
		child := n.byName[nodeKey{chain[0], keyOf(name)}]
		return child != nil && child.holds(chain[1:], rec)
	}
	return slices.ContainsFunc(n.children, func(child *node) bool { return child.level == chain[0] && child.holds(chain[1:], rec) })
}
