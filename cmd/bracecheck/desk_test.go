package main

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"bracecheck/internal/pdf"
)

// The tests share one browser and one desk. Each starts in a new tab, on the first page.
func TestTheDeskInABrowser(t *testing.T) {
	_, address := startServe(t, t.TempDir())
	browser := startBrowser(t)
	for name, test := range map[string]func(tab){
		"the whole job by keyboard":                    theWholeJobByKeyboard,
		"dropped files are checked":                    droppedFilesAreChecked,
		"lines are measured on the drawing":            linesAreMeasuredOnTheDrawing,
		"an acceptance lapses":                         anAcceptanceLapses,
		"two tabs":                                     twoTabsBothCount,
		"a form sent during a check":                   aFormSentDuringACheckIsKept,
		"a blank stays asked":                          aBlankStaysAsked,
		"the direction is not guessed":                 theDirectionIsNotGuessedFromTheClicks,
		"a saved measurement":                          aSavedMeasurementOpensAsItWas,
		"a typed line":                                 clicksAreMeasuredFromATypedLine,
		"too small a scale":                            tooSmallAScaleIsDoubted,
		"a reload and a slip":                          entriesOutliveAReloadAndASlip,
		"a refused form":                               aRefusedFormKeepsItsEntries,
		"earlier work can be found":                    earlierWorkCanBeFound,
		"the next plan may be one in doubt":            nextLeadsToAPlanInDoubt,
		"work follows a renamed file and later review": workFollowsTheContent,
		"work follows a mapped column":                 workFollowsAMappedColumn,
		"a plan and its repair":                        aPlanAndItsRepairHaveTheirOwnReports,
		"reports among the plans":                      reportsAmongThePlansAreNoBar,
		"a reading is corrected once":                  aReadingIsCorrectedOnce,
		"a folder is taken either way":                 aFolderIsTakenEitherWay,
		"from drop to decision":                        fromDropToDecision,
	} {
		t.Run(name, func(t *testing.T) { test(tab{t, browser}.newTab(address)) })
	}
}

func (b tab) newTab(address string) tab {
	b.t.Helper()
	ctx, stop := chromedp.NewContext(b.ctx)
	b.t.Cleanup(stop)
	ctx, stop = context.WithTimeout(ctx, patience)
	b.t.Cleanup(stop)
	opened := tab{b.t, ctx}
	opened.do(chromedp.EmulateViewport(1366, 650))
	opened.open(address)
	return opened
}

func (b tab) open(address string) {
	b.t.Helper()
	b.do(chromedp.Navigate(address))
	b.settle()
}

// settle waits for a new page that is not the one that shows progress.
func (b tab) settle() {
	b.t.Helper()
	eventually(b.t, "the next page", func() bool {
		return b.ctx.Err() != nil ||
			b.value(`!window.left && document.readyState == "complete" && document.title != "Checking"`) == "true"
	})
}

// follow clicks something that leads to another page, opening any part of the page that hides it.
func (b tab) follow(selector string) {
	b.t.Helper()
	b.act(selector, `window.left = true; found.click()`)
	b.settle()
}

func (b tab) act(selector, statements string) {
	b.t.Helper()
	said := b.value(fmt.Sprintf(`((found) => { found.closest("details")?.setAttribute("open", ""); %s; return "done" })(document.querySelector(%q))`,
		statements, selector))
	if said != "done" {
		b.t.Fatalf("%s: %s, in:\n%.2000s", selector, said, b.value("document.body.innerText"))
	}
}

func (b tab) fill(selector, text string) {
	b.t.Helper()
	b.act(selector, fmt.Sprintf("found.value = %q", text))
}

// box selects the answer to a question, by its field and the name of its subject.
func box(field, subject string) string {
	return fmt.Sprintf(`#complete [name*="field=%s"][name*="=%s"]:not([type=hidden])`, field, subject)
}

func (b tab) answer(field, subject, value string) {
	b.t.Helper()
	b.fill(box(field, subject), value)
	b.follow("#complete button")
}

func (b tab) acceptAll(reason string) {
	b.t.Helper()
	b.act("#accepting", `found.querySelectorAll("[name=finding]").forEach((box) => { box.checked = true })`)
	b.fill("#accepting [name=reason]", reason)
	b.follow("#accepting button")
}

// drop sends files or one folder from the page's form.
func (b tab) drop(names ...string) {
	b.t.Helper()
	input := "#files"
	for i := range names {
		names[i], _ = filepath.Abs(names[i]) // there is a working folder
		if info, err := os.Stat(names[i]); err == nil && info.IsDir() {
			input = "#folder"
		}
	}
	b.do(chromedp.SetUploadFiles(chromedp.CSS(input), names))
	eventually(b.t, "the files", func() bool { return b.value(`document.querySelector("`+input+`").files.length > 0`) == "true" })
	b.follow("#check")
}

func (b tab) openPlan(stem string) {
	b.t.Helper()
	b.follow(`#plans a[href$="` + stem + `.html"]`)
}

var flagOrCommand = regexp.MustCompile(`\s--[a-z]+|["“]bracecheck \w+`)

// shows holds the page to some texts, and to naming nothing that would be typed in a terminal.
func (b tab) shows(texts ...string) {
	b.t.Helper()
	page := b.value(`[...document.querySelectorAll("details")].map((part) => { part.open = true }) && document.body.innerText`)
	for _, text := range texts {
		if !strings.Contains(page, text) {
			b.t.Fatalf("%q is not in:\n%.3000s", text, page)
		}
	}
	if found := flagOrCommand.FindString(page); found != "" {
		b.t.Errorf("the page says to type %q", found)
	}
}

func (b tab) download(selector string) []byte {
	b.t.Helper()
	request, err := http.NewRequestWithContext(b.t.Context(), http.MethodGet, b.value(fmt.Sprintf("document.querySelector(%q).href", selector)), nil)
	if err != nil {
		b.t.Fatal(err)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		b.t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	data, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != http.StatusOK {
		b.t.Fatalf("status %d: %v", response.StatusCode, err)
	}
	return data
}

// mapHeading sends that form of the plan's page as another tab would, and does not wait for the check.
func (b tab) mapHeading(heading, field string) {
	b.t.Helper()
	client := http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	response, err := client.PostForm(b.value("location.href"), url.Values{"do": {"map"}, "heading": {heading}, "field": {field}})
	if err != nil || response.Body.Close() != nil || response.StatusCode != http.StatusSeeOther {
		b.t.Fatal(response, err)
	}
}

func (b tab) saved(name string, data []byte) string {
	name = filepath.Join(b.t.TempDir(), name)
	writeFile(b.t, name, data)
	return name
}

// The plan has three lines across a house of 12 m, and does not say where they stand. Lines may be 6 m apart.
const threeLines = "testdata/three-lines.csv"

func anAcceptanceLapses(b tab) {
	b.drop(threeLines)
	b.openPlan("three-lines")
	b.acceptAll("The drawing shows them evenly spaced")
	b.shows("PASS")
	b.follow("#accept [value=withdraw]")
	b.answer("greatest_spacing", "across", "6100")
	b.shows("FAIL", "a gap of 6.1 m")
	b.acceptAll("A tenth of a metre is no matter")
	b.shows("PASS")
	b.answer("greatest_spacing", "across", "11")
	b.shows("FAIL", "This acceptance has lapsed", "A tenth of a metre is no matter")
	b.answer("greatest_spacing", "across", "6.05")
	b.shows("PASS")
}

const cadExport = "../../fixtures/layouts/cad-export.csv"

func twoTabsBothCount(b tab) {
	b.drop(cadExport)
	b.openPlan("cad-export")
	other, third := b.newTab(b.value("location.href")), b.newTab(b.value("location.href"))
	b.answer("wind_demand", "across", "300")
	other.answer("wind_demand", "along", "200")
	other.shows("across = 300 BU", "along = 200 BU")

	third.answer("wind_demand", "across", "350")
	third.shows("This was changed to 300 in another tab")
	third.expect(fmt.Sprintf("document.querySelector(%q).value", box("wind_demand", "across")), "350")
	third.follow("#complete button")
	third.shows("across = 350 BU", "along = 200 BU")
}

func aFormSentDuringACheckIsKept(b tab) {
	dir := writeHouses(b.t, 40, ".csv")
	writeFile(b.t, filepath.Join(dir, "lot.csv"), readFile(b.t, threeLines))
	b.drop(dir)
	b.openPlan("lot")
	// Mapping a heading has the whole batch checked again. The answer is sent as soon as that has begun.
	b.fill(box("greatest_spacing", "across"), "6")
	b.mapHeading("Cost", "ignore")
	b.follow("#complete button")
	b.shows("PASS", "“Cost” is mapped to")
}

// completeCADExport answers all but the External length of line B, which lies between two outside walls.
func (b tab) completeCADExport() {
	b.t.Helper()
	for _, direction := range []string{"across", "along"} {
		b.fill(box("wind_demand", direction), "300")
		b.fill(box("earthquake_demand", direction), "200")
		b.fill(box("greatest_spacing", direction), "5")
	}
	for _, line := range []string{"A", "C", "M", "N"} {
		b.fill(box("external_length", line)+`[name$="=`+line+`"]`, "6000")
	}
	b.follow("#complete button")
}

const lineB = `#complete [name^="field=external_length"][name$="=B"]`

func aBlankStaysAsked(b tab) {
	b.drop(cadExport)
	b.openPlan("cad-export")
	b.completeCADExport()
	b.shows("INCOMPLETE", "External length is not given for Line B")
	b.expect(fmt.Sprintf("document.querySelector(%q).list.options[0].value", lineB), "internal")
	b.fill(lineB, "internal")
	b.follow("#complete button")
	b.shows("PASS", "A = 6 m")
}

func aRefusedFormKeepsItsEntries(b tab) {
	b.drop(cadExport)
	b.openPlan("cad-export")
	b.fill(box("wind_demand", "across"), "300")
	b.answer("wind_demand", "along", "2oo")
	b.shows("Nothing was changed", "is not a number")
	b.answer("wind_demand", "along", "200")
	b.shows("across = 300 BU", "along = 200 BU")

	b.fill("#accepting [name=reason]", "A reason that took a while to write")
	b.follow("#accepting button")
	b.shows("tick at least one finding")
	b.expect(`document.querySelector("[name=reason]").value`, "A reason that took a while to write")
}

func earlierWorkCanBeFound(b tab) {
	home := b.value("location.href")
	b.drop(b.saved("Ōtaki lot 9.csv", readFile(b.t, threeLines)))
	b.openPlan("9")
	b.answer("greatest_spacing", "across", "6")
	b.open(home)
	b.act("#upload", `(async () => {
		for (let n = 0; n < 21; n++) {
			const data = new FormData();
			data.append("files", new File(["Direction,Line,Type,Length\nAcross,A,GS1-N,2"], n + ".csv"));
			await fetch(found.action, {method: "POST", body: data});
		}
		window.sent = true;
	})()`)
	eventually(b.t, "the uploads", func() bool { return b.value("window.sent") == "true" })

	later := b.newTab(home)
	later.fill("#search", "otaki")
	later.follow("[role=search] button")
	later.shows("All (1)", "Passes; to be decided")
	later.follow("#applications td a")
	later.shows("1 plan: 1 pass")
	later.follow("#history")
	later.act("#delete input", "found.checked = true")
	later.follow("#delete button")
	later.open(home + "?show=all&search=otaki")
	later.shows("All (0)")
}

func nextLeadsToAPlanInDoubt(b tab) {
	// A floor area of 7.2 m² cannot be that of a house of 12 m by 6 m.
	doubted := bytes.Replace(readFile(b.t, threeLines), []byte("0.6,72"), []byte("0.6,7.2"), 1)
	doubted = bytes.Replace(doubted, []byte("Soil class,C"), []byte("Soil class,C\nGreatest spacing,6"), 1)
	b.drop(b.saved("doubted.csv", doubted), "testdata/plans/sound.csv")
	b.shows("1 pass, 0 fail, 1 incomplete", "(1 waiting)")
	b.follow("#next")
	b.shows("floor area of 7.2", "No missing value would complete this plan")
}

func workFollowsTheContent(b tab) {
	home := b.value("location.href")
	b.drop(threeLines)
	b.openPlan("three-lines")
	b.answer("greatest_spacing", "across", "5.9")
	earlier := b.download("#zip")
	b.answer("greatest_spacing", "across", "6.1")
	b.acceptAll("Dragon ties are shown")
	later := b.download("#zip")

	renamed := b.saved("renamed.csv", readFile(b.t, threeLines))
	for _, zips := range [][2][]byte{{earlier, later}, {later, earlier}} {
		b.open(home)
		b.drop(renamed, b.saved("a.zip", zips[0]), b.saved("b.zip", zips[1]))
		b.openPlan("renamed")
		b.shows("PASS", "= 6.1 m", "Dragon ties are shown")
	}
	b.follow("#history")
	b.drop(b.saved("renamed again.csv", readFile(b.t, threeLines)))
	b.follow("#results")
	b.openPlan("again")
	b.shows("PASS", "= 6.1 m", "Dragon ties are shown")
}

func workFollowsAMappedColumn(b tab) {
	b.drop(cadExport)
	b.openPlan("cad-export")
	b.completeCADExport()
	b.fill(lineB, "internal")
	b.answer("greatest_spacing", "across", "6.1")
	b.acceptAll("Dragon ties are shown")
	count := `document.querySelectorAll("#complete label").length`
	before := b.value(count)
	b.mapHeading("Level", "Block")
	b.open(b.value("location.href"))
	b.shows("PASS", "Ground Floor, across = 300 BU", "Dragon ties are shown")
	b.expect(count, before)
}

func aPlanAndItsRepairHaveTheirOwnReports(b tab) {
	home := b.value("location.href")
	b.drop("testdata/plans/wide.csv")
	b.openPlan("wide")
	repaired := b.saved("wide.repaired.xlsx", b.download("#repaired"))
	b.open(home)
	b.drop("testdata/plans/wide.csv", repaired)
	b.shows("2 plans: 1 pass, 1 fail")
	b.openPlan("wide")
	if !bytes.Equal(b.download("#repaired"), readFile(b.t, repaired)) {
		b.t.Error("the link gives something other than the repaired plan")
	}
}

func reportsAmongThePlansAreNoBar(b tab) {
	home, dir := b.value("location.href"), filepath.Join(b.t.TempDir(), "street")
	writeFile(b.t, filepath.Join(dir, "lot.csv"), readFile(b.t, threeLines))
	b.drop(filepath.Join(dir, "lot.csv"))
	b.openPlan("lot")
	b.answer("greatest_spacing", "across", "6")
	zipped := b.download("#zip")
	archive, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	if err == nil {
		err = os.CopyFS(dir, archive)
	}
	if err != nil {
		b.t.Fatal(err)
	}
	b.open(home)
	b.drop(dir)
	b.shows("1 plan: 1 pass")
}

func aFolderIsTakenEitherWay(b tab) {
	dir := filepath.Join(b.t.TempDir(), "Lot 7")
	writeFile(b.t, filepath.Join(dir, "Drawings.pdf"), readFile(b.t, "testdata/drawing-set.pdf"))
	writeFile(b.t, filepath.Join(dir, "Covering letter.pdf"), readFile(b.t, "testdata/plans/letter.pdf"))
	b.drop(dir)
	b.shows("1 application:", "These files were taken as one application")
	b.follow("#rearrange button")
	b.shows("1 plan:", "This looks like one application")
	b.follow("#rearrange button")
	b.shows("1 application:")
	b.follow("#desk")
	b.fill("#search", "covering")
	b.follow("[role=search] button")
	b.shows("All (1)")
}

// "Netto" is each brace's length, and "Gust" the wind demand, which only someone who knows the office can say.
const oddSheet = `Floor,concrete
Gust,300
Earthquake demand,200

First way
Line,Position,External length,Element,Type,Span,Netto
A,0,5,A1,GS1-N,4,2.4
B,5,5,B1,GS1-N,4,2.4

Along
Line,Position,External length,Element,Type,Span,Netto
M,0,5,M1,GS1-N,4,2.4
N,5,5,N1,GS1-N,4,2.4
`

// means clicks a cell of the sheet, adds it as a kind of cell if the page did not know it, and chooses its meaning.
func (b tab) means(cell, kind, box, meaning string) {
	b.t.Helper()
	b.act(fmt.Sprintf("td[data-text=%q]", cell), "found.click()")
	if b.value(`document.activeElement.id`) == "text" {
		b.follow("#adding [value=" + kind + "]")
		b.act(fmt.Sprintf("td[data-text=%q]", cell), "found.click()")
	}
	b.act("#"+b.value("document.activeElement.id")+box,
		fmt.Sprintf(`window.left = true; found.value = %q; found.dispatchEvent(new Event("change", {bubbles: true}))`, meaning))
	b.settle()
}

func aReadingIsCorrectedOnce(b tab) {
	home := b.value("location.href")
	b.drop(b.saved("first.csv", []byte(oddSheet)))
	b.openPlan("first")
	b.follow("#reading")
	b.means("Span", "table", "", "ignore")
	b.means("Netto", "table", "", "Length")
	b.means("Gust", "label", "", "Wind demand")
	b.open(b.value("location.href"))
	b.means("First way", "title", "-direction", "across")
	b.shows("pass before your answers", "2 directions, 4 lines, 4 elements", "Length 2.4 m")
	b.fill("#name", "The odd office")
	b.follow("#save")
	b.shows("PASS", "saved layout The odd office")
	review := b.saved("review.zip", b.download("#zip"))

	// Line B has 1.2 m at 70 BU/m, which is 84 BU. Its Span would pass.
	next := b.saved("next.csv", []byte(strings.Replace(oddSheet, "B1,GS1-N,4,2.4", "B1,GS1-N,4,1.2", 1)))
	b.open(home)
	b.drop(next)
	b.openPlan("next")
	b.shows("FAIL", "84 BU")
	b.open(home)
	b.follow("#layouts button")
	b.expect(`document.querySelector("#layouts")`, "null")
	b.drop(b.saved("first.csv", []byte(oddSheet)), review)
	b.shows("1 plan: 1 pass", "The odd office.yaml")
}

func fromDropToDecision(b tab) {
	t, dir := b.t, b.t.TempDir()
	server, address := startServe(t, dir)
	b.open(address)
	b.drop("testdata/calculation.pdf")
	b.openPlan("calculation")
	b.answer("position", "A", "0")
	b.follow("#decide")
	b.act(`[value="information requested"]`, "found.click()")
	b.follow("#record")

	second := exec.Command("bracecheck", "serve", "--no-open")
	second.Env = server.Env
	if said, err := second.CombinedOutput(); exitCodeOf(err) != 2 || !bytes.Contains(said, []byte("another bracecheck is serving it")) {
		t.Errorf("a second serve said %q (%v)", said, err)
	}
	_ = server.Process.Kill() // it must lose nothing, even so
	_ = server.Wait()
	_, address = startServe(t, dir)
	b.open(address)
	b.shows("Waiting for the designer (1)", dir)
	b.follow(`#applications a[href*="/applications/"]`)
	b.drop("testdata/calculation-rev-b.pdf")
	b.shows("Closed only because Wind zone went from High (H) to Medium (M). At High (H) it would still fail")
	b.follow("#next")
	b.shows("Do they still hold?", "Position (m) of Line A")
	b.follow("[value=reuse]")
	b.acceptAll("The engineer's letter covers it")
	b.shows("PASS")

	b.follow("#decide")
	b.act(`[value=approved]`, "found.click()")
	b.fill("[name=officer]", "The officer on duty")
	b.follow("#record")
	b.shows("approved, by The officer on duty")
	record := textOfPDF(t, b.download(`a[href*="/decisions/"]`))
	for _, text := range []string{
		"The bracing is approved", "The officer on duty", "NZS 3604:2011", "calculation-rev-b.pdf", "The engineer's letter covers it",
		"Position (m) of Line A", fmt.Sprintf("%x", sha256.Sum256(readFile(t, "testdata/calculation-rev-b.pdf"))),
	} {
		if !strings.Contains(record, strings.ReplaceAll(text, " ", "")) {
			t.Errorf("the record lacks %q", text)
		}
	}
	b.follow("#desk")
	b.shows("Open (0)", "Decided (1)")
}

// textOfPDF leaves out white space, since lines break anywhere.
func textOfPDF(t *testing.T, data []byte) (all string) {
	t.Helper()
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	for page := range document.Pages() {
		text, _ := document.Text(page + 1) // what is missing is then reported
		all += strings.Join(strings.Fields(text), "")
	}
	return all
}
