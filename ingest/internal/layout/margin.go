package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A margin takes the rows that are passed over, and doubts those that seem meant to be read.
type margin struct {
	*sheet
	// strays are skipped rows that look like bracing.
	strays []located.Cell
}

// skip records a row that gave nothing, and keeps its text in case it captions the numbers below.
func (s *margin) skip(row grid.Row, why string) {
	s.keepTotals(row)
	s.keepUnread(row, nil)
	texts, numbers, caption := make([]string, 0, len(row.Cells)), 0, ""
	var product *grid.Cell
	// figures are the numbers that a caption could be for: those beneath some text, or after it.
	var figures []grid.Cell
	for i, cell := range row.Cells {
		texts = append(texts, cell.Text)
		if number.Is(cell.Text) {
			if numbers++; i >= numbers || len(s.captions[cell.Col]) > 0 {
				figures = append(figures, cell)
			}
			continue
		}
		above := s.captions[cell.Col]
		s.captions[cell.Col] = append(above[max(0, len(above)-2):], cell.Text)
		if s.Words.IsSumCaption(cell.Text) {
			caption = cell.Text
		}
		if product == nil && s.Words.IsProduct(cell.Text) {
			product = &row.Cells[i]
		}
	}
	if len(figures) > 0 {
		s.doubtNumbers(grid.Row{Number: row.Number, Cells: figures}, cmp.Or(caption, s.caption))
		s.caption = ""
	} else if caption != "" {
		s.caption = caption
	}
	if len(row.Cells) == 1 && numbers == 0 {
		if s.hadTable && (s.open || s.afterBlank) && !wording.IsSentence(texts[0]) && !s.Words.IsCaptionText(texts[0]) {
			s.startSection(wording.Clip(texts[0]))
		}
	}
	if product != nil && numbers > 0 && why != whyTotals {
		s.stray(s.cellAt(row.Number, product.Col))
	}
	if why != whyTotals {
		s.doubtSkipped(row)
	}
	s.Skip(Skipped{Sheet: s.name, Row: row.Number, Why: why, Text: wording.Clip(strings.Join(texts, " | "))})
}

// park sets the table aside, so that the rows of a table of something else are not read under its headings.
func (s *margin) park(row grid.Row) {
	const reach = 3
	s.skip(row, "begins a table of something else")
	if s.foreignUntil = 0; s.Words.NamesOtherSchedule(row.Cells[0].Text) {
		if s.foreignUntil = row.Number; len(row.Cells) == 1 {
			s.foreignUntil += reach // a caption, with its header still to come
		}
	}
	s.parked, s.table, s.open = cmp.Or(s.table, s.parked), nil, true
}

// doubtSkipped looks in a skipped row for what its writer may have meant to be read.
func (s *margin) doubtSkipped(row grid.Row) {
	first := row.Cells[0]
	words := wording.Words(first.Text)
	for i := range words {
		phrase, _ := s.Words.PhraseAt(words[i:])
		if phrase.Choice == "" || len(words[i]) < 3 {
			continue
		}
		if current := s.scopeKeys[phrase.Level.Index]; current != nil && current.Text != phrase.Choice {
			mention := s.entryAt(vocabulary.Meaning{Key: phrase.Level}, "", first.Text, row.Number, first.Col)
			s.mention = &mention
		}
	}
	if len(row.Cells) < 2 || len(row.Cells) > 3 || s.reference || len(s.SkippedRows) >= MostSkipped ||
		s.Words.Lookup(first.Text).Mapped {
		return
	}
	if meant := s.Words.SlipFor(first.Text); meant.Field != nil && meant.Field.Type != vocabulary.Text &&
		!meant.Field.Own && meant.Accepts(row.Cells[1].Text) {
		s.Remark(located.Note{
			Doubt: located.Caution, Kind: "unknown-heading",
			Cell: s.cellAt(row.Number, first.Col),
			Text: fmt.Sprintf("The label %q was not used. If it is %s, rename it or map it with --columns.", first.Text,
				meant.Label()),
		})
	}
}

// doubtNumbers warns of a figure captioned "Demand" or the like that could not be tied to one field.
func (s *margin) doubtNumbers(row grid.Row, caption string) {
	at := slices.IndexFunc(row.Cells, func(cell grid.Cell) bool {
		return !strings.HasSuffix(cell.Text, "%") && cell.Text != "0"
	})
	if at < 0 || s.reference {
		return
	}
	for _, word := range slices.DeleteFunc(wording.Words(caption), func(word string) bool {
		return !s.Words.Totals.Has(word)
	}) {
		for _, m := range s.Words.Labelled {
			if m.Field != nil && m.Field.Homes[0].Slot && m.Field.OwnWords.Has(word) &&
				!slices.Contains(vocabulary.TotalWords, wording.Fold(word)) {
				s.Remark(located.Note{Doubt: located.Caution, Kind: "unread-value",
					Cell: s.cellAt(row.Number, row.Cells[at].Col), Text: fmt.Sprintf(
						"Sheet %s, row %d: %s is captioned %q, which does not say which field it is, so it was not "+
							"used. Label it in full, as in %q.",
						s.name, row.Number, wording.Clip(row.Cells[at].Text), caption, m.Field.Label)})
				return
			}
		}
	}
}

// doubtAside warns of a label and its value, or of more bracing, standing beside a table under no heading.
func (s *margin) doubtAside(row int, cell, next grid.Cell) {
	if s.table.at(next.Col) != nil || cell.Covered || number.Is(cell.Text) {
		return
	}
	if m, _ := s.Words.LookupLabel(cell.Text); m.Field != nil && m.Field.Type != vocabulary.Text &&
		m.Accepts(next.Text) {
		doubt := located.Caution
		if !s.table.Has(m.Field) {
			doubt = located.Omission
		}
		if !s.untangled && standsAside(s.Words, cell, next) {
			s.stop = errTangled
		}
		s.Remark(located.Note{Doubt: doubt, Kind: "unread-value",
			Cell: s.cellAt(row, cell.Col), Text: fmt.Sprintf(
				"Sheet %s, row %d: %s stands beside a table, and was not used. Move it above the table.", s.name, row,
				m.Field.Label)})
	} else if number.Is(next.Text) && s.Words.IsProduct(cell.Text) {
		s.stray(s.cellAt(row, cell.Col))
	}
}

func (s *margin) stray(cell located.Cell) {
	if len(s.strays) == 0 || s.strays[len(s.strays)-1].Row != cell.Row {
		s.strays = append(s.strays, cell)
	}
}

// doubtMention holds back a pass where a table follows text that names another direction but is no title that we know.
func (s *margin) doubtMention(t *Table) {
	if m := s.mention; m != nil && !t.Keyed[m.Column.Key.Index] && s.scopeKeys[m.Column.Key.Index] != nil {
		s.Remark(located.Note{Doubt: located.Omission, Kind: "unclear-title", Cell: m.Cell(), Text: fmt.Sprintf(
			"Sheet %s, row %d: %q was not understood as a title, so the table below it was read as %s %s. Shorten "+
				"it to the %s alone.",
			s.name, m.Row, wording.Clip(m.Text), m.Column.Key.Name, s.scopeKeys[m.Column.Key.Index].Text,
			m.Column.Key.Name)})
	}
	s.mention = nil
}

func (s *margin) reportStrays() {
	if len(s.strays) == 0 {
		return
	}
	note := located.Note{Doubt: located.Omission, Kind: "unread-rows", Cell: s.strays[0]}
	if s.reference {
		note.Doubt = located.Remark
	}
	note.Text = "Sheet " + s.name + ", " + located.ListRows(s.strays) + ": bracing is named outside any schedule " +
		"that could be read, and was not counted."
	s.Remark(note)
}
