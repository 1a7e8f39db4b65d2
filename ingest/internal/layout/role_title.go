package layout

import (
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// titleIn finds a row that is a title and nothing else.
func (s *judge) titleIn(cells []grid.Cell, next *grid.Row) (vocabulary.Title, bool) {
	under := s.table.at(cells[0].Col)
	if len(cells) > 2 || s.isTypeCell(cells[0]) ||
		len(cells) == 2 && under.isKey() && (!s.open && !s.afterBlank || s.isChosenKey(cells[1])) {
		return vocabulary.Title{}, false
	}
	text := cells[0].Text
	if len(cells) == 2 {
		if s.Words.Lookup(text).Known() || s.Words.TitleLabels.Has(text) || wording.HasDigit(cells[1].Text) ||
			cells[1].Col > cells[0].Col+1 && !s.Words.IsTitle(cells[1].Text) {
			return vocabulary.Title{}, false
		}
		if s.titlesIn(grid.Row{Cells: cells}) != nil {
			return vocabulary.Title{}, false
		}
		text += " " + cells[1].Text
	}
	t, ok := s.Words.ReadTitle(text)
	if !ok && len(cells) == 1 {
		t, ok = s.Words.ReadGroupTitle(text)
		ok = ok && (!under.isKey() || t.Keys[under.Key] == "")
	}
	if !ok {
		return vocabulary.Title{}, false
	}
	// A word that is also a label, such as "Foundation", is a title only where it stands alone above another.
	if m, _ := s.Words.LookupLabel(text); m.Known() &&
		(next == nil || len(next.Cells) > 1 || !s.Words.IsTitle(next.Cells[0].Text)) {
		return vocabulary.Title{}, false
	}
	// Under its own key column, a lone name is simply that key.
	if under.isKey() && len(t.Keys) == 1 && t.Keys[under.Key] != "" && !s.afterBlank && !s.open {
		return vocabulary.Title{}, false
	}
	return t, true
}

// isMargin reports whether a row's first cell is only in the way of a title, as a column of row numbers is.
func (s *judge) isMargin(cells []grid.Cell) bool {
	if len(cells) < 2 || s.isChosenKey(cells[1]) || slices.ContainsFunc(cells[2:], s.isTitleCell) {
		return false
	}
	under := s.table.at(cells[0].Col)
	t, ok := s.Words.ReadTitle(cells[1].Text)
	if !ok || !s.Words.NamesChoice(t) || under != nil && under.Known() || s.Words.IsTitle(cells[0].Text) ||
		s.Words.Lookup(cells[0].Text).Known() {
		return false
	}
	return isNumberCell(cells[0]) || len(t.Keys) > 1 || s.table.at(cells[1].Col).isKey()
}

// leadingTitle reads a row's first cell as a title, unless it stands under a column that it is a value of.
func (s *judge) leadingTitle(first grid.Cell) (vocabulary.Title, bool) {
	under := s.table.at(first.Col)
	if under != nil && (under.Names != nil || s.isTypeCell(first) || under.isKey() && !under.isSlotKey() &&
		!under.Key.Numbered && under.Accepts(first.Text) && !s.open && !s.afterBlank) {
		return vocabulary.Title{}, false
	}
	t, ok := s.Words.ReadTitle(first.Text)
	if !ok {
		return t, false
	}
	m, _ := s.Words.LookupLabel(first.Text)
	return t, !m.Known()
}

// titleBefore finds a title that shares its row with labels, headings or captions.
func (s *judge) titleBefore(cells []grid.Cell) (vocabulary.Title, bool) {
	t, ok := s.leadingTitle(cells[0])
	rest := cells[1:]
	if !ok || len(rest) == 0 || slices.ContainsFunc(rest, s.isTitleCell) {
		return vocabulary.Title{}, false
	}
	label, _ := s.Words.LookupLabel(rest[0].Text)
	labelled := label.Field != nil && len(rest) > 1 && label.Accepts(rest[1].Text)
	captions := !slices.ContainsFunc(rest, func(cell grid.Cell) bool {
		return !s.Words.IsCaptionText(cell.Text) && !number.Is(cell.Text)
	}) && !number.Is(rest[0].Text)
	under := s.table.at(cells[0].Col)
	// A name such as "Deck" may be a mark in mid-table, but a direction there can only be a title.
	apart := s.table == nil || s.open || s.afterBlank || s.Words.NamesChoice(t)
	aside := apart && (!under.isKey() || under.isSlotKey() || under.Key.Numbered) &&
		!s.holdsData(grid.Row{Cells: rest}) &&
		!slices.ContainsFunc(rest, func(cell grid.Cell) bool { return s.Words.IsProduct(cell.Text) }) &&
		(s.Words.NamesChoice(t) || !number.Is(rest[0].Text))
	return t, labelled || captions || aside || isHeader(columnsOf(s.Words, rest))
}

// titlesIn finds titles that stand side by side: the heads of columns of values, or the choices printed on a form.
func (s *judge) titlesIn(row grid.Row) map[int]vocabulary.Title {
	if len(row.Cells) < 2 || s.holdsData(row) {
		return nil
	}
	titles := map[int]vocabulary.Title{}
	var shared []*vocabulary.Level
	for i, cell := range row.Cells {
		t, ok := s.Words.ReadTitle(cell.Text)
		if !ok {
			t, ok = s.Words.ReadGroupTitle(cell.Text)
		}
		under := s.table.at(cell.Col)
		if number.Is(cell.Text) || i > 0 && s.Words.Lookup(row.Cells[i-1].Text).Field != nil &&
			s.Words.Lookup(row.Cells[i-1].Text).Accepts(cell.Text) {
			return nil
		}
		if under != nil && under.Field != nil && !s.open {
			if _, chosen := under.Field.Spelling(cell.Text); chosen {
				return nil
			}
		}
		if !ok || under != nil && under.Known() && under.Accepts(cell.Text) && !s.open && !s.afterBlank {
			continue
		}
		titles[cell.Col] = t
		for l := range t.Keys {
			shared = append(shared, l)
		}
	}
	// Titles are alternatives only if they name the same level; "Lower" beside "Across" is a row's keys.
	if len(titles) < 2 || !slices.ContainsFunc(shared, func(l *vocabulary.Level) bool {
		return slices.Contains(shared[slices.Index(shared, l)+1:], l)
	}) {
		return nil
	}
	return titles
}
