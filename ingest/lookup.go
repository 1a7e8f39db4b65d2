package ingest

import (
	"strings"

	"bracecheck/ingest/internal/number"
)

// longestHeading is the length beyond which text is a sentence.
const longestHeading = 80

// splitBracket takes bracketed text off the end of a heading.
func splitBracket(text string) (name, inside string, found bool) {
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

// splitUnit takes a unit, bracketed or not, off the end of a heading.
func splitUnit(heading string) (name, unit string) {
	if name, inside, found := splitBracket(heading); found {
		if unit = number.Unit(strings.TrimPrefix(strings.ToLower(inside), "in ")); unit != "" {
			return name, unit
		}
	}
	heading = strings.TrimRight(heading, ": *")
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

// dropSymbol takes the letter off a name such as "Element height H".
func dropSymbol(name string) string {
	if at := len(name) - 2; at > 3 && name[at] == ' ' && name[at+1] >= 'A' && name[at+1] <= 'Z' {
		return name[:at]
	}
	return name
}

// lookup recognises a heading or a label, whatever its case, spacing, punctuation or unit.
func (v *vocabulary) lookup(text string) meaning {
	if len(text) > longestHeading || text == "" {
		return meaning{}
	}
	m, found := findFolded(v.headings, text)
	if found && (m.mapped || !strings.ContainsAny(text, "%°")) {
		return m
	}
	name, unit := splitUnit(text)
	if unit == "" {
		if name, inside, bracketed := splitBracket(text); !found && bracketed && isHint(inside) {
			return v.lookup(name)
		}
		return m
	}
	if m, found = findFolded(v.headings, name); !found {
		m, _ = findFolded(v.headings, dropSymbol(name))
	}
	if m.field != nil && m.field.Type == Number {
		m.key, m.unit = nil, unit
		return m
	}
	if m.repeated > 0 {
		return m
	}
	return meaning{mapped: m.mapped}
}

// isHint recognises bracketed text that guides whoever fills a form in without changing what the heading means.
func isHint(text string) bool {
	switch fold(text) {
	case "optional", "ifany", "ifknown", "yn", "yesno", "no":
		return true
	}
	text = strings.ToLower(text)
	return len(text) == 1 || strings.HasPrefix(text, "table ") || strings.HasPrefix(text, "figure ") || strings.HasPrefix(text, "from ")
}

// slipFor gives what an unknown heading probably stands for: one that it misspells or gives an unknown
// unit, or a measure of an element that it ends in, as "Ceiling height" does.
func (v *vocabulary) slipFor(text string) meaning {
	name, _ := splitUnit(text)
	if bare, _, found := splitBracket(text); found {
		name = bare
	}
	words := splitWords(name)
	if len(words) == 0 || len(text) > longestHeading {
		return meaning{}
	}
	typed := fold(name)
	var ending meaning
	for _, m := range v.labelled {
		var room [64]byte
		if nearly(typed, string(appendFolded(room[:0], m.label()))) {
			return m
		}
		if m.field != nil && m.field.Type == Number && m.field.homes[0] == v.element && strings.EqualFold(words[len(words)-1], m.field.Label) {
			ending = m
		}
	}
	return ending
}
