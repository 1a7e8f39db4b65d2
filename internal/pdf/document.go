package pdf

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"math"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
)

// Limits bound what one file may cost. A zero field takes its default.
type Limits struct {
	// Pages defaults to 2,000.
	Pages int
	// PageTime is the longest that opening the file, or any one page, may take. It defaults to a minute.
	PageTime time.Duration
	// Time is the longest that Read may take. It defaults to five minutes.
	Time time.Duration
}

func (l Limits) orDefaults() Limits {
	return Limits{cmp.Or(l.Pages, 2000), cmp.Or(l.PageTime, time.Minute), cmp.Or(l.Time, 5*time.Minute)}
}

// The reasons for which a file cannot be opened.
var (
	ErrPassword = errors.New("this PDF is encrypted and needs a password; ask for a copy that opens without one")
	ErrSecurity = errors.New("this PDF is encrypted for certain readers only; ask for a copy that is not protected")
	ErrDamaged  = errors.New("this PDF is damaged or cut short, and cannot be opened; ask for it to be sent again")
)

const sendLess = "; print the bracing pages alone to a new PDF, and check that"

// Is reports whether data is a PDF. Mail and web servers may leave a few lines before its header.
func Is(data []byte) bool {
	head := data[:min(len(data), 1024)]
	return bytes.HasPrefix(head, []byte("%PDF")) ||
		bytes.Contains(head, []byte("%PDF-")) && bytes.Contains(data, []byte("endobj"))
}

// Document is an open file. Its methods are safe for concurrent use, and run one at a time.
type Document struct {
	mu       sync.Mutex
	instance pdfium.Pdfium
	limits   Limits
	pdfium   *calls
	file     handle
	pages    int
}

// Open opens a file, starting the engine if need be. The caller must close it.
func Open(data []byte, limits Limits) (*Document, error) {
	instance, err := newInstance()
	if err != nil {
		return nil, err
	}
	d := &Document{instance: instance, limits: limits.orDefaults(), pdfium: newCalls(instance)}
	if err := d.within("opening this PDF", func() error { return d.load(data) }); err != nil {
		d.Close()
		return nil, err
	}
	return d, nil
}

func (d *Document) load(data []byte) error {
	const needsPassword, unknownSecurity = 4, 5
	c := d.pdfium
	if d.file = c.call("FPDF_LoadMemDocument", c.store(data), handle(len(data)), 0); d.file == 0 {
		switch c.call("FPDF_GetLastError") {
		case needsPassword:
			return ErrPassword
		case unknownSecurity:
			return ErrSecurity
		}
		return ErrDamaged
	}
	switch d.pages = c.count("FPDF_GetPageCount", d.file); {
	case d.pages <= 0:
		return ErrDamaged
	case d.pages > d.limits.Pages:
		return fmt.Errorf("this PDF has %d pages, and the limit is %d%s", d.pages, d.limits.Pages, sendLess)
	}
	return nil
}

// Close releases the file's memory.
func (d *Document) Close() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.pdfium.err = errors.New("the file is closed")
	_ = d.instance.Close() // it fails only if it was closed before
}

// Pages gives the number of pages.
func (d *Document) Pages() int { return d.pages }

// within does some work under the limits, and words the engine's failure if there is one.
func (d *Document) within(doing string, work func() error) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	ctx, cancel := context.WithTimeout(context.Background(), d.limits.PageTime)
	defer cancel()
	d.pdfium.ctx = ctx
	err := work()
	switch {
	case d.pdfium.err == nil:
		return err
	case errors.Is(d.pdfium.err, context.DeadlineExceeded):
		return fmt.Errorf("%s took longer than the limit of %v%s", doing, d.limits.PageTime, sendLess)
	}
	// PDFium aborts when it is refused memory, as it does on a fault, so the two cannot be told apart.
	return fmt.Errorf("%s needs more than the limit of %d MB of memory, or the file is damaged%s",
		doing, memoryBytes>>20, sendLess)
}

// An openPage is a page that the engine has parsed.
type openPage struct {
	*calls
	file, page handle
	index      int
	// own is the page's bounds in its own coordinates; bounds is the same as displayed.
	own, bounds Box
	display     matrix
}

func (d *Document) onPage(number int, work func(*openPage) error) error {
	if number < 1 || number > d.pages {
		return fmt.Errorf("this PDF has no page %d", number)
	}
	return d.within(fmt.Sprintf("page %d of this PDF", number), func() error {
		p := &openPage{calls: d.pdfium, file: d.file, index: number - 1}
		if p.page = p.call("FPDF_LoadPage", d.file, handle(p.index)); p.page == 0 {
			return fmt.Errorf("page %d of this PDF is damaged; ask for the file to be sent again", number)
		}
		defer func() { p.call("FPDF_ClosePage", p.page) }()
		p.call("FPDF_GetPageBoundingBox", p.page, p.out)
		p.own = p.rectangle(matrix{a: 1, d: 1})
		p.display = display(p.own, p.count("FPDFPage_GetRotation", p.page))
		p.bounds = p.display.box(p.own)
		return work(p)
	})
}

// Size gives a page's width and height.
func (d *Document) Size(page int) (width, height float64, err error) {
	err = d.within("this PDF", func() error {
		c := d.pdfium
		if !c.is("FPDF_GetPageSizeByIndexF", d.file, handle(uint32(page-1)), c.out) {
			return fmt.Errorf("this PDF has no page %d that can be read", page)
		}
		width, height = c.float(0), c.float(1)
		return nil
	})
	return width, height, err
}

// Text gives a page's text, in the order in which it is drawn.
func (d *Document) Text(page int) (text string, err error) {
	err = d.onPage(page, func(p *openPage) error {
		layer := p.call("FPDFText_LoadPage", p.page)
		defer p.call("FPDFText_ClosePage", layer)
		text = string(p.characters(layer))
		return nil
	})
	return text, err
}

// Render draws part of a page, or all of it for the zero Box, at so many dots to the inch.
// A picture that would pass 40 million dots is drawn coarser.
func (d *Document) Render(page int, part Box, dpi float64) (picture *image.RGBA, err error) {
	err = d.onPage(page, func(p *openPage) error {
		if part = cmp.Or(part, p.bounds); !part.Meets(p.bounds) || !(dpi > 0) {
			return fmt.Errorf("there is nothing to draw on page %d", page)
		}
		picture, _ = p.render(part.Within(p.bounds), dpi/72)
		return nil
	})
	return picture, err
}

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
