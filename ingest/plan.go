package ingest

import "bracecheck/internal/plan"

// The model of a plan is shared with the rest of the program, and published here.
type (
	// Plan is one building's schedule: a tree of subjects, with notes on how its file was read.
	Plan = plan.Plan
	// Subject is a plan or a part of one, such as a block, a line or an element.
	Subject = plan.Subject
	// Fact is the value that a plan gives for a field.
	Fact = plan.Fact
	// Cell is where something stands in a file. Rows and columns count from 1; the zero Cell is nowhere.
	Cell = plan.Cell
	// Place is where something is printed in a PDF. Pages count from 1; the zero Place is nowhere.
	Place = plan.Place
	// CellError is a problem with the content of one cell.
	CellError = plan.CellError
	// Note is something that the user should know about how a plan was read.
	Note = plan.Note
	// Doubt says how far a note bears on the verdict.
	Doubt = plan.Doubt
	// Alternative is another reading of a plan's file. A plan that fails when read so must not pass.
	Alternative = plan.Alternative
	// Setting is a value from outside a plan's file.
	Setting = plan.Setting
	// Supplied records a value that came from outside a plan's file.
	Supplied = plan.Supplied
	// Level is one tier of a plan's tree, such as a block or a line.
	Level = plan.Level
	// Field is one input that a plan can give.
	Field = plan.Field
	// FieldType is the kind of value that a field holds.
	FieldType = plan.FieldType
)

// The degrees of doubt: for the record, deserving a warning, and leaving part of the plan unchecked.
const (
	Remark   = plan.Remark
	Caution  = plan.Caution
	Omission = plan.Omission
)

// The field types.
const (
	Number = plan.Number
	Text   = plan.Text
	Choice = plan.Choice
	Flag   = plan.Flag
)
