package region

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// Marker begins the first cell of every sheet, and in brackets ends the heading of every column,
// that a report adds to a workbook. Both are passed over when an annotated copy is read.
const Marker = "bracecheck"

// IsAddedSheet reports whether text, found in cell A1, shows its sheet to have been added by a report.
func IsAddedSheet(text string) bool { return strings.HasPrefix(text, Marker+": ") }

// Load reads every sheet of a book, less what a report has added.
func Load(book *grid.Book) (sheets []*Sheet, err error) {
	for _, source := range book.Sheets {
		sheet := &Sheet{Name: source.Name, Hidden: source.Hidden}
		if err := sheet.load(source); err != nil {
			return nil, err
		}
		for _, comment := range source.Comments {
			if comment.Text = usersWords(comment.Text); comment.Text != "" {
				sheet.Comments = append(sheet.Comments, comment)
			}
		}
		if len(sheet.Rows) > 0 {
			sheet.dropMargins()
			sheet.Spaced = true
			for i := 1; i < len(sheet.Rows) && sheet.Spaced; i++ {
				sheet.Spaced = sheet.Rows[i].Number > sheet.Rows[i-1].Number+1
			}
			sheets = append(sheets, sheet)
		}
	}
	return sheets, nil
}

// reportsLine matches a line that a report has added to a pop-up note, and the author's name that Excel begins one with.
var reportsLine = regexp.MustCompile(`(?m)^(?:` + Marker + `: |This cell's own colour: )[^\n\x{A0}]*|\A[^\n]{1,40}:\r?\n`)

func usersWords(comment string) string {
	return wording.Tidy(reportsLine.ReplaceAllString(comment, ""))
}

func (s *Sheet) load(source grid.Sheet) error {
	// Rows share blocks of cells, which spares an allocation for each.
	const firstBlock, largestBlock = 256, 16384
	var block []Cell
	added := map[int]bool{}
	for read, err := range source.Rows {
		if err != nil {
			return err
		}
		if read.Number == 1 && read.Cells[0].Col == 1 && IsAddedSheet(read.Cells[0].Text) {
			return nil
		}
		if cap(block)-len(block) < len(read.Cells) {
			block = make([]Cell, 0, max(len(read.Cells), firstBlock, min(2*cap(block), largestBlock)))
		}
		row, start := Row{Number: read.Number, Hidden: read.Hidden || s.Hidden}, len(block)
		for _, stored := range read.Cells {
			cell := Cell{Text: wording.Tidy(stored.Text), Row: int32(read.Number), Col: int32(stored.Col),
				Covered: stored.Covered, Hidden: stored.Hidden}
			if cell.Text == "" {
				cell.Text, cell.Struck = wording.Tidy(stored.Struck), true
			}
			if strings.HasSuffix(cell.Text, "("+Marker+")") {
				added[stored.Col] = true
			}
			switch {
			case cell.Text == "", len(added) > 0 && added[stored.Col], wording.IsRule(cell.Text) && len(cell.Text) > 3:
			case wording.IsBlank(cell.Text):
				row.Dashes = append(row.Dashes, cell.Col)
			default:
				cell.Kind = kindOf(cell.Text)
				block = append(block, cell)
			}
		}
		if row.Cells = slices.Clip(block[start:]); len(row.Cells) > 0 {
			s.Rows = append(s.Rows, row)
		}
		if read.Worked && s.Worked == 0 {
			s.Worked = read.Number
		}
	}
	return nil
}

// dropMargins takes away a first or last column that numbers every row, or says the same on each, titles and all.
func (s *Sheet) dropMargins() {
	const fewestRows = 5
	for _, first := range []bool{true, false} {
		edge := func(row Row) *Cell {
			if first {
				return &row.Cells[0]
			}
			return &row.Cells[len(row.Cells)-1]
		}
		isMargin := len(s.Rows) >= fewestRows
		for i := 1; i < len(s.Rows) && isMargin; i++ {
			this, above := edge(s.Rows[i]), edge(s.Rows[i-1])
			value, _, counted := this.Value()
			previous, _, _ := above.Value()
			isMargin = this.Col == above.Col && (this.Text == above.Text || counted && value == previous+1)
		}
		if !isMargin {
			continue
		}
		for i, row := range s.Rows {
			if edge(row).State = plan.Aside; first {
				s.Rows[i].Cells = row.Cells[1:]
			} else {
				s.Rows[i].Cells = row.Cells[:len(row.Cells)-1]
			}
		}
		s.Rows = slices.DeleteFunc(s.Rows, func(row Row) bool { return len(row.Cells) == 0 })
	}
}
