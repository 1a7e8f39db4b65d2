package guess

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// titleState is what the titles passed on a sheet say of the rows that follow.
type titleState struct {
	keys layout.Keys
	// part is the last heading that names a part of the building, such as "Garage wing". It is a block only if the
	// file has another. ownPart is set if it came from the direction's title.
	part    *layout.Name
	ownPart bool
	// caption is the last short heading that names no subject, and loadCase the case that the headings name.
	caption, loadCase string
	// retitled is set once a title or a heading has come since the last element. headed is the same for each level.
	retitled, continued bool
	headed              map[*vocabulary.Level]bool
	// directionFirst is set where blocks' titles stand under a direction's, and not over it.
	directionFirst bool
	// stamp marks what follows as not to be used; questioning is a caption that may do so.
	stamp, questioning *layout.Name
	stamped            stamped
	// loose are the rows that have listed no element since the last run.
	loose []*layout.Row
}

// stamped is how far a stamp has got.
type stamped struct {
	vocabulary.Stamp
	wholeSheet, titled bool
	elements           int
}

func (w *walker) readSheetName() {
	name := &region.Cell{Text: w.sheet.Name, Row: int32(w.sheet.Rows[0].Number), Col: w.sheet.Rows[0].Cells[0].Col}
	if stamp, found := w.v.ReadStamp(name.Text, true); found {
		w.stamp = &layout.Name{Text: name.Text, Cell: plan.Cell{Sheet: name.Text}}
		w.stamped, name.Text = stamped{Stamp: stamp, wholeSheet: true}, stamp.Rest
	}
	if name.Text != "" && !w.takeTitle(name, name.Text == strings.ToLower(name.Text)) {
		w.takeHeading(name)
	}
	w.caption, w.headed, w.directionFirst = "", nil, w.keys[w.v.Direction.Index] != nil && w.keys[w.v.Block.Index] == nil
}

// takeLoose takes a row that belongs to no table.
func (w *walker) takeLoose(rows []region.Row) {
	row := rows[0]
	if w.takeStamp(row) {
		return
	}
	if !slices.ContainsFunc(row.Cells, func(cell region.Cell) bool { return !cell.Struck }) {
		w.takeStruck(row)
		return
	}
	w.checkEdition(row)
	w.readValues(rows, nil)
	if slices.ContainsFunc(row.Cells, func(cell region.Cell) bool { return cell.State == plan.Unexplained }) {
		w.noticeBracing(row)
		w.skip(row, "not part of a table")
	}
}

// checkEdition holds back a pass where a row names an edition of the standard that is not held.
func (w *walker) checkEdition(row region.Row) {
	for i := range row.Cells {
		text := row.Cells[i].Text
		if i > 0 && row.Cells[i].Kind == region.Figure {
			text = row.Cells[i-1].Text + " " + text
		}
		if w.stamp != nil || w.v.OtherEdition == nil || !fourDigits.MatchString(text) {
			continue
		}
		if why := w.v.OtherEdition(text); why != "" {
			w.note(plan.Omission, "edition", w.sheet.PlaceOf(&row.Cells[i]), "%s", why)
		}
	}
}

var fourDigits = regexp.MustCompile(`\d{4}`)

func (w *walker) takeStruck(row region.Row) {
	row.Mark(plan.Aside)
	w.skip(row, "struck through")
	if first := &row.Cells[0]; len(row.Cells) == 1 && w.isTitleCell(*first) {
		w.stamp, w.stamped = &layout.Name{Text: first.Text, Cell: w.sheet.PlaceOf(first)}, stamped{titled: true}
		w.takeTitle(first, true)
	} else if m, _ := w.v.LookupLabel(first.Text); m.Field != nil {
		w.note(plan.Caution, "withdrawn", w.sheet.PlaceOf(first), "%q, in row %d of sheet %s, is struck through, and was left out.",
			row.Quote(), row.Number, w.sheet.Name)
	}
}

// noticeBracing asks about a row that looks like a wall, but stands in no table.
func (w *walker) noticeBracing(row region.Row) {
	at := slices.IndexFunc(row.Cells, func(cell region.Cell) bool { return cell.State == plan.Unexplained && w.isProduct(cell.Text) })
	if at < 0 || w.stamp != nil {
		return
	}
	sizes := 0
	for _, cell := range row.Cells {
		if value, ok := w.v.Estimate(w.v.Size, cell.Text, ""); ok && cell.Kind == region.Figure && w.v.Size.IsTypical(value) {
			sizes++
		}
	}
	// A row of a legend has ratings, which are too great for sizes.
	if marked := at > 0 && vocabulary.IsMark(row.Cells[at-1].Text); sizes > 0 && (marked || sizes == row.Count(region.Figure) && w.run != nil && w.caption == "") && !w.v.About(w.caption, vocabulary.Legends) {
		w.Partial = true
		w.note(plan.Omission, "unread-rows", w.sheet.PlaceOf(&row.Cells[at]),
			"Row %d of sheet %s (%s) looks like bracing but is in no table, and was not counted. Where does it stand?",
			row.Number, w.sheet.Name, row.Quote())
	}
}

// takeStamp takes a row such as "SUPERSEDED", or notices one that ends what such a row began.
func (w *walker) takeStamp(row region.Row) bool {
	const mostCells = 3
	if len(row.Cells) > mostCells || w.stamped.wholeSheet {
		return false
	}
	texts := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		texts[i] = cell.Text
	}
	text := strings.Join(texts, " ")
	if w.stamp != nil {
		revision := vocabulary.RevisionIn(text)
		differs := revision != "" && revision != w.stamped.Revision
		if w.stamped.elements == 0 && differs && w.stamped.Revision != "" || w.stamped.elements > 0 && (differs ||
			vocabulary.SaysCurrent(text) && !wording.IsSentence(text) || w.stamped.titled && w.isTitleCell(row.Cells[0])) {
			w.stamp, w.stamped, w.retitled = nil, stamped{}, true
		}
		return false
	}
	stamp, found := w.v.ReadStamp(text, false)
	if last := texts[len(texts)-1]; !found && len(texts) > 1 && last == strings.ToUpper(last) && w.table == nil && len(last) > len("NOT USED") {
		_, found = w.v.ReadStamp(last, false) // a stamp in capitals may stand beside the sheet's own title
	}
	// In the midst of a table, a bare "Not used" is about its own row.
	titled := w.titleOf(stamp.Rest).Names()
	if inside := w.table != nil && !w.interrupted && !w.apart; !found || inside && !titled && !strings.HasPrefix(wording.Fold(text), "super") {
		return false
	}
	row.Mark(plan.Used)
	w.skip(row, "marks what follows as not to be used")
	w.stamp = &layout.Name{Text: plan.Clip(text), Cell: w.sheet.PlaceOf(&row.Cells[0])}
	if w.stamped, w.retitled = (stamped{Stamp: stamp, titled: titled}), true; titled {
		w.takeTitle(&region.Cell{Text: stamp.Rest, Row: row.Cells[0].Row, Col: row.Cells[0].Col}, true)
	}
	return true
}

// endStamp asks about a stamp that has nothing beneath it, since it may be meant for the bracing above.
func (w *walker) endStamp() {
	if w.stamp != nil && w.stamped.elements == 0 && !w.stamped.wholeSheet && w.run != nil && w.stamped.Revision == "" {
		w.note(plan.Omission, "withdrawn", w.stamp.Cell, "Sheet %s is marked %q beneath its bracing. Is that bracing current?",
			w.sheet.Name, w.stamp.Text)
	}
}

// takeTitle takes a text that names the subjects of what follows. A long one counts only over a table that has no
// better, since a note may name a direction too.
func (w *walker) takeTitle(cell *region.Cell, overTable bool) bool {
	t, v := w.titleOf(cell.Text), w.v
	if !t.Names() {
		return false
	}
	// What follows a dash, a colon or a bracket only explains.
	lead := cell.Text
	if name, rest, found := strings.Cut(lead, ":"); found && v.Lookup(name).Key == v.Direction {
		lead = rest
	}
	if at := strings.IndexAny(lead, "(:,"); at > 0 && w.titleOf(lead[:at]).Names() {
		lead = lead[:at]
	}
	if before, _, found := strings.Cut(lead, " - "); found && w.titleOf(before).Names() && t.Block+t.Direction == w.titleOf(before).Block+w.titleOf(before).Direction &&
		!v.About(lead, vocabulary.Parts) {
		lead = before
	}
	const mostUnknown = 3
	unknown := w.unknownIn(lead)
	long := len(unknown) > mostUnknown || strings.HasSuffix(lead, ".") && len(unknown) > 0 || v.About(lead, vocabulary.Comments)
	switch {
	case t.Direction == "" && t.Line == "" && (!overTable || strings.Count(cell.Text, " ") > 2) && cell.Text == strings.ToLower(cell.Text): // the end of a sentence
		return false
	case t.Line != "" && (long || len(unknown) > 0 || w.titleOf(lead).Line == ""),
		t.Direction != "" && long && (!overTable || w.headed[v.Direction]),
		t.Direction == "" && t.Line == "" && (long || len(unknown) > 1 && !overTable || v.About(lead, vocabulary.OtherThings) && len(unknown) > 0):
		return false
	}
	if sets := v.ImpliedBy(strings.Join(append([]string{t.Block}, unknown...), " ")); t.Direction == "" && len(unknown) > 0 && sets == nil &&
		t.Sets != nil && !strings.Contains(t.Block, " ") && !v.About(lead, vocabulary.Parts) {
		return false // as in "Upper Hutt"
	}
	if w.applyTitle(t, w.sheet.PlaceOf(cell)); t.Sets != nil && v.ImpliedBy(t.Block) == nil {
		w.imply(t.Sets, cell, true)
	}
	if len(unknown) > 0 && !long && t.Line == "" && (t.Direction != "" || v.About(lead, vocabulary.Parts)) {
		w.part, w.ownPart = &layout.Name{Text: strings.Join(unknown, " "), Cell: w.sheet.PlaceOf(cell)}, t.Direction != ""
	} else if w.ownPart && t.Direction != "" {
		w.part, w.ownPart = nil, false
	}
	if t.Line == "" {
		w.continued, w.caption = v.About(cell.Text, vocabulary.Continued), ""
		w.noteCase(lead)
		w.Titles = append(w.Titles, layout.Title{Name: layout.Name{Text: cell.Text, Cell: w.sheet.PlaceOf(cell)}, Title: t})
	}
	cell.State, w.questioning = plan.Used, nil
	return true
}

// unknownIn gives the words of a title that are neither a subject's name nor the words of headings.
func (g *guesser) unknownIn(text string) []string {
	unknown := slices.Clone(g.titleOf(text).Unknown)
	return slices.DeleteFunc(unknown, func(word string) bool {
		lower := strings.ToLower(word)
		if g.v.Is(lower, vocabulary.Parts) || len(word) == 1 && g.v.About(text, vocabulary.Parts) && !g.isUnit(word) {
			return false
		}
		p := g.v.Parse(word)
		return len(p.Words) == 0 || g.v.IsHeadingWord(p.Words[0]) || g.v.Is(lower, vocabulary.TitleWords)
	})
}

func (w *walker) applyTitle(t vocabulary.Title, cell plan.Cell) {
	v := w.v
	w.keys = slices.Clone(w.keys)
	if t.Block != "" {
		w.directionFirst = w.directionFirst || w.headed[v.Direction] && w.keys[v.Block.Index] == nil && w.run == nil && w.table == nil && len(w.waiting) == 0
		direction := w.keys[v.Direction.Index]
		if w.setKey(v.Block, &layout.Name{Text: t.Block, Cell: cell}); w.directionFirst {
			w.keys[v.Direction.Index] = direction
		}
	}
	if t.Direction != "" {
		if t.Axis != "" {
			w.axes[t.Axis] = t.Direction
		}
		w.setKey(v.Direction, w.newDirection(t.Direction, cell))
	}
	if t.Line != "" {
		w.setKey(v.Line, &layout.Name{Text: t.Line, Cell: cell})
	} else {
		w.retitled, w.above = true, nil
	}
}

// setKey names a subject for the rows that follow, and ends the subjects beneath it.
func (w *walker) setKey(l *vocabulary.Level, name *layout.Name) {
	for _, below := range w.v.Levels {
		if below.Within(l) {
			if w.keys[below.Index] = nil; w.table != nil {
				w.table.carried[below.Index] = nil
			}
		}
	}
	if w.headed == nil {
		w.headed = map[*vocabulary.Level]bool{}
	}
	w.keys[l.Index], w.headed[l] = name, true
}

func (w *walker) noteCase(text string) {
	p := w.v.Parse(text)
	if p.Letters = nil; slices.ContainsFunc(w.v.Layout.Cases, p.Has) {
		w.loadCase = w.v.CaseOf(p)
	}
}

// takeHeading takes a short text that names no subject. It may still name a part of the building, or a load case.
func (w *walker) takeHeading(cell *region.Cell) {
	inside := w.table != nil && !w.interrupted && !w.apart && !w.retitled
	if vocabulary.HeadsGone(cell.Text) {
		w.questioning, w.apart = &layout.Name{Text: cell.Text, Cell: w.sheet.PlaceOf(cell)}, false
	}
	w.caption = cell.Text
	w.noteCase(cell.Text)
	if w.continued = w.v.About(cell.Text, vocabulary.Continued); inside || w.continued {
		return
	}
	w.retitled = true
	if unknown := w.unknownIn(cell.Text); w.v.About(strings.Join(unknown, " "), vocabulary.Parts) &&
		!w.v.About(cell.Text, vocabulary.OtherThings) && w.v.Lookup(cell.Text).Field == nil && w.v.CaseOf(w.v.Parse(cell.Text)) == "" {
		w.part, w.ownPart = &layout.Name{Text: strings.Join(unknown, " "), Cell: w.sheet.PlaceOf(cell)}, false
	}
}
