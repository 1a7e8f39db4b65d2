package xlsx

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/spool"
)

// An archive is the zip file of a workbook. Parts that are not changed are copied without being unpacked.
type archive struct {
	parts  []*part
	byKey  map[string]*part
	spools []*spool.Spool
	// err is the first failure. Later steps run on harmlessly, and Finish reports it.
	err error
}

// A part's content is the first of edited, written and original that is set.
type part struct {
	name     string
	edited   *document
	written  []piece
	original ooxml.Part
	// unpacked is the text of a small original, once it has been read.
	unpacked string
}

func (a *archive) fail(err error) {
	if a.err == nil {
		a.err = err
	}
}

func (a *archive) part(name string) *part { return a.byKey[ooxml.Key(name)] }

func (a *archive) has(name string) bool { return a.part(name) != nil }

func (a *archive) slot(name string) *part {
	key := ooxml.Key(name)
	if a.byKey[key] == nil {
		a.byKey[key] = &part{name: name}
		a.parts = append(a.parts, a.byKey[key])
	}
	return a.byKey[key]
}

func (a *archive) put(name string, content ...piece) {
	p := a.slot(name)
	*p = part{name: p.name, written: content}
}

func (a *archive) putDocument(name string, d *document) *document {
	p := a.slot(name)
	*p = part{name: p.name, edited: d}
	return d
}

func (a *archive) discard(name string) {
	gone := a.part(name)
	a.parts = slices.DeleteFunc(a.parts, func(p *part) bool { return p == gone })
	delete(a.byKey, ooxml.Key(name))
}

// newSpool gives storage that lasts as long as the archive.
func (a *archive) newSpool() *spool.Spool {
	a.spools = append(a.spools, &spool.Spool{})
	return a.spools[len(a.spools)-1]
}

func (a *archive) keep(in *spool.Spool, xml []byte) {
	_, err := in.Write(xml)
	a.fail(err)
}

// pieces is nil for a part that is unchanged.
func (p *part) pieces() []piece {
	if p.edited != nil {
		return p.edited.pieces()
	}
	return p.written
}

func sizeOf(pieces []piece) (size int64) {
	for _, each := range pieces {
		size += each.Size()
	}
	return size
}

func writeAll(w io.Writer, pieces []piece) error {
	for _, each := range pieces {
		if _, err := each.WriteTo(w); err != nil {
			return err
		}
	}
	return nil
}

// text gives a whole part, or "" if there is none.
func (a *archive) text(name string) string {
	p := a.part(name)
	if p == nil {
		return ""
	}
	if pieces := p.pieces(); pieces != nil {
		var whole strings.Builder
		whole.Grow(int(sizeOf(pieces)))
		a.fail(writeAll(&whole, pieces))
		return whole.String()
	}
	if p.unpacked != "" {
		return p.unpacked
	}
	whole, err := p.original.Text()
	if a.fail(err); p.original.Small() {
		p.unpacked = whole
	}
	return whole
}

func (p *part) large() bool {
	if pieces := p.pieces(); pieces != nil {
		return sizeOf(pieces) > ooxml.SmallPart
	}
	return !p.original.Small()
}

// scan hands over a part's tags, without holding a large part whole.
func (a *archive) scan(name string, read func(*ooxml.Scanner)) {
	var err error
	run := func(s *ooxml.Scanner) error {
		read(s)
		return s.Err
	}
	switch p := a.part(name); {
	case p == nil || !p.large():
		err = run(ooxml.Scan(a.text(name)))
	case p.edited == nil && p.written == nil:
		err = p.original.Scan(read)
	default:
		var readers []io.Reader
		for _, each := range p.pieces() {
			readers = append(readers, each.Reader())
		}
		err = run(ooxml.ScanReader(io.MultiReader(readers...)))
	}
	if err != nil {
		a.fail(fmt.Errorf("its part %s cannot be understood: %w", name, err))
	}
}

// contains searches a part's XML.
func (a *archive) contains(name, wanted string) (found bool) {
	if p := a.part(name); p == nil || p.edited != nil || p.written != nil || !p.large() {
		return strings.Contains(a.text(name), wanted)
	}
	a.fail(a.part(name).original.Blocks(func(block string) bool {
		found = strings.Contains(block, wanted)
		return !found
	}))
	return found
}

// read gives a part as a document, to look at.
func (a *archive) read(name, root string) *document {
	if p := a.part(name); p != nil && p.edited != nil {
		return p.edited
	}
	d := &document{}
	a.scan(name, func(s *ooxml.Scanner) { d = readDocument(s, nil) })
	if d.root.Name() != root {
		a.fail(fmt.Errorf("its part %s is not what it is listed as", name))
	}
	return d
}

// edit gives a part as a document, whose changes are saved with the archive.
func (a *archive) edit(name, root string) *document { return a.putDocument(name, a.read(name, root)) }
