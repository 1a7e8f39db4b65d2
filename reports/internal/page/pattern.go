package page

import (
	"slices"
	"strings"

	"bracecheck/reports/internal/html"
)

// A pattern is what the uses of a formula have in common. On a crowded page it is printed once, with a letter for each
// figure that differs, and a use that fits it lists only those figures: "a × 0.8 = b BU", and then "150, 120".
type pattern struct {
	// words stand before, between and after the figures, which are those of one use.
	words, figures []string
	// lettered has each figure's letter, or "" if it is the same in every use. listed has each letter's first place.
	lettered []string
	listed   []int
	// found gathers the figures of the uses that fit, and fits says which those are.
	found []string
	fits  []bool
}

const (
	// mostBytes is the size that a page is meant to stay under. One with room to write every step out has no patterns.
	mostBytes = 80_000
	// letters are as many as a reader can match to a list.
	letters = "abcdefgh"
)

// patternOf gives nil where a pattern would save too little to be worth a reader's trouble.
func patternOf(uses []*step) *pattern {
	const fewestUses, leastSaved = 8, 120
	if len(uses) < fewestUses {
		return nil
	}
	model := uses[len(uses)/2].figures
	t, fitting := newPattern(model), 0
	t.found = make([]string, 0, len(uses)*len(t.figures))
	for _, use := range uses {
		fits := t.fit(use.figures)
		if t.fits = append(t.fits, fits); fits {
			fitting++
		} else if strings.Trim(use.figures, "-0123456789., ") == "" {
			return nil // written out, it would look like a list of figures
		}
	}
	if mostFit := 4*fitting >= 3*len(uses); !mostFit || !t.giveLetters() {
		return nil
	}
	saved, markup := len(model)+len(", "), len(model)+20*len(t.listed)+40
	for _, at := range t.listed {
		saved -= len(t.figures[at]) + len(", ")
	}
	if fitting*saved-markup < leastSaved {
		return nil
	}
	return t
}

// giveLetters reports whether any figure differs, and there are letters enough. Figures that always agree share one.
func (t *pattern) giveLetters() bool {
	always := func(at int, is func(use []string) string) bool {
		for use := range slices.Chunk(t.found, len(t.figures)) {
			if use[at] != is(use) {
				return false
			}
		}
		return true
	}
	for at, figure := range t.figures {
		if always(at, func([]string) string { return figure }) {
			continue
		}
		n := slices.IndexFunc(t.listed, func(earlier int) bool {
			return always(at, func(use []string) string { return use[earlier] })
		})
		if n < 0 {
			n, t.listed = len(t.listed), append(t.listed, at)
		}
		if n == len(letters) {
			return false
		}
		t.lettered[at] = letters[n : n+1]
	}
	return len(t.listed) > 0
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
	t.words, t.lettered = append(t.words, model[from:]), make([]string, len(t.figures))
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

// fit adds a use's figures to those found, if its words are the pattern's.
func (t *pattern) fit(use string) bool {
	found := t.found
	for _, words := range t.words[:len(t.figures)] {
		rest, same := strings.CutPrefix(use, words)
		n := figureLength(rest)
		if !same || n == 0 {
			return false
		}
		found, use = append(found, rest[:n]), rest[n:]
	}
	if use != t.words[len(t.figures)] {
		return false
	}
	t.found = found
	return true
}

func (t *pattern) write(p *html.Page) {
	p.Put("<span>")
	for at, figure := range t.figures {
		if t.lettered[at] != "" {
			p.Put("$<var>$</var>", t.words[at], t.lettered[at])
		} else {
			p.Put("$$", t.words[at], figure)
		}
	}
	used := strings.Join(strings.Split(letters[:len(t.listed)], ""), ", ")
	p.Put("$<em>, where $ =</em></span>", t.words[len(t.figures)], used)
}

// writeUse writes a use out, unless there is a pattern that it fits. It must be given each use in turn.
func (t *pattern) writeUse(p *html.Page, use string) {
	fits := false
	if t != nil {
		fits, t.fits = t.fits[0], t.fits[1:]
	}
	if !fits {
		p.Put("$", use)
		return
	}
	p.Put("$", t.found[t.listed[0]])
	for _, at := range t.listed[1:] {
		p.Put(", $", t.found[at])
	}
	t.found = t.found[len(t.figures):]
}
