package ingest

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// takeTitle reads a row that is a title and nothing else.
func (s *sheetReader) takeTitle(row int, cells []grid.Cell, next *grid.Row) bool {
	under := s.table.at(cells[0].Col)
	if len(cells) > 2 || s.isTypeCell(cells[0]) || len(cells) == 2 && under.isKey() && (!s.open && !s.afterBlank || s.isChosenKey(cells[1])) {
		return false
	}
	text := cells[0].Text
	if len(cells) == 2 {
		if s.words.lookup(text).known() || s.words.titleLabels.has(text) || hasDigit(cells[1].Text) || cells[1].Col > cells[0].Col+1 && !s.words.isTitle(cells[1]) {
			return false
		}
		text += " " + cells[1].Text
	}
	t, ok := s.words.readTitle(text)
	if !ok && len(cells) == 1 {
		t, ok = s.words.readGroupTitle(text)
		ok = ok && (!under.isKey() || t.keys[under.key] == "")
	}
	if !ok {
		return false
	}
	// A word that is also a label, such as "Foundation", is a title only where it stands alone above another.
	if m, _ := s.words.lookupLabel(text); m.known() && (next == nil || len(next.Cells) > 1 || !s.words.isTitle(next.Cells[0])) {
		return false
	}
	// Under its own key column, a lone name is simply that key.
	if under.isKey() && len(t.keys) == 1 && t.keys[under.key] != "" && !s.afterBlank && !s.open {
		return false
	}
	s.applyTitle(t, row, cells[0].Col)
	return true
}

// isTypeCell reports whether a cell names a product in the column for it, as "Foundation wall" may.
func (s *sheetReader) isTypeCell(cell grid.Cell) bool {
	c := s.table.at(cell.Col)
	return c != nil && c.field != nil && c.field == s.words.products && s.words.isProduct(cell.Text)
}

// isChosenKey reports whether a cell gives one of the few names that its key column allows.
func (s *sheetReader) isChosenKey(cell grid.Cell) bool {
	c := s.table.at(cell.Col)
	return c.isKey() && len(c.key.Choices) > 0 && c.accepts(cell.Text)
}

func (c *column) isSlotKey() bool { return c.isKey() && c.key.Slot && len(c.key.Choices) == 0 }

// isMargin reports whether a row's first cell is only in the way of a title, as a column of row numbers is.
func (s *sheetReader) isMargin(cells []grid.Cell) bool {
	if len(cells) < 2 || s.isChosenKey(cells[1]) || slices.ContainsFunc(cells[2:], s.words.isTitle) {
		return false
	}
	under := s.table.at(cells[0].Col)
	t, ok := s.words.readTitle(cells[1].Text)
	if !ok || !s.words.namesChoice(t) || under != nil && under.known() || s.words.isTitle(cells[0]) || s.words.lookup(cells[0].Text).known() {
		return false
	}
	return isNumberCell(cells[0]) || len(t.keys) > 1 || s.table.at(cells[1].Col).isKey()
}

// leadingTitle reads a row's first cell as a title, unless it stands under a column that it is a value of.
func (s *sheetReader) leadingTitle(first grid.Cell) (title, bool) {
	under := s.table.at(first.Col)
	if under != nil && (under.names != nil || s.isTypeCell(first) || under.isKey() && !under.isSlotKey() && !under.key.Numbered && under.accepts(first.Text) && !s.open && !s.afterBlank) {
		return title{}, false
	}
	t, ok := s.words.readTitle(first.Text)
	if !ok {
		return t, false
	}
	m, _ := s.words.lookupLabel(first.Text)
	return t, !m.known()
}

// takeLeadingTitle reads a title that shares its row with labels, headings or captions.
func (s *sheetReader) takeLeadingTitle(row int, cells []grid.Cell) bool {
	t, ok := s.leadingTitle(cells[0])
	rest := cells[1:]
	if !ok || len(rest) == 0 || slices.ContainsFunc(rest, s.words.isTitle) {
		return false
	}
	label, _ := s.words.lookupLabel(rest[0].Text)
	labelled := label.field != nil && len(rest) > 1 && label.accepts(rest[1].Text)
	captions := !slices.ContainsFunc(rest, func(cell grid.Cell) bool { return !s.words.isCaptionText(cell.Text) && !number.Is(cell.Text) }) && !number.Is(rest[0].Text)
	under := s.table.at(cells[0].Col)
	// A name such as "Deck" may be a mark in mid-table, but a direction there can only be a title.
	apart := s.table == nil || s.open || s.afterBlank || s.words.namesChoice(t)
	aside := apart && (!under.isKey() || under.isSlotKey() || under.key.Numbered) && !s.holdsData(grid.Row{Cells: rest}) &&
		!slices.ContainsFunc(rest, func(cell grid.Cell) bool { return s.words.isProduct(cell.Text) }) && (s.words.namesChoice(t) || !number.Is(rest[0].Text))
	if !labelled && !captions && !aside && !isHeader(s.words.columnsOf(rest)) {
		return false
	}
	s.applyTitle(t, row, cells[0].Col)
	return true
}

// namesChoice reports whether a title gives one of a level's few allowed names, such as a direction.
func (v *vocabulary) namesChoice(t title) bool {
	return slices.ContainsFunc(v.levels, func(l *level) bool { return len(l.Choices) > 0 && t.keys[l] != "" })
}

func (v *vocabulary) isTitle(cell grid.Cell) bool {
	_, ok := v.readTitle(cell.Text)
	return ok
}

// takeColumnTitles reads titles that stand side by side: the heads of columns of values, or the choices printed on a form.
func (s *sheetReader) takeColumnTitles(row grid.Row) bool {
	if len(row.Cells) < 2 || s.holdsData(row) {
		return false
	}
	titles := map[int]title{}
	var shared []*level
	for i, cell := range row.Cells {
		t, ok := s.words.readTitle(cell.Text)
		under := s.table.at(cell.Col)
		if number.Is(cell.Text) || i > 0 && s.words.lookup(row.Cells[i-1].Text).field != nil && s.words.lookup(row.Cells[i-1].Text).accepts(cell.Text) {
			return false
		}
		if !ok || under != nil && under.known() && under.accepts(cell.Text) && !s.open && !s.afterBlank {
			continue
		}
		titles[cell.Col] = t
		for l := range t.keys {
			shared = append(shared, l)
		}
	}
	// Titles are alternatives only if they name the same level; "Lower" beside "Across" is a row's keys.
	if len(titles) < 2 || !slices.ContainsFunc(shared, func(l *level) bool { return slices.Contains(shared[slices.Index(shared, l)+1:], l) }) {
		return false
	}
	s.skip(row, "titles side by side")
	if _, noRoomForLabels := titles[1]; !noRoomForLabels {
		s.columnTitles, s.titlesParagraph = titles, s.paragraph
	}
	s.open, s.mention = true, nil
	return true
}

// isCaptionText reports whether the text is made only of words such as "Wind" or "Total demand".
func (v *vocabulary) isCaptionText(text string) bool {
	name, _ := splitUnit(text)
	words := splitWords(name)
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return !v.captionWords.has(word) })
}

// isSumCaption reports whether the text is a caption such as "Demand" or "Total achieved (from sheet A)".
func (v *vocabulary) isSumCaption(text string) bool {
	name, _, _ := splitBracket(text)
	return v.isCaptionText(name) && slices.ContainsFunc(splitWords(name), v.totals.has)
}

// isCaption recognises what is printed between two stacked tables, which happens to stand under the columns of the first.
func (s *sheetReader) isCaption(cells []grid.Cell, next *grid.Row) bool {
	first := cells[0]
	under := s.table.at(first.Col)
	if slices.ContainsFunc(cells, func(cell grid.Cell) bool { return s.words.isProduct(cell.Text) || s.isChosenKey(cell) }) {
		return false
	}
	if words := splitWords(first.Text); len(words) > 0 && signOffWords.has(words[0]) && (len(cells) <= 2 || !s.holdsData(grid.Row{Cells: cells})) {
		// "Job 12" may well be the name of a plan or a block.
		if !under.isKey() || under.key.Slot || under.key.Numbered || !hasDigit(first.Text) && (s.open || s.afterBlank) {
			return true
		}
	}
	if !s.open && !s.afterBlank {
		return false
	}
	if s.headsNextTable(cells, next) {
		return true
	}
	if s.countKnownCells(cells) == 1 && len(first.Text) > 3 && !slices.ContainsFunc(cells, isNumberCell) && under != nil && (under.isSlotKey() || under.isKey() && under.key.Numbered || under.field == s.words.products) {
		return (next == nil || !s.holdsData(*next)) && (!hasDigit(first.Text) || strings.Contains(first.Text, " "))
	}
	captions, sums := 0, 0
	for _, cell := range cells {
		switch c := s.table.at(cell.Col); {
		case s.words.isCaptionText(cell.Text):
			captions++
		case c == nil || !c.known():
		case number.Is(cell.Text) || isMarkedTotal(cell.Text):
			sums++
		default:
			return false
		}
	}
	return captions > 0 && sums == 0 || s.open && (captions > 0 || s.caption != "")
}

func isNumberCell(cell grid.Cell) bool { return number.Is(cell.Text) }

func (s *sheetReader) countKnownCells(cells []grid.Cell) (count int) {
	for _, cell := range cells {
		if c := s.table.at(cell.Col); c != nil && c.known() {
			count++
		}
	}
	return count
}

// takeCaptioned reads numbers whose name is split between the text above them and a caption, as where
// "Wind" and "Earthquake" head two columns and "Demand" stands to their left or on the row between.
func (s *sheetReader) takeCaptioned(row int, cells []grid.Cell) bool {
	caption, beside, took := s.caption, "", false
	for _, cell := range cells {
		if !number.Is(cell.Text) {
			if beside = cell.Text; s.words.isSumCaption(beside) {
				caption = beside
			}
			continue
		}
		m, qualifier, name := s.captionedField(cell.Col, caption, beside)
		if m.field == nil {
			continue
		}
		took = true
		if qualifier.level != nil || s.open && s.scopeKeys[m.field.homes[0].index] == nil {
			s.takeLabel(m, qualifier, name, cell.Text, row, cell.Col)
			continue
		}
		s.takeLabelFor(s.currentKeys(), m, name, cell, row)
	}
	if took {
		s.caption = ""
	}
	return took
}

// captionedField tries the texts above a column, nearest first, with each of the captions that its number has.
func (s *sheetReader) captionedField(col int, captions ...string) (meaning, titlePhrase, string) {
	above := slices.Clone(s.captions[col])
	if c := s.table.at(col); c != nil && !s.open && (c.field == nil || c.field.makes == nil) {
		above = append(above, c.label(), c.heading)
	}
	for _, top := range slices.Backward(above) {
		for _, caption := range captions {
			if m, qualifier, name := s.words.lookupCaptioned(top, caption); m.field != nil {
				return m, qualifier, name
			}
		}
		// A number under "Resistance" is not the "Demand" that stands further up.
		if s.words.isSumCaption(top) {
			captions = slices.DeleteFunc(captions, func(caption string) bool { return !s.words.isSumCaption(caption) })
		}
	}
	return meaning{}, titlePhrase{}, ""
}

// lookupCaptioned finds the field of a direction or the like that a heading and a caption name between them.
func (v *vocabulary) lookupCaptioned(heading, caption string) (m meaning, qualifier titlePhrase, name string) {
	if caption == "" {
		return m, qualifier, ""
	}
	heading, headingUnit := splitUnit(heading)
	caption, unit := splitUnit(caption)
	caption, _, _ = splitBracket(caption)
	// "Total bracing demand" under "Wind BU" says no more than "Wind demand".
	essence := slices.DeleteFunc(splitWords(caption), func(word string) bool {
		return slices.Contains(totalWords, fold(word)) || v.captionWords.has(word) && !v.totals.has(word)
	})
	for _, top := range append([]string{heading}, splitWords(heading)...) {
		for _, side := range []string{caption, strings.Join(essence, " ")} {
			m, qualifier = v.lookupLabel(top + " " + side)
			if side != "" && m.field != nil && m.field.Type == Number && m.field.homes[0] != v.element && !m.field.Own && m.field != v.lookup(top).field {
				m.unit = cmp.Or(unit, headingUnit)
				return m, qualifier, top + " " + caption
			}
		}
	}
	return meaning{}, titlePhrase{}, ""
}

// headsNextTable recognises words that group the columns of the header beneath them, set off from the table before.
func (s *sheetReader) headsNextTable(cells []grid.Cell, next *grid.Row) bool {
	couldBeData := func(cell grid.Cell) bool {
		c := s.table.at(cell.Col)
		return len(cell.Text) <= 3 || hasDigit(cell.Text) || c != nil && c.field != nil && c.accepts(cell.Text)
	}
	return s.afterBlank && len(cells) > 1 && next != nil && next.Number == s.lastRow+1 &&
		!slices.ContainsFunc(cells, couldBeData) && isHeader(s.words.columnsOf(next.Cells))
}
