package web

import (
	"errors"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/ingest"
	"bracecheck/reports"
)

// An upload is checked as one folder. Only what a folder's rules would get wrong is named, as on the command line:
// a loose archive, whose files keep their own names; a loose PDF; and loose text, which may be a CAD export.
const looseFolder, uploadFolder = "files", "upload"

func placeOf(dir, name string) string {
	if !strings.Contains(name, "/") && !strings.HasPrefix(name, "._") &&
		slices.Contains([]string{".zip", ".pdf", ".txt"}, strings.ToLower(path.Ext(name))) {
		return filepath.Join(dir, looseFolder, name)
	}
	return filepath.Join(dir, uploadFolder, filepath.FromSlash(name))
}

// sortUpload tells the plans from the files of an earlier review, and from the reports that came with those.
func (b *batch) sortUpload(dir string) error {
	var paths []string
	loose, _ := os.ReadDir(filepath.Join(dir, looseFolder)) // there is no folder if nothing was put there
	for _, entry := range loose {
		paths = append(paths, filepath.Join(dir, looseFolder, entry.Name()))
	}
	if _, err := os.Stat(filepath.Join(dir, uploadFolder)); err == nil {
		paths = append(paths, filepath.Join(dir, uploadFolder))
	}
	if len(paths) == 0 {
		return errors.New("none was chosen")
	}
	omitted := map[[2]string]string{}
	for _, root := range paths {
		inputs, passed, err := ingest.Finder{Limits: b.job.Options.Limits, PDFs: true}.Find([]string{root})
		if err != nil {
			return err
		}
		before := len(omitted)
		passed = slices.DeleteFunc(passed, func(p ingest.Passed) bool { return !folder.Marks(path.Base(p.Name)) })
		for _, input := range inputs {
			key := [2]string{input.Path, input.Within}
			if taken, err := b.review.take(input, b.job.Options.Library); err != nil {
				return err
			} else if taken {
				omitted[key] = "part of an earlier review, not a plan"
			} else if isReport(input.Name, passed) {
				omitted[key] = "a report"
			}
		}
		if len(passed) == 0 || len(omitted)-before < len(inputs) || root == filepath.Join(dir, uploadFolder) {
			b.job.Paths = append(b.job.Paths, root)
		}
	}
	if len(b.job.Paths) == 0 {
		return errors.New("these are reports; drop the plans together with them")
	}
	b.job.PDFs = true
	b.job.Omit = func(input ingest.Input) string { return omitted[[2]string{input.Path, input.Within}] }
	b.job.Tentative = func(input ingest.Input) bool { return strings.EqualFold(path.Ext(input.Name), ".txt") }
	return nil
}

func isReport(name string, manifests []ingest.Passed) bool {
	return slices.ContainsFunc(manifests, func(manifest ingest.Passed) bool {
		dir, _ := path.Split(manifest.Name)
		return name == dir+reports.SummaryFile || strings.HasPrefix(name, dir+"plans/")
	})
}
