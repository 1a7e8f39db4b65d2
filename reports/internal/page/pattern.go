package page

import (
	"strings"

	"bracecheck/reports/internal/html"
)

// A pattern is what the uses of a formula have in common. On a crowded page it is printed once, with a letter for each
// figure that differs, and a use that fits it lists only those figures: "a × 0.8 = b BU", and then "150, 120".
type pattern struct {
	// words stand before, between and after the figures, which are those of one use.
	words, figures []string
	differs        []bool
	// found is room for the figures of the use that was last fitted.
	found []string
}

const (
	// crowdedAt is the number of steps up to which a page has room to write every one out.
	crowdedAt = 450
	// letters are as many as a reader can match to a list.
	letters = "abcdefgh"
)

// patternOf gives nil where a pattern would save too little to be worth a reader's trouble.
func patternOf(uses []*step) *pattern {
	const fewestUses, leastSaved = 8, 200
	if len(uses) < fewestUses {
		return nil
	}
	model := uses[len(uses)/2].figures
	t, fitting := newPattern(model), 0
	for _, use := range uses {
		if t.fits(use.figures) {
			fitting++
			for i, figure := range t.found {
				t.differs[i] = t.differs[i] || figure != t.figures[i]
			}
		} else if strings.Trim(use.figures, "-0123456789., ") == "" {
			return nil // written out, it would look like a list of figures
		}
	}
	lettered, saved := 0, len(model)
	for i, figure := range t.figures {
		if t.differs[i] {
			lettered, saved = lettered+1, saved-len(figure)-len(", ")
		}
	}
	markup := len(model) + 20*lettered + 40
	mostFit := 4*fitting >= 3*len(uses)
	if !mostFit || lettered == 0 || lettered > len(letters) || fitting*saved-markup < leastSaved {
		return nil
	}
	return t
}

func newPattern(model string) *pattern {
	t, from := &pattern{}, 0
	for at := 0; at < len(model); at++ {
		// The digits in a name, such as GS1-N, are no figure.
		if n := figureLength(model[at:]); n > 0 && (at == 0 || model[at-1] == ' ' || model[at-1] == '(') {
			t.words, t.figures = append(t.words, model[from:at]), append(t.figures, model[at:at+n])
			from, at = at+n, at+n
		}
	}
	t.words, t.differs = append(t.words, model[from:]), make([]bool, len(t.figures))
	return t
}

// figureLength measures the number that starts some text, if one does.
func figureLength(text string) (length int) {
	for i := range len(text) {
		if c := text[i]; c >= '0' && c <= '9' {
			length = i + 1
		} else if (c != '-' || i > 0) && (c != '.' || length == 0) {
			break
		}
	}
	return length
}

func (t *pattern) fits(use string) bool {
	t.found = t.found[:0]
	for _, words := range t.words[:len(t.figures)] {
		rest, same := strings.CutPrefix(use, words)
		n := figureLength(rest)
		if !same || n == 0 {
			return false
		}
		t.found, use = append(t.found, rest[:n]), rest[n:]
	}
	return use == t.words[len(t.figures)]
}

func (t *pattern) write(p *html.Page) {
	var used []string
	p.Put("<span>")
	for i, figure := range t.figures {
		if t.differs[i] {
			used = append(used, letters[len(used):][:1])
			p.Put("$<var>$</var>", t.words[i], used[len(used)-1])
		} else {
			p.Put("$$", t.words[i], figure)
		}
	}
	p.Put("$<em>, where $ =</em></span>", t.words[len(t.figures)], strings.Join(used, ", "))
}

// writeUse writes a use out, unless there is a pattern that it fits.
func (t *pattern) writeUse(p *html.Page, use string) {
	if t == nil || !t.fits(use) {
		p.Put("$", use)
		return
	}
	first := true
	for i, figure := range t.found {
		if t.differs[i] && first {
			p.Put("$", figure)
			first = false
		} else if t.differs[i] {
			p.Put(", $", figure)
		}
	}
}
