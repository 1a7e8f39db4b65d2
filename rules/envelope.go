package rules

import (
	"fmt"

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

type envelopeSpec struct {
	Axes         ordered[[]scalar] `yaml:"axes"`
	Own          scalar            `yaml:"own"`
	HoldsUpToOwn []scalar          `yaml:"holds_up_to_own"`
	SetsAside    []scalar          `yaml:"sets_aside"`
	Rules        []scalar          `yaml:"rules"`
}

func (b *packBuilder) fieldAt(file *packFile, name scalar) (*Field, error) {
	if field := b.field(name.text); field != nil {
		return field, nil
	}
	return nil, fmt.Errorf("%s: unknown field %q", file.at(name.line), name.text)
}

func (b *packBuilder) fieldsAt(file *packFile, names []scalar) (fields []*Field, err error) {
	for _, name := range names {
		field, err := b.fieldAt(file, name)
		if err != nil {
			return nil, err
		}
		fields = append(fields, field)
	}
	return fields, nil
}

func (b *packBuilder) addEnvelope() error {
	return eachFile(b, "envelope.yaml", false, func(_ layer, file *packFile, spec envelopeSpec) error {
		if len(spec.Axes) == 0 {
			return fmt.Errorf("%s: an envelope needs axes", file.at(1))
		}
		b.Envelope = &Envelope{}
		if spec.Own.text != "" {
			own, err := b.columnAt(file, scalar{text: b.program.Levels[0].Name}, spec.Own)
			if b.Envelope.Own = own; err != nil {
				return err
			}
		}
		for _, declared := range spec.Axes {
			field, err := b.fieldAt(file, scalar{declared.key, declared.line})
			if err != nil {
				return err
			}
			if len(declared.value) == 0 {
				return fmt.Errorf("%s: an axis needs values", file.at(declared.line))
			}
			axis := Axis{Field: field}
			for _, value := range declared.value {
				fact, err := b.Schema.ReadValue(field.ID, value.text)
				if err != nil {
					return formula.At(file.at(value.line), err)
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
