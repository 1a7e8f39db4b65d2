package drawing

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

func pairsOf(block *Block) (pairs []Pair) {
	for _, direction := range block.Directions {
		for _, line := range direction.Lines {
			for _, brace := range line.Braces {
				pairs = append(pairs, Pair{Brace: brace, Line: line})
			}
		}
	}
	return pairs
}

// hasMark allows for a calculation that numbers braces within their lines, where the drawing joins the two.
func (p Pair) hasMark(key string) bool {
	mark := p.Brace.Mark
	return key != "" && mark != "" && (key == fold(mark) || key == fold(p.Line.Name+" "+mark))
}

// SameLength allows for a length that one document gives to the millimetre and the other rounds.
func SameLength(a, b float64) bool { return math.Abs(a-b) < 0.0105 }

// SameType reports whether two names are one product's.
func SameType(a, b string) bool { return fold(a) == fold(b) }

// agrees reports whether a tag says nothing against a brace.
func (t *Tag) agrees(b *Brace) bool {
	return (t.Type == "" || SameType(t.Type, b.Type)) && (t.Length == 0 || b.Length == 0 || SameLength(t.Length, b.Length))
}

// A link is a tag that may be a brace's.
type link struct {
	pair     int
	tag      *Tag
	distance float64
	// near is set if the tag stands by the brace's line, or that cannot be told.
	near, marked, agrees, resembles bool
}

func (v *View) drawn(line *Line) *DrawnLine {
	return least(slices.Concat(v.Lines...), func(l *DrawnLine) (float64, bool) { return 0, l.Line == line })
}

func (v *View) links(r *Reader, pairs []Pair) (links []link) {
	tags := filter(v.tags, func(t *Tag) bool { return !t.claimed || v.Schedule })
	marked := filter(tags, func(t *Tag) bool { return t.key != "" })
	calculated := count(marked, func(t *Tag) bool {
		return slices.ContainsFunc(pairs, func(p Pair) bool { return p.hasMark(t.key) })
	})
	v.marksAgree = calculated > 0 && 2*calculated >= min(len(marked), len(pairs))
	for i, pair := range pairs {
		line := v.drawn(pair.Line)
		for _, tag := range tags {
			said := v.stated(tag)
			l := link{pair: i, tag: tag, near: true, marked: v.marksAgree &&
				pair.hasMark(tag.key), agrees: said.agrees(pair.Brace)}
			l.resembles = SameType(said.Type, pair.Brace.Type) || SameLength(said.Length, pair.Brace.Length)
			if line != nil {
				l.distance, l.near = v.standsOn(tag, line.axis)
			}
			// Braces may be numbered in another order along their line.
			onLine := pair.Line.Name != "" && strings.TrimRight(tag.key, ".0123456789") == fold(pair.Line.Name)
			isDoor := tag.Type == "" && v.hasBars && len(v.bars[tag]) == 0 && r.isOpening(tag.key)
			byPlace := said.Type != "" && (tag.key == "" || !v.marksAgree || pair.Brace.Mark == "") &&
				(line != nil || pair.Line.Name == "" || v.axes() == nil)
			if !isDoor && (l.marked || byPlace || onLine && said.Type != "" && l.agrees) {
				links = append(links, l)
			}
		}
	}
	slices.SortStableFunc(links, func(a, b link) int { return cmp.Compare(a.distance, b.distance) })
	return links
}

// match pairs the view's free tags with the block's braces, the surest first, and scores how well they fit.
func (v *View) match(r *Reader) {
	pairs := pairsOf(v.Block)
	links := v.links(r, pairs)
	named, beside := map[int]bool{}, map[int]bool{}
	for _, l := range filter(links, func(l link) bool { return l.marked }) {
		if named[l.pair] = true; l.near {
			beside[l.pair] = true
		}
	}
	// Marks that are far from their lines are on leaders that were not followed, or the lines are some other grid.
	v.placed = v.axes() != nil && 10*len(beside) >= 7*len(named)
	for i := range links {
		links[i].near = links[i].near || !v.placed
	}
	m := matching{pairs: pairs, owner: map[*Tag]link{}}
	for _, allowed := range []func(link) bool{
		func(l link) bool { return l.near && l.agrees && l.marked },
		func(l link) bool { return l.near && l.agrees },
		func(l link) bool { return l.near && l.marked },
		func(l link) bool { return l.marked && v.workingScale.metres(v.outside(l.tag.centre)) < 2*v.offset },
		func(l link) bool { return l.near && l.resembles && v.placed },
		func(l link) bool { return l.near && v.placed && l.distance < v.offset/2 },
	} {
		m.extend(filter(links, allowed))
	}
	v.Pairs, v.score = pairs, 0
	for _, tag := range v.tags {
		l, matched := m.owner[tag]
		if !matched {
			continue
		}
		pair := &pairs[l.pair]
		if pair.Tags = append(pair.Tags, tag); !l.near {
			pair.Moved, pair.On = true, v.lineBy(tag)
		}
		v.score += 1 + weigh(l.agrees && l.near, 1)
	}
	v.score *= 0.7 + weigh(v.placed, 0.3)
	for _, line := range slices.Concat(v.Lines...) {
		// These only choose between families that fit the tags equally well.
		a := line.axis
		v.score += weigh(line.Line != nil && v.placed, 0.5+weigh(a.called, 0.2)+weigh(a.broken && v.isRegular(line), 0.15)+weigh(v.isRegular(line), 0.15)+
			weigh(a.drawnLike(v.axes()[0]), 0.1)+0.01*math.Log(a.length())-0.15*min(a.miss, 1))
	}
	// A title outweighs the tags, or two storeys whose plans were swapped would each match the other's calculation.
	v.score *= math.Pow(1.5, r.titleFits(v.Title, v.Block))
}

// isRegular reports whether a line is as long as another of its direction, and has its name set the same way. Strokes
// that only happen to be near a name are not.
func (v *View) isRegular(line *DrawnLine) bool {
	a := line.axis
	return slices.ContainsFunc(v.Lines[line.Direction], func(other *DrawnLine) bool {
		return other != line && math.Abs(other.axis.miss-a.miss) < 0.03 && agree(other.axis.length(), a.length(), 0.02)
	})
}

// lineBy gives the nearest line by which a tag's brace may stand, or nil.
func (v *View) lineBy(tag *Tag) *DrawnLine {
	return least(slices.Concat(v.Lines...), func(l *DrawnLine) (float64, bool) { return v.standsOn(tag, l.axis) })
}

// A matching gives each tag to at most one brace.
type matching struct {
	pairs []Pair
	owner map[*Tag]link
}

// lacks reports whether a brace wants another tag. A row that counts several braces has one mark, or a tag for each.
func (m *matching) lacks(pair int) bool {
	wanted := max(m.pairs[pair].Brace.Count, 1)
	for tag, l := range m.owner {
		if l.pair == pair {
			wanted -= max(tag.Count, 1)
		}
	}
	return wanted > 0
}

// extend takes the nearest links that are free. Then, since a tag at a corner may be either line's, it moves tags from
// one brace to another wherever that lets one more be matched.
func (m *matching) extend(links []link) {
	settled := map[*Tag]bool{}
	for tag := range m.owner {
		settled[tag] = true
	}
	for _, l := range links {
		if _, taken := m.owner[l.tag]; !taken && m.lacks(l.pair) {
			m.owner[l.tag] = l
		}
	}
	var find func(pair int, tried map[*Tag]bool) bool
	find = func(pair int, tried map[*Tag]bool) bool {
		for _, l := range links {
			holder, taken := m.owner[l.tag]
			if l.pair != pair || tried[l.tag] || settled[l.tag] || taken && holder.pair == pair {
				continue
			}
			if tried[l.tag] = true; !taken || find(holder.pair, tried) {
				m.owner[l.tag] = l
				return true
			}
		}
		return false
	}
	for pair := range m.pairs {
		for m.lacks(pair) && find(pair, map[*Tag]bool{}) {
			continue
		}
	}
}

// tally counts the braces of the directions that the view shows, those that have a tag, and those that agree with it.
func (v *View) tally() (braces, found, agreeing int) {
	v.Shown = make([]bool, len(v.Block.Directions))
	for i, direction := range v.Block.Directions {
		pairs := filter(v.Pairs, func(p Pair) bool { return slices.Contains(direction.Lines, p.Line) })
		tagged := filter(pairs, func(p Pair) bool { return p.Tags != nil })
		if v.Shown[i] = len(tagged) > 0; v.Shown[i] {
			braces, found = braces+len(pairs), found+len(tagged)
			agreeing += count(tagged, func(p Pair) bool { return v.stated(p.Tags[0]).agrees(p.Brace) })
		}
	}
	return braces, found, agreeing
}
