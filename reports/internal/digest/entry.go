// Package digest holds what every report says of a plan and of a run, so that all formats say the same.
package digest

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Entry is what the reports of a whole batch need of one plan. It is the plan's record in results.json.
type Entry struct {
	File     string         `json:"file"`
	SHA256   string         `json:"sha256,omitempty"`
	Plan     string         `json:"plan"`
	Standard string         `json:"standard,omitempty"`
	Verdict  engine.Verdict `json:"verdict"`
	Error    string         `json:"error,omitempty"`
	// Governing is the id of the rule that decides the verdict. Margin is the lowest, as a fraction of its limit.
	Governing string   `json:"governing,omitempty"`
	Margin    *float64 `json:"margin,omitempty"`
	// Conclusions are what the standard concludes besides the verdict, such as a score.
	Conclusions []string `json:"conclusions,omitempty"`
	// Needs lists the fields that would complete the unchecked results.
	Needs   []string  `json:"needs,omitempty"`
	Counts  Counts    `json:"counts"`
	Results []Finding `json:"results"`

	Assumed    []string   `json:"assumed,omitempty"`
	Supplied   []Supplied `json:"supplied,omitempty"`
	NotChecked []string   `json:"not_checked,omitempty"`
	Reading    []string   `json:"reading,omitempty"`
	Advice     []string   `json:"advice,omitempty"`
	Baseline   *Changes   `json:"baseline,omitempty"`
	// Workbook and Page are the plan's own reports, relative to the report folder, where they were written.
	Workbook string `json:"workbook,omitempty"`
	Page     string `json:"page,omitempty"`
	// MarkedPDF is the marked copy of a plan that came as a PDF, likewise.
	MarkedPDF string `json:"marked_pdf,omitempty"`
	// Input names the folder or archive that the file came in. PathInInput is given where File had to differ from it.
	Input       string `json:"input,omitempty"`
	PathInInput string `json:"path_in_input,omitempty"`

	// Excerpt, which may be nil, gives the page a small PNG of a cell of a PDF among its neighbours, or nil.
	Excerpt func(ingest.Cell) []byte `json:"-"`
	// Drawings are for the page.
	Drawings []Drawing `json:"-"`

	pack     *rules.Pack
	byRule   []RuleCounts
	headline string
	// instead lists the fields from which some of Needs could be worked out.
	instead   []string
	errorCell ingest.Cell
}

// Counts is the number of results of each status.
type Counts struct {
	Pass      int `json:"pass"`
	Fail      int `json:"fail"`
	Warn      int `json:"warn"`
	Unchecked int `json:"unchecked"`
	Waived    int `json:"waived"`
}

func (c *Counts) count(status rules.Status) {
	switch status {
	case rules.Pass:
		c.Pass++
	case rules.Fail:
		c.Fail++
	case rules.Warn:
		c.Warn++
	case rules.Unchecked:
		c.Unchecked++
	case rules.Waived:
		c.Waived++
	}
}

// Add adds other counts to these.
func (c *Counts) Add(other Counts) {
	*c = Counts{c.Pass + other.Pass, c.Fail + other.Fail, c.Warn + other.Warn, c.Unchecked + other.Unchecked, c.Waived + other.Waived}
}

// RuleCounts counts the results of one rule.
type RuleCounts struct {
	ID, Title, Clause string
	Counts
}

// Finding is one result.
type Finding struct {
	Rule    string       `json:"rule"`
	Clause  string       `json:"clause,omitempty"`
	Path    []string     `json:"path"`
	Case    string       `json:"case,omitempty"`
	Status  rules.Status `json:"status"`
	Actual  *float64     `json:"actual,omitempty"`
	Limit   *float64     `json:"limit,omitempty"`
	Unit    string       `json:"unit,omitempty"`
	Margin  *float64     `json:"margin,omitempty"`
	Message string       `json:"message"`
	Working string       `json:"working,omitempty"`
	Cell    *Cell        `json:"cell,omitempty"`
	// Page, from 1, and Box place the cell in a PDF. Box is left, top, right and bottom, in points from the top left
	// of the page as it is shown.
	Page  int         `json:"page,omitempty"`
	Box   *[4]float64 `json:"box,omitempty"`
	Needs []string    `json:"needs,omitempty"`
	// Fix is a change that was shown to clear a failure. NoFix says instead why there is none.
	Fix    string `json:"fix,omitempty"`
	NoFix  string `json:"no_fix,omitempty"`
	Waiver string `json:"waiver,omitempty"`
	// New marks a problem that the baseline did not have.
	New bool `json:"new,omitempty"`

	cell ingest.Cell
	// figures are actual and limit as they are shown, never rounded into looking equal.
	figures        [2]string
	lacks, subject string
	instead        []string
}

// Cell is a place in a plan's file.
type Cell struct {
	Sheet string `json:"sheet"`
	Ref   string `json:"ref"`
}

// Supplied is a value that did not come from the plan's own file.
type Supplied struct {
	Path   []string `json:"path,omitempty"`
	Field  string   `json:"field"`
	Value  string   `json:"value"`
	Source string   `json:"source"`
}

func (s Supplied) String() string {
	about := s.Field
	if len(s.Path) > 0 {
		about += " of " + strings.Join(s.Path, ", ")
	}
	return about + " = " + s.Value + " (supplied by " + s.Source + ")."
}

// Changes is how a plan differs from the baseline.
type Changes struct {
	New       int              `json:"new"`
	Unchanged int              `json:"unchanged"`
	Fixed     []engine.Problem `json:"fixed"`

	newFailure bool
}

// Detail says how much of a report goes into its Entry.
type Detail struct {
	// Passes includes the results that passed. Working includes each result's arithmetic.
	Passes, Working bool
}

// NewEntry digests a report.
func NewEntry(report *engine.Report, detail Detail) *Entry {
	e := &Entry{
		File: report.File, SHA256: report.SHA256, Plan: report.Plan, Verdict: report.Verdict, Results: []Finding{}, pack: report.Pack,
		Conclusions: report.Conclusions, Assumed: report.Assumed, NotChecked: report.NotChecked, Reading: report.Reading, Advice: report.Advice,
	}
	if compared := report.Comparison; compared != nil {
		e.Baseline = &Changes{New: compared.New, Unchanged: compared.Unchanged, Fixed: append([]engine.Problem{}, compared.Fixed...), newFailure: compared.NewFailure}
	}
	if report.Err != nil {
		e.Error, e.errorCell = report.File+": "+report.Err.Error(), report.ErrorCell()
		e.headline = e.Error
		return e
	}
	e.Standard, e.Margin = report.Pack.ID, Optional(report.Tightest.Margin())
	if report.Governing != nil {
		e.Governing, e.headline = report.Governing.Rule, report.Governing.Message()
	}
	for _, supplied := range report.Supplied {
		e.Supplied = append(e.Supplied, Supplied(supplied))
	}
	for i := range report.Results {
		result := &report.Results[i]
		e.count(result)
		if result.Status == rules.Pass && !detail.Passes {
			continue
		}
		finding := newFinding(result, detail.Working)
		e.Results = append(e.Results, finding)
		if finding.Status == rules.Unchecked {
			e.Needs, e.instead = words.AppendNew(e.Needs, finding.Needs...), words.AppendNew(e.instead, finding.instead...)
		}
	}
	return e
}

func (e *Entry) count(result *engine.Result) {
	e.Counts.count(result.Status)
	at := slices.IndexFunc(e.byRule, func(counts RuleCounts) bool { return counts.ID == result.Rule })
	if at < 0 {
		counts := RuleCounts{ID: result.Rule, Title: "The file was read with no doubt"}
		if result.Outcome != nil {
			counts.Title, counts.Clause = result.Outcome.Rule.Title, result.Outcome.Rule.Clause
		}
		at, e.byRule = len(e.byRule), append(e.byRule, counts)
	}
	e.byRule[at].count(result.Status)
}

func newFinding(result *engine.Result, working bool) Finding {
	f := Finding{Rule: result.Rule, Path: result.Path, Case: result.Case, Status: result.Status, Message: result.Message(), Waiver: result.Waiver, New: result.New, cell: result.Cell()}
	if f.Path == nil {
		f.Path = []string{}
	}
	if f.cell.Col > 0 {
		f.Cell = &Cell{Sheet: f.cell.Sheet, Ref: f.cell.Ref()}
	}
	if fix := result.Fix; fix != nil && len(fix.Changes) > 0 {
		f.Fix = fix.String()
	} else if fix != nil {
		f.NoFix = fix.String()
	}
	o := result.Outcome
	if o == nil {
		return f
	}
	f.Clause, f.Unit, f.lacks = o.Clause(), o.Unit(), o.Lacks()
	if f.Status != rules.Pass {
		f.subject = o.Subject.Title()
	}
	f.Actual, f.Limit, f.Margin = Optional(o.Actual()), Optional(o.Limit()), Optional(o.Margin())
	f.figures[0], f.figures[1] = o.Figures()
	for _, need := range o.Needs() {
		if need.Instead {
			f.instead = words.AppendNew(f.instead, need.Label())
		} else {
			f.Needs = words.AppendNew(f.Needs, need.Label())
		}
	}
	if working {
		f.Working = o.Working()
	}
	return f
}

// Findings gives the results that did not pass, the worst first.
func (e *Entry) Findings() []*Finding {
	var findings []*Finding
	for i := range e.Results {
		if e.Results[i].Status != rules.Pass {
			findings = append(findings, &e.Results[i])
		}
	}
	slices.SortStableFunc(findings, func(a, b *Finding) int { return b.Status.Severity() - a.Status.Severity() })
	return findings
}

// DistinctFindings gives the findings for a person to read through. One missing field leaves many results unchecked,
// and one unlisted product draws a warning wherever it is used; it is enough to say each once. Failures are never folded.
func (e *Entry) DistinctFindings() []*Finding {
	var distinct []*Finding
	repeats, first := map[*Finding]int{}, map[string]*Finding{}
	for _, f := range e.Findings() {
		cause := string(f.Status) + cmp.Or(f.lacks, f.Rule+strings.TrimPrefix(f.Message, f.subject))
		if first[cause] != nil && f.Status != rules.Fail && f.Status != rules.Waived && !f.New {
			repeats[first[cause]]++
			continue
		}
		first[cause], distinct = f, append(distinct, f)
	}
	for i, f := range distinct {
		if repeats[f] > 0 {
			folded := *f
			folded.Message += " The same goes for " + words.Plural(repeats[f], "other check") + "."
			distinct[i] = &folded
		}
	}
	return distinct
}

// Optional gives a figure for JSON, where there is one.
func Optional(value float64, ok bool) *float64 {
	if !ok {
		return nil
	}
	return &value
}

// Pack is nil for a plan that could not be read.
func (e *Entry) Pack() *rules.Pack { return e.pack }

// Headline is the message of the result that governs, or the error.
func (e *Entry) Headline() string { return e.headline }

// ErrorCell is the cell that the error is about, or the zero Cell.
func (e *Entry) ErrorCell() ingest.Cell { return e.errorCell }

// ByRule counts the results of each rule, in the order that the rules first gave one.
func (e *Entry) ByRule() []RuleCounts { return e.byRule }

// At is the cell to look at, or the zero Cell.
func (f *Finding) At() ingest.Cell { return f.cell }

// Figures are the actual and the limit as they are shown.
func (f *Finding) Figures() [2]string { return f.figures }

// Lacks says what left the result unchecked.
func (f *Finding) Lacks() string { return f.lacks }
