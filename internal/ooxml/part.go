package ooxml

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"
	"unsafe"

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
	source, err := p.Open()
	if err != nil {
		return "", err
	}
	defer func() { _ = source.Close() }()
	// The spare byte makes the read reach the end, where the checksum is tested.
	data := make([]byte, p.UncompressedSize64+1)
	size, err := fill(source, data)
	if !errors.Is(err, io.EOF) {
		return "", errors.Join(ErrMalformed, err)
	}
	if stored := encodingOf(data[:min(size, declarationBytes)]); stored != nil {
		return stored.NewDecoder().String(string(data[:size]))
	}
	return unsafe.String(&data[0], size), nil // nothing else holds the bytes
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
