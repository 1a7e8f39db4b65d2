package web

import (
	"bytes"
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/reports"
)

const (
	// mostBatches bounds the disk that a long day's work takes. The oldest goes first.
	mostBatches = 20
	zipName     = "bracecheck-reports.zip"
)

// A batch is one upload and its reports.
type batch struct {
	token, dir string
	// job has the upload's paths and the site's options. Each run adds the review to a copy of it.
	job    *job.Job
	memory job.Memory
	// deciding is held while a form is applied.
	deciding sync.Mutex

	mu     sync.Mutex
	review review
	// finished is closed when the latest run ends.
	finished    chan struct{}
	cancel      context.CancelFunc
	done, total int
	err         error
	// plans holds what can be done about each plan, by its page.
	plans map[string]*plan
}

func (s *Site) newBatch(receive func(dir string) (standard string, err error)) (_ *batch, err error) {
	b := &batch{token: rand.Text(), plans: map[string]*plan{}}
	// The folder is not named after the token, which other users of the computer could then read.
	if b.dir, err = os.MkdirTemp(s.dir, ""); err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			_ = folder.RemoveTree(b.dir)
		}
	}()
	in := filepath.Join(b.dir, "in")
	standard, err := receive(in)
	if err != nil {
		return nil, err
	}
	if b.job, err = s.options.NewJob(standard); err != nil {
		return nil, err
	}
	b.review = review{answers: b.job.Answers, columns: b.job.Options.Columns, notices: b.job.Notices}
	if err := b.sortUpload(in); err != nil {
		return nil, err
	}
	b.job.Out, b.job.Options.Fixes = filepath.Join(b.dir, "out"), true
	b.job.Progress = func(done, total int) {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.done, b.total = done, total
	}
	if err := b.start(b.review, ""); err != nil {
		return nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.batches = append(s.batches, b); len(s.batches) > mostBatches {
		s.batches[0].discard()
		s.batches = s.batches[1:]
	}
	return b, nil
}

// start checks the batch under a review: all of it, or only one file. No run may be under way.
func (b *batch) start(decided review, only string) (err error) {
	run := *b.job
	if run.Options, err = decided.options(run.Options); err != nil {
		return err
	}
	if err := decided.save(run.Out); err != nil {
		return err
	}
	run.Answers, run.Notices, b.memory.Only = decided.answers, decided.said(), only
	ctx, cancel := context.WithCancel(context.Background())
	finished := make(chan struct{})
	b.mu.Lock()
	defer b.mu.Unlock()
	b.review, b.finished, b.cancel, b.done = decided, finished, cancel, 0
	if only == "" {
		clear(b.plans)
	}
	go func() {
		defer close(finished)
		defer cancel()
		_, err := run.Check(ctx, job.Output{Observe: b.observe, Repairs: true, Memory: &b.memory})
		if errors.Is(err, job.ErrUnwritten) && b.has(reports.IndexFile) {
			err = nil // the index names what is missing
		}
		b.mu.Lock()
		defer b.mu.Unlock()
		b.err = err
	}()
	return nil
}

func (b *batch) isRunning() bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	select {
	case <-b.finished:
		return false
	default:
		return true
	}
}

func (b *batch) has(name string) bool {
	info, err := fs.Stat(os.DirFS(b.job.Out), name)
	return err == nil && info.Mode().IsRegular() && !strings.HasPrefix(name, ".")
}

func (b *batch) discard() {
	b.mu.Lock()
	cancel, finished := b.cancel, b.finished
	b.mu.Unlock()
	cancel()
	<-finished
	_ = folder.RemoveTree(b.dir) // Close tries again
}

func (b *batch) address(name string) string {
	return (&url.URL{Path: "/batches/" + b.token + "/" + name}).String()
}

func (s *Site) inBatch(handle func(*batch, http.ResponseWriter, *http.Request)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		s.mu.Lock()
		batches := slices.Clone(s.batches)
		s.mu.Unlock()
		at := slices.IndexFunc(batches, func(b *batch) bool {
			return subtle.ConstantTimeCompare([]byte(b.token), []byte(r.PathValue("token"))) == 1
		})
		if at < 0 {
			s.home(w, http.StatusNotFound, "Those results are no longer here. Check the plans again.")
			return
		}
		b := batches[at]
		switch state := b.await(); {
		case state.running:
			w.Header().Set("Refresh", "0")
			render(w, http.StatusAccepted, "progress", state)
		case state.err != nil:
			s.home(w, http.StatusUnprocessableEntity, "Nothing was checked: "+state.err.Error()+".")
		default:
			handle(b, w, r)
		}
	}
}

type progress struct {
	Done, Total int
	running     bool
	err         error
}

// await gives a run a moment to end, so that a small batch shows no progress page,
// and a large one's reloads at a steady pace.
func (b *batch) await() progress {
	b.mu.Lock()
	finished := b.finished
	b.mu.Unlock()
	running := false
	select {
	case <-finished:
	case <-time.After(700 * time.Millisecond):
		running = true
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	return progress{b.done, b.total, running, b.err}
}

func (b *batch) serve(w http.ResponseWriter, r *http.Request) {
	files, name := os.DirFS(b.job.Out), r.PathValue("name")
	if name == "" {
		name = reports.IndexFile
	}
	if name == zipName {
		sendZip(w, zipName, files)
		return
	}
	if !b.has(name) && path.Ext(name) == ".html" && name != reports.IndexFile && r.Referer() != "" {
		// Mapping a heading to Plan has split a file into plans with pages of their own.
		http.Redirect(w, r, b.address(""), http.StatusSeeOther)
		return
	}
	if !b.has(name) {
		http.NotFound(w, r)
		return
	}
	if path.Ext(name) != ".html" {
		attach(w, path.Base(name))
		http.ServeFileFS(w, r, files, name)
		return
	}
	shown := b.controls(name)
	if !r.URL.Query().Has("measure") || shown.plan == nil || len(shown.Groups) == 0 {
		b.servePage(w, name, http.StatusOK, shown)
	} else if err := b.serveDrawing(w, r, shown.plan); err != nil {
		http.Error(w, "The drawing cannot be shown: "+err.Error()+".", http.StatusUnprocessableEntity)
	}
}

// servePage serves a report with the site's controls in it.
func (b *batch) servePage(w http.ResponseWriter, name string, status int, shown controls) {
	page, err := fs.ReadFile(os.DirFS(b.job.Out), name)
	if err != nil {
		http.Error(w, "The page is being written again. Reload it.", http.StatusServiceUnavailable)
		return
	}
	before, after, _ := bytes.Cut(page, []byte(reports.PageSlot))
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	// These fail only if the browser has gone.
	_, _ = w.Write(before)
	_ = pages().ExecuteTemplate(w, "controls", shown)
	_, _ = w.Write(after)
}
