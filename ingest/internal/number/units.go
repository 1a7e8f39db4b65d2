package number

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type measure struct {
	base string
	size float64
}

var measures = map[string]measure{
	"m": {"m", 1}, "mm": {"m", 0.001}, "cm": {"m", 0.01}, "ft": {"m", 0.3048}, "in": {"m", 0.0254},
	"m²": {"m²", 1}, "mm²": {"m²", 1e-6}, "ft²": {"m²", 0.09290304},
	"kN": {"kN", 1}, "N": {"kN", 0.001}, "kN/m": {"kN/m", 1}, "kN/mm": {"kN/mm", 1}, "kNm": {"kNm", 1},
	"kPa": {"kPa", 1}, "Pa": {"kPa", 0.001}, "MPa": {"kPa", 1e3}, "GPa": {"kPa", 1e6}, "N/m": {"kN/m", 0.001},
	"BU": {"BU", 1}, "BU/m": {"BU/m", 1}, "BU/m²": {"BU/m²", 1},
	"°": {"°", 1}, "rad": {"rad", 1},
	"%": {"", 0.01}, "": {"", 1},
	"/m²": {"/m²", 1},
}

var spellings = map[string]string{
	"metre": "m", "metres": "m", "meter": "m", "meters": "m", "millimetres": "mm", "millimeters": "mm",
	"feet": "ft", "inches": "in", "m2": "m²", "m^2": "m²", "sqm": "m²", "mm2": "mm²", "ft2": "ft²", "sqft": "ft²",
	"bu/m2": "BU/m²", "bus/m2": "BU/m²", "bus/m²": "BU/m²",
	"bus": "BU", "bus/m": "BU/m", "buperm": "BU/m", "kn/m2": "kPa", "kn/m²": "kPa", "kn·m": "kNm",
	"deg": "°", "degs": "°", "degree": "°", "degrees": "°", "º": "°", "˚": "°", "radians": "rad",
	"n/mm2": "MPa", "n/mm²": "MPa", "percent": "%", "/m2": "/m²", "perm2": "/m²", "perm²": "/m²",
}

func init() {
	for unit := range measures {
		spellings[strings.ToLower(unit)] = unit
	}
}

// Unit gives the canonical spelling of a unit, or "" if the text is not one.
func Unit(text string) string {
	var room [32]byte
	spelling := room[:0]
	for _, r := range text {
		if r != ' ' && r != '.' && r != '\'' && r != '’' {
			spelling = utf8.AppendRune(spelling, unicode.ToLower(r))
		}
	}
	return spellings[string(spelling)]
}

// Convert restates a value in another unit, and reports whether the two measure the same thing.
func Convert(value float64, from, to string) (float64, bool) {
	if from == to {
		return value, true
	}
	source, knownSource := measures[from]
	target, knownTarget := measures[to]
	if !knownSource || !knownTarget || source.base != target.base {
		return 0, false
	}
	// Dividing by 1000 is exact where multiplying by 0.001 is not.
	return value / (target.size / source.size), true
}

// IsOtherUnit recognises a unit that no field is measured in, such as "BU/m²".
func IsOtherUnit(text string) bool {
	over, under, found := strings.Cut(text, "/")
	return found && (Unit(over) != "" || over == "kg") && (Unit(under) != "" || under == "s")
}
