package compile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
	"bracecheck/rules/internal/tables"
)

// An exampleReader reads the examples of one rule, finding names as the rule's own formulas do.
type exampleReader struct {
	*standard.Rule
	file  *load.File
	scope formula.Scope
}

// read compiles the names that the examples give, if it is told to. Only a pack that is still being built allows that.
func (r exampleReader) read(specs []exampleSpec, compileNames bool) (examples []standard.Example, err error) {
	for _, spec := range specs {
		example := standard.Example{
			Where: r.file.At(spec.Expect.Line), Expect: spec.Expect.Text, Actual: spec.Actual, Limit: spec.Limit,
			Plan: spec.Plan.Text, Given: map[*formula.Slot]formula.Value{},
		}
		if !slices.Contains([]string{"pass", "fail", "warn", "unchecked", standard.NoResult}, example.Expect) {
			return nil, formula.At(example.Where, errors.New("an example must expect pass, fail, warn, unchecked or none"))
		}
		for _, t := range r.Tests {
			example.Levels = append(example.Levels, t.Level)
		}
		for _, given := range spec.Given {
			if err := r.give(&example, given, compileNames); err != nil {
				return nil, formula.At(r.file.At(given.Line), err)
			}
		}
		examples = append(examples, example)
	}
	return examples, nil
}

func (r exampleReader) give(example *standard.Example, given load.Item[load.Scalar], compileName bool) error {
	slot, err := r.slot(given.Key)
	if err == nil && compileName {
		err = r.Pack.Program.Resolve(slot)
	}
	if err != nil {
		return err
	}
	example.Levels = append(example.Levels, slot.Level)
	example.Given[slot], err = r.value(slot, given.Value.Text)
	if field := r.Pack.FieldOfSlot(slot); field != nil && !strings.Contains(given.Key, ".") {
		for _, onOtherLevel := range field.Slots {
			example.Given[onOtherLevel] = example.Given[slot]
		}
	}
	return err
}

// slot finds a name as the rule's formulas would: "capacity", or "direction.demand". Failing that, it finds a
// field or value of any other level, such as the length of the elements that a line's rule adds up.
func (r exampleReader) slot(name string) (*formula.Slot, error) {
	var levels []*formula.Level
	for _, t := range r.Tests {
		levels = append(levels, t.Level)
	}
	levels, own := append(levels, r.Pack.Program.Levels...), name
	if qualifier, rest, found := strings.Cut(name, "."); found {
		levels, own = []*formula.Level{r.Pack.Program.Level(qualifier)}, rest
	}
	for _, level := range levels {
		if slot := r.scope.Find(level, own); slot != nil && slot.Takes == nil {
			return slot, nil
		}
	}
	return nil, fmt.Errorf("unknown name %q in an example", name)
}

// value reads what an example gives. A field takes any spelling that a plan could use.
func (r exampleReader) value(slot *formula.Slot, text string) (formula.Value, error) {
	if text != "" && slot.Type.Kind > formula.Text {
		return formula.Value{}, fmt.Errorf("%s is %s, which an example cannot give; give a plan instead", slot.Name,
			slot.Type)
	}
	v, err := tables.ReadCell(text, slot.Type)
	if err != nil && slot.Field != nil {
		if fact, unread := r.Pack.Schema.ReadValue(slot.Field.ID, text); unread == nil {
			return formula.ValueOf(&fact), nil
		}
	}
	if err != nil {
		return v, fmt.Errorf("%s %q %w", slot.Name, text, err)
	}
	return v, nil
}
