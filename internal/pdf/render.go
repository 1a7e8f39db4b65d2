package pdf

import (
	"cmp"
	"fmt"
	"image"
	"iter"
	"math"
	"slices"
)

// Render draws part of a page, or all of it for the zero Box, at so many dots to the inch.
// A picture that would pass 25 million dots is drawn coarser. Several pictures of one page parse it once.
func (d *Document) Render(page int, part Box, dpi float64) (*image.RGBA, error) {
	return drawPage.onPage(d, page, view{part, dpi / 72})
}

// A view is part of a page, at so many dots to the point.
type view struct {
	Part  Box
	Scale float64
}

var drawPage = newPageTask("draw", func(p *openPage, v view) (*image.RGBA, error) {
	if v.Part = cmp.Or(v.Part, p.bounds); !v.Part.Meets(p.bounds) || !(v.Scale > 0) {
		return nil, fmt.Errorf("there is nothing to draw on page %d", p.index+1)
	}
	return p.render(v.Part.Within(p.bounds), v.Scale), nil
})

func (p *openPage) render(part Box, scale float64) *image.RGBA {
	b := p.draw(part, scale, white)
	defer p.free(b)
	p.refresh(b)
	return &image.RGBA{Pix: slices.Clone(b.Pix), Stride: b.Stride, Rect: b.Rect.Sub(b.Rect.Min)}
}

// A bitmap is a picture in the engine's memory. Its bounds are those of its part of the whole page's picture.
type bitmap struct {
	image.RGBA
	handle, buffer handle
	// toDots maps the displayed page to that picture.
	toDots matrix
}

// Backgrounds. On a transparent one, annotations are left out.
const white, transparent = 0xFFFFFFFF, 0

// draw gives a bitmap that must be refreshed before it is looked at, and freed afterwards.
func (p *openPage) draw(part Box, scale float64, background handle) *bitmap {
	const mostDots, withAnnotations, asRGB = 25e6, 0x01, 0x10
	scale = min(scale, math.Sqrt(mostDots/max(part.Area(), 1)), mostDots/max(part.Width(), part.Height(), 1))
	dots := func(points float64) int { return int(math.Round(points * scale)) }
	b := &bitmap{toDots: matrix{
		a: float64(dots(p.bounds.Right)) / p.bounds.Right, d: float64(dots(p.bounds.Bottom)) / p.bounds.Bottom,
	}}
	b.Rect = image.Rect(0, 0, max(dots(part.Width()), 1), max(dots(part.Height()), 1))
	b.Rect, b.Stride = b.Rect.Add(image.Pt(dots(part.Left), dots(part.Top))), 4*b.Rect.Dx()
	width, height := handle(b.Rect.Dx()), handle(b.Rect.Dy())
	if b.handle = p.call("FPDFBitmap_Create", width, height, 1); b.handle == 0 {
		p.err = cmp.Or(p.err, errMemory)
	}
	flags := handle(asRGB)
	if background == white {
		flags |= withAnnotations
		p.call("FPDFBitmap_FillRect", b.handle, 0, 0, width, height, white)
	}
	argument := func(points float64) handle { return handle(uint32(dots(points))) }
	p.call("FPDF_RenderPageBitmap", b.handle, p.page, argument(-part.Left), argument(-part.Top),
		argument(p.bounds.Right), argument(p.bounds.Bottom), 0, flags)
	b.buffer = p.call("FPDFBitmap_GetBuffer", b.handle)
	return b
}

// refresh lets bitmaps be looked at, until the next call to the engine.
func (p *openPage) refresh(bitmaps ...*bitmap) {
	for _, b := range bitmaps {
		b.Pix = p.view(b.buffer, b.Stride*b.Rect.Dy())
	}
}

func (p *openPage) free(bitmaps ...*bitmap) {
	for _, b := range bitmaps {
		p.call("FPDFBitmap_Destroy", b.handle)
		b.Pix = nil
	}
}

// dots gives the dots of the bitmap whose centres are in a box of the page, and at least two along each side.
func (b *bitmap) dots(box Box) image.Rectangle {
	box = b.toDots.box(box)
	dot := func(at float64) int { return int(math.Round(min(max(at, -1), math.MaxInt32))) }
	dots := image.Rect(dot(box.Left), dot(box.Top), dot(box.Right), dot(box.Bottom))
	// Glyphs are moved to the nearest whole dot, which may take a thin one out of its box.
	if dots.Dx() < 2 {
		dots.Min.X, dots.Max.X = dot(box.X())-1, dot(box.X())+1
	}
	if dots.Dy() < 2 {
		dots.Min.Y, dots.Max.Y = dot(box.Y())-1, dot(box.Y())+1
	}
	return dots.Intersect(b.Rect)
}

// each yields the position of each dot.
func each(dots image.Rectangle) iter.Seq2[int, int] {
	return func(yield func(x, y int) bool) {
		for y := dots.Min.Y; y < dots.Max.Y; y++ {
			for x := dots.Min.X; x < dots.Max.X; x++ {
				if !yield(x, y) {
					return
				}
			}
		}
	}
}
