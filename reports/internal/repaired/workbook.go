package repaired

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"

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
