package layout

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// takeEntries makes a record of a row of data, continuing the keys that it leaves blank. It may give nil.
func (s *body) takeEntries(row grid.Row, entries, covered []Entry) *Record {
	s.scope.adoptLabels()
	rec := &Record{Sheet: s.name, Table: s.table, Row: row.Number, Section: s.section, Defaults: s.scope.inForce,
		Alias: s.alias, Hidden: row.Hidden || s.hidden}
	// Until the row is accepted, its values take the place of the entries that they are picked from.
	rec.Values = entries[:0]
	var room [8]bool
	speaks := append(room[:0], make([]bool, len(s.Words.Levels))...)
	var numbered *Entry
	stated := 0
	for _, e := range entries {
		switch key := e.Column.Key; {
		case key == nil:
			if rec.Values = append(rec.Values, e); e.Column.Field.Type == vocabulary.Number &&
				vocabulary.HasDecimalComma(e.Text) {
				s.Commas = vocabulary.CommasSeen
			}
			if f := e.Column.Field; f.Makes != nil {
				speaks[f.Makes.Index] = true
			}
		case key.Numbered:
			// A bare serial number is a ruled line on a form;
			// a label with nothing beside it is an element left unfinished.
			numbered = new(e)
			speaks[key.Index] = speaks[key.Index] || !number.Is(e.Text)
		default:
			stated++
			if last := s.continued[key.Index]; last == nil || last.Text != e.Text {
				s.continued[key.Index] = new(e)
			}
			speaks[key.Index] = true
			if s.broken != nil && s.broken.Column.Key == key {
				s.broken = nil
			}
		}
	}
	rec.Keys = s.currentKeys()
	if numbered != nil {
		rec.Keys[numbered.Column.Key.Index] = numbered
		s.nameFromChild(rec, numbered)
	}
	if s.Words.Element != nil {
		s.continueElement(rec, speaks)
	}
	if s.broken != nil {
		rec.Keys[s.broken.Column.Key.Index] = s.unsure(*s.broken)
	}
	if s.Words.Element != nil && speaks[s.Words.Element.Index] {
		rec.Values = append(rec.Values, covered...)
	}
	if why := s.placeValues(rec, speaks, stated); why != "" {
		s.margin.skip(row, why)
		return nil
	}
	s.open, s.mention, s.labelledTitle = false, nil, vocabulary.Title{}
	s.table.Rows++
	rec.Values = slices.Clone(rec.Values)
	s.checkUnknownCells(row, speaks)
	return rec
}

// continueElement gives a row that lists only a part of an element, such as an opening, the element above it.
func (s *body) continueElement(rec *Record, speaks []bool) {
	element := s.Words.Element
	rec.listsWhole = slices.ContainsFunc(rec.Values, func(e Entry) bool { return e.Column.Field.Makes == element })
	hasPart := slices.ContainsFunc(s.Words.Levels, func(l *vocabulary.Level) bool {
		return speaks[l.Index] && l != element && l.Within(element)
	})
	if rec.Keys[element.Index] == nil && hasPart && !rec.listsWhole {
		rec.Keys[element.Index] = s.lastMark
	}
	s.lastMark = rec.Keys[element.Index]
}

// unsure makes a key that fails when it is read, so that only the plans that lean on it are refused.
func (s *body) unsure(skipped Entry) *Entry {
	copied := *skipped.Column
	skipped.Column = &copied
	s.DoubtfulKeys[skipped.Column] = true
	return &skipped
}

// placeValues settles which subjects a row speaks of. It gives a reason if there are none.
func (s *body) placeValues(rec *Record, speaks []bool, stated int) (why string) {
	rec.Values = slices.DeleteFunc(rec.Values, func(e Entry) bool {
		f := e.Column.Field
		if isClaim(f) && f.Homes[0].Numbered && !s.table.Holds(f.Homes[0]) && s.Source == "" {
			// A summary gives what each direction achieves under the heading for what one element does.
			s.keepTotal(Total{Under: e.Column, Summary: true}, grid.Cell{Col: int(e.Col), Text: e.Text}, rec.Row)
			return true
		}
		// A height filled down a form, or a total under a column, belongs to no element.
		stray := f.Homes[0].Numbered && s.table.holds[f.Homes[0].Index] && !speaks[f.Homes[0].Index] &&
			len(f.Homes) == 1
		if stray && rec.Keys[f.Homes[0].Index] != nil && f.Own && e.Text != "0" {
			speaks[f.Homes[0].Index] = true
			return false
		}
		return stray && (stated == 0 || f.Own)
	})
	for _, e := range rec.Values {
		for _, home := range e.Column.Field.Homes {
			for _, l := range slices.Backward(home.Chain) {
				inTable := rec.Keys[l.Index] != nil || s.table.Keyed[l.Index] || l == home && s.holdsBeneath(l)
				if speaks[l.Index] || inTable && !l.Numbered {
					speaks[l.Index] = true
					break
				}
			}
		}
	}
	for _, l := range slices.Backward(s.Words.Levels[1:]) {
		within := func(deeper *vocabulary.Level) bool { return deeper.Within(l) }
		switch last := len(l.Chain); {
		case !speaks[l.Index] || slices.ContainsFunc(rec.Subjects, within):
		case rec.Subjects == nil:
			rec.Subjects = l.Chain[last-1 : last : last] // shared, since nearly every row has just one
		default:
			rec.Subjects = append(rec.Subjects, l)
		}
	}
	switch {
	case len(rec.Values) == 0 && stated == 0 && len(rec.Subjects) == 0:
		return "no bracing on this row"
	case len(rec.Values) == 0 && stated == 1 && s.afterBlank &&
		(len(rec.Subjects) == 0 || !rec.Subjects[0].Slot && !rec.Subjects[0].Numbered):
		return "a name alone, which rows below may continue"
	}
	return ""
}

// nameFromChild finds the line in a label such as "A1", where the table has no column for it.
func (s *body) nameFromChild(rec *Record, child *Entry) {
	chain := child.Column.Key.Chain
	if len(chain) < 2 {
		return
	}
	parent := chain[len(chain)-2]
	if parent.InChild == nil || s.table.Keyed[parent.Index] || s.scopeKeys[parent.Index] != nil {
		return
	}
	if found := parent.InChild.FindStringSubmatch(child.Text); len(found) > 1 {
		if last := s.continued[parent.Index]; last == nil || last.Text != found[1] {
			s.continued[parent.Index] = new(s.entryAt(vocabulary.Meaning{Key: parent}, child.Column.Heading, found[1],
				int(child.Row), int(child.Col)))
			s.remarkOnce(child.Column, "Sheet %s has no %s column, so each %s is taken from the start of %q.", s.name,
				wording.Capitalise(parent.Name), parent.Name, child.Column.Heading)
		}
		rec.Keys[parent.Index] = s.continued[parent.Index]
	} else {
		rec.Keys[parent.Index], s.continued[parent.Index] = nil, nil
	}
}

// checkUnknownCells refuses a table whose bracing stands under a heading that is not recognised:
// its lines would seem bare.
func (s *body) checkUnknownCells(row grid.Row, speaks []bool) {
	products := s.Words.Products
	if products == nil || s.stop != nil || speaks[products.Makes.Index] || s.table.Has(products) {
		return
	}
	for _, cell := range row.Cells {
		if c := s.table.at(cell.Col); (c == nil || !c.Known()) && s.Words.IsProduct(cell.Text) {
			s.stop = &located.Error{
				Cell: s.cellAt(row.Number, cell.Col),
				Problem: fmt.Sprintf("%q is bracing, but its column's heading is not recognised; head it %q, or "+
					"map it with --columns", cell.Text, products.Label),
			}
		}
	}
}
