package pdf

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"
	"time"
	"unicode"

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
	// Coloured is set if it is not black, grey or white.
	Coloured bool

	object handle
}

// mostWords bounds the memory that a file's text takes outside the engine.
const mostWords = 3_000_000

func workers() int { return min(runtime.GOMAXPROCS(0), 4) }

// Read gives every page of a file. A page of prose, or a heavy drawing, is left blank unless its text is wanted:
// most of a consent set is one or the other, and placing their words and lines would be most of the work.
// Wanted is called concurrently.
func Read(data []byte, limits Limits, wanted func(text string) bool) ([]*Page, error) {
	first, err := Open(data, limits)
	if err != nil {
		return nil, err
	}
	defer first.Close()
	r := &reading{pages: make([]*Page, first.pages), faults: make([]error, first.pages), started: time.Now()}
	r.wanted = wanted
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
	wanted      func(text string) bool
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
			r.pages[i] = p.content(r.wanted)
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

func (p *openPage) content(wanted func(text string) bool) *Page {
	page := &Page{Number: p.index + 1, Bounds: p.bounds}
	commented := p.flatten(page)
	layer := p.call("FPDFText_LoadPage", p.page)
	defer p.call("FPDFText_ClosePage", layer)
	text, objects := p.characters(layer), p.count("FPDFPage_CountObjects", p.page)
	all := string(text)
	for _, word := range commented {
		all += "\n" + word.Text
	}
	if p.isProseOrDrawing(layer, all, len(text), objects) && !wanted(all) {
		return page
	}
	drawn := &drawing{openPage: p, content: page, texts: map[handle]textObject{}, clips: map[handle]Box{}}
	if len(text)+len(commented) == 0 {
		objects = min(objects, heavyDrawing/8) // enough to show that it is not blank
	}
	for i := range objects {
		drawn.add(p.call("FPDFPage_GetObject", p.page, handle(i)), p.display, 0)
	}
	words := p.words(layer, text)
	drawn.restoreSpaces(words)
	drawn.keepVisible(words)
	page.Words = append(page.Words, commented...)
	return page
}

// heavyDrawing is more objects than a page of tables has, even with a line for each side of each cell.
const heavyDrawing = 8000

// isProseOrDrawing rules out a page that may be the rest of a table, a scan, or in a font that cannot be read.
func (p *openPage) isProseOrDrawing(layer handle, text string, characters, objects int) bool {
	const fewestInProse, fewestOnDrawing = 120, 40
	words, figures := 0, 0
	for word := range strings.FieldsSeq(text) {
		if words++; !strings.ContainsFunc(word, unicode.IsLetter) {
			figures++
		}
	}
	if (words < fewestInProse || 7*figures > words) && (words < fewestOnDrawing || objects < heavyDrawing) {
		return false
	}
	for i := characters / 2; i < min(characters, characters/2+4); i++ {
		if object := p.call("FPDFText_GetTextObject", layer, handle(i)); object != 0 {
			return p.call("FPDFTextObj_GetTextRenderMode", object) != invisible &&
				strings.Count(text, string(unicode.ReplacementChar)) < words/4
		}
	}
	return false
}
