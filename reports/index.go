package reports

import (
	"io"
	"strconv"
	"strings"
)

// rowsAtFirst is how many plans the index shows until more are asked for. Laying out all of a large batch takes a browser seconds.
const rowsAtFirst = 200

type indexWriter struct{ ranking }

// NewIndex returns the writer of index.html, which lists a batch and can filter, sort and search it.
func NewIndex() Writer { return &indexWriter{} }

func (x *indexWriter) Add(e *Entry) error { return x.add(e) }

func (x *indexWriter) Close() { x.records.Close() }

func (x *indexWriter) Finish(w io.Writer, run *Run) error {
	p := startPage(w, "Bracing check: "+run.totals(), indexScript)
	p.put(`<nav><a href="$">Summary workbook</a><a href="$">Results as JSON</a></nav><h1>Bracing check</h1><p class="lead">$</p>`, SummaryFile, ResultsFile, run.totals())
	p.WriteString(PageSlot)
	if run.Baseline != nil {
		p.put(`<p class="lead">$</p>`, run.Baseline.String())
	}
	if remarks := run.remarks(); len(remarks) > 0 {
		const most = 5
		p.put(`<ul class="remarks">`)
		for _, remark := range remarks[:min(most, len(remarks))] {
			p.put("<li>$</li>", remark)
		}
		if len(remarks) > most {
			p.put(`<li><a href="#about">$ more</a></li>`, itoa(len(remarks)-most))
		}
		p.put("</ul>")
	}
	x.writeFilters(p, run.Summary)
	p.put(`<noscript><style>#plans tr[hidden]{display:table-row}#filters,#more{display:none}</style></noscript><table id="plans" data-step="$"><thead><tr>`, itoa(rowsAtFirst))
	for _, heading := range []string{"Rank", "Plan", "Verdict", "Lowest margin", "What governs"} {
		p.put(`<th scope="col"><button type="button">$</button></th>`, heading)
	}
	p.put("<th scope=\"col\">Workbook</th></tr></thead><tbody>\n")
	if err := x.each(func(rank int, s *standing) { writeStanding(p, rank, s, len(run.Standards) > 1) }); err != nil {
		return err
	}
	p.put(`</tbody></table><p id="more"><span role="status"></span> <button type="button" hidden>Show more</button></p><h2 id="about">About this run</h2>`)
	p.sections(run.about())
	return p.finish(indexScript)
}

func (x *indexWriter) writeFilters(p page, s Summary) {
	p.put(`<form id="filters"><fieldset><legend>Verdict</legend><label class="tile"><input type="radio" name="verdict" value="" checked><b>$</b> all</label>`, itoa(s.Plans))
	for i, count := range []int{s.Fail, s.Error, s.Incomplete, s.Pass} {
		verdict := string(verdictOrder[i])
		p.put(`<label class="tile $"><input type="radio" name="verdict" value="$"><b>$</b> $</label>`, verdict, verdict, itoa(count), verdict)
	}
	p.put(`</fieldset><label>Search <input type="search" name="search" placeholder="Plan, file or finding"></label><label>Rule not passed <select name="rule"><option value="">Any</option>`)
	for _, rule := range x.rules() {
		if rule.plansAffected > 0 {
			p.put(`<option value="$">$ ($)</option>`, rule.id, rule.id, plural(rule.plansAffected, "plan"))
		}
	}
	p.put("</select></label></form>")
}

func writeStanding(p page, rank int, s *standing, mixed bool) {
	margin := ""
	if s.Margin != nil {
		margin = strconv.FormatFloat(*s.Margin, 'f', 6, 64)
	}
	p.put(`<tr data-verdict="$" data-margin="$" data-rules="$"`, string(s.Verdict), margin, strings.Join(s.Rules, "|"))
	if rank > rowsAtFirst {
		p.put(" hidden")
	}
	if p.put("><td>$</td><td>", itoa(rank)); s.Page != "" {
		p.put(`<a href="$">$</a>`, href(s.Page), s.Plan)
	} else {
		p.put("$", s.Plan)
	}
	standard := ""
	if mixed {
		standard = s.Standard
	}
	reserve, _ := s.reserve()
	p.put(` <small>$</small></td><td><span class="badge $">$</span> <small>$</small></td><td>$ <small>$</small></td><td>$ <small>$</small></td><td>`,
		strings.Join(withoutBlanks(s.File, standard), " · "), string(s.Verdict), verdictWord(s.Verdict), s.Baseline, percent(s.Margin), reserve, s.Headline,
		strings.Join(withoutBlanks(s.Governing, s.Counts.String()), " · "))
	if s.Workbook != "" {
		p.put(`<a href="$" aria-label="Annotated workbook of $">Open</a>`, href(s.Workbook), s.Plan)
	}
	p.put("</td></tr>\n")
}
