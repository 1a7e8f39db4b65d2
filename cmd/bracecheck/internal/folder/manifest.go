package folder

import (
	"bufio"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// A manifest lists what one command wrote, a record to a line.
const manifestPrefix = ".bracecheck-"

// earlierFolder takes what must be kept and must not be taken for a fresh report.
const earlierFolder = "earlier"

type record struct {
	name           string
	size, modified int64
	crc            uint32
}

func (r record) String() string {
	return fmt.Sprintf("%d %d %d %q\n", r.size, r.modified, r.crc, r.name)
}

// readManifest gives the last record of each name. A line that was cut short is passed over.
func readManifest(name string) []record {
	file, err := os.Open(name)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	var records []record
	places := map[string]int{}
	for lines := bufio.NewScanner(file); lines.Scan(); {
		var r record
		if _, err := fmt.Sscanf(lines.Text(), "%d %d %d %q", &r.size, &r.modified, &r.crc, &r.name); err != nil || !filepath.IsLocal(r.name) {
			continue
		}
		if at, listed := places[r.name]; listed {
			records[at] = r
		} else {
			places[r.name], records = len(records), append(records, r)
		}
	}
	return records
}

// matches reports whether a file is still as it was written. Its content is read only if its date has changed, as it does in a copy.
func (r record) matches(name string, info os.FileInfo) bool {
	if info.Size() != r.size || info.ModTime().UnixNano() == r.modified {
		return info.Size() == r.size
	}
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	sum := crc32.NewIEEE()
	_, err = io.Copy(sum, file)
	return err == nil && sum.Sum32() == r.crc
}

// clear removes the last run's reports, and returns the records of those that remain.
func (f *Folder) clear(records []record, baseline string) (kept []record) {
	compared, _ := os.Stat(baseline) // nil is the same as no file
	folders := map[string]bool{}
	// The reports of the whole batch were written last. They go first, so that an index never outlives its pages.
	for _, r := range slices.Backward(records) {
		name := f.onDisk(r.name)
		info, err := os.Lstat(name)
		switch {
		case err != nil || !info.Mode().IsRegular():
			continue
		case os.SameFile(info, compared):
			if path.Dir(r.name) != earlierFolder {
				r.name, err = f.moveAside(r.name)
			}
			if err == nil {
				kept = append(kept, r)
			}
		case !r.matches(name, info):
			var moved string
			if moved, err = f.moveAside(r.name); err == nil {
				f.Notices = append(f.Notices, r.name+" had been edited since the last run, so it was kept, as "+moved+".")
			}
		default:
			err = remove(name)
		}
		if err != nil {
			kept, f.stuck[strings.ToLower(r.name)] = append(kept, r), true
			f.Notices = append(f.Notices, fmt.Sprintf("The last run's %s could not be removed (%v). Unless it was replaced, it is out of date.", r.name, cause(err)))
		}
		for dir := path.Dir(r.name); dir != "."; dir = path.Dir(dir) {
			folders[dir] = true
		}
	}
	for _, dir := range slices.Backward(slices.Sorted(maps.Keys(folders))) {
		_ = os.Remove(f.onDisk(dir)) // it fails, rightly, if anything is left there
	}
	return kept
}

// moveAside gives the file's name afterwards, whether or not it could be moved.
func (f *Folder) moveAside(name string) (string, error) {
	extension := path.Ext(name)
	moved := path.Join(earlierFolder, name)
	for n := 2; f.Taken(moved); n++ {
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

// Holds reports whether a folder has been given reports.
func Holds(dir string) bool {
	return slices.ContainsFunc(commands, func(command string) bool {
		_, err := os.Lstat(filepath.Join(dir, manifestPrefix+command))
		return err == nil
	})
}

// The commands that write reports.
const (
	Check    = "check"
	Envelope = "envelope"
)

var commands = []string{Check, Envelope}

// Owned gives a test of whether a path is one of the reports in a folder, or is kept there for them. Both must be real, absolute paths.
func Owned(dir string) func(name string) bool {
	owned := map[string]bool{}
	for _, command := range commands {
		for _, r := range readManifest(filepath.Join(dir, manifestPrefix+command)) {
			owned[filepath.Join(dir, filepath.FromSlash(r.name))] = true
		}
	}
	used, ours := Holds(dir), filepath.Join(dir, manifestPrefix)
	return func(name string) bool {
		return owned[name] || strings.HasPrefix(name, ours) || used && name == filepath.Join(dir, earlierFolder)
	}
}
