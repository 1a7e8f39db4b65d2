package reports

import (
	"cmp"
	"io"
	"strings"

	"bracecheck/engine"
	"bracecheck/rules"
)

// WritePage writes a plan's own page, which needs no other file. The entry should have been made from the report, with its working.
// It links to the index and to the entry's Workbook, as they lie relative to the entry's Page.
func WritePage(w io.Writer, report *engine.Report, e *Entry, version string) error {
	p, up := startPage(w, e.Plan+": "+verdictWord(e.Verdict), planScript), strings.Repeat("../", strings.Count(e.Page, "/"))
	p.put(`<nav><a href="$">← All plans</a>`, up+IndexFile)
	if e.Workbook != "" {
		p.put(`<a href="$">Annotated workbook</a>`, href(up+e.Workbook))
	}
	p.put(`</nav><h1>$</h1><div class="verdict $"><b>$</b><div>$ <small>$</small></div></div>`, e.Plan, string(e.Verdict), verdictWord(e.Verdict), strings.Join(append([]string{e.meaning()}, e.Conclusions...), " "),
		strings.Join(withoutBlanks(e.Error, e.Counts.String(), labelled("lowest margin ", percent(e.Margin)), labelled("since the baseline: ", e.Baseline.String()), e.edition()), " · "))
	p.WriteString(PageSlot)
	writeFindingList(p, e)
	if report.Err == nil {
		p.put(`<h2>Required and achieved</h2><p class="hint">Open any row for its inputs, its working and its source cells. Each bar is what is achieved; the tick is what is required.</p>`)
		view := newPlanView(report)
		subjects := subjectWriter{page: p, view: view, scale: diagramScale(view), sheet: &rules.Worksheet{}}
		subjects.write(report.Root, 0)
	}
	if items := request(report, e); len(items) > 0 {
		p.put(`<h2>Draft request for information</h2><p class="hint">Read it over before you send it. <button type="button" id="copy">Copy as text</button> <span id="copied" role="status"></span></p><ol id="request">`)
		for _, item := range items {
			p.put("<li>$</li>", item)
		}
		p.put("</ol>")
	}
	p.put("<h2>Assumed and not checked</h2>")
	if p.sections(e.caveats()); e.pack != nil {
		p.sections(standardOf(e.pack).caveats())
	}
	p.put(`<dl class="provenance">`)
	for _, fact := range e.provenance(version) {
		p.put("<dt>$</dt><dd>$</dd>", fact[0], fact[1])
	}
	p.put("</dl>")
	return p.finish(planScript)
}

func writeFindingList(p page, e *Entry) {
	findings := e.distinctFindings()
	if len(findings) == 0 {
		return
	}
	p.put("<h2>Findings</h2>")
	if len(e.Needs) > 0 {
		p.put("<p>To complete the check, the plan must give: <b>$</b>.</p>", e.needed())
	}
	for _, f := range findings {
		p.put(`<details class="finding"><summary><span class="badge $">$</span><span>$`, string(f.Status), f.statusText(), f.sentence())
		if f.Fix != "" {
			p.put(` <span class="fix"><b>Suggestion:</b> $</span>`, f.Fix)
		}
		p.put(" <small>$</small></span></summary><pre>$</pre></details>\n", strings.Join(withoutBlanks(f.NoFix, f.Clause, f.Rule, f.where()), " · "), cmp.Or(f.Working, "This comes from reading the file; it has no arithmetic."))
	}
}
