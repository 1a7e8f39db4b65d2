package compile

import (
	"cmp"
	"fmt"
	"strings"

	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

type reportSpec struct {
	// Columns maps a level to its values, each with its label; "{case}" in a label stands for the case.
	Columns load.Ordered[load.Ordered[load.Scalar]] `yaml:"columns"`
	Diagram *struct {
		Level    load.Scalar `yaml:"level"`
		Position load.Scalar `yaml:"position"`
		Length   load.Scalar `yaml:"length"`
		Start    load.Scalar `yaml:"start"`
		Span     load.Scalar `yaml:"span"`
		GapRule  load.Scalar `yaml:"gap_rule"`
	} `yaml:"diagram"`
	Template  []standard.TemplateSheet    `yaml:"template"`
	ShownWith load.Ordered[[]load.Scalar] `yaml:"shown_with"`
}

func (b *builder) addPresentation() error {
	for _, l := range b.layers {
		if example := l.Files["example.csv"]; example != nil && !l.Borrowed {
			b.Example = example.Text()
		}
	}
	err := eachFile(b, "report.yaml", false, func(_ load.Layer, file *load.File, spec reportSpec) error {
		for _, group := range spec.Columns {
			for _, declared := range group.Value {
				if err := b.addColumns(file, load.Scalar{Text: group.Key, Line: group.Line}, declared); err != nil {
					return err
				}
			}
		}
		for _, sheet := range spec.Template {
			for _, name := range sheet.Levels {
				if b.Program.Level(name) == nil {
					return fmt.Errorf("%s: unknown level %q", file.LineOf("sheet: "+sheet.Name), name)
				}
			}
		}
		b.Template = append(b.Template, spec.Template...)
		return cmp.Or(b.addShownWith(file, spec), b.addDiagram(file, spec))
	})
	if len(b.Template) == 0 {
		for _, level := range b.Schema.Levels {
			b.Template = append(
				b.Template,
				standard.TemplateSheet{Name: standard.LabelFor(level.Name), Levels: []string{level.Name}},
			)
		}
	}
	return err
}

func (b *builder) addShownWith(file *load.File, spec reportSpec) error {
	if b.ShownWith == nil {
		b.ShownWith = map[string][]string{}
	}
	for _, shown := range spec.ShownWith {
		b.ShownWith[shown.Key] = nil
		for _, name := range shown.Value {
			if b.field(name.Text) == nil {
				return fmt.Errorf("%s: unknown field %q", file.At(name.Line), name.Text)
			}
			b.ShownWith[shown.Key] = append(b.ShownWith[shown.Key], name.Text)
		}
	}
	return nil
}

func (b *builder) columnAt(file *load.File, levelName, name load.Scalar) (*standard.Column, error) {
	level, err := b.levelAt(file, levelName)
	if err != nil {
		return nil, err
	}
	slot := b.scopeOf(file).Find(level, name.Text)
	if slot == nil || slot.Level != level || slot.Takes != nil {
		return nil, fmt.Errorf("%s: unknown name %q for a %s", file.At(name.Line), name.Text, level.Name)
	}
	return &standard.Column{Level: level.Name, Label: slot.Label, Unit: slot.Unit, Name: name.Text, Slot: slot},
		b.Program.Resolve(slot)
}

func (b *builder) addColumns(file *load.File, level load.Scalar, declared load.Item[load.Scalar]) error {
	column, err := b.columnAt(file, level, load.Scalar{Text: declared.Key, Line: declared.Line})
	if err != nil {
		return err
	}
	column.Label = declared.Value.Or(load.Scalar{Text: column.Label}).Text
	if !column.Slot.PerCase {
		b.Columns = append(b.Columns, column)
		return nil
	}
	if !strings.Contains(column.Label, "{case}") {
		column.Label += " ({case})"
	}
	for kase, name := range b.Cases {
		inCase := *column
		inCase.Case, inCase.Label = kase, standard.LabelFor(strings.ReplaceAll(column.Label, "{case}", name))
		b.Columns = append(b.Columns, &inCase)
	}
	return nil
}

func (b *builder) addDiagram(file *load.File, spec reportSpec) (err error) {
	declared := spec.Diagram
	if declared == nil {
		return nil
	}
	b.Diagram = &standard.Diagram{Level: declared.Level.Text}
	if b.Diagram.Position, err = b.columnAt(file, declared.Level, declared.Position); err != nil {
		return err
	}
	optional := func(level, name load.Scalar) (column *standard.Column) {
		if name.Text != "" && err == nil {
			column, err = b.columnAt(file, level, name)
		}
		return column
	}
	b.Diagram.Length, b.Diagram.Start = optional(declared.Level, declared.Length), optional(declared.Level,
		declared.Start)
	if above := b.Diagram.Position.Slot.Level.Parent; above != nil {
		b.Diagram.Span = optional(load.Scalar{Text: above.Name, Line: declared.Span.Line}, declared.Span)
	}
	if declared.GapRule.Text != "" && err == nil {
		b.Diagram.GapRule, err = b.ruleAt(file, declared.GapRule)
	}
	return err
}

func (b *builder) ruleAt(file *load.File, name load.Scalar) (*standard.Rule, error) {
	for _, rule := range b.Rules {
		if rule.Matches(name.Text) {
			return rule, nil
		}
	}
	return nil, fmt.Errorf("%s: unknown rule %q", file.At(name.Line), name.Text)
}
