package workbook

import (
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A form is one sheet of a template.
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

func newForm(pack *rules.Pack, sheet rules.TemplateSheet, example *ingest.Subject) form {
	levels := pack.Schema.Levels
	var chain []*ingest.Level
	for _, level := range slices.Backward(levels) {
		if slices.Contains(sheet.Levels, level.Name) || len(chain) > 0 && chain[0].Parent == level.Name {
			chain = slices.Insert(chain, 0, level)
		}
	}
	f := form{name: sheet.Name, labels: len(chain) == 1}
	for _, level := range chain {
		if level != levels[0] {
			key := blank{level: level.Name, heading: words.Capitalised(level.Name)}
			for _, spellings := range level.Choices {
				key.options = append(key.options, spellings[0])
			}
			f.blanks = append(f.blanks, key)
		}
		for _, field := range pack.Fields {
			if slices.Contains(sheet.Levels, level.Name) && slices.Contains(field.Levels, level.Name) && !field.Rare {
				f.blanks = append(f.blanks, fieldBlank(level.Name, field))
			}
		}
	}
	if example != nil && len(chain) > 0 {
		f.fill(chain, example, make([]string, len(f.blanks)), nil)
	}
	return f
}

func fieldBlank(level string, field *rules.Field) blank {
	b := blank{level: level, heading: field.Label, field: field, options: field.Options(), note: strings.TrimSpace(field.Note)}
	if field.Unit != "" {
		b.heading += " (" + field.Unit + ")"
	}
	if field.Assumed != "" {
		b.note = strings.TrimSpace(b.note + " If blank, " + field.Assumed + " is assumed, and the report says so.")
	}
	return b
}

// fill adds a row for each subject at the end of the chain. What belongs to a higher level stands on the first row of its group.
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
