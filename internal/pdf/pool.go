package pdf

import (
	"cmp"
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"
)

// mostWorkers bounds the memory that PDFs take, however many are asked for at once.
const mostWorkers = 4

// Workers gives the number of PDFs that are worth reading at once. To hold more would only take memory.
func Workers() int { return min(runtime.GOMAXPROCS(0), mostWorkers) }

// Stop ends the workers and waits for them. Work in hand fails, as does any that is asked for later.
// A program need not call it before it exits: a worker ends when its parent does.
func Stop() {
	workers.mu.Lock()
	defer workers.mu.Unlock()
	workers.stopped = true
	for len(workers.all) > 0 {
		workers.remove(workers.all[0])
	}
}

var errStopped = errors.New("the reading of this PDF was interrupted")

// A pool starts workers as they are needed, and keeps them for the next file.
type pool struct {
	mu      sync.Mutex
	changed sync.Cond
	all     []*worker
	// large is the one worker that may pass usualMemory.
	large   *worker
	stopped bool
	// starting is held while a worker starts, so that only the first compiles the engine.
	starting sync.Mutex
}

var workers = newPool()

func newPool() *pool {
	p := &pool{}
	p.changed.L = &p.mu
	return p
}

// with lends a worker, for preference the one that has the file open.
func (p *pool) with(file *source, work func(*worker) error) error {
	p.mu.Lock()
	w := p.take(file)
	for ; w == nil && !p.stopped; w = p.take(file) {
		p.changed.Wait()
	}
	p.mu.Unlock()
	if w == nil {
		return errStopped
	}
	defer p.giveBack(w)
	if err := p.start(w); err != nil {
		return err
	}
	return work(w)
}

// withSpare is with, but does nothing if none is free.
func (p *pool) withSpare(file *source, work func(*worker)) {
	p.mu.Lock()
	w := p.take(file)
	p.mu.Unlock()
	if w != nil {
		defer p.giveBack(w)
		if p.start(w) == nil {
			work(w)
		}
	}
}

func (p *pool) idle(suits func(*worker) bool) *worker {
	for _, w := range p.all {
		if !w.lent && suits(w) {
			return w
		}
	}
	return nil
}

// take starts another worker only if all are lent, since to open a file again costs less.
func (p *pool) take(file *source) *worker {
	w := cmp.Or(p.idle(func(w *worker) bool { return w.file == file.ID }),
		p.idle(func(w *worker) bool { return w.finished }), p.idle(func(*worker) bool { return true }))
	if w == nil && !p.stopped && len(p.all) < Workers() {
		w = &worker{}
		p.all = append(p.all, w)
	}
	if w != nil {
		w.lent, w.finished = true, false
	}
	return w
}

func (p *pool) giveBack(w *worker) {
	// The memory of a worker that has nothing to do is worth more than the moment that it takes to start another.
	const longestIdle = 30 * time.Second
	p.mu.Lock()
	defer p.mu.Unlock()
	if w.lent = false; w.broken {
		p.remove(w)
		return
	}
	if w.retirement == nil {
		w.retirement = time.AfterFunc(longestIdle, func() {
			p.mu.Lock()
			defer p.mu.Unlock()
			if !w.lent {
				p.remove(w)
			}
		})
	}
	w.retirement.Reset(longestIdle)
	p.changed.Broadcast()
}

func (p *pool) remove(w *worker) {
	if p.all = slices.DeleteFunc(p.all, func(other *worker) bool { return other == w }); p.large == w {
		p.large = nil
	}
	if w.end != nil {
		w.end()
	}
	p.changed.Broadcast()
}

// forget makes the workers that have a file open the first choice for other files.
func (p *pool) forget(file *source) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, w := range p.all {
		w.finished = w.finished || !w.lent && w.file == file.ID
	}
}

// enlarge waits until a worker may pass usualMemory.
func (p *pool) enlarge(w *worker) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for p.large != nil && p.large != w {
		if p.large.lent {
			p.changed.Wait()
		} else {
			p.remove(p.large)
		}
	}
	if !p.stopped {
		p.large = w
	}
}

// shrink notes that a worker is within usualMemory.
func (p *pool) shrink(w *worker) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.large == w {
		p.large = nil
		p.changed.Broadcast()
	}
}

func (p *pool) isStopped() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.stopped
}
