package guess

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// mostTiers is the most rows that one header is looked for in.
const mostTiers = 4

// A heading is what the tiers of a header say of one column, from the top down.
type heading struct {
	col   int
	tiers []string
	// cell is the lowest of its own.
	cell *region.Cell
}

func (h heading) String() string { return strings.Join(h.tiers, " ") }

// A header is the rows of headings that some rows begin with.
type header struct {
	tiers    []region.Row
	headings []heading
}

// meaningOf gives what a text most likely means as a heading, if that is likely enough.
func (g *guesser) meaningOf(text string) (vocabulary.Meaning, bool) {
	found := g.v.Candidates(text)
	if len(found) == 0 || found[0].Score < vocabulary.Possible+1 {
		return vocabulary.Meaning{}, false
	}
	// Of a key and a field that share a name, such as "Roof", the field is the more usual.
	return found[0].Meaning, found[0].Known() || found[0].Score > vocabulary.Exact
}

// isWording reports whether a cell is made only of the words and units that headings are.
func (g *guesser) isWording(cell *region.Cell) bool {
	if cell.Kind != region.Text {
		return cell.Kind == region.Approval
	}
	if _, known := g.meaningOf(cell.Text); known || number.Unit(strings.Trim(cell.Text, "()[]")) != "" {
		return true
	}
	p := g.v.Parse(g.titleOf(cell.Text).Rest)
	return (len(p.Words) > 0 || len(p.Letters) > 0 || p.PerMetre || p.Unit != "" || g.titleOf(cell.Text).Names()) &&
		!slices.ContainsFunc(p.Words, func(word string) bool { return !g.v.IsHeadingWord(word) })
}

var jobNumber = regexp.MustCompile(`^\S*\d{3}\S*$`)

// labelPairs counts the cells of a row that name a field and have one of its values beside them.
func (g *guesser) labelPairs(row region.Row) (pairs int) {
	known := 0
	for _, cell := range row.Cells {
		if cell.Kind == region.Text && g.v.Lookup(cell.Text).Known() {
			known++
		}
	}
	if known > 2 && 5*known >= 4*len(row.Cells) {
		return 0 // they are headings, though one may be a choice of the one before
	}
	for i := range row.Cells {
		if text := row.Cells[i].Text; (strings.Contains(text, ": ") || strings.Contains(text, " = ")) && !strings.Contains(text, "(") && !g.v.Lookup(text).Known() {
			pairs++
			continue
		} else if i+1 == len(row.Cells) {
			break
		}
		label, value := &row.Cells[i], &row.Cells[i+1]
		if label.Kind != region.Text {
			continue
		}
		m, _ := g.meaningOf(label.Text)
		switch _, isHeading := g.meaningOf(value.Text); {
		case m.Field != nil && m.Field.Working:
		case len(row.Cells) == 2 && (g.namesStoreys(label.Text) || g.v.IsTitleLabel(label.Text)) && g.titleOf(value.Text).Block != "":
			pairs++
		case g.jobField(label.Text) != nil && jobNumber.MatchString(value.Text):
			pairs++
		case m.Field != nil && value.Kind == region.Figure:
			pairs++
		case m.Field != nil && m.Field.Field == vocabulary.StandardField && !isHeading:
			pairs++
		case m.Field != nil && m.Field.Type == plan.Choice && m.Field.IsSpelling(value.Text):
			pairs++
		case isHeading && value.Kind == region.Text && g.v.Candidates(value.Text)[0].Score >= vocabulary.Exact:
		case m.Field != nil && m.Field.Type != plan.Text && g.v.Accepts(m, value.Text), g.jobField(label.Text) != nil && !g.v.Lookup(label.Text).Known() && !isHeading,
			strings.HasSuffix(label.Text, ":") && !isHeading:
			pairs++
		}
	}
	return pairs
}

// mayBeTier reports whether a row is all words, as a row of headings is, or only numbers its columns.
func (g *guesser) mayBeTier(row region.Row) bool {
	figures := row.Count(region.Figure)
	return numbersColumns(row) || len(row.Cells) > 0 && 3*figures <= len(row.Cells) && figures <= 2 && 2*g.labelPairs(row) < max(1, len(row.Cells)-1)
}

func numbersColumns(row region.Row) bool {
	const fewest, mostMissing = 4, 2
	seen := map[float64]bool{}
	for i := range row.Cells {
		reading, err := number.Parse(strings.Trim(row.Cells[i].Text, "()"))
		if n := reading.Value; err != nil || seen[n] || n < 1 || n != math.Trunc(n) || n > float64(len(row.Cells)+mostMissing) {
			return false
		}
		seen[reading.Value] = true
	}
	return len(row.Cells) >= fewest
}

// mayBeLowerTier is stricter, since the first row of a table may be all words too.
func (g *guesser) mayBeLowerTier(row region.Row, above []region.Row) bool {
	own, worded := 0, 0
	for i := range row.Cells {
		cell := &row.Cells[i]
		if over := above[len(above)-1].At(int(cell.Col)); cell.Kind == region.Figure && over != nil && !numbersColumns(row) && g.v.Lookup(over.Text).Known() {
			return false
		}
		if cell.Covered || cell.Kind != region.Text {
			continue
		}
		t := g.titleOf(cell.Text)
		if own++; i == 0 && (t.Names() || g.isProduct(cell.Text)) {
			return false
		}
		if over := above[len(above)-1].At(int(cell.Col)); over != nil {
			if m, _ := g.meaningOf(over.Text); m.Key != nil && vocabulary.IsMark(cell.Text) && !g.isUnit(cell.Text) &&
				len(cell.Text) == 1 || m.Field == g.v.Products && g.isProduct(cell.Text) ||
				m.Field != nil && m.Field.Type == plan.Choice && g.v.Accepts(m, cell.Text) && len(cell.Text) > 1 {
				return false
			}
		}
		if g.isWording(cell) || g.v.IsListed(cell.Text) && len(cell.Text) > 2 && row.Count(region.Figure) == 0 {
			worded++
		}
	}
	alone := own == 1 && worded == 1 && g.isUnit(row.Cells[len(row.Cells)-1].Text)
	return numbersColumns(row) || g.mayBeTier(row) && (own > 1 && 3*worded >= 2*own || alone)
}

func (g *guesser) isUnit(text string) bool { return number.Unit(strings.Trim(text, "()[]")) != "" }

// headerAt finds the header that some rows begin with, or nil.
func (g *guesser) headerAt(rows []region.Row) *header {
	if len(rows[0].Cells) < 2 && !g.isWording(&rows[0].Cells[0]) || !g.mayBeTier(g.withoutLabels(rows[0])) {
		return nil
	}
	h := &header{tiers: []region.Row{g.withoutLabels(rows[0])}}
	for _, row := range rows[1:max(1, min(len(rows)-1, mostTiers))] {
		row = g.withoutLabels(row)
		above := h.tiers[len(h.tiers)-1]
		isMain := !g.namesSubjects(g.headingsOf(h.tiers)) && g.mayBeTier(row) && g.namesSubjects(g.headingsOf([]region.Row{row}))
		if row.Number > above.Number+2 || !g.mayBeLowerTier(row, h.tiers) && !isMain {
			break
		}
		h.tiers = append(h.tiers, row)
	}
	// What was cut from beside the last tier has its own headings beside those above.
	if last := h.tiers[len(h.tiers)-1]; len(h.tiers) > 1 && len(last.Cells) < len(rows[len(h.tiers)-1].Cells) {
		edge := rows[len(h.tiers)-1].Cells[len(last.Cells)].Col
		for i, tier := range h.tiers {
			if at := slices.IndexFunc(tier.Cells, func(cell region.Cell) bool { return cell.Col >= edge }); at > 0 {
				h.tiers[i].Cells = tier.Cells[:at]
			}
		}
	}
	if len(h.tiers) > 1 && !g.isUpperTier(h.tiers[0], h.tiers[1:]) {
		return nil // the header, if any, starts lower
	}
	h.headings = g.headingsOf(h.tiers)
	body := rows[len(h.tiers):]
	if n := len(h.headings); n > 3 && len(body) > 0 && h.headings[n-1].col > h.headings[n-2].col+1 && !g.v.Knows(h.headings[n-1].String()) &&
		slices.ContainsFunc(body[:min(len(body), 2)], func(row region.Row) bool {
			return len(row.Cells) > 0 && int(row.Cells[len(row.Cells)-1].Col) > h.headings[n-1].col
		}) {
		h.headings = h.headings[:n-1] // it is the title of what stands beside the table
	}
	if len(body) > 0 && len(body[0].Cells) > 0 && len(h.headings) > 1 && len(h.headings) <= 4 && !g.v.Lookup(h.headings[0].String()).Known() && body[0].Cells[0].Kind == region.Text &&
		g.titleOf(body[0].Cells[0].Text).Direction != "" && slices.ContainsFunc(g.v.Layout.Cases, g.v.Parse(body[0].Cells[0].Text).Has) {
		return nil // rows such as "Wind across" make a grid of labels
	}
	if len(body) == 0 && (len(h.headings) < 3 || slices.ContainsFunc(h.headings, func(h heading) bool { return !g.v.Knows(h.String()) })) {
		return nil
	}
	if len(h.headings) < 2 || !g.namesSubjects(h.headings) && (len(body) == 0 || !g.headsProducts(h, body[0])) {
		return nil
	}
	return h
}

// isUpperTier tells the top row of a header from a title, or from the last row of something else.
func (g *guesser) isUpperTier(top region.Row, lower []region.Row) bool {
	if numbersColumns(top) {
		return true
	}
	last := lower[len(lower)-1]
	worded := 0
	for i := range top.Cells {
		cell := &top.Cells[i]
		if t := g.titleOf(cell.Text); t.Names() && (cell.Col <= last.Cells[0].Col || len(top.Cells) == 1) || cell.Kind != region.Text {
			return cell.Kind != region.Text && g.namesSubjects(g.headingsOf([]region.Row{top}))
		}
		if g.isWording(cell) || slices.ContainsFunc(lower[0].Cells, func(c region.Cell) bool { return c.Covered && c.Col == cell.Col }) {
			worded++
		}
	}
	overSomething := slices.ContainsFunc(top.Cells, func(cell region.Cell) bool {
		return slices.ContainsFunc(lower, func(row region.Row) bool {
			under := row.At(int(cell.Col))
			return under != nil && under.Kind == region.Text
		})
	})
	if len(top.Cells) == 1 {
		return overSomething && top.Cells[0].Col > last.Cells[0].Col && top.Number+1 == lower[0].Number
	}
	return 2*worded > len(top.Cells) && (overSomething || g.namesSubjects(g.headingsOf([]region.Row{top})))
}

// withoutLabels cuts off what stands after a gap at the right of a row of headings and is not more headings.
func (g *guesser) withoutLabels(row region.Row) region.Row {
	for i := 2; i < len(row.Cells); i++ {
		rest := region.Row{Cells: row.Cells[i:]}
		if row.Cells[i].Col > row.Cells[i-1].Col+1 && (rest.Count(region.Figure) > 0 || g.isSideRow(rest) || 3*g.labelPairs(rest) >= len(rest.Cells)) &&
			row.Cells[i-1].Col == row.Cells[i-2].Col+1 && i > 2 && g.namesSubjects(g.headingsOf([]region.Row{{Cells: row.Cells[:i]}})) {
			row.Cells = row.Cells[:i]
		}
	}
	return row
}

// isSideRow recognises a row of a small table, such as a legend, by its beginning with a product or a mark.
func (g *guesser) isSideRow(row region.Row) bool {
	first := row.Cells[0].Text
	// A summary has a title of its own, and then the two sides of the check.
	if len(row.Cells) > 2 && !g.v.Knows(first) && g.v.About(row.Cells[1].Text, vocabulary.Sides) && g.v.About(row.Cells[2].Text, vocabulary.Sides) &&
		g.v.CaseOf(g.v.Parse(first+" "+row.Cells[1].Text)) == "" {
		return true
	}
	return len(row.Cells) > 1 && !g.v.Knows(first) && (g.isProduct(first) || vocabulary.IsMark(first)) &&
		slices.ContainsFunc(row.Cells[1:], func(cell region.Cell) bool { return !g.isWording(&cell) && !g.isProduct(cell.Text) })
}

// headingsOf joins the tiers of each column. A heading reaches to the right over those that have none above them.
func (g *guesser) headingsOf(tiers []region.Row) (headings []heading) {
	tiers = slices.DeleteFunc(slices.Clone(tiers), numbersColumns)
	var cols []int
	for _, tier := range tiers {
		for _, cell := range tier.Cells {
			if cell.Kind == region.Text || cell.Kind == region.Approval && !wording.HasDigit(cell.Text) {
				cols = append(cols, int(cell.Col))
			}
		}
	}
	slices.Sort(cols)
	reaching := make([]string, len(tiers))
	for _, col := range slices.Compact(cols) {
		h := heading{col: col}
		for i, tier := range tiers {
			switch cell := tier.At(col); {
			case cell != nil && !cell.Covered && cell.Kind != region.Figure:
				h.tiers, h.cell = append(h.tiers, cell.Text), cell
				clear(reaching[i:])
				if i+1 < len(tiers) && !g.namesColumnAlone(cell, tiers[i+1:]) {
					reaching[i] = cell.Text
				}
			case cell == nil && reaching[i] != "" && h.cell == nil && g.isOutsideGroup(reaching[i], tiers[len(tiers)-1].At(col)):
				reaching[i] = ""
			case cell == nil && reaching[i] != "" && h.cell == nil:
				h.tiers = append(h.tiers, reaching[i])
			}
		}
		if h.cell != nil {
			headings = append(headings, h)
		}
	}
	return headings
}

// isOutsideGroup reports whether a heading's field cannot be in the unit of the heading that would reach over it.
func (g *guesser) isOutsideGroup(group string, cell *region.Cell) bool {
	if cell == nil {
		return false
	}
	p, f := g.v.Parse(group), g.v.Lookup(cell.Text).Field
	return p.Unit != "" && f != nil && f.Case == "" && f.Unit != "" && !g.v.FitsUnit(p, f)
}

// namesColumnAlone reports whether a heading has only its unit beneath it, or nothing, and so heads no group.
func (g *guesser) namesColumnAlone(cell *region.Cell, lower []region.Row) bool {
	m, known := g.meaningOf(cell.Text)
	return !slices.ContainsFunc(lower, func(row region.Row) bool {
		under := row.At(int(cell.Col))
		return under != nil && !under.Covered && (!g.isUnit(under.Text) || !known || m.Field != nil && m.Field.Case != "")
	})
}

// namesSubjects reports whether headings are those of a table that lists subjects: two are known, and one is a key or
// makes a subject.
func (g *guesser) namesSubjects(headings []heading) bool {
	known, lists := 0, false
	for _, h := range headings {
		m, found := g.meaningOf(h.String())
		if !found && len(h.tiers) > 1 {
			m, found = g.meaningOf(h.cell.Text)
		}
		if t := g.titleOf(h.cell.Text); (t.Line != "" || t.Names() && len(t.Rest) == 0) && !g.v.Lookup(h.cell.Text).Known() {
			continue
		}
		if found || g.v.CaseOf(g.v.Parse(h.String())) != "" {
			known++
		}
		lists = lists || m.Key != nil || m.Storey || g.v.Lookup(h.String()).Key != nil ||
			m.Field != nil && m.Field.Makes != nil && !layout.IsRating(m.Field) || g.namesStoreys(h.String())
	}
	return known >= 2 && lists
}

func (g *guesser) namesStoreys(text string) bool {
	return slices.ContainsFunc(g.v.Candidates(text), func(c vocabulary.Candidate) bool { return c.Storey })
}

// headsProducts recognises a header by the row beneath it, whatever its words.
func (g *guesser) headsProducts(h *header, first region.Row) bool {
	const fewest = 3
	return len(h.headings) >= fewest && len(first.Cells) >= fewest && first.Count(region.Figure) > 0 &&
		h.tiers[0].Count(region.Figure) == 0 && len(h.headings) >= len(first.Cells) &&
		!slices.ContainsFunc(h.headings, func(h heading) bool {
			return g.isProduct(h.cell.Text) || vocabulary.IsMark(h.cell.Text) && wording.HasDigit(h.cell.Text)
		}) &&
		slices.ContainsFunc(first.Cells, func(cell region.Cell) bool { return g.isProduct(cell.Text) })
}

// takeHeader starts a table, and gives the number of rows that its header takes.
func (w *walker) takeHeader(rows []region.Row) int {
	h := w.headerAt(rows)
	if h == nil {
		return w.takeForeign(rows)
	}
	w.readBeside()
	// A title may stand in the corner of its table.
	if corner := h.headings[0]; w.titleOf(corner.cell.Text).Direction != "" && w.takeTitle(corner.cell, true) {
		h.headings = h.headings[1:]
	}
	t := w.newTable(h, rows[len(h.tiers):])
	if t.Kind == layout.Foreign {
		return w.skipForeign(rows, len(h.tiers))
	}
	if !slices.ContainsFunc(t.Columns, func(c *layout.Column) bool { return c.Use == layout.Read }) {
		return 0
	}
	for i, tier := range h.tiers {
		tier.Mark(plan.Used)
		if rest := rows[i].Cells[len(tier.Cells):]; len(rest) > 0 {
			w.beside = append(w.beside, region.Row{Number: tier.Number, Cells: rest})
		}
	}
	if w.table != nil && !w.retitled && slices.Equal(headingsOfTable(w.table.Table), headingsOfTable(t.Table)) {
		t.carried = w.table.carried
	}
	w.Tables, w.table = append(w.Tables, t.Table), t
	w.takeSumsInHeader(h)
	w.interrupted, w.apart, w.above = false, false, nil
	return len(h.tiers)
}

// takeSumsInHeader takes the totals that some programs print in the row of headings, such as "1499 220%".
func (w *walker) takeSumsInHeader(h *header) {
	w.table.cases = map[int32]string{}
	for _, above := range w.above {
		for _, caption := range above.cells {
			if name := w.v.CaseOf(w.v.Parse(caption.Text)); name != "" {
				w.table.cases[caption.Col] = name
			}
		}
	}
	last := h.tiers[len(h.tiers)-1]
	for _, cell := range last.Cells {
		if _, _, ok := cell.Value(); ok && !numbersColumns(last) {
			cell.Text, _, _ = strings.Cut(cell.Text, " ")
			(&rowReader{walker: w, row: last}).readLabel(figure{Cell: &cell}, []*region.Cell{{Text: vocabulary.Achieved, Row: cell.Row, Col: cell.Col}})
		}
	}
}

func headingsOfTable(t *layout.Table) []string {
	texts := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		texts[i] = c.Heading
	}
	return texts
}

// takeForeign passes over a table of something else that has no heading of ours.
func (w *walker) takeForeign(rows []region.Row) int {
	const fewest = 3
	top := rows[0]
	if len(rows) < 2 || len(top.Cells) < fewest || top.Count(region.Text) < len(top.Cells) || w.labelPairs(top) > 1 ||
		len(rows[1].Cells) < 2 || slices.ContainsFunc(top.Cells, func(cell region.Cell) bool {
		return vocabulary.IsMark(cell.Text) && len(cell.Text) == 1 || strings.HasSuffix(cell.Text, ":") || wording.IsSentence(cell.Text)
	}) || !w.isOfOtherThings(w.headingsOf(rows[:1])) {
		return 0
	}
	return w.skipForeign(rows, 1)
}

// isOfOtherThings reports whether a table's caption or headings are those of windows, costs or the like.
func (w *walker) isOfOtherThings(headings []heading) bool {
	if w.namesOtherSchedule(w.caption) || w.run == nil && w.caption == "" && w.namesOtherSchedule(w.sheet.Name) {
		return true
	}
	_, known := w.meaningOf(headings[0].String())
	return !known && w.v.About(headings[0].String(), vocabulary.OtherSchedules) ||
		slices.ContainsFunc(headings, func(h heading) bool {
			_, known := w.meaningOf(h.String())
			return !known && (w.v.About(h.String(), vocabulary.OtherMeasures, vocabulary.Money) || strings.ContainsAny(h.String(), "$£€"))
		})
}

// namesOtherSchedule recognises a caption such as "Door schedule". The thing is named last: "Door wall" is not one.
func (g *guesser) namesOtherSchedule(caption string) bool {
	const mostWords = 6
	words := vocabulary.LowerWords(caption)
	at := g.v.Find(words, vocabulary.OtherSchedules)
	return at >= 0 && len(words) <= mostWords && !strings.Contains(strings.ToLower(caption), "brac") &&
		!slices.ContainsFunc(words[at+1:], func(word string) bool {
			return !listWords[word] && !g.v.Is(word, vocabulary.OtherSchedules) && !wording.HasDigit(word)
		})
}

var listWords = wording.SetOf(strings.Fields("schedule schedules list table sheet history register log and down off"))

// skipForeign passes over a table of something else, as far as a blank row. Its sentences may still be about a wall.
func (w *walker) skipForeign(rows []region.Row, tiers int) (taken int) {
	for taken = tiers; taken < len(rows); taken++ {
		row := rows[taken]
		m, _ := w.v.LookupLabel(row.Cells[0].Text)
		if taken > tiers && (!w.sheet.Adjoin(rows[taken-1].Number, row.Number) || len(row.Cells) == 1 && w.titleOf(row.Cells[0].Text).Names()) ||
			m.Field != nil && m.Field.Homes[0] != w.v.Element && len(row.Cells) == 2 || w.headerAt(rows[taken:]) != nil {
			break
		}
	}
	for _, row := range rows[:taken] {
		w.skip(row, "in a table of something else")
		row.Mark(plan.Aside)
		for i := range row.Cells {
			if cell := &row.Cells[i]; strings.Contains(cell.Text, " ") && row.Number != rows[0].Number {
				w.readProse(cell, false)
			}
		}
	}
	w.note(plan.Remark, "", w.sheet.PlaceOf(&rows[0].Cells[0]), "The table headed %q, on sheet %s, is not of bracing.",
		rows[0].Quote(), w.sheet.Name)
	w.interrupted, w.caption = true, ""
	return taken
}
