package reports_test

import (
	"bytes"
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
	figurePattern = regexp.MustCompile(`\d+(\.\d+)?`)
	blockPattern  = regexp.MustCompile(`(?s)<li id="(w\d+)">(.*)`)
	rowPattern    = regexp.MustCompile(`\n<tr>(.*)<td>([^<]*)<td>(?:<a class="working" href="#(w\d+)">.*?</a>)?(.*)`)
	tagPattern    = regexp.MustCompile(`<[^>]*>`)
)

func textIn(markup string) string {
	return html.UnescapeString(tagPattern.ReplaceAllString(markup, " "))
}

// workingOn gives the text of each numbered block of a page's working.
func workingOn(page string) map[string]string {
	_, working, _ := strings.Cut(page, `<details id="working">`)
	working, _, _ = strings.Cut(working, "</ol>")
	blocks := map[string]string{}
	for _, block := range strings.Split(strings.ReplaceAll(working, "<li ", "\x00<li "), "\x00")[1:] {
		found := blockPattern.FindStringSubmatch(block)
		blocks[found[1]] = strings.TrimSpace(textIn(found[2]))
	}
	return blocks
}

// rowsOn gives each subject's row with the working that it links to, by the address of its cell.
func rowsOn(page string) map[string]string {
	blocks, rows := workingOn(page), map[string]string{}
	for _, row := range rowPattern.FindAllStringSubmatch(page, -1) {
		also, _, _ := strings.Cut(row[4], `<tr class="group">`)
		rows[row[2][strings.LastIndex(row[2], "!")+1:]] += textIn(row[1]+also) + "\n" + blocks[row[3]] + "\n"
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

func TestEveryFigureOfTheWorkingCanBeReachedFromItsSubjectsRow(t *testing.T) {
	for name, data := range examplePlans() {
		out := reportOn(name, data)
		rows := rowsOn(string(out.page))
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
				if column.Level == subject.Level() && out.report.HasUseFor(column.Name) && column.Of(subject).IsNumber {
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

func TestAPageStandsAloneAndWallsThatAreAlikeShareTheirWorking(t *testing.T) {
	for name, data := range examplePlans() {
		page := string(reportOn(name, data).page)
		if regexp.MustCompile(`(src|href)="(https?:)?//`).MatchString(page) {
			t.Errorf("%s has a page that is not self-contained", name)
		}
		seen := map[string]bool{}
		for number, block := range workingOn(page) {
			if seen[block] {
				t.Errorf("%s: %s is a repeat: %s", name, number, block)
			}
			seen[block] = true
		}
	}
}

func TestUpliftIsShownOnlyWhereThePlanBearsOnIt(t *testing.T) {
	anchored := strings.NewReplacer("Height\n", "Height,Anchor capacity\n", "A1,GS1-N,2.4,2.4", "A1,GS1-N,2.4,2.4,15")
	expectIn(t, string(reportOn("plan.csv", []byte(anchored.Replace(shortPlan))).page), "Uplift", "End restraint is taken")
	page := string(reportOn("plan.csv", []byte(shortPlan)).page)
	for _, noise := range []string{"Uplift", "End restraint is taken", "Count is taken"} {
		if strings.Contains(page, noise) {
			t.Errorf("a plan with no anchors has %q", noise)
		}
	}
}

func TestASubjectAtFaultHasOneFindingAndOneSuggestion(t *testing.T) {
	// Line B has 84 and 72 BU, against 100 BU for any line and 15 BU/m on 8 m of wall: four failures.
	out := reportOn("plan.csv", []byte(strings.Replace(shortPlan, "B,5,4", "B,5,8", 1)))
	findings, _, _ := strings.Cut(string(out.page), "<h2>Demand")
	shown, folded, _ := strings.Cut(findings, "<details>")
	for _, text := range []string{shown, string(batchReport(reports.NewText(), out.entry))} {
		for part, want := range map[string]int{"Line B": 1, "BU short": 1, "(48 BU short)": 1, "Suggestion:": 1} {
			if got := strings.Count(text, part); got != want {
				t.Errorf("%q is given %d times, not %d, in:\n%s", part, got, want, text[max(0, len(text)-1500):])
			}
		}
	}
	expectIn(t, folded, "(36 BU short)", "(28 BU short)", "(16 BU short)")
}

func TestThePageDrawsWhatIsPlacedAndDraftsARequest(t *testing.T) {
	plan := strings.NewReplacer("B,5", "B,7", "N,4", "N,").Replace(shortPlan)
	page := string(reportOn("plan.csv", []byte(plan)).page)
	_, request, _ := strings.Cut(page, `<div id="request">`)
	expectIn(t, page, ">7 m &gt; 6<", ">84/100<", ">72/100<", "for want of a Position (along): N.")
	expectIn(t, request, "5.4.6", "16 BU short", "Position")
	// The lines across stand at 0 and 7 m, which fills the drawing's 380 units from 130 on.
	expectIn(t, page, `class="line" d="M130 76 130 `, `class="line fail" d="M510 76 510 `)
	if floors := strings.Count(page, "<svg"); floors != 1 {
		t.Errorf("one storey has %d floor plans", floors)
	}
}

func TestAWallThatOutrunsTheOtherDirectionsLinesIsDrawnWhole(t *testing.T) {
	// The lines across span 5 m, and the walls along are 10 m, which fills the drawing's 380 units from 130 on.
	page := string(reportOn("plan.csv", []byte(strings.NewReplacer("M,0,5", "M,0,10", "N,4,5", "N,4,10").Replace(shortPlan))).page)
	if !regexp.MustCompile(`class="wall[a-z ]*" d="[^"]*M130 76 510 76`).MatchString(page) {
		t.Error(regexp.MustCompile(`<path class="wall[^>]*>`).FindAllString(page, -1))
	}
	expectIn(t, page, `class="line fail" d="M320 76 320 `)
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
	expectIn(t, page.String(), `href="../plans/lot%204.pdf#page=7"`, "page 7",
		"base64,cm93", "base64,bWFw", "left:25.00%;top:75.00%")
	if asked != 1 {
		t.Errorf("the failures on one row asked for %d pictures", asked)
	}
}
