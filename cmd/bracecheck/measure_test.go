package main

import (
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"testing"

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
		if got, err := strconv.ParseFloat(shown, 64); err != nil || math.Abs(got-metres) > 0.1 {
			b.t.Errorf("line %d is at %q, not %g m", i+1, shown, metres)
		}
	}
}

// The plan is drawn at 1:100 on a turned A3 sheet. Lines A, B and C stand 50, 102 and 170 mm from its left edge,
// so at 0, 5.2 and 12 m; lines M and N, 57 and 117 mm from its top, so 6 m apart.
func TestLinesAreMeasuredOnTheDrawing(t *testing.T) {
	set, err := filepath.Abs("testdata/drawing-set.pdf")
	if err != nil {
		t.Fatal(err)
	}
	_, address := startServe(t, t.TempDir())
	b := openTab(t, address)
	b.do(chromedp.EmulateViewport(1400, 850), chromedp.SetUploadFiles(chromedp.CSS("#files"), []string{set}))
	b.click("#check")
	b.await("1 incomplete")
	b.click("#next")
	b.await("Measure the lines on the drawing")
	b.click("#measure")
	b.await("The page states 1:100 at A3", "Click line A")
	b.expect(`document.getElementById("page").value`, "2")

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
	b.do(chromedp.SendKeys(chromedp.CSS("fieldset:last-of-type .line+.line [inputmode]"), "6"+kb.Enter))
	b.await("then save")

	b.click("#save")
	b.await("FAIL", "Line C", "as measured on page 2", "supplied by measuring on page 2", "= 6 m (supplied by the form")
}
