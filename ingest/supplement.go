package ingest

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/layout"
)

// Supplement is a separate file, keyed by plan, of values that a batch's own files lack.
// It is laid out like any plan file. It adds values; it never overrides them and never adds bracing.
type Supplement struct {
	file *File

	mu      sync.Mutex
	matched map[string]bool
}

// ReadSupplement reads a supplementary file.
func ReadSupplement(name string, data []byte, options Options) (*Supplement, error) {
	options.Supplement = nil
	file, err := read(name, name, data, options)
	if err != nil && (file == nil || len(file.first.Labels) == 0) {
		if errors.Is(err, ErrNoSchedule) {
			err = errors.New("no values were found; it needs a Plan column beside headings such as Position")
		}
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &Supplement{file: file, matched: map[string]bool{}}, nil
}

// Unmatched lists the plans that the supplement names and that have not been read.
func (s *Supplement) Unmatched() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	var names []string
	for _, p := range s.file.first.Plans {
		if !s.matched[strings.ToLower(p.Name.Text)] {
			names = append(names, p.Name.Text)
		}
	}
	return names
}

// forPlan gives the rows for a plan that goes by any of these names, as read under its standard.
func (s *Supplement) forPlan(plan *reading, names []string) *layout.Supplement {
	r := s.file.readingUnder(plan.standard, plan.schema)
	found := &layout.Supplement{Layout: r.Layout, Rows: slices.Clone(r.Shared.Rows), Names: names}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, name := range names {
		if p := r.Named[name]; p != nil {
			s.matched[name] = true
			found.Rows = append(found.Rows, p.Rows...)
		}
	}
	return found
}
