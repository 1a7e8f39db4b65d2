package vocabulary

import (
	"errors"
	"fmt"
	"strings"

	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// ErrNoSuchField is returned for a setting that the plan's standard has no field for.
var ErrNoSuchField = errors.New("no such field")

// ReadSetting reads a value from outside a file. A blank one has no Text.
func (v *Vocabulary) ReadSetting(setting plan.Setting) (fact plan.Fact, only plan.Key, err error) {
	m, direction := v.LookupLabel(wording.Tidy(setting.Field))
	if direction != "" {
		only = plan.Key{Level: v.Direction.Name, Name: direction}
	}
	switch text := wording.Tidy(setting.Value); {
	case m.Field == nil:
		return fact, only, fmt.Errorf("%w: %q", ErrNoSuchField, setting.Field)
	case wording.IsBlank(text):
		return plan.Fact{Field: m.Field.Field}, only, nil
	case m.Field.Own && len(setting.Path) == 0:
		return fact, only, fmt.Errorf("%s differs from one %s to the next, so it cannot be set for a whole plan; "+
			"use --with", m.Field.Label, m.Field.Homes[0].Name)
	default:
		fact, err = v.Read(m.Field, text, Notation{Unit: m.Unit})
		if err == nil && m.Unit == "" && m.Field.Unit == "m" && !m.Field.Running && fact.Number >= MillimetresFrom &&
			!strings.HasSuffix(text, "m") {
			err = fmt.Errorf("%s could be metres or millimetres; write its unit", text)
		}
	}
	if errors.Is(err, ErrBlank) {
		return plan.Fact{Field: m.Field.Field}, only, nil
	} else if err != nil {
		return fact, only, fmt.Errorf("%s %w", m.Field.Label, err)
	}
	return fact, only, nil
}

// ReadValue parses text as the value of the field with this id, as if it stood in a cell.
func (v *Vocabulary) ReadValue(id, text string) (plan.Fact, error) {
	f := v.Fields[id]
	if f == nil {
		return plan.Fact{}, fmt.Errorf("there is no field %q", id)
	}
	fact, err := v.Read(f, wording.Tidy(text), Notation{})
	if err != nil {
		return fact, fmt.Errorf("%s %w", f.Label, err)
	}
	return fact, nil
}
