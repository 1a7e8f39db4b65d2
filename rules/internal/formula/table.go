package formula

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
)

// Table is a look-up table of a pack.
type Table struct {
	// Name is what formulas call the table, and Title what reports do.
	Name, Title string
	Columns     []Column
	Rows        []*Row

	// Users is set for a table that a user supplied.
	Users bool

	values []Value
	used   bool
}

// InUse reports whether any compiled formula reads the table.
func (t *Table) InUse() bool { return t.used }

// Column is a column of numbers or of text.
type Column struct {
	Name string
	Type Type
}

// Row is a row of a table. A blank cell is missing, never zero.
type Row struct {
	// Source is the file and row that it was read from.
	Source string
	Cells  []Value

	table *Table
	// words are made when first needed, since a run shows few of a pack's rows.
	words  string
	worded sync.Once
}

// Add appends a row.
func (t *Table) Add(row *Row) {
	row.table = t
	for i, column := range t.Columns {
		if row.Cells[i].Missing() {
			row.Cells[i] = because(row.Source + " gives no " + strings.ReplaceAll(column.Name, "_", " "))
		}
	}
	t.Rows, t.values = append(t.Rows, row), append(t.values, Value{kind: TableRow, ref: row})
}

func (r *Row) String() string {
	r.worded.Do(func() {
		var parts []string
		for i, column := range r.table.Columns {
			if !r.Cells[i].Missing() {
				parts = append(parts, strings.ReplaceAll(column.Name, "_", " ")+" "+r.Cells[i].String())
			}
		}
		r.words = "[" + r.Source + ": " + strings.Join(parts, ", ") + "]"
	})
	return r.words
}

// Column finds a column by name.
func (t *Table) Column(name string) (int, error) {
	names := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		names[i] = column.Name
	}
	if at := slices.Index(names, name); at >= 0 {
		return at, nil
	}
	return 0, fmt.Errorf("unknown name: table %s has no column %q%s", t.Name, name, DidYouMean(name, names))
}

// Texts gives the distinct values of a column, in order.
func (t *Table) Texts(column int) []string {
	var texts []string
	seen := map[string]bool{}
	for _, row := range t.Rows {
		if cell := row.Cells[column]; !cell.Missing() && !seen[cell.String()] {
			seen[cell.String()], texts = true, append(texts, cell.String())
		}
	}
	return texts
}

// unitCapitals restores the units in a column's name, which must be in lower case.
var unitCapitals = map[string]string{"kn": "kN", "kpa": "kPa", "bu": "BU", "m2": "m²"}

func columnWords(name string) string {
	words := strings.Split(name, "_")
	for i, word := range words {
		words[i] = cmp.Or(unitCapitals[word], word)
	}
	return strings.Join(words, " ")
}

func column(owner *term, name string) (*term, error) {
	table := owner.typ.Table
	at, err := table.Column(name)
	if err != nil {
		return nil, err
	}
	t := &term{typ: table.Columns[at].Type, words: "listed " + columnWords(name), row: owner}
	if t.typ.Kind == Text && t.typ.names() == nil {
		t.typ.spellings = table.Texts(at)
	}
	t.eval = func(f *Frame) Value {
		row := owner.eval(f)
		if row.Missing() {
			return row
		}
		return row.row().Cells[at]
	}
	t.show = func(f *Frame, p *printer) {
		t.citeRow(f, p)
		inWords(t, t.words)(f, p)
	}
	return t, nil
}

func (t *term) citeRow(f *Frame, p *printer) {
	if row := t.row.eval(f); !row.Missing() {
		p.cite(row.row())
	}
	p.mention(f, t.row)
}

// asBareCell shows a value that is no more than a table's cell by its row alone, which says all that a step would.
func (t *term) asBareCell() {
	t.show = func(f *Frame, p *printer) {
		t.citeRow(f, p)
		p.named = true
		p.result(f, t)
	}
}
