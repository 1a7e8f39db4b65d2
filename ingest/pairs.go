package ingest

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// A pair is a label and the value beside it.
type pair struct {
	meaning
	qualifier   titlePhrase
	name, value grid.Cell
	// more holds further values, as where there is a column for each direction.
	more               []grid.Cell
	asTitle, inOneCell bool
}

// pairIn reads a label and its value from one cell, such as "Wind zone: High" or "External length = 6.4".
func (v *vocabulary) pairIn(cell grid.Cell) (pair, bool) {
	at := strings.IndexAny(cell.Text, ":=")
	if at < 0 {
		return pair{}, false
	}
	name, value := strings.TrimSpace(cell.Text[:at]), strings.TrimSpace(cell.Text[at+1:])
	p := pair{name: cell, value: grid.Cell{Col: cell.Col, Text: value}, inOneCell: true}
	p.meaning, p.qualifier = v.lookupLabel(name)
	p.asTitle = !p.known() && v.titleLabels.has(name)
	return p, value != "" && (p.asTitle || p.known() && p.accepts(value) && (p.field == nil || p.field.makes == nil && !p.field.Own))
}

// pairsIn finds each label in a row and the value beside it. It also counts the cells left over.
func (s *sheetReader) pairsIn(cells []grid.Cell) (pairs []pair, others int) {
	for i := 0; i < len(cells); i++ {
		p := pair{name: cells[i]}
		p.meaning, p.qualifier = s.words.lookupLabel(p.name.Text)
		if i == 0 && !p.known() && s.columnTitles != nil && s.titlesParagraph == s.paragraph {
			// The corner above may hold the rest of the label: "Demand", over "Wind".
			p.meaning, p.qualifier, _ = s.words.lookupCaptioned(p.name.Text, s.caption)
		}
		p.asTitle = !p.known() && !p.mapped && s.words.titleLabels.has(p.name.Text)
		if inOne, found := s.words.pairIn(cells[i]); found && !p.known() {
			pairs = append(pairs, inOne)
			continue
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
			nextLabel, _ := s.words.lookupLabel(next.Text)
			if beside && (fits || !nextLabel.known()) || fits && !nextLabel.known() && !isSentence(next.Text) || p.asTitle && s.words.isTitle(next) {
				p.value = next
				i++
			}
		}
		for p.value.Text != "" && p.field != nil && p.field.Type != Text && i+1 < len(cells) && p.accepts(cells[i+1].Text) && !s.words.lookup(cells[i+1].Text).known() {
			p.more = append(p.more, cells[i+1])
			i++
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
		under := s.table.at(first.name.Col)
		inside := !s.open && !s.afterBlank
		switch {
		case first.inOneCell && first.field != nil && first.name == cells[0]:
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
	switch {
	case p.asTitle:
		s.takeTitleLabel(p, row)
	case p.field != nil && p.qualifier.level == nil && s.titlesParagraph == s.paragraph && s.columnTitles[p.value.Col].keys != nil:
		for _, value := range append([]grid.Cell{p.value}, p.more...) {
			s.takeTitledValue(p, value, row)
		}
	default:
		s.takeLabel(p.meaning, p.qualifier, p.name.Text, p.value.Text, row, max(p.value.Col, p.name.Col))
		if at := slices.IndexFunc(p.more, func(other grid.Cell) bool { return !strings.EqualFold(other.Text, p.value.Text) }); at >= 0 {
			s.remark(Note{Doubt: Omission, Kind: "several-values", Cell: Cell{Sheet: s.name, Row: row, Col: p.more[at].Col}, Text: fmt.Sprintf(
				"Sheet %s, row %d: %s has more than one value beside it. %s was used, and %s was not; give each on a row of its own, or leave one.",
				s.name, row, p.field.Label, clip(p.value.Text), clip(p.more[at].Text))})
		}
	}
}

// takeTitledValue gives a value to the subject whose title heads its column.
func (s *sheetReader) takeTitledValue(p pair, value grid.Cell, row int) {
	t, titled := s.columnTitles[value.Col]
	if !titled {
		return // a total or a remark to the right of the titled columns
	}
	keys := slices.Clone(s.scopeKeys)
	for l, name := range t.keys {
		key := s.entryAt(meaning{key: l}, "", name, row, value.Col)
		keys[l.index] = &key
	}
	p.key = nil
	s.takeLabelFor(keys, p.meaning, p.name.Text, value, row)
}

// takeLabelFor gives a labelled value at once to the subject that the keys name.
func (s *sheetReader) takeLabelFor(keys []*entry, m meaning, heading string, value grid.Cell, row int) {
	l := &label{entry: s.entryAt(m, heading, value.Text, row, value.Col)}
	s.file.Labels = append(s.file.Labels, Heading{Cell: l.cell(), Text: heading, Field: m.field.Label, Unit: m.unit, Value: value.Text})
	s.emitLabel(l, keys, true)
}

// takeTitleLabel reads a label whose value is a title. A second such label, before any row, adds to the first one's name.
func (s *sheetReader) takeTitleLabel(p pair, row int) {
	if p.value.Text == "" {
		return
	}
	top := s.words.levels[min(1, len(s.words.levels)-1)]
	t, ok := s.words.readTitle(p.value.Text)
	if earlier := s.labelledTitle; earlier.keys[top] != "" {
		t = title{keys: map[*level]string{top: earlier.keys[top] + ", " + p.value.Text}, sets: earlier.sets}
	} else if !ok {
		t = title{keys: map[*level]string{top: p.value.Text}}
	}
	s.applyTitle(t, row, p.value.Col)
	s.labelledTitle = t
}
