package reports

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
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

type subjectWriter struct {
	page
	view  *planView
	scale float64
	sheet *rules.Worksheet
}

func (s subjectWriter) write(subject rules.Subject, depth int) {
	children, balances := subject.Children(), s.view.balancesOf[subject]
	if diagram := s.view.Pack.Diagram; diagram != nil && slices.ContainsFunc(children, func(child rules.Subject) bool { return child.Level() == diagram.Level }) {
		s.put("<h3>$</h3>", subject.Title())
		s.drawDiagram(subject)
	}
	name := capitalised(subject.Level()) + " " + subject.Name()
	if depth == 0 {
		name = "Whole " + subject.Level()
	}
	s.put(`<details class="subject d$"><summary><span class="name">$</span>`, itoa(min(depth, 4)), name)
	// A plan's own few checks may pass while its lines fail, and that must not read as a pass.
	if status, below := s.view.status(subject), s.view.statusBelow(subject); below.Severity() > status.Severity() {
		s.put(`<span class="below $">$ below</span>`, string(below), statusWord(below))
	} else if status != "" {
		s.put(`<span class="badge $">$</span>`, string(status), statusWord(status))
	} else {
		s.put("<span></span>")
	}
	s.put(`<span class="bars">`)
	for _, balance := range balances {
		s.writeBar(balance)
	}
	if len(balances) == 0 && len(children) == 0 {
		s.put("<small>$</small>", s.inBrief(subject))
	}
	s.put("</span></summary><div>")
	s.writeDetail(subject)
	s.put("</div></details>\n")
	for _, child := range children {
		s.write(child, depth+1)
	}
}

// inBrief gives a piece of bracing's first few inputs, and what it was credited with.
func (s subjectWriter) inBrief(subject rules.Subject) string {
	const inputs, figures = 3, 2
	var parts []string
	facts, columns := subject.Source().Facts, s.view.columns[subject.Level()]
	for _, fact := range facts[:min(inputs, len(facts))] {
		parts = append(parts, fact.Field.Label+" "+fact.String())
	}
	for _, column := range columns[:min(figures, len(columns))] {
		parts = append(parts, column.Label+" "+cmp.Or(column.Of(subject).Text, "?")+labelled(" ", column.Unit))
	}
	return strings.Join(parts, " · ")
}

func (s subjectWriter) writeBar(balance engine.Balance) {
	o := balance.Governing.Outcome
	achieved, required := o.Figures()
	s.put(`<span class="balance"><span>$ <b>$</b> of $ $`, capitalised(balance.Case), cmp.Or(achieved, "?"), cmp.Or(required, "?"), o.Unit())
	margin, measured := o.Margin()
	if balance.Status == rules.Unchecked || !measured {
		s.put(" <i>$</i></span></span>", statusWord(balance.Status))
		return
	}
	// The tick is halfway along, so a full bar is twice what is required.
	s.put(` <i>$</i></span><span class="bar $"><span style="width:$%"></span></span></span>`, percent(&margin), string(balance.Status), strconv.FormatFloat(min(100, max(0, 50*(1+margin))), 'f', 1, 64))
}

func source(fact ingest.Fact) string {
	if fact.Source != "" {
		return "supplied by " + fact.Source
	}
	return where(fact.Cell)
}

func (s subjectWriter) writeDetail(subject rules.Subject) {
	for _, member := range subject.Members() {
		if facts := member.Source().Facts; len(facts) > 0 {
			s.put(`<p class="inputs">`)
			for _, fact := range facts {
				s.put("<span>$ <b>$</b> <code>$</code></span> ", fact.Field.Label, fact.String(), source(fact))
			}
			s.put("</p>")
		}
	}
	for _, column := range s.view.columns[subject.Level()] {
		if figure := column.Of(subject); figure.IsNumber {
			s.put("<p>$ <b>$ $</b></p><pre>$</pre>", column.Label, figure.Text, column.Unit, s.sheet.Figure(column, subject))
		} else if figure.Text != "" {
			s.put("<p>$ <b>$</b></p>", column.Label, figure.Text)
		}
	}
	for _, result := range s.view.resultsOf[subject] {
		s.put(`<p><span class="badge $">$</span> $ <small>$ · $ · $</small></p>`,
			string(result.Status), statusWord(result.Status), result.Message(), result.Outcome.Clause(), result.Rule, where(result.Cell()))
		if _, measured := result.Outcome.Actual(); measured || result.Status != rules.Pass {
			s.put("<pre>$</pre>", s.sheet.Outcome(result.Outcome))
		}
	}
}
