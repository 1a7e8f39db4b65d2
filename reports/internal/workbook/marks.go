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
		for _, item := range plan.items {
			var changed []ingest.Cell
			for _, f := range worthMarking(item) {
				source := strings.Join(words.WithoutBlanks(f.Clause, "finding "+item.Label()), "; ")
				line := words.Sentences(f.StatusText()+".", f.Sentence(), words.Bracketed(source))
				mark(f.At(), f.Status, line)
				for _, figure := range f.Cells() {
					if figure != f.At() {
						mark(figure, f.Status, line)
					}
				}
				if f.Fix != "" && !slices.Contains(changed, f.At()) {
					changed = append(changed, f.At())
				}
			}
			for _, cell := range changed {
				mark(cell, rules.Fail, "Suggestion: "+item.Suggestion(mostChanges))
			}
		}
	}
}

// worthMarking gives the results that govern, and one of those folded for each other cell that they point to.
func worthMarking(item *digest.Item) (marked []*digest.Finding) {
	for _, point := range item.Points {
		governing := point.Governing()
		marked = append(marked, governing...)
		cells := map[ingest.Cell]bool{point.At(): true}
		for _, f := range point.Folded {
			if !cells[f.At()] && !slices.Contains(governing, f) {
				cells[f.At()], marked = true, append(marked, f)
			}
		}
	}
	return marked
}

// mostChanges is how many of a subject's changes are spelt out in one cell, and mostNamed how many subjects.
const mostChanges, mostNamed = 6, 6

// suggestionFor gives a subject's one change, and why any failure is left.
func suggestionFor(item *digest.Item) string {
	return words.Sentences(item.Suggestion(mostChanges), item.Unmended)
}
