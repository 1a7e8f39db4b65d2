package grid

import (
	"math"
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
	timeFormat
	// blankFormat shows nothing, whatever the cell holds.
	blankFormat
)

// builtInFormat follows ECMA-376 part 1, 18.8.30, which has further formats for East Asia and Thailand.
func builtInFormat(id int) format {
	within := func(from, to int) bool { return id >= from && id <= to }
	switch {
	case within(9, 10), within(67, 68):
		return percentFormat
	case within(18, 21), within(32, 33), within(45, 47), within(75, 76), within(78, 80):
		return timeFormat
	case within(14, 22), within(27, 36), within(50, 58), within(71, 81):
		return dateFormat
	}
	return plainFormat
}

func formatOfCode(code string) format {
	if code == ";;;" {
		return blankFormat
	}
	found := plainFormat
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
		case 'm', 'M':
			if strings.HasPrefix(strings.ToLower(code[i:]), "mmm") {
				return dateFormat
			}
		case 'h', 'H', 's', 'S', ':':
			if strings.ContainsAny(code, "mM") && strings.Contains(code, ":") {
				found = timeFormat
			}
		}
	}
	return found
}

const (
	// Serial numbers from 1954 to 2119 are dates. A number outside them has only been left with a date's format.
	earliestDate, latestDate = 20_000, 80_000
	daysTo1904               = 1462
)

// restate gives the text of a stored number.
func (f format) restate(stored string, from1904 bool) string {
	// Excel stores 1.1 as 1.1000000000000001, and Google Sheets 1 as 1.0. Either may be an element's name.
	const shortest = 16
	padded := stored[len(stored)-1] == '0' && strings.IndexByte(stored, '.') >= 0
	if f == plainFormat && len(stored) <= shortest && !padded {
		return stored
	}
	value, err := strconv.ParseFloat(stored, 64)
	switch {
	case err != nil:
		return stored
	case f == percentFormat:
		return strconv.FormatFloat(value*100, 'g', 15, 64) + "%"
	case (f == dateFormat || f == timeFormat) && value >= earliestDate && value <= latestDate:
		// A spreadsheet turns a typed 1.2 or 1/2 into a date, whose serial number would pass for millimetres.
		if from1904 {
			value += daysTo1904
		}
		return time.Date(1899, time.December, 30+int(value), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
	case f == timeFormat && value > 0 && math.Abs(value*1000-math.Round(value*1000)) > 1e-6:
		// It turns 2:40 into a ninth of a day. A measure that was only left with the format has no such tail.
		return time.Time{}.Add(time.Duration(math.Round(value*24*60*60)) * time.Second).Format(time.TimeOnly)
	case strings.Contains(stored, "."):
		return strconv.FormatFloat(value, 'g', 15, 64)
	}
	return stored
}
