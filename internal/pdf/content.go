package pdf

import (
	"slices"
	"strings"
	"unicode"
)

// Page is what is on a page, annotations and filled forms included.
type Page struct {
	Number int
	Bounds Box
	// Confirmed is set if each character was held against the drawn page, so that Words has only what can be seen.
	// Otherwise the page was only skimmed, and a heavy drawing has nothing but its words.
	Confirmed bool
	// Focus may be set before Confirm, to spare it a drawing's words and lines that are in none of these boxes.
	Focus []Box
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
	// Notes are the sticky notes that people have added, each with the box of its icon.
	Notes []Word
}

func (p *Page) lines() int { return len(p.Rules) + len(p.Slashes) + len(p.Blots) }

// Word is a run of characters with no space in it, drawn in one go. A word on the page may be made of several.
type Word struct {
	Text string
	// Box runs from a fifth of Size below the baseline to four fifths above it, whatever the font.
	Box  Box
	Size float64
	Turn Turn
	// Angle is the direction of the baseline, clockwise in radians.
	Angle float64
	// Spaces counts the spaces that were drawn just before it, which a mere gap is not.
	Spaces int
	// Coloured is set if it is not black, grey or white.
	Coloured bool
	// Skimmed is set if it was outside the page's Focus.
	Skimmed bool
	// Lined is set if one of the page's Rules can be seen to run along through its letters.
	Lined bool
	// Obscured is set if the page may not show what Text says: the word is partly covered, or something other than
	// a rule is drawn over it or added to it. UnderColour is also set if that is only coloured ink, as a stamp's is.
	Obscured, UnderColour bool
}

// An outline is enough of a page to decide how closely to read it.
type outline struct {
	Bounds Box
	Text   string
	// Bulk is set for prose or a heavy drawing, which are most of a consent set.
	Bulk bool
}

var outlinePage = newPageTask("outline", func(p *openPage, _ none) (outline, error) {
	if p.dropWorkedOut() {
		defer p.unload()
	}
	layer := p.call("FPDFText_LoadPage", p.page)
	defer p.call("FPDFText_ClosePage", layer)
	text := p.text(layer)
	comments, lettered := p.annotationText()
	return outline{p.bounds, string(text) + comments, !lettered && p.isProseOrDrawing(layer, text)}, nil
})

// A look says how to read a page. To read it closely is to confirm each character, or each that is in focus.
type look struct {
	Closely bool
	Focus   []Box
}

var readPage = newPageTask("read", func(p *openPage, l look) (*Page, error) {
	defer p.unload() // its objects have been switched on and off
	page := p.contentIn(l)
	return page, p.excess
})

func (p *openPage) contentIn(l look) *Page {
	// A drawing with fewer words than this may have its lettering drawn as shapes.
	const fewWords = 40
	page := &Page{Bounds: p.bounds}
	d := &drawing{openPage: p, content: page, texts: map[handle]*object{}}
	if !l.Closely && p.isHeavy() {
		if d.takeWords(); len(page.Words) < fewWords {
			d.addAll(heavyDrawing / 8)
		}
		return page
	}
	if l.Focus != nil {
		d.focus = newOccupancy(p.bounds)
		for _, box := range l.Focus {
			d.focus.add(box)
		}
	}
	d.flatten()
	d.dropWorkedOut()
	d.addAll(mostObjects)
	characters := d.allCharacters()
	// Character recognition may put its text beneath the scan, and only drawing shows whether a picture is opaque.
	if page.Confirmed = l.Closely || slices.ContainsFunc(characters, d.isBeneathScan); page.Confirmed {
		d.confirm(characters)
	}
	compareNeighbours(characters)
	d.setWords(characters)
	if page.Confirmed {
		d.compareFields()
	}
	return page
}

// takeWords gives the page the words of its text layer and its annotations, without going through its objects.
func (d *drawing) takeWords() {
	if _, lettered := d.annotationText(); lettered {
		d.flatten()
	} else {
		d.takeAnnotations()
	}
	d.setWords(d.characters())
}

const (
	// heavyDrawing is more objects than a page of tables has, even with a line for each side of each cell.
	heavyDrawing = 8000
	// mostObjects is more than the engine's memory can hold.
	mostObjects = 1 << 30
)

// isHeavy counts a long path as the boxes that its points would make.
func (p *openPage) isHeavy() bool {
	const pointsInBox = 5
	count, weight := p.count("FPDFPage_CountObjects", p.page), 0
	for i := 0; i < count && max(count, weight) < heavyDrawing; i++ {
		object := p.call("FPDFPage_GetObject", p.page, handle(i))
		if p.count("FPDFFormObj_CountObjects", object) >= heavyDrawing {
			return true
		}
		p.eachWithin(object, 0, func(object, kind handle) bool {
			if weight++; kind == pathObject {
				weight += max(0, p.count("FPDFPath_CountSegments", object)/pointsInBox-1)
			}
			return weight < heavyDrawing
		})
	}
	return max(count, weight) >= heavyDrawing
}

// eachWithin visits an object or, if it is a form, those within it, until told to stop.
func (p *openPage) eachWithin(object handle, depth int, visit func(object, kind handle) bool) bool {
	kind := p.call("FPDFPageObj_GetType", object)
	if kind != formObject || depth == deepestForm {
		return visit(object, kind)
	}
	for i := range p.count("FPDFFormObj_CountObjects", object) {
		if !p.eachWithin(p.call("FPDFFormObj_GetObject", object, handle(i)), depth+1, visit) {
			return false
		}
	}
	return true
}

// isProseOrDrawing rules out a page that may be the rest of a table, a scan, or in a font that cannot be read.
func (p *openPage) isProseOrDrawing(layer handle, text []rune) bool {
	const fewestInProse, fewestOnDrawing = 120, 40
	words, figures, all := 0, 0, string(text)
	for word := range strings.FieldsSeq(all) {
		if words++; !strings.ContainsFunc(word, unicode.IsLetter) {
			figures++
		}
	}
	if (words < fewestInProse || 7*figures > words) && (words < fewestOnDrawing || !p.isHeavy()) {
		return false
	}
	for i := len(text) / 2; i < min(len(text), len(text)/2+4); i++ {
		if object := p.call("FPDFText_GetTextObject", layer, handle(i)); object != 0 {
			return p.call("FPDFTextObj_GetTextRenderMode", object) != invisibleMode &&
				strings.Count(all, string(unicode.ReplacementChar)) < words/4
		}
	}
	return false
}
