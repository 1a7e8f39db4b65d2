// Package ingest turns files into plans: trees of subjects whose every value knows its sheet and cell.
//
// It knows no standard. A Schema, which package rules makes from a pack, says what to look for.
//
// This package is only the public face. The work is done in stages, each a package under internal:
//
//	find        paths into files
//	grid        a file of any format into rows of cells
//	region      those cells in memory, and the cutting and turning of sheets
//	vocabulary  what a heading, a title or a value may mean under a schema
//	guess       cells into a layout, from evidence
//	layout      the layout as data, and its reading into a tree of subjects
//	reconcile   all else that the file says, into the queries of a cautious reading
package ingest

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"bracecheck/ingest/internal/vocabulary"
)

// Schema describes the plans of one standard. It must not change once it has been used.
type Schema struct {
	// Levels lists each parent before its children. The first is the plan itself.
	Levels []*Level
	Fields []*Field
	Layout Layout
	// Drawing is nil for a standard whose drawings are not read.
	Drawing *DrawingSpec
	// OtherEdition, if set, says why a text names an edition of the standard that is not held, or gives "".
	OtherEdition func(text string) string

	once  sync.Once
	words *vocabulary.Vocabulary
}

// Layout is what a standard's customary sheets look like, beyond their headings: a pack's layout.yaml.
type Layout vocabulary.Layout

// Add appends another layout, as where one pack builds on another.
func (l *Layout) Add(other Layout) {
	l.Titles, l.Repeated = append(l.Titles, other.Titles...), append(l.Repeated, other.Repeated...)
	l.NameWords, l.FillerWords = append(l.NameWords, other.NameWords...), append(l.FillerWords, other.FillerWords...)
	l.TitleLabels, l.TotalWords = append(l.TitleLabels, other.TitleLabels...), append(l.TotalWords, other.TotalWords...)
	l.Conversions, l.Banners = append(l.Conversions, other.Conversions...), append(l.Banners, other.Banners...)
	l.Together, l.Least = append(l.Together, other.Together...), append(l.Least, other.Least...)
	l.ByColumn, l.Cases = append(l.ByColumn, other.ByColumn...), append(l.Cases, other.Cases...)
	l.Loose, l.Status = append(l.Loose, other.Loose...), cmp.Or(other.Status, l.Status)
	l.Results, l.Factors = append(l.Results, other.Results...), append(l.Factors, other.Factors...)
	l.Switches, l.DirectionTitles = append(l.Switches, other.Switches...), append(l.DirectionTitles, other.DirectionTitles...)
	l.Evidence, l.Spans = merged(l.Evidence, other.Evidence), merged(l.Spans, other.Spans)
	l.Words, l.Topics = joined(l.Words, other.Words), joined(l.Topics, other.Topics)
}

func merged[V any](earlier, later map[string]V) map[string]V {
	if earlier == nil {
		return maps.Clone(later)
	}
	maps.Copy(earlier, later)
	return earlier
}

func joined(earlier, later map[string][]string) map[string][]string {
	later = maps.Clone(later)
	for key, words := range later {
		later[key] = slices.Concat(earlier[key], words)
	}
	return merged(earlier, later)
}

// Fields lists the ids of the fields that a layout names.
func (l *Layout) Fields() (ids []string) {
	renamed := func(renames map[string]string) []string {
		return slices.Concat(slices.Sorted(maps.Keys(renames)), slices.Sorted(maps.Values(renames)))
	}
	for _, title := range l.Titles {
		ids = append(ids, slices.Sorted(maps.Keys(title.Sets))...)
	}
	for _, repeated := range l.Repeated {
		ids = slices.Concat(ids, repeated.Fields, repeated.After)
	}
	for _, phrases := range slices.Concat(l.Banners, slices.Concat(l.Together...)) {
		ids = append(ids, slices.Sorted(maps.Keys(phrases.Sets))...)
	}
	for _, rule := range l.ByColumn {
		ids = slices.Concat(ids, renamed(rule.Renames), rule.Takes, rule.Shared)
	}
	for _, least := range l.Least {
		ids = append(ids, least.Field)
	}
	for _, id := range slices.Sorted(maps.Keys(l.Evidence)) {
		ids = slices.Concat(ids, []string{id}, l.Evidence[id].Fields())
	}
	for _, result := range l.Results {
		ids = append(ids, result.Fields()...)
	}
	for _, factor := range l.Factors {
		ids = append(ids, factor.From...)
	}
	for _, s := range l.Switches {
		ids = append(ids, renamed(s.Renames)...)
	}
	return append(ids, slices.Sorted(maps.Values(l.Spans))...)
}

func (s *Schema) vocabulary() *vocabulary.Vocabulary {
	s.once.Do(func() {
		s.words = vocabulary.New(&vocabulary.Schema{Levels: s.Levels, Fields: s.Fields,
			Layout: vocabulary.Layout(s.Layout), OtherEdition: s.OtherEdition})
	})
	return s.words
}

// ReadValue parses text as the value of the field with this id, as if it stood in a cell.
func (s *Schema) ReadValue(id, text string) (Fact, error) { return s.vocabulary().ReadValue(id, text) }

// ErrNoSuchField is returned for a setting that the plan's standard has no field for.
var ErrNoSuchField = vocabulary.ErrNoSuchField

// Validate reports whether a setting could be applied to a plan of this schema.
func (s *Schema) Validate(setting Setting) error {
	_, _, err := s.vocabulary().ReadSetting(setting)
	return err
}
