package web

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
)

// An item is an event in words.
type item struct {
	desk.Event
	// What names the thing, and Detail is its value or its reason.
	What, Detail string
}

func (s *Site) word(e desk.Event) item {
	it := item{Event: e}
	switch {
	case e.Answer != nil:
		it.What, it.Detail = e.Answer.Field, e.Answer.Value
		if pack, err := s.library.Pack(e.Answer.Standard); err == nil {
			q := answers.Word(pack, *e.Answer)
			it.What = strings.TrimSuffix(q.Heading+" of "+q.About(), " of ")
		}
		if mark := e.Answer.Mark; mark.Page > 0 {
			it.Detail += fmt.Sprintf(", measured on page %d%s", mark.Page, mark.AtScale())
		}
	case e.Acceptance != nil:
		a := e.Acceptance
		it.What, it.Detail = cmp.Or(a.Finding, strings.TrimSpace(a.Rule+" "+a.Path+" "+a.Case)), a.Reason
	case e.Column != nil:
		it.What, it.Detail = "The heading “"+e.Column.Heading+"”", strings.TrimSpace(e.Column.Field+" "+e.Column.Values)
	case e.Layout != nil:
		it.What = "The layout “" + e.Layout.Name + "”"
	case e.Decision != nil:
		it.What, it.Detail = string(e.Decision.Outcome)+", by "+e.Decision.Officer, e.Decision.Remarks
	default:
		it.What = cmp.Or(e.Received, e.Note)
	}
	return it
}

func (s *Site) words(work desk.Work) (items []item) {
	for _, e := range work {
		items = append(items, s.word(e))
	}
	return items
}

// Verb says what was done.
func (it item) Verb() string {
	switch {
	case it.Withdrawn:
		return "Withdrawn"
	case it.SetAside != "":
		return "Set aside"
	case it.Answer != nil && it.Answer.Mark.Page > 0:
		return "Measured"
	case it.Answer != nil:
		return "Answered"
	case it.Acceptance != nil:
		return "Accepted"
	case it.Column != nil, it.Layout != nil:
		return "Reading"
	case it.Decision != nil:
		return "Decision"
	case it.Received != "":
		return "Received"
	}
	return "Note"
}

type storedFile struct{ Path, Name string }

// Link gives the file's path as part of an address.
func (f storedFile) Link() string { return (&url.URL{Path: f.Path}).EscapedPath() }

type pastRevision struct {
	desk.Revision
	Files []storedFile
	Items []item
}

type historyPage struct {
	frame
	// Token is that of the page's own address.
	Token string
	// Revisions has the latest first.
	Revisions []pastRevision
}

// history shows an application's revisions and all that was done to them, and takes another.
func (s *Site) history(w http.ResponseWriter, r *http.Request, revision desk.Revision) {
	const mostFilesListed = 40
	revisions, err := s.desk.Revisions(revision.Application)
	if err != nil || len(revisions) == 0 {
		s.fail(w, r, cmp.Or(err, desk.ErrNotFound))
		return
	}
	page := historyPage{frame: s.frame(r, revisions[len(revisions)-1].Title), Token: revision.Token}
	for _, each := range slices.Backward(revisions) {
		work, err := s.desk.Work(each)
		if err != nil {
			s.fail(w, r, err)
			return
		}
		// What was only carried over is shown where it was done.
		work = slices.DeleteFunc(work, func(e desk.Event) bool { return e.Carried })
		slices.Reverse(work)
		past := pastRevision{Revision: each, Items: s.words(work)}
		if names := filesIn(s.desk.Files(each)); len(names) <= mostFilesListed {
			for _, name := range names {
				past.Files = append(past.Files, storedFile{name, asReceived(name)})
			}
		}
		page.Revisions = append(page.Revisions, past)
	}
	render(w, http.StatusOK, "history", page)
}
