package reports_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"net/url"
	"path"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"

	"bracecheck/engine"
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
	check(reports.WritePage(&page, out.report, out.entry, "test"))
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

func partsOf(workbook []byte) map[string]string {
	archive, parts := must(zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))), map[string]string{}
	for _, file := range archive.File {
		parts[file.Name] = string(must(fs.ReadFile(archive, file.Name)))
	}
	return parts
}

// worksheetOrder is the order that ECMA-376 gives a worksheet's parts. Excel offers to repair a file that departs from it.
var worksheetOrder = strings.Fields(`sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios
	autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins
	pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF
	picture oleObjects controls webPublishItems tableParts extLst`)

// open reads a workbook of ours with another's reader, once it has been searched for the faults that make Excel offer a repair.
func open(t *testing.T, workbook []byte) *excelize.File {
	t.Helper()
	parts := partsOf(workbook)
	for name, content := range parts {
		if slices.Contains([]string{".xml", ".rels", ".vml"}, path.Ext(name)) {
			if err := inspectPart(parts, name, content); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
	file := must(excelize.OpenReader(bytes.NewReader(workbook)))
	t.Cleanup(func() { check(file.Close()) })
	return file
}

func inspectPart(parts map[string]string, name, content string) error {
	var stack []string
	place, lastCell, seen := 0, [2]int{}, map[string]bool{}
	for decoder := xml.NewDecoder(strings.NewReader(content)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if _, ends := token.(xml.EndElement); ends {
			stack = stack[:len(stack)-1]
		}
		element, starts := token.(xml.StartElement)
		if !starts {
			continue
		}
		tag, attrs := element.Name.Local, map[string]string{}
		for _, attr := range element.Attr {
			attrs[attr.Name.Local] = attr.Value
		}
		stack = append(stack, tag)
		target, unique := attrs["PartName"], attrs["PartName"]
		switch {
		case len(stack) == 2 && stack[0] == "worksheet":
			before := place
			if place = slices.Index(worksheetOrder, tag); place < before {
				return errors.New(tag + " is out of order")
			}
		case tag == "c" && stack[0] == "worksheet":
			col, row, err := excelize.CellNameToCoordinates(attrs["r"])
			if err != nil || slices.Compare([]int{row, col}, lastCell[:]) <= 0 {
				return errors.New("cell " + attrs["r"] + " is out of order")
			}
			lastCell = [2]int{row, col}
		case tag == "comment":
			unique = attrs["ref"]
		case tag == "definedName":
			unique = attrs["name"] + attrs["localSheetId"]
		case tag == "Relationship" && attrs["TargetMode"] == "":
			if unique, target = attrs["Id"], must(url.PathUnescape(attrs["Target"])); !path.IsAbs(target) {
				target = path.Join("/", path.Dir(name), "..", target)
			}
		}
		if _, exists := parts[strings.TrimPrefix(target, "/")]; target != "" && !exists {
			return errors.New(target + " is missing")
		}
		if unique != "" && seen[unique] {
			return errors.New(unique + " is repeated")
		}
		seen[unique] = true
	}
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
