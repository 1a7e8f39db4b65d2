// Package number is the one place where text becomes a number.
package number

import (
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Reading is a number as it was written.
type Reading struct {
	// Value reads a lone separator as the decimal mark.
	Value float64
	// Separator is ',' or '.' when the text could equally be grouped thousands, as in "1,176".
	// The other reading is then 1000 × Value, and only the field can tell which was meant.
	Separator byte
	// Unit is the canonical unit written after the digits, if any.
	Unit string
}

// ErrNotANumber is returned for text that holds no finite number.
var ErrNotANumber = errors.New("is not a number")

var (
	written    = regexp.MustCompile(`^([-+]?(?:\d[\d., ']*\d|\d[.,]?|[.,]\d+)(?:[eE][-+]?\d+)?) ?(\D.*)?$`)
	eitherWay  = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	dotDecimal = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(?:[, ']\d{3})+(?:\.\d+)?$`)
	commaMark  = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(?:[. ']\d{3})+(?:,\d+)?$`)
	dropForDot = strings.NewReplacer(",", "", " ", "", "'", "")
	dropGroups = strings.NewReplacer(".", "", " ", "", "'", "", ",", ".")
)

// Parse reads digits, in any ordinary notation, and an optional unit.
func Parse(text string) (Reading, error) {
	if value, ok := parsePlain(text); ok {
		return Reading{Value: value, Separator: separator(text)}, nil
	}
	if text == "" || text[0] > '9' && !strings.HasPrefix(text, "−") {
		return Reading{}, ErrNotANumber
	}
	text = strings.TrimPrefix(strings.ReplaceAll(text, "−", "-"), "'")
	parts := written.FindStringSubmatch(text)
	if parts == nil {
		return Reading{}, ErrNotANumber
	}
	digits := parts[1]
	reading := Reading{Separator: separator(digits)}
	if parts[2] != "" {
		if reading.Unit = Unit(parts[2]); reading.Unit == "" {
			return Reading{}, ErrNotANumber
		}
	}
	switch {
	case reading.Separator == 0 && dotDecimal.MatchString(digits):
		digits = dropForDot.Replace(digits)
	case reading.Separator == 0 && commaMark.MatchString(digits):
		digits = dropGroups.Replace(digits)
	default:
		digits = strings.Replace(digits, ",", ".", 1)
	}
	return finite(digits, reading)
}

// Is reports whether the text is a number, with or without a unit.
func Is(text string) bool {
	_, err := Parse(text)
	return err == nil
}

func finite(digits string, reading Reading) (Reading, error) {
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil || math.IsInf(value, 0) {
		return Reading{}, ErrNotANumber
	}
	reading.Value = value
	return reading, nil
}

func separator(digits string) byte {
	if at := len(digits) - 4; at > 0 && (digits[at] == '.' || digits[at] == ',') && eitherWay.MatchString(digits) {
		return digits[at]
	}
	return 0
}

// parsePlain reads the few digits and single point that nearly every cell holds. Up to 15 digits
// and their power of ten are both exact, so one division rounds as strconv would.
func parsePlain(text string) (value float64, ok bool) {
	if len(text) > 15 {
		return 0, false
	}
	var digits, scale int64
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9':
			digits, scale, ok = digits*10+int64(c-'0'), scale*10, true
		case c == '.' && scale == 0:
			scale = 1
		default:
			return 0, false
		}
	}
	if scale > 1 {
		return float64(digits) / float64(scale), ok
	}
	return float64(digits), ok
}
