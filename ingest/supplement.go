package ingest

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"
)

// Supplement is a separate file, keyed by plan, of values that a batch's own files lack.
// It is laid out like any plan file. It adds values; it never overrides them and never adds bracing.
type Supplement struct {
	file *File

	mu       sync.Mutex
	readings map[string]*reading
	matched  map[string]bool
}

// ReadSupplement reads a supplementary file.
func ReadSupplement(name string, data []byte, options Options) (*Supplement, error) {
	options.Supplement = nil
	file, err := Read(name, data, options)
	if err != nil && (file == nil || len(file.first.shared.records)+len(file.first.drafts) == 0) {
		if errors.Is(err, errNoSchedule) {
			err = errors.New("no values were found; it needs a Plan column beside headings such as Position")
		}
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &Supplement{file: file, readings: map[string]*reading{}, matched: map[string]bool{}}, nil
}

// Unmatched lists the plans that the supplement names and that have not been read.
func (s *Supplement) Unmatched() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	var names []string
	for _, d := range s.file.first.drafts {
		if !s.matched[strings.ToLower(d.key.text)] {
			names = append(names, d.key.text)
		}
	}
	return names
}

// recordsFor gives the records for a plan that goes by any of these names, as read under its standard.
func (s *Supplement) recordsFor(plan *reading, names []string) (*reading, []*record, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	r := s.readings[plan.standard]
	if r == nil {
		book, err := s.file.open()
		if err != nil {
			return nil, nil, err
		}
		defer book.Close()
		r = newReading(plan.words, plan.standard, plan.limits)
		r.source = s.file.Name
		if err := r.read(book); err != nil {
			return nil, nil, err
		}
		s.readings[plan.standard] = r
	}
	records := slices.Clone(r.shared.records)
	for _, name := range names {
		if d := r.byName[name]; d != nil {
			s.matched[name] = true
			records = append(records, d.records...)
		}
	}
	return r, records, nil
}

func (s *Supplement) apply(b *builder, file string, onlyPlan bool) error {
	names := []string{b.plan.Name}
	if onlyPlan {
		names = append(names, file, path.Base(file), Stem(file), strings.TrimSuffix(file, path.Ext(file)))
	}
	for i := range names {
		names[i] = strings.ToLower(names[i])
	}
	slices.Sort(names)
	r, records, err := s.recordsFor(b.reading, slices.Compact(names))
	if err == nil {
		for _, note := range r.notes {
			note.Text, note.Cell = s.file.Name+": "+note.Text, Cell{}
			b.plan.Notes = append(b.plan.Notes, note)
		}
		b.reading, b.supplementing = r, true
		err = b.join(records)
		b.finish(b.root)
	}
	var inCell *CellError
	if errors.As(err, &inCell) {
		return fmt.Errorf("%s %s: %s", s.file.Name, inCell.Cell.Ref(), inCell.Problem)
	}
	return err
}
