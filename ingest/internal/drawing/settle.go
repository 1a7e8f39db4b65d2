package drawing

import (
	"cmp"
	"regexp"
	"slices"

	"bracecheck/internal/pdf"
)

// settle claims the view's tags, and completes them from the schedule or by measuring.
func (v *View) settle() {
	v.Pairs = filter(v.Pairs, func(p Pair) bool {
		return v.Shown[slices.IndexFunc(v.Block.Directions,
			func(d *Direction) bool { return slices.Contains(d.Lines, p.Line) })]
	})
	for _, pair := range v.Pairs {
		for i, tag := range pair.Tags {
			tag.claimed, v.Box = true, v.Box.Union(tag.Box)
			if line := v.drawn(pair.Line); line != nil && !pair.Moved {
				line.Braced = true
			}
			pair.Tags[i] = v.measured(tag, pair)
		}
	}
	for i := range v.Pairs {
		if !v.Schedule {
			v.Pairs[i].Remark, v.Pairs[i].RemarkBox = v.remarkOn(v.Pairs[i])
		}
	}
}

// measured holds a brace as it is drawn against what is said of its length. A builder may follow either, so the
// shorter counts. A brace that is drawn longer is most often the whole wall.
func (v *View) measured(tag *Tag, pair Pair) *Tag {
	const tolerance = 0.1
	said := v.stated(tag)
	stated := cmp.Or(said.Length, pair.Brace.Length)
	if !v.hasBars || v.Scale.Doubt != "" || stated == 0 {
		return said
	}
	drawn := 0.0
	for _, bar := range v.bars[tag] {
		drawn = max(drawn, centimetres(v.Scale.metres(bar.length())))
	}
	measured := *said
	switch {
	case drawn > 0 && drawn < stated-tolerance:
		measured.Length, measured.Stated, measured.Measured = drawn, said.Length, true
	case drawn > 0:
		measured.Length = stated
	case !v.mayBeDrawn(stated, v.drawn(pair.Line)):
		measured.Undrawn = true
	}
	return &measured
}

// mayBeDrawn looks along a line for a brace that is too far from its tag to have been found. It can be sure that there
// is none only where every other tag has its brace.
func (v *View) mayBeDrawn(length float64, line *DrawnLine) bool {
	if line == nil || count(v.tags, func(t *Tag) bool { return v.bars[t] == nil && v.lineBy(t) != nil }) > 1 {
		return true
	}
	for s := range v.Sheet.strokes.near(v.Box) {
		if inkOf(s.pen) == v.barInk && parallel(s.along(), line.axis.along()) &&
			v.Scale.metres(line.axis.aside(s.middle())) < 1.5*v.offset && v.Scale.metres(s.length()) > length/2 &&
			!slices.ContainsFunc(v.tags, func(t *Tag) bool { return slices.Contains(v.bars[t], s) }) {
			return true
		}
	}
	return false
}

var (
	removal   = regexp.MustCompile(`(?i)\b(deleted?|omit(ted)?|removed?|not (built|installed|required|used))\b`)
	amendment = regexp.MustCompile(`(?i)\b(changed?|reduced?|shortened|replaced?|substituted?|revised|now)\b`)
	isOfDoors = regexp.MustCompile(`(?i)\b(door|window)s?\b`)
)

// remarkOn finds a note that takes a brace away, or changes it to something other than was calculated.
func (v *View) remarkOn(pair Pair) (string, pdf.Box) {
	for _, p := range v.Sheet.amendments {
		names := slices.ContainsFunc(p.tokens, func(t *token) bool { return !t.weak && pair.hasMark(t.mark) })
		// "From GS1-N to BL1-H" is judged by what comes last.
		last := &Tag{}
		for _, t := range p.tokens {
			if last.Type = cmp.Or(t.product, last.Type); t.isLength() {
				last.Length = t.length
			}
		}
		if names && (removal.MatchString(p.text) || !last.agrees(pair.Brace)) {
			return p.text, p.box()
		}
	}
	return "", pdf.Box{}
}
