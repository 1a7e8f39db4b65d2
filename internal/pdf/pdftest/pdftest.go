// Package pdftest draws small PDFs for tests, with the oddities of real ones.
// Positions are in points from the top left of the page as it is displayed.
package pdftest

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// Lettering is a way in which programs put text on a page.
type Lettering int

// The ways of lettering.
const (
	// Plain draws each text whole.
	Plain Lettering = iota
	// ByWord and ByLetter place each part, and draw no spaces.
	ByWord
	ByLetter
	// Kerned draws each space by itself.
	Kerned
	// Twice draws each text again a little to the right, once the rest of the page is done.
	Twice
	// Invisible is the text that character recognition adds to a scan.
	Invisible
	White
	// Hidden is on a layer that is switched off.
	Hidden
)

// Page is a page being drawn.
type Page struct {
	Width, Height float64
	// Rotate is the page's rotation in degrees. What is drawn is turned to suit, so that it is displayed upright.
	Rotate int
	// Unit, if set, is the page's /UserUnit. What is drawn is scaled to suit.
	Unit float64
	// Lettering and Size apply to the text that is drawn next. Size starts at 8.
	Lettering Lettering
	Size      float64

	content, last strings.Builder
	annotations   []string
}

// A4 gives an upright page.
func A4() *Page { return &Page{Width: 595, Height: 842, Size: 8} }

// A3 gives a drawing sheet, which is stored upright and displayed on its side.
func A3() *Page { return &Page{Width: 1191, Height: 842, Size: 8, Rotate: 90} }

// widths are Helvetica's, from the space to the tilde, in thousandths.
var widths = [...]float64{
	278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
	556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
	722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556,
	556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334,
	260, 334, 584,
}

// Measure gives the width of ASCII text.
func (p *Page) Measure(text string) (width float64) {
	for _, r := range text {
		width += widths[r-' '] * p.Size / 1000
	}
	return width
}

// Text draws upright text that starts at x, on the baseline y.
func (p *Page) Text(x, y float64, text string) *Page {
	parts := []string{text}
	switch p.Lettering {
	case ByWord:
		parts = strings.SplitAfter(text, " ")
	case ByLetter:
		parts = strings.Split(text, "")
	case Kerned:
		parts = strings.Split(strings.ReplaceAll(text, " ", "| |"), "|")
	case Twice:
		p.last.WriteString(p.show(x+0.3, y, 0, text))
	}
	for _, part := range parts {
		if bare := strings.TrimRight(part, " "); bare != "" || p.Lettering == Kerned {
			p.content.WriteString(p.show(x, y, 0, cmp.Or(bare, part)))
		}
		x += p.Measure(part)
	}
	return p
}

// Turned draws text that is turned anticlockwise.
func (p *Page) Turned(x, y, degrees float64, text string) *Page {
	p.content.WriteString(p.show(x, y, degrees, text))
	return p
}

func (p *Page) show(x, y, degrees float64, text string) string {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	around := map[Lettering][2]string{Invisible: {"3 Tr"}, White: {"1 g"}, Hidden: {"/OC /Off BDC", "EMC"}}[p.Lettering]
	return fmt.Sprintf("q %s BT /F %g Tf %.4f %.4f %.4f %.4f %.3f %.3f Tm (%s) Tj ET %s Q\n", around[0], p.Size,
		cos, -sin, -sin, -cos, x, y, strings.NewReplacer("(", `\(`, ")", `\)`).Replace(text), around[1])
}

// Lines draws texts one beneath another.
func (p *Page) Lines(x, y float64, texts ...string) *Page {
	for i, text := range texts {
		p.Text(x, y+float64(i)*1.6*p.Size, text)
	}
	return p
}

// Line draws a thin line.
func (p *Page) Line(x0, y0, x1, y1 float64) *Page {
	return p.Draw("0.5 w %.2f %.2f m %.2f %.2f l S", x0, y0, x1, y1)
}

// Fill paints a box, from black at 0 to white at 1.
func (p *Page) Fill(b pdf.Box, light float64) *Page {
	return p.Draw("%g g %.2f %.2f %.2f %.2f re f", light, b.Left, b.Top, b.Width(), b.Height())
}

// Picture fills a box with a pale picture.
func (p *Page) Picture(b pdf.Box) *Page { return p.Patch(b, 0.935) }

// Patch is Fill, with a picture.
func (p *Page) Patch(b pdf.Box, light float64) *Page {
	return p.Draw("%g 0 0 %g %g %g cm BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID %02X> EI", b.Width(), b.Height(), b.Left,
		b.Top, int(255*light))
}

// Draw adds operators to the page's content. The state /Veil paints all but opaquely, and /Tint as a highlighter does.
func (p *Page) Draw(format string, values ...any) *Page {
	fmt.Fprintf(&p.content, "q "+format+" Q\n", values...)
	return p
}

// Annotate adds an annotation, given the entries of its dictionary, to a page that is not rotated.
func (p *Page) Annotate(b pdf.Box, entries string) *Page {
	top, bottom := p.Height-b.Top, p.Height-b.Bottom
	p.annotations = append(p.annotations, fmt.Sprintf(
		"<</Type/Annot/F 4/Rect[%[1]g %[4]g %[3]g %[2]g]"+
			"/QuadPoints[%[1]g %[2]g %[3]g %[2]g %[1]g %[4]g %[3]g %[4]g]%[5]s>>",
		b.Left, top, b.Right, bottom, entries))
	return p
}

// Strokes letters a box as AutoCAD does: with a stroke for each letter, and the text in a comment.
func (p *Page) Strokes(b pdf.Box, text string) *Page {
	width := b.Width() / float64(len(text))
	for i, r := range text {
		if x := b.Left + float64(i)*width; r != ' ' {
			p.Draw("0.3 w %g %g m %g %g l %g %[2]g l S", x+0.2*width, b.Bottom-1, x+0.5*width, b.Top+1, x+0.8*width)
		}
	}
	return p.Annotate(b, "/Subtype/Square/Border[0 0 0]/T(AutoCAD SHX Text)/Contents("+text+")")
}

// File gives the pages as a PDF.
func File(pages ...*Page) []byte { return Portfolio(nil, pages...) }

// Portfolio gives a PDF with files attached, each under its name.
func Portfolio(attached map[string][]byte, pages ...*Page) []byte {
	const font = "/Font<</F 3 0 R>>"
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[4 0 R]/D<</OFF[4 0 R]>>>>" +
			"/AcroForm<</Fields[]/NeedAppearances true/DA(/F 8 Tf 0 g)/DR<<" + font + ">>>>>>",
		"", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>", "<</Type/OCG/Name(Off)>>",
	}
	if names := ""; attached != nil {
		for _, name := range slices.Sorted(maps.Keys(attached)) {
			data := attached[name]
			objects = append(objects, fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(data), data))
			names += fmt.Sprintf("(%s)<</Type/Filespec/F(%[1]s)/EF<</F %d 0 R>>>>", name, len(objects))
		}
		objects[0] = "<</Names<</EmbeddedFiles<</Names[" + names + "]>>>>" + objects[0][2:]
	}
	kids := ""
	for _, p := range pages {
		w, h := p.Width, p.Height
		upright := map[int][6]float64{
			0: {1, 0, 0, -1, 0, h}, 90: {0, 1, 1, 0, 0, 0}, 180: {-1, 0, 0, 1, w, 0}, 270: {0, -1, -1, 0, h, w},
		}[p.Rotate]
		if p.Rotate%180 != 0 {
			w, h = h, w
		}
		unit, entry := cmp.Or(p.Unit, 1), ""
		if unit != 1 {
			entry = fmt.Sprint("/UserUnit ", unit)
		}
		for i := range upright {
			upright[i] /= unit
		}
		stream := strings.Trim(fmt.Sprint(upright), "[]") + " cm\n" + p.content.String() + p.last.String()
		objects = append(objects, fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(stream), stream))
		objects = append(objects, fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 %g %g]/Rotate %d%s/Contents %d 0 R"+
			"/Resources<<%s/Properties<</Off 4 0 R>>/ExtGState<</Veil<</ca 0.9>>/Tint<</BM/Multiply>>>>>>/Annots[%s]>>",
			w/unit, h/unit, p.Rotate, entry, len(objects), font, strings.Join(p.annotations, "")))
		kids += fmt.Sprintf("%d 0 R ", len(objects))
	}
	objects[1] = fmt.Sprintf("<</Type/Pages/Kids[%s]/Count %d>>", kids, len(pages))
	file, index := bytes.NewBufferString("%PDF-1.5\n"), &strings.Builder{}
	for i, object := range objects {
		fmt.Fprintf(index, "%010d 00000 n \n", file.Len())
		fmt.Fprintf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	fmt.Fprintf(file, "xref\n0 %[1]d\n0000000000 65535 f \n%[2]s"+
		"trailer\n<</Size %[1]d/Root 1 0 R>>\nstartxref\n%[3]d\n%%%%EOF\n",
		len(objects)+1, index, file.Len())
	return file.Bytes()
}
