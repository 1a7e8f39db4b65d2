package floorplan

import (
	"cmp"
	"math"
	"slices"

	"bracecheck/reports/internal/digest"
	"bracecheck/rules"
)

// bounds takes in the building, any line that is placed outside it, and the longest wall that runs this way.
func (a *axis) bounds() (from, to float64) {
	if from, to = a.from, a.to; len(a.lines) > 0 {
		from, to = min(from, a.lines[0].position), max(to, a.lines[len(a.lines)-1].position)
	}
	return from, max(to, from+a.longestWall)
}

func (a *axis) extent() float64 {
	from, to := a.bounds()
	return to - from
}

// A drawing is one storey on the page.
type drawing struct {
	Drawing
	storey
	scale, top, width, height float64
	// above and beside are the lines that are labelled, at columns and rows.
	above, beside []line
	columns, rows []float64
}

func (d *drawing) stroke(kind Kind, status rules.Status, x1, y1, x2, y2 float64) {
	d.Strokes = append(d.Strokes, Stroke{kind, toColour(status), x1, y1, x2, y2})
}

func newDrawing(s storey, scale float64) *drawing {
	// A direction with no known size is given some, so that the other's lines have a length.
	const unknown = 120
	d := &drawing{
		Drawing: Drawing{Title: s.title}, storey: s, scale: scale, top: 44 + rowHeight*float64(len(headingsOf(s.x.lines))),
		width: cmp.Or(s.x.extent()*scale, unknown), height: cmp.Or(s.y.extent()*scale, unknown),
		above: labelled(s.x.lines), beside: labelled(s.y.lines),
	}
	d.columns = spread(d.above, d.atX, left, widthOf)
	d.rows = spread(d.beside, d.atY, d.top, func(line) float64 { return rowHeight + 2 })
	return d
}

// right is where the labels beside the building start.
func (d *drawing) right() float64 { return left + d.width + 20 }

func (d *drawing) frameWidth() float64 {
	width := d.right() + max(70, nameWidth(d.beside)+figureWidth(d.beside)*float64(len(headingsOf(d.beside)))+10)
	if n := len(d.columns); n > 0 {
		return max(width, d.columns[n-1]+widthOf(d.above[n-1])/2)
	}
	return width
}

func (d *drawing) atX(position float64) float64 {
	from, _ := d.x.bounds()
	return left + (position-from)*d.scale
}

func (d *drawing) atY(position float64) float64 {
	from, _ := d.y.bounds()
	return d.top + (position-from)*d.scale
}

func (d *drawing) draw(unit string) {
	if d.Height = d.top + d.height + 62; len(d.rows) > 0 {
		d.Height = max(d.Height, d.rows[len(d.rows)-1]+44)
	}
	d.drawOutline(unit)
	d.drawLines(&d.x, &d.y, true)
	d.drawLines(&d.y, &d.x, false)
	d.labelAbove(d.above, d.columns)
	d.labelBeside(d.beside, d.rows, d.right())
	d.drawGaps()
	slices.SortStableFunc(d.Strokes, func(a, b Stroke) int {
		return cmp.Or(a.Status.Severity()-b.Status.Severity(), cmp.Compare(a.Kind, b.Kind))
	})
}

func (d *drawing) drawOutline(unit string) {
	x, y, width, height := left, d.top, d.width, d.height
	if d.x.measured {
		x, width = d.atX(d.x.from), (d.x.to-d.x.from)*d.scale
	}
	if d.y.measured {
		y, height = d.atY(d.y.from), (d.y.to-d.y.from)*d.scale
	}
	d.Outline = Rectangle{x, y, width, height}
	if d.x.measured && d.y.measured {
		size := plain(d.x.to-d.x.from) + " × " + plain(d.y.to-d.y.from) + " " + unit
		d.note("", left+d.width/2, d.top+d.height+56, "The building is "+size)
	}
}

// drawLines draws each line right across the building, and its wall upon it.
func (d *drawing) drawLines(a, other *axis, upright bool) {
	at, along, from, length := d.atY, d.atX, left, d.width
	if upright {
		at, along, from, length = d.atX, d.atY, d.top, d.height
	}
	stroke := func(kind Kind, status rules.Status, position, from, length float64) {
		if upright {
			d.stroke(kind, status, at(position), from, at(position), from+length)
		} else {
			d.stroke(kind, status, from, at(position), from+length, at(position))
		}
	}
	for rest := a.lines; len(rest) > 0; {
		n, walls, status := 0, 0.0, rules.Status("")
		for ; n < len(rest) && rest[n].position == rest[0].position; n++ {
			walls, status = walls+rest[n].length*d.scale, digest.Worse(status, rest[n].status)
		}
		stroke(Line, status, rest[0].position, from, length)
		space := max(0, length-walls) / float64(n+1)
		next := from + space
		for _, l := range rest[:n] {
			start := next
			if !math.IsNaN(l.start) {
				start = along(other.from + l.start)
			}
			if l.length > 0 {
				stroke(Wall, l.status, l.position, start, l.length*d.scale)
			}
			next += l.length*d.scale + space
		}
		rest = rest[n:]
	}
}

// toColour leaves what passes in the colour of the drawing.
func toColour(status rules.Status) rules.Status {
	if status == rules.Pass {
		return ""
	}
	return status
}

// drawGaps dimensions below and to the left. A gap that passes is shown only where there is room for its label.
func (d *drawing) drawGaps() {
	const roomForLabel, tick = 34, 4
	x, y := left-18, d.top+d.height+18
	for _, g := range d.x.gaps {
		if from, to := d.atX(g.from), d.atX(g.to); to-from >= roomForLabel || toColour(g.status) != "" {
			d.stroke(Gap, g.status, from, y, to, y)
			d.stroke(Gap, g.status, from, y-tick, from, y+tick)
			d.stroke(Gap, g.status, to, y-tick, to, y+tick)
			d.label(Label{Status: g.status, X: (from + to) / 2, Y: y + 17, Text: g.label})
		}
	}
	for _, g := range d.y.gaps {
		if from, to := d.atY(g.from), d.atY(g.to); to-from >= rowHeight*0.75 || toColour(g.status) != "" {
			d.stroke(Gap, g.status, x, from, x, to)
			d.stroke(Gap, g.status, x-tick, from, x+tick, from)
			d.stroke(Gap, g.status, x-tick, to, x+tick, to)
			d.label(Label{Status: g.status, Anchor: End, X: x - 8, Y: (from+to)/2 + 4, Text: g.label})
		}
	}
}

func (d *drawing) label(l Label) {
	if l.Status = toColour(l.Status); l.Text != "" {
		d.Labels = append(d.Labels, l)
	}
}

func (d *drawing) note(anchor Anchor, x, y float64, text string) {
	d.label(Label{Kind: Note, Anchor: anchor, X: x, Y: y, Text: text})
}
