package reports

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

const (
	// mostFindingsInText keeps one bad plan from scrolling the rest away.
	mostFindingsInText = 20
	// mostInAFinding bounds the warnings, the subjects and the changes that are spelt out under one number.
	mostInAFinding = 3
	// mostPlansInFull is the largest batch whose warnings and suggestions are few enough to read on a terminal.
	mostPlansInFull = 20
)

type textWriter struct {
	// How large the batch is, is known only at its end, so the first plans are held both ways.
	full, brief map[engine.Verdict]*spool.Spool
	plans       int
	large       bool
}

// NewText returns a writer for a terminal. It leads with what failed and ends with the totals. A large batch is given
// without its warnings and suggestions, unless its entries were made with Detail.Passes.
func NewText() Writer {
	t := &textWriter{full: map[engine.Verdict]*spool.Spool{}, brief: map[engine.Verdict]*spool.Spool{}}
	for _, verdict := range digest.VerdictOrder {
		t.full[verdict], t.brief[verdict] = &spool.Spool{}, &spool.Spool{}
	}
	return t
}

func (t *textWriter) Add(e *Entry) (err error) {
	t.plans++
	items := e.Items()
	if t.large = t.plans > mostPlansInFull && !e.InFull(); !t.large {
		_, err = io.WriteString(t.full[e.Verdict], planInText(e, items, true))
	}
	if err == nil && !e.InFull() {
		_, err = io.WriteString(t.brief[e.Verdict], planInText(e, items, false))
	}
	return err
}

func planInText(e *Entry, items []*digest.Item, inFull bool) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%-10s  %s", words.Verdict(e.Verdict), words.PlanTitle(e.File, e.Plan))
	switch {
	case e.Verdict == engine.Error && e.Baseline != nil && e.Baseline.New > 0:
		b.WriteString("  (new)")
	case e.Verdict == engine.Pass && e.Margin != nil:
		fmt.Fprintf(&b, "  (%s; lowest margin %s, %s)", e.Counts, words.Percent(e.Margin), e.Governing)
	case e.Verdict != engine.Error:
		fmt.Fprintf(&b, "  (%s)", e.Counts)
	}
	lines := append([]string{e.Error}, e.Conclusions...)
	if remark := e.Progress().Remark; remark != "" && inFull {
		lines = append(lines, remark+".")
	}
	if !inFull {
		items = slices.DeleteFunc(slices.Clone(items), func(it *digest.Item) bool { return it.Lead().Status == rules.Warn })
	}
	for _, item := range items[:min(len(items), mostFindingsInText)] {
		lines = append(lines, itemInText(item, inFull))
	}
	if more := len(items) - mostFindingsInText; more > 0 {
		lines = append(lines, fmt.Sprintf("...and %d more; the reports and --format csv list them all.", more))
	}
	if e.Repair != nil && len(e.Repair.Changes) > 1 && inFull {
		lines = append(lines, e.Repair.Summary)
	}
	if len(e.Needs) > 0 && e.Verdict == engine.Incomplete {
		lines = append(lines, "To complete the check, give: "+e.Needed()+".")
	}
	if quotes := e.UnexplainedInBrief(mostInAFinding); quotes != nil && inFull {
		lines = append(lines, digest.NotUnderstood+": "+strings.Join(quotes, "; ")+".")
	}
	if e.Baseline != nil {
		for _, problem := range e.Baseline.Fixed {
			lines = append(lines, "Fixed: "+problem.Message)
		}
		for _, problem := range e.Baseline.Dropped {
			b.WriteString("    No longer checked: " + problem.Message + "\n")
		}
		for _, change := range e.Baseline.Inputs {
			b.WriteString("    Changed: " + change + "\n")
		}
	}
	b.WriteString(words.Labelled("  ", e.JobInBrief("")) + "\n")
	lines = words.WithoutBlanks(lines...)
	for _, line := range lines {
		b.WriteString("    " + line + "\n")
	}
	if len(lines) > 0 && inFull {
		b.WriteString("\n")
	}
	return words.Printable(b.String())
}

// itemInText gives a finding's number and points, and then its suggestion.
func itemInText(item *digest.Item, inFull bool) string {
	var lines []string
	warnings := 0
	for i, point := range item.Points {
		if i > 0 && !inFull && len(point.Needs) > 0 {
			break // the same value is missing elsewhere too
		}
		if point.Status == rules.Warn {
			if warnings++; !inFull || warnings > mostInAFinding {
				continue
			}
		}
		source := strings.Join(words.WithoutBlanks(point.Rule, point.Clause, point.Where()), ", ")
		lines = append(lines, words.Sentences(point.StatusText()+":", point.Sentence(), point.Also(mostInAFinding),
			point.Advice, words.Bracketed(source)))
	}
	if more := warnings - mostInAFinding; more > 0 && inFull {
		lines = append(lines, "...and "+words.Plural(more, "more warning")+", which the plan's page lists.")
	}
	if suggestion := item.Suggestion(mostInAFinding); suggestion != "" && inFull {
		lines = append(lines, "Suggestion: "+suggestion)
	}
	return item.Label() + ". " + strings.Join(lines, "\n      "+strings.Repeat(" ", len(item.Label())))
}

func (t *textWriter) Finish(w io.Writer, run *Run) error {
	held, lines := t.full, []string{""}
	if t.large {
		held = t.brief
		lines = append(lines, "Warnings and suggestions are left out for a batch of this size; --all lists them.")
	}
	for _, verdict := range digest.VerdictOrder {
		if _, err := held[verdict].WriteTo(w); err != nil {
			return err
		}
	}
	lines = append(lines, run.ClosingRemarks()...)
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
	for _, verdict := range digest.VerdictOrder {
		t.full[verdict].Close()
		t.brief[verdict].Close()
	}
}
