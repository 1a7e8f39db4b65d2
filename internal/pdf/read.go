package pdf

import (
	"cmp"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

// mostWords bounds the memory that a file's pages take outside the engine. Four lines take that of a word.
const mostWords = 3_000_000

// Page reads one page closely, so that it is Confirmed.
func (d *Document) Page(number int) (*Page, error) {
	page, err := readPage.onPage(d, number, look{Closely: true})
	if err != nil {
		return nil, err
	}
	page.Number = number
	return page, nil
}

// Skim gives every page at about the cost of its text. A page of prose, or a heavy drawing, is left blank unless its
// text is wanted. A wanted page of tables is likely to be used, and is Confirmed at once; for the rest, see Confirm.
// Wanted is called concurrently.
func (d *Document) Skim(wanted func(text string) bool) ([]*Page, error) {
	const longestPaper = 1020 // points: more than A4 or US Legal, and less than A3
	pages := make([]*Page, d.pages)
	err := d.each(len(pages), func(w *worker, i int) (*Page, error) {
		if d.limits.Skip != nil && d.limits.Skip(i+1) {
			pages[i] = &Page{Number: i + 1}
			return pages[i], nil
		}
		o, err := outlinePage.onPageWith(w, d, i+1, none{})
		if err != nil {
			return nil, err
		}
		page, isWanted := &Page{Bounds: o.Bounds}, wanted(o.Text)
		if isWanted || !o.Bulk {
			closely := isWanted && !o.Bulk && max(o.Bounds.Width(), o.Bounds.Height()) < longestPaper
			if page, err = readPage.onPageWith(w, d, i+1, look{Closely: closely}); err != nil {
				return nil, err
			}
		}
		page.Number, pages[i] = i+1, page
		return page, nil
	})
	if err != nil {
		return nil, err
	}
	return pages, nil
}

// Confirm reads pages that were skimmed again, closely, and puts what can be seen in their place.
func (d *Document) Confirm(pages []*Page) error {
	return d.each(len(pages), func(w *worker, i int) (*Page, error) {
		page, err := readPage.onPageWith(w, d, pages[i].Number, look{true, pages[i].Focus})
		if err == nil {
			page.Number = pages[i].Number
			*pages[i] = *page
		}
		return page, err
	})
}

// each reads so many pages within the limits. If that proves slow, it shares them with any workers that are spare.
func (d *Document) each(count int, read func(w *worker, i int) (*Page, error)) error {
	// To start a worker and open the file again costs about a tenth of this.
	const worthSharing = 2 * time.Second
	var next, words atomic.Int64
	var failed atomic.Bool
	var started time.Time
	faults := make([]error, count)
	step := func(w *worker) bool {
		i := int(next.Add(1)) - 1
		if i >= count {
			return false
		}
		switch page, err := read(w, i); {
		case err != nil:
			faults[i] = err
		case words.Add(int64(len(page.Words)+len(page.Recognised)+page.lines()/4)) > mostWords:
			faults[i] = fmt.Errorf("this PDF has more than the limit of %d words, or as much in lines%s",
				mostWords, sendLess)
		case time.Since(started) > d.limits.Time:
			faults[i] = fmt.Errorf("reading this PDF took longer than the limit of %v%s", d.limits.Time, sendLess)
		}
		failed.CompareAndSwap(false, faults[i] != nil)
		return !failed.Load()
	}
	help := func(w *worker) {
		for !failed.Load() && step(w) { //nolint:revive // the work is in the condition
		}
	}
	// Each worker comes to hold much of what it reads, so a large file is shared with only one.
	const large = 32 << 20
	spare := Workers() - 1
	if d.file.Size > large {
		spare = min(spare, 1)
	}
	var helpers sync.WaitGroup
	err := workers.with(d.file, func(w *worker) error {
		started = time.Now()
		for shared := false; step(w); {
			done, taken := time.Duration(next.Load()), time.Since(started)
			if left := taken * (time.Duration(count) - done) / done; !shared && min(4*taken, left) > worthSharing {
				shared = true
				for range spare {
					helpers.Go(func() { workers.withSpare(d.file, help) })
				}
			}
		}
		return nil
	})
	helpers.Wait()
	// Pages are begun in order, so the first fault is the same however the work was shared.
	return cmp.Or(err, cmp.Or(faults...))
}
