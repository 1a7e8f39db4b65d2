package ingest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/drawing"
)

// sameGap is the difference, in metres, between measuring to a wall's centre and to its face.
const sameGap = 0.1

// compareLines takes the lines' positions from the view, or holds them against the calculation's. It gives a sentence
// on what came of that.
func (v *viewing) compareLines(understood bool) string {
	view := v.view
	shown := &View{Source: v.comparing.source(view.Sheet, view.Box), Sheet: view.Sheet.Name, Title: view.Title,
		Scale: view.Scale.Ratio, Basis: listed(view.Scale.Sources), Doubt: view.Scale.Doubt}
	if !view.Placed() {
		return " Its bracing lines were not recognised."
	}
	if !understood {
		shown.Doubt = cmp.Or(shown.Doubt, "its tags were only partly read")
	}
	v.Views = append(v.Views, shown)
	var lost []string
	for i, direction := range view.Block.Directions {
		if !view.Shown[i] {
			continue
		}
		lines := slices.DeleteFunc(slices.Clone(view.Lines[i]), func(l *drawing.DrawnLine) bool { return l.Line == nil })
		for _, line := range lines {
			shown.Lines = append(shown.Lines, DrawnLine{v.path(v.subjects[line.Line]), line.Position, line.Ends})
		}
		for _, line := range direction.Lines {
			if !slices.ContainsFunc(lines, func(l *drawing.DrawnLine) bool { return l.Line == line }) {
				lost = append(lost, cmp.Or(line.Name, "with no name"))
			}
		}
		v.listOddLines(direction, view.Lines[i], lines)
		if len(lines) == len(direction.Lines) && shown.Doubt == "" {
			shown.Used = v.compareGaps(v.subjects[direction], lines) || shown.Used
			v.compareSpan(v.subjects[direction], lines)
		}
	}
	switch {
	case shown.Doubt != "":
		return " Its lines were not measured: " + shown.Doubt + "."
	case lost != nil:
		return " No line " + strings.Join(lost, " or ") + " was found there, so not every gap was measured."
	case shown.Used:
		return fmt.Sprintf(" The lines' positions were measured there, at a scale of 1:%.0f.", shown.Scale)
	}
	return ""
}

// listOddLines lists each line that only one document has. One that was not calculated earns nothing.
func (v *viewing) listOddLines(direction *drawing.Direction, drawn, calculated []*drawing.DrawnLine) {
	const present, absent = "a bracing line", "no such line"
	for _, line := range direction.Lines {
		if line.Name != "" && !slices.ContainsFunc(drawn, func(l *drawing.DrawnLine) bool { return l.Line == line }) &&
			!slices.ContainsFunc(v.view.Pairs, func(p drawing.Pair) bool { return p.Line == line && p.Tags != nil }) {
			d := v.differ("line", "Line "+line.Name, v.subjects[line], "", v.view.Box)
			d.Calculated, d.Drawn, d.edit = present, absent, func(same counterparts) {
				v.removal(v.subjects[line])(same)
				if v.forgetGaps(v.subjects[direction], same); v.view.Scale.Doubt == "" {
					v.setPositions(v.subjects[direction], calculated, positions(calculated, math.Max), same)
				}
			}
		}
	}
	for _, line := range drawn {
		if line.Line == nil && slices.ContainsFunc(v.view.Pairs, func(p drawing.Pair) bool { return p.On == line }) {
			d := v.differ("line", "Line "+line.Name, v.subjects[direction], "", line.Label)
			d.Calculated, d.Drawn = absent, present
		}
	}
}

func listed(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

// positions adds up the gaps. Where a dimension differs from what it measures, either chooses between them.
func positions(lines []*drawing.DrawnLine, either func(a, b float64) float64) []float64 {
	at := make([]float64, len(lines))
	for i := 1; i < len(lines); i++ {
		gap := lines[i].Position - lines[i-1].Position
		at[i] = math.Round(1000*(at[i-1]+either(gap, cmp.Or(lines[i].Figured, gap)))) / 1000
	}
	return at
}

// forgetGaps takes away what a calculation says of a direction's gaps, other than by positions. The widest gap may have
// been stated for the whole plan, and the other directions then keep it.
func (v *viewing) forgetGaps(direction *Subject, same counterparts) {
	fields := v.spec.Fields
	for above := v.parents[direction]; above != nil; above = v.parents[above] {
		if widest := same.of(above).Fact(fields.Widest); widest != nil {
			walk(same.of(above), func(s *Subject) {
				if s.Level == direction.Level && s.Fact(fields.Widest) == nil {
					s.Put(*widest)
				}
			})
			same.of(above).Remove(fields.Widest)
		}
	}
	same.of(direction).Remove(fields.Widest)
	for _, line := range same.of(direction).Children {
		line.Remove(fields.Spacing)
	}
}

func (v *viewing) setPositions(direction *Subject, lines []*drawing.DrawnLine, at []float64, same counterparts) {
	v.forgetGaps(direction, same)
	for i, line := range lines {
		v.put(same.of(v.subjects[line.Line]), v.spec.Fields.Position, at[i], "")
	}
}

// compareGaps reports whether the plan takes its positions from the drawing, having none of its own.
func (v *viewing) compareGaps(direction *Subject, lines []*drawing.DrawnLine) (supplied bool) {
	fields := v.spec.Fields
	least, most := positions(lines, math.Min), positions(lines, math.Max)
	widest, stated := v.fact(direction, fields.Widest), false
	for _, line := range lines {
		s := v.subjects[line.Line]
		stated = stated || widest.Field != nil || s.Fact(fields.Position) != nil || s.Fact(fields.Spacing) != nil
	}
	// A line with none of its braces beside it may be some other line of the same name.
	supplied = !stated && len(lines) > 1 && !slices.ContainsFunc(lines, func(l *drawing.DrawnLine) bool {
		return !l.Braced && len(l.Line.Braces) > 0
	})
	if supplied && !v.measured[direction] {
		v.measured[direction] = true
		v.supplies = append(v.supplies, func(p *Plan, same counterparts) {
			v.setPositions(direction, lines, least, same)
			for i, line := range lines {
				p.Supplied = append(p.Supplied,
					Supplied{Path: v.path(v.subjects[line.Line]), Field: v.field(fields.Position).Label,
						Value: metres(least[i]), Source: "measuring " + v.view.Sheet.Name + " of the drawings"})
			}
		})
		for i, line := range lines {
			v.taken[v.subjects[line.Line]] = least[i]
		}
	}
	for i := 1; i < len(lines); i++ {
		before, line := v.subjects[lines[i-1].Line], v.subjects[lines[i].Line]
		drawn, about := math.Round(1000*(most[i]-most[i-1]))/1000, "The gap between lines "+before.Name+" and "+line.Name
		calculated, field, known := v.statedGap(before, line)
		says := metres(calculated)
		switch {
		case known && field == "":
			says = "no figure, and was checked with " + says
		case !known && widest.Field != nil && drawn > widest.Number:
			calculated, says, known = widest.Number, "at most "+metres(widest.Number), true
		}
		if known && math.Abs(drawn-calculated) > sameGap+1e-9 {
			d := v.differ("line", about, line, field, lines[i-1].Label.Union(lines[i].Label))
			d.Calculated, d.Drawn = says, metres(drawn)
			d.edit = func(same counterparts) { v.setPositions(direction, lines, most, same) }
		}
	}
	return supplied
}

// statedGap gives the gap between two lines as the plan has it, and the field that says so. There is no field if the
// plan took it from a drawing.
func (v *viewing) statedGap(a, b *Subject) (gap float64, field string, known bool) {
	fields, siblings := v.spec.Fields, v.parents[a].Children
	if slices.Index(siblings, a) > slices.Index(siblings, b) {
		a, b = b, a
	}
	switch from, to := a.Fact(fields.Position), b.Fact(fields.Position); {
	case from != nil && to != nil:
		gap, field = to.Number-from.Number, fields.Position
	case b.Fact(fields.Spacing) != nil:
		gap, field = b.Fact(fields.Spacing).Number, fields.Spacing
	case v.measured[v.parents[a]]:
		gap = v.taken[b] - v.taken[a]
	default:
		return 0, "", false
	}
	return math.Round(1000*math.Abs(gap)) / 1000, field, true
}

// compareSpan finds a building that is drawn larger than the one whose demand was worked out.
func (v *viewing) compareSpan(direction *Subject, lines []*drawing.DrawnLine) {
	span, block := v.spec.Spans[direction.Name], v.parents[direction]
	first, last := lines[0], lines[len(lines)-1]
	calculated, drawn := v.fact(block, span.Field), last.Position-first.Position
	if calculated.Field == nil || drawn <= calculated.Number+span.Within {
		return
	}
	d := v.differ("fact", calculated.Field.Label, block, span.Field, first.Label.Union(last.Label))
	d.Calculation = v.Comparison.source(calculated.Cell)
	d.Calculated, d.Drawn = calculated.String(), metres(drawn)+" from line "+first.Name+" to line "+last.Name
	d.edit = func(same counterparts) {
		v.put(same.of(block), span.Field, drawn, "")
		dropDemands(same.of(block), span)
	}
}

// dropDemands removes the designer's figures that rest on a fact, so that they are worked out again or found wanting.
func dropDemands(under *Subject, fact drawing.Fact) {
	walk(under, func(s *Subject) {
		for _, id := range fact.Demands {
			s.Remove(id)
		}
	})
}
