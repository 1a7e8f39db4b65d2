package answers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A table is one sheet of the workbook: the questions of one standard about the subjects of one level.
type table struct {
	tableKind
	levels  []string
	columns []Question
	rows    []*tableRow
	byKey   map[rowKey]*tableRow
}

type tableKind struct {
	standard, level, group string
	measured               bool
}

type rowKey struct {
	Owner
	subject string
}

// A tableRow is one subject, and what is asked of it by heading.
type tableRow struct {
	Answer
	asked map[string]Question
}

// tabulate lays out questions in the order given. Of two that ask the same, the first is kept.
func tabulate(questions []Question) (tables []*table) {
	for _, q := range questions {
		kind := tableKind{standard: q.Standard, group: q.Group, measured: q.Mark.Page > 0}
		var levels []string
		for _, key := range q.Keys {
			if kind.level = key.Level; key.Level != q.Group {
				levels = append(levels, key.Level)
			}
		}
		at := slices.IndexFunc(tables, func(t *table) bool { return t.tableKind == kind })
		if at < 0 {
			at, tables = len(tables), append(tables, &table{tableKind: kind, levels: levels, byKey: map[rowKey]*tableRow{}})
		}
		tables[at].add(q)
	}
	slices.SortStableFunc(tables, func(a, b *table) int {
		return cmp.Or(strings.Compare(a.standard, b.standard), len(a.levels)-len(b.levels))
	})
	for _, t := range tables {
		slices.SortStableFunc(t.rows, func(a, b *tableRow) int { return strings.Compare(a.Plan, b.Plan) })
	}
	return tables
}

func (t *table) add(q Question) {
	if !slices.ContainsFunc(t.columns, func(column Question) bool { return column.Heading == q.Heading }) {
		t.columns = append(t.columns, q)
	}
	key := rowKey{q.Owner, strings.ToLower(q.subject())}
	if t.byKey[key] == nil {
		t.byKey[key] = &tableRow{Answer: q.Answer, asked: map[string]Question{}}
		t.rows = append(t.rows, t.byKey[key])
	}
	if _, there := t.byKey[key].asked[q.Heading]; !there {
		t.byKey[key].asked[q.Heading] = q
	}
}

// name is unique among tables of one standard.
func (t *table) name() string {
	switch {
	case t.measured:
		return "Measured " + t.level + "s"
	case t.group != "":
		return "Which " + t.group
	}
	return LevelHeading(cmp.Or(t.level, "plan")) + "s"
}

// keysOf gives the cells before the answers.
func (t *table) keysOf(row *tableRow) []string {
	names := []string{row.Plan}
	for _, key := range row.Keys {
		if key.Level != t.group {
			names = append(names, cmp.Or(key.Name, unasked))
		}
	}
	return names
}

// notesOf gives the cells after the answers.
func (t *table) notesOf(row *tableRow) []string {
	if t.measured {
		return []string{fmt.Sprint(row.Mark.Page), row.Mark.point(), row.Standard, row.Checksum}
	}
	var hints []string
	for _, column := range t.columns {
		if q := row.asked[column.Heading]; q.Hint != "" && q.Value == "" {
			label, _, _ := strings.Cut(q.Heading, " (")
			hints = append(hints, label+": "+q.Hint)
		}
	}
	return []string{strings.Join(hints, "\n"), row.Standard, row.Checksum}
}

func (t *table) headings() []string {
	headings := []string{planHeading}
	for _, level := range t.levels {
		headings = append(headings, LevelHeading(level))
	}
	for _, column := range t.columns {
		headings = append(headings, column.Heading)
	}
	if t.measured {
		return append(headings, pageHeading, pointHeading, standardHeading, checksumHeading)
	}
	return append(headings, hintHeading, standardHeading, checksumHeading)
}
