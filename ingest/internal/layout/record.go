package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// An Entry is one cell and the heading or label that it stands under.
type Entry struct {
	Column *Column
	Text   string
	Row    int32
	Col    int32
}

// Cell gives the entry's place in its file.
func (e *Entry) Cell() located.Cell {
	return cellAt(e.Column.Sheet, e.Column.turned, int(e.Row), int(e.Col))
}

// cellAt gives the true place of a cell, which in a table on its side is read with row and column exchanged.
func cellAt(sheet string, turned bool, row, col int) located.Cell {
	if turned {
		row, col = col, row
	}
	return located.Cell{Sheet: sheet, Row: row, Col: col}
}

// A Record is what one row says, before it is joined to other rows.
type Record struct {
	Sheet string
	Table *Table
	Row   int
	// Section counts the sheets and captions passed, so that stacked schedules can be told apart.
	Section *Section
	// Keys is indexed by level.
	Keys   []*Entry
	Values []Entry
	// Defaults are the labels in force; a value on the row, or on a subject above, outranks them.
	Defaults []*Label
	// Subjects are the deepest levels that the row speaks of.
	Subjects []*vocabulary.Level
	// Alias is a name for the row's top subject from a column that is not its key, such as a storey.
	Alias *Entry
	// Unread are the row's cells under headings that mean nothing.
	Unread []Entry
	// Status is the cell that withdraws the row, or puts it in question.
	Status *Entry
	Hidden bool
	// listsWhole is set where the row lists an element, whatever else it says.
	listsWhole bool
	// Partial is set where the rows beside this one do not add up to their printed total.
	Partial bool
}

// Cell gives the first cell of the row.
func (rec *Record) Cell() located.Cell {
	if rec.Table != nil && rec.Table.Turned {
		return rec.Table.CellAt(rec.Row, rec.Table.Columns[0].Col)
	}
	return cellAt(rec.Sheet, false, rec.Row, 1)
}

// Value gives the row's entry for a field, or nil.
func (rec *Record) Value(f *vocabulary.Field) *Entry {
	for i := range rec.Values {
		if rec.Values[i].Column.Field == f {
			return &rec.Values[i]
		}
	}
	return nil
}

// WithKey returns a copy of the record that has this key.
func (rec *Record) WithKey(key *Entry) *Record {
	copied := *rec
	copied.Keys = slices.Clone(rec.Keys)
	copied.Keys[key.Column.Key.Index] = key
	return &copied
}

// SpeaksOf reports whether the row is about a subject of this level, or about a part of one that it lists.
func (rec *Record) SpeaksOf(l *vocabulary.Level) bool {
	return slices.Contains(rec.Subjects, l) || rec.listsWhole && l != nil && l.Numbered
}

// OnlyAddsTo reports whether the row is about a part of an element, such as an opening, and lists no element itself.
func (rec *Record) OnlyAddsTo(element *vocabulary.Level) bool {
	return !rec.listsWhole && len(rec.Subjects) > 0 && rec.Subjects[0] != element && rec.Subjects[0].Within(element)
}

// KeyText gives a text that is the same for all rows with the same keys at these levels.
func (rec *Record) KeyText(levels []*vocabulary.Level) string {
	var room [64]byte
	text := room[:0]
	for _, l := range levels {
		if key := rec.Keys[l.Index]; key != nil {
			name, _ := l.ReadKey(key.Text)
			for _, r := range strings.TrimRight(name, keyEndings) {
				text = utf8.AppendRune(text, unicode.ToLower(r))
			}
		}
		text = append(text, 0)
	}
	return string(text)
}

const keyEndings = ".,:;"

// KeyOf gives what two spellings of one name share. Punctuation within a name tells 1.1 from 11, and a prime A' from A.
func KeyOf(name string) string { return strings.ToLower(strings.TrimRight(name, keyEndings)) }

// MissingKeys counts two for each key that a row leaves out, and one for each that it only implies.
func (rec *Record) MissingKeys() int {
	missing := 0
	if len(rec.Subjects) > 0 {
		for _, l := range rec.Subjects[0].Chain {
			switch {
			case rec.Keys[l.Index] == nil && len(l.MadeBy) == 0:
				missing += 2
			case rec.OnlyImplies(l):
				missing++
			}
		}
	}
	return missing
}

// OnlyImplies reports whether a key was taken from the label of a subject that the row refers to but does not schedule.
func (rec *Record) OnlyImplies(l *vocabulary.Level) bool {
	key, deepest := rec.Keys[l.Index], rec.Subjects[0]
	child := rec.Keys[deepest.Index]
	return l != deepest && key != nil && child != nil && rec.Table != nil && !rec.Table.Makes[deepest.Index] &&
		!rec.Table.Keyed[l.Index] && key.Col == child.Col
}

// NamesAny reports whether the row has a key for a level of the chain that only groups others.
func (rec *Record) NamesAny(chain []*vocabulary.Level) bool {
	return slices.ContainsFunc(chain, func(l *vocabulary.Level) bool {
		return len(l.MadeBy) == 0 && rec.Keys[l.Index] != nil
	})
}

// A Section is a sheet, or the part of one beneath a caption.
type Section struct{ Name string }
