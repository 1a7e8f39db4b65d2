package drawing

import (
	"cmp"
	"math"
	"regexp"
	"slices"
)

// A schedule is a table of braces on a sheet, in which no mark comes twice.
type schedule struct {
	rows []*Tag
}

// The headings of a schedule's columns.
var (
	typeHeading   = regexp.MustCompile(`(?i)\b(type|system|product|code|element|lining|description|spec\w*)\b`)
	lengthHeading = regexp.MustCompile(`(?i)\b(length|len|lgth|width|size)\b|^L\b`)
	otherLength   = regexp.MustCompile(`(?i)\b(ext\w*|line|building)\s+(wall\s+)?len`)
	heightHeading = regexp.MustCompile(`(?i)\b(height|ht|hgt)\b|^H\b`)
	countHeading  = regexp.MustCompile(`(?i)\b(qty|quantity|count|off)\b`)
)

// findSchedules takes the products that stand in columns out of the search for tags. A column with no marks beside it
// is a legend.
func (s *Sheet) findSchedules(r *Reader) {
	products := filter(s.tokens, func(t *token) bool { return t.product != "" })
	slices.SortStableFunc(products, func(a, b *token) int {
		return cmp.Compare(a.centre.dot(a.along.normal()), b.centre.dot(b.along.normal()))
	})
	for _, first := range products {
		if first.used {
			continue
		}
		// Rows under a heading may be parted by subheadings. Without one, a wider pitch may be that of stacked tags.
		pitch, fewest := 2.6, 3
		headings := s.headingsAbove(first)
		headed := slices.ContainsFunc(headings, func(h *phrase) bool {
			sideways, _ := first.phrase.gaps(h.lettering)
			return sideways < first.size && typeHeading.MatchString(h.text)
		}) && slices.ContainsFunc(headings, func(h *phrase) bool { return lengthHeading.MatchString(h.text) })
		if headed {
			pitch, fewest = 7, 1
		} else {
			headings = nil
		}
		column := []*token{first}
		for _, t := range products {
			last := column[len(column)-1]
			_, below := last.offset(t.lettering)
			if !t.used && below > 0.6*last.size && below < pitch*last.size && last.linesUpWith(t) {
				column = append(column, t)
			}
		}
		if len(column) >= fewest {
			s.readSchedule(r, column, headings)
		}
	}
}

func (t *token) linesUpWith(other *token) bool {
	for _, pair := range [][2]lettering{{t.lettering, other.lettering}, {t.phrase.lettering, other.phrase.lettering}} {
		a, b := pair[0].on(t.along), pair[1].on(t.along)
		if off := min(math.Abs(a.from-b.from), math.Abs(a.to-b.to), math.Abs(a.from+a.to-b.from-b.to)/2); off < t.size/4 {
			return t.runsWith(other.lettering) && math.Abs(t.size-other.size) < 0.1*t.size
		}
	}
	return false
}

// widestRow is how far from its product, in sizes of text, a row's other cells are looked for.
const widestRow = 40

func (s *Sheet) headingsAbove(first *token) []*phrase {
	const highest, longest = 7, 28
	return filter(s.phrases, func(p *phrase) bool {
		right, below := first.offset(p.lettering)
		return first.runsWith(p.lettering) && below < -0.6*first.size && below > -highest*first.size &&
			math.Abs(right) < widestRow*first.size && len(p.text) <= longest
	})
}

func (s *Sheet) readSchedule(r *Reader, column []*token, headings []*phrase) {
	first := column[0]
	rows := make([][]*token, len(column))
	for i, product := range column {
		rows[i] = filter(s.tokens, func(t *token) bool {
			right, _ := product.offset(t.lettering)
			return !t.used && t.product == "" && product.inRowWith(t.lettering) && math.Abs(right) < widestRow*product.size
		})
	}
	// best gives, among the columns in which most rows have a token of some kind, the one that scores highest above 0.
	best := func(is func(*token) bool, score func(cells []*token, right float64) float64) []*token {
		best, highest := make([]*token, len(rows)), 0.0
		for _, seed := range filter(slices.Concat(rows[:min(3, len(rows))]...), is) {
			cells := make([]*token, len(rows))
			for i, row := range rows {
				cells[i] = least(row, func(t *token) (float64, bool) {
					gap, _ := seed.gaps(t.lettering)
					return gap, gap < seed.size/2 && is(t)
				})
			}
			right, _ := first.offset(seed.lettering)
			if points := score(cells, right/first.size/widestRow); points > highest &&
				3*count(cells, isToken) >= 2*len(rows) {
				best, highest = cells, points
			}
		}
		return best
	}
	under := func(cells []*token, heading *regexp.Regexp) bool {
		cell := filter(cells, isToken)[0]
		return slices.ContainsFunc(headings, func(h *phrase) bool {
			gap, _ := cell.gaps(h.lettering)
			return gap < cell.size/2 && heading.MatchString(h.text) && !otherLength.MatchString(h.text)
		})
	}
	marks := best(func(t *token) bool { return t.mark != "" }, func(cells []*token, right float64) float64 {
		calculated := count(cells, func(t *token) bool { return t != nil && r.marks[t.mark] != "" })
		return weigh(right < 0, 1+right+weigh(!filter(cells, isToken)[0].weak, 0.5)) +
			weigh(2*calculated > len(cells) && !filter(cells, isToken)[0].weak, 0.5)
	})
	// A heading may not stand over its figures, so the column that is most like the calculation's lengths counts too.
	lengths := best(func(t *token) bool { return t.length > 0 && !slices.Contains(marks, t) },
		func(cells []*token, right float64) float64 {
			agreeing := 0.0
			for i, cell := range cells {
				agreeing += weigh(cell != nil && marks[i] != nil && r.hasLength(marks[i].mark, cell.length), 1)
			}
			isPlain := filter(cells, isToken)[0].isLength() && right > 0
			return 2*agreeing/float64(len(cells)) + weigh(under(cells, lengthHeading), 1.5) +
				weigh(isPlain, 0.2*(1-right)) -
				weigh(under(cells, heightHeading), 1)
		})
	counts := best(func(t *token) bool { return t.weak }, func(cells []*token, right float64) float64 {
		return weigh(right > 0 && under(cells, countHeading), 1)
	})
	table, line := &schedule{}, ""
	for i, product := range column {
		if product.used = true; marks[i] == nil {
			continue
		}
		row := s.describe(product, marks[i], lengths[i])
		if counts[i] != nil {
			row.Count = int(counts[i].length)
		}
		// Where braces are numbered within their lines, the line is named in a column of its own.
		if line = cmp.Or(s.lineBefore(r, marks[i]), line); marks[i].weak && r.marks[fold(line+" "+row.Mark)] != "" {
			row.Mark, row.key = line+row.Mark, fold(line+" "+row.Mark)
		}
		if table.row(row.key) != nil {
			s.schedules, table = append(s.schedules, table), &schedule{}
		}
		table.rows = append(table.rows, row)
	}
	if len(table.rows) > 0 {
		s.schedules = append(s.schedules, table)
	}
}

func isToken(t *token) bool { return t != nil }

func (r *Reader) hasLength(mark string, length float64) bool {
	return slices.ContainsFunc(r.blocks, func(b *Block) bool {
		return slices.ContainsFunc(pairsOf(b), func(p Pair) bool {
			return SameLength(p.Brace.Length, length) &&
				p.hasMark(mark)
		})
	})
}

func (s *Sheet) lineBefore(r *Reader, number *token) string {
	const farthest = 20
	p := least(s.phrases, func(p *phrase) (float64, bool) {
		right, _ := number.offset(p.lettering)
		return -right, right < -number.size && right > -farthest*number.size && number.inRowWith(p.lettering) &&
			r.lines[fold(p.text)]
	})
	if p == nil {
		return ""
	}
	return p.text
}

func (s *schedule) row(key string) *Tag {
	return least(s.rows, func(row *Tag) (float64, bool) { return 0, row.key == key })
}
