package web

import (
	"cmp"
	"errors"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/engine"
	"bracecheck/rules"
)

// A listed is an application as a row of the first page.
type listed struct {
	desk.Application
	// Status says where it stands, and Stage is the tab that it is under besides "all".
	Status, Stage string
}

func statusOf(a desk.Application) (status, stage string) {
	switch decision := a.Last.Decision; {
	case decision != nil && decision.Outcome == desk.Requested:
		return "Waiting for the designer", "waiting"
	case decision != nil:
		return "Decided: " + string(decision.Outcome), "decided"
	}
	return cmp.Or(map[engine.Verdict]string{
		engine.Pass: "Passes; to be decided", engine.Fail: "Fails; to be decided",
		engine.Incomplete: "Needs an answer", engine.Error: "Could not be read",
	}[engine.Verdict(a.Verdict)], "Not checked yet"), "open"
}

type stageTab struct {
	Name, Title string
	Count       int
}

type homePage struct {
	frame
	Packs         []*rules.Pack
	Search, Stage string
	Tabs          []stageTab
	Rows          []listed
	Layouts       []desk.Layout
	// Any is set if the desk is not empty. More counts the rows that were left out.
	Any  bool
	More int
}

func (s *Site) home(w http.ResponseWriter, r *http.Request, status int, problem string) {
	query := r.URL.Query()
	page := homePage{frame: s.frame(r, "bracecheck"), Packs: s.packs, Search: query.Get("search")}
	if page.Problem, page.Stage = problem, cmp.Or(query.Get("show"), "open"); page.Base != "" {
		applications, err := s.desk.Applications()
		if err == nil {
			page.Layouts, err = s.desk.Layouts()
		}
		if err != nil {
			status, page.Problem = http.StatusInternalServerError, "The desk cannot be read: "+err.Error()+"."
		}
		page.fill(applications)
	}
	render(w, status, "home", page)
}

func (page *homePage) fill(applications []desk.Application) {
	const mostRows = 300
	page.Any = len(applications) > 0
	page.Tabs = []stageTab{
		{Name: "open", Title: "Open"}, {Name: "waiting", Title: "Waiting for the designer"},
		{Name: "decided", Title: "Decided"}, {Name: "all", Title: "All"},
	}
	sought := strings.Fields(searchable(page.Search))
	for _, application := range applications {
		row := listed{Application: application}
		row.Status, row.Stage = statusOf(application)
		if len(sought) > 0 {
			text := searchable(row.Title + " " + row.Words + " " + row.Status)
			if slices.ContainsFunc(sought, func(word string) bool { return !strings.Contains(text, word) }) {
				continue
			}
		}
		// An application is open until it has been approved or refused.
		under := func(tab string) bool {
			return tab == "all" || tab == row.Stage || tab == "open" && row.Stage == "waiting"
		}
		for i := range page.Tabs {
			if under(page.Tabs[i].Name) {
				page.Tabs[i].Count++
			}
		}
		if under(page.Stage) && len(page.Rows) == mostRows {
			page.More++
		} else if under(page.Stage) {
			page.Rows = append(page.Rows, row)
		}
	}
}

// searchable drops case and accents, so that "otaki" finds "Ōtaki".
func searchable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}

// onDesk finds the revision that an address names.
func (s *Site) onDesk(handle func(http.ResponseWriter, *http.Request, desk.Revision)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		switch revision, err := s.desk.Find(r.PathValue("token")); {
		case errors.Is(err, desk.ErrNotFound):
			s.home(w, r, http.StatusNotFound, "Those results are no longer here. Check the plans again.")
		case err != nil:
			s.fail(w, r, err)
		default:
			handle(w, r, revision)
		}
	}
}

func (s *Site) fail(w http.ResponseWriter, r *http.Request, err error) {
	s.home(w, r, http.StatusInternalServerError, "That could not be done: "+err.Error()+".")
}

func (s *Site) delete(w http.ResponseWriter, r *http.Request, revision desk.Revision) {
	if baseOf(r) == "" {
		s.home(w, r, http.StatusForbidden, "To delete an application, use the address that bracecheck opened.")
		return
	}
	s.closeBatches(func(b *batch) bool { return b.Application == revision.Application })
	if err := s.desk.Delete(revision.Application); err != nil {
		s.fail(w, r, err)
		return
	}
	http.Redirect(w, r, baseOf(r)+"/", http.StatusSeeOther)
}

// original sends a file as it was received.
func (s *Site) original(w http.ResponseWriter, r *http.Request, revision desk.Revision) {
	name := r.PathValue("name")
	if !slices.Contains(filesIn(s.desk.Files(revision)), name) {
		http.NotFound(w, r)
		return
	}
	file, err := os.Open(filepath.Join(s.desk.Files(revision), filepath.FromSlash(name)))
	if err != nil {
		s.fail(w, r, err)
		return
	}
	sendFile(w, r, path.Base(name), file)
}
