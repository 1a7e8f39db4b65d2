package drawing

import (
	"math"
	"slices"

	"bracecheck/internal/pdf"
)

// thickPen is the width, in tenths of a point, from which a stroke is a wall or a brace and not a leader.
const thickPen = 11

// clearance is a point's distance from a tag's lettering.
func (t *Tag) clearance(p point) float64 {
	down := t.along.normal()
	return math.Hypot(t.on(t.along).outside(p.dot(t.along)), t.on(down).outside(p.dot(down)))
}

// leaders gives, by pen, the far ends of the thin strokes that start at a tag, followed round their elbows.
func (t *Tag) leaders() map[pdf.Pen][]point {
	const frame, mostElbows, mostAtTag = 7, 2, 12
	strokes, tips := t.Sheet.strokes, map[pdf.Pen][]point{}
	var starts []*stroke
	for s := range strokes.near(t.Box.Grow(frame, frame)) {
		start := *s
		if t.clearance(s.a) > t.clearance(s.b) {
			start.a, start.b = s.b, s.a
		}
		if !s.edge && !s.pen.Dashed && s.pen.Width < thickPen && t.clearance(start.a) < frame {
			starts = append(starts, &start)
		}
	}
	for _, leader := range withoutHatching(starts, mostAtTag) {
		for range mostElbows {
			for s := range strokes.near(leader.b.box(1)) {
				next := s.segment
				if next.b.distance(leader.b) < next.a.distance(leader.b) {
					next = segment{s.b, s.a}
				}
				if s.pen == leader.pen && !s.edge && next.a.distance(leader.b) < 0.2 &&
					t.clearance(next.b) > t.clearance(leader.b)+1 {
					leader.segment = next
					break
				}
			}
		}
		if t.clearance(leader.b) > frame && !slices.Contains(tips[leader.pen], leader.b) {
			tips[leader.pen] = append(tips[leader.pen], leader.b)
		}
	}
	return tips
}

// findLeaders gives tags their tips. Hatching ends near tags too, so the leaders' pen is the one that most often leaves
// a tag just once, and ends at a bracing line.
func (v *View) findLeaders(scale Scale) {
	var pens []pdf.Pen
	scores, all := map[pdf.Pen]float64{}, make([]map[pdf.Pen][]point, len(v.tags))
	for i, tag := range v.tags {
		all[i] = tag.leaders()
		for pen, tips := range all[i] {
			if _, seen := scores[pen]; !seen {
				pens = append(pens, pen)
			}
			arrives := slices.ContainsFunc(tips, func(tip point) bool {
				return slices.ContainsFunc(v.axes(), func(a *axis) bool { return scale.metres(a.aside(tip)) < v.offset })
			})
			scores[pen] += weigh(arrives, 1.5) - 0.5*float64(len(tips))
		}
	}
	slices.SortFunc(pens, comparePens)
	pen := least(pens, func(pen pdf.Pen) (float64, bool) { return -scores[pen], true })
	v.tips = map[*Tag][]point{}
	for i, tag := range v.tags {
		if scores[pen] > 0 {
			v.tips[tag] = all[i][pen]
		}
	}
	v.led = scores[pen] > 0.7*float64(len(v.tags))
}

func comparePens(a, b pdf.Pen) int {
	if a.Width != b.Width {
		return b.Width - a.Width
	}
	if order := slices.Compare(a.Colour[:], b.Colour[:]); order != 0 {
		return order
	}
	return int(weigh(a.Dashed, 1) - weigh(b.Dashed, 1))
}

// tagGap is how far, in points, a tag with no leader may stand from its brace.
const tagGap = 22

// reachOf gives how near a stroke is to a tag, or to the end of its leader.
func (v *View) reachOf(tag *Tag, s segment) float64 {
	distance := math.Inf(1)
	for _, tip := range v.tips[tag] {
		distance = min(distance, s.distance(tip))
	}
	if v.led && len(v.tips[tag]) > 0 {
		return distance
	}
	along := s.along()
	// Where few tags have leaders, what looks like one may be a floorboard, so a brace beside the tag comes first.
	return min(distance+0.7*tagGap, math.Hypot(max(0, s.aside(tag.centre)-tag.on(along.normal()).size()/2),
		s.on(along).outside(tag.centre.dot(along))))
}

// strokesBy gives the strokes near a tag that run with the bracing lines.
func (v *View) strokesBy(tag *Tag) []*stroke {
	if found, known := v.nearby[tag]; known {
		return found
	}
	box := tag.Box
	for _, tip := range v.tips[tag] {
		box = box.Union(tip.box(1))
	}
	var found []*stroke
	for s := range v.Sheet.strokes.near(box.Grow(tagGap, tagGap)) {
		runsWith := parallel(s.along(), v.along) || parallel(s.along(), v.along.normal())
		if runsWith && (!v.turnsWithWalls || parallel(s.along(), tag.along)) && v.reachOf(tag, s.segment) < tagGap {
			found = append(found, s)
		}
	}
	v.nearby[tag] = found
	return found
}

func (v *View) fitsTag(tag *Tag, s *stroke, scale Scale) bool {
	return math.Abs(scale.metres(s.length())-v.lengthOf(tag)) < 0.015+0.015*v.lengthOf(tag)
}

// barPen finds the pen that draws the braces: beside most tags it has a stroke of the tag's length, and few others.
func (v *View) barPen(scale Scale) (pen pdf.Pen, found bool) {
	var pens []pdf.Pen
	fitting, all := map[pdf.Pen]int{}, map[pdf.Pen]int{}
	for _, tag := range v.tags {
		fits := map[pdf.Pen]bool{}
		for _, s := range v.strokesBy(tag) {
			pen := inkOf(s.pen)
			if all[pen]++; v.fitsTag(tag, s, scale) && !fits[pen] {
				fits[pen], pens = true, append(pens, pen)
				fitting[pen]++
			}
		}
	}
	const mostBeside = 8 // an outlined bar on each face has four
	pen = least(pens, func(pen pdf.Pen) (float64, bool) {
		found = found || 10*fitting[pen] >= 7*len(v.tags) && fitting[pen] > 2 && all[pen] <= mostBeside*len(v.tags)
		return float64(all[pen])/100 - float64(fitting[pen]), all[pen] <= mostBeside*len(v.tags)
	})
	return pen, found
}

// inkOf takes all colours but greys as one, since some offices have a colour for each line or each product.
func inkOf(pen pdf.Pen) pdf.Pen {
	if pen.Colour[0] != pen.Colour[1] || pen.Colour[1] != pen.Colour[2] {
		pen.Colour = [3]uint8{255}
	}
	return pen
}

// shortestBar, in metres, is longer than the end of a bar that is drawn in outline.
const shortestBar = 0.25

// findBars gives each tag the strokes that may be its brace.
func (v *View) findBars(scale Scale) {
	pen, found := v.barPen(scale)
	if v.bars = map[*Tag][]*stroke{}; !found {
		return
	}
	taken := map[*stroke]bool{}
	for _, exact := range []bool{true, false} {
		for _, tag := range v.tags {
			if v.bars[tag] != nil {
				continue
			}
			bars := filter(v.strokesBy(tag), func(s *stroke) bool {
				return inkOf(s.pen) == pen && (exact && v.fitsTag(tag, s, scale) ||
					!exact && !taken[s] && scale.metres(s.length()) > shortestBar)
			})
			nearest := least(bars, func(s *stroke) (float64, bool) { return v.reachOf(tag, s.segment), true })
			// At a corner, two may be nearly as near. A mark will say which is meant.
			asNear := 5 + weigh(exact && tag.key != "", tagGap)
			v.bars[tag] = filter(bars, func(s *stroke) bool {
				return v.reachOf(tag, s.segment) < v.reachOf(tag, nearest.segment)+asNear
			})
			for _, bar := range v.bars[tag] {
				taken[bar] = true
			}
		}
	}
	v.hasBars, v.barInk = true, pen
}

// standsOn gives how far, in metres, a tag's brace is from a line, and whether it may belong to that line. The best
// evidence is the brace as drawn, then the end of a leader, and last the tag's own place.
func (v *View) standsOn(tag *Tag, a *axis) (distance float64, may bool) {
	const wall = 0.15 // a brace is drawn on a face of its wall, or just off it
	scale, along := v.workingScale, a.along()
	distance = math.Inf(1)
	for _, bar := range v.bars[tag] {
		if parallel(bar.along(), along) && scale.metres(v.outside(bar.middle())) < v.offset+wall {
			distance = min(distance, scale.metres(a.aside(bar.middle())))
		}
	}
	if len(v.bars[tag]) > 0 {
		return distance, distance < v.offset+wall
	}
	for _, tip := range v.tips[tag] {
		if scale.metres(v.outside(tip)) < v.offset+wall {
			distance = min(distance, scale.metres(a.aside(tip)))
		}
	}
	if may = distance < v.offset+wall; may || v.led && len(v.tips[tag]) > 0 {
		return distance, may
	}
	if v.turnsWithWalls && !parallel(tag.along, along) {
		return distance, false
	}
	distance = scale.metres(max(0, a.aside(tag.centre)-tag.on(along.normal()).size()/2))
	// A tag beyond the end of a line belongs to the outside wall there.
	beyond := scale.metres(v.bounds(along).outside(tag.centre.dot(along)))
	slack := scale.metres(tagGap / 2)
	return distance + 2*beyond, distance < v.offset+slack && beyond < v.offset+slack
}
