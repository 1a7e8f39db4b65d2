package grid

import (
	"strconv"
	"strings"
	"time"
)

// A format is what a cell's style says about the meaning of its number. Rounding for display is never applied.
type format uint8

const (
	plainFormat format = iota
	percentFormat
	dateFormat
)

// readFormats gives the format of each cell style, by its index.
func readFormats(t *tags) []format {
	custom := map[string]format{}
	var formats []format
	inCells := false
	for t.next() {
		switch {
		case t.name == "cellXfs" && t.closes:
			return formats
		case t.name == "cellXfs":
			inCells = true
		case t.name == "numFmt" && t.opens:
			custom[t.attribute("numFmtId")] = formatOfCode(t.attribute("formatCode"))
		case t.name == "xf" && t.opens && inCells:
			id := t.attribute("numFmtId")
			f, isCustom := custom[id]
			if !isCustom {
				f = builtInFormat(id)
			}
			formats = append(formats, f)
		}
	}
	return formats
}

func builtInFormat(id string) format {
	switch id {
	case "9", "10":
		return percentFormat
	case "14", "15", "16", "17", "22":
		return dateFormat
	}
	return plainFormat
}

func formatOfCode(code string) format {
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + strings.IndexByte(code[i+1:]+`"`, '"')
		case '[':
			i += 1 + strings.IndexByte(code[i+1:]+"]", ']')
		case '%':
			return percentFormat
		case 'd', 'D', 'y', 'Y':
			return dateFormat
		}
	}
	return plainFormat
}

// Serial numbers from 1954 to 2119 are dates. A number outside them has only been left with a date's format.
const earliestDate, latestDate = 20_000, 80_000

// restate gives the text of a stored number.
func (f format) restate(stored string) string {
	// Excel stores 1.1 as 1.1000000000000001, which would otherwise become an element's name.
	const shortest = 16
	if f == plainFormat && len(stored) <= shortest {
		return stored
	}
	value, err := strconv.ParseFloat(stored, 64)
	switch {
	case err != nil:
		return stored
	case f == percentFormat:
		return strconv.FormatFloat(value*100, 'g', 15, 64) + "%"
	case f == dateFormat && value >= earliestDate && value <= latestDate:
		// A spreadsheet turns a typed 1.2 or 1/2 into a date, whose serial number would pass for millimetres.
		return time.Date(1899, time.December, 30+int(value), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
	case strings.Contains(stored, "."):
		return strconv.FormatFloat(value, 'g', 15, 64)
	}
	return stored
}
