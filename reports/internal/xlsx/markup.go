package xlsx

import (
	"bufio"
	"html"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// An element is a stretch of XML that is cut out, not decoded, so that whatever is not edited goes back as it came.
type element struct {
	// tag is the opening tag without its angle brackets: the name, then the attributes.
	tag, inner string
}

// elements yields the top-level elements of a fragment. One that is never closed is left out.
func elements(xml string) iter.Seq[element] {
	return func(yield func(element) bool) {
		depth, tag, from := 0, "", 0
		for start, end := nextTag(xml, 0); start >= 0; start, end = nextTag(xml, end) {
			switch {
			case xml[start+1] == '/':
				if depth--; depth == 0 && !yield(element{tag, xml[from:start]}) {
					return
				}
			case xml[end-2] == '/':
				if depth == 0 && !yield(element{tag: xml[start+1 : end-2]}) {
					return
				}
			default:
				if depth++; depth == 1 {
					tag, from = xml[start+1:end-1], end
				}
			}
		}
	}
}

// nextTag finds the next opening or closing tag, passing over comments and the like. Its start is -1 if there is none.
func nextTag(xml string, from int) (start, end int) {
	for {
		at := strings.IndexByte(xml[from:], '<')
		if start = from + at; at < 0 || start+2 >= len(xml) {
			return -1, 0
		}
		if xml[start+1] != '!' && xml[start+1] != '?' {
			break
		}
		closer := ">"
		if strings.HasPrefix(xml[start:], "<!--") {
			closer = "-->"
		} else if strings.HasPrefix(xml[start:], "<![") {
			closer = "]]>"
		}
		if at = strings.Index(xml[start:], closer); at < 0 {
			return -1, 0
		}
		from = start + at
	}
	var quote byte
	for end = start + 1; end < len(xml); end++ {
		switch c := xml[end]; {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return start, end + 1
		}
	}
	return -1, 0
}

func (e element) qualifiedName() string {
	for i := range len(e.tag) {
		if e.tag[i] <= ' ' {
			return e.tag[:i]
		}
	}
	return e.tag
}

func local(name string) string { return name[strings.IndexByte(name, ':')+1:] }

func (e element) name() string { return local(e.qualifiedName()) }

// locate finds an attribute in the tag. A name that starts with a colon matches any prefix.
func (e element) locate(name string) (start, value, end int) {
	for start = len(e.qualifiedName()); ; start = end {
		equals := strings.IndexByte(e.tag[start:], '=')
		quote := strings.IndexAny(e.tag[start:], `"'`)
		if equals < 0 || quote < equals {
			return -1, 0, 0
		}
		value = start + quote + 1
		end = value + strings.IndexByte(e.tag[value:], e.tag[value-1]) + 1
		if found := strings.TrimSpace(e.tag[start : start+equals]); end > value && (found == name || name[0] == ':' && strings.HasSuffix(found, name)) {
			return start, value, end
		}
	}
}

func (e element) attr(name string) string {
	start, value, end := e.locate(name)
	if start < 0 {
		return ""
	}
	return html.UnescapeString(e.tag[value : end-1])
}

func (e element) number(name string) int {
	n, _ := strconv.Atoi(e.attr(name))
	return n
}

func (e element) without(name string) element {
	if start, _, end := e.locate(name); start >= 0 {
		e.tag = e.tag[:start] + e.tag[end:]
	}
	return e
}

func (e element) with(name, value string) element {
	e = e.without(name)
	e.tag += " " + name + `="` + escape(value) + `"`
	return e
}

func (e element) withNumber(name string, value int) element { return e.with(name, strconv.Itoa(value)) }

func (e element) children() []element { return slices.Collect(elements(e.inner)) }

// child gives the first child of a name, or the zero element.
func (e element) child(name string) element {
	for child := range elements(e.inner) {
		if child.name() == name {
			return child
		}
	}
	return element{}
}

// edit replaces each child by what change makes of it. The zero element stands for none.
func (e *element) edit(change func(element) element) {
	var b strings.Builder
	for child := range elements(e.inner) {
		change(child).writeTo(&b)
	}
	e.inner = b.String()
}

// A sink is a writer that cannot fail, or that reports its failure at the end.
type sink interface{ WriteString(string) (int, error) }

func write(to sink, pieces ...string) {
	for _, piece := range pieces {
		_, _ = to.WriteString(piece)
	}
}

func (e element) writeTo(to sink) {
	switch {
	case e.tag == "":
	case e.inner == "":
		write(to, "<", e.tag, "/>")
	default:
		write(to, "<", e.tag, ">", e.inner, "</", e.qualifiedName(), ">")
	}
}

func (e element) String() string { return join(e) }

func join(list ...element) string {
	var b strings.Builder
	size := 0
	for _, e := range list {
		size += len(e.tag) + len(e.inner) + len(e.qualifiedName()) + len("<></>")
	}
	b.Grow(size)
	for _, e := range list {
		e.writeTo(&b)
	}
	return b.String()
}

const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// A document is an XML part, split at its root's children.
type document struct {
	root  element
	parts []*element
}

// parse gives nil unless the root has the name expected.
func parse(xml, name string) *document {
	root := element{inner: xml}.child(name)
	if root.tag == "" {
		return nil
	}
	// Some programs prefix every name. A default namespace lets what is added go without.
	if prefix, _, prefixed := strings.Cut(root.qualifiedName(), ":"); prefixed {
		root = root.with("xmlns", root.attr("xmlns:"+prefix))
	}
	d := &document{root: root}
	for child := range elements(root.inner) {
		d.parts = append(d.parts, &child)
	}
	d.root.inner = ""
	return d
}

// find gives the child of a name. If there is none, it gives a zero element that is not part of the document.
func (d *document) find(name string) *element {
	for _, part := range d.parts {
		if part.name() == name {
			return part
		}
	}
	return &element{}
}

// need gives the child of a name, adding it ahead of those that the format puts later.
func (d *document) need(name string, later ...string) *element {
	if found := d.find(name); found.tag != "" {
		return found
	}
	at := slices.IndexFunc(d.parts, func(part *element) bool { return slices.Contains(later, part.name()) })
	if at < 0 {
		at = len(d.parts)
	}
	d.parts = slices.Insert(d.parts, at, &element{tag: name})
	return d.parts[at]
}

func (d *document) add(e element) { d.parts = append(d.parts, &e) }

func (d *document) remove(unwanted func(*element) bool) {
	d.parts = slices.DeleteFunc(d.parts, unwanted)
}

func (d *document) writeTo(w io.Writer) error {
	buffer := bufio.NewWriter(w)
	write(buffer, declaration, "<", d.root.tag, ">")
	for _, part := range d.parts {
		part.writeTo(buffer)
	}
	write(buffer, "</", d.root.qualifiedName(), ">")
	return buffer.Flush()
}

func escape(text string) string { return string(appendEscaped(nil, text)) }

// appendEscaped also replaces the characters that XML cannot hold.
func appendEscaped(xml []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r == '<':
			xml = append(xml, "&lt;"...)
		case r == '>':
			xml = append(xml, "&gt;"...)
		case r == '&':
			xml = append(xml, "&amp;"...)
		case r == '"':
			xml = append(xml, "&quot;"...)
		case r < ' ' && r != '\n' && r != '\t', r == 0xFFFE, r == 0xFFFF:
			xml = append(xml, ' ')
		default:
			xml = utf8.AppendRune(xml, r)
		}
	}
	return xml
}
