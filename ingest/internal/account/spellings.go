package account

import (
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// joinSpellings makes one subject of two whose names differ only in how they are written.
func (p *Plan) joinSpellings() {
	p.joinBlocks()
	line := p.groups[len(p.groups)-1]
	if len(line.Choices) > 0 {
		return
	}
	first := map[string]*layout.Entry{}
	var last, found *layout.Entry
	p.rekey(line, func(rec *layout.Record, key *layout.Entry) *layout.Entry {
		if key != last {
			id := p.placeOf(rec, len(p.groups)-1) + layout.KeyOf(p.words.BareKey(line, key.Text))
			if first[id] == nil {
				first[id] = key
			}
			if last, found = key, first[id]; layout.KeyOf(found.Text) == layout.KeyOf(key.Text) {
				found = nil
			} else {
				p.note(located.Caution, "repeated-name", key.Cell(), "%q in %s and %q in %s were read as one %s.",
					wording.Clip(found.Text), found.Cell().Ref(), wording.Clip(key.Text), key.Cell().Ref(), line.Name)
			}
		}
		return found
	})
}

// joinBlocks gives the values printed under "Single" to the block that is scheduled under "Single Level".
func (p *Plan) joinBlocks() {
	block := p.groups[0]
	scheduled := map[string]*layout.Entry{}
	var last *layout.Entry
	for _, rec := range p.Records {
		if key := rec.Keys[block.Index]; key != nil && key != last && schedules(p.words, rec) {
			last, scheduled[layout.KeyOf(key.Text)] = key, key
			scheduled[" "+p.words.BareName(key.Text)] = key
		}
	}
	p.rekey(block, func(_ *layout.Record, key *layout.Entry) *layout.Entry {
		if key == last || scheduled[layout.KeyOf(key.Text)] != nil {
			last = key
			return nil
		}
		if same := scheduled[" "+p.words.BareName(key.Text)]; same != nil && p.words.IsTitle(key.Text) {
			return same
		}
		return nil
	})
}

// rekey renames the key at one level, in each row for which a function finds a better one.
func (p *Plan) rekey(l *vocabulary.Level, better func(*layout.Record, *layout.Entry) *layout.Entry) {
	cloned := false
	for i, rec := range p.Records {
		key := rec.Keys[l.Index]
		if key == nil {
			continue
		}
		if found := better(rec, key); found != nil {
			if !cloned {
				p.Records, cloned = slices.Clone(p.Records), true
			}
			renamed := *key
			renamed.Text = found.Text
			p.Records[i] = rec.WithKey(&renamed)
		}
	}
}
