package reports

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// A subjectWriter lists a plan's subjects on its page, each as a row that opens to its inputs and working.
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
	s.writeAll(children, depth+1)
}

// subjectsToAShare is how many subjects, with all beneath them, are worth a goroutine. No house has so many in a row.
const subjectsToAShare = 32

// writeAll shares a long list among the processors, a few subjects at a time so that little is held.
func (s subjectWriter) writeAll(subjects []rules.Subject, depth int) {
	if len(subjects) <= subjectsToAShare {
		for _, subject := range subjects {
			s.write(subject, depth)
		}
		return
	}
	texts := make([]bytes.Buffer, 4*runtime.GOMAXPROCS(0))
	for round := range slices.Chunk(subjects, subjectsToAShare*len(texts)) {
		var group errgroup.Group
		for i, share := range slices.Collect(slices.Chunk(round, subjectsToAShare)) {
			group.Go(func() (err error) {
				defer func() {
					if raised := recover(); raised != nil {
						err = fmt.Errorf("%v", raised)
					}
				}()
				part := subjectWriter{page{bufio.NewWriter(&texts[i])}, s.view, s.scale, &rules.Worksheet{}}
				part.writeAll(share, depth)
				return part.Flush()
			})
		}
		if err := group.Wait(); err != nil {
			panic(err) // in the caller's goroutine, where it can be made one plan's error
		}
		for i := range texts {
			s.Write(texts[i].Next(texts[i].Len()))
		}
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
