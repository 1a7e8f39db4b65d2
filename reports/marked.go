package reports

import (
	"io"

	"bracecheck/ingest"
	"bracecheck/reports/internal/marked"
)

// Locate gives each result of a plan that came as a PDF its Page and Box. It does nothing for any other file.
func Locate(file *ingest.File, e *Entry) {
	if file != nil && file.IsPDF() {
		marked.Locate(file, e)
	}
}

// Illustrate lets WritePage show the file's cells, and a picture of a PDF beside each finding, until done is called.
// The entry then lets go of the file.
func Illustrate(file *ingest.File, e *Entry) (done func()) {
	if e.Source = file; file == nil || !file.IsPDF() {
		return func() { e.Source = nil }
	}
	excerpts := marked.NewExcerpts(file, e)
	e.Excerpt = excerpts.Picture
	return func() {
		e.Source, e.Excerpt = nil, nil
		excerpts.Close()
	}
}

// WriteMarkedPDF writes a copy of a PDF with its plans' findings highlighted, and their verdicts on pages at the end.
func WriteMarkedPDF(w io.Writer, file *ingest.File, entries []*Entry, version string) error {
	return marked.Write(w, file, entries, version)
}
