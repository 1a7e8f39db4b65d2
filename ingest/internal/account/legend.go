package account

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// applyLegends rates the plan's own products from the tables that list types and ratings, but no lengths or places.
// A listed product keeps its published rating.
func (f *File) applyLegends() {
	v := f.Words
	legends := map[*layout.Table]bool{}
	for _, t := range f.Tables {
		placed := slices.ContainsFunc(t.Columns, func(c *layout.Column) bool {
			return c.Key != nil && c.Key != v.Element && c.Key.Index > 0
		})
		if t.Rows > 0 && f.isRated(t) && !f.isSchedule(t) && !placed {
			legends[t] = true
		}
	}
	if len(legends) == 0 || v.Products == nil || !slices.ContainsFunc(f.Tables, f.isSchedule) {
		return
	}
	byName := map[string][]*layout.Record{}
	for rec := range f.records {
		if legends[rec.Table] {
			for _, name := range f.namesIn(rec) {
				byName[name] = append(byName[name], rec)
			}
		}
	}
	used := map[*layout.Table]bool{}
	for rec := range f.records {
		kind := rec.Value(v.Products)
		if kind == nil || legends[rec.Table] {
			continue
		}
		rows := slices.DeleteFunc(slices.Clone(byName[wording.Fold(kind.Text)]), func(row *layout.Record) bool {
			return row.Keys[0] != nil && row.KeyText(v.Levels[:1]) != rec.KeyText(v.Levels[:1])
		})
		for _, row := range rows {
			used[row.Table] = true
		}
		if _, listed := v.Products.Spelling(kind.Text); !listed && len(rows) > 0 {
			f.rate(rec, rows)
		}
	}
	for _, t := range f.Tables {
		// A table of ratings by mark adds to the elements so marked, as any side table does.
		if legends[t] && t.Keyed[v.Element.Index] && !used[t] {
			delete(legends, t)
		} else if legends[t] {
			f.Remark(located.Note{Text: fmt.Sprintf(
				"Sheet %s, row %d: the table headed %s was read as ratings for the plan's own products.",
				t.Sheet, t.Row, headingsOf(t))})
		}
	}
	f.drop(legends, "in a table of ratings")
}

// namesIn gives the names by which a schedule may call the product that a row of a legend rates.
func (f *File) namesIn(row *layout.Record) (names []string) {
	for _, e := range []*layout.Entry{row.Value(f.Words.Products), row.Keys[f.Words.Element.Index]} {
		if e != nil {
			names = append(names, wording.Fold(e.Text))
		}
	}
	if len(row.Unread) > 0 && row.Unread[0].Column == row.Table.Columns[0] {
		names = append(names, wording.Fold(row.Unread[0].Text))
	}
	return slices.Compact(names)
}

// rate gives an element the ratings that it lacks, from the longest band of its product that it reaches.
func (f *File) rate(rec *layout.Record, rows []*layout.Record) {
	var best []*layout.Record
	highest := 0.0
	for _, row := range rows {
		least, own := f.bandOf(row, rec)
		switch {
		case own+1e-9 < least:
		case best == nil || least > highest:
			best, highest = []*layout.Record{row}, least
		case least == highest:
			best = append(best, row)
		}
	}
	if best == nil {
		kind := rec.Value(f.Words.Products)
		f.Remark(omission("unrated-size", kind.Cell(),
			"Sheet %s, row %d: this %s is smaller than any that row %d of sheet %s rates, so it was given no rating.",
			rec.Sheet, rec.Row, wording.Clip(kind.Text), rows[0].Row, rows[0].Sheet))
	}
	// Two rows for one band both give their values, so that any difference is refused as for other twins.
	stated := *rec
	for _, row := range best {
		for _, e := range row.Values {
			if f.isRating(e.Column.Field) && stated.Value(e.Column.Field) == nil {
				rec.Values = append(rec.Values, e)
			}
		}
	}
}

// bandOf gives the least size for which a row of a legend holds, and the element's own size.
func (f *File) bandOf(row, rec *layout.Record) (least, own float64) {
	for _, e := range row.Unread {
		name, unit := vocabulary.SplitUnit(e.Column.Heading)
		for _, band := range f.Words.Layout.Least {
			if field := f.Words.Fields[band.Field]; wording.SetOf(band.Headings).Has(name) {
				if size := rec.Value(field); size != nil {
					own = f.Words.Estimate(field, size.Text, size.Column.Unit)
				}
				return f.Words.Estimate(field, e.Text, unit), own
			}
		}
	}
	return 0, 0
}

// findListedTypes doubts a name that holds a listed product's, since as an unlisted type it escapes that rating.
func (p *Plan) findListedTypes() {
	products := p.words.Products
	var v Variant
	for _, rec := range p.Records {
		kind := rec.Value(products)
		if kind == nil || p.words.IsListed(kind.Text) {
			continue
		}
		name, within := p.words.ListedWithin(kind.Text)
		if _, listed := products.Spelling(kind.Text); listed || !within {
			continue
		}
		renamed := new(*rec)
		renamed.Values = slices.Clone(rec.Values)
		renamed.Value(products).Text = name
		v.Without, v.With = append(v.Without, rec), append(v.With, renamed)
		if len(v.With) == 1 {
			v.Note = omission("unknown-type", kind.Cell(), "%q is not a listed product, and the plan would fail if it "+
				"is %s. Write the listed name alone, or give the product a name of its own.", wording.Clip(kind.Text),
				name)
		}
	}
	if v.With != nil {
		p.Variants = append(p.Variants, v)
	}
}
