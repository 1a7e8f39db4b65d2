package vocabulary

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

// A titlePhrase is a word or two that names a subject in a title. One of filler words has no level.
type titlePhrase struct {
	level *Level
	// choice is set where the level allows only certain names.
	choice string
	sets   map[string]string
}

// A Title is what a text says of the rows or the value that it heads.
type Title struct {
	Block, Direction, Line string
	// Axis is the file's own name for the direction, such as "X", where it also gives one of the standard's.
	Axis string
	// Sets are the values that the block's name implies.
	Sets map[string]string
	// EveryDirection is set by words such as "along and across".
	EveryDirection bool
	// Rest is the text less the words that name subjects. Unknown is less its filler words too.
	Rest    string
	Unknown []string
}

// Names reports whether the title names any subject.
func (t Title) Names() bool { return t.Block != "" || t.Direction != "" || t.Line != "" }

func (v *Vocabulary) indexTitles() {
	v.titlePhrases, v.storeyColumns = map[string]titlePhrase{}, wording.Set{}
	if l := v.Direction; l.Name != "" {
		for spelling, choice := range l.choices {
			v.titlePhrases[wording.Fold(l.Name)+spelling] = titlePhrase{level: l, choice: choice}
			// A digit is a name only after its level's: "Direction 1" is a title, but "Sheet 1" is not.
			if !wording.HasDigit(spelling) || len(spelling) > 2 {
				v.titlePhrases[spelling] = titlePhrase{level: l, choice: choice}
			}
		}
	}
	for _, declared := range v.Layout.Titles {
		for _, words := range declared.Words {
			v.titlePhrases[wording.Fold(words)] = titlePhrase{level: v.Level(declared.Level), sets: declared.Sets}
		}
		maps.Copy(v.storeyColumns, wording.SetOf(declared.Columns))
	}
}

// phraseAt finds the longest phrase that the words begin with.
func (v *Vocabulary) phraseAt(words []string) (found titlePhrase, size int) {
	var room [64]byte
	folded := room[:0]
	for i, word := range words[:min(longestPhrase, len(words))] {
		folded = wording.AppendFolded(folded, word)
		if phrase, ok := v.titlePhrases[string(folded)]; ok {
			found, size = phrase, i+1
		} else if v.fillerWords[string(folded)] {
			found, size = titlePhrase{}, i+1
		}
	}
	return found, size
}

// axes are the names that offices give directions, whatever their standard calls them.
var axes = map[string]string{
	"northsouth": "North-South", "southnorth": "North-South", "ns": "North-South",
	"eastwest": "East-West", "westeast": "East-West", "ew": "East-West", "xx": "X", "yy": "Y",
	"across": "Across", "along": "Along", "transverse": "Transverse", "longitudinal": "Longitudinal",
}

// axisAt finds a direction's name at the start of some words: "N-S", "X direction" or "Direction 2".
func (v *Vocabulary) axisAt(words []string, alone bool) (name string, size int) {
	for size = min(2, len(words)); size > 0; size-- {
		if name, found := wording.FindFolded(axes, strings.Join(words[:size], "")); found {
			return name, size
		}
	}
	isDirection := func(word string) bool {
		usual, _ := v.usualAt([]string{strings.ToLower(word)})
		return usual == "direction" || strings.EqualFold(word, "axis")
	}
	first := strings.ToUpper(words[0])
	switch isAxis := first == "X" || first == "Y"; {
	case len(words) > 1 && isDirection(words[0]) && len(words[1]) == 1:
		if name, size := v.axisAt(words[1:], false); size == 2 {
			return name, size + 1
		}
		return strings.ToUpper(words[1]), 2
	case isAxis && len(words) > 1 && isDirection(words[1]):
		return first, 2
	case isAxis && alone && words[0] == first:
		return first, 1
	}
	return "", 0
}

// longestTitle is the length beyond which a text is not looked into for subjects' names.
const longestTitle = 140

// ReadTitle finds the subjects that a text names, as do "Single Along", "Line A" and "Wind demand, direction 2".
// The result's slice and map must not be changed.
func (v *Vocabulary) ReadTitle(text string) Title {
	if taught, found := wording.FindFolded(v.titles, text); found {
		return taught
	}
	if len(text) > longestTitle || v.Direction.Name == "" {
		return Title{Rest: text}
	}
	return v.titlesRead.get(text, v.readTitle)
}

func (v *Vocabulary) readTitle(text string) (t Title) {
	var block, rest []string
	named, undecided, sinceDirection := false, false, 0
	words := wording.Words(text)
	for i := 0; i < len(words); {
		phrase, size := v.phraseAt(words[i:])
		axis, axisSize := v.axisAt(words[i:], !wording.HasDigit(text))
		lineSize := v.lineAt(words[i:], text)
		switch word := words[i]; {
		case phrase.choice != "" || axis != "":
			if phrase.choice == "" {
				size = axisSize
			}
			t.addDirection(phrase.choice, axis, sinceDirection)
			sinceDirection = -1
		case lineSize > 0 && t.Line == "":
			t.Line, size = words[i+lineSize-1], lineSize
		case phrase.level != nil && (len(block) == 0 || slices.ContainsFunc(block, isOr) || !named):
			// "Single or upper" is a name, but does not say which of the two it is.
			undecided = undecided || len(t.Sets) > 0 && len(phrase.sets) > 0 && !maps.Equal(t.Sets, phrase.sets)
			if named, block = true, append(block, words[i:i+size]...); len(phrase.sets) > 0 {
				t.Sets = phrase.sets
			}
		case phrase.level != nil && t.Sets == nil && len(block) > 0: // as in "Ground floor (lower storey)"
			t.Sets = phrase.sets
		case v.nameWords.Has(word) && len(block) > 0:
			if size = 1; strings.EqualFold(words[i-1], block[len(block)-1]) {
				block = append(block, word)
			}
		case v.nameWords.Has(word) && !isOr(word) && len(block) == 0 && i+1 < len(words) && isStoreyNumber(words[i+1]):
			named, block, size = true, append(block, word, words[i+1]), 2
		case size > 0:
			rest = append(rest, words[i:i+size]...)
		default:
			if rest = append(rest, word); !number.Is(word) || len(t.Unknown) > 0 {
				t.Unknown = append(t.Unknown, word)
			}
		}
		i, sinceDirection = i+max(size, 1), sinceDirection+1
	}
	if t.Block, t.Rest = strings.Join(block, " "), strings.Join(rest, " "); undecided {
		t.Sets = nil
	}
	v.settleDirection(&t, text)
	return t
}

func isOr(word string) bool { return strings.EqualFold(word, "or") }

func isStoreyNumber(word string) bool {
	return len(strings.TrimPrefix(word, "0")) <= 1 && wording.HasDigit(word)
}

// addDirection takes the first direction that a text names. A second is an explanation, unless it follows at once.
func (t *Title) addDirection(choice, axis string, wordsBetween int) {
	held, name := &t.Direction, choice
	if choice == "" {
		held, name = &t.Axis, axis
	}
	if *held == "" {
		*held = name
	} else if *held != name && wordsBetween <= 1 && len(name) > 1 == (len(*held) > 1) {
		t.EveryDirection = true
	}
}

func (v *Vocabulary) settleDirection(t *Title, text string) {
	if t.Direction == "" {
		t.Direction, t.Axis = t.Axis, ""
	}
	if t.EveryDirection {
		t.Direction, t.Axis = "", ""
		return
	}
	for _, start := range v.Layout.DirectionTitles {
		if _, name, found := strings.Cut(plainWords(text), plainWords(start)+" "); found && t.Direction == "" {
			name = strings.TrimPrefix(name, "the ")
			// "Parallel to" and "perpendicular to" the same thing are two directions.
			if words := strings.Fields(start); len(words) > 2 {
				name = strings.Join(words[1:], " ") + " " + name
			}
			t.Direction, t.Unknown = wording.Capitalise(name), nil
		}
	}
}

// lineAt counts the words of a name such as "Bracing line A" at the start of some words.
func (v *Vocabulary) lineAt(words []string, text string) int {
	for size := min(longestPhrase, len(words)-1); size > 0 && v.Line != nil; size-- {
		mark := words[size]
		if IsMark(mark) && (len(mark) == 1 || mark == strings.ToUpper(mark) && !v.IsHeadingWord(strings.ToLower(mark))) &&
			number.Unit(mark) == "" || len(mark) == 1 && !strings.Contains(text, "("+mark+")") {
			if m, _ := wording.FindFolded(v.headings, strings.Join(words[:size], "")); m.Key == v.Line &&
				!slices.ContainsFunc(v.Layout.Cases, v.Parse(mark).hasWord) {
				return size + 1
			}
		}
	}
	return 0
}

func (p Phrase) hasWord(word string) bool { return slices.Contains(p.Words, word) }

var mark = regexp.MustCompile(`^(?:[A-Za-z]{1,2}|[A-Za-z]{0,3}[-–_./ ]?[A-Za-z]?\d{1,3}(?:\.\d)?[a-z]?)['′’]?$`)

// IsMark reports whether the text is a short label such as "A", "12" or "BR-A1".
func IsMark(text string) bool {
	// Nearly every mark is a capital or two and a number, which needs no pattern to see.
	digits := strings.TrimLeft(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	if len(text)-len(digits) <= 2 && len(digits) <= 3 && strings.Trim(digits, "0123456789") == "" {
		return text != ""
	}
	return len(text) <= len("BRC-A001a") && mark.MatchString(text)
}

// ReadDirection gives the direction that a key cell names. It is the cell's own text where that is none of the
// standard's choices.
func (v *Vocabulary) ReadDirection(text string) (name string, recognised bool) {
	if name, ok := wording.FindFolded(v.Direction.choices, wholeNumber(text)); ok {
		return name, true
	}
	if t := v.ReadTitle(text); t.Direction != "" && len(t.Unknown) <= longestPhrase {
		return t.Direction, true
	}
	for _, spellings := range v.Direction.Choices {
		if wording.Nearly(wording.Fold(text), wording.Fold(spellings[0])) {
			return spellings[0], true
		}
	}
	return text, false
}

// IsChoice reports whether a name is one that a level allows.
func (l *Level) IsChoice(name string) bool {
	return len(l.Choices) == 0 || l.choices[wording.Fold(name)] == name
}

// IsTitleLabel reports whether a label's value is to be read as a title.
func (v *Vocabulary) IsTitleLabel(text string) bool { return v.titleLabels.Has(text) }

// BareName gives a name without the words that any such name may have: "Single Level" and "single storey" are one.
func (v *Vocabulary) BareName(name string) string {
	bare := wording.Fold(strings.Join(slices.DeleteFunc(wording.Words(name), v.nameWords.Has), ""))
	if strings.Trim(bare, "0123456789") == "" {
		return wording.Fold(name)
	}
	return bare
}

// BareKey gives what two spellings of one key share: "Line A" is a, and "01" and "1.0" are 1.
// Punctuation within a name tells 1.1 from 11, and a prime tells A' from A.
func (v *Vocabulary) BareKey(l *Level, name string) string {
	if len(name) == 1 {
		return strings.ToLower(name)
	}
	if l == v.Block {
		return v.BareName(name)
	}
	name = strings.Trim(v.WithoutLevel(l, name), ` -_:;,.()[]"`)
	if digits := strings.TrimLeft(strings.TrimSuffix(name, ".0"), "0"); digits != "" &&
		strings.Trim(digits, "0123456789") == "" {
		return digits
	}
	return plainKey.Replace(strings.ToLower(name))
}

// WithoutLevel takes the name of a level off the front of a key.
func (v *Vocabulary) WithoutLevel(l *Level, name string) string {
	for at := min(len(name)-2, longestHeading); at > 2; at-- {
		if strings.ContainsRune(" -_:", rune(name[at])) && v.Lookup(name[:at]).Key == l {
			return strings.TrimLeft(name[at:], " -_:")
		}
	}
	return name
}

var plainKey = strings.NewReplacer(" ", "", "’", "'", "′", "'")

// IsOneOf reports whether a name is among some phrases, with or without such words as "floor".
func (v *Vocabulary) IsOneOf(phrases Phrases, name string) bool {
	bare := v.BareName(name)
	return slices.ContainsFunc(phrases.Words, func(phrase string) bool { return v.BareName(phrase) == bare })
}

// ImpliedBy gives what a block's name says of it. The telling word must end the name or be followed by one such as
// "floor": "House, upper" and "Upper floor east" are upper storeys, and "Upper Hutt" and "House with deck" say nothing.
func (v *Vocabulary) ImpliedBy(name string) (sets map[string]string) {
	words := wording.Words(name)
	for i := range words {
		phrase, size := v.phraseAt(words[i:])
		if len(phrase.sets) == 0 {
			continue
		}
		if sets != nil && !maps.Equal(sets, phrase.sets) || i > 0 && joiningWords.Has(words[i-1]) {
			return nil
		}
		if end := i + size; size > 1 || end == len(words) || v.nameWords.Has(words[end]) && !isOr(words[end]) {
			sets = phrase.sets
		}
	}
	return sets
}

var joiningWords = wording.SetOf(strings.Fields("with and or over under on above below no without plus"))
