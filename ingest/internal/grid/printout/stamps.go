package printout

import (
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
