package workbook

import (
	"errors"
	"io"
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/fresh"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const (
	guideSheet   = "Guide"
	exampleSheet = "Example"
	listsSheet   = "Lists"
)

// WriteTemplate writes a blank workbook for a pack's plans, with drop-downs, units, notes and an example.
// If filled is set, the example stands in the form itself, ready to check.
func WriteTemplate(w io.Writer, pack *rules.Pack, filled bool) error {
	example, err := examplePlan(pack)
	if err != nil {
		return err
	}
	t := &template{Book: fresh.New(guideSheet), pack: pack}
	defer func() { _ = t.File.Close() }()
	usual, uncommon := formsOf(pack, example)
	for _, f := range usual {
		t.AddSheet(f.name)
	}
	if len(uncommon) > 0 {
		t.AddSheet(uncommonSheet)
	}
	t.AddSheet(listsSheet)
	t.row(listsSheet, 1, look.Title, xlsx.NotePrefix+"lists")
	t.writeUsual(usual, filled)
	t.writeUncommon(uncommon, filled)
	t.writeGuide(slices.Concat(usual, uncommon))
	if example != nil && !filled {
		t.writeExample(slices.Concat(usual, uncommon))
	}
	t.Must(t.File.SetSheetVisible(listsSheet, false))
	return t.save(w)
}

// save adds the notes by splicing, since excelize gives all their boxes one id.
func (t *template) save(w io.Writer) error {
	saved, err := t.File.WriteToBuffer()
	if err = errors.Join(t.Err, err); err != nil {
		return err
	}
	book, err := xlsx.Open(saved.Bytes(), false)
	if err != nil {
		return err
	}
	defer book.Close()
	for _, note := range t.notes {
		book.Patch(note.sheet).Explain(note.at, note.text)
	}
	return book.Write(w)
}

func examplePlan(pack *rules.Pack) (*ingest.Subject, error) {
	if pack.Example == nil {
		return nil, nil
	}
	own := func(string) (string, *ingest.Schema, error) { return pack.ID, pack.Schema, nil }
	file, err := ingest.Read("example.csv", pack.Example, ingest.Options{Standards: own})
	if err != nil {
		return nil, err
	}
	plan, err := file.Plan(0)
	if err != nil {
		return nil, err
	}
	return plan.Root, nil
}

type template struct {
	*fresh.Book
	pack  *rules.Pack
	lists int
	notes []headingNote
}

type headingNote struct {
	sheet, text string
	at          ooxml.Address
}

func (t *template) put(sheet string, col, row int, style xlsx.Style, text string) {
	at := ref(col, row)
	if cell := look.AsTyped(text, false); cell.IsNumber {
		t.Must(t.File.SetCellFloat(sheet, at, cell.Number, -1, 64))
	} else if text != "" {
		t.Must(t.File.SetCellStr(sheet, at, text))
	}
	t.SetStyle(sheet, at, style)
}

func (t *template) row(sheet string, row int, style xlsx.Style, texts ...string) {
	for i, text := range texts {
		t.put(sheet, i+1, row, style, text)
	}
}

func plainFigure(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func ref(col, row int) string { return ooxml.Address{Col: col, Row: row}.String() }
