package printout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"bracecheck/internal/pdf"
)

// withoutStamps gives a page less the stamps in coloured ink, such as a council's, that have landed on its black text.
// A stamp's words would join the cells, and its frame strike them out. A figure or two in red is a correction, and
// stays, as does a stamp that withdraws the page.
func withoutStamps(page *pdf.Page) *pdf.Page {
	const fewestWords, mostTried = 2, 300
	coloured := filter(page.Words, func(word pdf.Word) bool { return word.Coloured })
	if len(coloured) > mostTried {
		return page
	}
	for len(coloured) > 0 {
		var lettering []pdf.Word
		var stamp pdf.Box
		reach, text := 1.5*coloured[0].Size, ""
		for grown := true; grown; {
			grown = false
			coloured = slices.DeleteFunc(coloured, func(word pdf.Word) bool {
				near := lettering == nil || stamp.Grow(reach, reach).Meets(word.Box) && word.Size < 3*reach
				if near {
					stamp, lettering, grown = stamp.Union(word.Box), append(lettering, word), true
					text += " " + word.Text
				}
				return near
			})
		}
		frame := stamp.Grow(1.5*reach, 1.5*reach)
		if len(strings.Fields(text)) >= fewestWords && official.MatchString(text) && !stamped.MatchString(text) &&
			slices.ContainsFunc(page.Words, func(under pdf.Word) bool { return isStamped(under, lettering, frame) }) {
			page = withoutStamp(page, lettering, stamp, frame)
		}
	}
	return page
}

// isStamped reports whether a black word is under a stamp's lettering or its frame.
func isStamped(word pdf.Word, lettering []pdf.Word, frame pdf.Box) bool {
	if word.Coloured || word.Turn == pdf.Slanted || !frame.Meets(word.Box) {
		return false
	}
	return word.UnderColour || slices.ContainsFunc(lettering, func(over pdf.Word) bool {
		return over.Turn != pdf.Slanted && strings.ContainsFunc(over.Text, unicode.IsLetter) && word.Size < 2*over.Size &&
			word.Box.OverlapX(over.Box) > word.Size/2 && word.Box.OverlapY(over.Box) > word.Size/3
	})
}

func withoutStamp(page *pdf.Page, lettering []pdf.Word, stamp, frame pdf.Box) *pdf.Page {
	clean := *page
	clean.Words = filter(page.Words, func(word pdf.Word) bool {
		return word.Turn == pdf.Slanted || !word.Coloured || !slices.Contains(lettering, word)
	})
	for i, word := range clean.Words {
		if word.UnderColour && frame.Meets(word.Box) {
			clean.Words[i].Obscured = false
		}
	}
	clean.Rules = filter(page.Rules, func(r pdf.Box) bool {
		return frame.Union(r) != frame || r.Width() < stamp.Width() && r.Height() < stamp.Height() ||
			stamp.Holds(r)
	})
	return &clean
}

// withoutFootnoteMarks gives the words that are turned one way, less the small raised digits that follow them.
// Joined to a figure, one would multiply it by ten. That of a square metre stays.
func withoutFootnoteMarks(all []pdf.Word, turn pdf.Turn) []pdf.Word {
	words := filter(all, func(word pdf.Word) bool { return word.Turn == turn })
	// ending holds the words by where they end, to the nearest few points.
	ending := map[[2]int][]pdf.Word{}
	near := func(x, y float64) [2]int { return [2]int{int(math.Floor(x / 4)), int(math.Floor(y / 16))} }
	for _, word := range words {
		word.Box = turn.Upright(word.Box)
		at := near(word.Box.Right, word.Box.Y())
		ending[at] = append(ending[at], word)
	}
	return filter(words, func(word pdf.Word) bool {
		if len(word.Text) > 3 || strings.Trim(word.Text, "0123456789*†,()[]") != "" {
			return true
		}
		word.Box = turn.Upright(word.Box)
		marks := func(last pdf.Word) bool {
			return isSuperscript(last, word) && baseline(word) < baseline(last)-0.1*word.Size &&
				!strings.HasSuffix(last.Text, "m")
		}
		at := near(word.Box.Left, word.Box.Y())
		for i := range 6 {
			if slices.ContainsFunc(ending[[2]int{at[0] + i%3 - 1, at[1] + i/3}], marks) {
				return false
			}
		}
		return true
	})
}
