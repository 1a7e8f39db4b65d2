package page

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/floorplan"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/words"
)

// A planPage is the page of one plan, as it is being written.
type planPage struct {
	*html.Page
	entry *digest.Entry
	// view is nil for a plan that could not be read.
	view    *digest.View
	working *working
	// excerpts counts the pictures of the source so far.
	excerpts int
	// up leads from the page to the report folder.
	up string
}

// Write writes a plan's own page, which needs no other file. What a reader must act on comes first.
func Write(w io.Writer, report *engine.Report, e *digest.Entry, version string) error {
	p := &planPage{
		Page:  html.Start(w, e.Title()+": "+words.Verdict(e.Verdict), planAssets),
		entry: e, working: &working{numbers: map[string]int{}}, up: strings.Repeat("../", strings.Count(e.Page, "/")),
	}
	var levels levelTables
	if report.Err == nil {
		p.view = digest.NewView(report)
		levels = tablesOf(p.view)
	}
	p.writeVerdict()
	p.writeUnexplained()
	p.writeBuildings()
	p.Put(Slot)
	p.writeDifferences()
	p.writeFindings()
	if report.Err == nil {
		p.writeDemand(levels)
		p.writeFloorPlans(floorplan.Draw(p.view))
	}
	p.writeDrawings()
	p.writeRequest(digest.NewLetter(report, e))
	p.writeFiles()
	p.writeSchedule(levels)
	p.writeCaveats(version)
	p.writeSource()
	p.working.write(p.Page)
	return finish(p.Page)
}

func (p *planPage) writeVerdict() {
	e := p.entry
	p.Put(`<nav><a href="$">← All plans</a>`, p.up+digest.IndexFile)
	if e.MarkedPDF != "" {
		p.Put(`<a href="$">Marked PDF</a>`, p.up+e.MarkedPDF)
	}
	if e.Workbook != "" {
		p.Put(`<a href="$">Annotated workbook</a>`, p.up+e.Workbook)
	}
	if e.Repaired != "" {
		p.Put(`<a href="$">Repaired workbook</a>`, p.up+e.Repaired)
	}
	particulars := words.WithoutBlanks(e.Error, words.Labelled("Checks: ", e.Counts.String()),
		words.Labelled("lowest margin ", words.Percent(e.Margin)),
		words.Labelled("since the baseline: ", e.Baseline.String()), e.Edition())
	p.Put(`</nav><h1>$</h1><p class="job">`, e.Title())
	for _, fact := range append(e.TitleBlock(), [2]string{"File", e.File}) {
		if fact[1] != e.Title() {
			p.Put("<span>$ <b>$</b></span> ", fact[0], fact[1])
		}
	}
	p.Put(`</p><div class="verdict $"><b>$</b><div>$ <small>$</small></div></div>`,
		string(e.Verdict), words.Verdict(e.Verdict),
		strings.Join(append([]string{e.Meaning()}, e.Conclusions...), " "), strings.Join(particulars, " · "))
}

func (p *planPage) writeDrawings() {
	drawings := append(p.measured(), p.entry.Drawings...)
	if len(drawings) > 0 {
		p.Put("<h2>Measured on the drawing</h2>")
	}
	share := func(part, whole float64) string { return strconv.FormatFloat(100*part/whole, 'f', 2, 64) }
	for _, drawing := range drawings {
		p.Put(`<figure class="drawing"><div>`)
		p.Picture(drawing.PNG, "The designer's drawing")
		for _, mark := range drawing.Marks {
			p.Put(`<b style="left:$%;top:$%"><span>$</span></b>`,
				share(mark.X, drawing.Width), share(mark.Y, drawing.Height), mark.Label)
		}
		p.Put("</div><figcaption>$</figcaption></figure>\n", drawing.Caption)
	}
}

func (p *planPage) writeRequest(letter *digest.Letter) {
	if letter == nil {
		return
	}
	p.Put(`<section class="letter"><h2>Draft request for information</h2><p class="hint">Read it over before you send ` +
		`it. <button type="button" id="copy">Copy as text</button> <button type="button" id="print">Print</button> `)
	if p.entry.Error != "" || slices.ContainsFunc(p.entry.Results, doubtsTheReading) {
		p.Put("<b>Look at the file first: if it was only misread, the designer has nothing to answer for that.</b> ")
	}
	if p.entry.Request != "" {
		p.Put(`<a href="$">Word document to attach</a> `, p.up+p.entry.Request)
	}
	p.Put(`<span id="copied" role="status"></span></p><div id="request"><h3>$</h3><p>`, letter.Title)
	for _, fact := range letter.Facts {
		p.Put("$: $<br>", fact[0], fact[1])
	}
	p.Put("<p>$<p>$", letter.Greeting, letter.Opening)
	for _, request := range letter.Requests {
		p.Put(`<p class="item"><b>$</b>`, request.Title())
		for _, line := range request.Lines {
			if line.Asks {
				p.Put("<br><i>$</i>", line.Text)
			} else {
				p.Put("<br>$", line.Text)
			}
		}
	}
	p.Put("<p>$</div></section>\n", letter.Closing)
}

// doubtsTheReading tells a doubt about the file from one that a rule raised, which cites a clause.
func doubtsTheReading(f digest.Finding) bool { return f.Doubt && f.Clause == "" }

func (p *planPage) writeCaveats(version string) {
	p.Put("<h2>Assumed and not checked</h2>")
	if writeSections(p.Page, p.entry.Caveats()); p.entry.Pack() != nil {
		writeSections(p.Page, digest.StandardOf(p.entry.Pack()).Caveats())
	}
	p.Put(`<dl class="provenance">`)
	for _, fact := range p.entry.Provenance(version) {
		p.Put("<dt>$</dt><dd>$</dd>", fact[0], fact[1])
	}
	p.Put("</dl>\n")
}
