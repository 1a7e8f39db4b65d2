package layout

import (
	"strconv"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// isPlainData is the quick test that nearly every row of a schedule passes.
func (s *judge) isPlainData(row grid.Row) bool {
	if s.table == nil || !s.holdsData(row) {
		return false
	}
	for i, cell := range row.Cells {
		c := s.table.at(cell.Col)
		misfit := c == nil || c.Field != nil && c.Field.Type == vocabulary.Number && !number.Is(cell.Text)
		leads := i == 0 && len(cell.Text) > 3 && cell.Text != s.lastPlain && !s.Words.IsListed(cell.Text)
		if !misfit && !leads {
			continue
		}
		if m, _ := s.Words.LookupLabel(cell.Text); m.Known() {
			return false
		}
		if leads {
			_, paired := pairIn(s.Words, cell)
			if _, titled := s.leadingTitle(cell); paired || titled {
				return false
			}
			s.lastPlain = cell.Text
		}
	}
	return true
}

// isRemark recognises notes and signatures that happen to stand under the table's columns.
// A row that could be a slip in real data is not one: it goes on to become an error.
func (s *judge) isRemark(row grid.Row, entries []Entry) bool {
	if s.holdsData(row) {
		return false
	}
	first := entries[0]
	if len(row.Cells) == 1 {
		wordy := strings.Count(first.Text, " ") >= 2
		switch {
		case first.Column.NearlyAccepts(first.Text):
			return false
		case wording.IsSentence(first.Text):
			return true
		case !first.Column.Accepts(first.Text):
			return wordy || s.afterBlank || s.open
		}
		return wordy && s.afterBlank && first.Column.Field != nil
	}
	misfit := false
	for _, e := range entries {
		if !e.Column.Accepts(e.Text) {
			if e.Column.NearlyAccepts(e.Text) {
				return false
			}
			misfit = true
		}
	}
	if !misfit {
		return wording.IsSentence(row.Cells[0].Text) && len(row.Cells) == 2
	}
	if first.Column.isKey() && len(first.Text) <= 3 && !wording.IsSentence(first.Text) {
		return false
	}
	return wording.IsSentence(row.Cells[0].Text) || (s.afterBlank || s.open || s.broken != nil) && len(entries) <= 4
}

// isUnits recognises a row of units beneath a header that has already taken two rows.
func (s *judge) isUnits(row grid.Row) bool {
	if s.table == nil || s.table.Row != row.Number-1 {
		return false
	}
	units := 0
	for _, cell := range row.Cells {
		c := s.table.at(cell.Col)
		if c == nil || !c.Known() || cell.Covered {
			continue
		}
		if c.Field == nil || c.Field.Type != vocabulary.Number || number.Unit(strings.Trim(cell.Text, "()[]")) == "" {
			return false
		}
		units++
	}
	return units > 0
}

// isColumnNumbers recognises the row that numbers a printed form's columns, just above or below its header.
func (s *judge) isColumnNumbers(row grid.Row, next *grid.Row) bool {
	const fewest, highest, mostOthers = 4, 40, 2
	var seen [highest + 1]bool
	others, underType := 0, false
	for _, cell := range row.Cells {
		c, n := s.table.at(cell.Col), 0
		isType := c != nil && c.Field != nil && c.Field == s.Words.Products
		if len(cell.Text) <= 4 && cell.Text[0] <= '9' {
			n, _ = strconv.Atoi(strings.Trim(cell.Text, "()"))
		}
		if n >= 1 && n <= highest && !seen[n] {
			seen[n], underType = true, underType || isType
		} else if others++; others > mostOthers || isType || s.Words.IsListed(cell.Text) {
			return false
		}
	}
	if len(row.Cells)-others < fewest+others {
		return false
	}
	belowHeader := underType && s.table.Row == row.Number-1 && 2*len(row.Cells) > len(s.table.Columns)
	return belowHeader || (underType || s.open || s.afterBlank) && next != nil &&
		isHeader(columnsOf(s.Words, next.Cells))
}
