package printout

import (
	"fmt"
	"math"
	"slices"
)

// joinStrips puts together a sheet that was too wide for its paper. A spreadsheet prints the columns that do not fit on
// later pages, each row at the same height as its beginning. Read apart, the rows would lose their last values.
func (s *set) joinStrips() {
	const farthestOn = 200
	for i := 0; i < len(s.views); i++ {
		left := s.views[i]
		headers := filter(left.stripHeaders(), left.mayOverflow)
		if len(headers) == 0 {
			continue
		}
		edges := edgesOf(left)
		for j := i + 1; j < min(len(s.views), i+farthestOn); j++ {
			if right := s.views[j]; left.runsInto(right, headers) {
				s.join(i, j)
				i-- // there may be a third strip
				break
			} else if edges.share(right) < mostEdges {
				break
			}
		}
	}
}

// stripHeaders allows for a first column so wide that it has a page to itself.
func (v *view) stripHeaders() []*header {
	headers := v.headers()
	if len(headers) > 0 {
		return headers
	}
	for _, l := range linesOf(v.free(v.bounds)) {
		if p := l.phrases[0]; len(l.phrases) == 1 && p.Key {
			alone := &heading{stack{p.Box, l.phrases}, p.Sense}
			headers = append(headers, &header{
				Box: v.bounds.Within(p.Grow(v.bounds.Width(), 0)), headings: []*heading{alone},
			})
		}
	}
	return headers
}

// mayOverflow reports whether a header comes so near the edge of the paper that another column might not have fitted.
func (v *view) mayOverflow(h *header) bool {
	widest := 0.0
	for i, heading := range h.headings[1:] {
		widest = max(widest, heading.Left-h.headings[i].Left)
	}
	return !v.drawing && h.Right+2*widest+0.25*v.turn.Upright(v.page.Bounds).Width() > v.bounds.Right
}

// isFull reports whether a page's lines run on to about its foot.
func (v *view) isFull() bool {
	phrases := v.free(v.bounds)
	return len(phrases) > 0 && phrases[len(phrases)-1].Bottom > v.bounds.Bottom-0.2*v.bounds.Height()
}

// runsInto reports whether a page has more headings at the height of this one's, and its rows in step with them.
func (v *view) runsInto(right *view, headers []*header) bool {
	level := v.levelWith(right)
	if level == 0 {
		return false
	}
	own := right.headers()
	besideFigures := func(h *header) bool { return slices.ContainsFunc(v.between(h.Top, h.Bottom), isFigure) }
	if slices.ContainsFunc(own, besideFigures) {
		return false
	}
	return slices.ContainsFunc(headers, func(h *header) bool {
		band := h.Box
		band.Left, band.Right = right.bounds.Left, right.bounds.Right
		phrases := right.free(band)
		fresh := filter(phrases, func(p *phrase) bool { return !v.repeats(p) })
		deepest := 0
		for _, heading := range h.headings {
			if heading.Key {
				deepest = max(deepest, heading.Depth)
			}
		}
		// A table of its own would name its rows from the top again.
		startsAgain := slices.ContainsFunc(fresh, func(p *phrase) bool {
			return p.figure || p.Product || p.Key && p.Depth <= deepest || p.Kind && h.has(isKind)
		})
		// Rows may be blank on the left where they continue the names above.
		// But a short table of storeys is not the start of a long one of braces.
		unnamed := level < 1 && deepest < 2 && slices.ContainsFunc(fresh, func(p *phrase) bool { return p.Key })
		// Columns that mean nothing are joined too, since one of them may be a misspelling.
		headed := slices.ContainsFunc(fresh, func(p *phrase) bool { return p.Known }) ||
			level == 1 && len(own) == 0 && h.has(isKind) && !slices.ContainsFunc(fresh, isPair)
		if len(fresh) == 0 || startsAgain || unnamed || !headed {
			return false
		}
		beneath := right.between(h.Bottom, right.bounds.Bottom)
		// Columns that are printed again on each page must be so all the way down.
		return !slices.ContainsFunc(beneath, func(p *phrase) bool {
			return len(fresh) < len(phrases) && p.Right < slices.MinFunc(fresh, byLeft).Left-p.size && !p.taken &&
				!v.repeats(p)
		})
	})
}

// repeats reports whether the page has the same phrase in the same place.
func (v *view) repeats(p *phrase) bool {
	return slices.ContainsFunc(v.between(p.Y()-1, p.Y()+1), func(q *phrase) bool {
		return q.whole == p.whole && math.Abs(q.Left-p.Left) < 1
	})
}

// levelWith gives the share of another page's lines that are at the height of one of this page's.
// It is zero if the pages differ in size, or if their lines are out of step.
func (v *view) levelWith(right *view) float64 {
	lines := linesOf(right.free(right.bounds))
	within := func(reach float64) int {
		return count(lines, func(l *line) bool { return len(v.between(l.y-reach*l.size, l.y+reach*l.size)) > 0 })
	}
	level := within(0.1)
	if v.page.Bounds != right.page.Bounds || v.turn != right.turn || level == 0 || 10*level < 8*within(0.7) {
		return 0
	}
	return float64(level) / float64(len(lines))
}

// edges holds where a page's phrases start, end and have their middles, to the nearest point.
type edges map[[2]int]bool

// mostEdges is the share of its phrases that a page has in line with another that shows the same columns.
const mostEdges = 0.7

func (p *phrase) edges() [][2]int {
	return [][2]int{{0, int(math.Round(p.Left))}, {1, int(math.Round(p.X()))}, {2, int(math.Round(p.Right))}}
}

func edgesOf(v *view) edges {
	e := edges{}
	for _, p := range v.free(v.bounds) {
		for _, edge := range p.edges() {
			e[edge] = true
		}
	}
	return e
}

func (e edges) share(v *view) float64 {
	phrases := v.free(v.bounds)
	return float64(count(phrases, func(p *phrase) bool {
		return slices.ContainsFunc(p.edges(), func(edge [2]int) bool { return e[edge] })
	})) / float64(max(len(phrases), 1))
}

// join pairs the pages of two strips, given the first of each. They may be printed strip by strip, or turn about.
func (s *set) join(first, second int) {
	leftEdges, rightEdges := edgesOf(s.views[first]), edgesOf(s.views[second])
	lefts, rights := slices.Clone(s.views[first:second]), []*view{s.views[second]}
	for _, v := range s.views[second+1:] {
		left, right := leftEdges.share(v), rightEdges.share(v)
		if len(rights) < len(lefts) && right >= mostEdges {
			rights = append(rights, v)
			continue
		}
		turnAbout := second == first+1 && len(rights) == len(lefts) && lefts[len(lefts)-1].isFull()
		if !turnAbout || left < mostEdges || left <= right || len(v.headers()) > 0 {
			break
		}
		lefts = append(lefts, v)
	}
	end, start := math.Inf(-1), math.Inf(1)
	for i, right := range rights {
		lefts[i].dropRepeats(right)
		_, to := lefts[i].extent()
		from, _ := right.extent()
		end, start = max(end, to), min(start, from)
	}
	for i, left := range lefts {
		if i < len(rights) && left.levelWith(rights[i]) > 0 {
			left.append(rights[i], end-start+2)
			s.views = slices.DeleteFunc(s.views, func(v *view) bool { return v == rights[i] })
			continue
		}
		s.notes = append(s.notes, Note{Kind: "split-table", Omission: true, Unread: true, Text: fmt.Sprintf(
			"The table is too wide for its paper, and the rest of the rows on page %d could not be found. "+
				"Print it again, one page wide.", left.page.Number)})
	}
}

// dropRepeats takes from a later strip the running head, and the first columns if they are printed again.
func (v *view) dropRepeats(right *view) {
	fresh := math.Inf(1)
	for _, p := range right.free(right.bounds) {
		if !v.repeats(p) {
			fresh = min(fresh, p.Left)
		}
	}
	margins := right.marginLines()
	for _, p := range right.phrases {
		inMargin := slices.ContainsFunc(margins, func(l *line) bool {
			return len(l.phrases) == 1 && l.phrases[0] == p && !p.figure
		})
		p.taken = p.taken || (p.Right < fresh || inMargin) && v.repeats(p)
	}
}

// extent gives the width of a page's text and ruling.
func (v *view) extent() (from, to float64) {
	from, to = v.bounds.Right, v.bounds.Left
	for _, p := range v.free(v.bounds) {
		from, to = min(from, p.Left), max(to, p.Right)
	}
	for _, r := range v.across {
		from, to = min(from, r.from), max(to, r.to)
	}
	return from, to
}

// append sets another page's content to the right of this one's.
func (v *view) append(right *view, shift float64) {
	for _, p := range right.free(right.bounds) {
		p.Left, p.Right = p.Left+shift, p.Right+shift
		v.phrases = append(v.phrases, p)
	}
	slices.SortStableFunc(v.phrases, byY)
	for _, r := range right.across {
		v.across = append(v.across, rule{r.at, r.from + shift, r.to + shift})
	}
	for _, r := range right.down {
		v.down = append(v.down, rule{r.at + shift, r.from, r.to})
	}
	v.across, v.down = v.across.joined(), v.down.joined()
	v.bounds.Right = max(v.bounds.Right, right.bounds.Right+shift)
	v.joined, v.lastPage = append(v.joined, right.page.Number), max(v.lastPage, right.page.Number)
}
