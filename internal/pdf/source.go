package pdf

import (
	"bytes"
	"compress/zlib"
	"hash/maphash"
	"io"
)

// A source is the bytes of one file, which workers ask for as they need them.
type source struct {
	fileInfo
	data []byte
	// packed is the content of its object streams, in which newer files compress their dictionaries.
	packed []byte
	// opaque is set if some of that could not be unpacked, as in an encrypted file.
	opaque bool
}

// fileInfo is what a worker is told of a file.
type fileInfo struct {
	// ID is positive, and goes by the content, so that a worker knows a file that is opened again.
	ID   int64
	Size int
	// HasUnits is false if no page can have a /UserUnit.
	HasUnits bool
	// HidesLayers is false if every layer is switched on.
	HidesLayers bool
}

var seed = maphash.MakeSeed()

func newSource(data []byte) *source {
	const mostPacked = 32 << 20
	s := &source{fileInfo: fileInfo{ID: int64(maphash.Bytes(seed, data)>>1 | 1), Size: len(data)}, data: data}
	for _, rest, found := bytes.Cut(data, []byte("ObjStm")); found && !s.opaque; {
		_, rest, _ = bytes.Cut(rest, []byte("stream"))
		stream, err := zlib.NewReader(bytes.NewReader(bytes.TrimLeft(rest, "\r\n ")))
		if err == nil {
			var objects []byte
			objects, err = io.ReadAll(io.LimitReader(stream, int64(mostPacked-len(s.packed))))
			s.packed = append(s.packed, objects...)
		}
		s.opaque = err != nil || len(s.packed) == mostPacked
		_, rest, found = bytes.Cut(rest, []byte("ObjStm"))
	}
	s.HasUnits = s.mayHold("UserUnit")
	s.HidesLayers = s.opaque || switchesOff(s.data) || switchesOff(s.packed)
	return s
}

// switchesOff looks for the name /OFF, unless it is only that of an empty list of layers.
func switchesOff(data []byte) bool {
	const space = " \r\n\t"
	for _, rest, found := bytes.Cut(data, []byte("/OFF")); found; _, rest, found = bytes.Cut(rest, []byte("/OFF")) {
		list, isList := bytes.CutPrefix(bytes.TrimLeft(rest, space), []byte("["))
		if !isList || !bytes.HasPrefix(bytes.TrimLeft(list, space), []byte("]")) {
			return true
		}
	}
	return false
}

// holds reports whether a name is in the file's dictionaries. It saves asking each page of the file for something
// that few files have.
func (s *source) holds(name string) bool {
	return bytes.Contains(s.data, []byte(name)) || bytes.Contains(s.packed, []byte(name))
}

func (s *source) mayHold(name string) bool { return s.opaque || s.holds(name) }
