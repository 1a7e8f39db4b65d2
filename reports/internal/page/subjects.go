package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A subjectWriter lists a plan's subjects on its page, each as a row that opens to its inputs and working.
type subjectWriter struct {
	*html.Page
	view  *digest.View
	scale float64
	sheet *rules.Worksheet
}

func (s subjectWriter) write(subject rules.Subject, depth int) {
	children, balances := subject.Children(), s.view.BalancesOf[subject]
	if diagram := s.view.Pack.Diagram; diagram != nil && slices.ContainsFunc(children, func(child rules.Subject) bool { return child.Level() == diagram.Level }) {
		s.Put("<h3>$</h3>", subject.Title())
		s.drawDiagram(subject)
	}
	name := words.Capitalised(subject.Level()) + " " + subject.Name()
	if depth == 0 {
		name = "Whole " + subject.Level()
	}
	s.Put(`<details class="subject d$"><summary><span class="name">$</span>`, strconv.Itoa(min(depth, 4)), name)
	// A plan's own few checks may pass while its lines fail, and that must not read as a pass.
	if status, below := s.view.Status(subject), s.view.StatusBelow(subject); below.Severity() > status.Severity() {
		s.Put(`<span class="below $">$ below</span>`, string(below), words.Status(below))
	} else if status != "" {
		s.Put(`<span class="badge $">$</span>`, string(status), words.Status(status))
	} else {
		s.Put("<span></span>")
	}
	s.Put(`<span class="bars">`)
	for _, balance := range balances {
		s.writeBar(balance)
	}
	if len(balances) == 0 && len(children) == 0 {
		s.Put("<small>$</small>", s.inBrief(subject))
	}
	s.Put("</span></summary><div>")
	s.writeDetail(subject)
	s.Put("</div></details>\n")
	s.Spread(len(children), func(p *html.Page, from, to int) {
		part := s
		if p != s.Page {
			part.Page, part.sheet = p, &rules.Worksheet{}
		}
		for _, child := range children[from:to] {
			part.write(child, depth+1)
		}
	})
}

// inBrief gives a piece of bracing's first few inputs, and what it was credited with.
func (s subjectWriter) inBrief(subject rules.Subject) string {
	const inputs, figures = 3, 2
	var parts []string
	facts, columns := subject.Source().Facts, s.view.Columns[subject.Level()]
	for _, fact := range facts[:min(inputs, len(facts))] {
		parts = append(parts, fact.Field.Label+" "+fact.String())
	}
	for _, column := range columns[:min(figures, len(columns))] {
		parts = append(parts, column.Label+" "+cmp.Or(column.Of(subject).Text, "?")+words.Labelled(" ", column.Unit))
	}
	return strings.Join(parts, " · ")
}

func (s subjectWriter) writeBar(balance engine.Balance) {
	o := balance.Governing.Outcome
	achieved, required := o.Figures()
	s.Put(`<span class="balance"><span>$ <b>$</b> of $ $`, words.Capitalised(balance.Case), cmp.Or(achieved, "?"), cmp.Or(required, "?"), o.Unit())
	margin, measured := o.Margin()
	if balance.Status == rules.Unchecked || !measured {
		s.Put(" <i>$</i></span></span>", words.Status(balance.Status))
		return
	}
	// The tick is halfway along, so a full bar is twice what is required.
	s.Put(` <i>$</i></span><span class="bar $"><span style="width:$%"></span></span></span>`, words.Percent(&margin), string(balance.Status), strconv.FormatFloat(min(100, max(0, 50*(1+margin))), 'f', 1, 64))
}

func source(fact ingest.Fact) string {
	if fact.Source != "" {
		return "supplied by " + fact.Source
	}
	return words.Cell(fact.Cell)
}

func (s subjectWriter) writeDetail(subject rules.Subject) {
	for _, member := range subject.Members() {
		if facts := member.Source().Facts; len(facts) > 0 {
			s.Put(`<p class="inputs">`)
			for _, fact := range facts {
				s.Put("<span>$ <b>$</b> <code>$</code></span> ", fact.Field.Label, fact.String(), source(fact))
			}
			s.Put("</p>")
		}
	}
	for _, column := range s.view.Columns[subject.Level()] {
		if figure := column.Of(subject); figure.IsNumber {
			s.Put("<p>$ <b>$ $</b></p><pre>$</pre>", column.Label, figure.Text, column.Unit, s.sheet.Figure(column, subject))
		} else if figure.Text != "" {
			s.Put("<p>$ <b>$</b></p>", column.Label, figure.Text)
		}
	}
	for _, result := range s.view.ResultsOf[subject] {
		s.Put(`<p><span class="badge $">$</span> $ <small>$ · $ · $</small></p>`,
			string(result.Status), words.Status(result.Status), result.Message(), result.Outcome.Clause(), result.Rule, words.Cell(result.Cell()))
		if _, measured := result.Outcome.Actual(); measured || result.Status != rules.Pass {
			s.Put("<pre>$</pre>", s.sheet.Outcome(result.Outcome))
		}
	}
}
