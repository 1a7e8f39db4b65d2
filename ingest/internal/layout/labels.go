package layout

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

func (s *scope) takePair(p pair, row int) {
	p.name.Text = cmp.Or(p.inOneCell, p.name.Text)
	switch {
	case p.asTitle:
		s.takeTitleLabel(p, row)
	case p.Field != nil && p.qualifier.Level == nil && s.columnTitles[p.value.Col].Keys != nil &&
		(s.titlesParagraph == s.paragraph || len(p.more) > 0 && s.columnTitles[p.more[0].Col].Keys != nil):
		s.takeTitledValues(p, row)
	default:
		s.takeLabel(p.Meaning, p.qualifier, p.name.Text, p.value.Text, row, max(p.value.Col, p.name.Col))
		if at := slices.IndexFunc(p.more, func(other grid.Cell) bool {
			return !strings.EqualFold(other.Text, p.value.Text)
		}); at >= 0 {
			s.Remark(located.Note{Doubt: located.Omission, Kind: "several-values",
				Cell: s.cellAt(row, p.more[at].Col), Text: fmt.Sprintf(
					"Sheet %s, row %d: %s has more than one value beside it. %s was used, and %s was not; give "+
						"each on a row of its own, or leave one.",
					s.name, row, p.Field.Label, wording.Clip(p.value.Text), wording.Clip(p.more[at].Text))})
		}
	}
}

func (s *scope) takeLabel(m vocabulary.Meaning, qualifier vocabulary.TitlePhrase, heading, text string, row, col int) {
	if m.Key != nil && m.Field != nil && (m.Field.Type == vocabulary.Text || !m.Accepts(text)) {
		m.Field = nil
	}
	if m.Field == nil {
		if key := s.entryAt(m, heading, text, row, col); text != "" {
			s.setKey(&key)
		}
		return
	}
	m.Key = nil
	if renamed, ok := wording.FindFolded(m.Values, text); ok {
		text = renamed
	}
	l := &Label{Entry: s.entryAt(m, heading, text, row, col), paragraph: s.paragraph,
		Owner: s.scopeKeys[m.Field.Homes[0].Index]}
	if text != "" {
		s.Labels = append(s.Labels, &l.Entry)
	}
	switch {
	case qualifier.Level != nil:
		keys := slices.Clone(s.scopeKeys)
		key := s.entryAt(vocabulary.Meaning{Key: qualifier.Level}, "", qualifier.Choice, row, col)
		keys[qualifier.Level.Index] = &key
		s.emitLabel(l, keys, true)
	case m.Field.Makes != nil && !m.Field.Makes.Numbered:
		s.emitLabel(l, s.scopeKeys, true)
	default:
		home := m.Field.Homes[0]
		led := slices.ContainsFunc(s.inForce, func(old *Label) bool { return old.Column.Field == m.Field })
		if s.afterRows && home.Slot && s.continued[home.Index] != nil && !led && !s.table.Has(m.Field) {
			l.closes = s.currentKeys()
		}
		s.pending = append(s.pending, l)
	}
}

// takeTitledValues gives each value to the subject whose title heads its column, unless the pack says otherwise.
func (s *scope) takeTitledValues(p pair, row int) {
	// What stands to the right of the titled columns is a total or a remark.
	values := slices.DeleteFunc(append([]grid.Cell{p.value}, p.more...), func(value grid.Cell) bool {
		return s.columnTitles[value.Col].Keys == nil
	})
	fields, uses := make([]*vocabulary.Field, len(values)), map[*vocabulary.Field]int{}
	for i, value := range values {
		fields[i] = p.Field
		for _, rule := range s.Words.Layout.ByColumn {
			if id := rule.Renames[p.Field.ID]; id != "" && s.columnTitles[value.Col].Has(rule.Under) {
				fields[i] = s.Words.Fields[id]
			}
		}
		uses[fields[i]]++
	}
	for i, value := range values {
		t := s.columnTitles[value.Col]
		if uses[fields[i]] == 1 {
			t = s.ownerOfLone(fields[i], t)
		}
		m := vocabulary.Meaning{Field: fields[i], Unit: p.Unit}
		s.takeLabelFor(s.keysWith(t, row, value.Col), m, p.name.Text, value, row)
	}
}

// ownerOfLone gives the subject of a value that only one column has. The zero title is the whole plan.
func (s *scope) ownerOfLone(f *vocabulary.Field, own vocabulary.Title) vocabulary.Title {
	for _, rule := range s.Words.Layout.ByColumn {
		for _, col := range slices.Sorted(maps.Keys(s.columnTitles)) {
			if t := s.columnTitles[col]; slices.Contains(rule.Takes, f.ID) && t.Has(rule.Under) {
				return t
			}
		}
		if slices.Contains(rule.Shared, f.ID) && !s.Words.NamesChoice(own) {
			return vocabulary.Title{}
		}
	}
	return own
}

// keysWith gives the keys in force, with those of a title that holds for one value alone.
func (s *scope) keysWith(t vocabulary.Title, row, col int) []*Entry {
	keys := slices.Clone(s.scopeKeys)
	for l, name := range t.Keys {
		keys[l.Index] = new(s.entryAt(vocabulary.Meaning{Key: l}, "", name, row, col))
	}
	return keys
}

// takeLabelFor gives a labelled value at once to the subject that the keys name.
func (s *scope) takeLabelFor(keys []*Entry, m vocabulary.Meaning, heading string, value grid.Cell, row int) {
	l := &Label{Entry: s.entryAt(m, heading, value.Text, row, value.Col)}
	s.Labels = append(s.Labels, &l.Entry)
	s.emitLabel(l, keys, true)
}

// takeTitleLabel reads a label whose value is a title.
// A second such label, before any row, adds to the first one's name.
func (s *scope) takeTitleLabel(p pair, row int) {
	if p.value.Text == "" {
		return
	}
	top := s.Words.Levels[min(1, len(s.Words.Levels)-1)]
	t, ok := s.Words.ReadTitle(p.value.Text)
	if earlier := s.labelledTitle; earlier.Keys[top] != "" {
		t = vocabulary.Title{Keys: map[*vocabulary.Level]string{top: earlier.Keys[top] + ", " + p.value.Text},
			Sets: earlier.Sets}
	} else if !ok {
		t = vocabulary.Title{Keys: map[*vocabulary.Level]string{top: p.value.Text}}
	}
	s.applyTitle(t, row, p.value.Col)
	s.labelledTitle = t
}

func (s *scope) takeCaptioned(pairs []pair, row int) {
	for _, p := range pairs {
		if p.qualifier.Level != nil || s.open && s.scopeKeys[p.Field.Homes[0].Index] == nil {
			s.takeLabel(p.Meaning, p.qualifier, p.name.Text, p.value.Text, row, p.value.Col)
		} else {
			s.takeLabelFor(s.currentKeys(), p.Meaning, p.name.Text, p.value, row)
		}
	}
	s.caption = ""
}
