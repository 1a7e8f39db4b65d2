package account

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// An unread is a heading or a label that meant nothing, and the values that stand with it.
type unread struct {
	text   string
	cell   located.Cell
	values []string
	// table is nil for a label.
	table *layout.Table
}

func unreadIn(r *layout.Reading) (found []unread) {
	seen := map[string]bool{}
	for _, t := range r.Tables {
		for _, c := range t.Columns {
			if !c.Known() && !c.Mapped && c.Names == nil && len(c.Samples) > 0 && t.Rows > 0 && !seen[c.Heading] &&
				len(found) < layout.MostNotes {
				seen[c.Heading] = true
				found = append(found, unread{c.Heading, t.CellAt(t.Row, c.Col), c.Samples, t})
			}
		}
	}
	for _, l := range r.UnreadLabels {
		if heading := l.Column.Heading; !seen[heading] {
			seen[heading] = true
			found = append(found, unread{text: heading, cell: l.Cell(), values: []string{l.Text}})
		}
	}
	return found
}

func (u unread) kind() string {
	if u.table == nil {
		return "label"
	}
	return "column"
}

// fits reports whether most of the values could be those of a field or a key that is not given already.
func (u unread) fits(m vocabulary.Meaning) bool {
	fitting := 0
	for _, value := range u.values {
		if m.Accepts(value) {
			fitting++
		}
	}
	has := func(c *layout.Column) bool {
		return m.Field != nil && c.Field.Shares(m.Field) || m.Field == nil && c.Key == m.Key
	}
	switch {
	case 2*fitting <= len(u.values):
		return false
	case u.table != nil:
		return !slices.ContainsFunc(u.table.Columns, has)
	}
	return m.Field != nil && !m.Field.Own && m.Field.Type != vocabulary.Text
}

// weighHeadings makes a variant of each unread heading that resembles a field which the file does not give.
func (f *File) weighHeadings() {
	var together Variant
	for _, u := range unreadIn(f.Reading) {
		f.CheckEdition(u.text+" "+u.values[0], u.cell)
		fields, closely := f.Words.Resembled(u.text)
		if !closely || !u.fits(vocabulary.Meaning{Field: fields[0]}) {
			if chosen := f.Words.ChoosesFor(u.text, u.values[0]); chosen != nil {
				fields, closely = chosen, false
			}
		}
		for _, field := range fields {
			if !u.fits(vocabulary.Meaning{Field: field}) || !f.couldHold(u, field, closely) {
				continue
			}
			column := vocabulary.Column{Heading: u.text, Field: field.Label}
			v := Variant{Columns: []vocabulary.Column{column}}
			v.Likely = closely && u.table != nil && field.Homes[0].Numbered && !field.Seldom
			v.Note = omission("unknown-heading", u.cell,
				"The %s %q was not used, and the plan would not pass if it is %s. %s",
				u.kind(), u.text, field.Label, settling(column))
			if len(f.variants) < mostVariants {
				f.variants = append(f.variants, v)
			}
			if field == fields[0] && closely {
				together.Columns = append(together.Columns, column)
				together.Note.Cell = cmp.Or(together.Note.Cell, u.cell)
			}
		}
	}
	// Two values may matter only together, as an earthquake zone and a floor area do.
	if len(together.Columns) > 1 {
		together.Note = omission("unknown-heading", together.Note.Cell,
			"Several headings were not used, and the plan would fail if they are the fields that they resemble. %s",
			settling(together.Columns...))
		f.variants = append(f.variants, together)
	}
}

// couldHold reports whether a field has any place where the heading stands.
func (f *File) couldHold(u unread, field *vocabulary.Field, closely bool) bool {
	if u.table == nil {
		// A value for each direction may come from two labels, so one that is read says nothing of the other.
		return field.Homes[0].Slot || !f.gives(field)
	}
	deepest := f.Words.Levels[0]
	for _, l := range f.Words.Levels {
		if u.table.Holds(l) && len(l.Chain) > len(deepest.Chain) {
			deepest = l
		}
	}
	return slices.ContainsFunc(field.Homes, func(home *vocabulary.Level) bool {
		// In a schedule, a bare "Width" is the element's, and not the building's.
		return home == deepest || !deepest.Numbered && home.Within(deepest) || closely && deepest.Within(home)
	})
}

func (f *File) gives(field *vocabulary.Field) bool {
	return slices.ContainsFunc(f.Labels, func(l *layout.Entry) bool { return l.Column.Field == field }) ||
		slices.ContainsFunc(f.Tables, func(t *layout.Table) bool { return t.Rows > 0 && t.Has(field) })
}

// settling gives the lines of a --columns file that put a doubt to rest.
func settling(columns ...vocabulary.Column) string {
	quote := func(text string) string {
		if strings.ContainsAny(text, `,"`) {
			return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
		}
		return text
	}
	var lines []string
	for _, c := range columns {
		lines = append(lines, "“"+quote(c.Heading)+","+quote(c.Field)+"”")
	}
	return fmt.Sprintf("Settle it in a --columns file (header “heading,field”) with %s, or with “%s,ignore”.",
		strings.Join(lines, " and "), quote(columns[0].Heading))
}
