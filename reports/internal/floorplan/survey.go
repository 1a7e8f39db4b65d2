// Package floorplan draws each storey of a plan to scale: the lines of both directions, the gaps between them, and what
// each line has against what it needs. The pack's diagram says which subjects are lines, and what places them.
package floorplan

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A storey is the parent of the directions. One with more than two is drawn two directions at a time.
type storey struct {
	title string
	// x has the lines that run up the page, and y those that run across it. y may have no subject.
	x, y axis
}

// An axis is one direction's lines, which stand along it.
type axis struct {
	name, title string
	// from and to bound the building. measured is set where the plan gives that dimension.
	from, to float64
	measured bool
	// longestWall is the most wall that stands on any one line of the other direction, and so runs along this axis.
	longestWall float64
	lines       []line
	unplaced    []string
	gaps        []gap
	// shortfalls words the direction's own failures of strength.
	shortfalls []string
}

// A line stands at one position. Walls that share a position are each a line, laid end to end.
type line struct {
	name     string
	position float64
	// length is that of its wall, or 0. start is where the wall begins, or NaN.
	length, start float64
	status        rules.Status
	// joins is set for the later members of lines that count as one. They have no figures.
	joins   bool
	figures []figure
}

// A figure is what a line has, and what it needs if that is known.
type figure struct {
	heading, text string
	status        rules.Status
}

type gap struct {
	from, to float64
	label    string
	status   rules.Status
}

// survey finds the storeys. The direction that is longest anywhere runs across the page in all of them.
func survey(view *digest.View) (storeys []storey) {
	var titles []string
	var axes [][]axis
	var longest axis
	var visit func(parent rules.Subject)
	visit = func(parent rules.Subject) {
		var found []axis
		for _, child := range parent.Children() {
			if a, has := axisOf(view, child); has {
				if found = append(found, a); a.to-a.from > longest.to-longest.from {
					longest = a
				}
			} else if view.HasLevelsBelow[child.Level()] {
				visit(child)
			}
		}
		if len(found) > 0 {
			titles, axes = append(titles, cmp.Or(strings.Join(parent.Path(), ", "), view.Plan)), append(axes, found)
		}
	}
	if a, has := axisOf(view, view.Root); has {
		return []storey{{title: view.Plan, x: a, y: axis{longestWall: a.mostWall()}}}
	}
	visit(view.Root)
	for i, found := range axes {
		for pair := range slices.Chunk(found, 2) {
			s := storey{title: titles[i], x: pair[0]}
			if len(pair) == 2 {
				if s.y = pair[1]; s.y.name == longest.name {
					s.x, s.y = s.y, s.x
				}
			}
			s.x.longestWall, s.y.longestWall = s.y.mostWall(), s.x.mostWall()
			storeys = append(storeys, s)
		}
	}
	return storeys
}

// mostWall gives the farthest that the walls at any one position reach, laid end to end.
func (a *axis) mostWall() (most float64) {
	together := 0.0
	for i, l := range a.lines {
		if i > 0 && l.position != a.lines[i-1].position {
			together = 0
		}
		if together += l.length; !math.IsNaN(l.start) {
			most = max(most, l.start+l.length)
		}
		most = max(most, together)
	}
	return most
}

func axisOf(view *digest.View, direction rules.Subject) (a axis, hasLines bool) {
	diagram := view.Pack.Diagram
	for _, subject := range direction.Children() {
		if subject.Level() == diagram.Level {
			hasLines = true
			a.add(view, subject)
		}
	}
	if !hasLines {
		return a, false
	}
	// A name such as "1" needs its level to mean anything.
	if a.name, a.title = direction.Name(), direction.Name(); len(a.name) <= 2 {
		a.title = direction.Level() + " " + a.name
	}
	a.title = words.Capitalised(a.title)
	for _, balance := range view.BalancesOf[direction] {
		if o := balance.Governing.Outcome; balance.Status == rules.Fail {
			has, needs := o.Figures()
			about := strings.Join(words.WithoutBlanks(a.title, balance.Case), ", ")
			a.shortfalls = append(a.shortfalls, "× "+about+": "+brief(has, needs)+" "+o.Unit())
		}
	}
	slices.SortStableFunc(a.lines, func(a, b line) int { return cmp.Compare(a.position, b.position) })
	if len(a.lines) > 0 {
		a.from, a.to = a.lines[0].position, a.lines[len(a.lines)-1].position
	}
	if span := number(diagram.Span, direction, 0); span > 0 {
		// Positions are taken from the building's edge where they can be, and otherwise from the first line.
		if a.from >= 0 && a.to <= span {
			a.from = 0
		}
		a.to, a.measured = a.from+span, true
	}
	a.addUnjudgedGaps(diagram.Position.Unit)
	return a, true
}

func (a *axis) add(view *digest.View, subject rules.Subject) {
	diagram := view.Pack.Diagram
	var status rules.Status
	var judged *engine.Result
	for _, result := range view.ResultsOf[subject] {
		if result.Outcome.Rule == diagram.GapRule {
			judged = result
		} else {
			status = digest.Worse(status, result.Status)
		}
	}
	for i, member := range subject.Members() {
		position := diagram.Position.Of(member)
		if !position.IsNumber {
			a.unplaced = append(a.unplaced, member.Name())
			continue
		}
		l := line{
			name: member.Name(), position: position.Number, status: status, joins: i > 0,
			length: number(diagram.Length, member, 0), start: number(diagram.Start, member, math.NaN()),
		}
		if i == 0 {
			l.figures = figuresOf(view, subject)
			a.addJudgedGap(judged, l.position, diagram.Position.Unit)
		}
		a.lines = append(a.lines, l)
	}
}

func number(column *rules.Column, subject rules.Subject, otherwise float64) float64 {
	if column != nil {
		if figure := column.Of(subject); figure.IsNumber {
			return figure.Number
		}
	}
	return otherwise
}

// figuresOf gives a line's balance in each case or, where no rule sets it a requirement, the first of its figures.
func figuresOf(view *digest.View, subject rules.Subject) (figures []figure) {
	for _, balance := range view.BalancesOf[subject] {
		o := balance.Governing.Outcome
		has, needs := o.Figures()
		if balance.Status == rules.Unchecked {
			needs = ""
		}
		heading := words.Capitalised(cmp.Or(balance.Case, "has")) + words.Labelled(", ", o.Unit())
		figures = append(figures, figure{heading, brief(has, needs), balance.Status})
	}
	if columns := view.Columns[subject.Level()]; len(figures) == 0 && len(columns) > 0 {
		if shown := columns[0].Of(subject); shown.IsNumber {
			return []figure{{heading: "Has" + words.Labelled(", ", columns[0].Unit), text: shown.Text}}
		}
	}
	return figures
}

// brief drops the decimals of large figures, unless the two would then look equal.
func brief(has, needs string) string {
	whole := func(shown string) string {
		if n, err := strconv.ParseFloat(shown, 64); err == nil && n >= 50 {
			return strconv.FormatFloat(n, 'f', 0, 64)
		}
		return cmp.Or(shown, "?")
	}
	if a, b := whole(has), whole(needs); a != b || has == needs {
		return a + "/" + b
	}
	return has + "/" + needs
}

// addJudgedGap dimensions the gap that the pack's rule measured, which may pass over lines that have no bracing.
func (a *axis) addJudgedGap(result *engine.Result, position float64, unit string) {
	if result == nil {
		return
	}
	width, known := result.Outcome.Actual()
	if !known || width <= 0 {
		return
	}
	label, limit := result.Outcome.Figures()
	if label += " " + unit; result.Status != rules.Pass {
		label += words.Labelled(" > ", limit)
	}
	a.gaps = append(a.gaps, gap{position - width, position, label, result.Status})
}

func (a *axis) addUnjudgedGaps(unit string) {
	const slack = 1e-6
	judged := a.gaps
	slices.SortFunc(judged, func(a, b gap) int { return cmp.Compare(a.to, b.to) })
	for i := 1; i < len(a.lines); i++ {
		from, to := a.lines[i-1].position, a.lines[i].position
		for len(judged) > 0 && judged[0].to < to-slack {
			judged = judged[1:]
		}
		if to-from > slack && (len(judged) == 0 || judged[0].from > from+slack) {
			a.gaps = append(a.gaps, gap{from: from, to: to, label: plain(to-from) + " " + unit})
		}
	}
}

func plain(n float64) string { return strconv.FormatFloat(math.Round(n*1000)/1000, 'f', -1, 64) }
