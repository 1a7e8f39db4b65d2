package compile

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
	"bracecheck/rules/internal/tables"
)

type compiledTable struct {
	*standard.Table
	table    *formula.Table
	borrowed bool
	// usersNames are the names of the rows that came from lists.
	usersNames []string
	lists      []*load.ProductList
}

func (b *builder) addTables() error {
	origins := map[string]tables.Origin{}
	// A user's own table stays theirs, though the built-in pack has gained one of the same name.
	keyOf := func(l load.Layer, key string) string {
		if o := origins[key]; l.BuiltIn == nil && b.today != nil && o.BuiltIn != nil && o.FirstRelease == nil {
			return ownPrefix + key
		}
		return key
	}
	for _, l := range b.layers {
		for _, name := range l.BuiltIn.In("tables") {
			o := tables.Origin{BuiltIn: l.BuiltIn[name]}
			if b.customised {
				o.FirstRelease = l.FirstRelease()[name]
			}
			origins[load.Stem(path.Base(name))] = o
		}
		for _, declared := range l.Spec.Tables {
			o := origins[keyOf(l, declared.Key)]
			o.Spec, o.SpecFile = declared.Value, l.Files["pack.yaml"]
			if origins[keyOf(l, declared.Key)] = o; l.Files["tables/"+declared.Key+".csv"] == nil {
				return fmt.Errorf("%s: there is no tables/%s.csv", o.SpecFile.At(declared.Line), declared.Key)
			}
		}
	}
	for _, l := range b.layers {
		for _, name := range l.Files.In("tables") {
			key := keyOf(l, load.Stem(path.Base(name)))
			if origins[key].SpecFile == nil && len(l.Spec.Tables) > 0 {
				return fmt.Errorf("%s: pack.yaml lists no such table, so it would not be used", l.Files[name].At(1))
			}
			if err := b.addTable(l.Files[name], key, origins[key]); err != nil {
				return err
			}
			b.tables[len(b.tables)-1].borrowed = l.Borrowed
		}
	}
	return nil
}

func (b *builder) addTable(file *load.File, key string, origin tables.Origin) error {
	text, err := origin.Read(file)
	if err != nil {
		return err
	}
	spec, base := origin.Spec, strings.TrimPrefix(key, ownPrefix)+".csv"
	// A misspelt column here would switch off the test that it asks for.
	for _, name := range slices.Concat(spec.Unique, spec.Text, slices.Sorted(maps.Keys(spec.Choices))) {
		if text.Column(name) < 0 && origin.SpecFile.Own {
			return fmt.Errorf("%s: %s has no column %q", origin.SpecFile.LineOf(name), base, name)
		}
	}
	described := &compiledTable{Table: &standard.Table{
		File: base, Title: cmp.Or(spec.Title, base), Origin: oneLine(spec.Origin), Columns: text.Names(),
	}}
	if file.Users && !file.Unedited {
		described.Origin = "Your own file."
	}
	if described.lists, described.usersNames, err = text.AddLists(b.library.Lists, spec); err != nil {
		return err
	}
	table := &formula.Table{
		Name: strings.ReplaceAll(load.Stem(base), "-", "_"), Title: described.Title, Columns: text.Columns,
		Users: file.Users && !file.Unedited,
	}
	if err := text.Fill(table, spec); err != nil {
		return err
	}
	for _, valid := range spec.Valid {
		expr, err := b.Program.CompileForRow(valid.Require.Text, table)
		if err != nil {
			return formula.At(origin.SpecFile.At(valid.Require.Line), err)
		}
		for i, row := range table.Rows {
			if !expr.EvalRow(row).Yes() {
				return fmt.Errorf("%s: %s", text.Rows[i].Where(), valid.Says)
			}
		}
	}
	name := strings.ReplaceAll(key, "-", "_")
	described.Rows, described.table = len(text.Rows), table
	b.tables = slices.DeleteFunc(b.tables, func(replaced *compiledTable) bool {
		return replaced.table == b.Program.Tables[name]
	})
	b.Program.Tables[name], b.tables = table, append(b.tables, described)
	return nil
}
