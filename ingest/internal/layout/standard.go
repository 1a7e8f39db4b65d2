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
	standard := words.Fields[vocabulary.StandardField.ID]
	for _, sheet := range book.Sheets {
		for row, err := range userRows(sheet) {
			if err != nil || row.Number > 200 {
				break
			}
			if len(row.Cells) > 1 && words.Lookup(row.Cells[0].Text).Field == standard {
				named = append(named, row.Cells[1].Text)
			}
		}
	}
	return named
}

// Understood measures how well a vocabulary fits a file, by the headings, labels and products that it knows there.
func (r *Reading) Understood() int {
	known := map[string]bool{}
	for _, l := range r.Labels {
		known[l.Column.Heading] = true
	}
	for _, t := range r.Tables {
		for _, c := range t.Columns {
			if c.Known() && !c.StandsIn {
				known[c.Heading] = true
			}
		}
	}
	for _, d := range append([]*Draft{r.Shared}, r.Drafts[:min(1, len(r.Drafts))]...) {
		for _, rec := range d.Records {
			if e := rec.Value(r.Words.Products); e != nil && (r.Words.IsListed(e.Text) || r.Words.IsProduct(e.Text)) {
				known[e.Text] = true
			}
		}
	}
	return len(known)
}
