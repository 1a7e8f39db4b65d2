package ooxml

import (
	"iter"
	"slices"
	"strconv"
	"strings"
)

// An Element is a stretch of XML that is cut out, not decoded, so that whatever is not edited goes back as it came.
// The zero Element stands for none.
type Element struct {
	// Tag is the opening tag without its angle brackets: the name, then the attributes.
	Tag, Inner string
}

// Elements yields the top-level elements of a fragment. One that is never closed is left out.
func Elements(xml string) iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for s := (Scanner{rest: xml}); s.Next(); {
			if found := s.Cut(); s.Err != nil || !yield(found) {
				return
			}
		}
	}
}

// QualifiedName gives the name with its prefix, if it has one.
func (e Element) QualifiedName() string {
	for i := range len(e.Tag) {
		if e.Tag[i] <= ' ' {
			return e.Tag[:i]
		}
	}
	return e.Tag
}

// Name gives the name without its prefix.
func (e Element) Name() string {
	name := e.QualifiedName()
	return name[strings.IndexByte(name, ':')+1:]
}

// locate finds an attribute, with the space before it, among a tag's. Its start is -1 if there is none.
func locate(attributes, wanted string) (start int, value string, end int) {
	for rest := attributes; ; {
		name, value, after := NextAttribute(rest)
		if name == "" {
			return -1, "", 0
		}
		if name == wanted || wanted[0] == ':' && strings.HasSuffix(name, wanted) && !strings.HasPrefix(name, "xmlns:") {
			return len(attributes) - len(rest), value, len(attributes) - len(after)
		}
		rest = after
	}
}

// Attr gives an attribute, or "". A name that starts with a colon matches any prefix.
func (e Element) Attr(name string) string {
	_, value, _ := locate(e.Tag[len(e.QualifiedName()):], name)
	plain, _ := unescape(value)
	return plain
}

// Number gives an attribute that is a whole number, or 0.
func (e Element) Number(name string) int {
	value := e.Attr(name)
	if value == "" {
		return 0
	}
	n, _ := strconv.Atoi(strings.TrimSpace(value))
	return n
}

// Without takes an attribute away.
func (e Element) Without(name string) Element {
	from := len(e.QualifiedName())
	if start, _, end := locate(e.Tag[from:], name); start >= 0 {
		e.Tag = e.Tag[:from+start] + e.Tag[from+end:]
	}
	return e
}

// With sets an attribute.
func (e Element) With(name, value string) Element {
	e = e.Without(name)
	e.Tag += " " + name + `="` + Escape(value) + `"`
	return e
}

// WithNumber sets an attribute to a whole number.
func (e Element) WithNumber(name string, value int) Element { return e.With(name, strconv.Itoa(value)) }

// Text gives all the text within the element.
func (e Element) Text() string {
	if strings.IndexByte(e.Inner, '<') < 0 {
		plain, _ := unescape(e.Inner)
		return plain
	}
	var text strings.Builder
	for s := Scan(e.String()); s.Next(); {
		text.WriteString(s.Text())
	}
	return text.String()
}

// Children lists the elements directly within.
func (e Element) Children() []Element { return slices.Collect(Elements(e.Inner)) }

// Child gives the first child of a name.
func (e Element) Child(name string) Element {
	for child := range Elements(e.Inner) {
		if child.Name() == name {
			return child
		}
	}
	return Element{}
}

// Resolved gives what a reader that knows no extension takes from alternative content, and any other element as it is.
func (e Element) Resolved() Element {
	if e.Name() != "AlternateContent" {
		return e
	}
	for _, branch := range []string{"Fallback", "Choice"} {
		for inner := range Elements(e.Child(branch).Inner) {
			return inner
		}
	}
	return Element{}
}

// Edit replaces each child by what change makes of it.
func (e *Element) Edit(change func(Element) Element) {
	xml := make([]byte, 0, len(e.Inner))
	for child := range Elements(e.Inner) {
		xml = change(child).Append(xml)
	}
	e.Inner = string(xml)
}

// Size is enough bytes to hold the element's XML.
func (e Element) Size() int { return len(e.Tag) + len(e.Inner) + len(e.QualifiedName()) + len("<></>") }

// Append adds the element's XML to a buffer.
func (e Element) Append(xml []byte) []byte {
	if e.Tag == "" {
		return xml
	}
	if xml = append(append(xml, '<'), e.Tag...); e.Inner == "" {
		return append(xml, "/>"...)
	}
	xml = append(append(append(xml, '>'), e.Inner...), "</"...)
	return append(append(xml, e.QualifiedName()...), '>')
}

func (e Element) String() string { return Join(e) }

// Join gives the XML of some elements.
func Join(list ...Element) string {
	size := 0
	for _, e := range list {
		size += e.Size()
	}
	xml := make([]byte, 0, size)
	for _, e := range list {
		xml = e.Append(xml)
	}
	return string(xml)
}
