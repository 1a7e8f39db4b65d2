package layout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// isCaption recognises what is printed between two stacked tables, which happens to stand under the columns
// of the first.
func (s *judge) isCaption(cells []grid.Cell, next *grid.Row) bool {
	first := cells[0]
	under := s.table.at(first.Col)
	if slices.ContainsFunc(cells, func(cell grid.Cell) bool {
		return s.Words.IsProduct(cell.Text) || s.isChosenKey(cell)
	}) {
		return false
	}
	if words := wording.Words(first.Text); len(words) > 0 && vocabulary.SignOffWords.Has(words[0]) &&
		(len(cells) <= 2 || !s.holdsData(grid.Row{Cells: cells})) {
		// "Job 12" may well be the name of a plan or a block.
		if !under.isKey() || under.Key.Slot || under.Key.Numbered ||
			!wording.HasDigit(first.Text) && (s.open || s.afterBlank) {
			return true
		}
	}
	if !s.open && !s.afterBlank {
		return false
	}
	if s.headsNextTable(cells, next) {
		return true
	}
	if s.countKnownCells(cells) == 1 && len(first.Text) > 3 && !slices.ContainsFunc(cells, isNumberCell) &&
		under != nil && (under.isSlotKey() || under.isKey() && under.Key.Numbered || under.Field == s.Words.Products) {
		return (next == nil || !s.holdsData(*next)) &&
			(!wording.HasDigit(first.Text) || strings.Contains(first.Text, " "))
	}
	captions, sums := 0, 0
	for _, cell := range cells {
		switch c := s.table.at(cell.Col); {
		case s.Words.IsCaptionText(cell.Text):
			captions++
		case c == nil || !c.Known():
		case number.Is(cell.Text) || vocabulary.IsMarkedTotal(cell.Text):
			sums++
		default:
			return false
		}
	}
	return captions > 0 && sums == 0 || s.open && (captions > 0 || s.caption != "")
}

func isNumberCell(cell grid.Cell) bool { return number.Is(cell.Text) }

func (s *judge) countKnownCells(cells []grid.Cell) (count int) {
	for _, cell := range cells {
		if c := s.table.at(cell.Col); c != nil && c.Known() {
			count++
		}
	}
	return count
}

// captionOf gives the caption for a row's first figures: its only one, wherever it stands, or else the one above.
func (s *sheet) captionOf(cells []grid.Cell) string {
	var own []string
	for _, cell := range cells {
		if !number.Is(cell.Text) && s.Words.IsSumCaption(cell.Text) {
			own = append(own, cell.Text)
		}
	}
	if len(own) == 1 && len(cells) > 2 {
		return own[0]
	}
	return s.caption
}

// captionedIn finds numbers whose name is split between the text above them and a caption, as where
// "Wind" and "Earthquake" head two columns and "Demand" stands to their left or on the row between.
func (s *judge) captionedIn(cells []grid.Cell) (pairs []pair) {
	caption, beside := s.captionOf(cells), ""
	for _, cell := range cells {
		if !number.Is(cell.Text) {
			if beside = cell.Text; s.Words.IsSumCaption(beside) {
				caption = beside
			}
		} else if m, qualifier, name := s.captionedField(cell.Col, caption, beside); m.Field != nil {
			pairs = append(pairs, pair{Meaning: m, qualifier: qualifier, name: grid.Cell{Text: name}, value: cell})
		}
	}
	return pairs
}

// captionedField tries the texts above a column, nearest first, with each of the captions that its number has.
func (s *judge) captionedField(col int, captions ...string) (vocabulary.Meaning, vocabulary.TitlePhrase, string) {
	above := slices.Clone(s.captions[col])
	if c := s.table.at(col); c != nil && !s.open && (c.Field == nil || c.Field.Makes == nil) {
		above = append(above, c.Label(), c.Heading)
	}
	for _, top := range slices.Backward(above) {
		for _, caption := range captions {
			if m, qualifier, name := s.Words.LookupCaptioned(top, caption); m.Field != nil {
				return m, qualifier, name
			}
		}
		// A number under "Resistance" is not the "Demand" that stands further up.
		if s.Words.IsSumCaption(top) {
			captions = slices.DeleteFunc(captions, func(caption string) bool { return !s.Words.IsSumCaption(caption) })
		}
	}
	return vocabulary.Meaning{}, vocabulary.TitlePhrase{}, ""
}

// headsNextTable recognises words that group the columns of the header beneath them, set off from the table before.
func (s *judge) headsNextTable(cells []grid.Cell, next *grid.Row) bool {
	couldBeData := func(cell grid.Cell) bool {
		c := s.table.at(cell.Col)
		return len(cell.Text) <= 3 || wording.HasDigit(cell.Text) || c != nil && c.Field != nil && c.Accepts(cell.Text)
	}
	return s.afterBlank && len(cells) > 1 && next != nil && next.Number == s.lastRow+1 &&
		!slices.ContainsFunc(cells, couldBeData) && isHeader(columnsOf(s.Words, next.Cells))
}
