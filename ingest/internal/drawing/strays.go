package drawing

import (
	"regexp"
	"slices"

	"bracecheck/internal/pdf"
)

// Stray is a bracing plan that fits no calculation.
type Stray struct {
	Sheet *Sheet
	Title string
	Box   pdf.Box
	Tags  []*Tag
}

// straysOn finds groups of tags that no view has taken. Details and legends name products too, so a group counts only
// among crossing lines, or under a title that names a storey or a building.
func (r *Reader) straysOn(s *Sheet, views []*View) (strays []Stray) {
	const fewest, apart = 3, 260
	free := filter(s.tags, func(t *Tag) bool { return !t.claimed && (t.Length > 0 || t.key != "") })
	for _, v := range filter(views, func(v *View) bool { return count(v.tags, (*Tag).isPlain) > len(v.tags)/2 }) {
		model := least(v.tags, func(t *Tag) (float64, bool) { return 0, t.isPlain() })
		free = append(free, filter(s.marks, func(t *Tag) bool {
			return !t.claimed && t.looksLike(model.lettering) && t.frame == model.frame && !r.isOpening(t.key)
		})...)
		break
	}
	for len(free) > 0 {
		group := free[:1:1]
		free = free[1:]
		for i := 0; i < len(group); i++ {
			near := func(t *Tag) bool { return t.centre.distance(group[i].centre) < apart }
			group, free = append(group, filter(free, near)...), filter(free, func(t *Tag) bool { return !near(t) })
		}
		among, crossed := s.amongLines(group)
		if crossed {
			group = among
		}
		v := &View{Sheet: s}
		for _, tag := range group {
			v.Box = v.Box.Union(tag.Box)
		}
		v.findTitle(r)
		titled := r.subjectOf(v.Title) != "" && r.planWords.MatchString(v.Title) &&
			!slices.ContainsFunc(views, func(other *View) bool { return other.title == v.title })
		beyond := slices.ContainsFunc(views, func(other *View) bool { return other.Sheet == s && other.carriesOnTo(group) })
		if (len(group) >= fewest && (crossed || titled) || beyond) && !isPast.MatchString(v.Title) &&
			!r.repeats(group, v.Title, views) {
			strays = append(strays, Stray{s, v.Title, v.Box, group})
		}
	}
	return strays
}

var isOverhead = regexp.MustCompile(`(?i)\b(roof|ceiling|truss)`)

// otherStoreys finds, by their titles, the bracing plans of storeys that were not calculated. Their tags need not be
// read, and those of piles seldom can be.
func (r *Reader) otherStoreys(sheets []*Sheet, views []*View, found []Stray) (strays []Stray) {
	named := map[string]bool{}
	for _, v := range views {
		named[r.subjectOf(v.Title)] = true
	}
	for _, stray := range found {
		named[r.subjectOf(stray.Title)] = true
	}
	for _, s := range sheets {
		for _, p := range s.phrases {
			if !isTitle(p.text) || !r.planWords.MatchString(p.text) || isOverhead.MatchString(p.text) ||
				isPast.MatchString(p.text) {
				continue
			}
			storeys := r.storeysIn(p.text)
			if storeys != nil && !named[r.subjectOf(p.text)] && !slices.ContainsFunc(r.blocks, func(b *Block) bool {
				return b.Storey == "" || slices.Contains(storeys, b.Storey)
			}) {
				named[r.subjectOf(p.text)], strays = true, append(strays, Stray{Sheet: s, Title: p.text, Box: p.box()})
			}
		}
	}
	return strays
}

// amongLines gives the tags that stand by long named lines, and whether some of those lines cross.
func (s *Sheet) amongLines(tags []*Tag) (among []*Tag, crossed bool) {
	isBy := func(a *axis, t *Tag) bool { return a.length() > shortestLine && a.distance(t.centre) < 3*tagGap }
	lined := filter(s.families, func(f *family) bool {
		return count(f.axes, func(a *axis) bool {
			return slices.ContainsFunc(tags,
				func(t *Tag) bool { return isBy(a, t) })
		}) > 1
	})
	among = filter(tags, func(t *Tag) bool {
		return slices.ContainsFunc(lined, func(f *family) bool {
			return slices.ContainsFunc(f.axes, func(a *axis) bool { return isBy(a, t) })
		})
	})
	return among, slices.ContainsFunc(lined, func(f *family) bool { return slices.ContainsFunc(lined, f.crosses) })
}

// shortestLine, in points, is longer than the sample of a line in a legend.
const shortestLine = 80

// carriesOnTo reports whether any of some tags stands by a further line of the view, which was not calculated.
func (v *View) carriesOnTo(tags []*Tag) bool {
	return slices.ContainsFunc(slices.Concat(v.Lines...), func(l *DrawnLine) bool {
		return l.Line == nil && l.axis.length() > shortestLine && slices.ContainsFunc(tags, func(t *Tag) bool {
			return l.axis.distance(t.centre) < 2*tagGap && v.outside(t.centre) > 0
		})
	})
}

func (t *Tag) isPlain() bool { return t.Type == "" }

// repeats reports whether some tags only show again part of a view, as an enlarged plan of one room does.
func (r *Reader) repeats(tags []*Tag, title string, views []*View) bool {
	return slices.ContainsFunc(views, func(v *View) bool {
		subject := r.subjectOf(title)
		return (subject == "" || subject == r.subjectOf(v.Title)) && !slices.ContainsFunc(tags, func(t *Tag) bool {
			return !slices.ContainsFunc(pairsOf(v.Block),
				func(p Pair) bool { return p.hasMark(t.key) && t.agrees(p.Brace) })
		})
	})
}
