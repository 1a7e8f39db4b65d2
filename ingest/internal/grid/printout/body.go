package printout

import (
	"math"
	"slices"

	"bracecheck/internal/pdf"
)

// A table is a header and the lines that go with it on one page.
type table struct {
	*header
	view *view
	// lane is the width within which a phrase is the table's. It reaches down to the next header.
	lane pdf.Box
	// lead is the titles and captions above the header. body includes the totals and notes beneath the last row.
	lead, body []*line
	columns    []*column
	// boxed is set where rules run down between the columns.
	boxed bool
	// pitch is the least distance between two rows, in points.
	pitch float64
	// continues is the table on the page before of which this is the rest. headless is set if it has no header here.
	continues *table
	headless  bool
	// ranOn is set where it is no more than the rest of that table, under no new title.
	ranOn         bool
	titledBeneath bool
	rows          []*row
	// guessed is a phrase that could stand under either of two headings; adrift is a name that is beside no row.
	guessed, adrift *phrase
	// notes are those in the margins beside its rows.
	notes []*phrase
}

// The widest gaps between lines that belong together.
const (
	nearby = 4.8
	// farthest allows for blank rows in a table on a drawing.
	farthest = 10
)

// findTables takes the page's tables. The first may be the rest of the last one on the page before.
func (v *view) findTables(before *table) {
	for _, h := range v.headers() {
		v.tables = append(v.tables, &table{header: h, view: v})
	}
	for _, t := range v.tables {
		t.boxed = 2*count(t.headings[1:], t.hasRuleBefore) >= len(t.headings)
		t.lane = t.findLane()
		for _, h := range t.headings {
			(&line{phrases: h.phrases}).take()
		}
	}
	for _, t := range v.tables {
		t.unwrapHeader()
	}
	v.joinWrappedLabels()
	if rest := v.restOf(before); rest != nil {
		v.tables = slices.Insert(v.tables, 0, rest)
	}
	for _, t := range v.tables {
		t.takeRows()
	}
	for _, t := range v.tables {
		t.takeFoot()
	}
	if len(v.tables) > 0 && before != nil && slices.Equal(v.tables[0].texts(), before.texts()) {
		v.tables[0].continues = before
	}
	beneath := v.takeTitlesBeneath(before)
	for _, t := range v.tables {
		t.lead = slices.Concat(beneath[t], t.linesAbove())
		for _, l := range t.lead {
			l.take()
		}
		t.findColumns()
		t.findRows()
	}
}

func (t *table) hasRuleBefore(h *heading) bool {
	return t.view.down.any(t.headings[slices.Index(t.headings, h)-1].X(), h.X(), h.Y())
}

func (t *table) findLane() pdf.Box {
	v := t.view
	lane := pdf.Box{Left: v.bounds.Left, Top: t.Bottom, Right: v.bounds.Right, Bottom: v.bounds.Bottom}
	switch {
	case t.ruled && (t.boxed || v.drawing):
		lane.Left, lane.Right = t.under.from, t.under.to
	case v.drawing:
		reach := max(8*t.size, t.Width()/float64(len(t.headings)))
		lane.Left, lane.Right = t.Left-reach/2, t.Right+reach
	}
	lane.Left, lane.Right = max(lane.Left, t.room.Left), min(lane.Right, t.room.Right)
	// Figures stand to the right of their headings, so the table on the left has most of the space between two.
	border := func(left, right *table) float64 {
		if right.ruled && right.under.from > left.Right {
			return right.under.from
		}
		return max((left.Right+right.Left)/2, right.Left-1.5*right.size)
	}
	for _, other := range v.tables {
		switch {
		case other.Left >= t.Right:
			lane.Right = min(lane.Right, border(t, other))
		case other.Right <= t.Left:
			lane.Left = max(lane.Left, border(other, t))
		case other.Top > t.Y():
			lane.Bottom = min(lane.Bottom, other.Top)
		}
	}
	return lane
}

// unwrapHeader adds the lines of a wrapped heading that stand above or below all the known ones.
func (t *table) unwrapHeader() {
	const mostLines = 3
	t.pitch = pitchOf(filter(t.linesIn(t.lane), func(l *line) bool { return l.has(isFigure) }), t.size)
	for range mostLines {
		reach := widestLeading * t.size
		around := pdf.Box{Left: t.lane.Left, Top: t.Top - reach, Right: t.lane.Right, Bottom: t.Bottom + reach}
		for _, l := range t.linesIn(around) {
			if l.has(isFigure) || l.has(isProduct) || l.has(isTitle) {
				continue
			}
			for _, p := range l.phrases {
				t.wrapInto(p)
			}
		}
	}
	t.lane.Top = t.Bottom
}

func (t *table) wrapInto(p *phrase) {
	over := filter(t.headings, func(h *heading) bool { return h.OverlapX(p.Box) > 0 })
	if len(over) != 1 || p.pair.Known || math.Abs(p.size-t.size) > 0.15*t.size {
		return
	}
	h := over[0]
	upper, lower := p, h.phrases[0]
	if p.Y() > h.Y() {
		upper, lower = h.phrases[len(h.phrases)-1], p
	}
	leading := lower.Y() - upper.Y()
	// It may be the first line of a cell in the first row.
	if next := t.view.beneath(p); lower == p && next != nil && next.Y()-p.Y() < closerThanRows*leading {
		return
	}
	if leading < 1.4*t.size && leading < closerThanRows*t.pitch && !t.view.divides(upper.Box, lower.Box) {
		h.add(p)
		p.taken, h.Sense, t.Box = true, t.view.words.sense(h.text()), t.Union(p.Box)
	}
}

// closerThanRows tells the lines of a cell from the rows of a spreadsheet, which may be only a little further apart.
const closerThanRows = 0.96

// pitchOf gives the least distance between lines, not counting those that stand between two rows.
func pitchOf(lines []*line, size float64) float64 {
	pitch := math.Inf(1)
	for i := 1; i < len(lines); i++ {
		if distance := lines[i].y - lines[i-1].y; distance > min(lines[i].size, lines[i-1].size) {
			pitch = min(pitch, distance)
		}
	}
	if math.IsInf(pitch, 1) {
		return 1.28 * size
	}
	return pitch
}

// linesIn leaves out stamps and watermarks, which are larger than any title.
func (t *table) linesIn(area pdf.Box) []*line {
	return linesOf(filter(t.view.free(area), func(p *phrase) bool { return p.size < 3*t.size }))
}

// isRegular reports whether a line may be a row of data, and is not a title, a label or a total.
func isRegular(l *line) bool {
	if len(l.phrases) < 2 {
		return false
	}
	first := l.phrases[0]
	labelled := (first.Known && !isTitle(first) || first.pair.Known) && len(l.phrases) <= 4 ||
		l.has(isTotal)
	return l.has(isProduct) || l.has(isFigure) && !labelled
}

// isRow reports whether a line fills enough of the table's columns to be its row, however far from the rest.
func (t *table) isRow(l *line) bool {
	n := len(l.phrases)
	return isRegular(l) && n <= len(t.headings)+2 && l.has(isFigure) &&
		(l.has(isProduct) && n > 2 || 2*n > len(t.headings)) && l.Width() > t.Width()/float64(len(t.headings))
}

// takeRows takes the lines down to the last that may be data.
func (t *table) takeRows() {
	lines := t.linesIn(t.lane)
	last, end := &line{y: t.lane.Top - t.size/2, size: t.size}, 0
	// Once the table has been left, only a full row leads back into it.
	left := false
	for i, l := range lines {
		l.regular = isRegular(l)
		inside := t.boxed && t.view.down.any(t.lane.Left+t.size, t.lane.Right-t.size, l.y)
		gap := apart(last, l)
		if t.view.drawing && !inside && gap > farthest {
			break
		}
		left = left || gap > nearby && !inside || t.boxed && !inside && t.view.drawing
		if l.regular && (!left || t.isRow(l) && t.isAligned(l, lines[:end], 0)) {
			end, left = i+1, false
		}
		last = l
	}
	t.body = lines[:end:end]
	for _, l := range t.body {
		l.take()
	}
}

// isAligned reports whether most of a line's phrases share an edge or a middle with a heading or an earlier cell.
func (t *table) isAligned(l *line, earlier []*line, shift float64) bool {
	const recent = 40
	var boxes []pdf.Box
	for _, h := range t.headings {
		boxes = append(boxes, h.Box)
	}
	for _, other := range earlier[max(0, len(earlier)-recent):] {
		for _, p := range other.phrases {
			boxes = append(boxes, p.Box)
		}
	}
	aligned := count(l.phrases, func(p *phrase) bool {
		return slices.ContainsFunc(boxes, func(box pdf.Box) bool {
			return inLine(moved(box, shift), p.Box, 0.2*p.size)
		})
	})
	return 3*aligned >= 2*len(l.phrases) || len(earlier) == 0 && shift == 0 && !t.view.drawing
}

func inLine(a, b pdf.Box, tolerance float64) bool {
	return min(math.Abs(a.Left-b.Left), math.Abs(a.Right-b.Right), math.Abs(a.X()-b.X())) < tolerance
}
