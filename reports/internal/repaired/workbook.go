package repaired

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// Write writes a report's repaired plan, with a first sheet that lists the changes.
func Write(w io.Writer, report *engine.Report, version string) error {
	if report.Repair == nil || len(report.Repair.Changes) == 0 {
		return errors.New("the plan has no repair")
	}
	if why := Withheld(report); why != "" {
		return errors.New(why)
	}
	b := newBook(report)
	defer func() { _ = b.file.Close() }()
	b.writeLabels()
	for _, t := range tablesOf(report.Pack, report.Repair.Plan.Root) {
		b.writeTable(t)
	}
	b.writeChanges(version)
	var data bytes.Buffer
	if err := errors.Join(b.err, b.file.Write(&data)); err != nil {
		return err
	}
	if err := readsBack(data.Bytes(), report); err != nil {
		return fmt.Errorf("the repaired plan cannot be put in the plan format (%w); make the changes by hand", err)
	}
	_, err := data.WriteTo(w)
	return err
}

// readsBack makes sure that the workbook, read afresh, gives the results of the plan that it was written from.
func readsBack(data []byte, report *engine.Report) error {
	pack := report.Pack
	standards := func(string) (string, *ingest.Schema, error) { return pack.ID, pack.Schema, nil }
	file, err := ingest.Read("repaired.xlsx", data, ingest.Options{Standards: standards})
	if err != nil {
		return err
	}
	read, err := file.Plan(0)
	if err != nil {
		return err
	}
	if !maps.Equal(tally(pack, read), tally(pack, report.Repair.Plan)) {
		return errors.New("it would be read differently")
	}
	return nil
}

func tally(pack *rules.Pack, plan *ingest.Plan) map[string]int {
	counts := map[string]int{}
	outcomes, _ := pack.Evaluate(plan, 1).Check(pack.Rules)
	for i := range outcomes {
		actual, limit := outcomes[i].Figures()
		counts[fmt.Sprint(outcomes[i].Rule.ID, outcomes[i].Status, actual, " ", limit)]++
	}
	return counts
}

type book struct {
	file   *excelize.File
	report *engine.Report
	styles map[look]int
	// made lists, by subject, the numbers of the changes to it; places has the cell of each.
	made   map[*ingest.Subject][]int
	places []ingest.Cell
	err    error
}

// A look is the style of a cell.
type look struct {
	fill, colour       string
	size               float64
	bold, ruled, wraps bool
}

var (
	plainLook   = look{ruled: true}
	proseLook   = look{ruled: true, wraps: true}
	changedLook = look{ruled: true, bold: true, fill: "FFE9A8"}
	newLook     = look{ruled: true, bold: true, fill: "D5EEDC"}
	headingLook = look{bold: true, wraps: true, fill: "24384F", colour: "FFFFFF"}
)

func newBook(report *engine.Report) *book {
	b := &book{
		file: excelize.NewFile(), report: report, styles: map[look]int{}, made: map[*ingest.Subject][]int{},
		places: make([]ingest.Cell, len(report.Repair.Changes)),
	}
	b.must(b.file.SetSheetName("Sheet1", changesSheet))
	for i, change := range report.Repair.Changes {
		subject := report.Repair.Plan.Find(change.Level, change.Path)
		b.made[subject] = append(b.made[subject], i)
	}
	return b
}

func (b *book) must(err error) { b.err = cmp.Or(b.err, err) }

func (b *book) addSheet(name string) {
	_, err := b.file.NewSheet(name)
	b.must(err)
	const a4 = 9
	b.must(b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	layout := excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToHeight: new(0)}
	b.must(b.file.SetPageLayout(name, &layout))
}

func (b *book) style(l look) int {
	if _, made := b.styles[l]; !made {
		style := &excelize.Style{
			Font:      &excelize.Font{Bold: l.bold, Size: cmp.Or(l.size, 10), Color: l.colour, Family: "Calibri"},
			Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "left", WrapText: l.wraps},
		}
		if l.fill != "" {
			style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.fill}}
		}
		if l.ruled {
			style.Border = []excelize.Border{{Type: "bottom", Style: 1, Color: "D0D5DB"}}
		}
		id, err := b.file.NewStyle(style)
		b.must(err)
		b.styles[l] = id
	}
	return b.styles[l]
}

func (b *book) put(at ingest.Cell, l look, fact *ingest.Fact) {
	switch {
	case fact == nil:
	case fact.Field != nil && fact.Field.Type == ingest.Number:
		b.must(b.file.SetCellFloat(at.Sheet, at.Ref(), fact.Number, -1, 64))
	case fact.Text != "":
		b.must(b.file.SetCellStr(at.Sheet, at.Ref(), fact.Text))
	}
	b.must(b.file.SetCellStyle(at.Sheet, at.Ref(), at.Ref(), b.style(l)))
}

func (b *book) say(at ingest.Cell, l look, text string) { b.put(at, l, &ingest.Fact{Text: text}) }

func (b *book) setWidths(sheet string, widths ...float64) {
	for i, width := range widths {
		letters, _ := excelize.ColumnNumberToName(i + 1) // a sheet has few columns
		b.must(b.file.SetColWidth(sheet, letters, letters, width))
	}
}

// writeLabels writes the plan's own fields down a sheet. The plan keeps its name, so that its waivers still match.
func (b *book) writeLabels() {
	pack, root, sheet := b.report.Pack, b.report.Repair.Plan.Root, "Site"
	for _, s := range slices.Backward(pack.Template) {
		if slices.Equal(s.Levels, []string{root.Level}) {
			sheet = s.Name
		}
	}
	b.addSheet(sheet)
	b.setWidths(sheet, 28, 28)
	at := ingest.Cell{Sheet: sheet}
	label := func(text string, l look, fact *ingest.Fact) {
		at.Row, at.Col = at.Row+1, 1
		b.say(at, look{ruled: true, bold: true}, text)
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
	b.addSheet(t.name)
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
		b.say(ingest.Cell{Sheet: t.name, Row: 1, Col: i + 1}, headingLook, c.heading())
	}
	if marked {
		widths = append(widths, 36)
		b.say(ingest.Cell{Sheet: t.name, Row: 1, Col: len(widths)}, headingLook, "Change ("+ingest.Marker+")")
	}
	b.setWidths(t.name, widths...)
	b.must(b.file.SetRowHeight(t.name, 1, 40))
	panes := excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	b.must(b.file.SetPanes(t.name, &panes))
	b.must(b.file.SetDefinedName(&excelize.DefinedName{
		Name: "_xlnm.Print_Titles", RefersTo: quoted(t.name) + "!$1:$1", Scope: t.name,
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
		at := slices.IndexFunc(was.Children, func(s *ingest.Subject) bool { return s.Level == subject.Level && s.Name == subject.Name })
		if at < 0 {
			return false
		}
		was = was.Children[at]
	}
	before, after := was.Fact(c.field.ID), r.lineage[depth].Fact(c.field.ID)
	return (before == nil) != (after == nil) || before != nil && *before != *after
}

func quoted(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }

// mark gives a cell's look and, if a change set its value, a remark that says so without the need for colour.
func (b *book) mark(r row, c column, at ingest.Cell) (l look, remark string) {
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
				l, remark, b.places[i] = changedLook, number+": was "+cmp.Or(change.From, "blank"), cmp.Or(b.places[i], at)
			}
		}
	}
	return l, remark
}
