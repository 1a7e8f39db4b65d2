package guess

import (
	"cmp"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// A placedLabel is a label and where it stands among the titles and the runs of its sheet.
type placedLabel struct {
	*layout.Label
	// own is what its captions name, and column the block whose title stands over it.
	own    vocabulary.Title
	column string
	// direction is its own direction, as the file's names for directions were settled.
	direction *layout.Name
	// keys, part and headed are as the titles had them. line is the one whose rows it stands among.
	keys   layout.Keys
	part   *layout.Name
	line   *layout.Name
	headed map[*vocabulary.Level]bool
	// previous and next are the runs of elements on either side of it.
	previous, next *run
	// retitled is set if a title or a heading has come since the previous run, and footer if it is in that run's table.
	retitled, footer bool
	// everywhere is set if it is about the whole plan, wherever it stands.
	everywhere bool
}

// place keeps a label until the whole file is in view.
func (w *walker) place(label *layout.Label, own vocabulary.Title) *placedLabel {
	placed := &placedLabel{Label: label, own: own, keys: w.keys, part: w.part, previous: w.run, retitled: w.retitled, headed: map[*vocabulary.Level]bool{}}
	for l := range w.headed {
		placed.headed[l] = true
	}
	if own.Direction != "" {
		placed.direction = w.newDirection(own.Direction, label.Cell)
	}
	if own.Line != "" {
		placed.line = &layout.Name{Text: own.Line, Cell: label.Cell}
	} else if w.v.Line != nil && !w.interrupted {
		placed.line = w.currentKeys()[w.v.Line.Index]
	}
	if label.Key = nil; w.stamp == nil {
		w.labels, w.waiting = append(w.labels, placed), append(w.waiting, placed)
	} else if label.Weight == layout.Stated && w.stamped.elements == 0 {
		w.note(plan.Caution, "withdrawn", w.stamp.Cell, "What is marked %q was left out.", w.stamp.Text)
	}
	return placed
}

// settleLabels says which subjects each label is about.
func (g *guesser) settleLabels() {
	type sheetField struct {
		sheet string
		field *vocabulary.Field
	}
	alike, inFile, onSheet := map[sheetField][]*placedLabel{}, map[*vocabulary.Field]int{}, map[string][]*run{}
	ofBlocks := map[sheetField][]*placedLabel{}
	for _, r := range g.runs {
		onSheet[r.table.Sheet.Name] = append(onSheet[r.table.Sheet.Name], r)
	}
	for _, l := range g.labels {
		// The runs of a legend are no part of the schedule.
		for l.previous != nil && l.previous.table.Kind != layout.Schedule {
			l.previous = l.previous.previous
		}
		if l.next != nil && l.next.table.Kind != layout.Schedule {
			runs := onSheet[l.Cell.Sheet]
			l.next = append(runs[slices.Index(runs, l.previous)+1:len(runs):len(runs)], nil)[0]
		}
		if l.Weight == layout.Stated {
			id := sheetField{l.Cell.Sheet, l.Field}
			alike[id], inFile[l.Field] = append(alike[id], l), inFile[l.Field]+1
			if l.own.Block != "" {
				ofBlocks[id] = append(ofBlocks[id], l)
			}
			if r := l.next; r != nil && !slices.ContainsFunc(r.ahead, l.isLike) {
				r.ahead = append(r.ahead, l)
			}
			if r := l.previous; r != nil && !slices.ContainsFunc(r.behind, l.isLike) {
				r.behind = append(r.behind, l)
			}
		}
	}
	for _, l := range g.labels {
		home := l.Field.Homes[0]
		untitled := l.keys[g.v.Block.Index] == nil && l.own.Block == "" && l.direction == nil && l.keys[0] == nil
		switch {
		case l.everywhere, home.Index == 0 && l.keys[0] == nil:
		case home == g.v.Line && l.line == nil && l.Score < vocabulary.Exact:
			continue // it is about some line, and does not say which
		case untitled && (home == g.v.Block || home == g.v.Element && !l.Field.Working) && inFile[l.Field] <= 1 && l.previous == nil && len(l.headed) == 0 && !g.isBlock(l.part):
			// The head of one sheet speaks for the others, which do not repeat it.
		default:
			l.Scope = g.scopeOf(l, onSheet[l.Cell.Sheet], alike[sheetField{l.Cell.Sheet, l.Field}])
		}
		g.spareNamedBlocks(l, ofBlocks[sheetField{l.Cell.Sheet, l.Field}])
		g.Labels = append(g.Labels, l.Label)
	}
}

func (l *placedLabel) isLike(other *placedLabel) bool {
	return other.Field == l.Field && sameName(other.direction, l.direction)
}

// spareNamedBlocks keeps a label that names no block from the blocks that its neighbours name, as in a grid whose rows
// are "Walls" and "Subfloor".
func (g *guesser) spareNamedBlocks(l *placedLabel, alike []*placedLabel) {
	if l.own.Block != "" || l.keys[g.v.Block.Index] != nil {
		return
	}
	for _, other := range alike {
		if other.Cell.Col == l.Cell.Col {
			l.Except = append(l.Except, &layout.Name{Text: other.own.Block})
		}
	}
}

// isBlock reports whether the part of the building that a heading names was found to be a block.
func (g *guesser) isBlock(part *layout.Name) bool {
	return part != nil && slices.ContainsFunc(g.runs, func(r *run) bool {
		block := r.keys[g.v.Block.Index]
		return block != nil && r.part != nil && sameName(r.part, part) && len(block.Text) >= len(part.Text) && block.Text[:len(part.Text)] == r.part.Text
	})
}

// scopeOf gives the subjects that a label is about: those that it names, and otherwise those of the runs that it
// heads or ends.
func (g *guesser) scopeOf(l *placedLabel, runs []*run, alike []*placedLabel) (scope []layout.Keys) {
	block, direction := g.v.Block.Index, g.v.Direction.Index
	covered := g.covered(l, runs, alike)
	byTitles := len(covered) == 0
	if len(covered) == len(g.runs) && l.direction == nil && l.own.Block == "" && (l.Field.Homes[0] != g.v.Line || l.line == nil) &&
		l.keys[block] == nil && l.keys[direction] == nil && !l.footer {
		return nil
	}
	sources := make([]layout.Keys, len(covered))
	for i, r := range covered {
		sources[i] = r.keys
	}
	if byTitles {
		keys := slices.Clone(l.keys)
		if l.Field.Homes[0] == g.v.Block || l.own.EveryDirection {
			keys[direction] = nil
		}
		if g.isBlock(l.part) && keys[block] == nil {
			keys[block] = l.part
		}
		sources = []layout.Keys{keys}
	}
	seen := map[[3]string]bool{}
	for _, source := range sources {
		keys := make(layout.Keys, len(source))
		keys[0], keys[block], keys[direction] = source[0], source[block], cmp.Or(l.direction, source[direction])
		if l.own.Block != "" {
			keys[block] = &layout.Name{Text: l.own.Block, Cell: l.Cell}
		}
		if l.own.EveryDirection || l.Field.Working && !l.footer && l.direction == nil && len(covered) > 1 {
			keys[direction] = nil
		}
		if g.v.Line != nil && (l.Field.Homes[0] == g.v.Line || l.own.Line != "") {
			keys[g.v.Line.Index] = l.line
		}
		if id := [3]string{g.nameAt(keys, g.v.Levels[0]), g.nameAt(keys, g.v.Block), g.nameAt(keys, g.v.Direction)}; !seen[id] {
			seen[id], scope = true, append(scope, keys)
		}
	}
	if len(scope) == 1 && !slices.ContainsFunc(scope[0], func(name *layout.Name) bool { return name != nil }) && byTitles {
		return nil
	}
	return scope
}

// covered gives the runs that a label heads or ends. A label heads what follows it if it is under a title, or if the
// sheet puts such labels first. It reaches as far as the next of its kind, and never past the title that it is under.
func (g *guesser) covered(l *placedLabel, runs []*run, alike []*placedLabel) []*run {
	if len(runs) == 0 || l.own.Block != "" {
		return nil
	}
	home := l.Field.Homes[0]
	// What only a direction can have stays with it. A height, say, goes on to the next direction.
	limits := []*vocabulary.Level{g.v.Block}
	if home.Within(g.v.Direction) && (home != g.v.Element || l.Field.Working) && l.direction == nil && !l.own.EveryDirection {
		limits = append(limits, g.v.Direction)
	}
	leads := len(alike) > 0 && alike[0].previous == nil && alike[len(alike)-1].next != nil
	heads := l.next != nil && (l.previous == nil || l.retitled && !l.footer || leads && !l.footer)
	anchor, step := l.previous, -1
	if heads || home == g.v.Line && l.headed[home] && l.next != nil {
		anchor, step = l.next, 1
	}
	for _, level := range limits {
		// Titles with no table beneath them, as in a summary, name the subjects themselves.
		if l.headed[level] && (!heads || !g.isUnder(anchor, l.keys[level.Index], level)) {
			return nil
		}
	}
	if anchor == nil {
		return nil
	}
	if home == g.v.Line && l.line != nil || l.own.Line != "" {
		return []*run{anchor}
	}
	covered := []*run{anchor}
	for i := slices.Index(runs, anchor) + step; i >= 0 && i < len(runs); i += step {
		r := runs[i]
		taken := heads && slices.ContainsFunc(r.ahead, l.isLike) || !heads && slices.ContainsFunc(r.behind, l.isLike)
		if taken || g.ends(l, r, anchor, limits, heads) {
			break
		}
		covered = append(covered, r)
	}
	return covered
}

func (g *guesser) isUnder(r *run, title *layout.Name, l *vocabulary.Level) bool {
	key := r.keys[l.Index]
	return key != nil && title != nil && (key.Cell == title.Cell || len(key.Text) >= len(title.Text) && key.Text[len(key.Text)-len(title.Text):] == title.Text)
}

// ends reports whether a run is beyond the reach of a label.
func (g *guesser) ends(l *placedLabel, r, anchor *run, limits []*vocabulary.Level, heads bool) bool {
	for _, level := range limits {
		titled := l.keys[level.Index] != nil || level == g.v.Block && g.isBlock(l.part)
		// A note at the foot of the sheet, under a heading of its own, is about all of it.
		footnote := !heads && (l.retitled || level == g.v.Block && !l.Field.Homes[0].Within(g.v.Direction) && l.next == nil) && !l.footer
		if (titled && !footnote || l.footer) && (!sameName(r.keys[level.Index], anchor.keys[level.Index]) || !sameName(r.keys[0], anchor.keys[0])) {
			return true
		}
	}
	return false
}
