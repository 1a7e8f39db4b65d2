// Package region holds a file's cells in memory, and cuts a sheet into the parts that are read on their own: those
// that stand side by side, and those that lie on their side. It knows nothing of bracing.
package region

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// Kind is what a cell looks like, before anything is known of its surroundings.
type Kind uint8

// The kinds of cell.
const (
	Text Kind = iota
	// Figure is a number, with or without a unit.
	Figure
	// Approval and Rejection are a sheet's own verdicts, such as "OK" and "81 FAIL".
	Approval
	Rejection
)

// A Cell holds something. Its row and column are those of its region, which may be turned.
type Cell struct {
	Text     string
	Row, Col int32
	Kind     Kind
	State    plan.State
	// Covered marks the copy of a merged cell from a row above. Struck marks one that is wholly struck through.
	Covered, Struck, Hidden bool
}

// Value gives the figure that a cell holds, or begins with if it is a verdict. A comma is taken to group thousands.
func (c *Cell) Value() (value float64, unit string, ok bool) {
	text := c.Text
	if c.Kind == Approval || c.Kind == Rejection {
		text, _, _ = strings.Cut(text, " ")
	}
	reading, err := number.Parse(text)
	if reading.Separator == ',' {
		reading.Value *= 1000
	}
	return reading.Value, reading.Unit, err == nil
}

// A Row has at least one cell. The regions of a sheet share its cells, so a cell's state is set once for all.
type Row struct {
	Number int
	Cells  []Cell
	// Dashes are the columns that hold only a dash or "n/a".
	Dashes []int32
	Hidden bool
}

// At gives the cell in a column, or nil.
func (r Row) At(col int) *Cell {
	if at, found := r.search(col); found {
		return &r.Cells[at]
	}
	return nil
}

func (r Row) search(col int) (at int, found bool) {
	for at < len(r.Cells) && int(r.Cells[at].Col) < col {
		at++
	}
	return at, at < len(r.Cells) && int(r.Cells[at].Col) == col
}

// Count gives the number of cells of a kind.
func (r Row) Count(kind Kind) (count int) {
	for i := range r.Cells {
		if r.Cells[i].Kind == kind {
			count++
		}
	}
	return count
}

// Quote gives the row's text, for a message.
func (r Row) Quote() string {
	texts := make([]string, len(r.Cells))
	for i, cell := range r.Cells {
		texts[i] = cell.Text
	}
	return plan.Clip(strings.Join(texts, " | "))
}

// Mark gives every cell of the row a state.
func (r Row) Mark(state plan.State) {
	for i := range r.Cells {
		r.Cells[i].State = state
	}
}

// A Sheet is a worksheet, a text file, or the pages of a PDF.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   []Row
	// Comments are the pop-up notes on its cells.
	Comments []grid.Comment
	// Worked is the first row with a formula that had no saved value, or 0.
	Worked int
	// Spaced is set where a blank row follows every row, so that one means nothing.
	Spaced bool
	// Turned is set where the rows are the file's columns.
	Turned bool
}

// Adjoin reports whether one row follows another with no blank row between them.
func (s *Sheet) Adjoin(above, below int) bool {
	return below <= above+1 || s.Spaced && below == above+2
}

// Place gives where a row and a column of the sheet are in its file.
func (s *Sheet) Place(row, col int) plan.Cell {
	if s.Turned {
		row, col = col, row
	}
	return plan.Cell{Sheet: s.Name, Row: row, Col: col}
}

// PlaceOf gives where a cell of the sheet is in its file.
func (s *Sheet) PlaceOf(c *Cell) plan.Cell { return s.Place(int(c.Row), int(c.Col)) }

// Cut parts rows into what stands left of a column, and the rest.
func Cut(rows []Row, col int) (left, right []Row) {
	for _, row := range rows {
		at, _ := row.search(col)
		if part := row; at > 0 {
			part.Cells = row.Cells[:at]
			left = append(left, part)
		}
		if part := row; at < len(row.Cells) {
			part.Cells = row.Cells[at:]
			right = append(right, part)
		}
	}
	return left, right
}

// Turn gives a sheet whose rows are the columns of some rows of another.
func (s *Sheet) Turn(rows []Row) *Sheet {
	turned := &Sheet{Name: s.Name, Hidden: s.Hidden, Turned: true}
	for _, row := range rows {
		for _, cell := range row.Cells {
			cell.Row, cell.Col = cell.Col, cell.Row
			at, found := slices.BinarySearchFunc(turned.Rows, int(cell.Row), func(r Row, n int) int { return r.Number - n })
			if !found {
				turned.Rows = slices.Insert(turned.Rows, at, Row{Number: int(cell.Row)})
			}
			turned.Rows[at].Cells = append(turned.Rows[at].Cells, cell)
		}
	}
	return turned
}

var (
	approvals  = wording.SetOf(strings.Split("ok,okay,pass,passes,complies,adequate,satisfactory,compliant", ","))
	rejections = wording.SetOf(strings.Split("not ok,fail,fails,failed,ng,no good,insufficient,inadequate,"+
		"does not comply,non compliant,not compliant,not adequate,not met,unsatisfactory,under braced", ","))
	// These are verdicts only after a figure, as in "81 Check".
	warnings = wording.SetOf(strings.Fields("check low short"))
)

func kindOf(text string) Kind {
	const longestVerdict = 24
	if number.Is(text) && (text[len(text)-1] != '%' || !strings.Contains(strings.TrimSuffix(text, " %"), " ")) {
		return Figure
	}
	if len(text) < len("ok") || len(text) > longestVerdict {
		return Text
	}
	sum, verdict, _ := strings.Cut(text, " ")
	afterFigure := text[0] <= '9' && number.Is(sum)
	if !afterFigure {
		verdict = text
	}
	switch verdict = strings.TrimPrefix(verdict, "BU "); {
	case rejections.Has(verdict), afterFigure && (warnings.Has(verdict) || strings.ContainsAny(verdict, "✗✘")):
		return Rejection
	case approvals.Has(verdict) && !strings.HasSuffix(verdict, "?"),
		afterFigure && (strings.ContainsAny(verdict, "✓✔") || strings.HasSuffix(strings.Trim(verdict, "()"), "%") &&
			number.Is(strings.Trim(verdict, "()"))):
		return Approval
	}
	return Text
}

// Copy gives sheets whose cells have states of their own.
func Copy(sheets []*Sheet) []*Sheet {
	copies := make([]*Sheet, len(sheets))
	for i, sheet := range sheets {
		copies[i] = new(*sheet)
		copies[i].Rows = slices.Clone(sheet.Rows)
		for j, row := range sheet.Rows {
			copies[i].Rows[j].Cells = slices.Clone(row.Cells)
		}
	}
	return copies
}
