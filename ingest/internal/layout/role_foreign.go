package layout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

// isForeign recognises the caption of a table of something else, or a header none of whose headings we know.
func (s *judge) isForeign(cells []grid.Cell) bool {
	if slices.ContainsFunc(cells, func(cell grid.Cell) bool {
		return number.Is(cell.Text) || s.Words.IsProduct(cell.Text) || s.isChosenKey(cell)
	}) {
		return false
	}
	first, apart := cells[0].Text, s.open || s.afterBlank
	if len(cells) == 1 {
		return (apart || strings.Contains(strings.ToLower(first), "schedule")) && s.Words.NamesOtherSchedule(first)
	}
	misfits := 0
	for _, cell := range cells {
		if wording.IsSentence(cell.Text) || wording.HasDigit(cell.Text) || s.Words.IsCaptionText(cell.Text) {
			return false
		}
		if c := s.table.at(cell.Col); c != nil && c.Known() && !c.Accepts(cell.Text) && !c.NearlyAccepts(cell.Text) {
			misfits++
		}
	}
	const fewestHeadings = 3
	named := s.Words.NamesOtherSchedule(first)
	return s.table != nil && apart && (named || len(cells) >= fewestHeadings && misfits > 0 && len(first) > 2)
}

// resumes reports whether a row belongs to a table that another has interrupted.
func (s *judge) resumes(t *Table, row grid.Row) bool {
	typed, sized, misfit := false, false, false
	for _, cell := range row.Cells {
		c := t.at(cell.Col)
		if c == nil || !c.Known() {
			continue
		}
		if c.Field != nil && c.Field == s.Words.Products && s.Words.IsProduct(cell.Text) {
			return true
		}
		e := Entry{Column: c}
		typed, sized, misfit = typed || isType(e), sized || isSize(e), misfit || !c.Accepts(cell.Text)
	}
	return typed && sized && !misfit && s.foreignUntil == 0
}
