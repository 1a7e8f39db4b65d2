package workbook

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

const headingLines = 4

func (a *addedColumns) write(patch *xlsx.Patch) {
	sets, rows := slices.Clone(a.ordered), a.rows
	slices.SortStableFunc(sets, func(a, b *columnSet) int { return a.headingRow - b.headingRow })
	patch.Rewrite(func(row *xlsx.Row) {
		for ; len(sets) > 0 && sets[0].headingRow <= row.Number; sets = sets[1:] {
			sets[0].head(row)
		}
		for ; len(rows) > 0 && rows[0].number() <= row.Number; rows = rows[1:] {
			rows[0].write(row, a.textsOf(rows[0]))
		}
	})
	const widestText = 56
	printed := a.right
	for _, column := range a.columns {
		if column.col == 0 {
			continue
		}
		heading := column.heading + addedMark
		letters := max(longestWord(heading), len(heading)/column.headingLines+1, min(column.letters, widestText))
		patch.Widen(column.col, float64(letters))
		if !column.longText() {
			printed = max(printed, column.col)
		}
	}
	patch.PrintUpTo(printed)
}

// longText reports whether a column holds phrases. Such columns go last, and are not printed: they would shrink the
// schedule until it could not be read.
func (c *addedColumn) longText() bool {
	const mostLetters = 20
	return c.letters > mostLetters && !strings.HasPrefix(c.heading, statusHeading)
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

func (r placedRow) write(row *xlsx.Row, texts []string) {
	for i, text := range texts {
		column, cell := r.set.columns[i], look.Figure(cmp.Or(text, unknownFigure))
		switch {
		case i == 0:
			cell = look.Status(r.status, text)
		case cell.IsNumber && r.narrow:
			cell.Style.Align = "right"
		case cell.IsNumber || text == "":
			cell.Style.Align, cell.Style.Format = "right", decimalsFor(column.largest)
		default:
			cell.Style.Align = "left"
		}
		if row.Number == r.number() && column.under == r.set.headingRow {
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
