package engine

import (
	"errors"
	"slices"

	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/rules"
)

// Verdict is the conclusion on one plan.
type Verdict string

// The verdicts.
const (
	// Pass means that every result passed, warned or was waived.
	Pass Verdict = "pass"
	// Fail means that some result failed.
	Fail Verdict = "fail"
	// Incomplete means that none failed, but some could not be checked.
	Incomplete Verdict = "incomplete"
	// Error means that the plan could not be read with certainty.
	Error Verdict = "error"
)

// Report is everything found about one plan.
type Report struct {
	File, SHA256, Plan string
	// Application names the one that the plan is part of, if any. Drawing says how its drawings bear on the plan.
	Application string
	Drawing     *ingest.Comparison
	// Job is what the plan says of the job that it is for.
	Job     plan.Job
	Verdict Verdict
	// Err is set, and nothing below it, for the verdict Error.
	Err error
	// Comparison is nil without a baseline. It is set for any verdict.
	Comparison *Comparison

	Pack *rules.Pack
	Root rules.Subject
	// Results are in the order of the plan's subjects, parents first.
	Results []Result
	// Governing is the worst failure; else the first result left unchecked; else the strength result with least to
	// spare. It may be nil.
	Governing *Result
	// Tightest is the failure or strength result with the lowest margin. It may be nil, and is for an incomplete plan.
	Tightest *Result

	// Repair is set, where fixes were asked for, for a plan that fails, holds a withdrawn product or has walls to design.
	Repair *Repair

	// Conclusions are sentences to show beside the verdict, such as a score.
	Conclusions []string
	// Assumed, NotChecked, Reading and Advice are sentences. Reading says how the file was understood.
	Assumed, NotChecked, Reading, Advice []string
	// UnreadColumns are the headings of columns of figures that were not used.
	UnreadColumns []string
	// Unexplained are the cells in or beside a table of bracing that nothing accounts for, and that no result is
	// about. They do not change the verdict.
	Unexplained []plan.Quote
	// Skipped lists the ids of the rules that were left out on request.
	Skipped  []string
	Supplied []ingest.Supplied

	plan *ingest.Plan
	// totalDepth is the length of the path of a total.
	totalDepth int
	// prepared is nil unless changes come before the search for a repair.
	prepared *preparation
}

// Result is one rule on one subject in one case.
type Result struct {
	Rule string
	// Path holds the names from below the plan down to the subject. Results share it, so it must not be changed.
	Path   []string
	Case   string
	Status rules.Status
	// Outcome is nil for a result that comes from reading the file, not from a rule of the pack.
	Outcome *rules.Outcome
	// Waiver is the reason for a waived result.
	Waiver string
	// Fix is set for a failure, where fixes were asked for.
	Fix *Fix
	// New marks a problem that the baseline did not have.
	New bool
	// Worse marks a failure that the baseline had too, but by less.
	Worse bool
	// Difference is set where a drawing and the calculation disagree. Consequence says whether that matters.
	Difference  *ingest.Difference
	Consequence string

	note *ingest.Note
}

// Message gives the result as a plain sentence.
func (r *Result) Message() string {
	if r.Outcome == nil {
		return r.note.Text
	}
	return r.Outcome.Message()
}

// Doubt reports whether the result is unchecked because the plan contradicts itself or could not be read with
// certainty, not because it lacks something.
func (r *Result) Doubt() bool {
	return r.Status == rules.Unchecked && (r.Outcome == nil || r.Outcome.Doubt())
}

// Cell gives the cell to look at; it is zero if there is none.
func (r *Result) Cell() ingest.Cell {
	if r.Outcome == nil {
		return r.note.Cell
	}
	return r.Outcome.Cell()
}

// Margin gives the room to spare as a fraction of the limit, if the result has figures.
func (r *Result) Margin() (float64, bool) {
	if r == nil || r.Outcome == nil {
		return 0, false
	}
	return r.Outcome.Margin()
}

// broken gives the report of a plan that could not be checked.
func (r *Report) broken(err error) *Report {
	return &Report{File: r.File, SHA256: r.SHA256, Plan: r.Plan, Job: r.Job, Verdict: Error, Err: err}
}

// ErrorCell gives the cell that an error is about, or the zero Cell.
func (r *Report) ErrorCell() ingest.Cell {
	var inCell *ingest.CellError
	if errors.As(r.Err, &inCell) {
		return inCell.Cell
	}
	return ingest.Cell{}
}

func (r *Report) conclude() {
	r.findTotals()
	var failure, unchecked *Result
	lower := func(candidate, best *Result) bool {
		margin, measured := candidate.Margin()
		lowest, found := best.Margin()
		return measured && (!found || margin < lowest)
	}
	for i := range r.Results {
		result := &r.Results[i]
		if result.Status == rules.Fail && (failure == nil || lower(result, failure)) {
			failure = result
		}
		if result.Status == rules.Unchecked && unchecked == nil {
			unchecked = result
		}
		// A count of lines that is just enough says nothing of how near a plan is to failing, so passes count only for
		// strength.
		counts := result.Status == rules.Fail || result.Status != rules.Waived && result.Outcome != nil &&
			result.Outcome.Rule.Strength
		if counts && lower(result, r.Tightest) {
			r.Tightest = result
		}
	}
	switch {
	case failure != nil:
		r.Verdict, r.Governing = Fail, failure
	case unchecked != nil:
		// Room to spare in the checks that could be made would be false comfort.
		r.Verdict, r.Governing, r.Tightest = Incomplete, unchecked, nil
	default:
		r.Verdict, r.Governing = Pass, r.Tightest
	}
}

// Needs lists, once each, the fewest fields that could change the verdict. A plan that fails whatever it lacks has
// none.
func (r *Report) Needs() []rules.Need {
	var open []*rules.Outcome
	for i := range r.Results {
		if result := &r.Results[i]; r.Verdict == Incomplete && result.Status == rules.Unchecked &&
			result.Outcome != nil {
			open = append(open, result.Outcome)
		}
	}
	return rules.FewestNeeds(open)
}

// HasUseFor reports whether a column, or the assumed value of a field, is worth mentioning for this plan.
func (r *Report) HasUseFor(name string) bool {
	fields, conditional := r.Pack.ShownWith[name]
	return !conditional || len(fields) > 0 && givesAny(r.Root.Source(), fields)
}

func givesAny(subject *ingest.Subject, fields []string) bool {
	return slices.ContainsFunc(subject.Facts, func(f ingest.Fact) bool { return slices.Contains(fields, f.Field.ID) }) ||
		slices.ContainsFunc(subject.Children, func(child *ingest.Subject) bool { return givesAny(child, fields) })
}

// Balance sets what one subject achieves in one case against all that is required of it.
type Balance struct {
	Subject rules.Subject
	Case    string
	// Results are the strength results for the subject and case. Governing is the one with the highest limit.
	Results   []*Result
	Governing *Result
	// Status is the worst of them.
	Status rules.Status
}

// Balances gives a Balance for each subject and case that has strength results, parents first.
func (r *Report) Balances() []Balance {
	var balances []Balance
	start := 0
	for i := range r.Results {
		result := &r.Results[i]
		if result.Outcome == nil || !result.Outcome.Rule.Strength {
			continue
		}
		if len(balances) > start && balances[start].Subject != result.Outcome.Subject {
			start = len(balances)
		}
		at := slices.IndexFunc(balances[start:], func(b Balance) bool { return b.Case == result.Case })
		if at < 0 {
			at = len(balances) - start
			balances = append(balances, Balance{Subject: result.Outcome.Subject, Case: result.Case, Governing: result,
				Status: result.Status})
		}
		b := &balances[start+at]
		b.Results = append(b.Results, result)
		if result.Status.Severity() > b.Status.Severity() {
			b.Status = result.Status
		}
		limit, known := result.Outcome.Limit()
		if highest, found := b.Governing.Outcome.Limit(); known && (!found || limit > highest) {
			b.Governing = result
		}
	}
	return balances
}
