package layout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A pair is a label and the value beside it.
type pair struct {
	vocabulary.Meaning
	qualifier   vocabulary.TitlePhrase
	name, value grid.Cell
	// more holds further values, as where there is a column for each direction.
	more    []grid.Cell
	asTitle bool
	// inOneCell is the label alone, where its cell holds the value too.
	inOneCell string
}

// pairIn reads a label and its value from one cell, such as "Wind zone: High", "Length = 6.4" or "Earthquake zone 1".
func pairIn(v *vocabulary.Vocabulary, cell grid.Cell) (pair, bool) {
	at := strings.IndexAny(cell.Text, ":=")
	if at < 0 {
		return unpunctuatedPair(v, cell)
	}
	name, value := strings.TrimSpace(cell.Text[:at]), strings.TrimSpace(cell.Text[at+1:])
	p := pair{name: cell, value: grid.Cell{Col: cell.Col, Text: value}, inOneCell: name}
	p.Meaning, p.qualifier = v.LookupLabel(name)
	p.asTitle = !p.Known() && v.TitleLabels.Has(name)
	if p.Field == nil {
		return p, value != "" && (p.asTitle || p.Key != nil && !p.Key.Numbered && p.Accepts(value))
	}
	// A remark may follow the value, as in "Very high, from the council's map".
	if !p.Accepts(value) {
		p.value.Text, _, _ = strings.Cut(remarksAsCommas.Replace(value), ", ")
	}
	fits := p.Accepts(p.value.Text) || p.NearlyAccepts(p.value.Text)
	return p, value != "" && fits && p.Field.Makes == nil && !p.Field.Own
}

var remarksAsCommas = strings.NewReplacer("; ", ", ", " - ", ", ", " (", ", ")

// unpunctuatedPair reads a value for the whole plan that follows its label with only a space or a dash.
func unpunctuatedPair(v *vocabulary.Vocabulary, cell grid.Cell) (pair, bool) {
	const shortestLabel, longestPair = 7, 40
	for at := min(len(cell.Text), longestPair) - 2; at >= shortestLabel; at-- {
		if cell.Text[at] != ' ' {
			continue
		}
		m, value := v.Lookup(cell.Text[:at]), cell.Text[at+1:]
		if m.Field != nil && m.Field.Homes[0].Index == 0 && m.Field.Type != vocabulary.Text && m.Accepts(value) {
			return pair{Meaning: m, name: cell, value: grid.Cell{Col: cell.Col, Text: value},
				inOneCell: cell.Text[:at]}, true
		}
	}
	return pair{}, false
}

// pairsInOne reads a cell that holds one pair, or several with commas or semicolons between.
func pairsInOne(v *vocabulary.Vocabulary, cell grid.Cell) (pairs []pair) {
	parts := []string{cell.Text}
	if strings.Count(cell.Text, ":")+strings.Count(cell.Text, "=") > 1 {
		parts = strings.Split(strings.NewReplacer("; ", ", ", " | ", ", ").Replace(cell.Text), ", ")
	}
	for _, part := range parts {
		if p, found := pairIn(v, grid.Cell{Col: cell.Col, Text: part}); found {
			p.name = cell
			pairs = append(pairs, p)
		}
	}
	return pairs
}

// pairsIn finds each label in a row and the value beside it. It also counts the cells left over.
func (s *judge) pairsIn(cells []grid.Cell) (pairs []pair, others int) {
	for i := 0; i < len(cells); i++ {
		p := pair{name: cells[i]}
		p.Meaning, p.qualifier = s.Words.LookupLabel(p.name.Text)
		if !p.Known() {
			if inOne := pairsInOne(s.Words, cells[i]); inOne != nil {
				pairs = append(pairs, inOne...)
				continue
			}
		}
		if i == 0 && !p.Known() && s.columnTitles != nil && s.titlesParagraph == s.paragraph {
			// The corner above may hold the rest of the label: "Demand", over "Wind".
			p.Meaning, p.qualifier, _ = s.Words.LookupCaptioned(p.name.Text, s.caption)
		}
		p.asTitle = !p.Known() && !p.Mapped && s.Words.TitleLabels.Has(p.name.Text)
		if !p.asTitle && (!p.Known() || p.Repeated > 0 || p.Key != nil && p.Key.Numbered ||
			p.Field != nil && p.Field.Own) {
			others++
			continue
		}
		if i+1 < len(cells) {
			next := cells[i+1]
			beside := next.Col == p.name.Col+1
			fits := p.asTitle || p.Accepts(next.Text) || p.NearlyAccepts(next.Text)
			// Past a gap, such as a merged label, the cell may be a unit or a hint, so it must fit.
			nextLabel, _ := s.Words.LookupLabel(next.Text)
			if beside && (fits || !nextLabel.Known()) || fits && !nextLabel.Known() && !wording.IsSentence(next.Text) ||
				p.asTitle && s.Words.IsTitle(next.Text) {
				p.value = next
				i++
			}
		}
		for p.value.Text != "" && p.Field != nil && p.Field.Type != vocabulary.Text && i+1 < len(cells) &&
			p.Accepts(cells[i+1].Text) && !s.Words.Lookup(cells[i+1].Text).Known() {
			p.more = append(p.more, cells[i+1])
			i++
		}
		if i+1 < len(cells) && p.Field != nil && p.Field.Type == vocabulary.Number && p.Unit == "" {
			if p.Unit = number.Unit(cells[i+1].Text); p.Unit != "" {
				i++
			}
		}
		pairs = append(pairs, p)
	}
	return pairs, others
}

// labelsIn finds a row of labels and values, unless it is more likely a row of the table above.
func (s *judge) labelsIn(row int, cells []grid.Cell, next *grid.Row) []pair {
	pairs, others := s.pairsIn(cells)
	if len(pairs) == 0 {
		return nil
	}
	answered, fitting := 0, 0
	for _, p := range pairs {
		if p.value.Text != "" {
			answered++
		}
		if p.value.Text != "" && (p.asTitle || p.Accepts(p.value.Text)) {
			fitting++
		}
	}
	first := pairs[0]
	if next != nil && next.Number == row+1 && fitting == 0 && joinHeader(s.Words, cells, next.Cells) != nil &&
		(len(cells) > 2 || answered == 0) {
		return nil
	}
	if s.table != nil {
		under := s.table.at(first.name.Col)
		inside := !s.open && !s.afterBlank
		switch {
		case first.inOneCell != "" && first.Field != nil &&
			(first.name == cells[0] || !slices.ContainsFunc(cells, s.isTypeCell)):
		case inside && (fitting == 0 || under.isKey() && under.Key == first.Key):
			return nil
		case others > 0 && first.qualifier.Level == nil && s.holdsData(grid.Row{Cells: cells}) &&
			(inside || first.name != cells[0] || fitting == 0):
			return nil
		}
	}
	// An element's field, or a word such as "Line", among unknown words is the header of a table that we cannot read.
	if others > 0 && (fitting == 0 && first.name != cells[0] || first.Key != nil && first.Key.Slot &&
		len(first.Key.Choices) == 0 || first.Field != nil && first.Field.Makes == s.Words.Element) {
		return nil
	}
	return pairs
}
