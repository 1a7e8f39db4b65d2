package layout

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// placeLabels gives each label to the subjects in its scope. The best attested of several is the one that is read.
func (b *builder) placeLabels(planNames []string) {
	b.passGapsForward()
	labels := slices.Clone(b.from.Labels)
	slices.SortStableFunc(labels, func(x, y *Label) int {
		return cmp.Or(cmp.Compare(x.Weight, y.Weight), cmp.Compare(y.Score, x.Score))
	})
	for _, label := range labels {
		if label.Weight == Implied {
			continue
		}
		c := &Column{Meaning: label.Meaning, Use: Read, Heading: label.Caption, Short: ShortBy(label.Field, label.Caption)}
		if label.Weight != Stated {
			c.Use = Second
		}
		for _, n := range b.without(b.subjectsOf(label, planNames), label.Except) {
			if s, ok := b.parse(n, c, label.Field, label.Text, label.Cell); ok {
				s.Weight = label.Weight
				b.giveLabelled(s)
			}
		}
	}
}

// without takes some blocks, and all that is in them, from among subjects.
func (b *builder) without(subjects []*Node, blocks []*Name) []*Node {
	if blocks == nil {
		return subjects
	}
	if len(subjects) == 1 && subjects[0] == b.Root {
		subjects = b.Root.Beneath(b.Words.Block)
	}
	return slices.DeleteFunc(subjects, func(n *Node) bool {
		return slices.ContainsFunc(blocks, func(name *Name) bool {
			block := n.Above(b.Words.Block)
			return block != nil && b.bare(block) == b.Words.BareName(b.usualName(b.Words.Block, name))
		})
	})
}

// ShortBy gives how far the values under a heading fall short of its field's.
func ShortBy(f *vocabulary.Field, heading string) float64 {
	name, _ := vocabulary.SplitUnit(heading)
	for short, by := range f.Short {
		if wording.Fold(short) == wording.Fold(name) {
			return by
		}
	}
	return 0
}

func (b *builder) giveLabelled(s Statement) {
	n, f := s.Subject, s.Field
	outranked := false
	for above := n.Parent; above != nil && !b.supplementing(); above = above.Parent {
		outranked = outranked || above.Fact(f.ID) != nil && !slices.Contains(above.labelled, f.Field)
	}
	if s.Weight != Stated || outranked {
		b.Statements = append(b.Statements, s)
		return
	}
	if n.Fact(f.ID) == nil {
		n.labelled = append(n.labelled, f.Field)
	}
	b.give(s)
	// A label is a default for the subjects beneath it. If every one of them says otherwise, it is a second statement.
	if homes := n.Beneath(f.Homes[0]); n.Tier != f.Homes[0] && !f.Working && len(homes) > 0 && !b.supplementing() &&
		!b.Words.Parse(s.Caption).Has("average") && !slices.ContainsFunc(homes, func(home *Node) bool {
		held := home.Inherited(f.ID)
		return held == nil || plan.Agree(*held, s.Fact)
	}) {
		for _, s.Subject = range homes {
			s.Weight = Mentioned
			b.Statements = append(b.Statements, s)
		}
	}
}

func (b *builder) subjectsOf(label *Label, planNames []string) (found []*Node) {
	if label.Scope == nil {
		return []*Node{b.Root}
	}
	home := label.Field.Homes[0]
	var scope []Keys
	for _, keys := range label.Scope {
		scope = append(scope, b.eachStorey(keys, false)...)
	}
	for _, keys := range scope {
		if keys[0] != nil && !slices.ContainsFunc(planNames, func(name string) bool {
			return strings.EqualFold(name, keys[0].Text)
		}) {
			continue
		}
		nodes := []*Node{b.Root}
		for i, l := range home.Chain {
			if !slices.ContainsFunc(home.Chain[i:], func(l *vocabulary.Level) bool { return keys[l.Index] != nil }) {
				break
			}
			nodes = b.labelledChildren(nodes, l, keys[l.Index], label)
		}
		for _, n := range nodes {
			if len(home.MadeBy) > 0 && !home.Numbered && label.Field.Own && n.Level == home.Parent {
				n = b.madeByLabels(n, home, label)
			}
			if !slices.Contains(found, n) {
				found = append(found, n)
			}
		}
	}
	return found
}

// madeByLabels gives the one subject, such as a face, that labels alone describe.
func (b *builder) madeByLabels(parent *Node, l *vocabulary.Level, label *Label) *Node {
	if parent.byName[nodeKey{l, ""}] == nil {
		parent.adopt("", parent.newChild(l, wording.Capitalise(l.Name), label.Cell))
	}
	return parent.byName[nodeKey{l, ""}]
}

// labelledChildren gives the children that a label's key names, or all of them if it has none at this level.
func (b *builder) labelledChildren(parents []*Node, l *vocabulary.Level, key *Name, label *Label) (found []*Node) {
	for _, parent := range parents {
		all := parent.Beneath(l)
		if key == nil {
			// A title that names no block is about the schedule that names none, if there is one.
			if unnamed := parent.byName[nodeKey{l, ""}]; unnamed != nil {
				all = []*Node{unnamed}
			}
			found = append(found, all...)
			continue
		}
		child := parent.byName[nodeKey{l, b.Words.BareKey(l, b.usualName(l, key))}]
		switch isBlock := l == b.Words.Block; {
		case child != nil:
		case isBlock && len(all) == 1 && b.namesOneBlock():
			child = all[0]
		case label.Weight != Stated, label.Field.Working, isBlock && !b.Words.IsDemand(label.Field):
		case l == b.Words.Direction && len(l.Choices) == 0 && len(all) > 1:
			b.note(plan.Omission, "unread-value", label.Cell,
				"%s is given for %s %s, and no bracing is listed under that name. Which bracing is it for?",
				label.Field.Label, l.Name, plan.Clip(key.Text))
		default:
			child = b.namedChild(parent, l, key)
		}
		if child != nil {
			found = append(found, child)
		}
	}
	return found
}

// namesOneBlock reports whether all the labels that state something of a block by name use the same name.
func (b *builder) namesOneBlock() bool {
	names := map[string]bool{}
	for _, label := range b.from.Labels {
		for _, keys := range label.Scope {
			if key := b.keyAt(keys, b.Words.Block); key != nil && label.Weight == Stated && label.Text != "0" {
				names[b.Words.BareName(key.Text)] = true
			}
		}
	}
	return len(names) <= 1
}

// usualName gives the name under which the schedule lists a subject. A table of demands may call the schedule's
// "Ground floor" its "Lower storey", or its "Area 2 - garage" simply "Garage".
func (b *builder) usualName(l *vocabulary.Level, key *Name) string {
	if l != b.Words.Block || len(b.scheduledBlocks) == 0 || b.bareBlocks[b.Words.BareName(key.Text)] {
		return key.Text
	}
	var alike []string
	for _, block := range b.scheduledBlocks {
		if sets := b.storeyOf(key.Text); sets != nil && maps.Equal(sets, b.storeyOf(block.Text)) ||
			holdsWords(block.Text, key.Text) || holdsWords(key.Text, block.Text) && !b.Words.About(key.Text, vocabulary.Storeys) {
			alike = append(alike, block.Text)
		}
	}
	if len(alike) == 1 {
		return alike[0]
	}
	return key.Text
}

func holdsWords(text, part string) bool {
	words := vocabulary.LowerWords(text)
	return !slices.ContainsFunc(vocabulary.LowerWords(part), func(word string) bool { return !slices.Contains(words, word) })
}

func (b *builder) storeyOf(name string) map[string]string {
	if sets := b.Words.ImpliedBy(name); sets != nil || len(b.Words.Layout.Together) == 0 {
		return sets
	}
	for _, phrases := range b.Words.Layout.Together[0] {
		if b.Words.IsOneOf(phrases, name) {
			return phrases.Sets
		}
	}
	return nil
}

// implyFromNames gives each block what its name, a title or the file's banner says of it, and nothing else has.
func (b *builder) implyFromNames() {
	b.from = b.Layout
	blocks := b.Root.Beneath(b.Words.Block)
	for _, names := range b.Words.Layout.Together {
		if b.implyTogether(blocks, names) {
			break
		}
	}
	for _, block := range blocks {
		for part := range strings.SplitSeq(block.Name, ", ") {
			if block.Named {
				b.implyAll(block, b.Words.ImpliedBy(part))
			}
		}
	}
	for _, label := range b.Labels {
		if label.Weight != Implied {
			continue
		}
		for _, n := range b.subjectsOf(label, []string{b.Root.Name}) {
			for _, home := range n.Beneath(label.Field.Homes[0]) {
				b.imply(home, label.Field, label.Text, label.Cell, "from "+label.Caption)
			}
		}
	}
}

// implyTogether applies a set of names if the plan has a block for each.
func (b *builder) implyTogether(blocks []*Node, names []vocabulary.Phrases) bool {
	found := make([][]*Node, len(names))
	for i, phrases := range names {
		for _, block := range blocks {
			// The storey may follow another name, as in "Unit 1 ground floor".
			words := wording.Words(block.Name[strings.LastIndex(block.Name, ", ")+1:])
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
		b.imply(block, b.Words.Fields[id], sets[id], block.Cell, "from its name")
	}
}

func (b *builder) imply(n *Node, f *vocabulary.Field, text string, cell plan.Cell, why string) {
	if fact, err := b.Words.Read(f, text, vocabulary.Notation{}); err == nil && n.Inherited(f.ID) == nil {
		fact.Cell = cell
		n.Facts = append(n.Facts, fact)
		b.note(plan.Remark, "", cell, "%s was taken as %s for %s, %s.", f.Label, text, n.Describe(), why)
	}
}
