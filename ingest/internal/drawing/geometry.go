package drawing

import (
	"iter"
	"math"

	"bracecheck/internal/pdf"
)

// A point is a place on a sheet, or a direction.
type point struct{ x, y float64 }

func (p point) plus(q point) point       { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point      { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point    { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64      { return p.x*q.x + p.y*q.y }
func (p point) length() float64          { return math.Sqrt(p.dot(p)) }
func (p point) distance(q point) float64 { return p.minus(q).length() }
func (p point) unit() point              { return p.times(1 / p.length()) }
func (p point) box(radius float64) pdf.Box {
	return pdf.Box{Left: p.x - radius, Top: p.y - radius, Right: p.x + radius, Bottom: p.y + radius}
}

// normal is a quarter turn clockwise: for a line of text, the way down its page.
func (p point) normal() point { return point{-p.y, p.x} }

// parallel reports whether two directions differ by under two degrees, whichever way each points.
func parallel(a, b point) bool { return math.Abs(a.normal().dot(b)) < 0.035 }

func centreOf(b pdf.Box) point { return point{b.X(), b.Y()} }

// An interval is a range of distances along some direction.
type interval struct{ from, to float64 }

var nowhere = interval{math.Inf(1), math.Inf(-1)}

func (i interval) with(v float64) interval       { return interval{min(i.from, v), max(i.to, v)} }
func (i interval) union(other interval) interval { return i.with(other.from).with(other.to) }
func (i interval) size() float64                 { return i.to - i.from }
func (i interval) outside(v float64) float64     { return max(i.from-v, v-i.to, 0) }

// gap is less than zero for intervals that overlap.
func (i interval) gap(other interval) float64 { return max(i.from-other.to, other.from-i.to) }

type segment struct{ a, b point }

func (s segment) length() float64 { return s.a.distance(s.b) }
func (s segment) along() point    { return s.b.minus(s.a).unit() }
func (s segment) middle() point   { return s.a.plus(s.b).times(0.5) }

// aside is a point's distance from the segment's line, however far that is extended.
func (s segment) aside(p point) float64 { return math.Abs(p.minus(s.a).dot(s.along().normal())) }

func (s segment) on(direction point) interval {
	return nowhere.with(s.a.dot(direction)).with(s.b.dot(direction))
}

func (s segment) distance(p point) float64 {
	along := s.along()
	return math.Hypot(s.aside(p), s.on(along).outside(p.dot(along)))
}

type stroke struct {
	segment
	pen  pdf.Pen
	edge bool
}

// withoutHatching drops the strokes of any pen that has more than so many in one place.
func withoutHatching(strokes []*stroke, most int) []*stroke {
	counts := map[pdf.Pen]int{}
	for _, s := range strokes {
		counts[s.pen]++
	}
	return filter(strokes, func(s *stroke) bool { return counts[s.pen] <= most })
}

// A strokeIndex finds the strokes near a place without going through them all.
type strokeIndex struct {
	strokes []stroke
	cells   map[[2]int32][]int32
	// seen holds, for each stroke, the last search that gave it.
	seen     []int32
	searches int32
}

const cellSize = 16

func cellOf(p point) [2]int32 {
	return [2]int32{int32(math.Floor(p.x / cellSize)), int32(math.Floor(p.y / cellSize))}
}

func indexStrokes(sheet *pdf.Sheet) *strokeIndex {
	x := &strokeIndex{cells: map[[2]int32][]int32{}}
	longest := 4 * (sheet.Bounds.Width() + sheet.Bounds.Height())
	for _, drawn := range sheet.Strokes {
		s := stroke{segment{point{drawn.X0, drawn.Y0}, point{drawn.X1, drawn.Y1}}, drawn.Pen, drawn.Edge}
		if length := s.length(); !(length > 0 && length < longest) {
			continue
		}
		steps, last := math.Ceil(2*s.length()/cellSize), [2]int32{math.MaxInt32}
		for step := 0.0; step <= steps; step++ {
			if cell := cellOf(s.a.plus(s.b.minus(s.a).times(step / steps))); cell != last {
				x.cells[cell], last = append(x.cells[cell], int32(len(x.strokes))), cell
			}
		}
		x.strokes = append(x.strokes, s)
	}
	x.seen = make([]int32, len(x.strokes))
	return x
}

// near yields each stroke that may meet a box. One search must end before the next begins.
func (x *strokeIndex) near(box pdf.Box) iter.Seq[*stroke] {
	return func(yield func(*stroke) bool) {
		x.searches++
		box := box.Grow(cellSize/4, cellSize/4)
		first, last := cellOf(point{box.Left, box.Top}), cellOf(point{box.Right, box.Bottom})
		for col := first[0]; col <= last[0]; col++ {
			for row := first[1]; row <= last[1]; row++ {
				for _, i := range x.cells[[2]int32{col, row}] {
					if x.seen[i] == x.searches {
						continue
					}
					if x.seen[i] = x.searches; !yield(&x.strokes[i]) {
						return
					}
				}
			}
		}
	}
}

// trace follows a stroke both ways through the dashes of the same pen that carry it on.
func (x *strokeIndex) trace(first *stroke) (whole segment, broken bool) {
	// A dash is looked for across the gap that two spaces and an unseen dot would leave.
	const widestGap, drift = 14, 0.18
	whole = first.segment
	for range 2 {
		for grown := true; grown; {
			along, end := whole.along(), whole.b
			grown = false
			// A short dash gives its direction only roughly.
			slack := drift * (1 + min(2, widestGap/whole.length()))
			for s := range x.near(end.plus(along.times(widestGap / 2)).box(widestGap / 2)) {
				near, far := s.a, s.b
				if near.dot(along) > far.dot(along) {
					near, far = far, near
				}
				gap := near.minus(end).dot(along)
				if s.pen != first.pen || gap > widestGap || far.minus(whole.b).dot(along) < 0.01 {
					continue
				}
				if whole.aside(near) < slack && (segment{whole.a, far}).aside(end) < drift &&
					math.Abs(far.minus(near).dot(along.normal())) < drift+0.02*s.length() {
					whole.b, grown, broken = far, true, broken || gap > 0.5
				}
			}
		}
		whole = segment{whole.b, whole.a}
	}
	return whole, broken || first.pen.Dashed
}
