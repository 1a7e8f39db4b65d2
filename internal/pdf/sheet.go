package pdf

import (
	"errors"
	"math"
	"slices"
)

// Sheet is a page taken as a drawing: its words at any angle, and each straight stroke with its pen.
type Sheet struct {
	Number  int
	Bounds  Box
	Words   []Word
	Strokes []Stroke
	// Frames are the small closed figures, such as the bubble around a mark.
	Frames []Frame
	// Stamps holds the names and comments of stamp annotations.
	Stamps []string
}

// Stroke is a straight line. A thin filled rectangle is given as the line along its middle.
type Stroke struct {
	X0, Y0, X1, Y1 float64
	Pen            Pen
	// Edge is set for a side of a closed figure.
	Edge bool
}

// Pen is how a stroke looks.
type Pen struct {
	// Width is in tenths of a point.
	Width  int
	Colour [3]uint8
	Dashed bool
}

// Frame is a closed figure. A curved one has no corners.
type Frame struct {
	Box     Box
	Corners int
}

// Sheet reads a page as a drawing. Without strokes it gives only the text layer, hidden words and all, which costs
// far less on a heavy sheet.
func (d *Document) Sheet(page int, strokes bool) (*Sheet, error) {
	sheet, err := readSheet.onPage(d, page, strokes)
	if err == nil {
		sheet.Number = page
	}
	return sheet, err
}

var readSheet = newPageTask("sheet", func(p *openPage, strokes bool) (*Sheet, error) {
	defer p.unload()
	p.dropWorkedOut()
	sheet := p.sheet(strokes)
	return sheet, p.excess
})

func (p *openPage) sheet(strokes bool) *Sheet {
	d, sheet := &drawing{openPage: p, content: &Page{}, texts: map[handle]*object{}}, &Sheet{Bounds: p.bounds}
	if strokes {
		d.tracePath = (&tracing{d, sheet}).trace
		d.flatten()
		d.addAll(mostObjects)
		characters := d.allCharacters()
		d.confirm(characters)
		compareNeighbours(characters)
		d.setWords(characters)
	} else {
		d.takeWords()
	}
	sheet.Words, sheet.Stamps = d.content.Words, d.content.Stamps
	return sheet
}

// A tracing is a drawing that keeps every stroke.
type tracing struct {
	*drawing
	sheet *Sheet
}

func (t *tracing) pen(getter string, object handle) Pen {
	t.call(getter, object, t.out, t.out+4, t.out+8, t.out+12)
	return Pen{Colour: [3]uint8{uint8(t.integer(0)), uint8(t.integer(1)), uint8(t.integer(2))}}
}

func (t *tracing) trace(object handle, toPage matrix) {
	const largestFrame, mostStrokes = 60, 1_000_000
	if len(t.sheet.Strokes) > mostStrokes {
		t.excess = errors.New("a sheet of this PDF has more than the limit of a million lines")
		return
	}
	t.call("FPDFPath_GetDrawMode", object, t.out, t.out+4)
	filled, stroked := t.integer(0) != 0, t.integer(1) != 0
	points := t.count("FPDFPath_CountSegments", object)
	var pen, fill Pen
	var m matrix
	if stroked && t.is("FPDFPageObj_GetMatrix", object, t.out) {
		m = t.matrix().then(toPage)
		pen = t.pen("FPDFPageObj_GetStrokeColor", object)
		t.call("FPDFPageObj_GetStrokeWidth", object, t.out)
		pen.Width = int(math.Round(10 * t.float(0) * math.Hypot(m.a, m.b)))
		pen.Dashed = t.count("FPDFPageObj_GetDashCount", object) > 0
	}
	if filled {
		fill = t.pen("FPDFPageObj_GetFillColor", object)
	}
	// Most of a drawing is single strokes.
	if points == 2 && stroked {
		a := t.pointOf(t.call("FPDFPath_GetPathSegment", object, 0), m)
		b := t.pointOf(t.call("FPDFPath_GetPathSegment", object, 1), m)
		t.sheet.Strokes = append(t.sheet.Strokes, Stroke{X0: a.x, Y0: a.y, X1: b.x, Y1: b.y, Pen: pen})
		return
	}
	for _, f := range t.figures(object, points, toPage) {
		box, _ := f.bounds()
		closed := len(f) > 3 && (filled || f[0].distance(f[len(f)-1]) < 0.05)
		if closed && max(box.Width(), box.Height()) <= largestFrame && min(box.Width(), box.Height()) > thickestRule {
			t.sheet.Frames = append(t.sheet.Frames, Frame{box, f.corners()})
		}
		if filled && fill.Colour != [3]uint8{255, 255, 255} {
			t.addBar(f, fill)
		}
		// The point of a solid arrowhead is where a dimension ends.
		for i := 1; i < len(f) && (stroked || f.corners() == 3); i++ {
			if a, b := f[i-1], f[i]; !b.curved && a.distance(b) > 0 {
				t.sheet.Strokes = append(t.sheet.Strokes, Stroke{a.x, a.y, b.x, b.y, pen, closed})
			}
		}
	}
}

func (p point) distance(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

func (f figure) corners() int {
	const mostCorners = 10 // more are a circle drawn in straight pieces
	if len(f) > mostCorners+1 || slices.ContainsFunc(f, func(p point) bool { return p.curved }) {
		return 0
	}
	if f[0].distance(f[len(f)-1]) < 0.05 {
		return len(f) - 1
	}
	return len(f)
}

// addBar takes a filled rectangle, at any angle, as a stroke if it is no thicker than a wall on a plan.
func (t *tracing) addBar(f figure, pen Pen) {
	const thickest = 12
	if f.corners() != 4 || math.Abs(f[0].distance(f[2])-f[1].distance(f[3])) > 0.5 {
		return
	}
	a, b, c, d := f[0], f[1], f[2], f[3]
	if a.distance(b) > b.distance(c) {
		a, b, c, d = b, c, d, a
	}
	if width := a.distance(b); width <= thickest {
		pen.Width = int(math.Round(10 * width))
		t.sheet.Strokes = append(t.sheet.Strokes,
			Stroke{X0: (a.x + b.x) / 2, Y0: (a.y + b.y) / 2, X1: (c.x + d.x) / 2, Y1: (c.y + d.y) / 2, Pen: pen})
	}
}
