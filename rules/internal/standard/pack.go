// Package standard holds a compiled pack as plain data: its fields, rules and tests, and what reports are to show.
package standard

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Pack is a compiled standard, with the user's additions to it. It must not be changed, and is safe for concurrent use.
type Pack struct {
	ID, Title, Edition string
	// Hash is the SHA-256 of every file that went into the pack.
	Hash string
	// Customised lists the user's files that add to or replace the pack's own.
	Customised []string
	// Warnings say what in those files has less effect than their author may think.
	Warnings   []string
	Cases      []string
	Cautions   []string
	NotCovered []string

	Schema *ingest.Schema
	// Fields are those that the pack's own formulas use or declare, in the order declared.
	Fields []*Field
	Values []*Value
	Tables []*Table
	Rules  []*Rule

	Presentation
	// Envelope is nil for a pack that declares none.
	Envelope *Envelope

	Program *formula.Program
	// Called words the title of a subject, for the levels that have a way of their own.
	Called map[*formula.Level]*formula.Sentence
	Notes  []*Note
}

// FieldOfSlot gives the field that a slot holds, or nil.
func (p *Pack) FieldOfSlot(slot *formula.Slot) *Field { return p.FieldOf(slot.Field) }

// FieldOf gives the pack's field for one of its schema's, or nil.
func (p *Pack) FieldOf(input *ingest.Field) *Field {
	if at := slices.IndexFunc(p.Fields, func(f *Field) bool { return f.Field == input }); at >= 0 {
		return p.Fields[at]
	}
	return nil
}

// Table describes one of a pack's look-up tables.
type Table struct {
	File, Title string
	// Origin says where the figures come from.
	Origin  string
	Columns []string
	Rows    int
}

// Value is a quantity that a pack derives.
type Value struct {
	ID, Level, Label, Unit, Clause, Note string
	// Formulas has one formula, or one for each of the pack's cases.
	Formulas []string
	// Takes names the arguments of a named formula.
	Takes []string
}

// A Note is something that a pack says about a plan, besides its results.
type Note struct {
	Level                      *formula.Level
	When                       *formula.Expr
	Says                       *formula.Sentence
	Unchecked, Advice, Finding bool
}
