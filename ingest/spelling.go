package ingest

import (
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"
)

// tidy trims a cell and collapses its spaces, visible or not.
func tidy(text string) string {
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
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// fold keeps only letters and digits, in lower case, so that spellings of one name compare equal.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}

func splitWords(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func isBlank(text string) bool {
	if len(text) > 6 {
		return false
	}
	switch strings.ToLower(text) {
	case "", "-", "--", "---", "–", "—", "n/a", "n.a.", "n.a":
		return true
	}
	return false
}

// isSentence tells a remark from a name.
func isSentence(text string) bool {
	spaces := strings.Count(text, " ")
	if spaces >= 5 || spaces >= 2 && strings.HasSuffix(text, ".") || strings.HasSuffix(text, ":") || spaces >= 1 && strings.Contains(text, ": ") {
		return true
	}
	first, _, _ := strings.Cut(strings.ToLower(text), " ")
	return first == "note" || first == "notes" || first == "nb" || first == "#" || first == "//" || strings.HasPrefix(first, "*")
}

// nearly reports whether one folded word is likely a slip for another.
func nearly(typed, known string) bool {
	allowed := 1
	if len(known) >= 5 {
		allowed = 2
	}
	return len(known) >= 4 && len(typed) >= 4 && typed[0] == known[0] && max(len(typed)-len(known), len(known)-len(typed)) <= 1 &&
		levenshtein.ComputeDistance(typed, known) <= allowed
}

func indexSpellings(choices [][]string) map[string]string {
	index := map[string]string{}
	for _, spellings := range choices {
		for _, spelling := range spellings {
			index[fold(spelling)] = spellings[0]
		}
	}
	return index
}

func foldedSet(words []string) map[string]bool {
	set := map[string]bool{}
	for _, word := range words {
		set[fold(word)] = true
	}
	return set
}

func listChoices(choices [][]string) string {
	names := make([]string, len(choices))
	for i, spellings := range choices {
		names[i] = spellings[0]
	}
	return strings.Join(names, ", ")
}

func capitalise(text string) string {
	if text == "" {
		return ""
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// clip shortens user text for a message.
func clip(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
