package vocabulary

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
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

// DropSymbol takes the letter off a name such as "Element height H".
func DropSymbol(name string) string {
	if at := len(name) - 2; at > 3 && name[at] == ' ' && name[at+1] >= 'A' && name[at+1] <= 'Z' {
		return name[:at]
	}
	return name
}

// Lookup recognises a heading or a label, whatever its case, spacing, punctuation or unit.
func (v *Vocabulary) Lookup(text string) Meaning {
	if len(text) > longestHeading || text == "" {
		return Meaning{}
	}
	m, found := wording.FindFolded(v.headings, text)
	if found && (m.Mapped || !strings.ContainsAny(text, "%°")) {
		return m
	}
	name, unit := SplitUnit(text)
	if unit == "" {
		if name, inside, bracketed := SplitBracket(text); !found && bracketed && isHint(inside) {
			return v.Lookup(name)
		}
		return m
	}
	if m, found = wording.FindFolded(v.headings, name); !found {
		m, _ = wording.FindFolded(v.headings, DropSymbol(name))
	}
	if m.Field != nil && m.Field.Type == Number {
		m.Key, m.Unit = nil, unit
		return m
	}
	if m.Repeated > 0 {
		return m
	}
	return Meaning{Mapped: m.Mapped}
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

// SlipFor gives what an unknown heading probably stands for: one that it misspells or gives an unknown
// unit, or a measure of an element that it ends in, as "Ceiling height" does.
func (v *Vocabulary) SlipFor(text string) Meaning {
	name, _ := SplitUnit(text)
	if bare, _, found := SplitBracket(text); found {
		name = bare
	}
	words := wording.Words(name)
	if len(words) == 0 || len(text) > longestHeading {
		return Meaning{}
	}
	typed := wording.Fold(name)
	if len(words) > 1 && otherThings.Has(words[0]) {
		return Meaning{}
	}
	var ending Meaning
	for _, m := range v.Labelled {
		var room [64]byte
		if wording.Nearly(typed, string(wording.AppendFolded(room[:0], m.Label()))) &&
			!everyday[strings.ToLower(words[0])] {
			return m
		}
		if m.Field != nil && m.Field.Type == Number && m.Field.Homes[0] == v.Element &&
			strings.EqualFold(words[len(words)-1], m.Field.Label) {
			ending = m
		}
	}
	return ending
}

// LookupLabel is lookup for labels, which may carry a key: "Wind demand across".
func (v *Vocabulary) LookupLabel(text string) (Meaning, TitlePhrase) {
	if m := v.Lookup(text); m.Known() || len(text) > longestHeading {
		return m, TitlePhrase{}
	}
	name, unit := SplitUnit(text)
	words := wording.Words(name)
	for i := range words {
		phrase, size := v.PhraseAt(words[i:])
		if phrase.Choice == "" && i+1 < len(words) && isMark(words[i+1]) {
			// "Direction 1" names a subject as "across" does.
			phrase, size = TitlePhrase{Level: v.Lookup(words[i]).Key, Choice: words[i+1]}, 2
		}
		if phrase.Choice == "" || phrase.Level == nil || !phrase.Level.Slot {
			continue
		}
		m := v.Lookup(strings.Join(slices.Concat(words[:i], words[i+size:]), " "))
		if m.Field != nil && m.Field.Homes[0] == phrase.Level {
			m.Unit = unit
			return m, phrase
		}
	}
	return Meaning{}, TitlePhrase{}
}
