package layout

import (
	"strings"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// rateFromLegend gives an element of an unlisted type the ratings that it lacks, from the longest band of that type
// that it reaches. A listed product keeps its published rating.
func (b *builder) rateFromLegend(element *Node, row *Row) {
	if b.Legend == nil {
		return
	}
	kind := element.Fact(b.Words.Products.ID)
	if kind == nil || b.Words.IsListed(kind.Text) {
		return
	}
	var best []*Row
	highest, rated := 0.0, false
	for _, entry := range b.Legend[wording.Fold(kind.Text)] {
		if owner := entry.Keys[0]; owner != nil && (row.Keys[0] == nil || owner.Text != row.Keys[0].Text) {
			continue
		}
		switch least, reached := b.bandOf(entry, element); {
		case !reached:
		case best == nil || least > highest:
			best, highest = []*Row{entry}, least
		case least == highest:
			best = append(best, entry)
		}
		rated = true
	}
	if rated && best == nil {
		b.note(plan.Omission, "unrated-size", kind.Cell,
			"The %s in row %d is smaller than any that the legend rates. What is its rating?", plan.Clip(kind.Text), row.Number)
	}
	for _, entry := range best {
		for _, cell := range entry.Cells {
			// The office's own code may stand for a listed product.
			if name, listed := b.Words.Products.Spelling(cell.Text); listed && len(cell.Text) > 2 && !b.Words.IsListed(kind.Text) {
				b.note(plan.Remark, "", entry.Place(int(cell.Col)), "The legend gives %s as %s.", plan.Clip(kind.Text), name)
				element.Put(plan.Fact{Field: kind.Field, Text: name, Cell: kind.Cell})
			}
			if c := entry.Table.At(cell.Col); c != nil && c.Use == Read && IsRating(c.Field) && row.Text(c.Field) == "" {
				b.take(element, c, c.Field, cell.Text, entry.Place(c.Col))
			}
		}
	}
}

// IsRating reports whether a field is what an element earns for each metre.
func IsRating(f *vocabulary.Field) bool {
	return f != nil && f.Type == plan.Number && f.Makes != nil && f.Makes.Numbered && strings.Contains(f.Unit, "/")
}

// bandOf gives the least size for which a row of a legend holds, and whether an element reaches it.
func (b *builder) bandOf(entry *Row, element *Node) (least float64, reached bool) {
	for _, c := range entry.Table.Columns {
		if cell := entry.At(c.Col); c.Use == Least && cell != nil {
			least, _ = b.Words.Estimate(c.Field, cell.Text, c.Unit)
			size := element.Fact(c.Field.ID)
			return least, size != nil && size.Number+1e-9 >= least
		}
	}
	return 0, true
}
