package compile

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
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

// A fieldOrigin is where a field was declared, and those of its keys that can be read only once all fields are known.
type fieldOrigin struct {
	file        *load.File
	assume      load.Scalar
	beyondScope []load.Scalar
	// shared are the built-in fields that a user's field of the same name fills as well.
	shared []*standard.Field
}

func (b *builder) field(id string) *standard.Field {
	if at := slices.IndexFunc(b.Fields, func(f *standard.Field) bool { return f.ID == id }); at >= 0 {
		return b.Fields[at]
	}
	return nil
}

func (b *builder) checkName(file *load.File, id string, level *formula.Level) error {
	namesLevel := func(l *formula.Level) bool { return l.Plural == id || l == level && l.Name == id }
	reserved := slices.Contains([]string{"name", "case", "previous", "next", "members", "standard", "tables"}, id) ||
		slices.ContainsFunc(b.Program.Levels, namesLevel) && !file.FirstRelease && !b.isTaken(file, id)
	switch {
	case !standard.Identifier.MatchString(id):
		return fmt.Errorf("the name %q must be lower-case letters, digits and underscores", id)
	case reserved:
		return fmt.Errorf("the name %q is reserved", id)
	}
	return nil
}

// A declaredField is a field's keys so far, and the pack that last gave any.
type declaredField struct {
	spec  fieldSpec
	owner *load.Source
}

func (b *builder) addFields() error {
	known := map[string]declaredField{}
	for _, l := range b.layers {
		for _, file := range []*load.File{l.Files["fields.yaml"], l.AddedFields} {
			var spec load.Ordered[load.Ordered[fieldSpec]]
			if file == nil {
				continue
			}
			if err := file.Decode(&spec); err != nil {
				return err
			}
			for _, group := range spec {
				if _, err := b.levelAt(file, load.Scalar{Text: group.Key, Line: group.Line}); err != nil {
					return err
				}
				for _, declared := range group.Value {
					if err := b.declareField(l, file, group.Key, declared, known); err != nil {
						return formula.At(file.At(declared.Line), err)
					}
				}
			}
		}
	}
	return nil
}

func (b *builder) declareField(
	l load.Layer, file *load.File, home string, declared load.Item[fieldSpec], known map[string]declaredField,
) error {
	id, spec := declared.Key, &declared.Value
	old, earlier := b.field(id), known[id]
	if old != nil && !b.origins[old].file.Own && b.isTaken(file, id) && !restates(l, home, spec, old) {
		renameBuiltIn(old)
		earlier = declaredField{}
	}
	switch {
	case earlier.owner == nil:
	case earlier.owner == l.Source || l.Spec.Uses.Text == "":
		return fmt.Errorf("the field %q is already declared", id)
	case old.Levels[0] != home:
		return fmt.Errorf("the field %q belongs to the level %s in the pack that this one uses", id, old.Levels[0])
	}
	fillBlanks(reflect.ValueOf(spec).Elem(), reflect.ValueOf(earlier.spec))
	known[id] = declaredField{*spec, l.Source}
	if file.Users {
		if err := b.keepsUnit(home, id, spec.Unit, file); err != nil {
			return err
		}
	}
	if err := b.addField(l, file, home, declared); err != nil || !file.Own || earlier.owner != nil {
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

func (b *builder) addField(l load.Layer, file *load.File, home string, declared load.Item[fieldSpec]) error {
	spec := declared.Value
	spec.Seldom = spec.Rare || spec.Uncommon
	field := &standard.Field{
		Field: &spec.Field, Note: oneLine(spec.Note), Rare: spec.Rare, Uncommon: spec.Uncommon,
		ZeroMeans: spec.ZeroMeans,
	}
	b.origins[field] = &fieldOrigin{file: file, assume: spec.Assume, beyondScope: spec.BeyondScope}
	if err := b.checkName(file, declared.Key, b.Program.Level(home)); err != nil {
		return err
	}
	field.ID, field.Levels = declared.Key, append([]string{home}, spec.AlsoOn...)
	field.Label = cmp.Or(field.Label, standard.LabelFor(field.ID))
	if err := b.describeField(field, spec); err != nil {
		return err
	}
	for _, name := range field.Levels {
		level, err := b.levelAt(file, load.Scalar{Text: name, Line: declared.Line})
		if err != nil {
			return err
		}
		slot := &formula.Slot{
			Name: field.ID, Label: field.Label, Unit: field.Unit, Level: level, Where: file.At(declared.Line),
			Field: field.Field, Adds: spec.Adds, Ordered: spec.Ordered,
		}
		prefix := common
		if b.isTaken(file, field.ID) && b.field(field.ID) == nil {
			prefix = ownPrefix
		}
		level.Slots[prefix+field.ID], field.Slots = slot, append(field.Slots, slot)
		if !l.Borrowed {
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

func (b *builder) describeField(field *standard.Field, spec fieldSpec) error {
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
		table, at, err := b.tableColumn(b.origins[field].file, "listed_in", listed.Text)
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
	if spec.ThicknessIn.Text == "" {
		return nil
	}
	table, at, err := b.tableColumn(b.origins[field].file, "thickness_in", spec.ThicknessIn.Text)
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
func (b *builder) tableColumn(file *load.File, key, value string) (table *formula.Table, at int, err error) {
	name, column, _ := strings.Cut(value, ".")
	if table = b.scopeOf(file).Table(b.Program, name); table == nil {
		return nil, 0, fmt.Errorf("unknown table %q; %s is written table.column", name, key)
	}
	at, err = table.Column(column)
	return table, at, err
}

func (b *builder) assumeFields() error {
	fields := slices.Clone(b.Fields)
	for _, field := range b.Fields {
		fields = append(fields, b.origins[field].shared...)
	}
	for _, field := range fields {
		if b.origins[field].assume.Text == "" {
			continue
		}
		fact, err := b.Schema.ReadValue(field.Slots[0].Field.ID, b.origins[field].assume.Text)
		if err != nil {
			return formula.At(b.origins[field].file.At(b.origins[field].assume.Line), err)
		}
		field.Assumed = fact.String()
		for _, slot := range field.Slots {
			slot.Assume = formula.ValueOf(&fact)
		}
	}
	return nil
}

// supposedSource is the Source of a value that is only being tried.
const supposedSource = "a value that was tried"

// listValues settles what can be tried for each field: the choices, less those beyond the standard's scope.
func (b *builder) listValues() error {
	for _, field := range b.Fields {
		var excluded []string
		for _, name := range b.origins[field].beyondScope {
			fact, err := b.Schema.ReadValue(field.ID, name.Text)
			if err != nil {
				return formula.At(b.origins[field].file.At(name.Line), err)
			}
			excluded = append(excluded, fact.String())
		}
		if field.Assumed != "" || !field.HasOnlyItsOptions() {
			continue
		}
		for _, option := range field.Options() {
			if fact, err := b.Schema.ReadValue(field.ID, option); err == nil &&
				!slices.Contains(excluded, fact.String()) {
				fact.Source = supposedSource
				field.Tried = append(field.Tried, fact)
			}
		}
	}
	return nil
}
