package rules

import (
	"cmp"
	"fmt"
	"strings"

	"bracecheck/rules/internal/formula"
)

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

	slot *formula.Slot
	kase int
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

// Figure is a subject's value for a column.
type Figure struct {
	// Text is "" for a value that is missing.
	Text     string
	Number   float64
	IsNumber bool
}

// Of gives the column's value for a subject of its level.
func (c *Column) Of(s Subject) Figure {
	v := s.node.Get(c.slot, c.kase)
	if v.Missing() {
		return Figure{}
	}
	return Figure{Text: v.String(), Number: v.Number(), IsNumber: v.Kind() == formula.Number}
}

// Heading gives the column's label with its unit.
func (c *Column) Heading() string {
	if c.Unit == "" {
		return c.Label
	}
	return c.Label + ", " + c.Unit
}

type reportSpec struct {
	// Columns maps a level to its values, each with its label; "{case}" in a label stands for the case.
	Columns ordered[ordered[scalar]] `yaml:"columns"`
	Diagram *struct {
		Level    scalar `yaml:"level"`
		Position scalar `yaml:"position"`
		Length   scalar `yaml:"length"`
		Start    scalar `yaml:"start"`
		Span     scalar `yaml:"span"`
		GapRule  scalar `yaml:"gap_rule"`
	} `yaml:"diagram"`
	Template  []TemplateSheet   `yaml:"template"`
	ShownWith ordered[[]scalar] `yaml:"shown_with"`
}

func (b *packBuilder) addPresentation() error {
	for _, l := range b.layers {
		if example := l.files["example.csv"]; example != nil && !l.borrowed {
			b.Example = example.text()
		}
	}
	err := eachFile(b, "report.yaml", false, func(_ layer, file *packFile, spec reportSpec) error {
		for _, group := range spec.Columns {
			for _, declared := range group.value {
				if err := b.addColumns(file, scalar{group.key, group.line}, declared); err != nil {
					return err
				}
			}
		}
		for _, sheet := range spec.Template {
			for _, name := range sheet.Levels {
				if b.program.Level(name) == nil {
					return fmt.Errorf("%s: unknown level %q", file.lineOf("sheet: "+sheet.Name), name)
				}
			}
		}
		b.Template = append(b.Template, spec.Template...)
		return cmp.Or(b.addShownWith(file, spec), b.addDiagram(file, spec))
	})
	if len(b.Template) == 0 {
		for _, level := range b.Schema.Levels {
			b.Template = append(b.Template, TemplateSheet{Name: labelFor(level.Name), Levels: []string{level.Name}})
		}
	}
	return err
}

func (b *packBuilder) addShownWith(file *packFile, spec reportSpec) error {
	if b.ShownWith == nil {
		b.ShownWith = map[string][]string{}
	}
	for _, shown := range spec.ShownWith {
		b.ShownWith[shown.key] = nil
		for _, name := range shown.value {
			if b.field(name.text) == nil {
				return fmt.Errorf("%s: unknown field %q", file.at(name.line), name.text)
			}
			b.ShownWith[shown.key] = append(b.ShownWith[shown.key], name.text)
		}
	}
	return nil
}

func (b *packBuilder) columnAt(file *packFile, levelName, name scalar) (*Column, error) {
	level, err := b.levelAt(file, levelName)
	if err != nil {
		return nil, err
	}
	slot := b.scopeOf(file).Find(level, name.text)
	if slot == nil || slot.Level != level || slot.Takes != nil {
		return nil, fmt.Errorf("%s: unknown name %q for a %s", file.at(name.line), name.text, level.Name)
	}
	return &Column{Level: level.Name, Label: slot.Label, Unit: slot.Unit, Name: name.text, slot: slot},
		b.program.Resolve(slot)
}

func (b *packBuilder) addColumns(file *packFile, level scalar, declared item[scalar]) error {
	column, err := b.columnAt(file, level, scalar{declared.key, declared.line})
	if err != nil {
		return err
	}
	column.Label = declared.value.or(scalar{text: column.Label}).text
	if !column.slot.PerCase {
		b.Columns = append(b.Columns, column)
		return nil
	}
	if !strings.Contains(column.Label, "{case}") {
		column.Label += " ({case})"
	}
	for kase, name := range b.Cases {
		inCase := *column
		inCase.kase, inCase.Label = kase, labelFor(strings.ReplaceAll(column.Label, "{case}", name))
		b.Columns = append(b.Columns, &inCase)
	}
	return nil
}

func (b *packBuilder) addDiagram(file *packFile, spec reportSpec) (err error) {
	declared := spec.Diagram
	if declared == nil {
		return nil
	}
	b.Diagram = &Diagram{Level: declared.Level.text}
	if b.Diagram.Position, err = b.columnAt(file, declared.Level, declared.Position); err != nil {
		return err
	}
	optional := func(level, name scalar) (column *Column) {
		if name.text != "" && err == nil {
			column, err = b.columnAt(file, level, name)
		}
		return column
	}
	b.Diagram.Length, b.Diagram.Start = optional(declared.Level, declared.Length), optional(declared.Level,
		declared.Start)
	if above := b.Diagram.Position.slot.Level.Parent; above != nil {
		b.Diagram.Span = optional(scalar{above.Name, declared.Span.line}, declared.Span)
	}
	if declared.GapRule.text != "" && err == nil {
		b.Diagram.GapRule, err = b.ruleAt(file, declared.GapRule)
	}
	return err
}

func (b *packBuilder) ruleAt(file *packFile, name scalar) (*Rule, error) {
	for _, rule := range b.Rules {
		if rule.Matches(name.text) {
			return rule, nil
		}
	}
	return nil, fmt.Errorf("%s: unknown rule %q", file.at(name.line), name.text)
}
