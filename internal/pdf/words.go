package pdf

import (
	"math"
	"unicode"
	"unicode/utf16"
)

// characters gives a page's text layer, with one rune for each of PDFium's indices.
func (p *openPage) characters(layer handle) []rune {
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

// A textLayer cuts a page's characters into words.
type textLayer struct {
	*openPage
	layer handle
	// style is the last word's object, size and turn.
	style Word
}

func (p *openPage) words(layer handle, text []rune) []Word {
	t := &textLayer{openPage: p, layer: layer}
	var words []Word
	spaces := 0
	for start := 0; start < len(text) && p.err == nil; {
		if unicode.IsSpace(text[start]) {
			if !unicode.IsControl(text[start]) && p.count("FPDFText_IsGenerated", t.layer, handle(start)) == 0 {
				spaces++
			}
			start++
			continue
		}
		end := start + 1
		for end < len(text) && !unicode.IsSpace(text[end]) {
			end++
		}
		// Neighbouring cells may be so close that PDFium puts no space between them, but they are separate objects.
		for last := t.object(end - 1); start < end; spaces = 0 {
			object, stop := t.object(start), end
			if object != last {
				for stop = start + 1; stop < end && t.object(stop) == object; {
					stop++
				}
			}
			word := t.measure(object, start, stop-1)
			word.Text, word.Spaces = string(text[start:stop]), spaces
			if word.Size > 0 && p.bounds.Holds(word.Box) {
				words = append(words, word)
			}
			start = stop
		}
	}
	return words
}

// restoreSpaces counts the spaces that were drawn by themselves, as Chromium draws one that it kerns. PDFium leaves
// them out of the text, but each is still an object between those of its two words.
func (d *drawing) restoreSpaces(words []Word) {
	blank := map[int]bool{}
	for _, object := range d.texts {
		blank[object.order] = true
	}
	for _, word := range words {
		delete(blank, d.texts[word.object].order)
	}
	for i := 1; i < len(words); i++ {
		if before := d.texts[words[i-1].object].order; blank[before+1] && d.texts[words[i].object].order == before+2 {
			words[i].Spaces++
		}
	}
}

func (t *textLayer) object(i int) handle { return t.call("FPDFText_GetTextObject", t.layer, handle(i)) }

func (t *textLayer) box(i int) Box {
	t.call("FPDFText_GetLooseCharBox", t.layer, handle(i), t.out)
	return t.rectangle(t.display)
}

func (t *textLayer) measure(object handle, first, last int) Word {
	if object != t.style.object {
		t.call("FPDFText_GetMatrix", t.layer, handle(first), t.out)
		m := t.matrix().then(t.display)
		size := math.Float64frombits(t.raw("FPDFText_GetFontSize", t.layer, handle(first)))
		t.style = Word{object: object, Turn: m.turn(), Size: math.Abs(size) * math.Hypot(m.c, m.d)}
	}
	word := t.style
	if word.Box = t.box(first); last > first {
		word.Box = word.Box.Union(t.box(last))
	}
	if word.Turn == Slanted {
		return word
	}
	box := word.Turn.Upright(word.Box)
	// A font that draws its own glyphs may do so at any scale, so that its stated size means nothing.
	if box.Height() > 3*word.Size || box.Height() < word.Size/20 {
		word.Size = box.Height()
	}
	t.call("FPDFText_GetCharOrigin", t.layer, handle(first), t.out, t.out+8)
	x, y := t.display.point(t.double(0), t.double(1))
	baseline := word.Turn.Upright(Box{x, y, x, y}).Top
	box.Top, box.Bottom = baseline-0.8*word.Size, baseline+0.2*word.Size
	word.Box = word.Turn.Back(box)
	return word
}
