package web

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// mostListed keeps a form short enough to fill in. The rest are listed once these are dealt with.
const mostListed = 200

// A plan is what can be done about one plan.
type plan struct {
	input ingest.Input
	name  string
	owner answers.Owner
	entry *reports.Entry
	pdfs  []job.PDF
	// layout names the saved layout that its file was read with, if any.
	layout string
	// pack is nil for a plan that could not be read.
	pack     *rules.Pack
	subjects []subject
	// used are the answers that the check gave it. unplaced are those of them whose subject it does not have.
	used, unplaced []answers.Answer
	// open are the findings that could be accepted, and waived those that have been.
	open, waived []finding
	// work is the answers and acceptances that are the plan's own. earlier are those that wait to be confirmed.
	work, earlier desk.Work

	// Wanting is set where an answer could lead to a verdict.
	Wanting bool
	// Questions are those answered so far, which can still be changed, and those now open.
	Questions []question
	Unread    []string
	// Groups are the sets of lines that can be measured on the drawing.
	Groups   []group
	Repaired string
}

// A subject is a part of a plan, under its name and under what does not change with how the file is read.
type subject struct {
	keys  []answers.Key
	named bool
	// rows gives its level, and where the walls in it stand in the file.
	rows string
}

type question struct {
	answers.Question
	// Was is the answer that the form shows at first. A form sends it back, to show what its user has changed.
	Was string
	// Instead marks a question that is not among the fewest that would do.
	Instead bool
	Problem string
}

// Name stays the same from one run to the next, so that a form left open in a tab cannot answer the wrong question.
func (q question) Name() string {
	level, names := "plan", []string(nil)
	for _, key := range q.Keys {
		if key.Level != q.Group {
			level, names = key.Level, append(names, key.Name)
		}
	}
	return url.Values{"field": {cmp.Or(q.Field, q.Group)}, level: names}.Encode()
}

// IsOption is false for an answer that was typed in a workbook, in another spelling.
func (q question) IsOption() bool { return slices.Contains(q.Options, q.Value) }

// Asked gives the questions of one part of the form.
func (p *plan) Asked(instead bool) []question {
	return slices.DeleteFunc(slices.Clone(p.Questions), func(q question) bool { return p.Wanting && q.Instead != instead })
}

// questionNamed finds a question that the plan no longer asks, as a tab that was left open may still answer it.
func (p *plan) questionNamed(name string) (q question, found bool) {
	parts, _ := url.ParseQuery(name) // what cannot be parsed names no field
	if p.pack == nil || !slices.ContainsFunc(p.pack.Fields, func(f *rules.Field) bool { return f.ID == parts.Get("field") }) {
		return q, false
	}
	for _, s := range p.subjects {
		q.Answer = answers.Answer{Owner: p.owner, Standard: p.pack.ID, Keys: s.keys, Field: parts.Get("field")}
		if q.Name() == name {
			return question{Question: answers.Word(p.pack, q.Answer)}, true
		}
	}
	return q, false
}

// A finding is a problem as it would be accepted, but for the plan. It has a reason once it has been.
type finding struct {
	desk.Acceptance
	// Number is that of the report's finding that it is part of.
	Number int
}

func findingOf(r *engine.Result, number int) finding {
	f := finding{desk.Acceptance{
		Rule: r.Rule, Path: strings.Join(r.Path, "/"), Case: r.Case, Reason: r.Waiver, Finding: r.Message(),
	}, number}
	if r.Outcome == nil {
		f.Message = f.Finding
		return f
	}
	if f.Status = string(r.Outcome.Status); r.Outcome.Doubt() {
		f.Status = "doubt"
	}
	actual, hasActual := r.Outcome.Actual()
	if limit, hasLimit := r.Outcome.Limit(); hasActual && hasLimit {
		f.Actual, f.Limit = strconv.FormatFloat(actual, 'f', -1, 64), strconv.FormatFloat(limit, 'f', -1, 64)
	}
	return f
}

// Name identifies the finding in a form.
func (f finding) Name() string {
	return url.Values{"rule": {f.Rule}, "path": {f.Path}, "case": {f.Case}}.Encode()
}

// Seen identifies it as it is now, so that a tab that was left open cannot accept what it does not show.
func (f finding) Seen() string {
	return f.Name() + "&seen=" + fingerprint(f.Status, f.Actual, f.Limit, f.Message)
}

func fingerprint(parts ...string) string {
	return ingest.Checksum([]byte(strings.Join(parts, "\x00")))[:16]
}

// isAbout reports whether an acceptance names the finding, however bad it was then.
func (f finding) isAbout(a *desk.Acceptance) bool {
	return (a.Rule == f.Rule || strings.HasSuffix(f.Rule, "/"+a.Rule)) && strings.EqualFold(a.Path, f.Path) &&
		(a.Case == "" || strings.EqualFold(a.Case, f.Case))
}

func newPlan(seen job.Plan) *plan {
	report := seen.Report
	p := &plan{
		input: seen.Input, name: report.Plan, entry: seen.Entry, pack: report.Pack, used: seen.Answers, Repaired: seen.Repaired,
		pdfs: seen.PDFs,
	}
	if seen.File != nil {
		p.owner, p.Unread = answers.OwnerOf(seen.File, report.Plan), unreadHeadings(seen.File)
		if used := seen.File.LayoutUsed(); used != nil {
			p.layout = used.Name
		}
	}
	if report.Err != nil {
		return p
	}
	p.listQuestions(report)
	p.listSubjects(answers.KeysOf(report), report.Root.Source())
	p.Groups = measurable(seen, p.owner)
	for i, numbered := range report.Findings() {
		for _, point := range numbered.Points {
			for _, r := range append([]*engine.Result{point.Result}, point.Folded...) {
				if r.Status == rules.Waived {
					p.waived = append(p.waived, findingOf(r, i+1))
				} else if r.Status.IsProblem() && len(p.open) < mostListed {
					p.open = append(p.open, findingOf(r, i+1))
				}
			}
		}
	}
	return p
}

func (p *plan) listQuestions(report *engine.Report) {
	listed := map[string]bool{}
	for _, answer := range p.used {
		if answer.Group == "" && !answer.HasPlace(report.Root.Source()) {
			p.unplaced = append(p.unplaced, answer)
			continue
		}
		q := question{Question: answers.Word(p.pack, answer), Was: answer.Value}
		listed[q.Name()], p.Questions = true, append(p.Questions, q)
	}
	open := answers.Ask(p.owner, report)
	p.Wanting = report.Verdict == engine.Incomplete && len(open) > 0
	for i, asked := range append(open, answers.AskAll(p.owner, report)...) {
		q := question{Question: asked, Instead: i >= len(open)}
		if !listed[q.Name()] && len(p.Questions) < len(p.used)+mostListed {
			listed[q.Name()], p.Questions = true, append(p.Questions, q)
		}
	}
}

// listSubjects also gives the rows of the subjects that stand lowest beneath this one.
func (p *plan) listSubjects(keys map[*ingest.Subject][]answers.Key, s *ingest.Subject) (rows []ingest.Cell) {
	for _, child := range s.Children {
		rows = append(rows, p.listSubjects(keys, child)...)
	}
	if len(rows) == 0 {
		rows = []ingest.Cell{{Sheet: s.Cell.Sheet, Row: s.Cell.Row}}
	}
	first, last := rows[0], rows[len(rows)-1]
	where := fmt.Sprint(s.Level, first.Sheet, first.Row, last.Sheet, last.Row, len(rows))
	p.subjects = append(p.subjects, subject{keys[s], s.Named, where})
	return rows
}

func unreadHeadings(file *ingest.File) (unread []string) {
	headings := slices.Clone(file.UnreadLabels)
	for _, table := range file.Tables {
		headings = append(headings, table.Headings...)
	}
	for _, heading := range headings {
		if heading.Field == "" && heading.Text != "" && len(unread) < mostListed && !slices.Contains(unread, heading.Text) {
			unread = append(unread, heading.Text)
		}
	}
	return unread
}
