package compile

import (
	"fmt"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

type envelopeSpec struct {
	Axes         load.Ordered[[]load.Scalar] `yaml:"axes"`
	Own          load.Scalar                 `yaml:"own"`
	HoldsUpToOwn []load.Scalar               `yaml:"holds_up_to_own"`
	SetsAside    []load.Scalar               `yaml:"sets_aside"`
	Rules        []load.Scalar               `yaml:"rules"`
}

func (b *builder) fieldAt(file *load.File, name load.Scalar) (*standard.Field, error) {
	if field := b.field(name.Text); field != nil {
		return field, nil
	}
	return nil, fmt.Errorf("%s: unknown field %q", file.At(name.Line), name.Text)
}

func (b *builder) fieldsAt(file *load.File, names []load.Scalar) (fields []*standard.Field, err error) {
	for _, name := range names {
		field, err := b.fieldAt(file, name)
		if err != nil {
			return nil, err
		}
		fields = append(fields, field)
	}
	return fields, nil
}

func (b *builder) addEnvelope() error {
	return eachFile(b, "envelope.yaml", false, func(_ load.Layer, file *load.File, spec envelopeSpec) error {
		if len(spec.Axes) == 0 {
			return fmt.Errorf("%s: an envelope needs axes", file.At(1))
		}
		b.Envelope = &standard.Envelope{}
		if spec.Own.Text != "" {
			own, err := b.columnAt(file, load.Scalar{Text: b.Program.Levels[0].Name}, spec.Own)
			if b.Envelope.Own = own; err != nil {
				return err
			}
		}
		for _, declared := range spec.Axes {
			field, err := b.fieldAt(file, load.Scalar{Text: declared.Key, Line: declared.Line})
			if err != nil {
				return err
			}
			if len(declared.Value) == 0 {
				return fmt.Errorf("%s: an axis needs values", file.At(declared.Line))
			}
			axis := standard.Axis{Field: field}
			for _, value := range declared.Value {
				fact, err := b.Schema.ReadValue(field.ID, value.Text)
				if err != nil {
					return formula.At(file.At(value.Line), err)
				}
				axis.Values = append(axis.Values, fact)
			}
			b.Envelope.Axes = append(b.Envelope.Axes, axis)
		}
		var err error
		if b.Envelope.SetsAside, err = b.fieldsAt(file, spec.SetsAside); err != nil {
			return err
		}
		if b.Envelope.HoldUpToOwn, err = b.fieldsAt(file, spec.HoldsUpToOwn); err != nil {
			return err
		}
		for _, name := range spec.Rules {
			rule, err := b.ruleAt(file, name)
			if err != nil {
				return err
			}
			b.Envelope.Rules = append(b.Envelope.Rules, rule)
		}
		return nil
	})
}
