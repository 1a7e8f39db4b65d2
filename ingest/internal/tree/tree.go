// Package tree joins the records of one plan into its subjects, and parses their values.
package tree

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A Tree is one plan, joined.
type Tree struct {
	Root *Node
	// PlanNotes record each choice that was made in reading it.
	PlanNotes []located.Note
	Supplied  []Supplied
}

// Build joins the records of the plan with this name. The supplement may be nil.
func Build(r *layout.Reading, name string, records []*layout.Record, supplement *Supplement) (*Tree, error) {
	b := &builder{Reading: r, Tree: Tree{Root: &Node{Name: name, Named: true, Level: r.Words.Levels[0]}}}
	b.PlanNotes = slices.Clone(r.Notes)
	if d := r.ByName[strings.ToLower(name)]; d != nil {
		b.Root.Cell = d.Key.Cell()
	}
	if supplement != nil {
		records = supplement.sortIn(b, records)
	}
	if err := b.join(records); err != nil {
		return nil, err
	}
	b.Root.Partial, b.Root.spread = b.Root.Partial || r.Partial, r.Partial
	b.finish(b.Root)
	if len(b.Root.Children) == 0 {
		return nil, errors.New("the plan lists no bracing")
	}
	if rows := b.hiddenRows; len(rows) > 0 {
		b.note(located.Caution, "hidden-rows", rows[0], "Bracing that is hidden from view was counted: sheet %s, %s.",
			rows[0].Sheet, located.ListRows(rows))
	}
	if supplement != nil {
		if err := supplement.apply(b); err != nil {
			return nil, err
		}
	}
	b.Reading = r
	b.implyFromNames()
	return &b.Tree, nil
}

// Supplied is a value from outside the plan's file.
type Supplied struct {
	Path                 []string
	Field, Value, Source string
}

// A Node is a plan or a part of one.
type Node struct {
	Name string
	// Named is false where the file gave no name and Name was made up.
	Named bool
	Cell  located.Cell
	Facts []vocabulary.Fact
	// Partial is set where bracing may have gone unread; spread, where that goes for all beneath it too.
	Partial, spread bool
	// Table and Row locate the subject's first row in a table.
	Table *layout.Table
	Row   int

	Level    *vocabulary.Level
	parent   *Node
	Children []*Node
	byName   map[nodeKey]*Node
	// scheduled is set once an element's row has named this subject.
	scheduled bool
	// listed is set once a key column has named this subject.
	listed bool
	// lastKey and lastChild spare finding the same child for every row that continues a key.
	lastKey   *layout.Entry
	lastChild *Node
	// given holds the cells that the subject's values were read from.
	given []*layout.Entry
	// lastDefaults spares placing the same labels again for every row.
	lastDefaults **layout.Label
	defaulted    []*vocabulary.FieldSpec
}

// nodeKey finds a child. An unnamed child has no name here.
type nodeKey struct {
	level *vocabulary.Level
	name  string
}

// Fact gives the subject's own value for a field, not one that it inherits.
func (n *Node) Fact(field string) *vocabulary.Fact {
	for i := range n.Facts {
		if n.Facts[i].Field.ID == field {
			return &n.Facts[i]
		}
	}
	return nil
}

func (n *Node) describe() string {
	if n.parent == nil {
		return "the plan"
	}
	if n.Name == "" {
		return "one " + n.Level.Name
	}
	return n.Level.Name + " " + wording.Clip(n.Name)
}

func (n *Node) path() []string {
	if n.parent == nil {
		return nil
	}
	return append(n.parent.path(), n.Name)
}

func (n *Node) key() string {
	if !n.Named {
		return ""
	}
	return layout.KeyOf(n.Name)
}

func (n *Node) isUnused() bool {
	if len(n.Children) > 0 || n.Level.Numbered || n.listed && !n.Level.Slot {
		return false
	}
	return !slices.ContainsFunc(n.Facts, func(fact vocabulary.Fact) bool {
		return !slices.Contains(n.defaulted, fact.Field) &&
			(slices.Contains(fact.Field.Levels, n.Level.Name) || !n.Level.Slot)
	})
}

// finish prunes unused slots and names what has no name.
func (b *builder) finish(n *Node) {
	n.Children = slices.DeleteFunc(n.Children, func(child *Node) bool {
		if n.spread && !child.Level.Numbered {
			child.Partial, child.spread = true, true
		}
		b.finish(child)
		if child.isUnused() {
			delete(n.byName, nodeKey{child.Level, child.key()})
			return true
		}
		return false
	})
	if len(n.Children) == 0 {
		return
	}
	serial, given := map[*vocabulary.Level]int{}, map[*vocabulary.Level]int{}
	for _, child := range n.Children {
		serial[child.Level]++
		for child.Name == "" {
			given[child.Level] = max(given[child.Level]+1, serial[child.Level])
			if name := strconv.Itoa(given[child.Level]); n.byName[nodeKey{child.Level, name}] == nil {
				child.Name = name
				n.adopt(name, child)
			}
		}
	}
}
