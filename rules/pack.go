package rules

import (
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/repair"
	"bracecheck/rules/internal/standard"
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

	inner  *standard.Pack
	kit    *repair.Kit
	fields map[*standard.Field]*Field
}

func newPack(from *standard.Pack, kit *repair.Kit) *Pack {
	p := &Pack{
		ID: from.ID, Title: from.Title, Edition: from.Edition, Hash: from.Hash, Customised: from.Customised,
		Warnings: from.Warnings, Cases: from.Cases, Cautions: from.Cautions, NotCovered: from.NotCovered,
		Schema: from.Schema, inner: from, kit: kit, fields: map[*standard.Field]*Field{},
		Values: each(from.Values, func(v *standard.Value) *Value { return (*Value)(v) }),
		Tables: each(from.Tables, func(t *standard.Table) *Table { return (*Table)(t) }),
	}
	for _, f := range from.Fields {
		p.fields[f] = newField(f)
	}
	p.Fields, p.Rules = each(from.Fields, p.field), each(from.Rules, newRule)
	p.Presentation, p.Envelope = p.newPresentation(from.Presentation), p.newEnvelope(from.Envelope)
	return p
}

// each converts every item of a list. It keeps nil as nil.
func each[From, To any](items []From, convert func(From) To) []To {
	if items == nil {
		return nil
	}
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// Checksums gives the start of the SHA-256 of each rule's file, by the rule's id.
func (p *Pack) Checksums() map[string]string {
	const digits = 12
	sums := make(map[string]string, len(p.Rules))
	for _, rule := range p.Rules {
		sums[rule.ID] = ingest.Checksum([]byte(rule.Source))[:digits]
	}
	return sums
}

// Value is a quantity that a pack derives: its ID, Level, Label, Unit, Clause, Note, Formulas and the arguments that it
// Takes.
type Value standard.Value

// Table describes one of a pack's look-up tables: its File, Title, Origin, Columns and number of Rows.
type Table standard.Table

// Field is an input of a pack.
type Field struct {
	*ingest.Field
	Note string
	// Assumed is the value taken when the field is not given, or "".
	Assumed string
	// ZeroMeans, if set, is a word that answers a question with 0, such as "internal" for a length of outside wall.
	ZeroMeans string
	// Rare fields are read, but left out of the template.
	Rare bool
	// Uncommon fields stand on a sheet of their own in the template.
	Uncommon bool

	inner *standard.Field
}

func newField(f *standard.Field) *Field {
	return &Field{
		Field: f.Field, Note: f.Note, Assumed: f.Assumed, ZeroMeans: f.ZeroMeans, Rare: f.Rare, Uncommon: f.Uncommon,
		inner: f,
	}
}

// field gives the one public form of a field, which callers compare by address. An envelope may name a field that no
// formula uses, and which is therefore not among the pack's.
func (p *Pack) field(f *standard.Field) *Field {
	if public := p.fields[f]; public != nil || f == nil {
		return public
	}
	return newField(f)
}

// Options gives the values that the field can take, or that are listed for it; nil for a number or free text.
func (f *Field) Options() []string { return f.inner.Options() }

// InScope gives the values that are tried where the field is missing.
func (f *Field) InScope() (values []string) { return each(f.inner.Tried, ingest.Fact.String) }

// Accepts says in words what the field takes, such as "a number in m, at least 0".
func (f *Field) Accepts() string {
	const mostListed = 14
	switch options := f.Options(); {
	case f.Type == ingest.Text && len(options) > mostListed:
		return "a name, such as " + strings.Join(options[:3], ", ")
	case f.Type == ingest.Text:
		return strings.Join(append(options, "any text"), ", ")
	case f.Type != ingest.Number:
		return strings.Join(options, ", ")
	}
	text := "a number"
	if f.Whole {
		text = "a whole number"
	}
	if f.Unit != "" {
		text += " in " + f.Unit
	}
	if f.Min != nil {
		text += ", at least " + formula.Format(*f.Min)
	}
	if f.Max != nil {
		text += ", at most " + formula.Format(*f.Max)
	}
	return text
}
