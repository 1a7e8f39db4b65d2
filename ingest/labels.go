package ingest

import (
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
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
}

// labels is what the titles and labels passed so far say about the rows to come.
type labels struct {
	// scopeKeys is indexed by level.
	scopeKeys []*entry
	// pending labels have had no table row since; inForce ones have. Records share inForce, so it is never changed in place.
	pending, inForce []*label
	// busyParagraph last held a key or a table row.
	busyParagraph int
}

func (s *sheetReader) entryAt(m meaning, heading, text string, row, col int) entry {
	return entry{column: &column{meaning: m, sheet: s.name, col: col, heading: heading, source: s.source}, text: text, row: int32(row), col: int32(col)}
}

func (s *sheetReader) applyTitle(t title, row, col int) {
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

// setKey starts a new subject. Labels that closed the last one's table go to it, not to this one.
func (s *sheetReader) setKey(key *entry) {
	changed := key.column.key
	s.pending = slices.DeleteFunc(s.pending, func(l *label) bool {
		leadsIn := l.paragraph == s.paragraph && l.paragraph != s.busyParagraph
		if l.owner == nil || leadsIn || !l.owner.column.key.within(changed) {
			return false
		}
		s.emitLabel(l, s.scopeKeys, true)
		return true
	})
	s.inForce = slices.DeleteFunc(slices.Clone(s.inForce), func(l *label) bool { return l.implied && l.owner.column.key.within(changed) })
	s.scopeKeys = slices.Clone(s.scopeKeys)
	s.scopeKeys[changed.index] = key
	s.busyParagraph, s.open = s.paragraph, true
	clear(s.captions)
	for _, l := range s.words.levels {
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
	s.busyParagraph = s.paragraph
	if len(s.pending) == 0 {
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
		s.pending = append(s.pending, l)
	}
}

type pair struct {
	meaning
	qualifier   titlePhrase
	name, value grid.Cell
	asTitle     bool
}

// pairsIn finds each label in a row and the value beside it. It also counts the cells left over.
func (s *sheetReader) pairsIn(cells []grid.Cell) (pairs []pair, others int) {
	for i := 0; i < len(cells); i++ {
		p := pair{name: cells[i], asTitle: s.words.titleLabels[fold(cells[i].Text)]}
		p.meaning, p.qualifier = s.words.lookupLabel(p.name.Text)
		if name, value, found := strings.Cut(p.name.Text, ": "); found && !p.known() {
			if p.meaning, p.qualifier = s.words.lookupLabel(name); p.known() && p.accepts(value) && (p.field == nil || p.field.makes == nil) {
				p.value = grid.Cell{Col: p.name.Col, Text: value}
				pairs = append(pairs, p)
				continue
			}
			p.meaning = meaning{}
		}
		if !p.asTitle && (!p.known() || p.repeated > 0 || p.key != nil && p.key.Numbered || p.field != nil && p.field.Own) {
			others++
			continue
		}
		if i+1 < len(cells) {
			next := cells[i+1]
			beside := next.Col == p.name.Col+1
			fits := p.asTitle || p.accepts(next.Text) || p.nearlyAccepts(next.Text)
			// Past a gap, such as a merged label, the cell may be a unit or a hint, so it must fit.
			if nextLabel, _ := s.words.lookupLabel(next.Text); beside && (fits || !nextLabel.known()) || fits && !nextLabel.known() && !isSentence(next.Text) {
				p.value = next
				i++
			}
		}
		if i+1 < len(cells) && p.field != nil && p.field.Type == Number && p.unit == "" {
			if p.unit = number.Unit(cells[i+1].Text); p.unit != "" {
				i++
			}
		}
		pairs = append(pairs, p)
	}
	return pairs, others
}

// takeLabels reads a row of labels and values, unless it is more likely a row of the table above.
func (s *sheetReader) takeLabels(row int, cells []grid.Cell, next *grid.Row) bool {
	pairs, others := s.pairsIn(cells)
	if len(pairs) == 0 {
		return false
	}
	answered, fitting := 0, 0
	for _, p := range pairs {
		if p.value.Text != "" {
			answered++
		}
		if p.value.Text != "" && (p.asTitle || p.accepts(p.value.Text)) {
			fitting++
		}
	}
	first := pairs[0]
	if next != nil && next.Number == row+1 && fitting == 0 && s.words.joinHeader(cells, next.Cells) != nil && (len(cells) > 2 || answered == 0) {
		return false
	}
	if s.table != nil {
		under := s.columnAt(first.name.Col)
		inside := !s.open && !s.afterBlank
		switch {
		case inside && (fitting == 0 || under.isKey() && under.key == first.key):
			return false
		case others > 0 && first.qualifier.level == nil && s.holdsData(grid.Row{Cells: cells}) && (inside || first.name != cells[0] || fitting == 0):
			return false
		}
	}
	// An element's field, or a word such as "Line", among unknown words is the header of a table that we cannot read.
	if others > 0 && (fitting == 0 && first.name != cells[0] || first.key != nil && first.key.Slot && len(first.key.Choices) == 0 || first.field != nil && first.field.makes == s.words.element) {
		return false
	}
	for _, p := range pairs {
		s.takePair(p, row)
	}
	s.open = true
	return true
}

func (s *sheetReader) takePair(p pair, row int) {
	if p.asTitle {
		if t, ok := s.words.readTitle(p.value.Text); ok {
			s.applyTitle(t, row, p.value.Col)
			return
		}
		p.meaning = meaning{key: s.words.levels[min(1, len(s.words.levels)-1)]}
	}
	s.takeLabel(p.meaning, p.qualifier, p.name.Text, p.value.Text, row, max(p.value.Col, p.name.Col))
}

// takeCaptioned reads numbers whose name is split between the text above them and a caption, as where
// "Wind" and "Earthquake" head two columns and "Demand" stands to their left or on the row between.
func (s *sheetReader) takeCaptioned(row int, cells []grid.Cell) bool {
	caption, took := s.caption, false
	for _, cell := range cells {
		if !number.Is(cell.Text) {
			caption = cell.Text
			continue
		}
		above := slices.Clone(s.captions[cell.Col])
		if c := s.columnAt(cell.Col); c != nil && !s.open {
			name, _ := splitUnit(c.heading)
			above = []string{name}
		}
		for _, top := range slices.Backward(above) {
			name, _ := splitUnit(top)
			m, qualifier := s.words.lookupLabel(name + " " + caption)
			if caption == "" || m.field == nil || m.field.Type != Number || m.field.homes[0] == s.words.element || m.field.Own {
				continue
			}
			l := &label{entry: s.entryAt(m, name+" "+caption, cell.Text, row, cell.Col)}
			if home := m.field.homes[0]; qualifier.level == nil && (s.scopeKeys[home.index] != nil || !s.open) {
				s.file.Labels = append(s.file.Labels, Heading{Cell: l.cell(), Text: l.column.heading, Field: m.field.Label, Value: cell.Text})
				s.emitLabel(l, s.currentKeys(), true)
			} else {
				s.takeLabel(m, qualifier, l.column.heading, cell.Text, row, cell.Col)
			}
			took = true
			break
		}
	}
	if took {
		s.caption = ""
	}
	return took
}
