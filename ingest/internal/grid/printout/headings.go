package printout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// complete adds the headings that are not known to those that are: one may be a misspelling that matters.
func (v *view) complete(known []*heading, room pdf.Box) *header {
	h := &header{size: known[0].phrases[0].size}
	widest := 0.0
	for i, k := range known {
		if h.Box = h.Union(k.Box); i > 0 {
			widest = max(widest, k.Left-known[i-1].Right)
		}
	}
	h.under, h.ruled = v.ruleUnder(known[0], h.Bottom)
	h.ruled = h.ruled && h.under.to > known[len(known)-1].X()
	area := pdf.Box{Left: room.Left, Top: h.Top, Right: room.Right, Bottom: h.Bottom}
	switch {
	case h.ruled:
		area.Left, area.Right = max(area.Left, h.under.from), min(area.Right, h.under.to)
	case v.drawing:
		area = v.reachOut(h.Box, area, max(1.5*widest, 6*h.size))
	}
	// Headings in two tiers stand a little above and below those that take up both.
	tiered := filter(v.free(area.Grow(0, 0.6*h.size)), func(p *phrase) bool {
		return area.Holds(p.Box) || !p.figure && !p.Product && !isTitle(p) &&
			!slices.ContainsFunc(known, func(k *heading) bool { return k.OverlapX(p.Box) > 0 && k.OverlapY(p.Box) < 0 })
	})
	bottom := h.Bottom
	for _, p := range tiered {
		bottom = max(bottom, p.Bottom)
	}
	// From the bottom up, so that a heading over several columns finds them there, and is left for the row above.
	for _, p := range slices.Backward(tiered) {
		over := filter(h.headings, func(below *heading) bool {
			return below.OverlapX(p.Box) > 0 || v.shareCell(below, p)
		})
		switch {
		case p.size > 2*h.size || v.across.any(p.Bottom, bottom-0.7*h.size, p.X()) || h.pairUnder(p) != nil:
		case len(over) == 0:
			h.headings = append(h.headings, &heading{stack: stack{p.Box, []*phrase{p}}})
		case len(over) == 1:
			over[0].add(p)
		}
	}
	slices.SortFunc(h.headings, func(a, b *heading) int { return cmp.Compare(a.Left, b.Left) })
	v.dropNotes(h)
	for _, heading := range h.headings {
		heading.Sense, h.Box = v.words.sense(heading.text()), h.Union(heading.Box)
	}
	return h
}

// pairUnder gives the first of two headings over which a caption such as "Wind" is centred, a line above both.
func (h *header) pairUnder(p *phrase) *heading {
	var left, right *heading
	for _, below := range h.headings {
		if below.X() < p.X() && (left == nil || below.X() > left.X()) {
			left = below
		} else if below.X() >= p.X() && (right == nil || below.X() < right.X()) {
			right = below
		}
	}
	if !p.Caption || left == nil || right == nil || min(left.Top, right.Top) < p.Y() ||
		inLine(left.Box, p.Box, 0.2*p.size) || inLine(right.Box, p.Box, 0.2*p.size) ||
		math.Abs(left.Union(right.Box).X()-p.X()) > p.size {
		return nil
	}
	return left
}

// dropNotes takes from the ends of an unruled header the lines of notes that happen to stand level with it. They have
// their own spacing, so what is beneath them is out of step with the table's rows.
func (v *view) dropNotes(h *header) {
	const depth = 12
	below := v.between(h.Bottom, h.Bottom+depth*h.size)
	rows := filter(below, func(p *phrase) bool { return p.OverlapX(h.Box) > 0 })
	h.room = pdf.Box{Left: math.Inf(-1), Right: math.Inf(1)}
	for _, heading := range h.headings {
		if h.ruled || heading.OverlapX(h.Box) > 0 {
			continue
		}
		own := filter(below, func(p *phrase) bool { return p.OverlapX(heading.Box) > 0 && p.OverlapX(h.Box) <= 0 })
		astray := count(own, func(p *phrase) bool {
			return !slices.ContainsFunc(rows, func(q *phrase) bool { return math.Abs(p.Y()-q.Y()) < 0.2*h.size })
		})
		prose := slices.ContainsFunc(own, func(p *phrase) bool { return strings.Count(p.whole, " ") > 2 })
		switch {
		case !heading.phrases[0].pair.Known && (!prose || 2*astray < len(own)):
		case heading.Left > h.Right:
			h.room.Right = min(h.room.Right, heading.Left)
		default:
			h.room.Left = max(h.room.Left, heading.Right)
		}
	}
	h.headings = filter(h.headings, func(heading *heading) bool { return h.room.OverlapX(heading.Box) > 0 })
}

// shareCell reports whether a phrase is close beside a heading, and ruled into the same cell.
func (v *view) shareCell(h *heading, p *phrase) bool {
	both, reach := h.Union(p.Box), 1.5*p.size
	return -h.OverlapX(p.Box) < p.size && !v.down.any(both.Left+1, both.Right-1, p.Y()) &&
		v.down.any(both.Left-reach, both.Left+1, p.Y()) && v.down.any(both.Right-1, both.Right+reach, p.Y())
}

// reachOut widens a box, within an area, over the phrases that follow one another at no more than a gap.
func (v *view) reachOut(box, area pdf.Box, gap float64) pdf.Box {
	phrases := v.free(area)
	slices.SortFunc(phrases, byLeft)
	for _, p := range phrases {
		if p.Right > box.Right && p.Left-box.Right < gap {
			box.Right = p.Right
		}
	}
	for _, p := range slices.Backward(phrases) {
		if p.Left < box.Left && box.Left-p.Right < gap {
			box.Left = p.Left
		}
	}
	return box
}
