package ingest

import (
	"fmt"
	"maps"
	"slices"
)

// separateSchedules guards against adding two storeys together. Where sheets (or captioned tables)
// name no block and schedule the same line, each is made a block named after its sheet.
func (b *builder) separateSchedules(records []*record) []*record {
	element := b.words.element
	if element == nil || len(element.chain) < 3 || b.supplementing {
		return records
	}
	top := element.chain[0]
	lines, directions := map[string]*section{}, map[string]*section{}
	var overlap, joined *record
	var first *section
	for _, rec := range records {
		if !rec.speaksOf(element) || rec.keys[top.index] != nil {
			continue
		}
		if first == nil {
			first = rec.section
		}
		direction, line := rec.keyText(element.chain[1:2]), rec.keyText(element.chain[1:len(element.chain)-1])
		if seen := lines[line]; seen != nil && seen != rec.section && overlap == nil {
			overlap = rec
		}
		if seen := directions[direction]; seen != nil && seen != rec.section && joined == nil {
			joined = rec
		}
		lines[line], directions[direction] = rec.section, rec.section
	}
	if overlap == nil {
		if joined != nil {
			b.note(Caution, "joined-schedules", Cell{Sheet: joined.sheet, Row: joined.row, Col: 1}, "%q and %q name no %s and were added together as one. If they are braced separately, give each a %s.", first.name, joined.section.name, top.Name, capitalise(top.Name))
		}
		return records
	}
	b.note(Caution, "separate-schedules", Cell{Sheet: overlap.sheet, Row: overlap.row, Col: 1}, "%q repeats lines of %q and neither names a %s, so each was checked as a %s of its own.", overlap.section.name, first.name, top.Name, top.Name)
	return nameBySection(records, top, element)
}

func (rec *record) keyText(levels []*level) string {
	text := ""
	for _, l := range levels {
		if key := rec.keys[l.index]; key != nil {
			name, _ := l.readKey(key.text)
			text += keyOf(name)
		}
		text += "\x00"
	}
	return text
}

func nameBySection(records []*record, top, element *level) []*record {
	keys, taken := map[*section]*entry{}, map[string]bool{}
	for _, rec := range records {
		if rec.speaksOf(element) && rec.keys[top.index] == nil && keys[rec.section] == nil {
			name := rec.section.name
			if taken[name] {
				name = fmt.Sprintf("%s (row %d)", name, rec.row)
			}
			taken[name] = true
			keys[rec.section] = &entry{column: &column{meaning: meaning{key: top}, sheet: rec.sheet}, text: name, row: int32(rec.row), col: 1}
		}
	}
	named := slices.Clone(records)
	for i, rec := range records {
		if key := keys[rec.section]; key != nil && rec.keys[top.index] == nil {
			named[i] = rec.withKey(key)
		}
	}
	return named
}

// An aliased is a storey, as one block's rows name it.
type aliased struct{ owner, alias string }

func (rec *record) aliased() aliased {
	name := rec.alias.text
	if f := rec.alias.column.field; f != nil {
		if choice, ok := f.spelling(name); ok {
			name = choice
		}
	}
	return aliased{rec.keyText(rec.alias.column.names.chain), keyOf(name)}
}

// separateByAlias makes a block of each storey in a schedule that lists several in a column that is not its key.
func (b *builder) separateByAlias(records []*record) []*record {
	if b.supplementing || !slices.ContainsFunc(records, func(rec *record) bool { return rec.alias != nil }) {
		return records
	}
	firsts, aliases := map[aliased]*record{}, map[string]int{}
	ids := make([]aliased, len(records))
	for i, rec := range records {
		if rec.alias == nil {
			continue
		}
		if ids[i] = rec.aliased(); firsts[ids[i]] == nil {
			firsts[ids[i]] = rec
			aliases[ids[i].owner]++
		}
	}
	named, keys := slices.Clone(records), map[aliased]*entry{}
	for i, rec := range records {
		if rec.alias == nil {
			continue
		}
		if firsts[ids[i]] == rec {
			named[i] = new(*rec)
			named[i].defaults = slices.Concat(rec.defaults, b.impliedBy(rec.alias))
		}
		if aliases[ids[i].owner] > 1 {
			if keys[ids[i]] == nil {
				keys[ids[i]] = aliasKey(rec)
				b.note(Remark, "", Cell{}, "Each %s on sheet %s was checked as a %s of its own.", rec.alias.column.heading, rec.sheet, rec.alias.column.names.Name)
			}
			named[i] = named[i].withKey(keys[ids[i]])
		}
	}
	return named
}

func aliasKey(rec *record) *entry {
	key, l := *rec.alias, rec.alias.column.names
	key.column = &column{meaning: meaning{key: l}, sheet: rec.sheet}
	if own := rec.keys[l.index]; own != nil {
		key.text = own.text + ", " + key.text
	}
	return &key
}

// impliedBy gives what a storey's name says of it, as it would in a title.
func (b *builder) impliedBy(alias *entry) (implied []*label) {
	t, _ := b.words.readTitle(alias.text)
	for _, id := range slices.Sorted(maps.Keys(t.sets)) {
		c := &column{meaning: meaning{field: b.words.fields[id]}, sheet: alias.column.sheet}
		implied = append(implied, &label{entry: entry{column: c, text: t.sets[id], row: alias.row, col: alias.col}, implied: true, used: true})
	}
	return implied
}
