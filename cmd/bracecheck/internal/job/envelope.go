package job

import (
	"context"
	"io"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// Envelope tries every plan on every site, writes the reports, and prints the result.
// It reports whether every site got an answer.
func (j *Job) Envelope(
	ctx context.Context, show func(*reports.Envelopes, io.Writer, reports.Run) error, to io.Writer,
) (answered bool, err error) {
	b, err := j.begin(ctx, folder.Envelope, nil)
	if err != nil {
		return false, err
	}
	defer b.close()
	envelopes := reports.NewEnvelopes()
	defer envelopes.Close()
	answered = true
	try := func(_ int, report *engine.Report) *reports.EnvelopeEntry {
		envelope, err := b.checker.Envelope(report)
		return reports.NewEnvelopeEntry(report, envelope, err)
	}
	open := func(int, *ingest.File) renderer[*reports.EnvelopeEntry] { return try }
	err = gather(ctx, b, open, func(plan *reports.EnvelopeEntry) error {
		answered = answered && plan.Answered()
		return envelopes.Add(plan)
	})
	if err != nil {
		return false, err
	}
	if b.conclude(); b.folder != nil {
		b.write(reports.EnvelopeFile, func(w io.Writer) error { return envelopes.WriteWorkbook(w, b.run) })
		b.write(reports.EnvelopeResultsFile, func(w io.Writer) error { return envelopes.WriteJSON(w, b.run) })
	}
	if err := show(envelopes, to, b.run); err != nil {
		return false, err
	}
	return answered, b.failure()
}

// A renderer digests the n-th plan of a file.
type renderer[T any] = func(n int, report *engine.Report) T

// gather runs a batch that has nothing to do for a file as a whole, and hands each plan's digest to add, in order.
func gather[T any](ctx context.Context, b *batch, open func(int, *ingest.File) renderer[T], add func(T) error) error {
	return run(ctx, b, engine.Handler[T]{
		Open: func(i int, file *ingest.File) (renderer[T], func([]T)) { return open(i, file), nil },
		Emit: func(plans []T) error {
			for _, plan := range plans {
				if err := add(plan); err != nil {
					return err
				}
			}
			return nil
		},
	})
}
