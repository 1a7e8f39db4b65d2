package reports

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// envelopeTables are the sheets of envelope.xlsx that can be filtered.
// Each standard has a pair of its own, since each describes a site by other fields.
type envelopeTables struct {
	book   *xlsx.Book
	byPack map[*rules.Pack]*packTables
	first  *packTables
	// unread plans have no standard, so they are listed last, on the first standard's sheet.
	unread []*EnvelopeEntry
}

type packTables struct {
	plans, sites *xlsx.Sheet
	// columns counts the combinations of all axes but the first.
	columns int
}

func (t *envelopeTables) add(e *EnvelopeEntry, rows [][]site) {
	if e.pack == nil {
		t.unread = append(t.unread, e)
		return
	}
	if t.byPack[e.pack] == nil {
		t.byPack[e.pack] = t.start(e)
		t.first = cmp.Or(t.first, t.byPack[e.pack])
	}
	tables := t.byPack[e.pack]
	tables.addPlan(e, rows)
	for _, s := range slices.Concat(rows...) {
		cells := []xlsx.Cell{look.Text(e.Plan)}
		for _, fact := range s.Values {
			cells = append(cells, look.Figure(fact.String()))
		}
		tables.sites.Add(append(cells, look.Verdict(s.Verdict), look.Margin(s.Margin), look.Text(s.Rule),
			look.Text(s.Message), look.Text(e.File), look.Text(s.takes()))...)
	}
}

// start makes the sheets for a plan's standard, taking their headings from its sites.
func (t *envelopeTables) start(e *EnvelopeEntry) *packTables {
	axes, suffix := e.pack.Envelope.Axes, ""
	if t.first != nil {
		suffix = " " + string([]rune(e.pack.ID)[:min(20, len([]rune(e.pack.ID)))])
	}
	highest := "highest " + strings.ToLower(axes[0].Field.Label)
	tables := &packTables{columns: len(e.Sites) / len(axes[0].Values)}
	plans, sites := []look.Column{look.Col("Plan", 22)}, []look.Column{look.Col("Plan", 22)}
	for _, s := range e.Sites[:tables.columns] {
		plans = append(plans, look.Col(cmp.Or(describeSite(s.Values[1:]), "The "+highest), 11))
	}
	for _, axis := range axes {
		sites = append(sites, look.Col(axis.Field.Label, 11))
	}
	tables.plans = t.book.AddSheet(look.Table("Plans"+suffix, "the "+highest+" for each plan",
		"The plan passes there unchanged, and in all below. A ? means that the next could not be checked in full.",
		append(plans, look.Col("Remark", 40), look.Col("File", 26))...))
	tables.sites = t.book.AddSheet(look.Table("Sites"+suffix, "every plan on every site",
		"Filter by site to see which plans suit it.",
		append(sites, look.Col("Verdict", 13), look.Col("Lowest margin", 10), look.Col("Governing rule", 24),
			look.Col("What governs", 80), look.Col("File", 26), look.Col("Repair", 50))...))
	return tables
}

func describeSite(values []ingest.Fact) string {
	var parts []string
	for _, fact := range values {
		parts = append(parts, fact.Field.Label+" "+fact.String())
	}
	return strings.Join(parts, ", ")
}

func (t *packTables) addPlan(e *EnvelopeEntry, rows [][]site) {
	cells := []xlsx.Cell{look.Text(e.Plan)}
	for column := range t.columns {
		cells = append(cells, highestPass(rows, column))
	}
	t.plans.Add(append(cells, look.Text(cmp.Or(e.Error, e.lacks)), look.Text(e.File))...)
}

// highestPass gives the last value of the first axis up to which a plan passes in one column of its matrix.
func highestPass(rows [][]site, column int) xlsx.Cell {
	stop := slices.IndexFunc(rows, func(row []site) bool { return row[column].Verdict != engine.Pass })
	var cell xlsx.Cell
	switch {
	case rows == nil || stop == 0 && rows[0][column].Verdict != engine.Fail:
		cell = look.Status(rules.Unchecked, "?")
	case stop == 0:
		cell = look.Status(rules.Fail, "None")
	case stop < 0:
		cell = look.Status(rules.Pass, rows[len(rows)-1][column].Values[0].String())
	default:
		if cell = look.Text(rows[stop-1][column].Values[0].String()); rows[stop][column].Verdict != engine.Fail {
			cell.Text += " ?"
		}
	}
	cell.Style.Align = "center"
	return cell
}

func (t *envelopeTables) finish() {
	for i := 0; i < len(t.unread) && t.first != nil; i++ {
		t.first.addPlan(t.unread[i], nil)
	}
}
