package digest

import (
	"cmp"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Finding is one result.
type Finding struct {
	Rule   string       `json:"rule"`
	Clause string       `json:"clause,omitempty"`
	Path   []string     `json:"path"`
	Case   string       `json:"case,omitempty"`
	Status rules.Status `json:"status"`
	// Doubt marks an unchecked result that comes of a contradiction or an unsure reading, not of something missing.
	Doubt   bool     `json:"doubt,omitempty"`
	Actual  *float64 `json:"actual,omitempty"`
	Limit   *float64 `json:"limit,omitempty"`
	Unit    string   `json:"unit,omitempty"`
	Margin  *float64 `json:"margin,omitempty"`
	Message string   `json:"message"`
	Working string   `json:"working,omitempty"`
	Cell    *Cell    `json:"cell,omitempty"`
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
	// Worse marks a failure that the baseline had, but by less.
	Worse bool `json:"worse,omitempty"`

	// index is the result's place in its report.
	index int
	cell  ingest.Cell
	// figures are actual and limit as they are shown, never rounded into looking equal.
	figures [2]string
	// subject is the subject's title, and name the least that tells it from its neighbours.
	lacks, subject, name string
	// remark says what trying the missing choices showed.
	remark           string
	instead, changes []string
}

// Cell is a place in a plan's file.
type Cell struct {
	Sheet string `json:"sheet"`
	Ref   string `json:"ref"`
}

func newFinding(result *engine.Result, working bool) Finding {
	f := Finding{
		Rule: result.Rule, Path: result.Path, Case: result.Case, Status: result.Status, Message: result.Message(),
		Waiver: result.Waiver, New: result.New, Worse: result.Worse, cell: result.Cell(),
		Doubt: result.Status == rules.Unchecked && (result.Outcome == nil || result.Doubt()),
	}
	if f.Path == nil {
		f.Path = []string{}
	}
	if f.cell.Col > 0 {
		f.Cell = &Cell{Sheet: f.cell.Sheet, Ref: f.cell.Ref()}
	}
	if fix := result.Fix; fix != nil && len(fix.Changes) > 0 {
		f.Fix, f.changes = fix.String(), fix.Changes
	} else if fix != nil {
		f.NoFix = cmp.Or(fix.Why, fix.String())
	}
	o := result.Outcome
	if o == nil {
		f.subject = strings.Join(f.Path, ", ")
		f.name = f.subject
		return f
	}
	f.Clause, f.Unit, f.lacks, f.remark = o.Clause(), o.Unit(), o.Lacks(), o.Remark()
	if f.Status != rules.Pass {
		f.subject, f.name = o.Subject.Title(), o.Subject.Level()+" "+o.Subject.Name()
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

// At is the cell to look at, or the zero Cell.
func (f *Finding) At() ingest.Cell { return f.cell }

// Figures are the actual and the limit as they are shown.
func (f *Finding) Figures() [2]string { return f.figures }

// Lacks says what left the result unchecked.
func (f *Finding) Lacks() string { return f.lacks }

// Suggestion is the change that clears a failure, or why there is none.
func (f *Finding) Suggestion() string { return f.Fix + f.NoFix }

// StatusText is the status with what a baseline or a waiver adds to it.
func (f *Finding) StatusText() string {
	status := words.Status(f.Status)
	if f.Doubt {
		status = words.Doubt
	}
	switch {
	case f.New:
		return status + " (new)"
	case f.Worse:
		return status + " (worse)"
	}
	return status
}

// Sentence is the message, with the reason for any waiver.
func (f *Finding) Sentence() string {
	if f.Waiver != "" {
		return f.Message + " Waived: " + f.Waiver
	}
	return f.Message
}

// Where names the place to look at, or is "". In a PDF, the cell is that of the workbook of what was read.
func (f *Finding) Where() string {
	if f.Page > 0 {
		return "page " + strconv.Itoa(f.Page) + words.Labelled(", read as ", words.Cell(f.cell))
	}
	return words.Cell(f.cell)
}
