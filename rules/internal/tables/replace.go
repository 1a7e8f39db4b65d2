package tables

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
)

// conform makes a user's table fit the formulas that were written for the built-in one that it replaces: its columns
// keep their types, its keys their spelling, and it gains the columns that have been added since it was exported.
func (t *Text) conform(original, earlier *Text, spec load.TableSpec) error {
	if len(t.Rows) == 0 && spec.UserList == nil {
		return fmt.Errorf("%s: the table has no rows", t.file.At(1))
	}
	for at := range t.Columns {
		if from := original.Column(t.Columns[at].Name); from >= 0 {
			if t.Columns[at] = original.Columns[from]; t.Columns[at].Type.Kind == formula.Text {
				t.respell(at, original.texts(from))
			}
		}
	}
	for from, column := range original.Columns {
		switch {
		case t.Column(column.Name) >= 0:
		case earlier == nil || earlier.Column(column.Name) >= 0:
			if near := formula.Nearest(column.Name, t.Names()); len(near) > 0 && original.Column(near[0]) < 0 {
				return fmt.Errorf("%s: unknown column %q; did you mean %s?", t.file.At(1), near[0], column.Name)
			}
		default:
			t.addColumn(original, from, spec)
		}
	}
	return nil
}

func (t *Text) addColumn(original *Text, from int, spec load.TableSpec) {
	keys, blank := spec.Unique, ""
	if spec.UserList != nil {
		keys, blank = []string{spec.UserList.Name}, spec.UserList.Defaults[original.Columns[from].Name]
	}
	for i, row := range t.Rows {
		differs := func(other Row) bool {
			return slices.ContainsFunc(keys, func(key string) bool {
				return t.Column(key) >= 0 && !sameKey(row.cells[t.Column(key)], other.cells[original.Column(key)])
			})
		}
		cell := blank
		if at := slices.IndexFunc(original.Rows, func(other Row) bool { return !differs(other) }); at >= 0 &&
			keys != nil {
			cell = original.Rows[at].cells[from]
		}
		t.Rows[i].cells = append(t.Rows[i].cells, cell)
	}
	t.Columns = append(t.Columns, original.Columns[from])
}

// respell restores the names that a spreadsheet or a typist has changed, such as 5.1 or 5,1 for 5.10.
func (t *Text) respell(column int, known []string) {
	for _, row := range t.Rows {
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

// AddLists lets the rows of the user's product lists replace all rows of the same name. It gives the lists that suit
// the table, and the names of their rows.
func (t *Text) AddLists(
	lists []*load.ProductList,
	spec load.TableSpec,
) (used []*load.ProductList, names []string, err error) {
	if spec.UserList == nil {
		return nil, nil, nil
	}
	columns, key := t.Names(), t.Column(spec.UserList.Name)
	for _, list := range lists {
		if key < 0 || !load.Fits(list.List, spec.UserList.Required) {
			continue
		}
		added, err := decodeRows(list.List, columns, list.Name, spec.UserList.Required)
		if err != nil {
			return nil, nil, err
		}
		// A misspelt column, left out, could lift a limit.
		for _, heading := range list.Header {
			known := slices.ContainsFunc(columns, func(column string) bool {
				return ingest.SameName(column, heading)
			})
			if near := formula.Nearest(heading, columns); !known && len(heading) > 4 && len(near) > 0 &&
				!list.Has(near[0]) {
				return nil, nil, fmt.Errorf("%s:1: unknown column %q; did you mean %s?", list.Name, heading, near[0])
			}
		}
		listed := slices.Clone(t.Rows)
		for i, row := range added {
			sameName := func(other Row) bool { return ingest.SameName(other.cells[key], row.cells[key]) }
			if err := row.fillBlanks(columns, spec, listed, slices.IndexFunc(listed, sameName)); err != nil {
				return nil, nil, err
			}
			// The first spelling stays, since formulas and other rows know the product by it.
			if before := slices.Concat(listed, added[:i]); slices.ContainsFunc(before, sameName) {
				row.cells[key] = before[slices.IndexFunc(before, sameName)].cells[key]
			}
			t.Rows = slices.DeleteFunc(t.Rows, sameName)
			names = append(names, row.cells[key])
		}
		t.Rows, used = append(t.Rows, added...), append(used, list)
	}
	return used, names, nil
}

func (r Row) fillBlanks(columns []string, spec load.TableSpec, listed []Row, replaced int) error {
	for at, column := range columns {
		// New ratings for a listed product must not switch off the rules that turn on what it is.
		if replaced >= 0 && slices.Contains(spec.UserList.Keeps, column) {
			r.cells[at] = cmp.Or(r.cells[at], listed[replaced].cells[at])
		}
		r.cells[at] = cmp.Or(r.cells[at], spec.UserList.Defaults[column])
		if r.cells[at] == "" && slices.Contains(spec.UserList.Required, column) {
			return fmt.Errorf("%s: %s is blank", r.Where(), column)
		}
	}
	return nil
}
