package check

import (
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Subject is a plan or a part of it, after any merging. Subjects of one Model can be compared with ==.
type Subject struct {
	Pack *standard.Pack
	Node *formula.Node
}

// Level gives the name of the subject's level.
func (s Subject) Level() string { return s.Node.Level.Name }

// Name gives the subject's name as typed; merged subjects' names are joined by "+".
func (s Subject) Name() string { return s.Node.Name }

// Path gives the names from below the plan down to the subject.
func (s Subject) Path() []string {
	path := make([]string, 0, 4)
	for n := s.Node; n.Parent != nil; n = n.Parent {
		path = append(path, n.Name)
	}
	slices.Reverse(path)
	return path
}

// Title names the subject as the start of a sentence.
func (s Subject) Title() string {
	if called := s.Pack.Called[s.Node.Level]; called != nil {
		return called.Say(s.Node, 0, nil)
	}
	path := s.Path()
	if len(path) == 0 {
		return "The " + s.Level()
	}
	title := standard.LabelFor(s.Level()) + " " + s.Name()
	if len(path) > 1 {
		title += " (" + strings.Join(path[:len(path)-1], ", ") + ")"
	}
	return title
}

// Cell gives the subject's key cell or, if it has none, the first that lies beneath it.
func (s Subject) Cell() ingest.Cell {
	n := s.Node
	for n.Source.Cell == (ingest.Cell{}) && len(n.Children) > 0 {
		n = n.Children[0]
	}
	return n.Source.Cell
}

// Figure is a subject's value for a column.
type Figure struct {
	// Text is "" for a value that is missing.
	Text     string
	Number   float64
	IsNumber bool
}

// Figure gives the subject's value for a column of its level.
func (s Subject) Figure(c *standard.Column) Figure {
	v := s.Node.Get(c.Slot, c.Case)
	if v.Missing() {
		return Figure{}
	}
	return Figure{Text: v.String(), Number: v.Number(), IsNumber: v.Kind() == formula.Number}
}
