package compile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

type value struct {
	*standard.Value
	slot *formula.Slot
}

type valueSpec struct {
	Label    string      `yaml:"label"`
	Takes    []string    `yaml:"takes"`
	Formula  formulas    `yaml:"formula"`
	LookUp   lookUpSpec  `yaml:",inline"`
	Unit     string      `yaml:"unit"`
	Clause   load.Scalar `yaml:"clause"`
	Note     string      `yaml:"note"`
	Apart    bool        `yaml:"apart"`
	Lazy     bool        `yaml:"lazy"`
	Replaces bool        `yaml:"replaces"`
	Quiet    bool        `yaml:"quiet"`
}

func (b *builder) addValues() error {
	for _, l := range b.layers {
		first := len(b.values)
		for _, file := range b.valuesFiles(l) {
			var spec load.Ordered[load.Ordered[valueSpec]]
			if err := file.Decode(&spec); err != nil {
				return err
			}
			for _, group := range spec {
				level, err := b.levelAt(file, load.Scalar{Text: group.Key, Line: group.Line})
				if err != nil {
					return err
				}
				for _, declared := range group.Value {
					if err := b.addValue(l, file, level, declared, b.values[first:]...); err != nil {
						return formula.At(file.At(declared.Line), err)
					}
				}
			}
		}
	}
	return nil
}

// valuesFiles lists a layer's files of values: today's, the earlier ones if a user's file may need them, and the user's
// own.
func (b *builder) valuesFiles(l load.Layer) (files []*load.File) {
	earlier := load.Files{}
	if b.today != nil {
		maps.Copy(earlier, l.FirstRelease())
		maps.Copy(earlier, l.FirstReleaseValues)
	}
	for _, name := range earlier.In("values") {
		files = append(files, earlier[name])
	}
	for _, own := range []bool{false, true} {
		for _, name := range l.Files.In("values") {
			if l.Files[name].Own == own {
				files = append(files, l.Files[name])
			}
		}
	}
	return files
}

// addValue declares a value. Only a pack that uses another may restate one, and never one of its own.
func (b *builder) addValue(
	l load.Layer, file *load.File, level *formula.Level, declared load.Item[valueSpec], own ...*value,
) (err error) {
	if err := b.checkName(file, declared.Key, level); err != nil {
		return err
	}
	prefixes := b.prefixesFor(l, file, load.Declaration{Level: level.Name, Name: declared.Key}, declared.Value.Replaces)
	for _, prefix := range prefixes {
		old := level.Slots[prefix+declared.Key]
		isOwn := func(v *value) bool { return v.slot == old }
		if old != nil && (old.Field != nil || l.Spec.Uses.Text == "" || slices.ContainsFunc(own, isOwn)) {
			return fmt.Errorf("%q is already declared at %s", declared.Key, old.Where)
		}
	}
	spec := declared.Value
	slot := &formula.Slot{
		Name: declared.Key, Label: cmp.Or(spec.Label, standard.LabelFor(declared.Key)), Unit: spec.Unit, Level: level,
		Where: file.At(cmp.Or(spec.Formula.one.text.Line, declared.Line)), Apart: spec.Apart, Quiet: spec.Quiet,
		Lazy: spec.Lazy, Scope: b.scopeOf(file),
	}
	if slot.Formulas, err = b.sourcesOf(l, file, spec); err != nil {
		return err
	}
	if len(slot.Formulas) == 0 {
		return fmt.Errorf("%s has no formula", declared.Key)
	}
	for i, name := range spec.Takes {
		if !standard.Identifier.MatchString(name) || slices.Contains(spec.Takes[:i], name) || len(slot.Formulas) > 1 {
			return errors.New("takes needs distinct lower-case names, and one formula for all cases")
		}
		slot.Takes = append(slot.Takes, name)
	}
	described := &standard.Value{
		ID: slot.Name, Level: level.Name, Label: slot.Label, Unit: slot.Unit, Clause: spec.Clause.Text,
		Note: oneLine(spec.Note), Takes: slot.Takes,
	}
	for _, source := range slot.Formulas {
		described.Formulas = append(described.Formulas, source.String())
	}
	for _, prefix := range prefixes {
		level.Slots[prefix+slot.Name] = slot
	}
	// Built-in values that a user's files have left idle are not worked out.
	b.values = append(b.values, &value{described, slot})
	if !l.Borrowed && (file.Users || !file.FirstRelease && !b.onFirstReleaseValues) {
		b.declared = append(b.declared, slot)
	}
	return nil
}

// sourcesOf gives a value's one formula, or one for each case.
func (b *builder) sourcesOf(l load.Layer, file *load.File, spec valueSpec) (sources []formula.Source, err error) {
	one, byCase := spec.Formula.one, spec.Formula.byCase
	switch {
	case spec.LookUp.Table.Text != "" && one.blank() && byCase == nil:
		return []formula.Source{spec.LookUp.source(file)}, nil
	case !reflect.ValueOf(spec.LookUp).IsZero():
		return nil, errors.New("a value has a formula, or else look_up and its keys")
	case !one.blank():
		return []formula.Source{one.source(file)}, nil
	}
	for i, given := range byCase {
		switch {
		case b.onlyCase != "" && l.Borrowed:
			if given.Key != b.onlyCase {
				continue
			}
		case len(b.Cases) == 0:
			return nil, errors.New("the pack has no cases, so a value has one formula")
		case len(byCase) != len(b.Cases) || given.Key != b.Cases[i]:
			return nil, fmt.Errorf("a formula by case must give %s, in that order", formula.Series(b.Cases))
		}
		sources = append(sources, given.Value.source(file))
	}
	return sources, nil
}
