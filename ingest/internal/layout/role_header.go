package layout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
)

func columnsOf(v *vocabulary.Vocabulary, cells []grid.Cell) []*Column {
	columns := make([]*Column, 0, len(cells))
	store := make([]Column, len(cells))
	for i, cell := range cells {
		store[i] = Column{Meaning: v.Lookup(cell.Text), Col: cell.Col, Heading: cell.Text}
		columns = append(columns, &store[i])
	}
	return columns
}

func countKnown(columns []*Column) int {
	known := 0
	for _, c := range columns {
		if c.Known() {
			known++
		}
	}
	return known
}

// isHeader tells a row of headings from a row of labels and values, or of data.
func isHeader(columns []*Column) bool {
	known, numbers, adjacent, answered, structural := countKnown(columns), 0, 0, 0, false
	if known < 2 {
		return false
	}
	for i, c := range columns {
		if number.Is(c.Heading) {
			numbers++
		}
		if !c.Known() {
			continue
		}
		structural = structural || c.Key != nil || c.Field != nil && c.Field.Makes != nil
		if i+1 == len(columns) {
			continue
		}
		next := columns[i+1]
		freeText := c.Field == nil && c.Key != nil && len(c.Key.Choices) == 0 ||
			c.Field != nil && c.Field.Type == vocabulary.Text
		switch {
		case c.Accepts(next.Heading) && (!freeText || !next.Known()):
			answered++
		case next.Known() && next.Col == c.Col+1:
			adjacent++
		}
	}
	if numbers > 0 {
		return adjacent >= 2 && answered <= 1 || structural && known-answered >= 3 && known > 2*answered
	}
	return adjacent > 0 && adjacent >= answered || structural && answered < known
}

// joinHeader reads two rows as one header: a heading over its unit, a heading split in two, or a
// group heading over several columns. It returns nil if the lower row stands better alone.
func joinHeader(v *vocabulary.Vocabulary, upper, lower []grid.Cell) []*Column {
	// A form may print a sum or two beside its headings, but a number beneath one makes the row data.
	numbers := 0
	for _, cell := range lower {
		if !number.Is(cell.Text) {
			continue
		}
		at := slices.IndexFunc(upper, func(top grid.Cell) bool { return top.Col == cell.Col })
		if numbers++; numbers > 2 || at >= 0 && v.Lookup(upper[at].Text).Known() {
			return nil
		}
	}
	tops, bottoms := map[int]string{}, map[int]string{}
	var cols []int
	for _, cell := range upper {
		tops[cell.Col], cols = cell.Text, append(cols, cell.Col)
	}
	for _, cell := range lower {
		if !cell.Covered {
			bottoms[cell.Col], cols = cell.Text, append(cols, cell.Col)
		}
	}
	slices.Sort(cols)
	var columns []*Column
	group, caption, joined, lost := "", "", 0, 0
	for _, col := range slices.Compact(cols) {
		top, bottom := tops[col], bottoms[col]
		if top != "" {
			group = top
		}
		// One "Demand" may be printed under both "Wind" and "Earthquake".
		if bottom != "" {
			caption = bottom
		} else if !v.Lookup(top).Known() && v.IsSumCaption(caption) && v.Lookup(top+" "+caption).Known() {
			bottom = caption
		}
		c, together := joinHeading(v, group, top, bottom)
		c.Col = col
		if together {
			joined++
		} else if !c.Known() && v.Lookup(top).Known() {
			lost++
		}
		columns = append(columns, c)
	}
	gained := countKnown(columns) > max(countKnown(columnsOf(v, upper)), countKnown(columnsOf(v, lower)))
	if joined == 0 && (!gained || numbers > 0) || lost > joined || !isHeader(columns) {
		return nil
	}
	// "Wind" over "Demand" captions one pair of numbers.
	// As a table, it would take in the "Resistance" beneath them too.
	if countKnown(columnsOf(v, upper)) == 0 && !slices.ContainsFunc(columns, func(c *Column) bool {
		return c.Known() && !v.IsSumCaption(c.Heading)
	}) {
		return nil
	}
	return columns
}

func joinHeading(v *vocabulary.Vocabulary, group, top, bottom string) (c *Column, together bool) {
	if bottom == "" {
		return &Column{Meaning: v.Lookup(top), Heading: top}, false
	}
	unit := strings.Trim(bottom, "()[] ")
	attempts := []string{group + " " + bottom, bottom + " " + group}
	if number.Unit(unit) != "" {
		attempts = []string{group + " (" + unit + ")"}
	}
	for _, heading := range attempts {
		if m := v.Lookup(heading); group != "" && m.Known() {
			return &Column{Meaning: m, Heading: heading}, true
		}
	}
	if m := v.Lookup(bottom); m.Known() {
		return &Column{Meaning: m, Heading: bottom}, false
	}
	return &Column{Heading: strings.TrimSpace(top + " " + bottom)}, false
}

// headsOneColumn recognises a header in which we know only one heading, by the value beneath it.
func (s *judge) headsOneColumn(columns []*Column, row int, next *grid.Row) bool {
	if next == nil || next.Number != row+1 || !s.open && !s.afterBlank || countKnown(columns) != 1 {
		return false
	}
	c := columns[slices.IndexFunc(columns, (*Column).Known)]
	if c.Field == nil || c.Key != nil || c.Field.Type == vocabulary.Text || c.Field.Makes != nil {
		return false
	}
	answers := func(other *Column) bool { return c.Accepts(other.Heading) || number.Is(other.Heading) }
	return !slices.ContainsFunc(columns, answers) && slices.ContainsFunc(next.Cells, func(cell grid.Cell) bool {
		return cell.Col == c.Col && c.Accepts(cell.Text) && !s.Words.Knows(cell.Text) && !s.Words.IsTitle(cell.Text)
	}) && !slices.ContainsFunc(next.Cells, func(cell grid.Cell) bool { return s.Words.IsProduct(cell.Text) })
}

// endsLoneColumn reports whether a row has nothing for the only column that is known in its table.
func (s *judge) endsLoneColumn(row grid.Row) bool {
	return s.table != nil && s.table.Lone &&
		(s.afterBlank || !slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
			c := s.table.at(cell.Col)
			return c != nil && c.Known() && c.Accepts(cell.Text)
		}))
}
