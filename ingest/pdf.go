package ingest

import (
	"errors"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/grid/printout"
	"bracecheck/ingest/internal/grid/printwords"
	"bracecheck/ingest/internal/vocabulary"
)

// IsPDF reports whether the file is a PDF. Its cells are then those of the sheet that was made from its pages.
func (f *File) IsPDF() bool { return f.print != nil }

// Place gives where a cell of a PDF is printed, or would be if it is blank.
func (f *File) Place(cell Cell) Place {
	if f.print == nil {
		return Place{}
	}
	return newPlace(f.print.Place(cell.Sheet, cell.Row, cell.Col))
}

// Surroundings gives the part of a PDF's page that shows a cell among its neighbours.
func (f *File) Surroundings(cell Cell) Place {
	if f.print == nil {
		return Place{}
	}
	return newPlace(f.print.Surroundings(cell.Sheet, cell.Row, cell.Col))
}

func newPlace(p printout.Place) Place {
	return Place{Page: p.Page, Box: [4]float64{p.Box.Left, p.Box.Top, p.Box.Right, p.Box.Bottom}}
}

func (f *File) openPDF() (*grid.Book, error) {
	wordsOf := func(standard string) (string, *vocabulary.Vocabulary) {
		id, schema, err := f.options.Standards(standard)
		if err != nil {
			return "", nil
		}
		return id, f.options.words(schema)
	}
	book, err := grid.OpenPDF(f.Data, grid.Limits{Rows: f.options.Limits.Rows}, printwords.New(wordsOf), f.options.sheets)
	if refusal, ok := errors.AsType[*printout.Refusal](err); ok && refusal.NoSchedule {
		return nil, noSchedule{refusal}
	}
	return book, err
}

// noSchedule is ErrNoSchedule, in words that fit one PDF.
type noSchedule struct{ error }

func (noSchedule) Is(target error) bool { return target == ErrNoSchedule }
