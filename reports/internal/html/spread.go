package html

import (
	"bufio"
	"bytes"
	"fmt"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// itemsToAShare is how many items are worth a goroutine. No house has so many subjects in a row.
const itemsToAShare = 32

// Spread writes a list of n items in order. A long one is shared among the processors, a few items at a time so that
// little is held, and each share is given a Page of its own.
func (p *Page) Spread(n int, write func(p *Page, from, to int)) {
	if n <= itemsToAShare {
		write(p, 0, n)
		return
	}
	texts := make([]bytes.Buffer, 4*runtime.GOMAXPROCS(0))
	for next := 0; next < n; {
		var group errgroup.Group
		for i := 0; i < len(texts) && next < n; i, next = i+1, next+itemsToAShare {
			from, to := next, min(n, next+itemsToAShare)
			group.Go(func() (err error) {
				defer func() {
					if raised := recover(); raised != nil {
						err = fmt.Errorf("%v", raised)
					}
				}()
				share := &Page{out: bufio.NewWriter(&texts[i])}
				write(share, from, to)
				return share.out.Flush()
			})
		}
		if err := group.Wait(); err != nil {
			panic(err) // in the caller's goroutine, where it can be made one plan's error
		}
		for i := range texts {
			p.out.Write(texts[i].Next(texts[i].Len()))
		}
	}
}
