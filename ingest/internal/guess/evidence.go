package guess

import (
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// The weight of each piece of evidence in the values beneath a heading. It is added to that of the heading's words.
const (
	namesThings  = 7.0 // the values are listed products, directions or storeys, which little else is
	multiplies   = 3.6 // the column takes part in a product that the sheet has worked out
	looksRight   = 2.0 // the values are the field's choices, or have the form of its marks or its run
	isTypical    = 1.5
	isNotTypical = -2.5
	looksWrong   = -1.5
	cannotBe     = -6.0
)

// mostSampled is how many of a table's rows are weighed.
const mostSampled = 40

// sampleOf gives the first rows of a table that list something, as far as that can be told without its columns.
func (w *walker) sampleOf(h *header, body []region.Row) (sample []region.Row) {
	products := slices.ContainsFunc(body[:min(len(body), mostSampled/4)], w.holdsProduct)
	for i, row := range body[:min(len(body), 2*mostSampled)] {
		figures := row.Count(region.Figure)
		if 3*figures < len(row.Cells) && i > 0 && w.headerAt(body[i:]) != nil || len(sample) == mostSampled {
			break
		}
		if products && w.holdsProduct(row) {
			if figures > 0 || len(sample) == 0 || w.sheet.Adjoin(sample[len(sample)-1].Number, row.Number) {
				sample = append(sample, row)
			}
			continue
		}
		first := &row.Cells[0]
		if len(sample) > 0 && !w.sheet.Adjoin(body[i-1].Number, row.Number) && !vocabulary.IsMark(first.Text) && !w.titleOf(first.Text).Names() {
			break
		}
		m, _ := w.v.LookupLabel(first.Text)
		if len(row.Cells) > 1 && m.Field == nil && w.captionIn(row, nil) == nil && (!products || int(first.Col) == h.headings[0].col && figures > 0) {
			sample = append(sample, row)
		}
	}
	return sample
}

// values is what a sample holds in one column.
type values struct {
	texts []string
	// numbers has one for each row of the sample, and NaN where there is none.
	numbers []float64
	// unit is the one that its figures are written with.
	unit                                       string
	filled, figures, verdicts, products, sized int
	// leads is set if the first row has a figure other than 0, and the last group of rows has none.
	leads bool
}

func (w *walker) valuesOf(sample []region.Row, col int) (v values) {
	v.numbers, v.texts = make([]float64, len(sample)), make([]string, 0, len(sample))
	lastGroup := 0
	for i, row := range sample {
		v.numbers[i] = math.NaN()
		if first := row.Cells[0]; first.Col == sample[0].Cells[0].Col && (i == 0 || first.Text != sample[lastGroup].Cells[0].Text) {
			lastGroup = i
		}
		cell := row.At(col)
		if cell == nil {
			continue
		}
		v.filled, v.texts = v.filled+1, append(v.texts, cell.Text)
		switch value, unit, _ := cell.Value(); {
		case cell.Kind == region.Figure:
			if v.figures, v.numbers[i] = v.figures+1, value; unit != "" {
				v.unit = unit
			}
		case cell.Kind != region.Text:
			v.verdicts++
		default:
			if w.isProduct(cell.Text) {
				v.products++
			}
			if _, size := layout.SplitSize(cell.Text); size != "" {
				v.sized++
			}
		}
	}
	v.leads = lastGroup > 0 && v.numbers[0] > 0 && !slices.ContainsFunc(v.numbers[lastGroup:], func(n float64) bool { return n > 0 })
	return v
}

func (v values) share(is func(string) bool) float64 {
	count, holds := 0, false
	for i, text := range v.texts {
		if i == 0 || text != v.texts[i-1] {
			holds = is(text)
		}
		if holds {
			count++
		}
	}
	return float64(count) / float64(max(1, len(v.texts)))
}

func (v values) all(is func(string) bool) bool {
	return !slices.ContainsFunc(v.texts, func(text string) bool { return !is(text) })
}

// weighValues adds the evidence of each column's values to that of its words.
func (w *walker) weighValues(columns []*column, sample []region.Row) {
	certain := true
	w.sampleLists = slices.ContainsFunc(sample, w.holdsProduct)
	for _, c := range columns {
		if best := c.best(); best.Score < vocabulary.Exact {
			certain = false
			w.suggestByValues(c)
		}
	}
	for _, c := range columns {
		for i := range c.candidates {
			if candidate := &c.candidates[i]; c.filled > 0 && candidate.Score <= vocabulary.Exact+wholeHeading && candidate.Score > 0 {
				candidate.Score += w.weighMeaning(c, *candidate)
			} else if c.filled == 0 && candidate.Score < vocabulary.Exact {
				candidate.Score += looksRight / 2
			}
		}
	}
	if !certain && len(sample) > 0 {
		w.weighArithmetic(columns)
	}
}

// suggestByValues adds the meanings that values can show whatever the heading says.
func (w *walker) suggestByValues(c *column) {
	suggest := func(m vocabulary.Meaning) {
		c.add([]vocabulary.Candidate{{Meaning: m, Score: 0.1, Assumed: m.Field != nil}}, 0)
	}
	for _, f := range w.v.Fields {
		const fromZero = 1.6 // a run that starts at 0 is nearly enough by itself
		if f.Running && f.Homes[0] == w.v.Line && c.figures > 1 && c.numbers[0] == 0 && c.rises() && w.v.FitsUnit(c.phrase, f) && !w.v.About(c.Heading, vocabulary.OtherThings) {
			c.add([]vocabulary.Candidate{{Meaning: vocabulary.Meaning{Field: f}, Score: fromZero, Assumed: true}}, 0)
		}
	}
	if c.filled == 0 || c.figures == c.filled || w.v.About(c.Heading, vocabulary.Comments) && 2*c.products < c.filled {
		return
	}
	if c.products > 0 {
		suggest(vocabulary.Meaning{Field: w.v.Products})
	}
	if !w.v.About(c.Heading, vocabulary.OtherThings) {
		suggest(vocabulary.Meaning{Key: w.v.Direction})
	}
	suggest(vocabulary.Meaning{Storey: true})
}

func (w *walker) weighMeaning(c *column, candidate vocabulary.Candidate) float64 {
	exact, f := candidate.Score >= vocabulary.Exact-1, candidate.Field
	switch {
	case candidate.Storey:
		return w.weighStoreys(c, exact)
	case candidate.Key != nil:
		return w.weighKey(c, candidate.Key, exact)
	case f == w.v.Products && c.figures == c.filled && !exact:
		return cannotBe
	case f == w.v.Products:
		if !c.all(func(text string) bool { return !w.v.IsListed(text) && !w.isProduct(text) }) {
			return namesThings * max(c.share(w.v.IsListed), c.share(w.isProduct))
		}
		return 1
	case f.Type == plan.Text:
		return 0
	}
	accepted := c.share(func(text string) bool { return w.v.Accepts(candidate.Meaning, text) })
	switch {
	case accepted < 0.5 && exact && !f.Seldom && !w.v.IsLoose(c.Heading) && !w.namesStoreys(c.Heading) && c.share(w.isStorey) < 0.5:
		return cannotBe / 2 // it is still the field, and its cells are asked about
	case accepted < 0.5, !exact && f.Type != plan.Number && (accepted < 1 || f.Type == plan.Flag && c.figures > 0):
		return cannotBe
	case f.Type != plan.Number:
		return looksRight
	}
	return w.weighFigures(c, candidate, exact)
}

func (w *walker) isStorey(text string) bool {
	const mostWords = 3
	t := w.titleOf(text)
	return len(wording.Words(text)) <= mostWords && t.Direction == "" &&
		(t.Block != "" && len(t.Unknown) == 0 || w.v.Names(text, vocabulary.Storeys))
}

func (w *walker) weighStoreys(c *column, exact bool) float64 {
	differ := !c.all(func(text string) bool { return text == c.texts[0] })
	if !exact && c.all(w.isStorey) && differ {
		return namesThings
	}
	return 0
}

func (w *walker) weighKey(c *column, l *vocabulary.Level, exact bool) float64 {
	isLetter := func(text string) bool {
		return vocabulary.IsMark(text) && !wording.HasDigit(text) || w.titleOf(text).Line != ""
	}
	isCode := func(text string) bool { return vocabulary.IsMark(text) && text[0] > '9' && wording.HasDigit(text) }
	switch {
	case l == w.v.Direction && !exact && c.all(func(text string) bool { return strings.EqualFold(text, "y") || strings.EqualFold(text, "n") }):
		return cannotBe // yes and no, and not an axis and a point of the compass
	case l == w.v.Direction && c.share(func(text string) bool { _, ok := w.v.ReadDirection(text); return ok }) > 0.5:
		return namesThings
	case 2*c.products > c.filled && !c.all(isCode), c.figures == c.filled && !exact && !c.all(vocabulary.IsMark),
		c.unit != "" && !exact, l.Numbered && slices.ContainsFunc(c.numbers, func(n float64) bool { return n != math.Trunc(n) && n == n }) && !exact:
		return cannotBe
	case exact && len(l.MadeBy) > 0 && !l.Numbered:
		return looksRight // it is taken back if the table has nothing else of that level
	case l.Numbered && !exact && c.counts():
		return isNotTypical
	case l == w.v.Line && c.all(isLetter), l.Numbered && c.share(isCode) > 0.5:
		return looksRight
	case l.Numbered && c.all(isLetter) && w.v.Line != nil, !exact && c.share(vocabulary.IsMark) < 0.5, !exact && l.Index < w.v.Direction.Index:
		return looksWrong
	}
	return 0
}

func (w *walker) weighFigures(c *column, candidate vocabulary.Candidate, exact bool) (score float64) {
	f := candidate.Field
	if !exact && !f.Homes[0].Within(w.v.Direction) && c.filled > 2 && w.sampleLists {
		score += isNotTypical // a column of a schedule is seldom about the whole building
	}
	if c.unit != "" && !exact {
		if !w.v.FitsUnit(vocabulary.Phrase{Unit: c.unit}, f) {
			return cannotBe
		}
		score += isTypical
	}
	typical := c.share(func(text string) bool {
		value, ok := w.v.Estimate(f, text, candidate.Unit)
		return ok && (f.IsTypical(value) || value == 0) || f.IsBlank(text)
	})
	switch {
	case typical < 0.5 && !exact:
		score += isNotTypical
	case typical > 0.7 && len(f.Typical) == 2:
		score += isTypical
	}
	switch {
	case exact:
	case candidate.Unit == "" && strings.HasSuffix(f.Unit, "²") && !c.phrase.Has("area") && !slices.ContainsFunc(c.texts, func(text string) bool { return strings.Contains(text, ".") }):
		score += isNotTypical // whole numbers may count the things, and not measure them
	case f.Whole && f.Own && c.counts():
		score += looksRight
	case f.Whole && f.Own && candidate.Score < vocabulary.Enough:
		score += looksWrong
	case f.Running && c.rises(), f.Gap && !c.rises():
		score += looksRight
	case f.Running, f.Gap:
		score += looksWrong
	case f.Working:
		score += 0.2 // a result taken for a rating could flatter the plan, so the doubt goes the other way
	}
	return score
}

// counts reports whether whole numbers say how many there are, and do not number the rows: a row's number is 1, or one
// more than the last.
func (v values) counts() bool {
	previous, serial, ones := 0.0, true, true
	for _, value := range v.numbers {
		if !math.IsNaN(value) {
			previous, serial, ones = value, serial && (value == 1 || value == previous+1 || previous == 0), ones && value == 1
		}
	}
	return v.figures == v.filled && v.figures > 2 && (ones || !serial)
}

// rises reports whether figures climb from about 0 and go back only to start again, as positions do.
func (v values) rises() bool {
	known := slices.DeleteFunc(slices.Clone(v.numbers), math.IsNaN)
	if len(known) == 0 || slices.Max(known) == slices.Min(known) && len(known) > 1 {
		return false
	}
	const nearStart = 0.1
	start := nearStart * slices.Max(known)
	for i, value := range known {
		if value > start && (i == 0 || value < known[i-1]) {
			return false
		}
	}
	return true
}

// weighArithmetic looks for one column that is the product of two others, as the pack says that a result is.
func (w *walker) weighArithmetic(columns []*column) {
	const mostColumns = 30
	numeric := slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return c.figures == 0 })
	numeric = numeric[:min(len(numeric), mostColumns)]
	credited := map[*column][]*vocabulary.Field{}
	credit := func(c *column, f *vocabulary.Field) {
		if at := slices.IndexFunc(c.candidates, func(found vocabulary.Candidate) bool { return found.Field == f }); at >= 0 && !slices.Contains(credited[c], f) {
			c.candidates[at].Score, credited[c] = c.candidates[at].Score+multiplies, append(credited[c], f)
		} else if at < 0 && f.Case == "" && c.best().Score < vocabulary.Enough && w.v.FitsUnit(c.phrase, f) {
			c.add([]vocabulary.Candidate{{Meaning: vocabulary.Meaning{Field: f}, Score: multiplies + isTypical, Assumed: true}}, 0)
			credited[c] = append(credited[c], f)
		}
	}
	for _, result := range w.v.Results {
		if len(result.Product) < 2 {
			continue
		}
		first, second := w.v.Fields[result.Product[0]], w.v.Fields[result.Product[1]]
		for _, a := range numeric {
			for _, b := range numeric {
				if a == b || !a.isTypicalOf(first) || !b.isTypicalOf(second) {
					continue
				}
				for _, product := range numeric {
					if product == a || product == b {
						continue
					}
					if isProduct(first, product, a, b, nil) {
						credit(a, first)
						credit(b, second)
						credit(product, result)
						continue
					}
					for _, id := range result.Product[2:] {
						for _, third := range numeric {
							if f := w.v.Fields[id]; third != a && third != b && third.isTypicalOf(f) && isProduct(first, product, a, b, third) {
								credit(third, f)
							}
						}
					}
				}
			}
		}
	}
	w.tellRatingsFromResults(numeric)
}

// inUnit takes a length that is too great for metres as millimetres.
func inUnit(f *vocabulary.Field, value float64) float64 {
	if f.Unit == "m" && value >= vocabulary.MillimetresFrom {
		return value / 1000
	}
	return value
}

func (c *column) isTypicalOf(f *vocabulary.Field) bool {
	typical := 0
	for _, value := range c.numbers {
		if f.IsTypical(inUnit(f, value)) && value > 0 {
			typical++
		}
	}
	return 2*typical > c.figures
}

// isProduct reports whether a × b, times any third column, gives a product on most rows. Some rows may be reduced
// for their height or capped, but none may come to much more.
func isProduct(size *vocabulary.Field, product, a, b, third *column) bool {
	const rounding, leastRows = 0.02, 2
	rows, agree := 0, 0
	for i, stated := range product.numbers {
		worked := inUnit(size, a.numbers[i]) * b.numbers[i]
		if third != nil {
			worked *= third.numbers[i]
		}
		if !(stated > 0 && worked > 0) {
			continue
		}
		if rows++; math.Abs(stated-worked) <= rounding*worked && b.numbers[i] != 1 && a.numbers[i] != 1 {
			agree++
		} else if stated > 1.5*worked {
			return false
		}
	}
	return 2*agree >= rows && agree >= min(leastRows, len(product.numbers))
}

// tellRatingsFromResults weighs a column that could be either: a result grows with the size, and a rating does not.
func (w *walker) tellRatingsFromResults(columns []*column) {
	at := slices.IndexFunc(columns, func(c *column) bool { return c.best().Field == w.v.Size })
	for _, c := range columns {
		for i, candidate := range c.candidates {
			if at < 0 || !layout.IsRating(candidate.Field) || candidate.Score >= vocabulary.Exact {
				continue
			}
			sizes := map[float64]float64{}
			steady := 0
			for row, value := range c.numbers {
				if size, seen := sizes[value]; seen && math.Abs(size/columns[at].numbers[row]-1) > 0.3 && value > 0 {
					steady++
				}
				sizes[value] = columns[at].numbers[row]
			}
			if 4*steady >= c.figures && c.isTypicalOf(candidate.Field) && c.unit == "" {
				c.candidates[i].Score++
			}
		}
	}
}
