package ingest

import (
	"cmp"

	"bracecheck/ingest/internal/find"
	"bracecheck/ingest/internal/vocabulary"
)

// Limits bound what one file may cost. A zero field takes its default.
type Limits struct {
	// FileBytes defaults to 100 MB, and UnpackedBytes to ten times FileBytes, but no less than 1 GB.
	FileBytes, UnpackedBytes int64
	// Rows, in one file, defaults to 2,000,000; Elements, in one plan, to 20,000.
	Rows, Elements int
	// PDFBytes is for a PDF, or an archive. It defaults to FileBytes if that is set, or else to 500 MB.
	PDFBytes int64
}

func (l Limits) orDefaults() Limits {
	size := cmp.Or(l.FileBytes, 100<<20)
	return Limits{
		FileBytes: size, UnpackedBytes: cmp.Or(l.UnpackedBytes, max(10*size, 1<<30)),
		PDFBytes: cmp.Or(l.PDFBytes, l.FileBytes, 500<<20),
		Rows:     cmp.Or(l.Rows, 2_000_000), Elements: cmp.Or(l.Elements, 20_000),
	}
}

func (l Limits) sizes() find.Limits {
	return find.Limits{FileBytes: l.FileBytes, PDFBytes: l.PDFBytes, UnpackedBytes: l.UnpackedBytes}
}

// Options say how files are read.
type Options struct {
	// Standards identifies the standard that a plan names; the name is "" for a plan that names none.
	Standards func(name string) (id string, schema *Schema, err error)
	Columns   []Column
	// Layouts are applied to the files that they fit.
	Layouts []*SavedLayout
	// Supplement, if set, supplies values that the plans lack.
	Supplement *Supplement
	Limits     Limits

	// application names the one that the file is part of, if any.
	application string
	// sheets, if set, picks the pages of a PDF that are drawings, and no part of the calculation.
	sheets func(page int) bool
}

// words gives a schema's vocabulary with the user's own headings.
func (o Options) words(schema *Schema) *vocabulary.Vocabulary {
	columns := make([]vocabulary.Column, len(o.Columns))
	for i, column := range o.Columns {
		columns[i] = vocabulary.Column(column)
	}
	return schema.vocabulary().WithColumns(columns)
}
