package rules

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"reflect"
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

	table    *formula.Table
	borrowed bool
	// usersNames are the names of the rows that came from lists.
	usersNames []string
	lists      []*userList
}

// A textTable is a table before its cells are typed.
type textTable struct {
	file    *packFile
	columns []formula.Column
	rows    []textRow
}

type textRow struct {
	cells []string
	// list is the file's name in error messages, and shownAs in reports.
	list, shownAs string
	number        int
}

func (r textRow) where() string { return r.list + ":" + strconv.Itoa(r.number) }

func (t *textTable) column(name string) int {
	return slices.IndexFunc(t.columns, func(c formula.Column) bool { return c.Name == name })
}

func (t *textTable) names() (names []string) {
	for _, column := range t.columns {
		names = append(names, column.Name)
	}
	return names
}

func (t *textTable) texts(column int) []string {
	texts := slices.Clone(t.columns[column].Type.Choices)
	for _, row := range t.rows {
		if !slices.Contains(texts, row.cells[column]) {
			texts = append(texts, row.cells[column])
		}
	}
	return texts
}

// A tableOrigin is what the layers so far say of one table.
type tableOrigin struct {
	spec tableSpec
	// specFile is nil for a table that no pack.yaml lists.
	specFile *packFile
	// builtIn and earlier are the versions that come with the program, if any.
	builtIn, earlier *packFile
}

func (b *packBuilder) addTables() error {
	origins := map[string]tableOrigin{}
	// A user's own table stays theirs, though the built-in pack has gained one of the same name.
	keyOf := func(l layer, key string) string {
		if o := origins[key]; l.builtIn == nil && b.today != nil && o.builtIn != nil && o.earlier == nil {
			return ownPrefix + key
		}
		return key
	}
	for _, l := range b.layers {
		for _, name := range l.builtIn.in("tables") {
			o := tableOrigin{builtIn: l.builtIn[name]}
			if b.customised {
				o.earlier = l.earlier()[name]
			}
			origins[stem(path.Base(name))] = o
		}
		for _, declared := range l.spec.Tables {
			o := origins[keyOf(l, declared.key)]
			o.spec, o.specFile = declared.value, l.files["pack.yaml"]
			if origins[keyOf(l, declared.key)] = o; l.files["tables/"+declared.key+".csv"] == nil {
				return fmt.Errorf("%s: there is no tables/%s.csv", o.specFile.at(declared.line), declared.key)
			}
		}
	}
	for _, l := range b.layers {
		for _, name := range l.files.in("tables") {
			key := keyOf(l, stem(path.Base(name)))
			if origins[key].specFile == nil && len(l.spec.Tables) > 0 {
				return fmt.Errorf("%s: pack.yaml lists no such table, so it would not be used", l.files[name].at(1))
			}
			if err := b.addTable(l.files[name], key, origins[key]); err != nil {
				return err
			}
			b.Tables[len(b.Tables)-1].borrowed = l.borrowed
		}
	}
	return nil
}

func readTable(file *packFile, spec tableSpec) (*textTable, error) {
	if file == nil {
		return nil, nil
	}
	list, err := ingest.ReadList(file.shown, file.data)
	if err != nil {
		return nil, err
	}
	columns := make([]string, len(list.Header))
	for i, heading := range list.Header {
		if columns[i] = strings.ReplaceAll(strings.ToLower(heading), " ", "_"); !identifier.MatchString(columns[i]) {
			return nil, fmt.Errorf("%s: the column name %q must be letters, digits and underscores", file.at(1),
				heading)
		}
	}
	shownAs := path.Base(file.shown)
	if file.users {
		shownAs = "your " + shownAs
	}
	rows, err := decodeRows(list, columns, shownAs, nil)
	return &textTable{file: file, columns: typeColumns(columns, rows, spec), rows: rows}, err
}

// read gives a table's text, made to fit the built-in table that it replaces, if any.
func (o tableOrigin) read(file *packFile) (*textTable, error) {
	text, err := readTable(file, o.spec)
	if err != nil || !file.users {
		return text, err
	}
	for at, column := range text.columns {
		text.respell(at, column.Type.Choices)
	}
	if o.builtIn == nil {
		return text, nil
	}
	original, err := readTable(o.builtIn, o.spec)
	if err != nil {
		return nil, err
	}
	earlier, err := readTable(o.earlier, o.spec)
	if err != nil {
		return nil, err
	}
	return text, text.conform(original, earlier, o.spec)
}

func (b *packBuilder) addTable(file *packFile, key string, origin tableOrigin) error {
	text, err := origin.read(file)
	if err != nil {
		return err
	}
	spec, base := origin.spec, strings.TrimPrefix(key, ownPrefix)+".csv"
	// A misspelt column here would switch off the test that it asks for.
	for _, name := range slices.Concat(spec.Unique, spec.Text, slices.Sorted(maps.Keys(spec.Choices))) {
		if text.column(name) < 0 && origin.specFile.own {
			return fmt.Errorf("%s: %s has no column %q", origin.specFile.lineOf(name), base, name)
		}
	}
	described := &Table{File: base, Title: cmp.Or(spec.Title, base), Origin: oneLine(spec.Origin),
		Columns: text.names()}
	if file.users && !file.unedited {
		described.Origin = "Your own file."
	}
	if err := b.withUserLists(described, text, spec); err != nil {
		return err
	}
	table := &formula.Table{
		Name: strings.ReplaceAll(stem(base), "-", "_"), Title: described.Title, Columns: text.columns,
		Users: file.users && !file.unedited,
	}
	if err := fillTable(table, text.rows, spec); err != nil {
		return err
	}
	for _, valid := range spec.Valid {
		expr, err := b.program.CompileForRow(valid.Require.text, table)
		if err != nil {
			return formula.At(origin.specFile.at(valid.Require.line), err)
		}
		for i, row := range table.Rows {
			if !expr.EvalRow(row).Yes() {
				return fmt.Errorf("%s: %s", text.rows[i].where(), valid.Says)
			}
		}
	}
	name := strings.ReplaceAll(key, "-", "_")
	described.Rows, described.table = len(text.rows), table
	b.Tables = slices.DeleteFunc(b.Tables, func(replaced *Table) bool {
		return replaced.table == b.program.Tables[name]
	})
	b.program.Tables[name], b.Tables = table, append(b.Tables, described)
	return nil
}

// decodeRows reads the named columns through gocsv. The struct is made at run time because only the pack knows the
// columns.
func decodeRows(list *ingest.List, columns []string, shownAs string, required []string) ([]textRow, error) {
	fields := make([]reflect.StructField, len(columns))
	for i, column := range columns {
		fields[i] = reflect.StructField{Name: "Column" + strconv.Itoa(i), Type: reflect.TypeFor[string](),
			Tag: reflect.StructTag(`csv:"` + column + `"`)}
	}
	items := reflect.New(reflect.SliceOf(reflect.StructOf(fields)))
	if err := list.Decode(items.Interface(), required...); err != nil {
		return nil, err
	}
	rows := make([]textRow, items.Elem().Len())
	for i := range rows {
		rows[i] = textRow{cells: make([]string, len(columns)), list: list.Name, shownAs: shownAs, number: list.Rows[i]}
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

func fillTable(table *formula.Table, rows []textRow, spec tableSpec) error {
	seen := map[string]textRow{}
	for _, row := range rows {
		typed := &formula.Row{Source: row.shownAs + " row " + strconv.Itoa(row.number),
			Cells: make([]formula.Value, len(row.cells))}
		identity := ""
		for at, column := range table.Columns {
			var err error
			if typed.Cells[at], err = readCell(row.cells[at], column.Type); err != nil {
				return fmt.Errorf("%s: %s %q %w", row.where(), column.Name, row.cells[at], err)
			}
			if slices.Contains(spec.Unique, column.Name) {
				identity += typed.Cells[at].String() + "\x00"
			}
		}
		if earlier, repeated := seen[identity]; repeated && identity != "" {
			return fmt.Errorf("%s: the row repeats the %s of %s", row.where(), formula.Series(spec.Unique),
				earlier.where())
		}
		seen[identity] = row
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
	isMeant := func(choice string) bool { return strings.EqualFold(choice, text) }
	if at := slices.IndexFunc(typ.Choices, isMeant); at >= 0 {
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
