package pdf

import (
	"strings"
	"unicode"
)

// Page is what can be seen on a page, annotations and filled forms included.
type Page struct {
	Number int
	Bounds Box
	// Words are in the order in which they are drawn.
	Words []Word
	// Rules are the lines that run along or across the page. Each has no thickness.
	Rules []Box
	// Slashes are the bounds of long lines that run at a slant, or were drawn by hand.
	Slashes []Box
	// Blots are small dark shapes and pictures, which may be lettering that is not text.
	Blots []Box
	// Pictures are the larger ones.
	Pictures []Box
	// Shapes counts everything that is drawn and is not text.
	Shapes int
	// Recognised is the invisible text that character recognition lays over a scan.
	Recognised []Word
	// Stamps holds the names and comments of stamp annotations, whose lettering is often a picture.
	Stamps []string
}

// Word is a run of characters with no space in it, drawn in one go. A word on the page may be made of several.
type Word struct {
	Text string
	// Box runs from a fifth of Size below the baseline to four fifths above it, whatever the font.
	Box  Box
	Size float64
	Turn Turn
	// Spaces counts the spaces that were drawn just before it, which a mere gap is not.
	Spaces int
	// Coloured is set if it is not black, grey or white.
	Coloured bool

	object handle
}

// Page gives what can be seen on one page.
func (d *Document) Page(number int) (*Page, error) {
	page, err := readPage.onPage(d, number, none{})
	if err == nil {
		page.Number = number
	}
	return page, err
}

// An outline is enough of a page to decide whether to read it.
type outline struct {
	Bounds Box
	Text   string
	// Plain is set for prose or a heavy drawing.
	Plain bool
}

var outlinePage = newPageTask("outline", func(p *openPage, _ none) (outline, error) {
	layer := p.call("FPDFText_LoadPage", p.page)
	defer p.call("FPDFText_ClosePage", layer)
	text := p.characters(layer)
	plain := p.count("FPDFPage_GetAnnotCount", p.page) == 0 &&
		p.isProseOrDrawing(layer, string(text), len(text), p.count("FPDFPage_CountObjects", p.page))
	return outline{p.bounds, string(text), plain}, nil
})

var readPage = newPageTask("read", func(p *openPage, _ none) (*Page, error) {
	defer p.unload()
	return p.content(), nil
})

func (p *openPage) content() *Page {
	page := &Page{Bounds: p.bounds}
	commented := p.flatten(page)
	layer := p.call("FPDFText_LoadPage", p.page)
	defer p.call("FPDFText_ClosePage", layer)
	text, objects := p.characters(layer), p.count("FPDFPage_CountObjects", p.page)
	drawn := &drawing{openPage: p, content: page, texts: map[handle]textObject{}, clips: map[handle]Box{}}
	if len(text)+len(commented) == 0 {
		objects = min(objects, heavyDrawing/8) // enough to show that it is not blank
	}
	for i := range objects {
		drawn.add(p.call("FPDFPage_GetObject", p.page, handle(i)), p.display, 0)
	}
	words := p.words(layer, text)
	drawn.restoreSpaces(words)
	drawn.keepVisible(words)
	page.Words = append(page.Words, commented...)
	return page
}

// heavyDrawing is more objects than a page of tables has, even with a line for each side of each cell.
const heavyDrawing = 8000

// isProseOrDrawing rules out a page that may be the rest of a table, a scan, or in a font that cannot be read.
func (p *openPage) isProseOrDrawing(layer handle, text string, characters, objects int) bool {
	const fewestInProse, fewestOnDrawing = 120, 40
	words, figures := 0, 0
	for word := range strings.FieldsSeq(text) {
		if words++; !strings.ContainsFunc(word, unicode.IsLetter) {
			figures++
		}
	}
	if (words < fewestInProse || 7*figures > words) && (words < fewestOnDrawing || objects < heavyDrawing) {
		return false
	}
	for i := characters / 2; i < min(characters, characters/2+4); i++ {
		if object := p.call("FPDFText_GetTextObject", layer, handle(i)); object != 0 {
			return p.call("FPDFTextObj_GetTextRenderMode", object) != invisible &&
				strings.Count(text, string(unicode.ReplacementChar)) < words/4
		}
	}
	return false
}
