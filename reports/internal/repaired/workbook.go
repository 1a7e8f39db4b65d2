package repaired

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/fresh"
	"bracecheck/reports/internal/xlsx"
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
	data, err := build(report, report.Pack.Template, version)
	if errors.Is(err, errReadsDifferently) {
		// A row that holds only a name and a few values, on a sheet of its own, can be taken for something else: a
		// block called "Total", say. A row of bracing cannot.
		data, err = build(report, oneSheet(report.Pack), version)
	}
	if err != nil {
		return fmt.Errorf("the repaired plan cannot be put in the plan format (%w); make the changes by hand", err)
	}
	_, err = w.Write(data)
	return err
}

func build(report *engine.Report, sheets []rules.TemplateSheet, version string) ([]byte, error) {
	b := newBook(report)
	defer func() { _ = b.File.Close() }()
	b.writeComparison()
	b.writeLabels()
	for _, t := range tablesOf(report.Pack, sheets, report.Repair.Plan.Root) {
		b.writeTable(t)
	}
	b.writeChanges(version)
	var data bytes.Buffer
	if err := errors.Join(b.Err, b.File.Write(&data)); err != nil {
		return nil, err
	}
	return data.Bytes(), readsBack(data.Bytes(), report)
}

var errReadsDifferently = errors.New("it would be read differently")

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
		return errReadsDifferently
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
	*fresh.Book
	report *engine.Report
	// made lists, by subject, the numbers of the changes to it; places has the cell of each.
	made   map[*ingest.Subject][]int
	places []ingest.Cell
}

var (
	plainLook   = xlsx.Style{Ruled: true}
	proseLook   = xlsx.Style{Ruled: true, Wrap: true}
	changedLook = xlsx.Style{Ruled: true, Bold: true, Fill: "FFE9A8"}
	newLook     = xlsx.Style{Ruled: true, Bold: true, Fill: "D5EEDC"}
)

func newBook(report *engine.Report) *book {
	b := &book{
		Book: fresh.New(changesSheet), report: report, made: map[*ingest.Subject][]int{},
		places: make([]ingest.Cell, len(report.Repair.Changes)),
	}
	for i, change := range report.Repair.Changes {
		subject := report.Repair.Plan.Find(change.Level, change.Path)
		b.made[subject] = append(b.made[subject], i)
	}
	return b
}

func (b *book) put(at ingest.Cell, l xlsx.Style, fact *ingest.Fact) {
	switch {
	case fact == nil:
	case fact.Field != nil && fact.Field.Type == ingest.Number:
		b.Must(b.File.SetCellFloat(at.Sheet, at.Ref(), fact.Number, -1, 64))
	case fact.Text != "":
		b.Must(b.File.SetCellStr(at.Sheet, at.Ref(), fact.Text))
	}
	b.SetStyle(at.Sheet, at.Ref(), l)
}

func (b *book) say(at ingest.Cell, l xlsx.Style, text string) { b.put(at, l, &ingest.Fact{Text: text}) }
