package formula

import (
	"fmt"
	"strings"
)

// mixedUnits is the unit of what may be in either of two.
const mixedUnits = "?"

func commonUnit(a, b string) string {
	switch {
	case a == "" || a == b:
		return b
	case b == "":
		return a
	}
	return mixedUnits
}

// A measure is a unit's quantity, and its place among the units of that quantity.
type measure struct {
	quantity string
	size     int
}

// measures knows the spellings of the units that can be mistaken for each other.
var measures = func() map[string]measure {
	known := map[string]measure{}
	for quantity, units := range map[string][]string{
		"length": {
			"mm millimetre millimetres millimeter millimeters", "cm centimetre centimetres",
			"m metre metres meter meters",
			"km", "in inch inches", "ft foot feet",
		},
		"area":      {"mm² mm2", "cm² cm2", "m² m2 sqm", "ft² ft2"},
		"force":     {"n", "kn", "bu bus", "kg"},
		"line load": {"n/m", "kn/m n/mm", "bu/m bus/m"},
		"pressure":  {"pa n/m² n/m2", "kpa kn/m² kn/m2", "mpa n/mm² n/mm2", "bu/m² bu/m2"},
		"angle":     {"° deg degree degrees", "rad radians"},
	} {
		for size, spellings := range units {
			for spelling := range strings.FieldsSeq(spellings) {
				known[spelling] = measure{quantity, size}
			}
		}
	}
	return known
}()

func measureOf(unit string) measure { return measures[strings.ToLower(strings.Trim(unit, " .()[]"))] }

// unitOfMultiple gives the unit of a figure times, or over, a number too near 1 to convert it; otherwise "".
func unitOfMultiple(figure, factor *term, eitherWay bool) string {
	const leastConversion = 2.5
	if eitherWay && factor.constant == nil {
		figure, factor = factor, figure
	}
	if by := factor.constant; by != nil && by.num <= leastConversion && by.num >= 1/leastConversion {
		return figure.typ.Unit
	}
	return ""
}

// UnitsDiffer reports whether two units are known, and are not the same.
func UnitsDiffer(a, b string) bool {
	if a == b {
		return false
	}
	first, second := measureOf(a), measureOf(b)
	return first.quantity != "" && second.quantity != "" && first != second
}

// sameUnit refuses to add or compare one quantity in two units.
func (c *compiler) sameUnit(a, b string) error {
	if c.scope.Trusted || !UnitsDiffer(a, b) || measureOf(a).quantity != measureOf(b).quantity {
		return nil
	}
	return fmt.Errorf("a figure in %s is set against one in %s; multiply or divide to convert one of them", a, b)
}

// CheckUnit refuses a unit that would only relabel what the formula gives.
func (e *Expr) CheckUnit(unit string) error {
	if e.scope.Trusted || !UnitsDiffer(unit, e.Type.Unit) ||
		e.Type.scaled && measureOf(unit).quantity != measureOf(e.Type.Unit).quantity {
		return nil
	}
	return fmt.Errorf("the unit is %s, but %s is in %s; "+
		"a unit converts nothing, so work in %[3]s, or multiply or divide",
		unit, e.Source, e.Type.Unit)
}
