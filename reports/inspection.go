package reports

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A library is shown in part: its first few tables and plans say how the rest are read.
const (
	mostTablesInspected = 30
	mostPlansInspected  = 20
	mostCellsInspected  = 60
)

// WriteInspection shows how a file was understood, and what its plans still need.
// It reports whether every plan could be read.
func WriteInspection(w io.Writer, checker *engine.Checker, input ingest.Input) (read bool, err error) {
	var text strings.Builder
	out := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, input.Name)
	var file *ingest.File
	data, err := input.Load()
	if err == nil {
		file, err = checker.Read(input.Name, data)
	}
	if file != nil {
		inspectLayout(out, file.Layouts)
		inspectStates(out, file)
	}
	if read = err == nil; !read {
		fmt.Fprintf(out, "\nERROR: %v\n", err)
	} else {
		for i := range file.Plans() {
			report := checker.Check(file, i)
			if read = read && report.Err == nil; i < mostPlansInspected || report.Err != nil {
				inspectPlan(out, report)
			}
		}
		if file.Plans() > mostPlansInspected {
			fmt.Fprintf(out, "\nThe file has %d plans. After the first %d, only those that cannot be read are shown.\n",
				file.Plans(), mostPlansInspected)
		}
	}
	_ = out.Flush() // it writes to memory
	_, err = io.WriteString(w, words.Printable(text.String())+"\n")
	return read, err
}

func inspectLayout(out io.Writer, layout ingest.Layouts) {
	meaning := func(h ingest.Heading) string { return cmp.Or(h.Field, "(not used)") + words.Labelled(", in ", h.Unit) }
	if len(layout.Labels) > 0 {
		fmt.Fprintln(out, "\nLabels")
	}
	for _, label := range layout.Labels {
		fmt.Fprintf(out, "  %s\t%s = %s\t-> %s\n", label.Cell, label.Text, label.Value, meaning(label))
	}
	for _, t := range layout.Tables[:min(len(layout.Tables), mostTablesInspected)] {
		fmt.Fprintf(out, "\nTable on sheet %s, headed at row %d: %s read\n", t.Sheet, t.Row,
			words.Plural(t.Rows, "row"))
		for _, heading := range t.Headings {
			fmt.Fprintf(out, "  %s\t%s\t-> %s\n", heading.Cell.Ref(), heading.Text, meaning(heading))
		}
	}
	if more := len(layout.Tables) - mostTablesInspected; more > 0 {
		fmt.Fprintf(out, "\n...and %s.\n", words.Plural(more, "more table"))
	}
	if len(layout.Skipped) > 0 {
		fmt.Fprintln(out, "\nRows skipped")
	}
	for _, row := range layout.Skipped {
		fmt.Fprintf(out, "  %s row %d\t%s\t%s\n", row.Sheet, row.Row, row.Why, row.Text)
	}
	if layout.MoreSkipped > 0 {
		fmt.Fprintf(out, "  ...and %d more\n", layout.MoreSkipped)
	}
}

// inspectStates counts what became of the cells, and quotes those that nothing accounts for.
func inspectStates(out io.Writer, file *ingest.File) {
	counts := map[ingest.State]int{}
	var unexplained []ingest.StatedCell
	for cell := range file.States() {
		if counts[cell.State]++; cell.State == plan.Unexplained && len(unexplained) < mostCellsInspected {
			unexplained = append(unexplained, cell)
		}
	}
	fmt.Fprintf(out, "\nCells: %d used, %d confirmed, %d aside, %d unexplained\n", counts[plan.Used], counts[plan.Confirmed],
		counts[plan.Aside], counts[plan.Unexplained])
	for _, cell := range unexplained {
		fmt.Fprintf(out, "  %s\t%s\n", cell.Cell, plan.Clip(cell.Text))
	}
	if more := counts[plan.Unexplained] - len(unexplained); more > 0 {
		fmt.Fprintf(out, "  ...and %d more\n", more)
	}
}

func inspectPlan(out io.Writer, report *engine.Report) {
	if report.Err != nil {
		fmt.Fprintf(out, "\nPlan %s: ERROR: %v\n", report.Plan, report.Err)
		return
	}
	counts := map[string]int{}
	var count func(*ingest.Subject)
	count = func(subject *ingest.Subject) {
		for _, child := range subject.Children {
			counts[child.Level]++
			count(child)
		}
	}
	count(report.Root.Source())
	var found, needed []string
	for _, level := range report.Pack.Schema.Levels {
		if counts[level.Name] > 0 {
			found = append(found, words.Plural(counts[level.Name], level.Name))
		}
	}
	fmt.Fprintf(out, "\nPlan %s, under %s: %s. Verdict: %s\n", report.Plan, report.Pack.Edition,
		strings.Join(found, ", "), report.Verdict)
	e := NewEntry(report, Detail{})
	said := append([]string{}, e.Reading...)
	for _, value := range e.Supplied {
		said = append(said, value.String())
	}
	for _, f := range e.Findings() {
		if f.Status == rules.Unchecked {
			needed = words.AppendNew(needed, cmp.Or(words.Capitalised(f.Lacks()), f.Message))
		} else if f.Clause == "" {
			said = append(said, f.Message)
		}
	}
	for _, sentence := range said {
		fmt.Fprintln(out, "  "+sentence)
	}
	if len(needed) == 0 {
		fmt.Fprintln(out, "  Nothing more is needed for a full verdict.")
		return
	}
	fmt.Fprintln(out, "  Still needed for a full verdict:\n    "+strings.Join(needed, "\n    "))
}
