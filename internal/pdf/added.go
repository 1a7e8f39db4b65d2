package pdf

import (
	"image/color"
	"strings"
	"sync"
	"unicode"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// AddedPage is a new page. Its texts are drawn over its fills.
type AddedPage struct {
	Width, Height float64
	Fills         []Fill
	Texts         []Text
}

// Fill is a box of colour.
type Fill struct {
	Box    Box
	Colour color.RGBA
}

// Text is a line that starts at X, on the baseline Y.
type Text struct {
	Text       string
	X, Y, Size float64
	Bold       bool
	Colour     color.RGBA
}

// fontFile gives the Go fonts, which are embedded because the fonts that every viewer has lack macrons and "≥".
func fontFile(bold bool) []byte {
	if bold {
		return gobold.TTF
	}
	return goregular.TTF
}

var faces = sync.OnceValue(func() map[bool]*sfnt.Font {
	regular, _ := sfnt.Parse(fontFile(false)) // both are part of the program
	bold, _ := sfnt.Parse(fontFile(true))
	return map[bool]*sfnt.Font{false: regular, true: bold}
})

// Width gives the length of the line.
func (t Text) Width() (width float64) {
	const unitsToEm = 2048
	face, buffer := faces()[t.Bold], &sfnt.Buffer{}
	for _, r := range t.drawable() {
		glyph, _ := face.GlyphIndex(buffer, r)
		advance, _ := face.GlyphAdvance(buffer, glyph, fixed.Int26_6(unitsToEm), font.HintingNone)
		width += float64(advance) / unitsToEm * t.Size
	}
	return width
}

// drawable gives the text with a question mark for each letter that the font lacks.
func (t Text) drawable() string {
	face, buffer := faces()[t.Bold], &sfnt.Buffer{}
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsControl(r) {
			return ' '
		}
		if glyph, err := face.GlyphIndex(buffer, r); err != nil || glyph == 0 {
			return '?'
		}
		return r
	}, t.Text)
}

func (e *editor) fillPage(index int, added AddedPage) {
	page, toPage := e.page(index), e.toPage(index)
	for _, fill := range added.Fills {
		try(e, e.FPDFPage_InsertObject, requests.FPDFPage_InsertObject{Page: page, PageObject: e.newFill(fill, toPage)})
	}
	for _, text := range added.Texts {
		try(e, e.FPDFPage_InsertObject, requests.FPDFPage_InsertObject{Page: page, PageObject: e.newText(text, toPage)})
	}
	try(e, e.FPDFPage_GenerateContent, requests.FPDFPage_GenerateContent{Page: page})
}

func (e *editor) newFill(fill Fill, toPage matrix) references.FPDF_PAGEOBJECT {
	box := toPage.box(fill.Box)
	object := try(e, e.FPDFPageObj_CreateNewRect, requests.FPDFPageObj_CreateNewRect{
		X: float32(box.Left), Y: float32(box.Top), W: float32(box.Width()), H: float32(box.Height()),
	}).PageObject
	try(e, e.FPDFPath_SetDrawMode, requests.FPDFPath_SetDrawMode{
		PageObject: object, FillMode: enums.FPDF_FILLMODE_WINDING,
	})
	e.paint(object, fill.Colour)
	return object
}

func (e *editor) newText(text Text, toPage matrix) references.FPDF_PAGEOBJECT {
	object := try(e, e.FPDFPageObj_CreateTextObj, requests.FPDFPageObj_CreateTextObj{
		Document: e.reference, Font: e.font(text.Bold), FontSize: float32(text.Size),
	}).PageObject
	try(e, e.FPDFText_SetText, requests.FPDFText_SetText{PageObject: object, Text: text.drawable()})
	m := matrix{1, 0, 0, -1, text.X, text.Y}.then(toPage)
	placing := structs.FPDF_FS_MATRIX{
		A: float32(m.a), B: float32(m.b), C: float32(m.c), D: float32(m.d), E: float32(m.e), F: float32(m.f),
	}
	try(e, e.FPDFPageObj_Transform, requests.FPDFPageObj_Transform{PageObject: object, Transform: placing})
	e.paint(object, text.Colour)
	return object
}

func (e *editor) paint(object references.FPDF_PAGEOBJECT, c color.RGBA) {
	try(e, e.FPDFPageObj_SetFillColor, requests.FPDFPageObj_SetFillColor{
		PageObject: object, FillColor: structs.FPDF_COLOR{R: uint(c.R), G: uint(c.G), B: uint(c.B), A: 255},
	})
}

func (e *editor) font(bold bool) references.FPDF_FONT {
	if e.fonts[bold] == "" {
		e.fonts[bold] = try(e, e.FPDFText_LoadFont, requests.FPDFText_LoadFont{
			Document: e.reference, Data: fontFile(bold), FontType: enums.FPDF_FONT_TRUETYPE, CID: true,
		}).Font
	}
	return e.fonts[bold]
}
