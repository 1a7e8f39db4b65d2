// Package located holds what every stage of reading may have to say about a cell: an error or a note.
package located

import (
	"strings"

	"github.com/xuri/excelize/v2"

	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/ooxml"
)

// Cell is where something stands in a file. Rows and columns count from 1; the zero Cell is nowhere.
type Cell struct {
	Sheet    string
	Row, Col int
}

// Ref gives the cell's address, such as "E7".
func (c Cell) Ref() string {
	if c.Col < 1 || c.Col > excelize.MaxColumns {
		return ""
	}
	return ooxml.Address{Col: c.Col, Row: c.Row}.String()
}

func (c Cell) String() string { return c.Sheet + "!" + c.Ref() }

// Error is a problem with the content of one cell.
type Error struct {
	Cell    Cell
	Problem string
}

func (e *Error) Error() string { return e.Cell.String() + ": " + e.Problem }

// Doubt says how far a note bears on the verdict.
type Doubt int

// The degrees of doubt.
const (
	// Remark is for the record.
	Remark Doubt = iota
	// Caution deserves a warning.
	Caution
	// Omission means that part of the plan may not have been checked.
	Omission
)

// Note is something that the user should know about how a plan was read.
type Note struct {
	Doubt Doubt
	// Kind is a stable name, such as "hidden-rows", for a caution or an omission.
	Kind string
	Text string
	Cell Cell
}

// ListRows names the rows of some cells, and only counts them after the first few.
func ListRows(cells []Cell) string {
	const most = 8
	rows := make([]string, 0, most)
	for _, cell := range cells[:min(len(cells), most)] {
		rows = append(rows, wording.Plain(float64(cell.Row)))
	}
	switch {
	case len(cells) == 1:
		return "row " + rows[0]
	case len(cells) > most:
		return "rows " + strings.Join(rows, ", ") + " and " + wording.Plain(float64(len(cells)-most)) + " more"
	}
	return "rows " + strings.Join(rows, ", ")
}
