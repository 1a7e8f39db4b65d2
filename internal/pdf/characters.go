package pdf

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"unicode"
	"unicode/utf16"
)

// A character is one letter, digit or space, and what became of it on the drawn page.
type character struct {
	rune
	*object
	// box is as a Word's. ink is the bounds of the glyph itself.
	box, ink Box
	// apart is set if there is a gap before it.
	apart bool
	// hidden characters cannot be seen. A repeated one is printed over its twin, to look bold.
	hidden, repeated, skimmed bool
	// blank is set for a letter of a comment that has no stroke in its place.
	blank bool
	// The characters before and after it in its word may be hidden, and others may be joined to it in their place.
	cutBefore, cutAfter, joinedBefore, joinedAfter bool
	// clipped marks a letter that the edge of its cell has cut, so that it does not reach into the next.
	clipped bool
	// leader marks a dot or a dash of a line that is there to be written on.
	leader bool
	// lined is as a Word's. obscured and underColour are two kinds of what makes a word Obscured.
	lined, obscured, underColour bool
}

func (c *character) isSpace() bool { return c.rune == ' ' }

func (c *character) isShown() bool { return !c.hidden && !c.repeated && !c.invisible && !c.isSpace() }

func (c *character) isDigit() bool { return unicode.IsDigit(c.rune) }

// upright gives the box as it would be if the text were not turned.
func (c *character) upright() Box { return c.turn.Upright(c.box) }

// invisibleMode is that of text which is not painted at all.
const invisibleMode = 3

// text gives a page's text layer, with one rune for each of PDFium's indices.
func (p *openPage) text(layer handle) []rune {
	count := max(p.count("FPDFText_CountChars", layer), 0)
	buffer := p.allocate(2 * (count + 1))
	defer p.call("free", buffer)
	text := make([]rune, count)
	whole := p.count("FPDFText_GetText", layer, 0, handle(count), buffer) == count+1
	for i, unit := range p.units(buffer, count) {
		// Where it has left characters out, its indices no longer match.
		if text[i] = rune(unit); !whole {
			text[i] = rune(p.call("FPDFText_GetUnicode", layer, handle(i)))
		}
		switch r := text[i]; {
		case r == 2 || r == 0xFFFE || r == '\u00AD' || r == '\u2010' || r == '\u2011':
			text[i] = '-' // the first two are PDFium's marks for a hyphen that ends a line
		case unicode.IsControl(r) && !unicode.IsSpace(r) || utf16.IsSurrogate(r):
			text[i] = unicode.ReplacementChar
		}
	}
	return text
}

// allCharacters gives every character in the order of painting. Of two that are alike and in one place, PDFium's text
// layer keeps the first, though that may be the one which was painted out. So objects that overlap are put in
// different passes, and the text of each pass is taken with the rest switched off.
func (d *drawing) allCharacters() (all []character) {
	const mostPasses = 6
	texts := filter(d.objects, func(o *object) bool { return o.kind == textObject })
	taken, passes := map[*object]uint{}, 1
	eachOverlap(texts, func(o *object) Box { return o.bounds }, func(earlier, o *object) {
		a, b := earlier.bounds, o.bounds
		thickness := min(a.Width(), a.Height(), b.Width(), b.Height())
		if min(a.OverlapX(b), a.OverlapY(b)) > thickness/20 && thickness > 0 {
			o.overlaps, earlier.overlaps = true, true
			taken[o] |= 1 << earlier.pass
			for o.pass < mostPasses-1 && taken[o]>>o.pass&1 == 1 {
				o.pass++
			}
			passes = max(passes, o.pass+1)
		}
	})
	for pass := range passes {
		d.showOnly(texts, func(o *object) bool { return o.pass == pass })
		restore := d.moveAway(filter(texts, func(o *object) bool { return o.overlaps && o.off }))
		all = append(all, d.characters()...)
		restore()
	}
	d.showOnly(texts, func(*object) bool { return true })
	// PDFium leaves out a space that is drawn by itself, as Chromium draws one that it kerns.
	for i, o := range texts {
		if o.letters == 0 && o.bounds.Area() < 0.01 && i > 0 && texts[i-1].order == o.order-1 {
			all = append(all, character{rune: ' ', object: o})
		}
	}
	slices.SortStableFunc(all, func(a, b character) int { return cmp.Compare(a.order, b.order) })
	return append(all, d.letteredCharacters()...)
}

// moveAway takes objects far off the page. PDFium compares text even with objects that are switched off.
func (d *drawing) moveAway(objects []*object) (restore func()) {
	const matrixBytes, far = 24, 1e7
	saved := d.allocate(matrixBytes * len(objects))
	for i, o := range objects {
		d.call("FPDFPageObj_GetMatrix", o.handle, saved+handle(matrixBytes*i))
		same, none, shift := math.Float64bits(1), math.Float64bits(0), math.Float64bits(far)
		d.call("FPDFPageObj_Transform", o.handle, same, none, none, same, shift, shift)
	}
	return func() {
		for i, o := range objects {
			d.call("FPDFPageObj_SetMatrix", o.handle, saved+handle(matrixBytes*i))
		}
		d.call("free", saved)
	}
}

// characters gives those of the objects that are switched on.
func (d *drawing) characters() []character {
	layer := d.call("FPDFText_LoadPage", d.page)
	defer d.call("FPDFText_ClosePage", layer)
	const mostCharacters = 300_000
	if d.count("FPDFText_CountChars", layer) > mostCharacters {
		d.excess = fmt.Errorf("a page of this PDF has more than the limit of %d characters%s", mostCharacters, sendLess)
		return nil
	}
	text, apart := d.text(layer), false
	characters := make([]character, 0, len(text))
	for i, r := range text {
		at := handle(i)
		if unicode.IsSpace(r) && (unicode.IsControl(r) || d.is("FPDFText_IsGenerated", layer, at)) {
			apart = true
			continue
		}
		c := character{rune: r, object: d.objectOf(layer, at), apart: apart}
		if apart = false; unicode.IsSpace(r) {
			c.rune = ' '
		} else {
			d.measure(&c, layer, at)
		}
		if c.isSpace() || c.size > 0 && d.bounds.Holds(c.box) {
			characters = append(characters, c)
		}
	}
	return characters
}

// objectOf gives a character's object, which the first of its characters describes.
func (d *drawing) objectOf(layer, at handle) *object {
	h := d.call("FPDFText_GetTextObject", layer, at)
	o := d.texts[h]
	if o == nil {
		o = &object{handle: h, kind: textObject}
		d.texts[h] = o
	}
	if o.letters++; o.letters > 1 {
		return o
	}
	d.call("FPDFText_GetMatrix", layer, at, d.out)
	m := d.matrix().then(d.display)
	o.turn, o.angle = m.turn(), math.Atan2(m.b, m.a)
	o.size = math.Abs(math.Float64frombits(d.raw("FPDFText_GetFontSize", layer, at))) * math.Hypot(m.c, m.d)
	o.lean = math.Abs((m.a*m.c + m.b*m.d) / (m.a*m.d - m.b*m.c))
	o.invisible = d.call("FPDFTextObj_GetTextRenderMode", h) == invisibleMode
	if d.is("FPDFPageObj_GetFillColor", h, d.out, d.out+4, d.out+8, d.out+12) {
		red, green, blue := d.integer(0), d.integer(1), d.integer(2)
		o.coloured = max(red, green, blue)-min(red, green, blue) > colourful
	}
	return o
}

func (d *drawing) measure(c *character, layer, at handle) {
	d.call("FPDFText_GetLooseCharBox", layer, at, d.out)
	c.box = d.rectangle(d.display)
	d.call("FPDFText_GetCharBox", layer, at, d.out, d.out+16, d.out+8, d.out+24)
	c.ink = d.display.box(Box{d.double(0), d.double(1), d.double(2), d.double(3)})
	d.call("FPDFText_GetCharOrigin", layer, at, d.out, d.out+8)
	x, y := d.display.point(d.double(0), d.double(1))
	// Within a form, PDFium misplaces the letters that a file gives as the actual text of a ligature.
	if c.toPage != nil && c.bounds.Area() > 0 && !c.bounds.Grow(c.size, c.size).Holds(c.ink) {
		d.call("FPDFPageObj_GetMatrix", c.handle, d.out)
		x, y = d.matrix().then(*c.toPage).point(0, 0)
		c.box, c.ink = c.bounds.Union(Box{x, y, x, y}), c.bounds
	}
	if c.turn == Slanted {
		return
	}
	box, ink := c.upright(), c.turn.Upright(c.ink)
	// A font that draws its own glyphs may do so at any scale, so that its stated size means nothing.
	if !c.measured && (box.Height() > 3*c.size || box.Height() < c.size/20) {
		c.size = box.Height()
	}
	c.measured = true
	origin := c.turn.Upright(Box{x, y, x, y})
	baseline := origin.Top
	if c.lean > 0.05 && box.Width() > c.lean*box.Height() {
		box.Left, box.Right = origin.Left, origin.Left+box.Width()-c.lean*box.Height()
	}
	box.Top, box.Bottom = baseline-0.8*c.size, baseline+0.2*c.size
	c.box = c.turn.Back(box)
	// Some fonts do not say that their space is one. PDFium gives a glyph with no outline the height of its font.
	blank := ink.Height() < c.size/1000 || math.Abs(ink.Height()-c.size)+math.Abs(ink.Bottom-baseline) < c.size/500
	if blank && !c.isDigit() && !unicode.IsLetter(c.rune) && !c.invisible {
		c.rune = ' '
	}
}

// eachOverlap calls a function for each two items whose boxes meet. Of all the calls that give an item second,
// none comes after one that gives it first.
func eachOverlap[T any](items []T, boxOf func(T) Box, meet func(first, second T)) {
	type placed struct {
		item T
		box  Box
	}
	all := make([]placed, len(items))
	for i, item := range items {
		all[i] = placed{item, boxOf(item)}
	}
	slices.SortStableFunc(all, func(a, b placed) int { return cmp.Compare(a.box.Top, b.box.Top) })
	var level []placed
	for _, next := range all {
		kept := level[:0]
		for _, earlier := range level {
			if earlier.box.Bottom < next.box.Top {
				continue
			}
			if kept = append(kept, earlier); earlier.box.Left <= next.box.Right && next.box.Left <= earlier.box.Right {
				meet(earlier.item, next.item)
			}
		}
		level = append(kept, next) //nolint:gocritic // kept is level, with fewer in it
	}
}

func filter[T any](items []T, keep func(T) bool) (kept []T) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// pointers gives the characters of a kind, so that they can be changed.
func pointers(characters []character, keep func(*character) bool) (kept []*character) {
	for i := range characters {
		if keep(&characters[i]) {
			kept = append(kept, &characters[i])
		}
	}
	return kept
}
