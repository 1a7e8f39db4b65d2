package reports

import (
	"errors"
	"io"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/docx"
)

// RequestSuffix ends the name of a plan's request for information, in place of its page's extension.
const RequestSuffix = ".request.docx"

// RequestText gives the request for information on a plan as plain text, or "" if there is nothing to ask of its
// designer. The entry should have been made from the report.
func RequestText(report *engine.Report, e *Entry) string {
	if letter := digest.NewLetter(report, e); letter != nil {
		return letter.Text()
	}
	return ""
}

// HasRequest reports whether there is anything to ask of a plan's designer.
func HasRequest(report *engine.Report) bool { return digest.AsksAnything(report) }

// WriteRequest writes the request for information on a plan that has one, as a Word document.
func WriteRequest(w io.Writer, report *engine.Report, e *Entry) error {
	letter := digest.NewLetter(report, e)
	if letter == nil {
		return errors.New("there is nothing to ask of the designer")
	}
	return docx.WriteLetter(w, letter)
}
