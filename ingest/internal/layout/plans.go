package layout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

func tooManyElements(limit int) error {
	return fmt.Errorf("the plan has more elements than the limit of %d; split it, or raise --max-elements", limit)
}

// Refusal says why no plan of the file can be read, if that is so.
func (l *Layout) Refusal(mostElements int) error {
	if l.Shared.Elements > mostElements {
		return tooManyElements(mostElements)
	}
	var stamp *Name
	for _, p := range append([]*Plan{&l.Shared}, l.Plans...) {
		if p.Elements > 0 {
			return nil
		}
		if at := slices.IndexFunc(p.Rows, func(row *Row) bool { return row.Lists }); at >= 0 && stamp == nil {
			stamp = &Name{Text: p.Rows[at].Withdrawn.Text, Cell: p.Rows[at].Place(1)}
		}
	}
	if stamp == nil {
		return nil
	}
	how := "struck through"
	if stamp.Text != "" {
		how = fmt.Sprintf("marked %q", stamp.Text)
	}
	return &plan.CellError{Cell: stamp.Cell, Problem: "the only schedule is " + how + ", so there is nothing current to check"}
}

// rowsOf gives the rows of the plan with this name, with those that all plans share.
func (l *Layout) rowsOf(name string, mostElements int) (*Name, []*Row, error) {
	own, shared := l.Named[strings.ToLower(name)], l.Shared
	if own == nil {
		return &Name{Text: name}, shared.Rows, nil
	}
	if err := vocabulary.SpreadsheetError(own.Name.Text); err != nil {
		return nil, nil, &plan.CellError{Cell: own.Name.Cell, Problem: "Plan " + err.Error()}
	}
	if own.Elements+shared.Elements > mostElements {
		return nil, nil, tooManyElements(mostElements)
	}
	if shared.Elements > 0 && len(l.Plans) > 1 {
		row := shared.Rows[slices.IndexFunc(shared.Rows, func(row *Row) bool { return row.Lists })]
		return nil, nil, &plan.CellError{Cell: row.Place(int(row.Cells[0].Col)),
			Problem: "the file holds several plans, and this row does not say which one it belongs to"}
	}
	if len(shared.Rows) == 0 {
		return own.Name, own.Rows, nil
	}
	return own.Name, slices.Concat(shared.Rows, own.Rows), nil
}

// StandardOf gives what a plan's rows, or else the file's labels, state for Standard, or nil.
func (l *Layout) StandardOf(name string) *Name {
	f := l.Words.Fields[vocabulary.StandardField.ID]
	for _, p := range []*Plan{l.Named[strings.ToLower(name)], &l.Shared} {
		if p == nil {
			continue
		}
		var table *Table
		var c *Column
		for _, row := range p.Rows {
			if row.Table != table {
				table, c = row.Table, row.Table.Of(f)
			}
			if c != nil && row.At(c.Col) != nil && len(row.Subjects) > 0 {
				return &Name{Text: row.At(c.Col).Text, Cell: row.Place(c.Col)}
			}
		}
	}
	for _, label := range l.Labels {
		if label.Field == f && (label.Scope == nil || label.Scope[0][0] == nil || strings.EqualFold(label.Scope[0][0].Text, name)) {
			return &Name{Text: label.Text, Cell: label.Cell}
		}
	}
	return nil
}
