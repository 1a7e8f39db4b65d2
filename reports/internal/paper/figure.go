package paper

import "image/color"

// A Figure is room on a page for a drawing, which is given in units of its own.
type Figure struct {
	d                *Document
	left, top, scale float64
}

// TallestFigure is the height of the tallest figure that fits a page beneath a heading and a caption.
const TallestFigure = 600

// Figure makes room for a drawing of so many units, at scale points to a unit, in the middle of the page's width.
func (d *Document) Figure(width, height, scale float64) Figure {
	d.Keep(height * scale)
	f := Figure{d, margin + (Width-width*scale)/2, d.y, scale}
	d.y += height * scale
	return f
}

// Shade fills a rectangle.
func (f Figure) Shade(colour color.RGBA, x, y, width, height float64) {
	f.d.fill(colour, f.left+x*f.scale, f.top+y*f.scale, width*f.scale, height*f.scale)
}

// A Pen is how a line is drawn.
type Pen struct {
	Colour color.RGBA
	Width  float64
	Dashed bool
}

// Line draws a straight line.
func (f Figure) Line(pen Pen, x1, y1, x2, y2 float64) {
	pdf := f.d.pdf
	pdf.SetDrawColor(int(pen.Colour.R), int(pen.Colour.G), int(pen.Colour.B))
	if pdf.SetLineWidth(pen.Width * f.scale); pen.Dashed {
		pdf.SetDashPattern([]float64{6, 2}, 0)
		defer pdf.SetDashPattern(nil, 0)
	}
	pdf.Line(f.left+x1*f.scale, f.top+y1*f.scale, f.left+x2*f.scale, f.top+y2*f.scale)
}

// Text sets one line, given the left end of its baseline.
func (f Figure) Text(style Style, x, y float64, text string) {
	style.Size *= f.scale
	f.d.put(style, f.left+x*f.scale, f.top+y*f.scale, text)
}
