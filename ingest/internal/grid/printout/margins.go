package printout

import "math"

// dropMargins takes out page numbers and running heads, which would break a table that runs over pages.
// Whatever means something to the reader stays, such as a sheet's name that gives the direction.
func dropMargins(views []*view) {
	type place struct {
		text string
		y    int
	}
	placeOf := func(v *view, l *line) place {
		// A browser stamps each page with the time, which may move on between two.
		own := &line{phrases: filter(l.phrases, func(p *phrase) bool { return !isPrintMark(p) })}
		m := place{own.text(), int(math.Round(l.y))}
		// At the foot a number is the page's, but "Unit 1" and "Unit 2" head different things.
		if l.y > v.bounds.Y() {
			m.text = anyDigit().ReplaceAllString(m.text, "0")
		}
		return m
	}
	seen, margins := map[place]int{}, make([][]*line, len(views))
	for i, v := range views {
		for _, p := range v.phrases {
			p.taken = len(p.whole) < longestLabel && carriedOver.MatchString(p.whole)
		}
		margins[i] = v.marginLines()
		for _, l := range margins[i] {
			seen[placeOf(v, l)]++
		}
	}
	for i, lines := range margins {
		for _, l := range lines {
			repeats := seen[placeOf(views[i], l)] > 1 && !l.has((*phrase).means) && count(l.phrases, isFigure) < 2
			for _, p := range l.phrases {
				p.taken = p.taken || repeats || isPrintMark(p)
			}
			if repeats && (len(l.phrases) == 1 || bracing.MatchString(l.text())) &&
				l.y < views[i].bounds.Y() && bare(l) != "" {
				views[i].heads = append(views[i].heads, l)
			}
		}
	}
}

// isAtEdge reports whether a first or last line is the page's own, however close the table comes to it.
func (v *view) isAtEdge(l *line) bool {
	const edge = 26 // points
	return min(l.y-v.bounds.Top, v.bounds.Bottom-l.y) < edge || len(l.phrases) <= 3 && l.has(isPrintMark)
}

func isPrintMark(p *phrase) bool {
	return pageNumber.MatchString(p.whole) || printMark.MatchString(p.whole)
}

// marginLines gives the few lines at the top and the foot that stand clear of the rest.
func (v *view) marginLines() (margins []*line) {
	const share, most, standsClear = 0.14, 3, 1.9
	lines := linesOf(v.phrases)
	depth := share * v.bounds.Height()
	head, foot := 0, len(lines)
	for i := 0; i < min(most, len(lines)) && lines[i].y < v.bounds.Top+depth; i++ {
		if i+1 == len(lines) || apart(lines[i], lines[i+1]) > standsClear || i == 0 && v.isAtEdge(lines[i]) {
			head = i + 1
		}
	}
	for i := len(lines) - 1; i >= max(head, len(lines)-most) && lines[i].y > v.bounds.Bottom-depth; i-- {
		if i == 0 || apart(lines[i], lines[i-1]) > standsClear || i+1 == len(lines) && v.isAtEdge(lines[i]) {
			foot = i
		}
	}
	return filter(append(lines[:head:head], lines[foot:]...), func(l *line) bool { return !l.has(isProduct) })
}
