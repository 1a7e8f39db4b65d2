package ingest

import (
	"errors"
	"slices"
)

// A placedDefault is a label and a subject that came under it. With no subject, nothing has yet.
type placedDefault struct {
	*label
	subject *node
}

// placeDefaults notes which subjects come under the labels in force. They are applied last, since any row may still outrank them.
func (b *builder) placeDefaults(rec *record, reached []*node) {
	if len(rec.defaults) == 0 {
		return
	}
	for _, end := range reached {
		for n := end; n != nil && (n == end || n.lastDefaults != &rec.defaults[0]); n = n.parent {
			for _, l := range rec.defaults {
				if b.comesUnder(n, n == end, l, rec) {
					b.defaults = append(b.defaults, placedDefault{l, n})
				} else if n == b.root && l.used && !l.implied {
					b.defaults = append(b.defaults, placedDefault{label: l})
				}
			}
			n.lastDefaults = &rec.defaults[0]
		}
	}
}

func (b *builder) comesUnder(n *node, deepest bool, l *label, rec *record) bool {
	homes := l.column.field.homes
	if !slices.Contains(homes, n.level) && !(deepest && slices.ContainsFunc(homes, func(home *level) bool { return home.within(n.level) })) {
		return false
	}
	if l.owner == nil {
		return true
	}
	// The label was given under one subject's title. It may have been carried on to another's rows.
	owner := l.owner.column.key
	key := rec.keys[owner.index]
	if key == nil || keyOf(key.text) == keyOf(l.owner.text) {
		return true
	}
	if !l.implied && n.level == owner && n.Fact(l.column.field.ID) == nil {
		b.note(Caution, "carried-label", l.cell(), "%s, given for %s %s, was also applied to %s, which follows it on the sheet and gives none.", l.column.field.Label, owner.Name, l.owner.text, n.describe())
	}
	return !l.implied
}

func (b *builder) applyDefaults() error {
	placed := map[*label]bool{}
	for _, d := range b.defaults {
		placed[d.label] = placed[d.label] || d.subject != nil
	}
	facts := map[*label]*Fact{}
	// What a title implies yields to everything that is spelt out.
	for _, implied := range []bool{false, true} {
		for _, d := range b.defaults {
			if d.implied != implied || d.subject == nil && placed[d.label] {
				continue
			}
			if d.subject == nil {
				d.subject = b.root // nothing on its own sheet could take it
			}
			fact, parsed := facts[d.label]
			if !parsed {
				read, err := b.parse(&d.entry)
				if err == nil {
					fact = &read
				} else if !errors.Is(err, errBlank) {
					return err
				}
				facts[d.label] = fact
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
func (b *builder) outranked(d placedDefault, f *Field) bool {
	if d.implied && d.subject.Fact(f.ID) != nil {
		return true
	}
	// In a file of one plan, a label and a column for a field of the plan speak of the same subject, and must agree.
	if d.column.field.homes[0].index == 0 && len(b.drafts) <= 1 {
		return false
	}
	for n := d.subject; n != nil && (n != b.root || n == d.subject || !d.implied); n = n.parent {
		if held := n.Fact(f.ID); held != nil && !slices.Contains(n.defaulted, f) && (held.Source != "") == b.supplementing {
			return true
		}
	}
	return false
}
