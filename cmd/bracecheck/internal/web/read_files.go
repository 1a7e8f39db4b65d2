package web

import (
	"errors"
	"slices"
	"sync"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
)

// mostKeptBytes bounds the PDFs that are kept in memory. The last one read is kept whatever its size.
const mostKeptBytes = 300 << 20

// readFiles keeps the PDFs that were read last, since reading a set of drawings takes seconds and checking it does not.
type readFiles struct {
	mu    sync.Mutex
	files []readFile
}

type readFile struct {
	key  [3]string
	size int
	file *ingest.File
	err  error
}

// under gives a stand-in for ingest.Read. The settings must differ wherever its options will.
func (kept *readFiles) under(settings string) func(string, []byte, ingest.Options) (*ingest.File, error) {
	return func(name string, data []byte, options ingest.Options) (*ingest.File, error) {
		if !pdf.Is(data) {
			return ingest.Read(name, data, options)
		}
		key := [3]string{settings, name, ingest.Checksum(data)}
		read, found := kept.take(key)
		if !found {
			read = readFile{key: key, size: len(data)}
			read.file, read.err = ingest.Read(name, data, options)
		}
		// Another error, such as running out of time, may not happen again.
		if read.err == nil || errors.Is(read.err, ingest.ErrNoSchedule) {
			kept.put(read)
		}
		return read.file, read.err
	}
}

func (kept *readFiles) take(key [3]string) (read readFile, found bool) {
	kept.mu.Lock()
	defer kept.mu.Unlock()
	if at := slices.IndexFunc(kept.files, func(f readFile) bool { return f.key == key }); at >= 0 {
		read, found = kept.files[at], true
		kept.files = slices.Delete(kept.files, at, at+1)
	}
	return read, found
}

func (kept *readFiles) put(read readFile) {
	const overhead = 1 << 20 // for what was made of a file, however small
	kept.mu.Lock()
	defer kept.mu.Unlock()
	size := read.size
	for i, earlier := range slices.Backward(kept.files) {
		if size += earlier.size + overhead; size > mostKeptBytes {
			kept.files = slices.Delete(kept.files, 0, i+1)
			break
		}
	}
	kept.files = append(kept.files, read)
}
