package xlsx

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"bracecheck/internal/ooxml"
)

type element = ooxml.Element

const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// A piece is a stretch of a part: text, or a spool where it may be long.
type piece interface {
	io.WriterTo
	Reader() io.Reader
	Size() int64
}

type text []byte

func (t text) Reader() io.Reader                  { return bytes.NewReader(t) }
func (t text) Size() int64                        { return int64(len(t)) }
func (t text) WriteTo(w io.Writer) (int64, error) { return bytes.NewReader(t).WriteTo(w) }

// A document is an XML part, split at its root's children.
type document struct {
	root     element
	children []*element
	// long, which may be nil, is the child whose content goes on in more.
	long *element
	more piece
}

// readDocument splits a part. If rows is set, it is given the rows of a sheet, which are not kept.
func readDocument(s *ooxml.Scanner, rows func(element)) *document {
	d := &document{}
	if !s.Next() {
		return d
	}
	d.root = s.Opening()
	// Some programs prefix every name. A default namespace lets what is added go without.
	if prefix, _, prefixed := strings.Cut(d.root.QualifiedName(), ":"); prefixed {
		space := d.root.Attr("xmlns:" + prefix)
		if usual := d.root.Attr("xmlns"); usual != "" && usual != space {
			s.Err = errors.New("it mixes namespaces")
		}
		d.root = d.root.With("xmlns", space)
	}
	for s.Next() && s.Opens {
		if rows == nil || s.Name != "sheetData" {
			d.add(s.Cut())
			continue
		}
		d.add(s.Opening())
		for empty := s.Closes; !empty && s.Next() && s.Opens; {
			rows(s.Cut())
		}
	}
	return d
}

// find gives the child of a name, taking it out of any alternative content. If there is none,
// it gives a zero element that is not part of the document.
func (d *document) find(name string) *element {
	for _, child := range d.children {
		if resolved := child.Resolved(); resolved.Name() == name {
			*child = resolved
			return child
		}
	}
	return &element{}
}

// look gives the child of a name, and leaves the document as it is.
func (d *document) look(name string) element {
	for _, child := range d.children {
		if resolved := child.Resolved(); resolved.Name() == name {
			return resolved
		}
	}
	return element{}
}

// need gives the child of a name, adding it ahead of those that the format puts later.
func (d *document) need(name string, later ...string) *element {
	if found := d.find(name); found.Tag != "" {
		return found
	}
	at := slices.IndexFunc(d.children, func(e *element) bool { return slices.Contains(later, e.Resolved().Name()) })
	if at < 0 {
		at = len(d.children)
	}
	d.children = slices.Insert(d.children, at, &element{Tag: name})
	return d.children[at]
}

func (d *document) add(e element) { d.children = append(d.children, &e) }

func (d *document) remove(unwanted func(*element) bool) {
	d.children = slices.DeleteFunc(d.children, unwanted)
}

func (d *document) pieces() (pieces []piece) {
	size := len(declaration) + d.root.Size()
	for _, child := range d.children {
		size += child.Size()
	}
	xml := append(make(text, 0, size), declaration+"<"+d.root.Tag+">"...)
	for _, child := range d.children {
		if child != d.long {
			xml = child.Append(xml)
			continue
		}
		xml = append(append(xml, "<"+child.Tag+">"...), child.Inner...)
		pieces = []piece{xml, d.more}
		xml = append(xml[len(xml):], "</"+child.QualifiedName()+">"...)
	}
	return append(pieces, append(xml, "</"+d.root.QualifiedName()+">"...))
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
