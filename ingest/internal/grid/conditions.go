package grid

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// A condition is one rule of a conditional format, such as one that strikes a row through when its status is "Out".
type condition struct {
	rule  ooxml.Element
	areas []ooxml.Area
	// formula is true where the rule applies, as written for the first cell of the areas. It is "" for a rule,
	// such as the top ten, that is not a test of one cell.
	formula string
	// known holds the results so far, since a formula is often the same for a whole row.
	known map[string]bool
}

func readConditions(group ooxml.Element) (found []condition) {
	var areas []ooxml.Area
	// The rules of later versions of Excel keep their range, and their look, within them.
	for ref := range strings.FieldsSeq(group.Attr("sqref") + " " + group.Child("sqref").Text()) {
		if area, ok := ooxml.ParseArea(ref); ok {
			areas = append(areas, area)
		}
	}
	for rule := range ooxml.Elements(group.Inner) {
		if rule.Name() == "cfRule" && len(areas) > 0 {
			found = append(found, condition{rule: rule, areas: areas})
		}
	}
	return found
}

func (w *worksheet) strikingConditions() (striking []condition) {
	for _, c := range w.conditions {
		listed := c.rule.Attr("dxfId") != "" && entry(w.styles.striking, c.rule.Number("dxfId"))
		if listed || strikes(c.rule.Child("dxf").Child("font")) {
			c.formula, c.known = formulaOf(c.rule, c.areas[0].From.String()), map[string]bool{}
			striking = append(striking, c)
		}
	}
	return striking
}

var comparisons = map[string]string{
	"equal": "%[1]s=(%[2]s)", "notEqual": "%[1]s<>(%[2]s)",
	"lessThan": "%[1]s<(%[2]s)", "lessThanOrEqual": "%[1]s<=(%[2]s)",
	"greaterThan": "%[1]s>(%[2]s)", "greaterThanOrEqual": "%[1]s>=(%[2]s)",
	"between": "AND(%[1]s>=(%[2]s),%[1]s<=(%[3]s))", "notBetween": "OR(%[1]s<(%[2]s),%[1]s>(%[3]s))",
}

func formulaOf(rule ooxml.Element, first string) string {
	var terms []string
	for child := range ooxml.Elements(rule.Inner) {
		if child.Name() == "formula" || child.Name() == "f" {
			terms = append(terms, child.Text())
		}
	}
	if rule.Attr("type") != "cellIs" {
		return entry(terms, 0)
	}
	if pattern := comparisons[rule.Attr("operator")]; pattern != "" {
		return fmt.Sprintf(pattern, first, entry(terms, 0), entry(terms, 1))
	}
	return ""
}

func (r *rowReader) isStruckByCondition(at ooxml.Address) bool {
	for _, c := range r.applying {
		if !slices.ContainsFunc(c.areas, func(area ooxml.Area) bool { return area.Holds(at) }) {
			continue
		}
		formula := moved(c.formula, c.areas[0].From, at)
		holds, known := c.known[formula]
		if !known {
			if holds, known = r.test(formula); !known {
				r.noteSome(Note{
					Kind: "conditional-strike", Omission: true, Sheet: r.name, Row: at.Row, Col: at.Col,
					Text: fmt.Sprintf("A conditional format may strike out %s!%s, and its condition cannot be "+
						"worked out here. Delete what is withdrawn, and remove the format.", r.name, at),
				})
			}
			c.known[formula] = holds
		}
		if holds {
			return true
		}
	}
	return false
}

// test works a condition out in a cell that no schedule uses.
func (w *worksheet) test(formula string) (holds, known bool) {
	spare := ooxml.Address{Col: ooxml.MostColumns, Row: 1}
	if w.formulas.conditionsTried++; formula == "" || w.formulas.conditionsTried > mostFormulas {
		return false, false
	}
	if !w.openCalculator() || !w.setFormula(spare, formula) {
		return false, false
	}
	value, ok := w.calculate(w.name, spare)
	if !ok {
		// To Excel, a search that finds nothing is a condition that does not hold.
		return false, (value == "#VALUE!" || value == "#N/A") && searches.MatchString(formula)
	}
	number, _ := strconv.ParseFloat(value, 64)
	return value == "TRUE" || number != 0, true
}

var (
	searches = regexp.MustCompile(`^(?i)(SEARCH|FIND|MATCH)\(`)
	// A term is quoted text, a call that gives the cell's own place, or a word that may be an address.
	term      = regexp.MustCompile(`"[^"]*"|'[^']*'|(?i:\b(?:ROW|COLUMN)\(\))|[\w$.]+[(!]?`)
	reference = regexp.MustCompile(`^(\$?)([A-Za-z]{1,3})(\$?)(\d+)$`)
)

// moved gives a formula as it would be if copied from one cell to another.
func moved(formula string, from, to ooxml.Address) string {
	return term.ReplaceAllStringFunc(formula, func(word string) string {
		switch strings.ToUpper(word) {
		case "ROW()":
			return strconv.Itoa(to.Row)
		case "COLUMN()":
			return strconv.Itoa(to.Col)
		}
		parts, at := reference.FindStringSubmatch(word), ooxml.ParseAddress(word)
		if parts == nil || at.Col == 0 {
			return word
		}
		if parts[1] == "" {
			at.Col = max(1, at.Col+to.Col-from.Col)
		}
		if parts[3] == "" {
			at.Row = max(1, at.Row+to.Row-from.Row)
		}
		return at.String()
	})
}
