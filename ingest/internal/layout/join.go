package layout

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// join gives each row and label to the subjects that it names. The plan goes by any of the names.
func (b *builder) join(rows []*Row, names []string) {
	seen := map[string]bool{}
	for _, row := range rows {
		block := b.keyAt(row.Keys, b.Words.Block)
		if row.Lists && row.Withdrawn == nil && block != nil && !b.supplementing() && !seen[block.Text] {
			seen[block.Text], b.scheduledBlocks = true, append(b.scheduledBlocks, block)
			b.bareBlocks[b.Words.BareName(block.Text)] = true
		}
	}
	// A row that leaves a key out joins by the others, so the rows that it could join must come first.
	byMissingKeys := func(x, y *Row) int { return cmp.Compare(b.missingKeys(x), b.missingKeys(y)) }
	if !slices.IsSortedFunc(rows, byMissingKeys) {
		rows = slices.Clone(rows)
		slices.SortStableFunc(rows, byMissingKeys)
	}
	for _, row := range rows {
		switch {
		case row.Withdrawn != nil:
			b.keepFromWithdrawn(row)
		case len(row.Subjects) > 0:
			for _, keys := range b.eachStorey(row.Keys, row.Lists) {
				if &keys[0] != &row.Keys[0] {
					row = new(*row)
					row.Keys = keys
				}
				b.joinRow(row)
			}
		}
	}
	b.placeLabels(names)
}

// eachStorey gives keys for each storey of a part that was scheduled by storeys, as "House" is for "House, Lower".
// Any other keys are given back as they are.
func (b *builder) eachStorey(keys Keys, lists bool) (each []Keys) {
	if part := keys[b.Words.Block.Index]; part != nil && !lists {
		for _, block := range b.scheduledBlocks {
			if strings.HasPrefix(strings.ToLower(block.Text), strings.ToLower(part.Text)+", ") {
				each = append(each, slices.Clone(keys))
				each[len(each)-1][b.Words.Block.Index] = block
			} else if strings.EqualFold(block.Text, part.Text) {
				return []Keys{keys}
			}
		}
	}
	if each == nil {
		return []Keys{keys}
	}
	return each
}

func (b *builder) keyAt(keys Keys, l *vocabulary.Level) *Name {
	if l == nil || keys == nil {
		return nil
	}
	return keys[l.Index]
}

// missingKeys counts the subjects above a row's own that it does not name. Withdrawn rows come after all others.
func (b *builder) missingKeys(row *Row) (missing int) {
	if row.Withdrawn != nil {
		return len(b.at)
	}
	for _, subject := range row.Subjects[:min(1, len(row.Subjects))] {
		for _, l := range subject.Chain {
			if row.Keys[l.Index] == nil && len(l.MadeBy) == 0 {
				missing++
			}
		}
	}
	return missing
}

func (b *builder) joinRow(row *Row) {
	starts := b.startsFor(row)
	for _, start := range starts {
		clear(b.at)
		for n := start; n != nil; n = n.Parent {
			b.at[n.Tier.Index] = n
			b.anchor(n, row)
		}
		groups := row.groups()
		for _, group := range groups {
			if group > 0 {
				b.at[b.Words.Element.Index] = nil
			}
			if !b.reach(row, group) {
				b.note(plan.Caution, "unmatched-supplement", plan.Cell{},
					"Row %d of %s matches nothing in this plan, and was not used.", row.Number, b.from.Source)
				return
			}
			b.takeValues(row, group, group == groups[0])
		}
	}
}

var ungrouped = []int{0}

// groups lists the elements of a row that has several side by side. Any other row has only the group 0.
func (r *Row) groups() (groups []int) {
	for i := range r.Cells {
		if c := r.Table.At(r.Cells[i].Col); c != nil && c.Group > 0 && c.Field != nil && c.Field.Makes != nil &&
			r.Cells[i].Text != "0" && !slices.Contains(groups, c.Group) {
			groups = append(groups, c.Group)
		}
	}
	if groups == nil {
		return ungrouped
	}
	return groups
}

// startsFor gives the subjects from which a row's own are found. That is the plan itself, unless the row leaves out a
// key and so must be matched by those that it has.
func (b *builder) startsFor(row *Row) []*Node {
	root := []*Node{b.Root}
	if b.missingKeys(row) == 0 {
		return root
	}
	for _, l := range slices.Backward(row.Subjects[0].Chain) {
		if row.Keys[l.Index] == nil || l.Repeats || l.Numbered && row.Lists && row.Subjects[0] == l {
			continue
		}
		found := b.matching(row.Keys, l)
		if row.Lists && !b.supplementing() {
			// Elements never slip into a schedule that was written out under names of its own.
			found = slices.DeleteFunc(found, func(n *Node) bool { return n.isScheduledApartFrom(row.Keys) })
		}
		if len(found) == 1 || len(found) > 1 && !row.Lists && inDifferentBlocks(found) {
			return found
		}
		if len(found) > 1 && !row.Lists {
			b.note(plan.Omission, "unread-rows", row.Place(int(row.Cells[0].Col)),
				"Row %d is about %s, and there is more than one. Please say which is meant.", row.Number,
				found[0].Describe())
			return nil
		}
		if len(found) == 0 && !row.Lists && l != b.Words.Direction && !b.supplementing() {
			continue
		}
		break
	}
	if blocks := b.Root.Beneath(b.Words.Block); row.Keys[b.Words.Block.Index] == nil && !row.Lists && len(blocks) > 1 &&
		row.Subjects[0] == b.Words.Direction {
		return blocks
	}
	return root
}

func (n *Node) isScheduledApartFrom(keys Keys) bool {
	for ; n.Parent != nil; n = n.Parent {
		if n.scheduled && n.Named && keys[n.Tier.Index] == nil {
			return true
		}
	}
	return false
}

func inDifferentBlocks(nodes []*Node) bool {
	seen := map[string]bool{}
	for _, n := range nodes {
		seen[n.Path()[0]] = true
	}
	return len(seen) == len(nodes)
}

// matching finds the subjects of a level that have its key, and whose ancestors have whichever keys are given.
func (b *builder) matching(keys Keys, l *vocabulary.Level) (found []*Node) {
	if b.byName == nil {
		b.byName = map[nodeKey][]*Node{}
		b.index(b.Root)
	}
	for _, n := range b.byName[nodeKey{l, b.Words.BareKey(l, b.usualName(l, keys[l.Index]))}] {
		agrees := true
		for above := n.Parent; above.Parent != nil && agrees; above = above.Parent {
			key := keys[above.Tier.Index]
			agrees = key == nil || b.bare(above) == b.Words.BareKey(above.Tier, b.usualName(above.Tier, key))
		}
		if agrees {
			found = append(found, n)
		}
	}
	return found
}

func (b *builder) index(n *Node) {
	if id := (nodeKey{n.Tier, b.bare(n)}); n.Named {
		b.byName[id] = append(b.byName[id], n)
	}
	for _, child := range n.Nodes {
		b.index(child)
	}
}

// reach finds or makes each subject of a row. It fails where a supplement names bracing that the plan lacks.
func (b *builder) reach(row *Row, group int) bool {
	for _, subject := range row.Subjects {
		parent := b.Root
		for _, l := range subject.Chain {
			if b.at[l.Index] == nil {
				b.at[l.Index] = b.child(parent, l, row, group)
			}
			if parent = b.at[l.Index]; parent == nil {
				return false
			}
			b.anchor(parent, row)
		}
	}
	if element := b.at[b.Words.Element.Index]; row.Lists && !b.supplementing() {
		if element.Rows = append(element.Rows, row); len(element.Rows) == 1 {
			element.Order, b.Elements = len(b.Elements), append(b.Elements, element)
		}
	}
	return true
}

func (b *builder) anchor(n *Node, row *Row) {
	if named := row.Keys[n.Tier.Index] != nil; !b.supplementing() && n.Parent != nil {
		n.listed, n.scheduled = n.listed || named, n.scheduled || named && row.Lists
		plan.Anchor(&n.Subject, row.Table.Anchor, row.Number)
	}
}

func (b *builder) child(parent *Node, l *vocabulary.Level, row *Row, group int) *Node {
	key := row.Keys[l.Index]
	switch {
	case l.Numbered && group > 0:
	case key != nil && l.Numbered && row.Lists && !b.supplementing():
		return b.markedElement(parent, key, row)
	case key != nil:
		return b.namedChild(parent, l, key)
	case len(l.MadeBy) == 0:
		return b.unnamedChild(parent, l, row.Lists, row.Place(int(row.Cells[0].Col)))
	case l.Numbered && !row.Lists && len(parent.Nodes) > 0:
		return parent.Nodes[len(parent.Nodes)-1] // the row adds to the element above it, as an opening does
	case l.Numbered && row.Repeats:
		if same := b.sameElement(parent, row); same != nil {
			return same
		}
	}
	if b.supplementing() && l.Numbered {
		return nil
	}
	return parent.newChild(l, "", row.firstSignOf(l, group))
}

// firstSignOf gives the first cell by which a row makes a subject of a level.
func (r *Row) firstSignOf(l *vocabulary.Level, group int) plan.Cell {
	for _, cell := range r.Cells {
		if c := r.Table.At(cell.Col); c != nil && c.Field != nil && c.Field.Makes == l && c.Group == group {
			return r.Place(c.Col)
		}
	}
	return r.Place(int(r.Cells[0].Col))
}

// Again ends the name of a wall whose mark another has.
const Again = " (again)"

// markedElement gives the element with a mark. Where one table gives the mark to two different walls, both are kept.
func (b *builder) markedElement(parent *Node, key *Name, row *Row) *Node {
	n := b.namedChild(parent, b.Words.Element, key)
	for times := 1; len(n.Rows) > 0 && n.Rows[0].Table == row.Table && len(row.Subjects) == 1 && row.Subjects[0] == n.Tier &&
		!b.listsSame(n.Rows[0], row); times++ {
		if n.again == nil {
			n.again = b.namedChild(parent, b.Words.Element, &Name{Text: key.Text + strings.Repeat(Again, times), Cell: key.Cell})
		}
		n = n.again
	}
	return n
}

// sameElement finds an element of another table that an unmarked row lists again.
func (b *builder) sameElement(parent *Node, row *Row) *Node {
	for _, n := range parent.Nodes {
		if last := len(n.Rows) - 1; last >= 0 && n.Rows[last].Table != row.Table && b.listsSame(n.Rows[0], row) {
			return n
		}
	}
	return nil
}

func (b *builder) listsSame(x, y *Row) bool {
	return x.Text(b.Words.Products) == y.Text(b.Words.Products) && x.Text(b.Words.Size) == y.Text(b.Words.Size)
}

// Text gives what a row holds for a field, as typed.
func (r *Row) Text(f *vocabulary.Field) string {
	if c := r.Table.Of(f); c != nil && r.At(c.Col) != nil {
		return r.At(c.Col).Text
	}
	return ""
}

func (b *builder) namedChild(parent *Node, l *vocabulary.Level, key *Name) *Node {
	if key == parent.lastName && !l.Repeats {
		return parent.lastChild
	}
	name := b.usualName(l, key)
	bare := b.Words.BareKey(l, name)
	child := parent.byName[nodeKey{l, bare}]
	switch {
	case child == nil && b.supplementing() && b.Words.Element.Within(l):
		return nil
	case child == nil || l.Repeats:
		child = parent.newChild(l, name, key.Cell)
		if child.Named = true; b.supplementing() {
			child.Cell = plan.Cell{}
		}
		if parent.adopt(bare, child); b.byName != nil {
			b.index(child)
		}
	case l == b.Words.Line && !strings.EqualFold(strings.TrimRight(name, ".,:;"), child.Name) &&
		key.Cell.Sheet == child.Cell.Sheet && key.Cell.Col == child.Cell.Col:
		b.note(plan.Caution, "repeated-name", key.Cell, "%q and %q were read as one %s.", plan.Clip(child.Name),
			plan.Clip(name), l.Name)
	}
	parent.lastName, parent.lastChild = key, child
	return child
}

// unnamedChild gives the subject for a key that is left out: the only one that there is, or else one with no name.
func (b *builder) unnamedChild(parent *Node, l *vocabulary.Level, forElement bool, cell plan.Cell) *Node {
	if unnamed := parent.byName[nodeKey{l, ""}]; unnamed != nil {
		return unnamed
	}
	if all := parent.Beneath(l); len(all) == 1 && parent == b.Root &&
		(!forElement || !all[0].scheduled || b.supplementing()) {
		return all[0]
	}
	if b.supplementing() && b.Words.Element.Within(l) {
		return nil
	}
	unnamed := parent.newChild(l, "(no "+l.Name+")", cell)
	if parent == b.Root {
		unnamed.Name = cell.Sheet
	}
	parent.adopt("", unnamed)
	return unnamed
}

// Find gives the deepest subject that some keys name, and whether the plan has every one that they name.
func (t *Tree) Find(keys Keys) (deepest *Node, whole bool) {
	deepest = t.Root
	for _, l := range t.Words.Element.Chain[:len(t.Words.Element.Chain)-1] {
		name := ""
		if keys != nil && keys[l.Index] != nil {
			name = t.Words.BareKey(l, keys[l.Index].Text)
		}
		child := deepest.byName[nodeKey{l, name}]
		if all := deepest.Beneath(l); child == nil && l == t.Words.Block && len(all) == 1 && (name == "" || !all[0].Named) {
			child = all[0]
		}
		if child == nil {
			return deepest, name == ""
		}
		deepest = child
	}
	return deepest, true
}

// keepFromWithdrawn takes what a withdrawn row says of a line or a direction that still has bracing.
func (b *builder) keepFromWithdrawn(row *Row) {
	deepest, whole := b.Find(row.Keys)
	if !whole || !row.Lists || row.Withdrawn.Cell.Row != row.Place(int(row.Cells[0].Col)).Row {
		return
	}
	for i := range row.Cells {
		if c := row.Table.At(row.Cells[i].Col); c != nil && c.Use == Read && c.Field != nil {
			if n := deepest.Above(c.Field.Homes[0]); n != nil && n.Fact(c.Field.ID) == nil {
				b.take(n, c, c.Field, row.Cells[i].Text, row.Place(c.Col))
			}
		}
	}
}
