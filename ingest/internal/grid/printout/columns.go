package printout

import (
	"math"
	"slices"

	"bracecheck/internal/pdf"
)

// A column is a heading, which is empty for a column that has none, and the width of what stands under it.
type column struct {
	*heading
	number  int
	content pdf.Box
	// figures is set if most of its cells are numbers.
	figures bool
	// filled holds the regular lines on which it has a phrase.
	filled map[*line]bool
}

// A cluster is phrases that stand one above another, under no heading.
type cluster struct {
	pdf.Box
	phrases []*phrase
}

// findColumns puts each phrase in a column. One that reaches under a heading is that heading's, since cells do not
// overlap. The rest stand between headings, as figures set to the right do under headings set to the left.
func (t *table) findColumns() {
	t.startColumns()
	lineOf := map[*phrase]*line{}
	var between []*phrase
	for _, l := range filter(t.body, func(l *line) bool { return l.regular }) {
		for _, p := range l.phrases {
			if lineOf[p] = l; t.placeUnder(p) {
				p.column.hold(p, l)
			} else {
				between = append(between, p)
			}
		}
	}
	setLeft := t.headingsAreSetLeft()
	for _, k := range clustersOf(between) {
		c := t.columnFor(k, setLeft, func(c *column) bool {
			return !slices.ContainsFunc(k.phrases, func(p *phrase) bool { return c.filled[lineOf[p]] })
		})
		for _, p := range k.phrases {
			p.column = c
			c.hold(p, lineOf[p])
		}
	}
	figures := map[*column]int{}
	for p := range lineOf {
		if p.figure {
			figures[p.column]++
		}
	}
	for _, c := range t.columns {
		c.figures = c.figures || 5*figures[c] > 3*len(c.filled)
	}
	for _, l := range slices.Concat(t.lead, t.body) {
		for _, p := range l.phrases {
			if first := slices.Index(t.headings, t.pairUnder(p)); first >= 0 && !t.boxed && !t.headless {
				p.column = t.columns[first]
			}
			if p.column == nil && !t.placeUnder(p) {
				p.column = t.nearest(p, setLeft)
			}
		}
	}
}

func (t *table) startColumns() {
	if t.headless {
		return // it has those of the table that it carries on
	}
	for i, h := range t.headings {
		t.columns = append(t.columns, &column{heading: h, number: i + 1, filled: map[*line]bool{}})
	}
}

func (t *table) headed() []*column { return t.columns[:len(t.headings)] }

func (c *column) hold(p *phrase, l *line) {
	if c.filled[l] = true; !p.spans {
		c.content = c.content.Union(p.Box)
	}
}

// placeUnder gives a phrase the first column whose heading it reaches under.
func (t *table) placeUnder(p *phrase) bool {
	over := filter(t.headed(), func(c *column) bool { return c.OverlapX(p.Box) > 0.1*p.size })
	if len(over) == 0 {
		return false
	}
	p.column, p.spans = over[0], len(over) > 1
	for before := p.column.number - 2; before >= 0 && t.startsIn(t.columns[before], p); before-- {
		p.column, p.spans = t.columns[before], true
	}
	return true
}

func (t *table) startsIn(c *column, p *phrase) bool {
	if !t.boxed || t.headless {
		return false
	}
	// A cell that spans several columns belongs to the first, however its text is set.
	edge, found := t.view.down.last(t.lane.Left-1, p.Left+1, p.Y())
	return found && edge.at < c.X() && t.view.down.any(p.Right-1, t.lane.Right+1, p.Y()) && !p.figure
}

func clustersOf(phrases []*phrase) (clusters []*cluster) {
	slices.SortStableFunc(phrases, byLeft)
	for _, p := range phrases {
		if n := len(clusters); n == 0 || clusters[n-1].OverlapX(p.Box) <= 0 {
			clusters = append(clusters, &cluster{})
		}
		k := clusters[len(clusters)-1]
		k.Box, k.phrases = k.Union(p.Box), append(k.phrases, p)
	}
	return clusters
}

// headingsAreSetLeft reports whether headings start where the text beneath them does, as a spreadsheet sets them.
func (t *table) headingsAreSetLeft() bool {
	// A centred heading that fills its column also starts with its text, so that is only a hint.
	const hint, proof = 1, 20
	same := func(a, b float64) bool { return math.Abs(a-b) < 0.12*t.size }
	votes := 0
	for _, c := range t.headed() {
		first, last := c.phrases[0], c.phrases[len(c.phrases)-1]
		switch filled := c.content != (pdf.Box{}); {
		case !same(first.Left, last.Left) && same(first.X(), last.X()):
			votes -= proof
		case !filled:
		case !same(c.content.Left, c.Left) && (c.content.Left < c.Left || same(c.content.X(), c.X())):
			votes -= proof
		case same(c.content.Left, c.Left) && c.content.Right > c.Right+t.size/2:
			votes += proof
		case same(c.content.Left, c.Left):
			votes += hint
		}
	}
	return votes > 0
}

// neighbours gives the columns whose headings stand on either side of a box, unless a rule shuts it off from them.
func (t *table) neighbours(box pdf.Box) (left, right *column) {
	for _, c := range t.headed() {
		if c.X() < box.X() {
			left = c
		} else if right == nil {
			right = c
		}
	}
	if left != nil && t.view.down.any(left.X(), box.X(), box.Y()) {
		left = nil
	}
	if right != nil && t.view.down.any(box.X(), right.X(), box.Y()) {
		right = nil
	}
	return left, right
}

// columnFor chooses among the columns that are free on the cluster's lines, or makes one with no heading.
func (t *table) columnFor(k *cluster, setLeft bool, free func(*column) bool) *column {
	shared := filter(t.columns, func(c *column) bool { return c.content != pdf.Box{} && c.content.OverlapX(k.Box) > 0 })
	if len(shared) == 1 && free(shared[0]) {
		return shared[0]
	}
	left, right := t.neighbours(k.phrases[0].Box)
	first, second, sure := left, right, true
	switch edge, centred := t.edgeAfter(left); {
	case left == nil || right == nil:
	case setLeft:
		second = nil
	case centred && k.X() < edge:
	case centred:
		first, second = right, left
	case right.Left-k.Right < k.Left-left.Right:
		first, second, sure = right, left, false
	default:
		sure = false
	}
	if setLeft && left == nil && !t.boxed {
		second = nil
	}
	choices := filter([]*column{first, second}, func(c *column) bool { return c != nil && free(c) })
	if len(choices) == 2 && !sure && (left.Known || right.Known) {
		t.guessed = k.phrases[0]
	}
	if len(choices) > 0 {
		return choices[0]
	}
	// It is numbered last, so that the columns with headings keep their numbers from page to page.
	c := &column{heading: &heading{}, number: len(t.columns) + 1, filled: map[*line]bool{}}
	t.columns = append(t.columns, c)
	return c
}

// edgeAfter gives a column's right edge on the supposition that every heading is centred, if that could be so.
// Each edge then mirrors the one before it, starting from the left of the first column's text.
func (t *table) edgeAfter(last *column) (edge float64, centred bool) {
	columns := t.headed()
	edge = columns[0].Union(columns[0].content).Left
	for i, c := range columns {
		edge = 2*c.X() - edge
		if edge < c.Right-t.size || i+1 < len(columns) && edge > columns[i+1].Left+t.size {
			return 0, false
		}
		if c == last {
			return edge, true
		}
	}
	return 0, false
}

// nearest gives a column to a title, a label or a total that stands under no heading.
func (t *table) nearest(p *phrase, setLeft bool) *column {
	for _, c := range t.columns {
		if c.content != (pdf.Box{}) && c.content.OverlapX(p.Box) > 0 {
			return c
		}
	}
	left, right := t.neighbours(p.Box)
	switch edge, centred := t.edgeAfter(left); {
	case left == nil && right == nil && p.X() > t.X():
		return t.columns[len(t.columns)-1]
	case left == nil && right == nil:
		return t.columns[0]
	case left == nil:
		return right
	case right == nil || setLeft || !p.figure && p.Caption || centred && p.X() < edge:
		return left
	case centred || right.Left-p.Right < p.Left-left.Right:
		return right
	}
	return left
}
