package layout

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// takeStruck deals with what a row has struck through, and gives back what is still to be read.
func (s *walker) takeStruck(row userRow, next *grid.Row) grid.Row {
	whole := row.whole()
	switch p := s.judge.roleOf(whole, next); {
	case p.role == roleHeader || p.role == roleTallHeader:
		// A heading that is struck out still says what is beneath it, unless another has taken its place.
		whole.Cells = slices.DeleteFunc(whole.Cells, func(cell grid.Cell) bool {
			label := s.Words.Lookup(cell.Text).Label()
			return cell.Text == wording.Tidy(cell.Struck) && slices.ContainsFunc(row.Cells, func(live grid.Cell) bool {
				return s.Words.Lookup(live.Text).Label() == label
			})
		})
		return whole
	case p.role == roleTitle && len(row.Cells) == 0:
		s.enterZone(part{row: whole, stamp: vocabulary.Stamp{Rest: textOf(whole, " ")}})
		return row.Row
	case p.role == roleData && s.holdsData(whole):
		if at := slices.IndexFunc(row.struck, s.isElementCell); at >= 0 {
			struck := s.entryAt(vocabulary.Meaning{}, "", "", row.Number, row.struck[at].Col)
			s.body.takeData(whole, &struck)
			return grid.Row{}
		}
		if len(row.Cells) > 0 {
			s.doubtStruck(row)
			return row.Row
		}
	}
	s.Skip(Skipped{Sheet: s.name, Row: row.Number, Why: "struck through", Text: wording.Clip(textOf(whole, " | "))})
	if p := s.judge.roleOf(whole, next); p.role == roleLabels || p.role == roleData {
		s.Remark(located.Note{
			Doubt: located.Caution, Kind: "withdrawn", Cell: s.cellAt(row.Number, row.struck[0].Col),
			Text: fmt.Sprintf("Sheet %s, row %d: %q is struck through, and was left out.",
				s.name, row.Number, wording.Clip(textOf(grid.Row{Cells: row.struck}, " "))),
		})
	}
	return row.Row
}

// isElementCell reports whether a cell is one without which its row lists no element: its mark, type or size.
func (s *walker) isElementCell(cell grid.Cell) bool {
	c := s.table.at(cell.Col)
	if c == nil || !s.table.Holds(s.Words.Element) {
		return false
	}
	return c.isKey() && c.Key.Numbered ||
		c.Field != nil && c.Field.Makes != nil && (c.Field.Own || isType(Entry{Column: c}))
}

// doubtStruck asks about a value that is struck from a row that stands, since a blank there may well flatter the plan.
func (s *walker) doubtStruck(row userRow) {
	for _, cell := range row.struck {
		if c := s.table.at(cell.Col); c != nil && c.Known() && !cell.Covered && !isClaim(c.Field) {
			s.Remark(located.Note{
				Doubt: located.Omission, Kind: "withdrawn", Cell: s.cellAt(row.Number, cell.Col),
				Text: fmt.Sprintf("Sheet %s, row %d: %s %s is struck through, with nothing in its place. "+
					"Give the new value, or clear the cell.", s.name, row.Number, c.Label(), wording.Clip(cell.Text)),
			})
		}
	}
}
