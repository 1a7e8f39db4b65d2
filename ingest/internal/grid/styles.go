package grid

import (
	"strings"

	"bracecheck/internal/ooxml"
)

// A style is what the look of a cell says about its meaning.
type style struct {
	format format
	struck bool
	// diagonals counts the lines drawn from corner to corner.
	diagonals uint8
}

type styles struct {
	cells []style
	// striking marks the conditional formats that strike text through.
	striking []bool
}

// entry gives a list's n-th entry, or the zero value.
func entry[T any](list []T, n int) (found T) {
	if n >= 0 && n < len(list) {
		return list[n]
	}
	return found
}

// readList reads each entry of the list whose tag has just opened.
func readList[T any](s *ooxml.Scanner, read func(ooxml.Element) T) (list []T) {
	if s.Closes {
		return nil
	}
	for s.Next() && s.Opens {
		list = append(list, read(s.Cut().Resolved()))
	}
	return list
}

func (all *styles) read(s *ooxml.Scanner) {
	var struck []bool
	var diagonals []uint8
	var formats []ooxml.Element
	custom := map[int]format{}
	for s.Next() {
		switch {
		case !s.Opens:
		case s.Name == "numFmt":
			custom[s.Opening().Number("numFmtId")] = formatOfCode(s.Attr("formatCode"))
		case s.Name == "fonts":
			struck = readList(s, strikes)
		case s.Name == "borders":
			diagonals = readList(s, diagonalsOf)
		case s.Name == "cellXfs":
			formats = readList(s, func(xf ooxml.Element) ooxml.Element { return xf })
		case s.Name == "dxfs":
			all.striking = readList(s, func(dxf ooxml.Element) bool { return strikes(dxf.Child("font")) })
		case s.Name == "extLst":
			s.Cut()
		}
	}
	for _, xf := range formats {
		f, isCustom := custom[xf.Number("numFmtId")]
		if !isCustom {
			f = builtInFormat(xf.Number("numFmtId"))
		}
		font, border := xf.Number("fontId"), xf.Number("borderId")
		all.cells = append(all.cells, style{f, entry(struck, font), entry(diagonals, border)})
	}
}

func strikes(font ooxml.Element) bool {
	if !strings.Contains(font.Inner, "strike") {
		return false
	}
	strike := font.Child("strike")
	return strike.Tag != "" && isOn(strike.Attr("val"))
}

func diagonalsOf(border ooxml.Element) (count uint8) {
	for _, way := range []string{"diagonalUp", "diagonalDown"} {
		if !ooxml.IsTrue(border.Attr(way)) {
			continue
		}
		if line := border.Child("diagonal").Attr("style"); line != "" && line != "none" {
			count++
		}
	}
	return count
}

// crossesOut tells a cell that is crossed out from the corner of a table, where one diagonal parts two headings.
func (s style) crossesOut(text string) bool {
	return s.diagonals > 1 || s.diagonals == 1 && !strings.ContainsAny(text, "\n\\") && !strings.Contains(text, "  ")
}
