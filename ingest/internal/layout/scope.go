package layout

import (
	"maps"
	"slices"

	"bracecheck/ingest/internal/vocabulary"
)

// A Label is a value given beside its name, or implied by a title.
type Label struct {
	Entry
	paragraph int
	// Owner is the key, of the field's own level, that the label was given under.
	Owner *Entry
	// Implied labels come from a title, and hold only for the subject that it names.
	Implied bool
	// Used is set once a table row has come under the label.
	Used bool
	// closes holds the keys of the rows above, for a label that may be their footer.
	closes []*Entry
}

// A scope is what the titles and labels passed so far say about the rows to come.
type scope struct {
	*sheet
	// pending labels have had no table row since; inForce ones have.
	// Records share inForce, so it is never changed in place.
	pending, inForce []*Label
	// busyParagraph last held a key or a table row.
	busyParagraph int
	// footed lists the fields that this sheet gives beneath their rows.
	footed []*vocabulary.Field
}

func (s *scope) applyTitle(t vocabulary.Title, row, col int) {
	s.noteRepeat(t)
	var named *Entry
	for _, l := range s.Words.Levels {
		if name, ok := t.Keys[l]; ok {
			key := s.entryAt(vocabulary.Meaning{Key: l}, "", name, row, col)
			s.setKey(&key)
			if len(l.Choices) == 0 {
				named = &key
			}
		}
	}
	s.inForce = slices.Clone(s.inForce)
	for _, id := range slices.Sorted(maps.Keys(t.Sets)) {
		implied := s.entryAt(vocabulary.Meaning{Field: s.Words.Fields[id]}, "", t.Sets[id], row, col)
		s.inForce = append(s.inForce, &Label{Entry: implied, Owner: named, Implied: true, Used: true})
	}
}

// noteRepeat starts a section where a title comes round again, as when two storeys are each headed only by
// their directions.
func (s *scope) noteRepeat(t vocabulary.Title) {
	for l, name := range t.Keys {
		if current := s.scopeKeys[l.Index]; len(l.Choices) > 0 && (current == nil || current.Text != name) {
			if s.titled[name] {
				s.startSection(s.section.Name)
			}
			s.titled[name] = true
		}
	}
}

// leadsIn reports whether a label is set apart from the rows above it, and not from what is being read.
func (s *scope) leadsIn(l *Label) bool {
	return l.paragraph == s.paragraph && l.paragraph != s.busyParagraph
}

// placeFooters gives the rows above the pending labels that close them.
func (s *scope) placeFooters(isFooter func(*Label) bool) {
	s.pending = slices.DeleteFunc(s.pending, func(l *Label) bool {
		if l.closes == nil || !isFooter(l) {
			return false
		}
		if !slices.Contains(s.footed, l.Column.Field) {
			s.footed = append(s.footed, l.Column.Field)
		}
		s.emitLabel(l, l.closes, true)
		return true
	})
}

func (s *scope) trails(l *Label) bool { return !s.leadsIn(l) }

// setKey starts a new subject. Labels that closed the last one's table go to it, not to this one.
func (s *scope) setKey(key *Entry) {
	changed := key.Column.Key
	if s.foreignUntil = 0; s.table == nil {
		s.table, s.parked = s.parked, nil
	}
	s.placeFooters(s.trails)
	s.pending = slices.DeleteFunc(s.pending, func(l *Label) bool {
		if l.Owner == nil || s.leadsIn(l) || !l.Owner.Column.Key.Within(changed) {
			return false
		}
		s.emitLabel(l, s.scopeKeys, true)
		return true
	})
	s.inForce = slices.DeleteFunc(slices.Clone(s.inForce), func(l *Label) bool {
		return l.Implied && l.Owner.Column.Key.Within(changed)
	})
	s.scopeKeys = slices.Clone(s.scopeKeys)
	s.scopeKeys[changed.Index] = key
	s.busyParagraph, s.open, s.labelledTitle = s.paragraph, true, vocabulary.Title{}
	s.caption, s.columnTitles, s.mention, s.alias, s.afterRows = "", nil, nil, nil, false
	clear(s.captions)
	for _, l := range s.Words.Levels {
		if l != changed && l.Within(changed) && l.Slot && len(l.Choices) == 0 {
			s.scopeKeys[l.Index] = nil
		}
		if s.continued != nil && l.Within(changed) {
			s.continued[l.Index] = nil
		}
	}
	if changed.Index == 0 {
		s.draftFor(key)
	}
}

// emitLabel hands a label to the subject that the keys name: as its own value, or as a default for all beneath it.
func (s *scope) emitLabel(l *Label, keys []*Entry, own bool) {
	if l.Text == "" {
		return
	}
	rec := &Record{Sheet: s.name, Row: int(l.Row), Section: s.section, Keys: slices.Clone(keys)}
	f := l.Column.Field
	for _, candidate := range s.Words.Levels[1:] {
		if f.Homes[0].Within(candidate) && (keys[candidate.Index] != nil || own && candidate == f.Makes) {
			rec.Subjects = []*vocabulary.Level{candidate}
		}
	}
	if own {
		rec.Values = []Entry{l.Entry}
	} else {
		rec.Defaults = []*Label{l}
	}
	s.add(rec)
}

// adoptLabels puts the pending labels in force, now that a table row has come.
func (s *scope) adoptLabels() {
	if len(s.pending) > 0 {
		s.placeFooters(s.trails)
	}
	if s.busyParagraph = s.paragraph; len(s.pending) == 0 {
		return
	}
	s.inForce = slices.DeleteFunc(slices.Clone(s.inForce), func(old *Label) bool {
		return slices.ContainsFunc(s.pending, func(l *Label) bool { return l.Column.Field == old.Column.Field })
	})
	for _, l := range s.pending {
		if l.Text == "" {
			continue
		}
		l.Used = true
		if l.Owner != nil {
			l.Owner = s.scopeKeys[l.Owner.Column.Key.Index]
			s.emitLabel(l, s.scopeKeys, true)
		}
		s.inForce = append(s.inForce, l)
	}
	s.pending = nil
}

func (s *scope) finishLabels() {
	// One demand at the foot of a sheet is for all its directions, unless each has had its own.
	s.placeFooters(func(l *Label) bool {
		const directionDepth = 2
		return slices.Contains(s.footed, l.Column.Field) || len(l.Column.Field.Homes[0].Chain) > directionDepth
	})
	for _, l := range s.pending {
		s.emitLabel(l, s.scopeKeys, l.Owner != nil)
	}
}
