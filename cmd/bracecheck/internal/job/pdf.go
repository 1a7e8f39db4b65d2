package job

import (
	"io"

	"bracecheck/ingest"
	"bracecheck/reports"
)

// markedName gives the name of a file's marked copy, or "" if it is no PDF.
func markedName(stem string, file *ingest.File) string {
	if file == nil || !file.IsPDF() {
		return ""
	}
	return stem + ".pdf"
}

// writeMarked writes the marked copy of a PDF, once all its plans have been checked.
func (c *check) writeMarked(file *ingest.File, plans []checked) {
	if len(plans) == 0 || plans[0].entry.MarkedPDF == "" {
		return
	}
	entries := make([]*reports.Entry, len(plans))
	for i, plan := range plans {
		entries[i] = plan.entry
	}
	write := func(w io.Writer) error { return reports.WriteMarkedPDF(w, file, entries, c.Version) }
	if !c.write(entries[0].MarkedPDF, write) {
		for _, entry := range entries {
			entry.MarkedPDF = ""
		}
	}
}
