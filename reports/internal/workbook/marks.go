package workbook

import (
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/rules"
)

// markCells colours each cell that a finding points to, and gives it a note: the findings, then their one change.
func (c *annotatedCopy) markCells() {
	// Plans of one library can share a cell, such as a label above the table, and a note can hold only so much.
	const mostToACell = 12
	marks := map[ingest.Cell]int{}
	mark := func(cell ingest.Cell, status rules.Status, line string) {
		if cell.Col == 0 || c.book.Patch(cell.Sheet) == nil {
			return
		}
		if marks[cell]++; marks[cell] == mostToACell+1 {
			line = "The Findings sheet has more."
		} else if marks[cell] > mostToACell {
			return
		}
		c.book.Patch(cell.Sheet).Mark(addressOf(cell), look.Statuses[status].Fill, line)
	}
	for _, plan := range c.plans {
		mark(plan.entry.ErrorCell(), rules.Fail, "ERROR. "+plan.entry.Error)
		for _, f := range plan.entry.Findings() {
			mark(f.At(), f.Status, f.StatusText()+". "+f.Sentence()+words.Labelled(" ", words.Bracketed(f.Clause)))
		}
		for _, fault := range plan.faults {
			var told []ingest.Cell
			for _, f := range fault.Findings {
				if f.Fix != "" && len(fault.Changes) > 0 && !slices.Contains(told, f.At()) {
					told = append(told, f.At())
					mark(f.At(), f.Status, "Suggestion: "+fault.Suggestion(mostChanges))
				}
			}
		}
	}
}

// mostChanges is how many of a subject's changes are spelt out in one cell.
const mostChanges = 6

// suggestionFor gives a subject's one change, and why any failure is left.
func suggestionFor(fault *digest.Fault) string {
	return strings.TrimSpace(fault.Suggestion(mostChanges) + " " + fault.Unmended)
}
