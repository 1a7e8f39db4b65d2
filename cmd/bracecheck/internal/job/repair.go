package job

import (
	"context"
	"io"
	"strings"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// Repair repairs every plan that needs it, writes the reports, and prints the result. It counts the verdicts after repair.
func (j *Job) Repair(
	ctx context.Context, show func(*reports.Repairs, io.Writer, reports.Run) error, to io.Writer,
) (map[engine.Verdict]int, error) {
	j.Options.Fixes, j.Options.Design = true, true
	b, err := j.begin(ctx, folder.Repair, nil)
	if err != nil {
		return nil, err
	}
	defer b.close()
	repairs, verdicts := reports.NewRepairs(), map[engine.Verdict]int{}
	defer repairs.Close()
	stems := b.stemsFor(reports.RepairedSuffix)
	open := func(i int, file *ingest.File) renderer[*reports.RepairEntry] {
		pages := pageNames(stems[i], file)
		return func(n int, report *engine.Report) *reports.RepairEntry {
			plan := reports.NewRepairEntry(report)
			name := strings.TrimSuffix(pages[n], ".html") + reports.RepairedSuffix
			content := func(w io.Writer) error { return reports.WriteRepaired(w, report, b.Version) }
			if b.folder != nil && reports.HasRepaired(report) && b.write(name, content) {
				plan.Workbook = name
			}
			return plan
		}
	}
	held := map[string]bool{}
	err = gather(ctx, b, open, func(plan *reports.RepairEntry) error {
		verdicts[plan.Verdict]++
		for _, product := range plan.Replaced {
			held[product] = true
		}
		return repairs.Add(plan, b.Out)
	})
	if err != nil {
		return nil, err
	}
	for _, w := range j.Options.Withdrawn {
		if !held[w.Product] {
			b.run.Notices = append(b.run.Notices, "No plan that was read holds “"+w.Product+"”. Is that its name?")
		}
	}
	if b.conclude(); b.folder != nil {
		b.write(reports.RepairResultsFile, func(w io.Writer) error { return repairs.WriteJSON(w, b.run) })
	}
	if err := show(repairs, to, b.run); err != nil {
		return nil, err
	}
	return verdicts, b.failure()
}

// stemsFor names the files that end in a suffix as a check names its reports, so that they lie side by side.
// Only a file in the place of one of them makes it take another name.
func (b *batch) stemsFor(suffix string) []string {
	stems, _ := reportStems(b.inputs, func(name string) bool {
		stem, isWorkbook := strings.CutSuffix(name, ".xlsx")
		return isWorkbook && b.folder != nil && b.folder.Taken(stem+suffix)
	})
	return stems
}
