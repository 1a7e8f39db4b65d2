package pdf

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

// Page is what can be seen on a page, annotations and filled forms included.
type Page struct {
	Number int
	Bounds Box
	// Words are in the order in which they are drawn.
	Words []Word
	// Rules are the lines that run along or across the page. Each has no thickness.
	Rules []Box
	// Slashes are the bounds of long lines that run at a slant, or were drawn by hand.
	Slashes []Box
	// Blots are small dark shapes and pictures, which may be lettering that is not text.
	Blots []Box
	// Pictures are the larger ones.
	Pictures []Box
	// Shapes counts everything that is drawn and is not text.
	Shapes int
	// Recognised is the invisible text that character recognition lays over a scan.
	Recognised []Word
	// Stamps holds the names and comments of stamp annotations, whose lettering is often a picture.
	Stamps []string
}

// Word is a run of characters with no space in it, drawn in one go. A word on the page may be made of several.
type Word struct {
	Text string
	// Box runs from a fifth of Size below the baseline to four fifths above it, whatever the font.
	Box  Box
	Size float64
	Turn Turn
	// Spaces counts the spaces that were drawn just before it, which a mere gap is not.
	Spaces int

	object handle
}

// mostWords bounds the memory that a file's text takes outside the engine.
const mostWords = 3_000_000

func workers() int { return min(runtime.GOMAXPROCS(0), 4) }

// Read gives every page of a file.
func Read(data []byte, limits Limits) ([]*Page, error) {
	first, err := Open(data, limits)
	if err != nil {
		return nil, err
	}
	defer first.Close()
	r := &reading{pages: make([]*Page, first.pages), faults: make([]error, first.pages), started: time.Now()}
	group, ctx := errgroup.WithContext(context.Background())
	group.Go(func() error { return r.share(ctx, first) })
	// Each worker holds its own copy of the file.
	const pagesEach, mostCopied = 8, 128 << 20
	for range min(workers()-1, first.pages/pagesEach, mostCopied/len(data)) {
		group.Go(func() error {
			d, err := Open(data, limits)
			if err != nil {
				return err
			}
			defer d.Close()
			return r.share(ctx, d)
		})
	}
	err = group.Wait()
	// Pages are begun in order, so the first fault is the same however the work was shared.
	for _, fault := range r.faults {
		if fault != nil {
			return nil, fault
		}
	}
	return r.pages, err
}

type reading struct {
	pages       []*Page
	faults      []error
	started     time.Time
	next, words atomic.Int64
}

// share reads pages until none is left.
func (r *reading) share(ctx context.Context, d *Document) error {
	for ctx.Err() == nil {
		i := int(r.next.Add(1)) - 1
		if i >= len(r.pages) {
			break
		}
		r.faults[i] = d.onPage(i+1, func(p *openPage) error {
			r.pages[i] = p.content()
			return nil
		})
		switch {
		case r.faults[i] != nil:
			return r.faults[i]
		case r.words.Add(int64(len(r.pages[i].Words)+len(r.pages[i].Recognised))) > mostWords:
			return fmt.Errorf("this PDF has more than the limit of %d words%s", mostWords, sendLess)
		case time.Since(r.started) > d.limits.Time:
			return fmt.Errorf("reading this PDF took longer than the limit of %v%s", d.limits.Time, sendLess)
		}
	}
	return nil
}

func (p *openPage) content() *Page {
	page := &Page{Number: p.index + 1, Bounds: p.bounds}
	commented := p.flatten(page)
	drawn := &drawing{openPage: p, content: page, texts: map[handle]textObject{}}
	for i := range p.count("FPDFPage_CountObjects", p.page) {
		drawn.add(p.call("FPDFPage_GetObject", p.page, handle(i)), p.display, 0)
	}
	drawn.keepVisible(p.words())
	page.Words = append(page.Words, commented...)
	return page
}
