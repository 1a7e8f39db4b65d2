package web

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"mime"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"strings"

	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/fixtures"
)

// mostFiles bounds an upload of files so small that their size never would.
const mostFiles = 100_000

func (s *Site) upload(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, s.options.UploadBytes)
	s.begin(w, r, func(dir string) (standard string, err error) {
		if r.ContentLength > s.options.UploadBytes {
			return "", &http.MaxBytesError{}
		}
		parts, err := r.MultipartReader()
		for count := 0; err == nil; count++ {
			var part *multipart.Part
			//nolint:errorlint // an upload that was cut short gives a wrapped EOF
			if part, err = parts.NextPart(); err == io.EOF {
				return standard, nil
			} else if err != nil {
				break
			}
			// Part.FileName would drop the folders.
			_, disposition, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
			switch name := disposition["filename"]; {
			case count > mostFiles:
				err = fmt.Errorf("more than %d files were sent; put them in a .zip archive", mostFiles)
			case name != "":
				err = save(placeOf(dir, job.SafePath(name)), part)
			case part.FormName() == "standard":
				var text []byte
				text, err = io.ReadAll(io.LimitReader(part, 200))
				standard = string(text)
			}
		}
		return "", err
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

func (s *Site) checkExamples(w http.ResponseWriter, r *http.Request) {
	s.begin(w, r, func(dir string) (string, error) {
		return s.packs[0].ID, os.CopyFS(filepath.Join(dir, uploadFolder), fixtures.Examples())
	})
}

// begin starts a batch on the files that receive puts in a folder.
func (s *Site) begin(w http.ResponseWriter, r *http.Request, receive func(dir string) (standard string, err error)) {
	b, err := s.newBatch(receive)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		s.home(w, http.StatusRequestEntityTooLarge,
			fmt.Sprintf("That is more than the limit of %d MB at a time. Send fewer files.", s.options.UploadBytes>>20))
	} else if err != nil {
		s.home(w, http.StatusBadRequest, "The files could not be taken: "+err.Error()+".")
	} else {
		http.Redirect(w, r, b.address(""), http.StatusSeeOther)
	}
}
