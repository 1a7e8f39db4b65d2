// Package plan is the one model of a plan that reading, checking and reporting share: a tree of subjects, the facts
// stated about them, where each statement stands, and the notes on how the file was read.
//
// Package ingest publishes these types by alias, so an exported field or method here is a promise to users' programs.
// A function of this package is not, and is the way to offer something to the rest of the project alone.
package plan

import (
	"bracecheck/internal/ooxml"
)

// Cell is where something stands in a file. Rows and columns count from 1; the zero Cell is nowhere.
type Cell struct {
	Sheet    string
	Row, Col int
}

// lastColumn is XFD, the last that a worksheet can have.
const lastColumn = 16384

// Ref gives the cell's address, such as "E7".
func (c Cell) Ref() string {
	if c.Col < 1 || c.Col > lastColumn {
		return ""
	}
	return ooxml.Address{Col: c.Col, Row: c.Row}.String()
}

func (c Cell) String() string { return c.Sheet + "!" + c.Ref() }

// Place is where something is printed in a PDF. Pages count from 1; the zero Place is nowhere.
type Place struct {
	Page int
	// Box is left, top, right and bottom, in points from the top left of the page as it is displayed.
	Box [4]float64
}

// A Source is a file, with a cell or a place on a page. A table in a PDF has both, and a drawing only a place.
type Source struct {
	File  string
	Cell  Cell
	Place Place
}

// CellError is a problem with the content of one cell.
type CellError struct {
	Cell    Cell
	Problem string
}

func (e *CellError) Error() string { return e.Cell.String() + ": " + e.Problem }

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
	// Text is in words that the designer can answer.
	Text string
	// Advice tells whoever runs the program how to correct a reading. It is never sent to the designer.
	Advice string
	Cell   Cell
}
