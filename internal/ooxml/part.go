package ooxml

import (
	"bufio"
	"bytes"
	"errors"
	"hash/crc32"
	"io"
	"regexp"
	"strings"
	"sync"
	"unsafe"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// SmallPart is the unpacked size up to which a part is held in memory whole. Larger ones are streamed.
const SmallPart = 4 << 20

// A Part is one file within a workbook. Its methods give text in UTF-8, however it is stored.
type Part struct{ *zip.File }

// Small reports whether the part is cheap to hold whole.
func (p Part) Small() bool { return p.UncompressedSize64 <= SmallPart }

var western = regexp.MustCompile(`^<\?xml[^>]*encoding=["'](?i:iso-8859-1|windows-1252)`)

// encodingOf tells from a part's first bytes how it is stored. It gives nil for UTF-8.
func encodingOf(start []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(start, []byte("\xFF\xFE")), bytes.HasPrefix(start, []byte("<\x00")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(start, []byte("\xFE\xFF")), bytes.HasPrefix(start, []byte("\x00<")):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case !bytes.Contains(start, []byte("UTF-8")) && western.Match(start):
		return charmap.Windows1252
	}
	return nil
}

// declarationBytes is enough to hold an XML declaration.
const declarationBytes = 100

// Text gives the whole part.
func (p Part) Text() (string, error) {
	if !p.Small() {
		var text strings.Builder
		err := p.stream(func(source io.Reader) error {
			_, err := io.Copy(&text, source)
			return err
		})
		return text.String(), err
	}
	data, err := p.unpack()
	if err != nil {
		return "", errors.Join(ErrMalformed, err)
	}
	if stored := encodingOf(data[:min(len(data), declarationBytes)]); stored != nil {
		return stored.NewDecoder().String(string(data))
	}
	return unsafe.String(unsafe.SliceData(data), len(data)), nil // nothing else holds the bytes
}

// An inflater is pooled. It reads from memory, which is quicker than the archive's own buffered reader.
type inflater struct {
	packed bytes.Buffer
	io.Reader
}

var inflaters = sync.Pool{New: func() any { return &inflater{Reader: flate.NewReader(nil)} }}

func (p Part) unpack() ([]byte, error) {
	source, err := p.OpenRaw()
	if err != nil {
		return nil, err
	}
	if p.Method != zip.Store {
		f := inflaters.Get().(*inflater)
		defer inflaters.Put(f)
		f.packed.Reset()
		if _, err := f.packed.ReadFrom(source); err != nil {
			return nil, err
		}
		if err := f.Reader.(flate.Resetter).Reset(&f.packed, nil); err != nil {
			return nil, err
		}
		source = f.Reader
	}
	// The spare byte makes the read reach the end.
	data := make([]byte, p.UncompressedSize64+1)
	size, err := fill(source, data)
	if !errors.Is(err, io.EOF) || size == len(data) || crc32.ChecksumIEEE(data[:size]) != p.CRC32 {
		return nil, zip.ErrChecksum
	}
	return data[:size], nil
}

func (p Part) stream(read func(io.Reader) error) error {
	source, err := p.Open()
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }()
	buffered := bufio.NewReader(source)
	start, err := buffered.Peek(declarationBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if stored := encodingOf(start); stored != nil {
		return read(stored.NewDecoder().Reader(buffered))
	}
	return read(buffered)
}

// Scan hands the part's tags to read, and reports any damage that was met.
func (p Part) Scan(read func(*Scanner)) error {
	if p.Small() {
		s := &Scanner{}
		s.rest, s.Err = p.Text()
		read(s)
		return s.Err
	}
	return p.stream(func(source io.Reader) error {
		s := ScanReader(source)
		read(s)
		return s.Err
	})
}

// Blocks hands over a large part in pieces that each end just before a tag, until visit returns false.
func (p Part) Blocks(visit func(block string) bool) error {
	return p.stream(func(source io.Reader) error {
		block, held := make([]byte, blockBytes), 0
		for {
			size, err := fill(source, block[held:])
			if size += held; errors.Is(err, io.EOF) {
				visit(string(block[:size]))
				return nil
			} else if err != nil {
				return err
			}
			end := bytes.LastIndexByte(block, '<')
			if end <= 0 {
				end = size
			}
			if !visit(string(block[:end])) {
				return nil
			}
			held = copy(block, block[end:])
		}
	})
}
