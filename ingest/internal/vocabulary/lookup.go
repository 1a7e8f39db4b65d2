package vocabulary

import (
	"regexp"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// longestHeading is the length beyond which text is a sentence.
const longestHeading = 80

// SplitBracket takes bracketed text off the end of a heading.
func SplitBracket(text string) (name, inside string, found bool) {
	text = strings.TrimRight(text, " :*")
	if text == "" || text[len(text)-1] != ')' && text[len(text)-1] != ']' {
		return text, "", false
	}
	open := strings.LastIndexAny(text[:len(text)-1], "()[]")
	if open < 1 || open == len(text)-2 || text[open] != '(' && text[open] != '[' {
		return text, "", false
	}
	return strings.TrimRight(text[:open], " "), text[open+1 : len(text)-1], true
}

// SplitUnit takes a unit, bracketed or not, off the end of a heading.
func SplitUnit(heading string) (name, unit string) {
	if name, inside, found := SplitBracket(heading); found {
		if unit = number.Unit(strings.TrimPrefix(strings.ToLower(inside), "in ")); unit != "" {
			return name, unit
		}
	}
	heading = strings.TrimRight(heading, ": *")
	if rate := ratePerMetre.FindStringSubmatch(heading); rate != nil {
		if unit = number.Unit(rate[2] + "/m"); unit != "" {
			return rate[1], unit
		}
		return heading, ""
	}
	for _, separators := range []string{" _,-", "/"} {
		if at := strings.LastIndexAny(heading, separators); at > 0 {
			if unit = number.Unit(heading[at+1:]); unit != "" && unit != "N" && unit != "in" {
				return strings.TrimSuffix(heading[:at], " in"), unit
			}
		}
	}
	for _, joined := range []string{"mm", "m"} {
		if at := len(heading) - len(joined); at > 3 && strings.EqualFold(heading[at:], joined) {
			return heading[:at], joined
		}
	}
	return heading, ""
}

var ratePerMetre = regexp.MustCompile(`(?i)^(.*)[ _]([a-z]+)[ _]per[ _]m$`)

// dropSymbol takes the letter off a name such as "Element height H".
func dropSymbol(name string) string {
	if at := len(name) - 2; at > 3 && name[at] == ' ' && name[at+1] >= 'A' && name[at+1] <= 'Z' {
		return name[:at]
	}
	return name
}

// Lookup recognises a heading or a label that is listed whole, whatever its case, spacing, punctuation or unit.
func (v *Vocabulary) Lookup(text string) Meaning {
	if len(text) > longestHeading || text == "" {
		return Meaning{}
	}
	if m, found := v.Mapped(text); found {
		return m
	}
	m, found := wording.FindFolded(v.headings, text)
	if found && !strings.ContainsAny(text, "%°²") {
		return m
	}
	name, unit := SplitUnit(text)
	if found && m.Field != nil && m.Field.Unit == unit {
		m.Unit = unit
		return m
	}
	if unit == "" {
		if name, inside, bracketed := SplitBracket(text); !found && bracketed && isHint(inside) {
			return v.Lookup(name)
		}
		return m
	}
	if m, found = wording.FindFolded(v.headings, name); !found {
		m, _ = wording.FindFolded(v.headings, dropSymbol(name))
	}
	if m.Field != nil && m.Field.Type == plan.Number {
		m.Key, m.Unit = nil, unit
		return m
	}
	return Meaning{}
}

// isHint recognises bracketed text that guides whoever fills a form in without changing what the heading means.
func isHint(text string) bool {
	switch wording.Fold(text) {
	case "optional", "ifany", "ifknown", "yn", "yesno", "no":
		return true
	}
	text = strings.ToLower(text)
	return len(text) == 1 || strings.HasPrefix(text, "table ") || strings.HasPrefix(text, "figure ") ||
		strings.HasPrefix(text, "from ")
}

// LookupLabel is Lookup for labels, which may also name a direction: "Wind demand across".
func (v *Vocabulary) LookupLabel(text string) (m Meaning, direction string) {
	if m := v.Lookup(text); m.Known() || len(text) > longestHeading {
		return m, m.Direction
	}
	name, unit := SplitUnit(text)
	title := v.ReadTitle(name)
	if m = v.Lookup(title.Rest); m.Field == nil || title.Direction == "" || m.Field.Homes[0] != v.Direction {
		return Meaning{}, ""
	}
	m.Unit = unit
	return m, title.Direction
}

// Knows reports whether the text names a field or a key.
func (v *Vocabulary) Knows(text string) bool {
	m, _ := v.LookupLabel(wording.Tidy(text))
	return m.Known() || v.storeyColumns.Has(text)
}
