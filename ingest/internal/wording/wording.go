// Package wording tidies, compares and quotes the text that people type.
package wording

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// Plain writes a number without floating-point noise.
func Plain(value float64) string { return strconv.FormatFloat(value, 'g', 12, 64) }

// Tidy trims a cell and collapses its spaces, visible or not.
func Tidy(text string) string {
	plain := true
	for i := range len(text) {
		c := text[i]
		if c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ') {
			plain = false
			break
		}
	}
	if plain {
		return text
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Cf, r), unicode.IsControl(r):
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(width.Fold.String(strings.Join(strings.Fields(text), " ")))
}

// Words splits a text at whatever is neither a letter nor a digit.
func Words(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// IsBlank recognises the ways of leaving a cell empty, such as "-" and "n/a".
func IsBlank(text string) bool {
	switch text {
	case "", "-", "--", "---", "–", "—":
		return true
	}
	return text[0]|0x20 == 'n' && (strings.EqualFold(text, "n/a") ||
		strings.EqualFold(strings.TrimSuffix(text, "."), "n.a"))
}

// IsSentence tells a remark from a name.
func IsSentence(text string) bool {
	spaces := strings.Count(text, " ")
	if spaces >= 5 || spaces >= 2 && strings.HasSuffix(text, ".") || strings.HasSuffix(text, ":") ||
		spaces >= 1 && strings.Contains(text, ": ") {
		return true
	}
	first, _, _ := strings.Cut(strings.ToLower(text), " ")
	return first == "note" || first == "notes" || first == "nb" || first == "#" || first == "//" ||
		strings.HasPrefix(first, "*")
}

// IndexSpellings maps each folded spelling to its choice's first.
func IndexSpellings(choices [][]string) map[string]string {
	index := map[string]string{}
	for _, spellings := range choices {
		for _, spelling := range spellings {
			index[Fold(spelling)] = spellings[0]
		}
	}
	return index
}

// SetOf folds words into a set.
func SetOf(words []string) Set {
	set := Set{}
	for _, word := range words {
		set[Fold(word)] = true
	}
	return set
}

// ListChoices gives the first spelling of each choice, for a message.
func ListChoices(choices [][]string) string {
	names := make([]string, len(choices))
	for i, spellings := range choices {
		names[i] = spellings[0]
	}
	return strings.Join(names, ", ")
}

// Capitalise raises the first letter of one of a schema's names.
func Capitalise(text string) string {
	if text == "" {
		return ""
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// Clip shortens user text for a message.
func Clip(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}

// Fold keeps only letters and digits, in lower case, so that spellings of one name compare equal.
func Fold(text string) string {
	var room [64]byte
	return string(AppendFolded(room[:0], text))
}

// AppendFolded is Fold for a caller that has room of its own.
func AppendFolded(folded []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9':
			folded = append(folded, byte(r))
		case r >= 'A' && r <= 'Z':
			folded = append(folded, byte(r)|0x20)
		case r >= utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)):
			folded = utf8.AppendRune(folded, unicode.ToLower(r))
		}
	}
	return folded
}

// FindFolded is index[fold(text)] without the allocation.
func FindFolded[V any](index map[string]V, text string) (V, bool) {
	var room [64]byte
	value, found := index[string(AppendFolded(room[:0], text))]
	return value, found
}

// A Set holds folded words.
type Set map[string]bool

// Has reports whether the set holds a text, however it is written.
func (set Set) Has(text string) bool {
	_, found := FindFolded(set, text)
	return found
}

// Nearly reports whether one folded word is likely a slip for another.
func Nearly(typed, known string) bool {
	if len(known) < 4 || len(typed) < 4 || typed[0] != known[0] ||
		max(len(typed)-len(known), len(known)-len(typed)) > 1 {
		return false
	}
	// Two changes turn one short word into another ("label", "level"), unless they only swap its letters.
	distance := levenshtein.ComputeDistance(typed, known)
	return distance <= 1 || distance == 2 && (len(known) >= 7 ||
		slices.Equal(slices.Sorted(slices.Values([]byte(typed))), slices.Sorted(slices.Values([]byte(known)))))
}

// IsSlip reports whether one word in lower case is another with a letter added, dropped, changed or swapped.
// A plural is no slip, and a word of four letters is too near its neighbours for any but a swap.
func IsSlip(typed, known string) bool {
	if !Nearly(typed, known) || typed == known+"s" || known == typed+"s" || HasDigit(typed+known) {
		return false
	}
	at := 0
	for at < min(len(typed), len(known)) && typed[at] == known[at] {
		at++
	}
	if len(typed) == len(known) && at+1 < len(typed) && typed[at] == known[at+1] && typed[at+1] == known[at] {
		return typed[at+2:] == known[at+2:]
	}
	const fewest, forTwoSlips = 5, 9
	return typed != known && len(known) >= fewest &&
		(len(known) >= forTwoSlips || levenshtein.ComputeDistance(typed, known) == 1)
}

// HasDigit reports whether a text holds any of 0 to 9.
func HasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// IsRule recognises a line drawn with punctuation, such as "=====".
func IsRule(text string) bool {
	const strokes = "-=_*~`. "
	return len(text) >= 3 && text[0] == text[2] && strings.Trim(text, strokes) == ""
}

// IsDitto recognises the marks that mean "as above".
func IsDitto(text string) bool {
	switch text {
	case `"`, `""`, "''", "“", "”", "〃", "ditto", "Ditto":
		return true
	}
	return false
}

// Contains reports whether a text holds a phrase, however either is spaced or punctuated.
func Contains(text, phrase string) bool { return strings.Contains(Fold(text), Fold(phrase)) }
