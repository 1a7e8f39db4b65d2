package workbook

import (
	"slices"
	"strings"
	"unicode/utf8"

	"bracecheck/ingest"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

// fresh lays a file's values out as a new workbook, each in the cell that reports name.
func (c *annotatedCopy) fresh() *xlsx.Book {
	book := xlsx.New()
	book.SetMacros(Extension(c.file) == ".xlsm")
	labels := map[ingest.Cell]bool{}
	for _, label := range c.file.Labels {
		labels[label.Cell] = label.Field != ""
	}
	var sheet *freshSheet
	for at, text := range c.file.Cells() {
		if sheet == nil || at.Sheet != sheet.Name {
			sheet.end()
			sheet = newFreshSheet(book, at.Sheet, c.tables[at.Sheet])
		}
		sheet.put(at, text, labels[at])
	}
	sheet.end()
	book.Commit()
	return book
}

type freshSheet struct {
	*xlsx.Sheet
	// ahead holds the tables that have not been reached.
	ahead []ingest.Table
	// measured marks the columns of the present table that have a unit.
	measured     map[int]bool
	row, heading int
	// ruled is the last column of the present table, until a blank row ends it.
	ruled int
	cells []xlsx.Cell
}

func newFreshSheet(book *xlsx.Book, name string, tables []ingest.Table) *freshSheet {
	layout := xlsx.Layout{Name: name, Gridlines: true}
	// Headings that are repeated on later pages must be those of all that follows.
	if len(tables) > 0 {
		layout.Repeated = tables[len(tables)-1].Row
	}
	return &freshSheet{Sheet: book.AddSheet(layout), ahead: tables, measured: map[int]bool{}, row: 1}
}

func (s *freshSheet) end() {
	if s != nil {
		s.addRow()
	}
}

// addRow rules a table's rows right across, so that the eye can follow them on paper.
func (s *freshSheet) addRow() {
	if len(s.cells) == 0 {
		s.ruled = 0
	}
	s.cells = append(s.cells, make([]xlsx.Cell, max(0, s.ruled-len(s.cells)))...)
	for i := range s.ruled {
		s.cells[i].Style.Ruled = true
	}
	s.Add(s.cells...)
	s.cells = s.cells[:0]
}

// Widths are in letters. Text longer than a title runs on over the blanks beside it.
const narrowest, widest, titleLetters = 6, 26, 40

func (s *freshSheet) put(at ingest.Cell, text string, labelled bool) {
	for ; s.row < at.Row; s.row++ {
		s.addRow()
	}
	for ; len(s.ahead) > 0 && s.ahead[0].Row <= at.Row; s.ahead = s.ahead[1:] {
		if s.heading != s.ahead[0].Row {
			clear(s.measured)
			s.ruled = 0
		}
		s.heading = s.ahead[0].Row
		for _, heading := range s.ahead[0].Headings {
			s.measured[heading.Cell.Col], s.ruled = heading.Unit != "", max(s.ruled, heading.Cell.Col)
		}
	}
	cell, letters := look.AsTyped(text, s.measured[at.Col]), utf8.RuneCountInString(text)
	if at.Row == s.heading {
		cell.Style, letters = look.Group, longestWord(text)
	} else if cell.Style.Bold = labelled; letters > titleLetters {
		letters = 0
	}
	s.cells = append(s.cells, make([]xlsx.Cell, at.Col-len(s.cells))...)
	if len(s.Widths) < at.Col {
		s.Widths = append(s.Widths, slices.Repeat([]float64{narrowest}, at.Col-len(s.Widths))...)
	}
	s.cells[at.Col-1], s.Widths[at.Col-1] = cell, max(s.Widths[at.Col-1], min(widest, float64(letters)+1.5))
}

func longestWord(text string) (letters int) {
	for word := range strings.FieldsSeq(text) {
		letters = max(letters, utf8.RuneCountInString(word))
	}
	return letters
}
