package vocabulary

import (
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

// A TitlePhrase is a word or two that names a subject in a title.
type TitlePhrase struct {
	Level *Level
	// Choice is set where the level allows only certain names.
	Choice string
	sets   map[string]string
}

// A Title is what a row or a sheet's name says about the rows that follow.
type Title struct {
	Keys map[*Level]string
	Sets map[string]string
}

const (
	longestPhrase = 3
	// longestName is how many unknown words may stand beside a direction and be taken as a block's name.
	longestName = 3
)

func (v *Vocabulary) indexTitles() {
	v.titlePhrases = map[string]TitlePhrase{}
	for _, l := range v.Levels {
		for spelling, choice := range l.choices {
			phrase := TitlePhrase{Level: l, Choice: choice}
			v.titlePhrases[wording.Fold(l.Name)+spelling] = phrase
			// A digit is a name only after its level's: "Direction 1" is a title, but "Sheet 1" is not.
			if !wording.HasDigit(spelling) || len(spelling) > 2 {
				v.titlePhrases[spelling] = phrase
			}
		}
	}
	for _, declared := range v.Layout.Titles {
		for _, words := range declared.Words {
			v.titlePhrases[wording.Fold(words)] = TitlePhrase{Level: v.Level(declared.Level), sets: declared.Sets}
		}
		for _, heading := range declared.Columns {
			v.NamingColumns[wording.Fold(heading)] = v.Level(declared.Level)
		}
	}
}

// PhraseAt finds the longest phrase that the words begin with. One of filler words has no level.
func (v *Vocabulary) PhraseAt(words []string) (found TitlePhrase, size int) {
	var room [64]byte
	folded := room[:0]
	for i, word := range words[:min(longestPhrase, len(words))] {
		folded = wording.AppendFolded(folded, word)
		if phrase, ok := v.titlePhrases[string(folded)]; ok {
			found, size = phrase, i+1
		} else if v.fillerWords[string(folded)] {
			found, size = TitlePhrase{}, i+1
		}
	}
	return found, size
}

// ReadTitle understands text such as "Across", "Single Along" or "Garage - across".
func (v *Vocabulary) ReadTitle(text string) (Title, bool) {
	if len(text) > longestHeading {
		return Title{}, false
	}
	var t Title
	var name []string
	var named *Level
	var chosen TitlePhrase
	unknown, nameBefore, undecided, numbering := 0, false, false, true
	for words := wording.Words(text); len(words) > 0; {
		phrase, size := v.PhraseAt(words)
		switch {
		case phrase.Choice != "":
			if chosen.Level != nil {
				return Title{}, false
			}
			chosen, nameBefore = phrase, unknown > 0
		case phrase.Level != nil:
			// "Single or upper" is a name, but does not say which of the two it is.
			undecided = undecided || len(t.Sets) > 0 && len(phrase.sets) > 0 && !maps.Equal(t.Sets, phrase.sets)
			if named, name = phrase.Level, append(name, words[:size]...); len(phrase.sets) > 0 {
				t.Sets = phrase.sets
			}
		case size > 0:
		case numbering && number.Is(words[0]): // as in "2. Along" or "Sheet 2 along"
		case v.nameWords.Has(words[0]):
			name = append(name, words[0])
		case len(name) == 1 && v.nameWords.Has(name[0]) && len(words[0]) == 1 && wording.HasDigit(words[0]):
			name, named = append(name, words[0]), v.Levels[1] // as in "Level 2"
		case nameBefore:
			return Title{}, false // a direction in the middle of other words belongs to a sentence
		default:
			name, unknown = append(name, words[0]), unknown+1
		}
		numbering = len(name) == 0 && chosen.Level == nil && (size > 0 || numbering)
		words = words[max(size, 1):]
	}
	if unknown > 0 {
		if chosen.Level == nil || unknown > longestName || len(chosen.Level.Chain) < 2 ||
			slices.ContainsFunc(name, v.Totals.Has) {
			return Title{}, false
		}
		named = chosen.Level.Chain[len(chosen.Level.Chain)-2]
	}
	if named == nil && chosen.Level == nil {
		return Title{}, false
	}
	if t.Keys = map[*Level]string{}; undecided {
		t.Sets = nil
	}
	if chosen.Level != nil {
		t.Keys[chosen.Level] = chosen.Choice
	}
	if named != nil {
		t.Keys[named] = strings.Join(name, " ")
	}
	return t, true
}

// ReadGroupTitle understands a title such as "Line A" or "Direction 2", for a level whose names are not a fixed few.
func (v *Vocabulary) ReadGroupTitle(text string) (Title, bool) {
	at := strings.LastIndexByte(text, ' ')
	if at < 0 || len(text)-at > 4 || !isMark(text[at+1:]) {
		return Title{}, false
	}
	l := v.Lookup(text[:at]).Key
	if l == nil || !l.Slot || len(l.Choices) > 0 {
		return Title{}, false
	}
	return Title{Keys: map[*Level]string{l: text[at+1:]}}, true
}

// isMark reports whether the text is a short label such as "A" or "12".
func isMark(text string) bool { return len(text) <= 3 && len(wording.Fold(text)) == len(text) }

// NamesChoice reports whether a title gives one of a level's few allowed names, such as a direction.
func (v *Vocabulary) NamesChoice(t Title) bool {
	return slices.ContainsFunc(v.Levels, func(l *Level) bool { return len(l.Choices) > 0 && t.Keys[l] != "" })
}

// Has reports whether a word is part of any name that the title gives.
func (t Title) Has(word string) bool {
	for _, name := range t.Keys {
		if wording.SetOf(wording.Words(name)).Has(word) {
			return true
		}
	}
	return false
}

// IsTitle reports whether ReadTitle understands a text.
func (v *Vocabulary) IsTitle(text string) bool {
	_, ok := v.ReadTitle(text)
	return ok
}

// IsGroupName reports whether a text could head a group of rows, as "Across" or "Line A" could.
func (v *Vocabulary) IsGroupName(text string) bool {
	_, group := v.ReadGroupTitle(text)
	return group || v.IsTitle(text)
}

// ImpliedBy gives what a block's name says of it. The telling word must end the name or be followed by one such as
// "floor": "House, upper" and "Upper floor east" are upper storeys, and "Upper Hutt" and "House with deck" say nothing.
func (v *Vocabulary) ImpliedBy(name string) (sets map[string]string) {
	words := wording.Words(name)
	for i := range words {
		phrase, size := v.PhraseAt(words[i:])
		if len(phrase.sets) == 0 {
			continue
		}
		if sets != nil && !maps.Equal(sets, phrase.sets) || i > 0 && joiningWords.Has(words[i-1]) {
			return nil
		}
		if end := i + size; size > 1 || end == len(words) || v.nameWords.Has(words[end]) {
			sets = phrase.sets
		}
	}
	return sets
}

var joiningWords = wording.SetOf(strings.Fields("with and or over under on above below no without plus"))
