package printout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/pdf"
)

// A drawing's "Sheet 4 of 12" is no folio, since a bracing plan is often sent without the rest of its set.
var (
	folioText  = words(`(?:^|\s)page:? ?(\d{1,4})(?: ?(?:of|/) ?(\d{1,4}))?$`)
	bareFolio  = words(`^(\d{1,3}) ?(?:of|/) ?(\d{1,3})$`)
	tableWord  = words(`\b(schedule|table)\b`)
	figureWord = words(`\b(plan|layout|details?|fixings?|elevations?|sections?)\b`)
)

// A folio is the number printed on a page. last is 0 where it does not say how many pages there are.
type folio struct{ number, last int }

// folios gives what is printed on each page, which may have both its author's number and a council's.
func (s *set) folios() map[int][]folio {
	const margin = 0.14
	found := map[int][]folio{}
	for _, v := range s.views {
		for _, p := range v.phrases {
			if min(p.Y()-v.bounds.Top, v.bounds.Bottom-p.Y()) > margin*v.bounds.Height() {
				continue
			}
			match := folioText().FindStringSubmatch(p.whole)
			if match == nil && p.taken && p.column == nil && !v.drawing {
				match = bareFolio().FindStringSubmatch(p.whole)
			}
			if match == nil {
				continue
			}
			var f folio
			f.number, _ = strconv.Atoi(match[1])
			f.last, _ = strconv.Atoi(match[2])
			if f.number > 0 && (f.last == 0 || f.number <= f.last) {
				found[p.place.Page] = append(found[p.place.Page], f)
			}
		}
	}
	return found
}

// doubtMissingPages asks for a page that the numbering puts next to the schedule, and that is not in the file.
// The schedule may have been taken out of a long document on purpose, so that is only a warning.
func (s *set) doubtMissingPages(read []int) {
	const longestCalculation = 12
	folios := s.folios()
	printed := map[folio]bool{}
	for _, all := range folios {
		for _, f := range all {
			printed[f] = true
		}
	}
	for _, page := range read {
		for _, f := range folios[page] {
			for _, step := range []int{1, -1} {
				wanted, next := folio{f.number + step, f.last}, page+step
				// A cover or a scan may be counted without being numbered.
				unnumbered := next >= 1 && next <= len(s.pages) && len(folios[next]) == 0
				if wanted.number < 1 || f.last > 0 && wanted.number > f.last || printed[wanted] || unnumbered {
					continue
				}
				amid := slices.Contains(read, next) && slices.ContainsFunc(folios[next], func(other folio) bool {
					return other.last == f.last && (other.number-f.number)*step > 1
				})
				if !amid && f.last == 0 {
					continue
				}
				printed[wanted] = true // so that it is asked for once
				doubted := amid || f.last <= longestCalculation
				s.notes = append(s.notes, Note{Kind: "missing-page", Omission: doubted, Unread: doubted,
					Text: fmt.Sprintf("Page %d is numbered %s, but the page numbered %d is not in the file, and may "+
						"hold more of the schedule. Ask for the whole document.", page, f, wanted.number)})
			}
		}
	}
}

func (f folio) String() string {
	if f.last == 0 {
		return strconv.Itoa(f.number)
	}
	return fmt.Sprintf("%d of %d", f.number, f.last)
}

// doubtPictures tells of a picture that may be a table pasted in. Its caption can show that it is one.
func (v *view) doubtPictures(s *set) {
	const wide, large = 0.2, 0.06
	unexplained := false
	for _, picture := range v.page.Pictures {
		if slices.ContainsFunc(v.phrases, func(p *phrase) bool { return picture.Holds(p.place.Box) }) {
			continue
		}
		upright := v.turn.Upright(picture)
		caption := v.scheduleTitleOver(upright)
		if caption != nil && upright.Width() > wide*v.bounds.Width() && !v.isLiterature() && !v.isWithdrawn() {
			s.notes = append(s.notes, Note{Kind: "unread-picture", Omission: true, Unread: true, Text: fmt.Sprintf(
				"Page %d: what is under %q is a picture, and was not read%s.", v.page.Number, caption.whole,
				askForText)})
			return
		}
		unexplained = unexplained || picture.Area() > large*v.page.Bounds.Area()
	}
	if unexplained && v.used && slices.ContainsFunc(v.tables, (*table).isBracing) {
		s.warn("unread-picture", "Page %d has a large picture, which was not read. "+
			"See that it is no part of the schedule.", v.page.Number)
	}
}

// scheduleTitleOver gives the text just above a picture, if it would title a table of bracing and no table follows it.
func (v *view) scheduleTitleOver(picture pdf.Box) *phrase {
	for _, p := range slices.Backward(v.between(v.bounds.Top, picture.Top)) {
		if picture.Top-p.Bottom > nearby*p.size || p.OverlapX(picture) <= 0 && v.drawing || !isScheduleTitle(p) {
			continue
		}
		leads := slices.ContainsFunc(v.tables, func(t *table) bool {
			return t.lane.Top < picture.Bottom && t.area().Bottom > p.Top
		})
		if !leads {
			return p
		}
	}
	return nil
}

func isScheduleTitle(p *phrase) bool {
	return len(p.whole) <= longestLabel &&
		(p.Title > 1 || bracing.MatchString(p.whole) && (p.Title > 0 || tableWord.MatchString(p.whole))) &&
		!figureWord.MatchString(p.whole)
}

// doubtExamples lists the schedules that were left out as a maker's. One that names a storey, next to the designer's
// own and under the same running head, may be the designer's after all.
func (s *set) doubtExamples(read []int) {
	var doubted, others []int
	for _, v := range filter(s.views, func(v *view) bool { return slices.Contains(s.examples, v.page.Number) }) {
		namesStorey := slices.ContainsFunc(v.phrases, func(p *phrase) bool { return p.Title == 1 })
		if namesStorey && slices.ContainsFunc(s.views, func(own *view) bool {
			distance := own.page.Number - v.page.Number
			return (distance == 1 || distance == -1) && slices.Contains(read, own.page.Number) && v.sharesHead(own)
		}) {
			doubted = append(doubted, v.page.Number)
		} else {
			others = append(others, v.page.Number)
		}
	}
	if len(doubted) > 0 {
		s.notes = append(s.notes, Note{Kind: "example-pages", Omission: true, Text: fmt.Sprintf(
			"The schedule on %s was left out as an example in a manual, but it is headed as the designer's pages are. "+
				"Take it out of the file, or ask for a copy that does not name the manual.", listPages(doubted))})
	}
	if len(others) > 0 {
		s.warn("example-pages", "The schedule on %s seems to be an example in a manual or a guide, and was left out.",
			listPages(others))
	}
}

// sharesHead reports whether two pages begin with the same running head.
func (v *view) sharesHead(other *view) bool {
	return len(v.phrases) > 0 && len(other.phrases) > 0 && v.phrases[0].whole == other.phrases[0].whole
}

// doubtUnreadStoreys asks about a page that totals figures under the title of a storey's bracing, where neither its
// headings nor its products were known and no page that was read has that title.
func (s *set) doubtUnreadStoreys() {
	const fewest = 3
	titles := map[string]bool{}
	for _, v := range filter(s.views, func(v *view) bool { return v.used && len(v.tables) > 0 }) {
		for _, p := range filter(v.phrases, isTitle) {
			titles[strings.ToLower(p.whole)] = true
		}
	}
	isUnread := func(p *phrase) bool {
		return p.Title == 1 && !titles[strings.ToLower(p.whole)] && !figureWord.MatchString(p.whole) &&
			(bracing.MatchString(p.whole) || slices.ContainsFunc(strings.Fields(p.whole), func(word string) bool {
				return s.words.sense(word).Title > 1
			}))
	}
	for _, v := range filter(s.views, func(v *view) bool { return !v.used }) {
		at := slices.IndexFunc(v.phrases, isUnread)
		if at < 0 || slices.ContainsFunc(v.phrases, isProduct) || v.isLiterature() || v.isWithdrawn() {
			continue
		}
		beneath := linesOf(v.phrases[at:])
		rows := count(beneath, func(l *line) bool { return count(l.phrases, isFigure) >= fewest })
		if rows >= fewest && slices.ContainsFunc(v.phrases[at:], func(p *phrase) bool { return p.Total }) {
			s.notes = append(s.notes, Note{Kind: "unread-table", Omission: true, Text: fmt.Sprintf(
				"Page %d: the table under %q was not read, since its headings are not known. Map them with --columns.",
				v.page.Number, v.phrases[at].whole)})
		}
	}
}
