package workbook

import (
	"strconv"
	"strings"
	"sync"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// working gathers the rows of a plan's Working sheet, giving each step only where it is first needed.
type working struct {
	sheet rules.Worksheet
	given map[string]bool
	// rows has a text for each row, whose first byte says whether it is a heading.
	rows *packer
}

const headingRow, stepsRow = "h", "s"

// workings are pooled to reuse their buffers from one plan to the next.
var workings = sync.Pool{New: func() any { return &working{given: map[string]bool{}} }}

func newWorking() *working {
	w := workings.Get().(*working)
	w.rows = newPacker()
	return w
}

// pack ends the working, which must not be used again.
func (w *working) pack() packed {
	defer workings.Put(w)
	w.sheet.Reset()
	clear(w.given)
	return w.rows.pack()
}

func (w *working) addFindings(findings []*digest.Finding) {
	for _, f := range findings {
		w.add(f.Working, strconv.Itoa(f.Number), ". ", f.StatusText(), ": ", f.Sentence())
	}
}

func (w *working) addFigures(subject rules.Subject, columns []*rules.Column) {
	for _, column := range columns {
		if figure, steps := w.sheet.Worked(column, subject); figure.IsNumber {
			w.add(steps, subject.Title(), ": ", strings.ToLower(column.Label), " ", figure.Text, " ", column.Unit)
		}
	}
}

func (w *working) add(steps string, heading ...string) {
	if steps == "" {
		return
	}
	w.rows.add(headingRow)
	w.rows.extend(heading...)
	// A row can be only so tall.
	const stepsToARow = 15
	count := 0
	for step := range strings.SplitSeq(steps, "\n") {
		if count > 0 && w.given[step] {
			continue
		}
		if w.given[step] = true; count%stepsToARow == 0 {
			w.rows.add(stepsRow)
		} else {
			w.rows.extend("\n")
		}
		w.rows.extend(step)
		count++
	}
}

func (c *annotatedCopy) addWorking() {
	table := c.addTable(workingTitle, "The arithmetic behind each finding and each total, with each step given "+
		"where it is first needed. The plan's page has it for every figure.", look.Col("Working", 135))
	for _, plan := range c.plans {
		for _, row := range plan.working.unpack() {
			if heading, isHeading := strings.CutPrefix(row, headingRow); isHeading {
				table.add(plan, xlsx.Cell{Text: heading, Style: look.Group})
			} else {
				table.add(plan, look.Text(row[len(stepsRow):]))
			}
		}
	}
}
