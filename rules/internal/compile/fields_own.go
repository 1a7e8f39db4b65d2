package compile

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

// restates tells a change to a borrowed field from a user's own field that has the same name.
func restates(l load.Layer, home string, spec *fieldSpec, borrowed *standard.Field) bool {
	return l.Spec.Uses.Text != "" && l.BuiltIn == nil && home == borrowed.Levels[0] &&
		(spec.Type == "" || spec.Type == borrowed.Type) && (spec.Unit == "" || spec.Unit == borrowed.Unit) &&
		(spec.Choices == nil || borrowed.Type == ingest.Choice)
}

const builtInMark = "built_in_"

// renameBuiltIn renames a new built-in field, so that plans go on filling the user's field that had its name first.
func renameBuiltIn(f *standard.Field) {
	f.ID, f.Label = builtInMark+f.ID, f.Label+" for the built-in rules"
}

func headingsOf(f *standard.Field) []string {
	return slices.Concat([]string{f.ID, f.Label}, f.Headings)
}

// shareHeadings settles which field a heading fills, where the user's own and a built-in one both have it.
func (b *builder) shareHeadings(own *standard.Field) {
	claimed := func(heading string) bool {
		return slices.ContainsFunc(headingsOf(own), func(mine string) bool { return ingest.SameName(mine, heading) })
	}
	for i := 0; i < len(b.Fields); i++ {
		other := b.Fields[i]
		at := slices.IndexFunc(headingsOf(other), claimed)
		switch {
		case b.origins[other].file.Own || at < 0 && other.ID != builtInMark+own.ID:
		case b.firstRelease.has(other.ID):
			if !claimed(other.Label) || ingest.SameName(own.Label, other.Label) {
				b.warn(b.origins[own].file, "the field %s takes the heading “%s” from the built-in %s, which then goes unread.",
					own.ID, headingsOf(other)[at], other.Label)
			}
		case other.ID == builtInMark+own.ID && canStandFor(own, other):
			for _, slot := range other.Slots {
				slot.Field = own.Field
			}
			own.Headings, b.origins[own].shared = slices.Concat(own.Headings, other.Headings), append(b.origins[own].shared, other)
			b.Fields, b.Schema.Fields = slices.Delete(b.Fields, i, i+1), slices.Delete(b.Schema.Fields, i, i+1)
			i--
		case claimed(other.Label) && !strings.HasPrefix(other.ID, builtInMark):
			other.Label += " for the built-in rules"
		}
	}
}

// canStandFor reports whether one column can serve both fields.
func canStandFor(f, other *standard.Field) bool {
	return f.Type == other.Type && f.Type != ingest.Choice && f.Unit == other.Unit &&
		slices.Equal(f.Levels, other.Levels)
}

// keepsUnit refuses a new unit for a built-in field, since the built-in formulas would go on assuming the old.
func (b *builder) keepsUnit(level, id, unit string, file *load.File) error {
	for _, l := range b.layers {
		if l.BuiltIn["fields.yaml"] == nil || b.isTaken(file, id) {
			continue
		}
		tree, err := l.BuiltIn["fields.yaml"].Tree()
		if err != nil {
			return err
		}
		if old := tree.Get(level).Get(id).Get("unit"); old != nil && formula.UnitsDiffer(old.Text, unit) {
			return fmt.Errorf("the pack's formulas take %s in %s, so its unit cannot change; a plan may give another "+
				"in its heading", id, old.Text)
		}
	}
	return nil
}
