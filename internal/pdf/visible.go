package pdf

import (
	"image"
	"math"
	"slices"
)

// confirm holds each character against the drawn page. It knows no way of hiding text. It draws the text alone, to
// learn which dots each glyph covers; the page with that text and without it, to learn whether those dots show; and
// it looks in the page without text for anything else that is drawn in the character's place.
func (d *drawing) confirm(characters []character) {
	// Text smaller than this, in points, cannot be read on paper or seen on a screen.
	const smallest = 1
	tiles := map[tileKey]*tile{}
	var order []*tile
	near := newOccupancy(d.bounds)
	for i := range characters {
		c := &characters[i]
		if c.skimmed = d.focus != nil && c.box != (Box{}) && !d.focus.meets(c.box); c.skimmed {
			continue
		}
		if c.hidden = c.size < smallest && !c.isSpace(); c.hidden || c.invisible || c.isSpace() && c.comment == nil {
			continue
		}
		key := tileOf(c)
		if tiles[key] == nil {
			tiles[key] = &tile{drawing: d, scale: key.scale, all: characters}
			order = append(order, tiles[key])
		}
		t, around := tiles[key], c.box.Union(c.ink).Grow(c.size*besideReach, c.size*besideReach)
		t.part, t.indices = t.part.Union(around), append(t.indices, i)
		near.add(around)
	}
	// Most of a drawing is nowhere near its words, and drawing it would be most of the work.
	isNear := func(o *object) bool { return near.meets(o.bounds) }
	d.showOnly(d.objects, isNear)
	objects, rules := filter(d.objects, isNear), filter(d.ruled, near.meets)
	for _, t := range order {
		t.part = t.part.Within(d.bounds)
		t.objects = filter(objects, func(o *object) bool { return o.bounds.Meets(t.part) })
		t.rules = filter(rules, t.part.Meets)
		t.confirm()
	}
	for _, c := range pointers(characters, func(c *character) bool { return !c.isSpace() }) {
		if slices.ContainsFunc(d.uncertain, c.core().Meets) {
			c.hidden, c.obscured = false, true
		}
	}
}

// A tile is part of a page whose characters are of about one size, and are confirmed together.
type tile struct {
	*drawing
	part  Box
	scale float64
	// indices are of its own characters, among all those of the page.
	all     []character
	indices []int
	objects []*object
	rules   []Box
	// shown is the page as it is displayed, and bare the same with no text.
	shown, bare *bitmap
}

type tileKey struct {
	scale float64
	x, y  int
}

func tileOf(c *character) tileKey {
	// With fewer dots to the height of the type, a decimal point is lost. With more, time is.
	const fewestDots, mostDots, side = 14, 80, 1000
	scale := 2.0
	for c.size*scale < fewestDots {
		scale *= 2
	}
	for c.size*scale > mostDots {
		scale /= 4
	}
	return tileKey{scale, int(c.box.X() * scale / side), int(c.box.Y() * scale / side)}
}

func (t *tile) confirm() {
	draw := func(background handle, show func(*object) bool) *bitmap {
		t.showOnly(t.objects, show)
		return t.draw(t.part, t.scale, background)
	}
	t.shown = draw(white, func(*object) bool { return true })
	t.bare = draw(white, func(o *object) bool { return !o.isText() })
	defer t.free(t.shown, t.bare)
	passes := map[int][]int{}
	for _, i := range t.indices {
		passes[t.all[i].pass] = append(passes[t.all[i].pass], i)
	}
	for pass, indices := range passes {
		inPass := func(o *object) bool { return o.isText() && o.pass == pass }
		glyphs, among := draw(transparent, inPass), t.shown
		// Other text in the same place, such as a copy that makes it bold, would show whether this did or not.
		if slices.ContainsFunc(t.objects, func(o *object) bool { return o.isText() && !inPass(o) }) {
			among = draw(white, func(o *object) bool { return !o.isText() || inPass(o) })
		}
		t.refresh(t.shown, t.bare, glyphs, among)
		for _, i := range indices {
			t.see(&t.all[i], glyphs, among)
		}
		if t.free(glyphs); among != t.shown {
			t.free(among)
		}
	}
	t.refresh(t.shown, t.bare)
	for _, i := range t.indices {
		if c := &t.all[i]; !c.hidden && c.turn != Slanted {
			t.findOverdrawing(c)
			t.findAdditions(i)
		}
	}
}

// Differences of colour, out of 255.
const (
	// leastSeen can be told from the paper by someone who looks for it, and leastRead can be read.
	leastSeen, leastRead = 16, 40
	// leastInk is a pen's or a pencil's difference in lightness. A watermark or a highlighter makes less.
	leastInk = 80
)

// see finds how much of a glyph shows.
func (t *tile) see(c *character, glyphs, among *bitmap) {
	// To make a 9 of an 8 takes an eighth of its ink. A box that paints out a digit may leave a sliver of it.
	const whole, none = 0.9, 0.15
	window, paper, fullest := glyphs.dots(c.ink), t.paperOf(c), 0
	for x, y := range each(window) {
		fullest = max(fullest, int(glyphs.RGBAAt(x, y).A))
	}
	if fullest == 0 {
		// The letters of a comment may not stand where they were guessed to, or be strokes of a longer path.
		if c.hidden = c.comment == nil; !c.hidden {
			c.blank = c.order > 0 || t.inkIn(c.core(), paper, t.strips(c)).count == 0
		}
		return
	}
	var dots, seen, read float64
	var extent image.Rectangle
	for x, y := range each(window) {
		cover := int(glyphs.RGBAAt(x, y).A)
		if 4*cover >= fullest {
			extent = extent.Union(image.Rect(x, y, x+1, y+1))
		}
		// Where something else is inked, the glyph can make no difference.
		if bare := t.bare.RGBAAt(x, y); 5*cover >= 3*fullest && !isInk(bare, paper) {
			contrast := min(difference(among.RGBAAt(x, y), bare), difference(t.shown.RGBAAt(x, y), bare))
			contrast = contrast * fullest / cover
			if dots++; contrast >= leastSeen {
				seen++
			}
			if contrast >= leastRead {
				read++
			}
		}
	}
	// What has been clipped away is missing from the glyph's own picture too.
	unclipped := 1.0
	if c.comment == nil && c.turn != Slanted {
		share := func(dots int, points float64) float64 { return min(1, (float64(dots)+1)/(points*t.scale)) }
		// The box of a skewed glyph is wider than its ink.
		ink := c.turn.Upright(c.ink)
		ink.Right -= min(c.lean*ink.Height(), ink.Width()/2)
		ink = c.turn.Back(ink)
		unclipped = share(extent.Dx(), ink.Width()) * share(extent.Dy(), ink.Height())
	}
	c.hidden = seen < none*dots || unclipped < 2*none
	c.clipped = unclipped < 0.75 && !c.isDigit()
	c.obscured = c.obscured || read < whole*dots || unclipped < 0.75 && c.isDigit()
}

// isBeneathScan reports whether a picture of much of the page was painted over a character.
func (d *drawing) isBeneathScan(c character) bool {
	return slices.ContainsFunc(d.scans, func(o *object) bool {
		return o.order > c.order && c.comment == nil && o.bounds.Holds(c.box)
	})
}

// An occupancy records roughly which parts of a page are of interest.
type occupancy struct {
	side  float64
	cells *image.Alpha
}

func newOccupancy(page Box) *occupancy {
	const mostCells = 500 // along a side
	side := max(page.Width(), page.Height(), mostCells) / mostCells
	return &occupancy{side, image.NewAlpha(image.Rect(0, 0, mostCells+1, mostCells+1))}
}

func (o *occupancy) cellsOf(b Box) image.Rectangle {
	cell := func(points float64) int { return int(math.Floor(min(max(points/o.side, -1), float64(o.cells.Stride)))) }
	return image.Rect(cell(b.Left), cell(b.Top), cell(b.Right)+1, cell(b.Bottom)+1).Intersect(o.cells.Rect)
}

func (o *occupancy) add(b Box) {
	for x, y := range each(o.cellsOf(b)) {
		o.cells.Pix[o.cells.PixOffset(x, y)] = 1
	}
}

func (o *occupancy) meets(b Box) bool {
	for x, y := range each(o.cellsOf(b)) {
		if o.cells.Pix[o.cells.PixOffset(x, y)] == 1 {
			return true
		}
	}
	return false
}
