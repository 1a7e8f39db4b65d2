package job

import (
	"context"
	"io"
	"strings"

	"golang.org/x/sync/errgroup"

	"bracecheck/cmd/bracecheck/internal/answers"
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
	// Repairs adds the repaired workbooks to the report folder.
	Repairs bool
	// Observe is called with each plan, concurrently.
	Observe func(Plan)
	// Memory, if set, lets a later check of the same job redo one file alone.
	Memory *Memory
}

// Plan is a plan that has just been checked.
type Plan struct {
	Input ingest.Input
	// File is nil if it could not be read.
	File   *ingest.File
	Report *engine.Report
	Entry  *reports.Entry
	// Answers were used. Revised were given for another revision of the file, and were not.
	Answers, Revised []answers.Answer
	// Repaired names the repaired workbook, if one was written.
	Repaired string
	// PDFs are those that its lines could be measured on.
	PDFs []PDF
}

type checked struct {
	entry      *reports.Entry
	annotation *reports.Annotation
	questions  []answers.Question
}

type namedWriter struct {
	reports.Writer
	name string
	err  error
}

// A check is a batch that is being checked.
type check struct {
	*batch
	Output
	stems     []string
	writers   []*namedWriter
	questions []answers.Question
}

// Check checks every plan and writes the reports. If the context ends first, the reports of the whole batch
// are not written.
func (j *Job) Check(ctx context.Context, output Output) (*reports.Run, error) {
	if output.Format != nil {
		defer output.Format.Close()
	}
	b, err := j.begin(ctx, folder.Check, output.Memory)
	if err != nil {
		return nil, err
	}
	defer b.close()
	c := &check{batch: b, Output: output}
	if j.Options.Baseline != nil {
		b.run.Baseline = &reports.RunChanges{Vanished: []reports.VanishedPlan{}}
	}
	if b.folder != nil {
		c.Detail.Working = true
		c.writers = []*namedWriter{
			{Writer: reports.NewSummary(), name: reports.SummaryFile},
			{Writer: reports.NewIndex(), name: reports.IndexFile},
			{Writer: reports.NewJSON(), name: reports.ResultsFile},
		}
		var notices []string
		c.stems, notices = reportStems(b.inputs, b.folder.Taken)
		b.run.Notices = append(b.run.Notices, notices...)
	}
	for _, writer := range c.writers {
		defer writer.Close()
	}
	if err := c.checkAll(ctx); err != nil {
		return nil, err
	}
	c.finish()
	if output.Format != nil {
		if err := output.Format.Finish(output.To, &b.run); err != nil {
			return nil, err
		}
	}
	return &b.run, b.failure()
}

func (c *check) newEntry(input ingest.Input, file *ingest.File, report *engine.Report) *reports.Entry {
	entry := reports.NewEntry(report, c.Detail)
	if entry.Input = input.Root; input.Within != input.Name {
		entry.PathInInput = input.Within
	}
	entry.Checked = c.run.Checked
	reports.Locate(file, entry)
	return entry
}

// open checks one file: a page for each of its plans, and then its annotated copy.
func (c *check) open(i int, file *ingest.File) (func(int, *engine.Report) checked, func([]checked)) {
	return c.openIn(nil, i, file)
}

// openIn is open for a file that may be part of an application.
func (c *check) openIn(whole *reports.Application, i int, file *ingest.File) (renderer[checked], func([]checked)) {
	input := c.inputs[i]
	newEntry := func(report *engine.Report) *reports.Entry {
		entry := c.newEntry(input, file, report)
		entry.Whole = whole
		return entry
	}
	if c.folder == nil {
		return func(_ int, report *engine.Report) checked { return checked{entry: newEntry(report)} }, nil
	}
	pages, workbook := pageNames(c.stems[i], file), ""
	if file != nil {
		workbook = c.stems[i] + reports.WorkbookExtension(file)
	}
	render := func(n int, report *engine.Report) checked {
		plan := Plan{Input: input, File: file, Report: report, Entry: newEntry(report)}
		plan.Entry.Workbook, plan.Entry.Page = workbook, pages[n]
		plan.Entry.MarkedPDF = markedName(c.stems[i], file)
		defer reports.Illustrate(file, plan.Entry)()
		return c.reportOn(plan)
	}
	return render, func(plans []checked) {
		c.writeMarked(file, plans)
		annotations := make([]*reports.Annotation, len(plans))
		for i := range plans {
			annotations[i], plans[i].annotation = plans[i].annotation, nil
		}
		if !c.write(workbook, func(w io.Writer) error { return reports.WriteWorkbook(w, file, annotations, c.Version) }) {
			for _, plan := range plans {
				plan.entry.Workbook = ""
			}
		}
	}
}

func (c *check) reportOn(plan Plan) checked {
	entry, report := plan.Entry, plan.Report
	done := checked{entry: entry, annotation: reports.NewAnnotation(report, entry)}
	if plan.File != nil {
		plan.Answers, plan.Revised = c.answers.For(plan.File, report.Plan)
		plan.PDFs = c.pdfsOf(plan)
		entry.Drawings = drawings(plan.PDFs, plan.Answers)
	}
	if report.Verdict == engine.Incomplete {
		done.questions = answers.Ask(answers.OwnerOf(plan.File, report.Plan), report)
	}
	if c.Repairs && reports.HasRepaired(report) {
		name := strings.TrimSuffix(entry.Page, ".html") + reports.RepairedSuffix
		if c.write(name, func(w io.Writer) error { return reports.WriteRepaired(w, report, c.Version) }) {
			plan.Repaired, entry.Repaired = name, name
		}
	}
	if entry.Whole != nil {
		entry.Request = entry.Whole.Request
	} else if reports.HasRequest(report) {
		name := strings.TrimSuffix(entry.Page, ".html") + reports.RequestSuffix
		if c.write(name, func(w io.Writer) error { return reports.WriteRequest(w, report, entry) }) {
			entry.Request = name
		}
	}
	if !c.write(entry.Page, func(w io.Writer) error { return reports.WritePage(w, report, entry, c.Version) }) {
		entry.Page = ""
	}
	if entry.Drawings = nil; c.Observe != nil {
		c.Observe(plan)
	}
	return done
}

func (c *check) emit(plans []checked) error {
	for _, plan := range plans {
		c.run.Count(plan.entry)
		c.questions = append(c.questions, plan.questions...)
		for _, writer := range c.writers {
			// The index has a row for each application instead.
			if writer.err == nil && (plan.entry.Whole == nil || writer.name != reports.IndexFile) {
				writer.err = writer.Add(plan.entry)
			}
		}
		if c.Format != nil {
			if err := c.Format.Add(plan.entry); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *check) finish() {
	if c.folder != nil {
		c.writeQuestions()
	}
	c.conclude()
	if c.run.Baseline != nil {
		c.run.Baseline.ChangedRules = c.Options.Baseline.ChangedRules()
		if limits := c.Options.Baseline.Limits(); limits != "" {
			c.run.Notices = append(c.run.Notices, limits)
		}
		for _, plan := range c.Options.Baseline.Vanished() {
			c.run.Baseline.New++
			c.run.Baseline.Vanished = append(c.run.Baseline.Vanished, reports.VanishedPlan{File: plan[0], Plan: plan[1]})
		}
	}
	var group errgroup.Group
	before := len(c.unwritten)
	for _, writer := range c.writers {
		group.Go(func() error {
			c.write(writer.name, func(w io.Writer) error {
				if writer.err != nil {
					return writer.err
				}
				return writer.Finish(w, &c.run)
			})
			return nil
		})
	}
	_ = group.Wait() // failures are in c.unwritten
	if len(c.unwritten) > before {
		c.run.Folder = "" // so that no one is sent to a report that is not there
	}
}
