package guess

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A captionRow is words that may stand over values, such as "Wind" and "Earthquake".
type captionRow struct {
	number int
	cells  []*region.Cell
}

// over gives the caption that reaches a column: the one in it, or the nearest on its left.
func (r captionRow) over(col int32) (found *region.Cell) {
	for _, cell := range r.cells {
		if cell.Col <= col {
			found = cell
		}
	}
	return found
}

// A rowReader reads the values in one row that stands outside a table, or at the foot of one.
type rowReader struct {
	*walker
	row region.Row
	// sums is the row, if it is one of a table's working.
	sums *layout.Row
	// captions are the texts since the last value, and lead those that begin the row.
	captions, lead []*region.Cell
	// valued is set once the captions have had a value.
	valued bool
	found  []*placedLabel
	// listed is set where the row is one of several beneath the same captions, as in a list of choices.
	listed bool
}

// readValues reads a row from left to right. Each cell is a title, a caption, or the value of the captions before it.
func (w *walker) readValues(rows []region.Row, sums *layout.Row) {
	r := &rowReader{walker: w, row: rows[0], sums: sums}
	var cells []*region.Cell
	for i := range r.row.Cells {
		if cell := &r.row.Cells[i]; cell.Struck && cell.Kind == region.Figure || cell.Covered || wording.Fold(cell.Text) == "" && len(cell.Text) == 1 {
			cell.State = plan.Aside
		} else if !cell.Struck {
			cells = append(cells, cell)
		} else if m, _ := w.v.LookupLabel(r.row.Cells[0].Text); m.Field != nil {
			cell.State = plan.Aside
			w.note(plan.Caution, "withdrawn", w.sheet.PlaceOf(cell), "%s %q is struck through, and was left out.", m.Label(), plan.Clip(cell.Text))
		}
	}
	if w.apart {
		w.above = slices.DeleteFunc(w.above, func(above captionRow) bool { return !w.titlesColumns(above.cells) })
	}
	r.listed = len(rows) > 1 && w.sheet.Adjoin(r.row.Number, rows[1].Number) && r.continuesList(rows[1])
	for i := 0; i < len(cells); i++ {
		cell, rest := cells[i], cells[i+1:]
		switch {
		case cell.Kind == region.Figure:
			i += r.readFigure(cell, rest)
		case cell.Kind != region.Text:
			w.readVerdict(cell, nil, sums)
			if n := len(r.captions); n > 0 && w.isSumCaption(r.captions[n-1].Text) {
				r.captions[n-1].State = plan.Confirmed
			}
		case r.readWord(cell), r.readPairOfDemands(cell):
		case sums == nil && i == 0 && r.isTitle(cells) && !w.isLabelCell(cell, rows) && w.takeTitle(cell, w.headerFollows(rows)):
			w.readProse(cell, true)
		default:
			if r.valued {
				r.captions, r.valued = nil, false
			}
			r.captions = append(r.captions, cell)
		}
	}
	r.applyColumnRules()
	r.finish(cells)
}

// isLabelCell tells a label in one cell, such as "Foundation: slab", from a title. "Level: Upper" is a title only over a table.
func (w *walker) isLabelCell(cell *region.Cell, rows []region.Row) bool {
	name, value, found := strings.Cut(cell.Text, ": ")
	m := w.v.Lookup(name)
	if !found || m.Field == nil || m.Field.Type != plan.Choice || !w.v.Accepts(m, value) {
		return false
	}
	return w.titleOf(value).Block == "" || w.run == nil && !w.headerFollows(rows)
}

func (w *walker) headerFollows(rows []region.Row) bool {
	const reach = 5
	for i := 1; i < min(len(rows), reach); i++ {
		if w.headerAt(rows[i:]) != nil {
			return true
		}
	}
	return false
}

// isTitle tells "Across" over its bracing from "Across" beside its figures, or over a column of them.
func (r *rowReader) isTitle(cells []*region.Cell) bool {
	first := cells[0]
	if len(cells) > 1 && (cells[1].Kind == region.Figure || r.titlesColumns(cells)) {
		return false
	}
	// In "Wind demand across: 700" it is part of a label, and in "Across: wind 700 BU" it is not.
	if found := vocabulary.Quantities(first.Text); len(found) > 0 && (found[0].Unit != "" || found[0].Value > 9) {
		lead, rest, _ := strings.Cut(first.Text, ":")
		if r.v.Lookup(lead).Key == r.v.Direction {
			lead, _, _ = strings.Cut(rest, "(")
		} else {
			lead, _, _ = strings.Cut(cmp.Or(found[0].Earlier, found[0].Before), ":")
		}
		m, _ := r.v.LookupLabel(lead)
		return m.Field == nil && r.titleOf(lead).Names() && !r.isSumCaption(strings.Trim(lead, " -"))
	}
	m, _ := r.v.LookupLabel(first.Text)
	if t := r.titleOf(first.Text); len(cells) > 1 && t.Direction == "" && t.Line == "" && t.Rest != "" && len(r.v.Mentions(t.Block+" "+t.Rest+" "+cells[1].Text)) > 0 {
		return false // as in "Ground floor construction", beside "Concrete"
	}
	captionsFigure := r.row.Count(region.Figure) > 0 && r.v.CaseOf(r.v.Parse(first.Text)) != ""
	return len(cells) == 1 || m.Field == nil && !r.isSumCaption(first.Text) && !captionsFigure
}

// titlesColumns reports whether cells name two blocks or two directions, each over its own column.
func (g *guesser) titlesColumns(cells []*region.Cell) bool {
	blocks, directions := map[string]bool{"": true}, map[string]bool{"": true}
	for _, cell := range cells {
		t := g.titleOf(cell.Text)
		blocks[t.Block], directions[t.Direction] = true, true
	}
	return len(blocks) > 2 || len(directions) > 2
}

// continuesList reports whether the next row has values for the same captions as this one.
func (r *rowReader) continuesList(next region.Row) bool {
	if len(r.above) == 0 {
		return false
	}
	above := r.above[len(r.above)-1]
	return slices.ContainsFunc(above.cells, func(caption *region.Cell) bool {
		f, cell := r.v.Lookup(caption.Text).Field, next.At(int(caption.Col))
		return f != nil && cell != nil && f.Type != plan.Text && r.v.Accepts(vocabulary.Meaning{Field: f}, cell.Text)
	})
}

// straightAbove gives the caption in the row just above a cell, or nil.
func (r *rowReader) straightAbove(cell *region.Cell) *region.Cell {
	if n := len(r.above); n > 0 && r.sheet.Adjoin(r.above[n-1].number, r.row.Number) && !r.listed {
		if found := r.above[n-1].over(cell.Col); found != nil && found.Col == cell.Col {
			return found
		}
	}
	return nil
}

// readWord takes a text as the value of the caption beside it or above it.
func (r *rowReader) readWord(cell *region.Cell) bool {
	if above := r.straightAbove(cell); above != nil {
		if m := r.v.Lookup(above.Text); m.Field != nil && m.Field.Type != plan.Text && r.v.Accepts(m, cell.Text) {
			r.add(m, vocabulary.Exact, []*region.Cell{above}, cell, r.titleOf(""))
			return true
		}
	}
	if len(r.captions) == 0 {
		return false
	}
	caption := r.captions[len(r.captions)-1]
	name := strings.TrimRight(caption.Text, ": ")
	if !r.valued && (r.readKey(name, cell) || r.readJob(name, cell.Text)) {
		if cell.State != plan.Used && strings.Count(cell.Text, " ") > 2 {
			r.readProse(cell, false) // a revision's description, say, may bear on the plan
			if kind, _, _ := strings.Cut(cell.Text, ","); strings.Contains(strings.ToLower(kind), "stor") && r.v.ImpliedBy(kind) != nil {
				r.imply(r.v.ImpliedBy(kind), cell, false) // as "Single storey dwelling" does
			}
		}
		if caption.State, r.valued = plan.Aside, true; cell.State != plan.Used {
			cell.State = plan.Aside
		}
		return true
	}
	own, over := r.titleOf(name), r.titlesOver(cell)
	if r.valued && !over.Names() {
		return false
	}
	candidates := r.v.Candidates(name)
	if exact := r.v.Lookup(name); exact.Field == nil && own.Names() {
		candidates = r.v.Candidates(own.Rest)
	} else {
		own = vocabulary.Title{}
	}
	own.Block, own.Direction = cmp.Or(own.Block, over.Block), cmp.Or(own.Direction, over.Direction)
	const isChoice = 3 // a value that is one of the field's choices all but names the field
	for _, c := range candidates {
		f, exact := c.Field, c.Score >= vocabulary.Exact
		if f == nil || f.Own && !r.mayOwn(f, own) || f.Working || c.Score+isChoice < vocabulary.Enough+0.5 {
			continue
		}
		_, listed := f.Spelling(cell.Text)
		if f.Type == plan.Text && (listed && f != r.v.Products || exact && (listed || f != r.v.Products)) ||
			f.Type != plan.Text && r.v.Accepts(c.Meaning, cell.Text) && (exact || f.Type != plan.Flag && r.isSureChoice(c, cell.Text)) {
			r.add(c.Meaning, c.Score, r.captions[len(r.captions)-1:], cell, own)
			return true
		}
	}
	return r.readOddWord(name, cell, own)
}

// isSureChoice reports whether a value settles a field that its label only suggests. A lone letter or a figure could
// be a choice of anything.
func (r *rowReader) isSureChoice(c vocabulary.Candidate, text string) bool {
	return c.Score >= vocabulary.Enough || len(c.Field.Choices) > 0 && c.Score >= vocabulary.Possible-0.3 &&
		(len(text) > 1 || c.Field.Homes[0].Index == 0 && !c.Assumed)
}

// readOddWord takes a value that is none of its field's, to be asked about, or one that names a storey.
func (r *rowReader) readOddWord(name string, cell *region.Cell, own vocabulary.Title) bool {
	m := r.v.Lookup(name)
	_, isCaption := r.meaningOf(cell.Text)
	if t := r.titleOf(cell.Text); t.Sets != nil && len(r.unknownIn(cell.Text)) <= 1 && strings.Contains(t.Block, " ") && !r.valued && !r.titlesColumns(r.pointers()) {
		r.imply(t.Sets, cell, true)
		r.captions[len(r.captions)-1].State, r.valued = plan.Used, true
		return true
	}
	if value, _, bracketed := vocabulary.SplitBracket(cell.Text); bracketed && m.Field != nil && m.Field.Type == plan.Choice && !m.Field.Own && !r.valued &&
		wording.IsSentence(cell.Text) && m.Field.IsSpelling(value) {
		r.place(&layout.Label{Meaning: m, Weight: layout.Mentioned, Caption: cell.Text, Text: value, Cell: r.sheet.PlaceOf(cell)}, own)
	}
	switch {
	case m.Field == nil || m.Field.Own || layout.IsRating(m.Field) || m.Field.Seldom && m.Field.Type != plan.Flag || m.Field.Type == plan.Text || r.valued:
		return false
	case r.isStorey(cell.Text):
		cell.State, r.captions[len(r.captions)-1].State, r.valued = plan.Aside, plan.Aside, true
		return true
	case wording.IsSentence(cell.Text):
		// A sentence beside a label is a remark on it, and may hold its value.
		if found := vocabulary.Quantities(cell.Text); len(found) > 0 && m.Field.Type == plan.Number && m.Field.WorseWhen != "" {
			if value, ok := r.v.Estimate(m.Field, found[0].Text, m.Unit); ok && m.Field.IsTypical(value) {
				r.place(&layout.Label{Meaning: m, Weight: layout.Mentioned, Caption: cell.Text, Text: found[0].Text, Cell: r.sheet.PlaceOf(cell)}, own)
			}
		}
		return false
	case isCaption, r.isWording(cell), r.isUnit(cell.Text), strings.HasSuffix(cell.Text, "="),
		m.Field.Type == plan.Number && len(cell.Text) <= 2:
		return false
	}
	r.add(m, vocabulary.Enough, r.captions[len(r.captions)-1:], cell, own)
	return true
}

// mostNameWords is the most words that the name of a block, a direction or a line is taken to have.
const mostNameWords = 7

// readKey takes a label such as "Block: Garage" as a title.
func (r *rowReader) readKey(name string, cell *region.Cell) bool {
	m, t := r.v.Lookup(name), r.titleOf(cell.Text)
	_, isCaption := r.meaningOf(cell.Text)
	place := r.sheet.PlaceOf(cell)
	switch {
	case r.v.IsTitleLabel(name) && t.Block != "":
		// The schedule may be on another sheet, under another name.
		r.applyTitle(t, place)
		r.imply(r.v.ImpliedBy(cell.Text), cell, true)
	case r.v.IsTitleLabel(name) && !isCaption && r.headed[r.v.Block] && cell.Kind == region.Text:
		r.applyTitle(vocabulary.Title{Block: r.keys[r.v.Block.Index].Text + ", " + cell.Text}, place)
	case m.Key == nil || m.Field != nil || len(m.Key.MadeBy) > 0 || isCaption && !t.Names() || r.sums != nil || len(r.row.Cells) > 2 && r.titlesColumns(r.pointers()):
		return false
	case strings.Count(cell.Text, " ") > mostNameWords:
		return false
	case m.Key == r.v.Direction:
		direction, _ := r.v.ReadDirection(cell.Text)
		r.applyTitle(vocabulary.Title{Direction: direction, Axis: t.Axis}, place)
	default:
		r.keys = slices.Clone(r.keys)
		r.setKey(m.Key, &layout.Name{Text: cell.Text, Cell: place})
		r.retitled = r.retitled || m.Key != r.v.Line
	}
	cell.State = plan.Used
	return true
}

func (r *rowReader) pointers() (cells []*region.Cell) {
	for i := range r.row.Cells {
		cells = append(cells, &r.row.Cells[i])
	}
	return cells
}

// titlesOver gives the block and the direction whose titles stand over a cell's column.
func (r *rowReader) titlesOver(cell *region.Cell) (t vocabulary.Title) {
	for _, above := range slices.Backward(r.above) {
		if caption := above.over(cell.Col); caption != nil && (caption.Col == cell.Col || len(r.above) > 1 && above.number < r.above[len(r.above)-1].number) {
			found := r.titleOf(caption.Text)
			t.Block, t.Direction = cmp.Or(t.Block, found.Block), cmp.Or(t.Direction, found.Direction)
			t.EveryDirection = t.EveryDirection || found.EveryDirection
		}
	}
	return t
}

// applyColumnRules applies what the pack says of rows of labels that have a column for each block.
func (r *rowReader) applyColumnRules() {
	for _, rule := range r.v.Layout.ByColumn {
		for _, label := range r.found {
			alone := len(r.found) == 1
			switch id := label.Field.ID; {
			case label.column == "":
			case rule.Under == "" && alone && slices.Contains(rule.Shared, id):
				label.own.Block, label.everywhere = "", true
			case rule.Under != "" && rule.Renames[id] != "" && wording.Contains(label.column, rule.Under):
				label.Field = r.v.Fields[rule.Renames[id]]
			case alone && slices.Contains(rule.Takes, id):
				for _, caption := range r.above[len(r.above)-1].cells {
					if wording.Contains(caption.Text, rule.Under) {
						label.own.Block = r.titleOf(caption.Text).Block
					}
				}
			}
		}
	}
}

// finish deals with the texts that had no value: they are captions for the rows beneath, headings or prose.
func (r *rowReader) finish(cells []*region.Cell) {
	left := slices.DeleteFunc(slices.Clone(cells), func(cell *region.Cell) bool { return cell.State != plan.Unexplained || cell.Kind != region.Text })
	stated := len(r.labels)
	for i, cell := range left {
		// The value of a label that names no field may still be a choice of one.
		if r.readProse(cell, len(cells) == 1 || i == 0 || len(cell.Text) > len("Zone 1")); cell.State != plan.Unexplained {
			continue
		}
		// A remark at the end of a row is about its one label, or about any of its demands.
		for _, label := range r.found {
			if (len(r.found) == 1 || r.v.IsDemand(label.Field)) && cell.Col > int32(r.found[len(r.found)-1].Cell.Col) {
				r.restate(label, layout.Name{Text: cell.Text, Cell: r.sheet.PlaceOf(cell)})
			}
		}
	}
	if r.sums != nil {
		return
	}
	figures := r.row.Count(region.Figure)
	worded := slices.DeleteFunc(slices.Clone(left), func(cell *region.Cell) bool {
		return cell.State != plan.Unexplained || !r.isWording(cell) && !r.isSumCaption(cell.Text) && r.v.CaseOf(r.v.Parse(cell.Text)) == ""
	})
	if len(worded) > 0 && len(r.found) == 0 && figures == 0 {
		if n := len(r.above); n > 0 && !r.sheet.Adjoin(r.above[n-1].number, r.row.Number) && (len(worded) > 1 || worded[0] == cells[0] && worded[0].Col <= r.above[n-1].cells[0].Col-1) {
			r.above = nil // values have come between, so this is a new grid
		}
		r.above = append(r.above[max(0, len(r.above)-mostTiers):], captionRow{r.row.Number, worded})
	}
	if len(left) > 0 && left[0] == cells[0] && len(r.labels) == stated && figures == 0 && (len(cells) == 1 || len(left) == 1) && !isProse(left[0].Text) {
		// Straight beneath a table it may be a remark as well as a heading.
		adjoins := r.table != nil && r.table.lists && !r.interrupted && !r.apart && len(r.unknownIn(left[0].Text)) > 0
		if r.takeHeading(left[0]); !adjoins && !r.v.About(left[0].Text, vocabulary.Comments) {
			left[0].State = plan.Aside
		}
	}
	if len(cells) == 2 && len(left) == 2 && len(r.labels) == stated && !isProse(left[0].Text) {
		r.UnreadLabels = append(r.UnreadLabels, &layout.Label{Caption: left[0].Text, Text: left[1].Text, Cell: r.sheet.PlaceOf(left[1])})
	}
	// Titles, and remarks within a table, do not end it.
	within := r.table != nil && r.table.lists && len(r.table.Rows) == 0 || len(cells) == 1 && (cells[0].State == plan.Used || !r.apart)
	r.interrupted = r.interrupted || !within && (len(cells) > 0 && !r.isTitleCell(*cells[0]) || figures > 0)
	r.apart = false
}

func isProse(text string) bool {
	const mostWords = 9
	return len(wording.Words(text)) > mostWords || strings.HasSuffix(text, ".") && strings.Count(text, " ") > 1 || text[0] == '*'
}

// readVerdict takes a figure or a word of the sheet's own checking.
func (w *walker) readVerdict(cell *region.Cell, c *layout.Column, row *layout.Row) {
	if c == nil && cell.Kind == region.Figure {
		return
	}
	cell.State = plan.Confirmed
	value, _, hasFigure := cell.Value()
	// A form's spare line has nothing in it, and so fails.
	spare := hasFigure && value == 0 || row != nil && !row.Lists && row.Caption == "" && w.table.lists &&
		!slices.ContainsFunc(row.Cells, func(cell region.Cell) bool { value, _, _ := cell.Value(); return value != 0 })
	if !spare && (cell.Kind == region.Rejection || c != nil && c.Use == layout.Verdict && cell.Kind == region.Text && vocabulary.SaysNo(cell.Text)) {
		w.reject(cell, cell.Text)
	}
}

// reject records that the sheet itself says that the bracing is not enough.
func (w *walker) reject(cell *region.Cell, text string) {
	if cell.State = plan.Unexplained; w.stamp == nil {
		w.Rejections = append(w.Rejections, layout.Text{Name: layout.Name{Text: text, Cell: w.sheet.PlaceOf(cell)}, Keys: w.currentKeys()})
	}
}
