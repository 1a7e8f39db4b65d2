package xlsx

import (
	"math"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// mostLetters is Excel's limit on the text of a cell.
const mostLetters = 32_767

// Cell holds a number if IsNumber is set, and otherwise text, which is never taken for a formula.
type Cell struct {
	Text     string
	Number   float64
	IsNumber bool
	Style    Style
	// File, relative to the workbook, and Place, such as 'Sheet'!A1, make the cell a link. Either may be "".
	File, Place string
}

func appendText(xml []byte, text string) []byte {
	if len(text) > mostLetters {
		text = strings.ToValidUTF8(text[:mostLetters-3], "") + "…"
	}
	if text != "" && (text[0] <= ' ' || text[len(text)-1] <= ' ' || strings.IndexByte(text, '\n') >= 0) {
		xml = append(xml, `<t xml:space="preserve">`...)
	} else {
		xml = append(xml, "<t>"...)
	}
	return append(ooxml.AppendEscaped(xml, ooxml.Encode(text)), "</t>"...)
}

func (b *Book) appendCell(xml []byte, at ooxml.Address, cell *Cell) []byte {
	xml = append(at.Append(append(xml, `<c r="`...)), `" s="`...)
	xml = strconv.AppendInt(xml, int64(b.styles.number(cell.Style)), 10)
	switch {
	case cell.IsNumber && !math.IsInf(cell.Number, 0) && !math.IsNaN(cell.Number):
		return append(strconv.AppendFloat(append(xml, `"><v>`...), cell.Number, 'g', -1, 64), "</v></c>"...)
	case cell.Text != "":
		return append(appendText(append(xml, `" t="inlineStr"><is>`...), cell.Text), "</is></c>"...)
	}
	return append(xml, `"/>`...)
}
