package guess

import (
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// isForeign reports whether a table that has headings of ours lists something else. One that names a listed product
// and says where it stands never does.
func (w *walker) isForeign(t *table, columns []*column) bool {
	placed := t.KeyOf(w.v.Direction) != nil || t.keysLines
	products := slices.ContainsFunc(columns, func(c *column) bool { return c.products > 0 || c.Product != "" })
	rated := slices.ContainsFunc(columns, func(c *column) bool { return c.Field != nil && (c.Field.Working || layout.IsRating(c.Field)) })
	if products && (placed || t.KeyOf(w.v.Element) != nil || w.keys[w.v.Direction.Index] != nil && w.retitled) || placed && rated {
		return false
	}
	if !placed && !rated && !products && t.lists && t.kinds == nil && w.marksOtherThings(columns) {
		return true
	}
	headings := make([]heading, len(columns))
	for i, c := range columns {
		headings[i] = c.heading
		if c.Column == t.kinds && !placed && !c.all(func(text string) bool { return !w.v.About(text, vocabulary.OtherMeasures) }) {
			return true
		}
	}
	describes := !t.lists && t.KeyOf(w.v.Element) == nil && (placed || t.KeyOf(w.v.Block) != nil || t.KeyOf(w.v.Levels[0]) != nil)
	return !describes && !rated && w.isOfOtherThings(headings)
}

// marksOtherThings reports whether a table follows a schedule of products, and has marks that are none of its walls'.
func (w *walker) marksOtherThings(columns []*column) bool {
	at := slices.IndexFunc(columns, func(c *column) bool { return c.Key == w.v.Element })
	if at < 0 || w.run == nil || w.run.table.Of(w.v.Products) == nil {
		return false
	}
	return !slices.ContainsFunc(w.rows, func(row *layout.Row) bool {
		mark := row.Keys[w.v.Element.Index]
		return mark != nil && slices.Contains(columns[at].texts, mark.Text)
	})
}

// reportColumns tells the user of each meaning that was guessed.
func (w *walker) reportColumns(columns []*column) {
	for _, c := range columns {
		at := slices.IndexFunc(c.candidates, func(found vocabulary.Candidate) bool { return sameMeaning(found.Meaning, c.Meaning) })
		exact := w.v.Lookup(c.Heading)
		if _, mapped := w.v.Mapped(c.Heading); c.Use != layout.Read || at < 0 || mapped || c.Product != "" || c.Storey ||
			c.Field != nil && exact.Field == c.Field && c.Short == 0 || c.Key != nil && exact.Key == c.Key {
			continue
		}
		if found := c.candidates[at]; found.Misspelt || found.StandsIn && w.v.Lookup(c.Heading).Known() || found.Assumed && found.Score < vocabulary.Exact-1.5 {
			w.note(plan.Caution, "assumed-heading", c.Cell, "The heading %q was read as %s.", c.Heading, c.Label()).Advice =
				"If it is not, say what it is with --columns, or in a saved layout."
		} else {
			w.note(plan.Remark, "", c.Cell, "The heading %q was read as %s.", c.Heading, c.Label())
		}
		if c.Short > 0 {
			w.note(plan.Remark, "", c.Cell, "%s was taken as %s more than %q.", c.Label(), plan.Show(c.Short, c.Field.Unit), c.Heading)
		}
	}
}

// settleTables finds the legends, and the tables of bracing that say nothing of where it stands.
func (g *guesser) settleTables() {
	isPlaced := func(t *layout.Table) bool {
		return slices.ContainsFunc(t.Rows, func(row *layout.Row) bool {
			return row.Lists && (row.Keys[g.v.Direction.Index] != nil || g.v.Line != nil && row.Keys[g.v.Line.Index] != nil)
		})
	}
	isSized := func(t *layout.Table) bool {
		return slices.ContainsFunc(t.Columns, func(c *layout.Column) bool {
			return c.HoldsSize || c.Use == layout.Read && c.Field != nil && c.Field.Own && c.Field.Homes[0] == g.v.Element && !c.Field.Working && c.Field.Type == plan.Number
		})
	}
	schedule := slices.IndexFunc(g.Tables, func(t *layout.Table) bool { return isPlaced(t) && (isSized(t) || t.KeyOf(g.v.Line) != nil) })
	for _, t := range g.Tables {
		keyed := t.KeyOf(g.v.Line) != nil || t.KeyOf(g.v.Direction) != nil || t.KeyOf(g.v.Block) != nil
		switch lists := slices.ContainsFunc(t.Rows, func(row *layout.Row) bool { return row.Lists }); {
		case !lists || keyed || schedule < 0 || t == g.Tables[schedule]:
		case !isSized(t) && (t.Of(g.v.Products) != nil || !g.marksWalls(t)):
			g.takeLegend(t)
		case !isPlaced(t) && !g.marksWalls(t):
			t.Kind = layout.Foreign
			if first := t.Rows[0]; g.holdsBracing(t) && !g.recountsProducts(t) {
				g.note(plan.Omission, "unread-rows", first.Place(t.Columns[0].Col),
					"The bracing from row %d of sheet %s (%s) has no direction or line, and was not counted. Where does it stand?",
					first.Number, t.Sheet.Name, first.Quote())
			}
		}
	}
	g.runs = slices.DeleteFunc(g.runs, func(r *run) bool { return r.table.Kind != layout.Schedule })
}

// holdsBracing reports whether a table names a listed product, or rates what it lists.
func (g *guesser) holdsBracing(t *layout.Table) bool {
	return slices.ContainsFunc(t.Rows, func(row *layout.Row) bool { return g.isProduct(row.Text(g.v.Products)) }) ||
		slices.ContainsFunc(t.Columns, func(c *layout.Column) bool { return c.Field != nil && (c.Field.Working || layout.IsRating(c.Field)) })
}

// recountsProducts recognises a take-off: a table that gives each of the schedule's products once, with its total.
func (g *guesser) recountsProducts(t *layout.Table) bool {
	scheduled, seen := map[string]bool{}, map[string]bool{}
	for _, row := range g.rows {
		if row.Table != t && row.Lists {
			scheduled[wording.Fold(row.Text(g.v.Products))] = true
		}
	}
	for _, row := range t.Rows {
		if kind := wording.Fold(row.Text(g.v.Products)); row.Lists && (seen[kind] || !scheduled[kind]) {
			return false
		} else if row.Lists {
			seen[kind] = true
		}
	}
	return len(seen) == len(scheduled) || len(seen) > 1
}

// marksWalls reports whether a table's marks are those of another table's walls.
func (g *guesser) marksWalls(t *layout.Table) bool {
	mark := t.Rows[0].Keys[g.v.Element.Index]
	return mark != nil && slices.ContainsFunc(g.rows, func(row *layout.Row) bool {
		other := row.Keys[g.v.Element.Index]
		return row.Table != t && other != nil && other.Text == mark.Text
	})
}

func (g *guesser) takeLegend(t *layout.Table) {
	if t.Kind = layout.Legend; g.Legend == nil {
		g.Legend = map[string][]*layout.Row{}
	}
	for _, row := range t.Rows {
		row.Mark(plan.Aside)
		names := []string{wording.Fold(row.Cells[0].Text), wording.Fold(row.Text(g.v.Products))}
		if mark := row.Keys[g.v.Element.Index]; mark != nil {
			names = append(names, wording.Fold(mark.Text))
		}
		slices.Sort(names)
		for _, name := range slices.Compact(names) {
			g.Legend[name] = append(g.Legend[name], row)
		}
	}
	g.note(plan.Remark, "", t.Columns[0].Cell, "The table at row %d of sheet %s was read as a legend of products.", t.Header, t.Sheet.Name)
}
