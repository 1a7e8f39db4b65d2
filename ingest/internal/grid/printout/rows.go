package printout

import (
	"cmp"
	"slices"
	"strings"
)

// A row is a line, with what has been wrapped into it or lifted to it from other lines.
type row struct {
	*line
	cells []*cell
}

type cell struct {
	stack
	column *column
	// covered marks the copy, on a later row, of a cell that spans rows.
	covered bool
	// row is where it now stands.
	row *row
}

func (c *cell) moveTo(r *row) {
	c.leave()
	c.row = r
	held := r.in(c.column)
	if held == nil {
		r.cells = append(r.cells, c)
		return
	}
	for _, p := range c.phrases {
		held.add(p)
	}
}

func (c *cell) leave() {
	c.row.cells = slices.DeleteFunc(c.row.cells, func(other *cell) bool { return other == c })
}

func (r *row) in(c *column) *cell {
	for _, cell := range r.cells {
		if cell.column == c {
			return cell
		}
	}
	return nil
}

// isValue reports whether a cell may be all or part of a value in its column, and is no title, label or total.
func (c *cell) isValue() bool {
	p := c.phrases[0]
	return !p.spans && !p.pair.Known && !p.Total
}

// findRows makes a row of each line, and then mends the cells that are not on the line of their row's figures.
func (t *table) findRows() {
	listsElements := t.has(func(s Sense) bool { return s.Element })
	var anchors []*row
	var lines []*line
	for _, l := range t.body {
		r := &row{line: l}
		for _, p := range l.phrases {
			if c := r.in(p.column); c != nil && l.regular {
				c.add(p)
			} else {
				r.cells = append(r.cells, &cell{stack: stack{p.Box, []*phrase{p}}, column: p.column, row: r})
			}
		}
		l.anchor = l.regular && l.has(func(p *phrase) bool {
			return p.figure && p.column.figures && (p.column.Element || !listsElements)
		})
		if t.rows = append(t.rows, r); l.anchor {
			anchors, lines = append(anchors, r), append(lines, l)
		}
	}
	if t.pitch = pitchOf(lines, t.size); len(lines) < 2 && t.continues != nil {
		t.pitch = t.continues.pitch
	}
	for _, c := range t.columns {
		t.unwrap(c, anchors)
		t.liftMerged(c, anchors)
	}
	t.rows = filter(t.rows, func(r *row) bool { return len(r.cells) > 0 })
}

func (t *table) cellsIn(c *column) (cells []*cell) {
	for _, r := range t.rows {
		if cell := r.in(c); cell != nil && cell.isValue() {
			cells = append(cells, cell)
		}
	}
	return cells
}

// beside gives the rows whose lines pass between two heights.
func beside(rows []*row, top, bottom float64) []*row {
	at := func(y float64) int {
		i, _ := slices.BinarySearchFunc(rows, y, func(r *row, y float64) int { return cmp.Compare(r.y, y) })
		return i
	}
	return rows[at(top):max(at(top), at(bottom))]
}

// unwrap joins the lines of each wrapped cell in a column, and puts it on the row that it stands beside.
// The closest lines are joined first, and never so that a cell would stand beside two rows.
func (t *table) unwrap(c *column, anchors []*row) {
	cells := t.cellsIn(c)
	var joints []int
	for i := 1; i < len(cells); i++ {
		if t.mayWrap(cells[i-1], cells[i]) {
			joints = append(joints, i)
		}
	}
	leading := func(i int) float64 { return cells[i].Y() - cells[i-1].Y() }
	slices.SortStableFunc(joints, func(a, b int) int { return cmp.Compare(leading(a), leading(b)) })
	joined := make([]bool, len(cells)+1)
	extent := func(i int) (first, last int) {
		for first = i; joined[first]; {
			first--
		}
		for last = i; joined[last+1]; {
			last++
		}
		return first, last
	}
	for _, i := range joints {
		joined[i] = true
		first, last := extent(i)
		joined[i] = len(beside(anchors, cells[first].Top, cells[last].Bottom)) <= 1
	}
	for i := 0; i < len(cells); {
		first, last := extent(i)
		t.gather(cells[first:last+1], anchors)
		i = last + 1
	}
}

func (t *table) mayWrap(upper, lower *cell) bool {
	a, b := upper.phrases[0], lower.phrases[0]
	leading := b.Y() - a.Y()
	if leading > widestLeading*a.size || a.OverlapX(b.Box) <= 0 || a.figure && b.figure ||
		t.view.divides(a.Box, b.Box) {
		return false
	}
	return leading < closerThanRows*t.pitch || strings.HasSuffix(a.whole, "-") && len(a.whole) > 1 ||
		!upper.row.anchor == lower.row.anchor && !b.Product && t.view.words.sense(unwrap(a.whole, b.whole)).Product
}

// gather makes one cell of several, on its row. Lines that are beside no row are notes, and stay as they are.
func (t *table) gather(parts []*cell, anchors []*row) {
	whole, last := parts[0], parts[len(parts)-1]
	rows := beside(anchors, whole.Top+0.2*t.size, last.Bottom-0.2*t.size)
	if top, bottom, ruled := t.band(whole); len(rows) == 0 && ruled && t.boxed && whole.column.Known {
		rows = beside(anchors, top, bottom)
	}
	isName := whole.column.Key && len(parts) > 1 && t.isAdrift(whole, anchors)
	if len(rows) != 1 && !isName {
		return
	}
	if len(rows) == 1 {
		if held := rows[0].in(whole.column); held != nil && !slices.Contains(parts, held) {
			return
		}
	}
	for _, part := range parts[1:] {
		part.leave()
		for _, p := range part.phrases {
			whole.add(p)
		}
	}
	if len(rows) == 1 {
		whole.moveTo(rows[0])
	}
}

// band gives the rules above and below a cell, in its own column.
func (t *table) band(c *cell) (top, bottom float64, ruled bool) {
	above, found := t.view.across.last(t.lane.Top-2*t.size, c.Top+0.2*t.size, c.X())
	below, closed := t.view.across.first(c.Bottom-0.2*t.size, t.lane.Bottom, c.X())
	return above.at, below.at, found && closed
}
