package tree

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A Supplement is the records that another file holds for one plan. They add values, and never bracing.
type Supplement struct {
	Reading *layout.Reading
	Records []*layout.Record
}

// sortIn gives directions to a plan that names none, as CAD exports often do, where the supplement lists
// each line under one.
func (s *Supplement) sortIn(b *builder, records []*layout.Record) []*layout.Record {
	if b.Words.Element == nil || len(b.Words.Element.Chain) < 3 {
		return records
	}
	chain := b.Words.Element.Chain
	group, member := chain[len(chain)-3], chain[len(chain)-2]
	if len(group.Choices) == 0 || slices.ContainsFunc(records, func(rec *layout.Record) bool {
		return rec.Keys[group.Index] != nil
	}) {
		return records
	}
	groups, disputed := map[string]*layout.Entry{}, map[string]bool{}
	for _, rec := range s.Records {
		if key := rec.Keys[group.Index]; key != nil && rec.Keys[member.Index] != nil && key.Column.Accepts(key.Text) {
			name := layout.KeyOf(rec.Keys[member.Index].Text)
			first, _ := group.ReadKey(cmp.Or(groups[name], key).Text)
			this, _ := group.ReadKey(key.Text)
			groups[name], disputed[name] = key, disputed[name] || first != this
		}
	}
	sorted, listed := slices.Clone(records), map[string]bool{}
	for i, rec := range records {
		own := rec.Keys[member.Index]
		if own == nil {
			continue
		}
		name := layout.KeyOf(own.Text)
		given := groups[name]
		if given == nil || disputed[name] {
			continue
		}
		// The key keeps a cell of the plan's own file, where results are shown.
		key := &layout.Entry{Column: &layout.Column{Meaning: vocabulary.Meaning{Key: group}, Sheet: rec.Sheet},
			Text: given.Text, Row: own.Row, Col: own.Col}
		if sorted[i] = rec.WithKey(key); !listed[name] {
			listed[name] = true
			b.Supplied = append(b.Supplied, Supplied{Path: []string{own.Text}, Field: wording.Capitalise(group.Name),
				Value: given.Text, Source: s.Reading.Source + " " + given.Cell().Ref()})
		}
	}
	return sorted
}

func (s *Supplement) apply(b *builder) error {
	for _, note := range s.Reading.Notes {
		note.Text, note.Cell = s.Reading.Source+": "+note.Text, located.Cell{}
		b.PlanNotes = append(b.PlanNotes, note)
	}
	b.Reading, b.supplementing = s.Reading, true
	err := b.join(s.Records)
	b.finish(b.Root)
	return Blame(s.Reading.Source, err)
}

// Blame puts a supplement's name on an error in one of its cells, which would otherwise seem to be the plan's.
func Blame(source string, err error) error {
	var inCell *located.Error
	if errors.As(err, &inCell) {
		return fmt.Errorf("%s %s: %s", source, inCell.Cell.Ref(), inCell.Problem)
	}
	return err
}
