package printout

import (
	"math"
	"slices"

	"bracecheck/internal/pdf"
)

// restOf finds rows at the top of the page that carry on the table from the page before, with no header of their own.
// Facing pages may have different margins, so the rows may all stand to one side of where they did.
func (v *view) restOf(before *table) *table {
	if before == nil || math.Abs(before.view.bounds.Height()-v.bounds.Height()) > 1 {
		return nil
	}
	if t := v.restAt(before, 0); t != nil {
		return t
	}
	here := slices.IndexFunc(v.phrases, func(p *phrase) bool { return p.Product && !p.taken })
	there := slices.IndexFunc(before.body, func(l *line) bool { return l.has(isProduct) })
	if here < 0 || there < 0 {
		return nil
	}
	p, q := v.phrases[here], filter(before.body[there].phrases, isProduct)[0]
	if t := v.restAt(before, p.Left-q.Left); t != nil {
		return t
	}
	return v.restAt(before, p.X()-q.X())
}

func moved(b pdf.Box, shift float64) pdf.Box {
	if b != (pdf.Box{}) {
		b.Left, b.Right = b.Left+shift, b.Right+shift
	}
	return b
}

func (v *view) restAt(before *table, shift float64) *table {
	const mostLinesAbove = 8
	t := &table{header: new(*before.header), view: v, boxed: before.boxed, continues: before, headless: true}
	t.Box, t.lane, t.headings = moved(t.Box, shift), moved(before.lane, shift), nil
	for i, c := range before.columns {
		h := &heading{stack{moved(c.Box, shift), c.phrases}, c.Sense}
		t.columns = append(t.columns, &column{h, c.number, moved(c.content, shift), c.figures, map[*line]bool{}})
		if i < len(before.headings) {
			t.headings = append(t.headings, h)
		}
	}
	t.lane.Top, t.lane.Bottom = v.bounds.Top, v.bounds.Bottom
	for _, other := range v.tables {
		if other.OverlapX(t.Box) > 0 {
			t.lane.Bottom = min(t.lane.Bottom, other.Top)
		}
	}
	lines := t.linesIn(t.lane)
	for i, l := range lines[:min(len(lines), mostLinesAbove)] {
		if !isRegular(l) || !before.isAligned(l, before.body, shift) || !t.suits(l) || v.drawing && !t.isRow(l) {
			continue
		}
		// The first line of a wrapped cell, or a line with no bracing, may stand above the first figures.
		for ; i > 0 && apart(lines[i-1], lines[i]) < widestLeading && !lines[i-1].has(isTitle); i-- {
			l = lines[i-1]
		}
		t.lane.Top = l.Top
		return t
	}
	return nil
}

// suits reports whether a line's figures and products stand in the columns in which the table has its own.
func (t *table) suits(l *line) bool {
	matched := 0
	for _, p := range l.phrases {
		for _, c := range t.columns {
			if !c.Known || c.Union(c.content).OverlapX(p.Box) <= 0 {
				continue
			}
			if c.Kind && p.figure || p.Product && !c.Kind || c.figures && !p.figure && len(p.whole) > 3 {
				return false
			}
			matched++
		}
	}
	return matched >= 2 && (l.has(isProduct) || matched > 2)
}
