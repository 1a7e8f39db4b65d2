package rules

import (
	"cmp"
	"fmt"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Table describes one of a pack's look-up tables.
type Table struct {
	File, Title string
	// Origin says where the figures come from.
	Origin  string
	Columns []string
	Rows    int

	name     string
	borrowed bool
	lists    []*userList
}

// A textRow is a row of a table before its cells are typed.
type textRow struct {
	cells []string
	// where is for error messages; source is for reports.
	where, source string
}

func (b *packBuilder) addTables() error {
	specs, files := map[string]tableSpec{}, map[string]*packFile{}
	for _, l := range b.layers {
		for _, declared := range l.spec.Tables {
			specs[declared.key], files[declared.key] = declared.value, l.files["pack.yaml"]
			if l.files["tables/"+declared.key+".csv"] == nil {
				return fmt.Errorf("%s: there is no tables/%s.csv", l.files["pack.yaml"].at(declared.line), declared.key)
			}
		}
	}
	for _, l := range b.layers {
		for _, name := range l.in("tables") {
			key := stem(path.Base(name))
			if _, declared := specs[key]; !declared && len(l.spec.Tables) > 0 {
				return fmt.Errorf("%s: pack.yaml lists no such table, so it would not be used", l.files[name].at(1))
			}
			if err := b.addTable(l.files[name], path.Base(name), specs[key], files[key]); err != nil {
				return err
			}
			b.Tables[len(b.Tables)-1].borrowed = l.borrowed
		}
	}
	return nil
}

// isSpare is true of a borrowed table that nothing here reads, and that reports should therefore not cite.
func (b *packBuilder) isSpare(table *Table) bool {
	if !table.borrowed {
		return false
	}
	var texts []string
	for _, value := range b.Values {
		texts = append(texts, value.Formulas...)
	}
	for _, rule := range b.Rules {
		texts = append(texts, rule.Source)
	}
	return !slices.ContainsFunc(texts, regexp.MustCompile(`\btables\.`+regexp.QuoteMeta(table.name)+`\b`).MatchString)
}

func (b *packBuilder) addTable(file *packFile, base string, spec tableSpec, specFile *packFile) error {
	list, err := ingest.ReadList(file.shown, file.data)
	if err != nil {
		return err
	}
	columns := make([]string, len(list.Header))
	for i, heading := range list.Header {
		if columns[i] = strings.ReplaceAll(strings.ToLower(heading), " ", "_"); !identifier.MatchString(columns[i]) {
			return fmt.Errorf("%s: the column name %q must be letters, digits and underscores", file.at(1), heading)
		}
	}
	described := &Table{File: base, Title: cmp.Or(spec.Title, base), Origin: oneLine(spec.Origin), Columns: columns}
	if file.users {
		base, described.Origin = "your "+base, "Your own file."
	}
	rows, err := decodeRows(list, columns, base, nil)
	if err != nil {
		return err
	}
	table := &formula.Table{Name: strings.ReplaceAll(stem(described.File), "-", "_"), Title: described.Title, Columns: typeColumns(columns, rows, spec)}
	if rows, err = b.withUserLists(described, rows, spec); err != nil {
		return err
	}
	if err := fillTable(table, rows, spec); err != nil {
		return err
	}
	for _, valid := range spec.Valid {
		expr, err := b.program.CompileForRow(valid.Require.text, table)
		if err != nil {
			return formula.At(specFile.at(valid.Require.line), err)
		}
		for i, row := range table.Rows {
			if !expr.EvalRow(row).Yes() {
				return fmt.Errorf("%s: %s", rows[i].where, valid.Says)
			}
		}
	}
	described.Rows, described.name = len(rows), table.Name
	b.Tables = slices.DeleteFunc(b.Tables, func(replaced *Table) bool { return replaced.name == table.Name })
	b.program.Tables[table.Name], b.Tables = table, append(b.Tables, described)
	return nil
}

// decodeRows reads the named columns through gocsv. The struct is made at run time because only the pack knows the columns.
func decodeRows(list *ingest.List, columns []string, shownAs string, required []string) ([]textRow, error) {
	fields := make([]reflect.StructField, len(columns))
	for i, column := range columns {
		fields[i] = reflect.StructField{Name: "Column" + strconv.Itoa(i), Type: reflect.TypeFor[string](), Tag: reflect.StructTag(`csv:"` + column + `"`)}
	}
	items := reflect.New(reflect.SliceOf(reflect.StructOf(fields)))
	if err := list.Decode(items.Interface(), required...); err != nil {
		return nil, err
	}
	rows := make([]textRow, items.Elem().Len())
	for i := range rows {
		number := strconv.Itoa(list.Rows[i])
		rows[i] = textRow{cells: make([]string, len(columns)), where: list.Name + ":" + number, source: shownAs + " row " + number}
		for at := range columns {
			rows[i].cells[at] = items.Elem().Index(i).Field(at).String()
		}
	}
	return rows, nil
}

// typeColumns takes a column for numbers if most of its cells are, so that one slip is an error on its own row.
func typeColumns(names []string, rows []textRow, spec tableSpec) []formula.Column {
	columns := make([]formula.Column, len(names))
	for at, name := range names {
		balance := 0
		for _, row := range rows {
			if _, err := ingest.ParseNumber(row.cells[at]); err == nil {
				balance++
			} else if row.cells[at] != "" {
				balance--
			}
		}
		columns[at] = formula.Column{Name: name, Type: formula.Type{Kind: formula.Number}}
		if balance < 0 || slices.Contains(spec.Text, name) || spec.Choices[name] != nil {
			columns[at].Type = formula.Type{Kind: formula.Text, Choices: spec.Choices[name]}
		}
	}
	return columns
}

// withUserLists lets the rows of the user's product lists replace all rows of the same name.
func (b *packBuilder) withUserLists(table *Table, rows []textRow, spec tableSpec) ([]textRow, error) {
	if spec.UserList == nil {
		return rows, nil
	}
	key := slices.Index(table.Columns, spec.UserList.Name)
	for _, list := range b.library.lists {
		if key < 0 || !fits(list.List, spec.UserList.Required) {
			continue
		}
		added, err := decodeRows(list.List, table.Columns, list.Name, spec.UserList.Required)
		if err != nil {
			return nil, err
		}
		// A misspelt column, left out, could lift a limit.
		for _, heading := range list.Header {
			known := slices.ContainsFunc(table.Columns, func(column string) bool { return ingest.SameName(column, heading) })
			if near := formula.Nearest(heading, table.Columns); !known && len(heading) > 4 && len(near) > 0 && !list.Has(near[0]) {
				return nil, fmt.Errorf("%s:1: unknown column %q; did you mean %s?", list.Name, heading, near[0])
			}
		}
		listed := slices.Clone(rows)
		for i, row := range added {
			sameName := func(other textRow) bool { return ingest.SameName(other.cells[key], row.cells[key]) }
			replaced := slices.IndexFunc(listed, sameName)
			for at, column := range table.Columns {
				// New ratings for a listed product must not switch off the rules that turn on what it is.
				if replaced >= 0 && slices.Contains(spec.UserList.Keeps, column) {
					row.cells[at] = cmp.Or(row.cells[at], listed[replaced].cells[at])
				}
				if row.cells[at] = cmp.Or(row.cells[at], spec.UserList.Defaults[column]); row.cells[at] == "" && slices.Contains(spec.UserList.Required, column) {
					return nil, fmt.Errorf("%s: %s is blank", row.where, column)
				}
			}
			// The first spelling stays, since formulas and other rows know the product by it.
			if before := slices.Concat(listed, added[:i]); slices.ContainsFunc(before, sameName) {
				row.cells[key] = before[slices.IndexFunc(before, sameName)].cells[key]
			}
			rows = slices.DeleteFunc(rows, sameName)
		}
		rows, table.lists = append(rows, added...), append(table.lists, list)
	}
	return rows, nil
}

func fillTable(table *formula.Table, rows []textRow, spec tableSpec) error {
	seen := map[string]string{}
	for _, row := range rows {
		typed := &formula.Row{Source: row.source, Cells: make([]formula.Value, len(row.cells))}
		identity := ""
		for at, column := range table.Columns {
			var err error
			if typed.Cells[at], err = readCell(row.cells[at], column.Type); err != nil {
				return fmt.Errorf("%s: %s %q %w", row.where, column.Name, row.cells[at], err)
			}
			if slices.Contains(spec.Unique, column.Name) {
				identity += typed.Cells[at].String() + "\x00"
			}
		}
		if earlier, repeated := seen[identity]; repeated && identity != "" {
			return fmt.Errorf("%s: the row repeats the %s of %s", row.where, formula.Series(spec.Unique), earlier)
		}
		seen[identity] = row.where
		table.Add(typed)
	}
	return nil
}

func readCell(text string, typ formula.Type) (formula.Value, error) {
	switch {
	case text == "":
		return formula.Value{}, nil
	case typ.Kind == formula.Number:
		number, err := ingest.ParseNumber(text)
		return formula.NumberOf(number), err
	case typ.Kind == formula.Flag:
		return formula.FlagOf(text == "yes" || text == "true"), oneOf(text, []string{"yes", "no", "true", "false"})
	case typ.Choices == nil:
		return formula.TextOf(text), nil
	}
	if at := slices.IndexFunc(typ.Choices, func(choice string) bool { return strings.EqualFold(choice, text) }); at >= 0 {
		text = typ.Choices[at]
	}
	return formula.TextOf(text), oneOf(text, typ.Choices)
}

func oneOf(text string, choices []string) error {
	if slices.Contains(choices, text) {
		return nil
	}
	return fmt.Errorf("is not one of: %s", strings.Join(choices, ", "))
}
