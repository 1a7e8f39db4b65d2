package printout

import (
	"math"
	"slices"
)

// liftMerged moves a name that is printed beside the middle of its rows up to the first of them. Left where it is,
// the rows above it would be taken for those of the name before.
func (t *table) liftMerged(c *column, anchors []*row) {
	cells := t.cellsIn(c)
	if len(cells) == 0 || len(anchors) == 0 {
		return
	}
	isName := c.Key && !c.Element
	centred := isName && t.areCentredInBands(cells, anchors)
	var rest []*cell
	for i, cell := range cells {
		top, bottom, ruled := t.band(cell)
		rows := beside(anchors, top, bottom)
		alone := ruled && len(rows) > 0 && (i == 0 || cells[i-1].Y() < top) &&
			(i+1 == len(cells) || cells[i+1].Y() > bottom)
		switch {
		case alone && t.isRuledBeside(rows) && (t.boxed || cell.row != rows[len(rows)-1]): // or it is only underlined
			cell.moveTo(rows[0])
			for _, r := range rows[1:] {
				if r.in(c) == nil {
					r.cells = append(r.cells, cell.copyOn(r))
				}
			}
		case alone && (centred || c.Known && !c.Element && t.isAdrift(cell, anchors)):
			cell.moveTo(rows[0])
		default:
			rest = append(rest, cell)
		}
	}
	adrift := slices.IndexFunc(rest, func(cell *cell) bool { return t.isAdrift(cell, anchors) })
	// A table that runs on starts with the rows of an earlier name, and its own may be half way down by chance.
	mayRunOn := t.continues != nil || len(cells) == 1 && t != t.view.tables[0]
	startsLate := len(rest) > 0 && rest[0].Y() > anchors[0].Bottom && !mayRunOn
	switch {
	case !c.Known || c.Element || adrift < 0 && !startsLate:
	case !isName:
		t.settleBeside(rest, anchors)
	case len(rest) == len(cells) && (t.tile(cells, anchors) || t.tile(cells, t.rows)):
	case adrift >= 0:
		t.adrift = rest[adrift].phrases[0]
	}
}

func (c *cell) copyOn(r *row) *cell {
	return &cell{stack: c.stack, column: c.column, covered: true, row: r}
}

// isAdrift reports whether a cell is on no row, and too near one to be a row of its own.
func (t *table) isAdrift(c *cell, anchors []*row) bool {
	return !c.row.anchor && len(beside(anchors, c.Y()-0.75*t.pitch, c.Y()+0.75*t.pitch)) > 0
}

// isRuledBeside reports whether rows that share a cell in one column are ruled apart in the others.
func (t *table) isRuledBeside(rows []*row) bool {
	if len(rows) < 2 {
		return false
	}
	for i, r := range rows[1:] {
		if !r.has(func(p *phrase) bool { return p.figure && t.view.across.any(rows[i].y, r.y-0.3*t.size, p.X()) }) {
			return false
		}
	}
	return true
}

// areCentredInBands reports whether each name has a ruled band to itself, and is printed half way down it.
func (t *table) areCentredInBands(cells []*cell, anchors []*row) bool {
	for i, cell := range cells {
		top, bottom, ruled := t.band(cell)
		rows := beside(anchors, top, bottom)
		if !ruled || i > 0 && cells[i-1].Y() > top {
			return false
		}
		middle := (top + bottom) / 2
		if len(rows) > 0 && math.Abs(cell.Y()-middle) > 0.3*t.pitch {
			middle = (rows[0].y + rows[len(rows)-1].y) / 2
		}
		if math.Abs(cell.Y()-middle) > 0.6*t.pitch {
			return false
		}
	}
	return len(cells) > 1 || t.continues == nil || t.isAdrift(cells[0], anchors)
}

// tile deals the rows out among names with no rules to go by. Each name is half way between its first row and its
// last, so the first settles the last, and that the next name's first. It succeeds if no row is left over.
func (t *table) tile(names []*cell, rows []*row) bool {
	rows = filter(rows, func(r *row) bool {
		return r.anchor || slices.ContainsFunc(r.cells, func(c *cell) bool { return !c.column.Key })
	})
	firsts := make([]*row, len(names))
	for i, name := range names {
		last := slices.IndexFunc(rows, func(r *row) bool { return math.Abs((rows[0].y+r.y)/2-name.Y()) < 0.3*t.size })
		if last < 0 {
			return false
		}
		firsts[i], rows = rows[0], rows[last+1:]
	}
	if slices.ContainsFunc(rows, func(r *row) bool { return r.anchor }) {
		return false
	}
	for i, name := range names {
		name.moveTo(firsts[i])
	}
	return true
}

// settleBeside puts each value that stands between two rows on the upper. A line's or a storey's value may stand on any
// of its rows, and one that is centred on them has them on both sides.
func (t *table) settleBeside(cells []*cell, anchors []*row) {
	for _, cell := range cells {
		if rows := beside(anchors, cell.Y()-0.75*t.pitch, cell.Y()); t.isAdrift(cell, anchors) && len(rows) > 0 {
			if r := rows[len(rows)-1]; r.in(cell.column) == nil {
				cell.moveTo(r)
			}
		}
	}
}
