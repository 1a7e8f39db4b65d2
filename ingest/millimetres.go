package ingest

import (
	"fmt"
	"math"

	"bracecheck/ingest/internal/number"
)

// findMillimetres finds the columns of lengths that state no unit and can only be in millimetres.
func (b *builder) findMillimetres(records []*record) error {
	type sizes struct{ small, large *entry }
	seen := map[*column]*sizes{}
	var order []*column
	weigh := func(e *entry) {
		if e.column.field.Unit != "m" || e.column.unit != "" {
			return
		}
		reading, err := number.Parse(e.text)
		size := math.Abs(reading.Value)
		// "1,200" is the same length whether it is 1.2 m or 1200 mm, so it says nothing either way.
		if err != nil || reading.Unit != "" || size == 0 || size < millimetresFrom && (reading.Separator == ',' || reading.Separator == '.' && b.commas != commasUnlikely) {
			return
		}
		if seen[e.column] == nil {
			seen[e.column], order = &sizes{}, append(order, e.column)
		}
		if found := seen[e.column]; size < millimetresFrom && found.small == nil {
			found.small = e
		} else if size >= millimetresFrom && found.large == nil {
			found.large = e
		}
	}
	var last []*label
	for _, rec := range records {
		for i := range rec.values {
			weigh(&rec.values[i])
		}
		if len(rec.defaults) > 0 && (len(last) == 0 || &last[0] != &rec.defaults[0]) {
			for _, l := range rec.defaults {
				weigh(&l.entry)
			}
			last = rec.defaults
		}
	}
	b.millimetres = map[*column]bool{}
	for _, c := range order {
		switch found := seen[c]; {
		case found.large == nil:
		case found.small == nil:
			b.millimetres[c] = true
			b.note(Remark, "", found.large.cell(), "%q on sheet %s states no unit and is 100 or more throughout, so it was read as millimetres.", c.heading, c.sheet)
		case !c.field.Running || !plausibleRun(records, c):
			return &CellError{found.large.cell(), fmt.Sprintf("%s mixes metres and millimetres: %s here, but %s in %s; use one unit, or write it beside each value", c.field.Label, found.large.text, found.small.text, found.small.cell().Ref())}
		}
	}
	return nil
}

// plausibleRun reports whether distances along a long building climb past 100 m by ordinary steps, rather than leaping there.
func plausibleRun(records []*record, c *column) bool {
	count, furthest := 0, 0.0
	for _, rec := range records {
		for _, e := range rec.values {
			if e.column == c {
				reading, _ := number.Parse(e.text)
				count, furthest = count+1, max(furthest, math.Abs(reading.Value))
			}
		}
	}
	return furthest < 50*float64(count)
}
