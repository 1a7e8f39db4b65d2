package pdf

import "math"

// Box is a rectangle on a page.
type Box struct{ Left, Top, Right, Bottom float64 }

// Width gives the box's width.
func (b Box) Width() float64 { return b.Right - b.Left }

// Height gives the box's height.
func (b Box) Height() float64 { return b.Bottom - b.Top }

// Area gives the box's area.
func (b Box) Area() float64 { return b.Width() * b.Height() }

// X gives the position of the box's centre across the page.
func (b Box) X() float64 { return (b.Left + b.Right) / 2 }

// Y gives the position of the box's centre down the page.
func (b Box) Y() float64 { return (b.Top + b.Bottom) / 2 }

// Union gives the least box that holds both. The zero Box holds nothing.
func (b Box) Union(other Box) Box {
	switch {
	case b == Box{}:
		return other
	case other == Box{}:
		return b
	}
	return Box{min(b.Left, other.Left), min(b.Top, other.Top), max(b.Right, other.Right), max(b.Bottom, other.Bottom)}
}

// Grow gives the box with a margin on each side.
func (b Box) Grow(x, y float64) Box { return Box{b.Left - x, b.Top - y, b.Right + x, b.Bottom + y} }

// Within gives the part of the box that lies within another, which it must meet.
func (b Box) Within(other Box) Box {
	return Box{max(b.Left, other.Left), max(b.Top, other.Top), min(b.Right, other.Right), min(b.Bottom, other.Bottom)}
}

// OverlapX gives the width that two boxes share; if they share none, it is less than zero by the gap between them.
func (b Box) OverlapX(other Box) float64 { return min(b.Right, other.Right) - max(b.Left, other.Left) }

// OverlapY is OverlapX for heights.
func (b Box) OverlapY(other Box) float64 { return min(b.Bottom, other.Bottom) - max(b.Top, other.Top) }

// Meets reports whether two boxes touch or overlap.
func (b Box) Meets(other Box) bool { return b.OverlapX(other) >= 0 && b.OverlapY(other) >= 0 }

// Holds reports whether the centre of another box lies in this one.
func (b Box) Holds(other Box) bool {
	x, y := other.X(), other.Y()
	return b.Left <= x && x <= b.Right && b.Top <= y && y <= b.Bottom
}

// Turn is how far text is turned clockwise from upright, in quarters.
type Turn int

// Slanted text runs along neither edge of the page, as a stamp or a watermark may.
const Slanted Turn = -1

// Upright gives where a box stands once the page has been turned about its origin so that such text is upright.
func (t Turn) Upright(b Box) Box {
	for range max(t, 0) {
		b = Box{b.Top, -b.Right, b.Bottom, -b.Left}
	}
	return b
}

// Back undoes Upright.
func (t Turn) Back(b Box) Box { return ((4 - max(t, 0)) % 4).Upright(b) }

// A matrix maps (x, y) to (ax + cy + e, bx + dy + f), as PDF's do.
type matrix struct{ a, b, c, d, e, f float64 }

func (m matrix) point(x, y float64) (float64, float64) {
	return m.a*x + m.c*y + m.e, m.b*x + m.d*y + m.f
}

// box gives the bounds of a box's corners, once mapped.
func (m matrix) box(b Box) Box {
	x0, y0 := m.point(b.Left, b.Top)
	x1, y1 := m.point(b.Right, b.Top)
	x2, y2 := m.point(b.Left, b.Bottom)
	x3, y3 := m.point(b.Right, b.Bottom)
	return Box{min(x0, x1, x2, x3), min(y0, y1, y2, y3), max(x0, x1, x2, x3), max(y0, y1, y2, y3)}
}

// then gives the mapping that applies m, and then next.
func (m matrix) then(next matrix) matrix {
	e, f := next.point(m.e, m.f)
	return matrix{
		m.a*next.a + m.b*next.c, m.a*next.b + m.b*next.d,
		m.c*next.a + m.d*next.c, m.c*next.b + m.d*next.d, e, f,
	}
}

func (m matrix) inverse() matrix {
	scale := m.a*m.d - m.b*m.c
	inverse := matrix{a: m.d / scale, b: -m.b / scale, c: -m.c / scale, d: m.a / scale}
	inverse.e, inverse.f = inverse.point(-m.e, -m.f)
	return inverse
}

// turn gives the direction in which the matrix sets a line of text.
func (m matrix) turn() Turn {
	const tolerance = 0.03 // of a quarter turn
	quarters := math.Atan2(m.b, m.a) / (math.Pi / 2)
	if nearest := math.Round(quarters); math.Abs(quarters-nearest) < tolerance {
		return Turn(nearest+4) % 4
	}
	return Slanted
}

// display maps a page's own coordinates, which run upward in its own units and ignore its rotation, to those of the
// page as displayed.
func display(own Box, quarters int, unit float64) matrix {
	left, bottom, right, top := own.Left, own.Top, own.Right, own.Bottom
	m := matrix{1, 0, 0, -1, -left, top}
	switch quarters {
	case 1:
		m = matrix{0, 1, 1, 0, -bottom, -left}
	case 2:
		m = matrix{-1, 0, 0, 1, right, -bottom}
	case 3:
		m = matrix{0, -1, -1, 0, top, right}
	}
	return m.then(matrix{a: unit, d: unit})
}
