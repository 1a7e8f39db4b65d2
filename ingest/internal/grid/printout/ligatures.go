package printout

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// calibri gives the letters of Calibri's ligatures, for which Office puts the glyph's number in place of any text.
var calibri = map[rune]string{'Ɵ': "ti", 'Ʃ': "tt", 'Ō': "ft", 'ƞ': "tf", 'ƫ': "tti"}

// tidy spells out ligatures, such as the "fl" of "Subfloor" and the "ti" of "Position".
func tidy(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= 'Ō' }) {
		return strings.TrimSpace(text)
	}
	var spelt strings.Builder
	last := ' '
	for _, r := range text {
		switch letters := calibri[r]; {
		case r >= 'ﬀ' && r <= 'ﬆ':
			spelt.WriteString(norm.NFKC.String(string(r)))
		case letters != "" && (r != 'Ō' || unicode.IsLower(last)): // Ōtaki keeps its macron
			spelt.WriteString(letters)
		default:
			spelt.WriteRune(r)
		}
		last = r
	}
	return strings.TrimSpace(spelt.String())
}

// spellLigatures tries the usual ligatures for a glyph that has no text, and takes one that gives the phrase a meaning.
func (g *glossary) spellLigatures(p *phrase) {
	at := strings.IndexFunc(p.whole, isUnknownGlyph)
	if at < 0 || len(p.whole) > longestLabel {
		return
	}
	glyph := string([]rune(p.whole[at:])[0])
	for _, letters := range []string{"ti", "fi", "fl", "ff", "ft", "tt", "tf", "ffi", "ffl"} {
		if spelt := strings.ReplaceAll(p.whole, glyph, letters); g.sense(spelt) != (Sense{}) || g.labelIn(spelt).Known {
			p.whole, p.text = spelt, strings.ReplaceAll(p.text, glyph, letters)
			return
		}
	}
}

func isUnknownGlyph(r rune) bool { return r == unicode.ReplacementChar || unicode.Is(unicode.Co, r) }
