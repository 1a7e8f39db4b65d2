package reports_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/internal/ooxml/ooxmltest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// mixedBatch has a plan of each verdict, and a second that passes with more to spare.
func mixedBatch() (entries []*reports.Entry) {
	sound := strings.Replace(shortPlan, "1.2", "1.8", 1)
	for _, plan := range [][2]string{
		{"ample", strings.Replace(shortPlan, "1.2", "2.4", 1)}, {"sound", sound},
		{"unplaced", strings.Replace(sound, "B,5", "B,", 1)},
		{"broken", "Standard,IRC\n" + shortPlan}, {"short", shortPlan},
	} {
		entry := reportOn(plan[0]+".csv", []byte(plan[1])).entry
		entry.Workbook, entry.Page = "plans/"+plan[0]+".xlsx", "plans/"+plan[0]+".html"
		entries = append(entries, entry)
	}
	return entries
}

func TestTheSummaryRanksPlansWorstFirst(t *testing.T) {
	file := open(t, batchReport(reports.NewSummary(), mixedBatch()...))
	// Line B's earthquake bracing is 72, 108 and 144 BU against 100.
	expectIn(t, textOf(file, "Plans"), "|1|short|FAIL|-28", "|2|broken|ERROR||",
		"|3|unplaced|INCOMPLETE||", "|4|sound|PASS|8", "|5|ample|PASS|44")
	expectIn(t, textOf(file, "Findings"), "|short|FAIL|Line B", "|broken|ERROR|broken.csv")
	expectIn(t, textOf(file, "Rules"), "|nzs3604/line-minimum|")
	_, target, _ := file.GetCellHyperLink("Plans", "M4")
	if target != "plans/short.xlsx" || !must(file.GetPanes("Plans")).Freeze {
		t.Errorf("the first plan links to %q, or the headings are not frozen", target)
	}
}

func TestTheSummaryContinuesBeforeExcelsLimitOnLinks(t *testing.T) {
	const plans, mostLinks = 17_000, 65_530
	entry := mixedBatch()[4]
	entry.Results = slices.Repeat(entry.Results[:1], 4)
	links := 0
	summary := batchReport(reports.NewSummary(), slices.Repeat([]*reports.Entry{entry}, plans)...)
	for name, content := range ooxmltest.Unpack(t, summary) {
		found := strings.Count(content, "<hyperlink ")
		if links += found; found > mostLinks {
			t.Errorf("%s has %d links", name, found)
		}
	}
	if want := plans * (3 + 4); links != want {
		t.Errorf("there are %d links, not %d", links, want)
	}
}

func TestTextLeadsWithFailuresAndEndsWithTotals(t *testing.T) {
	text := string(batchReport(reports.NewText(), mixedBatch()...))
	if !regexp.MustCompile(`(?s)^FAIL +short.csv.*ERROR +broken.csv.*give: Greatest spacing.*PASS +ample.csv.*` +
		`\n5 plans: 2 pass, 1 fail, 1 incomplete, 1 error.\n$`).MatchString(text) {
		t.Error(text)
	}
}

func TestJUnitNeverShowsAnUncheckedPlanAsGreen(t *testing.T) {
	var junit struct {
		Suites []struct {
			Name     string `xml:"name,attr"`
			Failures int    `xml:"failures,attr"`
			Errors   int    `xml:"errors,attr"`
		} `xml:"testsuite"`
	}
	check(xml.Unmarshal(batchReport(reports.NewJUnit(), mixedBatch()...), &junit))
	got := fmt.Sprint(junit.Suites)
	if got != "[{ample.csv 0 0} {sound.csv 0 0} {unplaced.csv 0 1} {broken.csv 0 1} {short.csv 1 0}]" {
		t.Error(got)
	}
}

func TestAFailureNeverLooksEqualToItsLimit(t *testing.T) {
	// 1.6666 m at 60 BU/m is 99.996 BU.
	entry := reportOn("plan.csv", []byte(strings.Replace(shortPlan, "1.2", "1.6666", 1))).entry
	expectIn(t, entry.Findings()[0].Message, "99.996 BU", "0.004 BU short")
}

func TestIncompletePlansAreRankedByHowLittleTheyLack(t *testing.T) {
	sound := strings.Replace(shortPlan, "1.2", "2.4", 1)
	var entries []*reports.Entry
	for _, plan := range [][2]string{
		{"bare", strings.ReplaceAll(sound, "200,200", ",")},
		{"windless", strings.ReplaceAll(sound, "200,200", ",200")},
		{"both-unplaced", strings.NewReplacer("B,5", "B,", "N,4", "N,").Replace(sound)},
		{"one-unplaced", strings.Replace(sound, "B,5", "B,", 1)},
	} {
		entries = append(entries, reportOn(plan[0]+".csv", []byte(plan[1])).entry)
	}
	const nearly = "Nearly complete"
	order := regexp.MustCompile(`(?s)one-unplaced.*` + nearly + `.*both-unplaced.*` + nearly +
		`.*windless.*Partly checked.*bare.*Could hardly be checked`)
	summary := textOf(open(t, batchReport(reports.NewSummary(), entries...)), "Plans")
	for _, text := range []string{summary, string(batchReport(reports.NewIndex(), entries...))} {
		if !order.MatchString(text) {
			t.Error(text)
		}
	}
}

func TestTheLastLinesPointToUnopenedPDFsAndTheQuestions(t *testing.T) {
	run := &reports.Run{Folder: "out", UnopenedPDFs: 3, Questions: "questions.xlsx"}
	for _, writer := range []reports.Writer{reports.NewText(), reports.NewIndex()} {
		var text strings.Builder
		check(writer.Finish(&text, run))
		writer.Close()
		expectIn(t, text.String(), "3 PDFs were not opened", "--pdf", "questions.xlsx", "--with")
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const markup, formula = `<img src=x onerror=alert(1)>`, `=1+1`
	plan := strings.NewReplacer("House", formula, ",B,", ","+markup+",", "B1,GS1-N", "@SUM(A1),"+markup,
		"A1,", "]]>&amp;\x01_x0041_,").Replace(shortPlan)
	out := reportOn(formula+markup+".csv", []byte(plan))
	if out.report.Err != nil {
		t.Fatal(out.report.Err)
	}
	checker := must(engine.New(engine.Options{Library: library()}))
	envelopes := reports.NewEnvelopes()
	defer envelopes.Close()
	envelope, err := checker.Envelope(out.report)
	check(envelopes.Add(reports.NewEnvelopeEntry(out.report, envelope, err)))
	var matrix bytes.Buffer
	check(envelopes.WriteWorkbook(&matrix, reports.Run{}))

	for _, page := range [][]byte{out.page, batchReport(reports.NewIndex(), out.entry)} {
		if expectIn(t, string(page), "&lt;img src=x"); bytes.Contains(page, []byte("<img")) {
			t.Error("markup reached a page")
		}
	}
	for _, workbook := range [][]byte{out.workbook, batchReport(reports.NewSummary(), out.entry), matrix.Bytes()} {
		file := open(t, workbook)
		expectIn(t, textOf(file, file.GetSheetName(0)), "|"+formula, markup)
		for name, content := range ooxmltest.Unpack(t, workbook) {
			if strings.Contains(content, "<f>") || strings.Contains(content, "<f ") {
				t.Errorf("a formula reached %s", name)
			}
		}
	}
	for _, row := range must(csv.NewReader(bytes.NewReader(batchReport(reports.NewCSV(), out.entry))).ReadAll()) {
		if at := slices.IndexFunc(row, func(cell string) bool { return strings.IndexAny(cell, "=+-@") == 0 }); at >= 0 {
			t.Errorf("%q would run in a spreadsheet", row[at])
		}
	}
	var results struct{ Plans []struct{ Plan string } }
	check(json.Unmarshal(batchReport(reports.NewJSON(), out.entry), &results))
	if results.Plans[0].Plan != formula+markup {
		t.Errorf("JSON has the name %q", results.Plans[0].Plan)
	}
	check(xml.Unmarshal(batchReport(reports.NewJUnit(), out.entry), &struct{}{}))
}

func TestAFailureThatHasGrownIsShownAsWorse(t *testing.T) {
	report := reportOn("plan.csv", []byte(shortPlan)).report
	report.Comparison = &engine.Comparison{Worse: 1, Unchanged: 1}
	first := slices.IndexFunc(report.Results, func(r engine.Result) bool { return r.Status == rules.Fail })
	report.Results[first].Worse = true
	entry := reports.NewEntry(report, reports.Detail{})
	expectIn(t, string(batchReport(reports.NewText(), entry)), "FAIL (worse): Line B")
	expectIn(t, string(batchReport(reports.NewCSV(), entry)), ",worse\n", ",unchanged\n")
	expectIn(t, string(batchReport(reports.NewIndex(), entry)), "0 new, 0 fixed, 1 unchanged, 1 worse")
	expectIn(t, string(batchReport(reports.NewJSON(), entry)), `"worse":true`, `"worse":1`)
}

func TestAnUnreadColumnOfFiguresIsNamedOnceForTheRun(t *testing.T) {
	report := reportOn("plan.csv", []byte(shortPlan)).report
	report.UnreadColumns = []string{"Noggins"}
	entry := reports.NewEntry(report, reports.Detail{})
	if text := string(batchReport(reports.NewText(), entry, entry)); strings.Count(text, "Noggins") != 1 {
		t.Error(text)
	}
}

func TestADoubtStandsBesideFailuresAndIsAskedAbout(t *testing.T) {
	// A1 is 2.4 m long in a wall of 1 m, and line N has no position.
	slips := strings.NewReplacer("Height\n", "Height,Wall length\n", "A1,GS1-N,2.4,2.4", "A1,GS1-N,2.4,2.4,1",
		"N,4", "N,")
	out := reportOn("plan.csv", []byte(slips.Replace(shortPlan)))
	findings, rest, _ := strings.Cut(string(out.page), "<h2>Demand")
	_, request, _ := strings.Cut(rest, `<div id="request">`)
	request, _, _ = strings.Cut(request, "</div>")
	for text, order := range map[string]string{
		findings: `(?s)"fault fail".*<h3>Line B.*"fault doubt".*<h3>Element A1.*Not checked`,
		request:  `(?s)16 BU short.*<br>Element A1[^<]* 1 m[^<]*\?.*Position[^<]*Line N`,
		string(batchReport(reports.NewText(), out.entry)): `(?s)FAIL: Line B.*Doubt: Element A1.*Not checked: `,
	} {
		if !regexp.MustCompile(order).MatchString(text) {
			t.Errorf("%s is not in:\n%s", order, text[max(0, len(text)-3000):])
		}
	}
}

func TestALargeBatchIsGivenWithoutItsWarningsUnlessAllIsAskedFor(t *testing.T) {
	report := reportOn("plan.csv", []byte(shortPlan)).report
	report.Job.Name = "Smith house"
	for _, c := range []struct {
		plans, warnings int
		detail          reports.Detail
	}{{20, 20, reports.Detail{}}, {21, 0, reports.Detail{}}, {21, 21, reports.Detail{Passes: true}}} {
		entries := slices.Repeat([]*reports.Entry{reports.NewEntry(report, c.detail)}, c.plans)
		text := string(batchReport(reports.NewText(), entries...))
		for part, want := range map[string]int{"Smith house\n    1. FAIL: Line B": c.plans, "2. Warning:": c.warnings} {
			if got := strings.Count(text, part); got != want {
				t.Errorf("%+v: %q is given %d times", c, part, got)
			}
		}
	}
}

func TestEveryReportIsHeadedByTheJob(t *testing.T) {
	report := reportOn("Bracing Calculations.csv", []byte(shortPlan)).report
	report.Job.Name, report.Job.Address = "Smith house", "4 Tui Road"
	entry := reports.NewEntry(report, reports.Detail{})
	entry.Page, entry.Repaired = "plans/a.html", "plans/a.repaired.xlsx"
	var page strings.Builder
	check(reports.WritePage(&page, report, entry, "test"))
	expectIn(t, page.String(), "<title>Smith house: FAIL", "<h1>Smith house", "4 Tui Road", `href="../plans/a.repaired.xlsx"`)
	expectIn(t, string(batchReport(reports.NewIndex(), entry)), ">Smith house</a>", "4 Tui Road",
		`href="plans/a.repaired.xlsx"`, ">Each bracing line has at least 100 BU (1 plan)<")
	expectIn(t, textOf(open(t, batchReport(reports.NewSummary(), entry)), "Plans"), "|Smith house · 4 Tui Road|")
}

func TestEachSubjectThatLacksAValueIsNamed(t *testing.T) {
	entry := reportOn("plan.csv", []byte(strings.NewReplacer("B,5", "B,", "N,4", "N,").Replace(shortPlan))).entry
	expectIn(t, string(batchReport(reports.NewText(), entry)), "Not checked: Line B", "also true of Line N (House, along).")
}
