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

// userRows tidies each row and leaves out what a report added. A row's cells last until the row after next.
func userRows(sheet grid.Sheet) iter.Seq2[grid.Row, error] {
	return func(yield func(grid.Row, error) bool) {
		added := map[int]bool{}
		var kept, previous []grid.Cell
		for row, err := range sheet.Rows {
			if err != nil {
				yield(row, err)
				return
			}
			if row.Number == 1 && row.Cells[0].Col == 1 && IsAddedSheet(row.Cells[0].Text) {
				return
			}
			kept = slices.Grow(kept[:0], len(row.Cells))
			for _, cell := range row.Cells {
				cell.Text = wording.Tidy(cell.Text)
				if isAddedHeading(cell.Text) {
					added[cell.Col] = true
				}
				if !wording.IsBlank(cell.Text) && !wording.IsRule(cell.Text) && (len(added) == 0 || !added[cell.Col]) {
					kept = append(kept, cell)
				}
			}
			if row.Cells = kept; len(kept) == 0 {
				continue
			}
			if !yield(row, nil) {
				return
			}
			kept, previous = previous, kept
		}
	}
}

func isAddedHeading(text string) bool { return strings.HasSuffix(text, "("+Marker+")") }
