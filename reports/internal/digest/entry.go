// Package digest holds what every report says of a plan and of a run, so that all formats say the same.
package digest

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/repaired"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Entry is what the reports of a whole batch need of one plan. It is the plan's record in results.json.
type Entry struct {
	File   string `json:"file"`
	SHA256 string `json:"sha256,omitempty"`
	Plan   string `json:"plan"`
	// Application names the one that the plan is part of, if any.
	Application string `json:"application,omitempty"`
	// Job is what the plan says of the job that it is for, if anything.
	Job      *Job           `json:"job,omitempty"`
	Standard string         `json:"standard,omitempty"`
	Verdict  engine.Verdict `json:"verdict"`
	Error    string         `json:"error,omitempty"`
	// Governing is the id of the rule that decides the verdict. Margin is the lowest, as a fraction of its limit.
	Governing string   `json:"governing,omitempty"`
	Margin    *float64 `json:"margin,omitempty"`
	// Conclusions are what the standard concludes besides the verdict, such as a score.
	Conclusions []string `json:"conclusions,omitempty"`
	// Needs lists the fields that would complete the unchecked results; for an incomplete plan, the fewest that would.
	Needs   []string  `json:"needs,omitempty"`
	Counts  Counts    `json:"counts"`
	Results []Finding `json:"results"`
	// Repair is the one set of changes of which each failure's Fix is a part.
	Repair *repaired.Record `json:"repair,omitempty"`

	// Inputs are the plan's site data and demands, and Products the bracing that it holds.
	Inputs   []engine.Inputs     `json:"inputs,omitempty"`
	Products []repaired.Quantity `json:"products,omitempty"`
	// UnknownProducts counts the items that Products leaves out, since their product or size is not given.
	UnknownProducts int `json:"unknown_products,omitempty"`

	Assumed    []string   `json:"assumed,omitempty"`
	Supplied   []Supplied `json:"supplied,omitempty"`
	NotChecked []string   `json:"not_checked,omitempty"`
	Reading    []string   `json:"reading,omitempty"`
	// UnreadColumns are the headings of the columns of figures that were not used.
	UnreadColumns []string `json:"unread_columns,omitempty"`
	Advice        []string `json:"advice,omitempty"`
	Baseline      *Changes `json:"baseline,omitempty"`
	// Unexplained are the cells in or beside a table of bracing that nothing accounts for.
	Unexplained []Quote `json:"unexplained,omitempty"`
	// Workbook and Page are the plan's own reports, relative to the report folder, where they were written.
	Workbook string `json:"workbook,omitempty"`
	Page     string `json:"page,omitempty"`
	// MarkedPDF is the marked copy of a plan that came as a PDF, likewise.
	MarkedPDF string `json:"marked_pdf,omitempty"`
	// Request is the request for information, and Repaired the plan with its repair made, likewise.
	Request  string `json:"request,omitempty"`
	Repaired string `json:"repaired,omitempty"`
	// Input names the folder or archive that the file came in. PathInInput is given where File had to differ from it.
	Input       string `json:"input,omitempty"`
	PathInInput string `json:"path_in_input,omitempty"`

	// Checked is the day of the check, or zero. It is printed for people, and left out of what programs compare.
	Checked time.Time `json:"-"`
	// Excerpt, which may be nil, gives the page a small PNG of a cell of a PDF among its neighbours, or nil.
	Excerpt func(ingest.Cell) []byte `json:"-"`
	// Source, which may be nil, is the file whose cells the page shows.
	Source *ingest.File `json:"-"`
	// Whole, which may be nil, is the plan's application, for its page and its marked PDF.
	Whole *Application `json:"-"`
	// Drawings are for the page.
	Drawings []Drawing `json:"-"`

	pack     *rules.Pack
	byRule   []RuleCounts
	headline string
	progress Progress
	// instead lists the fields from which some of Needs could be worked out.
	instead   []string
	errorCell ingest.Cell
	// printed is set for a PDF. problem and reading are Error and Reading as they are put to people.
	printed   bool
	problem   string
	errorPage int
	reading   []string
	// inFull is set where the results that passed were asked for too.
	inFull bool
	// decided words the passes that hold whatever a missing choice may be.
	decided []string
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
	// Worse counts the failures that have grown, which are neither new nor unchanged.
	Worse int `json:"worse,omitempty"`
	// Dropped are the earlier problems whose rule is no longer checked. Inputs words each changed input.
	Dropped []engine.Problem `json:"no_longer_checked,omitempty"`
	Inputs  []string         `json:"changed_inputs,omitempty"`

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
		File: report.File, SHA256: report.SHA256, Plan: report.Plan, Verdict: report.Verdict, Results: []Finding{},
		Conclusions: report.Conclusions, Assumed: report.Assumed, NotChecked: report.NotChecked,
		Reading: report.Reading, UnreadColumns: report.UnreadColumns, Advice: report.Advice, pack: report.Pack,
		Application: report.Application, Job: jobOf(report), reading: report.Reading, inFull: detail.Passes,
	}
	if compared := report.Comparison; compared != nil {
		e.Baseline = &Changes{
			New: compared.New, Unchanged: compared.Unchanged, Worse: compared.Worse,
			Fixed: append([]engine.Problem{}, compared.Fixed...), newFailure: compared.NewFailure,
			Dropped: compared.Dropped, Inputs: compared.Inputs,
		}
	}
	if report.Err != nil {
		e.Error, e.errorCell = report.File+": "+report.Err.Error(), report.ErrorCell()
		e.problem = report.Err.Error()
		return e
	}
	e.Standard, e.Margin = report.Pack.ID, Optional(report.Tightest.Margin())
	if report.Governing != nil {
		e.Governing, e.headline = report.Governing.Rule, report.Governing.Message()
	}
	e.Unexplained = unexplainedIn(report)
	products, unknown := report.Root.Products()
	e.Inputs, e.UnknownProducts = report.Inputs(), unknown
	for _, q := range products {
		e.Products = append(e.Products, repaired.Quantity(q))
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
		if finding.index = i; result.Status == rules.Fail && report.IsTotal(result) {
			finding.total = totalOf(result.Outcome)
		}
		if report.Application != "" {
			finding.nameFiles(report, result)
		}
		e.Results = append(e.Results, finding)
		if finding.Status == rules.Unchecked {
			e.Needs = words.AppendNew(e.Needs, finding.Needs...)
			e.instead = words.AppendNew(e.instead, finding.instead...)
		}
	}
	e.number(report)
	e.decided = passesWhateverIsMissing(report)
	progress := report.Progress()
	e.askFor(progress.Needs)
	e.Repair, e.progress = repaired.Of(report), progressInWords(progress)
	return e
}

// passesWhateverIsMissing words the passes that hold for every value of a missing choice, once for each rule.
func passesWhateverIsMissing(report *engine.Report) (sentences []string) {
	for i := range report.Results {
		if o := report.Results[i].Outcome; o != nil && o.Status == rules.Pass && o.Remark() != "" {
			sentences = words.AppendNew(sentences, "Checks that "+words.Uncapitalised(o.Rule.Title)+
				words.Labelled(", for ", o.Case())+". "+o.Remark())
		}
	}
	return sentences
}

// askFor narrows what the results lack to the fewest fields that could change the verdict, if any could.
func (e *Entry) askFor(fewest []rules.Need) {
	var labels []string
	for _, need := range fewest {
		labels = words.AppendNew(labels, need.Label())
	}
	if len(labels) == 0 {
		return
	}
	// Where the fewest are already the other way to a value, there is no further way to offer.
	if slices.ContainsFunc(labels, func(label string) bool { return !slices.Contains(e.Needs, label) }) {
		e.instead = nil
	}
	e.Needs = labels
}

func (e *Entry) count(result *engine.Result) {
	e.Counts.count(result.Status)
	at := slices.IndexFunc(e.byRule, func(counts RuleCounts) bool { return counts.ID == result.Rule })
	if at < 0 {
		counts := RuleCounts{ID: result.Rule, Title: "The file was read with no doubt"}
		if result.Outcome != nil {
			counts.Title, counts.Clause = result.Outcome.Rule.Title, result.Outcome.Rule.Clause
		} else if result.Difference != nil {
			counts.Title = "Comparison with the drawings"
		}
		at, e.byRule = len(e.byRule), append(e.byRule, counts)
	}
	e.byRule[at].count(result.Status)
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
func (e *Entry) Headline() string { return cmp.Or(e.Error, e.headline) }

// InFull reports whether the entry was made with every result.
func (e *Entry) InFull() bool { return e.inFull }

// IsPDF reports whether the plan came as a PDF, whose cells mean nothing to those who read it.
func (e *Entry) IsPDF() bool { return e.printed }

// Problem is the error as it is put to people, without the file's name.
func (e *Entry) Problem() string { return cmp.Or(e.problem, e.Error) }

// ErrorCell is the cell that the error is about, or the zero Cell.
func (e *Entry) ErrorCell() ingest.Cell { return e.errorCell }

// ByRule counts the results of each rule, in the order that the rules first gave one.
func (e *Entry) ByRule() []RuleCounts { return e.byRule }
