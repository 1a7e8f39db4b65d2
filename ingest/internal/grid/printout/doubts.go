package printout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

const askForText = "; ask for the PDF that the design program printed, or for the spreadsheet"

// doubt notes what was seen and not read. It fails if that leaves no schedule.
func (s *set) doubt() error {
	var read, scanned, recognised []int
	for _, v := range s.views {
		if v.used && (slices.ContainsFunc(v.tables, (*table).isBracing) || v.hasUnheadedRows()) {
			read = append(read, v.page.Number)
		}
	}
	for _, page := range s.pages {
		if isScan(page) {
			if scanned = append(scanned, page.Number); s.hidesSchedule(page) {
				recognised = append(recognised, page.Number)
			}
		}
	}
	if len(read) == 0 {
		return s.nothingRead(scanned, recognised)
	}
	s.doubtScans(read, scanned, recognised)
	if len(s.withdrawn) > 0 {
		s.warn("superseded-pages", "The bracing on %s is stamped as superseded or void, and was left out.",
			listPages(s.withdrawn))
	}
	s.doubtExamples(read)
	s.doubtMissingPages(read)
	s.doubtUnreadStoreys()
	for _, v := range s.views {
		v.doubtPictures(s)
	}
	var used []int
	for _, v := range filter(s.views, func(v *view) bool { return v.used }) {
		used = append(append(used, v.page.Number), v.joined...)
		for _, t := range v.tables {
			s.doubtTable(t)
		}
		s.doubtObscured(v)
	}
	if slices.Sort(used); len(s.pages) > 1 {
		s.remark("Of the PDF's %d pages, the plan was read from %s.", len(s.pages), listPages(used))
	}
	return nil
}

func (s *set) remark(format string, values ...any) { s.warn("", format, values...) }

func (s *set) warn(kind, format string, values ...any) {
	s.notes = append(s.notes, Note{Kind: kind, Text: fmt.Sprintf(format, values...)})
}

// A Refusal is the reason why a PDF gave no plan.
type Refusal struct {
	Reason string
	// NoSchedule is set if nothing suggests that the file holds a plan at all.
	NoSchedule bool
}

func (r *Refusal) Error() string { return r.Reason }

func (s *set) nothingRead(scanned, recognised []int) error {
	switch {
	case len(recognised) > 0:
		return &Refusal{Reason: fmt.Sprintf("the schedule on %s is a scan, and the text laid over it by character "+
			"recognition (OCR) cannot be trusted for figures%s", listPages(recognised), askForText)}
	case len(s.withdrawn) > 0:
		return &Refusal{Reason: fmt.Sprintf("the only bracing schedule, on %s, is stamped as superseded or void; "+
			"ask for the current one", listPages(s.withdrawn))}
	case len(scanned) == len(s.pages):
		return &Refusal{
			Reason: "this PDF is a scan, or its lettering is drawn as shapes, so it has no text to read" + askForText,
		}
	case len(scanned) > 0:
		return &Refusal{NoSchedule: 2*len(scanned) < len(s.pages),
			Reason: fmt.Sprintf("no schedule was found in this PDF's text, and what is on %s is a scan "+
				"or has no text to read%s", listPages(scanned), askForText)}
	case len(s.examples) > 0:
		return &Refusal{NoSchedule: true, Reason: fmt.Sprintf("no schedule was found but for that on %s, "+
			"which seems to be an example in a manual or a guide", listPages(s.examples))}
	}
	return &Refusal{NoSchedule: true, Reason: "no schedule was found: no table in this PDF has headings such as " +
		"Line, Type and Length with bracing beneath them; --columns maps other headings"}
}

// isScan reports whether a page shows much that its text does not: it is a picture, its lettering is drawn as shapes,
// or its fonts do not say what their letters are. A stamp or a page number may be text all the same.
func isScan(page *pdf.Page) bool {
	const fewWords, manyShapes = 40, 60
	garbled := count(page.Words, func(word pdf.Word) bool { return isGarbled(word.Text) })
	pictured := 0.0
	for _, picture := range slices.Concat(page.Pictures, page.Blots) {
		if picture.Meets(page.Bounds) {
			pictured += picture.Within(page.Bounds).Area()
		}
	}
	switch words := len(page.Words); {
	case 3*garbled > words, len(page.Recognised) > max(words, 5):
		return true
	case words < fewWords:
		return pictured > 0.3*page.Bounds.Area() || words == 0 && (page.Shapes > manyShapes || pictured > 0) ||
			len(page.Blots) > manyShapes
	}
	return false
}

func isGarbled(text string) bool {
	return len(text) > 3 && strings.ContainsFunc(text, isUnknownGlyph)
}

// hidesSchedule reports whether the words that were recognised on a scan include rows of bracing.
func (s *set) hidesSchedule(page *pdf.Page) bool {
	if len(page.Recognised) == 0 {
		return false
	}
	recognised := &pdf.Page{Number: page.Number, Bounds: page.Bounds, Words: page.Recognised}
	return slices.ContainsFunc(viewsOf(recognised, s.words, spaceGap), func(v *view) bool {
		v.findTables(nil)
		return slices.ContainsFunc(v.tables, (*table).isSchedule) && !v.isLiterature() && !v.isWithdrawn()
	})
}

// doubtScans lists the scanned pages. Most sets have some, so they hold back a pass only if they seem to be part of
// the schedule.
func (s *set) doubtScans(read, scanned, recognised []int) {
	const shortRun = 3
	var amid, others []int
	for _, page := range scanned {
		next, isRead := slices.BinarySearch(read, page)
		if slices.Contains(recognised, page) ||
			!isRead && next > 0 && next < len(read) && read[next]-read[next-1] <= shortRun {
			amid = append(amid, page)
		} else {
			others = append(others, page)
		}
	}
	if len(amid) > 0 {
		s.notes = append(s.notes, Note{Kind: "scanned-pages", Omission: true, Unread: true, Text: fmt.Sprintf(
			"Part of the schedule seems to be on %s, but is a scan or has no text, and was not read%s.",
			listPages(amid), askForText)})
	}
	if len(others) > 0 {
		s.warn("scanned-pages", "What is on %s is a scan or has no text, and was not read. "+
			"See that it holds no bracing.", listPages(others))
	}
}

func (s *set) doubtTable(t *table) {
	if len(t.body) == 0 {
		return
	}
	omit := func(kind string, near *phrase, unread bool, format string, values ...any) {
		at := s.written[near]
		s.notes = append(s.notes, Note{Kind: kind, Omission: true, Unread: unread, Row: at[0], Col: at[1],
			Text: fmt.Sprintf("Page %d: ", near.place.Page) + fmt.Sprintf(format, values...)})
	}
	if p := t.guessed; p != nil {
		omit("unclear-column", p, true, "%q stands between two headings, and was read as %s. %s", p.whole,
			p.column.text(), correct)
	}
	if p := t.adrift; p != nil {
		omit("unclear-rows", p, true, "%q stands between two rows, and it is not clear which rows it names. %s",
			p.whole, correct)
	}
	if !t.isBracing() {
		return
	}
	if p := t.besideBlots(); p != nil {
		omit("unread-print", p, true, "part of the table near %q is drawn as shapes or a picture, not as text, "+
			"and was not read. %s", p.whole, correct)
	}
	// The one word withdraws its row. With more, it may be about something else.
	for _, p := range t.notes {
		if strings.Contains(p.text, " ") && deleted.MatchString(p.text) {
			omit("margin-note", p, false, "the note %q beside a row may withdraw it. If it does, take the row out of "+
				"the annotated workbook, and check that.", p.text)
		}
	}
	if t.isCrossedOut() {
		omit("crossed-out", t.body[0].phrases[0], false, "a line is drawn across the table, which was read as if it "+
			"were not. If any of it is withdrawn, ask for a clean copy.")
	}
}

const correct = "Correct the annotated workbook, and check that."

func (t *table) area() (area pdf.Box) {
	for _, l := range t.body {
		if l.regular {
			area = area.Union(l.Box)
		}
	}
	return area
}

// besideBlots looks under the known headings for lettering that is not text, and gives the nearest phrase above it.
func (t *table) besideBlots() *phrase {
	v := t.view
	top, bottom := t.lane.Top, min(t.lane.Bottom, t.body[len(t.body)-1].Bottom+2*t.pitch)
	for _, blot := range v.page.Blots {
		blot = v.turn.Upright(blot)
		if blot.Y() < top || blot.Y() > bottom || blot.Height() < 0.3*t.size || blot.Height() > 2.5*t.size {
			continue
		}
		inColumn := slices.ContainsFunc(t.columns, func(c *column) bool {
			return c.Known && c.Union(c.content).OverlapX(blot) > 0.5*min(blot.Width(), c.Width())
		})
		written := slices.ContainsFunc(v.between(blot.Top-t.size, blot.Bottom+t.size), func(p *phrase) bool {
			return p.OverlapY(blot) > 0.2*t.size && p.OverlapX(blot) > -0.5*t.size
		})
		if inColumn && !written {
			above := beside(t.rows, top, blot.Y()+t.size/2)
			if len(above) == 0 {
				return t.body[0].phrases[0]
			}
			return above[len(above)-1].cells[0].phrases[0]
		}
	}
	return nil
}

// isCrossedOut reports whether a rough line runs along a row, or a slanting one over most of the table.
func (t *table) isCrossedOut() bool {
	area := t.area()
	return slices.ContainsFunc(t.view.page.Slashes, func(slash pdf.Box) bool {
		slash = t.view.turn.Upright(slash)
		if slash.Height() < 1.5*t.size && slash.Width() < 2*area.Width() {
			crossed := func(p *phrase) bool {
				return p.column.Known && p.struck == "" && p.OverlapX(slash) > p.Width()/2
			}
			rows := beside(t.rows, slash.Top-0.2*t.size, slash.Bottom+0.2*t.size)
			return slices.ContainsFunc(rows, func(r *row) bool { return r.anchor && r.has(crossed) })
		}
		return slash.OverlapX(area) > 0.6*area.Width() &&
			slash.OverlapY(area) > 0.3*min(slash.Height(), area.Height()) &&
			(!t.view.drawing || slash.Width() < 2*area.Width() || slash.Width() > 0.7*t.view.bounds.Width())
	})
}
