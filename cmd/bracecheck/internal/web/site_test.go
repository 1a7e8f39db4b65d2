package web

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"mime/multipart"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/rules"
)

// Requests go straight to the handler; none of them leaves the test.
const origin = "http://127.0.0.1:8000"

func newSite(t *testing.T) *Site {
	t.Helper()
	newJob := func(standard string) (*job.Job, error) {
		library, err := rules.Load(rules.Options{Default: standard})
		return &job.Job{Options: engine.Options{Library: library}}, err
	}
	kept, err := desk.Open(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = kept.Close() })
	site, err := New(Options{Desk: kept, UploadBytes: 1 << 20, Bound: net.IPv4(127, 0, 0, 1), NewJob: newJob})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(site.Close)
	return site
}

// send follows redirects, and waits for a batch that is being checked.
func send(site *Site, request *http.Request) (response *httptest.ResponseRecorder, path string) {
	response = httptest.NewRecorder()
	site.ServeHTTP(response, request)
	switch response.Code {
	case http.StatusSeeOther:
		return get(site, response.Header().Get("Location"))
	case http.StatusAccepted:
		return send(site, request)
	}
	return response, request.URL.Path
}

func get(site *Site, path string) (*httptest.ResponseRecorder, string) {
	return send(site, httptest.NewRequest(http.MethodGet, origin+path, nil))
}

func upload(t *testing.T, site *Site, files map[string][]byte) (*httptest.ResponseRecorder, string) {
	t.Helper()
	return uploadTo(t, site, "/batches", nil, files)
}

func uploadTo(t *testing.T, site *Site, path string, fields url.Values, files map[string][]byte) (*httptest.ResponseRecorder, string) {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name := range fields {
		_ = form.WriteField(name, fields.Get(name)) // it writes to memory
	}
	for name, data := range files {
		part, err := form.CreateFormFile("files", name)
		if err != nil {
			t.Fatal(err)
		}
		_, _ = part.Write(data) // it writes to memory
	}
	_ = form.Close()
	request := httptest.NewRequest(http.MethodPost, origin+path, &body)
	request.Header.Set("Content-Type", form.FormDataContentType())
	request.ContentLength = -1 // the limit must hold without being told the size
	return send(site, request)
}

func expect(t *testing.T, response *httptest.ResponseRecorder, status int, text string) {
	t.Helper()
	if response.Code != status || !strings.Contains(response.Body.String(), text) {
		t.Errorf("want %d with %q; got %d: %.600s", status, text, response.Code, response.Body)
	}
}

func TestOtherSitesAndHostNamesAreRefused(t *testing.T) {
	site := newSite(t)
	for _, c := range []struct {
		host, header, value string
		want                int
	}{
		{"localhost:8000", "Origin", "http://localhost:8000", http.StatusOK},
		{"[::1]:8000", "Sec-Fetch-Site", "none", http.StatusOK},
		{"plans.example:8000", "Origin", "http://plans.example:8000", http.StatusForbidden},
		{"localhost.example", "Accept", "*/*", http.StatusForbidden},
		{"localhost:8000", "Origin", "http://localhost:9000", http.StatusForbidden},
		{"localhost:8000", "Origin", "null", http.StatusForbidden},
		{"localhost:8000", "Sec-Fetch-Site", "cross-site", http.StatusForbidden},
	} {
		request := httptest.NewRequest(http.MethodGet, "http://"+c.host+"/", nil)
		request.Header.Set(c.header, c.value)
		if response, _ := send(site, request); response.Code != c.want {
			t.Errorf("%+v: got %d", c, response.Code)
		}
	}
}

func TestFoldersAndArchivesComeBackAsOneZip(t *testing.T) {
	site, house := newSite(t), fixtures.House(1).CSV()
	examples, _ := get(site, "/examples.zip")
	index, address := upload(t, site, map[string][]byte{"street/lot-1.csv": house, "../lot-2.csv": house,
		"examples.zip": examples.Body.Bytes(), "torn.xlsx": []byte("PK\x03\x04")})
	expect(t, index, http.StatusOK, "14 plans:")
	expect(t, index, http.StatusOK, "torn.xlsx: ")
	all, _ := get(site, address+zipName)
	archive, err := zip.NewReader(bytes.NewReader(all.Body.Bytes()), int64(all.Body.Len()))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"summary.xlsx", "index.html", "plans/street/lot-1.xlsx"} {
		if _, err := fs.Stat(archive, name); err != nil {
			t.Error(err)
		}
	}
	if strings.Contains(index.Body.String(), site.desk.Dir) {
		t.Error("the page shows the desk's folder")
	}
}

func TestResultsAreFoundOnlyByTheirAddress(t *testing.T) {
	site := newSite(t)
	_, address := upload(t, site, map[string][]byte{"lot.csv": fixtures.House(1).CSV()})
	if token := strings.Split(address, "/")[2]; len(token) < 26 {
		t.Errorf("%s could be guessed", token)
	}
	for _, path := range []string{"/batches/", "/batches/1/", address[:len(address)-2] + "/",
		address + "..%2fin/lot.csv", address + "plans/"} {
		if response, _ := get(site, path); response.Code != http.StatusNotFound {
			t.Errorf("%s: %d", path, response.Code)
		}
	}
}

func TestAnUploadThatCannotBeCheckedSaysWhy(t *testing.T) {
	site := newSite(t)
	response, _ := upload(t, site, map[string][]byte{"large.csv": make([]byte, 2<<20)})
	expect(t, response, http.StatusRequestEntityTooLarge, "limit of 1 MB")
	response, _ = upload(t, site, nil)
	expect(t, response, http.StatusBadRequest, "none was chosen")
	response, _ = upload(t, site, map[string][]byte{"photos/site.jpg": []byte("JFIF")})
	expect(t, response, http.StatusUnprocessableEntity, "no plans found")
}

func TestAFirstVisitOffersTemplates(t *testing.T) {
	site := newSite(t)
	home, _ := get(site, "/")
	for _, pack := range site.packs {
		expect(t, home, http.StatusOK, `href="/templates/`+pack.ID+`"`)
		template, _ := get(site, "/templates/"+pack.ID)
		expect(t, template, http.StatusOK, "xl/workbook.xml")
	}
}
