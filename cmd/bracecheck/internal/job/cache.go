package job

import (
	"errors"
	"slices"
	"sync"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/pdf"
)

// mostCachedBytes bounds the files that are kept in memory. The last one read is kept whatever its size.
const mostCachedBytes = 300 << 20

// A Cache keeps the PDFs and applications that were read last, since reading a set of drawings takes seconds and
// checking it does not. It is safe for concurrent use.
type Cache struct {
	mu sync.Mutex
	// kept has the one last used last.
	kept []cached
}

type cached struct {
	key         string
	size        int
	file        *ingest.File
	err         error
	application *ingest.Application
}

// Serve has a check read through the cache. The settings must differ for any two checks that may read a file differently.
func (c *Cache) Serve(o *engine.Options, settings string) {
	o.Read = func(name string, data []byte, options ingest.Options) (*ingest.File, error) {
		if !pdf.Is(data) {
			return ingest.Read(name, data, options)
		}
		read, found := c.take(settings + "\x00" + name + "\x00" + ingest.Checksum(data))
		if !found {
			read.size = len(data)
			read.file, read.err = ingest.Read(name, data, options)
		}
		// Another error, such as running out of time, may not happen again.
		if read.err == nil || errors.Is(read.err, ingest.ErrNoSchedule) {
			c.put(read)
		}
		return read.file, read.err
	}
	o.ReadApplication = func(submission ingest.Submission, options ingest.Options) *ingest.Application {
		key, size := settings, 0
		for _, input := range submission.Inputs {
			data, _ := input.Load() // the application says why a file cannot be read
			key, size = key+"\x00"+input.Name+"\x00"+ingest.Checksum(data), size+len(data)
		}
		for _, passed := range submission.Passed {
			key += "\x00" + passed.Name
		}
		read, found := c.take(key + "\x00" + submission.Name)
		if !found {
			read.size, read.application = size, ingest.ReadApplication(submission, options)
		}
		c.put(read)
		return read.application
	}
}

func (c *Cache) take(key string) (read cached, found bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	at := slices.IndexFunc(c.kept, func(each cached) bool { return each.key == key })
	if at < 0 {
		return cached{key: key}, false
	}
	read = c.kept[at]
	c.kept = slices.Delete(c.kept, at, at+1)
	return read, true
}

func (c *Cache) put(read cached) {
	const overhead = 1 << 20 // for what was made of a file, however small
	c.mu.Lock()
	defer c.mu.Unlock()
	size := read.size
	for i, earlier := range slices.Backward(c.kept) {
		if size += earlier.size + overhead; size > mostCachedBytes {
			c.kept = slices.Delete(c.kept, 0, i+1)
			break
		}
	}
	c.kept = append(c.kept, read)
}
