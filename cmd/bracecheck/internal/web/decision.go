package web

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/reports"
)

type choice struct {
	Outcome desk.Outcome
	Words   string
}

var choices = []choice{
	{desk.Requested, "Further information is requested"},
	{desk.Approved, "The bracing is approved"},
	{desk.Refused, "The bracing is refused"},
}

type decisionPage struct {
	frame
	desk.Decision
	Choices []choice
	Results string
	Totals  string
	Verdict engine.Verdict
	// Seen is the last event that the page accounts for. Unconfirmed counts earlier work that waits for the officer.
	Seen        int64
	Unconfirmed int
	Work        []item
}

func (v *visit) decisionPage() decisionPage {
	page := decisionPage{
		frame: v.site.frame(v.r, v.summary().Title), Decision: desk.Decision{Officer: v.site.desk.LastOfficer()},
		Choices: choices, Results: v.address(""), Totals: v.run.Totals(), Verdict: v.verdict(), Seen: v.history.Last().ID,
	}
	for _, p := range v.inOrder() {
		page.Unconfirmed += len(p.toConfirm())
		page.Work = append(page.Work, v.site.words(p.inForce())...)
	}
	return page
}

// inForce gives the answers that the check used, and the acceptances that waived something.
func (p *plan) inForce() desk.Work {
	return slices.DeleteFunc(slices.Clone(p.work), func(e desk.Event) bool {
		return p.pack == nil || p.isUnplaced(e) || e.Acceptance != nil && !p.holds(e.Acceptance)
	})
}

func (v *visit) askDecision() { render(v.w, http.StatusOK, "decision", v.decisionPage()) }

// takeDecision records the officer's decision together with its PDF, which never changes afterwards.
func (v *visit) takeDecision() {
	page, sent := v.decisionPage(), form{Values: v.r.PostForm}
	page.Decision = desk.Decision{
		Officer: sent.text("officer"), Outcome: desk.Outcome(sent.text("outcome")), Remarks: sent.text("remarks"),
	}
	page.Title = cmp.Or(sent.text("title"), page.Title)
	chosen := slices.IndexFunc(choices, func(c choice) bool { return c.Outcome == page.Outcome })
	var err error
	switch last := v.history.Last().Decision; {
	case last != nil && last.Officer == page.Officer && last.Outcome == page.Outcome && last.Remarks == page.Remarks:
		// The form was sent twice.
	case chosen < 0 || page.Officer == "":
		err = errors.New("choose a decision, and give your name")
	case sent.text("seen") != strconv.FormatInt(page.Seen, 10):
		err = errors.New("the review was changed in another tab; look it over as it now stands, and record the decision again")
	case page.Outcome == desk.Approved && page.Verdict != engine.Pass && page.Remarks == "":
		err = errors.New("the check did not pass, so give your reasons for approving")
	default:
		now := time.Now()
		if page.Document, err = v.writeDecision(page, choices[chosen].Words, now); err == nil {
			err = v.record(desk.Work{{At: now, Who: v.site.desk.User, Decision: &page.Decision}})
		}
	}
	if err != nil {
		page.Problem = "Nothing was recorded: " + err.Error() + "."
		render(v.w, http.StatusUnprocessableEntity, "decision", page)
		return
	}
	http.Redirect(v.w, v.r, v.address(""), http.StatusSeeOther)
}

func (v *visit) writeDecision(page decisionPage, outcome string, at time.Time) ([]byte, error) {
	record := reports.Decision{
		Application: page.Title, Revision: v.Number, Officer: page.Officer, Outcome: outcome,
		Remarks: page.Remarks, At: at, Run: v.run,
	}
	files := os.DirFS(v.site.desk.Files(v.Revision))
	for _, name := range filesOf(files) {
		sum, err := checksumOf(files, name)
		if err != nil {
			return nil, err
		}
		record.Files = append(record.Files, [2]string{asReceived(name), sum})
	}
	for _, p := range v.inOrder() {
		// A file in an archive is listed beside the archive.
		if !slices.ContainsFunc(record.Files, func(file [2]string) bool { return file[1] == p.entry.SHA256 }) {
			record.Files = append(record.Files, [2]string{p.entry.File, p.entry.SHA256})
		}
		decided := reports.DecidedPlan{Entry: p.entry}
		for _, it := range v.site.words(p.inForce()) {
			// The record gives each finding as it stands, which may be less than was accepted.
			for _, f := range p.waived {
				if a := it.Acceptance; a != nil && a.Message == "" && f.isAbout(a) && strings.HasPrefix(f.Reason, a.Reason) {
					it.What = f.Finding
				}
			}
			decided.Work = append(decided.Work, it.act())
		}
		record.Plans = append(record.Plans, decided)
	}
	for _, it := range v.site.words(v.inUse()) {
		if it.Column != nil || it.Layout != nil {
			record.Readings = append(record.Readings, it.act())
		}
	}
	var document bytes.Buffer
	err := reports.WriteDecision(&document, record)
	return document.Bytes(), err
}

func (it item) act() reports.Act {
	return reports.Act{Kind: it.Verb(), What: it.What, Detail: it.Detail, Who: it.Who, At: it.At}
}

func checksumOf(files fs.FS, name string) (string, error) {
	file, err := files.Open(name)
	if err != nil {
		return "", err
	}
	sum := sha256.New()
	_, err = io.Copy(sum, file)
	return hex.EncodeToString(sum.Sum(nil)), cmp.Or(err, file.Close())
}

func (s *Site) sendDecision(w http.ResponseWriter, r *http.Request, revision desk.Revision) {
	id, _ := strconv.ParseInt(r.PathValue("event"), 10, 64) // no event is number 0
	document, err := s.desk.Document(revision, id)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	attach(w, strings.ReplaceAll(job.SafePath(revision.Title), "/", " ")+" decision.pdf")
	http.ServeContent(w, r, "decision.pdf", time.Time{}, bytes.NewReader(document))
}
