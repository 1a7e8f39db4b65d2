// Package printwords lends the standards' vocabularies to the search for tables on printed pages.
package printwords

import (
	"cmp"
	"strings"
	"unicode"

	"bracecheck/ingest/internal/grid/printout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/pdf"
	"bracecheck/internal/plan"
)

// Standards are those that a PDF may follow.
type Standards struct {
	wordsOf func(name string) (string, *vocabulary.Vocabulary)
	usual   *vocabulary.Vocabulary
}

// New takes a function that gives a standard's id and vocabulary, or nil if there is none. The default's name is "".
func New(wordsOf func(name string) (string, *vocabulary.Vocabulary)) *Standards {
	_, usual := wordsOf("")
	return &Standards{wordsOf, usual}
}

// vocabularies know what any of them knows. Which standard a plan follows is settled only once its tables have been
// found, and to know a heading too many does the finding no harm.
type vocabularies struct {
	*Standards
	all []*vocabulary.Vocabulary
}

// For gives the words of the default standard, and of each that the pages name.
func (s *Standards) For(pages []*pdf.Page) printout.Wording {
	var all []*vocabulary.Vocabulary
	// An edition may be named in full, in as many words as longestName.
	const mostNames, longestName = 200, 8
	tried, held := map[string]bool{}, map[string]bool{}
	try := func(name string) {
		if tried[name] || len(tried) > mostNames {
			return
		}
		tried[name] = true
		if id, words := s.wordsOf(name); words != nil && !held[id] {
			held[id], all = true, append(all, words)
		}
	}
	try("")
	for _, page := range pages {
		for i, word := range page.Words {
			rest := page.Words[i+1:]
			if strings.EqualFold(strings.TrimRight(word.Text, ":"), vocabulary.StandardField.Label) {
				for n := 1; n <= min(longestName, len(rest)); n++ {
					try(join(rest[:n]))
				}
				try(beneath(word, rest))
			}
			for n := 1; n <= min(2, len(rest)+1); n++ {
				if len(word.Text) < 20 && isCode(page.Words[i:i+n]) {
					try(strings.TrimRight(join(page.Words[i:i+n]), ".,;)"))
				}
			}
		}
	}
	return vocabularies{s, all}
}

func join(words []pdf.Word) (text string) {
	for _, word := range words {
		text += " " + word.Text
	}
	return text[1:]
}

// beneath gives the first word under a heading.
func beneath(heading pdf.Word, later []pdf.Word) string {
	const reach = 60
	for _, word := range later[:min(reach, len(later))] {
		if word.Box.OverlapX(heading.Box) > 0 {
			return word.Text
		}
	}
	return ""
}

// isCode recognises the way in which standards are numbered: a few letters, and then three digits or more.
func isCode(words []pdf.Word) bool {
	digits := strings.TrimLeftFunc(words[0].Text, unicode.IsLetter)
	letters := len(words[0].Text) - len(digits)
	if len(words) == 2 && digits == "" {
		digits = words[1].Text
	}
	return letters >= 2 && letters <= 4 && len(digits)-len(strings.TrimLeftFunc(digits, unicode.IsDigit)) >= 3
}

// Wants reports whether a page's text speaks of bracing, names a product, or has a line that begins with a label.
func (s *Standards) Wants(text string) bool {
	const longestLabel = 4 // words
	v, lower := s.usual, strings.ToLower(text)
	if v == nil || strings.Contains(lower, "brac") || strings.Contains(lower, "racking") || printout.NotesHeading.MatchString(text) {
		return true
	}
	for line := range strings.Lines(text) {
		words, headings := strings.Fields(line), 0
		for n := 1; n <= min(longestLabel, len(words)-1); n++ {
			// One word alone, such as "Floor", begins too many sentences.
			var sense printout.Sense
			if label := strings.Join(words[:n], " "); n > 1 || strings.HasSuffix(label, ":") {
				m, _ := v.LookupLabel(label)
				describe(&sense, v, m)
			}
			if sense.Known && !sense.Element {
				return true
			}
		}
		for _, word := range words {
			if unicode.IsUpper(rune(word[0])) && v.Lookup(word).Known() {
				headings++
			}
			if headings > 2 || len(word) > 2 && v.IsListed(word) {
				return true
			}
		}
	}
	return false
}

// Sense says what a text means.
func (vs vocabularies) Sense(text string) (sense printout.Sense) {
	text = wording.Tidy(text)
	for _, v := range vs.all {
		if !sense.Known {
			describe(&sense, v, meaningOf(v, text))
		}
		if !sense.Known && v.IsTitleLabel(text) {
			sense.Known, sense.Depth = true, 1
		}
		caption, total := v.ReadCaption(text)
		sense.Product, sense.Caption, sense.Total = sense.Product || v.IsProduct(text), sense.Caption || caption, sense.Total || total
		sense.Title = cmp.Or(sense.Title, titleDepth(v, text))
	}
	return sense
}

// meaningOf gives what a text is listed as meaning, or else what all its words agree on.
func meaningOf(v *vocabulary.Vocabulary, text string) vocabulary.Meaning {
	m, _ := v.LookupLabel(text)
	if m.Known() || len(text) < len("Lw") || strings.ContainsAny(strings.TrimSuffix(text, ":"), ":=") ||
		vocabulary.Quantities(text) != nil || v.ReadTitle(text).Names() {
		return m
	}
	if found := v.Candidates(text); len(found) > 0 && found[0].Score >= vocabulary.Enough-0.2 && (!found[0].Assumed || len(wording.Words(text)) < 4 && found[0].Score > vocabulary.Enough+1) {
		if caption, _ := v.ReadCaption(text); !caption || found[0].Score > vocabulary.Enough+1.5 && v.CaseOf(v.Parse(text)) != "" {
			return found[0].Meaning
		}
	}
	return m
}

func describe(sense *printout.Sense, v *vocabulary.Vocabulary, m vocabulary.Meaning) {
	level := v.Block
	switch {
	case !m.Known():
		return
	case m.Key != nil:
		level = m.Key
	case m.Field != nil:
		level = m.Field.Homes[0]
	}
	sense.Known, sense.Key, sense.Kind = true, m.Key != nil, m.Field != nil && m.Field == v.Products
	sense.Depth, sense.Element = len(level.Chain), level == v.Element
}

func titleDepth(v *vocabulary.Vocabulary, text string) int {
	const mostUnknown = 3
	switch t := v.ReadTitle(text); {
	case len(t.Unknown) > mostUnknown, len(t.Unknown) > 0 && t.Direction == "":
	case t.Block != "", t.Direction != "" && len(t.Unknown) > 0:
		return len(v.Block.Chain)
	case t.Direction != "":
		return len(v.Direction.Chain)
	case t.Line != "":
		return len(v.Line.Chain)
	}
	return 0
}

// Fits reports whether a value is one that a heading allows, where the heading does not allow just anything.
func (vs vocabularies) Fits(heading, value string) bool {
	heading, value = wording.Tidy(heading), wording.Tidy(value)
	for _, v := range vs.all {
		switch m := meaningOf(v, heading); {
		case v.IsTitleLabel(heading) && v.ReadTitle(value).Block != "":
			return true
		case m.Field == nil && m.Key == v.Direction && len(m.Key.Choices) > 0:
			_, recognised := v.ReadDirection(m.Renamed(value))
			return recognised
		case m.Field == nil && m.Key != nil:
			const longestMark = 3
			return len(value) <= longestMark
		case m.Field == nil:
		case m.Field == v.Products:
			return v.IsProduct(value)
		case m.Field.Field == vocabulary.StandardField:
			_, named := vs.wordsOf(value)
			return named != nil
		case m.Field.Type != plan.Text && v.Accepts(m, value):
			return true
		}
	}
	return false
}
