package marked

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"slices"
	"sync"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/reports/internal/digest"
)

// Excerpts cuts pictures from a PDF. It opens the file when the first is wanted, and is safe for concurrent use.
type Excerpts struct {
	file     *ingest.File
	entry    *digest.Entry
	once     sync.Once
	document *pdf.Document
}

// NewExcerpts takes a file that is a PDF, and one of its plans. The caller must close the result.
func NewExcerpts(file *ingest.File, e *digest.Entry) *Excerpts {
	return &Excerpts{file: file, entry: e}
}

// Close releases the file.
func (x *Excerpts) Close() {
	if x.document != nil {
		x.document.Close()
	}
}

// frame gives the part of a page to show for a cell, and the boxes to highlight. Where the cell names a total that falls
// short, the part is the total's whole table, with its sum and its demand highlighted.
func (x *Excerpts) frame(cell ingest.Cell) (page int, part pdf.Box, marks []pdf.Box) {
	var figures, shown []ingest.Cell
	for _, f := range x.entry.Findings() {
		if f.At() != cell || !f.HasFigure() {
			continue
		}
		if figures = append(figures, f.Cells()...); f.Total() != nil && shown == nil {
			first, _ := rowsOf(f)
			for row := first; row < f.Total().Last.Row; row++ {
				shown = append(shown, ingest.Cell{Sheet: f.Total().First.Sheet, Row: row})
			}
			shown = append(shown, f.Total().Last)
		}
	}
	if figures == nil {
		figures = append(figures, cell)
	}
	if shown == nil {
		shown = figures[:1]
	}
	page = x.file.Place(figures[0]).Page
	for i, cell := range slices.Concat(figures, shown) {
		if place := x.file.Place(cell); place.Page == page {
			if part = part.Union(boxOf(place)); i < len(figures) {
				marks = append(marks, boxOf(place))
			}
		}
	}
	// The last row's surroundings give the table's width, and any sums beneath it.
	if around := x.file.Surroundings(shown[len(shown)-1]); around.Page == page {
		part = part.Union(boxOf(around))
	}
	return page, part, marks
}

// Picture gives a PNG of a cell, highlighted, among its neighbours. It gives nil if there is none to be had, since
// a report is whole without it.
func (x *Excerpts) Picture(cell ingest.Cell) []byte {
	// There are dots enough for the small print of a wide table to be read when the picture is enlarged.
	const mostDots, finest, border = 1600, 2.6, 7
	page, part, marks := x.frame(cell)
	if page == 0 {
		return nil
	}
	x.once.Do(func() { x.document, _ = pdf.Open(x.file.Data, pdf.Limits{}) })
	if x.document == nil {
		return nil
	}
	part = part.Grow(border, border/2)
	part.Left, part.Top = max(part.Left, 0), max(part.Top, 0)
	scale := min(finest, mostDots/max(part.Width(), part.Height()))
	drawn, err := x.document.Render(page, part, 72*scale)
	if err != nil {
		return nil
	}
	dot := func(points float64) int { return int(points * scale) }
	var marked []image.Rectangle
	for _, box := range marks {
		box = box.Grow(2, 1)
		marked = append(marked,
			image.Rect(dot(box.Left-part.Left), dot(box.Top-part.Top), dot(box.Right-part.Left), dot(box.Bottom-part.Top)))
	}
	var encoded bytes.Buffer
	if png.Encode(&encoded, highlight(drawn, marked)) != nil {
		return nil
	}
	return encoded.Bytes()
}

// highlight redraws a picture in sixteen colours, to keep pages small: eight greys, and the same on yellow.
func highlight(drawn *image.RGBA, marked []image.Rectangle) *image.Paletted {
	const shades = 8
	palette := make(color.Palette, 2*shades)
	for i := range shades {
		light := i * 255 / (shades - 1)
		palette[i] = color.Gray{Y: uint8(light)}
		palette[shades+i] = color.RGBA{R: uint8(light), G: uint8(light * 7 / 8), B: uint8(light / 3), A: 255}
	}
	picture := image.NewPaletted(drawn.Rect, palette)
	for y := range drawn.Rect.Dy() {
		for x := range drawn.Rect.Dx() {
			c := drawn.RGBAAt(x, y)
			shade := (3*int(c.R) + 6*int(c.G) + int(c.B)) * shades / 2551
			if slices.ContainsFunc(marked, image.Pt(x, y).In) {
				shade += shades
			}
			picture.SetColorIndex(x, y, uint8(shade))
		}
	}
	return picture
}
