package drawing

import (
	"cmp"
	"math"
	"slices"

	"bracecheck/internal/pdf"
)

// View is one statement of a block's bracing: a plan of it on a sheet or, if Schedule is set, a table.
type View struct {
	Block    *Block
	Sheet    *Sheet
	Schedule bool
	Title    string
	Box      pdf.Box
	Scale    Scale
	// Lines has, for each of the block's directions, the lines that were found, in order across the sheet.
	Lines [][]*DrawnLine
	// Shown is set for each direction of which the view has any brace.
	Shown []bool
	// Pairs has each calculated brace of those directions, and then each tag that was not calculated.
	Pairs []Pair

	// families has one for each direction, or nil.
	families []*family
	// along is the way in which the first family runs. The building lies within these ranges along and across that.
	along                point
	lengthwise, crossing interval
	// offset is how far a brace may stand from its line. workingScale is the best guess at Scale.
	offset       float64
	workingScale Scale
	tags         []*Tag
	tips         map[*Tag][]point
	nearby, bars map[*Tag][]*stroke
	// barInk draws the braces, if hasBars.
	barInk pdf.Pen
	// led is set where nearly every tag has a leader, and turnsWithWalls where tags are lettered along their braces.
	led, turnsWithWalls, hasBars bool
	// placed is set where tags stand by their lines, which shows that the lines are the bracing lines.
	placed bool
	// marksAgree is clear where the drawing numbers its braces in a way of its own.
	marksAgree bool
	table      *schedule
	title      *phrase
	score      float64
}

// DrawnLine is a bracing line on a sheet.
type DrawnLine struct {
	// Line is nil for one that the calculation lacks.
	Line      *Line
	Name      string
	Direction int
	// Position is in metres from the first calculated line.
	Position float64
	// Figured is the gap from the line before as a dimension gives it, where that is not what the sheet measures.
	Figured float64
	// Label is where its name stands, and Ends are x and y of one end, then of the other.
	Label pdf.Box
	Ends  [4]float64
	// Braced is set if a brace that was calculated on it was found beside it.
	Braced bool

	axis *axis
}

// Pair is a calculated brace with its tags. Either may be missing.
type Pair struct {
	Brace *Brace
	Line  *Line
	Tags  []*Tag
	// Moved is set for a brace that does not stand by its line. On is the line by which it, or a brace that was not
	// calculated, does stand, if there is one.
	Moved bool
	On    *DrawnLine
	// Remark is a note on the sheet that takes the brace away or changes it.
	Remark    string
	RemarkBox pdf.Box
}

// Placed reports whether the tags were found beside the lines.
func (v *View) Placed() bool { return v.placed }

// BoxOf gives the part of the sheet in which a line's braces should be.
func (v *View) BoxOf(line *Line) pdf.Box {
	if drawn := v.drawn(line); drawn != nil {
		return drawn.Label.Union(drawn.axis.b.box(tagGap / 2))
	}
	return v.Box
}

// viewsOf proposes the views of a block on a sheet: each set of families that has the names of its lines, and the sheet
// as a whole.
func (r *Reader) viewsOf(block *Block, s *Sheet) (views []*View) {
	sets := [][]*family{nil}
	for _, direction := range block.Directions {
		named := func(f *family) int {
			return count(direction.Lines, func(l *Line) bool { return f.named(r.lineKey(l)) != nil })
		}
		choices := filter(s.families, func(f *family) bool { return named(f) > 0 && 2*named(f) >= len(direction.Lines) })
		slices.SortStableFunc(choices, func(a, b *family) int { return cmp.Or(named(b)-named(a), cmp.Compare(b.fit(), a.fit())) })
		const mostFamilies, mostSets = 8, 200
		var longer [][]*family
		for _, set := range sets[:min(len(sets), mostSets)] {
			for _, f := range append(choices[:min(len(choices), mostFamilies):min(len(choices), mostFamilies)], nil) {
				if !slices.ContainsFunc(set, func(other *family) bool {
					return f != nil && other != nil &&
						!f.crosses(other)
				}) {
					longer = append(longer, append(slices.Clone(set), f))
				}
			}
		}
		sets = longer
	}
	for _, set := range sets {
		views = append(views, r.newView(block, s, set))
	}
	return views
}

// crosses reports whether two families are at right angles, and about one building.
func (f *family) crosses(other *family) bool {
	reaches := func(a, b *family) bool {
		across := nowhere
		for _, line := range b.axes {
			across = across.with(line.middle().dot(a.along))
		}
		const stub = 110 // a line may stop short of the walls
		return a.extent().gap(across) < stub
	}
	return math.Abs(f.along.dot(other.along)) < 0.1 && reaches(f, other) && reaches(other, f)
}

func (r *Reader) newView(block *Block, s *Sheet, families []*family) *View {
	v := &View{
		Block: block, Sheet: s, families: families, offset: r.spec.Offset, along: point{1, 0}, nearby: map[*Tag][]*stroke{},
		Lines: make([][]*DrawnLine, len(families)),
	}
	for i, f := range families {
		if f == nil {
			continue
		}
		for _, a := range f.axes {
			line := least(block.Directions[i].Lines, func(l *Line) (float64, bool) { return 0, r.lineKey(l) == a.name })
			drawn := &DrawnLine{Line: line, Name: a.name, Direction: i, Label: a.label.box(), axis: a}
			drawn.Ends = [4]float64{a.a.x, a.a.y, a.b.x, a.b.y}
			v.Lines[i] = append(v.Lines[i], drawn)
		}
		v.along = f.along
	}
	v.findBounds()
	// A tag on a leader may stand outside the dimension strings.
	const margin = 130
	near := func(t *Tag) bool { return v.outside(t.centre) < margin }
	v.tags = filter(s.tags, near)
	if marks := v.plainMarks(r, filter(s.marks, near)); len(marks) > 2*len(v.tags) {
		v.tags = append(v.tags, marks...)
	}
	v.table = r.scheduleFor(block, s)
	if v.axes() != nil {
		v.survey()
	}
	v.findTitle(r)
	return v
}

func (v *View) axes() (axes []*axis) {
	for _, line := range slices.Concat(v.Lines...) {
		axes = append(axes, line.axis)
	}
	return axes
}

func (v *View) calculated(direction int) []*DrawnLine {
	return filter(v.Lines[direction], func(l *DrawnLine) bool { return l.Line != nil })
}

// span is the distance from a direction's first line to its last, if all were found.
func (v *View) span(direction int) float64 {
	lines := v.calculated(direction)
	if len(lines) < max(2, len(v.Block.Directions[direction].Lines)) {
		return 0
	}
	return lines[0].axis.aside(lines[len(lines)-1].axis.middle())
}

// findBounds takes the building to lie between its outer lines or, where those are not known, along the others.
func (v *View) findBounds() {
	v.lengthwise, v.crossing, v.Box = interval{math.Inf(-1), math.Inf(1)}, interval{math.Inf(-1), math.Inf(1)}, pdf.Box{}
	for _, between := range []bool{false, true} {
		for i, f := range v.families {
			if f == nil || between && v.span(i) == 0 {
				continue
			}
			way, covers := &v.lengthwise, nowhere
			direction := v.along
			if parallel(f.along, v.along) == between {
				way, direction = &v.crossing, v.along.normal()
			}
			for _, line := range v.calculated(i) {
				covers = covers.union(line.axis.on(direction))
				v.Box = v.Box.Union(line.axis.a.box(1)).Union(line.axis.b.box(1)).Union(line.Label)
			}
			*way = covers
		}
	}
}

// bounds gives the building's range in the direction of one of its lines.
func (v *View) bounds(along point) interval {
	covers, direction := v.lengthwise, v.along
	if math.Abs(along.dot(direction)) < 0.5 {
		covers, direction = v.crossing, v.along.normal()
	}
	if along.dot(direction) < 0 {
		return interval{-covers.to, -covers.from}
	}
	return covers
}

// outside is a point's distance from the building.
func (v *View) outside(p point) float64 {
	return math.Hypot(v.lengthwise.outside(p.dot(v.along)), v.crossing.outside(p.dot(v.along.normal())))
}

// plainMarks picks out the marks that are braces'. Doors and windows have such marks too, so it keeps those that look
// like the marks that can only be braces'.
func (v *View) plainMarks(r *Reader, marks []*Tag) []*Tag {
	alike := func(a, b *Tag) bool { return a.looksLike(b.lettering) && a.frame == b.frame }
	sure := filter(marks, func(t *Tag) bool { return r.isMark(t.key) })
	model := least(sure, func(t *Tag) (float64, bool) {
		keys := map[string]float64{}
		for _, other := range filter(sure, func(other *Tag) bool { return alike(t, other) }) {
			keys[other.key] = 1 - weigh(r.isOpening(other.key), 0.6)
		}
		cost := 0.0
		for _, weight := range keys {
			cost -= weight
		}
		return math.Round(10 * cost), true
	})
	return filter(marks, func(t *Tag) bool {
		return model != nil && alike(t, model) && (r.isMark(t.key) || !r.isOpening(t.key))
	})
}

// stated gives what is said of a tag's brace, by the tag or by the schedule.
func (v *View) stated(tag *Tag) *Tag {
	if v.table == nil || tag.Type != "" && tag.Length > 0 || v.table.row(tag.key) == nil {
		return tag
	}
	row, filled := v.table.row(tag.key), *tag
	filled.Type, filled.Length = cmp.Or(tag.Type, row.Type), cmp.Or(tag.Length, row.Length)
	filled.Count, filled.Row = cmp.Or(tag.Count, row.Count), row
	return &filled
}

// lengthOf gives the length at which a tag's brace should be drawn.
func (v *View) lengthOf(tag *Tag) float64 {
	if length := v.stated(tag).Length; length > 0 {
		return length
	}
	for _, pair := range pairsOf(v.Block) {
		if pair.hasMark(tag.key) {
			return pair.Brace.Length
		}
	}
	return 0
}

// survey finds the view's scale, the positions of its lines, and where each tag's brace stands.
func (v *View) survey() {
	with := count(v.tags, func(t *Tag) bool { return parallel(t.along, v.along) })
	across := count(v.tags, func(t *Tag) bool { return parallel(t.along, v.along.normal()) })
	v.turnsWithWalls = 5*min(with, across) >= len(v.tags) && with+across == len(v.tags)
	v.workingScale = Scale{Ratio: cmp.Or(append(v.Sheet.statedRatios(centreOf(v.Box)), 0)[0], 100)}
	v.findLeaders(v.workingScale)
	if v.Scale = v.findScale(); v.Scale.Ratio > 0 {
		v.workingScale = v.Scale
	}
	v.findBars(v.workingScale)
	for i, lines := range v.Lines {
		calculated := v.calculated(i)
		if len(calculated) == 0 {
			continue
		}
		order := v.Block.Directions[i].Lines
		if slices.Index(order, calculated[0].Line) > slices.Index(order, calculated[len(calculated)-1].Line) {
			slices.Reverse(lines)
		}
		// Each gap is rounded by itself, so that one of just the limit stays so.
		for n := 1; n < len(lines); n++ {
			before, line := lines[n-1], lines[n]
			line.Position = before.Position + centimetres(v.Scale.metres(before.axis.aside(line.axis.middle())))
			line.Figured = v.figured(before.axis, line.axis)
		}
		const shortest = 2 // metres: a line that is shorter does not reach the building
		if slices.ContainsFunc(calculated, func(l *DrawnLine) bool {
			return v.workingScale.metres(l.axis.length()) < shortest && !v.isRegular(l)
		}) {
			v.Scale.Doubt = "they could not be told for certain from other strokes"
		}
		origin := v.calculated(i)[0].Position
		for _, line := range lines {
			line.Position = centimetres(line.Position - origin)
		}
	}
}

func centimetres(metres float64) float64 { return math.Round(100*metres) / 100 }

// NamesProducts reports whether a view's sheet names several products. If its tags have none, the sheet may yet say
// which is where, by a key or by colour.
func (v *View) NamesProducts() bool {
	return count(v.Sheet.tokens, func(t *token) bool { return t.product != "" && !t.weak }) > 1
}
