package engine

import (
	"context"
	"path"
	"strings"

	"golang.org/x/sync/errgroup"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
)

// Handler turns a batch into output of some kind T, one for each plan.
type Handler[T any] struct {
	// Open is called for the i-th input, concurrently with others. The file is nil if it could not be read.
	// It returns what to do with each of the file's reports, which are also made concurrently, and
	// optionally what to do when all are done. A panic in render is reported as that plan's error.
	Open func(i int, file *ingest.File) (render func(plan int, report *Report) T, done func([]T))
	// Emit is called with each input's plans, in the order of the inputs, from one goroutine.
	Emit func(plans []T) error
}

// lookAhead is how many finished files may wait, for each job, behind a slow one.
const lookAhead = 8

// Run checks a batch. Memory is bounded by the jobs and the largest file, not by the batch.
// It fails only if Emit does, or if the context ends.
func Run[T any](ctx context.Context, c *Checker, inputs []ingest.Input, handler Handler[T]) error {
	b := batch[T]{Checker: c, handler: handler, turns: make(chan struct{}, c.options.Jobs)}
	heldPDFs := make(chan struct{}, pdf.Workers())
	return inOrder(ctx, c.options.Jobs, len(inputs), func(ctx context.Context, i int) func() []T {
		// A PDF may be hundreds of megabytes, and is held until its reports are written.
		isPDF := isPDFName(inputs[i].Name)
		if isPDF {
			heldPDFs <- struct{}{}
		}
		return func() []T {
			if isPDF {
				defer func() { <-heldPDFs }()
			}
			return b.file(ctx, i, inputs[i])
		}
	}, handler.Emit)
}

func isPDFName(name string) bool { return strings.EqualFold(path.Ext(name), ".pdf") }

// inOrder does so many pieces of work, several at once, and emits their results in order. Start is called for each in
// turn, and may wait before it gives the work.
func inOrder[T any](ctx context.Context, jobs, count int, start func(context.Context, int) func() T,
	emit func(T) error) error {
	group, ctx := errgroup.WithContext(ctx)
	queue := make(chan chan T, lookAhead*jobs)
	group.Go(func() error {
		defer close(queue)
		var working errgroup.Group
		working.SetLimit(jobs)
		for i := range count {
			finished := make(chan T, 1)
			select {
			case queue <- finished:
			case <-ctx.Done():
				return working.Wait()
			}
			work := start(ctx, i)
			working.Go(func() error {
				finished <- work()
				return nil
			})
		}
		return working.Wait()
	})
	group.Go(func() error {
		for finished := range queue {
			result := <-finished
			if ctx.Err() != nil {
				break
			}
			if err := emit(result); err != nil {
				return err
			}
		}
		return ctx.Err()
	})
	return group.Wait()
}

type batch[T any] struct {
	*Checker
	handler Handler[T]
	// turns holds files and the plans within them, together, to the number of jobs.
	turns chan struct{}
}

func (b batch[T]) inTurn(work func()) {
	b.turns <- struct{}{}
	defer func() { <-b.turns }()
	work()
}

func (b batch[T]) file(ctx context.Context, i int, input ingest.Input) []T {
	var file *ingest.File
	var err error
	unread := &Report{File: input.Name, Plan: ingest.Stem(input.Name)}
	b.inTurn(func() {
		err = guard(func() error {
			data, err := input.Load()
			if err != nil {
				return err
			}
			if file, err = b.Read(input.Name, data); err != nil {
				unread.SHA256 = ingest.Checksum(data)
			}
			return err
		})
	})
	if ctx.Err() != nil {
		return nil
	}
	if err != nil {
		file = nil
	}
	render, done := b.handler.Open(i, file)
	if file == nil {
		return []T{b.renderError(render, 0, unread, err)}
	}
	plans := make([]T, file.Plans())
	check := func(n int) {
		report := b.Check(file, n)
		if err := guard(func() error { plans[n] = render(n, report); return nil }); err != nil {
			plans[n] = b.renderError(render, n, report, err)
		}
	}
	var group errgroup.Group
	group.SetLimit(b.options.Jobs)
	for n := 1; n < len(plans) && ctx.Err() == nil; n++ {
		group.Go(func() error { b.inTurn(func() { check(n) }); return nil })
	}
	b.inTurn(func() { check(0) })
	_ = group.Wait() // each plan's error is in its report
	if done != nil && ctx.Err() == nil {
		b.inTurn(func() { done(plans) })
	}
	return plans
}

func (b batch[T]) renderError(render func(int, *Report) T, n int, report *Report, err error) T {
	report = report.broken(err)
	b.options.Baseline.compare(report)
	return render(n, report)
}
