package account

import (
	"math"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/wording"
)

// A mismatch is a printed total that is the sum of no group of rows, and the sum that is nearest to it.
type mismatch struct {
	total layout.Total
	group *tally
	read  float64
	what  string
}

// reconcile compares the rows that were read with every total that is printed for them. Where all the totals
// on a row are greater, rows have gone unread. Where one agrees, the rows are all there and the other is a slip.
func (p *Plan) reconcile(totals []layout.Total, withdrawn []*layout.Record) {
	if len(totals) == 0 {
		return
	}
	bySheet, all := p.tallies(totals, withdrawn)
	partial, marked := map[*layout.Record]bool{}, map[*tally]bool{}
	for len(totals) > 0 {
		end := 1
		for end < len(totals) && totals[end].Row == totals[0].Row &&
			totals[end].Column.Sheet == totals[0].Column.Sheet {
			end++
		}
		var wrong []mismatch
		short := true
		for i, total := range totals[:end] {
			groups := all
			if !total.Summary {
				groups = p.groupsFor(total, bySheet[total.Column.Sheet])
			}
			switch m, agrees := match(total, groups, i, end); {
			case agrees:
				short = false
			case m.group != nil:
				wrong, short = append(wrong, m), short && total.Value > m.read
			}
		}
		if totals = totals[end:]; wrong != nil {
			p.noteMismatch(wrong[0], short)
			if short && !marked[wrong[0].group] {
				marked[wrong[0].group] = true
				p.markPartial(wrong[0].group, partial)
			}
		}
	}
	if len(partial) == 0 {
		return
	}
	p.Records = slices.Clone(p.Records)
	for i, rec := range p.Records {
		if partial[rec] {
			p.Records[i] = new(*rec)
			p.Records[i].Partial = true
		}
	}
}

// markPartial marks a group by one row, or by all if it is wider than a direction, since the lost rows could be in any.
func (p *Plan) markPartial(group *tally, partial map[*layout.Record]bool) {
	if partial[group.first] = true; group.depth >= min(2, len(p.groups)) {
		return
	}
	place := p.placeOf(group.first, group.depth)
	for _, rec := range p.elements() {
		partial[rec] = partial[rec] || rec.Sheet == group.first.Sheet && p.placeOf(rec, group.depth) == place
	}
}

func (p *Plan) noteMismatch(m mismatch, short bool) {
	const mostListed = 6
	if len(p.Notes) >= mostListed {
		return
	}
	advice := "Correct the total, or the rows."
	if short {
		advice = "Some rows may be missing or unreadable. Send them, or correct the total."
	}
	p.note(located.Omission, "totals", m.total.Cell(),
		"Sheet %s, row %d: the printed total is %s, but %s read for %s comes to %s. %s",
		m.total.Column.Sheet, m.total.Cell().Row, m.total.Text, m.what,
		describe(m.group.first, p.groups[:m.group.depth]),
		wording.Plain(math.Round(m.read*1000)/1000), advice)
}

// groupsFor gives the groups of the rows that a total stands next to.
func (p *Plan) groupsFor(total layout.Total, rows []tallied) (groups []*tally) {
	const reach = 4
	at, _ := slices.BinarySearchFunc(rows, int(total.Row)+1, func(row tallied, number int) int {
		return row.rec.Row - number
	})
	// Tables that stand side by side share their rows' numbers.
	inTable := func(row tallied) bool { return total.Ahead || total.Table == nil || row.rec.Table == total.Table }
	for before := at - 1; before >= 0; before-- {
		if inTable(rows[before]) {
			if !total.Ahead || at == len(rows) || total.Table == nil || rows[at].rec.Table != total.Table {
				groups = rows[before].groups
			}
			break
		}
	}
	var after []*tally
	for _, row := range rows[at:min(len(rows), at+reach)] {
		if total.Ahead {
			after = append(after, row.groups...)
		}
	}
	return slices.Concat(after, groups)
}

// match looks for a sum that explains a total, the i-th of n on its row. Failing that, it gives the nearest,
// or no group at all if the rows have no figures that it could be the sum of.
func match(total layout.Total, groups []*tally, i, n int) (nearest mismatch, agrees bool) {
	nearest.total = total
	distance := math.Inf(1)
	weigh := func(group *tally, read float64, what string) {
		if d := math.Abs(math.Log(total.Value / read)); d < distance {
			distance, nearest.group, nearest.read, nearest.what = d, group, read, what
		}
	}
	for _, group := range groups {
		if total.Count && (int(total.Value) == group.rows || int(total.Value) == group.live) {
			return nearest, true
		}
		for name, s := range group.sums {
			if (total.Under == nil || quantityOf(total.Under) == name) && s.explains(total) {
				return nearest, true
			}
		}
		// A total beneath rows is not for a group that goes on after it.
		if !total.Ahead && !total.Beside && !total.Summary && group.last.Sheet == total.Column.Sheet &&
			group.last.Row > int(total.Row) {
			continue
		}
		names := group.order
		switch {
		case total.Count:
			names = nil
			weigh(group, float64(group.live), "the number of rows")
		case total.Under != nil:
			names = []string{quantityOf(total.Under)}
		case len(names) < n:
			return mismatch{}, false // it may be the total of a column that is not there
		case len(names) == n:
			names = names[i : i+1]
		}
		for _, name := range names {
			// Where some rows leave the column blank, its total may take in what they are worth.
			if s := group.sums[name]; s != nil && s.rows < group.rows && slices.Contains(group.order, name) {
				return mismatch{}, false
			} else if s != nil {
				weigh(group, s.live, "the "+s.heading)
			}
		}
	}
	// A figure of quite another size is a ratio, a cost or the like.
	const furthest = 2.3
	if distance > furthest || total.Beside && total.Value < nearest.read {
		return mismatch{}, false
	}
	return nearest, false
}
