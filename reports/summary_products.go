package reports

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/repaired"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

// mostProducts bounds the columns, since plans may give their walls any names. Further products are listed in words.
const mostProducts = 100

// A productsSheet has a row for each plan and a column for each product, the most widely used first.
type productsSheet struct {
	// rows wait on disk until the headings are known.
	rows   spool.Spool
	totals []repaired.Quantity
	// users counts the plans that hold each product.
	users []int
}

type productsRow struct {
	Plan, Page, File, Remark string
	Verdict                  engine.Verdict
	Amounts                  []float64
}

func (p *productsSheet) add(e *Entry) error {
	row := productsRow{Plan: e.Plan, Page: e.Page, File: e.File, Verdict: e.Verdict}
	var remarks []string
	for _, q := range e.Products {
		at := slices.IndexFunc(p.totals, func(t repaired.Quantity) bool { return t.Product == q.Product && t.Unit == q.Unit })
		if at < 0 && len(p.totals) == mostProducts {
			remarks = append(remarks, engine.Quantity(q).String())
			continue
		} else if at < 0 {
			at, p.users = len(p.totals), append(p.users, 0)
			p.totals = append(p.totals, repaired.Quantity{Product: q.Product, Unit: q.Unit})
		}
		row.Amounts = append(row.Amounts, make([]float64, max(0, at+1-len(row.Amounts)))...)
		row.Amounts[at], p.totals[at].Amount, p.users[at] = q.Amount, p.totals[at].Amount+q.Amount, p.users[at]+1
	}
	if e.UnknownProducts > 0 {
		remarks = append(remarks, words.Plural(e.UnknownProducts, "item")+" with no product or no size")
	}
	if e.Verdict == engine.Error {
		remarks = append(remarks, "The whole plan, which could not be read")
	}
	row.Remark = strings.Join(remarks, "; ")
	return json.NewEncoder(&p.rows).Encode(row)
}

func (p *productsSheet) write(book *xlsx.Book) error {
	order := make([]int, len(p.totals))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p.users[b], p.users[a]) })
	columns := []look.Column{look.Col("Plan", 22), look.Col("Verdict", 13)}
	total, users := []xlsx.Cell{{Text: "All plans"}, {}}, []xlsx.Cell{{Text: "Plans that hold it"}, {}}
	for _, at := range order {
		q := p.totals[at]
		columns = append(columns, look.Col(q.Product+" ("+cmp.Or(q.Unit, "each")+")", 11))
		total, users = append(total, amountCell(q.Amount)), append(users, look.Count(p.users[at]))
	}
	for i := range total {
		style := look.Group
		style.Align = total[i].Style.Align
		total[i].Style, users[i].Style = style, style
	}
	layout := look.Table("Products", "where each product is used",
		"The metres or the number of each product in each plan, as it is scheduled.",
		append(columns, look.Col("Not counted", 30), look.Col("File", 26))...)
	// The totals stand above the headings, so that they stay in view and out of any filter.
	layout.Top = slices.Insert(layout.Top, len(layout.Top)-1, total, users)
	sheet := book.AddSheet(layout)
	for rows := json.NewDecoder(p.rows.Reader()); rows.More(); {
		var row productsRow
		if err := rows.Decode(&row); err != nil {
			return err
		}
		cells := []xlsx.Cell{linkCell(row.Plan, row.Page), look.Verdict(row.Verdict)}
		for _, at := range order {
			cell := look.Text("")
			if at < len(row.Amounts) && row.Amounts[at] != 0 {
				cell = amountCell(row.Amounts[at])
			}
			cells = append(cells, cell)
		}
		sheet.Add(append(cells, look.Text(row.Remark), look.Text(row.File))...)
	}
	return nil
}

func amountCell(amount float64) xlsx.Cell {
	return xlsx.Cell{Number: math.Round(amount*1000) / 1000, IsNumber: true, Style: look.Number}
}
