package formula

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
)

func (c *compiler) tableRows(node ast.Node) (*term, *Table, error) {
	list, err := c.typed(node, List)
	if err != nil {
		return nil, nil, err
	}
	if list.typ.Item.Kind != TableRow {
		return nil, nil, fmt.Errorf("type error: %s is not a table or rows of one", node.String())
	}
	return list, list.typ.Item.Table, nil
}

// columnValues compiles {column: value, ...}.
func (c *compiler) columnValues(table *Table, node ast.Node) (columns []int, values []*term, err error) {
	pairs, ok := node.(*ast.MapNode)
	if !ok || len(pairs.Pairs) == 0 {
		return nil, nil, errors.New(node.String() + " must be written {column: value}")
	}
	for _, item := range pairs.Pairs {
		pair := item.(*ast.PairNode)
		at, err := quotedColumn(table, pair.Key)
		if err != nil {
			return nil, nil, err
		}
		value, err := c.typed(pair.Value, table.Columns[at].Type.Kind)
		if err == nil {
			err = c.canFind(table, at, value)
		}
		if err != nil {
			return nil, nil, err
		}
		columns, values = append(columns, at), append(values, value)
	}
	return columns, values, nil
}

// canFind refuses a search for one name, written out, that the column cannot hold.
func (c *compiler) canFind(table *Table, column int, value *term) error {
	holder := table.Columns[column].Type
	if value.constant == nil || holder.Kind != Text {
		return nil
	}
	holder.Listed = append(table.Texts(column), holder.Choices...)
	return c.canHold(holder, value.typ)
}

func quotedColumn(table *Table, node ast.Node) (int, error) {
	name, err := quoted(node)
	if err != nil {
		return 0, err
	}
	return table.Column(name)
}

func (t *Table) describe(columns []int, values []Value) string {
	parts := make([]string, len(columns))
	for i, at := range columns {
		parts[i] = strings.ReplaceAll(t.Columns[at].Name, "_", " ") + " " + values[i].String()
	}
	return strings.Join(parts, ", ")
}

// rows is the exact look-up: every matching row, or for "row" the first.
func (c *compiler) rows(name string, args []ast.Node) (*term, error) {
	list, table, err := c.tableRows(args[0])
	if err != nil {
		return nil, err
	}
	columns, values, err := c.columnValues(table, args[1])
	if err != nil {
		return nil, err
	}
	var index map[string]*[]Value
	if list.constant != nil && table.Columns[columns[0]].Type.Kind == Text {
		index = table.indexBy(columns[0])
	}
	typ, none := list.typ, listOf(nil)
	if name == "row" {
		typ = *typ.Item
	}
	return strict(typ, append(values, list), func(_ *Frame, args []Value) Value {
		found := args[len(columns)]
		if index != nil {
			if found = none; index[args[0].text()] != nil {
				found.ref = index[args[0].text()]
			}
		}
		if index != nil && len(columns) == 1 && name == "rows" {
			return found
		}
		var matching []Value
		for _, item := range found.Items() {
			if !item.row().matches(columns, args) {
				continue
			}
			if name == "row" {
				return item
			}
			matching = append(matching, item)
		}
		if name == "row" {
			return table.noRow(columns, args)
		}
		return listOf(matching)
	}), nil
}

func (t *Table) indexBy(column int) map[string]*[]Value {
	index := map[string]*[]Value{}
	for _, item := range t.values {
		if cell := item.row().Cells[column]; !cell.Missing() {
			if index[cell.text()] == nil {
				index[cell.text()] = new([]Value)
			}
			*index[cell.text()] = append(*index[cell.text()], item)
		}
	}
	return index
}

func (r *Row) matches(columns []int, values []Value) bool {
	for i, at := range columns {
		if r.Cells[at].Missing() || !equal(r.Cells[at], values[i]) {
			return false
		}
	}
	return true
}

// band appends to found, which is empty, the rows whose column is nearest to x on one side: above for +1, below for -1.
// A row at x counts for both.
func band(found, rows []Value, column int, x float64, side int) (_ []Value, at float64) {
	for _, item := range rows {
		cell := item.row().Cells[column]
		if cell.Missing() || Compare(cell.num, x) == -side {
			continue
		}
		if len(found) == 0 || Compare(cell.num, at) == -side {
			found, at = append(found[:0], item), cell.num
		} else if Compare(cell.num, at) == 0 {
			found = append(found, item)
		}
	}
	return found, at
}

func (t *Table) outside(column int, x Value) Value {
	return because(t.describe([]int{column}, []Value{x}) + " is outside " + t.Title)
}

func (t *Table) noRow(columns []int, values []Value) Value {
	if len(columns) == 0 {
		return because("no row of " + t.Title + " fits")
	}
	return because("there is no row in " + t.Title + " for " + t.describe(columns, values))
}

func (c *compiler) step(name string, args []ast.Node) (*term, error) {
	list, table, err := c.tableRows(args[0])
	if err != nil {
		return nil, err
	}
	columns, values, err := c.columnValues(table,
		&ast.MapNode{Pairs: []ast.Node{&ast.PairNode{Key: args[1], Value: args[2]}}})
	if err != nil {
		return nil, err
	}
	side := map[string]int{"next_up": 1, "next_down": -1}[name]
	return strict(list.typ, []*term{list, values[0]}, func(_ *Frame, args []Value) Value {
		found, _ := band(nil, args[0].Items(), columns[0], args[1].num, side)
		if found == nil {
			return table.outside(columns[0], args[1])
		}
		return listOf(found)
	}), table.requireNumbers(columns...)
}

func (t *Table) requireNumbers(columns ...int) error {
	for _, at := range columns {
		if t.Columns[at].Type.Kind != Number {
			return fmt.Errorf("type error: column %s of %s is not numbers", t.Columns[at].Name, t.Name)
		}
	}
	return nil
}

// interpolate is linear in each of the columns given, and never extrapolates.
func (c *compiler) interpolate(_ string, args []ast.Node) (*term, error) {
	list, table, err := c.tableRows(args[0])
	if err != nil {
		return nil, err
	}
	result, err := quotedColumn(table, args[1])
	if err != nil {
		return nil, err
	}
	columns, values, err := c.columnValues(table, args[2])
	if err != nil {
		return nil, err
	}
	inputs := append(slices.Clone(values), list)
	t := strict(Type{Kind: Number}, inputs, func(_ *Frame, args []Value) Value {
		return table.between(args[len(columns)].Items(), result, columns, args, nil)
	})
	t.show = func(f *Frame, p *printer) {
		var at []Value
		for _, value := range values {
			at = append(at, value.eval(f))
		}
		p.mention(f, inputs...)
		if _, missing := gapIn(at); missing || p.numbers {
			p.result(f, t)
			return
		}
		table.interpolated(list.eval(f).Items(), result, columns, at, p)
	}
	return t, table.requireNumbers(append(columns, result)...)
}

// interpolated also tells a printer, if there is one, what was done.
func (t *Table) interpolated(rows []Value, result int, columns []int, at []Value, p *printer) Value {
	v := t.between(rows, result, columns, at, p)
	if p != nil && !v.Missing() {
		p.write(columnWords(t.Columns[result].Name) + " interpolated in " + t.Title + " at " + t.describe(columns, at))
	}
	return v
}

func (t *Table) between(rows []Value, result int, columns []int, at []Value, p *printer) Value {
	if len(columns) == 0 {
		if p != nil {
			p.cite(rows[0].row())
		}
		return rows[0].row().Cells[result]
	}
	below, from := band(nil, rows, columns[0], at[0].num, -1)
	above, to := band(nil, rows, columns[0], at[0].num, 1)
	if below == nil || above == nil {
		return t.outside(columns[0], at[0])
	}
	low := t.between(below, result, columns[1:], at[1:], p)
	if from == to {
		return low
	}
	high := t.between(above, result, columns[1:], at[1:], p)
	if low.Missing() || high.Missing() {
		return Both(low, high)
	}
	return NumberOf(low.num + (high.num-low.num)*(at[0].num-from)/(to-from))
}

// nearest lists the names in a table that a text could be a slip for. It is missing if there are none.
func (c *compiler) nearest(_ string, args []ast.Node) (*term, error) {
	_, table, err := c.tableRows(args[0])
	if err != nil {
		return nil, err
	}
	at, err := quotedColumn(table, args[1])
	if err != nil {
		return nil, err
	}
	text, err := c.typed(args[2], Text)
	if err != nil {
		return nil, err
	}
	names := table.Texts(at)
	return strict(Type{Kind: Text}, []*term{text}, func(_ *Frame, args []Value) Value {
		if near := Nearest(args[0].text(), names); len(near) > 0 {
			return TextOf(strings.Join(near, " or "))
		}
		return Value{}
	}), nil
}

func (c *compiler) rowSource(_ string, args []ast.Node) (*term, error) {
	row, err := c.compile(args[0])
	if err != nil {
		return nil, err
	}
	if row.typ.Kind != TableRow {
		return nil, fmt.Errorf("type error: %s is not a row of a table", args[0].String())
	}
	return strict(Type{Kind: Text}, []*term{row},
		func(_ *Frame, args []Value) Value { return Value{kind: Text, ref: &args[0].row().Source} }), nil
}
