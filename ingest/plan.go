package ingest

import (
	"errors"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// Cell is where something stands in a file. Rows and columns count from 1; the zero Cell is nowhere.
type Cell struct {
	Sheet    string
	Row, Col int
}

// Ref gives the cell's address, such as "E7".
func (c Cell) Ref() string { return located.Cell(c).Ref() }

func (c Cell) String() string { return located.Cell(c).String() }

// CellError is a problem with the content of one cell.
type CellError struct {
	Cell    Cell
	Problem string
}

func (e *CellError) Error() string { return e.Cell.String() + ": " + e.Problem }

// published gives an error about a cell the type that callers can test for.
func published(err error) error {
	var inCell *located.Error
	if errors.As(err, &inCell) {
		return &CellError{Cell: Cell(inCell.Cell), Problem: inCell.Problem}
	}
	return err
}

// Fact is the value that a plan gives for a field.
type Fact struct {
	Field *Field
	// Number is in the field's unit. A flag is 1 or 0.
	Number float64
	// Text is the canonical spelling of a choice, a flag or a listed name; otherwise the text as typed.
	Text string
	Cell Cell
	// Source says who supplied a value that is not in the plan's own file.
	Source string
}

// String gives the value as a report shows it, with its unit.
func (f Fact) String() string {
	if f.Field.Type == Number {
		return vocabulary.Show(f.Number, f.Field.Unit)
	}
	return f.Text
}

// Subject is a plan or a part of one, such as a block, a line or an element.
type Subject struct {
	Level string
	Name  string
	// Named is false where the file gave no name and Name was made up.
	Named bool
	// Cell holds the subject's key, or is the first cell of its row.
	Cell     Cell
	Facts    []Fact
	Children []*Subject
	// Partial is set where the file shows some of the subject's bracing, or of that beside it, to have gone unread.
	Partial bool

	// table and row locate the subject's first row in a table.
	table *layout.Table
	row   int
}

// Fact gives the subject's own value for a field, not one that it inherits.
func (s *Subject) Fact(field string) *Fact {
	for i := range s.Facts {
		if s.Facts[i].Field.ID == field {
			return &s.Facts[i]
		}
	}
	return nil
}

// Row gives the subject's first row in a table, as a cell in no column; zero if it stands in none.
func (s *Subject) Row() Cell {
	if s.table == nil || s.table.Turned {
		return Cell{}
	}
	return Cell{Sheet: s.table.Sheet, Row: s.row}
}

// CellOf gives the cell where a field stands or, if it is blank, should stand.
// Failing that, it gives the subject's cell.
func (s *Subject) CellOf(field string) Cell {
	if fact := s.Fact(field); fact != nil && fact.Source == "" {
		return fact.Cell
	}
	if s.table != nil {
		for _, column := range s.table.Columns {
			if column.Field != nil && column.Field.ID == field {
				return Cell(s.table.CellAt(s.row, column.Col))
			}
		}
	}
	return s.Cell
}

// Plan is one building's schedule.
type Plan struct {
	Name string
	// Standard is the standard that the plan was read under, as Options.Standards identified it.
	Standard string
	Root     *Subject
	// Notes record each choice that the reader made.
	Notes []Note
	// Supplied lists the values that came from outside the plan's file.
	Supplied []Supplied
	// UnreadColumns are the headings of columns of figures that were not used.
	UnreadColumns []string
	// Alternatives are the other ways in which the file could be meant.
	Alternatives []Alternative

	schema *Schema
	words  *vocabulary.Vocabulary
}

// An Alternative is another reading of a plan's file, such as with a heading taken for the field that it resembles.
// A plan that fails when read so must not pass.
type Alternative struct {
	// Note is the omission to report in that case.
	Note Note
	// Likely is set where the plan must not pass unless this reading passes too.
	Likely bool
	Read   func() (*Plan, error)
}

// Supplied is a value from outside the plan's file.
type Supplied struct {
	Path                 []string
	Field, Value, Source string
}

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
