package main

import (
	"bytes"
	"net/url"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const listedPlans = `[...document.querySelectorAll("#plans tbody tr:not([hidden]) td:nth-child(2) a")]` +
	`.map(a => a.textContent)`

func openReport(t *testing.T, name string, paths ...string) tab {
	t.Helper()
	out := t.TempDir()
	checkInto(t, out, paths...)
	return openTab(t, (&url.URL{Scheme: "file", Path: filepath.ToSlash(filepath.Join("/", out, name))}).String())
}

func TestTheIndexFiltersSortsAndSearches(t *testing.T) {
	b := openReport(t, "index.html", "testdata/plans", "../../fixtures/plans/c9-fail.csv")
	b.await("Showing 4 of 4")
	b.expect(listedPlans, "c9-fail,wide,broken,sound")
	b.tabTo("[name=verdict]", "", kb.ArrowRight)
	b.expect(listedPlans, "c9-fail,wide")
	b.do(chromedp.KeyEvent(kb.ArrowLeft))
	b.tabTo("[name=search]", "", "number")
	b.expect(listedPlans, "broken")
	b.do(chromedp.KeyEvent("\b\b\b\b\b\b"))
	b.tabTo("[name=rule]", "", "Bracing lines are close")
	b.expect(listedPlans, "wide")
	b.do(chromedp.KeyEvent(kb.Home))
	b.tabTo("th button", "Plan", kb.Enter)
	b.expect(listedPlans, "broken,c9-fail,sound,wide")
	b.tabTo("td a", "wide", kb.Enter)
	b.await("Draft request for information")
}

func TestTheIndexKeepsWhatWasChosenOnTheWayBack(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"Ōtaki 1.csv", "Ōtaki 2.csv", "Levin.csv"} {
		writeFile(t, filepath.Join(dir, name), readFile(t, "testdata/plans/wide.csv"))
	}
	writeFile(t, filepath.Join(dir, "photo.jpg"), []byte("a photograph"))
	b := openReport(t, "index.html", dir)
	b.await("Showing 3 of 3", "1 file skipped")
	b.tabTo("[name=search]", "", "otaki")
	b.tabTo("th button", "Plan", kb.Enter+kb.Enter)
	const chosen = "Ōtaki 2,Ōtaki 1"
	b.expect(listedPlans, chosen)
	for _, back := range []string{"history.back()", `document.querySelector("nav a").click()`} {
		b.value(`document.querySelector("#plans td a").click()`)
		b.await("Draft request for information")
		b.value(back)
		b.await("Showing 2 of 2")
		b.expect(listedPlans, chosen)
	}
	b.value("document.body.remove(), location.reload()")
	b.await("Showing 2 of 2")
	b.expect(listedPlans, chosen)
}

func TestAPageDrawsToScaleAndOpensToItsWorking(t *testing.T) {
	b := openReport(t, "plans/wide.html", "testdata/plans/wide.csv")
	b.await("FAIL", "Suggestion:")
	// The lines are 7 m apart across, and 4 m along.
	const building = `document.querySelector("svg rect").getBBox()`
	b.expect(`(({ width, height }) => (width / height).toFixed(2))(`+building+`)`, "1.75")
	const row = `[...document.querySelectorAll("tr")].find(row => row.cells[1]?.textContent === "B1")`
	const step = `/capacity = .* = min\(70, 150\) × 2.4/.test(document.body.innerText)`
	b.expect(step, "false")
	b.expect(row+`.querySelector("a").focus() ?? "focused"`, "focused")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.expect(step, "true")
	b.await("Pass for earthquake: No wall is rated above")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.expect(step, "false")
	b.expect(`performance.getEntriesByType("resource").length`, "0")
}

func TestAPictureOfTheSourceCanBeEnlarged(t *testing.T) {
	out := t.TempDir()
	if said, err := exec.Command("bracecheck", "sheet", "testdata/plans/wide.csv", "--out", out).CombinedOutput(); exitCodeOf(err) != int(someFail) {
		t.Fatalf("%v: %s", err, said)
	}
	b := openReport(t, "plans/wide.calculation.html", filepath.Join(out, "plans", "wide.calculation.pdf"))
	b.await("FAIL")
	const enlarged = `document.querySelector("dialog[open] img")?.width > 0.9 * innerWidth`
	b.expect(`document.querySelector(".excerpt").focus() ?? "focused"`, "focused")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.expect(enlarged, "true")
	b.do(chromedp.KeyEvent(kb.Escape))
	b.expect(enlarged, "false")
}

func TestMarkupInANameStaysTextInABrowser(t *testing.T) {
	const markup = `</script><img src=x><b id=planted>`
	name := filepath.Join(t.TempDir(), "plan.csv")
	writeFile(t, name, bytes.Replace(readFile(t, "testdata/plans/wide.csv"), []byte(",B,"), []byte(","+markup+","), 1))
	b := openReport(t, "index.html", name)
	for _, page := range []string{"Showing 1 of 1", "Required and achieved"} {
		b.await(page, markup)
		b.expect(`document.querySelectorAll("img, #planted").length`, "0")
		b.tabTo("a", "plan", kb.Enter)
	}
}
