package floorplan

import (
	"slices"
	"strings"
	"unicode/utf8"

	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

const (
	letterWidth = 8.5
	// longestName is in letters. The tables have names in full.
	longestName = 11
)

// labelled chooses the lines that there is room to label.
func labelled(lines []line) []line {
	if len(lines) <= mostLabels {
		return lines
	}
	atFault := slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return l.status != rules.Fail })
	return atFault[:min(len(atFault), mostLabels)]
}

func headingsOf(lines []line) (headings []string) {
	for _, l := range lines {
		for _, f := range l.figures {
			headings = words.AppendNew(headings, f.heading)
		}
	}
	return headings
}

// label is a line's name, with a cross if it fails, so that colour is not all that says so.
func (l *line) label() string {
	name := l.name
	if letters := []rune(name); len(letters) > longestName {
		name = string(letters[:longestName-1]) + "…"
	}
	if l.joins {
		name = "+" + name
	}
	if l.status == rules.Fail {
		return name + " ×"
	}
	return name
}

func nameWidth(lines []line) (width float64) {
	for _, l := range lines {
		width = max(width, letterWidth*float64(utf8.RuneCountInString(l.label()))+6)
	}
	return width
}

func figureWidth(lines []line) float64 {
	letters := 0
	for _, l := range lines {
		for _, f := range l.figures {
			letters = max(letters, len(f.text), len("120/100"))
		}
	}
	return letterWidth*float64(letters) + 6
}

// widthOf gives the room that a label above the drawing needs.
func widthOf(l line) float64 { return max(nameWidth([]line{l}), figureWidth([]line{l})) }

// spread places labels at their lines, or as near as they can be without overlapping or coming before first.
func spread(lines []line, at func(float64) float64, first float64, room func(line) float64) []float64 {
	// Each label's offset is where it would be were all packed tight. Those that collide form a run, which is packed
	// tight and shifted by the mean of the shifts that its labels want.
	type run struct{ wanted, n float64 }
	shift := func(r run) float64 { return max(first, r.wanted/r.n) }
	var runs []run
	places := make([]float64, len(lines))
	for i, l := range lines {
		if i > 0 {
			places[i] = places[i-1] + (room(lines[i-1])+room(l))/2
		}
		next := run{at(l.position) - places[i], 1}
		for n := len(runs) - 1; n >= 0 && shift(runs[n]) > shift(next); n-- {
			next, runs = run{runs[n].wanted + next.wanted, runs[n].n + next.n}, runs[:n]
		}
		runs = append(runs, next)
	}
	rest := places
	for _, r := range runs {
		for i := range int(r.n) {
			rest[i] += shift(r)
		}
		rest = rest[int(r.n):]
	}
	return places
}

// labelAbove heads the upright lines as the columns of a table.
func (d *drawing) labelAbove(lines []line, places []float64) {
	if len(lines) == 0 {
		return
	}
	headings := headingsOf(d.x.lines)
	y := func(row int) float64 { return 14 + rowHeight*float64(row) }
	for row, heading := range slices.Concat([]string{d.x.title}, headings) {
		d.note(End, places[0]-max(20, widthOf(lines[0])/2), y(row), heading)
	}
	for i, l := range lines {
		d.stroke(Leader, "", places[i], d.top-24, d.atX(l.position), d.top-3)
		d.label(Label{Kind: Name, Status: l.status, X: places[i], Y: y(0), Text: l.label()})
		for _, f := range l.figures {
			d.label(Label{Status: f.status, X: places[i], Y: y(1 + slices.Index(headings, f.heading)), Text: f.text})
		}
	}
}

// labelBeside ends the other lines as the rows of a table, whose headings are at its foot.
func (d *drawing) labelBeside(lines []line, places []float64, right float64) {
	if len(lines) == 0 {
		return
	}
	headings, names := headingsOf(lines), nameWidth(lines)
	x := func(column int) float64 { return right + names + figureWidth(lines)*(float64(column)+0.5) }
	below := max(d.top+d.height, places[len(places)-1]) + 22
	d.note(Start, right, d.top-14, d.y.title)
	for column, heading := range headings {
		name, unit, _ := strings.Cut(heading, ", ")
		d.note("", x(column), below, name)
		d.note("", x(column), below+13, unit)
	}
	for i, l := range lines {
		d.stroke(Leader, "", right-17, d.atY(l.position), right-2, places[i])
		d.label(Label{Kind: Name, Status: l.status, X: right + names/2, Y: places[i] + 5, Text: l.label()})
		for _, f := range l.figures {
			d.label(Label{Status: f.status, X: x(slices.Index(headings, f.heading)), Y: places[i] + 5, Text: f.text})
		}
	}
}
