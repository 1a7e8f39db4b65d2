package reports

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/spool"
)

const (
	// mostFindingsInText keeps one bad plan from scrolling the rest away.
	mostFindingsInText = 20
	mostSkippedInText  = 10
)

var verdictOrder = []engine.Verdict{engine.Fail, engine.Error, engine.Incomplete, engine.Pass}

type textWriter struct {
	byVerdict map[engine.Verdict]*spool.Spool
}

// NewText returns a writer for a terminal. It leads with what failed and ends with the totals.
func NewText() Writer {
	t := &textWriter{byVerdict: map[engine.Verdict]*spool.Spool{}}
	for _, verdict := range verdictOrder {
		t.byVerdict[verdict] = &spool.Spool{}
	}
	return t
}

func (t *textWriter) Add(e *Entry) error {
	var b strings.Builder
	fmt.Fprintf(&b, "%-10s  %s", verdictWord(e.Verdict), planTitle(e.File, e.Plan))
	switch {
	case e.Verdict == engine.Error && e.Baseline != nil && e.Baseline.New > 0:
		b.WriteString("  (new)\n    " + e.Error + "\n")
	case e.Verdict == engine.Error:
		b.WriteString("\n    " + e.Error + "\n")
	case e.Verdict == engine.Pass && e.Margin != nil:
		fmt.Fprintf(&b, "  (%s; lowest margin %s, %s)\n", e.Counts, percent(e.Margin), e.Governing)
	default:
		fmt.Fprintf(&b, "  (%s)\n", e.Counts)
	}
	for _, conclusion := range e.Conclusions {
		b.WriteString("    " + conclusion + "\n")
	}
	writeFindings(&b, e)
	if len(e.Needs) > 0 {
		b.WriteString("    To complete the check, give: " + e.needed() + ".\n")
	}
	if e.Baseline != nil {
		for _, problem := range e.Baseline.Fixed {
			b.WriteString("    Fixed: " + problem.Message + "\n")
		}
	}
	if strings.Count(b.String(), "\n") > 1 {
		b.WriteString("\n")
	}
	_, err := io.WriteString(t.byVerdict[e.Verdict], printable(b.String()))
	return err
}

func writeFindings(b *strings.Builder, e *Entry) {
	shown := e.distinctFindings()
	for _, f := range shown[:min(len(shown), mostFindingsInText)] {
		fmt.Fprintf(b, "    %s: %s", f.statusText(), f.sentence())
		fmt.Fprintf(b, " [%s]\n", strings.Join(withoutBlanks(f.Rule, f.Clause, f.where()), ", "))
		if f.Fix != "" {
			b.WriteString("        Suggestion: " + f.Fix + "\n")
		}
	}
	if more := len(shown) - mostFindingsInText; more > 0 {
		fmt.Fprintf(b, "    ...and %d more; the reports and --format csv list them all.\n", more)
	}
}

func withoutBlanks(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

func (t *textWriter) Finish(w io.Writer, run *Run) error {
	for _, verdict := range verdictOrder {
		if _, err := t.byVerdict[verdict].WriteTo(w); err != nil {
			return err
		}
	}
	lines := append([]string{""}, run.closingRemarks()...)
	if run.Baseline != nil {
		lines = append(lines, run.Baseline.String())
	}
	lines = append(lines, run.totals())
	if run.Folder != "" {
		lines = append(lines, "Reports, with what was assumed and not covered: "+filepath.Join(run.Folder, IndexFile)+" and "+SummaryFile)
	}
	_, err := io.WriteString(w, printable(strings.Join(lines, "\n"))+"\n")
	return err
}

// closingRemarks gives the remarks on a run, and the first few files that it skipped.
func (r *Run) closingRemarks() []string {
	lines := r.remarks()
	if skipped := r.SkippedFiles; len(skipped) > 0 {
		lines = append(lines, plural(len(skipped), "file")+" skipped:")
		for _, file := range skipped[:min(len(skipped), mostSkippedInText)] {
			lines = append(lines, "    "+file.File+": "+file.Why)
		}
		if more := len(skipped) - mostSkippedInText; more > 0 {
			lines = append(lines, "    ...and "+itoa(more)+" more, which the JSON lists")
		}
	}
	return lines
}

func (t *textWriter) Close() {
	for _, held := range t.byVerdict {
		held.Close()
	}
}

// The names of the batch's reports within their folder. They link to each other by these.
const (
	IndexFile   = "index.html"
	SummaryFile = "summary.xlsx"
	ResultsFile = "results.json"

	EnvelopeFile        = "envelope.xlsx"
	EnvelopeResultsFile = "envelope.json"
)
