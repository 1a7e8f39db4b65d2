package reports

import (
	"io"
	"strconv"
	"strings"

	"github.com/gocarina/gocsv"

	"bracecheck/reports/internal/spool"
)

type csvRow struct {
	File     string `csv:"file"`
	Plan     string `csv:"plan"`
	Standard string `csv:"standard"`
	Verdict  string `csv:"verdict"`
	Rule     string `csv:"rule"`
	Clause   string `csv:"clause"`
	Path     string `csv:"path"`
	Case     string `csv:"case"`
	Status   string `csv:"status"`
	Actual   string `csv:"actual"`
	Limit    string `csv:"limit"`
	Unit     string `csv:"unit"`
	Message  string `csv:"message"`
	Working  string `csv:"working"`
	Sheet    string `csv:"sheet"`
	Cell     string `csv:"cell"`
	Fix      string `csv:"fix"`
	Waiver   string `csv:"waiver"`
	Baseline string `csv:"baseline"`
}

type csvWriter struct{ rows spool.Spool }

// NewCSV returns a writer of one row for each result, and one for a plan that has none to list.
func NewCSV() Writer { return &csvWriter{} }

// inert stops a spreadsheet from running user text as a formula when it opens the CSV.
func inert(text string) string {
	if trimmed := strings.TrimLeft(text, " \t\r\n"); trimmed != "" && strings.ContainsRune("=+-@", rune(trimmed[0])) {
		return "'" + text
	}
	return text
}

func figure(value *float64) string {
	if value == nil {
		return ""
	}
	return strconv.FormatFloat(*value, 'g', 12, 64)
}

func (c *csvWriter) Add(e *Entry) error {
	plan := csvRow{File: inert(e.File), Plan: inert(e.Plan), Standard: e.Standard, Verdict: string(e.Verdict)}
	var rows []csvRow
	for _, f := range e.Results {
		row := plan
		row.Rule, row.Clause = inert(f.Rule), inert(f.Clause)
		row.Path, row.Case, row.Status = inert(strings.Join(f.Path, "/")), f.Case, string(f.Status)
		row.Actual, row.Limit, row.Unit = figure(f.Actual), figure(f.Limit), f.Unit
		row.Message, row.Working = inert(f.Message), inert(f.Working)
		row.Fix, row.Waiver = inert(f.Fix), inert(f.Waiver)
		if f.Cell != nil {
			row.Sheet, row.Cell = inert(f.Cell.Sheet), f.Cell.Ref
		}
		if e.Baseline != nil && f.Status.IsProblem() {
			if row.Baseline = newOrUnchanged(f.New); f.Worse {
				row.Baseline = "worse"
			}
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		row := plan
		if row.Message = inert(e.Error); e.Error != "" && e.Baseline != nil {
			row.Baseline = newOrUnchanged(e.Baseline.New > 0)
		}
		rows = append(rows, row)
	}
	if e.Baseline != nil {
		for _, problem := range e.Baseline.Fixed {
			row := plan
			row.Rule, row.Path, row.Case = inert(problem.Rule), inert(strings.Join(problem.Path, "/")),
				inert(problem.Case)
			row.Message, row.Baseline = inert(problem.Message), "fixed"
			rows = append(rows, row)
		}
	}
	return gocsv.MarshalWithoutHeaders(rows, &c.rows)
}

func newOrUnchanged(isNew bool) string {
	if isNew {
		return "new"
	}
	return "unchanged"
}

func (c *csvWriter) Finish(w io.Writer, run *Run) error {
	if err := gocsv.Marshal([]csvRow{}, w); err != nil {
		return err
	}
	if _, err := c.rows.WriteTo(w); err != nil || run.Baseline == nil {
		return err
	}
	var rows []csvRow
	for _, plan := range run.Baseline.Vanished {
		rows = append(rows, csvRow{
			File: inert(plan.File), Plan: inert(plan.Plan), Message: inert(plan.String()), Baseline: "vanished",
		})
	}
	return gocsv.MarshalWithoutHeaders(rows, w)
}

func (c *csvWriter) Close() { c.rows.Close() }
