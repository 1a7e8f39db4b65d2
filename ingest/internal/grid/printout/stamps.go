package printout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"bracecheck/internal/pdf"
)

// withoutStamp gives a page less a stamp in coloured ink, such as a council's, that has landed on its black text.
// The stamp's words would join the cells, and its frame strike them out. A figure or two in red is a correction, and
// stays, as does a stamp that withdraws the page.
func withoutStamp(page *pdf.Page) *pdf.Page {
	const fewestWords, mostTried = 2, 300
	coloured := filter(page.Words, func(word pdf.Word) bool { return word.Coloured && word.Turn != pdf.Slanted })
	if len(coloured) > mostTried {
		return page
	}
	at := slices.IndexFunc(coloured, func(word pdf.Word) bool {
		return strings.ContainsFunc(word.Text, unicode.IsLetter) &&
			slices.ContainsFunc(page.Words, func(under pdf.Word) bool {
				return !under.Coloured && under.Turn != pdf.Slanted && under.Size < 2*word.Size &&
					under.Box.OverlapX(word.Box) > under.Size/2 && under.Box.OverlapY(word.Box) > under.Size/3
			})
	})
	if at < 0 {
		return page
	}
	stamp, reach, text := coloured[at].Box, 1.5*coloured[at].Size, ""
	for grown := true; grown; {
		grown = false
		coloured = slices.DeleteFunc(coloured, func(word pdf.Word) bool {
			near := stamp.Grow(reach, reach).Meets(word.Box)
			if near {
				stamp, text, grown = stamp.Union(word.Box), text+" "+word.Text, true
			}
			return near
		})
	}
	if len(strings.Fields(text)) < fewestWords || !official.MatchString(text) || stamped.MatchString(text) {
		return page
	}
	clean, frame := *page, stamp.Grow(1.5*reach, 1.5*reach)
	clean.Words = filter(page.Words, func(word pdf.Word) bool { return !word.Coloured || !stamp.Holds(word.Box) })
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
