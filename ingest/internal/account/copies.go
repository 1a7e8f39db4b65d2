package account

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A pass is a run of elements that goes through its lines once. A second pass through the same lines is a copy,
// another revision or another storey, unless it lists other kinds of bracing.
type pass struct {
	records []*layout.Record
	// lines holds the place of each line, in order.
	lines []string
	has   map[string]bool
	block string
	// returns is set if a row comes back to a line.
	returns bool
}

// passes gives each table's rows for each block. If restarting is set, a row that goes back to a line begins another.
func (p *Plan) passes(restarting bool) (passes []*pass) {
	type id struct {
		table   *layout.Table
		section *layout.Section
		block   string
	}
	open := map[id]*pass{}
	var last *layout.Record
	var current *pass
	for _, rec := range p.Records {
		if !schedules(p.words, rec) {
			continue
		}
		if last == nil || rec.Table != last.Table || rec.Section != last.Section || !p.sameKeys(rec, last) {
			key, line := id{rec.Table, rec.Section, p.placeOf(rec, 1)}, p.placeOf(rec, len(p.groups))
			current = open[key]
			if current == nil || restarting && current.has[line] && line != current.lines[len(current.lines)-1] {
				current = &pass{block: key.block, has: map[string]bool{}}
				open[key], passes = current, append(passes, current)
			}
			if current.returns = current.returns || current.has[line]; !current.has[line] {
				current.lines, current.has[line] = append(current.lines, line), true
			}
		}
		current.records, last = append(current.records, rec), rec
	}
	return passes
}

func (p *Plan) sameKeys(a, b *layout.Record) bool {
	return a.Alias == b.Alias && !slices.ContainsFunc(p.groups, func(l *vocabulary.Level) bool {
		return a.Keys[l.Index] != b.Keys[l.Index]
	})
}

// findCopies leaves out a table that repeats another exactly, and asks about one that goes over the same ground.
func (p *Plan) findCopies() {
	tables := p.passes(false)
	p.comparePasses(tables, false)
	if slices.ContainsFunc(tables, func(table *pass) bool { return table.returns }) {
		p.comparePasses(p.passes(true), true)
	}
}

func (p *Plan) comparePasses(passes []*pass, withinTables bool) {
	if len(passes) < 2 || passes[0].block != passes[1].block && len(passes) == 2 {
		return
	}
	owner, linesIn := map[string]*pass{}, map[string]int{}
	for _, each := range passes {
		for _, line := range each.lines {
			if owner[line] == nil {
				owner[line] = each
				linesIn[each.block]++
			}
		}
	}
	// The doubts about one pair of tables are tried together, however many blocks they hold.
	doubts, compared := map[[2]*layout.Table]*[2]Variant{}, 0
	var order []*[2]Variant
	var copies []*layout.Record
	for _, later := range passes {
		at := slices.IndexFunc(later.lines, func(line string) bool { return owner[line] != later })
		if at < 0 {
			continue
		}
		earlier := owner[later.lines[at]]
		a, b := earlier.records[0], later.records[0]
		const mostRowsCompared = 200_000
		if compared += len(earlier.records); p.areSeparate(a, b) || withinTables && a.Table != b.Table ||
			compared > mostRowsCompared {
			continue
		}
		switch p.compare(earlier, later, linesIn[later.block]) {
		case identical:
			copies = append(copies, later.records...)
			p.note(located.Caution, "repeated-rows", b.Cell(),
				"%s: these repeat the rows from %s exactly, and were counted once.",
				listRows(later.records), a.Cell())
		case overlapping:
			pair := [2]*layout.Table{a.Table, b.Table}
			if doubts[pair] == nil {
				note := omission("repeated-rows", b.Cell(),
					"%s: these schedule the same bracing lines as the rows from %s, "+
						"and were added to them. The plan would fail on one set alone. Delete the old set, or give "+
						"each "+
						"storey its own %s, or each element its own mark.", listRows(later.records), a.Cell(),
					wording.Capitalise(p.groups[0].Name))
				doubts[pair] = &[2]Variant{{Note: note}, {Note: note}}
				order = append(order, doubts[pair])
			}
			for i, side := range []*pass{later, earlier} {
				doubts[pair][i].Without = append(doubts[pair][i].Without, p.within(side, []*pass{earlier, later}[i])...)
			}
		case apart:
		}
	}
	if copies != nil {
		p.Records = without(p.Records, copies)
	}
	for _, pair := range order {
		for _, v := range pair {
			v.With = p.remainsOf(v.Without)
			p.Variants = append(p.Variants, v)
		}
	}
}

// areSeparate reports whether two rows name no block and stand in different sections, each of which becomes one.
func (p *Plan) areSeparate(a, b *layout.Record) bool {
	const depthWithLines = 3
	return len(p.groups) >= depthWithLines && b.Keys[p.groups[0].Index] == nil && b.Alias == nil &&
		a.Section != b.Section
}

// within gives the rows of a pass that lie in the directions which another covers.
func (p *Plan) within(own, other *pass) []*layout.Record {
	depth := min(2, len(p.groups))
	covered := map[string]bool{}
	for _, rec := range other.records {
		covered[p.placeOf(rec, depth)] = true
	}
	return slices.DeleteFunc(slices.Clone(own.records), func(rec *layout.Record) bool {
		return !covered[p.placeOf(rec, depth)]
	})
}

type likeness int

const (
	apart likeness = iota
	overlapping
	identical
)

func (p *Plan) compare(earlier, later *pass, linesInBlock int) likeness {
	rows, kinds, marks := map[string]int{}, map[string]bool{}, map[string]bool{}
	for _, rec := range earlier.records {
		line := p.placeOf(rec, len(p.groups))
		rows[line+p.markOf(rec)+contentOf(rec)]++
		kinds[line+p.kindOf(rec)], marks[line+p.markOf(rec)] = true, true
	}
	sameRows, sameMarks, marked := 0, 0, 0
	likeLines := map[string]bool{}
	for _, rec := range later.records {
		line, mark := p.placeOf(rec, len(p.groups)), p.markOf(rec)
		if row := line + mark + contentOf(rec); rows[row] > 0 {
			rows[row]--
			sameRows++
		}
		if kinds[line+p.kindOf(rec)] {
			likeLines[line] = true
		}
		if mark != "" {
			if marked++; marks[line+mark] {
				sameMarks++
			}
		}
	}
	a, b := earlier.records[0], later.records[0]
	fewerRows, fewerLines := min(len(earlier.records), len(later.records)), min(len(earlier.lines), len(later.lines))
	// A line that runs over a page shares no more than that line.
	broad := fewerLines > 1 || a.Sheet != b.Sheet
	whole := a.Table.Has(p.words.Products) && b.Table.Has(p.words.Products)
	switch {
	case !broad || !whole:
		return apart
	case sameRows == len(earlier.records) && sameRows == len(later.records) && a.Table != b.Table && fewerRows > 1:
		return identical
	case marked > 0 && p.markOf(a) != "":
		if 2*sameMarks >= fewerRows && a.Table != b.Table {
			return overlapping
		}
	case a.Table != b.Table && sameRows > 1 && 2*sameRows >= fewerRows:
		return overlapping
	case 5*len(likeLines) >= 3*fewerLines && 2*fewerLines >= linesInBlock && len(likeLines) > 1 &&
		inOrder(earlier, later):
		return overlapping
	}
	return apart
}

// inOrder reports whether two passes go through their shared lines in the same order.
func inOrder(a, b *pass) bool {
	order := map[string]int{}
	for i, line := range a.lines {
		order[line] = i + 1
	}
	reached := 0
	for _, line := range b.lines {
		if order[line] > 0 && order[line] < reached {
			return false
		}
		reached = max(reached, order[line])
	}
	return true
}

func (p *Plan) markOf(rec *layout.Record) string {
	if key := rec.Keys[p.words.Element.Index]; key != nil {
		return layout.KeyOf(key.Text) + "\x00"
	}
	return ""
}

func (p *Plan) kindOf(rec *layout.Record) string {
	if kind := rec.Value(p.words.Products); kind != nil {
		return wording.Fold(kind.Text)
	}
	return ""
}

// contentOf gives a text that is the same for rows that say the same. Unread figures are left out,
// since one may be the row's own number.
func contentOf(rec *layout.Record) string {
	var text strings.Builder
	for _, e := range rec.Values {
		text.WriteString(e.Column.Field.ID)
		text.WriteString(e.Text)
	}
	for _, e := range rec.Unread {
		if !number.Is(e.Text) {
			text.WriteString(e.Text)
		}
	}
	return strings.ToLower(text.String())
}
