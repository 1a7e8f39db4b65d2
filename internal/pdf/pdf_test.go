package pdf_test

import (
	"bytes"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"bracecheck/internal/pdf"
	"bracecheck/internal/pdf/pdftest"
)

func everything(string) bool { return true }

func skim(data []byte, limits pdf.Limits, wanted func(string) bool) ([]*pdf.Page, error) {
	d, err := pdf.Open(data, limits)
	if err != nil {
		return nil, err
	}
	defer d.Close()
	return d.Skim(wanted)
}

func read(t *testing.T, data []byte) []*pdf.Page {
	t.Helper()
	pages, err := skim(data, pdf.Limits{}, everything)
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func open(t *testing.T, data []byte) *pdf.Document {
	t.Helper()
	d, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.Close)
	return d
}

func expectBox(t *testing.T, what string, got, want pdf.Box) {
	t.Helper()
	if max(math.Abs(got.Left-want.Left), math.Abs(got.Top-want.Top),
		math.Abs(got.Right-want.Right), math.Abs(got.Bottom-want.Bottom)) > 0.6 {
		t.Errorf("%s is at %.1f, want %.1f", what, got, want)
	}
}

func textOf(page *pdf.Page) (text string) {
	for _, word := range page.Words {
		text += word.Text + " "
	}
	return strings.TrimSpace(text)
}

func TestPositionsAreThoseOfThePageAsDisplayed(t *testing.T) {
	for degrees, unit := range map[int]float64{0: 1, 90: 10, 180: 2, 270: 1} {
		p := &pdftest.Page{Width: 400, Height: 200, Rotate: degrees, Unit: unit, Size: 10}
		p.Text(50, 100, "1200").Turned(300, 150, 90, "2400").Line(40, 120, 140, 120)
		data := pdftest.File(p.Fill(pdf.Box{Left: 360, Top: 10, Right: 390, Bottom: 40}, 0))
		page := read(t, data)[0]
		slices.SortFunc(page.Words, func(a, b pdf.Word) int { return strings.Compare(a.Text, b.Text) })
		if textOf(page) != "1200 2400" || page.Words[0].Turn != 0 || page.Words[1].Turn != 3 || len(page.Rules) != 1 {
			t.Fatalf("rotated %d: %+v", degrees, page)
		}
		// Helvetica's digits are 0.556 wide.
		expectBox(t, "the upright word", page.Words[0].Box, pdf.Box{Left: 50, Top: 92, Right: 72.24, Bottom: 102})
		expectBox(t, "the turned word", page.Words[1].Box, pdf.Box{Left: 292, Top: 127.76, Right: 302, Bottom: 150})
		expectBox(t, "the rule", page.Rules[0], pdf.Box{Left: 40, Top: 120, Right: 140, Bottom: 120})

		d := open(t, data)
		if width, height, err := d.Size(1); width != 400 || height != 200 || err != nil {
			t.Errorf("rotated %d: the size is %v by %v: %v", degrees, width, height, err)
		}
		corner, err := d.Render(1, pdf.Box{Left: 350, Right: 400, Bottom: 50}, 144)
		if err != nil || corner.Rect.Dx() != 100 || corner.RGBAAt(50, 50).R != 0 || corner.RGBAAt(10, 50).R != 255 {
			t.Errorf("rotated %d: the corner does not show its black square: %v", degrees, err)
		}
	}
}

func TestPagesKeepTheirOrder(t *testing.T) {
	var pages []*pdftest.Page
	for i := range 40 {
		pages = append(pages, pdftest.A4().Text(50, 50, fmt.Sprint("Sheet ", i+1)))
	}
	for i, page := range read(t, pdftest.File(pages...)) {
		if want := fmt.Sprint("Sheet ", i+1); page.Number != i+1 || textOf(page) != want {
			t.Fatalf("page %d holds %q, want %q", page.Number, textOf(page), want)
		}
	}
}

func TestOnlyProseIsLeftUnreadWhenItIsNotWanted(t *testing.T) {
	filled := func(lettering pdftest.Lettering, line string) *pdftest.Page {
		p := pdftest.A4()
		p.Lettering = lettering
		return p.Lines(50, 50, slices.Repeat([]string{line}, 40)...)
	}
	const prose = "Keep all framing dry until lined."
	data := pdftest.File(filled(pdftest.Plain, prose), filled(pdftest.Plain, prose).Text(50, 700, "Wanted"),
		filled(pdftest.Plain, "A1 Own 2.4 2.7"), filled(pdftest.Invisible, prose))
	pages, err := skim(data, pdf.Limits{}, func(text string) bool { return strings.Contains(text, "Wanted") })
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []int{0, 241, 160, 240} {
		if got := len(pages[i].Words) + len(pages[i].Recognised); got != want {
			t.Errorf("page %d has %d words, want %d", i+1, got, want)
		}
	}
}

func TestAFileThatCannotBeReadSaysWhy(t *testing.T) {
	sound := pdftest.File(pdftest.A4(), pdftest.A4(), pdftest.A4())
	encrypted := func(handler string) []byte {
		key := "<" + strings.Repeat("5A", 32) + ">"
		entries := "/ID[<01><01>]/Encrypt<</Filter/" + handler + "/V 1/R 2/P -4/O" + key + "/U" + key + ">>/Root"
		return bytes.Replace(sound, []byte("/Root"), []byte(entries), 1)
	}
	for _, c := range []struct {
		data   []byte
		limits pdf.Limits
		want   string
	}{
		{data: encrypted("Standard"), want: "needs a password"},
		{data: encrypted("Adobe.PubSec"), want: "encrypted for certain readers"},
		{data: sound[:200], want: "damaged"},
		{data: bytes.Replace(sound, []byte("/Count 3"), []byte("/Count 4"), 1), want: "page 4 of this PDF is damaged"},
		{sound, pdf.Limits{Pages: 2}, "has 3 pages, and the limit is 2"},
		{sound, pdf.Limits{PageTime: time.Nanosecond}, "took longer than the limit of 1ns"},
	} {
		if _, err := skim(c.data, c.limits, everything); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("the error is %v, want %q", err, c.want)
		}
	}
}

func TestIsLooksPastAFewStrayBytes(t *testing.T) {
	file := pdftest.File(pdftest.A4())
	if !pdf.Is(file) || !pdf.Is(append([]byte("\xEF\xBB\xBF\r\n"), file...)) ||
		pdf.Is([]byte("Note,printed as %PDF-1.4\n")) {
		t.Error("a PDF was missed, or a CSV was taken for one")
	}
}

func TestMarkupLandsWhereItIsPutAndReplacesItself(t *testing.T) {
	red := color.RGBA{R: 255, A: 255}
	markup := pdf.Markup{
		Marks: []pdf.Mark{{Page: 1, Colour: red, Label: "1", Note: "Too short",
			Box: pdf.Box{Left: 100, Top: 40, Right: 160, Bottom: 60},
			Tag: pdf.Box{Left: 20, Top: 40, Right: 60, Bottom: 50}}},
		Pages: []pdf.AddedPage{
			{Width: 300, Height: 100, Texts: []pdf.Text{{Text: pdf.AddedTitle + "Kōwhai ≥ 2", X: 9, Y: 50, Size: 9}}},
		},
	}
	for degrees, unit := range map[int]float64{0: 10, 90: 1, 180: 1, 270: 2} {
		p := &pdftest.Page{Width: 400, Height: 200, Rotate: degrees, Unit: unit, Size: 10}
		data := pdftest.File(p.Text(104, 53, "1200"))
		for range 2 {
			var marked bytes.Buffer
			if err := pdf.WriteMarked(&marked, data, markup); err != nil {
				t.Fatal(err)
			}
			data = marked.Bytes()
		}
		pages := read(t, data)
		if len(pages) != 2 || textOf(pages[0]) != "1200" || textOf(pages[1]) != "bracecheck: Kōwhai ≥ 2" {
			t.Fatalf("rotated %d: %d pages, of which the first holds %q", degrees, len(pages), textOf(pages[0]))
		}
		if n := bytes.Count(data, []byte("/Highlight")); n != 1 {
			t.Errorf("rotated %d: %d highlights, want 1", degrees, n)
		}
		picture, err := open(t, data).Render(1, pdf.Box{}, 72)
		if err != nil {
			t.Fatal(err)
		}
		tinted, tag, paper := picture.RGBAAt(150, 50), picture.RGBAAt(24, 45), picture.RGBAAt(200, 50)
		if tinted.R != 255 || tinted.G > 220 || tinted.G < 120 || tag != red || paper.G != 255 {
			t.Errorf("rotated %d: the highlight is %v, the tag %v and the paper %v", degrees, tinted, tag, paper)
		}
	}
}

func FuzzRead(f *testing.F) {
	p := pdftest.A4().Picture(pdf.Box{Right: 90, Bottom: 90})
	p.Annotate(p.Table(50, 50, pdftest.Table{Ruled: true}, "Type,Length", "GS1-N,2.4").Row(1), "/Subtype/StrikeOut")
	f.Add(pdftest.File(p, pdftest.A3().Turned(90, 90, 30, "VOID")))
	f.Fuzz(func(t *testing.T, data []byte) {
		pages, err := skim(data, pdf.Limits{}, everything)
		if err != nil && !strings.Contains(err.Error(), "this PDF") || errors.Is(err, pdf.ErrDamaged) && pages != nil {
			t.Fatalf("the refusal is not in our words: %v", err)
		}
		for _, page := range pages {
			for _, word := range page.Words {
				if !(word.Size > 0) || !page.Bounds.Holds(word.Box) {
					t.Fatalf("%+v is not on its page", word)
				}
			}
		}
	})
}

func TestALigatureWithinAFormKeepsItsPlace(t *testing.T) {
	const form = "3 0 0 3 -90 -90 cm BT /F 4 Tf 50 50 Td (Sub) Tj /Span<</ActualText(fl)>> BDC (\\257) Tj EMC (oor) Tj ET"
	data := fmt.Sprintf(`%%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 300 200]/Contents 4 0 R/Resources<</XObject<</X 5 0 R>>>>>> endobj
4 0 obj <</Length 23>> stream
1 0 0 1 100 70 cm /X Do
endstream endobj
5 0 obj <</Subtype/Form/BBox[0 0 300 200]/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>
/Length %d>> stream
%s
endstream endobj
trailer <</Root 1 0 R>>`, len(form), form)
	words := read(t, []byte(data))[0].Words
	if len(words) != 3 || words[1].Text != "fl" || math.Abs(words[1].Box.Left-words[0].Box.Right) > 0.5 {
		t.Errorf("the words are %+v", words)
	}
}
