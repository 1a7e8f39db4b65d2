package web

import (
	"bytes"
	"net/http"
	"slices"

	"bracecheck/cmd/bracecheck/internal/compare"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
)

// serveComparison shows what a revision changed from the one before it.
func (v *visit) serveComparison() {
	shown := v.controls("")
	v.release()
	var page bytes.Buffer
	revisions, err := v.revisionsSoFar()
	if err == nil && len(revisions) < 2 {
		http.Redirect(v.w, v.r, v.address(""), http.StatusSeeOther)
		return
	}
	if err == nil {
		err = compare.Revisions(revisions...).WritePage(&page)
	}
	shown.Results, shown.Twin = v.address(""), nil
	v.sendWithControls(page.Bytes(), http.StatusOK, shown, err)
}

// revisionsSoFar checks this revision and those before it. One in which no plan was found is passed over.
func (v *visit) revisionsSoFar() (checked [][]job.Checked, err error) {
	revisions, err := v.site.desk.Revisions(v.Application)
	for _, revision := range revisions[:min(v.Number, len(revisions))] {
		work, err := v.site.desk.Work(revision)
		if err != nil {
			return nil, err
		}
		if revision.ID != v.ID {
			work = asRequested(work)
		}
		j, err := v.site.jobFor(revision, work.Standing())
		if err != nil {
			return nil, err
		}
		if plans, err := j.Plans(v.r.Context()); err == nil && len(plans) > 0 {
			checked = append(checked, plans)
		}
	}
	return checked, err
}

// asRequested gives the work as it was when information was last requested, since the designer has the numbers of that
// request.
func asRequested(work desk.Work) desk.Work {
	for i, e := range slices.Backward(work) {
		if e.Decision != nil && e.Decision.Outcome == desk.Requested {
			return work[:i]
		}
	}
	return work
}
