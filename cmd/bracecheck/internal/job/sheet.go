package job

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"strings"
	"unicode"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// A sheet is what came of writing one plan's calculation sheet.
type sheet struct {
	entry *reports.Entry
	// said is the file that was written, or why there is none, and any caution.
	said string
}

// Sheets writes the calculation sheet of every plan that can be read, and says where each is.
func (j *Job) Sheets(ctx context.Context, to io.Writer) (*reports.Run, error) {
	b, err := j.begin(ctx, folder.Sheet, nil)
	if err != nil {
		return nil, err
	}
	defer b.close()
	stems := b.stemsFor(reports.CalculationSuffix)
	open := func(i int, file *ingest.File) renderer[sheet] {
		pages := pageNames(stems[i], file)
		return func(n int, report *engine.Report) sheet {
			return b.writeSheet(strings.TrimSuffix(pages[n], ".html")+reports.CalculationSuffix, report)
		}
	}
	err = gather(ctx, b, open, func(s sheet) error {
		b.run.Count(s.entry)
		// A name in a plan must not move the cursor or recolour a terminal.
		said := strings.Map(func(r rune) rune {
			if unicode.IsControl(r) && r != '\n' {
				return ' '
			}
			return r
		}, s.said)
		_, err := fmt.Fprintf(to, "%-10s  %s\n", strings.ToUpper(string(s.entry.Verdict)), said)
		return err
	})
	if err != nil {
		return nil, err
	}
	b.conclude()
	if _, err := fmt.Fprintln(to, strings.Join(append(b.run.ClosingRemarks(), b.run.Totals()), "\n")); err != nil {
		return nil, err
	}
	return &b.run, b.failure()
}

func (b *batch) writeSheet(name string, report *engine.Report) sheet {
	entry := reports.NewEntry(report, reports.Detail{})
	if entry.Checked = b.run.Checked; report.Err != nil {
		return sheet{entry, entry.Error}
	}
	var pdf bytes.Buffer
	err := guard(func() error { return reports.WriteCalculation(&pdf, report, entry, b.Version) })
	again := b.readBack(pdf.Bytes())
	// A doubt about the plan's file is lost in setting the plan out afresh, and the sheet must not pass in its place.
	if again.Verdict == engine.Pass && report.Verdict != engine.Pass {
		return sheet{entry, report.File + ": no sheet was written, because the file's own doubts must be settled first. " +
			entry.Headline()}
	}
	if !b.write(name, func(w io.Writer) error {
		if err == nil {
			_, err = pdf.WriteTo(w)
		}
		return err
	}) {
		return sheet{entry, report.File + ": its sheet could not be written"}
	}
	said := filepath.Join(b.Out, name)
	if !maps.Equal(tally(again), tally(report)) {
		said += "\n    Checked in its turn, this sheet gives other results than its plan. Send the plan's own file with it."
	}
	return sheet{entry, said}
}

// readBack checks a sheet as its recipient would: by the same rules, but with nothing supplied and nothing waived.
func (b *batch) readBack(data []byte) *engine.Report {
	checker, err := engine.New(engine.Options{Library: b.Options.Library, Skip: b.Options.Skip, Advice: b.Options.Advice})
	if err == nil {
		var file *ingest.File
		if file, err = checker.Read("sheet.pdf", data); err == nil {
			return checker.Check(file, 0)
		}
	}
	return &engine.Report{Verdict: engine.Error, Err: err}
}

// tally counts a report's results by what they say. A waiver, and a warning about reading, are no part of a plan.
func tally(report *engine.Report) map[string]int {
	counts := map[string]int{}
	for _, result := range report.Results {
		if o := result.Outcome; o != nil {
			actual, limit := o.Figures()
			counts[strings.Join([]string{result.Rule, result.Case, string(o.Status), actual, limit}, "\n")]++
		} else if result.Status != rules.Warn {
			counts[result.Rule]++
		}
	}
	return counts
}
