package tree

import (
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// implyFromNames gives each block what its name, or the file's banner, says of it and nothing else has.
func (b *builder) implyFromNames() {
	blocks := slices.DeleteFunc(slices.Clone(b.Root.Children), func(n *Node) bool { return len(n.Level.MadeBy) > 0 })
	for _, names := range b.Words.Layout.Together {
		if b.implyTogether(blocks, names) {
			break
		}
	}
	for _, block := range blocks {
		if block.Named {
			b.implyAll(block, b.Words.ImpliedBy(lastName(block)))
		}
		for i := range b.Banner {
			if e := &b.Banner[i]; b.imply(block, e.Column.Field, e.Text, e.Cell()) {
				b.note(located.Remark, "", e.Cell(), "%s was taken as %s, since the file is headed %q.",
					e.Column.Field.Label, e.Text, wording.Clip(e.Column.Heading))
			}
		}
	}
}

// lastName gives the storey of a block that is named after both, as in "House, First floor".
func lastName(block *Node) string { return block.Name[strings.LastIndex(block.Name, ", ")+1:] }

// implyTogether applies a set of names if the plan has a block for each.
func (b *builder) implyTogether(blocks []*Node, names []vocabulary.Phrases) bool {
	found := make([][]*Node, len(names))
	for i, phrases := range names {
		for _, block := range blocks {
			// The storey may follow another name, as in "Unit 1 ground floor".
			words := wording.Words(lastName(block))
			if b.Words.IsOneOf(phrases, strings.Join(words[max(0, len(words)-2):], " ")) {
				found[i] = append(found[i], block)
			}
		}
		if found[i] == nil {
			return false
		}
	}
	for i, phrases := range names {
		for _, block := range found[i] {
			b.implyAll(block, phrases.Sets)
		}
	}
	return true
}

func (b *builder) implyAll(block *Node, sets map[string]string) {
	for _, id := range slices.Sorted(maps.Keys(sets)) {
		if f := b.Words.Fields[id]; b.imply(block, f, sets[id], block.Cell) {
			b.note(located.Remark, "", block.Cell, "%s was taken as %s for %s, from its name.", f.Label, sets[id],
				block.describe())
		}
	}
}

func (b *builder) imply(n *Node, f *vocabulary.Field, text string, cell located.Cell) bool {
	fact, err := b.Words.Read(f, text, vocabulary.Notation{})
	if err != nil || n.Fact(f.ID) != nil || b.Root.Fact(f.ID) != nil {
		return false
	}
	fact.Cell = cell
	n.Facts = append(n.Facts, fact)
	return true
}

// markPartial marks the direction that has lost rows, all that groups its elements, and what it is part of.
func (n *Node) markPartial() {
	const directionDepth = 2
	for len(n.Level.Chain) > directionDepth {
		n = n.parent
	}
	if !n.spread {
		n.spread = true
		for ; n != nil; n = n.parent {
			n.Partial = true
		}
	}
}
