package layout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// totals tells the rows that sum up others from rows of bracing.
type totals struct {
	*sheet
	// sums holds the elements since the header, for telling a total by its arithmetic.
	sums sums
}

const whyTotals = "totals or demand, not bracing"

// isType reports whether an entry names a kind of subject, which no total does.
func isType(e Entry) bool {
	return e.Column.Field != nil && e.Column.Field.Makes != nil && e.Column.Field.Type != vocabulary.Number
}

// isSize reports whether an entry is a number that alone would make its row a subject, such as a length.
func isSize(e Entry) bool {
	return e.Column.Field != nil && e.Column.Field.Makes != nil && e.Column.Field.Type == vocabulary.Number
}

// dropMarkedTotals takes the marked sums out of a row with no bracing, wherever moved columns have left them.
func (s *totals) dropMarkedTotals(entries []Entry) []Entry {
	marked := func(e Entry) bool { return vocabulary.IsMarkedTotal(e.Text) }
	if s.Words.Element == nil || !s.table.holds[s.Words.Element.Index] ||
		slices.ContainsFunc(entries, func(e Entry) bool { return isType(e) && !marked(e) }) {
		return entries
	}
	return slices.DeleteFunc(entries, marked)
}

// isTotals recognises a row that sums up others, by its caption or, failing that, by its arithmetic.
func (s *totals) isTotals(row grid.Row, entries []Entry) bool {
	typed := slices.ContainsFunc(entries, isType)
	totals := slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		return len(entries) == 0 && vocabulary.IsMarkedTotal(cell.Text) || s.isTotalsCaption(cell, entries, typed)
	})
	if totals = totals || s.isGroupTotal(row) || !typed && s.isComparison(row, entries) ||
		!typed && s.isBareTotal(entries); totals {
		s.sums.close()
	}
	return totals
}

// isComparison recognises a row such as "Surplus" or "Ratio", which sets the totals above it against the demand.
func (s *totals) isComparison(row grid.Row, entries []Entry) bool {
	words := wording.Words(row.Cells[0].Text)
	plain := func(word string) bool { return s.Words.CaptionWords.Has(word) || vocabulary.MentionsDemand(word) }
	return s.sums.closed && vocabulary.MentionsDemand(row.Cells[0].Text) &&
		!slices.ContainsFunc(entries, s.isAboveElement) &&
		!slices.ContainsFunc(words, func(word string) bool { return !plain(word) })
}

func (s *totals) isTotalsCaption(cell grid.Cell, entries []Entry, typed bool) bool {
	c := s.table.at(cell.Col)
	known := c != nil && c.Known()
	if len(cell.Text) < 3 || cell.Text[0] <= '9' || cell.Covered || typed && !known {
		return false
	}
	isTheType := known && isType(Entry{Column: c})
	if isTheType && s.Words.IsListed(cell.Text) ||
		typed && !isTheType && !strings.Contains(cell.Text, "otal") && !strings.Contains(cell.Text, "OTAL") {
		return false
	}
	name, _, _ := vocabulary.SplitBracket(cell.Text)
	words := slices.DeleteFunc(wording.Words(name), number.Is)
	if len(words) == 0 || !s.Words.Totals.Has(words[0]) && !s.Words.Totals.Has(words[len(words)-1]) {
		return false
	}
	// "Total for line A" can be nothing but a caption; "Total Span garage" may be a name.
	onlyCaption := !slices.ContainsFunc(words, func(word string) bool {
		phrase, _ := s.Words.PhraseAt([]string{word})
		return len(word) > 2 && !wording.HasDigit(word) && !s.Words.CaptionWords.Has(word) && phrase.Level == nil &&
			!s.Words.Lookup(word).Known()
	})
	switch {
	case s.describesNewSubject(entries, cell.Col):
		return false
	case !known:
		return !slices.ContainsFunc(entries, func(e Entry) bool { return e.Column.isKey() && e.Column.Key.Numbered }) &&
			(!slices.ContainsFunc(entries, func(e Entry) bool { return e.Column.isKey() }) ||
				!slices.ContainsFunc(entries, s.isAboveElement) && s.table.Has(s.Words.Products))
	case isTheType:
		marked := slices.ContainsFunc(entries, func(e Entry) bool { return e.Column.isKey() && e.Column.Key.Numbered })
		return len(words) == 1 || !marked &&
			(onlyCaption || !slices.ContainsFunc(entries, isSize) || s.sums.rowsSummedBy(entries) > 0)
	case typed || onlyCaption:
		return onlyCaption
	}
	return !c.isKey() || !slices.ContainsFunc(entries, func(e Entry) bool {
		return e.Column.isKey() && e.Column.Key != c.Key && e.Column.Key.Within(c.Key) ||
			!c.Key.Slot && !c.Key.Numbered && s.isAboveElement(e)
	})
}

// describesNewSubject reports whether a row, its caption aside, brings in a line or the like and gives it a value.
// Such a row must be read: a line that is lost cannot fail.
func (s *totals) describesNewSubject(entries []Entry, captionCol int) bool {
	return slices.ContainsFunc(entries, func(key Entry) bool {
		if !key.Column.isSlotKey() || int(key.Col) == captionCol {
			return false
		}
		last := s.continued[key.Column.Key.Index]
		return (last == nil || last.Text != key.Text) && slices.ContainsFunc(entries, func(e Entry) bool {
			return e.Column.Field != nil && e.Column.Field.Homes[0] == key.Column.Key && number.Is(e.Text)
		})
	})
}

func (s *totals) isAboveElement(e Entry) bool {
	return e.Column.Field != nil && e.Column.Field.Homes[0] != s.Words.Element
}

// isBareTotal recognises a row with no type and no caption whose figures add up those above it.
// It could instead be an element whose type was forgotten, so the report says what was done.
func (s *totals) isBareTotal(entries []Entry) bool {
	if s.Words.Products == nil || !s.table.Has(s.Words.Products) || !slices.ContainsFunc(entries, isSize) ||
		slices.ContainsFunc(entries, s.isAboveElement) {
		return false
	}
	rows := s.sums.rowsSummedBy(entries)
	if rows == 0 {
		return false
	}
	captioned := false
	for _, e := range entries {
		// An export puts its group's name or its count of rows where the mark would be.
		switch key := e.Column.Key; {
		case key == nil:
		case wording.IsSentence(e.Text), key.Numbered &&
			(s.Words.IsGroupName(e.Text) || rows > 1 && e.Text == wording.Plain(float64(rows)) && !s.sums.serial):
			captioned = true
		case key.Numbered || s.continued[key.Index] == nil || s.continued[key.Index].Text != e.Text:
			return false
		}
	}
	if !captioned {
		size := entries[slices.IndexFunc(entries, isSize)]
		note := located.Note{Cell: size.Cell(),
			Text: fmt.Sprintf("Sheet %s, row %d has no %s and equals the sum of the rows above it, so it was taken "+
				"for a total.", s.name, size.Row, s.Words.Products.Label)}
		// One or two lengths add up to a third by chance often enough; a sheet that has shown other totals is believed.
		if rows < 3 && !s.sums.closed {
			note.Doubt, note.Kind = located.Caution, "assumed-total"
		} else {
			note.Cell, note.Text = located.Cell{},
				fmt.Sprintf("Rows of sheet %s that have no %s and equal the sum of the rows above were taken for "+
					"totals.", s.name, s.Words.Products.Label)
		}
		s.Remark(note)
	}
	return true
}
