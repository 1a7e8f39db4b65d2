package ingest

import (
	"errors"

	"bracecheck/ingest/internal/account"
	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
)

// A reading is a file as it was laid out and accounted for under one standard.
type reading struct {
	*layout.Reading
	standard string
	schema   *Schema
}

func (f *File) readAs(book *grid.Book, id string, schema *Schema) (*reading, error) {
	r, err := layout.Read(book, f.options.words(schema), "", f.options.Limits.Elements)
	if err == nil {
		account.Settle(r)
	}
	return &reading{Reading: r, standard: id, schema: schema}, published(err)
}

// findStandard gives the first known standard that a file names.
func findStandard(r *reading, book *grid.Book, failed error, options Options) string {
	var named []string
	for _, label := range r.Labels {
		if label.Column.Field.FieldSpec == vocabulary.StandardField {
			named = append(named, label.Text)
		}
	}
	for _, d := range append([]*layout.Draft{r.Shared}, r.Drafts[:min(1, len(r.Drafts))]...) {
		if e := layout.StandardIn(d.Records); e != nil {
			named = append(named, e.Text)
		}
	}
	var stoppedEarly *CellError
	if len(named) == 0 && errors.As(failed, &stoppedEarly) {
		named = layout.BesideStandardLabels(book, r.Words)
	}
	for _, name := range named {
		if _, _, err := options.Standards(name); err == nil {
			return name
		}
	}
	return ""
}

// readingFor gives the reading of the file under the standard that these records name.
func (f *File) readingFor(records []*layout.Record) (*reading, error) {
	named, cell := "", Cell{}
	if e := layout.StandardIn(records); e != nil {
		named, cell = e.Text, Cell(e.Cell())
	} else if len(f.first.Drafts) <= 1 {
		return f.first, nil
	}
	id, schema, err := f.options.Standards(named)
	if err != nil {
		return nil, &CellError{cell, err.Error()}
	}
	if id == f.first.standard {
		return f.first, nil
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.others[id] == nil {
		book, err := f.open()
		if err != nil {
			return nil, err
		}
		defer book.Close()
		r, err := f.readAs(book, id, schema)
		if err != nil {
			return nil, err
		}
		if f.others == nil {
			f.others = map[string]*reading{}
		}
		f.others[id] = r
	}
	return f.others[id], nil
}
