package layout

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// mostUnread bounds the unknown labels, and the mentions, that are kept for a second look.
const mostUnread = 200

func textOf(row grid.Row, between string) string {
	texts := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		texts[i] = cell.Text
	}
	return strings.Join(texts, between)
}

// withoutPairs gives what is left of a row once its labels have been read.
func withoutPairs(row grid.Row, pairs []pair) grid.Row {
	row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool {
		return slices.ContainsFunc(pairs, func(p pair) bool {
			return cell.Col == p.name.Col || cell.Col == p.value.Col || slices.Contains(p.more, cell)
		})
	})
	return row
}

// keepUnread keeps what may be labels and their values, among the cells of a row that were not understood.
func (s *margin) keepUnread(row grid.Row, understood []pair) {
	const mostCells = 8
	if s.withdrawal != nil || s.foreignUntil > 0 || len(s.SkippedRows) >= MostSkipped {
		return
	}
	cells := withoutPairs(row, understood).Cells
	for i, cell := range cells {
		if cell.Covered || number.Is(cell.Text) {
			continue
		}
		s.overhear(cell, row.Number)
		if strings.Contains(cell.Text, " ") && len(s.Sentences) < mostUnread {
			s.Sentences = append(s.Sentences, s.entryAt(vocabulary.Meaning{}, "", cell.Text, row.Number, cell.Col))
		}
		name, value, inOne := strings.Cut(strings.Replace(cell.Text, "=", ":", 1), ":")
		if name, value = strings.TrimSpace(name), strings.TrimSpace(value); value == "" && i+1 < len(cells) {
			value, inOne = cells[i+1].Text, false
			s.CheckEdition(name+" "+value, s.cellAt(row.Number, cell.Col))
		}
		m, _ := s.Words.LookupLabel(name)
		switch {
		case value == "" || name == "" || m.Mapped || len(cells) > mostCells:
		case !m.Known() && len(s.UnreadLabels) < mostUnread:
			s.UnreadLabels = append(s.UnreadLabels, new(s.entryAt(m, name, value, row.Number, cell.Col)))
		case inOne && m.Field != nil && m.Field.Type != vocabulary.Text && !m.Field.Own && !s.reference:
			s.Remark(located.Note{
				Doubt: located.Caution, Kind: "unread-value", Cell: s.cellAt(row.Number, cell.Col),
				Text: fmt.Sprintf("Sheet %s, row %d: %q was not understood as a value of %s, and was not used.",
					s.name, row.Number, wording.Clip(value), m.Field.Label),
			})
		}
	}
}

// overhear looks in text that gives no value for what it says of the whole file: its standard, or the program
// that printed it.
func (s *margin) overhear(cell grid.Cell, row int) {
	if s.withdrawal != nil {
		return
	}
	if sets := s.Words.BannerIn(cell.Text); s.Banner == nil {
		for _, id := range slices.Sorted(maps.Keys(sets)) {
			m := vocabulary.Meaning{Field: s.Words.Fields[id]}
			s.Banner = append(s.Banner, s.entryAt(m, cell.Text, sets[id], row, cell.Col))
		}
	}
	if wording.HasDigit(cell.Text) && len(s.Mentions) < mostUnread {
		s.Mentions = append(s.Mentions, cell.Text)
		s.CheckEdition(cell.Text, s.cellAt(row, cell.Col))
	}
}

// CheckEdition holds back a pass where a text names an edition of the standard that is not held.
func (r *Reading) CheckEdition(text string, cell located.Cell) {
	if r.Words.OtherEdition == nil || !fourDigits.MatchString(text) {
		return
	}
	if why := r.Words.OtherEdition(text); why != "" {
		r.Remark(located.Note{Doubt: located.Omission, Kind: "edition", Text: why, Cell: cell})
	}
}

var fourDigits = regexp.MustCompile(`\d{4}`)

// doubtHidden warns of the columns of a header that are read though they cannot be seen.
func (s *margin) doubtHidden(header grid.Row) {
	for _, cell := range header.Cells {
		if c := s.table.at(cell.Col); cell.Hidden && c != nil && c.Known() {
			s.Remark(located.Note{
				Doubt: located.Caution, Kind: "hidden-columns", Cell: s.cellAt(header.Number, cell.Col),
				Text: fmt.Sprintf("Sheet %s: the column %q is hidden from view, and was read.", s.name, c.Heading),
			})
		}
	}
}
