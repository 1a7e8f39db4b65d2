package ingest

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// A column is a heading and what it means. A label is a column of one cell.
type column struct {
	meaning
	sheet   string
	col     int
	heading string
	// source is set for a column of a supplementary file.
	source string
	// names is the level whose subjects the column's values tell apart, though it is not their key.
	names *level
	// standsIn is set where the heading has its meaning only for want of a better one.
	standsIn bool
}

// A table is the rows under one header.
type table struct {
	sheet   string
	row     int
	columns []*column
	// byCol is indexed by column number.
	byCol []*column
	// holds marks, by index, the levels that have a key column or a field that makes them.
	holds []bool
	// makes marks the levels that have such a field; keyed, those that have a key column.
	makes []bool
	keyed []bool
	rows  int
}

func (t *table) at(col int) *column {
	if t == nil || col >= len(t.byCol) {
		return nil
	}
	return t.byCol[col]
}

func (t *table) has(f *field) bool {
	return slices.ContainsFunc(t.columns, func(c *column) bool { return c.field == f })
}

// twin finds the second of two like columns, in a table that has two for a key and two for what makes its subjects.
func (t *table) twin() *column {
	var key, maker *column
	for i, c := range t.columns {
		if !c.isKey() && (c.field == nil || c.field.makes == nil) {
			continue
		}
		at := slices.IndexFunc(t.columns[i+1:], func(other *column) bool { return strings.EqualFold(other.heading, c.heading) })
		if at >= 0 && c.isKey() {
			key = t.columns[i+1+at]
		} else if at >= 0 {
			maker = t.columns[i+1+at]
		}
	}
	if maker == nil {
		return nil
	}
	return key
}

func (t *table) sameHeadings(other *table) bool {
	return slices.EqualFunc(t.columns, other.columns, func(a, b *column) bool { return a.col == b.col && a.heading == b.heading })
}

func (v *vocabulary) columnsOf(cells []grid.Cell) []*column {
	columns := make([]*column, 0, len(cells))
	store := make([]column, len(cells))
	for i, cell := range cells {
		store[i] = column{meaning: v.lookup(cell.Text), col: cell.Col, heading: cell.Text}
		columns = append(columns, &store[i])
	}
	return columns
}

func countKnown(columns []*column) int {
	known := 0
	for _, c := range columns {
		if c.known() {
			known++
		}
	}
	return known
}

// isHeader tells a row of headings from a row of labels and values, or of data.
func isHeader(columns []*column) bool {
	known, numbers, adjacent, answered, structural := countKnown(columns), 0, 0, 0, false
	if known < 2 {
		return false
	}
	for i, c := range columns {
		if number.Is(c.heading) {
			numbers++
		}
		if !c.known() {
			continue
		}
		structural = structural || c.key != nil || c.field != nil && c.field.makes != nil
		if i+1 == len(columns) {
			continue
		}
		next := columns[i+1]
		freeText := c.field == nil && c.key != nil && len(c.key.Choices) == 0 || c.field != nil && c.field.Type == Text
		switch {
		case c.accepts(next.heading) && (!freeText || !next.known()):
			answered++
		case next.known() && next.col == c.col+1:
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
func (v *vocabulary) joinHeader(upper, lower []grid.Cell) []*column {
	// A form may print a sum or two beside its headings, but a number beneath one makes the row data.
	numbers := 0
	for _, cell := range lower {
		if !number.Is(cell.Text) {
			continue
		}
		at := slices.IndexFunc(upper, func(top grid.Cell) bool { return top.Col == cell.Col })
		if numbers++; numbers > 2 || at >= 0 && v.lookup(upper[at].Text).known() {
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
	var columns []*column
	group, caption, joined, lost := "", "", 0, 0
	for _, col := range slices.Compact(cols) {
		top, bottom := tops[col], bottoms[col]
		if top != "" {
			group = top
		}
		// One "Demand" may be printed under both "Wind" and "Earthquake".
		if bottom != "" {
			caption = bottom
		} else if !v.lookup(top).known() && v.isSumCaption(caption) && v.lookup(top+" "+caption).known() {
			bottom = caption
		}
		c, together := v.joinHeading(group, top, bottom)
		c.col = col
		if together {
			joined++
		} else if !c.known() && v.lookup(top).known() {
			lost++
		}
		columns = append(columns, c)
	}
	gained := countKnown(columns) > max(countKnown(v.columnsOf(upper)), countKnown(v.columnsOf(lower)))
	if joined == 0 && (!gained || numbers > 0) || lost > joined || !isHeader(columns) {
		return nil
	}
	// "Wind" over "Demand" captions one pair of numbers. As a table, it would take in the "Resistance" beneath them too.
	if countKnown(v.columnsOf(upper)) == 0 && !slices.ContainsFunc(columns, func(c *column) bool { return c.known() && !v.isSumCaption(c.heading) }) {
		return nil
	}
	return columns
}

func (v *vocabulary) joinHeading(group, top, bottom string) (c *column, together bool) {
	if bottom == "" {
		return &column{meaning: v.lookup(top), heading: top}, false
	}
	unit := strings.Trim(bottom, "()[] ")
	attempts := []string{group + " " + bottom, bottom + " " + group}
	if number.Unit(unit) != "" {
		attempts = []string{group + " (" + unit + ")"}
	}
	for _, heading := range attempts {
		if m := v.lookup(heading); group != "" && m.known() {
			return &column{meaning: m, heading: heading}, true
		}
	}
	if m := v.lookup(bottom); m.known() {
		return &column{meaning: m, heading: bottom}, false
	}
	return &column{heading: strings.TrimSpace(top + " " + bottom)}, false
}

func (v *vocabulary) newTable(sheet string, row int, columns []*column) *table {
	t := &table{sheet: sheet, row: row, columns: columns, byCol: make([]*column, columns[len(columns)-1].col+1), holds: make([]bool, len(v.levels)), keyed: make([]bool, len(v.levels))}
	v.resolveRepeated(columns)
	for _, c := range columns {
		c.sheet, t.byCol[c.col] = sheet, c
		if c.field != nil && c.key == nil && c.field.makes != nil {
			t.holds[c.field.makes.index] = true
		}
	}
	t.makes = slices.Clone(t.holds)
	for _, c := range columns {
		if c.key != nil && c.field != nil {
			if t.holds[c.key.index] {
				c.field = nil
			} else {
				c.key = nil
			}
		}
	}
	// Of two key columns for one level ("Mark" and "Element ID"), the level's own name wins, then the first.
	for _, exact := range []bool{true, false} {
		for _, c := range columns {
			if c.key == nil || exact != (fold(c.heading) == fold(c.key.Name)) {
				continue
			}
			if t.keyed[c.key.index] {
				c.key = nil
				continue
			}
			t.holds[c.key.index], t.keyed[c.key.index] = true, true
		}
	}
	if v.products != nil && t.has(v.products) {
		v.resolveSpare(t)
	}
	return t
}

// resolveSpare gives a schedule's remaining columns the meanings that they have only in a schedule.
func (v *vocabulary) resolveSpare(t *table) {
	named := false
	for _, c := range t.columns {
		if c.mapped || c.key != nil {
			continue
		}
		if l, _ := findFolded(v.namingColumns, c.heading); l != nil && !named && (c.field == nil || !t.keyed[l.index]) {
			c.names, named = l, true
		}
		name, unit := splitUnit(c.heading)
		m, found := findFolded(v.standIns, dropSymbol(name))
		switch {
		case !found:
		case m.key != nil && !t.keyed[m.key.index]:
			c.meaning, t.holds[m.key.index], t.keyed[m.key.index] = m, true, true
		case m.field != nil && !slices.ContainsFunc(t.columns, func(other *column) bool { return other.field.shares(m.field) }):
			c.field, c.unit, c.standsIn = m.field, unit, true
		}
	}
}

// shares reports whether a column of f would give what other does: it is the same field, or another number that only its own row can give and that makes the same subject.
func (f *field) shares(other *field) bool {
	return f == other || f != nil && f.Own && other.Own && f.makes != nil && f.makes == other.makes
}

// resolveRepeated tells apart headings that are printed twice, by the column before them or by their order.
func (v *vocabulary) resolveRepeated(columns []*column) {
	for i, rule := range v.layout.Repeated {
		var same []*column
		var anchors []int
		var order []int
		anchor := -1
		for _, c := range columns {
			if c.repeated == i+1 {
				same, anchors, anchor = append(same, c), append(anchors, anchor), -1
			} else if c.field != nil && slices.Contains(rule.After, c.field.ID) {
				anchor = slices.Index(rule.After, c.field.ID)
				order = append(order, anchor)
			}
		}
		for n, c := range same {
			c.repeated = 0
			switch {
			case !slices.Contains(anchors, -1):
				c.field = v.fields[rule.Fields[anchors[n]]]
			case len(same) == len(order):
				c.field = v.fields[rule.Fields[order[n]]]
			case len(same) == len(rule.Fields):
				c.field = v.fields[rule.Fields[n]]
			}
		}
	}
}
