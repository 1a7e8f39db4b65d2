// Package folder keeps the report folder honest: every report in it is whole and from the latest run,
// and nothing that this program did not write is ever replaced or deleted.
package folder

import (
	"bufio"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/gofrs/flock"
)

// Folder is a report folder that is being written. It is safe for concurrent use.
type Folder struct {
	dir string
	// partial holds reports until they are whole.
	partial  string
	manifest *os.File
	lock     *flock.Flock
	// standing holds, by lower-case name, our own files that are still there and may be replaced.
	standing map[string]record
	// Notices tells of files that were moved or left.
	Notices []string

	count atomic.Int64
	made  sync.Map
}

// Tests replace these to refuse as Windows does while a file is open in Excel.
var remove, rename = os.Remove, os.Rename

// Options say what to spare of the last run.
type Options struct {
	// Command names the set of reports. One command never touches another's.
	Command string
	// Baseline is the file that this run compares with, if any.
	Baseline string
	// Spare, if set, picks reports that stay where they are until they are written again.
	Spare func(name string) bool
}

// Open makes the folder if need be, locks it, and clears it of the command's earlier reports.
func Open(dir string, options Options) (*Folder, error) {
	f := &Folder{
		dir: dir, partial: filepath.Join(dir, manifestPrefix+options.Command+".partial"),
		lock: flock.New(filepath.Join(dir, lockFile), flock.SetPermissions(0o666)), standing: map[string]record{},
	}
	if err := f.open(options); err != nil {
		_ = f.lock.Close() // the first error is the one to tell
		return nil, fmt.Errorf("cannot write reports to %s: %w", dir, cause(err))
	}
	return f, nil
}

// lockFile is locked through the system, which frees it when a run is killed. It is never removed,
// or two runs could each hold a file of that name.
const lockFile = manifestPrefix + "lock"

func (f *Folder) open(options Options) (err error) {
	if err := os.MkdirAll(f.dir, 0o777); err != nil {
		return err
	}
	if locked, err := f.lock.TryLock(); err != nil {
		// Some network drives have no locks, which is no reason to refuse them.
		f.Notices = append(f.Notices,
			fmt.Sprintf("The report folder could not be locked (%v), so run one job in it at a time.", cause(err)))
	} else if !locked {
		return errors.New("another run is using that folder; wait for it to end, or choose another --out")
	}
	if err := RemoveTree(f.partial); err != nil {
		return err
	}
	if err := os.MkdirAll(f.partial, 0o777); err != nil {
		return err
	}
	name := filepath.Join(f.dir, manifestPrefix+options.Command)
	kept := f.clear(readManifest(name), options)
	if f.manifest, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC|os.O_APPEND, 0o666); err != nil {
		return err
	}
	for _, each := range kept {
		if _, err := f.manifest.WriteString(each.String()); err != nil {
			return err
		}
	}
	return nil
}

func (f *Folder) onDisk(name string) string { return filepath.Join(f.dir, filepath.FromSlash(name)) }

// cause drops the path from a system error, which may be that of a partial file.
func cause(err error) error {
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		return onPath.Err
	}
	if onLink, ok := errors.AsType[*os.LinkError](err); ok {
		return onLink.Err
	}
	return err
}

// Taken reports whether something that is not ours to replace has this name.
func (f *Folder) Taken(name string) bool {
	_, ours := f.standing[strings.ToLower(name)]
	return !ours && f.exists(name)
}

func (f *Folder) exists(name string) bool {
	_, err := os.Lstat(f.onDisk(name))
	return err == nil
}

// Write saves a report under a name with forward slashes. The name appears only once the report is whole.
func (f *Folder) Write(name string, content func(io.Writer) error) error {
	if err := f.write(name, content); err != nil {
		return fmt.Errorf("%s could not be written: %w", f.onDisk(name), cause(err))
	}
	return nil
}

var buffers = sync.Pool{New: func() any { return bufio.NewWriterSize(nil, 64<<10) }}

func (f *Folder) write(name string, content func(io.Writer) error) (err error) {
	if f.Taken(name) {
		return errors.New("something that bracecheck did not write has that name; move it, or choose another --out")
	}
	file, err := os.Create(filepath.Join(f.partial, strconv.FormatInt(f.count.Add(1), 10)))
	if err != nil {
		return err
	}
	moved := false
	defer func() {
		if !moved {
			_, _ = file.Close(), os.Remove(file.Name())
		}
	}()
	sum, buffer := crc32.NewIEEE(), buffers.Get().(*bufio.Writer)
	defer buffers.Put(buffer)
	buffer.Reset(io.MultiWriter(file, sum))
	if err := content(buffer); err != nil {
		return err
	}
	if err := buffer.Flush(); err != nil {
		return err
	}
	info, err := file.Stat()
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	earlier, stands := f.standing[strings.ToLower(name)]
	if stands {
		if err := f.keepIfEdited(earlier); err != nil {
			return err
		}
	}
	// The record goes first, so that a kill cannot leave a report that the next run would not own.
	written := record{name, info.Size(), info.ModTime().UnixNano(), sum.Sum32()}
	if _, err := f.manifest.WriteString(written.String()); err != nil {
		return err
	}
	if _, made := f.made.Load(path.Dir(name)); !made {
		if err := os.MkdirAll(f.onDisk(path.Dir(name)), 0o777); err != nil {
			return err
		}
		f.made.Store(path.Dir(name), true)
	}
	if err := rename(file.Name(), f.onDisk(name)); err != nil {
		if stands {
			// Otherwise the next run would take what is there for the user's work.
			_, _ = f.manifest.WriteString(earlier.String())
		}
		return fmt.Errorf("%s; %s", cause(err).Error(), closeIt)
	}
	moved = true
	return nil
}

const closeIt = "if it is open, close it and run again. What is there is from an earlier run"

// Close ends the writing, and frees the folder for the next run.
func (f *Folder) Close() error {
	return errors.Join(f.manifest.Close(), RemoveTree(f.partial), f.lock.Close())
}
