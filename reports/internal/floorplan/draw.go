package floorplan

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/html"
	"bracecheck/rules"
)

// bounds takes in the building, and any line that is placed outside it.
func (a *axis) bounds() (from, to float64) {
	if len(a.lines) == 0 {
		return a.from, a.to
	}
	return min(a.from, a.lines[0].position), max(a.to, a.lines[len(a.lines)-1].position)
}

func (a *axis) extent() float64 {
	from, to := a.bounds()
	return to - from
}

// A drawing is one storey on the page.
type drawing struct {
	*html.Page
	storey
	scale, top, width, height float64
	// above and beside are the lines that are labelled, at columns and rows.
	above, beside []line
	columns, rows []float64
	// paths gathers the strokes of each class, which are drawn as one.
	paths []path
}

type path struct {
	class   string
	status  rules.Status
	strokes []byte
}

func (d *drawing) stroke(kind string, status rules.Status, strokes string) {
	class := strings.TrimSpace(kind + " " + classOf(status))
	at := slices.IndexFunc(d.paths, func(p path) bool { return p.class == class })
	if at < 0 {
		at, d.paths = len(d.paths), append(d.paths, path{class: class, status: status})
	}
	d.paths[at].strokes = append(d.paths[at].strokes, strokes...)
}

func newDrawing(p *html.Page, s storey, scale float64) *drawing {
	// A direction with no known size is given some, so that the other's lines have a length.
	const unknown = 120
	d := &drawing{
		Page: p, storey: s, scale: scale, top: 44 + rowHeight*float64(len(headingsOf(s.x.lines))),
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

func px(n float64) string { return strconv.Itoa(int(math.Round(n))) }

func (d *drawing) draw(unit string, width float64) {
	height := d.top + d.height + 62
	if n := len(d.rows); n > 0 {
		height = max(height, d.rows[n-1]+44)
	}
	d.Put(`<div class="scroll"><svg viewBox="0 0 $ $" role="img" aria-label="Floor plan of $">`,
		px(width), px(height), d.title)
	d.drawOutline(unit)
	d.drawLines(&d.x, &d.y, true)
	d.drawLines(&d.y, &d.x, false)
	d.labelAbove(d.above, d.columns)
	d.labelBeside(d.beside, d.rows, d.right())
	d.drawGaps()
	// What fails is drawn last, so that nothing covers it.
	slices.SortStableFunc(d.paths, func(a, b path) int { return a.status.Severity() - b.status.Severity() })
	for _, p := range d.paths {
		d.Put(`<path class="$" d="$"/>`, p.class, string(p.strokes))
	}
	d.Put("</svg></div>")
}

func (d *drawing) drawOutline(unit string) {
	x, y, width, height := left, d.top, d.width, d.height
	if d.x.measured {
		x, width = d.atX(d.x.from), (d.x.to-d.x.from)*d.scale
	}
	if d.y.measured {
		y, height = d.atY(d.y.from), (d.y.to-d.y.from)*d.scale
	}
	d.Put(`<rect x="$" y="$" width="$" height="$"/>`, px(x), px(y), px(width), px(height))
	if d.x.measured && d.y.measured {
		size := plain(d.x.to-d.x.from) + " × " + plain(d.y.to-d.y.from) + " " + unit
		d.text("note", left+d.width/2, d.top+d.height+56, "The building is "+size)
	}
}

// drawLines draws each line right across the building, and its wall upon it.
func (d *drawing) drawLines(a, other *axis, upright bool) {
	at, along, from, length := d.atY, d.atX, left, d.width
	if upright {
		at, along, from, length = d.atX, d.atY, d.top, d.height
	}
	stroke := func(kind string, status rules.Status, position, from, length float64) {
		if upright {
			d.stroke(kind, status, "M"+px(at(position))+" "+px(from)+"v"+px(length))
		} else {
			d.stroke(kind, status, "M"+px(from)+" "+px(at(position))+"h"+px(length))
		}
	}
	for rest := a.lines; len(rest) > 0; {
		n, walls, status := 0, 0.0, rules.Status("")
		for ; n < len(rest) && rest[n].position == rest[0].position; n++ {
			walls, status = walls+rest[n].length*d.scale, digest.Worse(status, rest[n].status)
		}
		stroke("line", status, rest[0].position, from, length)
		space := max(0, length-walls) / float64(n+1)
		next := from + space
		for _, l := range rest[:n] {
			start := next
			if !math.IsNaN(l.start) {
				start = along(other.from + l.start)
			}
			// With no size for the other direction, a wall's length would be to no scale.
			if shown := min(l.length*d.scale, from+length-start); shown > 0 && other.extent() > 0 {
				stroke("wall", l.status, l.position, start, shown)
			}
			next += l.length*d.scale + space
		}
		rest = rest[n:]
	}
}

// classOf leaves what passes in the colour of the drawing.
func classOf(status rules.Status) string {
	if status == rules.Pass {
		return ""
	}
	return string(status)
}

// drawGaps dimensions below and to the left. A gap that passes is shown only where there is room for its label.
func (d *drawing) drawGaps() {
	const roomForLabel = 34
	y := d.top + d.height + 14
	for _, g := range d.x.gaps {
		if from, to := d.atX(g.from), d.atX(g.to); to-from >= roomForLabel || classOf(g.status) != "" {
			d.drawGap(g, "M"+px(from)+" "+px(y)+"v8m0-4H"+px(to)+"m0-4v8", (from+to)/2, y+21)
		}
	}
	d.Put(`<g class="end">`)
	for _, g := range d.y.gaps {
		if from, to := d.atY(g.from), d.atY(g.to); to-from >= rowHeight*0.75 || classOf(g.status) != "" {
			d.drawGap(g, "M"+px(left-22)+" "+px(from)+"h8m-4 0V"+px(to)+"m-4 0h8", left-26, (from+to)/2+4)
		}
	}
	d.Put("</g>")
}

func (d *drawing) drawGap(g gap, strokes string, x, y float64) {
	d.stroke("gap", g.status, strokes)
	d.text(classOf(g.status), x, y, g.label)
}

func (d *drawing) text(class string, x, y float64, text string) {
	if class != "" {
		d.Put(`<text class="$" x="$" y="$">$</text>`, class, px(x), px(y), text)
	} else if text != "" {
		d.Put(`<text x="$" y="$">$</text>`, px(x), px(y), text)
	}
}
