package reports_test

import (
	"bytes"
	"image"
	"image/png"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"bracecheck/fixtures"
	"bracecheck/internal/ooxml/ooxmltest"
	"bracecheck/reports"
)

const sheet = "Bracing"

var addedSheets = []string{"Verdict", "Required and achieved", "Findings", "Assumed and not checked", "Working"}

// richWorkbook is shortPlan with all that a designer's workbook may hold besides. The cell that fails, E4, has
// a colour and a note of its own.
func richWorkbook() []byte {
	file := excelize.NewFile()
	check(file.SetSheetName("Sheet1", sheet))
	for r, line := range strings.Split(shortPlan, "\n") {
		for c, text := range strings.Split(line, ",") {
			if number, err := strconv.ParseFloat(text, 64); err == nil {
				check(file.SetCellFloat(sheet, must(excelize.CoordinatesToCellName(c+1, r+1)), number, -1, 64))
			} else if text != "" {
				check(file.SetCellStr(sheet, must(excelize.CoordinatesToCellName(c+1, r+1)), text))
			}
		}
	}
	check(file.MergeCell(sheet, "A3", "A6"))
	check(file.SetCellFormula(sheet, "J4", "J3/2"))
	check(file.SetCellStyle(sheet, "E4", "E4",
		must(file.NewStyle(&excelize.Style{Font: &excelize.Font{Italic: true},
			Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"00CCFF"}}}))))
	check(file.AddComment(sheet, excelize.Comment{Cell: "E4", Author: "Designer", Text: "By the garage door"}))
	check(file.AddComment(sheet, excelize.Comment{Cell: "I3", Author: "Designer", Text: "Or ply"}))
	var picture bytes.Buffer
	check(png.Encode(&picture, image.NewGray(image.Rect(0, 0, 8, 8))))
	check(file.AddPictureFromBytes(sheet, "B9", &excelize.Picture{Extension: ".png", File: picture.Bytes()}))
	list := excelize.NewDataValidation(true)
	list.Sqref = "I3:I6"
	check(list.SetDropList([]string{"GS1-N", "BL1-H"}))
	check(file.AddDataValidation(sheet, list))
	bold := must(file.NewConditionalStyle(&excelize.Style{Font: &excelize.Font{Bold: true}}))
	check(file.SetConditionalFormat(sheet, "J3:J6",
		[]excelize.ConditionalFormatOptions{{Type: "cell", Criteria: "<", Value: "1", Format: &bold}}))
	check(file.SetPageLayout(sheet, &excelize.PageLayoutOptions{Orientation: new("landscape"), Size: new(8)}))
	check(file.SetCellHyperLink(sheet, "A1", "Findings!A1", "Location"))
	// One of the designer's sheets has the name of one of ours.
	must(file.NewSheet("Findings"))
	check(file.SetCellStr("Findings", "A1", "From the site visit"))
	check(file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Area", RefersTo: "Findings!$A$1:$C$9",
		Scope: "Findings"}))
	check(file.AddVBAProject([]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1 stands for a macro")))
	file.Path = "plan.xlsm"
	var saved bytes.Buffer
	check(file.Write(&saved))
	return saved.Bytes()
}

// withoutWarnings leaves out that shortPlan's demand could not be audited.
func withoutWarnings(notes map[string]string) map[string]string {
	maps.DeleteFunc(notes, func(_, note string) bool { return strings.HasPrefix(note, "bracecheck: Warning") })
	return notes
}

func TestAnAnnotatedCopySaysWhatIsWrongAndWhere(t *testing.T) {
	file := open(t, reportOn("plan.csv", []byte(shortPlan)).workbook)
	sheets := file.GetSheetList()
	if !slices.Equal(sheets[1:], addedSheets) || sheets[file.GetActiveSheetIndex()] != "Verdict" {
		t.Errorf("%q, opening at %d", sheets, file.GetActiveSheetIndex())
	}
	notes := withoutWarnings(notesOf(file, sheets[0]))
	if len(notes) != 1 || len(styleOf(file, sheets[0], "E4").Fill.Color) == 0 ||
		len(styleOf(file, sheets[0], "E3").Fill.Color) > 0 {
		t.Errorf("the marks are not on E4 alone: %q", notes)
	}
	expectIn(t, notes["E4"], "FAIL", "16 BU short", "28 BU short", "Lengthen B1")
	for _, text := range []string{notes["E4"], textOf(file, "Findings"), textOf(file, "Verdict")} {
		if strings.Count(text, "Lengthen B1") != 1 {
			t.Errorf("the line's one change is not given once in:\n%s", text)
		}
	}
	expectIn(t, textOf(file, sheets[0]), "|Height|Status (bracecheck)|", "|A1|GS1-N|2.4|2.4|Pass|168|144|",
		"|B1|GS1-N|1.2|2.4|FAIL: line B|84|72|")
	expectIn(t, textOf(file, "Verdict"), "|Verdict|FAIL|", "not an approval")
	expectIn(t, textOf(file, "Required and achieved"), "|Line B (House, across)|earthquake|100|72|BU|",
		"|House, across|wind|200|252|BU|")
	expectIn(t, textOf(file, "Assumed and not checked"), "Not covered")
	if linked, target, _ := file.GetCellHyperLink("Findings", "G4"); !linked || !strings.HasSuffix(target, "!E4") {
		t.Errorf("the first finding links to %q", target)
	}
}

func TestARichWorkbookKeepsAllThatItHad(t *testing.T) {
	original := richWorkbook()
	annotated := reportOn("plan.xlsm", original).workbook
	before, after := must(excelize.OpenReader(bytes.NewReader(original))), open(t, annotated)
	keep := func(what string, got, want any) {
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", what, diff)
		}
	}
	keep("columns", must(after.GetCols(sheet))[:11], must(before.GetCols(sheet)))
	keep("formula", must(after.GetCellFormula(sheet, "J4")), "J3/2")
	keep("merged cells", must(after.GetMergeCells(sheet)), must(before.GetMergeCells(sheet)))
	keep("pictures", must(after.GetPictures(sheet, "B9")), must(before.GetPictures(sheet, "B9")))
	keep("validation", must(after.GetDataValidations(sheet)), must(before.GetDataValidations(sheet)))
	keep("conditional formats", must(after.GetConditionalFormats(sheet)), must(before.GetConditionalFormats(sheet)))
	keep("print set-up", must(after.GetPageLayout(sheet)), must(before.GetPageLayout(sheet)))
	keep("print area", after.GetDefinedName()[0], before.GetDefinedName()[0])
	keep("the failing cell's font", styleOf(after, sheet, "E4").Font, styleOf(before, sheet, "E4").Font)
	keep("a note", notesOf(after, sheet)["I3"], "Or ply")
	keep("a sheet named like ours", textOf(after, "Findings"), "|From the site visit|\n")
	keep("macros", ooxmltest.Unpack(t, annotated)["xl/vbaProject.bin"],
		ooxmltest.Unpack(t, original)["xl/vbaProject.bin"])
	expectIn(t, notesOf(after, sheet)["E4"], "By the garage door\n\nbracecheck: FAIL")
	expectIn(t, ooxmltest.Unpack(t, annotated)["[Content_Types].xml"], "macroEnabled")
}

func TestCheckingAnAnnotatedCopyReplacesTheMarks(t *testing.T) {
	plans := map[string][]byte{"rich.xlsm": richWorkbook(), "library.csv": fixtures.Library(1, 3).CSV(),
		"short.csv": []byte(shortPlan)}
	for _, folder := range []string{"../fixtures/plans", "../fixtures/layouts"} {
		maps.Copy(plans, filesIn(folder))
	}
	for name, data := range plans {
		t.Run(name, func(t *testing.T) {
			first := reportOn(name, data)
			if name = strings.Replace(name, ".csv", ".xlsx", 1); first.entry.Error != "" {
				t.Fatal(first.entry.Error)
			}
			second := reportOn(name, first.workbook)
			if diff := cmp.Diff(first.entry.Results, second.entry.Results,
				cmp.AllowUnexported(reports.Finding{})); diff != "" || first.entry.Counts != second.entry.Counts {
				t.Errorf("%v became %v: %s", first.entry.Counts, second.entry.Counts, diff)
			}
			once, twice := open(t, first.workbook), open(t, second.workbook)
			if !slices.Equal(once.GetSheetList(), twice.GetSheetList()) {
				t.Fatalf("%q became %q", once.GetSheetList(), twice.GetSheetList())
			}
			for _, own := range once.GetSheetList()[:once.SheetCount-len(addedSheets)] {
				if diff := cmp.Diff(textOf(once, own), textOf(twice, own)) +
					cmp.Diff(notesOf(once, own), notesOf(twice, own)); diff != "" {
					t.Error(diff)
				}
			}
		})
	}
}

func TestAMendedCopyLosesItsMarksAndRegainsItsColour(t *testing.T) {
	marked := open(t, reportOn("plan.xlsm", richWorkbook()).workbook)
	check(marked.SetCellFormula(sheet, "J4", ""))
	check(marked.SetCellFloat(sheet, "J4", 2.4, -1, 64))
	mended := open(t, reportOn("plan.xlsm", must(marked.WriteToBuffer()).Bytes()).workbook)
	notes := withoutWarnings(notesOf(mended, sheet))
	if diff := cmp.Diff(map[string]string{"E4": "By the garage door", "I3": "Or ply"}, notes); diff != "" {
		t.Error(diff)
	}
	if fill := styleOf(mended, sheet, "E4").Fill.Color; !slices.Equal(fill, []string{"00CCFF"}) ||
		strings.Contains(textOf(mended, sheet), "FAIL") {
		t.Errorf("E4 is %v in\n%s", fill, textOf(mended, sheet))
	}
}

// 1.423 m of GS1-N at 70 BU/m gives 99.61 BU for wind, where a line needs 100.
func TestFiguresAreRoundedOnlyWhereThatHidesNoFailure(t *testing.T) {
	plan := strings.NewReplacer("1.2", "1.423", "A1,GS1-N,2.4", "A1,GS1-N,2.41").Replace(shortPlan)
	file := open(t, reportOn("plan.csv", []byte(plan)).workbook)
	expectIn(t, textOf(file, sheet), "|Pass|169|145|", "|FAIL: line B|99.61|")
	expectIn(t, textOf(file, "Required and achieved"), "|wind|100|99.61|", "|earthquake|100|85|")
}

func TestAnUnreadableCellIsMarked(t *testing.T) {
	file := open(t, reportOn("plan.csv", []byte(strings.Replace(shortPlan, "1.2", "short", 1))).workbook)
	expectIn(t, notesOf(file, file.GetSheetName(0))["J4"], "Doubt", `"short" is not a number`)
	expectIn(t, textOf(file, "Verdict"), "|Verdict|INCOMPLETE|")
}
