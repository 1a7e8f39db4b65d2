package layout

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A Column is a heading and what it means. A label is a column of one cell.
type Column struct {
	vocabulary.Meaning
	Sheet   string
	Col     int
	Heading string
	// Source is set for a column of a supplementary file.
	Source string
	// Names is the level whose subjects the column's values tell apart, though it is not their key.
	Names *vocabulary.Level
	// StandsIn is set where the heading has its meaning only for want of a better one.
	StandsIn           bool
	turned, lineTotals bool
	mayMislead, loose  bool
	// Samples holds the first few values of a column that means nothing, or whose field is seldom given.
	Samples []string
	// Feeds is set for a column of statuses that gives a field its values.
	Feeds bool
	// Remarks classes a column that holds no field.
	Remarks vocabulary.Remarks
}

// MayMislead reports whether a known heading could well mean something else: it is that of a field which few plans
// give, or only another name for a fact about the site or a block, the lack of which is always reported.
func (c *Column) MayMislead() bool {
	f := c.Field
	if f == nil || c.Mapped || f.Makes != nil || f.Type == vocabulary.Text {
		return false
	}
	return f.Seldom || c.loose || len(f.Homes[0].Chain) <= 1 &&
		!strings.Contains(wording.Fold(c.Heading), wording.Fold(f.Label))
}

func (c *Column) isKey() bool { return c != nil && c.Key != nil }

func (c *Column) isSlotKey() bool { return c.isKey() && c.Key.Slot && len(c.Key.Choices) == 0 }

// A Table is the rows under one header.
type Table struct {
	Sheet   string
	Row     int
	Columns []*Column
	// byCol is indexed by column number.
	byCol []*Column
	// holds marks, by index, the levels that have a key column or a field that makes them.
	holds []bool
	// Makes marks the levels that have such a field; keyed, those that have a key column.
	Makes []bool
	Keyed []bool
	Rows  int
	// Turned is set for a table whose headings run down a column.
	Turned bool
	// Lone is set where only one heading is known.
	Lone bool
	// Foreign is set where the sheet's name or a caption says that the table is of something other than bracing.
	Foreign bool
}

// CellAt gives the place in the file of one of the table's cells.
func (t *Table) CellAt(row, col int) located.Cell { return cellAt(t.Sheet, t.Turned, row, col) }

// Holds reports whether the table has a key column for a level, or a field that makes its subjects.
func (t *Table) Holds(l *vocabulary.Level) bool { return l != nil && t.holds[l.Index] }

func (t *Table) at(col int) *Column {
	if t == nil || col >= len(t.byCol) {
		return nil
	}
	return t.byCol[col]
}

// Has reports whether the table has a column for a field.
func (t *Table) Has(f *vocabulary.Field) bool {
	return t != nil && slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Field == f })
}

// twin finds the second of two like columns, in a table that has two for a key and two for what makes its subjects.
func (t *Table) twin() *Column {
	var key, maker *Column
	for i, c := range t.Columns {
		if !c.isKey() && (c.Field == nil || c.Field.Makes == nil) {
			continue
		}
		at := slices.IndexFunc(t.Columns[i+1:], func(other *Column) bool {
			return strings.EqualFold(other.Heading, c.Heading)
		})
		if at >= 0 && c.isKey() {
			key = t.Columns[i+1+at]
		} else if at >= 0 {
			maker = t.Columns[i+1+at]
		}
	}
	if maker == nil {
		return nil
	}
	return key
}

func (t *Table) sameHeadings(other *Table) bool {
	return slices.EqualFunc(t.Columns, other.Columns, func(a, b *Column) bool {
		return a.Col == b.Col && a.Heading == b.Heading
	})
}

func newTable(v *vocabulary.Vocabulary, sheet string, row int, columns []*Column) *Table {
	t := &Table{Sheet: sheet, Row: row, Columns: columns, byCol: make([]*Column, columns[len(columns)-1].Col+1),
		holds: make([]bool, len(v.Levels)), Keyed: make([]bool, len(v.Levels))}
	t.Lone = countKnown(columns) == 1
	resolveRepeated(v, columns)
	for _, c := range columns {
		better := func(other *Column) bool { return other.Field == c.Field && !v.IsLoose(other.Heading) }
		if c.loose = c.Field != nil && !c.Mapped && v.IsLoose(c.Heading); c.loose &&
			slices.ContainsFunc(columns, better) {
			c.Field, c.loose = nil, false
		}
	}
	for _, c := range columns {
		c.Sheet, t.byCol[c.Col] = sheet, c
		if c.Field != nil && c.Key == nil && c.Field.Makes != nil {
			t.holds[c.Field.Makes.Index] = true
		}
	}
	t.Makes = slices.Clone(t.holds)
	for _, c := range columns {
		if c.Key != nil && c.Field != nil {
			if t.holds[c.Key.Index] {
				c.Field = nil
			} else {
				c.Key = nil
			}
		}
	}
	// In a schedule, "Step" or "Elevation" with none of its own fields only describes the elements.
	// A part of an element, such as an opening, is there whether or not its size is given.
	for _, c := range columns {
		if c.Key != nil && len(c.Key.MadeBy) > 0 && !c.Mapped && v.Element != nil && t.Makes[v.Element.Index] &&
			!t.Makes[c.Key.Index] && !c.Key.Within(v.Element) {
			c.Key = nil
		}
	}
	// Of two key columns for one level ("Mark" and "Element ID"), the level's own name wins, then the first.
	for _, exact := range []bool{true, false} {
		for _, c := range columns {
			if c.Key == nil || exact != (wording.Fold(c.Heading) == wording.Fold(c.Key.Name)) {
				continue
			}
			if t.Keyed[c.Key.Index] {
				c.Key = nil
				continue
			}
			t.holds[c.Key.Index], t.Keyed[c.Key.Index] = true, true
		}
	}
	if v.Products != nil && (t.Has(v.Products) || hasStandIns(v, t)) {
		resolveSpare(v, t)
	}
	for _, c := range columns {
		if c.mayMislead = c.MayMislead(); !c.Known() && !c.Mapped {
			c.Remarks = vocabulary.RemarksUnder(c.Heading)
		}
	}
	return t
}

// hasStandIns reports whether a table would be a schedule, with a type and a size, if its spare headings counted.
func hasStandIns(v *vocabulary.Vocabulary, t *Table) bool {
	typed, sized := false, false
	for _, c := range t.Columns {
		name, _ := vocabulary.SplitUnit(c.Heading)
		f := cmp.Or(v.StandIns[wording.Fold(name)].Field, c.Field)
		typed, sized = typed || f == v.Products, sized || f != nil && f.Own && f.Makes == v.Element
	}
	return typed && sized
}

// resolveSpare gives a schedule's remaining columns the meanings that they have only in a schedule.
func resolveSpare(v *vocabulary.Vocabulary, t *Table) {
	named := false
	for _, c := range t.Columns {
		if c.Mapped || c.Key != nil {
			continue
		}
		if l, _ := wording.FindFolded(v.NamingColumns, c.Heading); l != nil && !named &&
			(c.Field == nil || !t.Keyed[l.Index]) {
			c.Names, named = l, true
		}
		name, unit := vocabulary.SplitUnit(c.Heading)
		m, found := wording.FindFolded(v.StandIns, vocabulary.DropSymbol(name))
		switch {
		case !found:
		case m.Key != nil && !t.Keyed[m.Key.Index]:
			c.Meaning, t.holds[m.Key.Index], t.Keyed[m.Key.Index] = m, true, true
		case m.Field != nil && !slices.ContainsFunc(t.Columns, func(other *Column) bool {
			return other.Field.Shares(m.Field)
		}):
			c.Field, c.Unit, c.StandsIn = m.Field, unit, true
		}
	}
}

// resolveRepeated tells apart headings that are printed twice, by the column before them or by their order.
func resolveRepeated(v *vocabulary.Vocabulary, columns []*Column) {
	for i, rule := range v.Layout.Repeated {
		var same []*Column
		var anchors []int
		var order []int
		anchor := -1
		for _, c := range columns {
			if c.Repeated == i+1 {
				same, anchors, anchor = append(same, c), append(anchors, anchor), -1
			} else if c.Field != nil && slices.Contains(rule.After, c.Field.ID) {
				anchor = slices.Index(rule.After, c.Field.ID)
				order = append(order, anchor)
			}
		}
		for n, c := range same {
			c.Repeated = 0
			switch {
			case !slices.Contains(anchors, -1):
				c.Field = v.Fields[rule.Fields[anchors[n]]]
			case len(same) == len(order):
				c.Field = v.Fields[rule.Fields[order[n]]]
			case len(same) == len(rule.Fields):
				c.Field = v.Fields[rule.Fields[n]]
			}
		}
	}
}
