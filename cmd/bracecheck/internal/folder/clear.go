package folder

import (
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// clear removes the last run's reports, and returns the records of those that remain.
func (f *Folder) clear(records []record, options Options) (kept []record) {
	compared, _ := os.Stat(options.Baseline) // nil is the same as no file
	folders := map[string]bool{}
	// The reports of the whole batch were written last. They go first, so that an index never outlives its pages.
	for _, r := range slices.Backward(records) {
		name := f.onDisk(r.name)
		info, err := os.Lstat(name)
		stays := false
		switch {
		case err != nil || !info.Mode().IsRegular():
			continue
		case options.Spare != nil && options.Spare(r.name):
			stays = true
		case os.SameFile(info, compared):
			if stays = true; path.Dir(r.name) != earlierFolder {
				r.name, err = f.moveAside(r.name)
			}
		case !r.matches(name, info):
			var moved string
			if moved, err = f.moveAside(r.name); err == nil {
				f.Notices = append(f.Notices, r.name+" had been edited since the last run, so it was kept, as "+moved+".")
				break
			}
			// It does not stand to be replaced, so this run's report gets another name, or is refused.
			kept = append(kept, r)
			f.Notices = append(f.Notices, fmt.Sprintf(
				"%s had been edited since the last run, and could not be moved to %s (%v). It was left as it is, and is out of date.",
				r.name, earlierFolder, cause(err)))
			continue
		default:
			err = remove(name)
		}
		if stays || err != nil {
			kept, f.standing[strings.ToLower(r.name)] = append(kept, r), r
		}
		if err != nil {
			f.Notices = append(f.Notices, fmt.Sprintf(
				"The last run's %s could not be removed (%v). Unless it was replaced, it is out of date.", r.name, cause(err)))
		}
		for dir := path.Dir(r.name); dir != "."; dir = path.Dir(dir) {
			folders[dir] = true
		}
	}
	for _, dir := range slices.Backward(slices.Sorted(maps.Keys(folders))) {
		_ = os.Remove(f.onDisk(dir)) // it fails, rightly, if anything is left there
	}
	slices.Reverse(kept)
	return kept
}

// Withdraw removes a report that was spared, and for which this run has no successor.
func (f *Folder) Withdraw(name string) {
	if r, stands := f.standing[strings.ToLower(name)]; stands && f.keepIfEdited(r) == nil {
		_ = remove(f.onDisk(name)) // if it is open, the next run tries again
	}
}

// keepIfEdited moves aside a report that is about to be replaced, if it holds someone's work.
// One that was open when the run began may have been saved since.
func (f *Folder) keepIfEdited(r record) error {
	name := f.onDisk(r.name)
	if info, _ := os.Lstat(name); info == nil || r.matches(name, info) {
		return nil
	}
	if _, err := f.moveAside(r.name); err != nil {
		return fmt.Errorf("it has been edited, and could not be moved to %s (%s); %s",
			earlierFolder, cause(err).Error(), closeIt)
	}
	return nil
}

// moveAside gives the file's name afterwards, whether or not it could be moved.
func (f *Folder) moveAside(name string) (string, error) {
	extension := path.Ext(name)
	moved := path.Join(earlierFolder, name)
	for n := 2; f.exists(moved); n++ {
		moved = fmt.Sprintf("%s (%d)%s", path.Join(earlierFolder, strings.TrimSuffix(name, extension)), n, extension)
	}
	if err := os.MkdirAll(f.onDisk(path.Dir(moved)), 0o777); err != nil {
		return name, err
	}
	if err := rename(f.onDisk(name), f.onDisk(moved)); err != nil {
		return name, err
	}
	return moved, nil
}

// RemoveTree removes a folder and all that is in it. os.RemoveAll deletes on Windows through a call that Wine lacks.
func RemoveTree(name string) error {
	if info, _ := os.Lstat(name); info == nil {
		return nil
	} else if info.IsDir() {
		entries, _ := os.ReadDir(name) // removing the folder then says why it cannot go
		for _, entry := range entries {
			_ = RemoveTree(filepath.Join(name, entry.Name()))
		}
	}
	return os.Remove(name)
}
