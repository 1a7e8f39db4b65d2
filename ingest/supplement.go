package ingest

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/account"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/tree"
)

// Supplement is a separate file, keyed by plan, of values that a batch's own files lack.
// It is laid out like any plan file. It adds values; it never overrides them and never adds bracing.
type Supplement struct {
	file *File

	mu       sync.Mutex
	readings map[string]*layout.Reading
	matched  map[string]bool
}

// ReadSupplement reads a supplementary file.
func ReadSupplement(name string, data []byte, options Options) (*Supplement, error) {
	options.Supplement = nil
	file, err := Read(name, data, options)
	if err != nil && (file == nil || len(file.first.Shared.Records)+len(file.first.Drafts) == 0) {
		if errors.Is(err, ErrNoSchedule) {
			err = errors.New("no values were found; it needs a Plan column beside headings such as Position")
		}
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &Supplement{file: file, readings: map[string]*layout.Reading{}, matched: map[string]bool{}}, nil
}

// Unmatched lists the plans that the supplement names and that have not been read.
func (s *Supplement) Unmatched() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	var names []string
	for _, d := range s.file.first.Drafts {
		if !s.matched[strings.ToLower(d.Key.Text)] {
			names = append(names, d.Key.Text)
		}
	}
	return names
}

// forPlan gives the records for a plan that goes by any of these names, as read under its standard.
func (s *Supplement) forPlan(plan *reading, names []string) (*tree.Supplement, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	r := s.readings[plan.standard]
	if r == nil {
		book, err := s.file.open()
		if err != nil {
			return nil, err
		}
		defer book.Close()
		if r, err = layout.Read(book, plan.Words, s.file.Name, plan.MostElements); err != nil {
			return nil, tree.Blame(s.file.Name, err)
		}
		account.Settle(r)
		s.readings[plan.standard] = r
	}
	found := &tree.Supplement{Reading: r, Records: slices.Clone(r.Shared.Records)}
	for _, name := range names {
		if d := r.ByName[name]; d != nil {
			s.matched[name] = true
			found.Records = append(found.Records, d.Records...)
		}
	}
	return found, nil
}
