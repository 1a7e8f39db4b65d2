package page

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// The diagram's frame, in its own units.
const (
	diagramWidth  = 960
	diagramMargin = 50
)

// A drawnLine is a line at the position that the schedule gives it.
type drawnLine struct {
	// subject is judged; member, which is one of the lines merged into it, is drawn.
	subject, member rules.Subject
	position        float64
}

func linesOf(v *digest.View, parent rules.Subject) (lines []drawnLine, unplaced []string) {
	for _, child := range parent.Children() {
		if child.Level() != v.Pack.Diagram.Level {
			continue
		}
		for _, member := range child.Members() {
			if position := v.Pack.Diagram.Position.Of(member); position.IsNumber {
				lines = append(lines, drawnLine{child, member, position.Number})
			} else {
				unplaced = append(unplaced, member.Name())
			}
		}
	}
	slices.SortStableFunc(lines, func(a, b drawnLine) int { return cmp.Compare(a.position, b.position) })
	return lines, unplaced
}

// diagramScale fits the widest set of lines to the frame, so that all of a plan's diagrams are to one scale.
func diagramScale(v *digest.View) float64 {
	if v.Pack.Diagram == nil {
		return 0
	}
	widest := 1.0
	var measure func(rules.Subject)
	measure = func(subject rules.Subject) {
		if lines, _ := linesOf(v, subject); len(lines) > 0 {
			widest = max(widest, lines[len(lines)-1].position-lines[0].position)
			return
		}
		for _, child := range subject.Children() {
			measure(child)
		}
	}
	measure(v.Root)
	return (diagramWidth - 2*diagramMargin) / widest
}

func coordinate(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }

// drawDiagram draws lines and the gaps between them. It draws no walls, since a schedule does not say where along its line a wall stands.
func (s subjectWriter) drawDiagram(parent rules.Subject) {
	diagram := s.view.Pack.Diagram
	lines, unplaced := linesOf(s.view, parent)
	if len(lines) > 0 {
		s.Put(`<svg class="diagram" viewBox="0 0 $ 196" role="img" aria-label="$: each $ to scale">`, strconv.Itoa(diagramWidth), parent.Title(), diagram.Level)
		x := func(position float64) float64 { return diagramMargin + (position-lines[0].position)*s.scale }
		raised := false
		for i, line := range lines {
			const crowded = 56
			raised = i > 0 && !raised && x(line.position)-x(lines[i-1].position) < crowded
			s.drawLine(line, x(line.position), raised)
			if i > 0 && line.subject != lines[i-1].subject {
				s.drawGap(line, line.position-lines[i-1].position, x)
			}
		}
		s.Put("</svg>")
	}
	if len(unplaced) > 0 {
		s.Put(`<p class="hint">Not drawn, for want of a $: $.</p>`, diagram.Position.Label, strings.Join(unplaced, ", "))
	}
}

func (s subjectWriter) drawLine(line drawnLine, x float64, raised bool) {
	diagram, status := s.view.Pack.Diagram, rules.Status("")
	for _, result := range s.view.ResultsOf[line.subject] {
		if result.Outcome.Rule != diagram.GapRule && result.Status.Severity() > status.Severity() {
			status = result.Status
		}
	}
	name, foot := "36", "138"
	if raised {
		name, foot = "16", "152"
	}
	at := coordinate(x)
	s.Put(`<g class="line $"><path d="M$ 44V124"/><text class="label" x="$" y="$">$</text>`, string(status), at, at, name, line.member.Name())
	if status != "" && status != rules.Pass {
		s.Put(`<text x="$" y="$">$</text>`, at, foot, words.Status(status))
	}
	if diagram.Length != nil {
		if length := diagram.Length.Of(line.member); length.IsNumber && length.Number > 0 {
			s.Put(`<text class="length" transform="translate($ 84) rotate(-90)">$ $ wall</text>`, coordinate(x-8), length.Text, diagram.Length.Unit)
		}
	}
	s.Put("</g>")
}

// drawGap dimensions the gap that the pack's rule judged or, where it judged none, the distance to the line before.
func (s subjectWriter) drawGap(line drawnLine, gap float64, x func(float64) float64) {
	diagram, status := s.view.Pack.Diagram, rules.Status("")
	label, y := strconv.FormatFloat(math.Round(gap*1000)/1000, 'f', -1, 64)+" "+diagram.Position.Unit, "166"
	for _, result := range s.view.ResultsOf[line.subject] {
		if judged, known := result.Outcome.Actual(); result.Outcome.Rule == diagram.GapRule && known {
			actual, limit := result.Outcome.Figures()
			if status, label = result.Status, actual+" "+diagram.Position.Unit; status != rules.Pass {
				label += " " + words.Status(status) + words.Labelled(": limit ", limit)
			}
			// A gap that passes over lines with no bracing is dimensioned clear of theirs.
			if judged > gap+0.001 {
				y = "188"
			}
			gap = judged
		}
	}
	from, to := x(line.position-gap), x(line.position)
	s.Put(`<g class="gap $" transform="translate(0 $)"><path d="M$ -1v12m0 -6H$m0 -6v12"/><text x="$">$</text></g>`, string(status), y, coordinate(from), coordinate(to), coordinate((from+to)/2), label)
}
