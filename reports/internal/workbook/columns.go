package workbook

import (
	"math"
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const (
	addedMark     = " (" + ingest.Marker + ")"
	statusHeading = "Status"
)

// An addedColumn goes on the right of one sheet's tables.
type addedColumn struct {
	heading string
	// col is 0 if the sheet has no room.
	col int
	// letters is the length of the longest text, and largest the size of the largest figure.
	letters int
	largest float64
	// headingLines is the fewest lines that any of its headings has room for.
	headingLines int
	// under is the row of the last heading that was written. A figure never stands without one.
	under int
}

// A columnSet is the columns of one kind of row of one table: a status, then the pack's.
type columnSet struct {
	headingRow int
	columns    []*addedColumn
}

type placedRow struct {
	*annotatedRow
	plan *Annotation
	set  *columnSet
}

func (r placedRow) number() int { return int(r.row) }

// addedColumns is all that goes on the right of one sheet.
type addedColumns struct {
	tables  []ingest.Table
	columns []*addedColumn
	sets    map[setKey]*columnSet
	// ordered holds the sets in the order in which they were met.
	ordered []*columnSet
	rows    []placedRow
	// right is the last column of the tables that have rows.
	right int
	// texts are those of the plan that was last unpacked, whose rows mostly stand together.
	unpacked *Annotation
	texts    []string
}

func (a *addedColumns) textsOf(row placedRow) []string {
	if a.unpacked != row.plan {
		a.unpacked, a.texts = row.plan, row.plan.rowTexts.unpack()
	}
	return a.texts[row.firstText:][:len(row.set.columns)]
}

type setKey struct {
	table int
	first *rules.Column
}

func (c *annotatedCopy) addColumns() {
	bySheet := map[string]*addedColumns{}
	for _, plan := range c.plans {
		for i := range plan.rows {
			row := &plan.rows[i]
			if bySheet[row.sheet] == nil {
				bySheet[row.sheet] = &addedColumns{tables: c.tables[row.sheet], sets: map[setKey]*columnSet{}}
			}
			bySheet[row.sheet].add(plan, row)
		}
	}
	for _, table := range c.file.Tables {
		added := bySheet[table.Sheet]
		if delete(bySheet, table.Sheet); added == nil || len(added.rows) == 0 || c.book.Patch(table.Sheet) == nil {
			continue
		}
		slices.SortStableFunc(added.rows, func(a, b placedRow) int { return a.number() - b.number() })
		patch := c.book.Patch(table.Sheet)
		if !added.place(patch, c.earlierColumns[table.Sheet]) {
			c.remarks = append(c.remarks, "The sheet "+table.Sheet+" has no empty columns to add figures in.")
		}
		added.write(patch)
	}
}

// tableOf gives the place of the table that a cell stands under, or -1, and how many others stand on its left.
func (a *addedColumns) tableOf(cell ingest.Cell) (at, onLeft int) {
	end, _ := slices.BinarySearchFunc(a.tables, cell.Row, func(t ingest.Table, row int) int { return t.Row - row })
	if end == 0 {
		return -1, 0
	}
	first := end - 1
	for first > 0 && a.tables[first-1].Row == a.tables[end-1].Row {
		first--
	}
	for at = end - 1; at > first; at-- {
		if headings := a.tables[at].Headings; len(headings) > 0 && headings[0].Cell.Col <= cell.Col {
			break
		}
	}
	return at, at - first
}

func (a *addedColumns) add(plan *Annotation, row *annotatedRow) {
	table, onLeft := a.tableOf(ingest.Cell{Row: int(row.row), Col: int(row.col)})
	if table < 0 {
		return
	}
	key := setKey{table: table}
	if len(row.columns) > 0 {
		key.first = row.columns[0]
	}
	set := a.sets[key]
	if set == nil {
		set = a.newSet(a.tables[table], onLeft, row.columns)
		a.sets[key], a.ordered = set, append(a.ordered, set)
	}
	placed := placedRow{row, plan, set}
	a.rows = append(a.rows, placed)
	for i, text := range a.textsOf(placed) {
		if cell, column := look.Figure(text), set.columns[i]; cell.IsNumber {
			column.largest = max(column.largest, math.Abs(cell.Number))
		} else {
			column.letters = max(column.letters, len(text))
		}
	}
}

func (a *addedColumns) newSet(table ingest.Table, onLeft int, columns []*rules.Column) *columnSet {
	set, headings := &columnSet{headingRow: table.Row}, []string{statusHeading}
	for _, column := range columns {
		headings = append(headings, column.Heading())
	}
	for _, heading := range headings {
		if onLeft > 0 {
			heading += ", table " + strconv.Itoa(onLeft+1)
		}
		at := slices.IndexFunc(a.columns, func(c *addedColumn) bool { return c.heading == heading })
		if at < 0 {
			at = len(a.columns)
			a.columns = append(a.columns, &addedColumn{heading: heading, headingLines: headingLines})
		}
		set.columns = append(set.columns, a.columns[at])
	}
	for _, heading := range table.Headings {
		a.right = max(a.right, heading.Cell.Col)
	}
	return set
}

// place puts each column where an earlier run had it, since the user's formulas may refer to it there,
// and the rest in the first empty columns. It reports whether there was room.
func (a *addedColumns) place(patch *xlsx.Patch, earlier map[string]int) bool {
	var unplaced, longText []*addedColumn
	for _, column := range a.columns {
		switch column.col = earlier[column.heading]; {
		case column.col > 0:
			a.right = max(a.right, column.col)
		case column.longText():
			longText = append(longText, column)
		default:
			unplaced = append(unplaced, column)
		}
	}
	if unplaced = append(unplaced, longText...); len(unplaced) == 0 {
		return true
	}
	first := patch.Room(a.right, len(unplaced), func(fromRow, toRow int) bool {
		at, _ := slices.BinarySearchFunc(a.rows, fromRow, func(r placedRow, row int) int { return r.number() - row })
		heads := func(set *columnSet) bool { return set.headingRow >= fromRow && set.headingRow <= toRow }
		return at < len(a.rows) && a.rows[at].number() <= toRow || slices.ContainsFunc(a.ordered, heads)
	})
	for i := 0; first > 0 && i < len(unplaced); i++ {
		unplaced[i].col = first + i
	}
	return first > 0
}
