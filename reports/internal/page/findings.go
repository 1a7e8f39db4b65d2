package page

import (
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/repaired"
	"bracecheck/reports/internal/words"
)

const (
	// mostExcerpts bounds the pictures of the source, each of which takes longer to make than the rest of the page.
	mostExcerpts = 24
	// mostPoints is how many of a finding's warnings or missing values are shown before the rest are folded away.
	mostPoints = 4
	mostNamed  = 6
)

func (p *planPage) writeFindings() {
	items := p.entry.Items()
	if len(items) == 0 {
		return
	}
	p.Put("<h2>Findings</h2>")
	if repair := p.entry.Repair; repair != nil && len(repair.Changes) > 0 {
		p.Put(`<p class="lead">$ <small>$</small></p>`, repair.Summary, repaired.Caution)
	}
	if len(p.entry.Needs) > 0 && p.entry.Verdict == engine.Incomplete {
		p.Put(`<p class="lead">To complete the check, the plan must give: <b>$</b>.</p>`, p.entry.Needed())
	}
	for _, item := range items {
		p.writeItem(item)
	}
}

func (p *planPage) writeItem(item *digest.Item) {
	p.Put(`<section class="fault $" id="finding-$"><b class="number">$</b>`, look(item.Lead()), item.Label(), item.Label())
	if item.Subject != "" {
		p.Put("<h3>$</h3>", item.Subject)
	}
	var shown, folded []*digest.Finding
	for i, point := range item.Points {
		if i >= mostPoints && !item.Lead().AtFault() {
			folded = append(folded, point.Finding)
		} else if shown = append(shown, point.Finding); item.Subject != "" {
			p.writeFinding(point.Finding, point.Predicate())
		} else {
			p.writeFinding(point.Finding, words.Sentences(point.Sentence(), point.Also(mostNamed)))
		}
		folded = append(folded, point.Folded...)
	}
	p.writeExcerpts(shown)
	p.writeSuggestion(item)
	if len(folded) > 0 {
		p.Put("<details><summary>$</summary>", words.Plural(len(folded), "related result"))
		for _, f := range folded {
			p.writeFinding(f, f.Sentence())
		}
		p.Put("</details>")
	}
	p.Put("</section>\n")
}

func (p *planPage) writeSuggestion(item *digest.Item) {
	const mostInASentence = 2
	if len(item.Changes) > mostInASentence {
		p.Put(`<div class="fix"><b>Suggestion:</b><ul>`)
		for _, change := range item.Changes {
			p.Put("<li>$.", words.Capitalised(change))
		}
		p.Put("</ul>$</div>", item.Reliance())
	} else if suggestion := item.Suggestion(mostInASentence); suggestion != "" {
		p.Put(`<p class="fix"><b>Suggestion:</b> $</p>`, suggestion)
	}
	if item.Unmended != "" {
		p.Put(`<p class="hint">$</p>`, item.Unmended)
	}
}

// look gives the class that colours a finding.
func look(f *digest.Finding) string {
	if f.Doubt {
		return "doubt"
	}
	return string(f.Status)
}

func (p *planPage) writeFinding(f *digest.Finding, sentence string) {
	p.Put(`<div class="finding"><span class="badge $">$</span><p>$ <small>$ <span class="screen">$`, look(f),
		f.StatusText(), words.Sentences(sentence, f.Advice), strings.Join(words.WithoutBlanks(f.Clause, f.Where()), " · "),
		f.Rule)
	if f.Page > 0 && p.entry.MarkedPDF != "" {
		p.Put(` <a href="$#page=$">Marked PDF</a>`, p.up+p.entry.MarkedPDF, strconv.Itoa(f.Page))
	}
	if p.Put("</span> "); p.view != nil {
		if result := p.view.ResultOf(f); result != nil && result.Outcome != nil {
			// A finding is read alone, so its working is given whole.
			p.working.sheet.Reset()
			p.working.addResult(result, f.Working)
			p.working.cite(p.Page)
			p.working.sheet.Reset()
		}
	}
	p.Put("</small></div>")
}

// writeExcerpts shows the source of some findings, once for each row.
func (p *planPage) writeExcerpts(findings []*digest.Finding) {
	var rows []ingest.Cell
	for _, f := range findings {
		row := ingest.Cell{Sheet: f.At().Sheet, Row: f.At().Row}
		if p.entry.Excerpt == nil || !f.HasFigure() || slices.Contains(rows, row) || p.excerpts == mostExcerpts {
			continue
		}
		rows, p.excerpts = append(rows, row), p.excerpts+1
		if png := p.entry.Excerpt(f.At()); png != nil {
			p.Put(`<button type="button" class="excerpt" title="Enlarge">`)
			p.Picture(png, "The source, on "+f.Where())
			p.Put("</button>")
		}
	}
}
