package reports

import (
	"io"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/workbook"
	"bracecheck/rules"
)

// Annotation is what one plan adds to the annotated copy of its file.
// It is far smaller than the report, so that a library's can be held until its last plan is checked.
type Annotation = workbook.Annotation

// NewAnnotation digests a report. The entry should have been made from it, with its working.
func NewAnnotation(report *engine.Report, entry *Entry) *Annotation {
	return workbook.NewAnnotation(report, entry)
}

// WorkbookExtension gives the extension that a file's annotated copy must have.
func WorkbookExtension(file *ingest.File) string { return workbook.Extension(file) }

// WriteWorkbook writes the annotated copy of a file, given an annotation for each of its plans.
// The marks, columns and sheets of an earlier run are replaced. A workbook that cannot be added to
// is written afresh from its values, and says so.
func WriteWorkbook(w io.Writer, file *ingest.File, plans []*Annotation, version string) error {
	return workbook.Write(w, file, plans, version)
}

// WriteTemplate writes a blank workbook for a pack's plans, with drop-downs, units, notes and an example.
// If filled is set, the example stands in the form itself, ready to check.
func WriteTemplate(w io.Writer, pack *rules.Pack, filled bool) error {
	return workbook.WriteTemplate(w, pack, filled)
}
