package workbook

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// The texts that are packed for each row of the sheet of what is required and achieved.
const (
	balanceSubject = iota
	// balanceTotal is not blank for a subject that has others beneath it in the table.
	balanceTotal
	balanceSheet
	balanceCol
	balanceRow
	balanceCase
	balanceRequired
	balanceAchieved
	balanceUnit
	balanceMargin
	balanceStatus
	balanceRule
	balanceClause
	balanceTexts
)

func packBalances(view *digest.View) packed {
	var row [balanceTexts]string
	rows, balanced := newPacker(), func(child rules.Subject) bool { return view.BalancesOf[child] != nil }
	for i, balance := range view.AllBalances {
		if subject := balance.Subject; i == 0 || view.AllBalances[i-1].Subject != subject {
			cell := subject.Cell()
			row[balanceSubject], row[balanceTotal], row[balanceSheet] = subject.Title(), "", cell.Sheet
			row[balanceCol], row[balanceRow] = strconv.Itoa(cell.Col), strconv.Itoa(cell.Row)
			if slices.ContainsFunc(subject.Children(), balanced) {
				row[balanceTotal] = "yes"
			}
		}
		o := balance.Governing.Outcome
		row[balanceAchieved], row[balanceRequired] = o.Figures()
		row[balanceCase], row[balanceUnit], row[balanceMargin] = balance.Case, o.Unit(), ""
		row[balanceStatus], row[balanceRule], row[balanceClause] = string(balance.Status), o.Rule.Title, o.Clause()
		if margin, known := o.Margin(); known && balance.Status != rules.Unchecked {
			row[balanceMargin] = strconv.FormatFloat(margin, 'x', -1, 64)
		}
		rows.add(row[:]...)
	}
	return rows.pack()
}

func (c *annotatedCopy) addBalances() {
	table := c.addTable(balanceTitle, "Required is the highest of the requirements that could be worked out.",
		look.Col("Where", 30), look.Col("Case", 12), look.Col("Required", 11), look.Col("Achieved", 11),
		look.Col("Unit", 7), look.Col("Margin", 10), look.Col("Status", 12), look.Col("Governing requirement", 52),
		look.Col("Clause", 18), look.Col("Cell", 14))
	for _, plan := range c.plans {
		for row := range slices.Chunk(plan.balances.unpack(), balanceTexts) {
			where, margin := look.Text(row[balanceSubject]), look.Margin(nil)
			if row[balanceTotal] != "" {
				where.Style = look.Group
			}
			if fraction, err := strconv.ParseFloat(row[balanceMargin], 64); err == nil {
				margin = look.Margin(&fraction)
			}
			cell, status := ingest.Cell{Sheet: row[balanceSheet]}, rules.Status(row[balanceStatus])
			cell.Col, _ = strconv.Atoi(row[balanceCol])
			cell.Row, _ = strconv.Atoi(row[balanceRow])
			required, achieved := sideBySide(row[balanceRequired], row[balanceAchieved])
			table.add(plan, where, look.Text(row[balanceCase]), required, achieved, look.Figure(row[balanceUnit]),
				margin,
				look.Status(status, words.Status(status)), look.Text(row[balanceRule]), look.Text(row[balanceClause]),
				look.Place("", cell))
		}
	}
}

// sideBySide shows two figures to the same few decimals, unless that could make them look equal.
func sideBySide(first, second string) (a, b xlsx.Cell) {
	a, b = look.Figure(cmp.Or(first, "?")), look.Figure(cmp.Or(second, "?"))
	format := decimalsFor(max(math.Abs(a.Number), math.Abs(b.Number)))
	step := 0.01
	switch format {
	case xlsx.NoDecimals:
		step = 1
	case xlsx.OneDecimal:
		step = 0.1
	}
	if gap := math.Abs(a.Number - b.Number); gap > 0 && gap <= step {
		format = 0
	}
	a.Style.Align, a.Style.Format = "right", format
	b.Style = a.Style
	return a, b
}
