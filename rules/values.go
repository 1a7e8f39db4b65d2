package rules

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"bracecheck/rules/internal/formula"
)

// Value is a quantity that a pack derives.
type Value struct {
	ID, Level, Label, Unit, Clause, Note string
	// Formulas has one formula, or one for each of the pack's cases.
	Formulas []string
	// Takes names the arguments of a named formula.
	Takes []string

	slot *formula.Slot
}

type valueSpec struct {
	Label    string     `yaml:"label"`
	Takes    []string   `yaml:"takes"`
	Formula  formulas   `yaml:"formula"`
	LookUp   lookUpSpec `yaml:",inline"`
	Unit     string     `yaml:"unit"`
	Clause   scalar     `yaml:"clause"`
	Note     string     `yaml:"note"`
	Apart    bool       `yaml:"apart"`
	Lazy     bool       `yaml:"lazy"`
	Replaces bool       `yaml:"replaces"`
	Quiet    bool       `yaml:"quiet"`
}

func (b *packBuilder) addValues() error {
	for _, l := range b.layers {
		first := len(b.Values)
		for _, file := range b.valuesFiles(l) {
			var spec ordered[ordered[valueSpec]]
			if err := file.decode(&spec); err != nil {
				return err
			}
			for _, group := range spec {
				level, err := b.levelAt(file, scalar{group.key, group.line})
				if err != nil {
					return err
				}
				for _, declared := range group.value {
					if err := b.addValue(l, file, level, declared, b.Values[first:]...); err != nil {
						return formula.At(file.at(declared.line), err)
					}
				}
			}
		}
	}
	return nil
}

// valuesFiles lists a layer's files of values: today's, the earlier ones if a user's file may need them, and the user's
// own.
func (b *packBuilder) valuesFiles(l layer) (files []*packFile) {
	earlier := packFiles{}
	if b.today != nil {
		maps.Copy(earlier, l.earlier())
		maps.Copy(earlier, l.earlierValues)
	}
	for _, name := range earlier.in("values") {
		files = append(files, earlier[name])
	}
	for _, own := range []bool{false, true} {
		for _, name := range l.files.in("values") {
			if l.files[name].own == own {
				files = append(files, l.files[name])
			}
		}
	}
	return files
}

// addValue declares a value. Only a pack that uses another may restate one, and never one of its own.
func (b *packBuilder) addValue(
	l layer, file *packFile, level *formula.Level, declared item[valueSpec], own ...*Value,
) (err error) {
	if err := b.checkName(file, declared.key, level); err != nil {
		return err
	}
	prefixes := b.prefixesFor(l, file, declaration{level.Name, declared.key}, declared.value.Replaces)
	for _, prefix := range prefixes {
		old := level.Slots[prefix+declared.key]
		isOwn := func(v *Value) bool { return v.slot == old }
		if old != nil && (old.Field != nil || l.spec.Uses.text == "" || slices.ContainsFunc(own, isOwn)) {
			return fmt.Errorf("%q is already declared at %s", declared.key, old.Where)
		}
	}
	spec := declared.value
	slot := &formula.Slot{
		Name: declared.key, Label: cmp.Or(spec.Label, labelFor(declared.key)), Unit: spec.Unit, Level: level,
		Where: file.at(cmp.Or(spec.Formula.one.text.line, declared.line)), Apart: spec.Apart, Quiet: spec.Quiet,
		Lazy: spec.Lazy, Scope: b.scopeOf(file),
	}
	if slot.Formulas, err = b.sourcesOf(l, file, spec); err != nil {
		return err
	}
	if len(slot.Formulas) == 0 {
		return fmt.Errorf("%s has no formula", declared.key)
	}
	for i, name := range spec.Takes {
		if !identifier.MatchString(name) || slices.Contains(spec.Takes[:i], name) || len(slot.Formulas) > 1 {
			return errors.New("takes needs distinct lower-case names, and one formula for all cases")
		}
		slot.Takes = append(slot.Takes, name)
	}
	value := &Value{
		ID: slot.Name, Level: level.Name, Label: slot.Label, Unit: slot.Unit, Clause: spec.Clause.text,
		Note: oneLine(spec.Note), Takes: slot.Takes, slot: slot,
	}
	for _, source := range slot.Formulas {
		value.Formulas = append(value.Formulas, source.String())
	}
	for _, prefix := range prefixes {
		level.Slots[prefix+slot.Name] = slot
	}
	// Built-in values that a user's files have left idle are not worked out.
	if b.Values = append(b.Values, value); !l.borrowed && (file.users || !file.earlier && !b.onEarlierValues) {
		b.declared = append(b.declared, slot)
	}
	return nil
}

// sourcesOf gives a value's one formula, or one for each case.
func (b *packBuilder) sourcesOf(l layer, file *packFile, spec valueSpec) (sources []formula.Source, err error) {
	one, byCase := spec.Formula.one, spec.Formula.byCase
	switch {
	case spec.LookUp.Table.text != "" && one.blank() && byCase == nil:
		return []formula.Source{spec.LookUp.source(file)}, nil
	case !reflect.ValueOf(spec.LookUp).IsZero():
		return nil, errors.New("a value has a formula, or else look_up and its keys")
	case !one.blank():
		return []formula.Source{one.source(file)}, nil
	}
	for i, given := range byCase {
		switch {
		case b.onlyCase != "" && l.borrowed:
			if given.key != b.onlyCase {
				continue
			}
		case len(b.Cases) == 0:
			return nil, errors.New("the pack has no cases, so a value has one formula")
		case len(byCase) != len(b.Cases) || given.key != b.Cases[i]:
			return nil, fmt.Errorf("a formula by case must give %s, in that order", formula.Series(b.Cases))
		}
		sources = append(sources, given.value.source(file))
	}
	return sources, nil
}
