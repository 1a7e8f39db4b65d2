package reports

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/repaired"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

const (
	// RepairedSuffix ends the name of a repaired workbook.
	RepairedSuffix = ".repaired.xlsx"
	// RepairResultsFile lists the repairs of a batch.
	RepairResultsFile = "repair.json"
)

// HasRepaired reports whether a report has a repair that WriteRepaired can write.
func HasRepaired(report *engine.Report) bool {
	return report.Repair != nil && len(report.Repair.Changes) > 0 && repaired.Withheld(report) == ""
}

// WriteRepaired writes a plan with its repair made, as a clean workbook in the plan format that marks and lists the
// changes.
func WriteRepaired(w io.Writer, report *engine.Report, version string) error {
	return repaired.Write(w, report, version)
}

// RepairEntry is one plan's record in repair.json.
type RepairEntry struct {
	File     string `json:"file"`
	SHA256   string `json:"sha256,omitempty"`
	Plan     string `json:"plan"`
	Standard string `json:"standard,omitempty"`
	Error    string `json:"error,omitempty"`
	// VerdictBefore is that of the plan as it came. The record's own is that of the plan after any repair.
	VerdictBefore engine.Verdict `json:"verdict_before"`
	repaired.Record
	// Workbook is the path of the repaired workbook within the report folder. Withheld says why there is none.
	Workbook string     `json:"workbook,omitempty"`
	Withheld string     `json:"withheld,omitempty"`
	Supplied []Supplied `json:"supplied,omitempty"`
	// Replaced lists the withdrawn products that the plan held.
	Replaced []string `json:"replaced,omitempty"`

	pack  *rules.Pack
	lines []string
}

// NewRepairEntry digests a report that was made with fixes.
func NewRepairEntry(report *engine.Report) *RepairEntry {
	e := &RepairEntry{
		File: report.File, SHA256: report.SHA256, Plan: report.Plan, VerdictBefore: report.Verdict, pack: report.Pack,
	}
	if report.Pack != nil {
		e.Standard = report.Pack.ID
	}
	for _, supplied := range report.Supplied {
		e.Supplied = append(e.Supplied, Supplied(supplied))
	}
	if report.Repair == nil {
		e.Record = *repaired.New(&engine.Repair{Verdict: report.Verdict})
		switch e.Summary = "It needs no repair."; {
		case report.Err != nil:
			e.Error = report.File + ": " + report.Err.Error()
			e.Summary = e.Error
		case report.Verdict == engine.Incomplete:
			e.Summary = "Nothing fails, but not all could be checked. " + report.Governing.Message()
		}
		return e
	}
	e.Record, e.Replaced = *repaired.Of(report), report.Repair.Replaced
	for i, change := range report.Repair.Changes {
		where := change.Where()
		if where != "" {
			where += ": "
		}
		e.lines = append(e.lines, fmt.Sprintf("%2d. %s%s", i+1, where, change.Sentence()))
	}
	for _, left := range repaired.Remainders(report) {
		e.lines = append(e.lines, "Left: "+left.Finding, "      "+left.Why)
	}
	if len(e.Changes) > 0 {
		e.Withheld = repaired.Withheld(report)
	}
	return e
}

// outcome is the word for how a plan fared.
func (e *RepairEntry) outcome() string {
	switch {
	case len(e.Changes)+len(e.Left) == 0:
		return words.Verdict(e.Verdict)
	case len(e.Left) == 0 && len(e.Replaced) > 0:
		return "REPLACED"
	case len(e.Left) == 0:
		return "REPAIRED"
	case len(e.Changes) > 0:
		return "PARTLY REPAIRED"
	}
	return "NOT REPAIRED"
}

// Repairs gathers the repairs of a batch, to be written as text or JSON.
type Repairs struct {
	json   jsonList
	text   spool.Spool
	run    Run
	counts map[string]int
}

// NewRepairs starts with no plans.
func NewRepairs() *Repairs { return &Repairs{counts: map[string]int{}} }

// Add takes the next plan, in order. Folder is the report folder, or "".
func (r *Repairs) Add(e *RepairEntry, folder string) error {
	r.run.Note(e.pack)
	r.counts[e.outcome()]++
	lines := append([]string{words.PlanTitle(e.File, e.Plan) + ": " + e.outcome(), e.Summary}, e.lines...)
	if e.Workbook != "" {
		lines = append(lines, filepath.Join(folder, filepath.FromSlash(e.Workbook)))
	}
	if e.Verdict != engine.Pass || len(e.Changes) > 0 {
		text := strings.Join(words.WithoutBlanks(append(lines, e.Withheld)...), "\n    ")
		if _, err := io.WriteString(&r.text, words.Printable(text)+"\n\n"); err != nil {
			return err
		}
	}
	return r.json.add(e)
}

// WriteText writes the changes to each plan, for a terminal.
func (r *Repairs) WriteText(w io.Writer, run Run) error {
	if _, err := r.text.WriteTo(w); err != nil {
		return err
	}
	plans, totals := 0, []string(nil)
	for _, outcome := range []string{
		"PASS", "REPLACED", "REPAIRED", "PARTLY REPAIRED", "NOT REPAIRED", "FAIL", "INCOMPLETE", "ERROR",
	} {
		if n := r.counts[outcome]; n > 0 {
			plans, totals = plans+n, append(totals, fmt.Sprint(n, " ", strings.ToLower(outcome)))
		}
	}
	lines := append(withStandards(run, &r.run).ClosingRemarks(),
		words.Plural(plans, "plan")+": "+strings.Join(totals, ", ")+".")
	if r.counts["REPLACED"]+r.counts["REPAIRED"]+r.counts["PARTLY REPAIRED"] > 0 {
		lines = append(lines, repaired.Caution)
	}
	_, err := io.WriteString(w, words.Printable(strings.Join(lines, "\n"))+"\n")
	return err
}

// WriteJSON writes repair.json.
func (r *Repairs) WriteJSON(w io.Writer, run Run) error {
	return finishUntotalled(&r.json, w, withStandards(run, &r.run))
}

// Close frees temporary storage.
func (r *Repairs) Close() {
	r.json.Close()
	r.text.Close()
}

func withStandards(run Run, seen *Run) *Run {
	run.Standards = append([]Standard{}, seen.Standards...)
	return &run
}

// finishUntotalled writes a list whose plans have no one verdict each, so that there is nothing to total.
func finishUntotalled(list *jsonList, w io.Writer, run *Run) error {
	return list.finish(w, struct {
		*Run
		Summary *Summary `json:"summary,omitempty"`
	}{Run: run})
}
