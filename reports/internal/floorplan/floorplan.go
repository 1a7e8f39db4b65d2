package floorplan

import (
	"math"
	"slices"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/rules"
)

// The drawing's measures, in its own units.
const (
	// The building fits within these, or up to twice these where its labels need the room.
	mostWidth, mostHeight = 380.0, 300.0
	// left has room for the headings of the figures above the lines, and for the gaps that are measured down the page.
	left      = 130.0
	rowHeight = 16.0
	// mostLabels is how many lines of a direction can be labelled. Beyond it, only those at fault are.
	mostLabels = 14
)

// A Sheet is the drawings of a plan's storeys, all to one scale and of one width. They are plain shapes, which a page
// and a PDF each paint in their own way.
type Sheet struct {
	// Key says how to read the drawings.
	Key      string
	Width    float64
	Drawings []*Drawing
}

// A Drawing is one storey. It has no Height if none of its lines is placed.
type Drawing struct {
	Title  string
	Height float64
	// Shortfalls word the totals that fail, which they may while every line passes. Notes say what is not drawn.
	Shortfalls, Notes []string
	Outline           Rectangle
	// Strokes are in the order of painting: what fails comes last, so that nothing covers it.
	Strokes []Stroke
	Labels  []Label
}

// Rectangle is measured from the top left of a drawing, as all its shapes are.
type Rectangle struct{ X, Y, Width, Height float64 }

// Kind says what a stroke or a label stands for. A label of no kind is a figure.
type Kind string

// The kinds of stroke, and then of label.
const (
	Line   Kind = "line"
	Wall   Kind = "wall"
	Gap    Kind = "gap"
	Leader Kind = "leader"

	Name Kind = "name"
	Note Kind = "note"
)

// A Stroke is a straight line. Its Status is "" unless it is to be coloured.
type Stroke struct {
	Kind           Kind
	Status         rules.Status
	X1, Y1, X2, Y2 float64
}

// Anchor says which end of a label stands at its place. A label with none is centred there.
type Anchor string

// The anchors.
const (
	Start Anchor = "start"
	End   Anchor = "end"
)

// A Label is one line of text, whose baseline is at Y.
type Label struct {
	Kind   Kind
	Status rules.Status
	Anchor Anchor
	X, Y   float64
	Text   string
}

// Draw draws every storey. It gives nil for a pack or a plan that places no lines.
func Draw(view *digest.View) *Sheet {
	diagram := view.Pack.Diagram
	if diagram == nil {
		return nil
	}
	storeys := survey(view)
	scale, drawn := scaleOf(storeys)
	if !drawn {
		return nil
	}
	sheet := &Sheet{Key: "To scale. × marks a failure."}
	if anyLine(storeys, func(l line) bool { return len(l.figures) > 0 && strings.Contains(l.figures[0].text, "/") }) {
		sheet.Key += " A pair of figures is what a " + diagram.Level + " has / what it needs."
	}
	if anyLine(storeys, func(l line) bool { return l.length > 0 }) {
		sheet.Key += " A heavy line is a wall, drawn midway unless its start is given."
	}
	if anyLine(storeys, func(l line) bool { return l.joins }) {
		sheet.Key += " A " + diagram.Level + " marked + counts as one with that before it."
	}
	for _, s := range storeys {
		d := newDrawing(s, scale)
		if len(s.x.lines)+len(s.y.lines) > 0 {
			d.draw(diagram.Position.Unit)
		}
		for _, a := range []axis{s.x, s.y} {
			if d.Shortfalls = append(d.Shortfalls, a.shortfalls...); len(a.unplaced) > 0 {
				d.Notes = append(d.Notes, "Not drawn, for want of a "+diagram.Position.Label+" ("+a.name+"): "+
					strings.Join(a.unplaced, ", ")+".")
			}
		}
		sheet.Width, sheet.Drawings = max(sheet.Width, d.frameWidth()), append(sheet.Drawings, &d.Drawing)
	}
	return sheet
}

func anyLine(storeys []storey, is func(line) bool) bool {
	return slices.ContainsFunc(storeys, func(s storey) bool {
		return slices.ContainsFunc(s.x.lines, is) || slices.ContainsFunc(s.y.lines, is)
	})
}

// scaleOf gives the units to a metre at which every storey fits, and whether any has a line to draw.
func scaleOf(storeys []storey) (scale float64, drawn bool) {
	scale, room := math.Inf(1), mostWidth
	for _, s := range storeys {
		if len(s.x.lines)+len(s.y.lines) == 0 {
			continue
		}
		scale, drawn = min(scale, mostWidth/max(1, s.x.extent()), mostHeight/max(1, s.y.extent())), true
		labels := 0.0
		for _, l := range labelled(s.x.lines) {
			labels += widthOf(l)
		}
		room = max(room, labels-60)
	}
	return scale * min(2, room/mostWidth), drawn
}
