package account

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
)

// findPastedRows asks about rows that repeat earlier ones in a way that building does not explain: a run of different
// rows, or a row that comes back to a line after others. Equal panels one after another are ordinary.
func (p *Plan) findPastedRows() {
	rows := p.elements()
	pasted := p.strayMarks(rows)
	p.findRespeltMarks(rows)
	rows = slices.DeleteFunc(rows, func(rec *layout.Record) bool { return rec.Keys[p.words.Element.Index] != nil })
	places, contents := make([]string, len(rows)), make([]string, len(rows))
	for i, rec := range rows {
		if contents[i] = contentOf(rec); i > 0 && p.sameKeys(rec, rows[i-1]) {
			places[i] = places[i-1]
		} else {
			places[i] = p.placeOf(rec, len(p.groups))
		}
	}
	first := make(map[[2]string]int, len(rows))
	// done is where the last repeat ended; began, where the present line's rows did.
	done, began := 0, 0
	for i := range rows {
		if i > 0 && (places[i] != places[i-1] || p.isRespelt(rows[i], rows[i-1])) {
			began = i
		}
		source, seen := first[[2]string{places[i], contents[i]}]
		if !seen {
			first[[2]string{places[i], contents[i]}] = i
		}
		if !seen || i < done || p.areSeparate(rows[source], rows[i]) {
			continue
		}
		// Rows at the edge of a pasted run may have blank keys, and so have fallen on another line.
		gap, start, end := i-source, i, i+1
		repeats := func(at int) bool {
			return contents[at] == contents[at-gap] && (places[at] == places[at-gap] || p.continues(rows[at]))
		}
		for end < len(rows) && end-start < gap && repeats(end) {
			end++
		}
		for start > max(done, gap) && end-start < gap && repeats(start-1) {
			start--
		}
		varied := slices.ContainsFunc(contents[start:end], func(content string) bool { return content != contents[i] })
		if done = end; varied || source < began {
			pasted = append(pasted, rows[start:end]...)
		}
	}
	if len(pasted) > 0 {
		p.Variants = append(p.Variants,
			Variant{Without: pasted, With: p.remainsOf(pasted), Note: omission("repeated-rows", pasted[0].Cell(),
				"%s: these repeat earlier rows, and the plan would fail without them. Delete them, or give each "+
					"element its own mark.", listRows(pasted))})
	}
}

// continues reports whether a row leaves the key of its line blank.
func (p *Plan) continues(rec *layout.Record) bool {
	key := rec.Keys[p.groups[len(p.groups)-1].Index]
	return key != nil && int(key.Row) != rec.Row
}

// isRespelt reports whether a row names the line of the row before it in another way.
func (p *Plan) isRespelt(rec, before *layout.Record) bool {
	line := p.groups[len(p.groups)-1].Index
	a, b := rec.Keys[line], before.Keys[line]
	return a != nil && b != nil && a.Row != b.Row && a.Col == b.Col && a.Column == b.Column
}

// strayMarks finds elements such as A4 that stand on their own line, and again on another.
func (p *Plan) strayMarks(rows []*layout.Record) (strays []*layout.Record) {
	line := p.groups[len(p.groups)-1]
	atHome := func(rec *layout.Record) bool {
		mark, own := rec.Keys[p.words.Element.Index], rec.Keys[line.Index]
		return mark == nil || own == nil || strings.HasPrefix(mark.Text, own.Text) || mark.Text[0] <= '9'
	}
	away := slices.DeleteFunc(slices.Clone(rows), atHome)
	if len(away) == 0 || len(away) == len(rows) {
		return nil
	}
	id := func(rec *layout.Record) string { return p.placeOf(rec, 1) + p.markOf(rec) + p.kindOf(rec) }
	homes := map[string]bool{}
	for _, rec := range rows {
		if p.markOf(rec) != "" && atHome(rec) {
			homes[id(rec)] = true
		}
	}
	return slices.DeleteFunc(away, func(rec *layout.Record) bool { return !homes[id(rec)] })
}

// findRespeltMarks asks about an element that stands twice on a line, as B1 and as B-1 or "B1 (revised)".
func (p *Plan) findRespeltMarks(rows []*layout.Record) {
	mark := func(rec *layout.Record) string {
		if key := rec.Keys[p.words.Element.Index]; key != nil && key.Text[0] > '9' {
			return key.Text
		}
		return ""
	}
	if !slices.ContainsFunc(rows, func(rec *layout.Record) bool { return strings.ContainsAny(mark(rec), " -–_./0") }) {
		return
	}
	first := map[string]*layout.Record{}
	var earlier, later []*layout.Record
	for _, rec := range rows {
		// A prime makes another mark.
		if text := mark(rec); text != "" && !strings.ContainsAny(text, `'’′`) {
			id := p.placeOf(rec, len(p.groups)) + vocabulary.BareMark(text)
			if first[id] = cmp.Or(first[id], rec); layout.KeyOf(mark(first[id])) != layout.KeyOf(text) {
				earlier, later = append(earlier, first[id]), append(later, rec)
			}
		}
	}
	if later == nil {
		return
	}
	note := omission("repeated-rows", later[0].Cell(), "%s: %q seems to repeat %q, and the plan would fail with only "+
		"one of them. Delete one, or mark it differently.", listRows(later), mark(later[0]), mark(earlier[0]))
	for _, dropped := range [][]*layout.Record{later, earlier} {
		p.Variants = append(p.Variants, Variant{Note: note, Without: dropped, With: p.remainsOf(dropped)})
	}
}
