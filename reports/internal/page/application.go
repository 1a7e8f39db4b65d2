package page

import (
	"strconv"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
)

// writeBuildings leads from the page of one plan to the rest of its application.
func (p *planPage) writeBuildings() {
	a := p.entry.Whole
	if a == nil || len(a.Plans) == 1 {
		return
	}
	p.Put(`<p class="lead">The application $ has $, and its verdict is <span class="badge $">$</span></p><ul>`,
		a.Name, words.Plural(len(a.Plans), "calculation"), string(a.Verdict), words.Verdict(a.Verdict))
	for _, plan := range a.Plans {
		if p.Put(`<li><span class="badge $">$</span> `, string(plan.Verdict),
			words.Verdict(plan.Verdict)); plan.Page == p.entry.Page {
			p.Put("$ (this page)", plan.Plan)
		} else {
			p.Put(`<a href="$">$</a>`, p.up+plan.Page, plan.Plan)
		}
	}
	p.Put("</ul>\n")
}

func (p *planPage) writeDifferences() {
	a := p.entry.Whole
	if a == nil || len(a.Differences) == 0 {
		return
	}
	p.Put(`<h2 id="differences">Where the documents differ</h2><div class="scroll"><table class="differences"><thead><tr>` +
		`<th scope="col">What differs<th scope="col">The calculation has<th scope="col">The drawings have</thead>`)
	for _, d := range a.Differences {
		look, status := string(d.Status), words.Status(d.Status)
		if d.Status.IsProblem() {
			look, status = "doubt", "Matters"
		}
		if p.Put(`<tr><td><b>$</b>`, d.About); len(a.Plans) > 1 {
			p.Put("<small>$</small>", d.Plan)
		}
		p.Put(`<p><span class="badge $">$</span> $`, look, status, d.Consequence)
		p.writeStatement(d.Calculation)
		p.writeStatement(d.Drawing)
	}
	p.Put("</table></div>\n")
}

func (p *planPage) writeStatement(s digest.Statement) {
	p.Put("<td><b>$</b><small>$", s.Says, s.Where)
	for _, file := range p.entry.Whole.Files {
		if file.File == s.File && file.MarkedPDF != "" && s.Page > 0 {
			p.Put(` <a href="$#page=$">Marked PDF</a>`, p.up+file.MarkedPDF, strconv.Itoa(s.Page))
		}
	}
	if p.Put("</small>"); s.Picture != nil {
		p.Put(`<button type="button" class="excerpt" title="Enlarge">`)
		p.Picture(s.Picture, s.Where)
		p.Put("</button>")
	} else if s.Row != nil {
		p.Put(`<p class="hint">Its row reads: $`, strings.Join(s.Row, " | "))
	}
}

// measured gives the pictures of the plans whose lines were found.
func (p *planPage) measured() (drawings []digest.Drawing) {
	if a := p.entry.Whole; a != nil {
		for _, m := range a.Measured {
			if m.Picture.PNG != nil {
				drawings = append(drawings, m.Picture)
			}
		}
	}
	return drawings
}

func (p *planPage) writeFiles() {
	a := p.entry.Whole
	if a == nil {
		return
	}
	p.Put(`<h2 id="files">Files in the application</h2><table><thead><tr><th scope="col">File<th scope="col">Part` +
		`<th scope="col">Remarks</thead>`)
	for _, file := range a.Files {
		if p.Put("<tr><td>$<td>$<td>", a.Within(file.File), words.Capitalised(string(file.Part))); file.Why != "" {
			p.Put("$. ", words.Capitalised(file.Why))
		}
		if file.MarkedPDF != "" {
			p.Put(`<a href="$">Marked PDF</a>`, p.up+file.MarkedPDF)
		}
	}
	p.Put("</table>\n")
}
