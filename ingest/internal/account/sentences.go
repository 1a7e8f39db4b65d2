package account

import (
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/wording"
)

// weighSentences makes a variant of each note that states, for the whole plan, a value which the file does not give:
// "Designed for a very high wind zone", or "All walls have a stud height of 3 m".
func (f *File) weighSentences() {
	for _, e := range f.Sentences {
		text := strings.ToLower(e.Text)
		for _, m := range f.Words.Labelled {
			if m.Field == nil || len(f.variants) >= 2*mostVariants || !containsFold(text, m.Field.Label) ||
				f.gives(m.Field) {
				continue
			}
			value, found := f.Words.ValueWithin(m.Field, e.Text)
			if !found {
				continue
			}
			stated := e
			stated.Column, stated.Text = &layout.Column{Meaning: m, Sheet: e.Column.Sheet}, value
			rec := &layout.Record{Keys: make([]*layout.Entry, len(f.Words.Levels)), Values: []layout.Entry{stated}}
			f.variants = append(f.variants,
				Variant{With: []*layout.Record{rec}, Note: omission("unread-value", e.Cell(),
					"The note %q was not used, and the plan would fail if %s is %s. Give it beside a label, or "+
						"with --set.",
					wording.Clip(e.Text), m.Field.Label, value)})
		}
	}
}

func containsFold(lower, part string) bool {
	for at := range len(lower) - len(part) + 1 {
		if lower[at]|0x20 == part[0]|0x20 && strings.EqualFold(lower[at:at+len(part)], part) {
			return true
		}
	}
	return false
}
