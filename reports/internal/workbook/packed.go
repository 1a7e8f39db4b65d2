package workbook

import (
	"slices"
	"strings"
	"sync"

	"github.com/klauspost/compress/s2"
)

// packed is a list of texts, compressed: a library's plans all wait in memory until its copy is written.
type packed []byte

const separator = "\x00"

// A packer gathers texts.
type packer struct{ texts, compressed []byte }

var packers = sync.Pool{New: func() any { return &packer{} }}

func newPacker() *packer { return packers.Get().(*packer) }

// add starts a text for each one given.
func (p *packer) add(texts ...string) {
	for _, text := range texts {
		p.texts = append(p.texts, separator...)
		p.extend(text)
	}
}

// extend lengthens the last text.
func (p *packer) extend(parts ...string) {
	for _, part := range parts {
		if strings.IndexByte(part, separator[0]) >= 0 {
			part = strings.ReplaceAll(part, separator, " ")
		}
		p.texts = append(p.texts, part...)
	}
}

// pack ends the packer, which must not be used again.
func (p *packer) pack() packed {
	p.compressed, p.texts = s2.Encode(p.compressed[:cap(p.compressed)], p.texts), p.texts[:0]
	defer packers.Put(p)
	return slices.Clone(p.compressed)
}

func (p packed) unpack() []string {
	texts, _ := s2.Decode(nil, p) // it fails only where nothing was packed
	return strings.Split(string(texts), separator)[1:]
}
