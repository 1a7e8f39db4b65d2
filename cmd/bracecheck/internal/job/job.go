// Package job runs a batch from its paths to its reports. The command line and the local web page both use it.
package job

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// Job is one run.
type Job struct {
	Paths   []string
	Options engine.Options
	// PDFs opens those that are found beside other plans.
	PDFs bool
	// Out is the report folder, or "" for none.
	Out string
	// Settings are the files named in options, which are not plans even if they lie among them. Baseline is one of them.
	Settings []string
	Baseline string
	Version  string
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
	run     reports.Run
	// folder is nil if no reports are wanted.
	folder *folder.Folder
	done   int

	mu        sync.Mutex
	unwritten []string
}

func (j *Job) start(command string) (b *batch, err error) {
	b = &batch{Job: j, run: reports.Run{Version: j.Version, Folder: j.Out, Standards: []reports.Standard{}, SkippedRules: j.Options.Skip}}
	for _, setting := range j.Options.Settings {
		b.run.Settings = append(b.run.Settings, setting.Field+"="+setting.Value)
	}
	if b.checker, err = engine.New(j.Options); err != nil {
		return nil, err
	}
	if err := b.find(command); err != nil {
		return nil, err
	}
	if j.Out != "" {
		if b.folder, err = folder.Open(j.Out, folder.Options{Command: command, Baseline: j.Baseline}); err != nil {
			return nil, err
		}
		b.run.Notices = b.folder.Notices
	}
	return b, nil
}

func (b *batch) close() {
	if b.folder != nil {
		_ = b.folder.Close() // every report was flushed as it was written
	}
}

func (b *batch) advance() {
	if b.done++; b.Progress != nil {
		b.Progress(b.done, len(b.inputs))
	}
}

// write carries on past a report that cannot be written, so that the rest are.
func (b *batch) write(name string, content func(io.Writer) error) (written bool) {
	err := b.folder.Write(name, func(w io.Writer) (err error) {
		defer func() {
			if raised := recover(); raised != nil {
				err = fmt.Errorf("bracecheck itself failed (%v); please report it", raised)
			}
		}()
		return content(w)
	})
	if err != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.unwritten = append(b.unwritten, err.Error()+".")
	}
	return err == nil
}

// conclude gathers what can be said only once every plan has been seen.
func (b *batch) conclude() {
	slices.Sort(b.unwritten)
	b.run.Notices = slices.Concat(b.run.Notices, b.Options.Waivers.Notices(), b.unwritten)
	if b.Options.Supplement != nil {
		for _, name := range b.Options.Supplement.Unmatched() {
			b.run.Notices = append(b.run.Notices, "--with gives values for “"+name+"”, but no plan of that name was read.")
		}
	}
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
