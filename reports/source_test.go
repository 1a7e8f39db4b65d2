package reports_test

import (
	"fmt"
	"strings"
	"testing"

	"bracecheck/reports"
)

// oddPlan has, beside wall A1 in cell L3, words that mean nothing to the reader.
var oddPlan = strings.Replace(shortPlan, "A1,GS1-N,2.4,2.4", "A1,GS1-N,2.4,2.4,<b>kia tūpato", 1)

// sourceOn gives the part of a page that shows the file's cells.
func sourceOn(out output) string {
	_, source, _ := strings.Cut(string(out.page), `<details id="source">`)
	source, _, _ = strings.Cut(source, "</details>")
	return source
}

func TestAnUnexplainedCellIsQuotedBesideTheVerdictInEveryReport(t *testing.T) {
	out := reportOn("plan.csv", []byte(oddPlan))
	top, _, _ := strings.Cut(string(out.page), reports.PageSlot)
	for _, text := range []string{textIn(top), textOf(open(t, out.workbook), "Verdict"), string(batchReport(reports.NewText(), out.entry))} {
		expectIn(t, text, "Not understood, and not used", `"<b>kia tūpato" (`, "L3)")
	}
	if got := out.entry.Unexplained; len(got) != 1 || got[0].Cell.Ref != "L3" {
		t.Errorf("got %v", got)
	}
	expectIn(t, string(batchReport(reports.NewJSON(), out.entry)), `"unexplained"`, "kia tūpato")
	if strings.Contains(string(reportOn("plan.csv", []byte(shortPlan)).page), "Not understood") {
		t.Error("a plan with no odd cell is said to have one")
	}
}

func TestThePageShowsWhatBecameOfEachCell(t *testing.T) {
	out := reportOn("plan.csv", []byte("Designer,A. Smith\n"+oddPlan))
	expectIn(t, sourceOn(out), `<td class="u">concrete`, `<td class="a">A. Smith`, `<td class="x">&lt;b&gt;kia tūpato`,
		// Line B fails. Its row starts in the fifth column.
		`<tr><th>5<td colspan="4"><td class="q">B`)
	if out.entry.Source != nil {
		t.Error("the entry still holds its file")
	}
}

func TestAWrongTotalIsNotShownAsConfirmed(t *testing.T) {
	// 2.4 m of GS1-N at 70 BU/m is 168 BU, so two such walls give 336.
	const plan = `Floor,concrete
Direction,Wind demand,Earthquake demand,Line,Type,Length,Height,Wind BU
Across,200,200,A,GS1-N,2.4,2.4,168
,,,B,GS1-N,2.4,2.4,168
,,,Total,,,,%d
`
	expectIn(t, sourceOn(reportOn("plan.csv", fmt.Appendf(nil, plan, 336))), `<td class="c">336`)
	expectIn(t, sourceOn(reportOn("plan.csv", fmt.Appendf(nil, plan, 500))), `<td class="q">500`)
}

func TestTheSourceOfAHugeSheetIsCutShortAndSaysSo(t *testing.T) {
	// The plan has 2 + 11 + 11 + 7 + 10 + 7 = 48 cells, and each further wall has 4.
	plan := shortPlan
	for i := range 800 {
		plan += fmt.Sprintf(",,,,,,,N%d,GS1-N,2.4,2.4\n", i+2)
	}
	source := sourceOn(reportOn("plan.csv", []byte(plan)))
	if expectIn(t, source, "The first 3000 cells are shown, and 248 are not"); strings.Contains(source, "N801") {
		t.Error("the last row is shown")
	}
}

func TestAPlanOfALibraryShowsItsOwnRowsAlone(t *testing.T) {
	source := sourceOn(reportOn("plans.csv", []byte(`Plan,Direction,Line,Element,Type,Length
Kea,Across,A,A1,GS1-N,2.4
Tui,Across,A,A7,BL1-H,1.2
`)))
	if expectIn(t, source, ">Element<", ">A1<"); strings.Contains(source, "A7") {
		t.Errorf("another plan's wall is shown: %s", source)
	}
}

func TestACellThatADoubtQuotesIsNotQuotedAgain(t *testing.T) {
	out := reportOn("plan.csv", []byte(shortPlan+"\nA1 is now a cavity slider\n"))
	if expectIn(t, sourceOn(out), `class="q" colspan="11">A1 is now`); out.entry.Unexplained != nil {
		t.Errorf("got %v", out.entry.Unexplained)
	}
}
