// Package grid turns the bytes of a file into sheets of rows of raw cell text.
package grid

import (
	"bytes"
	"errors"
	"iter"
)

// Cell is a cell that holds something. Columns count from 1.
type Cell struct {
	Col  int
	Text string
	// Covered marks a copy of the text of a merged cell that starts on a row above.
	Covered bool
	// Struck is the part of the cell that is struck through. Text is the rest, and may be empty.
	Struck string
	// Hidden marks a cell in a column that cannot be seen.
	Hidden bool
}

// Note is something that the format shows and the cells do not, such as a page that is only a picture.
type Note struct {
	// Kind is a stable name, such as "scanned-pages". A note with none is only for the record.
	Kind, Text string
	// Omission is set where part of a plan may have gone unread. Otherwise a note with a Kind is a warning.
	Omission bool
	// Unread is set, with Omission, where bracing was seen and could not be read, so that a shortfall proves nothing.
	Unread   bool
	Sheet    string
	Row, Col int
}

// Row is a row with at least one cell. Rows count from 1, as a spreadsheet shows them.
// The next row overwrites Cells.
type Row struct {
	Number int
	Cells  []Cell
	Hidden bool
	// Worked marks a row with a formula that had no saved value and was worked out on reading.
	Worked bool
}

// Sheet streams its rows, so that a file past a limit is refused before it fills memory.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   iter.Seq2[Row, error]
	// Comments are the pop-up notes on its cells, its text boxes, and what its pages have in their margins.
	Comments []Comment
}

// A Comment is text that is attached to a cell, or lies over it.
type Comment struct {
	Row, Col int
	Text     string
}

// Book is an open file.
type Book struct {
	Sheets []Sheet
	// Delimiter is zero for a workbook.
	Delimiter rune
	// GuessedEncoding names the encoding of a text file that did not declare one and is not UTF-8.
	GuessedEncoding string
	// Macros is set for a workbook that must keep its .xlsm extension.
	Macros bool
	// Print is set for a PDF.
	Print *Print
	// Notes are complete once every sheet has been read.
	Notes []Note
	// Close releases the temporary files of a large workbook.
	Close func()
}

// Limits bound the work that one file can cause.
type Limits struct {
	UnpackedBytes int64
	Rows          int
}

// Uncalculated stands in for a formula that has no saved value and could not be worked out.
const Uncalculated = "#UNCALCULATED!"

const saveAs = "; save it as an Excel workbook (.xlsx) or as CSV"

// Open goes by content, not by extension, since people rename files.
func Open(data []byte, limits Limits) (*Book, error) {
	switch {
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return openWorkbook(data, limits)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		if bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00")) {
			return nil, errors.New("this workbook is password-protected; remove the password and save it again as .xlsx")
		}
		return nil, errors.New("this is an Excel 97-2003 workbook (.xls)" + saveAs)
	case bytes.HasPrefix(data, []byte("%PDF")):
		return nil, errors.New("this is a PDF, which has no cells" + saveAs)
	}
	return openDelimited(data, limits)
}
