package ingest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

const whyTotals = "totals or demand, not bracing"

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
	// running sums each number column since the header and since the last subtotal.
	running map[int]*runningSum
}

type runningSum struct {
	all, recent float64
	rows        int
}

func (s *sheetReader) startTable(row int, columns []*column) {
	t := s.words.newTable(s.name, row, columns)
	for _, c := range columns {
		c.source = s.source
	}
	if s.table == nil || !t.sameHeadings(s.table) {
		s.continued = make([]*entry, len(s.words.levels))
	}
	s.table, s.open, s.broken, s.hadTable, s.running = t, false, nil, true, map[int]*runningSum{}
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
		c := s.columnAt(cell.Col)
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
		c := s.table.byCol[cell.Col]
		misfit := c != nil && c.field != nil && c.field.Type == Number && !number.Is(cell.Text)
		if misfit || i == 0 && len(cell.Text) > 3 {
			if m, _ := s.words.lookupLabel(cell.Text); m.known() {
				return false
			}
		}
	}
	return true
}

func (s *sheetReader) takeData(row grid.Row) {
	entries := make([]entry, 0, len(row.Cells))
	var covered []entry
	for _, cell := range row.Cells {
		c := s.table.byCol[cell.Col]
		if c == nil || !c.known() {
			continue
		}
		e := entry{column: c, text: cell.Text, row: int32(row.Number), col: int32(cell.Col)}
		if c.values != nil && c.values[fold(e.text)] != "" {
			e.text = c.values[fold(e.text)]
		}
		if !cell.Covered {
			entries = append(entries, e)
		} else if c.field != nil && !c.field.Own {
			covered = append(covered, e)
		}
	}
	switch {
	case len(entries) == 0:
		s.skip(row, "no value under a known heading")
	case s.isTotals(row, entries):
		if !s.takeCaptioned(row.Number, row.Cells) {
			s.skip(row, whyTotals)
		}
	case s.isRemark(row, entries):
		s.skip(row, "a note")
		if len(row.Cells) > 1 && entries[0].column.isKey() && !isSentence(entries[0].text) {
			s.broken = &entries[0]
		}
	default:
		s.takeEntries(row, entries, covered)
	}
}

// isTotals recognises a row that sums up others, by its caption or, failing that, by its arithmetic.
func (s *sheetReader) isTotals(row grid.Row, entries []entry) bool {
	typed := slices.ContainsFunc(entries, func(e entry) bool {
		return e.column.field != nil && e.column.field.makes != nil && e.column.field.Type != Number
	})
	keyed := slices.ContainsFunc(entries, func(e entry) bool { return e.column.key != nil })
	for _, cell := range row.Cells {
		c := s.table.byCol[cell.Col]
		known := c != nil && c.known()
		if len(cell.Text) < 3 || cell.Text[0] <= '9' || cell.Covered || !known && (typed || keyed) {
			continue
		}
		if typed && !strings.Contains(cell.Text, "otal") && !strings.Contains(cell.Text, "OTAL") {
			continue
		}
		words := splitWords(cell.Text)
		if len(words) == 0 {
			continue
		}
		captioned := s.words.isTotalWord(words[0]) || s.words.isTotalWord(words[len(words)-1])
		// Beside a type of bracing, "Total Span garage" is a name; only the bare word is a caption.
		if captioned && (!typed || len(words) == 1 || c.key == nil) {
			return s.closeSums()
		}
	}
	if typed || keyed || s.words.products == nil || !s.table.has(s.words.products) {
		return false
	}
	return slices.ContainsFunc(entries, s.isSumOfColumn) && s.closeSums()
}

func (s *sheetReader) isSumOfColumn(e entry) bool {
	sum := s.running[int(e.col)]
	reading, err := number.Parse(e.text)
	return sum != nil && err == nil && sum.rows > 1 && min(math.Abs(reading.Value-sum.all), math.Abs(reading.Value-sum.recent)) < 1e-6
}

func (s *sheetReader) closeSums() bool {
	for _, sum := range s.running {
		sum.recent = 0
	}
	return true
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

func (s *sheetReader) takeEntries(row grid.Row, entries, covered []entry) {
	s.adoptLabels()
	rec := &record{sheet: s.name, table: s.table, row: row.Number, section: s.section, defaults: s.inForce, hidden: row.Hidden || s.hidden}
	speaks := make([]bool, len(s.words.levels))
	var numbered *entry
	stated := 0
	for i := range entries {
		e := &entries[i]
		switch key := e.column.key; {
		case key == nil:
			rec.values = append(rec.values, *e)
			if f := e.column.field; f.makes != nil {
				speaks[f.makes.index] = true
			}
		case key.Numbered:
			// A bare serial number is a ruled line on a form; a label with nothing beside it is an element left unfinished.
			copied := *e
			numbered = &copied
			speaks[key.index] = speaks[key.index] || !number.Is(e.text)
		default:
			stated++
			if last := s.continued[key.index]; last == nil || last.text != e.text {
				copied := *e
				s.continued[key.index] = &copied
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
		s.addToSums(rec.values)
	}
	if why := s.placeValues(rec, speaks, stated); why != "" {
		s.skip(row, why)
		return
	}
	s.open = false
	s.table.rows++
	s.checkUnknownCells(row, speaks)
	s.add(rec)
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

func (s *sheetReader) addToSums(values []entry) {
	for _, e := range values {
		if f := e.column.field; f.makes == nil || f.Type != Number {
			continue
		}
		reading, err := number.Parse(e.text)
		if err != nil {
			continue
		}
		if s.running[int(e.col)] == nil {
			s.running[int(e.col)] = &runningSum{}
		}
		sum := s.running[int(e.col)]
		sum.all, sum.recent, sum.rows = sum.all+reading.Value, sum.recent+reading.Value, sum.rows+1
	}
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
		key := s.entryAt(meaning{key: parent}, child.column.heading, found[1], int(child.row), int(child.col))
		rec.keys[parent.index], s.continued[parent.index] = &key, &key
		s.remarkOnce(child.column, fmt.Sprintf("Sheet %s has no %s column, so each %s is taken from the start of %q.", s.name, capitalise(parent.Name), parent.Name, child.column.heading))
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
		if c := s.table.byCol[cell.Col]; (c == nil || !c.known()) && s.words.isProduct(cell.Text) {
			s.stop = &CellError{
				Cell:    Cell{Sheet: s.name, Row: row.Number, Col: cell.Col},
				Problem: fmt.Sprintf("%q is bracing, but its column's heading is not recognised; head it %q, or map it with --columns", cell.Text, products.Label),
			}
		}
	}
}
