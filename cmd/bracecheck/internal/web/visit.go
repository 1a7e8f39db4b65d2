package web

import (
	"bytes"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/reports"
)

const zipName = "bracecheck-reports.zip"

// A visit is one request to a batch that has been checked. It has the batch's turn until it ends, or gives that up.
type visit struct {
	*batch
	w       http.ResponseWriter
	r       *http.Request
	hasTurn bool
}

// release gives up the turn, so that something slow holds up no other tab. The batch must not be used afterwards.
func (v *visit) release() {
	if v.hasTurn {
		v.hasTurn = false
		<-v.turn
	}
}

// checkAgain passes the turn to a check of one file or, for "", of all.
func (v *visit) checkAgain(only string) {
	v.hasTurn = false
	go v.checkAndRelease(only)
}

type progress struct {
	frame
	Done, Total int64
}

// checked waits for a revision's check. A form waits as long as it takes, so that it is never lost. A page waits for a
// moment, so that a small batch shows no progress, and a large one's reloads at a steady pace.
func (s *Site) checked(handle func(*visit)) http.HandlerFunc {
	var wait func(http.ResponseWriter, *http.Request, desk.Revision)
	wait = func(w http.ResponseWriter, r *http.Request, revision desk.Revision) {
		var patience <-chan time.Time
		if r.Method != http.MethodPost {
			patience = time.After(700 * time.Millisecond)
		} else if err := r.ParseForm(); err != nil {
			http.Error(w, "The form could not be read: "+err.Error()+".", http.StatusBadRequest)
			return
		}
		v := &visit{batch: s.open(revision), w: w, r: r, hasTurn: true}
		select {
		case v.turn <- struct{}{}:
		case <-patience:
			w.Header().Set("Refresh", "0")
			render(w, http.StatusAccepted, "progress", progress{s.frame(r, "Checking"), v.done.Load(), v.total.Load()})
			return
		}
		defer v.release()
		switch {
		case v.closed && v.err == nil:
			v.release()
			s.onDesk(wait)(w, r)
		case v.err != nil:
			problem := "Nothing was checked: " + v.err.Error() + "."
			v.release()
			// The cause may be gone by the next visit, as a full disk may be.
			s.closeBatches(func(b *batch) bool { return b == v.batch })
			s.home(w, r, http.StatusUnprocessableEntity, problem)
		default:
			handle(v)
		}
	}
	return s.onDesk(wait)
}

func reportPath(revision desk.Revision, name string) string {
	return (&url.URL{Path: "/batches/" + revision.Token + "/" + name}).String()
}

func (v *visit) address(name string) string { return baseOf(v.r) + reportPath(v.Revision, name) }

func (b *batch) has(name string) bool {
	info, err := fs.Stat(os.DirFS(b.out), name)
	return err == nil && info.Mode().IsRegular() && !strings.HasPrefix(name, ".")
}

func (v *visit) serve() {
	name, query := v.r.PathValue("name"), v.r.URL.Query()
	if name == "" {
		name = reports.IndexFile
	}
	switch p := v.plans[name]; {
	case name == zipName:
		v.sendReports()
	case !v.has(name) && path.Ext(name) == ".html" && name != reports.IndexFile && v.r.Referer() != "":
		// Mapping a heading to Plan has split a file into plans with pages of their own.
		http.Redirect(v.w, v.r, v.address(""), http.StatusSeeOther)
	case !v.has(name):
		http.NotFound(v.w, v.r)
	case path.Ext(name) != ".html":
		file, err := os.Open(filepath.Join(v.out, filepath.FromSlash(name)))
		if v.release(); err != nil {
			v.site.fail(v.w, v.r, err)
			return
		}
		sendFile(v.w, v.r, path.Base(name), file)
	case query.Has("reading") && p != nil:
		v.serveReading(p)
	case query.Has("measure") && p != nil && len(p.Groups) > 0:
		v.serveDrawing(p, http.StatusOK, "")
	default:
		v.servePage(name, http.StatusOK, v.controls(name))
	}
}

// sendFile sends a file to be saved, and closes it.
func sendFile(w http.ResponseWriter, r *http.Request, name string, file *os.File) {
	attach(w, name)
	http.ServeContent(w, r, name, time.Time{}, file)
	_ = file.Close() // it was only read
}

// sendReports makes the whole zip first, so that no form can change the reports in it while it downloads.
func (v *visit) sendReports() {
	file, err := os.CreateTemp(v.site.desk.Scratch(), "")
	if err != nil {
		v.site.fail(v.w, v.r, err)
		return
	}
	defer func() { _, _ = file.Close(), os.Remove(file.Name()) }()
	err = writeZip(file, os.DirFS(v.out))
	if v.release(); err != nil {
		v.site.fail(v.w, v.r, err)
		return
	}
	sendFile(v.w, v.r, zipName, file)
}

// servePage serves a report with the site's controls in it.
func (v *visit) servePage(name string, status int, shown controls) {
	page, err := fs.ReadFile(os.DirFS(v.out), name)
	v.sendWithControls(page, status, shown, err)
}

// sendWithControls sends a page, or else the error that was met in making it.
func (v *visit) sendWithControls(page []byte, status int, shown controls, err error) {
	var added bytes.Buffer
	if err == nil {
		err = pages().ExecuteTemplate(&added, "controls", shown)
	}
	if v.release(); err != nil {
		v.site.fail(v.w, v.r, err)
		return
	}
	v.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.w.WriteHeader(status)
	// It fails only if the browser has gone.
	_, _ = v.w.Write(withoutCommands(bytes.Replace(page, []byte(reports.PageSlot), added.Bytes(), 1)))
}
