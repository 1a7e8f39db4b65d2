package marked

import (
	"image"
	"math"

	"bracecheck/internal/pdf"
)

// A tagger finds room on a PDF's pages for the numbers of findings.
type tagger struct {
	// document is nil if the file could not be opened.
	document *pdf.Document
	pages    map[int]*inkMap
}

// An inkMap shows what is printed on a page, and the numbers that have been put there.
type inkMap struct {
	picture *image.RGBA
	// scale is the picture's dots to a point.
	scale float64
	tags  []pdf.Box
}

func (t *tagger) page(number int) *inkMap {
	const a4Width, mostDots = 595, 1200
	if t.pages[number] == nil {
		t.pages[number] = &inkMap{}
		if t.document == nil {
			return t.pages[number]
		}
		if width, height, err := t.document.Size(number); err == nil {
			scale := min(1, mostDots/max(width, height, a4Width))
			t.pages[number].picture, _ = t.document.Render(number, pdf.Box{}, 72*scale) // a number can do without it
			t.pages[number].scale = scale
		}
	}
	return t.pages[number]
}

// cost is 0 for blank paper, and greater the more that a number there would hide. Off the page, it is infinite.
func (m *inkMap) cost(tag pdf.Box) (cost float64) {
	const lightestInk, overlap = 200, 1e6
	for _, other := range m.tags {
		if other.OverlapX(tag) > 0 && other.OverlapY(tag) > 1 {
			cost += overlap
		}
	}
	if tag.Left < 0 || tag.Top < 0 {
		return math.Inf(1)
	} else if m.picture == nil {
		return cost
	}
	dot := func(points float64) int { return int(math.Round(points * m.scale)) }
	area := image.Rect(dot(tag.Left), dot(tag.Top), dot(tag.Right), dot(tag.Bottom)).Inset(-1)
	if !area.In(m.picture.Rect) {
		return math.Inf(1)
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if c := m.picture.RGBAAt(x, y); int(c.R)+int(c.G)+int(c.B) < 3*lightestInk {
				cost++
			}
		}
	}
	return cost
}

// place gives the nearest blank paper in line with a mark or, if there is none, the place that hides the least.
func (t *tagger) place(mark pdf.Mark, sideways bool) pdf.Box {
	const step, farthest, sideStep = 2.0, 900.0, 40.0
	height := min(max(min(mark.Box.Height(), mark.Box.Width()), 7), 12)
	width := height * (0.6 + 0.45*float64(len(mark.Label)))
	page, best, least := t.page(mark.Page), mark.Box, math.Inf(1)
	try := func(along, across float64) (blank bool) {
		x, y := mark.Box.X()+math.Copysign(mark.Box.Width()/2+width/2, along)+along, mark.Box.Y()+across
		if sideways {
			x, y = mark.Box.X()+across, mark.Box.Y()+math.Copysign(mark.Box.Height()/2+height/2, along)+along
		}
		tag := pdf.Box{Left: x - width/2, Top: y - height/2, Right: x + width/2, Bottom: y + height/2}
		if cost := page.cost(tag); cost < least {
			best, least = tag, cost
		}
		return least == 0
	}
	// Only where the whole row is full, or at the edge of the page, does a number move out of line.
	for across := 0.0; across <= sideStep && least > 0; across += step {
		for along := step; along < farthest; along += step {
			if try(-along, across) || try(along, across) || across > 0 && (try(-along, -across) || try(along, -across)) {
				break
			}
		}
		if least < width {
			break // no more than a rule of the table is hidden
		}
	}
	page.tags = append(page.tags, best)
	return best
}
