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
)

// Folder is a report folder that is being written. It is safe for concurrent use.
type Folder struct {
	dir string
	// partial holds reports until they are whole.
	partial  string
	manifest *os.File
	// stuck holds, in lower case, the names of our own files that could not be removed.
	stuck map[string]bool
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
}

// Open makes the folder if need be, and clears it of the command's earlier reports.
func Open(dir string, options Options) (*Folder, error) {
	f := &Folder{dir: dir, partial: filepath.Join(dir, manifestPrefix+options.Command+".partial"), stuck: map[string]bool{}}
	if err := f.open(options); err != nil {
		return nil, fmt.Errorf("cannot write reports to %s: %w", dir, cause(err))
	}
	return f, nil
}

func (f *Folder) open(options Options) (err error) {
	if err := os.RemoveAll(f.partial); err != nil {
		return err
	}
	if err := os.MkdirAll(f.partial, 0o777); err != nil {
		return err
	}
	name := filepath.Join(f.dir, manifestPrefix+options.Command)
	kept := f.clear(readManifest(name), options.Baseline)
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
	if f.stuck[strings.ToLower(name)] {
		return false
	}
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
	// The record goes first, so that a kill cannot leave a report that the next run would not own.
	if _, err := f.manifest.WriteString(record{name, info.Size(), info.ModTime().UnixNano(), sum.Sum32()}.String()); err != nil {
		return err
	}
	if _, made := f.made.Load(path.Dir(name)); !made {
		if err := os.MkdirAll(f.onDisk(path.Dir(name)), 0o777); err != nil {
			return err
		}
		f.made.Store(path.Dir(name), true)
	}
	if err := rename(file.Name(), f.onDisk(name)); err != nil {
		return fmt.Errorf("%s; if it is open, close it and run again. What is there is from an earlier run", cause(err).Error())
	}
	moved = true
	return nil
}

// Close ends the writing.
func (f *Folder) Close() error { return errors.Join(f.manifest.Close(), os.RemoveAll(f.partial)) }
