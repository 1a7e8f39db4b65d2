package printout

import "slices"

// takeFoot takes the lines that follow closely on the last row, short of those that lead into the next table.
func (t *table) takeFoot() {
	area, last := t.lane, &line{y: t.lane.Top - t.size/2, size: t.size}
	if n := len(t.body); n > 0 {
		last = t.body[n-1]
		area.Top = last.y
	}
	lines := t.linesIn(area)
	end, widest, cut := 0, 0.0, 0
	reach := nearby
	if t.view.drawing {
		reach = farthest * 0.7
	}
	for ; end < len(lines) && apart(last, lines[end]) <= reach && !isTitleLine(lines[end]); end++ {
		if gap := apart(last, lines[end]); gap > widest+0.1 {
			widest, cut = gap, end
		}
		last = lines[end]
	}
	if end == len(lines) && t.lane.Bottom < t.view.bounds.Bottom && (t.lane.Bottom-last.y)/t.size+0.5 < widest {
		end = cut
	}
	for _, l := range lines[:end] {
		wrapped := len(t.body) > 0 && apart(t.body[len(t.body)-1], l) < widestLeading
		if wrapped || !isTag(l) {
			t.body = append(t.body, l)
			l.take()
		}
	}
}

func isTitleLine(l *line) bool { return isTitle(l.phrases[0]) && !l.has(isFigure) }

// isTag recognises the label of a brace on a floor plan, which repeats its row in the schedule.
func isTag(l *line) bool { return l.has(isProduct) && len(l.phrases) <= 3 }

// takeTitlesBeneath gives each schedule its title where, as on drawings, every one has a title under it and the first
// has none over it. Otherwise each would take that of the table above.
func (v *view) takeTitlesBeneath(before *table) map[*table][]*line {
	schedules := filter(v.tables, func(t *table) bool { return t.has(isKind) })
	titles := map[*table][]*line{}
	for _, t := range schedules {
		if len(t.body) == 0 || t.headless {
			return nil
		}
		area, last := t.lane, t.body[len(t.body)-1]
		area.Top = last.y
		lines := t.linesIn(area)
		if len(lines) == 0 || !isTitleLine(lines[0]) || apart(last, lines[0]) > nearby {
			return nil
		}
		titles[t] = lines[:1:1]
	}
	if len(schedules) == 0 {
		return nil
	}
	first := schedules[0]
	isLike := func(l *line) bool { return isTitleLine(l) && l.phrases[0].Title >= titles[first][0].phrases[0].Title }
	runsOn := before != nil && !before.titledBeneath && slices.Equal(before.texts(), first.texts())
	if runsOn || slices.ContainsFunc(first.linesAbove(), isLike) {
		return nil
	}
	for t, lines := range titles {
		t.titledBeneath = true
		lines[0].take()
	}
	return titles
}

// linesAbove gives the lines that lead closely into the header.
func (t *table) linesAbove() []*line {
	area := t.lane
	area.Top, area.Bottom = t.view.bounds.Top, t.lane.Top
	for _, other := range t.view.tables {
		if other != t && other.OverlapX(t.Box) > 0 && other.lane.Top < t.lane.Top {
			area.Top = max(area.Top, other.lane.Top)
		}
	}
	lines := t.linesIn(area)
	last, start := &line{y: t.lane.Top - t.Height(), size: t.size}, len(lines)
	if t.headless {
		last.y = t.lane.Top
	}
	for ; start > 0 && apart(last, lines[start-1]) <= nearby; start-- {
		if last = lines[start-1]; t.view.drawing && isTag(last) {
			break
		}
	}
	return lines[start:]
}
