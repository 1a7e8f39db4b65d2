package page

import (
	"math"
	"strconv"

	"bracecheck/reports/internal/floorplan"
	"bracecheck/reports/internal/words"
)

func px(n float64) string { return strconv.Itoa(int(math.Round(n))) }

func (p *planPage) writeFloorPlans(sheet *floorplan.Sheet) {
	if sheet == nil {
		return
	}
	p.Put(`<h2>Floor plan</h2><p class="hint">$</p><div class="floors" style="--w:$px">`, sheet.Key, px(sheet.Width))
	for _, d := range sheet.Drawings {
		p.Put(`<figure><figcaption><b>$</b>`, d.Title)
		for _, short := range d.Shortfalls {
			p.Put(`<span class="badge fail">$</span>`, short)
		}
		if p.Put("</figcaption>"); d.Height > 0 {
			p.writeSVG(d, sheet.Width)
		}
		for _, note := range d.Notes {
			p.Put(`<p class="hint">$</p>`, note)
		}
		p.Put("</figure>\n")
	}
	p.Put("</div>")
}

func (p *planPage) writeSVG(d *floorplan.Drawing, width float64) {
	p.Put(`<div class="scroll"><svg viewBox="0 0 $ $" role="img" aria-label="Floor plan of $">`,
		px(width), px(d.Height), d.Title)
	p.Put(`<rect x="$" y="$" width="$" height="$"/>`,
		px(d.Outline.X), px(d.Outline.Y), px(d.Outline.Width), px(d.Outline.Height))
	for _, l := range d.Labels {
		p.Put(`<text class="$" x="$" y="$">$</text>`,
			words.Sentences(string(l.Kind), string(l.Status), string(l.Anchor)), px(l.X), px(l.Y), l.Text)
	}
	// Strokes that look alike stand together, and are drawn as one path.
	alike := func(a, b floorplan.Stroke) bool { return a.Kind == b.Kind && a.Status == b.Status }
	for i, s := range d.Strokes {
		if i == 0 || !alike(s, d.Strokes[i-1]) {
			p.Put(`<path class="$" d="`, words.Sentences(string(s.Kind), string(s.Status)))
		}
		if p.Put("M$ $ $ $", px(s.X1), px(s.Y1), px(s.X2), px(s.Y2)); i+1 == len(d.Strokes) || !alike(s, d.Strokes[i+1]) {
			p.Put(`"/>`)
		}
	}
	p.Put("</svg></div>")
}
