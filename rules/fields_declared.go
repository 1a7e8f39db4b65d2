package rules

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// A declaredField is a field's keys so far, and the pack that last gave any.
type declaredField struct {
	spec  fieldSpec
	owner *source
}

func (b *packBuilder) addFields() error {
	known := map[string]declaredField{}
	for _, l := range b.layers {
		for _, file := range []*packFile{l.files["fields.yaml"], l.addedFields} {
			var spec ordered[ordered[fieldSpec]]
			if file == nil {
				continue
			}
			if err := file.decode(&spec); err != nil {
				return err
			}
			for _, group := range spec {
				if _, err := b.levelAt(file, scalar{group.key, group.line}); err != nil {
					return err
				}
				for _, declared := range group.value {
					if err := b.declareField(l, file, group.key, declared, known); err != nil {
						return formula.At(file.at(declared.line), err)
					}
				}
			}
		}
	}
	return nil
}

func (b *packBuilder) declareField(
	l layer, file *packFile, home string, declared item[fieldSpec], known map[string]declaredField,
) error {
	id, spec := declared.key, &declared.value
	old, earlier := b.field(id), known[id]
	if old != nil && !old.file.own && b.isTaken(file, id) && !restates(l, home, spec, old) {
		old.giveWay()
		earlier = declaredField{}
	}
	switch {
	case earlier.owner == nil:
	case earlier.owner == l.source || l.spec.Uses.text == "":
		return fmt.Errorf("the field %q is already declared", id)
	case old.Levels[0] != home:
		return fmt.Errorf("the field %q belongs to the level %s in the pack that this one uses", id, old.Levels[0])
	}
	fillBlanks(reflect.ValueOf(spec).Elem(), reflect.ValueOf(earlier.spec))
	known[id] = declaredField{*spec, l.source}
	if file.users {
		if err := b.keepsUnit(home, id, spec.Unit, file); err != nil {
			return err
		}
	}
	if err := b.addField(l, file, home, declared); err != nil || !file.own || earlier.owner != nil {
		return err
	}
	b.shareHeadings(b.field(id))
	return nil
}

// fillBlanks lets a pack restate a borrowed field by giving only the keys that differ.
func fillBlanks(spec, borrowed reflect.Value) {
	for i := range spec.NumField() {
		if key := spec.Field(i); spec.Type().Field(i).Anonymous {
			fillBlanks(key, borrowed.Field(i))
		} else if key.CanSet() && key.IsZero() {
			key.Set(borrowed.Field(i))
		}
	}
}

func (b *packBuilder) addField(l layer, file *packFile, home string, declared item[fieldSpec]) error {
	spec := declared.value
	spec.Seldom = spec.Rare || spec.Uncommon
	field := &Field{
		Field: &spec.Field, Note: oneLine(spec.Note), Rare: spec.Rare, Uncommon: spec.Uncommon,
		ZeroMeans: spec.ZeroMeans,
		assume:    spec.Assume, beyondScope: spec.BeyondScope, file: file,
	}
	if err := b.checkName(file, declared.key, b.program.Level(home)); err != nil {
		return err
	}
	field.ID, field.Levels = declared.key, append([]string{home}, spec.AlsoOn...)
	field.Label = cmp.Or(field.Label, labelFor(field.ID))
	if err := b.describeField(field, spec); err != nil {
		return err
	}
	for _, name := range field.Levels {
		level, err := b.levelAt(file, scalar{name, declared.line})
		if err != nil {
			return err
		}
		slot := &formula.Slot{
			Name: field.ID, Label: field.Label, Unit: field.Unit, Level: level, Where: file.at(declared.line),
			Field: field.Field, Adds: spec.Adds, Ordered: spec.Ordered,
		}
		prefix := common
		if b.isTaken(file, field.ID) && b.field(field.ID) == nil {
			prefix = ownPrefix
		}
		level.Slots[prefix+field.ID], field.slots = slot, append(field.slots, slot)
		if !l.borrowed {
			b.declared = append(b.declared, slot)
		}
	}
	if at := slices.Index(b.Fields, b.field(field.ID)); at >= 0 {
		b.Fields[at], b.Schema.Fields[at] = field, field.Field
	} else {
		b.Fields, b.Schema.Fields = append(b.Fields, field), append(b.Schema.Fields, field.Field)
	}
	return nil
}

func (b *packBuilder) describeField(field *Field, spec fieldSpec) error {
	switch {
	case field.Type == "" && len(field.Choices) > 0:
		field.Type = ingest.Choice
	case field.Type == "":
		field.Type = ingest.Number
	case !slices.Contains([]ingest.FieldType{ingest.Number, ingest.Text, ingest.Choice, ingest.Flag}, field.Type):
		return fmt.Errorf("unknown type %q; the types are number, text, choice and flag", field.Type)
	}
	if field.Type == ingest.Choice && len(field.Choices) == 0 {
		return errors.New("a choice needs its choices")
	}
	if spec.Ordered && field.Type != ingest.Choice {
		return errors.New("only a choice can be ordered")
	}
	if _, err := firstSpellings(field.Choices); err != nil {
		return err
	}
	for _, pattern := range field.Strip {
		if _, err := regexp.Compile(pattern); err != nil {
			return err
		}
	}
	for _, listed := range spec.ListedIn {
		table, at, err := b.tableColumn(field.file, "listed_in", listed.text)
		if err != nil {
			return err
		}
		// Where two tables spell a name alike, the first one listed wins.
		for _, text := range table.Texts(at) {
			if !slices.ContainsFunc(field.Listed, func(earlier string) bool { return ingest.SameName(earlier, text) }) {
				field.Listed = append(field.Listed, text)
			}
		}
	}
	if spec.ThicknessIn.text == "" {
		return nil
	}
	table, at, err := b.tableColumn(field.file, "thickness_in", spec.ThicknessIn.text)
	if err != nil {
		return err
	}
	field.Thicknesses = map[string][]float64{}
	for _, row := range table.Rows {
		name := row.Cells[0].String()
		field.Thicknesses[name] = append(field.Thicknesses[name], row.Cells[at].Number())
	}
	return nil
}

// tableColumn finds what a key's value of the form table.column names.
func (b *packBuilder) tableColumn(file *packFile, key, value string) (table *formula.Table, at int, err error) {
	name, column, _ := strings.Cut(value, ".")
	if table = b.scopeOf(file).Table(b.program, name); table == nil {
		return nil, 0, fmt.Errorf("unknown table %q; %s is written table.column", name, key)
	}
	at, err = table.Column(column)
	return table, at, err
}

func (b *packBuilder) assumeFields() error {
	fields := slices.Clone(b.Fields)
	for _, field := range b.Fields {
		fields = append(fields, field.shared...)
	}
	for _, field := range fields {
		if field.assume.text == "" {
			continue
		}
		fact, err := b.Schema.ReadValue(field.slots[0].Field.ID, field.assume.text)
		if err != nil {
			return formula.At(field.file.at(field.assume.line), err)
		}
		field.Assumed = fact.String()
		for _, slot := range field.slots {
			slot.Assume = formula.ValueOf(&fact)
		}
	}
	return nil
}
