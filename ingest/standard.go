package ingest

import (
	"errors"
	"fmt"
	"iter"
	"regexp"
	"sync"

	"bracecheck/ingest/internal/account"
	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// A reading is a file as it was laid out and accounted for under one standard.
type reading struct {
	*account.File
	standard string
	schema   *Schema
}

// readAs gives the reading with any error, to show how far it got.
func (f *File) readAs(book *grid.Book, id string, schema *Schema, trial []vocabulary.Column) (*reading, error) {
	words, limit := f.options.words(schema).WithColumns(trial), f.options.Limits.Elements
	r, err := layout.Read(book, words, "", limit)
	columns, notes, variants := account.Corrections(r)
	if columns != nil {
		r, err = layout.Read(book, words.WithColumns(columns), "", limit)
		r.Notes = append(r.Notes, notes...)
	}
	settled := &account.File{Reading: r}
	if err == nil {
		settled = account.Settle(r, variants...)
	}
	return &reading{File: settled, standard: id, schema: schema}, published(err)
}

// readFirst reads a file under its own standard. Most follow the default one, and are read once.
// The rest say so in the course of that reading.
func (f *File) readFirst(book *grid.Book) (*reading, error) {
	id, schema, err := f.options.Standards("")
	if err != nil {
		return nil, err
	}
	r, failed := f.readAs(book, id, schema, nil)
	labelled := labelledStandards(r, book, failed)
	for _, name := range labelled {
		if otherID, other, err := f.options.Standards(name); err == nil && otherID != id {
			return f.readAs(book, otherID, other, nil)
		} else if err == nil {
			return r, failed
		}
	}
	// A standard that is only mentioned may be that of the trusses, so it must also fit the file better.
	tried := map[string]bool{id: true}
	for name := range mentionedNames(r.Mentions) {
		otherID, other, err := f.options.Standards(name)
		if err != nil || tried[otherID] || labelled != nil {
			continue
		}
		tried[otherID] = true
		if rival, err := f.readAs(book, otherID, other, nil); rival.Understood() > r.Understood() {
			rival.Notes = append(rival.Notes, located.Note{Text: fmt.Sprintf("The standard was taken from %q.", name)})
			r, failed, f.titled = rival, err, name
		}
	}
	return r, failed
}

// labelledStandards gives the values that a file has for Standard.
func labelledStandards(r *reading, book *grid.Book, failed error) (named []string) {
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
		return layout.BesideStandardLabels(book, r.Words)
	}
	return named
}

// standardName matches what may be the name of a standard: letters and then a long number, or a word and a short code.
var standardName = regexp.MustCompile(`(?i)\b[a-z]{2,4} ?\d{4}|\b[a-z]{4,} [a-z]\d\b`)

func mentionedNames(mentions []string) iter.Seq[string] {
	return func(yield func(string) bool) {
		seen := map[string]bool{}
		for _, text := range mentions {
			for _, name := range standardName.FindAllString(text, -1) {
				if !seen[name] && !yield(name) {
					return
				}
				seen[name] = true
			}
		}
	}
}

// readingFor gives the reading of the file under the standard that one of its plans names.
func (f *File) readingFor(plan string) (*reading, error) {
	draft, err := f.first.DraftOf(plan)
	if err != nil {
		return nil, published(err)
	}
	named, cell := f.titled, Cell{}
	if e := layout.StandardIn(draft.Records); e != nil {
		named, cell = e.Text, Cell(e.Cell())
	} else if len(f.first.Drafts) <= 1 {
		return f.first, nil
	}
	id, schema, err := f.options.Standards(named)
	if err != nil {
		return nil, &CellError{Cell: cell, Problem: err.Error()}
	}
	if id == f.first.standard {
		return f.first, nil
	}
	return f.reread(id, schema, nil)
}

// reread gives a further reading, which is made once however many plans ask for it.
func (f *File) reread(id string, schema *Schema, trial []vocabulary.Column) (*reading, error) {
	f.mu.Lock()
	key := fmt.Sprint(id, trial)
	if f.others[key] == nil {
		f.others[key] = sync.OnceValues(func() (*reading, error) {
			book, err := f.open()
			if err != nil {
				return nil, err
			}
			defer book.Close()
			return f.readAs(book, id, schema, trial)
		})
	}
	read := f.others[key]
	f.mu.Unlock()
	return read()
}
