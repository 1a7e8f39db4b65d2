package layout

import (
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A matrix gives values by subject in both its rows and its columns, as software prints its demand:
//
//	Required for wind              Required for earthquake
//	        Along  Across                  Along & Across
//	Upper   682    960             Upper   177

// matrixIn finds the two rows that head a matrix. It gives a pair for each column and each name above it.
func (s *judge) matrixIn(row grid.Row, next *grid.Row) (pairs []pair) {
	if next == nil {
		return nil
	}
	var fields []pair
	for _, cell := range row.Cells {
		m := s.Words.Lookup(cell.Text)
		if m.Field == nil || m.Field.Type != vocabulary.Number || len(m.Field.Homes[0].Choices) == 0 {
			return nil
		}
		fields = append(fields, pair{Meaning: m, name: cell})
	}
	// A field's columns end where a name comes round again.
	group, named := 0, map[string]bool{}
	for _, cell := range next.Cells {
		names := s.choicesIn(cell.Text)
		if names == nil && cell.Col != next.Cells[0].Col {
			return nil
		}
		for _, name := range names {
			if named[name.Choice] {
				group++
				clear(named)
			}
			if named[name.Choice] = true; group == len(fields) {
				return nil
			}
			p := fields[group]
			p.qualifier, p.value = name, cell
			pairs = append(pairs, p)
		}
	}
	if group != len(fields)-1 || len(pairs) < 2*len(fields) {
		return nil
	}
	return pairs
}

// choicesIn reads "Along" or "Along & Across".
func (s *judge) choicesIn(text string) (names []vocabulary.TitlePhrase) {
	for words := wording.Words(text); len(words) > 0; {
		phrase, size := s.Words.PhraseAt(words)
		if phrase.Choice != "" {
			names = append(names, phrase)
		} else if size == 0 {
			return nil
		}
		words = words[size:]
	}
	return names
}

func (s *judge) isMatrixRow(row grid.Row) bool {
	return s.matrix != nil && matrixColumns(s.matrix, row) != nil
}

// matrixColumns gives the column of the head that each figure of a row stands for: by their order where there is one
// for each, since print is seldom set exactly beneath its heading. It gives nil for a row that does not fit.
func matrixColumns(matrix []pair, row grid.Row) map[int]int {
	var heads, figures []int
	for _, p := range matrix {
		heads = append(heads, p.value.Col)
	}
	for _, cell := range row.Cells {
		if number.Is(cell.Text) {
			figures = append(figures, cell.Col)
		} else if vocabulary.MentionsDemand(cell.Text) || wording.IsSentence(cell.Text) {
			return nil
		}
	}
	if heads = slices.Compact(heads); figures == nil {
		return nil
	}
	columns := map[int]int{}
	for i, col := range figures {
		switch {
		case len(figures) == len(heads):
			columns[col] = heads[i]
		case slices.Contains(heads, col):
			columns[col] = col
		default:
			return nil
		}
	}
	return columns
}

func (s *scope) takeMatrixRow(row grid.Row) {
	columns := matrixColumns(s.matrix, row)
	keys := s.scopeKeys
	for _, cell := range row.Cells {
		head, isFigure := columns[cell.Col]
		if !isFigure {
			t, ok := s.Words.ReadTitle(cell.Text)
			if !ok && s.Words.IsCaptionText(cell.Text) {
				s.Skip(Skipped{Sheet: s.name, Row: row.Number, Why: whyTotals, Text: wording.Clip(cell.Text)})
				return
			} else if !ok {
				t.Keys = map[*vocabulary.Level]string{s.matrix[0].qualifier.Level.Chain[0]: cell.Text}
			}
			keys = s.keysWith(t, row.Number, cell.Col)
			continue
		}
		for _, p := range s.matrix {
			if p.value.Col == head {
				own := slices.Clone(keys)
				level := p.qualifier.Level
				own[level.Index] = new(s.entryAt(vocabulary.Meaning{Key: level}, "", p.qualifier.Choice, row.Number,
					cell.Col))
				s.takeLabelFor(own, p.Meaning, p.name.Text+" "+p.qualifier.Choice, cell, row.Number)
			}
		}
	}
}
