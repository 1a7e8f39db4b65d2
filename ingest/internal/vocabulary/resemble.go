package vocabulary

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

var (
	abbreviations = map[string]string{
		"ht": "height", "hgt": "height", "hght": "height", "len": "length", "lgth": "length", "lth": "length",
		"eq": "earthquake", "seismic": "earthquake", "ext": "external", "exterior": "external", "pos": "position",
		"qty": "count", "quantity": "count", "req": "required", "reqd": "required", "bus": "bu", "bldg": "building",
		"thk": "thickness", "dia": "diameter", "crs": "spacing", "centres": "spacing", "ctrs": "spacing",
		"h": "height", "l": "length", "ang": "angle", "deg": "angle", "degrees": "angle", "wnd": "wind",
		"rotation": "angle",
		"nailing":  "nail", "high": "height", "story": "storey",
	}
	smallWords = wording.SetOf(strings.Fields("and of the to for in at on a d s total bracing"))
	// otherThings are what a heading may be about in place of bracing, as "Door height" and "Stud spacing" are.
	otherThings = wording.SetOf(strings.Fields(`
		cost price job order invoice date rev revision note comment drawing page phone window door lintel sill head
		nail screw fixing bolt stud nog dwang joist rafter truss batten purlin sheet board skirting fence garden fire
		acoustic stc sheathing beam lot section bench dado tile paint insulation`))
	// everyday words are one letter from a heading's, and are no slip for it.
	everyday = wording.SetOf(strings.Fields(`
		room flood flour black clock plant plane store stores county court mount label lever least share shade
		sheer wide ankle brick trace brake grade crack track ration ratio spacer sealing coating pitched marks`))
)

// A knownHeading is a heading as it was declared, for comparing with those that are not known.
type knownHeading struct {
	text  string
	words []string
}

func stems(text string) (found []string) {
	for _, word := range wording.Words(strings.ToLower(text)) {
		if full, ok := abbreviations[word]; ok {
			word = full
		} else if len(word) > 3 && !strings.HasSuffix(word, "ss") {
			word = strings.TrimSuffix(word, "s")
		}
		if !smallWords[word] {
			found = append(found, word)
		}
	}
	return found
}

// Misspelt gives the one meaning of which an unknown heading is clearly a misspelling.
func (v *Vocabulary) Misspelt(text string) (meant Meaning) {
	name, _ := SplitUnit(text)
	typed := wording.Words(strings.ToLower(name))
	for _, known := range v.declared {
		if known.text[0]|0x20 != text[0]|0x20 || max(len(known.text)-len(name), len(name)-len(known.text)) > 3 {
			continue
		}
		if word, slipped := oneSlip(typed, wording.Words(strings.ToLower(known.text))); !slipped || v.usesWord(word) {
			continue
		}
		m := v.Lookup(known.text)
		if meant.Known() && meant.Label() != m.Label() {
			return Meaning{}
		}
		meant = m
	}
	return meant
}

// oneSlip finds the only word in which two headings differ, where it differs by a slip of the fingers.
func oneSlip(typed, known []string) (word string, found bool) {
	if len(typed) != len(known) {
		return "", false
	}
	for i := range typed {
		if typed[i] == known[i] {
			continue
		}
		if found || !wording.IsSlip(typed[i], known[i]) {
			return "", false
		}
		word, found = typed[i], true
	}
	return word, found
}

func (v *Vocabulary) usesWord(word string) bool {
	stem := strings.Join(stems(word), "")
	_, known := slices.BinarySearch(v.stems, stem)
	return known || everyday[word] || otherThings[stem]
}

// Resembled gives the fields that an unknown heading may stand for. They are close where it holds all the words of
// one of their headings, as "Raked wall height" does, and not where it is only a part of one, as "Openings" is.
func (v *Vocabulary) Resembled(text string) (fields []*Field, closely bool) {
	name, _ := SplitUnit(text)
	typed := stems(name)
	if len(typed) == 0 || len(text) > longestHeading {
		return nil, false
	}
	for i, word := range typed {
		typed[i] = v.correct(word)
	}
	var whole, partial []*Field
	longest := 0
	for _, known := range v.declared {
		shared := countShared(known.words, typed)
		if shared == 0 || shared < len(known.words) && shared < len(typed) {
			continue
		}
		f := v.Lookup(known.text).Field
		if f == nil || f.Type == Text {
			continue
		}
		const mostExtra = 4
		label := stems(f.Label)
		switch {
		case shared < len(known.words):
			// A measure of an element may go by what it is a measure of, as "Stud" does.
			telling := shared > 1 || countShared(label, typed) > 0 ||
				f.Homes[0].Numbered && f.Unit != "" && !f.Seldom && !f.Own
			if shared+1 == len(known.words) && telling && !slices.Contains(partial, f) {
				partial = append(partial, f)
			}
		case len(typed) > shared+mostExtra, shared < longest, v.isAboutOtherThings(typed, f):
		case shared == 1 && !slices.Equal(known.words, label) && len(typed) > 1:
			// A one-word synonym says too little: "Base offset" is no line's position.
		case shared > longest:
			whole, longest = []*Field{f}, shared
		case !slices.Contains(whole, f):
			whole = append(whole, f)
		}
	}
	if whole != nil {
		return whole, true
	}
	return partial, false
}

// ChoosesFor gives the fields that a value is a choice of, where the label begins as theirs does or has their initials.
func (v *Vocabulary) ChoosesFor(label, value string) (fields []*Field) {
	typed := stems(label)
	for _, m := range v.Labelled {
		if m.Field == nil || len(m.Field.Choices) == 0 || m.Field.Type == Text || m.Field.Type == Flag {
			continue
		}
		words, initials := stems(m.Field.Label), ""
		for _, word := range words {
			initials += word[:1]
		}
		named := len(words) > 1 && (slices.Contains(typed, words[0]) || wording.Fold(label) == initials)
		if _, chosen := m.Field.Spelling(value); chosen && named && !v.isAboutOtherThings(typed, m.Field) {
			fields = append(fields, m.Field)
		}
	}
	return fields
}

var measure = regexp.MustCompile(`\b\d+(?:\.\d+)? ?(?:mm|m)\b`)

// ValueWithin finds in a sentence a choice for the site, or a measure that all elements may share.
func (v *Vocabulary) ValueWithin(f *Field, text string) (string, bool) {
	switch home := f.Homes[0]; {
	case home.Index == 0 && len(f.Choices) > 0:
		return f.ChoiceWithin(text)
	case !home.Numbered || f.Own || f.Seldom || f.Unit != "m" || MentionsDemand(text) ||
		v.isAboutOtherThings(stems(strings.TrimPrefix(strings.ToLower(text), "note")), f):
		return "", false
	}
	// The label must be part of a heading there, as in "stud height": a building has a height too.
	words := wording.Words(text)
	for i := range len(words) - 1 {
		if found := measure.FindAllString(text, 2); len(found) == 1 && v.Lookup(words[i]+words[i+1]).Field == f {
			return found[0], true
		}
	}
	return "", false
}

// ChoiceWithin finds the longest run of words in a text that is one of a field's choices.
func (f *Field) ChoiceWithin(text string) (string, bool) {
	words := wording.Words(text)
	for size := min(longestPhrase, len(words)); size > 0; size-- {
		for i := range len(words) - size + 1 {
			part := strings.Join(words[i:i+size], "")
			// In a sentence, a lone "a" is the article.
			if name, ok := wording.FindFolded(f.spellings, part); ok &&
				(len(part) > 1 || part != strings.ToLower(part) || number.Is(part)) {
				return name, true
			}
		}
	}
	return "", false
}

// correct gives the word of a known heading that a word is a slip for, or else the word itself.
func (v *Vocabulary) correct(word string) string {
	if _, known := slices.BinarySearch(v.stems, word); known || everyday[word] || otherThings[word] {
		return word
	}
	if at := slices.IndexFunc(v.stems, func(known string) bool { return wording.IsSlip(word, known) }); at >= 0 {
		return v.stems[at]
	}
	return word
}

func countShared(known, typed []string) (shared int) {
	for _, word := range known {
		if slices.Contains(typed, word) {
			shared++
		}
	}
	return shared
}

func (v *Vocabulary) isAboutOtherThings(typed []string, f *Field) bool {
	own := stems(f.Label + " " + strings.Join(f.Headings, " "))
	return slices.ContainsFunc(typed, func(word string) bool {
		return otherThings[word] && !slices.Contains(own, word)
	})
}

// ListedWithin finds a listed product inside a longer name, as in "GS1-N both sides".
func (v *Vocabulary) ListedWithin(text string) (string, bool) {
	words := wording.Words(text)
	for size := min(longestPhrase, len(words)); size > 0; size-- {
		for i := range len(words) - size + 1 {
			part := strings.Join(words[i:i+size], "")
			// A plain word such as "plywood" is as likely a description as a product's code.
			if name, ok := wording.FindFolded(v.Products.spellings, part); ok && len(part) > 2 &&
				strings.ContainsAny(name, "0123456789-") && !strings.Contains(name, " ") {
				return name, true
			}
		}
	}
	return "", false
}
