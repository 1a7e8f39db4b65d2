package repaired

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bracecheck/ingest"
	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

// writeLabels writes the plan's own fields down a sheet. The plan keeps its name, so that its waivers still match.
func (b *book) writeLabels() {
	pack, root, sheet := b.report.Pack, b.report.Repair.Plan.Root, "Site"
	for _, s := range slices.Backward(pack.Template) {
		if slices.Equal(s.Levels, []string{root.Level}) {
			sheet = s.Name
		}
	}
	b.AddSheet(sheet)
	b.SetWidths(sheet, 28, 28)
	at := ingest.Cell{Sheet: sheet}
	label := func(text string, l xlsx.Style, fact *ingest.Fact) {
		at.Row, at.Col = at.Row+1, 1
		b.say(at, xlsx.Style{Ruled: true, Bold: true}, text)
		at.Col++
		b.put(at, l, fact)
	}
	label("Standard", plainLook, &ingest.Fact{Text: pack.ID})
	label(column{level: root.Level}.heading(), plainLook, &ingest.Fact{Text: b.report.Plan})
	for _, field := range pack.Schema.Fields {
		if fact := root.Fact(field.ID); fact != nil && slices.Contains(field.Levels, root.Level) {
			c := column{level: root.Level, field: field}
			l, _ := b.mark(row{lineage: []*ingest.Subject{root}}, c, ingest.Cell{Sheet: sheet, Row: at.Row + 1, Col: 2})
			label(c.heading(), l, fact)
		}
	}
}

func (b *book) writeTable(t *table) {
	b.AddSheet(t.name)
	widths := slices.Repeat([]float64{11}, len(t.columns))
	marked := false
	for r, row := range t.rows {
		var remarks []string
		at := ingest.Cell{Sheet: t.name, Row: r + 2}
		for i, c := range t.columns {
			at.Col = i + 1
			l, remark := b.mark(row, c, at)
			if remark != "" {
				remarks = append(remarks, remark)
			}
			fact := row.value(c)
			if l == plainLook && b.restated(row, c) {
				l = changedLook
			}
			if b.put(at, l, fact); fact != nil && c.field == nil || fact != nil && c.field.Type != ingest.Number {
				widths[i] = min(40, max(widths[i], float64(len(fact.Text)+2)))
			}
		}
		if at.Col++; remarks != nil {
			marked = true
			b.say(at, plainLook, strings.Join(remarks, "; "))
		}
	}
	for i, c := range t.columns {
		b.say(ingest.Cell{Sheet: t.name, Row: 1, Col: i + 1}, look.Heading, c.heading())
	}
	if marked {
		widths = append(widths, 36)
		b.say(ingest.Cell{Sheet: t.name, Row: 1, Col: len(widths)}, look.Heading, "Change ("+ingest.Marker+")")
	}
	b.SetWidths(t.name, widths...)
	b.Must(b.File.SetRowHeight(t.name, 1, 40))
	panes := excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	b.Must(b.File.SetPanes(t.name, &panes))
	b.Must(b.File.SetDefinedName(&excelize.DefinedName{
		Name: "_xlnm.Print_Titles", RefersTo: ooxml.Quote(t.name) + "!$1:$1", Scope: t.name,
	}))
}

// restated reports whether a cell differs from the plan's own for the sake of some change, as a stale figure does.
func (b *book) restated(r row, c column) bool {
	depth := r.depthOf(c.level)
	if depth < r.opens || c.field == nil {
		return false
	}
	was := b.report.Root.Source()
	for _, subject := range r.lineage[1 : depth+1] {
		at := slices.IndexFunc(was.Children, func(s *ingest.Subject) bool {
			return s.Level == subject.Level && s.Name == subject.Name
		})
		if at < 0 {
			return false
		}
		was = was.Children[at]
	}
	before, after := was.Fact(c.field.ID), r.lineage[depth].Fact(c.field.ID)
	return (before == nil) != (after == nil) || before != nil && *before != *after
}

// mark gives a cell's look and, if a change set its value, a remark that says so without the need for colour.
func (b *book) mark(r row, c column, at ingest.Cell) (l xlsx.Style, remark string) {
	l = plainLook
	depth := r.depthOf(c.level)
	for _, subject := range r.lineage[:depth+1] {
		for _, i := range b.made[subject] {
			change := b.report.Repair.Changes[i]
			sets := c.field != nil && c.field.Label == change.Field && r.value(c) != nil
			switch number := "No. " + strconv.Itoa(i+1); {
			case change.New && sets && b.places[i] == ingest.Cell{}:
				l, remark, b.places[i] = newLook, number+": new "+change.Level, at
			case change.New:
				l = newLook
			case sets:
				l, remark = changedLook, number+": was "+cmp.Or(change.From, "blank")
				b.places[i] = cmp.Or(b.places[i], at)
			}
		}
	}
	return l, remark
}
