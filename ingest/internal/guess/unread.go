package guess

import (
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// explain says what a column that gives the plan nothing may still be.
func (w *walker) explain(t *table, c *column) {
	v, best := w.v, c.best()
	name, _ := vocabulary.SplitUnit(c.Heading)
	for _, least := range v.Layout.Least {
		if wording.SetOf(least.Headings).Has(name) {
			c.Use, c.Field, c.Unit = layout.Least, v.Fields[least.Field], c.phrase.Unit
			return
		}
	}
	for _, s := range v.Layout.Switches {
		if on, off := wording.SetOf(s.On), wording.SetOf(s.Off); c.filled > 0 && c.all(func(text string) bool { return on.Has(text) || off.Has(text) }) {
			c.Use, c.Renames = layout.Switch, s.Renames
			for word := range on {
				c.On = append(c.On, word)
			}
			return
		}
	}
	status := v.Fields[v.Layout.Status]
	switch numeric := c.figures > 0 && 2*c.figures >= c.filled; {
	case v.RemarksUnder(c.Heading) >= vocabulary.WithdrawnIfSet:
		c.Ticked = v.RemarksUnder(c.Heading) == vocabulary.WithdrawnIfNo && 2*c.filled > len(c.numbers)
	case status != nil && t.Of(status) == nil && v.RemarksUnder(c.Heading) == vocabulary.StatusRemarks && c.filled > 0 &&
		c.all(func(text string) bool { _, ok := status.Spelling(text); return ok }):
		c.Use, c.Field = layout.Read, status
	case !numeric && (c.verdicts > 0 || v.About(c.Heading, vocabulary.Verdicts) && !v.About(c.Heading, vocabulary.SignOff)):
		c.Use = layout.Verdict
	case numeric && w.isFactor(c):
		c.Use = layout.Factor
	case best.Field != nil && v.IsLoose(c.Heading), v.About(c.Heading, vocabulary.Money):
		c.Use = layout.Ignored
	case best.Field != nil && best.Score >= vocabulary.Possible && !best.Field.Working && c.filled > 0 &&
		(best.Field == v.Products && c.products > 0 || best.Field.WorseWhen != "" || v.Layout.Evidence == nil && numeric):
		c.Use, c.Meaning = layout.Second, best.Meaning
	case numeric && w.echoes(t, c):
	case numeric && (best.Field != nil && best.Field.Working || c.phrase.Has(vocabulary.Total) ||
		c.phrase.Has(vocabulary.Achieved) || v.About(c.Heading, vocabulary.Comparisons)):
		c.Use = layout.Working
	}
}

// echoes takes a column as a second statement of another, if the two have the same figures on most of their rows.
func (w *walker) echoes(t *table, c *column) bool {
	for _, other := range t.weighed {
		same, varied := 0, map[float64]bool{}
		for i, value := range c.numbers {
			if other.Use == layout.Read && other.Field != nil && other.Field.WorseWhen != "" && inUnit(other.Field, value) == inUnit(other.Field, other.numbers[i]) {
				same, varied[value] = same+1, true
			}
		}
		if 3*same >= 2*c.figures && same > 2 && (len(varied) > 1 || !other.Field.Whole) && !w.v.About(c.Heading, vocabulary.Limits) {
			c.Use, c.Field, c.Unit = layout.Second, other.Field, c.phrase.Unit
			return true
		}
	}
	return false
}

// isFactor recognises a column of reductions, and notes what accounts for it.
func (w *walker) isFactor(c *column) bool {
	for _, factor := range w.v.Layout.Factors {
		if slices.ContainsFunc(factor.Headings, func(heading string) bool { return wording.Contains(c.Heading, heading) }) {
			c.From = factor.From
			return true
		}
	}
	const most = 2
	return w.v.About(c.Heading, vocabulary.Factors) && !w.v.About(c.Heading, vocabulary.Comparisons) &&
		!slices.ContainsFunc(c.numbers, func(value float64) bool { return value > most })
}
