// Package ooxml holds what reading and writing a workbook share: its parts and their relationships,
// one XML scanner, and cell addresses.
package ooxml

import (
	"errors"
	"io"
	"strings"
)

const (
	blockBytes = 256 << 10
	// LongestText is far beyond the 32,767 characters that a cell can hold.
	LongestText = 4 << 20
)

// ErrMalformed is the error of XML that is not well formed.
var ErrMalformed = errors.New("its XML is cut short or malformed")

// Scanner steps through XML without allocating. It exists because encoding/xml, which excelize reads
// with, costs more than everything else that is done to a plan, and excelize's row reader takes
// damage for the end of the sheet.
type Scanner struct {
	// Name has no namespace prefix. An empty element both opens and closes.
	Name, Attributes string
	Opens, Closes    bool
	// Depth counts the elements that are open after the tag.
	Depth int
	// Err ends the scan. A caller may set it.
	Err error

	// tag lacks its angle brackets. before is the text in front of it, still escaped.
	tag, before string
	rest        string
	// source is nil once rest holds all that is left.
	source io.Reader
	block  []byte
	rooted bool
}

// Scan starts on XML that is held whole.
func Scan(xml string) *Scanner { return &Scanner{rest: xml} }

// ScanReader starts on XML that is too large to hold.
func ScanReader(source io.Reader) *Scanner { return &Scanner{source: source} }

// Next moves to the next tag. When it returns false, Err says whether the document was whole.
func (s *Scanner) Next() bool {
	carried := ""
	for s.Err == nil {
		start, end := findTag(s.rest, 0)
		if start < 0 {
			if len(s.rest) > LongestText || !s.refill() {
				break
			}
			continue
		}
		text, tag := s.rest[:start], s.rest[start+1:end-1]
		s.rest = s.rest[end:]
		switch {
		case tag == "" || len(carried) > LongestText:
			s.Err = ErrMalformed
		case tag[0] != '?' && tag[0] != '!':
			if s.before = text; carried != "" {
				s.before = carried + text
			}
			s.enter(tag)
			return s.Err == nil
		case strings.HasPrefix(tag, "![CDATA["):
			carried += text + strings.ReplaceAll(tag[len("![CDATA["):len(tag)-len("]]")], "&", "&amp;")
		case s.Depth > 0:
			carried += text
		}
	}
	if s.Err == nil && (s.Depth != 0 || !s.rooted) {
		s.Err = ErrMalformed
	}
	return false
}

func (s *Scanner) enter(tag string) {
	s.Opens, s.Closes = tag[0] != '/', tag[0] == '/' || tag[len(tag)-1] == '/'
	switch {
	case !s.Opens:
		tag = tag[1:]
		if s.Depth--; s.Depth < 0 {
			s.Err = ErrMalformed
		}
	case s.Closes:
		tag = tag[:len(tag)-1]
	default:
		s.Depth++
	}
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	s.tag, s.Name, s.Attributes, s.rooted = tag, tag[start:end], tag[end:], true
}

func (s *Scanner) refill() bool {
	if s.source == nil {
		return false
	}
	// Doubling keeps the cost of cutting out a long element in proportion to its length.
	if size := max(blockBytes, len(s.rest)); len(s.block) < size {
		s.block = make([]byte, size)
	}
	size, err := fill(s.source, s.block)
	s.rest += string(s.block[:size])
	if err != nil {
		if s.source = nil; !errors.Is(err, io.EOF) {
			s.Err = err
		}
	}
	return true
}

// fill differs from io.ReadFull in keeping a source that ends apart from one that is cut short.
func fill(source io.Reader, block []byte) (size int, err error) {
	for size < len(block) && err == nil {
		var more int
		more, err = source.Read(block[size:])
		size += more
	}
	return size, err
}

// findTag finds the next tag, comment or CDATA section. Its start is -1 if there is none that ends.
func findTag(xml string, from int) (start, end int) {
	if start = from; start >= len(xml) || xml[start] != '<' {
		at := strings.IndexByte(xml[from:], '<')
		if start += at; at < 0 {
			return -1, 0
		}
	}
	if start+1 < len(xml) && xml[start+1] == '!' {
		for _, marks := range [][2]string{{"<!--", "-->"}, {"<![CDATA[", "]]>"}} {
			if inside, found := strings.CutPrefix(xml[start:], marks[0]); found {
				if at := strings.Index(inside, marks[1]); at >= 0 {
					return start, start + len(marks[0]) + at + len(marks[1])
				}
				return -1, 0
			}
		}
	}
	for i := start + 1; i < len(xml); i++ {
		switch c := xml[i]; c {
		case '>':
			return start, i + 1
		case '"', '\'':
			for i++; i < len(xml) && xml[i] != c; {
				i++
			}
		}
	}
	return -1, 0
}

// Opening gives the tag that has just opened, with no content.
func (s *Scanner) Opening() Element { return Element{Tag: s.tag} }

// Cut gives the whole element whose tag has just opened, and moves past its end.
func (s *Scanner) Cut() Element {
	cut := s.Opening()
	if s.Closes {
		return cut
	}
	for depth, from := 1, 0; s.Err == nil; {
		start, end := findTag(s.rest, from)
		if start < 0 {
			if !s.refill() {
				s.Err = ErrMalformed
			}
			continue
		}
		switch from = end; {
		case s.rest[start+1] == '/':
			depth--
		case s.rest[start+1] != '!' && s.rest[start+1] != '?' && s.rest[end-2] != '/':
			depth++
		}
		if depth == 0 {
			cut.Inner, s.rest, s.Closes = s.rest[:start], s.rest[end:], true
			s.Depth--
			return cut
		}
	}
	return Element{}
}

// NextAttribute splits the first attribute off a tag's. The name is "" at the end, and the value still escaped.
func NextAttribute(attributes string) (name, value, rest string) {
	start := 0
	for start < len(attributes) && attributes[start] <= ' ' {
		start++
	}
	end := start
	for end < len(attributes) && attributes[end] != '=' && attributes[end] > ' ' {
		end++
	}
	quote := end
	for quote < len(attributes) && (attributes[quote] == '=' || attributes[quote] <= ' ') {
		quote++
	}
	for closing := quote + 1; closing < len(attributes); closing++ {
		if attributes[closing] == attributes[quote] {
			return attributes[start:end], attributes[quote+1 : closing], attributes[closing+1:]
		}
	}
	return "", "", ""
}

// Attr gives an attribute of the tag, as Element.Attr does.
func (s *Scanner) Attr(name string) string {
	_, value, _ := locate(s.Attributes, name)
	return s.decode(value)
}

// Text gives the text in front of the tag.
func (s *Scanner) Text() string {
	text := s.decode(s.before)
	if s.block != nil {
		return strings.Clone(text) // or else each value kept would keep a whole block
	}
	return text
}

func (s *Scanner) decode(text string) string {
	plain, ok := unescape(text)
	if !ok {
		s.Err = ErrMalformed
	}
	return plain
}
