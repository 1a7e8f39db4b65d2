package xlsx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// Row is a row of a sheet that is being rewritten. It lasts until the next row.
type Row struct {
	Number int

	patch  *Patch
	stored element
	cells  []rowCell
	// extras are the row's children that are not cells.
	extras []element
	// written holds the XML of the cells that were put.
	written []byte
	changed bool
}

// A rowCell is as it was stored or, if xml is set, one that was put.
type rowCell struct {
	col int
	element
	addressed bool
	xml       []byte
}

func (c *rowCell) filled() bool { return c.Inner != "" || c.xml != nil }

func (c *rowCell) isFormula() bool { return strings.Contains(c.Inner, "f") && c.Child("f").Tag != "" }

func (r *Row) read(stored element) {
	r.stored, r.cells, r.extras, r.written, r.changed = stored, r.cells[:0], r.extras[:0], r.written[:0], false
	// A row or cell may leave its address to follow from the one before, which fails once others are put between.
	if number := stored.Number("r"); number > 0 {
		r.Number = number
	} else {
		r.Number++
		r.stored = stored.WithNumber("r", r.Number)
	}
	if stored.Name() != "row" {
		r.patch.book.fail(ooxml.ErrMalformed)
	}
	col := 0
	for child := range ooxml.Elements(stored.Inner) {
		if child.Name() != "c" {
			r.extras = append(r.extras, child)
			continue
		}
		ref, first := strings.CutPrefix(child.Tag, `c r="`)
		if !first {
			ref = child.Attr("r") // the slow way, for a cell that does not start with its address
		}
		stated := ooxml.ParseAddress(ref).Col
		col = cmp.Or(stated, col+1)
		r.cells = append(r.cells, rowCell{col: col, element: child, addressed: stated > 0})
	}
}

func (r *Row) append(xml []byte) []byte {
	if !r.changed {
		return r.stored.Append(xml)
	}
	xml = append(append(append(xml, '<'), r.stored.Without("spans").Tag...), '>')
	for i := range r.cells {
		switch cell := &r.cells[i]; {
		case cell.xml != nil:
			xml = append(xml, cell.xml...)
		case cell.addressed:
			xml = cell.Append(xml)
		default:
			xml = cell.With("r", ooxml.Address{Col: cell.col, Row: r.Number}.String()).Append(xml)
		}
	}
	for _, extra := range r.extras {
		xml = extra.Append(xml)
	}
	return append(append(append(xml, "</"...), r.stored.QualifiedName()...), '>')
}

func (r *Row) search(col int) (at int, found bool) {
	if last := len(r.cells) - 1; last < 0 || r.cells[last].col < col {
		return last + 1, false
	}
	return slices.BinarySearchFunc(r.cells, col, func(cell rowCell, col int) int { return cell.col - col })
}

// cell gives a cell to change, adding a blank one if need be.
func (r *Row) cell(col int) *rowCell {
	at, found := r.search(col)
	if r.changed = true; !found {
		r.cells = slices.Insert(r.cells, at, rowCell{col: col, element: element{Tag: "c"}})
	}
	return &r.cells[at]
}

// Put writes a cell, without its link. It reports false, and does nothing, if the cell is filled or merged.
func (r *Row) Put(col int, cell Cell) bool {
	at := ooxml.Address{Col: col, Row: r.Number}
	if i, found := r.search(col); found && r.cells[i].filled() {
		return false
	}
	if _, merged := r.patch.mergeAt(at); merged {
		return false
	}
	start := len(r.written)
	r.written = r.patch.book.appendCell(r.written, at, &cell)
	r.cell(col).xml = r.written[start:]
	return true
}

// Remove takes out a cell that an earlier Book put. It leaves a formula and, unless the cell is surely
// ours, text in a style that is not a Style.
func (r *Row) Remove(col int, surely bool) {
	at, found := r.search(col)
	if !found || r.cells[at].isFormula() {
		return
	}
	cell := &r.cells[at]
	isText := cell.Attr("t") != "" && cell.Attr("t") != "n"
	if surely || !isText || r.patch.book.styles.isOurs(cell.Number("s")) {
		r.cells, r.changed = slices.Delete(r.cells, at, at+1), true
	}
}

// Heighten makes the row tall enough for some lines of text, unless the user chose its height.
// It gives the lines that there is room for.
func (r *Row) Heighten(lines int) int {
	const pointsToALine = 14
	points, _ := strconv.ParseFloat(r.stored.Attr("ht"), 64) // a row with no height has room for one line
	chosen := ooxml.IsTrue(r.stored.Attr("customHeight")) && r.patch.origin == nil
	if chosen || points >= float64(lines*pointsToALine) {
		return max(1, int(points)/pointsToALine)
	}
	r.stored = r.stored.WithNumber("ht", lines*pointsToALine).With("customHeight", "1")
	return lines
}

// formatOf gives a cell's format. Where the program that saved the workbook does not give each cell its own,
// a cell takes its row's or column's, and must not lose it: that may be what strikes it out.
func (r *Row) formatOf(cell *rowCell) int {
	switch {
	case cell.Attr("s") != "" || cell.filled() && r.patch.book.workbook.look("fileVersion").Tag != "":
		return cell.Number("s")
	case r.stored.Attr("s") != "":
		return r.stored.Number("s")
	}
	for cols := range ooxml.Elements(r.patch.sheet.look("cols").Inner) {
		if cell.col >= cols.Number("min") && cell.col <= cols.Number("max") {
			return cols.Number("style")
		}
	}
	return 0
}

// paint colours a note's cell. One with a pattern or a gradient is left, since that could not be given back.
func (r *Row) paint(n *note) {
	cell, styles := r.cell(n.at.Col), &r.patch.book.styles
	format := r.formatOf(cell)
	if own, plain := styles.colourOf(format); plain {
		n.own, cell.element = own, cell.WithNumber("s", styles.recolour(format, rgb(n.fill)))
	}
}
