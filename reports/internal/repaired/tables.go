package repaired

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A table is one sheet of a plan.
type table struct {
	name string
	// chain runs from below the plan down to the table's last level. Only the levels that it holds give their fields.
	chain   []string
	holds   []string
	columns []column
	rows    []row
}

// A column is a field of a level or, if field is nil, the level's key.
type column struct {
	level string
	field *ingest.Field
	// named is set for a key that is written even where the plan's name for it was made up, since it joins the sheets.
	// Others stay blank, as a rule may ask whether they were given.
	named bool
}

func (c column) heading() string {
	switch {
	case c.field == nil:
		return words.Capitalised(c.level)
	case c.field.Unit == "":
		return c.field.Label
	}
	return c.field.Label + " (" + c.field.Unit + ")"
}

// A row is about the subjects from the plan down to one. Those from opens on have their first row here.
type row struct {
	lineage []*ingest.Subject
	opens   int
}

// oneSheet holds the numbered level, which is the bracing, and all the levels above it.
func oneSheet(pack *rules.Pack) []rules.TemplateSheet {
	sheet, above := rules.TemplateSheet{Name: "Bracing"}, ""
	for _, level := range slices.Backward(pack.Schema.Levels[1:]) {
		if level.Numbered || level.Name == above {
			sheet.Levels, above = append(sheet.Levels, level.Name), level.Parent
		}
	}
	return []rules.TemplateSheet{sheet}
}

// tablesOf lays a plan out on some sheets, leaving out the columns and sheets that it has no use for.
func tablesOf(pack *rules.Pack, sheets []rules.TemplateSheet, root *ingest.Subject) (tables []*table) {
	parents, placed := map[string]string{}, map[string]bool{root.Level: true}
	sheets = slices.Clone(sheets)
	for _, level := range pack.Schema.Levels {
		parents[level.Name] = level.Parent
		spare := rules.TemplateSheet{Name: words.Capitalised(level.Name) + " list", Levels: []string{level.Name}}
		sheets = append(sheets, spare)
	}
	for _, sheet := range sheets {
		t := &table{name: sheet.Name}
		for _, level := range slices.Backward(pack.Schema.Levels[1:]) {
			wanted := slices.Contains(sheet.Levels, level.Name) && !placed[level.Name]
			if len(t.chain) == 0 && wanted || len(t.chain) > 0 && parents[t.chain[0]] == level.Name {
				if t.chain = slices.Insert(t.chain, 0, level.Name); wanted {
					t.holds, placed[level.Name] = append(t.holds, level.Name), true
				}
			}
		}
		t.addRows([]*ingest.Subject{root}, 1)
		if t.chooseColumns(pack.Schema); len(t.columns) > 0 {
			tables = append(tables, t)
		}
	}
	return tables
}

// addRows gives a row to each subject at the end of the chain, and to any that the table holds and that has none
// beneath.
func (t *table) addRows(lineage []*ingest.Subject, opens int) {
	depth, before := len(lineage)-1, len(t.rows)
	if depth < len(t.chain) {
		for _, child := range inWritingOrder(lineage[depth].Children, t.chain[depth]) {
			if len(t.rows) > before {
				opens = depth + 1
			}
			t.addRows(append(slices.Clip(lineage), child), opens)
		}
	}
	if len(t.rows) == before && slices.Contains(t.holds, lineage[depth].Level) {
		t.rows = append(t.rows, row{lineage, opens})
	}
}

// inWritingOrder puts a group with no name first, since a blank key would otherwise continue the one above.
func inWritingOrder(subjects []*ingest.Subject, level string) (ordered []*ingest.Subject) {
	for _, s := range subjects {
		switch {
		case s.Level != level:
		case !s.Named && len(s.Children) > 0:
			ordered = slices.Insert(ordered, 0, s)
		default:
			ordered = append(ordered, s)
		}
	}
	return ordered
}

func (t *table) chooseColumns(schema *ingest.Schema) {
	for _, declared := range schema.Levels {
		level := declared.Name
		if !slices.Contains(t.chain, level) {
			continue
		}
		offered := []column{{level: level, named: !declared.Slot && !declared.Numbered}}
		for _, field := range schema.Fields {
			if slices.Contains(t.holds, level) && slices.Contains(field.Levels, level) {
				offered = append(offered, column{level: level, field: field})
			}
		}
		for _, c := range offered {
			if slices.ContainsFunc(t.rows, func(r row) bool { return r.value(c) != nil }) {
				t.columns = append(t.columns, c)
			}
		}
	}
}

// value gives what a row shows in a column, or nil. Every row has its keys. A group's fields stand on its first row,
// and what a subject inherits is written out, so that each value is found beside what it describes.
func (r row) value(c column) *ingest.Fact {
	depth := r.depthOf(c.level)
	switch {
	case depth < 0:
		return nil
	case c.field == nil && (r.lineage[depth].Named || c.named):
		return &ingest.Fact{Text: r.lineage[depth].Name}
	case c.field == nil || depth < r.opens:
		return nil
	}
	for _, holder := range slices.Backward(r.lineage[:depth+1]) {
		if fact := holder.Fact(c.field.ID); fact != nil || c.field.Own {
			return fact
		}
	}
	return nil
}

func (r row) depthOf(level string) int {
	return slices.IndexFunc(r.lineage, func(s *ingest.Subject) bool { return s.Level == level })
}
