package account

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// holdsTypes reports whether a column gives a listed product for each marked element, in a file with no
// column of types.
func (u unread) holdsTypes(r *layout.Reading) bool {
	v := r.Words
	return u.table != nil && v.Products != nil && u.table.Keyed[v.Element.Index] &&
		!slices.ContainsFunc(u.values, func(value string) bool { return !v.IsProduct(value) }) &&
		!slices.ContainsFunc(r.Tables, func(t *layout.Table) bool { return t.Has(v.Products) })
}

// Corrections gives the headings that are clearly misspelt, and those that clearly do not mean what they seem to.
// A file that has any is read again with them, and told of in the notes.
func Corrections(r *layout.Reading) (columns []vocabulary.Column, notes []located.Note, variants []Variant) {
	for _, u := range unreadIn(r) {
		m := r.Words.Misspelt(u.text)
		if u.holdsTypes(r) {
			m = vocabulary.Meaning{Field: r.Words.Products}
		}
		if m.Label() != "" && u.fits(m) && (u.table == nil || !u.table.Foreign) {
			columns = append(columns, vocabulary.Column{Heading: u.text, Field: m.Label()})
			notes = append(notes, located.Note{Doubt: located.Caution, Kind: "assumed-heading", Cell: u.cell,
				Text: fmt.Sprintf("The %s %q was read as %s. Correct it, or map it with --columns to confirm or to "+
					"ignore it.", u.kind(), u.text, m.Label())})
		}
	}
	for _, u := range misreadIn(r) {
		// "Brick" beside "Chimney" is a way of saying yes.
		if f := r.Words.Lookup(u.text).Field; f != nil && f.Type == vocabulary.Flag &&
			!strings.HasPrefix(wording.Fold(u.values[0]), "no") {
			yes := vocabulary.Column{Heading: u.text, Field: f.Label, Values: strings.Join(u.values, "=yes;") + "=yes"}
			variants = append(variants,
				Variant{Likely: true, Columns: []vocabulary.Column{yes}, Note: omission("unread-value", u.cell,
					"%s is given as %q, and the plan would not pass if that means yes. Write yes or no.", f.Label,
					wording.Clip(u.values[0]))})
		}
		columns = append(columns, vocabulary.Column{Heading: u.text, Field: "ignore"})
		notes = append(notes, located.Note{Doubt: located.Caution, Kind: "unread-value", Cell: u.cell,
			Text: fmt.Sprintf("The %s %q was not used, since %q is no value of %s.",
				u.kind(), u.text, wording.Clip(u.values[0]), r.Words.Lookup(u.text).Label())})
	}
	return columns, notes, variants
}

// misreadIn finds the headings that may mislead, and stand over nothing that their field could hold.
func misreadIn(r *layout.Reading) (found []unread) {
	var all []unread
	meant := map[string]bool{}
	weigh := func(c *layout.Column, u unread) {
		if len(u.values) == 0 || c.Names != nil || !c.MayMislead() {
			return
		}
		all = append(all, u)
		meant[u.text] = meant[u.text] || slices.ContainsFunc(u.values, func(value string) bool {
			_, within := c.Field.ChoiceWithin(value)
			return c.Accepts(value) || c.NearlyAccepts(value) || within && !c.Field.Seldom
		})
	}
	for _, t := range r.Tables {
		for _, c := range t.Columns {
			weigh(c, unread{c.Heading, t.CellAt(t.Row, c.Col), c.Samples, t})
		}
	}
	for _, l := range r.Labels {
		weigh(l.Column, unread{text: l.Column.Heading, cell: l.Cell(), values: []string{l.Text}})
	}
	for _, u := range all {
		if !meant[u.text] {
			meant[u.text], found = true, append(found, u)
		}
	}
	return found
}
