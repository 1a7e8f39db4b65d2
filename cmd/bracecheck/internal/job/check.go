package job

import (
	"context"
	"io"

	"golang.org/x/sync/errgroup"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// Output is what a check gives besides the report folder. The zero Output is nothing more.
type Output struct {
	// Format is written To a stream once the batch is done. The check closes it.
	Format reports.Writer
	To     io.Writer
	Detail reports.Detail
	// Observe is called with each plan, concurrently.
	Observe func(*engine.Report, *reports.Entry)
}

type checked struct {
	entry      *reports.Entry
	annotation *reports.Annotation
}

type namedWriter struct {
	reports.Writer
	name string
	err  error
}

// Check checks every plan and writes the reports. If the context ends first, the reports of the whole batch are not written.
func (j *Job) Check(ctx context.Context, output Output) (*reports.Run, error) {
	if output.Format != nil {
		defer output.Format.Close()
	}
	b, err := j.start(folder.Check)
	if err != nil {
		return nil, err
	}
	defer b.close()
	if j.Options.Baseline != nil {
		b.run.Baseline = &reports.RunChanges{Vanished: []reports.VanishedPlan{}}
	}
	var writers []*namedWriter
	var stems, notices []string
	if b.folder != nil {
		output.Detail.Working = true
		writers = []*namedWriter{{Writer: reports.NewSummary(), name: reports.SummaryFile}, {Writer: reports.NewIndex(), name: reports.IndexFile}, {Writer: reports.NewJSON(), name: reports.ResultsFile}}
		stems, notices = reportStems(b.inputs, b.folder.Taken)
		b.run.Notices = append(b.run.Notices, notices...)
	}
	for _, writer := range writers {
		defer writer.Close()
	}
	err = engine.Run(ctx, b.checker, b.inputs, engine.Handler[checked]{
		Open: func(i int, file *ingest.File) (func(int, *engine.Report) checked, func([]checked)) {
			if b.folder == nil {
				return func(_ int, report *engine.Report) checked {
					return checked{entry: reports.NewEntry(report, output.Detail)}
				}, nil
			}
			return b.reportOn(file, stems[i], output)
		},
		Emit: func(plans []checked) error { return b.emit(plans, writers, output.Format) },
	})
	if err != nil {
		return nil, err
	}
	b.finish(writers)
	if output.Format != nil {
		if err := output.Format.Finish(output.To, &b.run); err != nil {
			return nil, err
		}
	}
	return &b.run, b.failure()
}

// reportOn writes a page for each of a file's plans, and then its annotated copy.
func (b *batch) reportOn(file *ingest.File, stem string, output Output) (func(int, *engine.Report) checked, func([]checked)) {
	pages, workbook := pageNames(stem, file), ""
	if file != nil {
		workbook = stem + reports.WorkbookExtension(file)
	}
	render := func(n int, report *engine.Report) checked {
		entry := reports.NewEntry(report, output.Detail)
		annotation := reports.NewAnnotation(report, entry)
		entry.Workbook, entry.Page = workbook, pages[n]
		if !b.write(entry.Page, func(w io.Writer) error { return reports.WritePage(w, report, entry, b.Version) }) {
			entry.Page = ""
		}
		if output.Observe != nil {
			output.Observe(report, entry)
		}
		return checked{entry, annotation}
	}
	return render, func(plans []checked) {
		annotations := make([]*reports.Annotation, len(plans))
		for i := range plans {
			annotations[i], plans[i].annotation = plans[i].annotation, nil
		}
		if !b.write(workbook, func(w io.Writer) error { return reports.WriteWorkbook(w, file, annotations, b.Version) }) {
			for _, plan := range plans {
				plan.entry.Workbook = ""
			}
		}
	}
}

func (b *batch) emit(plans []checked, writers []*namedWriter, format reports.Writer) error {
	for _, plan := range plans {
		b.run.Count(plan.entry)
		for _, writer := range writers {
			if writer.err == nil {
				writer.err = writer.Add(plan.entry)
			}
		}
		if format != nil {
			if err := format.Add(plan.entry); err != nil {
				return err
			}
		}
	}
	b.advance()
	return nil
}

func (b *batch) finish(writers []*namedWriter) {
	b.conclude()
	if b.run.Baseline != nil {
		for _, plan := range b.Options.Baseline.Vanished() {
			b.run.Baseline.New++
			b.run.Baseline.Vanished = append(b.run.Baseline.Vanished, reports.VanishedPlan{File: plan[0], Plan: plan[1]})
		}
	}
	var group errgroup.Group
	before := len(b.unwritten)
	for _, writer := range writers {
		group.Go(func() error {
			b.write(writer.name, func(w io.Writer) error {
				if writer.err != nil {
					return writer.err
				}
				return writer.Finish(w, &b.run)
			})
			return nil
		})
	}
	_ = group.Wait() // failures are in b.unwritten
	if len(b.unwritten) > before {
		b.run.Folder = "" // so that no one is sent to a report that is not there
	}
}
