package web

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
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
func (s *Site) admit(dir string, form url.Values, earlier desk.Revision, work desk.Work) (added []desk.Revision, err error) {
	if len(filesIn(dir)) == 0 {
		return nil, errors.New("none was chosen")
	}
	var next arrival
	next.Standard, next.Title = form.Get("standard"), form.Get("title")
	next.AsOne = form.Get("as") == asOne || form.Get("as") == asEach
	if earlier.ID != 0 {
		if next, err = s.successorOf(earlier); err != nil {
			return nil, err
		}
	}
	if next.blank, err = s.blankJob(next.Standard); err != nil {
		return nil, err
	}
	if earlier.ID == 0 {
		next.work = append(workOfOptions(next.blank), work...)
	}
	// The offices' layouts are copied, so that a later change to one cannot alter how this revision reads.
	layouts, err := s.desk.Layouts()
	if err != nil {
		return nil, err
	}
	for _, layout := range layouts {
		if _, unusable := job.ReadLayout(layout.Name, []byte(layout.Content), next.blank.Options.Library); unusable == nil {
			next.work = slices.Insert(next.work, 0, desk.Event{Layout: &layout, Carried: true})
		}
	}
	if next.reviews, err = takeReviews(dir, next.blank.Options.Library); err != nil {
		return nil, err
	}
	if names := filesIn(dir); len(names) == 0 {
		return nil, errors.New("these are reports; drop the plans together with them")
	} else if sizeOf(dir, names) > s.options.UploadBytes {
		return nil, errTooLarge
	}
	dirs := []string{dir}
	if next.AsOne {
		if dirs, err = gather(dir, earlier.ID == 0 && form.Get("as") == asEach, next.name); err != nil {
			return nil, err
		}
	}
	for _, dir := range dirs {
		if err := s.keepFiles(earlier, form["keep"], dir); err != nil {
			return nil, err
		}
		// Among folders of applications there may be one of photographs, or a stray note.
		if revision, err := s.add(next, dir); err == nil {
			added = append(added, revision)
		} else if !errors.Is(err, errNoPlans) {
			return nil, err
		}
	}
	if len(added) == 0 {
		return nil, errNoPlans
	}
	return added, nil
}

// An arrival is a revision that is not yet on the desk.
type arrival struct {
	desk.Revision
	blank   *job.Job
	work    desk.Work
	reviews []*savedReview
	// name is that of the application's folder in the revision before, and before is the folder of that revision.
	name, before string
}

func (s *Site) add(next arrival, dir string) (desk.Revision, error) {
	sums, err := next.checksumsIn(dir)
	if err != nil {
		return desk.Revision{}, err
	}
	work := follow(next.work, sums)
	if next.AsOne && next.before != "" && !next.hasFilesOf(next.before, sums) {
		// What was read from the drawings may no longer be so, though the calculation is the same.
		for i, e := range work {
			if e.SetAside == "" && e.Owner().Checksum != "" && strings.HasPrefix(sums[e.Owner().Plan], e.Owner().Checksum) {
				work[i].SetAside = "other files of the application have changed"
			}
		}
	}
	names := filesIn(dir)
	next.Title = cmp.Or(next.Title, titleOf(names))
	return s.desk.Add(next.Revision, dir, slices.Concat(work, merge(next.reviews, sums), desk.Work{{Received: listOf(names)}}))
}

// successorOf gives what a new revision has from an application's latest so far.
func (s *Site) successorOf(earlier desk.Revision) (next arrival, err error) {
	revisions, err := s.desk.Revisions(earlier.Application)
	if len(revisions) == 0 {
		return next, cmp.Or(err, desk.ErrNotFound)
	}
	next.Revision = revisions[len(revisions)-1]
	if next.before = s.desk.Files(next.Revision); next.AsOne {
		next.name = titleOf(filesIn(next.before))
	}
	work, err := s.desk.Work(next.Revision)
	for _, e := range work.Standing() {
		if e.Carried = true; e.Note == "" {
			next.work = append(next.work, e)
		}
	}
	return next, err
}

// keepFiles copies some files of an earlier revision to a new one, unless it has others of their names.
func (s *Site) keepFiles(earlier desk.Revision, keep []string, dir string) (err error) {
	if earlier.ID == 0 {
		return nil
	}
	files := os.DirFS(s.desk.Files(earlier))
	for _, name := range filesOf(files) {
		place := filepath.Join(dir, filepath.FromSlash(name))
		if _, unsent := os.Stat(place); unsent != nil && slices.Contains(keep, name) {
			err = cmp.Or(err, copyFile(place, files, name))
		}
	}
	return err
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
func (a arrival) checksumsIn(dir string) (map[string]string, error) {
	paths := pathsIn(dir)
	if a.AsOne {
		paths = []string{filepath.Join(dir, applicationFolder)}
	}
	inputs, _, err := ingest.Finder{Limits: a.blank.Options.Limits, PDFs: true}.Find(paths)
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

func (a arrival) hasFilesOf(dir string, sums map[string]string) bool {
	others, _ := a.checksumsIn(dir) // what cannot be read is not the same
	return slices.Equal(slices.Sorted(maps.Values(others)), slices.Sorted(maps.Values(sums)))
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
