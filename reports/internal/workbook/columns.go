package workbook

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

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
	set *columnSet
}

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
			if bySheet[row.at.Sheet] == nil {
				bySheet[row.at.Sheet] = &addedColumns{tables: c.tables[row.at.Sheet], sets: map[setKey]*columnSet{}}
			}
			bySheet[row.at.Sheet].add(row)
		}
	}
	for _, table := range c.file.Tables {
		added := bySheet[table.Sheet]
		if delete(bySheet, table.Sheet); added == nil || len(added.rows) == 0 || c.book.Patch(table.Sheet) == nil {
			continue
		}
		slices.SortStableFunc(added.rows, func(a, b placedRow) int { return a.at.Row - b.at.Row })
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

func (a *addedColumns) add(row *annotatedRow) {
	table, onLeft := a.tableOf(row.at)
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
	a.rows = append(a.rows, placedRow{row, set})
	i := 0
	for text := range strings.SplitSeq(row.texts, separator) {
		if cell, column := look.Figure(text), set.columns[i]; cell.IsNumber {
			column.largest = max(column.largest, math.Abs(cell.Number))
		} else {
			column.letters = max(column.letters, len(text))
		}
		i++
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
			at, a.columns = len(a.columns), append(a.columns, &addedColumn{heading: heading, headingLines: headingLines})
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
	var unplaced []*addedColumn
	for _, column := range a.columns {
		if column.col = earlier[column.heading]; column.col == 0 {
			unplaced = append(unplaced, column)
		}
		a.right = max(a.right, column.col)
	}
	if len(unplaced) == 0 {
		return true
	}
	first := patch.Room(a.right, len(unplaced), func(fromRow, toRow int) bool {
		at, _ := slices.BinarySearchFunc(a.rows, fromRow, func(r placedRow, row int) int { return r.at.Row - row })
		heads := func(set *columnSet) bool { return set.headingRow >= fromRow && set.headingRow <= toRow }
		return at < len(a.rows) && a.rows[at].at.Row <= toRow || slices.ContainsFunc(a.ordered, heads)
	})
	for i := 0; first > 0 && i < len(unplaced); i++ {
		unplaced[i].col = first + i
	}
	return first > 0
}

const headingLines = 4

func (a *addedColumns) write(patch *xlsx.Patch) {
	sets, rows := slices.Clone(a.ordered), a.rows
	slices.SortStableFunc(sets, func(a, b *columnSet) int { return a.headingRow - b.headingRow })
	patch.Rewrite(func(row *xlsx.Row) {
		for ; len(sets) > 0 && sets[0].headingRow <= row.Number; sets = sets[1:] {
			sets[0].head(row)
		}
		for ; len(rows) > 0 && rows[0].at.Row <= row.Number; rows = rows[1:] {
			rows[0].write(row)
		}
	})
	// Wordy columns at the end would shrink the printed schedule until it could not be read.
	const mostPrinted, widestText = 20, 56
	printed := a.right
	for _, column := range a.columns {
		if column.col == 0 {
			continue
		}
		heading := column.heading + addedMark
		letters := max(longestWord(heading), len(heading)/column.headingLines+1, min(column.letters, widestText))
		patch.Widen(column.col, float64(letters))
		if column.letters <= mostPrinted || strings.HasPrefix(column.heading, statusHeading) {
			printed = max(printed, column.col)
		}
	}
	patch.PrintUpTo(printed)
}

func (s *columnSet) head(row *xlsx.Row) {
	for _, column := range s.columns {
		cell := xlsx.Cell{Text: column.heading + addedMark, Style: look.Heading}
		if column.letters <= len(unknownFigure) {
			cell.Style.Align = "center"
		}
		if row.Number == s.headingRow && column.col > 0 && row.Put(column.col, cell) {
			column.under, column.headingLines = row.Number, min(column.headingLines, row.Heighten(headingLines))
		}
	}
}

const unknownFigure = "–"

func (r placedRow) write(row *xlsx.Row) {
	i := 0
	for text := range strings.SplitSeq(r.texts, separator) {
		column, cell := r.set.columns[i], look.Figure(cmp.Or(text, unknownFigure))
		switch i++; {
		case i == 1:
			cell = look.Status(r.status, text)
		case cell.IsNumber && r.narrow:
			cell.Style.Align = "right"
		case cell.IsNumber || text == "":
			cell.Style.Align, cell.Style.Format = "right", decimalsFor(column.largest)
		default:
			cell.Style.Align = "left"
		}
		if row.Number == r.at.Row && column.under == r.set.headingRow {
			row.Put(column.col, cell)
		}
	}
}

// decimalsFor gives the format that shows about three digits of a figure. The cell keeps them all.
func decimalsFor(largest float64) int {
	switch {
	case largest >= 100:
		return xlsx.NoDecimals
	case largest >= 10:
		return xlsx.OneDecimal
	case largest >= 0.1:
		return xlsx.TwoDecimals
	}
	return 0
}
