package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Tables leave out the end tags that HTML does not need, since a house has a thousand cells.

func (p *planPage) writeTable(table *levelTable, l *layout) {
	p.Put(`<div class="scroll"><table><thead><tr>`)
	columns := 0
	heading := func(text, letter string) {
		if p.Put("<th>$", text); letter != "" {
			p.Put(" <sub>$</sub>", letter)
		}
		columns++
	}
	if l.within != "" {
		heading(words.Capitalised(l.within), "")
	}
	heading(words.Capitalised(table.level.Name), "")
	heading("Status", "")
	for _, in := range l.inputs {
		heading(in.field.Label, strings.TrimSuffix(p.ref(ingest.Cell{Row: 1, Col: in.col}), "1"))
	}
	for _, c := range l.cases {
		heading(words.Capitalised(cmp.Or(c.kase, "achieved of required"))+words.Labelled(", ", c.unit), "")
	}
	for _, column := range l.figures {
		heading(column.Heading(), "")
	}
	if !p.entry.IsPDF() {
		heading("Cell", l.sheet)
	}
	p.Put("<th><tbody>")
	across := strconv.Itoa(columns + 1)
	var last row
	for _, r := range table.rows {
		if !l.titled && r.group != last.group && r.group != p.view.Root {
			p.Put(`<tr class="group"><th colspan="$">$`, across, r.group.Title())
		}
		listed := r
		if r.within == last.within {
			listed.within = rules.Subject{}
		}
		if p.writeRow(listed, l); l.leavesOut(r.subject) {
			p.Put(`<tr><td class="also" colspan="$">`, across)
			p.writeOthers(r.subject, l)
		}
		last = r
	}
	p.Put("</table></div>\n")
	for _, formula := range l.formulas {
		p.Put("<small>$</small>", formula)
	}
}

func (p *planPage) writeRow(r row, l *layout) {
	subject, at := r.subject, r.subject.Cell()
	if p.Put("\n<tr>"); r.within != (rules.Subject{}) && l.within != "" {
		p.Put("<td>$", r.within.Name())
	} else if l.within != "" {
		p.Put("<td>")
	}
	if l.titled {
		p.Put("<th>$<td>", subject.Title())
	} else {
		p.Put("<th>$<td>", subject.Name())
	}
	p.writeStatus(r, l)
	for _, in := range l.inputs {
		p.Put("<td>")
		if fact := subject.Source().Fact(in.field.ID); fact != nil {
			// The row's cell and the heading's letter say where most facts stand.
			usual := ingest.Cell{Sheet: at.Sheet, Row: at.Row, Col: in.col}
			if p.Put("$", fact.String()); fact.Source != "" || fact.Cell != usual {
				p.Put(" <sub>$</sub>", p.source(fact, at))
			}
		}
	}
	for _, c := range l.cases {
		p.writeBalance(subject, c)
	}
	p.writeFigures(subject, l)
	if l.site {
		p.Put("<td>")
		p.writeOthers(subject, l)
	}
	switch {
	case p.entry.IsPDF():
	case at.Sheet == l.sheet:
		p.Put("<td>$", at.Ref())
	default:
		p.Put("<td>$", words.Cell(at))
	}
	p.Put("<td>")
	p.addResults(subject)
	p.working.cite(p.Page)
}

func (p *planPage) addResults(subject rules.Subject) {
	for _, result := range p.view.ResultsOf[subject] {
		p.working.addResult(result, "")
	}
}

func (p *planPage) writeStatus(r row, l *layout) {
	status := p.view.Status(r.subject)
	switch {
	case l.site && status.Severity() == 0:
	// A subject's own few checks may pass while its parts fail, and that must not read as a pass.
	case r.below.status.Severity() > status.Severity():
		p.Put(`<b class="$">$ in $</b>`, string(r.below.status), words.Status(r.below.status), words.One(r.below.level))
	case status == rules.Unchecked && slices.ContainsFunc(p.view.ResultsOf[r.subject], (*engine.Result).Doubt):
		p.Put(`<span class="badge doubt">$</span>`, words.Doubt)
	case status.Severity() > 0:
		p.Put(`<span class="badge $">$</span>`, string(status), words.Status(status))
	default:
		p.Put("$", words.Status(status))
	}
}

func (p *planPage) writeBalance(subject rules.Subject, column balanceColumn) {
	balances := p.view.BalancesOf[subject]
	at := slices.IndexFunc(balances, func(b engine.Balance) bool { return columnOf(b) == column })
	if at < 0 {
		p.Put("<td>")
		return
	}
	status, o := balances[at].Status, balances[at].Governing.Outcome
	achieved, required := o.Figures()
	margin, measured := o.Margin()
	if status == rules.Unchecked || !measured {
		p.Put("<td>$&nbsp;of&nbsp;$ <small>$</small>", cmp.Or(achieved, "?"), cmp.Or(required, "?"),
			words.Status(status))
		return
	}
	// The tick is halfway along, so a full bar is twice what is required.
	if p.Put("<td"); status != rules.Pass {
		p.Put(` class="$"`, string(status))
	}
	p.Put(` style="--w:$%">$ of $ ($)`,
		strconv.Itoa(int(min(100, max(0, 50*(1+margin))))), achieved, required, words.Percent(&margin))
}

// writeFigures writes a subject's figures, and adds their steps to the working. One that has no column is shown there.
func (p *planPage) writeFigures(subject rules.Subject, l *layout) {
	for _, column := range p.view.Columns[subject.Level()] {
		figure, steps := p.working.sheet.Worked(column, subject)
		hasColumn := slices.Contains(l.figures, column)
		if steps != "" || figure.Text != "" && !figure.IsNumber && !hasColumn && !l.titled {
			p.working.add(part{heading: column.Label, steps: cmp.Or(steps, figure.Text)})
		}
		if !hasColumn {
			continue
		}
		if p.Put("<td>$", figure.Text); l.titled {
			if names, figures := digest.InBrief(steps); names != "" {
				p.Put("<small>$</small>", figures)
				l.formulas = words.AppendNew(l.formulas, column.Label+" = "+names)
			}
		}
	}
}

// writeOthers lists, in one cell, what has no column.
func (p *planPage) writeOthers(subject rules.Subject, l *layout) {
	for i, member := range subject.Members() {
		if i > 0 {
			p.Put("<span>$:</span> ", member.Name())
		}
		facts := member.Source().Facts
		for f := range facts {
			fact := &facts[f]
			if i > 0 || !l.hasColumn(fact) {
				p.Put("<span>$ <b>$</b> <sub>$</sub></span>",
					fact.Field.Label, fact.String(), p.source(fact, subject.Cell()))
			}
		}
	}
	for _, column := range p.view.Columns[subject.Level()] {
		if !l.site {
			break
		}
		if figure := column.Of(subject); figure.Text != "" {
			p.Put("<span>$ <b>$</b></span> ", column.Label, figure.Text+words.Labelled(" ", column.Unit))
		}
	}
}

// source says where a fact came from, leaving out the sheet if it is that of the row's own cell.
func (p *planPage) source(fact *ingest.Fact, row ingest.Cell) string {
	switch {
	case fact.Source != "":
		return "supplied by " + fact.Source
	case fact.Cell.Sheet == row.Sheet || p.entry.IsPDF():
		return p.ref(fact.Cell)
	}
	return words.Cell(fact.Cell)
}

// ref gives a cell's address, or "" in a PDF, which has no cells that a reader could look up.
func (p *planPage) ref(cell ingest.Cell) string {
	if p.entry.IsPDF() {
		return ""
	}
	return cell.Ref()
}
