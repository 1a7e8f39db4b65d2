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

// Illustrate lets WritePage show a picture of the PDF beside each finding, until done is called.
func Illustrate(file *ingest.File, e *Entry) (done func()) {
	if file == nil || !file.IsPDF() {
		return func() {}
	}
	excerpts := marked.NewExcerpts(file, e)
	e.Excerpt = excerpts.Picture
	return func() {
		e.Excerpt = nil
		excerpts.Close()
	}
}

// WriteMarkedPDF writes a copy of a PDF with its plans' findings highlighted, and their verdicts on pages at the end.
func WriteMarkedPDF(w io.Writer, file *ingest.File, entries []*Entry, version string) error {
	return marked.Write(w, file, entries, version)
}
