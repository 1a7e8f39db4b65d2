package layout

import (
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
)

// A sheet is where the reading of one sheet has got to. The judge, the scope, the body and the margin share it.
type sheet struct {
	*Reading
	name   string
	hidden bool
	// reference is set where the sheet's name marks it as a look-up list.
	reference bool
	section   *Section
	// titled holds the titles passed in this section.
	titled map[string]bool
	// paragraph counts the runs of blank rows passed.
	paragraph, lastRow int
	afterBlank         bool

	// table stays current past titles and labels, since stacked schedules often print their header only once.
	table    *Table
	hadTable bool
	// open is set between tables: after a title or a label, until the next header or row of data.
	open bool
	// afterRows is set from an element's row until the next header or title.
	afterRows bool
	// scopeKeys holds, by level, the keys that titles and labels have given;
	// continued, those that a blank cell continues.
	scopeKeys, continued []*Entry
	// broken is a skipped cell in a key column, across which no key can be continued with certainty.
	broken *Entry
	// alias is the name that a blank cell continues in a column that names subjects without being their key.
	alias *Entry
	// labelledTitle is the last title, if a label gave it and no key or header has come since.
	labelledTitle vocabulary.Title

	// captions holds, by column, the text lately passed outside a table, newest last.
	captions map[int][]string
	// caption is the last word such as "Demand" that was passed, until numbers come beneath it.
	caption string
	// columnTitles holds, by column, titles printed side by side above rows of labels, in titlesParagraph.
	columnTitles    map[int]vocabulary.Title
	titlesParagraph int
	// mention is skipped text that may be the title of another direction.
	mention *Entry

	// questioning is a caption that may withdraw the rows beneath it, until the next blank row or title.
	questioning *Entry
	// turned is set while a table on its side is read.
	turned bool
	// parked is the table that a table of something else has interrupted; foreignUntil is the last row
	// on which a header would still come under that table's caption.
	parked       *Table
	foreignUntil int
	// matrix gives, by column, the meaning of the figures in a grid of values by subject.
	matrix []pair
}

func (s *sheet) cellAt(row, col int) located.Cell { return cellAt(s.name, s.turned, row, col) }

func (s *sheet) entryAt(m vocabulary.Meaning, heading, text string, row, col int) Entry {
	c := &Column{Meaning: m, Sheet: s.name, Col: col, Heading: heading, Source: s.Source, turned: s.turned}
	return Entry{Column: c, Text: text, Row: int32(row), Col: int32(col)}
}

// currentKeys gives the keys that a row with every key cell blank would have.
func (s *sheet) currentKeys() []*Entry {
	keys := slices.Clone(s.scopeKeys)
	for i, key := range s.continued {
		if key != nil {
			keys[i] = key
		}
	}
	return keys
}

func (s *sheet) startSection(name string) {
	s.section = &Section{name}
	clear(s.titled)
}

// holdsData reports whether a row has a number where the table expects one, or names a type of element.
func (s *sheet) holdsData(row grid.Row) bool {
	for _, cell := range row.Cells {
		c := s.table.at(cell.Col)
		if c == nil || c.Field == nil || cell.Covered {
			continue
		}
		if c.Field.Type == vocabulary.Number && number.Is(cell.Text) ||
			c.Field == s.Words.Products && s.Words.IsProduct(cell.Text) {
			return true
		}
	}
	return false
}

func (s *sheet) isTitleCell(cell grid.Cell) bool { return s.Words.IsTitle(cell.Text) }

// isTypeCell reports whether a cell names a product in the column for it, as "Foundation wall" may.
func (s *sheet) isTypeCell(cell grid.Cell) bool {
	c := s.table.at(cell.Col)
	return c != nil && c.Field != nil && c.Field == s.Words.Products && s.Words.IsProduct(cell.Text)
}

// isChosenKey reports whether a cell gives one of the few names that its key column allows.
func (s *sheet) isChosenKey(cell grid.Cell) bool {
	c := s.table.at(cell.Col)
	return c.isKey() && len(c.Key.Choices) > 0 && c.Accepts(cell.Text)
}

// holdsBeneath reports whether the table lists subjects below a level, which then exists even if it is not named.
func (s *sheet) holdsBeneath(above *vocabulary.Level) bool {
	return slices.ContainsFunc(s.Words.Levels, func(l *vocabulary.Level) bool {
		return l != above && s.table.holds[l.Index] && l.Within(above)
	})
}
