package reports_test

import (
	"bytes"
	"image/png"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/internal/pdf"
	"bracecheck/internal/pdf/pdftest"
	"bracecheck/reports"
)

func TestAShortDirectionIsShownAtItsTotalAndItsDemand(t *testing.T) {
	// Each wall is 2.4 m of GS1-N, at 70 BU/m for wind and 60 for earthquake.
	page, ruled := pdftest.A4(), pdftest.Table{Ruled: true, Spare: 14}
	table := func(top float64, title, a, b, demand string) pdftest.Drawn {
		return page.Text(60, top-8, title).Table(60, top, ruled,
			"Line,Position,External length,Element,Type,Length,Height,Wind BU,EQ BU",
			a+",0,4,"+a+"1,GS1-N,2.4,2.4,168,144", b+",4,4,"+b+"1,GS1-N,2.4,2.4,168,144",
			"Total achieved,,,,,,,336,288", "Demand,,,,,,,"+demand+",250")
	}
	along := table(100, "Single Along", "M", "N", "300")
	across := table(along.Bottom()+40, "Single Across", "A", "B", "400")
	checker := must(engine.New(engine.Options{Library: library()}))
	file := must(checker.Read("plan.pdf", pdftest.File(page)))
	entry := reports.NewEntry(checker.Check(file, 0), reports.Detail{})
	reports.Locate(file, entry)

	short, boxOf := entry.Findings()[0], func(b [4]float64) pdf.Box { return pdf.Box{Left: b[0], Top: b[1], Right: b[2], Bottom: b[3]} }
	if cells := short.Cells(); len(cells) != 2 || !across[3][7].Holds(boxOf(*short.Box)) || !across[4][7].Holds(boxOf(file.Place(cells[1]).Box)) {
		t.Fatalf("%s is marked at %v", short.Message, cells)
	}
	defer reports.Illustrate(file, entry)()
	picture := must(png.Decode(bytes.NewReader(entry.Excerpt(short.At())))).Bounds()
	width, height := across.Row(0).Width(), across.Bottom()-along.Bottom()
	if shape := float64(picture.Dy()) / float64(picture.Dx()); shape > 1.2*height/width || shape < 0.5*height/width {
		t.Errorf("the picture is %v, for one table of %.0f by %.0f", picture.Size(), width, height)
	}
	var marked bytes.Buffer
	check(reports.WriteMarkedPDF(&marked, file, []*reports.Entry{entry}, "test"))
	expectIn(t, strings.Join(pagesOf(marked.Bytes())[1:], " "), "1 Single, across FAIL: Has 336 BU", "; page 1]")
}
