package marked

import (
	"testing"

	"bracecheck/internal/pdf"
	"bracecheck/internal/pdf/pdftest"
)

func TestNumbersStayOnThePageAndOffWhatIsPrinted(t *testing.T) {
	// Each page is cropped to its print, which leaves paper only at the far end of the marked row.
	for name, c := range map[string]struct {
		print, figure pdf.Box
		sideways      bool
	}{
		"upright":     {pdf.Box{Right: 160, Bottom: 200}, pdf.Box{Left: 10, Top: 50, Right: 40, Bottom: 60}, false},
		"on its side": {pdf.Box{Top: 40, Right: 200, Bottom: 200}, pdf.Box{Left: 50, Top: 160, Right: 60, Bottom: 190}, true},
	} {
		page := pdftest.A4()
		page.Width, page.Height = 200, 200
		document, err := pdf.Open(pdftest.File(page.Fill(c.print, 0)), pdf.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		numbers, taken := tagger{document, map[int]*inkMap{}}, []pdf.Box{c.print}
		for _, label := range []string{"1", "2"} {
			tag := numbers.place(pdf.Mark{Page: 1, Box: c.figure, Label: label}, c.sideways)
			if inLine := tag.X() == c.figure.X() || tag.Y() == c.figure.Y(); !inLine || tag.Within(pdf.Box{Right: 200, Bottom: 200}) != tag {
				t.Errorf("%s: %s is at %v", name, label, tag)
			}
			for _, other := range taken {
				if other.OverlapX(tag) > 0 && other.OverlapY(tag) > 1 {
					t.Errorf("%s: %s, at %v, covers %v", name, label, tag, other)
				}
			}
			taken = append(taken, tag)
		}
		document.Close()
	}
}
