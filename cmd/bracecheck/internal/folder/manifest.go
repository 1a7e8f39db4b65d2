package folder

import (
	"bufio"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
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
	return readRecords(file)
}

func readRecords(file io.Reader) (records []record) {
	places := map[string]int{}
	for lines := bufio.NewScanner(file); lines.Scan(); {
		var r record
		_, err := fmt.Sscanf(lines.Text(), "%d %d %d %q", &r.size, &r.modified, &r.crc, &r.name)
		if err != nil || !filepath.IsLocal(r.name) {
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

// matches reports whether a file is still as it was written.
// Its content is read only if its date has changed, as it does in a copy.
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
	Compare  = "compare"
	Envelope = "envelope"
	Repair   = "repair"
	Sheet    = "sheet"
)

var commands = []string{Check, Compare, Envelope, Repair, Sheet}

// Owners gives a look-up of the command whose report a path is, or "" for a file that is not ours.
// What is kept in the folder for every command's sake is given as Kept. Both paths must be real and absolute.
func Owners(dir string) func(name string) string {
	owners := map[string]string{}
	for _, command := range commands {
		for _, r := range readManifest(filepath.Join(dir, manifestPrefix+command)) {
			owners[filepath.Join(dir, filepath.FromSlash(r.name))] = command
		}
	}
	used, ours := Holds(dir), filepath.Join(dir, manifestPrefix)
	return func(name string) string {
		if strings.HasPrefix(name, ours) || used && name == filepath.Join(dir, earlierFolder) {
			return Kept
		}
		return owners[name]
	}
}

// Kept stands for the owner of what belongs to no one command.
const Kept = "kept"

// CheckManifest is the name of a check's manifest, which is the first file in a zip of its reports.
const CheckManifest = manifestPrefix + Check

// Written lists our own files in a copy of a report folder, and gives the time at which the last was written.
// A file of another size than the report of its name is someone's own.
func Written(dir fs.FS) (names []string, last time.Time) {
	for _, command := range commands {
		file, err := dir.Open(manifestPrefix + command)
		if err != nil {
			continue
		}
		names = append(names, manifestPrefix+command, lockFile)
		for _, r := range readRecords(file) {
			if info, err := fs.Stat(dir, r.name); err == nil && info.Size() == r.size {
				names = append(names, r.name)
			}
			if written := time.Unix(0, r.modified); written.After(last) {
				last = written
			}
		}
		_ = file.Close() // it was only read
	}
	return names, last
}
