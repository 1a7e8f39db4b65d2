package reports

import (
	"io"

	"bracecheck/engine"
	"bracecheck/reports/internal/calculation"
)

// CalculationSuffix ends the name of a plan's calculation sheet, in place of its page's extension.
const CalculationSuffix = ".calculation.pdf"

// WriteCalculation writes the calculation sheet of a plan that could be read, as a PDF to submit.
// The entry should have been made from the report.
func WriteCalculation(w io.Writer, report *engine.Report, e *Entry, version string) error {
	return calculation.Write(w, report, e, version)
}
