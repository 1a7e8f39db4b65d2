package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A body makes records of the rows beneath a header.
type body struct {
	*sheet
	judge  *judge
	scope  *scope
	margin *margin
	totals *totals
	// refused is the key of a plan that has passed the limit on elements; passedOver counts its unread rows.
	refused    *Entry
	passedOver int
	// entries is room for the row being read.
	entries   []Entry
	standings map[remark]vocabulary.Standing
	// lastMark is that of the last element in the table.
	lastMark *Entry
}

func (s *body) startTable(row int, columns []*Column) {
	t := newTable(s.Words, s.name, row, columns)
	t.Turned, t.Foreign = s.turned, row <= s.foreignUntil || s.Words.NamesOtherSchedule(s.name)
	if !s.untangled && cutsOf(s.Words, columns) != nil {
		s.stop = errTangled
		return
	}
	for _, c := range columns {
		c.Source, c.turned = s.Source, s.turned
	}
	s.margin.doubtMention(t)
	if twin := t.twin(); twin != nil {
		s.stop = &located.Error{Cell: s.cellAt(row, twin.Col),
			Problem: fmt.Sprintf("%q heads two columns, as if two schedules stood side by side; put one beneath "+
				"the other, or on a sheet of its own", twin.Heading)}
	}
	if s.table != nil && s.table.Rows == 0 && t.sameHeadings(s.table) {
		s.Tables = slices.DeleteFunc(s.Tables, func(old *Table) bool { return old == s.table })
	}
	if s.table == nil || !t.sameHeadings(s.table) {
		s.continued, s.alias, s.totals.sums = make([]*Entry, len(s.Words.Levels)), nil, sums{}
	}
	if s.foreignUntil = 0; !t.Lone {
		s.parked = nil
	} else if s.table != nil {
		s.parked = s.table
	}
	s.lastMark = nil
	s.table, s.open, s.broken, s.hadTable, s.afterRows = t, false, nil, true, false
	s.caption, s.columnTitles, s.labelledTitle = "", nil, vocabulary.Title{}
	clear(s.captions)
	if s.withdrawal == nil {
		s.Tables = append(s.Tables, t)
	}
	for _, c := range columns {
		if c.lineTotals = c.sumsLines(s.Words); vocabulary.IsMarkedTotal(c.Heading) && t.Holds(s.Words.Element) {
			s.keepTotal(Total{Ahead: true}, grid.Cell{Col: c.Col, Text: c.Heading}, row)
		}
	}
}

// takeData reads a row of the table. If it is struck through, struck is the cell that shows it.
func (s *body) takeData(row grid.Row, struck *Entry) {
	entries := slices.Grow(s.entries[:0], len(row.Cells))
	s.entries = entries
	var covered, unread []Entry
	var alias *Entry
	for i, cell := range row.Cells {
		c := s.table.at(cell.Col)
		if c == nil && i+1 < len(row.Cells) {
			s.margin.doubtAside(row.Number, cell, row.Cells[i+1])
		}
		if c == nil || (c.Key != nil || c.Names != nil) && wording.IsDitto(cell.Text) {
			continue
		}
		e := Entry{Column: c, Text: cell.Text, Row: int32(row.Number), Col: int32(cell.Col)}
		if c.Values != nil {
			renamed, _ := wording.FindFolded(c.Values, e.Text)
			e.Text = cmp.Or(renamed, e.Text)
		}
		if f := c.Field; f != nil && c.Names == nil && f.Type == vocabulary.Choice && len(f.Homes[0].Chain) == 1 &&
			!c.Accepts(e.Text) && s.Words.IsStorey(e.Text) {
			c.Names = f.Homes[0] // "Floor" may head the storeys, not what the floor is made of
		}
		if c.Names != nil {
			if alias = s.alias; alias == nil || alias.Text != e.Text {
				alias = new(e)
			}
			// "Level 1" is a storey's name, though it is none of the field's choices.
			if c.Field != nil && !c.Accepts(e.Text) && (!c.NearlyAccepts(e.Text) || s.Words.IsStorey(e.Text)) {
				s.remarkOnce(c, "%q on sheet %s holds names such as %q, which are not among the choices for %s and "+
					"were read as names.", c.Heading, s.name, wording.Clip(e.Text), c.Field.Label)
				continue
			}
		}
		if !c.Known() || c.mayMislead {
			c.sample(e.Text)
		}
		if !c.Known() {
			if c.Names == nil && !c.Mapped {
				unread = append(unread, e)
			}
			continue
		}
		if !cell.Covered {
			entries = append(entries, e)
		} else if c.Field != nil && !c.Field.Own {
			covered = append(covered, e)
		}
	}
	entries = s.totals.dropMarkedTotals(s.dropSecondType(entries))
	switch {
	case s.totals.isTotals(row, entries):
		if struck != nil {
			return
		}
		if pairs := s.judge.captionedIn(row.Cells); pairs != nil {
			s.keepTotals(row)
			s.scope.takeCaptioned(pairs, row.Number)
		} else {
			s.margin.skip(row, whyTotals)
		}
	case len(entries) == 0:
		s.margin.skip(row, "no value under a known heading")
		if len(row.Cells) == 1 && alias != nil && !wording.IsSentence(alias.Text) {
			s.alias = alias
		}
	case s.judge.isRemark(row, entries):
		s.margin.skip(row, "a note")
		s.open = s.open || s.afterBlank
		if len(row.Cells) > 1 && entries[0].Column.isKey() && !wording.IsSentence(entries[0].Text) {
			s.broken = new(entries[0])
		}
	default:
		s.alias = cmp.Or(alias, s.alias)
		if rec := s.takeEntries(row, entries, covered); rec != nil {
			rec.Unread, rec.Status = unread, struck
			s.file(rec, row)
		}
	}
}

func (c *Column) sample(text string) {
	const mostSamples = 12
	if len(c.Samples) < mostSamples && !slices.Contains(c.Samples, text) {
		c.Samples = append(c.Samples, text)
	}
}

// dropSecondType settles a row that gives two types, as a CAD export does with the wall's and its bracing's.
// The listed one wins, or else the one whose heading says more than the other's. Any other pair goes on to be an error.
func (s *body) dropSecondType(entries []Entry) []Entry {
	isProduct := func(e Entry) bool { return e.Column.Field != nil && e.Column.Field == s.Words.Products }
	one := slices.IndexFunc(entries, isProduct)
	other := one + 1 + slices.IndexFunc(entries[one+1:], isProduct)
	if other == one {
		return entries
	}
	beats := func(a, b Entry) bool {
		if listed := s.Words.IsProduct(a.Text); listed || s.Words.IsProduct(b.Text) {
			return listed && !s.Words.IsProduct(b.Text)
		}
		return len(wording.Fold(a.Column.Heading)) > len(wording.Fold(b.Column.Heading)) &&
			strings.HasSuffix(wording.Fold(a.Column.Heading), wording.Fold(b.Column.Heading))
	}
	if beats(entries[other], entries[one]) {
		one, other = other, one
	} else if !beats(entries[one], entries[other]) {
		return entries
	}
	s.remarkOnce(entries[one].Column, "Sheet %s has two columns for %s. Where they differ, as on row %d, %q was used.",
		s.name, s.Words.Products.Label, entries[one].Row, entries[one].Column.Heading)
	return slices.Delete(entries, other, other+1)
}

func (s *body) takeUnits(row grid.Row) {
	for _, cell := range row.Cells {
		if c := s.table.at(cell.Col); c != nil && c.Field != nil && !cell.Covered {
			c.Unit = number.Unit(strings.Trim(cell.Text, "()[]"))
		}
	}
	s.table.Row = row.Number
}

// continuesRefusedPlan lets the rest of a plan that is past the limit go by cheaply, to reach the plans after it.
func (s *body) continuesRefusedPlan(row grid.Row) bool {
	if s.refused == nil || s.refused != s.continued[0] || s.open || !s.holdsData(row) {
		return false
	}
	for _, cell := range row.Cells {
		if c := s.table.at(cell.Col); c.isKey() && c.Key.Index == 0 && cell.Text != s.refused.Text {
			return false
		}
	}
	if s.passedOver++; len(s.Drafts) == 1 && s.passedOver > hopeless*s.MostElements {
		s.stop = s.tooManyElements()
	}
	return true
}
