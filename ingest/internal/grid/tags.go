package grid

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	blockBytes = 256 << 10
	// longestTag is far beyond the 32,767 characters that a cell can hold.
	longestTag = 4 << 20
)

var errMalformed = errors.New("its XML is cut short or malformed")

// tags steps through XML without allocating. It exists because encoding/xml, which excelize reads
// with, costs more than everything else that is done to a plan, and excelize's row reader takes
// damage for the end of the sheet.
type tags struct {
	rest string
	// source is nil once rest holds all that is left.
	source io.Reader
	block  []byte
	depth  int
	rooted bool
	err    error

	// name has no namespace prefix. An empty element both opens and closes.
	name, attributes string
	opens, closes    bool
	// before is the text in front of the tag, still escaped.
	before string
}

// next moves to the next tag. When it returns false, err says whether the document was whole.
func (t *tags) next() bool {
	carried := ""
	for t.err == nil {
		start := strings.IndexByte(t.rest, '<')
		size := -1
		if start >= 0 {
			size = tagSize(t.rest[start:])
		}
		if size < 0 {
			if !t.refill() {
				break
			}
			continue
		}
		text, tag := t.rest[:start], t.rest[start+1:start+size-1]
		t.rest = t.rest[start+size:]
		switch {
		case tag == "" || len(carried) > longestTag:
			t.err = errMalformed
		case tag[0] != '?' && tag[0] != '!':
			t.before = carried + text
			t.enter(tag)
			return t.err == nil
		case strings.HasPrefix(tag, "![CDATA["):
			carried += text + strings.ReplaceAll(tag[len("![CDATA["):len(tag)-len("]]")], "&", "&amp;")
		case t.depth > 0:
			carried += text
		}
	}
	if t.err == nil && (t.depth != 0 || !t.rooted) {
		t.err = errMalformed
	}
	return false
}

func (t *tags) enter(tag string) {
	if t.opens, t.closes = tag[0] != '/', tag[0] == '/' || tag[len(tag)-1] == '/'; t.opens {
		t.depth++
	} else {
		tag = tag[1:]
	}
	if t.closes {
		t.depth--
	}
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' ' && tag[end] != '/'; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	t.name, t.attributes, t.rooted = tag[start:end], tag[end:], true
	if t.depth < 0 {
		t.err = errMalformed
	}
}

func (t *tags) refill() bool {
	if t.source == nil {
		return false
	}
	if len(t.rest) > longestTag {
		t.err = errMalformed
		return false
	}
	if t.block == nil {
		t.block = make([]byte, blockBytes)
	}
	size, err := fill(t.source, t.block)
	t.rest += string(t.block[:size])
	if err != nil {
		if t.source = nil; !errors.Is(err, io.EOF) {
			t.err = err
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

// tagSize measures the tag, comment or CDATA section that the text starts with; -1 if it does not end.
func tagSize(text string) int {
	if len(text) > 1 && text[1] == '!' {
		opening, closing := "<!--", "-->"
		if strings.HasPrefix(text, "<![CDATA[") {
			opening, closing = "<![CDATA[", "]]>"
		}
		if inside, found := strings.CutPrefix(text, opening); found {
			if at := strings.Index(inside, closing); at >= 0 {
				return len(opening) + at + len(closing)
			}
			return -1
		}
	}
	for i := 1; i < len(text); i++ {
		switch c := text[i]; c {
		case '>':
			return i + 1
		case '"', '\'':
			i++
			for i < len(text) && text[i] != c {
				i++
			}
		}
	}
	return -1
}

// nextAttribute splits the first attribute off a tag's. The name, without its prefix, is "" at the end.
func nextAttribute(attributes string) (name, value, rest string) {
	start, at := 0, 0
	for ; at < len(attributes) && attributes[at] != '='; at++ {
		if c := attributes[at]; c == ':' || c <= ' ' && start == at {
			start = at + 1
		}
	}
	end := at
	for end > start && attributes[end-1] <= ' ' {
		end--
	}
	at++
	for at < len(attributes) && attributes[at] <= ' ' {
		at++
	}
	for closing := at + 1; closing < len(attributes); closing++ {
		if attributes[closing] == attributes[at] {
			return attributes[start:end], attributes[at+1 : closing], attributes[closing+1:]
		}
	}
	return "", "", ""
}

func (t *tags) attribute(wanted string) string {
	for name, value, rest := nextAttribute(t.attributes); name != ""; name, value, rest = nextAttribute(rest) {
		if name == wanted {
			return t.unescape(value)
		}
	}
	return ""
}

// text gives the text in front of the tag.
func (t *tags) text() string {
	text := t.unescape(t.before)
	if t.block != nil {
		return strings.Clone(text) // or else each value kept would keep a whole block
	}
	return text
}

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

func (t *tags) unescape(text string) string {
	if !utf8.ValidString(text) {
		t.err = errMalformed
	}
	if strings.IndexByte(text, '&') < 0 {
		return text
	}
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if plain.WriteString(before); !found {
			return plain.String()
		}
		name, rest, ended := strings.Cut(after, ";")
		r, known := entities[name]
		if digits, numeric := strings.CutPrefix(name, "#"); numeric {
			base := 10
			if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
				digits, base = hex, 16
			}
			code, err := strconv.ParseUint(digits, base, 21)
			r, known = rune(code), err == nil
		}
		if !ended || !known {
			t.err = errMalformed
			return ""
		}
		plain.WriteRune(r)
		text = rest
	}
}

// richText reads a string, whose tag has just opened, joining its runs and leaving out its phonetic guides.
func (t *tags) richText() string {
	if t.closes {
		return ""
	}
	text, phonetic := "", false
	for depth := t.depth; t.next() && t.depth >= depth; {
		switch {
		case t.name == "rPh":
			phonetic = !t.closes
		case t.name == "t" && !t.opens && !phonetic:
			if text += t.text(); len(text) > longestTag {
				t.err = errMalformed
			}
		}
	}
	return restoreControls(text)
}

// restoreControls undoes the escapes, such as _x000D_, in which a workbook stores what XML forbids.
func restoreControls(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	const size = len("_x000D_")
	var plain strings.Builder
	for text != "" {
		if len(text) >= size && text[:2] == "_x" && text[size-1] == '_' {
			if code, err := strconv.ParseUint(text[2:size-1], 16, 16); err == nil {
				plain.WriteRune(rune(code))
				text = text[size:]
				continue
			}
		}
		plain.WriteByte(text[0])
		text = text[1:]
	}
	return plain.String()
}
