package calculation

import (
	"bracecheck/reports/internal/floorplan"
	"bracecheck/reports/internal/paper"
	"bracecheck/reports/internal/words"
)

func (s *sheet) writeFloorPlans(floors *floorplan.Sheet) {
	if floors == nil {
		return
	}
	// At this many points to a unit, the labels are in 7 point type, which is still easy to read.
	scale := min(0.55, paper.Width/floors.Width)
	for _, d := range floors.Drawings {
		scale = min(scale, paper.TallestFigure/max(1, d.Height))
	}
	const captions = 70
	for i, d := range floors.Drawings {
		if s.Keep(d.Height*scale + captions); i == 0 {
			s.Heading("Floor plan")
			s.Paragraph(paper.Small, floors.Key)
		}
		s.Paragraph(paper.Strong, d.Title)
		s.Paragraph(paper.Style{Size: 9, Bold: true, Colour: paper.Red}, words.Sentences(d.Shortfalls...))
		paint(s.Figure(floors.Width, d.Height, scale), d)
		s.Paragraph(paper.Small, words.Sentences(d.Notes...))
	}
}

var penWidths = map[floorplan.Kind]float64{floorplan.Line: 1.2, floorplan.Wall: 5, floorplan.Gap: 1, floorplan.Leader: 0.5}

func paint(figure paper.Figure, d *floorplan.Drawing) {
	figure.Shade(paper.Pale, d.Outline.X, d.Outline.Y, d.Outline.Width, d.Outline.Height)
	for _, s := range d.Strokes {
		pen := paper.Pen{Colour: colourOf(s.Status), Width: penWidths[s.Kind], Dashed: s.Kind == floorplan.Line}
		figure.Line(pen, s.X1, s.Y1, s.X2, s.Y2)
	}
	for _, l := range d.Labels {
		style := paper.Style{Size: 13, Bold: l.Kind == floorplan.Name, Colour: colourOf(l.Status)}
		if l.Kind == floorplan.Note {
			style.Size = 11
		}
		before := map[floorplan.Anchor]float64{"": 0.5, floorplan.End: 1}[l.Anchor]
		figure.Text(style, l.X-before*style.Width(l.Text), l.Y, l.Text)
	}
}
