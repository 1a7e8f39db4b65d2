package printout

import (
	"cmp"
	"slices"

	"bracecheck/internal/pdf"
)

// A sheet is rows being written.
type sheet struct {
	words *glossary
	rows  []Row
	last  int
	// header is the row of the last header written.
	header int
	// width is the number of columns of the last table.
	width int
	// written locates the phrases, for notes about them.
	written map[*phrase][2]int
}

// layOut writes the panels of the pages that are used.
func (s *set) layOut() *Layout {
	used := filter(s.views, func(v *view) bool { return v.used })
	end := len(used)
	for end > 0 && len(used[end-1].tables) == 0 && !used[end-1].follows(used[:end-1]) {
		end--
	}
	if end == 0 {
		end = len(used)
	}
	s.written = map[*phrase][2]int{}
	return &Layout{
		Schedule:  (&sheet{words: s.words, written: s.written}).write(used[:end]),
		Afterword: (&sheet{words: s.words, written: map[*phrase][2]int{}}).write(used[end:]),
	}
}

// follows reports whether a page with no table may hold the totals, or more rows, of the table on the page before.
func (v *view) follows(earlier []*view) bool {
	if n := len(earlier); n == 0 || len(earlier[n-1].tables) == 0 || earlier[n-1].lastPage+1 != v.page.Number {
		return false
	}
	if v.drawing || len(v.panels) == 0 {
		return false
	}
	first := v.panels[0].lines[0]
	return first.has(func(p *phrase) bool { return p.pair.Depth > 1 }) ||
		first.has(isFigure) && first.has(func(p *phrase) bool { return p.Total || p.Product || p.Depth > 1 })
}

func (s *sheet) write(views []*view) []Row {
	headed := map[string]bool{}
	for _, v := range views {
		for _, l := range v.heads {
			if !headed[l.text()] && !v.drawing && (len(v.tables) == 0 || !v.tables[0].ranOn) {
				s.skip()
				s.add([]Cell{s.cellOf(l.phrases, 1)}, 0)
			}
			headed[l.text()] = true
		}
		for i, p := range v.panels {
			if (i == 0 || v.drawing || !p.adjoins(v.panels[i-1])) && (p.table == nil || !p.table.ranOn) {
				s.skip()
			}
			if p.table != nil {
				s.writeTable(p.table)
			} else {
				s.writeLoose(v, p.lines)
			}
		}
	}
	return s.rows
}

// writeLoose keeps rows of bracing that belong to no table clear of the last one's columns. The reader would take them
// for more of its rows, and their figures for whatever its headings happen to say.
func (s *sheet) writeLoose(v *view, lines []*line) {
	columnOf, offset := columnsOf(v, lines), 0
	if slices.ContainsFunc(lines, isPlacedBrace) {
		offset = s.width
	}
	s.writeLines(lines, func(p *phrase) int { return offset + columnOf(p) })
}

// adjoins reports whether a table follows another with no room for a blank row, and no rule, between them.
func (p *panel) adjoins(above *panel) bool {
	t := above.table
	return t != nil && !t.boxed && p.Top > above.Bottom && p.Top-above.Bottom+t.size < blankGap*t.pitch
}

// skip leaves a blank row.
func (s *sheet) skip() {
	if n := len(s.rows); n > 0 {
		s.last = s.rows[n-1].Number + 1
	}
}

// blankGap is how many times the usual distance between lines makes room for a blank row.
const blankGap = 1.7

func (s *sheet) writeTable(t *table) {
	columnOf := func(p *phrase) int { return p.column.number }
	s.width = len(t.columns)
	if !t.ranOn {
		s.writeLines(t.lead, columnOf)
		if n := len(t.lead); n > 0 && !t.headless && t.Top-t.lead[n-1].Bottom > max(t.pitch, 1.2*t.size) {
			s.skip()
		}
	}
	if !t.headless {
		var cells []Cell
		for _, c := range t.headed() {
			cells = append(cells, s.cellOf(c.phrases, c.number))
		}
		s.header = s.last + 1
		s.add(cells, s.header)
	}
	for i, r := range t.rows {
		if i > 0 && t.isBlankBetween(t.rows[i-1], r) {
			s.skip()
		}
		if !r.regular {
			s.add(s.spread(r.cells, columnOf), s.header)
			continue
		}
		var cells []Cell
		for _, c := range r.cells {
			cell := s.cellOf(c.phrases, c.column.number)
			cell.Covered = c.covered
			cells = append(cells, cell)
		}
		slices.SortFunc(cells, func(a, b Cell) int { return a.Col - b.Col })
		s.add(cells, s.header)
	}
}

func (t *table) isBlankBetween(upper, lower *row) bool {
	bottom, top := upper.Bottom, lower.Top
	for _, c := range upper.cells {
		if !c.covered && c.Top < upper.Bottom {
			bottom = max(bottom, c.Bottom)
		}
	}
	for _, c := range lower.cells {
		if !c.covered {
			top = min(top, c.Top)
		}
	}
	// A ruled table with tall rows has no blank between them, and one that has ended has.
	if t.boxed && upper.anchor && lower.anchor {
		return false
	}
	return top-bottom+t.size > blankGap*t.pitch
}

func (s *sheet) writeLines(lines []*line, columnOf func(*phrase) int) {
	if len(lines) == 0 {
		return
	}
	pitch := pitchOf(lines, lines[0].size)
	for i, l := range lines {
		if i > 0 && l.y-lines[i-1].y > blankGap*pitch {
			s.skip()
		}
		cells := make([]*cell, len(l.phrases))
		for i, p := range l.phrases {
			cells[i] = &cell{stack: stack{p.Box, []*phrase{p}}}
		}
		s.add(s.spread(cells, columnOf), 0)
	}
}

// spread gives each cell of a line that is not data a column of its own, as near as may be to where it is printed.
func (s *sheet) spread(cells []*cell, columnOf func(*phrase) int) (spread []Cell) {
	slices.SortStableFunc(cells, func(a, b *cell) int { return cmp.Compare(a.Left, b.Left) })
	col := 0
	for i, c := range cells {
		p, next := c.phrases[0], col+1
		col = max(next, columnOf(p))
		// The reader questions a value that does not fit its label only if the two are side by side.
		label := cells[0].phrases[0]
		if i == 1 && len(cells) == 2 && label.Known && !p.means() && !s.words.Fits(label.whole, p.whole) {
			col = next
		}
		spread = append(spread, s.cellOf(c.phrases, col))
	}
	return spread
}

func (s *sheet) cellOf(phrases []*phrase, col int) Cell {
	cell := Cell{Col: col, Place: Place{Page: phrases[0].place.Page}}
	for _, p := range phrases {
		cell.Text, cell.Struck = unwrap(cell.Text, p.text), unwrap(cell.Struck, p.struck)
		cell.Place.Box = cell.Place.Box.Union(p.place.Box)
		s.written[p] = [2]int{s.last + 1, col}
	}
	return cell
}

func (s *sheet) add(cells []Cell, header int) {
	s.last++
	s.rows = append(s.rows, Row{Number: s.last, Cells: cells, Header: header})
}

// columnsOf finds the columns of lines that have no header to go by. The fullest line sets them out first.
func columnsOf(v *view, lines []*line) func(*phrase) int {
	var columns []*pdf.Box
	placed := map[*phrase]*pdf.Box{}
	fullestFirst := func(a, b *line) int { return len(b.phrases) - len(a.phrases) }
	for _, l := range slices.SortedStableFunc(slices.Values(lines), fullestFirst) {
		next := 0 // the first column that this line has not used or passed
		for i, p := range l.phrases {
			at := next
			for at < len(columns) && columns[at].Right <= p.Left {
				at++
			}
			wanted := at < len(columns) && i+1 < len(l.phrases) && l.phrases[i+1].Left < columns[at].Right
			switch {
			case at < len(columns) && columns[at].Left < p.Right:
			// A figure is set to the right of the text in its column.
			case at > next && p.figure && !v.down.any(columns[at-1].X(), p.X(), p.Y()):
				at--
			case at < len(columns) && !wanted && i > 0 && !v.down.any(p.X(), columns[at].X(), p.Y()):
			default:
				columns = slices.Insert(columns, at, new(p.Box))
			}
			placed[p], next = columns[at], at+1
		}
	}
	return func(p *phrase) int { return slices.Index(columns, placed[p]) + 1 }
}
