package job

import (
	"context"
	"errors"
	"sync/atomic"

	"bracecheck/engine"
	"bracecheck/ingest"
)

const noSchedule = "no bracing schedule was found in it"

// run is engine.Run with progress. It passes over a file that was opened in case it held a schedule, and held none.
func run[T any](ctx context.Context, b *batch, handler engine.Handler[T]) error {
	empty, done := make([]atomic.Bool, len(b.inputs)), 0
	return engine.Run(ctx, b.checker, b.inputs, engine.Handler[T]{
		Open: func(i int, file *ingest.File) (func(int, *engine.Report) T, func([]T)) {
			render, finish := handler.Open(i, file)
			if file != nil || !b.isTentative(b.inputs[i]) {
				return render, finish
			}
			return func(n int, report *engine.Report) (none T) {
				if errors.Is(report.Err, ingest.ErrNoSchedule) {
					empty[i].Store(true)
					return none
				}
				return render(n, report)
			}, finish
		},
		Emit: func(plans []T) error {
			i := done
			if done++; b.Progress != nil {
				b.Progress(done, len(b.inputs))
			}
			if empty[i].Load() {
				b.skip(b.inputs[i].Name, noSchedule)
				return nil
			}
			return handler.Emit(plans)
		},
	})
}

// isTentative reports whether a file may turn out to be no plan. One that the baseline lists is always reported.
func (b *batch) isTentative(input ingest.Input) bool {
	return (input.Found && isPDF(input.Name) || b.Tentative != nil && b.Tentative(input)) && !b.inBaseline[input.Name]
}

// dropLeadingEmpties opens tentative files until one proves a plan, so that a folder of other PDFs
// is "no plans found" before the last run's reports are cleared.
func (b *batch) dropLeadingEmpties(ctx context.Context) {
	for _, input := range b.inputs {
		if !b.isTentative(input) {
			return
		}
	}
	for len(b.inputs) > 0 && ctx.Err() == nil && b.holdsNoSchedule(b.inputs[0]) {
		b.skip(b.inputs[0].Name, noSchedule)
		b.inputs = b.inputs[1:]
	}
}

func (b *batch) holdsNoSchedule(input ingest.Input) bool {
	return errors.Is(guard(func() error {
		data, err := input.Load()
		if err == nil {
			_, err = b.checker.Read(input.Name, data)
		}
		return err
	}), ingest.ErrNoSchedule)
}
