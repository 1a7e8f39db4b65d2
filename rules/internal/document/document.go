// Package document reads the YAML files of packs.
//
// The text is parsed by goccy/go-yaml, and held as a plain tree, for three reasons: nothing that was typed may be
// dropped or retyped (5.10 is not 5.1), two edits of one file can be merged, and filling structs from the tree
// takes a twentieth of the time that the library's own decoder does, which every run pays.
package document

import (
	"errors"
	"fmt"
	"slices"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
)

// Kind is the shape of a Node.
type Kind uint8

// The kinds.
const (
	Blank Kind = iota
	Scalar
	List
	Map
)

// Node is a part of a document. It does not change once it has been parsed.
type Node struct {
	Kind Kind
	// Text is a scalar as it was typed.
	Text string
	Line int
	// Items are the entries of a list or the values of a map, whose Keys stand at the same places.
	Items, Keys []*Node
	// Anchor is the name after an & that stood before a scalar, unless a * refers to it.
	Anchor string
}

// IdleAnchors lists the scalars that lost their first word as an anchor that nothing uses.
func (n *Node) IdleAnchors() (found []*Node) {
	if n.Anchor != "" {
		return []*Node{n}
	}
	for _, item := range n.Items {
		found = append(found, item.IdleAnchors()...)
	}
	return found
}

// Get gives the value of a key, or nil. The node may be nil.
func (n *Node) Get(key string) *Node {
	if n == nil {
		return nil
	}
	if at := slices.IndexFunc(n.Keys, func(k *Node) bool { return k.Text == key }); at >= 0 {
		return n.Items[at]
	}
	return nil
}

// Error is a fault on one line.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return e.Message }

// Errorf makes an error about the node.
func (n *Node) Errorf(format string, args ...any) error {
	return &Error{n.Line, fmt.Sprintf(format, args...)}
}

// Parse reads a file that holds one document.
func Parse(text []byte) (*Node, error) {
	file, err := parser.ParseBytes(text, 0)
	if placed, ok := errors.AsType[yaml.Error](err); ok && placed.GetToken() != nil {
		return nil, &Error{placed.GetToken().Position.Line, placed.GetMessage()}
	} else if err != nil {
		return nil, err
	}
	root, anchors := &Node{}, anchors{}
	for _, doc := range file.Docs {
		n, err := anchors.convert(doc.Body)
		switch {
		case err != nil:
			return nil, err
		case n.Kind == Blank:
		case root.Kind != Blank:
			return nil, n.Errorf("a second document starts here, after ---; give each rule or part a file of its own")
		default:
			root = n
		}
	}
	return root, nil
}

type anchors map[string]*Node

func (a anchors) convert(from ast.Node) (n *Node, err error) {
	if from == nil {
		return &Node{}, nil
	}
	token := from.GetToken()
	n = &Node{Line: token.Position.Line}
	switch from := from.(type) {
	case *ast.NullNode, *ast.DirectiveNode, *ast.CommentGroupNode:
	case *ast.StringNode:
		n.Kind, n.Text = Scalar, from.Value
	case *ast.LiteralNode:
		n.Kind, n.Text = Scalar, from.Value.Value
	case *ast.TagNode:
		if token.Value == "!!str" {
			return a.convert(from.Value)
		}
		return nil, n.Errorf("YAML would drop %q as a tag; put a formula that starts with ! in quotes", token.Value)
	case *ast.AnchorNode:
		n, err = a.convert(from.Value)
		if a[from.Name.GetToken().Value] = n; err == nil && n.Kind <= Scalar {
			n.Anchor, n.Line = from.Name.GetToken().Value, token.Position.Line
		}
	case *ast.AliasNode:
		if named := a[from.Value.GetToken().Value]; named != nil {
			named.Anchor = ""
			return named, nil
		}
		return nil, n.Errorf("%s names no anchor; put text that starts with * in quotes", from)
	case *ast.SequenceNode:
		n.Kind, n.Items = List, make([]*Node, len(from.Values))
		for i := 0; i < len(n.Items) && err == nil; i++ {
			n.Items[i], err = a.convert(from.Values[i])
		}
	case ast.MapNode:
		n.Kind = Map
		err = a.fill(n, from)
	case ast.ScalarNode:
		n.Kind, n.Text = Scalar, token.Value
	default:
		return nil, n.Errorf("this form of YAML is not read; put the text in quotes")
	}
	return n, err
}

func (a anchors) fill(n *Node, from ast.MapNode) error {
	var merged []*Node
	for pairs := from.MapRange(); pairs.Next(); {
		key, err := a.convert(pairs.Key())
		if err != nil {
			return err
		}
		value, err := a.convert(pairs.Value())
		switch {
		case err != nil:
			return err
		case !pairs.Key().IsMergeKey():
			n.Keys, n.Items = append(n.Keys, key), append(n.Items, value)
		case value.Kind == List:
			merged = append(merged, value.Items...)
		default:
			merged = append(merged, value)
		}
	}
	for _, other := range merged {
		for i, key := range other.Keys {
			if n.Get(key.Text) == nil {
				n.Keys, n.Items = append(n.Keys, key), append(n.Items, other.Items[i])
			}
		}
	}
	return nil
}
