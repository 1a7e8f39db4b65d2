package ingest

import (
	"maps"
	"slices"
)

// A label is a value given beside its name, or implied by a title.
type label struct {
	entry
	paragraph int
	// owner is the key, of the field's own level, that the label was given under.
	owner *entry
	// implied labels come from a title, and hold only for the subject that it names.
	implied bool
	// used is set once a table row has come under the label.
	used bool
	// closes holds the keys of the rows above, for a label that may be their footer.
	closes []*entry
}

// labels is what the titles and labels passed so far say about the rows to come.
type labels struct {
	// scopeKeys is indexed by level.
	scopeKeys []*entry
	// pending labels have had no table row since; inForce ones have. Records share inForce, so it is never changed in place.
	pending, inForce []*label
	// busyParagraph last held a key or a table row.
	busyParagraph int
	// labelledTitle is the last title, if a label gave it and no key or header has come since.
	labelledTitle title
	// footed lists the fields that this sheet gives beneath their rows.
	footed []*field
}

func (s *sheetReader) entryAt(m meaning, heading, text string, row, col int) entry {
	return entry{column: &column{meaning: m, sheet: s.name, col: col, heading: heading, source: s.source}, text: text, row: int32(row), col: int32(col)}
}

func (s *sheetReader) applyTitle(t title, row, col int) {
	s.noteRepeat(t)
	var named *entry
	for _, l := range s.words.levels {
		if name, ok := t.keys[l]; ok {
			key := s.entryAt(meaning{key: l}, "", name, row, col)
			s.setKey(&key)
			if len(l.Choices) == 0 {
				named = &key
			}
		}
	}
	s.inForce = slices.Clone(s.inForce)
	for _, id := range slices.Sorted(maps.Keys(t.sets)) {
		implied := s.entryAt(meaning{field: s.words.fields[id]}, "", t.sets[id], row, col)
		s.inForce = append(s.inForce, &label{entry: implied, owner: named, implied: true, used: true})
	}
}

// noteRepeat starts a section where a title comes round again, as when two storeys are each headed only by their directions.
func (s *sheetReader) noteRepeat(t title) {
	for l, name := range t.keys {
		if current := s.scopeKeys[l.index]; len(l.Choices) > 0 && (current == nil || current.text != name) {
			if s.titled[name] {
				s.startSection(s.section.name)
			}
			s.titled[name] = true
		}
	}
}

func (s *sheetReader) startSection(name string) {
	s.section = &section{name}
	clear(s.titled)
}

// leadsIn reports whether a label is set apart from the rows above it, and not from what is being read.
func (s *sheetReader) leadsIn(l *label) bool {
	return l.paragraph == s.paragraph && l.paragraph != s.busyParagraph
}

// placeFooters gives the rows above the pending labels that close them.
func (s *sheetReader) placeFooters(isFooter func(*label) bool) {
	s.pending = slices.DeleteFunc(s.pending, func(l *label) bool {
		if l.closes == nil || !isFooter(l) {
			return false
		}
		if !slices.Contains(s.footed, l.column.field) {
			s.footed = append(s.footed, l.column.field)
		}
		s.emitLabel(l, l.closes, true)
		return true
	})
}

func (s *sheetReader) trails(l *label) bool { return !s.leadsIn(l) }

// setKey starts a new subject. Labels that closed the last one's table go to it, not to this one.
func (s *sheetReader) setKey(key *entry) {
	changed := key.column.key
	s.placeFooters(s.trails)
	s.pending = slices.DeleteFunc(s.pending, func(l *label) bool {
		if l.owner == nil || s.leadsIn(l) || !l.owner.column.key.within(changed) {
			return false
		}
		s.emitLabel(l, s.scopeKeys, true)
		return true
	})
	s.inForce = slices.DeleteFunc(slices.Clone(s.inForce), func(l *label) bool { return l.implied && l.owner.column.key.within(changed) })
	s.scopeKeys = slices.Clone(s.scopeKeys)
	s.scopeKeys[changed.index] = key
	s.busyParagraph, s.open, s.labelledTitle = s.paragraph, true, title{}
	s.caption, s.columnTitles, s.mention, s.alias, s.afterRows = "", nil, nil, nil, false
	clear(s.captions)
	for _, l := range s.words.levels {
		if l != changed && l.within(changed) && l.Slot && len(l.Choices) == 0 {
			s.scopeKeys[l.index] = nil
		}
		if s.continued != nil && l.within(changed) {
			s.continued[l.index] = nil
		}
	}
	if changed.index == 0 {
		s.draftFor(key)
	}
}

// emitLabel hands a label to the subject that the keys name: as its own value, or as a default for all beneath it.
func (s *sheetReader) emitLabel(l *label, keys []*entry, own bool) {
	if l.text == "" {
		return
	}
	rec := &record{sheet: s.name, row: int(l.row), section: s.section, keys: slices.Clone(keys)}
	f := l.column.field
	for _, candidate := range s.words.levels[1:] {
		if f.homes[0].within(candidate) && (keys[candidate.index] != nil || own && candidate == f.makes) {
			rec.subjects = []*level{candidate}
		}
	}
	if own {
		rec.values = []entry{l.entry}
	} else {
		rec.defaults = []*label{l}
	}
	s.add(rec)
}

// adoptLabels puts the pending labels in force, now that a table row has come.
func (s *sheetReader) adoptLabels() {
	if len(s.pending) > 0 {
		s.placeFooters(s.trails)
	}
	if s.busyParagraph = s.paragraph; len(s.pending) == 0 {
		return
	}
	s.inForce = slices.DeleteFunc(slices.Clone(s.inForce), func(old *label) bool {
		return slices.ContainsFunc(s.pending, func(l *label) bool { return l.column.field == old.column.field })
	})
	for _, l := range s.pending {
		if l.text == "" {
			continue
		}
		l.used = true
		if l.owner != nil {
			l.owner = s.scopeKeys[l.owner.column.key.index]
			s.emitLabel(l, s.scopeKeys, true)
		}
		s.inForce = append(s.inForce, l)
	}
	s.pending = nil
}

func (s *sheetReader) finishLabels() {
	// One demand at the foot of a sheet is for all its directions, unless each has had its own.
	s.placeFooters(func(l *label) bool {
		const directionDepth = 2
		return slices.Contains(s.footed, l.column.field) || len(l.column.field.homes[0].chain) > directionDepth
	})
	for _, l := range s.pending {
		s.emitLabel(l, s.scopeKeys, l.owner != nil)
	}
}

func (s *sheetReader) takeLabel(m meaning, qualifier titlePhrase, heading, text string, row, col int) {
	if m.key != nil && m.field != nil && (m.field.Type == Text || !m.accepts(text)) {
		m.field = nil
	}
	if m.field == nil {
		if key := s.entryAt(m, heading, text, row, col); text != "" {
			s.setKey(&key)
		}
		return
	}
	m.key = nil
	l := &label{entry: s.entryAt(m, heading, text, row, col), paragraph: s.paragraph, owner: s.scopeKeys[m.field.homes[0].index]}
	if text != "" {
		s.file.Labels = append(s.file.Labels, Heading{Cell: l.cell(), Text: heading, Field: m.field.Label, Unit: m.unit, Value: text})
	}
	switch {
	case qualifier.level != nil:
		keys := slices.Clone(s.scopeKeys)
		key := s.entryAt(meaning{key: qualifier.level}, "", qualifier.choice, row, col)
		keys[qualifier.level.index] = &key
		s.emitLabel(l, keys, true)
	case m.field.makes != nil && !m.field.makes.Numbered:
		s.emitLabel(l, s.scopeKeys, true)
	default:
		home := m.field.homes[0]
		led := slices.ContainsFunc(s.inForce, func(old *label) bool { return old.column.field == m.field })
		if s.afterRows && home.Slot && s.continued[home.index] != nil && !led && !s.table.has(m.field) {
			l.closes = s.currentKeys()
		}
		s.pending = append(s.pending, l)
	}
}
