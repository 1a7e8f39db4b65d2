package formula

import (
	"cmp"
	"errors"
	"slices"
	"strings"
)

// LookUp is a search of a table, declared by its columns.
type LookUp struct {
	Table string
	// Matches narrow the rows, in the order of their Fit.
	Matches []Match
	// Only is a further condition on each row.
	Only Source
	// Least or Greatest names the column that picks among the rows left, and Gives the column wanted.
	Least, Greatest, Gives string
}

// Match sets a column against a value.
type Match struct {
	Fit    Fit
	Column string
	Value  Source
}

// Fit is how a cell must stand to a value.
type Fit int

// The fits, in the order that they are applied.
const (
	Equal Fit = iota
	NextUp
	NextDown
	AtLeast
	AtMost
	Between
)

func (fit Fit) String() string {
	return [...]string{"is", "is next up from", "is next down from", "≥", "≤", "is interpolated at"}[fit]
}

func (fit Fit) side() int {
	if fit == NextUp || fit == AtLeast {
		return 1
	}
	return -1
}

func (l *LookUp) String() string {
	var parts []string
	for _, match := range l.Matches {
		parts = append(parts, match.Column+" "+match.Fit.String()+" "+match.Value.Text)
	}
	for _, part := range [][2]string{{"", l.Only.Text}, {"least ", l.Least}, {"greatest ", l.Greatest}} {
		if part[1] != "" {
			parts = append(parts, part[0]+part[1])
		}
	}
	return cmp.Or(l.Gives, "the row") + " of tables." + l.Table + ": " + strings.Join(parts, ", ")
}

// A search is a compiled LookUp.
type search struct {
	table   *Table
	index   map[string]*[]Value
	matches []match
	only    *term
	// best is the column that picks a row, and sign is 1 for its greatest; 0 takes the first row.
	best, sign int
	// axes are the columns that gives is interpolated in. They belong to the last matches.
	axes  []int
	gives int
}

type match struct {
	fit    Fit
	column int
	value  *term
	scale  Type
	// optional is set for a bound that some rows leave blank, whose value is needed only if a row sets it.
	optional bool
}

func (c *compiler) lookUp(l *LookUp) (*term, error) {
	list, err := c.table(strings.ReplaceAll(l.Table, "-", "_"))
	if err != nil {
		return nil, err
	}
	s := &search{table: list.typ.Item.Table}
	var inputs []*term
	for _, declared := range l.Matches {
		m, err := c.match(s.table, declared)
		if err != nil {
			return nil, At(declared.Value.Where, err)
		}
		if s.matches, inputs = append(s.matches, m), append(inputs, m.value); m.fit == Between {
			s.axes = append(s.axes, m.column)
		}
	}
	if len(s.matches) > 0 && s.matches[0].fit == Equal && s.matches[0].scale.Kind == Text {
		s.index = s.table.indexBy(s.matches[0].column)
	}
	if s.only, err = c.rowCondition(list.typ.Item, l.Only); err != nil {
		return nil, At(l.Only.Where, err)
	}
	if err := s.pickBy(l); err != nil {
		return nil, err
	}
	t := &term{typ: *list.typ.Item, eval: func(f *Frame) Value { return s.run(f, nil) }}
	t.show = func(f *Frame, p *printer) {
		p.mention(f, inputs...)
		p.result(f, t)
	}
	switch {
	case s.axes != nil:
		t.typ = Type{Kind: Number}
		t.show = func(f *Frame, p *printer) {
			if p.mention(f, inputs...); p.numbers || s.run(f, p).Missing() {
				p.result(f, t)
			}
		}
	case l.Gives != "":
		return column(t, l.Gives)
	}
	return t, nil
}

func (c *compiler) match(table *Table, declared Match) (m match, err error) {
	m.fit = declared.Fit
	if m.column, err = table.Column(declared.Column); err != nil {
		return m, err
	}
	m.scale = table.Columns[m.column].Type
	if m.value, err = c.source(declared.Value, m.scale.Kind); err != nil {
		return m, err
	}
	switch m.fit {
	case Equal:
		return m, c.canFind(table, m.column, m.value)
	case AtLeast, AtMost:
		m.optional = slices.ContainsFunc(table.Rows, func(row *Row) bool { return row.Cells[m.column].Missing() })
		m.scale, err = c.scale(m.scale, m.value.typ)
		return m, err
	}
	return m, table.requireNumbers(m.column)
}

func (c *compiler) rowCondition(row *Type, source Source) (*term, error) {
	if source.Text == "" {
		return nil, nil
	}
	tree, err := parseForItem(source.Text)
	if err != nil {
		return nil, err
	}
	outer := c.item
	c.item = row
	defer func() { c.item = outer }()
	return c.typed(tree, Flag)
}

func (s *search) pickBy(l *LookUp) (err error) {
	best := cmp.Or(l.Least, l.Greatest)
	switch {
	case l.Least != "" && l.Greatest != "" || best != "" && s.axes != nil:
		return errors.New("a look-up has only one of least, greatest and interpolate")
	case s.axes != nil && l.Gives == "":
		return errors.New("interpolate needs gives, to name the column wanted")
	case s.axes != nil:
		if s.gives, err = s.table.Column(l.Gives); err == nil {
			err = s.table.requireNumbers(s.gives)
		}
	case best != "":
		if s.sign = 1; l.Least != "" {
			s.sign = -1
		}
		if s.best, err = s.table.Column(best); err == nil {
			err = s.table.requireNumbers(s.best)
		}
	}
	return err
}

// run gives the row found, or the figure interpolated. The values sought, and then the rows left, lie on the stack.
func (s *search) run(f *Frame, p *printer) Value {
	base := len(f.stack)
	defer func() { f.stack = f.stack[:base] }()
	var gap Value
	missing := false
	for i := range s.matches {
		v := s.matches[i].value.eval(f)
		if f.stack = append(f.stack, v); v.Missing() && !s.matches[i].optional {
			gap, missing = Both(gap, v), true
		}
	}
	if missing {
		return gap
	}
	// Should the stack move as it grows, these slices keep to its earlier copy, which serves as well.
	sought := f.stack[base:]
	s.pushEqual(f, sought)
	rows := f.stack[base+len(sought):]
	for i := range s.matches {
		if m := &s.matches[i]; m.fit == NextUp || m.fit == NextDown {
			found := len(rows) > 0
			if rows, _ = band(rows[:0], rows, m.column, sought[i].num, m.fit.side()); found && len(rows) == 0 {
				return s.table.outside(m.column, sought[i])
			}
		}
	}
	kept := rows[:0]
	for _, item := range rows {
		if fits := s.fits(f, item, sought); fits.Missing() {
			gap, missing = Both(gap, fits), true
		} else if fits.Yes() {
			kept = append(kept, item)
		}
	}
	if missing {
		return gap
	}
	return s.pick(kept, sought, p)
}

func (s *search) pushEqual(f *Frame, sought []Value) {
	rows := s.table.values
	if s.index != nil {
		rows = Value{ref: s.index[sought[0].text()]}.Items()
	}
candidates:
	for _, item := range rows {
		for i := 0; i < len(s.matches) && s.matches[i].fit == Equal; i++ {
			if cell := item.row().Cells[s.matches[i].column]; cell.Missing() || !equal(cell, sought[i]) {
				continue candidates
			}
		}
		f.stack = append(f.stack, item)
	}
}

func (s *search) fits(f *Frame, item Value, sought []Value) Value {
	fits := FlagOf(true)
	for i := range s.matches {
		m := &s.matches[i]
		switch cell := item.row().Cells[m.column]; {
		case m.fit != AtLeast && m.fit != AtMost || cell.Missing():
		case sought[i].Missing():
			fits = Both(fits, sought[i])
		case Compare(m.scale.measure(cell), m.scale.measure(sought[i])) == -m.fit.side():
			return FlagOf(false)
		}
	}
	if s.only != nil {
		if v := s.only.on(f, item); v.Missing() {
			return Both(fits, v)
		} else if !v.Yes() {
			return v
		}
	}
	return fits
}

func (s *search) pick(rows, sought []Value, p *printer) Value {
	if len(rows) == 0 {
		var columns []int
		var values []Value
		for i, m := range s.matches {
			if !sought[i].Missing() {
				columns, values = append(columns, m.column), append(values, sought[i])
			}
		}
		return s.table.noRow(columns, values)
	}
	if s.axes != nil {
		return s.table.interpolated(rows, s.gives, s.axes, sought[len(sought)-len(s.axes):], p)
	}
	best := rows[0]
	for i := 0; i < len(rows) && s.sign != 0; i++ {
		if cell := rows[i].row().Cells[s.best]; cell.Missing() {
			return cell
		} else if cmp.Compare(cell.num, best.row().Cells[s.best].num) == s.sign {
			best = rows[i]
		}
	}
	return best
}
