package job

import (
	"context"
	"io"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// search lists the files, and for a job of applications groups them too.
func (b *batch) search(finder ingest.Finder) (inputs []ingest.Input, passed []ingest.Passed, err error) {
	if !b.Applications {
		return finder.Find(b.Paths)
	}
	b.submissions, passed, err = finder.FindApplications(b.Paths)
	for _, s := range b.submissions {
		inputs = append(inputs, s.Inputs...)
	}
	return inputs, passed, err
}

// keepAdmitted drops from each application the files that are not among the batch's inputs.
func (b *batch) keepAdmitted() {
	admitted := map[string]bool{}
	for _, input := range b.inputs {
		admitted[input.Name] = true
	}
	for i := range b.submissions {
		s := &b.submissions[i]
		s.Inputs = slices.DeleteFunc(s.Inputs, func(input ingest.Input) bool { return !admitted[input.Name] })
		// The reports on an application that has no calculation are named after the application.
		b.inputs = append(b.inputs, ingest.Input{Name: s.Name + noCalculation, Root: s.Name, Within: s.Name + noCalculation,
			Load: func() ([]byte, error) { return nil, engine.ErrNoCalculation }})
	}
}

const noCalculation = "/no calculation"

// checkedApplication is an application whose own reports have been written.
type checkedApplication struct {
	whole *reports.Application
	plans []checked
}

func (c *check) checkApplications(ctx context.Context) error {
	places := map[string]int{}
	for i, input := range c.inputs {
		places[input.Name] = i
	}
	for _, s := range c.submissions {
		places[s.Name] = places[s.Name+noCalculation]
	}
	done := 0
	return engine.RunApplications(ctx, c.checker, c.submissions,
		func(_ int, report *engine.ApplicationReport) checkedApplication {
			return c.reportOnApplication(report, places)
		},
		func(a checkedApplication) error {
			if done++; c.Progress != nil {
				c.Progress(done, len(c.submissions))
			}
			return c.emitApplication(a)
		})
}

// reportOnApplication writes an application's reports. Places gives the index of each file among the batch's inputs.
func (c *check) reportOnApplication(report *engine.ApplicationReport, places map[string]int) checkedApplication {
	files := map[string]*ingest.File{}
	for _, d := range report.Documents {
		files[d.Name] = d.File
	}
	var entries []*reports.Entry
	var names []string
	byFile := map[string][]*engine.Report{}
	for _, r := range report.Reports {
		entry := c.newEntry(c.inputs[places[r.File]], files[r.File], r)
		if c.folder != nil {
			entry.Page = pageNames(c.stems[places[r.File]], files[r.File])[len(byFile[r.File])]
		}
		if byFile[r.File] == nil {
			names = append(names, r.File)
		}
		entries, byFile[r.File] = append(entries, entry), append(byFile[r.File], r)
	}
	a := checkedApplication{whole: reports.NewApplication(report, entries)}
	if c.folder != nil {
		c.writeShared(report, a.whole, places)
	}
	for _, name := range names {
		render, finish := c.openIn(a.whole, places[name], files[name])
		var plans []checked
		for n, r := range byFile[name] {
			plans = append(plans, render(n, r))
		}
		if finish != nil && files[name] != nil {
			finish(plans)
		}
		a.plans = append(a.plans, plans...)
	}
	a.whole.Forget()
	return a
}

// writeShared writes what belongs to no one plan: the request, and the marked drawings.
func (c *check) writeShared(report *engine.ApplicationReport, a *reports.Application, places map[string]int) {
	reports.IllustrateApplication(report, a)
	request := strings.TrimSuffix(a.Page, ".html") + reports.RequestSuffix
	if a.Letter != nil && c.write(request, func(w io.Writer) error { return reports.WriteApplicationRequest(w, a) }) {
		a.Request = request
	}
	for i, d := range report.Documents {
		name := c.stems[places[d.Name]] + ".pdf"
		if d.PDF != nil && (d.File != nil ||
			a.Marks(d.Name) && c.write(name, func(w io.Writer) error { return reports.WriteMarkedDrawings(w, d, a) })) {
			a.Files[i].MarkedPDF = name
		}
	}
}

func (c *check) emitApplication(a checkedApplication) error {
	c.run.Applications = append(c.run.Applications, a.whole)
	var entries []*reports.Entry
	for _, plan := range a.plans {
		entries = append(entries, plan.entry)
	}
	for _, writer := range c.writers {
		if writer.name == reports.IndexFile && writer.err == nil {
			writer.err = writer.Add(a.whole.Row(entries))
		}
	}
	return c.emit(a.plans)
}
