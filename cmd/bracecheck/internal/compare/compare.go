// Package compare says what a revision changed: in the site data, in the walls, and in the items of the request for
// information. It also says where an item was closed by a change of the data, not of the building.
package compare

import (
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/reports"
)

// schema is the version of the JSON.
const schema = 1

// A Comparison is of two sets of plans. It is what the JSON holds.
type Comparison struct {
	Schema int     `json:"schema"`
	Plans  []*Plan `json:"plans"`
}

// A Plan is one building in both revisions. Old or New is nil for one that was added or dropped.
type Plan struct {
	Name string `json:"name"`
	Old  *Side  `json:"old,omitempty"`
	New  *Side  `json:"new,omitempty"`
	// Site has the changes to the site data, the building and the demand.
	Site  []Change `json:"site"`
	Walls []Change `json:"walls"`
	Items []Item   `json:"items"`
	// Masked are the new plan's failures under the old site data, other than those that a closed item gives.
	Masked []string `json:"masked,omitempty"`

	// numbers has the number that each of the new plan's findings goes by, and highest the last that has been used.
	numbers []int
	highest int
}

// A Side is a plan as one revision has it.
type Side struct {
	File     string         `json:"file"`
	SHA256   string         `json:"sha256,omitempty"`
	Revision string         `json:"revision,omitempty"`
	Verdict  engine.Verdict `json:"verdict"`
	Error    string         `json:"error,omitempty"`

	report *engine.Report
}

// A Change is a subject that was added or removed, or one value that differs.
type Change struct {
	// Kind is "added", "removed" or "changed".
	Kind string `json:"kind"`
	// Subject is "" for the plan itself. Field is "" where the whole subject was added or removed.
	Subject string `json:"subject,omitempty"`
	Field   string `json:"field,omitempty"`
	Old     string `json:"old,omitempty"`
	New     string `json:"new,omitempty"`

	// undo is nil for a change that is not tried the old way.
	undo *undo
}

// An Item is one numbered item of the request for information.
type Item struct {
	Number int `json:"number"`
	// State is "open", "closed", "accepted" or "new".
	State string   `json:"state"`
	Was   []string `json:"was,omitempty"`
	Now   []string `json:"now,omitempty"`
	// ClosedBy has the changes of data without which it would be open, and Otherwise what it would then say.
	ClosedBy  []Change `json:"closed_by,omitempty"`
	Otherwise string   `json:"otherwise,omitempty"`

	// keys are those of the results that made it an item, and lead is the gravest of them.
	lead *engine.Result
	keys map[key]bool
	// jointly is set where no one of ClosedBy is enough to open it again.
	jointly, wouldFail bool
}

// The states of an item.
const (
	stateOpen     = "open"
	stateClosed   = "closed"
	stateAccepted = "accepted"
	stateNew      = "new"
)

// Revisions compares the last of two or more revisions with the one before it. An item keeps the number that it had in
// the first revision that raised it.
func Revisions(revisions ...[]job.Checked) *Comparison {
	c := &Comparison{Schema: schema}
	for i := 1; i < len(revisions); i++ {
		earlier := map[*engine.Report]*Plan{}
		for _, p := range c.Plans {
			if p.New != nil {
				earlier[p.New.report] = p
			}
		}
		c.Plans = []*Plan{}
		for _, pair := range pairPlans(revisions[i-1], revisions[i]) {
			c.Plans = append(c.Plans, comparePlans(pair[0], pair[1], earlier[pair[0].Report], i == len(revisions)-1))
		}
	}
	return c
}

func sideOf(report *engine.Report) *Side {
	if report == nil {
		return nil
	}
	s := &Side{File: report.File, SHA256: report.SHA256, Revision: report.Job.Revision, Verdict: report.Verdict, report: report}
	if report.Err != nil {
		s.Error = report.Err.Error()
	}
	return s
}

func isRead(report *engine.Report) bool { return report != nil && report.Err == nil }

func comparePlans(old, revised job.Checked, earlier *Plan, explain bool) *Plan {
	p := &Plan{Old: sideOf(old.Report), New: sideOf(revised.Report), Site: []Change{}, Walls: []Change{}, Items: []Item{}}
	for _, report := range []*engine.Report{old.Report, revised.Report} {
		if report != nil {
			p.Name = reports.NewEntry(report, reports.Detail{}).Title()
		}
	}
	m := matchSubjects(old.Report, revised.Report)
	if isRead(old.Report) && isRead(revised.Report) {
		p.listChanges(m)
	}
	p.listItems(m, earlier)
	if explain && isRead(old.Report) && isRead(revised.Report) && old.Report.Pack == revised.Report.Pack {
		p.explainClosures(revised)
	}
	return p
}
