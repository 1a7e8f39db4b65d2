package reports

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
)

const (
	// mostFindingsInText keeps one bad plan from scrolling the rest away.
	mostFindingsInText = 20
	mostChangesInText  = 3
)

type textWriter struct {
	byVerdict map[engine.Verdict]*spool.Spool
}

// NewText returns a writer for a terminal. It leads with what failed and ends with the totals.
func NewText() Writer {
	t := &textWriter{byVerdict: map[engine.Verdict]*spool.Spool{}}
	for _, verdict := range digest.VerdictOrder {
		t.byVerdict[verdict] = &spool.Spool{}
	}
	return t
}

func (t *textWriter) Add(e *Entry) error {
	var b strings.Builder
	fmt.Fprintf(&b, "%-10s  %s", words.Verdict(e.Verdict), words.PlanTitle(e.File, e.Plan))
	switch {
	case e.Verdict == engine.Error && e.Baseline != nil && e.Baseline.New > 0:
		b.WriteString("  (new)\n    " + e.Error + "\n")
	case e.Verdict == engine.Error:
		b.WriteString("\n    " + e.Error + "\n")
	case e.Verdict == engine.Pass && e.Margin != nil:
		fmt.Fprintf(&b, "  (%s; lowest margin %s, %s)\n", e.Counts, words.Percent(e.Margin), e.Governing)
	default:
		fmt.Fprintf(&b, "  (%s)\n", e.Counts)
	}
	if remark := e.Progress().Remark; remark != "" {
		b.WriteString("    " + remark + ".\n")
	}
	for _, conclusion := range e.Conclusions {
		b.WriteString("    " + conclusion + "\n")
	}
	writeFindings(&b, e)
	if e.Repair != nil && len(e.Repair.Changes) > 1 {
		b.WriteString("    " + e.Repair.Summary + "\n")
	}
	if len(e.Needs) > 0 && e.Verdict == engine.Incomplete {
		b.WriteString("    To complete the check, give: " + e.Needed() + ".\n")
	}
	if e.Baseline != nil {
		for _, problem := range e.Baseline.Fixed {
			b.WriteString("    Fixed: " + problem.Message + "\n")
		}
	}
	if strings.Count(b.String(), "\n") > 1 {
		b.WriteString("\n")
	}
	_, err := io.WriteString(t.byVerdict[e.Verdict], words.Printable(b.String()))
	return err
}

// writeFindings keeps a subject's findings together, with its one suggestion after them.
func writeFindings(b *strings.Builder, e *Entry) {
	faults, rest := e.Faults()
	shown := 0
	for _, fault := range append(faults, &digest.Fault{Findings: rest}) {
		started := shown < mostFindingsInText
		for _, f := range fault.Findings {
			if shown++; shown <= mostFindingsInText {
				source := strings.Join(words.WithoutBlanks(f.Rule, f.Clause, f.Where()), ", ")
				fmt.Fprintf(b, "    %s: %s [%s]\n", f.StatusText(), f.Sentence(), source)
			}
		}
		if started && len(fault.Changes) > 0 {
			b.WriteString("        Suggestion: " + fault.Suggestion(mostChangesInText) + "\n")
		}
	}
	if more := shown - mostFindingsInText; more > 0 {
		fmt.Fprintf(b, "    ...and %d more; the reports and --format csv list them all.\n", more)
	}
}

func (t *textWriter) Finish(w io.Writer, run *Run) error {
	for _, verdict := range digest.VerdictOrder {
		if _, err := t.byVerdict[verdict].WriteTo(w); err != nil {
			return err
		}
	}
	lines := append([]string{""}, run.ClosingRemarks()...)
	if run.Baseline != nil {
		lines = append(lines, run.Baseline.String())
	}
	lines = append(lines, run.Totals())
	if run.Folder != "" {
		lines = append(lines, "Reports, with what was assumed and not covered: "+
			filepath.Join(run.Folder, IndexFile)+" and "+SummaryFile)
	}
	if run.Folder != "" && run.Questions != "" {
		lines = append(lines, "To complete the plans, fill in "+filepath.Join(run.Folder, run.Questions)+
			", and check them again with --with and that file.")
	}
	_, err := io.WriteString(w, words.Printable(strings.Join(lines, "\n"))+"\n")
	return err
}

func (t *textWriter) Close() {
	for _, held := range t.byVerdict {
		held.Close()
	}
}
