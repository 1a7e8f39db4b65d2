package floorplan

import (
	"math"
	"slices"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/html"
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

// Write draws every storey, all to one scale. It writes nothing for a pack or a plan that places no lines.
func Write(p *html.Page, view *digest.View) {
	diagram := view.Pack.Diagram
	if diagram == nil {
		return
	}
	storeys := survey(view)
	scale, drawn := scaleOf(storeys)
	if !drawn {
		return
	}
	p.Put(`<h2>Floor plan</h2><p class="hint">To scale. × marks a failure.`)
	if anyLine(storeys, func(l line) bool { return len(l.figures) > 0 && strings.Contains(l.figures[0].text, "/") }) {
		p.Put(" A pair of figures is what a $ has / what it needs.", diagram.Level)
	}
	if anyLine(storeys, func(l line) bool { return l.length > 0 }) {
		p.Put(" A heavy line is a wall, drawn midway unless its start is given.")
	}
	if anyLine(storeys, func(l line) bool { return l.joins }) {
		p.Put(" A $ marked + counts as one with that before it.", diagram.Level)
	}
	// The frames are of one width, so that a browser shrinks them alike.
	drawings, frame := make([]*drawing, len(storeys)), 0.0
	for i, s := range storeys {
		drawings[i] = newDrawing(p, s, scale)
		frame = max(frame, drawings[i].frameWidth())
	}
	p.Put(`</p><div class="floors" style="--w:$px">`, px(frame))
	for _, d := range drawings {
		d.writeFigure(diagram.Position, frame)
	}
	p.Put("</div>")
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

func (d *drawing) writeFigure(position *rules.Column, frame float64) {
	d.Put(`<figure><figcaption><b>$</b>`, d.title)
	// Every line may pass while their total does not, and the drawing must not then look sound.
	for _, short := range slices.Concat(d.x.shortfalls, d.y.shortfalls) {
		d.Put(`<span class="badge fail">$</span>`, short)
	}
	if d.Put("</figcaption>"); len(d.x.lines)+len(d.y.lines) > 0 {
		d.draw(position.Unit, frame)
	}
	for _, a := range []axis{d.x, d.y} {
		if len(a.unplaced) > 0 {
			d.Put(`<p class="hint">Not drawn, for want of a $ ($): $.</p>`,
				position.Label, a.name, strings.Join(a.unplaced, ", "))
		}
	}
	d.Put("</figure>\n")
}
