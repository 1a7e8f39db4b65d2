package page

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/ranking"
	"bracecheck/reports/internal/words"
)

// rowsAtFirst is how many plans the index shows until more are asked for.
// Laying out all of a large batch takes a browser seconds.
const rowsAtFirst = 200

// Index writes index.html, which lists a batch and can filter, sort and search it.
type Index struct{ ranking.Ranking }

// Finish writes the page.
func (x *Index) Finish(w io.Writer, run *digest.Run) error {
	p := html.Start(w, "Bracing check: "+run.Totals(), indexAssets)
	p.Put(`<nav><a href="$">Summary workbook</a><a href="$">Results as JSON</a></nav>`,
		digest.SummaryFile, digest.ResultsFile)
	p.Put(`<h1>Bracing check</h1><p class="lead">$</p>`+Slot,
		words.Sentences(run.Totals(), checkedOn(run)))
	if n := len(run.SkippedFiles); n > 0 {
		p.Put(`<p><a href="#about">$ skipped</a>, and not checked.</p>`, words.Plural(n, "file"))
	}
	if run.Baseline != nil {
		p.Put(`<p class="lead">$</p>`, run.Baseline.String())
	}
	if run.Questions != "" {
		p.Put(`<p>To complete the plans that lack something, fill in <a href="$">$</a>, `+
			`and check them again with it (<code>--with</code>).</p>`, run.Questions, run.Questions)
	}
	writeRemarks(p, words.WithoutBlanks(slices.Insert(run.Remarks(), 0, run.Unopened())...))
	summary, noun := run.Summary, "Plan"
	if run.Applications != nil {
		summary, noun = run.ApplicationSummary(), "Application"
	}
	x.writeFilters(p, summary)
	p.Put(`<noscript><style>#plans tr[hidden]{display:table-row}#filters,#more{display:none}</style></noscript>`+
		`<table id="plans" data-step="$"><thead><tr>`, strconv.Itoa(rowsAtFirst))
	for _, heading := range []string{"Rank", noun, "Verdict", "Lowest margin", "What governs"} {
		p.Put(`<th scope="col"><button type="button">$</button></th>`, heading)
	}
	p.Put("<th scope=\"col\">Files</th></tr></thead><tbody>\n")
	err := x.Each(func(rank int, s *ranking.Standing) { writeStanding(p, rank, s, len(run.Standards) > 1) })
	if err != nil {
		return err
	}
	p.Put(`</tbody></table><p id="more"><span role="status"></span> <button type="button" hidden>Show more</button></p>` +
		`<h2 id="about">About this run</h2>`)
	writeSections(p, run.About())
	return finish(p)
}

func checkedOn(run *digest.Run) string {
	if run.Checked.IsZero() {
		return ""
	}
	return "Checked on " + words.Day(run.Checked) + "."
}

func writeRemarks(p *html.Page, remarks []string) {
	const most = 5
	if len(remarks) == 0 {
		return
	}
	p.Put(`<ul class="remarks">`)
	for _, remark := range remarks[:min(most, len(remarks))] {
		p.Put("<li>$</li>", remark)
	}
	if len(remarks) > most {
		p.Put(`<li><a href="#about">$ more</a></li>`, strconv.Itoa(len(remarks)-most))
	}
	p.Put("</ul>")
}

func (x *Index) writeFilters(p *html.Page, s digest.Summary) {
	p.Put(`<form id="filters"><fieldset><legend>Verdict</legend>`+
		`<label class="tile"><input type="radio" name="verdict" value="" checked><b>$</b> all</label>`,
		strconv.Itoa(s.Plans))
	for i, count := range []int{s.Fail, s.Error, s.Incomplete, s.Pass} {
		verdict := string(digest.VerdictOrder[i])
		p.Put(`<label class="tile $"><input type="radio" name="verdict" value="$"><b>$</b> $</label>`,
			verdict, verdict, strconv.Itoa(count), verdict)
	}
	p.Put(`</fieldset><label>Search <input type="search" name="search" placeholder="Plan, file or finding"></label>` +
		`<label>Rule not passed <select name="rule"><option value="">Any</option>`)
	for _, rule := range x.Rules() {
		if rule.PlansAffected > 0 {
			p.Put(`<option value="$">$ ($)</option>`, rule.ID, rule.Title, words.Plural(rule.PlansAffected, "plan"))
		}
	}
	p.Put("</select></label></form>")
}

func writeStanding(p *html.Page, rank int, s *ranking.Standing, mixed bool) {
	margin, standard := "", ""
	if s.Margin != nil {
		margin = strconv.FormatFloat(*s.Margin, 'f', 6, 64)
	}
	if mixed {
		standard = s.Standard
	}
	p.Put(`<tr data-verdict="$" data-margin="$" data-rules="$"`, string(s.Verdict), margin, strings.Join(s.Rules, "|"))
	if rank > rowsAtFirst {
		p.Put(" hidden")
	}
	if p.Put("><td>$</td><td>", strconv.Itoa(rank)); s.Page != "" {
		p.Put(`<a href="$">$</a>`, s.Page, s.Title)
	} else {
		p.Put("$", s.Title)
	}
	reserve, _ := s.Reserve()
	p.Put(` <small>$</small></td>`, strings.Join(words.WithoutBlanks(s.Job, s.File, standard), " · "))
	p.Put(`<td><span class="badge $">$</span> <small>$</small></td>`,
		string(s.Verdict), words.Verdict(s.Verdict), s.Baseline)
	p.Put(`<td>$ <small>$</small></td><td>`, words.Percent(s.Margin), reserve)
	if s.Progress.Remark != "" {
		p.Put(`<b class="$">$</b> `, progressLooks[s.Progress.Reach], s.Progress.Remark)
	}
	p.Put(`$ <small>$</small></td><td>`,
		s.Headline, strings.Join(words.WithoutBlanks(s.GoverningTitle, s.Counts.String()), " · "))
	if s.MarkedPDF != "" {
		p.Put(`<a href="$" aria-label="Marked PDF of $">PDF</a> `, s.MarkedPDF, s.Plan)
	}
	if s.Workbook != "" {
		p.Put(`<a href="$" aria-label="Annotated workbook of $">Workbook</a> `, s.Workbook, s.Plan)
	}
	if s.Request != "" {
		p.Put(`<a href="$" aria-label="Request for information on $">Request</a> `, s.Request, s.Plan)
	}
	if s.Repaired != "" {
		p.Put(`<a href="$" aria-label="Repaired workbook of $">Repaired</a>`, s.Repaired, s.Plan)
	}
	p.Put("</td></tr>\n")
}

// None is green, since none is a pass.
var progressLooks = map[engine.Reach]string{engine.Nearly: "unchecked", engine.Doubted: "doubt", engine.Hardly: "warn"}
