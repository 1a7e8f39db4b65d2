package web

import (
	"cmp"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// mostListed keeps a form short enough to fill in. The rest are listed once these are dealt with.
const mostListed = 200

// A plan is what can be done about one plan. It is replaced, never changed, so it can be shown without a lock.
type plan struct {
	input ingest.Input
	name  string
	owner answers.Owner
	// pack is nil for a plan that could not be read.
	pack *rules.Pack
	// used are its answers. revised were given for another revision of its file.
	used, revised []answers.Answer

	// Wanting is set where an answer could lead to a verdict.
	Wanting bool
	// Questions are those answered so far, which can still be changed, and those now open.
	Questions []question
	Findings  []finding
	Unread    []string
	// Groups are the sets of lines that can be measured on the drawing.
	Groups                  []group
	Repaired, RepairSummary string
}

type question struct {
	answers.Question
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

// A finding is a problem that could be accepted.
type finding struct{ Rule, Path, Case, Message string }

// Name identifies the finding in a form.
func (f finding) Name() string {
	return url.Values{"rule": {f.Rule}, "path": {f.Path}, "case": {f.Case}}.Encode()
}

func (b *batch) observe(seen job.Plan) {
	report := seen.Report
	p := &plan{
		input: seen.Input, name: report.Plan, pack: report.Pack, used: seen.Answers, revised: seen.Revised,
		Repaired: seen.Repaired,
	}
	for _, answer := range seen.Answers {
		if pack, err := b.job.Options.Library.Pack(answer.Standard); err == nil {
			p.Questions = append(p.Questions, question{Question: answers.Word(pack, answer)})
		}
	}
	if seen.File != nil {
		p.owner, p.Unread = answers.OwnerOf(seen.File, report.Plan), unreadHeadings(seen.File)
	}
	if report.Err == nil {
		p.examine(report)
		p.Groups = measurable(seen.File, report, p.owner)
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.plans[seen.Entry.Page] = p
}

func (p *plan) examine(report *engine.Report) {
	open := answers.Ask(p.owner, report)
	p.Wanting = report.Verdict == engine.Incomplete && len(open) > 0
	listed := map[string]bool{}
	for _, q := range p.Questions {
		listed[q.Name()] = true
	}
	for i, asked := range append(open, answers.AskAll(p.owner, report)...) {
		q := question{Question: asked, Instead: i >= len(open)}
		if !listed[q.Name()] && len(p.Questions) < len(p.used)+mostListed {
			listed[q.Name()], p.Questions = true, append(p.Questions, q)
		}
	}
	for _, status := range []rules.Status{rules.Fail, rules.Unchecked} {
		for i := range report.Results {
			if r := &report.Results[i]; r.Status == status && len(p.Findings) < mostListed {
				p.Findings = append(p.Findings, finding{r.Rule, strings.Join(r.Path, "/"), r.Case, r.Message()})
			}
		}
	}
	if p.Repaired != "" {
		p.RepairSummary = report.Repair.Summary()
	}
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

// holds reports whether a waiver is this plan's, as its file now is.
func (p *plan) holds(w waiver) bool {
	return p.isNamedBy(w) && strings.HasPrefix(p.owner.Checksum, w.Checksum[:min(len(w.Checksum), len(p.owner.Checksum))])
}

func (p *plan) isNamedBy(w waiver) bool {
	named, file := "/"+strings.ToLower(w.Plan), "/"+strings.ToLower(p.input.Name)
	return strings.EqualFold(w.Plan, p.name) || strings.HasSuffix(file, named) || strings.HasSuffix(named, file)
}

// revisedWaivers gives those that name a plan, but were given for a revision of its file that the batch does not have.
// The caller holds the lock.
func (b *batch) revisedWaivers(p *plan) []waiver {
	return slices.DeleteFunc(slices.Clone(b.review.waivers), func(w waiver) bool {
		if p.pack == nil || !p.isNamedBy(w) {
			return true
		}
		for other := range maps.Values(b.plans) {
			if other.pack != nil && other.holds(w) {
				return true
			}
		}
		return false
	})
}

// controls are what the site adds to a report's page.
type controls struct {
	Zip, Next string
	// Waiting counts the other plans that need an answer.
	Waiting int
	*plan
	Accepted, RevisedWaivers []waiver
	RevisedAnswers           []answers.Question
	Columns                  []ingest.Column
	Fields                   []string
	// Problem is why the form named by Open was refused.
	Open, Problem string
}

// IsPlan tells a plan's page from the index.
func (c controls) IsPlan() bool { return c.plan != nil }

// RepairedFile gives the repaired workbook's address, from the plan's page.
func (c controls) RepairedFile() string { return (&url.URL{Path: path.Base(c.Repaired)}).String() }

func (b *batch) controls(page string) controls {
	b.mu.Lock()
	defer b.mu.Unlock()
	c := controls{Zip: b.address(zipName), plan: b.plans[page], Columns: b.review.columns}
	var waiting []string
	for name, p := range b.plans {
		if name != page && (p.Wanting || len(p.revised) > 0 || len(b.revisedWaivers(p)) > 0) {
			waiting = append(waiting, name)
		}
	}
	if slices.Sort(waiting); len(waiting) > 0 {
		after, _ := slices.BinarySearch(waiting, page)
		c.Next, c.Waiting = b.address(waiting[after%len(waiting)]), len(waiting)
	}
	if c.plan == nil {
		return c
	}
	c.RevisedWaivers = b.revisedWaivers(c.plan)
	c.Accepted = slices.DeleteFunc(slices.Clone(b.review.waivers),
		func(w waiver) bool { return c.pack == nil || !c.holds(w) })
	library := b.job.Options.Library
	for _, answer := range c.revised {
		if pack, err := library.Pack(answer.Standard); err == nil {
			c.RevisedAnswers = append(c.RevisedAnswers, answers.Word(pack, answer))
		}
	}
	if pack, err := library.Pack(""); err == nil {
		c.Fields = fieldNames(cmp.Or(c.pack, pack))
	}
	return c
}

// fieldNames lists what a heading can be mapped to.
func fieldNames(pack *rules.Pack) (names []string) {
	for _, level := range pack.Schema.Levels {
		names = append(names, answers.LevelHeading(level.Name))
	}
	for _, field := range pack.Fields {
		names = append(names, field.Label)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
