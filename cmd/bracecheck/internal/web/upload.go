package web

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/fixtures"
)

// mostFiles bounds an upload of files so small that their size never would.
const mostFiles = 100_000

var errTooLarge = errors.New("the upload is too large")

// A meter holds an upload to its limit. A zip of our own reports is let through, whatever its size: only the review is
// taken from it.
type meter struct {
	io.ReadCloser
	left   int64
	exempt bool
}

func (m *meter) Read(buffer []byte) (int, error) {
	n, err := m.ReadCloser.Read(buffer)
	if !m.exempt {
		m.left -= int64(n)
	}
	if m.left < 0 {
		return n, errTooLarge
	}
	return n, err
}

func isZipOfReports(content *bufio.Reader) bool {
	const firstName = 30 // where the name of a zip's first file begins
	start, _ := content.Peek(firstName + len(folder.CheckManifest))
	return bytes.HasPrefix(start, []byte("PK")) && bytes.HasSuffix(start, []byte(folder.CheckManifest))
}

// upload takes files as a new application, or as the next revision of an earlier one.
func (s *Site) upload(w http.ResponseWriter, r *http.Request, earlier desk.Revision) {
	body := &meter{ReadCloser: r.Body, left: s.options.UploadBytes}
	r.Body = body
	s.begin(w, r, earlier, nil, func(dir string) (url.Values, error) {
		form := url.Values{}
		parts, err := r.MultipartReader()
		for count := 0; err == nil; count++ {
			var part *multipart.Part
			//nolint:errorlint // an upload that was cut short gives a wrapped EOF
			if part, err = parts.NextPart(); err == io.EOF {
				return form, nil
			} else if err != nil {
				break
			}
			// Part.FileName would drop the folders.
			_, disposition, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
			switch name := disposition["filename"]; {
			case count > mostFiles:
				err = fmt.Errorf("more than %d files were sent; put them in a .zip archive", mostFiles)
			case name != "":
				content := bufio.NewReader(part)
				body.exempt = isZipOfReports(content)
				err, body.exempt = save(placeOf(dir, job.SafePath(name)), content), false
			default:
				var text []byte
				text, err = io.ReadAll(io.LimitReader(part, 4096))
				form.Add(part.FormName(), string(text))
			}
		}
		return nil, err
	})
}

// save keeps both of two files that share a name.
func save(name string, content io.Reader) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
		return err
	}
	extension := filepath.Ext(name)
	for n, stem := 2, strings.TrimSuffix(name, extension); ; n++ {
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if errors.Is(err, fs.ErrExist) {
			name = fmt.Sprintf("%s (%d)%s", stem, n, extension)
			continue
		} else if err != nil {
			return err
		}
		_, err = io.Copy(file, content)
		return cmp.Or(err, file.Close())
	}
}

// copyFile saves one of a set of files in another place.
func copyFile(to string, from fs.FS, name string) error {
	file, err := from.Open(name)
	if err != nil {
		return err
	}
	return cmp.Or(save(to, file), file.Close())
}

func (s *Site) checkExamples(w http.ResponseWriter, r *http.Request) {
	s.begin(w, r, desk.Revision{}, nil, func(dir string) (form url.Values, err error) {
		for _, name := range filesOf(fixtures.Examples()) {
			err = cmp.Or(err, copyFile(placeOf(dir, name), fixtures.Examples(), name))
		}
		return url.Values{"standard": {s.packs[0].ID}, "title": {"The examples"}}, err
	})
}

// begin puts on the desk the files that receive puts in a folder, with any work that they have already.
func (s *Site) begin(
	w http.ResponseWriter, r *http.Request, earlier desk.Revision, work desk.Work, receive func(dir string) (url.Values, error),
) (taken bool) {
	dir, err := os.MkdirTemp(s.desk.Scratch(), "")
	if err != nil {
		s.fail(w, r, err)
		return false
	}
	defer func() { _ = folder.RemoveTree(dir) }() // closing the desk tries again
	var added []desk.Revision
	form, err := receive(filepath.Join(dir, "in"))
	if err == nil {
		added, err = s.admit(filepath.Join(dir, "in"), form, earlier, work)
	}
	switch {
	case errors.Is(err, errTooLarge):
		s.home(w, r, http.StatusRequestEntityTooLarge,
			fmt.Sprintf("That is more than the limit of %d MB at a time. Send fewer files.", s.options.UploadBytes>>20))
	case errors.Is(err, errNoPlans):
		s.home(w, r, http.StatusUnprocessableEntity, "Nothing was checked: "+err.Error()+".")
	case err != nil:
		s.home(w, r, http.StatusBadRequest, "The files could not be taken: "+err.Error()+".")
	case len(added) > 1:
		go s.checkInTurn(added)
		http.Redirect(w, r, baseOf(r)+"/", http.StatusSeeOther)
	case added[0].Number > 1:
		http.Redirect(w, r, baseOf(r)+"/applications/"+added[0].Token+"/compare", http.StatusSeeOther)
	default:
		s.open(added[0])
		http.Redirect(w, r, baseOf(r)+reportPath(added[0], ""), http.StatusSeeOther)
	}
	return err == nil
}
