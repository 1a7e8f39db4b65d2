package layout

import (
	"iter"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/wording"
)

// Marker begins the first cell of every sheet, and in brackets ends the heading of every column,
// that a report adds to a workbook. Both are passed over when an annotated copy is read.
const Marker = "bracecheck"

// IsAddedSheet reports whether text, found in cell A1, shows its sheet to have been added by a report.
func IsAddedSheet(text string) bool { return strings.HasPrefix(text, Marker+": ") }

// A userRow is a row as it is to be read. It has no Cells if all of it is struck through.
type userRow struct {
	grid.Row
	// struck holds the cells that are wholly struck through, with their text.
	struck []grid.Cell
}

// whole gives the row as it was before anything was struck out.
func (row userRow) whole() grid.Row {
	row.Cells = slices.Concat(row.Cells, row.struck)
	slices.SortFunc(row.Cells, func(a, b grid.Cell) int { return a.Col - b.Col })
	return row.Row
}

// userRows tidies each row and leaves out what a report added. A row's cells last until the row after next.
func userRows(sheet grid.Sheet) iter.Seq2[userRow, error] {
	return func(yield func(userRow, error) bool) {
		added := map[int]bool{}
		var kept, previous []grid.Cell
		for row, err := range sheet.Rows {
			if err != nil {
				yield(userRow{}, err)
				return
			}
			if row.Number == 1 && row.Cells[0].Col == 1 && IsAddedSheet(row.Cells[0].Text) {
				return
			}
			kept = slices.Grow(kept[:0], len(row.Cells))
			var struck []grid.Cell
			for _, cell := range row.Cells {
				if cell.Text = wording.Tidy(cell.Text); cell.Text == "" && cell.Struck != "" && !added[cell.Col] {
					if cell.Text = wording.Tidy(cell.Struck); !wording.IsBlank(cell.Text) {
						struck = append(struck, cell)
					}
					continue
				}
				if isAddedHeading(cell.Text) {
					added[cell.Col] = true
				}
				if !wording.IsBlank(cell.Text) && !wording.IsRule(cell.Text) && (len(added) == 0 || !added[cell.Col]) {
					kept = append(kept, cell)
				}
			}
			if row.Cells = kept; len(kept)+len(struck) == 0 {
				continue
			}
			if !yield(userRow{row, struck}, nil) {
				return
			}
			kept, previous = previous, kept
		}
	}
}

func isAddedHeading(text string) bool { return strings.HasSuffix(text, "("+Marker+")") }
