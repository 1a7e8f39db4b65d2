// Package tables reads a pack's look-up tables, and fits the user's own tables and product lists to them.
package tables

import (
	"fmt"
	"path"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

// A Text is a table before its cells are typed.
type Text struct {
	file    *load.File
	Columns []formula.Column
	Rows    []Row
}

// Row is a row of a Text.
type Row struct {
	cells []string
	// list is the file's name in error messages, and shownAs in reports.
	list, shownAs string
	number        int
}

// Where gives the row's file and number, as an error message begins.
func (r Row) Where() string { return r.list + ":" + strconv.Itoa(r.number) }

// Column gives the place of a column, or -1.
func (t *Text) Column(name string) int {
	return slices.IndexFunc(t.Columns, func(c formula.Column) bool { return c.Name == name })
}

// Names lists the columns.
func (t *Text) Names() (names []string) {
	for _, column := range t.Columns {
		names = append(names, column.Name)
	}
	return names
}

func (t *Text) texts(column int) []string {
	texts := slices.Clone(t.Columns[column].Type.Choices)
	for _, row := range t.Rows {
		if !slices.Contains(texts, row.cells[column]) {
			texts = append(texts, row.cells[column])
		}
	}
	return texts
}

// An Origin is a table's entry in pack.yaml, and the built-in files that a user's version of it replaces.
type Origin struct {
	Spec load.TableSpec
	// SpecFile is nil for a table that no pack.yaml lists.
	SpecFile *load.File
	// BuiltIn and FirstRelease are the versions that come with the program, if any.
	BuiltIn, FirstRelease *load.File
}

func readTable(file *load.File, spec load.TableSpec) (*Text, error) {
	if file == nil {
		return nil, nil
	}
	list, err := ingest.ReadList(file.Shown, file.Data)
	if err != nil {
		return nil, err
	}
	columns := make([]string, len(list.Header))
	for i, heading := range list.Header {
		if columns[i] = strings.ReplaceAll(strings.ToLower(heading), " ", "_"); !standard.Identifier.MatchString(columns[i]) {
			return nil, fmt.Errorf("%s: the column name %q must be letters, digits and underscores", file.At(1),
				heading)
		}
	}
	shownAs := path.Base(file.Shown)
	if file.Users {
		shownAs = "your " + shownAs
	}
	rows, err := decodeRows(list, columns, shownAs, nil)
	return &Text{file: file, Columns: typeColumns(columns, rows, spec), Rows: rows}, err
}

// Read gives a table's text, made to fit the built-in table that it replaces, if any.
func (o Origin) Read(file *load.File) (*Text, error) {
	text, err := readTable(file, o.Spec)
	if err != nil || !file.Users {
		return text, err
	}
	for at, column := range text.Columns {
		text.respell(at, column.Type.Choices)
	}
	if o.BuiltIn == nil {
		return text, nil
	}
	original, err := readTable(o.BuiltIn, o.Spec)
	if err != nil {
		return nil, err
	}
	earlier, err := readTable(o.FirstRelease, o.Spec)
	if err != nil {
		return nil, err
	}
	return text, text.conform(original, earlier, o.Spec)
}

// decodeRows reads the named columns through gocsv. The struct is made at run time because only the pack knows the
// columns.
func decodeRows(list *ingest.List, columns []string, shownAs string, required []string) ([]Row, error) {
	fields := make([]reflect.StructField, len(columns))
	for i, column := range columns {
		fields[i] = reflect.StructField{Name: "Column" + strconv.Itoa(i), Type: reflect.TypeFor[string](),
			Tag: reflect.StructTag(`csv:"` + column + `"`)}
	}
	items := reflect.New(reflect.SliceOf(reflect.StructOf(fields)))
	if err := list.Decode(items.Interface(), required...); err != nil {
		return nil, err
	}
	rows := make([]Row, items.Elem().Len())
	for i := range rows {
		rows[i] = Row{cells: make([]string, len(columns)), list: list.Name, shownAs: shownAs, number: list.Rows[i]}
		for at := range columns {
			rows[i].cells[at] = items.Elem().Index(i).Field(at).String()
		}
	}
	return rows, nil
}

// typeColumns takes a column for numbers if most of its cells are, so that one slip is an error on its own row.
func typeColumns(names []string, rows []Row, spec load.TableSpec) []formula.Column {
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

// Fill gives a table its typed rows.
func (t *Text) Fill(table *formula.Table, spec load.TableSpec) error {
	seen := map[string]Row{}
	for _, row := range t.Rows {
		typed := &formula.Row{Source: row.shownAs + " row " + strconv.Itoa(row.number),
			Cells: make([]formula.Value, len(row.cells))}
		identity := ""
		for at, column := range table.Columns {
			var err error
			if typed.Cells[at], err = ReadCell(row.cells[at], column.Type); err != nil {
				return fmt.Errorf("%s: %s %q %w", row.Where(), column.Name, row.cells[at], err)
			}
			if slices.Contains(spec.Unique, column.Name) {
				identity += typed.Cells[at].String() + "\x00"
			}
		}
		if earlier, repeated := seen[identity]; repeated && identity != "" {
			return fmt.Errorf("%s: the row repeats the %s of %s", row.Where(), formula.Series(spec.Unique),
				earlier.Where())
		}
		seen[identity] = row
		table.Add(typed)
	}
	return nil
}

// ReadCell gives text a type. A blank is missing. An error completes a sentence that begins with the text.
func ReadCell(text string, typ formula.Type) (formula.Value, error) {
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
