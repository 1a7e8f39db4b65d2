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

// Field is an input of a pack.
type Field struct {
	*ingest.Field
	Note string
	// Assumed is the value taken when the field is not given, or "".
	Assumed string
	// Rare fields are read, but left out of the template.
	Rare bool
	// Uncommon fields stand on a sheet of their own in the template.
	Uncommon bool

	slots  []*formula.Slot
	assume scalar
	file   *packFile
}

// Options gives the values that the field can take, or that are listed for it; nil for a number or free text.
func (f *Field) Options() []string {
	if f.Type == ingest.Flag {
		return []string{"yes", "no"}
	}
	names, _ := firstSpellings(f.Choices) // validated when the pack was compiled
	return slices.Concat(f.Listed, slices.DeleteFunc(names, func(name string) bool { return slices.Contains(f.Listed, name) }))
}

// Accepts says in words what the field takes, such as "a number in m, at least 0".
func (f *Field) Accepts() string {
	const mostListed = 14
	switch options := f.Options(); {
	case f.Type == ingest.Text && len(options) > mostListed:
		return "a name, such as " + strings.Join(options[:3], ", ")
	case f.Type == ingest.Text:
		return strings.Join(append(options, "any text"), ", ")
	case f.Type != ingest.Number:
		return strings.Join(options, ", ")
	}
	text := "a number"
	if f.Whole {
		text = "a whole number"
	}
	if f.Unit != "" {
		text += " in " + f.Unit
	}
	if f.Min != nil {
		text += ", at least " + formula.Format(*f.Min)
	}
	if f.Max != nil {
		text += ", at most " + formula.Format(*f.Max)
	}
	return text
}

func (b *packBuilder) field(id string) *Field {
	if at := slices.IndexFunc(b.Fields, func(f *Field) bool { return f.ID == id }); at >= 0 {
		return b.Fields[at]
	}
	return nil
}

func labelFor(id string) string {
	return strings.ToUpper(id[:1]) + strings.ReplaceAll(id[1:], "_", " ")
}

func (b *packBuilder) checkName(id string, level *formula.Level) error {
	reserved := slices.Contains([]string{"name", "case", "previous", "next", "members", "standard", "tables"}, id) ||
		slices.ContainsFunc(b.program.Levels, func(l *formula.Level) bool { return l.Plural == id || l == level && l.Name == id })
	switch {
	case !identifier.MatchString(id):
		return fmt.Errorf("the name %q must be lower-case letters, digits and underscores", id)
	case reserved:
		return fmt.Errorf("the name %q is reserved", id)
	}
	return nil
}

func (b *packBuilder) addFields() error {
	owners, specs := map[string]*source{}, map[string]fieldSpec{}
	return eachFile(b, "fields.yaml", true, func(l layer, file *packFile, spec ordered[ordered[fieldSpec]]) error {
		for _, group := range spec {
			if _, err := b.levelAt(file, scalar{group.key, group.line}); err != nil {
				return err
			}
			for _, declared := range group.value {
				if owner := owners[declared.key]; owner == l.source || owner != nil && l.spec.Uses.text == "" {
					return fmt.Errorf("%s: the field %q is already declared", file.at(declared.line), declared.key)
				}
				if borrowed := b.field(declared.key); borrowed != nil && borrowed.Levels[0] != group.key {
					return fmt.Errorf("%s: the field %q belongs to the level %s in the pack that this one uses", file.at(declared.line), declared.key, borrowed.Levels[0])
				}
				fillBlanks(reflect.ValueOf(&declared.value).Elem(), reflect.ValueOf(specs[declared.key]))
				owners[declared.key], specs[declared.key] = l.source, declared.value
				if err := b.addField(l, file, group.key, declared); err != nil {
					return formula.At(file.at(declared.line), err)
				}
			}
		}
		return nil
	})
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
	field := &Field{
		Field: &spec.Field, Note: oneLine(spec.Note), Rare: spec.Rare, Uncommon: spec.Uncommon,
		assume: spec.Assume, file: file,
	}
	if err := b.checkName(declared.key, b.program.Level(home)); err != nil {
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
		level.Slots[field.ID], field.slots = slot, append(field.slots, slot)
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
		name, column, _ := strings.Cut(listed.text, ".")
		table := b.program.Tables[name]
		if table == nil {
			return fmt.Errorf("unknown table %q; listed_in is written table.column", name)
		}
		at, err := table.Column(column)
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
	return nil
}

func (b *packBuilder) assumeFields() error {
	for _, field := range b.Fields {
		if field.assume.text == "" {
			continue
		}
		fact, err := b.Schema.ReadValue(field.ID, field.assume.text)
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

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
