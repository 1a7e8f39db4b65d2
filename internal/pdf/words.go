package pdf

import (
	"math"
	"slices"
	"strings"
	"unicode"
)

// setWords gives the page the words that can be seen, and those that character recognition has added.
func (d *drawing) setWords(characters []character) {
	spaces := 0
	for len(characters) > 0 {
		first := &characters[0]
		if first.isSpace() && first.comment == nil {
			spaces, characters = spaces+1, characters[1:]
			continue
		}
		// Neighbouring cells may be so close that no gap shows between them, but they are separate objects.
		end := 1
		for ; end < len(characters) && characters[end].object == first.object; end++ {
			c := &characters[end]
			if first.comment == nil && (c.isSpace() || c.apart || c.isShown() != first.isShown()) {
				break
			}
		}
		word := wordOf(characters[:end])
		switch word.Spaces = spaces; {
		case first.comment != nil:
		case first.invisible || first.hidden && d.isBeneathScan(*first):
			d.content.Recognised = append(d.content.Recognised, word)
		case first.isShown():
			d.content.Words = append(d.content.Words, word)
		}
		if first.comment != nil {
			first.comment.judge(characters[:end], word)
		}
		spaces, characters = 0, characters[end:]
	}
	for _, c := range d.comments {
		if !c.hidden {
			d.content.Words = append(d.content.Words, c.Word)
		}
	}
}

func wordOf(characters []character) Word {
	o := characters[0].object
	word := Word{Size: o.size, Turn: o.turn, Angle: o.angle, Coloured: o.coloured}
	var text strings.Builder
	obscured, underColour := 0, 0
	for _, c := range characters {
		text.WriteRune(c.rune)
		word.Box, word.Lined = word.Box.Union(c.box), word.Lined || c.lined
		if word.Skimmed = word.Skimmed || c.skimmed; c.obscured {
			obscured++
		} else if c.underColour {
			underColour++
		}
	}
	word.Text = text.String()
	// A word can be read with a letter or two spoilt, but a figure cannot.
	tolerated := (len(characters) - 1) / 3
	if strings.ContainsFunc(word.Text, unicode.IsDigit) {
		tolerated = 0
	}
	word.Obscured = obscured+underColour > tolerated
	word.UnderColour = word.Obscured && obscured <= tolerated
	return word
}

// Distances between characters, in multiples of their size.
const (
	// flush characters are parts of one word.
	flush = 0.1
	// narrowestSpace is about that of Times.
	narrowestSpace = 0.24
	// widestGap is room for a digit and a little more.
	widestGap = 0.9
)

// compareNeighbours finds the characters that are printed twice, typed one over another, or added to a figure.
func compareNeighbours(characters []character) {
	restoreEndings(characters)
	for i := 1; i < len(characters); i++ {
		if a, b := &characters[i-1], &characters[i]; !a.isSpace() && !b.isSpace() && areFlush(a, b) {
			a.cutAfter, b.cutBefore = b.hidden, a.hidden
			if a.rune == b.rune && strings.ContainsRune("._…", a.rune) {
				a.leader, b.leader = true, true
			}
		}
	}
	reach := func(c *character) Box { return c.turn.Back(c.upright().Grow(widestGap/2*c.size, 0)) }
	shown := pointers(characters, (*character).isShown)
	inOrder := func(a, b *character) (*character, *character) {
		if a.turn == b.turn && a.upright().X() > b.upright().X() {
			return b, a
		}
		return a, b
	}
	eachOverlap(shown, reach, func(a, b *character) {
		if a.order > b.order {
			a, b = b, a
		}
		b.repeated = b.repeated || isRepeat(a, b)
		if a, b = inOrder(a, b); areFlush(a, b) {
			a.joinedAfter, b.joinedBefore = true, true
		}
	})
	eachOverlap(filter(shown, (*character).isShown), reach, func(a, b *character) {
		if a, b = inOrder(a, b); collide(a, b) || !a.joinedAfter && !b.joinedBefore && isLooselyJoined(a, b) {
			a.markUnder(b)
			b.markUnder(a)
		}
	})
}

// isLooselyJoined reports whether two digits of an amended figure are neither plainly one figure nor plainly two.
func isLooselyJoined(a, b *character) bool {
	isFigurePart := func(c *character) bool { return c.comment == nil && (c.isDigit() || c.rune == '.' && !c.leader) }
	if !isFigurePart(a) || !isFigurePart(b) || a.turn != b.turn || a.turn == Slanted ||
		a.upright().OverlapY(b.upright()) < min(a.size, b.size)/2 {
		return false
	}
	// The next cell's figure may be as close, but it is painted straight after.
	addedLater := max(a.order-b.order, b.order-a.order) > 2
	footnote := b.size < 0.85*a.size && b.upright().Bottom < a.upright().Bottom-0.2*a.size
	return a.cutAfter || b.cutBefore ||
		addedLater && !footnote && -a.upright().OverlapX(b.upright()) < narrowestSpace*a.size
}

// areFlush reports whether one character follows straight on from another, in type of about the same size.
func areFlush(a, b *character) bool {
	first, second := a.upright(), b.upright()
	gap := (second.Left - first.Right) / a.size
	return a.turn == b.turn && gap < flush && gap > -2*flush && second.X() > first.X() &&
		math.Abs(first.Bottom-second.Bottom) < 0.15*a.size && math.Abs(a.size-b.size) < 0.14*a.size
}

// isRepeat allows for a copy that is moved to thicken the stroke or to make a shadow, but not for a doubled "l".
func isRepeat(a, b *character) bool {
	if a.rune != b.rune || a.object == b.object || a.turn != b.turn || a.comment != nil || b.comment != nil {
		return false
	}
	first, second := a.upright(), b.upright()
	return math.Abs(a.size-b.size) < flush*a.size && math.Abs(first.Y()-second.Y()) < 2*flush*a.size &&
		math.Abs(first.X()-second.X()) < min(2*flush*a.size, max(0.12*a.size, 0.6*first.Width()))
}

// collide reports whether two characters are in one place. The letters of a ligature share one glyph.
func collide(a, b *character) bool {
	if a.object == b.object && (a.ink == b.ink || a.turn == Slanted) || a.comment != nil && b.comment != nil ||
		a.clipped || b.clipped {
		return false
	}
	if a.isWrittenOnBy(b) || b.isWrittenOnBy(a) {
		return false
	}
	// Tightly kerned letters, such as those of "Ty", reach under one another.
	if !a.isDigit() && !b.isDigit() && max(a.order-b.order, b.order-a.order) <= 1 &&
		math.Hypot(a.box.X()-b.box.X(), a.box.Y()-b.box.Y()) > 1.5*flush*a.size {
		return false
	}
	overlap := func(a, b Box, share float64) bool {
		return a.OverlapX(b) > share*min(a.Width(), b.Width()) && a.OverlapY(b) > share*min(a.Height(), b.Height())
	}
	return overlap(a.ink, b.ink, 0.3) && overlap(a.box, b.box, 0.4) && (a.turn != Slanted || b.turn != Slanted)
}

// isWrittenOnBy reports whether a character is part of a dotted line at the foot of another.
func (c *character) isWrittenOnBy(other *character) bool {
	return c.leader && c.turn.Upright(c.ink).Top > other.upright().Bottom-0.4*other.size
}

// isWatermark reports whether a character is part of lettering so much larger than another that both can be read.
func isWatermark(c, other *character) bool {
	const times, fewestLetters = 2, 3
	return c.size >= times*other.size && (c.letters >= fewestLetters || c.turn == Slanted && c.size > 4*other.size)
}

func (c *character) markUnder(other *character) {
	switch {
	case isWatermark(other, c) || isWatermark(c, other):
	case other.coloured && !c.coloured:
		c.underColour = true
	default:
		c.obscured = true
	}
}

// restoreEndings gives back the last letter or two of a word, which the edge of a narrow cell may have cut off.
func restoreEndings(characters []character) {
	start := 0
	for end := 1; end <= len(characters); end++ {
		if end < len(characters) && !characters[end].isSpace() && areFlush(&characters[end-1], &characters[end]) {
			continue
		}
		word := characters[start:end]
		start = end
		cut := slices.IndexFunc(word, func(c character) bool { return c.hidden })
		if cut < 0 || 3*(len(word)-cut) > len(word) ||
			slices.ContainsFunc(word[cut:], func(c character) bool { return !c.hidden || !unicode.IsLower(c.rune) }) {
			continue
		}
		for i := cut; i < len(word); i++ {
			word[i].hidden, word[i].clipped, word[i].obscured = false, true, false
		}
	}
}
