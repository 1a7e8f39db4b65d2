// Package web is the local page of "bracecheck serve".
// It runs the same job as the command line, and serves the same reports.
package web

import (
	"archive/zip"
	"bytes"
	"embed"
	"html/template"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"os"
	"sync"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/reports"
	"bracecheck/rules"
)

//go:embed assets
var assets embed.FS

var pages = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(assets, "assets/*.html"))
})

// Options configure a Site.
type Options struct {
	// NewJob gives a job with no paths, for plans that name no standard to follow this one; for "", the default.
	NewJob      func(standard string) (*job.Job, error)
	UploadBytes int64
	// Bound is the address listened on, and Name is how the user wrote its host.
	Bound net.IP
	Name  string
}

// Site is the page and the batches that it has checked.
type Site struct {
	options Options
	routes  *http.ServeMux
	library *rules.Library
	packs   []*rules.Pack
	dir     string

	mu      sync.Mutex
	batches []*batch
}

// New makes a site with its own temporary folder, which Close removes.
func New(options Options) (*Site, error) {
	sample, err := options.NewJob("")
	if err != nil {
		return nil, err
	}
	if _, err := engine.New(sample.Options); err != nil {
		return nil, err
	}
	s := &Site{options: options, routes: http.NewServeMux(), library: sample.Options.Library}
	if s.packs, err = s.library.Packs(); err != nil {
		return nil, err
	}
	if s.dir, err = os.MkdirTemp("", "bracecheck-serve-"); err != nil {
		return nil, err
	}
	s.routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) { s.home(w, http.StatusOK, "") })
	for _, name := range []string{"app.js", "app.css", "measure.js"} {
		s.routes.Handle("GET /assets/"+name, http.FileServerFS(assets))
	}
	s.routes.HandleFunc("GET /templates/{standard}", s.template)
	s.routes.HandleFunc("GET /examples.zip", func(w http.ResponseWriter, _ *http.Request) {
		sendZip(w, "bracecheck-examples.zip", fixtures.Examples())
	})
	s.routes.HandleFunc("POST /batches", s.upload)
	s.routes.HandleFunc("POST /batches/examples", s.checkExamples)
	s.routes.HandleFunc("GET /batches/{token}/{name...}", s.inBatch((*batch).serve))
	s.routes.HandleFunc("POST /batches/{token}/{name...}", s.inBatch((*batch).decide))
	return s, nil
}

// Close stops every batch and removes its files.
func (s *Site) Close() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, b := range s.batches {
		b.discard()
	}
	_ = folder.RemoveTree(s.dir) // there is no one left to tell
}

type homePage struct {
	Packs    []*rules.Pack
	UploadMB int64
	Problem  string
}

func (s *Site) home(w http.ResponseWriter, status int, problem string) {
	render(w, status, "home", homePage{s.packs, s.options.UploadBytes >> 20, problem})
}

func render[T any](w http.ResponseWriter, status int, page string, data T) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy",
		"default-src 'self'; img-src 'self' data:; form-action 'self'; frame-ancestors 'none'")
	w.WriteHeader(status)
	_ = pages().ExecuteTemplate(w, page, data) // it fails only if the browser has gone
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
		s.home(w, http.StatusNotFound, err.Error())
		return
	}
	attach(w, pack.ID+"-template.xlsx")
	_, _ = workbook.WriteTo(w) // it fails only if the browser has gone
}

func sendZip(w http.ResponseWriter, name string, files fs.FS) {
	attach(w, name)
	archive := zip.NewWriter(w)
	if archive.AddFS(files) != nil || archive.Close() != nil {
		// Breaking the connection keeps a download that is cut short from looking whole.
		panic(http.ErrAbortHandler)
	}
}
