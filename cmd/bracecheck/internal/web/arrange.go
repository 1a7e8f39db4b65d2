package web

import (
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/ingest"
)

// An upload is checked as one folder. Only what a folder's rules would get wrong is named, as on the command line:
// a loose archive, whose files keep their own names; a loose PDF; and loose text, which may be a CAD export.
// The files of one application lie instead in a folder of its name, within applicationFolder.
const looseFolder, uploadFolder, applicationFolder = "files", "upload", "application"

// The values of an upload's "as". Without one, its files are checked one by one.
const asOne, asEach = "application", "applications"

func placeOf(dir, name string) string {
	if !strings.Contains(name, "/") && !strings.HasPrefix(name, "._") &&
		slices.Contains([]string{".zip", ".pdf", ".txt"}, strings.ToLower(path.Ext(name))) {
		return filepath.Join(dir, looseFolder, name)
	}
	return filepath.Join(dir, uploadFolder, filepath.FromSlash(name))
}

// asReceived gives the name under which a file of filesIn was sent.
func asReceived(stored string) string {
	_, name, _ := strings.Cut(stored, "/")
	return name
}

// filesIn lists the files beneath a folder, with forward slashes.
func filesIn(dir string) []string { return filesOf(os.DirFS(dir)) }

func filesOf(files fs.FS) (names []string) {
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return nil // the check says what cannot be read
	})
	return names
}

// pathsIn gives the paths to check in a revision's folder.
func pathsIn(dir string) (paths []string) {
	for _, named := range []string{looseFolder, applicationFolder} {
		entries, _ := os.ReadDir(filepath.Join(dir, named)) // there is no folder if nothing was put there
		for _, entry := range entries {
			paths = append(paths, filepath.Join(dir, named, entry.Name()))
		}
	}
	if _, err := os.Stat(filepath.Join(dir, uploadFolder)); err == nil {
		paths = append(paths, filepath.Join(dir, uploadFolder))
	}
	return paths
}

// gather moves an upload's files into a folder beside it for each application, and gives those folders. If each is not
// set there is one application, which has the name given or else that of what was dropped.
func gather(dir string, each bool, name string) (dirs []string, err error) {
	stored := filesIn(dir)
	// A folder that holds everything is only a wrapping.
	wrapping := ""
	if dropped := tops(stored); len(dropped) == 1 && strings.Contains(asReceived(stored[0]), "/") {
		wrapping = dropped[0] + "/"
	}
	if name == "" && wrapping == "" {
		name = ingest.Stem(asReceived(stored[0]))
	} else if name == "" {
		name = strings.TrimSuffix(wrapping, "/")
	}
	places := map[string]string{}
	for _, file := range stored {
		application, within := name, strings.TrimPrefix(asReceived(file), wrapping)
		if top, rest, inFolder := strings.Cut(within, "/"); each && inFolder {
			application, within = top, rest
		} else if each {
			application = ingest.Stem(top)
		}
		application = job.SafePath(application)
		if places[application] == "" {
			places[application] = dir + "-" + strconv.Itoa(len(dirs))
			dirs = append(dirs, places[application])
		}
		to := filepath.Join(places[application], applicationFolder, application, filepath.FromSlash(within))
		from := filepath.Join(dir, filepath.FromSlash(file))
		if err := errors.Join(os.MkdirAll(filepath.Dir(to), 0o700), os.Rename(from, to)); err != nil {
			return nil, err
		}
	}
	return dirs, nil
}

// canRearrange reports whether a revision's files can still be taken the other way: it is the first, and has no work yet.
func (v *visit) canRearrange() bool {
	revisions, _ := v.site.desk.Revisions(v.Application) // without them, nothing is offered
	return len(revisions) == 1 && !slices.ContainsFunc(v.history, func(e desk.Event) bool { return e.Decision != nil }) &&
		v.history.Last().Received != "" && slices.ContainsFunc(filesIn(v.site.desk.Files(v.Revision)), func(name string) bool {
		return slices.Contains([]string{".pdf", ".zip"}, strings.ToLower(path.Ext(name)))
	})
}

// looksLikeOne reports whether files that were checked one by one seem to be a calculation and its drawings.
func (v *visit) looksLikeOne() bool {
	const mostCalculations = 3
	hasDrawings := slices.ContainsFunc(v.inOrder(), func(p *plan) bool { return len(p.Groups) > 0 })
	for _, p := range v.plans {
		hasDrawings = hasDrawings || p.pack == nil && strings.EqualFold(path.Ext(p.input.Name), ".pdf")
	}
	for _, skipped := range v.run.SkippedFiles {
		hasDrawings = hasDrawings || strings.EqualFold(path.Ext(skipped.File), ".pdf")
	}
	return !v.AsOne && hasDrawings && len(v.plans) <= mostCalculations
}

// rearrange takes a revision's files again, as one application if they were checked one by one, or the other way about.
func (v *visit) rearrange() {
	if !v.canRearrange() {
		http.Redirect(v.w, v.r, v.address(""), http.StatusSeeOther)
		return
	}
	site, old, work := v.site, v.Revision, v.work
	v.release()
	taken := site.begin(v.w, v.r, desk.Revision{}, work, func(dir string) (form url.Values, err error) {
		files := os.DirFS(site.desk.Files(old))
		for _, name := range filesOf(files) {
			err = errors.Join(err, copyFile(placeOf(dir, asReceived(name)), files, name))
		}
		if form = (url.Values{"standard": {old.Standard}}); !old.AsOne {
			form.Set("as", asOne)
		}
		return form, err
	})
	if taken {
		site.closeBatches(func(b *batch) bool { return b.ID == old.ID })
		_ = site.desk.Delete(old.Application) // if it stays, the list shows it, and it can be deleted there
	}
}
