package vocabulary

import (
	"regexp"
	"slices"
	"strconv"
)

// thickness finds a figure under 30 mm. A greater one is the size of a stud, or a length.
var thickness = regexp.MustCompile(`(?i)(?:^|[^\d.])([12]?\d(?:\.\d+)?) ?mm`)

// isMadeAs reports whether a listed product is made in every thickness that a text gives it.
func (f *Field) isMadeAs(name, text string) bool {
	made := f.Thicknesses[name]
	return made == nil || !slices.ContainsFunc(thickness.FindAllStringSubmatch(text, -1), func(found []string) bool {
		mm, _ := strconv.ParseFloat(found[1], 64) // the pattern matches only numbers
		return !slices.Contains(made, mm)
	})
}
