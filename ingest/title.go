package ingest

import (
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
)

// A titlePhrase is a word or two that names a subject in a title.
type titlePhrase struct {
	level *level
	// choice is set where the level allows only certain names.
	choice string
	sets   map[string]string
}

// A title is what a row or a sheet's name says about the rows that follow.
type title struct {
	keys map[*level]string
	sets map[string]string
}

const (
	longestPhrase = 3
	// longestName is how many unknown words may stand beside a direction and be taken as a block's name.
	longestName = 3
)

func (v *vocabulary) indexTitles() {
	v.titlePhrases = map[string]titlePhrase{}
	for _, l := range v.levels {
		for spelling, choice := range l.choices {
			phrase := titlePhrase{level: l, choice: choice}
			v.titlePhrases[fold(l.Name)+spelling] = phrase
			// A digit is a name only after its level's: "Direction 1" is a title, but "Sheet 1" is not.
			if !hasDigit(spelling) || len(spelling) > 2 {
				v.titlePhrases[spelling] = phrase
			}
		}
	}
	for _, declared := range v.layout.Titles {
		for _, words := range declared.Words {
			v.titlePhrases[fold(words)] = titlePhrase{level: v.level(declared.Level), sets: declared.Sets}
		}
		for _, heading := range declared.Columns {
			v.namingColumns[fold(heading)] = v.level(declared.Level)
		}
	}
}

// phraseAt finds the longest phrase that the words begin with. One of filler words has no level.
func (v *vocabulary) phraseAt(words []string) (found titlePhrase, size int) {
	var room [64]byte
	folded := room[:0]
	for i, word := range words[:min(longestPhrase, len(words))] {
		folded = appendFolded(folded, word)
		if phrase, ok := v.titlePhrases[string(folded)]; ok {
			found, size = phrase, i+1
		} else if v.fillerWords[string(folded)] {
			found, size = titlePhrase{}, i+1
		}
	}
	return found, size
}

// readTitle understands text such as "Across", "Single Along" or "Garage - across".
func (v *vocabulary) readTitle(text string) (title, bool) {
	if len(text) > longestHeading {
		return title{}, false
	}
	var t title
	var name []string
	var named *level
	var chosen titlePhrase
	unknown, nameBefore, undecided, numbering := 0, false, false, true
	for words := splitWords(text); len(words) > 0; {
		phrase, size := v.phraseAt(words)
		switch {
		case phrase.choice != "":
			if chosen.level != nil {
				return title{}, false
			}
			chosen, nameBefore = phrase, unknown > 0
		case phrase.level != nil:
			// "Single or upper" is a name, but does not say which of the two it is.
			undecided = undecided || len(t.sets) > 0 && len(phrase.sets) > 0 && !maps.Equal(t.sets, phrase.sets)
			if named, name = phrase.level, append(name, words[:size]...); len(phrase.sets) > 0 {
				t.sets = phrase.sets
			}
		case size > 0:
		case numbering && number.Is(words[0]): // as in "2. Along" or "Sheet 2 along"
		case v.nameWords.has(words[0]):
			name = append(name, words[0])
		case nameBefore:
			return title{}, false // a direction in the middle of other words belongs to a sentence
		default:
			name, unknown = append(name, words[0]), unknown+1
		}
		numbering = len(name) == 0 && chosen.level == nil && (size > 0 || numbering)
		words = words[max(size, 1):]
	}
	if unknown > 0 {
		if chosen.level == nil || unknown > longestName || len(chosen.level.chain) < 2 || slices.ContainsFunc(name, v.totals.has) {
			return title{}, false
		}
		named = chosen.level.chain[len(chosen.level.chain)-2]
	}
	if named == nil && chosen.level == nil {
		return title{}, false
	}
	if t.keys = map[*level]string{}; undecided {
		t.sets = nil
	}
	if chosen.level != nil {
		t.keys[chosen.level] = chosen.choice
	}
	if named != nil {
		t.keys[named] = strings.Join(name, " ")
	}
	return t, true
}

// readGroupTitle understands a title such as "Line A" or "Direction 2", for a level whose names are not a fixed few.
func (v *vocabulary) readGroupTitle(text string) (title, bool) {
	at := strings.LastIndexByte(text, ' ')
	if at < 0 || len(text)-at > 4 || !isMark(text[at+1:]) {
		return title{}, false
	}
	l := v.lookup(text[:at]).key
	if l == nil || !l.Slot || len(l.Choices) > 0 {
		return title{}, false
	}
	return title{keys: map[*level]string{l: text[at+1:]}}, true
}

// isMark reports whether the text is a short label such as "A" or "12".
func isMark(text string) bool { return len(text) <= 3 && len(fold(text)) == len(text) }

// lookupLabel is lookup for labels, which may carry a key: "Wind demand across".
func (v *vocabulary) lookupLabel(text string) (meaning, titlePhrase) {
	if m := v.lookup(text); m.known() || len(text) > longestHeading {
		return m, titlePhrase{}
	}
	name, unit := splitUnit(text)
	words := splitWords(name)
	for i := range words {
		phrase, size := v.phraseAt(words[i:])
		if phrase.choice == "" {
			continue
		}
		m := v.lookup(strings.Join(slices.Concat(words[:i], words[i+size:]), " "))
		if m.field != nil && m.field.homes[0] == phrase.level {
			m.unit = unit
			return m, phrase
		}
	}
	return meaning{}, titlePhrase{}
}
