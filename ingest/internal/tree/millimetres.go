package tree

import (
	"fmt"
	"math"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
)

// findMillimetres finds the columns of lengths that state no unit and can only be in millimetres.
func (b *builder) findMillimetres(records []*layout.Record) error {
	type sizes struct{ small, large *layout.Entry }
	seen := map[*layout.Column]*sizes{}
	var order []*layout.Column
	weigh := func(e *layout.Entry) {
		if e.Column.Field.Unit != "m" || e.Column.Unit != "" {
			return
		}
		reading, err := number.Parse(e.Text)
		size := math.Abs(reading.Value)
		// "1,200" is the same length whether it is 1.2 m or 1200 mm, so it says nothing either way.
		if err != nil || reading.Unit != "" || size == 0 || size < vocabulary.MillimetresFrom &&
			(reading.Separator == ',' || reading.Separator == '.' && b.Commas != vocabulary.CommasUnlikely) {
			return
		}
		if seen[e.Column] == nil {
			seen[e.Column], order = &sizes{}, append(order, e.Column)
		}
		if found := seen[e.Column]; size < vocabulary.MillimetresFrom && found.small == nil {
			found.small = e
		} else if size >= vocabulary.MillimetresFrom && found.large == nil {
			found.large = e
		}
	}
	var last []*layout.Label
	for _, rec := range records {
		for i := range rec.Values {
			weigh(&rec.Values[i])
		}
		if len(rec.Defaults) > 0 && (len(last) == 0 || &last[0] != &rec.Defaults[0]) {
			for _, l := range rec.Defaults {
				weigh(&l.Entry)
			}
			last = rec.Defaults
		}
	}
	b.millimetres = map[*layout.Column]bool{}
	for _, c := range order {
		switch found := seen[c]; {
		case found.large == nil:
		case found.small == nil:
			b.millimetres[c] = true
			b.note(located.Remark, "", found.large.Cell(),
				"%q on sheet %s states no unit and is 100 or more throughout, so it was read as millimetres.",
				c.Heading, c.Sheet)
		case !c.Field.Running || !plausibleRun(records, c):
			return &located.Error{Cell: found.large.Cell(),
				Problem: fmt.Sprintf("%s mixes metres and millimetres: %s here, but %s in %s; use one unit, or "+
					"write it beside each value", c.Field.Label, found.large.Text, found.small.Text,
					found.small.Cell().Ref())}
		}
	}
	return nil
}

// plausibleRun reports whether distances along a long building climb past 100 m by ordinary steps, rather
// than leaping there.
func plausibleRun(records []*layout.Record, c *layout.Column) bool {
	count, furthest := 0, 0.0
	for _, rec := range records {
		for _, e := range rec.Values {
			if e.Column == c {
				reading, _ := number.Parse(e.Text)
				count, furthest = count+1, max(furthest, math.Abs(reading.Value))
			}
		}
	}
	return furthest < 50*float64(count)
}
