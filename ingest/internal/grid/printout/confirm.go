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

// listUnconfirmed notes which of the pages of some views have only been skimmed.
func (s *set) listUnconfirmed(views []*view) {
	wanted := map[int]bool{}
	for _, v := range views {
		for _, number := range append([]int{v.page.Number}, v.joined...) {
			wanted[number] = true
		}
	}
	s.unconfirmed = filter(s.pages, func(page *pdf.Page) bool { return wanted[page.Number] && !page.Confirmed })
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
