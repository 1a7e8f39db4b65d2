package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// tableState follows the table whose header was last passed. The table stays current past titles
// and labels, since stacked schedules often print their header only once.
type tableState struct {
	table *table
	// open is set between tables: after a title or a label, until the next header or row of data.
	open bool
	// continued holds, by level, the key that a blank cell continues.
	continued []*entry
	// broken is a skipped cell in a key column, across which no key can be continued with certainty.
	broken *entry
	// alias is the name that a blank cell continues in a column that names subjects without being their key.
	alias *entry
	// afterRows is set from an element's row until the next header or title.
	afterRows bool
	// sums holds the elements since the header, for telling a total by its arithmetic.
	sums sums
	// refused is the key of a plan that has passed the limit on elements; passedOver counts the rows left unread for that.
	refused    *entry
	passedOver int
	// entries is room for the row being read.
	entries []entry
	// lastPlain spares looking up a first cell that repeats down the sheet.
	lastPlain string
}

func (s *sheetReader) startTable(row int, columns []*column) {
	t := s.words.newTable(s.name, row, columns)
	for _, c := range columns {
		if c.source = s.source; c.standsIn {
			s.remark(Note{Doubt: Caution, Kind: "assumed-heading", Cell: Cell{Sheet: s.name, Row: row, Col: c.col}, Text: fmt.Sprintf(
				"Sheet %s has no %s column, so %q was read as that. Map it with --columns to confirm or to ignore it.", s.name, c.label(), c.heading)})
		}
	}
	s.doubtMention(t)
	if twin := t.twin(); twin != nil {
		s.stop = &CellError{Cell{Sheet: s.name, Row: row, Col: twin.col}, fmt.Sprintf("%q heads two columns, as if two schedules stood side by side; put one beneath the other, or on a sheet of its own", twin.heading)}
	}
	if s.table != nil && s.table.rows == 0 && t.sameHeadings(s.table) {
		s.tables = s.tables[:len(s.tables)-1]
	}
	if s.table == nil || !t.sameHeadings(s.table) {
		s.continued, s.alias, s.sums = make([]*entry, len(s.words.levels)), nil, sums{}
	}
	s.table, s.open, s.broken, s.hadTable, s.afterRows = t, false, nil, true, false
	s.caption, s.columnTitles, s.labelledTitle, s.lastPlain = "", nil, title{}, ""
	clear(s.captions)
	s.tables = append(s.tables, t)
}

// currentKeys gives the keys that a row with every key cell blank would have.
func (s *sheetReader) currentKeys() []*entry {
	keys := slices.Clone(s.scopeKeys)
	for i, key := range s.continued {
		if key != nil {
			keys[i] = key
		}
	}
	return keys
}

// holdsData reports whether a row has a number where the table expects one, or names a type of element.
func (s *sheetReader) holdsData(row grid.Row) bool {
	for _, cell := range row.Cells {
		c := s.table.at(cell.Col)
		if c == nil || c.field == nil || cell.Covered {
			continue
		}
		if c.field.Type == Number && number.Is(cell.Text) || c.field == s.words.products && s.words.isProduct(cell.Text) {
			return true
		}
	}
	return false
}

// isPlainData is the quick test that nearly every row of a schedule passes.
func (s *sheetReader) isPlainData(row grid.Row) bool {
	if s.table == nil || !s.holdsData(row) {
		return false
	}
	for i, cell := range row.Cells {
		c := s.table.at(cell.Col)
		misfit := c == nil || c.field != nil && c.field.Type == Number && !number.Is(cell.Text)
		leads := i == 0 && len(cell.Text) > 3 && cell.Text != s.lastPlain && !s.words.isListed(cell.Text)
		if !misfit && !leads {
			continue
		}
		if m, _ := s.words.lookupLabel(cell.Text); m.known() {
			return false
		}
		if leads {
			_, paired := s.words.pairIn(cell)
			if _, titled := s.leadingTitle(cell); paired || titled {
				return false
			}
			s.lastPlain = cell.Text
		}
	}
	return true
}

func (s *sheetReader) takeData(row grid.Row) {
	entries := slices.Grow(s.entries[:0], len(row.Cells))
	s.entries = entries
	var covered []entry
	var alias *entry
	for i, cell := range row.Cells {
		c := s.table.at(cell.Col)
		if c == nil && i+1 < len(row.Cells) {
			s.doubtAside(row.Number, cell, row.Cells[i+1])
		}
		if c == nil || (c.key != nil || c.names != nil) && isDitto(cell.Text) {
			continue
		}
		e := entry{column: c, text: cell.Text, row: int32(row.Number), col: int32(cell.Col)}
		if c.values != nil {
			renamed, _ := findFolded(c.values, e.text)
			e.text = cmp.Or(renamed, e.text)
		}
		if c.names != nil {
			if alias = s.alias; alias == nil || alias.text != e.text {
				alias = new(e)
			}
			// "Level 1" is a storey's name, though it is none of the field's choices.
			if c.field != nil && !c.accepts(e.text) && !c.nearlyAccepts(e.text) {
				s.remarkOnce(c, "%q on sheet %s holds names such as %q, which are not among the choices for %s and were read as names.", c.heading, s.name, clip(e.text), c.field.Label)
				continue
			}
		}
		if !c.known() {
			continue
		}
		if !cell.Covered {
			entries = append(entries, e)
		} else if c.field != nil && !c.field.Own {
			covered = append(covered, e)
		}
	}
	entries = s.dropMarkedTotals(s.dropSecondType(entries))
	switch {
	case s.isTotals(row, entries):
		if !s.takeCaptioned(row.Number, row.Cells) {
			s.skip(row, whyTotals)
		}
	case len(entries) == 0:
		s.skip(row, "no value under a known heading")
		if len(row.Cells) == 1 && alias != nil && !isSentence(alias.text) {
			s.alias = alias
		}
	case s.isRemark(row, entries):
		s.skip(row, "a note")
		if len(row.Cells) > 1 && entries[0].column.isKey() && !isSentence(entries[0].text) {
			s.broken = new(entries[0])
		}
	default:
		s.alias = cmp.Or(alias, s.alias)
		s.takeEntries(row, entries, covered)
	}
}

// dropSecondType settles a row that gives two types, as a CAD export does with the wall's and its bracing's.
// The listed one wins, or else the one whose heading says more than the other's. Any other pair goes on to be an error.
func (s *sheetReader) dropSecondType(entries []entry) []entry {
	isProduct := func(e entry) bool { return e.column.field != nil && e.column.field == s.words.products }
	one := slices.IndexFunc(entries, isProduct)
	other := one + 1 + slices.IndexFunc(entries[one+1:], isProduct)
	if other == one {
		return entries
	}
	beats := func(a, b entry) bool {
		if listed := s.words.isProduct(a.text); listed || s.words.isProduct(b.text) {
			return listed && !s.words.isProduct(b.text)
		}
		return len(fold(a.column.heading)) > len(fold(b.column.heading)) && strings.HasSuffix(fold(a.column.heading), fold(b.column.heading))
	}
	if beats(entries[other], entries[one]) {
		one, other = other, one
	} else if !beats(entries[one], entries[other]) {
		return entries
	}
	s.remarkOnce(entries[one].column, "Sheet %s has two columns for %s. Where they differ, as on row %d, %q was used.", s.name, s.words.products.Label, entries[one].row, entries[one].column.heading)
	return slices.Delete(entries, other, other+1)
}

// isRemark recognises notes and signatures that happen to stand under the table's columns.
// A row that could be a slip in real data is not one: it goes on to become an error.
func (s *sheetReader) isRemark(row grid.Row, entries []entry) bool {
	if s.holdsData(row) {
		return false
	}
	first := entries[0]
	if len(row.Cells) == 1 {
		wordy := strings.Count(first.text, " ") >= 2
		switch {
		case first.column.nearlyAccepts(first.text):
			return false
		case isSentence(first.text):
			return true
		case !first.column.accepts(first.text):
			return wordy || s.afterBlank || s.open
		}
		return wordy && s.afterBlank && first.column.field != nil
	}
	misfit := false
	for _, e := range entries {
		if !e.column.accepts(e.text) {
			if e.column.nearlyAccepts(e.text) {
				return false
			}
			misfit = true
		}
	}
	if !misfit {
		return isSentence(row.Cells[0].Text) && len(row.Cells) == 2
	}
	if first.column.isKey() && len(first.text) <= 3 && !isSentence(first.text) {
		return false
	}
	return isSentence(row.Cells[0].Text) || (s.afterBlank || s.open || s.broken != nil) && len(entries) <= 4
}
