package account

import (
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/number"
)

// A tally adds up the columns of a group of rows, any of which a file may print a total for.
type tally struct {
	first, last *layout.Record
	// depth is that of the subject whose rows they are; a run between two totals counts as the deepest.
	depth int
	// rows counts all of them, and live those that are not withdrawn.
	rows, live int
	sums       map[string]*sum
	// order holds the columns of worth from left to right.
	order []string
}

type sum struct {
	heading string
	// all takes in withdrawn rows, as a spreadsheet's formula would; counted multiplies each row by its count.
	all, live, counted float64
	rows               int
	// step is the last decimal place that the figures are given to.
	step float64
}

func quantityOf(c *layout.Column) string {
	if c.Field != nil {
		return c.Field.ID
	}
	return c.Heading
}

// A figure is one cell that may be added up.
type figure struct {
	column      *layout.Column
	value, step float64
	worth       bool
}

// A tallied is an element's row, and the groups that it is in, the narrowest first.
type tallied struct {
	rec    *layout.Record
	groups []*tally
}

func (t *tally) add(figures []figure, withdrawn bool) {
	count := 1.0
	for _, f := range figures {
		if f.column.Field != nil && f.column.Field.Whole {
			count = f.value
		}
	}
	if t.rows++; !withdrawn {
		t.live++
	}
	for _, f := range figures {
		name := quantityOf(f.column)
		s := t.sums[name]
		if s == nil {
			s = &sum{heading: f.column.Heading, step: f.step}
			if t.sums[name] = s; f.worth {
				t.order = append(t.order, name)
			}
		}
		s.all, s.rows, s.step = s.all+f.value, s.rows+1, min(s.step, f.step)
		if !withdrawn {
			s.live, s.counted = s.live+f.value, s.counted+f.value*count
		}
	}
}

// stepOf gives the size of a figure's last decimal place.
func stepOf(text string) float64 {
	digits := strings.TrimRightFunc(text, func(r rune) bool { return r < '0' || r > '9' })
	at := strings.LastIndexAny(digits, ".,")
	if at < 0 || digits[at] == ',' && len(digits)-at == len(",000") {
		return 1
	}
	return math.Pow(10, float64(at+1-len(digits)))
}

// explains reports whether a total is this sum, but for rounding or a change between metres and millimetres.
func (s *sum) explains(total layout.Total) bool {
	// Programs add before they round. The errors of many rows mostly cancel, and none is a large part of its row.
	const mostRounding = 0.04
	n := float64(s.rows)
	slack := min(s.step*min(n, 2*math.Sqrt(n)+2), mostRounding*s.all) + 1e-9
	for _, scale := range []float64{1, 1000, 0.001} {
		for _, value := range []float64{s.all, s.live, s.counted} {
			if math.Abs(total.Value*scale-value) <= slack+min(scale*stepOf(total.Text)/2, mostRounding*value) {
				return true
			}
		}
	}
	return false
}

// tallies sorts a plan's elements, sheet by sheet, into every group that a total could be for.
func (p *Plan) tallies(totals []layout.Total, withdrawn []*layout.Record) (bySheet map[string][]tallied, all []*tally) {
	ends := map[string][]int{}
	for _, total := range totals {
		if !total.Beside {
			ends[total.Column.Sheet] = append(ends[total.Column.Sheet], int(total.Row))
		}
	}
	for _, rows := range ends {
		slices.Sort(rows)
	}
	type id struct {
		table   *layout.Table
		section *layout.Section
		place   string
		run     int
	}
	groups, worth := map[id]*tally{}, map[*layout.Column]bool{}
	bySheet = map[string][]tallied{}
	live := p.elements()
	for i, rec := range slices.Concat(live, withdrawn) {
		run, _ := slices.BinarySearch(ends[rec.Sheet], rec.Row)
		row, figures := tallied{rec: rec}, p.figuresOf(rec, worth)
		join := func(key id, depth int) {
			if groups[key] == nil {
				groups[key] = &tally{first: rec, last: rec, depth: depth, sums: map[string]*sum{}}
				all = append(all, groups[key])
			}
			if groups[key].add(figures, i >= len(live)); i < len(live) {
				groups[key].last = rec
			}
			row.groups = append(row.groups, groups[key])
		}
		for depth := len(p.groups); depth >= 0; depth-- {
			place := p.placeOf(rec, depth)
			join(id{section: rec.Section, place: place}, depth)
			join(id{table: rec.Table, place: place}, depth)
			join(id{place: place}, depth)
		}
		join(id{table: rec.Table, run: run + 1}, len(p.groups))
		bySheet[rec.Sheet] = append(bySheet[rec.Sheet], row)
	}
	for _, rows := range bySheet {
		slices.SortStableFunc(rows, func(a, b tallied) int { return a.rec.Row - b.rec.Row })
	}
	return bySheet, all
}

func (p *Plan) figuresOf(rec *layout.Record, worth map[*layout.Column]bool) (figures []figure) {
	for _, e := range slices.Concat(rec.Values, rec.Unread) {
		isWorth, known := worth[e.Column]
		if !known {
			isWorth = e.Column.HoldsWorth(p.words)
			worth[e.Column] = isWorth
		}
		if f := e.Column.Field; (isWorth || f != nil && f.Own && f.Homes[0].Numbered) && number.Is(e.Text) {
			figures = append(figures, figure{e.Column, layout.Roughly(e.Text), stepOf(e.Text), isWorth})
		}
	}
	return figures
}
