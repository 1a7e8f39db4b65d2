package reports

import (
	"io"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/docx"
	"bracecheck/reports/internal/marked"
)

// Application is what reports say of an application as a whole. It is its record in results.json. To have a plan's
// page and marked PDF show it, set the Whole of the plan's Entry.
type Application = digest.Application

// NewApplication digests an application. It takes an entry for each of its reports, with its Page if it has one.
func NewApplication(report *engine.ApplicationReport, entries []*Entry) *Application {
	return digest.NewApplication(report, entries)
}

// IllustrateApplication adds the pictures that pages show: both places of each difference, and the lines as measured.
func IllustrateApplication(report *engine.ApplicationReport, a *Application) {
	marked.Illustrate(report, a)
}

// WriteMarkedDrawings writes a copy of an application's drawings, with each difference highlighted.
func WriteMarkedDrawings(w io.Writer, drawings *ingest.Document, a *Application) error {
	return marked.WriteDrawings(w, drawings, a)
}

// WriteApplicationRequest writes the one request for information on an application that has a Letter.
func WriteApplicationRequest(w io.Writer, a *Application) error { return docx.WriteLetter(w, a.Letter) }
