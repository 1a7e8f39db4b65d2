// Package spool holds a growing report in memory while it is small, and in a temporary file after that.
package spool

import (
	"bytes"
	"io"
	"os"
	"sync"
)

const inMemory = 1 << 20

// Spool is append-only storage that can be read back any number of times. The zero Spool is ready.
type Spool struct {
	file   *os.File
	onDisk int64
	tail   []byte
}

// spare holds the memory of closed spools, since each annotated copy fills several.
var spare sync.Pool

func (s *Spool) Write(data []byte) (int, error) {
	if s.tail == nil {
		if used, ok := spare.Get().(*[]byte); ok {
			s.tail = (*used)[:0]
		}
	}
	if s.tail = append(s.tail, data...); len(s.tail) < inMemory {
		return len(data), nil
	}
	if s.file == nil {
		file, err := os.CreateTemp("", "bracecheck-*")
		if err != nil {
			return 0, err
		}
		// Where the system allows it, the name goes at once, so that not even a kill leaves the file behind.
		_ = os.Remove(file.Name())
		s.file = file
	}
	if _, err := s.file.WriteAt(s.tail, s.onDisk); err != nil {
		return 0, err
	}
	s.onDisk, s.tail = s.onDisk+int64(len(s.tail)), s.tail[:0]
	return len(data), nil
}

// Size gives the number of bytes written.
func (s *Spool) Size() int64 { return s.onDisk + int64(len(s.tail)) }

// WriteTo copies out everything written so far.
func (s *Spool) WriteTo(w io.Writer) (int64, error) {
	if s.file != nil {
		if _, err := io.Copy(w, io.NewSectionReader(s.file, 0, s.onDisk)); err != nil {
			return 0, err
		}
	}
	_, err := w.Write(s.tail)
	return s.Size(), err
}

// Reader gives everything written so far.
func (s *Spool) Reader() io.Reader {
	if s.file == nil {
		return bytes.NewReader(s.tail)
	}
	return io.MultiReader(io.NewSectionReader(s.file, 0, s.onDisk), bytes.NewReader(s.tail))
}

// Part gives back a stretch of what was written, which lasts until Close. It must not straddle two writes.
func (s *Spool) Part(offset int64, size int) ([]byte, error) {
	if offset >= s.onDisk {
		return s.tail[offset-s.onDisk:][:size], nil
	}
	part := make([]byte, size)
	_, err := s.file.ReadAt(part, offset)
	return part, err
}

// Close frees the storage.
func (s *Spool) Close() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
	}
	if tail := s.tail; tail != nil {
		spare.Put(&tail)
	}
	*s = Spool{}
}
