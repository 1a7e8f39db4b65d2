package grid

import (
	"errors"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// A storedCell is a cell as the file has it.
type storedCell struct {
	at ooxml.Address
	// style is -1 for a cell that states none.
	style int
	kind  string
	value richText
	// saved is false for a formula with no value beside it.
	isFormula, saved bool
	formula          string
}

// readCell reads the cell whose tag has just opened.
func (r *rowReader) readCell() storedCell {
	cell := storedCell{at: ooxml.Address{Col: r.col + 1, Row: r.row.Number}, style: -1}
	for name, value, rest := ooxml.NextAttribute(r.Attributes); name != ""; {
		switch name {
		case "r":
			cell.at.Col = ooxml.ParseAddress(value).Col
		case "t":
			cell.kind = value
		case "s":
			cell.style, _ = strconv.Atoi(value)
		}
		name, value, rest = ooxml.NextAttribute(rest)
	}
	if cell.at.Col <= r.col || cell.at.Col > ooxml.MostColumns {
		r.Err = errors.New("its cells are out of order")
	}
	if r.col = cell.at.Col; r.Closes {
		return cell
	}
	for depth := r.Depth; r.Next() && r.Depth >= depth; {
		switch r.Name {
		case "v":
			if !r.Opens {
				cell.value.whole = r.Text()
			}
			cell.saved = cell.value.whole != "" || cell.kind == "str"
		case "f":
			if cell.isFormula = true; !r.Opens {
				cell.formula = r.Text()
			}
		case "is":
			cell.value, cell.saved, cell.kind = readRichText(r.Scanner), true, "inlineStr"
		case "c", "row":
			r.Err = ooxml.ErrMalformed
		}
	}
	return cell
}

// keep adds a cell to the row, if it holds anything.
func (r *rowReader) keep(stored storedCell) {
	if stored.isFormula {
		stored = r.settle(stored)
	}
	if stored.value.whole == "" {
		return
	}
	look := entry(r.styles.cells, max(0, stored.style))
	column, text := entry(r.columns, stored.at.Col), r.meaning(stored, look.format)
	switch {
	case text.whole == "":
		return
	case stored.style >= 0 || r.styledCellByCell:
	case r.rowStyle >= 0:
		look.struck = look.struck || entry(r.styles.cells, r.rowStyle).struck
	default:
		look.struck = look.struck || column.struck
	}
	if look.crossesOut(text.whole) || r.isDrawnThrough(stored.at) || r.isStruckByCondition(stored.at) {
		look.struck, text.runs = true, nil
	}
	cell := Cell{Col: stored.at.Col, Hidden: column.hidden || look.format == blankFormat}
	cell.Text, cell.Struck = text.split(look.struck)
	r.cells = append(r.cells, cell)
}

// meaning gives the text that a stored value stands for.
func (r *rowReader) meaning(cell storedCell, f format) richText {
	switch stored := cell.value.whole; {
	case stored == "":
	case cell.kind == "s":
		index, err := strconv.Atoi(strings.TrimSpace(stored))
		if err != nil || index < 0 || index >= len(r.strings.whole) {
			r.Err = errors.New("a cell refers to text that is missing")
			return richText{}
		}
		return richText{r.strings.whole[index], r.strings.runs[index]}
	case cell.kind == "b":
		return richText{whole: strings.ToUpper(strconv.FormatBool(isOn(stored)))}
	case cell.kind == "str":
		return richText{whole: ooxml.Decode(stored)}
	case cell.kind == "" || cell.kind == "n":
		return richText{whole: f.restate(stored, r.from1904)}
	}
	return cell.value
}
