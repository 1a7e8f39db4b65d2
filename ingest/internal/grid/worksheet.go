package grid

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

type worksheet struct {
	*workbook
	file, name string
	hidden     bool
	// content is the XML of a small sheet, kept so that it is unpacked once.
	content string

	merges     []merge
	conditions []condition
	drawn      []drawnLine
	comments   []Comment
	// worked holds what the sheet's formulas come to, once any had to be worked out.
	worked map[ooxml.Address]string
}

// largestKept is the unpacked size of workbook up to which the small sheets are all kept in memory.
const largestKept = 32 << 20

func (w *worksheet) damaged(cause error) error {
	return damaged(fmt.Errorf("sheet %q: %w", w.name, cause))
}

// survey adds the sheet's rows to a count, and reads what is stored after the rows that it affects.
// It passes over the rows without parsing them, which is fast enough to refuse a huge workbook promptly.
func (w *worksheet) survey(rows *int) (err error) {
	var tail strings.Builder
	ended := false
	visit := func(block string) bool {
		if !ended {
			*rows += strings.Count(block, "row>")
			block, ended = afterRows(block)
		}
		tail.WriteString(block)
		return *rows <= w.limits.Rows
	}
	if part := w.parts[ooxml.Key(w.file)]; part.Small() {
		var content string
		if content, err = part.Text(); w.unpacked <= largestKept {
			w.content = content
		}
		visit(content)
	} else {
		err = part.Blocks(visit)
	}
	// Damage here is found when the rows are read.
	for s := ooxml.Scan(tail.String()); s.Next(); {
		switch {
		case !s.Opens:
		case s.Name == "mergeCell":
			if area, ok := ooxml.ParseArea(s.Attr("ref")); ok {
				w.merges = append(w.merges, merge{Area: area})
			}
		case s.Name == "conditionalFormatting":
			w.conditions = append(w.conditions, readConditions(s.Cut())...)
		case s.Name == "drawing":
			w.readDrawing(s.Attr(":id"))
		case s.Name == "oddHeader", s.Name == "oddFooter", s.Name == "firstHeader", s.Name == "firstFooter":
			w.readMargin(s.Cut().Text())
		case s.Name == "legacyDrawing": // the boxes of the pop-up notes
			w.readComments()
		}
	}
	return err
}

// afterRows gives what follows the tag that closes a sheet's rows, if the XML has it.
func afterRows(xml string) (tail string, found bool) {
	for end := len(xml); ; {
		at := strings.LastIndex(xml[:end], "sheetData")
		if end = strings.LastIndexByte(xml[:max(at, 0)], '<'); end < 0 {
			return "", false
		}
		if xml[end+1] == '/' && !strings.Contains(xml[end:at], ">") {
			_, tail, found = strings.Cut(xml[at:], ">")
			return tail, found
		}
	}
}

func (w *worksheet) scanRows(read func(*ooxml.Scanner)) error {
	if w.content == "" {
		return w.parts[ooxml.Key(w.file)].Scan(read)
	}
	s := ooxml.Scan(w.content)
	read(s)
	return s.Err
}

func (w *worksheet) rows(yield func(Row, error) bool) {
	err := w.scanRows(func(s *ooxml.Scanner) {
		r := &rowReader{worksheet: w, Scanner: s}
		r.applying = w.strikingConditions()
		merged := newMergeCursor(w.merges)
		r.each(r.keep, func() bool {
			r.row.Cells = merged.apply(r.row.Number, r.cells)
			return len(r.row.Cells) == 0 || yield(r.row, nil)
		})
	})
	if err != nil {
		yield(Row{}, w.damaged(err))
	}
}

// A rowReader is one pass down a sheet.
type rowReader struct {
	*worksheet
	*ooxml.Scanner
	columns  []columnLook
	applying []condition

	row   Row
	cells []Cell
	col   int
	// rowStyle is -1 for a row with none. height is in points, and 0 for the usual.
	rowStyle int
	height   float64
}

type columnLook struct{ hidden, struck bool }

// A row of fewer points passes for a ruled line, and a column of fewer letters is not a pixel wide.
const leastHeight, leastWidth = 3, 0.1

// lastRow keeps row numbers within 32 bits; no spreadsheet comes near it.
const lastRow = 1 << 30

// each visits every stored cell, and calls rowEnds after each row until it returns false.
func (r *rowReader) each(visit func(storedCell), rowEnds func() bool) {
	for inRow := false; r.Next(); {
		switch {
		case r.Name == "c" && r.Opens && inRow:
			if cell := r.readCell(); r.Err == nil {
				visit(cell)
			}
		case r.Name == "c", r.Name == "row" && r.Opens == inRow:
			r.Err = ooxml.ErrMalformed
		case r.Name == "row" && r.Opens:
			inRow = !r.Closes
			r.startRow()
		case r.Name == "row":
			if inRow = false; !rowEnds() {
				return
			}
		case r.Name == "col" && r.Opens:
			r.readColumns(r.Opening())
		case r.Name == "sheetData" && r.Closes:
			// Controls are anchored by elements named row and col, which are not the sheet's.
			for r.Next() {
				if r.Name == "sheetData" {
					r.Err = ooxml.ErrMalformed
				}
			}
		}
	}
}

func (r *rowReader) startRow() {
	previous, styled := r.row.Number, false
	r.row, r.cells, r.col, r.rowStyle, r.height = Row{Number: previous + 1}, r.cells[:0], 0, -1, 0
	for name, value, rest := ooxml.NextAttribute(r.Attributes); name != ""; {
		switch name {
		case "r":
			if number, err := strconv.Atoi(value); err == nil {
				r.row.Number = number
			}
		case "hidden":
			r.row.Hidden = r.row.Hidden || ooxml.IsTrue(value)
		case "ht":
			var err error
			r.height, err = strconv.ParseFloat(value, 64)
			r.row.Hidden = r.row.Hidden || err == nil && r.height < leastHeight
		case "s":
			r.rowStyle, _ = strconv.Atoi(value)
		case "customFormat":
			styled = ooxml.IsTrue(value)
		}
		name, value, rest = ooxml.NextAttribute(rest)
	}
	if !styled && r.rowStyle == 0 {
		r.rowStyle = -1
	}
	if r.row.Number <= previous || r.row.Number > lastRow {
		r.Err = errors.New("its rows are out of order")
	}
}

func (r *rowReader) readColumns(cols ooxml.Element) {
	width, err := strconv.ParseFloat(cols.Attr("width"), 64)
	look := columnLook{
		hidden: ooxml.IsTrue(cols.Attr("hidden")) || err == nil && width < leastWidth,
		struck: cols.Attr("style") != "" && entry(r.styles.cells, cols.Number("style")).struck,
	}
	if look == (columnLook{}) {
		return
	}
	last := min(cols.Number("max"), ooxml.MostColumns)
	r.columns = append(r.columns, make([]columnLook, max(0, last+1-len(r.columns)))...)
	for col := max(1, cols.Number("min")); col <= last; col++ {
		r.columns[col] = look
	}
}
