package printout

import (
	"fmt"
	"slices"

	"bracecheck/internal/pdf"
)

// mayHoldSchedule reports whether a page that was only skimmed is worth a close look, though it may not be used.
// Hidden text may have garbled it, and its rules and pictures may not have been seen.
func (v *view) mayHoldSchedule() bool {
	const fewestGarbled = 3
	return len(v.tables) > 0 || slices.ContainsFunc(v.phrases, isScheduleTitle) ||
		count(v.phrases, func(p *phrase) bool { return p.obscured && p.means() }) >= fewestGarbled
}

// listUnconfirmed notes which of the pages of some views must be read more closely. Of a drawing, only the tables and
// the words that may bear on the plan are asked for, unless that proves to have been too little.
func (s *set) listUnconfirmed(views []*view) {
	focus, joined := map[int][]pdf.Box{}, map[int]bool{}
	for _, v := range views {
		for _, number := range v.joined {
			joined[number] = true
		}
		if v.page.Confirmed && !slices.ContainsFunc(v.bearing(), func(p *phrase) bool { return p.skimmed }) {
			continue
		}
		boxes := []pdf.Box{v.page.Bounds}
		if v.drawing && !v.page.Confirmed {
			boxes = v.focus()
		}
		focus[v.page.Number] = append(focus[v.page.Number], boxes...)
	}
	for _, page := range s.pages {
		if joined[page.Number] && !page.Confirmed {
			focus[page.Number] = []pdf.Box{page.Bounds}
		}
		if boxes := focus[page.Number]; boxes != nil {
			page.Focus, s.unconfirmed = boxes, append(s.unconfirmed, page)
		}
	}
}

// bearing gives the phrases that are in a table or a panel, or that mean something by themselves.
func (v *view) bearing() []*phrase {
	phrases := filter(v.phrases, func(p *phrase) bool {
		return p.column != nil || p.means() || isScheduleTitle(p) || withdrawn.MatchString(p.whole)
	})
	for _, l := range v.looseLines() {
		phrases = append(phrases, l.phrases...)
	}
	return phrases
}

func (v *view) focus() []pdf.Box {
	boxes := []pdf.Box{{}} // never none, which would be the whole page
	for _, p := range v.bearing() {
		boxes = append(boxes, p.place.Box.Grow(p.size, p.size))
	}
	for _, t := range v.tables {
		boxes = append(boxes, v.turn.Back(t.Union(t.area()).Grow(farthest*t.size, nearby*t.size)))
	}
	for _, p := range v.slantedPhrases() {
		if stamped.MatchString(p.whole) || withdrawn.MatchString(p.whole) {
			boxes = append(boxes, p.place.Box)
		}
	}
	return boxes
}

// doubtObscured questions the values that were read, and that the page does not plainly show.
func (s *set) doubtObscured(v *view) {
	const mostListed = 5
	var doubted []*phrase
	for _, p := range v.panels {
		lines := p.lines
		if p.table != nil {
			lines = slices.Concat(p.table.lead, p.table.body)
		}
		for _, l := range lines {
			for i, p := range l.phrases {
				if _, read := s.written[p]; read && p.obscured && isValueIn(l, i) {
					doubted = append(doubted, p)
				}
			}
		}
	}
	for i, p := range doubted[:min(len(doubted), mostListed)] {
		more := ""
		if i == mostListed-1 && len(doubted) > mostListed {
			more = fmt.Sprintf(" So are %d more on the page.", len(doubted)-mostListed)
		}
		at := s.written[p]
		s.notes = append(s.notes, Note{Kind: "unclear-print", Omission: true, Unread: true, Row: at[0], Col: at[1],
			Text: fmt.Sprintf("Page %d: %q is partly covered, drawn over or amended, so the page may show something "+
				"else.%s Ask for a clean copy, or correct the annotated workbook and check that.",
				p.place.Page, p.whole, more)})
	}
}

// isValueIn reports whether a line's i-th phrase may be a value of the plan, as against a remark or a label.
func isValueIn(l *line, i int) bool {
	p := l.phrases[i]
	if l.regular && p.column != nil {
		return p.column.Known || p.figure || p.Product
	}
	labelled := slices.ContainsFunc(l.phrases[:i], func(label *phrase) bool { return label.Known || label.Caption })
	return p.pair.Known || p.Product || isTitle(p) || labelled && (p.figure || !p.Known && l.phrases[i-1].Known)
}
