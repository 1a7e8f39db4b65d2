package ingest

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// takeEntries makes a record of a row of data, continuing the keys that it leaves blank.
func (s *sheetReader) takeEntries(row grid.Row, entries, covered []entry) {
	s.adoptLabels()
	rec := &record{sheet: s.name, table: s.table, row: row.Number, section: s.section, defaults: s.inForce, alias: s.alias, hidden: row.Hidden || s.hidden}
	// Until the row is accepted, its values take the place of the entries that they are picked from.
	rec.values = entries[:0]
	var room [8]bool
	speaks := append(room[:0], make([]bool, len(s.words.levels))...)
	var numbered *entry
	stated := 0
	for _, e := range entries {
		switch key := e.column.key; {
		case key == nil:
			if rec.values = append(rec.values, e); e.column.field.Type == Number && hasDecimalComma(e.text) {
				s.commas = commasSeen
			}
			if f := e.column.field; f.makes != nil {
				speaks[f.makes.index] = true
			}
		case key.Numbered:
			// A bare serial number is a ruled line on a form; a label with nothing beside it is an element left unfinished.
			numbered = new(e)
			speaks[key.index] = speaks[key.index] || !number.Is(e.text)
		default:
			stated++
			if last := s.continued[key.index]; last == nil || last.text != e.text {
				s.continued[key.index] = new(e)
			}
			speaks[key.index] = true
			if s.broken != nil && s.broken.column.key == key {
				s.broken = nil
			}
		}
	}
	rec.keys = s.currentKeys()
	if numbered != nil {
		rec.keys[numbered.column.key.index] = numbered
		s.nameFromChild(rec, numbered)
	}
	if s.broken != nil {
		rec.keys[s.broken.column.key.index] = s.unsure(*s.broken)
	}
	if s.words.element != nil && speaks[s.words.element.index] {
		rec.values = append(rec.values, covered...)
	}
	if why := s.placeValues(rec, speaks, stated); why != "" {
		s.skip(row, why)
		return
	}
	s.open, s.mention, s.labelledTitle = false, nil, title{}
	s.table.rows++
	rec.values = slices.Clone(rec.values)
	s.checkUnknownCells(row, speaks)
	if !s.add(rec) {
		s.refused = s.continued[0]
	} else if rec.speaksOf(s.words.element) {
		s.sums.add(rec)
		s.afterRows = true
	}
}

// unsure makes a key that fails when it is read, so that only the plans that lean on it are refused.
func (s *sheetReader) unsure(skipped entry) *entry {
	copied := *skipped.column
	skipped.column = &copied
	s.doubtfulKeys[skipped.column] = true
	return &skipped
}

// placeValues settles which subjects a row speaks of. It gives a reason if there are none.
func (s *sheetReader) placeValues(rec *record, speaks []bool, stated int) (why string) {
	rec.values = slices.DeleteFunc(rec.values, func(e entry) bool {
		f := e.column.field
		// A height filled down a form, or a total under a column, belongs to no element.
		stray := f.homes[0].Numbered && s.table.holds[f.homes[0].index] && !speaks[f.homes[0].index] && len(f.homes) == 1
		if stray && rec.keys[f.homes[0].index] != nil && f.Own && e.text != "0" {
			speaks[f.homes[0].index] = true
			return false
		}
		return stray && (stated == 0 || f.Own)
	})
	for _, e := range rec.values {
		for _, home := range e.column.field.homes {
			for _, l := range slices.Backward(home.chain) {
				inTable := rec.keys[l.index] != nil || s.table.keyed[l.index] || l == home && s.holdsBeneath(l)
				if speaks[l.index] || inTable && !l.Numbered {
					speaks[l.index] = true
					break
				}
			}
		}
	}
	for _, l := range slices.Backward(s.words.levels[1:]) {
		if speaks[l.index] && !slices.ContainsFunc(rec.subjects, func(deeper *level) bool { return deeper.within(l) }) {
			rec.subjects = append(rec.subjects, l)
		}
	}
	switch {
	case len(rec.values) == 0 && stated == 0 && len(rec.subjects) == 0:
		return "no bracing on this row"
	case len(rec.values) == 0 && stated == 1 && s.afterBlank && (len(rec.subjects) == 0 || !rec.subjects[0].Slot && !rec.subjects[0].Numbered):
		return "a name alone, which rows below may continue"
	}
	return ""
}

// holdsBeneath reports whether the table lists subjects below a level, which then exists even if it is not named.
func (s *sheetReader) holdsBeneath(above *level) bool {
	return slices.ContainsFunc(s.words.levels, func(l *level) bool { return l != above && s.table.holds[l.index] && l.within(above) })
}

// nameFromChild finds the line in a label such as "A1", where the table has no column for it.
func (s *sheetReader) nameFromChild(rec *record, child *entry) {
	chain := child.column.key.chain
	if len(chain) < 2 {
		return
	}
	parent := chain[len(chain)-2]
	if parent.inChild == nil || s.table.keyed[parent.index] || s.scopeKeys[parent.index] != nil {
		return
	}
	if found := parent.inChild.FindStringSubmatch(child.text); len(found) > 1 {
		if last := s.continued[parent.index]; last == nil || last.text != found[1] {
			s.continued[parent.index] = new(s.entryAt(meaning{key: parent}, child.column.heading, found[1], int(child.row), int(child.col)))
			s.remarkOnce(child.column, "Sheet %s has no %s column, so each %s is taken from the start of %q.", s.name, capitalise(parent.Name), parent.Name, child.column.heading)
		}
		rec.keys[parent.index] = s.continued[parent.index]
	} else {
		rec.keys[parent.index], s.continued[parent.index] = nil, nil
	}
}

// checkUnknownCells refuses a table whose bracing stands under a heading that is not recognised: its lines would seem bare.
func (s *sheetReader) checkUnknownCells(row grid.Row, speaks []bool) {
	products := s.words.products
	if products == nil || s.stop != nil || speaks[products.makes.index] || s.table.has(products) {
		return
	}
	for _, cell := range row.Cells {
		if c := s.table.at(cell.Col); (c == nil || !c.known()) && s.words.isProduct(cell.Text) {
			s.stop = &CellError{
				Cell:    Cell{Sheet: s.name, Row: row.Number, Col: cell.Col},
				Problem: fmt.Sprintf("%q is bracing, but its column's heading is not recognised; head it %q, or map it with --columns", cell.Text, products.Label),
			}
		}
	}
}
