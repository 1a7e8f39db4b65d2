package workbook

import (
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

// An earlierSheet is what an earlier run left on one of the user's sheets.
type earlierSheet struct {
	// headings gives the columns that have an added heading, by row.
	headings map[int][]int
	// statuses holds the columns in which a status still stands, by row. The rest of such a row was written with it.
	statuses  map[int][]int
	isStatus  map[int]bool
	byHeading map[string]int
}

// keptTitle heads an added sheet that is not replaced, because the user has added to it.
const keptTitle = "from an earlier check, kept for what was added to it"

// removeEarlierMarks takes out what an earlier run wrote, and nothing else.
func (c *annotatedCopy) removeEarlierMarks() {
	sheets, titles := map[string]*earlierSheet{}, map[string]string{}
	findings := earlierFindings{lines: map[string]bool{}}
	for cell, text := range c.file.Cells() {
		if cell.Row == 1 && cell.Col == 1 && ingest.IsAddedSheet(text) {
			titles[cell.Sheet] = strings.TrimPrefix(text, xlsx.NotePrefix)
		}
		switch title, added := titles[cell.Sheet]; {
		case title == findingsTitle:
			findings.take(cell, text)
		case added:
		case sheets[cell.Sheet] == nil:
			sheets[cell.Sheet] = &earlierSheet{map[int][]int{}, map[int][]int{}, map[int]bool{}, map[string]int{}}
			fallthrough
		default:
			sheets[cell.Sheet].take(cell, text)
		}
	}
	marks := xlsx.Earlier{Lines: findings.lines}
	for _, style := range look.Statuses {
		marks.Fills = append(marks.Fills, style.Fill)
	}
	c.earlierColumns = map[string]map[string]int{}
	for _, name := range c.book.SheetNames() {
		// A template's own sheets carry the marker too, and stay: its drop-downs draw on them.
		if slices.Contains(addedTitles, titles[name]) {
			c.removeSheet(name)
		} else if sheet := sheets[name]; sheet != nil && c.book.Patch(name) != nil {
			sheet.clear(c.book.Patch(name), marks)
			c.earlierColumns[name] = sheet.byHeading
		}
	}
}

func (c *annotatedCopy) removeSheet(name string) {
	patch := c.book.Patch(name)
	if patch == nil || !patch.HasWorkOfOthers() {
		c.book.RemoveSheet(name)
		return
	}
	patch.Rewrite(func(row *xlsx.Row) {
		if row.Number == 1 {
			row.Remove(1, true)
			row.Put(1, look.SheetTitle(keptTitle)[0])
		}
	})
	c.remarks = append(c.remarks, "The sheet "+name+" is from an earlier check, and is out of date. "+
		"It was kept because something had been added to it.")
}

func (s *earlierSheet) take(cell ingest.Cell, text string) {
	if heading, added := strings.CutSuffix(text, addedMark); added {
		s.headings[cell.Row], s.byHeading[heading] = append(s.headings[cell.Row], cell.Col), cell.Col
		s.isStatus[cell.Col] = strings.HasPrefix(heading, statusHeading)
	} else if s.isStatus[cell.Col] && startsWithStatus(text) {
		s.statuses[cell.Row] = append(s.statuses[cell.Row], cell.Col)
	}
}

func startsWithStatus(text string) bool {
	word, _, _ := strings.Cut(text, ":")
	for status := range look.Statuses {
		if word == words.Status(status) {
			return true
		}
	}
	return word == words.Doubt
}

func (s *earlierSheet) clear(patch *xlsx.Patch, marks xlsx.Earlier) {
	restoreColours := patch.Unmark(marks)
	var columns []int
	patch.Rewrite(func(row *xlsx.Row) {
		if headed := s.headings[row.Number]; headed != nil {
			columns = headed
			for _, col := range columns {
				row.Remove(col, true)
			}
		} else if statuses := s.statuses[row.Number]; statuses != nil {
			for _, col := range columns {
				if !s.isStatus[col] || slices.Contains(statuses, col) {
					row.Remove(col, s.isStatus[col])
				}
			}
		}
		restoreColours(row)
	})
}

// earlierFindings rebuilds the lines of notes from the Findings sheet. The first release did not show where they end,
// so nothing else tells them from a reply that was typed straight after one.
type earlierFindings struct {
	lines   map[string]bool
	columns map[int]string
	row     map[string]string
}

func (f *earlierFindings) take(cell ingest.Cell, text string) {
	const headingRow = 3
	if cell.Row == 1 {
		f.columns, f.row = map[int]string{}, map[string]string{}
	}
	if cell.Row == headingRow {
		f.columns[cell.Col] = text
		return
	}
	if f.columns[cell.Col] == "Status" {
		clear(f.row)
	}
	if f.row[f.columns[cell.Col]] = text; f.columns[cell.Col] == "Cell" {
		line := f.row["Status"] + ". " + f.row["Finding"] + words.Labelled(" ", words.Bracketed(f.row["Clause"]))
		f.lines[line], f.lines[line+words.Labelled(" Suggestion: ", f.row["Suggestion"])] = true, true
	}
}
