package reports_test

import (
	"bytes"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"

	"bracecheck/engine"
	"bracecheck/internal/ooxml/ooxmltest"
	"bracecheck/reports"
	"bracecheck/rules"
)

var library = sync.OnceValue(func() *rules.Library { return must(rules.Load(rules.Options{})) })

// must and check are for the steps that set a test up.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// shortPlan fails on line B, whose 1.2 m of GS1-N gives 84 BU for wind and 72 for earthquake.
const shortPlan = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length,Height
House,Across,200,200,A,0,4,A1,GS1-N,2.4,2.4
,,,,B,5,4,B1,GS1-N,1.2,2.4
,Along,200,200,M,0,5,M1,GS1-N,2.4,2.4
,,,,N,4,5,N1,GS1-N,2.4,2.4
`

// An output is all that is made of one file, whose first plan has the report, the entry and the page.
type output struct {
	report         *engine.Report
	entry          *reports.Entry
	workbook, page []byte
}

func reportOn(name string, data []byte) (out output) {
	checker := must(engine.New(engine.Options{Library: library(), Fixes: true}))
	file := must(checker.Read(name, data))
	annotations := make([]*reports.Annotation, file.Plans())
	for i := range slices.Backward(annotations) {
		out.report = checker.Check(file, i)
		out.entry = reports.NewEntry(out.report, reports.Detail{Working: true})
		annotations[i] = reports.NewAnnotation(out.report, out.entry)
	}
	var workbook, page bytes.Buffer
	check(reports.WriteWorkbook(&workbook, file, annotations, "test"))
	done := reports.Illustrate(file, out.entry)
	check(reports.WritePage(&page, out.report, out.entry, "test"))
	done()
	out.workbook, out.page = workbook.Bytes(), page.Bytes()
	return out
}

func batchReport(writer reports.Writer, entries ...*reports.Entry) []byte {
	defer writer.Close()
	var run reports.Run
	for _, entry := range entries {
		run.Count(entry)
		check(writer.Add(entry))
	}
	var out bytes.Buffer
	check(writer.Finish(&out, &run))
	return out.Bytes()
}

// open reads a workbook of ours with another's reader, after a search for the faults that make Excel offer a repair.
func open(t *testing.T, workbook []byte) *excelize.File {
	t.Helper()
	ooxmltest.Check(t, workbook)
	file := must(excelize.OpenReader(bytes.NewReader(workbook)))
	t.Cleanup(func() { check(file.Close()) })
	return file
}

// textOf gives a sheet a row to a line, with its cells between bars.
func textOf(file *excelize.File, sheet string) (text string) {
	for _, row := range must(file.GetRows(sheet)) {
		text += "|" + strings.Join(row, "|") + "|\n"
	}
	return text
}

func notesOf(file *excelize.File, sheet string) map[string]string {
	notes := map[string]string{}
	for _, comment := range must(file.GetComments(sheet)) {
		notes[comment.Cell] = comment.Text
		for _, run := range comment.Paragraph {
			notes[comment.Cell] += run.Text
		}
	}
	return notes
}

func styleOf(file *excelize.File, sheet, cell string) *excelize.Style {
	return must(file.GetStyle(must(file.GetCellStyle(sheet, cell))))
}

func expectIn(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%.3000s", want, text)
		}
	}
}
