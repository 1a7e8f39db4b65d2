package drawing

import (
	"cmp"
	"slices"
)

// Match finds each block's views. A block has none unless at least half its braces were found, in every direction:
// fewer are more likely a style of drawing that was not understood than a house without bracing.
func (r *Reader) Match(sheets []*Sheet) (views []*View, strays []Stray) {
	var proposed []*View
	for _, s := range sheets {
		for _, block := range r.blocks {
			proposed = append(proposed, r.viewsOf(block, s)...)
		}
	}
	for {
		best := least(proposed, func(v *View) (float64, bool) {
			v.match(r)
			return -v.score, r.accepts(v, views)
		})
		if best == nil {
			break
		}
		best.settle()
		views, proposed = append(views, best), filter(proposed, func(v *View) bool { return v != best })
	}
	for _, v := range views {
		v.addExtras(views)
	}
	for _, s := range sheets {
		strays = append(strays, r.straysOn(s, views)...)
	}
	strays = append(strays, r.otherStoreys(sheets, views, strays)...)
	views = append(views, r.scheduleViews(views)...)
	return filter(views, func(v *View) bool { return covers(views, v.Block) }), strays
}

func covers(views []*View, block *Block) bool {
	for i, direction := range block.Directions {
		if pairsOf(&Block{Directions: []*Direction{direction}}) != nil &&
			!slices.ContainsFunc(views, func(v *View) bool { return v.Block == block && v.Shown[i] }) {
			return false
		}
	}
	return true
}

// accepts decides whether a view is of its block. A second must be much like the calculation, and have the first's
// title, or it is of another storey or building.
func (r *Reader) accepts(v *View, accepted []*View) bool {
	braces, found, agreeing := v.tally()
	if found < min(2, len(pairsOf(v.Block))) || found == 0 || 2*found < braces || isPast.MatchString(v.Title) {
		return false
	}
	// With no lines to tell views apart, a mark that comes twice may be two storeys'.
	if v.axes() == nil && v.marksAgree && len(filter(v.tags, func(t *Tag) bool { return !t.claimed })) > 2*braces-2 &&
		len(v.Sheet.tags) > 0 && braces > 3 {
		return false
	}
	for _, other := range accepted {
		overlaps := false
		for i := range v.Shown {
			overlaps = overlaps || v.Shown[i] && other.Block == v.Block && other.Shown[i]
		}
		if overlaps && (4*found < 3*braces || 2*agreeing <= braces || r.subjectOf(v.Title) != r.subjectOf(other.Title)) {
			return false
		}
	}
	return true
}

// addExtras adds the tags that stand in the view, or on a line that carries on its family, and were not calculated.
func (v *View) addExtras(all []*View) {
	for _, tag := range v.tags {
		said := v.stated(tag)
		if tag.claimed || said.Type == "" || said.Length == 0 && tag.key == "" || v.axes() == nil {
			continue
		}
		// The legend's sample stands by no line.
		if line := v.lineBy(tag); line != nil || v.outside(tag.centre) == 0 {
			if !slices.ContainsFunc(all, func(other *View) bool {
				return other.Sheet == v.Sheet && other.axes() != nil && other.outside(tag.centre) < v.outside(tag.centre)
			}) {
				tag.claimed, v.Pairs = true, append(v.Pairs, Pair{Tags: []*Tag{said}, On: line})
			}
		}
	}
}

// scheduleFor gives the schedule that is most like a block, on its own sheet or any other that has been matched with it.
func (r *Reader) scheduleFor(block *Block, s *Sheet) *schedule {
	pairs := pairsOf(block)
	whole := &schedule{}
	tables := slices.Clone(r.schedules)
	fit := func(table *schedule) float64 {
		score := 0.0
		for _, row := range table.rows {
			for _, pair := range filter(pairs, func(p Pair) bool { return p.hasMark(row.key) }) {
				score += 1 + weigh(row.agrees(pair.Brace), 3)
			}
		}
		return score/float64(len(table.rows)) + weigh(score > 0 && table.rows[0].Sheet == s, 1.5)
	}
	slices.SortStableFunc(tables, func(a, b *schedule) int { return cmp.Compare(fit(b), fit(a)) })
	// Each direction may have a table of its own. One that repeats a mark is another storey's.
	for _, table := range tables {
		if !slices.ContainsFunc(table.rows, func(row *Tag) bool { return whole.row(row.key) != nil }) {
			whole.rows = append(whole.rows, table.rows...)
		}
	}
	return whole
}

// scheduleViews holds each block against its schedule, unless that has been done through a plan that has only marks.
func (r *Reader) scheduleViews(plans []*View) (views []*View) {
	for _, block := range r.blocks {
		plan := least(plans, func(v *View) (float64, bool) { return 0, v.Block == block })
		var on *Sheet
		if plan != nil {
			on = plan.Sheet
			if slices.ContainsFunc(plan.Pairs, func(p Pair) bool { return p.Tags != nil && p.Tags[0].Row != nil }) {
				continue
			}
		}
		rows := r.scheduleFor(block, on).rows
		v := &View{Block: block, Schedule: true, tags: rows, Lines: make([][]*DrawnLine, len(block.Directions))}
		v.match(r)
		if braces, found, agreeing := v.tally(); v.marksAgree && 2*found >= braces && 3*agreeing > found {
			v.settle()
			v.Sheet = least(v.Pairs, func(p Pair) (float64, bool) { return 0, p.Tags != nil }).Tags[0].Sheet
			views = append(views, v)
		}
	}
	return views
}
