package guess

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// readFigure takes a figure, and gives the number of cells after it that it takes with it.
func (r *rowReader) readFigure(cell *region.Cell, rest []*region.Cell) (taken int) {
	f := figure{Cell: cell}
	_, f.unit, _ = cell.Value()
	if len(rest) > 0 && rest[0].Kind == region.Text && f.unit == "" {
		if p := r.v.Parse(rest[0].Text); p.Unit != "" && len(p.Words) == 0 || number.IsOtherUnit(rest[0].Text) {
			f.unit, taken = cmp.Or(p.Unit, rest[0].Text), 1
			rest[0].State = plan.Aside
		}
	}
	captions := r.captions
	if len(captions) == 0 && r.sums != nil {
		// Some forms print the caption after the figures.
		captions = slices.DeleteFunc(slices.Clone(rest), func(c *region.Cell) bool { return c.Kind != region.Text })
		captions = captions[:min(1, len(captions))]
	}
	if n := len(captions); n > 0 && !r.valued && r.sums == nil {
		name := strings.TrimRight(captions[n-1].Text, ": ")
		if r.readKey(name, cell) || r.readJob(name, cell.Text) {
			captions[n-1].State, cell.State, r.valued = plan.Aside, plan.Aside, true
			return taken
		}
	}
	if r.lead == nil {
		r.lead = slices.Clone(captions)
	}
	if !r.readFooter(f, captions) {
		r.readLabel(f, captions)
	}
	r.valued = true
	return taken
}

// A figure is a cell and the unit that stands in it or beside it.
type figure struct {
	*region.Cell
	unit string
}

// wording gathers what a figure's captions say, the nearest first. A word that answers what a nearer one has
// answered, such as which load case is meant, is left out.
type gathered struct {
	vocabulary.Phrase
	title vocabulary.Title
}

// add takes all of a text's words, or only those that say which figure of a kind is meant.
func (g *gathered) add(w *walker, text string, whole bool) {
	t := w.titleOf(text)
	p := w.v.Parse(text)
	if w.v.Lookup(text).Field == nil && (t.Names() || t.EveryDirection) {
		unit, rate := p.Unit, p.PerMetre
		p = w.v.Parse(t.Rest)
		p.Unit, p.PerMetre = unit, rate
		g.title.Block, g.title.Line = cmp.Or(g.title.Block, t.Block), cmp.Or(g.title.Line, t.Line)
		if g.title.Direction == "" && !g.title.EveryDirection {
			g.title.Direction, g.title.EveryDirection = t.Direction, t.EveryDirection
		}
		if t.Axis != "" {
			w.axes[t.Axis] = t.Direction
		}
	}
	hasCase := slices.ContainsFunc(w.v.Layout.Cases, g.Has)
	hasSide := g.Has(vocabulary.Required) || g.Has(vocabulary.Achieved)
	drop := func(word string) bool {
		isCase, isSide := slices.Contains(w.v.Layout.Cases, word), word == vocabulary.Required || word == vocabulary.Achieved
		return isCase && (hasCase || w.v.CaseOf(p) == "") || isSide && hasSide || !whole && !isCase && !isSide
	}
	p.Words, p.Letters = slices.DeleteFunc(slices.Clone(p.Words), drop), slices.DeleteFunc(slices.Clone(p.Letters), drop)
	if !whole && !w.v.IsDemandUnit(p.Unit) {
		p.Unit, p.PerMetre = "", false
	}
	g.Phrase = g.With(p)
}

// readFooter takes a figure that stands under a column of the designer's results, where its column says what it is.
func (r *rowReader) readFooter(f figure, captions []*region.Cell) bool {
	if r.sums == nil {
		return false
	}
	var all gathered
	for _, caption := range slices.Backward(slices.Concat(r.lead, captions)) {
		name, _, _ := vocabulary.SplitBracket(caption.Text)
		if !vocabulary.IsMark(name) || len(name) > 1 && r.v.CaseOf(r.v.Parse(name)) != "" && !wording.HasDigit(name) || len(r.v.Parse(name).Letters) > 0 && caption.Col+1 == f.Col && caption != &r.row.Cells[0] {
			all.add(r.walker, name, true)
		}
	}
	c := r.table.At(f.Col)
	text := strings.Join(all.Words, " ")
	defer func() {
		for _, caption := range captions {
			if !strings.Contains(caption.Text, "=") {
				caption.State = max(caption.State, min(f.State, plan.Confirmed))
			}
		}
	}()
	switch {
	case r.v.About(text, vocabulary.Comparisons) || f.unit == "%" || strings.Contains(r.sums.Caption, "%") || r.isRatio(r.sums.Caption, f.Cell):
		if value, _, _ := f.Value(); value < 0 && !strings.Contains(text, "shortfall") && !strings.Contains(text, "deficit") {
			r.reject(f.Cell, r.sums.Caption+" "+f.Text)
		}
		f.State = plan.Confirmed
		return true
	case all.Has(vocabulary.Minimum) && !all.Has(vocabulary.Total), all.Has(vocabulary.Required) && (all.title.Line != "" || all.Has(r.v.Element.Parent) && r.v.Line != nil):
		return false
	case c == nil || c.Use != layout.Read || c.Field == nil:
		if !all.Has(vocabulary.Required) && (c == nil || c.Use != layout.Read) && r.v.CaseOf(all.Phrase) == "" {
			f.State = plan.Confirmed
			return true
		}
		return false
	case all.Has(vocabulary.Required) && !r.v.About(text, vocabulary.Additions):
		demand := r.v.Fields[c.Field.Covers]
		if named := r.v.CaseOf(all.Phrase); demand == nil || named != "" && named != demand.Case {
			return false
		}
		all.title.Direction = cmp.Or(all.title.Direction, c.Direction)
		score := vocabulary.Exact - 1
		if all.Has(vocabulary.Total) {
			score += wholeHeading
		}
		r.add(vocabulary.Meaning{Field: demand, Unit: cmp.Or(f.unit, c.Unit)}, score, captions, f.Cell, all.title)
		return true
	case c.Field.Working && cmp.Or(r.v.CaseOf(all.Phrase), c.Field.Case) == c.Field.Case, c.Field.Own && c.Field.Homes[0] == r.v.Element && r.v.CaseOf(all.Phrase) == "":
		r.sums.Unsure = r.sums.Unsure || r.v.About(text, vocabulary.Additions)
		r.sums.Totals, f.State = append(r.sums.Totals, layout.Total{Cell: f.Cell, Column: c}), plan.Confirmed
		return true
	}
	return false
}

// isRatio recognises a small figure whose caption names both sides of a check, as "Capacity / demand" does.
func (g *guesser) isRatio(caption string, cell *region.Cell) bool {
	const most = 10
	value, _, _ := cell.Value()
	p := g.v.Parse(caption)
	return value < most && p.Has(vocabulary.Required) && p.Has(vocabulary.Achieved)
}

// readLabel finds the field that a figure's captions name: those beside it, with as much as is needed of those above.
func (r *rowReader) readLabel(f figure, captions []*region.Cell) {
	if above := r.straightAbove(f.Cell); above != nil && len(captions) == 0 || above != nil && r.v.Lookup(above.Text).Field != nil && r.valued {
		captions = []*region.Cell{above}
		if m := r.v.Lookup(above.Text); m.Field != nil && !m.Field.Own && !r.titlesOver(f.Cell).Names() && !r.isTitleCell(r.row.Cells[0]) {
			m.Unit = cmp.Or(f.unit, m.Unit)
			r.add(m, vocabulary.Exact, captions, f.Cell, vocabulary.Title{})
			return
		}
	}
	if slices.ContainsFunc(captions, func(c *region.Cell) bool { return r.isProduct(c.Text) }) {
		return // it is that product's length or rating, whatever its letters may stand for
	}
	var best vocabulary.Candidate
	var bestTitle vocabulary.Title
	try := func(g gathered, penalty float64) {
		if f.unit != "" {
			g.Unit, g.PerMetre = f.unit, false
		}
		for _, c := range r.v.Weigh(g.Phrase, true) {
			if c.Field != nil && c.Field.Working && (!g.Has(vocabulary.Achieved) && !g.Has(vocabulary.Total) || c.Field.Case != r.v.CaseOf(g.Phrase) && c.Field.Case != "") {
				continue
			}
			if c.Score = r.weighLabel(c, f.Text, g.title) + penalty; c.Score > best.Score {
				best, bestTitle = c, g.title
			}
		}
	}
	// Each caption on the left may be the name, with the nearer ones as its symbol or its unit.
	for i := len(captions) - 1; i >= 0 || i == -1 && len(captions) == 0; i-- {
		var g gathered
		for j, caption := range slices.Backward(captions) {
			g.add(r.walker, caption.Text, j == i)
		}
		if i >= 0 {
			if m, mapped := r.v.Mapped(captions[i].Text); mapped && m.Field == nil {
				f.State, captions[i].State = plan.Aside, plan.Aside
				return
			}
			if m, direction := r.v.LookupLabel(captions[i].Text); m.Field != nil && !r.inGrid(f.Cell) && (r.sums == nil || !m.Field.Own) &&
				(!m.Field.Working || m.Field.Case == r.v.CaseOf(g.Phrase)) && (f.unit == "" || r.v.FitsUnit(vocabulary.Phrase{Unit: f.unit}, m.Field) || !m.Field.Large) {
				m.Key, m.Unit = nil, cmp.Or(f.unit, m.Unit, g.Unit)
				over := r.titlesOver(f.Cell)
				title := vocabulary.Title{Block: cmp.Or(g.title.Block, over.Block), Direction: cmp.Or(direction, g.title.Direction, over.Direction), Line: g.title.Line}
				if score := r.weighLabel(vocabulary.Candidate{Meaning: m, Score: vocabulary.Exact}, f.Text, title); score > best.Score {
					best, bestTitle = vocabulary.Candidate{Meaning: m, Score: score}, title
				}
			}
		}
		if !r.inGrid(f.Cell) {
			own := g
			over := r.titlesOver(f.Cell)
			own.title.Block, own.title.Direction = cmp.Or(g.title.Block, over.Block), cmp.Or(g.title.Direction, over.Direction)
			try(own, 0)
		}
		r.addContext(&g, f.Cell)
		if r.sums != nil {
			try(g, wholeHeading) // at the foot of a table, the column says most
		} else {
			try(g, -wholeHeading)
		}
		if len(captions) == 0 {
			break
		}
	}
	best.Unit = cmp.Or(f.unit, best.Unit)
	if best.Score >= vocabulary.Enough {
		r.add(best.Meaning, best.Score, captions, f.Cell, bestTitle)
	} else if len(captions) > 0 {
		r.doubtFigure(f, captions, best, bestTitle)
	}
}

// inGrid reports whether a figure's own column has a caption that says what it is.
func (r *rowReader) inGrid(cell *region.Cell) bool {
	if len(r.above) == 0 {
		return false
	}
	caption := r.above[len(r.above)-1].over(cell.Col)
	if caption == nil || caption.Col != cell.Col || caption.Col == r.row.Cells[0].Col {
		return false
	}
	var g gathered
	if g.add(r.walker, caption.Text, true); r.row.Count(region.Figure) == 1 && r.v.Lookup(r.row.Cells[0].Text).Field != nil &&
		(!r.isWording(caption) || strings.Count(caption.Text, " ") > 3) {
		return false
	}
	return g.Unit != "" || slices.ContainsFunc(g.Words, func(word string) bool { return !r.v.Is(word, vocabulary.Filler) && r.v.IsHeadingWord(word) })
}

// addContext adds what the row's first captions, the captions above and the table's column say of a figure.
func (r *rowReader) addContext(g *gathered, cell *region.Cell) {
	if r.inGrid(cell) {
		g.add(r.walker, r.above[len(r.above)-1].over(cell.Col).Text, true)
	}
	for _, caption := range slices.Backward(r.lead) {
		g.add(r.walker, caption.Text, false)
	}
	for i, above := range slices.Backward(r.above) {
		// Titles reach over the columns to their right only from an upper tier.
		caption := above.over(cell.Col)
		if caption != nil && (caption.Col == cell.Col || i < len(r.above)-1 || len(above.cells) == 1 || !r.titleOf(caption.Text).Names()) {
			g.add(r.walker, caption.Text, false)
		}
	}
	for _, above := range slices.Backward(r.above) {
		if corner := above.cells[0]; corner.Col < cell.Col && !r.titleOf(corner.Text).Names() {
			g.add(r.walker, corner.Text, len(g.Words) == 0)
		}
	}
	if r.table != nil && !r.interrupted {
		if c := r.table.At(cell.Col); c != nil {
			heading := r.v.Parse(c.Heading)
			g.add(r.walker, cmp.Or(r.v.CaseOf(heading), r.loadCase)+" "+c.Direction, false)
		}
	}
	g.add(r.walker, r.caption, false)
	if r.sums != nil {
		g.add(r.walker, r.loadCase, false)
	}
}

// weighLabel adds the evidence of a figure to that of its captions.
func (w *walker) weighLabel(c vocabulary.Candidate, text string, own vocabulary.Title) float64 {
	f := c.Field
	if f == nil || f.Type == plan.Text && (c.Score < vocabulary.Exact || len(f.Choices) == 0 && len(text) < len("1684")) || f.Own && !w.mayOwn(f, own) || layout.IsRating(f) && c.Score < vocabulary.Exact {
		return 0
	}
	if f.Type != plan.Number {
		if !w.v.Accepts(c.Meaning, text) {
			return c.Score + cannotBe/2
		}
		return c.Score
	}
	value, ok := w.v.Estimate(f, text, c.Unit)
	switch {
	case c.Score >= vocabulary.Exact:
		return c.Score
	case !ok && text != "0":
		return c.Score + cannotBe
	case !f.IsTypical(value) && value != 0 && !f.Working:
		return c.Score + isNotTypical
	case f.Working:
		return c.Score // a result says less than a demand, whose range is known
	case len(f.Typical) == 2 || len(f.Choices) > 0 && f.Homes[0].Index == 0:
		return c.Score + isTypical
	}
	return c.Score
}

// mayOwn reports whether a label may give a field that belongs to one subject alone.
func (w *walker) mayOwn(f *vocabulary.Field, own vocabulary.Title) bool {
	home := f.Homes[0]
	return f.Working || home == w.v.Line && (own.Line != "" || w.currentKeys()[home.Index] != nil && !w.interrupted) ||
		!home.Within(w.v.Element) && home.Parent == w.v.Direction.Name && len(home.MadeBy) > 0 && f.Makes == home &&
			(own.Direction != "" || w.keys[w.v.Direction.Index] != nil)
}

// doubtFigure keeps a figure whose captions do not settle its field, for the cautious reading.
func (r *rowReader) doubtFigure(f figure, captions []*region.Cell, best vocabulary.Candidate, title vocabulary.Title) {
	caption := captions[len(captions)-1]
	var g gathered
	g.add(r.walker, caption.Text, true)
	own := g
	r.addContext(&g, f.Cell)
	unit := cmp.Or(f.unit, g.Unit)
	r.UnreadLabels = append(r.UnreadLabels, &layout.Label{Caption: caption.Text, Text: f.Text, Cell: r.sheet.PlaceOf(f.Cell)})
	switch text := strings.Join(g.Words, " "); {
	case r.v.About(text, vocabulary.Comparisons, vocabulary.Limits), g.Has(vocabulary.Achieved):
		f.State, caption.State = plan.Confirmed, plan.Confirmed
	case r.v.About(caption.Text, vocabulary.SignOff, vocabulary.Money):
		f.State, caption.State = plan.Aside, plan.Aside
	case (own.Has(vocabulary.Required) && unit == "" || r.v.IsDemandUnit(unit)) && !g.PerMetre:
		r.doubtDemand(g, caption.Text, f.Text, unit, r.sheet.PlaceOf(f.Cell))
	case best.Score >= vocabulary.Possible+1 && best.Field.WorseWhen != "":
		r.place(&layout.Label{Meaning: best.Meaning, Weight: layout.Mentioned, Caption: caption.Text, Text: f.Text, Cell: r.sheet.PlaceOf(f.Cell)}, title)
	}
}

// doubtDemand keeps an amount in the units of a demand: as more demand if its words say so, or else as a rival to it.
func (w *walker) doubtDemand(g gathered, caption, text, unit string, cell plan.Cell) {
	weight := layout.Mentioned
	if w.v.About(caption, vocabulary.Additions) {
		weight = layout.Added
	} else if !g.Has(vocabulary.Required) {
		return
	}
	for _, result := range w.v.Results {
		if demand := w.v.Fields[result.Covers]; demand != nil && cmp.Or(w.v.CaseOf(g.Phrase), demand.Case) == demand.Case {
			w.place(&layout.Label{Meaning: vocabulary.Meaning{Field: demand, Unit: unit}, Weight: weight, Caption: caption, Text: text, Cell: cell}, g.title)
		}
	}
}

func (r *rowReader) add(m vocabulary.Meaning, score float64, captions []*region.Cell, cell *region.Cell, own vocabulary.Title) {
	label := &layout.Label{Meaning: m, Text: cell.Text, Cell: r.sheet.PlaceOf(cell), Score: score, Caption: m.Label()}
	if cell.State = plan.Used; m.Field.Working {
		cell.State = plan.Confirmed
	}
	for _, caption := range slices.Backward(captions) {
		caption.State, label.Caption, label.CaptionCell = cell.State, caption.Text, r.sheet.PlaceOf(caption)
	}
	for _, above := range r.above {
		if caption := above.over(cell.Col); caption != nil {
			caption.State = plan.Used
		}
	}
	placed := r.place(label, own)
	placed.footer, placed.column = r.sums != nil, r.titlesOver(cell).Block
	if r.found, r.valued = append(r.found, placed), true; r.v.Lookup(label.Caption).Field != m.Field && !m.Field.Working && !r.v.IsDemand(m.Field) {
		r.note(plan.Remark, "", label.Cell, "The label %q was read as %s.", plan.Clip(label.Caption), m.Label())
	}
}

// readPairOfDemands takes a cell such as "680 / 548", in a row of demands under a heading that names both load cases.
func (r *rowReader) readPairOfDemands(cell *region.Cell) bool {
	if r.table == nil || len(r.captions) != 1 || !twoFigures.MatchString(cell.Text) || r.table.At(cell.Col) == nil ||
		!r.v.Parse(r.captions[0].Text).Has(vocabulary.Required) || r.v.About(r.captions[0].Text, vocabulary.Limits) {
		return false
	}
	first, second, _ := strings.Cut(r.table.At(cell.Col).Heading, "/")
	cases := []string{r.v.CaseOf(r.v.Parse(first)), r.v.CaseOf(r.v.Parse(second))}
	if slices.Contains(cases, "") || cases[0] == cases[1] {
		return false
	}
	for i, text := range strings.Split(cell.Text, "/") {
		for _, result := range r.v.Results {
			if demand := r.v.Fields[result.Covers]; demand != nil && demand.Case == cases[i] {
				r.add(vocabulary.Meaning{Field: demand}, vocabulary.Exact, r.captions, cell, vocabulary.Title{})
				r.found[len(r.found)-1].Text = strings.TrimSpace(text)
			}
		}
	}
	return true
}
