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
	type entry = *reports.EnvelopeEntry
	answered = true
	err = run(ctx, b, engine.Handler[entry]{
		Open: func(int, *ingest.File) (func(int, *engine.Report) entry, func([]entry)) {
			return func(_ int, report *engine.Report) entry {
				envelope, err := b.checker.Envelope(report)
				return reports.NewEnvelopeEntry(report, envelope, err)
			}, nil
		},
		Emit: func(plans []entry) error {
			for _, plan := range plans {
				answered = answered && plan.Answered()
				if err := envelopes.Add(plan); err != nil {
					return err
				}
			}
			return nil
		},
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
