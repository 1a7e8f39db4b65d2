package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// skip records a row that gave nothing, and keeps its text in case it captions the numbers below.
func (s *sheetReader) skip(row grid.Row, why string) {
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
		if s.words.isSumCaption(cell.Text) {
			caption = cell.Text
		}
		if product == nil && s.words.isProduct(cell.Text) {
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
		if s.hadTable && (s.open || s.afterBlank) && !isSentence(texts[0]) && !s.words.isCaptionText(texts[0]) {
			s.startSection(clip(texts[0]))
		}
	}
	if product != nil && numbers > 0 && why != whyTotals {
		s.stray(Cell{Sheet: s.name, Row: row.Number, Col: product.Col})
	}
	if why != whyTotals {
		s.doubtSkipped(row)
	}
	s.skipped(Skipped{Sheet: s.name, Row: row.Number, Why: why, Text: clip(strings.Join(texts, " | "))})
}

// doubtSkipped looks in a skipped row for what its writer may have meant to be read.
func (s *sheetReader) doubtSkipped(row grid.Row) {
	first := row.Cells[0]
	words := splitWords(first.Text)
	for i := range words {
		phrase, _ := s.words.phraseAt(words[i:])
		if phrase.choice == "" || len(words[i]) < 3 {
			continue
		}
		if current := s.scopeKeys[phrase.level.index]; current != nil && current.text != phrase.choice {
			mention := s.entryAt(meaning{key: phrase.level}, "", first.Text, row.Number, first.Col)
			s.mention = &mention
		}
	}
	if len(row.Cells) < 2 || len(row.Cells) > 3 || s.reference || len(s.file.Skipped) >= mostSkipped || s.words.lookup(first.Text).mapped {
		return
	}
	if meant := s.words.slipFor(first.Text); meant.field != nil && meant.field.Type != Text && !meant.field.Own && meant.accepts(row.Cells[1].Text) {
		s.remark(Note{
			Doubt: Caution, Kind: "unknown-heading", Cell: Cell{Sheet: s.name, Row: row.Number, Col: first.Col},
			Text: fmt.Sprintf("The label %q was not used. If it is %s, rename it or map it with --columns.", first.Text, meant.label()),
		})
	}
}

// doubtNumbers warns of a figure captioned "Demand" or the like that could not be tied to one field.
func (s *sheetReader) doubtNumbers(row grid.Row, caption string) {
	at := slices.IndexFunc(row.Cells, func(cell grid.Cell) bool {
		return !strings.HasSuffix(cell.Text, "%") && cell.Text != "0"
	})
	if at < 0 || s.reference {
		return
	}
	for _, word := range slices.DeleteFunc(splitWords(caption), func(word string) bool { return !s.words.totals.has(word) }) {
		for _, m := range s.words.labelled {
			if m.field != nil && m.field.homes[0].Slot && m.field.ownWords.has(word) && !slices.Contains(totalWords, fold(word)) {
				s.remark(Note{Doubt: Caution, Kind: "unread-value", Cell: Cell{Sheet: s.name, Row: row.Number, Col: row.Cells[at].Col}, Text: fmt.Sprintf(
					"Sheet %s, row %d: %s is captioned %q, which does not say which field it is, so it was not used. Label it in full, as in %q.",
					s.name, row.Number, clip(row.Cells[at].Text), caption, m.field.Label)})
				return
			}
		}
	}
}

// doubtAside warns of a label and its value, or of more bracing, standing beside a table under no heading.
func (s *sheetReader) doubtAside(row int, cell, next grid.Cell) {
	if s.table.at(next.Col) != nil || cell.Covered || number.Is(cell.Text) {
		return
	}
	if m, _ := s.words.lookupLabel(cell.Text); m.field != nil && m.field.Type != Text && m.accepts(next.Text) {
		s.remark(Note{Doubt: Caution, Kind: "unread-value", Cell: Cell{Sheet: s.name, Row: row, Col: cell.Col}, Text: fmt.Sprintf(
			"Sheet %s, row %d: %s stands beside a table, and was not used. Move it above the table.", s.name, row, m.field.Label)})
	} else if number.Is(next.Text) && s.words.isProduct(cell.Text) {
		s.stray(Cell{Sheet: s.name, Row: row, Col: cell.Col})
	}
}

func (s *sheetReader) stray(cell Cell) {
	if len(s.strays) == 0 || s.strays[len(s.strays)-1].Row != cell.Row {
		s.strays = append(s.strays, cell)
	}
}

// doubtMention holds back a pass where a table follows text that names another direction but is no title that we know.
func (s *sheetReader) doubtMention(t *table) {
	if m := s.mention; m != nil && !t.keyed[m.column.key.index] && s.scopeKeys[m.column.key.index] != nil {
		s.remark(Note{Doubt: Omission, Kind: "unclear-title", Cell: m.cell(), Text: fmt.Sprintf(
			"Sheet %s, row %d: %q was not understood as a title, so the table below it was read as %s %s. Shorten it to the %s alone.",
			s.name, m.row, clip(m.text), m.column.key.Name, s.scopeKeys[m.column.key.index].text, m.column.key.Name)})
	}
	s.mention = nil
}

func (s *sheetReader) reportStrays() {
	if len(s.strays) == 0 {
		return
	}
	note := Note{Doubt: Omission, Kind: "unread-rows", Cell: s.strays[0]}
	if s.reference {
		note.Doubt = Remark
	}
	note.Text = "Sheet " + s.name + ", " + listRows(s.strays) + ": bracing is named outside any schedule that could be read, and was not counted."
	s.remark(note)
}

func listRows(cells []Cell) string {
	const most = 8
	rows := make([]string, 0, most)
	for _, cell := range cells[:min(len(cells), most)] {
		rows = append(rows, plain(float64(cell.Row)))
	}
	switch {
	case len(cells) == 1:
		return "row " + rows[0]
	case len(cells) > most:
		return "rows " + strings.Join(rows, ", ") + " and " + plain(float64(len(cells)-most)) + " more"
	}
	return "rows " + strings.Join(rows, ", ")
}
