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

// isType reports whether an entry names a kind of subject, which no total does.
func isType(e entry) bool {
	return e.column.field != nil && e.column.field.makes != nil && e.column.field.Type != Number
}

// isSize reports whether an entry is a number that alone would make its row a subject, such as a length.
func isSize(e entry) bool {
	return e.column.field != nil && e.column.field.makes != nil && e.column.field.Type == Number
}

// isMarkedTotal recognises a sum with its verdict or its percentage, such as "193 OK" or "1499 220%".
func isMarkedTotal(text string) bool {
	sum, mark, _ := strings.Cut(text, " ")
	if mark == "" || !number.Is(sum) {
		return len(text) <= len("not ok") && strings.EqualFold(strings.TrimPrefix(strings.ToLower(text), "not "), "ok")
	}
	mark = strings.TrimPrefix(strings.Trim(mark, "()"), "BU ")
	return verdictWords.has(mark) || mark != "%" && strings.HasSuffix(mark, "%") && number.Is(mark) || strings.ContainsAny(mark, "✓✔✗✘")
}

// dropMarkedTotals takes the marked sums out of a row with no bracing, wherever moved columns have left them.
func (s *sheetReader) dropMarkedTotals(entries []entry) []entry {
	marked := func(e entry) bool { return isMarkedTotal(e.text) }
	if s.words.element == nil || !s.table.holds[s.words.element.index] || slices.ContainsFunc(entries, func(e entry) bool { return isType(e) && !marked(e) }) {
		return entries
	}
	return slices.DeleteFunc(entries, marked)
}

// isTotals recognises a row that sums up others, by its caption or, failing that, by its arithmetic.
func (s *sheetReader) isTotals(row grid.Row, entries []entry) bool {
	typed := slices.ContainsFunc(entries, isType)
	totals := slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		return len(entries) == 0 && isMarkedTotal(cell.Text) || s.isTotalsCaption(cell, entries, typed)
	})
	if totals = totals || !typed && s.isBareTotal(entries); totals {
		s.sums.close()
	}
	return totals
}

func (s *sheetReader) isTotalsCaption(cell grid.Cell, entries []entry, typed bool) bool {
	c := s.table.at(cell.Col)
	known := c != nil && c.known()
	if len(cell.Text) < 3 || cell.Text[0] <= '9' || cell.Covered || typed && !known {
		return false
	}
	isTheType := known && isType(entry{column: c})
	if isTheType && s.words.isListed(cell.Text) || typed && !isTheType && !strings.Contains(cell.Text, "otal") && !strings.Contains(cell.Text, "OTAL") {
		return false
	}
	name, _, _ := splitBracket(cell.Text)
	words := slices.DeleteFunc(splitWords(name), number.Is)
	if len(words) == 0 || !s.words.totals.has(words[0]) && !s.words.totals.has(words[len(words)-1]) {
		return false
	}
	// "Total for line A" can be nothing but a caption; "Total Span garage" may be a name.
	onlyCaption := !slices.ContainsFunc(words, func(word string) bool {
		phrase, _ := s.words.phraseAt([]string{word})
		return len(word) > 2 && !hasDigit(word) && !s.words.captionWords.has(word) && phrase.level == nil && !s.words.lookup(word).known()
	})
	switch {
	case s.describesNewSubject(entries, cell.Col):
		return false
	case !known:
		return !slices.ContainsFunc(entries, func(e entry) bool { return e.column.isKey() && e.column.key.Numbered }) &&
			(!slices.ContainsFunc(entries, func(e entry) bool { return e.column.isKey() }) || !slices.ContainsFunc(entries, s.isAboveElement) && s.table.has(s.words.products))
	case isTheType:
		marked := slices.ContainsFunc(entries, func(e entry) bool { return e.column.isKey() && e.column.key.Numbered })
		return len(words) == 1 || !marked && (onlyCaption || !slices.ContainsFunc(entries, isSize) || s.sums.rowsSummedBy(entries) > 0)
	case typed || onlyCaption:
		return onlyCaption
	}
	return !c.isKey() || !slices.ContainsFunc(entries, func(e entry) bool {
		return e.column.isKey() && e.column.key != c.key && e.column.key.within(c.key) || !c.key.Slot && !c.key.Numbered && s.isAboveElement(e)
	})
}

// describesNewSubject reports whether a row, its caption aside, brings in a line or the like and gives it a value.
// Such a row must be read: a line that is lost cannot fail.
func (s *sheetReader) describesNewSubject(entries []entry, captionCol int) bool {
	return slices.ContainsFunc(entries, func(key entry) bool {
		if !key.column.isSlotKey() || int(key.col) == captionCol {
			return false
		}
		last := s.continued[key.column.key.index]
		return (last == nil || last.text != key.text) && slices.ContainsFunc(entries, func(e entry) bool {
			return e.column.field != nil && e.column.field.homes[0] == key.column.key && number.Is(e.text)
		})
	})
}

func (s *sheetReader) isAboveElement(e entry) bool {
	return e.column.field != nil && e.column.field.homes[0] != s.words.element
}

// isBareTotal recognises a row with no type and no caption whose figures add up those above it.
// It could instead be an element whose type was forgotten, so the report says what was done.
func (s *sheetReader) isBareTotal(entries []entry) bool {
	if s.words.products == nil || !s.table.has(s.words.products) || !slices.ContainsFunc(entries, isSize) || slices.ContainsFunc(entries, s.isAboveElement) {
		return false
	}
	rows := s.sums.rowsSummedBy(entries)
	if rows == 0 {
		return false
	}
	captioned := false
	for _, e := range entries {
		// An export puts its group's name or its count of rows where the mark would be.
		switch key := e.column.key; {
		case key == nil:
		case isSentence(e.text), key.Numbered && (s.words.isGroupName(e.text) || rows > 1 && e.text == plain(float64(rows)) && !s.sums.serial):
			captioned = true
		case key.Numbered || s.continued[key.index] == nil || s.continued[key.index].text != e.text:
			return false
		}
	}
	if !captioned {
		size := entries[slices.IndexFunc(entries, isSize)]
		note := Note{Cell: size.cell(), Text: fmt.Sprintf("Sheet %s, row %d has no %s and equals the sum of the rows above it, so it was taken for a total.", s.name, size.row, s.words.products.Label)}
		// One or two lengths add up to a third by chance often enough; a sheet that has shown other totals is believed.
		if rows < 3 && !s.sums.closed {
			note.Doubt, note.Kind = Caution, "assumed-total"
		} else {
			note.Cell, note.Text = Cell{}, fmt.Sprintf("Rows of sheet %s that have no %s and equal the sum of the rows above were taken for totals.", s.name, s.words.products.Label)
		}
		s.remark(note)
	}
	return true
}

func (v *vocabulary) isGroupName(text string) bool {
	_, group := v.readGroupTitle(text)
	return group || v.isTitle(grid.Cell{Text: text})
}

// sums keeps a table's elements, to add them up if a row that may be a total comes. Most tables have none, and pay nothing.
type sums struct {
	waiting []*record
	// groups holds, by level, the sums since that level's key last changed; the last is since the last total.
	groups []group
	// closed is set once a total has been seen; serial, if elements are marked with plain numbers.
	closed, serial bool
}

type group struct {
	name  string
	rows  int
	byCol map[int32]float64
}

func (s *sums) add(rec *record) { s.waiting = append(s.waiting, rec) }

func (s *sums) close() {
	if s.catchUp(); len(s.groups) > 0 {
		s.groups[len(s.groups)-1], s.closed = group{}, true
	}
}

func (s *sums) catchUp() {
	for _, rec := range s.waiting {
		if s.groups == nil {
			s.groups = make([]group, len(rec.keys)+1)
		}
		for i, key := range rec.keys {
			switch {
			case key == nil:
			case key.column.key.Numbered:
				s.serial = number.Is(key.text)
			case key.text != s.groups[i].name:
				s.groups[i] = group{name: key.text}
			}
		}
		for i := range s.groups {
			s.groups[i].add(rec.values)
		}
	}
	s.waiting = s.waiting[:0]
}

func (g *group) add(values []entry) {
	if g.rows++; g.byCol == nil {
		g.byCol = map[int32]float64{}
	}
	for _, e := range values {
		if isSize(e) {
			g.byCol[e.col] += roughly(e.text)
		}
	}
}

// roughly reads a number well enough to add it up, before its unit is known.
func roughly(text string) float64 {
	reading, _ := number.Parse(text)
	if reading.Separator == ',' {
		return reading.Value * 1000
	}
	return reading.Value
}

// rowsSummedBy gives the most rows above that one of these entries is the sum of, or 0.
func (s *sums) rowsSummedBy(entries []entry) (rows int) {
	s.catchUp()
	for _, g := range s.groups {
		for _, e := range entries {
			if sum := g.byCol[e.col]; isSize(e) && sum > 0 && math.Abs(roughly(e.text)-sum) < 1e-6 {
				rows = max(rows, g.rows)
			}
		}
	}
	return rows
}
