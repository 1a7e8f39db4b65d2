package main

import (
	"fmt"
	"math"
	"strconv"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// clickPaper clicks a point of the drawing, given in millimetres from the top left of the sheet.
func (b tab) clickPaper(x, y float64) {
	b.t.Helper()
	const pointsPerMillimetre = 72 / 25.4
	eventually(b.t, "the drawing", func() bool { return b.value("view.ariaBusy") == "false" })
	onScreen := b.value(fmt.Sprintf(`((at) => {
		const place = () => at.matrixTransform(drawing.getScreenCTM());
		const frame = view.getBoundingClientRect();
		view.scrollBy(place().x - frame.x - frame.width / 2, place().y - frame.y - frame.height / 2);
		return Math.round(place().x) + " " + Math.round(place().y);
	})(new DOMPoint(%g, %g))`, x*pointsPerMillimetre, y*pointsPerMillimetre))
	if _, err := fmt.Sscan(onScreen, &x, &y); err != nil {
		b.t.Fatal(onScreen)
	}
	b.do(chromedp.MouseClickXY(x, y))
}

func (b tab) click(selector string) {
	b.t.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
}

func (b tab) expectPositions(want ...float64) {
	b.t.Helper()
	for i, metres := range want {
		shown := b.value(fmt.Sprintf(`document.querySelectorAll(".line [inputmode]")[%d].value`, i))
		if got, err := strconv.ParseFloat(shown, 64); err != nil || math.Abs(got-metres) > 0.01 {
			b.t.Errorf("line %d is at %q, not %g m", i+1, shown, metres)
		}
	}
}

// The plan is drawn at 1:100 on a turned A3 sheet. Lines A, B and C stand 50, 102 and 170 mm from its left edge,
// so at 0, 5.2 and 12 m; lines M and N, 57 and 117 mm from its top, so 6 m apart.
func (b tab) startMeasuring() {
	b.t.Helper()
	b.drop("testdata/drawing-set.pdf")
	b.openPlan("drawing-set")
	b.follow("#measure")
	b.await("The page states 1:100 at A3")
	b.expect(`document.getElementById("page").value`, "2")
	eventually(b.t, "the lines' names", func() bool { return b.value("view.dataset.named") == "2" })
	b.click("#clear")
	b.await("Click line A")
}

func (b tab) typePosition(line int, text string) {
	b.t.Helper()
	b.value(fmt.Sprintf(`document.querySelectorAll(".line [inputmode]")[%d].select()`, line))
	b.value(fmt.Sprintf(`document.querySelectorAll(".line [inputmode]")[%d].focus()`, line))
	b.do(chromedp.KeyEvent(text + kb.Enter))
}

// clickAll clicks each line near its middle.
func (b tab) clickAll() {
	b.t.Helper()
	for _, at := range [][2]float64{{50, 90}, {102, 75}, {170, 100}, {80, 57}, {80, 117}} {
		b.clickPaper(at[0], at[1])
	}
}

func linesAreMeasuredOnTheDrawing(b tab) {
	b.startMeasuring()
	b.clickPaper(50, 90)
	b.clickPaper(130, 90)
	b.click("#undo")
	b.await("Click line B")
	b.click("#zoom-in")
	b.click("#zoom-in")
	b.clickPaper(102, 75)
	b.clickPaper(170, 100)
	b.click("#fit")
	b.expectPositions(0, 5.2, 12)

	// A wrong scale is put right by the 12,000 mm dimension.
	b.do(chromedp.SendKeys(chromedp.CSS("#scale"), kb.End+"0"+kb.Enter))
	b.expect(`document.querySelectorAll(".line [inputmode]")[2].value > 100`, "true")
	b.click("#calibrate")
	b.clickPaper(50, 134)
	b.clickPaper(170, 134)
	b.do(chromedp.KeyEvent("12000" + kb.Enter))
	b.await("Click line M")
	b.clickPaper(80, 57)
	// A click that is a little off must not fail lines that are exactly at their limit.
	b.clickPaper(80, 117.9)
	b.expect(`document.querySelectorAll(".line [inputmode]")[4].value`, "6")
	b.expectPositions(0, 5.2, 12, 0)
	b.click("#undo")
	b.typePosition(4, "6")
	b.await("then save")

	b.follow("#save")
	b.await("FAIL", "Line C", "as measured on page 2", "supplied by measuring on page 2", "= 6 m (supplied by the form")
}

func theDirectionIsNotGuessedFromTheClicks(b tab) {
	b.startMeasuring()
	// These are further apart along the lines than across them, and are the first clicks on the page.
	b.click("fieldset:last-of-type button")
	b.clickPaper(170, 57)
	b.clickPaper(50, 117)
	b.expect(`[...document.querySelectorAll("fieldset:last-of-type [inputmode]")].map((box) => box.value)`, "0,6")

	// Clicks on bare paper show nothing, so the page asks.
	b.click("#clear")
	b.clickPaper(250, 60)
	b.clickPaper(300, 120)
	b.await("which way the lines")
	b.expect(`document.querySelectorAll(".line [inputmode]")[1].value`, "")
}

func aSavedMeasurementOpensAsItWas(b tab) {
	b.startMeasuring()
	for _, at := range [][2]float64{{50, 60}, {102, 110}, {170, 62}, {165, 57}, {55, 117}} {
		b.clickPaper(at[0], at[1])
	}
	b.follow("#save")
	b.await("FAIL", "measuring on page 2 of the drawings at 1:100")
	b.open(b.value("location.href") + "?measure")
	b.expect(`document.getElementById("scale").value`, "100")
	b.expect(`[...document.querySelectorAll("fieldset select")].map((box) => box.value)`, "x,y")
	b.click("fieldset .line+.line button")
	b.clickPaper(102, 80)
	b.expectPositions(0, 5.2, 12, 0, 6)
}

func clicksAreMeasuredFromATypedLine(b tab) {
	b.startMeasuring()
	b.typePosition(0, "0")
	b.clickPaper(102, 75)
	b.clickPaper(170, 100)
	b.expectPositions(0, 5.2, 12)
}

func tooSmallAScaleIsDoubted(b tab) {
	b.startMeasuring()
	b.value(`document.getElementById("scale").select()`)
	b.do(chromedp.SendKeys(chromedp.CSS("#scale"), "50"+kb.Enter))
	b.await("which is not the scale above")
	b.clickAll()
	b.follow("#save")
	b.await("INCOMPLETE", "the lines span 6 m, by measuring on page 2 of the drawings at 1:50", "is 12 m. Is the scale right?")
}

func entriesOutliveAReloadAndASlip(b tab) {
	b.startMeasuring()
	b.clickPaper(50, 90)
	b.clickPaper(102, 75)
	b.open(b.value("location.href"))
	b.expectPositions(0, 5.2)
	b.await("Click line C")
	b.clickPaper(170, 100)
	b.typePosition(3, "0")
	b.typePosition(4, "6o00")
	b.follow("#save")
	b.await("Nothing was saved", "is not a number")
	b.expectPositions(0, 5.2, 12, 0)

	// Another tab has none of this one's memory, so the entries come from the desk.
	other := b.newTab(b.value("location.href"))
	other.expectPositions(0, 5.2, 12, 0)
	other.typePosition(4, "6000")
	other.follow("#save")
	other.await("FAIL", "= 6 m (supplied by the form")
}
