package rules

import (
	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/standard"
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

	inner *standard.Column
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

// TemplateSheet is a sheet of the blank workbook: its Name, and the Levels whose fields it holds.
type TemplateSheet standard.TemplateSheet

// Figure is a subject's value for a column: its Text, which is "" if it is missing, and its Number if it IsNumber.
type Figure check.Figure

// Of gives the column's value for a subject of its level.
func (c *Column) Of(s Subject) Figure { return Figure(s.inner().Figure(c.inner)) }

// Working gives the steps behind the column's value for a subject in full.
func (c *Column) Working(s Subject) string { return new(Worksheet).Figure(c, s) }

// Heading gives the column's label with its unit.
func (c *Column) Heading() string {
	if c.Unit == "" {
		return c.Label
	}
	return c.Label + ", " + c.Unit
}

func newColumn(c *standard.Column) *Column {
	if c == nil {
		return nil
	}
	return &Column{Level: c.Level, Label: c.Label, Unit: c.Unit, Name: c.Name, inner: c}
}

func (p *Pack) newPresentation(from standard.Presentation) Presentation {
	shown := Presentation{
		Columns: each(from.Columns, newColumn), Example: from.Example, ShownWith: from.ShownWith,
		Template: each(from.Template, func(s standard.TemplateSheet) TemplateSheet { return TemplateSheet(s) }),
	}
	if d := from.Diagram; d != nil {
		shown.Diagram = &Diagram{
			Level: d.Level, Position: newColumn(d.Position), Length: newColumn(d.Length), Start: newColumn(d.Start),
			Span: newColumn(d.Span), GapRule: p.rule(d.GapRule),
		}
	}
	return shown
}

func (p *Pack) newEnvelope(from *standard.Envelope) *Envelope {
	if from == nil {
		return nil
	}
	return &Envelope{
		Axes: each(from.Axes, func(a standard.Axis) Axis { return Axis{p.field(a.Field), a.Values} }),
		Own:  newColumn(from.Own), SetsAside: each(from.SetsAside, p.field), HoldUpToOwn: each(from.HoldUpToOwn, p.field),
		Rules: each(from.Rules, p.rule),
	}
}

// Worksheet gives the working of a subject's figures and outcomes one after another, leaving out the steps that it has
// given for that subject already. The zero Worksheet is ready. It is not safe for concurrent use.
type Worksheet struct{ inner check.Worksheet }

// Reset leaves the last subject, so that its steps would be given again.
func (w *Worksheet) Reset() { w.inner.Reset() }

// Figure gives the steps behind a column's value for a subject, one to a line.
func (w *Worksheet) Figure(c *Column, s Subject) string { return w.inner.Figure(c.inner, s.inner()) }

// Worked gives a column's value for a subject and, if that is a number, the steps behind it.
func (w *Worksheet) Worked(c *Column, s Subject) (Figure, string) {
	figure := c.Of(s)
	if !figure.IsNumber {
		return figure, ""
	}
	return figure, w.Figure(c, s)
}

// Outcome gives an outcome's arithmetic, a step to a line, printed from the formulas that ran.
// What is missing shows as "?".
func (w *Worksheet) Outcome(o *Outcome) string { return w.inner.Outcome(o.inner) }
