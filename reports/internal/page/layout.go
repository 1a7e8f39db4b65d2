package page

import (
	"slices"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// A layout says which of a level's facts and figures have a column of their own.
type layout struct {
	// titled rows name their subject in full, and explain their figures. The others are listed in groups.
	titled bool
	// site rows have one cell for all their facts, and a status only for what is wrong with the subject itself.
	// Any other row has its spare facts on a line beneath it.
	site bool
	// within is the level between a row and its group, if there is one. sheet is that of the cells that name none.
	within, sheet string
	inputs        []input
	cases         []balanceColumn
	figures       []*rules.Column
	// formulas gathers those behind the figures of titled rows, to be named beneath the table.
	formulas []string
}

func (l *layout) hasColumn(fact *ingest.Fact) bool {
	return slices.ContainsFunc(l.inputs, func(in input) bool { return in.field == fact.Field })
}

func (l *layout) leavesOut(subject rules.Subject) bool {
	facts := subject.Source().Facts
	for i := range facts {
		if !l.hasColumn(&facts[i]) {
			return true
		}
	}
	return len(subject.Members()) > 1
}

// An input is a field, and the column of the plan where it is first given.
type input struct {
	field *ingest.Field
	col   int
	given int
}

type balanceColumn struct{ kase, unit string }

func (p *planPage) demandLayout(table *levelTable) *layout {
	return &layout{titled: true, cases: p.casesOf(table), figures: p.view.Columns[table.level.Name]}
}

func (p *planPage) scheduleLayout(table *levelTable) *layout {
	const mostInputs = 5
	l := &layout{inputs: inputsOf(table), cases: p.casesOf(table), sheet: table.rows[0].subject.Cell().Sheet}
	for len(l.inputs) > mostInputs {
		rarest := 0
		for i, in := range l.inputs {
			if in.given <= l.inputs[rarest].given {
				rarest = i
			}
		}
		l.inputs = slices.Delete(l.inputs, rarest, rarest+1)
	}
	for _, r := range table.rows {
		if r.within != (rules.Subject{}) {
			l.within = r.within.Level()
		}
	}
	for _, column := range p.view.Columns[table.level.Name] {
		at := slices.IndexFunc(table.rows, func(r row) bool { return column.Of(r.subject).Text != "" })
		if at >= 0 && column.Of(table.rows[at].subject).IsNumber {
			l.figures = append(l.figures, column)
		}
	}
	return l
}

func inputsOf(table *levelTable) (inputs []input) {
	for _, r := range table.rows {
		for _, fact := range r.subject.Source().Facts {
			at := slices.IndexFunc(inputs, func(in input) bool { return in.field == fact.Field })
			if at < 0 {
				at, inputs = len(inputs), append(inputs, input{field: fact.Field})
			}
			if inputs[at].given++; inputs[at].col == 0 && fact.Source == "" {
				inputs[at].col = fact.Cell.Col
			}
		}
	}
	return inputs
}

func (p *planPage) casesOf(table *levelTable) (cases []balanceColumn) {
	for _, r := range table.rows {
		for _, balance := range p.view.BalancesOf[r.subject] {
			if column := columnOf(balance); !slices.Contains(cases, column) {
				cases = append(cases, column)
			}
		}
	}
	return cases
}

func columnOf(balance engine.Balance) balanceColumn {
	return balanceColumn{balance.Case, balance.Governing.Outcome.Unit()}
}
