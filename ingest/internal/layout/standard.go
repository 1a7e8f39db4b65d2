package layout

import (
	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/vocabulary"
)

// StandardIn finds the cell in which the records name their standard.
func StandardIn(records []*Record) *Entry {
	var labelled *Entry
	for _, rec := range records {
		for i, e := range rec.Values {
			if e.Column.Field.FieldSpec == vocabulary.StandardField {
				return &rec.Values[i]
			}
		}
		for _, l := range rec.Defaults {
			if labelled == nil && l.Column.Field.FieldSpec == vocabulary.StandardField {
				labelled = &l.Entry
			}
		}
	}
	return labelled
}

// BesideStandardLabels searches a file that the default standard's vocabulary could not get through.
func BesideStandardLabels(book *grid.Book, words *vocabulary.Vocabulary) (named []string) {
	for _, sheet := range book.Sheets {
		for row, err := range userRows(sheet) {
			if err != nil || row.Number > 200 {
				break
			}
			if len(row.Cells) > 1 && words.Lookup(row.Cells[0].Text).Field == words.Fields[vocabulary.StandardField.ID] {
				named = append(named, row.Cells[1].Text)
			}
		}
	}
	return named
}
