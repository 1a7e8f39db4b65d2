package account

import (
	"maps"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// findStoreys asks about an unread column that seems to part the schedule into storeys, which were added together.
func (p *Plan) findStoreys() {
	var columns []*layout.Column
	var last *layout.Table
	for _, rec := range p.Records {
		if rec.Table == last || !schedules(p.words, rec) {
			continue
		}
		last = rec.Table
		for _, c := range rec.Table.Columns {
			same := func(other *layout.Column) bool { return other.Heading == c.Heading }
			if len(c.Samples) > 0 && !c.Known() && !c.Mapped && c.Names == nil &&
				c.Remarks != vocabulary.Statuses &&
				!slices.ContainsFunc(columns, same) && len(columns) < layout.MostNotes {
				columns = append(columns, c)
				p.weighParts(c, rec.Table)
			}
		}
	}
}

// A part is the rows that have one value in a column.
type part struct {
	lines, kinds map[string]bool
	// runs counts, by direction, the times that the value begins.
	runs map[string]int
}

func (p *Plan) weighParts(c *layout.Column, t *layout.Table) {
	const mostStoreys = 6
	parts, value := map[string]*part{}, ""
	lastIn := map[string]string{}
	for _, rec := range p.elements() {
		if at := slices.IndexFunc(rec.Unread,
			func(e layout.Entry) bool { return e.Column.Heading == c.Heading }); at >= 0 {
			value = wording.Fold(rec.Unread[at].Text)
		}
		if parts[value] == nil {
			if len(parts) == mostStoreys {
				return
			}
			parts[value] = &part{lines: map[string]bool{}, kinds: map[string]bool{}, runs: map[string]int{}}
		}
		own, direction := parts[value], p.placeOf(rec, min(2, len(p.groups)))
		own.lines[p.placeOf(rec, len(p.groups))], own.kinds[p.kindOf(rec)] = true, true
		if lastIn[direction] != value+"." {
			own.runs[direction]++
			lastIn[direction] = value + "."
		}
	}
	named := vocabulary.NamesStorey(c.Heading) || !slices.ContainsFunc(c.Samples, func(value string) bool {
		return !vocabulary.NamesStorey(value) && !p.words.IsTitle(value)
	})
	if len(parts) < 2 || !areStoreys(slices.Collect(maps.Values(parts)), named) {
		return
	}
	block := p.groups[0]
	column := vocabulary.Column{Heading: c.Heading, Field: wording.Capitalise(block.Name)}
	if t.Keyed[block.Index] {
		if column.Field = p.words.NamingHeading(); column.Field == "" {
			return
		}
	}
	p.Variants = append(p.Variants, Variant{Likely: true, Columns: []vocabulary.Column{column}, Note: omission(
		"unknown-heading", t.CellAt(t.Row, c.Col),
		"The column %q seems to tell storeys or versions apart. It was not used, so they "+
			"were added together, and the plan would not pass with each on its own. %s", c.Heading, settling(column))})
}

// areStoreys reports whether parts are laid out as storeys are. Unless their names say that they are, each must come
// in one run, in more than one direction, with lines and kinds of bracing in common: rooms and linings do not.
func areStoreys(parts []*part, named bool) bool {
	directions, lines, kinds := map[string]int{}, map[string]int{}, map[string]int{}
	for _, each := range parts {
		for direction, runs := range each.runs {
			if directions[direction]++; !named && (runs > 1 || len(each.runs) < 2) {
				return false
			}
		}
		for line := range each.lines {
			lines[line]++
		}
		for kind := range each.kinds {
			kinds[kind]++
		}
	}
	shared := func(counts map[string]int) (n int) {
		for _, count := range counts {
			n += min(count-1, 1)
		}
		return n
	}
	if named {
		return shared(directions) > 0
	}
	ownLines := !slices.ContainsFunc(parts, func(each *part) bool { return len(each.lines) < 2*len(each.runs) })
	return shared(kinds) > 0 && shared(directions) > 1 && (ownLines || 2*shared(lines) > len(lines))
}
