package grid

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/klauspost/compress/zip"
)

// smallPart is the unpacked size up to which a part is held in memory whole. Larger ones are streamed.
const smallPart = 4 << 20

// A part is one XML file of a workbook.
type part struct {
	*zip.File
}

func (p part) small() bool { return p.UncompressedSize64 <= smallPart }

func (p part) load() (string, error) {
	source, err := p.Open()
	if err != nil {
		return "", err
	}
	defer func() { _ = source.Close() }()
	// The spare byte makes the read reach the end, where the checksum is tested.
	data := make([]byte, p.UncompressedSize64+1)
	size, err := fill(source, data)
	if !errors.Is(err, io.EOF) {
		return "", errors.Join(errMalformed, err)
	}
	if data = data[:size]; bytes.HasPrefix(data, []byte("\xFF\xFE")) || bytes.HasPrefix(data, []byte("\xFE\xFF")) {
		data, _, err = decode(data)
		return string(data), err
	}
	return string(data), nil
}

// scan hands the part's tags to read, and reports any damage that was met.
func (p part) scan(read func(*tags)) error {
	t := &tags{}
	if p.small() {
		t.rest, t.err = p.load()
	} else {
		source, err := p.Open()
		if err != nil {
			return err
		}
		defer func() { _ = source.Close() }()
		t.source = source
	}
	read(t)
	return t.err
}

// blocks hands over a large part in pieces that each end just before a tag, until visit returns false.
func (p part) blocks(visit func(block []byte) bool) error {
	source, err := p.Open()
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }()
	block, held := make([]byte, blockBytes), 0
	for {
		size, err := fill(source, block[held:])
		if size += held; errors.Is(err, io.EOF) {
			visit(block[:size])
			return nil
		} else if err != nil {
			return err
		}
		end := bytes.LastIndexByte(block, '<')
		if end <= 0 {
			end = size
		}
		if !visit(block[:end]) {
			return nil
		}
		held = copy(block, block[end:])
	}
}

func partName(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, `\`, "/")), "/")
}
