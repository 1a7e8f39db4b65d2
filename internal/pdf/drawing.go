package pdf

import "math"

// A drawing is a page that is being read.
type drawing struct {
	*openPage
	content *Page
	// objects are in the order in which they are painted, with those of forms in place of the forms.
	objects []*object
	texts   map[handle]*object
	// scans are the pictures that cover much of the page.
	scans []*object
	// focus, if set, is all of the page that matters.
	focus *occupancy
	// ruled holds the content's Rules with their thickness.
	ruled []Box
	// tracePath, if set, takes each path in place of the search for rules.
	tracePath func(handle, matrix)

	comments []*comment
	fields   []field
	// uncertain are the places of annotations that other viewers may not draw as PDFium does.
	uncertain []Box
}

// An object is something that is painted in one go.
type object struct {
	handle, kind handle
	order        int
	bounds       Box
	off          bool
	// lettering marks a stroke of the letters that a comment repeats. comment is set on the object that stands for them.
	lettering bool
	comment   *comment

	// The rest is for text. Objects that overlap are in different passes.
	pass, letters int
	size, angle   float64
	// toPage is set for text within a form.
	toPage *matrix
	// lean is the slope of italics that are made by skewing upright letters, whose boxes would otherwise overlap.
	lean                float64
	turn                Turn
	overlaps, measured  bool
	invisible, coloured bool
}

// Kinds of object.
const textObject, pathObject, pictureObject, formObject = 1, 2, 3, 5

const deepestForm = 16

func (o *object) isText() bool { return o.kind == textObject || o.lettering }

// showOnly switches objects on or off, both for drawing and for the text layer.
func (d *drawing) showOnly(objects []*object, show func(*object) bool) {
	for _, o := range objects {
		if on := show(o); on == o.off {
			active := handle(0)
			if o.off = !on; on {
				active = 1
			}
			d.call("FPDFPageObj_SetIsActive", o.handle, active)
		}
	}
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

// addAll sorts the page's objects, up to a number.
func (d *drawing) addAll(most int) {
	for i := range min(most, d.count("FPDFPage_CountObjects", d.page)) {
		d.add(d.call("FPDFPage_GetObject", d.page, handle(i)), d.display, 0, most)
	}
}

// add sorts one object. Its coordinates are those of the form that holds it, which toPage maps.
func (d *drawing) add(h handle, toPage matrix, depth, most int) {
	kind := d.call("FPDFPageObj_GetType", h)
	if kind == formObject && depth < deepestForm && d.is("FPDFPageObj_GetMatrix", h, d.out) {
		inner := d.matrix().then(toPage)
		for i := range min(most-len(d.objects), d.count("FPDFFormObj_CountObjects", h)) {
			d.add(d.call("FPDFFormObj_GetObject", h, handle(i)), inner, depth+1, most)
		}
		return
	}
	bounds := d.boundsOf(h, toPage)
	if kind == pathObject && d.focus != nil && !d.focus.meets(bounds.Grow(tallestBlot, tallestBlot)) {
		d.content.Shapes++
		d.call("FPDFPageObj_SetIsActive", h, 0)
		return
	}
	o := &object{handle: h, kind: kind, order: len(d.objects) + 1, bounds: bounds}
	switch d.objects = append(d.objects, o); kind {
	case textObject:
		if d.texts[h] = o; depth > 0 {
			o.toPage = new(toPage)
		}
	case pathObject:
		d.content.Shapes++
		// Past this, a line is taken for any other ink, so one that strikes a word out leaves it in doubt.
		const mostLines = 200_000
		if d.tracePath != nil {
			d.tracePath(h, toPage)
		} else if d.content.lines() < mostLines {
			d.addPath(h, o.bounds, toPage)
		}
	case pictureObject:
		d.content.Shapes++
		switch {
		case d.addIfThin(o.bounds, 0):
		case o.bounds.Height() <= tallestBlot:
			d.content.Blots = append(d.content.Blots, o.bounds)
		default:
			d.content.Pictures = append(d.content.Pictures, o.bounds)
		}
		if o.bounds.Area() > d.bounds.Area()/3 {
			d.scans = append(d.scans, o)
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

// addIfThin takes a box that is thin enough to be a line as a rule. A pen of some width may have drawn it.
func (d *drawing) addIfThin(b Box, pen float64) bool {
	switch {
	case min(b.Width(), b.Height()) > thickestRule:
		return false
	case b.Width() > shortestRule:
		d.content.Rules = append(d.content.Rules, Box{b.Left, b.Y(), b.Right, b.Y()})
	case b.Height() > shortestRule:
		d.content.Rules = append(d.content.Rules, Box{b.X(), b.Top, b.X(), b.Bottom})
	default:
		return true
	}
	d.ruled = append(d.ruled, b.Grow(pen/2, pen/2))
	return true
}

func (d *drawing) addPath(object handle, bounds Box, toPage matrix) {
	if d.addIfThin(bounds, 0) {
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
	pen := 0.0
	if stroked && d.is("FPDFPageObj_GetMatrix", object, d.out) {
		m := d.matrix().then(toPage)
		d.call("FPDFPageObj_GetStrokeWidth", object, d.out)
		pen = min(d.float(0)*math.Hypot(m.a, m.b), thickestRule)
	}
	for _, figure := range d.figures(object, points, toPage) {
		box, square := figure.bounds()
		switch {
		case filled && square && d.addIfThin(box, 0):
		case stroked && !square && len(figure) > 2 && box.Width() >= shortestSlash && box.Height() < tallestScrawl:
			d.content.Slashes = append(d.content.Slashes, box)
			fallthrough
		case stroked:
			d.addEdges(figure, pen)
		}
	}
}

func (d *drawing) addEdges(f figure, pen float64) {
	const askew = 0.05
	for i := 1; i < len(f); i++ {
		edge := f[i-1].to(f[i])
		short, long := min(edge.Width(), edge.Height()), max(edge.Width(), edge.Height())
		switch {
		case f[i].curved:
		case short <= askew*long && d.addIfThin(edge, pen):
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
