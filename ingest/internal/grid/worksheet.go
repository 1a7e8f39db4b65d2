package grid

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

type worksheet struct {
	*workbook
	part   part
	name   string
	hidden bool
	merges []merge
	// content is the XML of a small sheet, kept so that it is unpacked once.
	content string
}

// largestKept is the unpacked size of workbook up to which the small sheets are all kept in memory.
const largestKept = 32 << 20

func (w *worksheet) damaged(cause error) error {
	return damaged(fmt.Errorf("sheet %q: %w", w.name, cause))
}

// survey adds the sheet's rows to a count, and finds its merged ranges, which are stored after the rows that they affect.
// It searches the bytes without parsing them, which is fast enough to refuse a huge workbook promptly.
func (w *worksheet) survey(rows *int) error {
	if w.part.small() {
		content, err := w.part.load()
		if w.unpacked <= largestKept {
			w.content = content
		}
		*rows += strings.Count(content, "row>")
		w.findMerges(content)
		return err
	}
	return w.part.blocks(func(block []byte) bool {
		if bytes.Contains(block, []byte("mergeCell")) {
			w.findMerges(string(block))
		}
		*rows += bytes.Count(block, []byte("row>"))
		return *rows <= w.limits.Rows
	})
}

func (w *worksheet) findMerges(content string) {
	for {
		at := strings.Index(content, "mergeCell")
		if at < 1 {
			return
		}
		isTag := content[at-1] == '<' || content[at-1] == ':'
		content = content[at+len("mergeCell"):]
		end := strings.IndexByte(content, '>')
		if end < 0 {
			return
		}
		tag := tags{attributes: content[:end]}
		from, to, _ := strings.Cut(tag.attribute("ref"), ":")
		left, top := coordinates(from)
		right, bottom := coordinates(to)
		if isTag && left > 0 && top > 0 && right >= left && bottom >= top {
			w.merges = append(w.merges, merge{left: left, top: top, right: right, bottom: bottom})
		}
		content = content[end:]
	}
}

// coordinates reads an address such as "E7". A part that is absent or out of range is 0.
func coordinates(address string) (col, row int) {
	at := 0
	for ; at < len(address) && col <= maxColumns; at++ {
		letter := address[at] | 0x20
		if letter < 'a' || letter > 'z' {
			break
		}
		col = col*26 + int(letter-'a') + 1
	}
	if col > maxColumns {
		return 0, 0
	}
	if row, err := strconv.Atoi(address[at:]); err == nil {
		return col, row
	}
	return col, 0
}

func (w *worksheet) rows(yield func(Row, error) bool) {
	var err error
	if w.content != "" {
		t := &tags{rest: w.content}
		w.readRows(t, yield)
		err = t.err
	} else {
		err = w.part.scan(func(t *tags) { w.readRows(t, yield) })
	}
	if err != nil {
		yield(Row{}, w.damaged(err))
	}
}

// lastRow keeps row numbers within 32 bits; no spreadsheet comes near it.
const lastRow = 1 << 30

func (w *worksheet) readRows(t *tags, yield func(Row, error) bool) {
	merged := newMergeCursor(w.merges)
	var row Row
	var cells []Cell
	inRow, col := false, 0
	for t.next() {
		switch {
		case t.name == "c" && t.opens && inRow:
			if cell := w.readCell(t, &row, &col); cell.Text != "" {
				cells = append(cells, cell)
			}
		case t.name == "c", t.name == "row" && t.opens == inRow:
			t.err = errMalformed
		case t.name == "row" && t.opens:
			number, err := strconv.Atoi(t.attribute("r"))
			if err != nil {
				number = row.Number + 1
			}
			if number <= row.Number || number > lastRow {
				t.err = errors.New("its rows are out of order")
			}
			hidden := t.attribute("hidden")
			row = Row{Number: number, Hidden: hidden == "1" || hidden == "true" || t.attribute("ht") == "0"}
			inRow, col, cells = !t.closes, 0, cells[:0]
		case t.name == "row":
			inRow, row.Cells = false, merged.apply(row.Number, cells)
			if len(row.Cells) > 0 && !yield(row, nil) {
				return
			}
		}
	}
}

// readCell reads the cell whose tag has just opened, and moves col on to it.
func (w *worksheet) readCell(t *tags, row *Row, col *int) Cell {
	var kind, style string
	at := *col + 1
	for name, value, rest := nextAttribute(t.attributes); name != ""; name, value, rest = nextAttribute(rest) {
		switch name {
		case "r":
			at, _ = coordinates(value)
		case "t":
			kind = value
		case "s":
			style = value
		}
	}
	if at <= *col || at > maxColumns {
		t.err = errors.New("its cells are out of order")
	}
	if *col = at; t.closes {
		return Cell{}
	}
	text, formula, saved := "", false, false
	for depth := t.depth; t.next() && t.depth >= depth; {
		switch {
		case t.name == "v" && t.closes:
			if !t.opens {
				text = t.text()
			}
			saved = text != "" || kind == "str"
		case t.name == "f":
			formula = true
		case t.name == "is":
			text, saved, kind = t.richText(), true, "inlineStr"
		case t.name == "c" || t.name == "row":
			t.err = errMalformed
		}
	}
	if formula && t.err == nil {
		// Libraries that cannot calculate save a formula with no value, or with 0.
		w.calculated = w.calculated || saved && text != "0" && text != ""
		if !saved || text == "0" && !w.calculated {
			if worked, ok := w.calculate(w.name, at, row.Number); ok {
				row.Worked = row.Worked || worked != text
				text, kind = worked, ""
			} else if !saved || w.stale {
				return Cell{Col: at, Text: Uncalculated}
			}
		}
	}
	return Cell{Col: at, Text: w.meaning(t, text, kind, style)}
}

// meaning gives the text that a stored value stands for.
func (w *worksheet) meaning(t *tags, stored, kind, style string) string {
	if stored == "" {
		return ""
	}
	switch kind {
	case "s":
		index, err := strconv.Atoi(strings.TrimSpace(stored))
		if err != nil || index < 0 || index >= len(w.strings) {
			t.err = errors.New("a cell refers to text that is missing")
			return ""
		}
		return w.strings[index]
	case "b":
		return strings.ToUpper(strconv.FormatBool(stored != "0" && stored != "false"))
	case "str":
		return restoreControls(stored)
	case "", "n":
		f := plainFormat
		if style != "" {
			if index, err := strconv.Atoi(style); err == nil && index >= 0 && index < len(w.formats) {
				f = w.formats[index]
			}
		}
		return f.restate(stored)
	}
	return stored
}
