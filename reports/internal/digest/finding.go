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
	// Number is that of the finding, in the list that every report gives, under which the result stands.
	Number int          `json:"finding,omitempty"`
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
	// File is given within an application: it holds Cell. Drawing is where a drawing says otherwise.
	File    string  `json:"file,omitempty"`
	Drawing *Source `json:"drawing,omitempty"`
	Cell    *Cell   `json:"cell,omitempty"`
	// Page, from 1, and Box place the cell in a PDF. Box is left, top, right and bottom, in points from the top left
	// of the page as it is shown.
	Page  int         `json:"page,omitempty"`
	Box   *[4]float64 `json:"box,omitempty"`
	Needs []string    `json:"needs,omitempty"`
	// Fix is a change that was shown to clear a failure. NoFix says instead why there is none.
	Fix    string `json:"fix,omitempty"`
	NoFix  string `json:"no_fix,omitempty"`
	Waiver string `json:"waiver,omitempty"`
	// Advice tells whoever ran the check how to correct a reading.
	Advice string `json:"advice,omitempty"`
	// New marks a problem that the baseline did not have.
	New bool `json:"new,omitempty"`
	// Worse marks a failure that the baseline had, but by less.
	Worse bool `json:"worse,omitempty"`

	// index is the result's place in its report, and order its place in the numbered list.
	index, order int
	folded       bool
	cell         ingest.Cell
	// stated is the cell of the figure that was judged, where cell only names its subject.
	stated ingest.Cell
	total  *Total
	// figures are actual and limit as they are shown, never rounded into looking equal.
	figures [2]string
	// subject is the subject's title, level the name of its level, and title that of the rule.
	subject, level, title string
	// said, if set, is the message as it is put to people.
	said string
	// lacks says what is missing, and lackedBy is the path of the first subject that lacks a value.
	lacks, lackedBy  string
	instead, changes []string
}

// A Total is what a subject's parts add up to, where that falls short. No one cell of the plan holds it.
type Total struct {
	// First and Last are the cells of the subject's first and last parts.
	First, Last ingest.Cell
	// Demand is the cell that states what it falls short of, or the zero Cell.
	Demand ingest.Cell
	// Printed is the cell where the plan shows its own sum, if one has been found.
	Printed ingest.Cell
}

func totalOf(o *rules.Outcome) *Total {
	first, last := o.Subject, o.Subject
	for parts := first.Children(); len(parts) > 0; parts = first.Children() {
		first = parts[0]
	}
	for parts := last.Children(); len(parts) > 0; parts = last.Children() {
		last = parts[len(parts)-1]
	}
	return &Total{First: first.Cell(), Last: last.Cell(), Demand: o.LimitCell()}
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
		Doubt: result.Doubt(), Advice: result.Advice(),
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
		return f
	}
	f.Clause, f.Unit, f.lacks, f.title = o.Clause(), o.Unit(), o.Lacks(), o.Rule.Title
	if f.Status != rules.Pass {
		f.subject, f.level = o.Subject.Title(), o.Subject.Level()
	}
	if f.Status != rules.Pass && f.lacks == "" && !o.Rule.Strength && f.cell == o.Subject.Cell() {
		f.stated = o.ActualCell()
	}
	f.Actual, f.Limit, f.Margin = Optional(o.Actual()), Optional(o.Limit()), Optional(o.Margin())
	f.figures[0], f.figures[1] = o.Figures()
	for _, need := range o.Needs() {
		if f.Needs == nil && !need.Instead {
			f.lackedBy = strings.Join(need.Subject.Path(), "\n")
		}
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

// Total is nil unless the result is that of a total, such as a direction's, that falls short.
func (f *Finding) Total() *Total { return f.total }

// Cells gives the cells to mark: those of the figures, where the plan shows any, or else the one to look at.
func (f *Finding) Cells() (cells []ingest.Cell) {
	if f.stated.Col > 0 {
		return []ingest.Cell{f.stated}
	}
	if f.total == nil || f.total.Demand.Col == 0 && f.total.Printed.Col == 0 {
		return []ingest.Cell{f.cell}
	}
	for _, cell := range []ingest.Cell{f.total.Printed, f.total.Demand} {
		if cell.Col > 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}

// HasFigure reports whether there is something in the plan to point at. A value that is missing is nowhere, and
// neither is the ground of a warning that compares nothing.
func (f *Finding) HasFigure() bool {
	return f.cell.Row > 0 && f.lacks == "" && (f.Status != rules.Warn || f.Margin != nil)
}

// AtFault reports whether the result is a failure or a doubt.
func (f *Finding) AtFault() bool { return f.Status == rules.Fail || f.Doubt }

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

// Sentence is the message as it is put to people, with the reason for any waiver.
func (f *Finding) Sentence() string {
	return cmp.Or(f.said, f.Message) + words.Labelled(" Waived: ", f.Waiver)
}

// Predicate is the sentence as it reads under a heading that names its subject.
func (f *Finding) Predicate() string {
	rest, named := strings.CutPrefix(f.Sentence(), f.subject)
	if rest = strings.TrimPrefix(rest, ":"); f.subject == "" || !named || !strings.HasPrefix(rest, " ") {
		return f.Sentence()
	}
	// A name as typed, or a symbol such as kN, keeps its case.
	if word, _, _ := strings.Cut(rest[1:], " "); word != strings.ToLower(word) {
		return rest[1:]
	}
	return words.Capitalised(rest[1:])
}

// Where names the place to look at: a cell, or a page of a PDF. It may be "".
func (f *Finding) Where() string {
	if f.Page > 0 {
		return "page " + strconv.Itoa(f.Page)
	}
	return words.Cell(f.cell)
}
