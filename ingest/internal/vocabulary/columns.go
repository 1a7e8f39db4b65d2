package vocabulary

import (
	"maps"
	"strings"

	"bracecheck/ingest/internal/wording"
)

// Column maps one of the user's headings to a field.
type Column struct {
	Heading string
	// Field is any heading of ours, with a unit if need be, or "ignore".
	Field string
	// Values renames the column's values, as in "X=across; Y=along".
	Values string
}

// Ignored reports whether the user has said that the heading means nothing.
func (c Column) Ignored() bool { return wording.Fold(c.Field) == "ignore" }

func (c Column) renames() map[string]string {
	if c.Values == "" {
		return nil
	}
	renames := map[string]string{}
	for pair := range strings.SplitSeq(c.Values, ";") {
		theirs, ours, _ := strings.Cut(pair, "=")
		renames[wording.Fold(theirs)] = strings.TrimSpace(ours)
	}
	return renames
}

// WithColumns returns a copy that also knows the user's own headings.
func (v *Vocabulary) WithColumns(columns []Column) *Vocabulary {
	if len(columns) == 0 {
		return v
	}
	extended := *v
	extended.mapped = map[string]Meaning{}
	maps.Copy(extended.mapped, v.mapped)
	for _, column := range columns {
		if m, understood := v.Resolve(column); understood {
			extended.mapped[wording.Fold(column.Heading)] = m
		}
	}
	return &extended
}

// Resolve gives the meaning that the user has named for a heading. One that is to be ignored has none.
func (v *Vocabulary) Resolve(column Column) (m Meaning, understood bool) {
	unmapped := *v
	unmapped.mapped = nil
	m, direction := unmapped.LookupLabel(column.Field)
	m.Direction = direction
	name, unit := SplitUnit(column.Field)
	for _, result := range v.Results {
		if result.Unchecked && wording.Fold(result.Label) == wording.Fold(name) {
			m = Meaning{Field: result, Unit: unit}
		}
	}
	m.Storey = !m.Known() && (v.storeyColumns.Has(column.Field) || wording.Fold(column.Field) == wording.Fold(storeyLabel))
	if m.Unit == "" {
		if _, m.Unit = SplitUnit(column.Heading); m.Field != nil && unit != "" && unit == m.Field.Unit {
			m.Unit = unit // as in "Wind rating (BU/m)", under a heading that ends "per m"
		}
	}
	m.Values = column.renames()
	return m, m.Known() || column.Ignored()
}

// Mapped gives the meaning that the user has given a heading.
func (v *Vocabulary) Mapped(heading string) (Meaning, bool) {
	if len(v.mapped) == 0 {
		return Meaning{}, false
	}
	m, found := wording.FindFolded(v.mapped, heading)
	if name, unit := SplitUnit(heading); !found && unit != "" {
		m, found = wording.FindFolded(v.mapped, name)
		m.Unit = unit
	}
	return m, found
}

// Renamed gives the text that the user has said a cell stands for.
func (m Meaning) Renamed(text string) string {
	if m.Values != nil {
		if ours, found := wording.FindFolded(m.Values, text); found {
			return ours
		}
	}
	return text
}

// WithTitles returns a copy that also knows the user's own titles, by their text.
func (v *Vocabulary) WithTitles(titles map[string]Title) *Vocabulary {
	extended := *v
	extended.titles = map[string]Title{}
	for text, title := range titles {
		extended.titles[wording.Fold(text)] = title
	}
	return &extended
}
