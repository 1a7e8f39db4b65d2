package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// conform makes a user's table fit the formulas that were written for the built-in one that it replaces: its columns
// keep their types, its keys their spelling, and it gains the columns that have been added since it was exported.
func (t *textTable) conform(original, earlier *textTable, spec tableSpec) error {
	if len(t.rows) == 0 && spec.UserList == nil {
		return fmt.Errorf("%s: the table has no rows", t.file.at(1))
	}
	for at := range t.columns {
		if from := original.column(t.columns[at].Name); from >= 0 {
			if t.columns[at] = original.columns[from]; t.columns[at].Type.Kind == formula.Text {
				t.respell(at, original.texts(from))
			}
		}
	}
	for from, column := range original.columns {
		switch {
		case t.column(column.Name) >= 0:
		case earlier == nil || earlier.column(column.Name) >= 0:
			if near := formula.Nearest(column.Name, t.names()); len(near) > 0 && original.column(near[0]) < 0 {
				return fmt.Errorf("%s: unknown column %q; did you mean %s?", t.file.at(1), near[0], column.Name)
			}
		default:
			t.addColumn(original, from, spec)
		}
	}
	return nil
}

func (t *textTable) addColumn(original *textTable, from int, spec tableSpec) {
	keys, blank := spec.Unique, ""
	if spec.UserList != nil {
		keys, blank = []string{spec.UserList.Name}, spec.UserList.Defaults[original.columns[from].Name]
	}
	for i, row := range t.rows {
		differs := func(other textRow) bool {
			return slices.ContainsFunc(keys, func(key string) bool {
				return t.column(key) >= 0 && !sameKey(row.cells[t.column(key)], other.cells[original.column(key)])
			})
		}
		cell := blank
		if at := slices.IndexFunc(original.rows, func(other textRow) bool { return !differs(other) }); at >= 0 &&
			keys != nil {
			cell = original.rows[at].cells[from]
		}
		t.rows[i].cells = append(t.rows[i].cells, cell)
	}
	t.columns = append(t.columns, original.columns[from])
}

// respell restores the names that a spreadsheet or a typist has changed, such as 5.1 or 5,1 for 5.10.
func (t *textTable) respell(column int, known []string) {
	for _, row := range t.rows {
		if cell := row.cells[column]; cell != "" && !slices.Contains(known, cell) {
			if at := slices.IndexFunc(known, func(name string) bool { return sameKey(name, cell) }); at >= 0 {
				row.cells[column] = known[at]
			}
		}
	}
}

func sameKey(a, b string) bool {
	x, notNumber := strconv.ParseFloat(strings.Replace(a, ",", ".", 1), 64)
	y, otherNotNumber := strconv.ParseFloat(strings.Replace(b, ",", ".", 1), 64)
	if notNumber == nil || otherNotNumber == nil {
		return cmp.Or(notNumber, otherNotNumber) == nil && x == y
	}
	return ingest.SameName(a, b)
}

// withUserLists lets the rows of the user's product lists replace all rows of the same name.
func (b *packBuilder) withUserLists(described *Table, t *textTable, spec tableSpec) error {
	if spec.UserList == nil {
		return nil
	}
	key := t.column(spec.UserList.Name)
	for _, list := range b.library.lists {
		if key < 0 || !fits(list.List, spec.UserList.Required) {
			continue
		}
		added, err := decodeRows(list.List, described.Columns, list.Name, spec.UserList.Required)
		if err != nil {
			return err
		}
		// A misspelt column, left out, could lift a limit.
		for _, heading := range list.Header {
			known := slices.ContainsFunc(described.Columns, func(column string) bool {
				return ingest.SameName(column, heading)
			})
			if near := formula.Nearest(heading, described.Columns); !known && len(heading) > 4 && len(near) > 0 &&
				!list.Has(near[0]) {
				return fmt.Errorf("%s:1: unknown column %q; did you mean %s?", list.Name, heading, near[0])
			}
		}
		listed := slices.Clone(t.rows)
		for i, row := range added {
			sameName := func(other textRow) bool { return ingest.SameName(other.cells[key], row.cells[key]) }
			if err := row.fillBlanks(described.Columns, spec, listed, slices.IndexFunc(listed, sameName)); err != nil {
				return err
			}
			// The first spelling stays, since formulas and other rows know the product by it.
			if before := slices.Concat(listed, added[:i]); slices.ContainsFunc(before, sameName) {
				row.cells[key] = before[slices.IndexFunc(before, sameName)].cells[key]
			}
			t.rows = slices.DeleteFunc(t.rows, sameName)
			described.usersNames = append(described.usersNames, row.cells[key])
		}
		t.rows, described.lists = append(t.rows, added...), append(described.lists, list)
	}
	return nil
}

func (r textRow) fillBlanks(columns []string, spec tableSpec, listed []textRow, replaced int) error {
	for at, column := range columns {
		// New ratings for a listed product must not switch off the rules that turn on what it is.
		if replaced >= 0 && slices.Contains(spec.UserList.Keeps, column) {
			r.cells[at] = cmp.Or(r.cells[at], listed[replaced].cells[at])
		}
		r.cells[at] = cmp.Or(r.cells[at], spec.UserList.Defaults[column])
		if r.cells[at] == "" && slices.Contains(spec.UserList.Required, column) {
			return fmt.Errorf("%s: %s is blank", r.where(), column)
		}
	}
	return nil
}
