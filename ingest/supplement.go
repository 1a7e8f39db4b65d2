package ingest

import (
	"cmp"
	"errors"
	"fmt"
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
		if errors.Is(err, ErrNoSchedule) {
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

// sortIn gives directions to a plan that names none, as CAD exports often do, where the supplement lists each line under one.
func (s *Supplement) sortIn(b *builder, records []*record, names []string) []*record {
	if b.words.element == nil || len(b.words.element.chain) < 3 {
		return records
	}
	chain := b.words.element.chain
	group, member := chain[len(chain)-3], chain[len(chain)-2]
	if len(group.Choices) == 0 || slices.ContainsFunc(records, func(rec *record) bool { return rec.keys[group.index] != nil }) {
		return records
	}
	_, supplied, _ := s.recordsFor(b.reading, names) // apply reports any error
	groups, disputed := map[string]*entry{}, map[string]bool{}
	for _, rec := range supplied {
		if key := rec.keys[group.index]; key != nil && rec.keys[member.index] != nil && key.column.accepts(key.text) {
			name := keyOf(rec.keys[member.index].text)
			first, _ := group.readKey(cmp.Or(groups[name], key).text)
			this, _ := group.readKey(key.text)
			groups[name], disputed[name] = key, disputed[name] || first != this
		}
	}
	sorted, listed := slices.Clone(records), map[string]bool{}
	for i, rec := range records {
		own := rec.keys[member.index]
		if own == nil {
			continue
		}
		name := keyOf(own.text)
		given := groups[name]
		if given == nil || disputed[name] {
			continue
		}
		// The key keeps a cell of the plan's own file, where results are shown.
		key := &entry{column: &column{meaning: meaning{key: group}, sheet: rec.sheet}, text: given.text, row: own.row, col: own.col}
		if sorted[i] = rec.withKey(key); !listed[name] {
			listed[name] = true
			b.plan.Supplied = append(b.plan.Supplied, Supplied{Path: []string{own.text}, Field: capitalise(group.Name), Value: given.text, Source: s.file.Name + " " + given.cell().Ref()})
		}
	}
	return sorted
}

func (s *Supplement) apply(b *builder, names []string) error {
	r, records, err := s.recordsFor(b.reading, names)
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
