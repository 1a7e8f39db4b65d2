package workbook

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A form is one table of a template, or its list of labels.
type form struct {
	name string
	// labels is set for the plan's own fields, which run down the sheet.
	labels bool
	blanks []blank
	// example has a value for each blank, row by row.
	example [][]string
}

// A blank is a field of a level or, if field is nil, the level's key.
type blank struct {
	level, heading, note string
	field                *rules.Field
	options              []string
}

// uncommonSheet holds the fields that few plans need, so that the other sheets stay short.
const uncommonSheet = "Uncommon"

// formsOf gives a pack's usual forms, each for a sheet of its own, and those that share the uncommonSheet.
func formsOf(pack *rules.Pack, example *ingest.Subject) (usual, uncommon []form) {
	for _, sheet := range pack.Template {
		main := newForm(pack, sheet, example, func(field *rules.Field) bool { return !field.Uncommon })
		rest := newForm(pack, sheet, example, func(field *rules.Field) bool { return field.Uncommon })
		if main.hasFields() || !rest.hasFields() {
			usual = append(usual, main)
		}
		if rest.name = uncommonSheet; rest.hasFields() {
			rest.keepFilledRows()
			uncommon = append(uncommon, rest)
		}
	}
	// A label beneath a table could be taken for one of its rows.
	slices.SortStableFunc(uncommon, func(a, b form) int { return min(a.keys(), 1) - min(b.keys(), 1) })
	return usual, uncommon
}

func (f form) hasFields() bool { return len(f.blanks) > f.keys() }

func (f form) keys() (count int) {
	for _, b := range f.blanks {
		if b.field == nil {
			count++
		}
	}
	return count
}

func newForm(pack *rules.Pack, sheet rules.TemplateSheet, example *ingest.Subject, has func(*rules.Field) bool) form {
	fieldsOf := func(level *ingest.Level) (fields []*rules.Field) {
		for _, field := range pack.Fields {
			if slices.Contains(sheet.Levels, level.Name) && slices.Contains(field.Levels, level.Name) &&
				!field.Rare && has(field) {
				fields = append(fields, field)
			}
		}
		return fields
	}
	// The chain runs from the plan down to the lowest level that has a field here.
	levels := pack.Schema.Levels
	var chain []*ingest.Level
	for _, level := range slices.Backward(levels) {
		if len(fieldsOf(level)) > 0 || len(chain) > 0 && chain[0].Parent == level.Name {
			chain = slices.Insert(chain, 0, level)
		}
	}
	f := form{name: sheet.Name, labels: len(chain) <= 1}
	for _, level := range chain {
		if level != levels[0] {
			key := blank{level: level.Name, heading: words.Capitalised(level.Name)}
			for _, spellings := range level.Choices {
				key.options = append(key.options, spellings[0])
			}
			f.blanks = append(f.blanks, key)
		}
		for _, field := range fieldsOf(level) {
			f.blanks = append(f.blanks, fieldBlank(level.Name, field))
		}
	}
	if example != nil && len(chain) > 0 {
		f.fill(chain, example, make([]string, len(f.blanks)), nil)
	}
	return f
}

// keepFilledRows drops the example's rows that hold only names, and so spells out the names of the rest.
func (f *form) keepFilledRows() {
	names := make([]string, len(f.blanks))
	f.example = slices.DeleteFunc(f.example, func(row []string) bool {
		filled := false
		for i, b := range f.blanks {
			if b.field == nil {
				row[i] = cmp.Or(row[i], names[i])
				names[i] = row[i]
			}
			filled = filled || b.field != nil && row[i] != ""
		}
		return !filled
	})
}

func fieldBlank(level string, field *rules.Field) blank {
	b := blank{level: level, heading: field.Label, field: field, options: field.Options()}
	b.note = strings.TrimSpace(field.Note)
	if field.Unit != "" {
		b.heading += " (" + field.Unit + ")"
	}
	if field.Assumed != "" {
		b.note = strings.TrimSpace(b.note + " If blank, " + field.Assumed + " is assumed, and the report says so.")
	}
	return b
}

// fill adds a row for each subject at the end of the chain.
// What belongs to a higher level stands on the first row of its group.
func (f *form) fill(chain []*ingest.Level, subject *ingest.Subject, row []string, above []*ingest.Subject) {
	above = append(slices.Clip(above), subject)
	for i, b := range f.blanks {
		if b.level != subject.Level {
			continue
		}
		if b.field == nil {
			row[i] = subject.Name
			continue
		}
		row[i] = ""
		for _, holder := range above {
			if fact := holder.Fact(b.field.ID); fact != nil && fact.Field.Type == ingest.Number {
				row[i] = plainFigure(fact.Number)
			} else if fact != nil {
				row[i] = fact.Text
			}
		}
	}
	if len(chain) == 1 {
		f.example = append(f.example, slices.Clone(row))
		clear(row)
		return
	}
	for _, child := range subject.Children {
		if child.Level == chain[1].Name {
			f.fill(chain[1:], child, row, above)
		}
	}
}
