package pdf

import (
	"image"
	"image/color"
	"slices"
)

// besideReach is the room that a digit takes, in multiples of its size.
const besideReach = 0.6

// core gives the part of a character's box that a digit fills, less a margin that a tight cell's rules may take.
func (c *character) core() Box {
	box := c.upright()
	box.Top, box.Bottom = box.Top+0.14*c.size, box.Bottom-0.22*c.size
	return c.turn.Back(box)
}

// paperOf gives the usual colour behind a character.
func (t *tile) paperOf(c *character) color.RGBA {
	const shades = 16
	var counts [shades]int
	var samples [shades]color.RGBA
	usual := 0
	for x, y := range each(t.bare.dots(c.box.Union(c.ink))) {
		dot := t.bare.RGBAAt(x, y)
		shade := lightness(dot) * shades / 256
		if counts[shade]++; counts[shade] > counts[usual] {
			usual = shade
		}
		samples[shade] = dot
	}
	return samples[usual]
}

// findOverdrawing looks for anything that is drawn in a character's place, whether over it or under it.
func (t *tile) findOverdrawing(c *character) {
	core, paper := c.core(), t.paperOf(c)
	if t.marked(core, paper) == 0 {
		return
	}
	c.lined = slices.ContainsFunc(t.rules, func(rule Box) bool {
		upright := c.turn.Upright(rule)
		return upright.Width() > upright.Height() && rule.Meets(core) && t.marked(rule.Within(core), paper) > 0.25
	})
	// The least that can change a figure is a decimal point, of which half may be in each of two digits' boxes.
	switch ink, point := t.inkIn(core, paper, t.strips(c)), 0.08*c.size*t.scale; {
	case float64(ink.count) < point*point || t.isOnlyGrazed(c, paper):
	case 5*ink.coloured >= 4*ink.count && !c.coloured:
		c.underColour = true
	default:
		c.obscured = true
	}
}

// isOnlyGrazed reports whether all the ink on a character reaches in from above or below and stops short of its
// middle, as the edge of a cloud around the next row does.
func (t *tile) isOnlyGrazed(c *character, paper color.RGBA) bool {
	const depth, clearance = 0.2, 0.3
	core, strips := c.turn.Upright(c.core()), t.strips(c)
	inked := func(margin, top, bottom float64) bool {
		return t.inkIn(c.turn.Back(Box{core.Left - margin, top, core.Right + margin, bottom}), paper, strips).count > 0
	}
	inner, outer := core.Grow(0, -depth*c.size), core.Grow(0, clearance*c.size)
	return !inked(0, inner.Top, inner.Bottom) &&
		(!inked(0, core.Top, inner.Top) || inked(c.size/2, outer.Top, core.Top-c.size/8)) &&
		(!inked(0, inner.Bottom, core.Bottom) || inked(c.size/2, core.Bottom+c.size/8, outer.Bottom))
}

// marked gives the share of a box that differs from the paper at all.
func (t *tile) marked(box Box, paper color.RGBA) float64 {
	dots, count := t.bare.dots(box), 0
	for x, y := range each(dots) {
		if difference(t.bare.RGBAAt(x, y), paper) >= leastRead {
			count++
		}
	}
	return float64(count) / float64(max(1, dots.Dx()*dots.Dy()))
}

// strips gives the dots of the rules near a character that are too long to be an amendment of it alone.
// Whether one along its line strikes it out is for the reader of the table to say.
func (t *tile) strips(c *character) (strips []image.Rectangle) {
	const along, atEdge, through, edge = 2, 0.9, 3, 0.15
	box := c.upright()
	around := c.box.Grow(c.size, c.size)
	for _, rule := range t.rules {
		if !rule.Meets(around) {
			continue
		}
		r := c.turn.Upright(rule)
		within := r.X() > box.Left+edge*c.size && r.X() < box.Right-edge*c.size
		if r.Width() >= along*c.size || r.Height() >= through*c.size || r.Height() >= atEdge*c.size && !within {
			strips = append(strips, t.bare.dots(rule).Inset(-1))
		}
	}
	return strips
}

// ink is what was found in a box.
type ink struct {
	count, coloured int
	extent          image.Rectangle
}

func (t *tile) inkIn(box Box, paper color.RGBA, strips []image.Rectangle) (found ink) {
	for x, y := range each(t.bare.dots(box)) {
		dot := t.bare.RGBAAt(x, y)
		if !isInk(dot, paper) || slices.ContainsFunc(strips, image.Pt(x, y).In) {
			continue
		}
		found.count, found.extent = found.count+1, found.extent.Union(image.Rect(x, y, x+1, y+1))
		if max(dot.R, dot.G, dot.B)-min(dot.R, dot.G, dot.B) > colourful {
			found.coloured++
		}
	}
	return found
}

// findAdditions looks on each side of a figure for a digit that is not text, or for a mark in place of one that was.
func (t *tile) findAdditions(i int) {
	c := &t.all[i]
	if !c.isDigit() || c.comment != nil {
		return
	}
	for _, side := range []int{-1, 1} {
		cut := false
		if next := i + side; next >= 0 && next < len(t.all) && !t.all[next].isSpace() &&
			areFlush(&t.all[min(i, next)], &t.all[max(i, next)]) {
			if cut = t.all[next].hidden; !cut {
				continue
			}
		}
		beside := c.turn.Upright(c.core())
		if side < 0 {
			beside.Left, beside.Right = beside.Left-besideReach*c.size, beside.Left-flush*c.size
		} else {
			beside.Left, beside.Right = beside.Right+flush*c.size, beside.Right+besideReach*c.size
		}
		paper := t.paperOf(c)
		if t.marked(c.turn.Back(beside), paper) == 0 {
			continue
		}
		strips := t.strips(c)
		inkAt := func(top, bottom float64) ink {
			return t.inkIn(c.turn.Back(Box{beside.Left, top, beside.Right, bottom}), paper, strips)
		}
		found := inkAt(beside.Top, beside.Bottom)
		height := found.extent.Dy()
		if c.turn%2 == 1 {
			height = found.extent.Dx()
		}
		// A digit is as tall as the figure, and no taller, as the edge of a shaded cell or of a bubble is.
		const above, below, dotted = 0.25, 0.22, 1.5 // the last is in points, and spans the gap in a dotted rule
		depth := max(0.15*c.size, dotted)
		isDigit := float64(height) > 0.7*beside.Height()*t.scale &&
			inkAt(beside.Top-above*c.size-depth, beside.Top-above*c.size).count == 0 &&
			inkAt(beside.Bottom+below*c.size, beside.Bottom+below*c.size+depth).count == 0
		c.obscured = c.obscured || isDigit || cut && found.count > 0
	}
}

// colourful is the spread of red, green and blue that tells a colour from a grey.
const colourful = 60

func lightness(c color.RGBA) int { return (77*int(c.R) + 151*int(c.G) + 28*int(c.B)) >> 8 }

func isInk(c, paper color.RGBA) bool {
	step := lightness(c) - lightness(paper)
	return max(step, -step) > leastInk
}

func difference(a, b color.RGBA) int {
	return int(max(max(a.R, b.R)-min(a.R, b.R), max(a.G, b.G)-min(a.G, b.G), max(a.B, b.B)-min(a.B, b.B)))
}
