package digest

import (
	"strconv"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/reports/internal/words"
)

// A Quote is the text of a cell, and where it stands. Page is set for a PDF.
type Quote struct {
	Text string `json:"text"`
	Cell Cell   `json:"cell"`
	Page int    `json:"page,omitempty"`

	at ingest.Cell
}

func (q Quote) String() string {
	where := words.Cell(q.at)
	if q.Page > 0 {
		where = "page " + strconv.Itoa(q.Page)
	}
	return `"` + plan.Clip(q.Text) + `" (` + where + ")"
}

func unexplainedIn(report *engine.Report) (quotes []Quote) {
	for _, q := range report.Unexplained {
		quotes = append(quotes, Quote{Text: q.Text, Cell: Cell{Sheet: q.Cell.Sheet, Ref: q.Cell.Ref()}, at: q.Cell})
	}
	return quotes
}

// NotUnderstood heads the quotes of UnexplainedInBrief wherever they are shown.
const NotUnderstood = "Not understood, and not used"

// UnexplainedInBrief quotes the first few cells in or beside the bracing tables that nothing accounts for, and counts
// the rest.
func (e *Entry) UnexplainedInBrief(most int) (quotes []string) {
	for _, q := range e.Unexplained[:min(len(e.Unexplained), most)] {
		quotes = append(quotes, q.String())
	}
	if more := len(e.Unexplained) - most; more > 0 {
		quotes = append(quotes, "and "+words.Plural(more, "more cell"))
	}
	return quotes
}
