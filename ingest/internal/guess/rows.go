package guess

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// signs is how a row fits the columns of its table.
type signs struct {
	// kind is its cell under Type, and mark its cell under the element's key.
	kind, mark *region.Cell
	// product is set if the type is a listed one.
	product bool
	// These count its cells: keys above the element's, sizes and ratings, the designer's results, the values of
	// subjects other than elements, and words where figures or short names belong.
	keys, sizes, results, values, misfits int
	// details counts an element's other figures, less those that a form may come with, such as a height.
	details int
}

func (w *walker) signsOf(row region.Row) (s signs) {
	for i := range row.Cells {
		cell := &row.Cells[i]
		c := w.table.At(cell.Col)
		switch {
		case c == nil || c.Use != layout.Read:
		case c.Field == nil && c.Key == w.v.Element:
			s.mark = cell
		case c.Field == nil:
			if s.keys++; !w.fitsKey(c, cell) {
				s.misfits++
			}
		case cell.Kind == region.Approval || cell.Kind == region.Rejection:
		case c.Field == w.v.Products && cell.Kind == region.Figure && !w.table.numbersKinds:
			s.misfits++
		case c.Field == w.v.Products && (s.kind == nil || !s.product):
			s.kind, s.product = cell, w.isProduct(c.Renamed(cell.Text)) || w.v.IsListed(cell.Text)
		case cell.Kind != region.Figure && c.Field.Type != plan.Text && !w.v.Accepts(c.Meaning, cell.Text):
			s.misfits++
		case cell.Covered && c.Field.Own, cell.Text == "0" && c.Field.Homes[0] == w.v.Element:
		case c.Field.Working:
			s.results++
		case c.Field.Makes == w.v.Element, c.Field.Own && c.Field.Homes[0] == w.v.Element && c.Field.Type == plan.Number:
			s.sizes++
		case c.Field.Homes[0] != w.v.Element:
			s.values++
		case c.Field.Type == plan.Number && c.Field.WorseWhen != vocabulary.More:
			s.details++
		}
	}
	return s
}

func (w *walker) fitsKey(c *layout.Column, cell *region.Cell) bool {
	const longestName = 30
	if c.Key == w.v.Direction && len(c.Key.Choices) > 0 {
		_, recognised := w.v.ReadDirection(c.Renamed(cell.Text))
		return recognised || len(cell.Text) == 1 || wording.IsDitto(cell.Text) || cell.Col != int32(w.table.Columns[0].Col) && w.table.lists
	}
	return len(cell.Text) <= longestName && !wording.IsSentence(cell.Text) || c.Key == w.v.Levels[0]
}

// captionIn finds a cell such as "Total achieved" or "Req'd", by which a row sums others or is compared with them.
func (w *walker) captionIn(row region.Row, t *table) *region.Cell {
	for i := range row.Cells {
		cell := &row.Cells[i]
		if cell.Kind != region.Text || cell.Covered || len(cell.Text) < len("Σ") || len(cell.Text) > len("Total bracing demand for earthquake in both directions") {
			continue
		}
		if t != nil {
			if c := t.At(cell.Col); c != nil && (c.Key == w.v.Levels[0] || c.Use == layout.Verdict) {
				continue
			}
		}
		if w.isSumCaption(cell.Text) {
			return cell
		}
	}
	return nil
}

func (g *guesser) isSumCaption(text string) bool {
	is, seen := g.captions[text]
	if !seen {
		name, _, _ := vocabulary.SplitBracket(text)
		words := g.v.Parse(name).Words
		telling := func(word string) bool {
			return word == vocabulary.Total || word == vocabulary.Required || word == vocabulary.Achieved ||
				word == vocabulary.Minimum || g.v.Is(word, vocabulary.Comparisons)
		}
		unknown := slices.DeleteFunc(g.v.Parse(g.titleOf(name).Rest).Words, g.v.IsHeadingWord)
		is = slices.ContainsFunc(words, telling) && (len(unknown) == 0 || telling(words[0]) && len(unknown) <= 2) && !g.isProduct(text)
		g.captions[text] = is
	}
	return is
}

// takePlainRow takes a row that fits its table so well that it can be nothing else.
func (w *walker) takePlainRow(row region.Row) bool {
	if w.table.lists {
		if row.Count(region.Figure) > 0 {
			return w.takeElementRow(row)
		}
		// A legend may have no figures at all.
		s := w.signsOf(row)
		if w.apart || w.interrupted || s.kind == nil || !vocabulary.IsMark(row.Cells[0].Text) || w.table.Of(w.v.Size) != nil || len(row.Cells) < 2 {
			return false
		}
		w.takeData(row, true)
		return true
	}
	s := w.signsOf(row)
	// In the plan format, a subject may have a field's name, as a diaphragm called "Roof" does.
	if first := w.table.At(row.Cells[0].Col); w.table.literal && !w.interrupted && !w.apart && first != nil && first.Key != nil && s.misfits == 0 && s.values+s.sizes > 1 {
		w.takeData(row, false)
		return true
	}
	return !w.interrupted && s.keys > 0 && s.values > 0 && s.misfits == 0 && row.Count(region.Figure) == 0 &&
		!w.v.Lookup(row.Cells[0].Text).Known() && w.takeRow(row)
}

// takeElementRow takes a row that plainly lists an element.
func (w *walker) takeElementRow(row region.Row) bool {
	s := w.signsOf(row)
	if !s.product || s.mark != nil && !vocabulary.IsMark(s.mark.Text) && w.isSumCaption(s.mark.Text) ||
		s.misfits > 1 && w.interrupted {
		return false
	}
	if first := &row.Cells[0]; first != s.kind && first.Kind == region.Text && !vocabulary.IsMark(first.Text) {
		if c := w.table.At(first.Col); (c == nil || c.Key != w.v.Levels[0] && c.Use == layout.Read) && w.isSumCaption(first.Text) {
			return false
		}
	}
	w.takeData(row, true)
	return true
}

// takeRow takes a row that belongs to the current table, and reports whether it does.
func (w *walker) takeRow(row region.Row) bool {
	if w.table.lists && !w.interrupted && !slices.ContainsFunc(row.Cells, func(cell region.Cell) bool { return cell.Text != "0" }) {
		row.Mark(plan.Aside) // a spare row of a form, whose formulas give zero
		return true
	}
	s, first := w.signsOf(row), &row.Cells[0]
	if s.product && (!w.interrupted || s.keys > 0 || s.mark != nil) && s.misfits < 2 && w.takeElementRow(row) {
		return true
	}
	if w.apart && !w.table.lists && len(row.Cells) == 1 && w.isTitleCell(*first) {
		return false // the title of the next table
	}
	if t := w.titleOf(first.Text); t.Direction != "" && t.Rest == "" && w.table.KeyOf(w.v.Direction) == nil && !s.product &&
		!sameName(w.keys[w.v.Direction.Index], &layout.Name{Text: t.Direction}) {
		return false // the next direction's title
	}
	if t := w.titleOf(first.Text); t.Line != "" && len(t.Unknown) == 0 && !w.table.keysLines && !s.product && !w.isSumCaption(first.Text) &&
		!sameName(w.keys[w.v.Line.Index], &layout.Name{Text: t.Line}) && len(row.Cells) > 1 && row.Cells[1].Kind == region.Text {
		return false // the next line's title
	}
	if n := len(w.above); n > 0 && (!vocabulary.IsMark(first.Text) && w.titleOf(first.Text).Line == "" && (w.retitled || w.interrupted || w.sheet.Adjoin(w.above[n-1].number, row.Number)) || row.Count(region.Text) == 0) {
		return false // values beneath their captions
	}
	marked := s.mark != nil && vocabulary.IsMark(s.mark.Text)
	caption := w.captionIn(row, w.table)
	listed := s.kind != nil && s.kind != caption && s.sizes > 0 && !w.titleOf(s.kind.Text).Names() || marked && s.kind != nil && s.sizes > 0
	figures := row.Count(region.Figure) + row.Count(region.Approval) + row.Count(region.Rejection)
	m, _ := w.v.LookupLabel(first.Text)
	labelled := first.Kind == region.Text && (m.Field != nil && len(row.Cells) > 1 || w.jobField(first.Text) != nil)
	if c := w.table.At(first.Col); listed && c != nil && c.Use == layout.Unread {
		labelled = false
	}
	switch {
	case listed && s.misfits < 2 && !labelled && (caption == nil || caption.Col > s.kind.Col || marked):
		w.takeData(row, true)
	case caption != nil && figures > 0 && !w.interrupted && (s.results > 0 || s.sizes > 0 || !labelled && !w.apart), caption != nil && figures == 0 && w.countIn(caption):
		w.takeSums(row, caption, s)
	case labelled, caption != nil && w.table.lists:
		return false
	case w.namesGroup(row, s) != nil:
		if figures == 0 && !w.countIn(w.namesGroup(row, s)) {
			return false
		}
		w.takeSums(row, w.namesGroup(row, s), s)
	default:
		return w.takeFaintRow(row, s)
	}
	return true
}

// countIn reports whether a caption ends in the number of rows that it sums, as "Grand total: 7" does.
func (w *walker) countIn(caption *region.Cell) bool {
	_, count, found := strings.Cut(caption.Text, ": ")
	return found && strings.Trim(count, "0123456789") == "" && w.table.lists && !w.interrupted
}

// namesGroup finds a cell such as "Line A" or "Across" that stands outside its own column, or all alone.
func (w *walker) namesGroup(row region.Row, s signs) *region.Cell {
	for i := range row.Cells {
		cell := &row.Cells[i]
		if t := w.titleOf(cell.Text); cell.Kind == region.Text && !cell.Covered && t.Names() && s.values == 0 {
			c := w.table.At(cell.Col)
			inPlace := s.mark != nil && s.mark != cell && s.sizes > 0 || c != nil && (c.Field != nil && c.Field.IsSpelling(cell.Text) || c.Key == w.v.Line && t.Line != "" || c.Key == w.v.Direction && t.Direction != "" ||
				(c.Key == w.v.Block || c.Storey) && t.Block != "" || c.Key == w.v.Levels[0])
			if !inPlace && w.table.lists && (c == nil || c.Use == layout.Read || len(row.Cells) == 1) || len(t.Unknown) > 0 && len(row.Cells) == 1 {
				return cell
			}
		}
	}
	return nil
}

// takeFaintRow decides on a row that has no listed product, no caption and no title.
func (w *walker) takeFaintRow(row region.Row, s signs) bool {
	first, lists := &row.Cells[0], w.table.lists
	named := s.mark != nil && (vocabulary.IsMark(s.mark.Text) || w.table.literal && s.misfits == 0 && !w.apart && s.details > 0) || s.keys > 0 && s.misfits == 0
	short := vocabulary.IsMark(first.Text) || w.titleOf(first.Text).Names() || first.Kind == region.Figure
	verdicts := row.Count(region.Approval) + row.Count(region.Rejection)
	switch {
	case w.interrupted && (!named || !short || s.misfits > 0 || s.values+s.sizes == 0 || !lists):
		return false
	case verdicts > 0 && !named && s.sizes == 0:
		w.takeSums(row, nil, s)
	case s.misfits > 0 && s.kind != nil && named, s.kind != nil && (named && short || s.results > 0 && s.mark != nil || s.keys > 1):
		w.takeData(row, true)
	case lists && s.results > 0 && s.sizes+s.values == 0 && first.Kind == region.Text && !short:
		w.takeSums(row, first, s)
	case !lists && s.keys > 0 && !w.apart && len(row.Cells) > s.keys && s.misfits == 1 && first.Col == int32(w.table.Columns[0].Col) && w.fitsKey(w.table.Columns[0], first):
		w.takeData(row, false)
	case s.misfits > 0 && (s.keys == 0 || lists || s.values == 0 && w.apart || s.misfits > 1 && s.values == 0):
		return false
	case s.sizes > 0 && (short || named) && (s.mark != nil && (s.mark.Kind == region.Text || s.keys > 0) || !w.sumsAbove(row)):
		w.takeData(row, true)
	case s.results+s.details > 0 && s.mark != nil && named && lists && !w.sumsAbove(row):
		w.takeData(row, true)
	case (s.results > 0 || s.sizes > 0) && lists && s.values == 0:
		w.takeSums(row, nil, s)
	case named && (short || s.values > 0 || !lists && len(row.Cells) > 1), s.values > 0 && (short || !lists || s.mark != nil),
		s.mark != nil && !lists && len(row.Cells) > 1:
		w.takeData(row, false)
	case w.table.literal && s.misfits == 0 && !w.apart && !w.retitled && len(row.Cells) > 1 && (s.keys+s.values+s.sizes > 0 || s.kind != nil):
		w.takeData(row, s.kind != nil || s.sizes > 0)
	default:
		return false
	}
	return true
}

// sumsAbove reports whether a row's size is the sum of those of the last few rows, or of all of them.
func (w *walker) sumsAbove(row region.Row) bool {
	c := w.table.Of(w.v.Size)
	if c == nil || row.At(c.Col) == nil {
		return false
	}
	stated, _, _ := row.At(c.Col).Value()
	sum, count := 0.0, 0
	for _, above := range slices.Backward(w.table.Rows) {
		if cell := above.At(c.Col); cell != nil && above.Lists {
			value, _, _ := cell.Value()
			if sum, count = sum+value, count+1; sum > stated-1e-6 {
				return sum < stated+1e-6 && (count > 1 || row.Count(region.Figure) > 1 && w.table.kinds != nil)
			}
		}
	}
	return false
}

// takeSums takes a row of the designer's working. Its demands become labels, and its sums are kept to be compared.
func (w *walker) takeSums(row region.Row, caption *region.Cell, s signs) {
	if s.values > 0 && s.keys > 0 && s.misfits == 0 && w.table.At(row.Cells[0].Col) != nil && caption != &row.Cells[0] {
		w.takeData(row, false)
	}
	sums := &layout.Row{Row: row, Table: w.table.Table, Keys: w.currentKeys(), Withdrawn: w.stamp}
	if caption != nil {
		sums.Caption, sums.Unsure = caption.Text, !w.isSumCaption(caption.Text) && !w.titleOf(caption.Text).Names()
		// The totals of every direction may stand together, after the last.
		if named, at := w.titleOf(caption.Text).Direction, w.v.Direction.Index; named != "" && sums.Keys[at] != nil && !strings.EqualFold(sums.Keys[at].Text, named) {
			if earlier := slices.IndexFunc(w.table.Rows, func(row *layout.Row) bool {
				return row.Lists && sameName(row.Keys[at], &layout.Name{Text: named}) && sameName(row.Keys[w.v.Block.Index], sums.Keys[w.v.Block.Index])
			}); earlier >= 0 {
				sums.Keys = slices.Clone(w.table.Rows[earlier].Keys)
				clear(sums.Keys[at+1:])
			}
		}
	}
	w.readValues([]region.Row{row}, sums)
	if caption != nil && sums.Unsure && strings.Count(caption.Text, " ") > 1 {
		// A row such as "Less door in A1" is a note with figures.
		w.Texts = append(w.Texts, &layout.Text{Name: layout.Name{Text: caption.Text, Cell: w.sheet.PlaceOf(caption)}, Keys: sums.Keys, Source: caption})
	}
	w.pairMarkedTotals(sums)
	w.rows, w.table.Rows = append(w.rows, sums), append(w.table.Rows, sums)
	if w.run != nil {
		w.run.others = append(w.run.others, sums)
	}
	w.skip(row, "the designer's working")
	w.apart = false
}

// pairMarkedTotals takes figures such as "193 OK" as totals: of the load case that is printed over each, or else of
// every case in turn.
func (w *walker) pairMarkedTotals(sums *layout.Row) {
	var marked []*region.Cell
	for i := range sums.Cells {
		if _, _, ok := sums.Cells[i].Value(); ok && sums.Cells[i].Kind != region.Figure {
			marked = append(marked, &sums.Cells[i])
		}
	}
	for i, cell := range marked {
		for j, result := range w.v.Results {
			over, captioned := w.table.cases[cell.Col]
			if c := w.table.Of(result); c != nil && (captioned && over == result.Case || !captioned && i == j && len(marked) == len(w.v.Results)) {
				sums.Totals = append(sums.Totals, layout.Total{Cell: cell, Column: c})
			}
		}
	}
}
