package pdf

import "math"

// A drawing goes through a page's objects in the order in which they are painted.
type drawing struct {
	*openPage
	content *Page
	painted int
	texts   map[handle]textObject
	// covers are the filled boxes and pictures, which hide any text that was painted before them.
	covers []cover
	clips  map[handle]Box
}

type textObject struct {
	order               int
	clip                Box
	invisible, coloured bool
	// doubtful text is white, clear, or on a layer that may be switched off.
	doubtful bool
}

type cover struct {
	Box
	order   int
	picture bool
}

// Sizes, in points.
const (
	// thickestRule tells a line from a box.
	thickestRule = 2.5
	shortestRule = 2.5
	// tallestBlot is about the height of a heading.
	tallestBlot   = 20
	shortestSlash = 40
	// tallestScrawl tells a stroke by hand through a row from a cloud around it.
	tallestScrawl = 12
)

// add sorts one object. Its coordinates are those of the form that holds it, which toPage maps.
func (d *drawing) add(object handle, toPage matrix, depth int) {
	const text, path, picture, form, deepest = 1, 2, 3, 5, 16
	d.painted++
	switch d.call("FPDFPageObj_GetType", object) {
	case text:
		light, alpha := d.colour("FPDFPageObj_GetFillColor", object)
		red, green, blue := d.integer(0), d.integer(1), d.integer(2)
		d.texts[object] = textObject{
			coloured:  max(red, green, blue)-min(red, green, blue) > 60,
			order:     d.painted,
			clip:      d.clipOf(object, toPage),
			invisible: d.call("FPDFTextObj_GetTextRenderMode", object) == invisible,
			doubtful:  light > 0.95 || alpha < 0.05 || depth > 0 || d.isOptional(object),
		}
	case path:
		d.content.Shapes++
		d.addPath(object, toPage)
	case picture:
		d.content.Shapes++
		box := d.boundsOf(object, toPage)
		d.covers = append(d.covers, cover{box, d.painted, true})
		switch {
		case d.addIfThin(box):
		case box.Height() <= tallestBlot:
			d.content.Blots = append(d.content.Blots, box)
		default:
			d.content.Pictures = append(d.content.Pictures, box)
		}
	case form:
		if depth < deepest && d.is("FPDFPageObj_GetMatrix", object, d.out) {
			inner := d.matrix().then(toPage)
			for i := range d.count("FPDFFormObj_CountObjects", object) {
				d.add(d.call("FPDFFormObj_GetObject", object, handle(i)), inner, depth+1)
			}
		}
	}
}

func (d *drawing) boundsOf(object handle, toPage matrix) Box {
	d.call("FPDFPageObj_GetBounds", object, d.out, d.out+4, d.out+8, d.out+12)
	return d.rectangle(toPage)
}

// colour gives lightness and opacity, each from 0 to 1.
func (d *drawing) colour(getter string, object handle) (light, alpha float64) {
	if !d.is(getter, object, d.out, d.out+4, d.out+8, d.out+12) {
		return 0, 1
	}
	part := func(i int) float64 { return float64(d.integer(i)) / 255 }
	return 0.3*part(0) + 0.59*part(1) + 0.11*part(2), part(3)
}

func (d *drawing) isOptional(object handle) bool {
	for i := range d.count("FPDFPageObj_CountMarks", object) {
		mark := d.call("FPDFPageObj_GetMark", object, handle(i))
		if d.is("FPDFPageObjMark_GetName", mark, d.out+4, outBytes-4, d.out) &&
			string(d.view(d.out+4, 6)) == "O\x00C\x00\x00\x00" {
			return true
		}
	}
	return false
}

// addIfThin takes a box that is thin enough to be a line as a rule.
func (d *drawing) addIfThin(b Box) bool {
	switch {
	case min(b.Width(), b.Height()) > thickestRule:
		return false
	case b.Width() > shortestRule:
		d.content.Rules = append(d.content.Rules, Box{b.Left, b.Y(), b.Right, b.Y()})
	case b.Height() > shortestRule:
		d.content.Rules = append(d.content.Rules, Box{b.X(), b.Top, b.X(), b.Bottom})
	}
	return true
}

func (d *drawing) addPath(object handle, toPage matrix) {
	bounds := d.boundsOf(object, toPage)
	if d.addIfThin(bounds) {
		return
	}
	// Most of a drawing is single strokes, and their bounds say enough.
	points := d.count("FPDFPath_CountSegments", object)
	if points == 2 && min(bounds.Width(), bounds.Height()) > 3*thickestRule {
		if max(bounds.Width(), bounds.Height()) >= shortestSlash {
			d.content.Slashes = append(d.content.Slashes, bounds)
		}
		return
	}
	d.call("FPDFPath_GetDrawMode", object, d.out, d.out+4)
	filled, stroked := d.integer(0) != 0, d.integer(1) != 0
	light, alpha := 1.0, 0.0
	if filled {
		light, alpha = d.colour("FPDFPageObj_GetFillColor", object)
	}
	if light < 0.5 && alpha > 0.5 && bounds.Height() <= tallestBlot {
		d.content.Blots = append(d.content.Blots, bounds)
	}
	for _, figure := range d.figures(object, points, toPage) {
		box, square := figure.bounds()
		switch {
		case filled && square && d.addIfThin(box):
		case stroked && !square && len(figure) > 2 && box.Width() >= shortestSlash && box.Height() < tallestScrawl:
			d.content.Slashes = append(d.content.Slashes, box)
			fallthrough
		case stroked:
			d.addEdges(figure)
		}
		if filled && square && alpha == 1 && min(box.Width(), box.Height()) > thickestRule {
			d.covers = append(d.covers, cover{box, d.painted, false})
		}
	}
}

func (d *drawing) addEdges(f figure) {
	const askew = 0.05
	for i := 1; i < len(f); i++ {
		edge := f[i-1].to(f[i])
		short, long := min(edge.Width(), edge.Height()), max(edge.Width(), edge.Height())
		switch {
		case f[i].curved:
		case short <= askew*long && d.addIfThin(edge):
		case long >= shortestSlash:
			d.content.Slashes = append(d.content.Slashes, edge)
		}
	}
}

// A figure is a run of points that is drawn without lifting the pen.
type figure []point

type point struct {
	x, y float64
	// curved marks the points of a curve, which is no rule.
	curved bool
}

func (p point) to(q point) Box {
	return Box{min(p.x, q.x), min(p.y, q.y), max(p.x, q.x), max(p.y, q.y)}
}

// bounds also reports whether the figure is a box with its sides square to the page.
func (f figure) bounds() (box Box, square bool) {
	square = len(f) == 4 || len(f) == 5
	for i := 1; i < len(f); i++ {
		box = box.Union(f[i-1].to(f[i]))
		square = square && !f[i].curved && min(math.Abs(f[i].x-f[i-1].x), math.Abs(f[i].y-f[i-1].y)) < 1
	}
	return box, square
}

func (d *drawing) figures(object handle, count int, toPage matrix) (figures []figure) {
	// A path of more points than this is hatching or a contour, not a table's ruling.
	const mostPoints, curve, move = 20_000, 1, 2
	if count > mostPoints || !d.is("FPDFPageObj_GetMatrix", object, d.out) {
		return nil
	}
	m := d.matrix().then(toPage)
	for i := range count {
		segment := d.call("FPDFPath_GetPathSegment", object, handle(i))
		kind := d.call("FPDFPathSegment_GetType", segment)
		if kind == move || figures == nil {
			figures = append(figures, nil)
		}
		p := d.pointOf(segment, m)
		p.curved = kind == curve
		figures[len(figures)-1] = append(figures[len(figures)-1], p)
	}
	return figures
}

func (d *drawing) pointOf(segment handle, toPage matrix) (p point) {
	d.call("FPDFPathSegment_GetPoint", segment, d.out, d.out+4)
	p.x, p.y = toPage.point(d.float(0), d.float(1))
	return p
}
