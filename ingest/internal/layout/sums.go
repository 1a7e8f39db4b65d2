package layout

import (
	"math"

	"bracecheck/ingest/internal/number"
)

// sums keeps a table's elements, to add them up if a row that may be a total comes.
// Most tables have none, and pay nothing.
type sums struct {
	waiting []*Record
	// groups holds, by level, the sums since that level's key last changed; the last is since the last total.
	groups []group
	// closed is set once a total has been seen; serial, if elements are marked with plain numbers.
	closed, serial bool
}

type group struct {
	name  string
	rows  int
	byCol map[int32]float64
}

func (s *sums) add(rec *Record) { s.waiting = append(s.waiting, rec) }

func (s *sums) close() {
	if s.catchUp(); len(s.groups) > 0 {
		s.groups[len(s.groups)-1], s.closed = group{}, true
	}
}

func (s *sums) catchUp() {
	for _, rec := range s.waiting {
		if s.groups == nil {
			s.groups = make([]group, len(rec.Keys)+1)
		}
		for i, key := range rec.Keys {
			switch {
			case key == nil:
			case key.Column.Key.Numbered:
				s.serial = number.Is(key.Text)
			case key.Text != s.groups[i].name:
				s.groups[i] = group{name: key.Text}
			}
		}
		for i := range s.groups {
			s.groups[i].add(rec.Values)
		}
	}
	s.waiting = s.waiting[:0]
}

func (g *group) add(values []Entry) {
	if g.rows++; g.byCol == nil {
		g.byCol = map[int32]float64{}
	}
	for _, e := range values {
		if isSize(e) {
			g.byCol[e.Col] += Roughly(e.Text)
		}
	}
}

// Roughly reads a number well enough to add it up, before its unit is known.
func Roughly(text string) float64 {
	reading, _ := number.Parse(text)
	if reading.Separator == ',' {
		return reading.Value * 1000
	}
	return reading.Value
}

// rowsSummedBy gives the most rows above that one of these entries is the sum of, or 0.
func (s *sums) rowsSummedBy(entries []Entry) (rows int) {
	s.catchUp()
	for _, g := range s.groups {
		for _, e := range entries {
			if sum := g.byCol[e.Col]; isSize(e) && sum > 0 && math.Abs(Roughly(e.Text)-sum) < 1e-6 {
				rows = max(rows, g.rows)
			}
		}
	}
	return rows
}
