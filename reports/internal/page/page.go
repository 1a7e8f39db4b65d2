package page

import (
	"cmp"
	"io"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Write writes a plan's own page, which needs no other file. The entry should have been made from the report, with its working.
// It links to the index and to the entry's Workbook, as they lie relative to the entry's Page.
func Write(w io.Writer, report *engine.Report, e *digest.Entry, version string) error {
	p, up := html.Start(w, e.Plan+": "+words.Verdict(e.Verdict), planAssets), strings.Repeat("../", strings.Count(e.Page, "/"))
	p.Put(`<nav><a href="$">← All plans</a>`, up+digest.IndexFile)
	if e.Workbook != "" {
		p.Put(`<a href="$">Annotated workbook</a>`, up+e.Workbook)
	}
	p.Put(`</nav><h1>$</h1><div class="verdict $"><b>$</b><div>$ <small>$</small></div></div>`, e.Plan, string(e.Verdict), words.Verdict(e.Verdict), strings.Join(append([]string{e.Meaning()}, e.Conclusions...), " "),
		strings.Join(words.WithoutBlanks(e.Error, e.Counts.String(), words.Labelled("lowest margin ", words.Percent(e.Margin)), words.Labelled("since the baseline: ", e.Baseline.String()), e.Edition()), " · "))
	p.Put(Slot)
	writeFindingList(p, e)
	if report.Err == nil {
		p.Put(`<h2>Required and achieved</h2><p class="hint">Open any row for its inputs, its working and its source cells. Each bar is what is achieved; the tick is what is required.</p>`)
		view := digest.NewView(report)
		subjects := subjectWriter{Page: p, view: view, scale: diagramScale(view), sheet: &rules.Worksheet{}}
		subjects.write(report.Root, 0)
	}
	if items := digest.Request(report, e); len(items) > 0 {
		p.Put(`<h2>Draft request for information</h2><p class="hint">Read it over before you send it. <button type="button" id="copy">Copy as text</button> <span id="copied" role="status"></span></p><ol id="request">`)
		for _, item := range items {
			p.Put("<li>$</li>", item)
		}
		p.Put("</ol>")
	}
	p.Put("<h2>Assumed and not checked</h2>")
	if writeSections(p, e.Caveats()); e.Pack() != nil {
		writeSections(p, digest.StandardOf(e.Pack()).Caveats())
	}
	p.Put(`<dl class="provenance">`)
	for _, fact := range e.Provenance(version) {
		p.Put("<dt>$</dt><dd>$</dd>", fact[0], fact[1])
	}
	p.Put("</dl>")
	return finish(p)
}

func writeFindingList(p *html.Page, e *digest.Entry) {
	findings := e.DistinctFindings()
	if len(findings) == 0 {
		return
	}
	p.Put("<h2>Findings</h2>")
	if len(e.Needs) > 0 {
		p.Put("<p>To complete the check, the plan must give: <b>$</b>.</p>", e.Needed())
	}
	for _, f := range findings {
		p.Put(`<details class="finding"><summary><span class="badge $">$</span><span>$`, string(f.Status), f.StatusText(), f.Sentence())
		if f.Fix != "" {
			p.Put(` <span class="fix"><b>Suggestion:</b> $</span>`, f.Fix)
		}
		p.Put(" <small>$</small></span></summary><pre>$</pre></details>\n", strings.Join(words.WithoutBlanks(f.NoFix, f.Clause, f.Rule, f.Where()), " · "), cmp.Or(f.Working, "This comes from reading the file; it has no arithmetic."))
	}
}
