package xlsx

import (
	"bytes"
	"hash/crc32"
	"io"
	"sync"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
)

// A packer is pooled because making one costs more than compressing a house's workbook.
type packer struct {
	*flate.Writer
	block []byte
}

var packers = sync.Pool{New: func() any {
	compressor, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
	return &packer{compressor, make([]byte, 32<<10)}
}}

func (a *archive) save(w io.Writer) error {
	k := packers.Get().(*packer)
	defer packers.Put(k)
	out := zip.NewWriter(w)
	out.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		k.Reset(w)
		return k.Writer, nil
	})
	for _, p := range a.parts {
		if err := k.pack(p, out); err != nil {
			return err
		}
	}
	return out.Close()
}

func (k *packer) pack(p *part, out *zip.Writer) error {
	if pieces := p.pieces(); pieces != nil {
		// A fixed date keeps the bytes the same from run to run.
		const firstOf1980 = 1<<5 | 1
		header := &zip.FileHeader{Name: p.name, Method: zip.Deflate}
		header.ModifiedDate = firstOf1980 //nolint:staticcheck // Modified would add a field that old readers refuse
		if size := sizeOf(pieces); size <= largestStored {
			return k.store(header, pieces, out)
		}
		content, err := out.CreateHeader(header)
		if err != nil {
			return err
		}
		return writeAll(content, pieces)
	}
	packed, err := p.original.OpenRaw()
	if err != nil {
		return err
	}
	header := p.original.FileHeader
	header.Name = p.name
	content, err := out.CreateRaw(&header)
	if err != nil {
		return err
	}
	_, err = io.CopyBuffer(content, packed, k.block)
	return err
}

// largestStored is the size up to which a part is not worth the time that a compressor takes to start.
const largestStored = 2 << 10

func (k *packer) store(header *zip.FileHeader, pieces []piece, out *zip.Writer) error {
	whole := bytes.NewBuffer(k.block[:0])
	if err := writeAll(whole, pieces); err != nil {
		return err
	}
	const version = 20
	size := uint64(whole.Len())
	header.Method, header.CreatorVersion, header.ReaderVersion = zip.Store, version, version
	header.CRC32, header.CompressedSize64, header.UncompressedSize64 = crc32.ChecksumIEEE(whole.Bytes()), size, size
	content, err := out.CreateRaw(header)
	if err == nil {
		_, err = whole.WriteTo(content)
	}
	return err
}
