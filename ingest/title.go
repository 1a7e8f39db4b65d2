package ingest

import (
	"maps"
	"slices"
	"strings"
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
			v.titlePhrases[spelling] = titlePhrase{level: l, choice: choice}
		}
	}
	for _, declared := range v.layout.Titles {
		for _, words := range declared.Words {
			v.titlePhrases[fold(words)] = titlePhrase{level: v.level(declared.Level), sets: declared.Sets}
		}
	}
}

func (v *vocabulary) phraseAt(words []string) (titlePhrase, int) {
	for size := min(longestPhrase, len(words)); size > 0; size-- {
		if phrase, ok := v.titlePhrases[fold(strings.Join(words[:size], ""))]; ok {
			return phrase, size
		}
	}
	return titlePhrase{}, 0
}

// readTitle understands text such as "Across", "Single Along" or "Garage - across".
func (v *vocabulary) readTitle(text string) (title, bool) {
	words := splitWords(text)
	if len(words) == 0 || len(words) > 10 {
		return title{}, false
	}
	t := title{keys: map[*level]string{}, sets: map[string]string{}}
	var name []string
	var named, chosen *level
	unknown, nameBefore := 0, false
	for len(words) > 0 {
		phrase, size := v.phraseAt(words)
		switch {
		case phrase.choice != "":
			if chosen != nil {
				return title{}, false
			}
			t.keys[phrase.level], chosen, nameBefore = phrase.choice, phrase.level, unknown > 0
		case size > 0:
			if len(t.sets) > 0 && len(phrase.sets) > 0 && !maps.Equal(t.sets, phrase.sets) {
				return title{}, false
			}
			named, name = phrase.level, append(name, words[:size]...)
			maps.Copy(t.sets, phrase.sets)
		case v.fillerWords[fold(words[0])]:
		case v.nameWords[fold(words[0])]:
			name = append(name, words[0])
		case nameBefore:
			return title{}, false // a direction in the middle of other words belongs to a sentence
		default:
			name, unknown = append(name, words[0]), unknown+1
		}
		words = words[max(size, 1):]
	}
	if unknown > 0 {
		if chosen == nil || unknown > longestName || len(chosen.chain) < 2 || slices.ContainsFunc(name, v.isTotalWord) {
			return title{}, false
		}
		named = chosen.chain[len(chosen.chain)-2]
	}
	if named != nil {
		t.keys[named] = strings.Join(name, " ")
	}
	return t, len(t.keys) > 0
}

func (v *vocabulary) isTotalWord(word string) bool { return v.totals[fold(word)] }

// lookupLabel is lookup for labels, which may carry a key: "Wind demand across".
func (v *vocabulary) lookupLabel(text string) (meaning, titlePhrase) {
	if m := v.lookup(text); m.known() || len(text) > 80 {
		return m, titlePhrase{}
	}
	name, unit := splitUnit(text)
	words := splitWords(name)
	for i := range words {
		phrase, ok := v.titlePhrases[fold(words[i])]
		if !ok || phrase.choice == "" {
			continue
		}
		m := v.lookup(strings.Join(slices.Delete(slices.Clone(words), i, i+1), " "))
		if m.field != nil && m.field.homes[0] == phrase.level {
			m.unit = unit
			return m, phrase
		}
	}
	return meaning{}, titlePhrase{}
}
