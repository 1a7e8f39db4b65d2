package ingest

import (
	"cmp"
	"fmt"
	"slices"

	"bracecheck/ingest/internal/guess"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// readFitted reads a file with the saved layout that fits it, or else with none. Of several, the one with the most
// columns fits best. A layout is known to fit only once the file has been read with it, since it may take the layout to
// find the file's tables.
func (f *File) readFitted() (err error) {
	if len(f.options.Layouts) == 0 {
		f.first, err = f.readFirst(f.sheets)
		return err
	}
	words := headingWords(f.sheets)
	likely := slices.DeleteFunc(slices.Clone(f.options.Layouts), func(s *SavedLayout) bool { return !s.mayFit(words) })
	slices.SortStableFunc(likely, func(a, b *SavedLayout) int { return b.width() - a.width() })
	for _, f.saved = range likely {
		if f.first, err = f.readFirst(region.Copy(f.sheets)); err != nil {
			return err
		}
		if found, missing := f.saved.compare(f.first.Layout); found && missing == "" {
			f.noteLayout()
			return nil
		}
		f.titled = ""
	}
	f.saved = nil
	if f.first, err = f.readFirst(f.sheets); err != nil {
		return err
	}
	for _, s := range f.options.Layouts {
		if _, missing := s.compare(f.first.Layout); missing != "" {
			f.note(Note{Doubt: Caution, Kind: "saved-layout", Advice: saveAgain,
				Text: fmt.Sprintf("The saved layout %s no longer fits, and was not used: this file has no heading %q.", s.Name, missing)})
		}
	}
	return nil
}

const saveAgain = `If the office's form has changed, correct the layout, or save it again with "bracecheck inspect --save-layout".`

// note adds to the reading that has been made, and to any that will be.
func (f *File) note(n Note) { f.notes, f.first.Notes = append(f.notes, n), append(f.first.Notes, n) }

// noteLayout says which layout was used, and names each column that the office has added since and that went unread.
func (f *File) noteLayout() {
	f.note(Note{Text: "The file was read with the saved layout " + f.saved.Name + "."})
	listed := wording.Set{}
	for _, t := range f.saved.Tables {
		for _, c := range t.Columns {
			listed[wording.Fold(c.Heading)] = true
		}
	}
	for _, t := range f.first.Tables {
		for _, c := range t.Columns {
			if t.Kind == layout.Schedule && c.Use == layout.Unread && !listed.Has(c.Heading) {
				listed[wording.Fold(c.Heading)] = true
				f.note(Note{Doubt: Caution, Kind: "saved-layout", Cell: c.Cell, Advice: saveAgain,
					Text: fmt.Sprintf("The column %q is not in the saved layout %s, and was not used.", c.Heading, f.saved.Name)})
			}
		}
	}
}

// headingWords gives the words that may be in a heading: those of rows that are mostly words, and, for a table on its
// side, those that begin a row.
func headingWords(sheets []*region.Sheet) wording.Set {
	words, seen := wording.Set{}, map[string]bool{}
	for _, sheet := range sheets {
		for _, row := range sheet.Rows {
			wordy := 2*row.Count(region.Figure) <= len(row.Cells)
			for i, cell := range row.Cells {
				if cell.Kind == region.Figure || !wordy && i > 1 || seen[cell.Text] {
					continue
				}
				seen[cell.Text] = true
				for _, word := range wording.Words(cell.Text) {
					words[wording.Fold(word)] = true
				}
			}
		}
	}
	return words
}

// width counts the columns of all the layout's tables.
func (s *SavedLayout) width() (columns int) {
	for _, t := range s.Tables {
		columns += len(t.Columns)
	}
	return columns
}

// isMain reports whether a table is enough to know an office's files by, as a small one of site data is not.
func (s *SavedLayout) isMain(t SavedTable) bool {
	return !slices.ContainsFunc(s.Tables, func(other SavedTable) bool { return len(other.Columns) >= 2*len(t.Columns) })
}

// mayFit reports whether a file has every word of the headings of a main table. It spares reading the file to find out.
func (s *SavedLayout) mayFit(words wording.Set) bool {
	return slices.ContainsFunc(s.Tables, func(t SavedTable) bool {
		return s.isMain(t) && !slices.ContainsFunc(t.Columns, func(c SavedColumn) bool {
			return slices.ContainsFunc(wording.Words(c.Heading), func(word string) bool { return !words.Has(word) })
		})
	})
}

// compare reports whether a file has one of the layout's main tables. It need not have them all, since one job has a
// subfloor and the next has none. But where a table of the file is nearly one of the layout's, the office's form may
// have changed, and missing is then a heading that it lacks.
func (s *SavedLayout) compare(l *layout.Layout) (found bool, missing string) {
	var strangers []*layout.Table
	met := make([]bool, len(s.Tables))
	for _, table := range l.Tables {
		known := false
		for i, t := range s.Tables {
			if t.lackedBy(table) == nil {
				known, met[i], found = true, true, found || s.isMain(t)
			}
		}
		// A table whose every heading is plain needs no layout, whoever's it may resemble.
		if !known && table.Kind == layout.Schedule &&
			slices.ContainsFunc(table.Columns, func(c *layout.Column) bool { return !l.Words.Knows(c.Heading) }) {
			strangers = append(strangers, table)
		}
	}
	for i, t := range s.Tables {
		for _, table := range strangers {
			if lacking := t.lackedBy(table); !met[i] && 4*len(lacking) <= len(t.Columns) {
				return found, lacking[0]
			}
		}
	}
	return found, ""
}

// lackedBy gives the headings that a table of a file does not have.
func (t SavedTable) lackedBy(table *layout.Table) (lacking []string) {
	spare := map[string]int{}
	for _, c := range table.Columns {
		spare[wording.Fold(c.Heading)]++
	}
	for _, c := range t.Columns {
		if spare[wording.Fold(c.Heading)]--; spare[wording.Fold(c.Heading)] < 0 {
			lacking = append(lacking, c.Heading)
		}
	}
	return lacking
}

// teach gives the guesser what a layout says. The user's column map outranks it.
func (s *SavedLayout) teach(options *guess.Options) {
	titles := map[string]vocabulary.Title{}
	for _, t := range s.Titles {
		direction := t.Direction
		if direction != "" {
			direction, _ = options.Words.ReadDirection(direction)
		}
		if found := options.Words.ReadTitle(t.Title); found.Block != t.Block || found.Direction != t.Direction {
			titles[t.Title] = vocabulary.Title{Block: t.Block, Direction: direction, Sets: options.Words.ImpliedBy(t.Block)}
		}
	}
	plain := options.Words
	var taught []vocabulary.Column
	for _, t := range s.Tables {
		for _, c := range t.Columns {
			// Headings that mean nothing by themselves are taught too, so that their row is seen to be a header.
			if found := plain.Candidates(c.Heading); len(found) == 0 || found[0].Score < vocabulary.Enough {
				taught = append(taught, c.meaning())
			}
		}
	}
	for _, label := range s.Labels {
		taught = append(taught, label.meaning())
	}
	taught = slices.DeleteFunc(taught, func(c vocabulary.Column) bool {
		_, mapped := plain.Mapped(c.Heading)
		return mapped || c.Field == ""
	})
	options.Words = plain.WithColumns(taught).WithTitles(titles)
	options.Taught = func(headings []string) []*layout.Column {
		var best []*layout.Column
		most := 0
		for _, t := range s.Tables {
			if columns := t.columnsFor(headings, plain); columns != nil && len(t.Columns) > most {
				best, most = columns, len(t.Columns)
			}
		}
		return best
	}
}

// columnsFor gives the meaning of each of a table's headings, or nil if it lacks any of the saved table's.
func (t SavedTable) columnsFor(headings []string, words *vocabulary.Vocabulary) []*layout.Column {
	columns, matched := make([]*layout.Column, len(headings)), make([]bool, len(headings))
	for _, saved := range t.Columns {
		at := 0
		for at < len(headings) && (matched[at] || wording.Fold(headings[at]) != wording.Fold(saved.Heading)) {
			at++
		}
		if at == len(headings) {
			return nil
		}
		matched[at] = true
		m, understood := words.Resolve(saved.meaning())
		if _, mapped := words.Mapped(saved.Heading); mapped || !understood {
			continue
		}
		if m.Field != nil {
			m.Unit = saved.unit(m)
		}
		c := &layout.Column{Meaning: m, Use: layout.Read, Product: saved.Type, Group: saved.Element, Forward: saved.ToNext, HoldsSize: saved.WithLength}
		if saved.Type != "" {
			c.Group = cmp.Or(c.Group, at+1)
		}
		if saved.Direction != "" {
			c.Direction, _ = words.ReadDirection(saved.Direction)
		}
		if m.Key != nil && m.Field != nil {
			c.Field = nil
		}
		if columns[at] = c; !m.Known() {
			c.Use = layout.Ignored
		}
	}
	return columns
}

// unit gives the unit of a column's figures. The one that the layout gives outranks the heading's.
func (c SavedColumn) unit(m vocabulary.Meaning) string {
	if _, inside, _ := vocabulary.SplitBracket(c.Field); number.Unit(inside) != "" {
		return number.Unit(inside)
	}
	// The last letter of "Minimum", or of "Wind per m", is not the unit of something that is no length.
	if _, _, bracketed := vocabulary.SplitBracket(c.Heading); !bracketed && m.Unit == "m" && m.Field.Unit != "m" && m.Field.Unit != "mm" {
		return ""
	}
	return m.Unit
}
