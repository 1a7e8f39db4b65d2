package standard

import (
	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Envelope is the range of sites that a plan can be tried on.
type Envelope struct {
	// Axes are the fields that describe a site. The first runs down the matrix, and the rest across.
	Axes []Axis
	// Own, if set, gives the plan's own value on the first axis, where that can be worked out.
	Own *Column
	// SetsAside lists the fields that describe the plan's own site, and so are removed.
	SetsAside []*Field
	// HoldUpToOwn lists fields that hold for the plan's own value on the first axis and those before it, and are set
	// aside for the rest.
	HoldUpToOwn []*Field
	// Rules are those that must be checkable for an envelope to mean anything.
	Rules []*Rule
}

// Axis is a field of a site and the values to try.
type Axis struct {
	Field  *Field
	Values []ingest.Fact
}

// Presentation is what a pack asks reports and templates to show.
type Presentation struct {
	// Columns are the figures shown beside each subject.
	Columns []*Column
	// Diagram is nil for a pack whose subjects have no positions.
	Diagram *Diagram
	// Template lists the sheets of the blank workbook.
	Template []TemplateSheet
	// Example is a plan, as CSV, that passes.
	Example []byte
	// ShownWith names the columns, and the fields with an assumed value, that most plans have no use for. Each is
	// mentioned only for a plan that gives one of the fields listed for it.
	ShownWith map[string][]string
}

// Column is a figure that reports show for each subject of a level.
type Column struct {
	Level, Label, Unit string
	// Name is that of the value in the pack.
	Name string

	Slot *formula.Slot
	Case int
}

// Diagram says which subjects are drawn to scale, and by what.
type Diagram struct {
	Level string
	// Position places a subject. Length, which may be nil, sizes it.
	Position, Length *Column
	// Start, which may be nil, is where along its own line a subject begins.
	Start *Column
	// Span, which may be nil, is a value of the level above: the dimension that positions run along.
	Span *Column
	// GapRule judges the gap between a subject and the one before it.
	GapRule *Rule
}

// TemplateSheet is a table of the fields of some levels or, for the plan's own level, a list of labels.
type TemplateSheet struct {
	Name   string   `yaml:"sheet"`
	Levels []string `yaml:"levels"`
}
