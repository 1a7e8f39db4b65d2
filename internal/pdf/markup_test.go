package pdf_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"bracecheck/internal/pdf"
	"bracecheck/internal/pdf/pdftest"
)

// marked gives a file with a mark on one page, and an added page for each verdict.
func marked(t *testing.T, data []byte, page int, verdicts ...string) []byte {
	t.Helper()
	markup := pdf.Markup{Marks: []pdf.Mark{{Page: page, Label: "1", Note: "Too short",
		Box: pdf.Box{Left: 100, Top: 40, Right: 160, Bottom: 60},
		Tag: pdf.Box{Left: 20, Top: 40, Right: 60, Bottom: 50}}}}
	for _, verdict := range verdicts {
		title := pdf.Text{Text: pdf.AddedTitle + verdict, X: 9, Y: 50, Size: 9}
		markup.Pages = append(markup.Pages, pdf.AddedPage{Width: 595, Height: 842, Texts: []pdf.Text{title}})
	}
	var copied bytes.Buffer
	if err := pdf.WriteMarked(&copied, data, markup); err != nil {
		t.Fatal(err)
	}
	return copied.Bytes()
}

// expectPages compares the start of each page's text, and then all its notes.
func expectPages(t *testing.T, data []byte, want ...string) {
	t.Helper()
	d, got := open(t, data), []string{}
	for page := 1; page <= d.Pages(); page++ {
		text, _ := d.Text(page)
		notes, err := d.Notes(page)
		if slices.Sort(notes); err != nil {
			t.Fatal(err)
		}
		got = append(got, strings.Join(append([]string{text[:min(len(text), 21)]}, notes...), " | "))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the pages are\n%q, want\n%q", got, want)
	}
}

const bothMarks = " | bracecheck: Too short | bracecheck: Too short"

func TestMarkingAgainKeepsWhatPeopleHaveWritten(t *testing.T) {
	first := marked(t, pdftest.File(pdftest.A4().Text(104, 53, "1200")), 1, "FAIL", "more")
	const comment, spare = " | Officer: Agreed by phone", "bracecheck: this page"
	for name, c := range map[string]struct {
		edit pdf.Edit
		want []string
	}{
		"nothing":                  {pdf.Edit{}, []string{"1200" + bothMarks, "bracecheck: PASS"}},
		"a comment on the verdict": {pdf.Edit{Comment: 2}, []string{"1200" + bothMarks, "bracecheck: PASS" + comment}},
		"a comment on a page that is no longer needed": {
			pdf.Edit{Comment: 3}, []string{"1200" + bothMarks, "bracecheck: PASS", spare + comment}},
		"an edited note": {pdf.Edit{Rewrite: 1},
			[]string{"1200 | bracecheck (edited): Too short. Waived." + bothMarks, "bracecheck: PASS"}},
		"a page after the verdict": {pdf.Edit{Append: true}, []string{"1200" + bothMarks, "bracecheck: PASS", spare, ""}},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := c.edit.Apply(first)
			if err != nil {
				t.Fatal(err)
			}
			// The first releases kept no checksums.
			released := bytes.ReplaceAll(data, []byte("BracecheckNote"), []byte("SomethingOther"))
			for _, data := range [][]byte{data, released} {
				data = marked(t, data, 1, "PASS")
				expectPages(t, data, c.want...)
				expectPages(t, marked(t, data, 1, "PASS"), c.want...)
			}
		})
	}
}

func TestAReplyOutlivesTheMarkThatItAnswers(t *testing.T) {
	place := pdf.Box{Left: 100, Top: 40, Right: 160, Bottom: 60}
	const mark = "/Subtype/Highlight/T(bracecheck)/Contents(Old)"
	p := pdftest.A4().Text(104, 53, "1200").Annotate(place, mark).Annotate(place, mark)
	p.Annotate(place, "/Subtype/Text/T(Designer)/Contents(Will amend)/IRT<</Type/Annot"+mark+">>")
	data := marked(t, pdftest.File(p), 1)
	if expectPages(t, data, "1200 | Designer: Will amend"+bothMarks); bytes.Contains(data, []byte("/IRT")) {
		t.Error("the reply still answers a mark that is gone, so viewers will not show it")
	}
}

func TestTheCopyOfASignedFileBeginsWithWhatWasSigned(t *testing.T) {
	unsigned := pdftest.File(pdftest.A4().Text(104, 53, "1200"))
	// This moves the objects, which PDFium then finds for itself.
	data := bytes.Replace(unsigned, []byte("/Fields[]"), []byte("/Fields[<</FT/Sig/T(S)/V<</Contents<3082>>>>>]"), 1)
	copied := marked(t, data, 1, "FAIL")
	if !open(t, data).Signed() || open(t, unsigned).Signed() || !bytes.HasPrefix(copied, data) {
		t.Error("the signature was not noticed, or the bytes that it covers have changed")
	}
	expectPages(t, copied, "1200"+bothMarks, "bracecheck: FAIL")
}

func TestAPortfolioIsReadAndMarkedThroughItsFiles(t *testing.T) {
	page := func(text string) *pdftest.Page { return pdftest.A4().Text(104, 53, text) }
	files := map[string][]byte{"a.pdf": pdftest.File(page("A1"), page("A2")), "b.pdf": pdftest.File(page("B1"))}
	data := pdftest.Portfolio(files, page("Cover"))
	expectPages(t, data, "A1", "A2", "B1", "Cover")
	expectPages(t, marked(t, marked(t, data, 2, "FAIL"), 3, "PASS"),
		"A1", "A2", "B1"+bothMarks, "Cover", "bracecheck: PASS")
	// What is attached to a document of its own is not displayed.
	expectPages(t, pdftest.Portfolio(files, page("One"), page("Two")), "One", "Two")

	delete(files, "a.pdf")
	expectPages(t, marked(t, pdftest.Portfolio(files, page("Cover")), 1, "FAIL"), "B1"+bothMarks, "bracecheck: FAIL")
	files["c.pdf"] = []byte("%PDF-1.4 cut short")
	if _, err := pdf.Open(pdftest.Portfolio(files, page("Cover")), pdf.Limits{}); err == nil ||
		!strings.Contains(err.Error(), "c.pdf, in this portfolio: this PDF is damaged") {
		t.Errorf("a damaged file in a portfolio gave %v", err)
	}
}
