package load

import (
	"strings"

	"bracecheck/rules/internal/document"
	"bracecheck/rules/internal/formula"
)

// A Scalar is YAML text exactly as typed (so clause 5.10 is not 5.1), with its line.
type Scalar struct {
	Text string
	Line int
}

// ReadNode implements document.Reader.
func (s *Scalar) ReadNode(node *document.Node) error {
	s.Text, s.Line = strings.TrimSpace(node.Text), node.Line
	return node.One()
}

// Or gives the other if this is blank.
func (s Scalar) Or(other Scalar) Scalar {
	if s.Text == "" {
		return other
	}
	return s
}

// Formula gives the text as a formula that knows its file and line.
func (s Scalar) Formula(file *File) formula.Source {
	return formula.Source{Text: s.Text, Where: file.At(s.Line)}
}

// Ordered is a YAML mapping that keeps its order and its lines.
type Ordered[T any] []Item[T]

// Item is one entry of an Ordered mapping.
type Item[T any] struct {
	Key   string
	Line  int
	Value T
}

// ReadNode implements document.Reader.
func (o *Ordered[T]) ReadNode(node *document.Node) error {
	if len(node.Keys) > 0 {
		*o = make(Ordered[T], len(node.Keys))
	}
	for i, key := range node.Keys {
		next := &(*o)[i]
		next.Key, next.Line = key.Text, key.Line
		if err := node.Items[i].Decode(&next.Value); err != nil {
			return err
		}
	}
	return node.Named()
}
