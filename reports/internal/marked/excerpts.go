package marked

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"sync"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
)

// Excerpts cuts pictures from a PDF. It opens the file when the first is wanted, and is safe for concurrent use.
type Excerpts struct {
	file     *ingest.File
	once     sync.Once
	document *pdf.Document
}

// NewExcerpts takes a file that is a PDF. The caller must close the result.
func NewExcerpts(file *ingest.File) *Excerpts { return &Excerpts{file: file} }

// Close releases the file.
func (x *Excerpts) Close() {
	if x.document != nil {
		x.document.Close()
	}
}

// Picture gives a PNG of a cell, highlighted, among its neighbours. It gives nil if there is none to be had, since
// a report is whole without it.
func (x *Excerpts) Picture(cell ingest.Cell) []byte {
	const mostDots, finest, border = 1000, 2.2, 7
	around := x.file.Surroundings(cell)
	if around.Page == 0 {
		return nil
	}
	x.once.Do(func() { x.document, _ = pdf.Open(x.file.Data, pdf.Limits{}) })
	if x.document == nil {
		return nil
	}
	part := boxOf(around).Grow(border, border/2)
	part.Left, part.Top = max(part.Left, 0), max(part.Top, 0)
	scale := min(finest, mostDots/max(part.Width(), part.Height()))
	drawn, err := x.document.Render(around.Page, part, 72*scale)
	if err != nil {
		return nil
	}
	box := boxOf(x.file.Place(cell)).Grow(2, 1)
	dot := func(points float64) int { return int(points * scale) }
	marked := image.Rect(dot(box.Left-part.Left), dot(box.Top-part.Top), dot(box.Right-part.Left),
		dot(box.Bottom-part.Top))
	var encoded bytes.Buffer
	if png.Encode(&encoded, highlight(drawn, marked)) != nil {
		return nil
	}
	return encoded.Bytes()
}

// highlight redraws a picture in sixteen colours, to keep pages small: eight greys, and the same on yellow.
func highlight(drawn *image.RGBA, marked image.Rectangle) *image.Paletted {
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
			if image.Pt(x, y).In(marked) {
				shade += shades
			}
			picture.SetColorIndex(x, y, uint8(shade))
		}
	}
	return picture
}
