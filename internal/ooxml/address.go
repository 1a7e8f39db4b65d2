package ooxml

import (
	"cmp"
	"strconv"
	"strings"
)

// The size of a sheet in Excel.
const (
	MostRows    = 1 << 20
	MostColumns = 1 << 14
)

// Address is the place of a cell. Both parts count from 1.
type Address struct{ Col, Row int }

// ParseAddress reads an address such as "E7" or "$E$7". A part that is absent or out of range is 0.
func ParseAddress(ref string) (a Address) {
	ref = strings.TrimPrefix(ref, "$")
	at := 0
	for ; at < len(ref) && ref[at]|0x20 >= 'a' && ref[at]|0x20 <= 'z'; at++ {
		if a.Col = a.Col*26 + int(ref[at]|0x20-'a') + 1; a.Col > MostColumns {
			return Address{}
		}
	}
	for _, digit := range []byte(strings.TrimPrefix(ref[at:], "$")) {
		if a.Row = a.Row*10 + int(digit-'0'); digit < '0' || digit > '9' || a.Row > 1<<27 {
			return Address{Col: a.Col}
		}
	}
	return a
}

// Letters gives the name of a column.
func Letters(col int) string { return string(appendLetters(nil, col)) }

func appendLetters(text []byte, col int) []byte {
	if col > 26 {
		text = appendLetters(text, (col-1)/26)
	}
	return append(text, byte('A'+(col-1)%26))
}

// Append adds the address, as in "E7", to a buffer.
func (a Address) Append(text []byte) []byte {
	return strconv.AppendInt(appendLetters(text, a.Col), int64(a.Row), 10)
}

func (a Address) String() string { return string(a.Append(nil)) }

// Compare orders addresses as a sheet stores them: row by row.
func (a Address) Compare(b Address) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) }

// Area is a rectangle of cells, from its top left to its bottom right.
type Area struct{ From, To Address }

// ParseArea reads a range such as "A1:C4", "A:C" or "B2". It reports false for anything else.
func ParseArea(ref string) (Area, bool) {
	first, last, isRange := strings.Cut(ref, ":")
	if !isRange {
		last = first
	}
	from, to := ParseAddress(first), ParseAddress(last)
	area := Area{
		Address{max(1, from.Col), max(1, from.Row)},
		Address{cmp.Or(to.Col, MostColumns), cmp.Or(to.Row, MostRows)},
	}
	return area, from != Address{} && to != Address{} && area.Holds(area.To)
}

// Holds reports whether a cell is within the area.
func (a Area) Holds(cell Address) bool {
	return cell.Col >= a.From.Col && cell.Col <= a.To.Col && cell.Row >= a.From.Row && cell.Row <= a.To.Row
}

// Quote gives a sheet's name as a reference needs it.
func Quote(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }
