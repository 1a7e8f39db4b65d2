package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/repaired"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// mostExcerpts bounds the pictures of the source, each of which weighs as much as a tenth of the page.
const mostExcerpts = 24

func (p *planPage) writeFindings() {
	faults, rest := p.entry.Faults()
	if len(faults)+len(rest) == 0 {
		return
	}
	p.Put("<h2>Findings</h2>")
	if repair := p.entry.Repair; repair != nil && len(repair.Changes) > 0 {
		p.Put(`<p class="lead">$ <small>$</small></p>`, repair.Summary, repaired.Caution)
	}
	for _, fault := range faults {
		p.Put(`<section class="fault $"><h3>$</h3>`, look(fault.Findings[0]), cmp.Or(fault.Subject,
			"The file as a whole"))
		for _, f := range fault.Findings {
			p.writeFinding(f, f.Predicate())
		}
		p.writeExcerpts(fault.Findings...)
		p.writeSuggestion(fault)
		if fault.Unmended != "" {
			p.Put(`<p class="hint">$</p>`, fault.Unmended)
		}
		p.Put("</section>\n")
	}
	if len(p.entry.Needs) > 0 && p.entry.Verdict == engine.Incomplete {
		p.Put(`<p class="lead">To complete the check, the plan must give: <b>$</b>.</p>`, p.entry.Needed())
	}
	for _, f := range rest {
		p.writeFinding(f, f.Sentence())
		p.writeExcerpts(f)
	}
}

func (p *planPage) writeSuggestion(fault *digest.Fault) {
	const mostInASentence = 2
	if n := len(fault.Changes); n > mostInASentence {
		p.Put(`<div class="fix"><b>Suggestion:</b><ul>`)
		for _, change := range fault.Changes {
			p.Put("<li>$.", words.Capitalised(change))
		}
		p.Put("</ul></div>")
	} else if n > 0 {
		p.Put(`<p class="fix"><b>Suggestion:</b> $</p>`, fault.Suggestion(n))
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
	p.Put(`<div class="finding"><span class="badge $">$</span><p>$ <small>$`,
		look(f), f.StatusText(), sentence, strings.Join(words.WithoutBlanks(f.Clause, f.Rule, f.Where()), " · "))
	if f.Page > 0 && p.entry.MarkedPDF != "" {
		p.Put(` · <a href="$#page=$">Marked PDF</a>`, p.up+p.entry.MarkedPDF, strconv.Itoa(f.Page))
	}
	if p.view != nil {
		if result := p.view.ResultOf(f); result != nil && result.Outcome != nil {
			p.Put(` · <span>`)
			p.working.cite(p.Page, []*step{p.working.ofResult(result, f.Working)})
			p.Put("</span>")
		}
	}
	p.Put("</small></div>")
}

// writeExcerpts shows the source of some findings, once for each row.
func (p *planPage) writeExcerpts(findings ...*digest.Finding) {
	var rows []ingest.Cell
	for _, f := range findings {
		row := ingest.Cell{Sheet: f.At().Sheet, Row: f.At().Row}
		// A warning that compares no figures has none to point at.
		pointless := row.Row == 0 || f.Status == rules.Warn && f.Margin == nil || slices.Contains(rows, row)
		if p.entry.Excerpt == nil || pointless || p.excerpts == mostExcerpts {
			continue
		}
		rows, p.excerpts = append(rows, row), p.excerpts+1
		if png := p.entry.Excerpt(f.At()); png != nil {
			p.Put(`<div class="excerpt">`)
			p.Picture(png, "The source, around "+f.Where())
			p.Put("</div>")
		}
	}
}
