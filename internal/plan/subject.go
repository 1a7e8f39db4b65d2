package plan

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Fact is the value that a plan gives for a field.
type Fact struct {
	Field *Field
	// Number is in the field's unit. A flag is 1 or 0.
	Number float64
	// Text is the canonical spelling of a choice, a flag or a listed name; otherwise the text as typed.
	Text string
	Cell Cell
	// Source says who supplied a value that is not in the plan's own file.
	Source string
}

// String gives the value as a report shows it, with its unit.
func (f Fact) String() string {
	if f.Field.Type == Number {
		return Show(f.Number, f.Field.Unit)
	}
	return f.Text
}

// Show gives a number, without floating-point noise, and its unit.
func Show(value float64, unit string) string {
	digits := strconv.FormatFloat(value, 'g', 12, 64)
	if unit == "" || unit == "°" || unit == "%" {
		return digits + unit
	}
	return digits + " " + unit
}

// Agree reports whether two values are the same, but for letter case and floating-point noise.
func Agree(a, b Fact) bool {
	if a.Field.Type == Number {
		return math.Abs(a.Number-b.Number) <= 1e-9*math.Abs(a.Number)
	}
	return strings.EqualFold(a.Text, b.Text)
}

// Subject is a plan or a part of one, such as a block, a line or an element.
type Subject struct {
	Level string
	Name  string
	// Named is false where the file gave no name and Name was made up.
	Named bool
	// Cell holds the subject's key, or is the first cell of its row.
	Cell     Cell
	Facts    []Fact
	Children []*Subject
	// Partial is set where the file shows some of the subject's bracing, or of that beside it, to have gone unread.
	Partial bool

	// table and row locate the subject's first row in a table.
	table *Table
	row   int
}

// A Table says in which column each field stands, so that a blank cell can be pointed at.
type Table struct {
	Sheet string
	// Turned is set for a table on its side, whose rows are the sheet's columns.
	Turned  bool
	Columns map[string]int
}

// Anchor records the first row of a table on which a subject stands.
func Anchor(s *Subject, table *Table, row int) {
	if s.table == nil {
		s.table, s.row = table, row
	}
}

// Fact gives the subject's own value for a field, not one that it inherits.
func (s *Subject) Fact(field string) *Fact {
	for i := range s.Facts {
		if s.Facts[i].Field.ID == field {
			return &s.Facts[i]
		}
	}
	return nil
}

// Row gives the subject's first row in a table, as a cell in no column; zero if it stands in none.
func (s *Subject) Row() Cell {
	if s.table == nil || s.table.Turned {
		return Cell{}
	}
	return Cell{Sheet: s.table.Sheet, Row: s.row}
}

// CellOf gives the cell where a field stands or, if it is blank, should stand.
// Failing that, it gives the subject's cell.
func (s *Subject) CellOf(field string) Cell {
	if fact := s.Fact(field); fact != nil && fact.Source == "" {
		return fact.Cell
	}
	if s.table == nil || s.table.Columns[field] == 0 {
		return s.Cell
	}
	if s.table.Turned {
		return Cell{Sheet: s.table.Sheet, Row: s.table.Columns[field], Col: s.row}
	}
	return Cell{Sheet: s.table.Sheet, Row: s.row, Col: s.table.Columns[field]}
}

// Clone copies a subject and everything beneath it.
func (s *Subject) Clone() *Subject {
	copied := *s
	copied.Children = make([]*Subject, len(s.Children))
	for i, child := range s.Children {
		copied.Children[i] = child.Clone()
	}
	return &copied
}

// Put gives a subject a value, replacing any that it had. It leaves the facts of the subject's clones alone.
func (s *Subject) Put(fact Fact) {
	s.Remove(fact.Field.ID)
	s.Facts = append(slices.Clip(s.Facts), fact)
}

// Remove takes a field from this subject alone.
func (s *Subject) Remove(field string) {
	if s.Fact(field) != nil {
		s.Facts = slices.DeleteFunc(slices.Clone(s.Facts), func(fact Fact) bool { return fact.Field.ID == field })
	}
}

// Identities tells a subject's children apart in a way that survives a revision, in which rows move. A child is known
// by its name; one that has none, by its first text, such as its type, and its order among those of that type.
func Identities(parent *Subject) []string {
	ids, seen := make([]string, len(parent.Children)), map[string]int{}
	for i, child := range parent.Children {
		id := child.Level + " " + strings.ToLower(child.Name)
		if !child.Named {
			id = child.Level + " of "
			if at := slices.IndexFunc(child.Facts, func(f Fact) bool { return f.Field.Type == Text }); at >= 0 {
				id += strings.ToLower(child.Facts[at].Text)
			}
		}
		seen[id]++
		ids[i] = fmt.Sprintf("%s #%d", id, seen[id])
	}
	return ids
}
