package document

import (
	"cmp"
	"slices"
)

// Merge joins two revisions of a document. What mine changed or added stands; the rest follows theirs, and so does
// whatever theirs added. A key that mine removed stays removed. Any of the three may be nil.
// Below the given depth, an entry that mine changed is kept whole.
func Merge(base, mine, theirs *Node, depth int) *Node {
	switch {
	case same(base, mine):
		return theirs
	case depth == 0 || base == nil || mine == nil || theirs == nil:
		return mine
	case mine.Kind <= Scalar || mine.Kind != theirs.Kind:
		return mine
	}
	merged := &Node{Kind: mine.Kind, Line: mine.Line}
	for _, side := range []*Node{mine, theirs} {
		for i := range side.Items {
			if side == theirs && mine.counterpart(side, i) != nil {
				continue
			}
			own := mine.counterpart(side, i)
			if side == mine {
				own = mine.Items[i]
			}
			item := Merge(base.counterpart(side, i), own, theirs.counterpart(side, i), depth-1)
			if item == nil {
				continue
			}
			if merged.Items = append(merged.Items, item); side.Kind == Map {
				merged.Keys = append(merged.Keys, side.Keys[i])
			}
		}
	}
	return merged
}

// counterpart finds the entry that stands for another node's i-th.
func (n *Node) counterpart(other *Node, i int) *Node {
	if other.Kind == Map {
		return n.Get(other.Keys[i].Text)
	}
	wanted := other.Items[i].identity()
	if at := slices.IndexFunc(n.Items, func(item *Node) bool { return same(item.identity(), wanted) }); at >= 0 {
		return n.Items[at]
	}
	return nil
}

// identity is what an entry of a list is known by: its name, its first word, or else the whole of it.
func (n *Node) identity() *Node {
	if n.Kind == List && len(n.Items) > 0 {
		return n.Items[0]
	}
	return cmp.Or(n.Get("name"), n)
}

func same(a, b *Node) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Kind == b.Kind && a.Text == b.Text &&
		slices.EqualFunc(a.Keys, b.Keys, same) && slices.EqualFunc(a.Items, b.Items, same)
}
