package layout

import (
	"slices"

	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A Supplement is the rows that another file holds for one plan. They add values, and never bracing.
type Supplement struct {
	Layout *Layout
	Rows   []*Row
	// Names are those by which it may refer to the plan.
	Names []string
}

// giveDirections gives directions to a plan that names none, as CAD exports often do, where the supplement lists
// each line under one.
func (s *Supplement) giveDirections(b *builder, rows []*Row) []*Row {
	direction, line := b.Words.Direction, b.Words.Line
	if line == nil || len(direction.Choices) == 0 ||
		slices.ContainsFunc(rows, func(row *Row) bool { return row.Keys[direction.Index] != nil }) {
		return rows
	}
	given, disputed := map[string]*Name{}, map[string]bool{}
	for _, row := range s.Rows {
		if key := row.Keys[direction.Index]; key != nil && row.Keys[line.Index] != nil {
			name := b.Words.BareKey(line, row.Keys[line.Index].Text)
			disputed[name] = disputed[name] || given[name] != nil && given[name].Text != key.Text
			given[name] = key
		}
	}
	sorted, listed := slices.Clone(rows), map[string]bool{}
	for i, row := range rows {
		own := row.Keys[line.Index]
		if own == nil {
			continue
		}
		name := b.Words.BareKey(line, own.Text)
		if given[name] == nil || disputed[name] {
			continue
		}
		// The key keeps a cell of the plan's own file, where results are shown.
		sorted[i] = new(*row)
		sorted[i].Keys = slices.Clone(row.Keys)
		if sorted[i].Keys[direction.Index] = (&Name{Text: given[name].Text, Cell: own.Cell}); !listed[name] {
			listed[name] = true
			b.Supplied = append(b.Supplied, plan.Supplied{Path: []string{own.Text}, Field: wording.Capitalise(direction.Name),
				Value: given[name].Text, Source: s.Layout.Source + " " + given[name].Cell.Ref()})
		}
	}
	return sorted
}

func (s *Supplement) apply(b *builder) {
	b.from = s.Layout
	for _, note := range s.Layout.Notes {
		b.note(note.Doubt, note.Kind, plan.Cell{}, "%s: %s", s.Layout.Source, note.Text)
	}
	b.join(s.Rows, s.Names)
	b.finish(b.Root)
}
