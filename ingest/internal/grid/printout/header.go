package printout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// A stack is the lines of one cell, from the top.
type stack struct {
	pdf.Box
	phrases []*phrase
}

func (s *stack) add(p *phrase) {
	s.Box, s.phrases = s.Union(p.Box), append(s.phrases, p)
	slices.SortStableFunc(s.phrases, func(a, b *phrase) int {
		if a.OverlapY(b.Box) > 0.6*min(a.Height(), b.Height()) {
			return byLeft(a, b)
		}
		return byY(a, b)
	})
}

func (s *stack) text() (text string) {
	for _, p := range s.phrases {
		text = unwrap(text, p.whole)
	}
	return text
}

// A heading is a cell of a header.
type heading struct {
	stack
	Sense
}

// A header is the headings of one table, from left to right.
type header struct {
	pdf.Box
	headings []*heading
	size     float64
	// under is the rule beneath the headings, which gives the table's width, if ruled is set.
	under rule
	ruled bool
	// room is the width that is clear of notes.
	room pdf.Box
}

func (h *header) has(is func(Sense) bool) bool {
	return slices.ContainsFunc(h.headings, func(h *heading) bool { return is(h.Sense) })
}

func (h *header) texts() (texts []string) {
	for _, heading := range h.headings {
		if heading.Known {
			texts = append(texts, strings.ToLower(heading.text()))
		}
	}
	return texts
}

// headers finds the rows of headings, in order down the page. It takes no phrase.
func (v *view) headers() (found []*header) {
	known := v.knownHeadings()
	slices.SortStableFunc(known, func(a, b *heading) int { return cmp.Compare(a.Top, b.Top) })
	for len(known) > 0 {
		const tallest = 8
		band, size, end := known[0].Box, known[0].phrases[0].size, 1
		for ; end < len(known) && known[end].Top < min(band.Bottom-0.3*size, band.Top+tallest*size); end++ {
			band = band.Union(known[end].Box)
		}
		row := known[:end]
		slices.SortStableFunc(row, func(a, b *heading) int { return cmp.Compare(a.Left, b.Left) })
		runs := filter(v.split(row), func(run []*heading) bool { return len(run) > 1 || run[0].Kind })
		for i, run := range runs {
			room := pdf.Box{Left: math.Inf(-1), Right: math.Inf(1)}
			if n := len(found); i > 0 && n > 0 && found[n-1].OverlapY(band) > 0 {
				room.Left = found[n-1].Right
			}
			if i+1 < len(runs) {
				room.Right = runs[i+1][0].Left
			}
			if h := v.complete(run, room); v.isHeader(h) {
				found = withHeader(found, h)
			}
		}
		known = known[end:]
	}
	return found
}

// withHeader adds a header to those found. Of two that share a place, it keeps the one with more known headings.
func withHeader(found []*header, h *header) []*header {
	// A shorter row of headings just above only groups these.
	crosses := func(other *header) bool {
		groups := len(other.headings) < len(h.headings) && other.OverlapY(h.Box) > -1.3*h.size
		return other.OverlapX(h.Box) > 0 && (other.OverlapY(h.Box) > 0 || groups)
	}
	outranks := func(other *header) bool { return crosses(other) && len(other.texts()) >= len(h.texts()) }
	if slices.ContainsFunc(found, outranks) {
		return found
	}
	return append(slices.DeleteFunc(found, crosses), h)
}

// knownHeadings gives each known heading, taking in as many of the lines beneath it as leave it known.
func (v *view) knownHeadings() (known []*heading) {
	const mostLines = 5
	inOne := map[*phrase]bool{}
	for _, p := range v.phrases {
		if p.taken || p.figure || p.Product || inOne[p] || len(p.whole) > longestLabel {
			continue
		}
		lines, text, best, sense := []*phrase{p}, p.whole, 1, p.Sense
		for len(lines) < mostLines && len(text) < longestLabel {
			next := v.beneath(lines[len(lines)-1])
			if next == nil || next.figure || next.Product || inOne[next] || v.isBesideFigure(next) {
				break
			}
			lines, text = append(lines, next), unwrap(text, next.whole)
			if longer := v.words.sense(text); longer.Known {
				best, sense = len(lines), longer
			}
		}
		if sense.Known {
			h := &heading{Sense: sense}
			for _, p := range lines[:best] {
				h.add(p)
				inOne[p] = true
			}
			known = append(known, h)
		}
	}
	return known
}

// isBesideFigure reports whether a phrase's line is more likely a table's first row than the rest of its header.
// A header may have a sum or two at its end.
func (v *view) isBesideFigure(p *phrase) bool {
	const reach = 25
	near := v.free(p.Grow(reach*p.size, -0.2*p.size))
	return slices.ContainsFunc(near, isProduct) ||
		2*count(near, isFigure) >= len(near) && !strings.HasPrefix(p.whole, "(")
}

func (v *view) ruleUnder(h *heading, bottom float64) (rule, bool) {
	const reach = 2.5
	size := h.phrases[0].size
	for _, r := range v.across.within(bottom-0.2*size, bottom+reach*size) {
		// A rule that is hardly wider than the heading only underlines it.
		if r.from <= h.X() && h.X() <= r.to && r.to-r.from > h.Width()+2*size {
			return r, true
		}
	}
	return rule{}, false
}

// split parts the headings of tables that stand side by side.
func (v *view) split(row []*heading) (runs [][]*heading) {
	const widestOnDrawing = 25
	start := 0
	for i := 1; i < len(row); i++ {
		last, h := row[i-1], row[i]
		under, ruled := v.ruleUnder(last, last.Bottom)
		ends := ruled && under.to < h.X() && i-start > 1 && under.from < row[i-2].X()
		if next, ruled := v.ruleUnder(h, h.Bottom); ruled && i+1 < len(row) {
			ends = ends || next.from > last.X() && next.to > row[i+1].X()
		}
		twin := slices.IndexFunc(row[start:i], func(other *heading) bool {
			return (h.Key || h.Kind) && strings.EqualFold(other.text(), h.text())
		})
		switch {
		case ends && v.isGutter(last, h), v.drawing && !ruled && h.Left-last.Right > widestOnDrawing*h.phrases[0].size:
			runs, start = append(runs, row[start:i]), i
		case twin >= 0 && i-twin > start+1 && i+1 < len(row) && isRepeated(row[start+twin+1], row[i+1:]):
			runs, start = append(runs, row[start:i-twin]), i-twin
		}
	}
	return append(runs, row[start:])
}

// isGutter tells the space between two ruled tables from a heading that is taller than its neighbours.
func (v *view) isGutter(left, right *heading) bool {
	both := left.Union(right.Box)
	size := left.phrases[0].size
	return !slices.ContainsFunc(v.across.within(both.Bottom-0.2*size, both.Bottom+3*size), func(r rule) bool {
		return r.from < left.X() && r.to > right.X()
	})
}

func isRepeated(h *heading, later []*heading) bool {
	return slices.ContainsFunc(later, func(other *heading) bool { return strings.EqualFold(other.text(), h.text()) })
}

// isHeader tells headings from labels that have their values beside them.
func (v *view) isHeader(h *header) bool {
	known, answered := 0, 0
	for i, heading := range h.headings {
		if heading.phrases[0].Product {
			return false
		}
		if !heading.Known || len(heading.text()) == 1 && len(h.headings[0].text()) > 1 && !h.has(isKind) {
			continue
		}
		if known++; i+1 < len(h.headings) {
			next := h.headings[i+1]
			if !next.Known && (v.words.Fits(heading.text(), next.text()) || strings.HasSuffix(heading.text(), ":")) {
				answered++
			}
		}
	}
	if known == 1 {
		return h.headings[0].Kind && len(h.headings) > 2 && answered == 0 // a legend
	}
	structural := h.has(func(s Sense) bool { return s.Key || s.Kind })
	return known >= 2 && known > 2*answered && 4*known >= len(h.headings) && (structural || v.isAnsweredBeneath(h))
}

// isAnsweredBeneath reports whether the next line has values, and no more captions.
func (v *view) isAnsweredBeneath(h *header) bool {
	area := h.Grow(6*h.size, 0)
	area.Top, area.Bottom = h.Bottom, h.Bottom+nearby*h.size
	lines := linesOf(v.free(area))
	fits := func(p *phrase) bool {
		return slices.ContainsFunc(h.headings, func(above *heading) bool { return v.words.Fits(above.text(), p.whole) })
	}
	at := slices.IndexFunc(lines, func(l *line) bool { return l.has(fits) })
	return at >= 0 && !slices.ContainsFunc(lines[:at], isTitleLine) && !lines[at].phrases[0].Known
}
