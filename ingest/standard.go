package ingest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/guess"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A reading is a file as it is laid out under one standard.
type reading struct {
	*layout.Layout
	standard string
	schema   *Schema
}

// readAs lays out sheets under a standard. It gives their cells states, so no other reading may share them.
func (f *File) readAs(sheets []*region.Sheet, id string, schema *Schema) *reading {
	options := guess.Options{Words: f.options.words(schema), Source: f.source, Semicolons: f.semicolons}
	if f.saved != nil {
		f.saved.teach(&options)
	}
	l := guess.Propose(sheets, options)
	for _, seen := range f.notes {
		// What a workbook says of a sheet matters only if the sheet is used.
		if f.print != nil || seen.Cell.Sheet == "" || usesSheet(l, seen.Cell.Sheet) {
			l.Notes = append(l.Notes, seen)
		}
	}
	l.Partial = l.Partial || f.partial
	return &reading{Layout: l, standard: id, schema: schema}
}

func usesSheet(l *layout.Layout, name string) bool {
	return slices.ContainsFunc(l.Tables, func(t *layout.Table) bool { return t.Sheet.Name == name }) ||
		slices.ContainsFunc(l.Labels, func(label *layout.Label) bool { return label.Cell.Sheet == name })
}

// readFirst reads a file under its own standard: the one that it labels so, or else the default one. A standard that is
// only mentioned may be that of the trusses, so it must also fit the file better.
func (f *File) readFirst(sheets []*region.Sheet) (*reading, error) {
	id, schema, err := f.options.Standards("")
	if err != nil {
		return nil, err
	}
	labelled, mentioned := namedStandards(sheets, f.options.words(schema))
	if labelled == "" && f.saved != nil && len(mentioned) == 0 {
		labelled, f.titled = f.saved.Standard, f.saved.Standard
	}
	if labelled != "" {
		// A name that is no standard's is reported for each plan that it applies to.
		if otherID, other, err := f.options.Standards(labelled); err == nil {
			id, schema = otherID, other
		}
		return f.readAs(sheets, id, schema), nil
	}
	best, tried := f.readAs(sheets, id, schema), map[string]bool{id: true}
	for _, name := range mentioned {
		otherID, other, err := f.options.Standards(name)
		if err != nil || tried[otherID] {
			continue
		}
		tried[otherID] = true
		if rival := f.readAs(region.Copy(sheets), otherID, other); rival.fit() > best.fit() {
			rival.Notes = append(rival.Notes, plan.Note{Text: fmt.Sprintf("The standard was taken from %q.", name)})
			best, f.titled = rival, name
		}
	}
	return best, nil
}

// fit counts what a reading understands: columns, labels, and tables of the standard's own products.
func (r *reading) fit() (count int) {
	const ownProducts = 3
	for _, t := range r.Tables {
		for _, c := range t.Columns {
			if c.Use == layout.Read {
				count++
			}
		}
		if slices.ContainsFunc(t.Rows, func(row *layout.Row) bool {
			text := row.Text(r.Words.Products)
			return r.Words.IsListed(text) || r.Words.IsProduct(text)
		}) {
			count += ownProducts
		}
	}
	for _, label := range r.Labels {
		if label.Weight == layout.Stated && label.Score >= vocabulary.Exact-1 {
			count++
		}
	}
	return count
}

// standardName matches what may be the name of a standard: letters and then a long number, or a word and a short code.
var standardName = regexp.MustCompile(`(?i)\b[a-z]{2,4} ?\d{4}|\b[a-z]{4,} [a-z]\d\b`)

// namedStandards gives the value of a file's first Standard label or column, and what its sentences may name.
func namedStandards(sheets []*region.Sheet, words *vocabulary.Vocabulary) (labelled string, mentioned []string) {
	const mostRows, shortestName = 200, len("AS1684")
	for _, sheet := range sheets {
		for i, row := range sheet.Rows[:min(len(sheet.Rows), mostRows)] {
			for j, cell := range row.Cells {
				if cell.Kind != region.Text || len(cell.Text) < shortestName || cell.Struck {
					continue
				}
				if value := standardBeside(words, row.Cells[j:], sheet.Rows[i+1:]); value != "" {
					return value, nil
				}
				if row.Count(region.Figure) < 2 {
					text := cell.Text
					if j+1 < len(row.Cells) && len(row.Cells[j+1].Text) == len("C9") {
						text += " " + row.Cells[j+1].Text
					}
					if wording.HasDigit(text) {
						mentioned = append(mentioned, standardName.FindAllString(text, -1)...)
					}
				}
			}
		}
	}
	return "", mentioned
}

// standardBeside gives the value of a cell that is the label or the heading Standard: in it, beside it or beneath it.
func standardBeside(words *vocabulary.Vocabulary, cells []region.Cell, beneath []region.Row) string {
	name, value, _ := strings.Cut(cells[0].Text, ": ")
	if f := words.Lookup(name).Field; f == nil || f.Field != vocabulary.StandardField {
		return ""
	}
	switch {
	case value != "":
		return value
	case len(cells) > 1 && !words.Lookup(cells[1].Text).Known():
		return cells[1].Text
	case len(beneath) > 0 && beneath[0].At(int(cells[0].Col)) != nil:
		return beneath[0].At(int(cells[0].Col)).Text
	}
	return ""
}

// readingFor gives the reading of the file under the standard that one of its plans names.
func (f *File) readingFor(name string) (*reading, error) {
	named, cell := f.titled, Cell{}
	if stated := f.first.StandardOf(name); stated != nil {
		named, cell = stated.Text, stated.Cell
	} else if len(f.first.Plans) <= 1 {
		return f.first, nil
	}
	id, schema, err := f.options.Standards(named)
	if err != nil {
		return nil, &CellError{Cell: cell, Problem: err.Error()}
	}
	return f.readingUnder(id, schema), nil
}

// readingUnder gives a further reading, which is made once however many plans ask for it.
func (f *File) readingUnder(id string, schema *Schema) *reading {
	if id == f.first.standard {
		return f.first
	}
	f.mu.Lock()
	if f.others[id] == nil {
		f.others[id] = sync.OnceValue(func() *reading { return f.readAs(region.Copy(f.sheets), id, schema) })
	}
	read := f.others[id]
	f.mu.Unlock()
	return read()
}
