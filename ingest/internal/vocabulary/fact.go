package vocabulary

import (
	"math"
	"strings"

	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/wording"
)

// Fact is the value that a plan gives for a field.
type Fact struct {
	Field *FieldSpec
	// Number is in the field's unit. A flag is 1 or 0.
	Number float64
	// Text is the canonical spelling of a choice, a flag or a listed name; otherwise the text as typed.
	Text string
	Cell located.Cell
	// Source says who supplied a value that is not in the plan's own file.
	Source string
}

// String gives the value as a report shows it, with its unit.
func (f Fact) String() string {
	if f.Field.Type == Number {
		return Show(f.Number, f.Field.Unit)
	}
	return f.Text
}

// Where names the value's cell, and its file if that is not the plan's.
func (f Fact) Where() string {
	if f.Source != "" {
		return f.Source + " " + f.Cell.Ref()
	}
	return f.Cell.String()
}

// AgreesWith reports whether two values are the same, but for letter case and floating-point noise.
func (f Fact) AgreesWith(other Fact) bool {
	if f.Field.Type == Number {
		return math.Abs(f.Number-other.Number) <= 1e-9*math.Abs(f.Number)
	}
	return strings.EqualFold(f.Text, other.Text)
}

// Show gives a number with its unit.
func Show(value float64, unit string) string {
	if unit == "" || unit == "°" || unit == "%" {
		return wording.Plain(value) + unit
	}
	return wording.Plain(value) + " " + unit
}
