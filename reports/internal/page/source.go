package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

const (
	// mostQuoted is as many cells as can stand beside the verdict without pushing the findings out of sight.
	mostQuoted = 8
	// mostSourceCells is several times what a house takes, and keeps the page of a huge sheet quick to open.
	mostSourceCells = 3000
	// mostInACell bounds the characters shown of one cell.
	mostInACell = 300
)

// A cellLook is how the source shows a cell. Each class has a typeface or a sign as well as a colour.
type cellLook struct{ class, name, meaning string }

// questioned follows the states in cellLooks. It is for a cell that a finding is about, whatever its state, so that a
// wrong total is never shown as confirmed.
const questioned = plan.Aside + 1

var cellLooks = [...]cellLook{
	plan.Unexplained: {"x", "Unexplained", "Nothing accounts for it."},
	plan.Used:        {"u", "Used", "It gave the plan a value, or says what a value is."},
	plan.Confirmed:   {"c", "Confirmed", "It is the designer's own working, or says again what was read."},
	plan.Aside:       {"a", "Aside", "It has no bearing on the check."},
	questioned:       {"q", "In a finding", "A finding above is about it."},
}

// writeUnexplained quotes, beneath the verdict, what stands among the bracing and was not understood.
func (p *planPage) writeUnexplained() {
	quotes := p.entry.UnexplainedInBrief(mostQuoted)
	if quotes == nil {
		return
	}
	p.Put(`<p class="unexplained"><b>$:</b> $. See that nothing here changes the bracing.</p>`,
		digest.NotUnderstood, strings.Join(quotes, "; "))
}

// writeSource shows the file's cells, each marked with what became of it.
func (p *planPage) writeSource() {
	file := p.entry.Source
	if file == nil {
		return
	}
	sheets, counts, left := p.sourceCells()
	if sheets == nil {
		return
	}
	p.Put(`<details id="source"><summary><h2>What became of each cell</h2></summary><table class="key">`)
	for _, state := range []plan.State{plan.Used, plan.Confirmed, plan.Aside, plan.Unexplained, questioned} {
		look := cellLooks[state]
		p.Put(`<tr><td class="$">$<td>$<td>$`, look.class, look.name, words.Plural(counts[state], "cell"), look.meaning)
	}
	p.Put("</table>")
	if file.Plans() > 1 {
		p.Put(`<p class="hint">The file has several plans. Only this plan's rows are shown.</p>`)
	}
	if file.IsPDF() {
		p.Put(`<p class="hint">This is the schedule as it was taken from the PDF, and not the whole of each page.</p>`)
	}
	if left > 0 {
		p.Put(`<p class="hint">The first $ are shown, and $ are not. "bracecheck inspect" lists the unexplained ones.</p>`,
			words.Plural(mostSourceCells, "cell"), strconv.Itoa(left))
	}
	for _, cells := range sheets {
		if file.Workbook {
			p.Put("<h3>$</h3>", cells[0].Cell.Sheet)
		}
		p.writeSheet(cells)
	}
	p.Put("</details>\n")
}

// sourceCells gives the cells to show of each sheet, the number in each state, and the number that are left out.
func (p *planPage) sourceCells() (sheets [][]ingest.StatedCell, counts [len(cellLooks)]int, left int) {
	inFindings := map[ingest.Cell]bool{}
	for i := range p.entry.Results {
		if f := &p.entry.Results[i]; f.Status != rules.Pass && len(f.Needs) == 0 {
			for _, cell := range append(slices.Clip(f.Cells()), f.At()) {
				inFindings[cell] = true
			}
		}
	}
	shown := 0
	for cell := range p.entry.Source.StatesOf(p.entry.Plan) {
		if inFindings[cell.Cell] {
			cell.State = questioned
		}
		if counts[cell.State]++; shown == mostSourceCells {
			left++
			continue
		}
		at := slices.IndexFunc(sheets, func(s []ingest.StatedCell) bool { return s[0].Cell.Sheet == cell.Cell.Sheet })
		if at < 0 {
			at, sheets = len(sheets), append(sheets, nil)
		}
		sheets[at], shown = append(sheets[at], cell), shown+1
	}
	return sheets, counts, left
}

// writeSheet lays cells out as their sheet has them, less its empty rows and columns.
func (p *planPage) writeSheet(cells []ingest.StatedCell) {
	slices.SortFunc(cells, func(a, b ingest.StatedCell) int { return cmp.Or(a.Cell.Row-b.Cell.Row, a.Cell.Col-b.Cell.Col) })
	cells = slices.CompactFunc(cells, func(a, b ingest.StatedCell) bool { return a.Cell == b.Cell })
	var columns []int
	for _, cell := range cells {
		if at, found := slices.BinarySearch(columns, cell.Cell.Col); !found {
			columns = slices.Insert(columns, at, cell.Cell.Col)
		}
	}
	p.Put(`<div class="scroll"><table>`)
	if !p.entry.IsPDF() {
		p.Put("<tr><th>")
		for _, col := range columns {
			p.Put("<th>$", strings.TrimSuffix(ingest.Cell{Row: 1, Col: col}.Ref(), "1"))
		}
	}
	for previous := ""; len(cells) > 0; {
		end := 1
		for end < len(cells) && cells[end].Cell.Row == cells[0].Cell.Row {
			end++
		}
		name := strconv.Itoa(cells[0].Cell.Row)
		if p.entry.IsPDF() {
			name = words.Pages([]int{p.entry.Source.Place(cells[0].Cell).Page})
		}
		if p.Put("<tr><th>"); name != previous {
			p.Put("$", name)
		}
		p.writeSourceRow(cells[:end], columns)
		cells, previous = cells[end:], name
	}
	p.Put("</table></div>")
}

func (p *planPage) writeSourceRow(row []ingest.StatedCell, columns []int) {
	// Longer text runs on over the empty cells beside it, as it does in a spreadsheet.
	const fitsAColumn = 24
	place := func(i int) int {
		if i == len(row) {
			return len(columns)
		}
		at, _ := slices.BinarySearch(columns, row[i].Cell.Col)
		return at
	}
	filled := 0
	for i, cell := range row {
		if gap := place(i) - filled; gap > 0 {
			p.Put(`<td colspan="$">`, strconv.Itoa(gap))
		}
		text, class := cell.Text, cellLooks[cell.State].class
		if filled = place(i) + 1; len(text) <= fitsAColumn {
			p.Put(`<td class="$">$`, class, text)
			continue
		}
		if runes := []rune(text); len(runes) > mostInACell {
			text = string(runes[:mostInACell]) + "…"
		}
		filled = place(i + 1)
		p.Put(`<td class="$" colspan="$">$`, class, strconv.Itoa(filled-place(i)), text)
	}
}
