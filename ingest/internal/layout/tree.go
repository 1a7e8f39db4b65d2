package layout

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// A Tree is one plan as its file states it, with all that could not simply be taken.
type Tree struct {
	*Layout
	Root *Node
	// Rows are the plan's, and Elements the subjects that they list, in the order of the file.
	Rows     []*Row
	Elements []*Node
	// Statements are those of a fact that is stated otherwise already, or that were too weak to take.
	Statements []Statement
	// Unreadable are the cells that hold no value of their field.
	Unreadable []Unreadable
	// Sums are the designer's totals for whole subjects.
	Sums      []Statement
	PlanNotes []plan.Note
	Supplied  []plan.Supplied
}

// A Statement is a value that a file gives for one fact of one subject.
type Statement struct {
	Subject *Node
	Field   *vocabulary.Field
	Fact    plan.Fact
	// Caption is the heading or the words that it stands with.
	Caption string
	Weight  Weight
}

// Unreadable is a cell whose field is left unknown.
type Unreadable struct {
	Statement
	Problem string
}

// A Node is a subject while its plan is being read.
type Node struct {
	plan.Subject
	Tier   *vocabulary.Level
	Parent *Node
	Nodes  []*Node
	// Rows are those that list it, if it is an element.
	Rows []*Row
	// Order is its place among the plan's elements.
	Order int
	// Results holds the designer's results for it that the standard has no field for.
	Results []plan.Fact

	byName map[nodeKey]*Node
	// scheduled is set once an element's row has named it, and listed once any row has.
	scheduled, listed bool
	// labelled lists the fields that labels gave it.
	labelled []*plan.Field
	// lastName and lastChild spare finding the same child for every row that continues a key.
	lastName  *Name
	lastChild *Node
	// again is the next wall that has the same mark.
	again *Node
}

// nodeKey finds a child. An unnamed child has no name here.
type nodeKey struct {
	level *vocabulary.Level
	name  string
}

// Path gives the names from the plan down to the node.
func (n *Node) Path() []string {
	if n.Parent == nil {
		return nil
	}
	return append(n.Parent.Path(), n.Name)
}

// Above gives the node or its ancestor at a level, or nil.
func (n *Node) Above(l *vocabulary.Level) *Node {
	for n != nil && n.Tier != l {
		n = n.Parent
	}
	return n
}

// Inherited gives the value of a field that holds for the node, or nil.
func (n *Node) Inherited(field string) *plan.Fact {
	for ; n != nil; n = n.Parent {
		if fact := n.Fact(field); fact != nil {
			return fact
		}
	}
	return nil
}

// Beneath gives the subjects of a level at or below the node.
func (n *Node) Beneath(l *vocabulary.Level) (found []*Node) {
	if n.Tier == l {
		return []*Node{n}
	}
	for _, child := range n.Nodes {
		if l.Within(child.Tier) {
			found = append(found, child.Beneath(l)...)
		}
	}
	return found
}

// Describe names the subject for a message.
func (n *Node) Describe() string {
	switch {
	case n.Parent == nil || !n.Named && n.Parent.Parent == nil:
		return "the plan"
	case !n.Named && n.Tier.Numbered:
		return fmt.Sprintf("%s %s of %s", n.Level, n.Name, n.Parent.Describe())
	case !n.Named:
		return n.Parent.Describe()
	}
	return n.Level + " " + plan.Clip(n.Name)
}

// A builder joins the rows and labels of one plan into its tree.
type builder struct {
	Tree
	// from is the layout that is being read: the plan's own, and then any supplement's.
	from *Layout
	// byName finds named subjects wherever they are. It is made when a row first leaves out a key.
	byName map[nodeKey][]*Node
	// scheduledBlocks are the names of the blocks that list elements, and bareBlocks holds their bare names.
	scheduledBlocks []*Name
	bareBlocks      map[string]bool
	// at holds, by level, the subjects that the current row has reached.
	at []*Node
	// waiting is the gap that each direction's last line gave forward.
	waiting map[*Node]Statement
	noted   map[string]bool
	err     error
}

// Build joins the rows of one plan. The supplement may be nil.
func (l *Layout) Build(planName string, supplement *Supplement, mostElements int) (*Tree, error) {
	name, rows, err := l.rowsOf(planName, mostElements)
	if err != nil {
		return nil, err
	}
	root := &Node{Tier: l.Words.Levels[0]}
	root.Level, root.Name, root.Named, root.Cell = root.Tier.Name, name.Text, true, name.Cell
	b := &builder{Tree: Tree{Layout: l, Root: root, PlanNotes: slices.Clone(l.Notes)}, from: l,
		at: make([]*Node, l.Words.Keys), waiting: map[*Node]Statement{}, noted: map[string]bool{}, bareBlocks: map[string]bool{}}
	if supplement != nil {
		rows = supplement.giveDirections(b, rows)
	}
	b.Rows = rows
	b.join(rows, []string{name.Text})
	b.finish(root)
	if b.err == nil && len(root.Nodes) == 0 {
		return nil, errors.New("the plan lists no bracing")
	}
	if supplement != nil {
		supplement.apply(b)
	}
	b.implyFromNames()
	return &b.Tree, b.err
}

func (b *builder) supplementing() bool { return b.from != b.Layout }

// note records something once, however many rows it goes for.
func (b *builder) note(doubt plan.Doubt, kind string, cell plan.Cell, format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !b.noted[text] {
		if b.noted[text] = true; b.supplementing() {
			cell = plan.Cell{}
		}
		b.PlanNotes = append(b.PlanNotes, plan.Note{Doubt: doubt, Kind: kind, Cell: cell, Text: text})
	}
}

func (n *Node) isUnused() bool {
	if len(n.Nodes) > 0 || n.Tier.Numbered || n.listed && !n.Tier.Slot {
		return false
	}
	return !slices.ContainsFunc(n.Facts, func(fact plan.Fact) bool {
		return slices.Contains(fact.Field.Levels, n.Level) || !n.Tier.Slot && !slices.Contains(n.labelled, fact.Field)
	})
}

// finish prunes unused slots, numbers what has no name, and links the subjects.
func (b *builder) finish(n *Node) {
	if len(n.Nodes) == 0 {
		return
	}
	n.Nodes = slices.DeleteFunc(n.Nodes, func(child *Node) bool {
		b.finish(child)
		unused := child.isUnused()
		if unused {
			delete(n.byName, nodeKey{child.Tier, b.bare(child)})
			n.lastName, b.byName = nil, nil
		}
		return unused
	})
	n.Children = make([]*plan.Subject, len(n.Nodes))
	serial, given := make([]int, len(b.at)), make([]int, len(b.at))
	for i, child := range n.Nodes {
		level := child.Tier.Index
		serial[level]++
		for n.Children[i] = &child.Subject; child.Name == ""; {
			given[level] = max(given[level]+1, serial[level])
			if name := strconv.Itoa(given[level]); n.byName[nodeKey{child.Tier, name}] == nil {
				child.Name = name
				n.adopt(name, child)
			}
		}
	}
}

func (b *builder) bare(n *Node) string {
	if !n.Named {
		return ""
	}
	return b.Words.BareKey(n.Tier, n.Name)
}

func (n *Node) newChild(l *vocabulary.Level, name string, cell plan.Cell) *Node {
	child := &Node{Tier: l, Parent: n}
	child.Level, child.Name, child.Cell = l.Name, name, cell
	n.Nodes = append(n.Nodes, child)
	return child
}

func (n *Node) adopt(name string, child *Node) {
	if n.byName == nil {
		n.byName = map[nodeKey]*Node{}
	}
	n.byName[nodeKey{child.Tier, name}] = child
}
