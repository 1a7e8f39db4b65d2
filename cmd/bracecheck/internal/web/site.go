// Package web is the local page of "bracecheck serve".
// It runs the same job as the command line, serves the same reports, and keeps the officer's work on a desk.
package web

import (
	"archive/zip"
	"bytes"
	"cmp"
	"crypto/rand"
	"embed"
	"html/template"
	"io"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"sync"
	"time"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/reports"
	"bracecheck/rules"
)

//go:embed assets
var assets embed.FS

var pages = sync.OnceValue(func() *template.Template {
	when := func(at time.Time) string { return at.Format("2 Jan 2006, 15:04") }
	return template.Must(template.New("").Funcs(template.FuncMap{"when": when}).ParseFS(assets, "assets/*.html"))
})

// Options configure a Site.
type Options struct {
	// Desk keeps the work. Temporary says that it will be deleted when the program ends.
	Desk      *desk.Desk
	Temporary bool
	// NewJob gives a job with no paths, for plans that name no standard to follow this one; for "", the default.
	NewJob      func(standard string) (*job.Job, error)
	UploadBytes int64
	// Bound is the address listened on, and Name is how the user wrote its host.
	Bound net.IP
	Name  string
}

// Site is the pages of one desk.
type Site struct {
	options Options
	desk    *desk.Desk
	secret  string
	routes  *http.ServeMux
	library *rules.Library
	packs   []*rules.Pack
	cache   job.Cache

	mu sync.Mutex
	// jobs has a job for each default standard, so that a file that has been read serves every later check.
	jobs map[string]*job.Job
	// batches are the revisions whose reports are ready, the one last used last.
	batches []*batch
	closed  bool
}

// New makes a site. It must be closed before its desk.
func New(options Options) (*Site, error) {
	s := &Site{
		options: options, desk: options.Desk, secret: rand.Text(), routes: http.NewServeMux(), jobs: map[string]*job.Job{},
	}
	sample, err := s.blankJob("")
	if err != nil {
		return nil, err
	}
	if _, err := engine.New(sample.Options); err != nil {
		return nil, err
	}
	s.library = sample.Options.Library
	if s.packs, err = s.library.Packs(); err != nil {
		return nil, err
	}
	s.routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) { s.home(w, r, http.StatusOK, "") })
	for _, name := range []string{"app.js", "app.css", "measure.js", "reading.js"} {
		s.routes.Handle("GET /assets/"+name, http.FileServerFS(assets))
	}
	s.routes.HandleFunc("GET /templates/{standard}", s.template)
	s.routes.HandleFunc("GET /examples.zip", func(w http.ResponseWriter, _ *http.Request) {
		attach(w, "bracecheck-examples.zip")
		_ = writeZip(w, fixtures.Examples()) // it fails only if the browser has gone
	})
	s.routes.HandleFunc("POST /batches", func(w http.ResponseWriter, r *http.Request) { s.upload(w, r, desk.Revision{}) })
	s.routes.HandleFunc("POST /layouts/remove", s.removeLayout)
	s.routes.HandleFunc("POST /batches/examples", s.checkExamples)
	s.routes.HandleFunc("GET /batches/{token}/{name...}", s.checked((*visit).serve))
	s.routes.HandleFunc("POST /batches/{token}/{name...}", s.checked((*visit).takeForm))
	s.routes.HandleFunc("GET /applications/{token}/{$}", s.onDesk(s.history))
	s.routes.HandleFunc("POST /applications/{token}/revisions", s.onDesk(s.upload))
	s.routes.HandleFunc("POST /applications/{token}/delete", s.onDesk(s.delete))
	s.routes.HandleFunc("POST /applications/{token}/rearrange", s.checked((*visit).rearrange))
	s.routes.HandleFunc("GET /applications/{token}/compare", s.checked((*visit).serveComparison))
	s.routes.HandleFunc("GET /applications/{token}/decision", s.checked((*visit).askDecision))
	s.routes.HandleFunc("POST /applications/{token}/decision", s.checked((*visit).takeDecision))
	s.routes.HandleFunc("GET /applications/{token}/decisions/{event}", s.onDesk(s.sendDecision))
	s.routes.HandleFunc("GET /applications/{token}/files/{name...}", s.onDesk(s.original))
	return s, nil
}

// Close stops every check.
func (s *Site) Close() {
	s.mu.Lock()
	s.closed = true
	s.mu.Unlock()
	s.closeBatches(func(*batch) bool { return true })
}

// blankJob gives a job with the site's options, and no paths. The caller may change its own copy.
func (s *Site) blankJob(standard string) (_ *job.Job, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.jobs[standard] == nil {
		if s.jobs[standard], err = s.options.NewJob(standard); err != nil {
			return nil, err
		}
	}
	return new(*s.jobs[standard]), nil
}

// A frame is what every page of the site's own has.
type frame struct {
	// Base begins the path of each link.
	Base, Title, Problem string
	// Kept is the desk's folder. It is told only to those who have the secret.
	Kept      string
	Temporary bool
	UploadMB  int64
}

func (s *Site) frame(r *http.Request, title string) frame {
	f := frame{Base: baseOf(r), Title: title, Temporary: s.options.Temporary, UploadMB: s.options.UploadBytes >> 20}
	if f.Base != "" {
		f.Kept = s.desk.Dir
	}
	return f
}

func render[T any](w http.ResponseWriter, status int, page string, data T) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy",
		"default-src 'self'; img-src 'self' data:; form-action 'self'; frame-ancestors 'none'")
	var text bytes.Buffer
	if err := pages().ExecuteTemplate(&text, page, data); err != nil {
		http.Error(w, "bracecheck itself failed ("+err.Error()+"); please report it.", http.StatusInternalServerError)
		return
	}
	w.WriteHeader(status)
	_, _ = w.Write(withoutCommands(text.Bytes())) // it fails only if the browser has gone
}

func attach(w http.ResponseWriter, name string) {
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
}

func (s *Site) template(w http.ResponseWriter, r *http.Request) {
	var workbook bytes.Buffer
	pack, err := s.library.Pack(r.PathValue("standard"))
	if err == nil {
		err = reports.WriteTemplate(&workbook, pack, false)
	}
	if err != nil {
		s.home(w, r, http.StatusNotFound, err.Error())
		return
	}
	attach(w, pack.ID+"-template.xlsx")
	_, _ = workbook.WriteTo(w) // it fails only if the browser has gone
}

func writeZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return cmp.Or(archive.AddFS(files), archive.Close())
}
