package tree

import (
	"errors"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// A placedDefault is a label and a subject that came under it. With no subject, nothing has yet.
type placedDefault struct {
	*layout.Label
	subject *Node
}

// placeDefaults notes which subjects come under the labels in force.
// They are applied last, since any row may still outrank them.
func (b *builder) placeDefaults(rec *layout.Record, reached []*Node) {
	if len(rec.Defaults) == 0 {
		return
	}
	for _, end := range reached {
		for n := end; n != nil && (n == end || n.lastDefaults != &rec.Defaults[0]); n = n.parent {
			for _, l := range rec.Defaults {
				if b.comesUnder(n, n == end, l, rec) {
					b.defaults = append(b.defaults, placedDefault{l, n})
				} else if n == b.Root && l.Used && !l.Implied {
					b.defaults = append(b.defaults, placedDefault{Label: l})
				}
			}
			n.lastDefaults = &rec.Defaults[0]
		}
	}
}

func (b *builder) comesUnder(n *Node, deepest bool, l *layout.Label, rec *layout.Record) bool {
	homes := l.Column.Field.Homes
	if !slices.Contains(homes, n.Level) && !(deepest && slices.ContainsFunc(homes, func(home *vocabulary.Level) bool {
		return home.Within(n.Level)
	})) {
		return false
	}
	if l.Owner == nil {
		return true
	}
	// The label was given under one subject's title. It may have been carried on to another's rows.
	owner := l.Owner.Column.Key
	key := rec.Keys[owner.Index]
	if key == nil || layout.KeyOf(key.Text) == layout.KeyOf(l.Owner.Text) {
		return true
	}
	if !l.Implied && n.Level == owner && n.Fact(l.Column.Field.ID) == nil {
		b.note(located.Caution, "carried-label", l.Cell(),
			"%s, given for %s %s, was also applied to %s, which follows it on the sheet and gives none.",
			l.Column.Field.Label, owner.Name, l.Owner.Text, n.describe())
	}
	return !l.Implied
}

func (b *builder) applyDefaults() error {
	placed := map[*layout.Label]bool{}
	for _, d := range b.defaults {
		placed[d.Label] = placed[d.Label] || d.subject != nil
	}
	facts := map[*layout.Label]*vocabulary.Fact{}
	// What a title implies yields to everything that is spelt out.
	for _, implied := range []bool{false, true} {
		for _, d := range b.defaults {
			if d.Implied != implied || d.subject == nil && placed[d.Label] {
				continue
			}
			if d.subject == nil {
				d.subject = b.Root // nothing on its own sheet could take it
			}
			fact, parsed := facts[d.Label]
			if !parsed {
				read, err := b.parse(&d.Entry)
				if err == nil {
					fact = &read
				} else if !errors.Is(err, vocabulary.ErrBlank) {
					return err
				}
				facts[d.Label] = fact
			}
			if fact == nil || b.outranked(d, fact.Field) {
				continue
			}
			d.subject.defaulted = append(d.subject.defaulted, fact.Field)
			if err := b.give(d.subject, *fact); err != nil {
				return err
			}
		}
	}
	return nil
}

// outranked reports whether a row has given the field for this subject, or for one that it inherits from.
func (b *builder) outranked(d placedDefault, f *vocabulary.FieldSpec) bool {
	if d.Implied && d.subject.Fact(f.ID) != nil {
		return true
	}
	// In a file of one plan, a label and a column for a field of the plan speak of the same subject, and must agree.
	if d.Column.Field.Homes[0].Index == 0 && len(b.Drafts) <= 1 {
		return false
	}
	for n := d.subject; n != nil && (n != b.Root || n == d.subject || !d.Implied); n = n.parent {
		if held := n.Fact(f.ID); held != nil && !slices.Contains(n.defaulted, f) &&
			(held.Source != "") == b.supplementing {
			return true
		}
	}
	return false
}
