package web

import (
	"archive/zip"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// A savedReview is the work in a folder or zip of reports, or in one loose file from it.
type savedReview struct {
	work  desk.Work
	names []string
	// saved is zero for a loose file, which does not say when it was saved.
	saved time.Time
	// plans has the checksums of the files that it is a review of.
	plans []string
}

// takeReviews reads the saved reviews in an upload, and removes them and their reports from it.
func takeReviews(dir string, library *rules.Library) ([]*savedReview, error) {
	reviews, taken, err := findReviews(os.DirFS(dir), library)
	for _, name := range filesIn(dir) {
		switch onDisk := filepath.Join(dir, filepath.FromSlash(name)); {
		case err != nil:
		case taken[name]:
			err = os.Remove(onDisk)
		case strings.EqualFold(path.Ext(name), ".zip"):
			var zipped []*savedReview
			zipped, err = takeFromZip(onDisk, library)
			reviews = append(reviews, zipped...)
		}
	}
	return reviews, err
}

func takeFromZip(name string, library *rules.Library) ([]*savedReview, error) {
	archive, unopened := zip.OpenReader(name)
	if archive == nil || unopened != nil && !errors.Is(unopened, zip.ErrInsecurePath) {
		return nil, nil // the check says what is wrong with it
	}
	defer func() { _ = archive.Close() }()
	reviews, taken, err := findReviews(archive, library)
	if err != nil || len(taken) == 0 {
		return reviews, err
	}
	rest := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool {
		return taken[strings.ReplaceAll(f.Name, `\`, "/")] || f.FileInfo().IsDir()
	})
	if len(rest) == 0 {
		return reviews, cmp.Or(archive.Close(), os.Remove(name))
	}
	// The plans were zipped together with their reports.
	smaller, err := os.CreateTemp(filepath.Dir(name), "")
	if err != nil {
		return nil, err
	}
	copied := zip.NewWriter(smaller)
	for _, file := range rest {
		err = cmp.Or(err, copied.Copy(file))
	}
	return reviews, cmp.Or(err, copied.Close(), smaller.Close(), archive.Close(), os.Rename(smaller.Name(), name))
}

// findReviews also gives the names of the files that are part of a review, or are reports.
func findReviews(files fs.FS, library *rules.Library) (reviews []*savedReview, taken map[string]bool, err error) {
	names, inFolder, taken := filesOf(files), map[string]*savedReview{}, map[string]bool{}
	for _, name := range names {
		dir := path.Dir(name)
		if base := path.Base(name); inFolder[dir] != nil || base != reports.ResultsFile && !strings.HasPrefix(base, ".") {
			continue
		}
		if review, written := readReportFolder(files, dir); len(written) > 0 {
			inFolder[dir], reviews = review, append(reviews, review)
			for _, report := range written {
				taken[path.Join(dir, report)] = true
			}
		}
	}
	for _, name := range names {
		dir := path.Dir(name)
		if path.Base(dir) == layoutsFolder {
			dir = path.Dir(dir)
		}
		review := cmp.Or(inFolder[dir], &savedReview{})
		isPart, err := review.take(files, name, library)
		if err != nil {
			return nil, nil, err
		}
		if isPart {
			taken[name] = true
		}
		if isPart && !slices.Contains(reviews, review) {
			reviews = append(reviews, review)
		}
	}
	return reviews, taken, nil
}

// mostReviewBytes bounds what one file of a review may unpack to.
const mostReviewBytes = 1 << 30

func readAtMost(files fs.FS, name string) []byte {
	file, err := files.Open(name)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	data, _ := io.ReadAll(io.LimitReader(file, mostReviewBytes)) // what is cut short is then not recognised
	return data
}

// readReportFolder lists the reports in a folder by its manifest and, as a browser may leave that hidden file behind,
// by its results too.
func readReportFolder(files fs.FS, dir string) (review *savedReview, written []string) {
	files, err := fs.Sub(files, dir)
	if err != nil {
		return nil, nil
	}
	review = &savedReview{}
	written, review.saved = folder.Written(files)
	var results struct {
		Schema int
		Plans  []struct {
			SHA256, Workbook, Page string
			Request                string
			Marked                 string `json:"marked_pdf"`
		}
	}
	if json.Unmarshal(readAtMost(files, reports.ResultsFile), &results) != nil || results.Schema == 0 {
		return review, written
	}
	for _, plan := range results.Plans {
		review.plans = append(review.plans, plan.SHA256)
		if review.saved.IsZero() && plan.Page != "" {
			written = append(written, plan.Workbook, plan.Page, plan.Marked, plan.Request,
				strings.TrimSuffix(plan.Page, ".html")+reports.RepairedSuffix)
		}
	}
	return review, append(written, reports.ResultsFile, reports.IndexFile, reports.SummaryFile)
}

// take adds a file to the review, and reports whether it was part of one.
func (r *savedReview) take(files fs.FS, name string, library *rules.Library) (isPart bool, err error) {
	base := path.Base(name)
	if path.Ext(base) == ".yaml" {
		layout := desk.Layout{Name: job.SafePath(ingest.Stem(base)), Content: string(readAtMost(files, name))}
		if _, unread := job.ReadLayout(layout.Name, []byte(layout.Content), library); unread == nil {
			r.work, r.names, isPart = append(r.work, desk.Event{Layout: &layout}), append(r.names, base), true
		}
		return isPart, nil
	}
	mayBe := func(file string) bool { return strings.HasPrefix(strings.ToLower(base), ingest.Stem(file)) }
	if !answers.MayBe(base) && !mayBe(waiversFile) && !mayBe(columnsFile) {
		return false, nil
	}
	data, before := readAtMost(files, name), len(r.work)
	list, _ := ingest.ReadList(base, data) // it may be a plan, or no list at all
	switch reply, unread := answers.Read(base, data, library); {
	case !errors.Is(unread, answers.ErrNotQuestions):
		for _, answer := range reply.Answers {
			r.work = append(r.work, desk.Event{Answer: &answer})
		}
		for _, notice := range reply.Notices {
			r.work = append(r.work, desk.Event{Note: notice})
		}
		err = unread
	case list != nil && list.Has("rule") && list.Has("reason"):
		var rows []desk.Acceptance
		if _, err = engine.ReadWaivers(base, data, time.Now()); err == nil {
			err = list.Decode(&rows)
		}
		for _, row := range rows {
			row.Checksum = strings.ToLower(row.Checksum)
			r.work = append(r.work, desk.Event{Acceptance: &row})
		}
	case list != nil && list.Has("heading") && list.Has("field"):
		var columns []ingest.Column
		columns, err = job.ReadColumns(base, data, library)
		for _, column := range columns {
			r.work = append(r.work, desk.Event{Column: &column})
		}
	default:
		return false, nil
	}
	if len(r.work) > before {
		r.names = append(r.names, base)
	}
	return true, err
}

func (r *savedReview) covers(owner answers.Owner) bool {
	return owner.Checksum != "" &&
		slices.ContainsFunc(r.plans, func(sum string) bool { return strings.HasPrefix(sum, owner.Checksum) })
}

// merge makes one review of several. Where they differ the later wins, and a loose file counts as later than a zip.
// What a later review of the same plan leaves out may have been withdrawn, so it is set aside for the officer to confirm.
func merge(reviews []*savedReview, sums map[string]string) (work desk.Work) {
	age := func(r *savedReview) time.Time { return cmp.Or(r.saved, time.Unix(1<<40, 0)) }
	slices.SortStableFunc(reviews, func(a, b *savedReview) int { return age(b).Compare(age(a)) })
	type source struct {
		review *savedReview
		at     int
	}
	first, overruled := map[string]source{}, false
	var names []string
	for n, review := range reviews {
		names = append(names, review.names...)
		for _, e := range follow(review.work, sums) {
			later, met := first[e.Key()]
			switch {
			case !met:
				first[e.Key()] = source{review, len(work)}
				if slices.ContainsFunc(reviews[:n], func(r *savedReview) bool { return r.covers(e.Owner()) }) {
					e.SetAside = "an earlier saved review has it, and a later one does not"
				}
			case e.Answer == nil || e.Answer.Value == work[later.at].Answer.Value:
				continue
			case age(later.review).After(age(review)):
				overruled = true
				continue
			default:
				e.SetAside = "the saved answers differ, and do not say which is the later"
				work[later.at].SetAside = e.SetAside
			}
			work = append(work, e)
		}
	}
	if slices.Sort(names); len(names) > 0 {
		used := strings.Join(slices.Compact(names), ", ")
		work = append(work, desk.Event{Note: "Used again from an earlier review: " + used + "."})
	}
	if overruled {
		work = append(work, desk.Event{Note: "Where two saved reviews gave different answers, the later review's was used."})
	}
	return work
}
