package vocabulary

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

// A Stamp marks a sheet or a table as not to be used.
type Stamp struct {
	// Rest is the text less the mark, which may be a title.
	Rest string
	// Revision is the revision that it names, if any.
	Revision string
}

// ReadStamp understands a sheet's name or a line of text such as "Rev A (superseded)".
// It tells these from "Old wing" and from instructions such as "Do not use in wet areas".
func (v *Vocabulary) ReadStamp(text string, isSheetName bool) (Stamp, bool) {
	if len(text) > 2*longestHeading {
		return Stamp{}, false
	}
	words := plainWords(text)
	if isSheetName && goneSheet.MatchString(words) {
		return Stamp{}, true
	}
	at := stamped.FindStringSubmatchIndex(words)
	if at == nil {
		return Stamp{}, false
	}
	before, after := words[:at[0]], strings.TrimSpace(words[at[1]:])
	firm := at[2] >= 0
	found := v.onlyFrames(before) && (v.onlyFrames(after) || firm && stampSequel.MatchString(after))
	if isSheetName {
		found = found || firm || after == ""
	}
	typed, first := wording.Words(text), len(strings.Fields(before))
	rest := slices.Delete(typed, min(first, len(typed)), min(len(strings.Fields(words[:at[1]])), len(typed)))
	return Stamp{Rest: strings.Join(rest, " "), Revision: RevisionIn(before)}, found
}

// onlyFrames reports whether words do no more than say which sheet or table is meant.
func (v *Vocabulary) onlyFrames(text string) bool {
	for words := strings.Fields(stamped.ReplaceAllString(revision.ReplaceAllString(text, ""), "")); len(words) > 0; {
		_, size := v.phraseAt(words)
		if word := words[0]; size == 0 && !stampFrame[word] && !v.nameWords[word] && !number.Is(word) {
			return false
		}
		words = words[max(size, 1):]
	}
	return true
}

// RevisionIn gives the revision that a text names, or "".
func RevisionIn(text string) string {
	if found := revision.FindStringSubmatch(plainWords(text)); found != nil {
		return found[1]
	}
	return ""
}

// SaysCurrent reports whether a caption brings in the version that is to be used.
func SaysCurrent(text string) bool { return current.MatchString(plainWords(text)) }
