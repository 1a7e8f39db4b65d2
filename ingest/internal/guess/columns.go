package guess

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A table is one that is being read.
type table struct {
	*layout.Table
	// carried holds the keys that a blank cell continues, and storey the same for a column of storeys.
	carried layout.Keys
	storey  *layout.Name
	// kinds is the column of types, and remarks says what each column that is not read may say of its row.
	kinds   *layout.Column
	remarks map[*layout.Column]vocabulary.Remarks
	// understood holds those of them whose headings have a known word.
	understood map[*layout.Column]bool
	// lists is set if it has a column that makes elements, and keysLines if it has one for the line.
	lists, keysLines bool
	// numbersKinds is set if its types may be numbers.
	numbersKinds bool
	// literal is set if every heading is one that the pack lists, as in the plan format.
	literal bool
	// weighed holds its columns with their evidence.
	weighed []*column
	// cases holds the load case that is printed over a column, above the header.
	cases map[int32]string
	// furthest is the greatest running distance so far.
	furthest float64
}

// A column is one that is being weighed.
type column struct {
	*layout.Column
	heading
	phrase vocabulary.Phrase
	values
	candidates []vocabulary.Candidate
}

func (w *walker) newTable(h *header, body []region.Row) *table {
	t := &table{Table: &layout.Table{Sheet: w.sheet, Header: h.tiers[len(h.tiers)-1].Number}}
	t.carried, t.remarks = make(layout.Keys, len(w.keys)), map[*layout.Column]vocabulary.Remarks{}
	t.understood = map[*layout.Column]bool{}
	sample := w.sampleOf(h, body)
	columns := make([]*column, len(h.headings))
	for i, heading := range h.headings {
		c := &layout.Column{Col: heading.col, Heading: heading.String(), Cell: w.sheet.PlaceOf(heading.cell)}
		columns[i], t.Columns = &column{Column: c, heading: heading, values: w.valuesOf(sample, c.Col)}, append(t.Columns, c)
	}
	taught := w.teach(columns)
	t.weighed = columns
	if open := slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return taught[c] }); len(open) > 0 {
		w.weighWords(open)
		w.weighValues(open, sample)
		w.assign(t, open)
	}
	t.literal = w.isLiteral(columns)
	t.Anchor = &plan.Table{Sheet: w.sheet.Name, Turned: w.sheet.Turned, Columns: map[string]int{}}
	for _, c := range columns {
		w.finishColumn(t, c)
	}
	if len(taught) == 0 && w.isForeign(t, columns) {
		t.Kind = layout.Foreign
	} else {
		w.reportColumns(columns)
	}
	return t
}

func (w *walker) isLiteral(columns []*column) bool {
	return !slices.ContainsFunc(columns, func(c *column) bool { return !w.v.Knows(c.Heading) })
}

// teach gives columns the meanings that a saved layout has for them.
func (w *walker) teach(columns []*column) map[*column]bool {
	if w.Taught == nil {
		return nil
	}
	headings, taught := make([]string, len(columns)), map[*column]bool{}
	for i, c := range columns {
		headings[i] = c.Heading
	}
	for i, saved := range w.Taught(headings) {
		if c := columns[i]; saved != nil {
			saved.Col, saved.Heading, saved.Cell = c.Col, c.Heading, c.Cell
			*c.Column, taught[c] = *saved, true
		}
	}
	return taught
}

// wholeHeading is what a reading of all a heading's tiers has over one of its last tier alone.
const wholeHeading = 0.3

// weighWords finds what each column's heading may mean.
func (w *walker) weighWords(columns []*column) {
	caption := w.v.Parse(w.caption)
	demanded := (caption.Has(vocabulary.Required) || w.v.About(w.caption, vocabulary.Loads) || w.v.Names(w.sheet.Name, vocabulary.Loads)) && !caption.Has(vocabulary.Achieved) &&
		!slices.ContainsFunc(columns, func(c *column) bool { return c.products > 0 || w.v.Parse(c.Heading).Has(vocabulary.Required) })
	for _, c := range columns {
		text := c.Heading
		if t := w.titleOf(text); t.Direction != "" && c.figures == c.filled && w.v.Lookup(text).Field == nil {
			_, unit := vocabulary.SplitUnit(text)
			c.Direction, text = t.Direction, t.Rest+" "+unit
		}
		if c.phrase = w.v.Parse(text); c.figures == c.filled && w.v.IsProduct(c.cell.Text) && len(columns) > 2 {
			c.Product, c.Group = c.cell.Text, c.Col
			c.candidates = []vocabulary.Candidate{{Meaning: vocabulary.Meaning{Field: w.v.Size}, Score: vocabulary.Exact}}
			continue
		}
		if c.figures > 0 && w.v.Lookup(text).Field == nil && w.isFactor(c) {
			continue
		}
		// Under the heading "Demand", a column need only say which.
		if demanded && c.figures == c.filled && !c.phrase.Has(vocabulary.Achieved) && w.v.CaseOf(c.phrase) != "" {
			if c.add(w.v.Weigh(c.phrase.With(vocabulary.Phrase{Words: []string{vocabulary.Required}}), false), looksRight); w.v.IsDemand(c.best().Field) &&
				c.best().Score >= vocabulary.Enough+looksRight && w.v.Lookup(text).Field != nil && w.v.Lookup(text).Field.Working {
				continue
			}
		}
		c.add(w.v.Candidates(text), wholeHeading)
		for from := 1; from < len(c.tiers); from++ {
			c.add(w.v.Candidates(strings.Join(c.tiers[from:], " ")), 0)
		}
		// The lower tiers may leave out a unit that an upper one gives.
		c.candidates = slices.DeleteFunc(c.candidates, func(found vocabulary.Candidate) bool {
			return len(c.tiers) > 1 && !w.v.FitsUnit(c.phrase, found.Field)
		})
	}
	w.numberGroups(columns)
	w.supplyCases(columns)
}

func (c *column) add(found []vocabulary.Candidate, bonus float64) {
	for _, candidate := range found {
		candidate.Score += bonus
		if candidate.Field != nil && candidate.Field.Type == plan.Number && (candidate.Field.Unit != "" || candidate.Score < vocabulary.Exact) {
			candidate.Unit = cmp.Or(candidate.Unit, c.phrase.Unit)
		}
		at := slices.IndexFunc(c.candidates, func(old vocabulary.Candidate) bool { return sameMeaning(old.Meaning, candidate.Meaning) })
		if at < 0 {
			c.candidates = append(c.candidates, candidate)
		} else if candidate.Score > c.candidates[at].Score {
			c.candidates[at] = candidate
		}
	}
}

func sameMeaning(a, b vocabulary.Meaning) bool {
	return a.Key == b.Key && a.Field == b.Field && a.Storey == b.Storey
}

func (c *column) best() (best vocabulary.Candidate) {
	for _, candidate := range c.candidates {
		if candidate.Score > best.Score {
			best = candidate
		}
	}
	return best
}

// numberGroups finds the rows that list several elements: the headings for a type and a size both come round again.
func (w *walker) numberGroups(columns []*column) {
	alike := map[string][]*column{}
	for _, c := range columns {
		text := strings.Map(func(r rune) rune {
			if r <= '9' {
				return -1
			}
			return r
		}, c.Heading)
		alike[text] = append(alike[text], c)
	}
	repeats := func(f *vocabulary.Field) (most int) {
		for _, same := range alike {
			if same[0].best().Field == f || f == w.v.Products && same[0].products > 0 {
				most = max(most, len(same))
			}
		}
		return most
	}
	groups := repeats(w.v.Products)
	if groups < 2 || repeats(w.v.Size) > 1 && repeats(w.v.Size) != groups {
		return
	}
	for _, same := range alike {
		for i, c := range same {
			if len(same) == groups {
				c.Group, c.values = i+1, same[0].values
			}
		}
	}
}

// supplyCases completes the headings that name no load case: from the table's title, or else by their order.
func (w *walker) supplyCases(columns []*column) {
	var order []string
	for _, c := range columns {
		if name := w.v.CaseOf(c.phrase); name != "" && !slices.Contains(order, name) {
			order = append(order, name)
		}
	}
	if len(order) < len(w.v.Layout.Cases) {
		order = w.v.Layout.Cases
	}
	forCase := func(c *column, name string) []vocabulary.Candidate {
		found := w.v.Weigh(c.phrase.With(vocabulary.Phrase{Words: []string{name}}), false)
		return slices.DeleteFunc(found, func(f vocabulary.Candidate) bool { return f.Field == nil || f.Field.Case != name })
	}
	twins := map[*vocabulary.Field][]*column{}
	for _, c := range columns {
		best := c.best()
		if len(order) == 0 || c.figures < c.filled || w.v.CaseOf(c.phrase) != "" || best.Score >= vocabulary.Exact ||
			len(c.phrase.Words) == 0 && c.phrase.Unit == "" {
			continue
		}
		if found := forCase(c, order[0]); len(found) > 0 && found[0].Score >= max(vocabulary.Enough+1, best.Score) {
			twins[found[0].Field] = append(twins[found[0].Field], c)
			c.candidates = slices.DeleteFunc(c.candidates, func(f vocabulary.Candidate) bool { return f.Field != nil && f.Field.Case != "" })
		}
	}
	for _, same := range twins {
		for i, c := range same {
			left := columns[max(0, slices.Index(columns, c)-1)]
			if len(same) == len(order) {
				c.add(forCase(c, order[i]), 0)
			} else if name := cmp.Or(w.v.CaseOf(left.phrase), w.loadCase); name != "" && (w.loadCase != "" || c.best().Score < vocabulary.Enough+1) {
				c.add(forCase(c, name), 0)
			}
		}
	}
}

var twoFigures = regexp.MustCompile(`^\d+ ?/ ?\d+$`)

// assign gives each meaning to one column at most, the best attested first.
func (w *walker) assign(t *table, columns []*column) {
	type claim struct {
		*column
		vocabulary.Candidate
	}
	var claims []claim
	// A table that works out the demand has lengths and rates too, and they are not those of elements.
	has := func(is func(vocabulary.Candidate) bool) bool {
		return slices.ContainsFunc(columns, func(c *column) bool { return c.best().Score >= vocabulary.Enough && is(c.best()) })
	}
	if has(func(c vocabulary.Candidate) bool { return w.v.IsDemand(c.Field) }) && !w.isLiteral(columns) &&
		!has(func(c vocabulary.Candidate) bool {
			return c.Field == w.v.Products || c.Key == w.v.Element || c.Key != nil && c.Key == w.v.Line
		}) {
		for _, c := range columns {
			c.candidates = slices.DeleteFunc(c.candidates, func(found vocabulary.Candidate) bool {
				return found.Field != nil && !found.Field.Working && (found.Field.Homes[0] == w.v.Line || found.Field.Makes == w.v.Element)
			})
		}
	}
	for _, c := range columns {
		for _, candidate := range c.candidates {
			// A column of descriptions is not that of an optional figure, whatever its heading.
			f := candidate.Field
			describes := f != nil && f.Type == plan.Number && f.WorseWhen == "" && f.Homes[0] == w.v.Element && len(f.Choices) == 0 && c.filled > 1 &&
				c.all(func(text string) bool { return strings.Contains(text, " ") && !wording.HasDigit(text) })
			// Nor is one that gives both load cases in each cell that of either. The products' own ratings serve.
			describes = describes || f != nil && layout.IsRating(f) && f.Case != "" && c.filled > 0 && c.all(twoFigures.MatchString)
			if candidate.Score >= vocabulary.Enough && !describes {
				claims = append(claims, claim{c, candidate})
			}
		}
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return cmp.Compare(b.Score, a.Score) })
	for _, claim := range claims {
		c := claim.column
		taken := slices.ContainsFunc(t.Columns, func(other *layout.Column) bool {
			return other.Use == layout.Read && sameMeaning(other.Meaning, claim.Meaning) && other.Group == c.Group &&
				(other.Direction == c.Direction || other.Field == nil)
		})
		// A column that was plainly meant for something else does not settle for a poor second.
		if c.Use != layout.Unread || taken || claim.Score < c.best().Score-vocabulary.Possible && claim.Key == nil {
			continue
		}
		claim.Direction = cmp.Or(claim.Direction, c.Direction)
		if c.Meaning, c.Use = claim.Meaning, layout.Read; !c.Known() {
			c.Use = layout.Ignored
		}
	}
	for _, c := range columns {
		// The length of a wall is that of its element where no column says otherwise.
		if at := slices.IndexFunc(c.candidates, func(found vocabulary.Candidate) bool {
			// A "Width" that differs from row to row is not the building's.
			listed := w.v.Lookup(c.Heading).Field
			return found.StandsIn && found.Field == w.v.Size && found.Score > vocabulary.Enough && listed != nil &&
				(listed.Homes[0] == w.v.Element || listed.Homes[0] != w.v.Line && len(slices.Compact(slices.Clone(c.numbers))) > 2)
		}); at >= 0 &&
			t.Of(w.v.Size) == nil && t.Of(w.v.Products) != nil && !slices.ContainsFunc(columns, func(c *column) bool { return 2*c.sized > c.filled }) {
			c.Meaning, c.Use = c.candidates[at].Meaning, layout.Read
		}
		w.dropIdleKey(t, c)
		w.takeAsLine(t, c)
		if c.Use == layout.Unread {
			w.explain(t, c)
		}
	}
	if kinds := t.Of(w.v.Products); kinds != nil && !slices.ContainsFunc(t.Columns, func(c *layout.Column) bool {
		return c.Use == layout.Read && c.Field != nil && c.Field.Own && c.Field.Makes == w.v.Element
	}) {
		for _, c := range columns {
			c.HoldsSize = c.Field == w.v.Products && 2*c.sized > c.filled
			if c.HoldsSize {
				c.Unit = c.phrase.Unit
			}
		}
	}
}

// takeAsLine corrects a column such as "Wall" whose names are those of lines: they are single letters or numbers, or come
// round again, and the table gives what only a line has.
func (w *walker) takeAsLine(t *table, c *column) {
	line := w.v.Line
	namesWalls := c.Key == w.v.Element || c.Use == layout.Unread && c.best().Key == w.v.Element
	if line == nil || !namesWalls || t.KeyOf(line) != nil || w.keys[line.Index] != nil ||
		!slices.ContainsFunc(t.Columns, func(other *layout.Column) bool {
			return other.Use == layout.Read && other.Field != nil && other.Field.Homes[0] == line
		}) {
		return
	}
	if len(slices.Compact(slices.Clone(c.texts))) < c.filled || c.filled < len(c.numbers) || c.all(func(text string) bool { return len(text) == 1 && text[0] > '9' }) {
		c.Key, c.Use = line, layout.Read
	}
}

// dropIdleKey takes back the key of a level that only describes another table's rows, as "Step: no" does.
func (w *walker) dropIdleKey(t *table, c *column) {
	l := c.Key
	if l == nil || l.Numbered || len(l.MadeBy) == 0 || c.Column == t.Columns[0] {
		return
	}
	if !slices.ContainsFunc(t.Columns, func(other *layout.Column) bool { return other.Field != nil && other.Field.Makes == l }) &&
		(w.v.Lookup(c.Heading).Field != nil || c.all(func(text string) bool { return vocabulary.SaysNo(text) || strings.EqualFold(text, "yes") })) {
		c.Meaning, c.Use = vocabulary.Meaning{}, layout.Unread
		if f := w.v.Lookup(c.Heading).Field; f != nil && t.Of(f) == nil {
			c.Field, c.Use = f, layout.Read
		}
	}
}

func (w *walker) finishColumn(t *table, c *column) {
	if c.Use == layout.Unread || c.Field != nil && c.Field.ID == w.v.Layout.Status {
		if t.remarks[c.Column] = w.v.RemarksUnder(c.Heading); c.Use != layout.Unread {
			t.remarks[c.Column] = vocabulary.StatusRemarks
		}
	}
	if c.Use != layout.Read {
		t.understood[c.Column] = slices.ContainsFunc(c.phrase.Words, w.v.IsHeadingWord) || w.v.About(c.Heading, vocabulary.OtherThings,
			vocabulary.OtherSchedules, vocabulary.Locations, vocabulary.SignOff, vocabulary.Statuses, vocabulary.Details, vocabulary.Harmless)
		return
	}
	if f := c.Field; f != nil {
		t.Anchor.Columns[f.ID], c.Short = c.Col, layout.ShortBy(f, c.Heading)
		t.lists = t.lists || f.Makes == w.v.Element
		c.Forward = f.Gap && (c.Forward || c.phrase.Has(vocabulary.Next) || c.leads)
		// A level in each row of a schedule also says which rows go together.
		c.Storey = w.namesStoreys(c.Heading)
	}
	if c.Field == w.v.Products && t.kinds == nil {
		t.kinds, t.numbersKinds = c.Column, c.figures > 0 || c.filled == 0
	}
	t.keysLines = t.keysLines || c.Key != nil && c.Key == w.v.Line
}
