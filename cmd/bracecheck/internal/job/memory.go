package job

import (
	"context"
	"slices"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// Memory is what a whole check found. With it, one answer costs the time of one file, not of the batch.
// The job's files must not change meanwhile.
type Memory struct {
	// Only, if set, names the one file whose answers or waivers have changed since the last check.
	Only string

	plans   map[string][]checked
	skipped []reports.SkippedFile
	sums    answers.Checksums
	// unused holds the notices of waivers and answers that no plan took. Only a whole check can know them.
	unused []string
}

func (m *Memory) isPartial() bool { return m != nil && m.Only != "" && m.plans[m.Only] != nil }

// spared gives the reports that a partial check leaves as they are.
func (m *Memory) spared() map[string]bool {
	if !m.isPartial() {
		return nil
	}
	names := map[string]bool{}
	for file, plans := range m.plans {
		for _, plan := range plans {
			e := plan.entry
			for _, name := range []string{e.Page, e.Workbook, e.MarkedPDF, e.Repaired, e.Request} {
				names[name] = file != m.Only
			}
		}
	}
	return names
}

// checkAll gives every file's plans to the writers, in order.
func (c *check) checkAll(ctx context.Context) error {
	m := c.Memory
	if c.Applications {
		return c.checkApplications(ctx)
	} else if m == nil {
		return run(ctx, c.batch, engine.Handler[checked]{Open: c.open, Emit: c.emit})
	}
	remember := func(plans []checked) error {
		m.plans[plans[0].entry.File] = plans
		return nil
	}
	if m.isPartial() {
		at := slices.IndexFunc(c.inputs, func(input ingest.Input) bool { return input.Name == m.Only })
		open := func(_ int, file *ingest.File) (func(int, *engine.Report) checked, func([]checked)) {
			return c.open(at, file)
		}
		err := engine.Run(ctx, c.checker, c.inputs[at:at+1], engine.Handler[checked]{Open: open, Emit: remember})
		if err != nil {
			return err
		}
		c.run.SkippedFiles = m.skipped
	} else {
		m.Only, m.plans = "", map[string][]checked{}
		if err := run(ctx, c.batch, engine.Handler[checked]{Open: c.open, Emit: remember}); err != nil {
			return err
		}
		m.skipped = c.run.SkippedFiles
	}
	for _, input := range c.inputs {
		if err := c.emit(m.plans[input.Name]); err != nil {
			return err
		}
	}
	return nil
}
