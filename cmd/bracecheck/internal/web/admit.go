package web

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/ingest"
)

var errNoPlans = errors.New("no plans found: a plan is an Excel, CSV or PDF file, loose or in a folder or a zip")

// admit puts an upload on the desk, with the work that comes with it: that of the revision before it, if there is one,
// and that of any saved review among its files.
func (s *Site) admit(dir string, form url.Values, earlier desk.Revision) ([]desk.Revision, error) {
	if len(filesIn(dir)) == 0 {
		return nil, errors.New("none was chosen")
	}
	revision := desk.Revision{Standard: form.Get("standard")}
	var carried desk.Work
	if earlier.ID != 0 {
		var err error
		if revision, carried, err = s.carryOver(earlier, dir, form["keep"]); err != nil {
			return nil, err
		}
	}
	blank, err := s.blankJob(revision.Standard)
	if err != nil {
		return nil, err
	}
	reviews, err := takeReviews(dir, blank.Options.Library)
	if err != nil {
		return nil, err
	}
	names := filesIn(dir)
	if len(names) == 0 {
		return nil, errors.New("these are reports; drop the plans together with them")
	}
	if sizeOf(dir, names) > s.options.UploadBytes && len(form["keep"]) == 0 {
		return nil, errTooLarge
	}
	sums, err := checksumsIn(dir, blank)
	if err != nil {
		return nil, err
	}
	if earlier.ID == 0 {
		carried = workOfOptions(blank)
	}
	work := append(follow(carried, sums), merge(reviews, sums)...)
	revision.Title = cmp.Or(form.Get("title"), revision.Title, titleOf(names))
	added, err := s.desk.Add(revision, dir, append(work, desk.Event{Received: listOf(names)}))
	return []desk.Revision{added}, err
}

// carryOver gives what a new revision has from the latest so far, and copies to it the files that are to be kept.
func (s *Site) carryOver(earlier desk.Revision, dir string, keep []string) (desk.Revision, desk.Work, error) {
	revisions, err := s.desk.Revisions(earlier.Application)
	if len(revisions) == 0 {
		return earlier, nil, cmp.Or(err, desk.ErrNotFound)
	}
	for _, name := range filesIn(s.desk.Files(earlier)) {
		place := filepath.Join(dir, filepath.FromSlash(name))
		if _, unsent := os.Stat(place); unsent != nil && slices.Contains(keep, name) {
			if err := copyFile(place, os.DirFS(s.desk.Files(earlier)), name); err != nil {
				return earlier, nil, err
			}
		}
	}
	latest := revisions[len(revisions)-1]
	work, err := s.desk.Work(latest)
	work = slices.DeleteFunc(work.Standing(), func(e desk.Event) bool { return e.Note != "" })
	for i := range work {
		work[i].Carried = true
	}
	return desk.Revision{
		Application: latest.Application, Standard: latest.Standard, AsOne: latest.AsOne,
		Summary: desk.Summary{Title: latest.Title},
	}, work, err
}

// workOfOptions gives the answers and the column map that the program was started with. They are kept with each
// application, so that it reads the same after a start without them.
func workOfOptions(blank *job.Job) (work desk.Work) {
	for _, answer := range blank.Answers {
		work = append(work, desk.Event{Answer: &answer})
	}
	for _, column := range blank.Options.Columns {
		work = append(work, desk.Event{Column: &column})
	}
	return work
}

// checksumsIn gives the SHA-256 of each file that may hold a plan, by the name that the reports give it.
func checksumsIn(dir string, blank *job.Job) (map[string]string, error) {
	inputs, _, err := ingest.Finder{Limits: blank.Options.Limits, PDFs: true}.Find(pathsIn(dir))
	if len(inputs) == 0 {
		return nil, cmp.Or(err, errNoPlans)
	}
	sums := map[string]string{}
	for _, input := range inputs {
		if data, err := input.Load(); err == nil { // the check says why a file cannot be read
			sums[input.Name] = ingest.Checksum(data)
		}
	}
	return sums, nil
}

// follow gives work to the files that it was done for, whatever they are called now.
func follow(work desk.Work, sums map[string]string) (followed desk.Work) {
	owners := map[answers.Owner]answers.Owner{}
	for _, e := range work {
		if _, known := owners[e.Owner()]; !known {
			owners[e.Owner()] = answers.Follow(e.Owner(), sums)
		}
		followed = append(followed, e.For(owners[e.Owner()]))
	}
	return followed
}

func sizeOf(dir string, names []string) (size int64) {
	for _, name := range names {
		if info, err := os.Stat(filepath.Join(dir, filepath.FromSlash(name))); err == nil {
			size += info.Size()
		}
	}
	return size
}

// tops gives the files and folders that were dropped.
func tops(names []string) (dropped []string) {
	for _, name := range names {
		top, _, _ := strings.Cut(asReceived(name), "/")
		dropped = append(dropped, top)
	}
	slices.Sort(dropped)
	return slices.Compact(dropped)
}

func titleOf(names []string) string {
	dropped := tops(names)
	if len(dropped) == 1 {
		return dropped[0]
	}
	return fmt.Sprintf("%s and %d more", dropped[0], len(dropped)-1)
}

func listOf(names []string) string {
	const most = 6
	if dropped := tops(names); len(dropped) <= most {
		return strings.Join(dropped, ", ")
	}
	return titleOf(names)
}
