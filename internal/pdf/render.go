package pdf

import (
	"cmp"
	"fmt"
	"image"
	"math"
)

// Render draws part of a page, or all of it for the zero Box, at so many dots to the inch.
// A picture that would pass 40 million dots is drawn coarser. Several pictures of one page parse it once.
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
	picture, _ := p.render(v.Part.Within(p.bounds), v.Scale)
	return picture, nil
})

// render also gives the dots to a point that it used.
func (p *openPage) render(part Box, scale float64) (*image.RGBA, float64) {
	const mostDots, white, withAnnotations, asRGB = 40e6, 0xFFFFFFFF, 0x01, 0x10
	scale = min(scale, math.Sqrt(mostDots/max(part.Area(), 1)), mostDots/max(part.Width(), part.Height(), 1))
	dots := func(points float64) int { return int(math.Round(points * scale)) }
	argument := func(points float64) handle { return handle(uint32(dots(points))) }
	picture := image.NewRGBA(image.Rect(0, 0, max(dots(part.Width()), 1), max(dots(part.Height()), 1)))
	width, height := handle(picture.Rect.Dx()), handle(picture.Rect.Dy())
	bitmap := p.call("FPDFBitmap_Create", width, height, 1)
	if bitmap == 0 {
		p.err = cmp.Or(p.err, errMemory)
	}
	defer p.call("FPDFBitmap_Destroy", bitmap)
	p.call("FPDFBitmap_FillRect", bitmap, 0, 0, width, height, white)
	p.call("FPDF_RenderPageBitmap", bitmap, p.page, argument(-part.Left), argument(-part.Top),
		argument(p.bounds.Right), argument(p.bounds.Bottom), 0, withAnnotations|asRGB)
	copy(picture.Pix, p.view(p.call("FPDFBitmap_GetBuffer", bitmap), len(picture.Pix)))
	return picture, scale
}
