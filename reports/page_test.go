package reports_test

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bracecheck/fixtures"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
)

var (
	figurePattern  = regexp.MustCompile(`\d+(\.\d+)?`)
	formulaPattern = regexp.MustCompile(`\n<li><p>(.*?)</p><ol>(.*?)</ol>`)
	usePattern     = regexp.MustCompile(`<li(?: id="([\d.]+)")?>([^<]*)(?:<i>([^<]*)</i>)?`)
	rulePattern    = regexp.MustCompile(`<small>.*</small>`)
	rowPattern     = regexp.MustCompile(`\n<tr>(.*)<td>([^<]*)<td>(?:<a[^>]*>([^<]*)</a>([^<\n]*))?(.*)`)
	sharedPattern  = regexp.MustCompile(`<span>(.*)<em>.*</span>`)
	letterPattern  = regexp.MustCompile(`<var>.</var>`)
	tagPattern     = regexp.MustCompile(`<[^>]*>`)
)

func textIn(markup string) string {
	return html.UnescapeString(tagPattern.ReplaceAllString(markup, " "))
}

// A printedStep is a step as a reader of the printed page finds it by its number.
type printedStep struct {
	text    string
	restsOn []string
	linked  bool
}

// writtenOut joins a use to its formula, putting its figures in for the letters if it is only a list of them.
func writtenOut(formula, use string) string {
	if !sharedPattern.MatchString(formula) || strings.Trim(use, "-0123456789., ") != "" {
		return sharedPattern.ReplaceAllString(formula, "") + use
	}
	return letterPattern.ReplaceAllStringFunc(sharedPattern.ReplaceAllString(formula, "$1"), func(v string) string {
		return strings.Split(use, ", ")[v[len("<var>")]-'a']
	})
}

func stepsOn(t *testing.T, page string) map[string]printedStep {
	t.Helper()
	steps, rule := map[string]printedStep{}, ""
	for f, formula := range formulaPattern.FindAllStringSubmatch(page, -1) {
		// A rule is named at the first of its cases.
		if rule = cmp.Or(rulePattern.FindString(formula[1]), rule); strings.HasPrefix(formula[1], "<b class") {
			formula[1] = rule + formula[1]
		}
		for u, use := range usePattern.FindAllStringSubmatch(formula[2], -1) {
			number := fmt.Sprintf("%d.%d", f+1, u+1)
			if use[1] != "" && use[1] != number {
				t.Errorf("step %s has the anchor of %s", number, use[1])
			}
			steps[number] = printedStep{textIn(writtenOut(formula[1], use[2])), strings.Fields(use[3]), use[1] != ""}
		}
	}
	return steps
}

// rowsOn gives each subject's row with all the working that its numbers lead to, by the address of its cell.
func rowsOn(t *testing.T, page string) map[string]string {
	t.Helper()
	steps, rows := stepsOn(t, page), map[string]string{}
	for _, row := range rowPattern.FindAllStringSubmatch(page, -1) {
		also, _, _ := strings.Cut(row[5], `<tr class="group">`)
		text := textIn(row[1] + also)
		if row[3] != "" && !steps[row[3]].linked {
			t.Errorf("the link to %s leads nowhere", row[3])
		}
		for due := strings.Fields(row[3] + row[4]); len(due) > 0; due = due[1:] {
			text, due = text+"\n"+steps[due[0]].text, append(due, steps[due[0]].restsOn...)
		}
		rows[row[2][strings.LastIndex(row[2], "!")+1:]] += text + "\n"
	}
	return rows
}

func examplePlans() map[string][]byte {
	plans := map[string][]byte{"house.csv": fixtures.House(1).CSV()}
	for _, name := range must(filepath.Glob("../fixtures/plans/*")) {
		plans[filepath.Base(name)] = must(os.ReadFile(name))
	}
	return plans
}

// crowdedPlan has 90 walls, no two of them alike.
func crowdedPlan() []byte {
	plan := "Block,Direction,Line,Position,Type,Length,Height\n"
	for n := range 90 {
		plan += fmt.Sprintf("House,Across,L%d,%d,%s,%.2f,%.1f\n",
			n/9, n/9*4, []string{"GS1-N", "BL1-H"}[n%2], 0.6+0.05*float64(n), 2.4+0.1*float64(n%7))
	}
	return []byte(plan)
}

func TestACrowdedPagesPatternsGiveBackEachStepWordForWord(t *testing.T) {
	out := reportOn("plan.csv", crowdedPlan())
	expectIn(t, string(out.page), "<var>a</var>")
	rows := rowsOn(t, string(out.page))
	for due := []rules.Subject{out.report.Root}; len(due) > 0; due = due[1:] {
		subject := due[0]
		due = append(due, subject.Children()...)
		for _, column := range out.report.Pack.Columns {
			if column.Level == subject.Level() && column.Of(subject).IsNumber {
				step, _, _ := strings.Cut(column.Working(subject), "\n")
				expectIn(t, rows[subject.Cell().Ref()], step)
			}
		}
	}
}

func TestEveryFigureOfTheWorkingCanBeReachedFromItsSubjectsRow(t *testing.T) {
	plans := examplePlans()
	plans["crowded.csv"] = crowdedPlan()
	for name, data := range plans {
		out := reportOn(name, data)
		rows := rowsOn(t, string(out.page))
		expect := func(subject rules.Subject, working string) {
			shown := figurePattern.FindAllString(rows[subject.Cell().Ref()], -1)
			for _, figure := range figurePattern.FindAllString(working, -1) {
				if !slices.Contains(shown, figure) {
					t.Fatalf("%s: %s lacks %s of:\n%s", name, subject.Title(), figure, working)
				}
			}
		}
		for _, result := range out.report.Results {
			if result.Outcome == nil {
				continue
			}
			if _, measured := result.Outcome.Actual(); measured {
				expect(result.Outcome.Subject, result.Outcome.Working())
			}
		}
		for due := []rules.Subject{out.report.Root}; len(due) > 0; due = due[1:] {
			subject := due[0]
			due = append(due, subject.Children()...)
			for _, column := range out.report.Pack.Columns {
				if column.Level == subject.Level() && column.Of(subject).IsNumber {
					expect(subject, column.Of(subject).Text+" "+column.Working(subject))
				}
			}
			for _, member := range subject.Members() {
				for _, fact := range member.Source().Facts {
					expect(subject, fact.String())
				}
			}
		}
	}
}

func TestAHousesPageIsSmallAndPrintsEachStepOnce(t *testing.T) {
	for name, data := range examplePlans() {
		page := string(reportOn(name, data).page)
		if len(page) >= 80_000 {
			t.Errorf("%s has a page of %d bytes", name, len(page))
		}
		if regexp.MustCompile(`(src|href)="(https?:)?//`).MatchString(page) {
			t.Errorf("%s has a page that is not self-contained", name)
		}
		seen := map[string]bool{}
		for number, step := range stepsOn(t, page) {
			whole := fmt.Sprint(step.text, step.restsOn)
			if seen[whole] {
				t.Errorf("%s: step %s is a repeat: %s", name, number, whole)
			}
			seen[whole] = true
		}
	}
}

func TestASubjectAtFaultHasOneEntryAndOneSuggestion(t *testing.T) {
	// Line B has 84 and 72 BU, against 100 BU for any line and 15 BU/m on 8 m of wall: four failures.
	out := reportOn("plan.csv", []byte(strings.Replace(shortPlan, "B,5,4", "B,5,8", 1)))
	page, text := string(out.page), string(batchReport(reports.NewText(), out.entry))
	findings, _, _ := strings.Cut(page, "<h2>Demand")
	for part, want := range map[string]int{`<section class="fault`: 1, "<h3>Line B": 1, "BU short": 4, "Suggestion:": 1} {
		if got := strings.Count(findings, part); got != want {
			t.Errorf("the findings have %q %d times, not %d", part, got, want)
		}
	}
	if strings.Count(text, "Suggestion:") != 1 {
		t.Error(text)
	}
}

func TestThePageDrawsWhatIsPlacedAndDraftsARequest(t *testing.T) {
	plan := strings.NewReplacer("B,5", "B,7", "N,4", "N,").Replace(shortPlan)
	page := string(reportOn("plan.csv", []byte(plan)).page)
	_, request, _ := strings.Cut(page, `<ol id="request">`)
	expectIn(t, page, ">7 m &gt; 6<", ">84/100<", ">72/100<", "for want of a Position (along): N.")
	expectIn(t, request, "5.4.6", "16 BU short", "Position")
	// The lines across stand at 0 and 7 m, which fills the drawing's 380 units from 130 on.
	expectIn(t, page, `class="line" d="M130 76v`, `class="line fail" d="M510 76v`)
	if floors := strings.Count(page, "<svg"); floors != 1 {
		t.Errorf("one storey has %d floor plans", floors)
	}
}

func TestALargePlansPageListsEveryLineInOrder(t *testing.T) {
	const lines = 300
	plan, want := "Block,Direction,Line,Position,Type,Length\n", ""
	for n := range lines {
		plan += fmt.Sprintf("Terrace,Across,L%d,%d,GS1-N,2.4\n", n, 4*n)
		want += fmt.Sprintf("<tr><th>L%d<", n)
	}
	rows := regexp.MustCompile(`<tr><th>L\d+<`).FindAll(reportOn("plan.csv", []byte(plan)).page, -1)
	if got := bytes.Join(rows, nil); string(got) != want {
		t.Errorf("%s", got)
	}
}

func TestThePageOfAPDFShowsItsSourceAndWhatWasMeasured(t *testing.T) {
	out := reportOn("plan.csv", []byte(shortPlan))
	e, asked := out.entry, 0
	e.Page, e.MarkedPDF, e.Results[0].Page = "plans/lot 4.html", "plans/lot 4.pdf", 7
	e.Excerpt = func(cell ingest.Cell) []byte {
		if cell.Row == 4 {
			asked++
		}
		return []byte("row")
	}
	e.Drawings = []reports.Drawing{{
		Caption: "Page 3", PNG: []byte("map"), Width: 400, Height: 200, Marks: []reports.Mark{{Label: "A", X: 100,
			Y: 150}},
	}}
	var page strings.Builder
	check(reports.WritePage(&page, out.report, e, "test"))
	// "cm93" and "bWFw" are "row" and "map" in base 64.
	expectIn(t, page.String(), `href="../plans/lot%204.pdf#page=7"`, "page 7, read as",
		"base64,cm93", "base64,bWFw", "left:25.00%;top:75.00%")
	if asked != 1 {
		t.Errorf("the failures on one row asked for %d pictures", asked)
	}
}
