package web

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/reports"
)

// mostBatches bounds the memory and the disk that reports take. One that was put away is checked again when it is opened.
const mostBatches = 12

// A batch is a revision that has been opened, and its reports.
type batch struct {
	desk.Revision
	site *Site
	ctx  context.Context
	stop context.CancelFunc
	// done and total count the files of the check that is under way.
	done, total atomic.Int64

	// turn is full while a check or a request is using the batch. It guards all that follows.
	turn   chan struct{}
	closed bool
	// dir is the batch's own scratch folder, and out the report folder in it.
	dir, out string
	// history is all that has happened to the revision, and work what stands of it.
	history, work desk.Work
	memory        job.Memory
	run           *reports.Run
	err           error
	// plans holds what can be done about each plan, by its page.
	plans map[string]*plan
	// sheets holds what the pages of each PDF say of their scale, by its name.
	sheets map[string][]sheet
}

// open gives a revision's batch, and starts its check if it was not open.
func (s *Site) open(revision desk.Revision) *batch {
	s.mu.Lock()
	defer s.mu.Unlock()
	if at := slices.IndexFunc(s.batches, func(b *batch) bool { return b.ID == revision.ID }); at >= 0 {
		b := s.batches[at]
		s.batches = append(slices.Delete(s.batches, at, at+1), b)
		return b
	}
	for i := 0; len(s.batches) >= mostBatches && i < len(s.batches); i++ {
		select {
		case s.batches[i].turn <- struct{}{}:
			s.batches[i].close()
			s.batches = slices.Delete(s.batches, i, i+1)
		default: // it is in use
		}
	}
	b := &batch{Revision: revision, site: s, turn: make(chan struct{}, 1), sheets: map[string][]sheet{}}
	b.ctx, b.stop = context.WithCancel(context.Background())
	if b.closed = s.closed; b.closed {
		b.err = errors.New("bracecheck is stopping")
		return b
	}
	b.turn <- struct{}{}
	s.batches = append(s.batches, b)
	go b.checkAndRelease("")
	return b
}

// checkInTurn checks revisions one after another, so that the list can say how each came out.
func (s *Site) checkInTurn(revisions []desk.Revision) {
	for _, revision := range revisions {
		b := s.open(revision)
		b.turn <- struct{}{}
		<-b.turn
	}
}

// closeBatches stops some batches, and removes their reports.
func (s *Site) closeBatches(chosen func(*batch) bool) {
	s.mu.Lock()
	closing := slices.DeleteFunc(slices.Clone(s.batches), func(b *batch) bool { return !chosen(b) })
	s.batches = slices.DeleteFunc(s.batches, chosen)
	s.mu.Unlock()
	for _, b := range closing {
		b.stop()
		b.turn <- struct{}{}
		b.close()
	}
}

// close needs the turn, and gives it up.
func (b *batch) close() {
	b.stop()
	if b.closed = true; b.dir != "" {
		_ = folder.RemoveTree(b.dir) // closing the desk tries again
	}
	<-b.turn
}

// record puts changes on the desk, unless the revision could not be checked with them.
func (b *batch) record(events []desk.Event) error {
	if _, err := b.site.jobFor(b.Revision, slices.Concat(b.work, events).Standing()); err != nil {
		return err
	}
	if err := b.site.desk.Record(b.Revision, events); err != nil {
		return err
	}
	return b.load()
}

func (b *batch) load() (err error) {
	b.history, err = b.site.desk.Work(b.Revision)
	b.work = b.history.Standing()
	return err
}

// checkAndRelease checks the whole batch, or only one file, and then gives up the turn.
func (b *batch) checkAndRelease(only string) {
	defer func() { <-b.turn }()
	if b.dir == "" {
		if b.dir, b.err = os.MkdirTemp(b.site.desk.Scratch(), ""); b.err != nil {
			return
		}
		b.out = filepath.Join(b.dir, "out")
	}
	before := b.plans
	if b.err = b.load(); b.err == nil {
		b.err = b.check(only)
	}
	if moves := b.followSubjects(before); b.err == nil && len(moves) > 0 {
		if b.err = b.record(moves); b.err == nil {
			b.err = b.check("")
		}
	}
	if limits := b.limitAcceptances(); b.err == nil && len(limits) > 0 {
		b.err = b.record(limits)
		b.shareOutWork()
	}
	if b.ctx.Err() == nil {
		b.err = cmp.Or(b.err, b.saveReview(), b.site.desk.Summarise(b.Revision, b.summary()))
	}
}

func (b *batch) check(only string) error {
	j, err := b.site.jobFor(b.Revision, b.work)
	if err != nil {
		return err
	}
	j.Out, j.Options.Fixes, b.memory.Only = b.out, true, only
	b.done.Store(0)
	j.Progress = func(done, total int) {
		b.total.Store(int64(total))
		b.done.Store(int64(done))
	}
	var mu sync.Mutex
	plans := map[string]*plan{}
	if only != "" {
		maps.Copy(plans, b.plans)
	}
	observe := func(seen job.Plan) {
		p := newPlan(seen)
		mu.Lock()
		defer mu.Unlock()
		plans[seen.Entry.Page] = p
	}
	b.run, err = j.Check(b.ctx, job.Output{Observe: observe, Repairs: true, Memory: &b.memory})
	if errors.Is(err, job.ErrUnwritten) && b.has(reports.IndexFile) {
		err = nil // the index names what is missing
	}
	b.plans = plans
	b.shareOutWork()
	return err
}

func (b *batch) inOrder() (plans []*plan) {
	for _, page := range slices.Sorted(maps.Keys(b.plans)) {
		plans = append(plans, b.plans[page])
	}
	return plans
}

func (b *batch) summary() desk.Summary {
	if b.err != nil {
		return desk.Summary{Title: b.Title, Verdict: string(engine.Error), Outcome: "Nothing was checked."}
	}
	s := desk.Summary{Title: b.Title, Verdict: string(b.verdict()), Outcome: b.run.Totals()}
	jobs := map[string]bool{}
	var words []string
	for _, name := range filesIn(b.site.desk.Files(b.Revision)) {
		words = append(words, asReceived(name))
	}
	for _, p := range b.inOrder() {
		words = append(words, p.name, p.owner.Checksum)
		for _, fact := range p.entry.JobFacts() {
			words = append(words, fact[1])
		}
		if p.entry.Job != nil {
			jobs[strings.Trim(p.entry.Job.Name+", "+p.entry.Job.Address, ", ")] = true
		}
	}
	// An application goes by its job, unless it is a batch of several.
	if delete(jobs, ""); len(jobs) == 1 && (b.AsOne || len(b.plans) == 1) {
		s.Title = slices.Collect(maps.Keys(jobs))[0]
	}
	s.Words = strings.Join(words, " ")
	return s
}

// verdict gives the worst of the plans' verdicts.
func (b *batch) verdict() engine.Verdict {
	switch counts := b.run.Summary; {
	case counts.Fail > 0:
		return engine.Fail
	case counts.Error > 0:
		return engine.Error
	case counts.Incomplete > 0:
		return engine.Incomplete
	}
	return engine.Pass
}
