package guess

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A run is the elements of one direction that follow one another in one table.
type run struct {
	table *layout.Table
	// keys are those of its first row. rows list its elements, and others are the rows among them that do not.
	keys         layout.Keys
	rows, others []*layout.Row
	// These are as the titles had them when it began.
	part                         *layout.Name
	ownPart, retitled, continued bool
	caption, loadCase            string
	// previous is the run before it on its sheet.
	previous *run
	// ahead and behind are the stated labels on either side of it, one for each field and direction.
	ahead, behind []*placedLabel
	// statesDemand is set if its title or its footer gives a demand.
	statesDemand bool
}

func (w *walker) addToRun(row *layout.Row) {
	if w.stamp != nil {
		w.stamped.elements++
		w.retitled, w.headed, w.loose = false, nil, nil
		return
	}
	r, depth := w.run, w.v.Direction.Index+1
	if r == nil || w.retitled || r.table != row.Table || !slices.Equal(r.keys[:depth], row.Keys[:depth]) || w.storeys[r.rows[0]] != w.storeys[row] {
		r = &run{table: row.Table, keys: row.Keys, others: w.loose, part: w.part, ownPart: w.ownPart, retitled: w.retitled,
			continued: w.continued, caption: w.caption, loadCase: w.loadCase, previous: w.run}
		if results := w.v.Results; len(results) > 1 && w.table.Of(results[0]) != nil && w.table.Of(results[1]) != nil {
			r.loadCase = "" // it has results for each
		}
		w.run, w.runs = r, append(w.runs, r)
	}
	r.rows = append(r.rows, row)
	for _, label := range w.waiting {
		label.next = r
	}
	w.waiting, w.retitled, w.headed, w.loose, w.continued, w.caption = nil, false, nil, nil, false, ""
}

func (r *run) setBlock(l *vocabulary.Level, name *layout.Name) {
	for _, row := range slices.Concat(r.rows, r.others) {
		row.Keys[l.Index] = name
	}
}

func (g *guesser) nameAt(keys layout.Keys, l *vocabulary.Level) string {
	if l == nil || keys[l.Index] == nil {
		return ""
	}
	return g.v.BareKey(l, keys[l.Index].Text)
}

// settleBlocks guards against adding two storeys together. It finds the blocks that no key names: from a column of
// storeys, from headings that name parts of the building, and from lines that are scheduled twice.
func (g *guesser) settleBlocks() {
	g.splitByStorey()
	for _, runs := range g.byBlock() {
		g.splitByPart(runs)
	}
	g.findDemands()
	for _, runs := range g.byBlock() {
		g.splitByRepeats(runs)
	}
	g.joinUnnamed()
}

// byBlock groups the runs of each block of each plan.
func (g *guesser) byBlock() (groups [][]*run) {
	index := map[[2]string]int{}
	for _, r := range g.runs {
		id := [2]string{g.nameAt(r.keys, g.v.Levels[0]), g.nameAt(r.keys, g.v.Block)}
		if _, seen := index[id]; !seen {
			index[id], groups = len(groups), append(groups, nil)
		}
		groups[index[id]] = append(groups[index[id]], r)
	}
	return groups
}

// splitByStorey makes a block of each storey, where a column names more than one in the same block.
func (g *guesser) splitByStorey() {
	if len(g.storeys) == 0 {
		return
	}
	owner := func(row *layout.Row) [2]string {
		return [2]string{g.nameAt(row.Keys, g.v.Levels[0]), g.nameAt(row.Keys, g.v.Block)}
	}
	identity := func(name *layout.Name) string {
		if sets := g.v.ImpliedBy(name.Text); sets != nil {
			return fmt.Sprint(sets)
		}
		return g.v.BareName(name.Text)
	}
	firsts, titled := map[[2]string]map[string]*layout.Name{}, slices.ContainsFunc(g.runs, func(r *run) bool { return r.keys[g.v.Block.Index] != nil })
	for _, row := range g.rows {
		if name := g.storeys[row]; name != nil && (row.Lists || row.Keys[g.v.Block.Index] == nil) {
			if firsts[owner(row)] == nil {
				firsts[owner(row)] = map[string]*layout.Name{}
			}
			firsts[owner(row)][identity(name)] = cmp.Or(firsts[owner(row)][identity(name)], name)
		}
	}
	var last *layout.Name
	for _, row := range g.rows {
		name, block := g.storeys[row], row.Keys[g.v.Block.Index]
		if name == nil {
			continue
		}
		storeys := firsts[owner(row)]
		switch first := storeys[identity(name)]; {
		case first == nil:
		case len(storeys) == 1 && (block != nil || !titled):
			if name != last {
				g.implyStorey(name, row)
			}
		case block == nil:
			row.Keys[g.v.Block.Index] = first
		default:
			row.Keys[g.v.Block.Index] = &layout.Name{Text: block.Text + ", " + first.Text, Cell: name.Cell}
		}
		last = name
	}
}

func (g *guesser) implyStorey(name *layout.Name, row *layout.Row) {
	for id, text := range g.v.ImpliedBy(name.Text) {
		g.Labels = append(g.Labels, &layout.Label{Meaning: vocabulary.Meaning{Field: g.v.Fields[id]}, Weight: layout.Implied,
			Text: text, Caption: fmt.Sprintf("%q", name.Text), Cell: name.Cell, Scope: []layout.Keys{row.Keys}})
	}
}

// splitByPart makes a block of each part of the building, where one direction is scheduled for more than one.
func (g *guesser) splitByPart(runs []*run) {
	parts, repeated := map[string]*run{}, false
	titledAlike := runs[0].keys[g.v.Block.Index] == nil
	for _, r := range runs {
		direction := g.nameAt(r.keys, g.v.Direction)
		first := cmp.Or(parts[direction], r)
		parts[direction] = first
		repeated = repeated || !sameName(first.part, r.part) && r.retitled && !r.continued && r.table.KeyOf(g.v.Block) == nil &&
			(first.loadCase == r.loadCase || first.loadCase == "" || r.loadCase == "")
		titledAlike = titledAlike && r.ownPart && sameName(r.part, runs[0].part)
	}
	if !repeated && !titledAlike {
		return
	}
	for _, r := range runs {
		if block := r.keys[g.v.Block.Index]; r.part != nil && block != nil {
			r.setBlock(g.v.Block, &layout.Name{Text: r.part.Text + ", " + block.Text, Cell: r.part.Cell})
		} else if r.part != nil {
			r.setBlock(g.v.Block, r.part)
		}
	}
}

// splitByRepeats parts the runs of one block into sets, each of which schedules a line only once. A later set is the
// same walls again for another load case, or a copy, or a block of its own.
func (g *guesser) splitByRepeats(runs []*run) {
	sets := [][]*run{nil}
	for _, r := range runs {
		set := sets[len(sets)-1]
		same := slices.DeleteFunc(slices.Clone(set[max(0, len(set)-mostSampled):]), func(other *run) bool {
			return g.nameAt(other.keys, g.v.Direction) != g.nameAt(r.keys, g.v.Direction)
		})
		apart := r.previous == nil || r.retitled && !r.continued
		switch {
		case len(same) == 0 || !apart:
		case r.loadCase != "" && same[0].loadCase != "" && r.loadCase != same[0].loadCase:
			r.repeat()
			continue
		case g.overlaps(r, same) || r.statesDemand && same[0].statesDemand && r.caption != same[0].caption:
			sets = append(sets, nil)
		case r.keys[g.v.Block.Index] == nil && (r.previous == nil || r.caption != "" && r.caption != same[0].caption) && g.v.Line != nil:
			g.note(plan.Caution, "joined-schedules", r.rows[0].Place(r.table.Columns[0].Col),
				"%q and %q name no %s, and were added together as one. If they are braced separately, please name each.",
				same[0].name(), r.name(), g.v.Block.Name)
		}
		sets[len(sets)-1] = append(sets[len(sets)-1], r)
	}
	named := map[string]bool{runs[0].table.Sheet.Name: true}
	listed := map[string]bool{}
	for i, set := range sets[1:] {
		for _, earlier := range sets[i] {
			listed[g.wallsOf(earlier)] = true
		}
		first := set[0]
		place := first.rows[0].Place(first.table.Columns[0].Col)
		switch {
		case !slices.ContainsFunc(set, func(r *run) bool { return !listed[g.wallsOf(r)] }):
			for _, r := range set {
				r.repeat()
			}
			g.note(plan.Caution, "repeated-rows", place, "The bracing from row %d of sheet %s is a copy of earlier rows, and was counted once.",
				first.rows[0].Number, first.table.Sheet.Name)
		case first.keys[g.v.Block.Index] == nil:
			name := first.name()
			if named[name] {
				name = fmt.Sprintf("%s (row %d)", name, first.rows[0].Number)
			}
			named[name] = true
			for _, r := range set {
				r.setBlock(g.v.Block, &layout.Name{Text: name, Cell: place})
			}
			g.note(plan.Caution, "separate-schedules", place, "%q repeats lines of %q and neither names a %s, so each was checked as a %[3]s of its own.",
				name, runs[0].name(), g.v.Block.Name)
		}
	}
}

func (r *run) name() string { return cmp.Or(r.caption, r.table.Sheet.Name) }

func (r *run) repeat() {
	for _, row := range r.rows {
		row.Repeats = true
	}
}

// overlaps reports whether a run schedules a line that others have. The last line of a page may go on to the next.
func (g *guesser) overlaps(r *run, others []*run) bool {
	lineOf := func(row *layout.Row) string {
		if g.v.Line == nil {
			return g.nameAt(row.Keys, g.v.Element)
		}
		return g.nameAt(row.Keys, g.v.Line)
	}
	lines := map[string]bool{}
	for _, other := range others {
		for _, row := range other.rows {
			lines[lineOf(row)] = true
		}
	}
	if last := others[len(others)-1]; last == r.previous && r.caption == last.caption && (len(lines) > 1 || r.caption == "") {
		delete(lines, lineOf(last.rows[len(last.rows)-1]))
	}
	return slices.ContainsFunc(r.rows, func(row *layout.Row) bool { return lines[lineOf(row)] })
}

func (g *guesser) findDemands() {
	for _, l := range g.labels {
		if !g.v.IsDemand(l.Field) || l.Weight != layout.Stated {
			continue
		}
		if l.footer && l.previous != nil {
			l.previous.statesDemand = true
		}
		if l.headed[g.v.Direction] && l.next != nil {
			l.next.statesDemand = true
		}
	}
}

// wallsOf gives a text that two runs share if they list the same walls.
func (g *guesser) wallsOf(r *run) string {
	var b strings.Builder
	for _, row := range r.rows {
		b.WriteString(g.nameAt(row.Keys, g.v.Direction) + "/" + g.nameAt(row.Keys, g.v.Line))
		for _, cell := range row.Cells {
			if c := row.Table.At(cell.Col); c != nil && c.Use == layout.Read && c.Field != nil && c.Field.Makes != nil && !layout.IsRating(c.Field) {
				if cell.Kind == region.Text {
					cell.Text = wording.Fold(cell.Text)
				}
				b.WriteString("/" + cell.Text)
			}
		}
	}
	return b.String()
}

// joinUnnamed gives the runs that name no block to the only block there is, if it lacks their directions.
func (g *guesser) joinUnnamed() {
	groups := g.byBlock()
	if len(groups) != 2 {
		return
	}
	named, unnamed := groups[0], groups[1]
	if named[0].keys[g.v.Block.Index] == nil {
		named, unnamed = unnamed, named
	}
	clash := slices.ContainsFunc(unnamed, func(r *run) bool {
		return r.keys[g.v.Block.Index] != nil || !sameName(r.keys[0], named[0].keys[0]) || slices.ContainsFunc(named, func(other *run) bool {
			return sameName(other.keys[g.v.Direction.Index], r.keys[g.v.Direction.Index])
		})
	})
	for _, r := range unnamed {
		if !clash {
			r.setBlock(g.v.Block, named[0].keys[g.v.Block.Index])
		}
	}
}
