// Package reports renders results. It decides nothing.
//
// NewEntry digests a plan's report, and the writers turn entries into files. The pages and workbooks are made in
// internal packages, which all take their facts and wording from internal/digest.
package reports

import (
	"io"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/page"
)

// Entry is what the reports of a whole batch need of one plan. It is the plan's record in results.json.
type Entry = digest.Entry

// Counts is the number of results of each status.
type Counts = digest.Counts

// Finding is one result.
type Finding = digest.Finding

// Cell is a place in a plan's file.
type Cell = digest.Cell

// Quote is the text of a cell, and where it stands.
type Quote = digest.Quote

// Supplied is a value that did not come from the plan's own file.
type Supplied = digest.Supplied

// Changes is how a plan differs from the baseline.
type Changes = digest.Changes

// Detail says how much of a report goes into its Entry.
type Detail = digest.Detail

// Drawing is a picture of the designer's drawing, with what was measured on it.
type Drawing = digest.Drawing

// Job is what a plan says of the job that it is for.
type Job = digest.Job

// Mark is a labelled point on a Drawing.
type Mark = digest.Mark

// Run is what is known about a batch as a whole. It is the rest of results.json.
type Run = digest.Run

// Summary counts plans by verdict.
type Summary = digest.Summary

// Standard records the pack that plans were checked against.
type Standard = digest.Standard

// SkippedFile is a file that was found and not read.
type SkippedFile = digest.SkippedFile

// RunChanges counts problems against the baseline.
type RunChanges = digest.RunChanges

// VanishedPlan is a plan of the baseline that this run did not find.
type VanishedPlan = digest.VanishedPlan

// The names of the batch's reports within their folder. They link to each other by these.
const (
	IndexFile   = digest.IndexFile
	SummaryFile = digest.SummaryFile
	ResultsFile = digest.ResultsFile

	EnvelopeFile        = digest.EnvelopeFile
	EnvelopeResultsFile = digest.EnvelopeResultsFile
)

// PageSlot stands once near the top of every page. A program that serves the pages may put its own controls there.
const PageSlot = page.Slot

// Writer makes one report of a whole batch.
// It holds what it is given on disk once that grows, so its memory does not grow with the batch.
type Writer interface {
	// Add takes the next plan, in order.
	Add(*Entry) error
	// Finish writes the report. It may be called once.
	Finish(io.Writer, *Run) error
	// Close frees temporary storage.
	Close()
}

// NewEntry digests a report.
func NewEntry(report *engine.Report, detail Detail) *Entry { return digest.NewEntry(report, detail) }

// WritePage writes a plan's own page, which needs no other file. The entry should have been made from the report.
// It links to the index and to the entry's Workbook, as they lie relative to the entry's Page.
func WritePage(w io.Writer, report *engine.Report, e *Entry, version string) error {
	return page.Write(w, report, e, version)
}

// NewIndex returns the writer of index.html, which lists a batch and can filter, sort and search it.
func NewIndex() Writer { return &page.Index{} }
