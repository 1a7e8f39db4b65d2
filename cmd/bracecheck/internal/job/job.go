// Package job runs a batch from its paths to its reports.
// The command line and the local web page both use it.
package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// Job is one run.
type Job struct {
	Paths   []string
	Options engine.Options
	// Applications has a check take each path as one application.
	Applications bool
	// PDFs opens those that are found beside other plans.
	PDFs bool
	// Tentative, if set, picks further files that are skipped if they hold no schedule, as a PDF found in a folder is.
	Tentative func(ingest.Input) bool
	// Omit, if set, gives a reason to leave a file out, or "".
	Omit func(ingest.Input) string
	// Answers complete the plans. Notices are said with those of the run.
	Answers []answers.Answer
	Notices []string
	// Out is the report folder, or "" for none.
	Out string
	// Settings are the files named in options, which are not plans even if they lie among them.
	// Baseline is one of them.
	Settings []string
	Baseline string
	Version  string
	// Date gives the day that is printed on the reports, or the zero time for none. If it is nil, that is today.
	Date func() time.Time
	// Progress, if set, is told how many files are done, from one goroutine.
	Progress func(done, total int)
}

// ErrUnwritten is wrapped by the error of a run that was whole, but for reports that could not be written.
var ErrUnwritten = errors.New("not every report was written")

// A batch is a job under way.
type batch struct {
	*Job
	checker *engine.Checker
	inputs  []ingest.Input
	// submissions groups the inputs, for a job of applications.
	submissions []ingest.Submission
	run         reports.Run
	// folder is nil if no reports are wanted.
	folder *folder.Folder
	// answers and memory are nil if there are none.
	answers    *answers.Set
	memory     *Memory
	inBaseline map[string]bool

	mu        sync.Mutex
	unwritten []string
}

func (j *Job) begin(ctx context.Context, command string, memory *Memory) (b *batch, err error) {
	b = &batch{Job: j, memory: memory, inBaseline: map[string]bool{}}
	b.run = reports.Run{
		Version: j.Version, Folder: j.Out, Standards: []reports.Standard{}, SkippedRules: j.Options.Skip,
		Notices: slices.Clone(j.Notices),
	}
	if b.run.Checked = time.Now(); j.Date != nil {
		b.run.Checked = j.Date()
	}
	for _, setting := range j.Options.Settings {
		b.run.Settings = append(b.run.Settings, setting.Field+"="+setting.Value)
	}
	options := j.Options
	if len(j.Answers) > 0 {
		options.Complete = func(file *ingest.File, plan *ingest.Plan) error { return b.answers.Complete(file, plan) }
	}
	if b.checker, err = engine.New(options); err != nil {
		return nil, err
	}
	if baseline := options.Baseline; baseline != nil {
		for _, plan := range baseline.Vanished() { // none has been met yet
			b.inBaseline[plan[0]] = true
		}
	}
	if err := b.find(ctx, command); err != nil {
		return nil, err
	}
	options.Baseline.Align(b.inputs)
	if len(j.Answers) > 0 {
		memory = cmp.Or(memory, &Memory{})
		if memory.sums == nil {
			memory.sums = answers.Sum(b.inputs)
		}
		b.answers = answers.NewSet(options.Library, j.Answers, memory.sums)
	}
	if j.Out != "" {
		// Answers are someone's work, so their workbook stays until the next one is whole.
		spared := memory.spared()
		spare := func(name string) bool { return name == answers.FileName || spared[name] }
		b.folder, err = folder.Open(j.Out, folder.Options{Command: command, Baseline: j.Baseline, Spare: spare})
		if err != nil {
			return nil, err
		}
		b.run.Notices = append(b.run.Notices, b.folder.Notices...)
	}
	return b, nil
}

func (b *batch) close() {
	if b.folder != nil {
		_ = b.folder.Close() // every report was flushed as it was written
	}
}

func guard(work func() error) (err error) {
	defer func() {
		if raised := recover(); raised != nil {
			err = fmt.Errorf("bracecheck itself failed (%v); please report it", raised)
		}
	}()
	return work()
}

// write carries on past a report that cannot be written, so that the rest are.
func (b *batch) write(name string, content func(io.Writer) error) (written bool) {
	err := b.folder.Write(name, func(w io.Writer) error { return guard(func() error { return content(w) }) })
	if err != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.unwritten = append(b.unwritten, err.Error()+".")
	}
	return err == nil
}

// conclude gathers what can be said only once every plan has been seen.
func (b *batch) conclude() {
	unused := slices.Concat(b.Options.Waivers.Notices(), b.answers.Notices())
	if b.Options.Supplement != nil {
		for _, name := range b.Options.Supplement.Unmatched() {
			unused = append(unused, "--with gives values for “"+name+"”, but no plan of that name was read.")
		}
	}
	if b.memory.isPartial() {
		unused = b.memory.unused
	} else if b.memory != nil {
		b.memory.unused = unused
	}
	slices.Sort(b.unwritten)
	b.run.Notices = slices.Concat(b.run.Notices, unused, b.unwritten)
}

func (b *batch) failure() error {
	const most = 20
	if len(b.unwritten) == 0 {
		return nil
	}
	named := b.unwritten
	if len(named) > most {
		named = append(slices.Clone(named[len(named)-most:]), fmt.Sprintf("...and %d more.", len(named)-most))
	}
	return fmt.Errorf("%w:\n  %s", ErrUnwritten, strings.Join(named, "\n  "))
}
