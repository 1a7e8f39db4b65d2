package tree

import (
	"fmt"
	"maps"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// separateSchedules guards against adding two storeys together. Where sheets (or captioned tables)
// name no block and schedule the same line, each is made a block named after its sheet.
func (b *builder) separateSchedules(records []*layout.Record) []*layout.Record {
	element := b.Words.Element
	if element == nil || len(element.Chain) < 3 || b.supplementing {
		return records
	}
	top := element.Chain[0]
	lines, directions := map[string]*layout.Section{}, map[string]*layout.Section{}
	var overlap, joined *layout.Record
	var first *layout.Section
	for _, rec := range records {
		if !rec.SpeaksOf(element) || rec.Keys[top.Index] != nil {
			continue
		}
		if first == nil {
			first = rec.Section
		}
		direction, line := rec.KeyText(element.Chain[1:2]), rec.KeyText(element.Chain[1:len(element.Chain)-1])
		if seen := lines[line]; seen != nil && seen != rec.Section && overlap == nil {
			overlap = rec
		}
		if seen := directions[direction]; seen != nil && seen != rec.Section && joined == nil {
			joined = rec
		}
		lines[line], directions[direction] = rec.Section, rec.Section
	}
	if overlap == nil {
		if joined != nil {
			b.note(located.Caution, "joined-schedules", joined.Cell(),
				"%q and %q name no %s and were added together as one. If they are braced separately, give each a %s.",
				first.Name, joined.Section.Name, top.Name, wording.Capitalise(top.Name))
		}
		return records
	}
	b.note(located.Caution, "separate-schedules", overlap.Cell(),
		"%q repeats lines of %q and neither names a %s, so each was checked as a %s of its own.", overlap.Section.Name,
		first.Name, top.Name, top.Name)
	return nameBySection(records, top, element)
}

func nameBySection(records []*layout.Record, top, element *vocabulary.Level) []*layout.Record {
	keys, taken := map[*layout.Section]*layout.Entry{}, map[string]bool{}
	for _, rec := range records {
		if rec.SpeaksOf(element) && rec.Keys[top.Index] == nil && keys[rec.Section] == nil {
			name := rec.Section.Name
			if taken[name] {
				name = fmt.Sprintf("%s (row %d)", name, rec.Row)
			}
			taken[name] = true
			keys[rec.Section] = &layout.Entry{Column: &layout.Column{Meaning: vocabulary.Meaning{Key: top},
				Sheet: rec.Sheet}, Text: name, Row: int32(rec.Row), Col: 1}
		}
	}
	named := slices.Clone(records)
	for i, rec := range records {
		if key := keys[rec.Section]; key != nil && rec.Keys[top.Index] == nil {
			named[i] = rec.WithKey(key)
		}
	}
	return named
}

// An aliased is a storey, as one block's rows name it.
type aliased struct{ owner, alias string }

func aliasOf(rec *layout.Record) aliased {
	name := rec.Alias.Text
	if f := rec.Alias.Column.Field; f != nil {
		if choice, ok := f.Spelling(name); ok {
			name = choice
		}
	}
	return aliased{rec.KeyText(rec.Alias.Column.Names.Chain), layout.KeyOf(name)}
}

// separateByAlias makes a block of each storey in a schedule that lists several in a column that is not its key.
func (b *builder) separateByAlias(records []*layout.Record) []*layout.Record {
	if b.supplementing || !slices.ContainsFunc(records, func(rec *layout.Record) bool { return rec.Alias != nil }) {
		return records
	}
	firsts, aliases := map[aliased]*layout.Record{}, map[string]int{}
	ids := make([]aliased, len(records))
	for i, rec := range records {
		if rec.Alias == nil {
			continue
		}
		if ids[i] = aliasOf(rec); firsts[ids[i]] == nil {
			firsts[ids[i]] = rec
			aliases[ids[i].owner]++
		}
	}
	named, keys := slices.Clone(records), map[aliased]*layout.Entry{}
	for i, rec := range records {
		if rec.Alias == nil {
			continue
		}
		if firsts[ids[i]] == rec {
			named[i] = new(*rec)
			named[i].Defaults = slices.Concat(rec.Defaults, b.impliedBy(rec.Alias))
		}
		if aliases[ids[i].owner] > 1 {
			if keys[ids[i]] == nil {
				keys[ids[i]] = aliasKey(rec)
				b.note(located.Remark, "", located.Cell{}, "Each %s on sheet %s was checked as a %s of its own.",
					rec.Alias.Column.Heading, rec.Sheet, rec.Alias.Column.Names.Name)
			}
			named[i] = named[i].WithKey(keys[ids[i]])
		}
	}
	return named
}

func aliasKey(rec *layout.Record) *layout.Entry {
	key, l := *rec.Alias, rec.Alias.Column.Names
	key.Column = &layout.Column{Meaning: vocabulary.Meaning{Key: l}, Sheet: rec.Sheet}
	if own := rec.Keys[l.Index]; own != nil {
		key.Text = own.Text + ", " + key.Text
	}
	return &key
}

// impliedBy gives what a storey's name says of it, as it would in a title.
func (b *builder) impliedBy(alias *layout.Entry) (implied []*layout.Label) {
	t, _ := b.Words.ReadTitle(alias.Text)
	for _, id := range slices.Sorted(maps.Keys(t.Sets)) {
		c := &layout.Column{Meaning: vocabulary.Meaning{Field: b.Words.Fields[id]}, Sheet: alias.Column.Sheet}
		implied = append(implied, &layout.Label{Entry: layout.Entry{Column: c, Text: t.Sets[id], Row: alias.Row,
			Col: alias.Col}, Implied: true, Used: true})
	}
	return implied
}
