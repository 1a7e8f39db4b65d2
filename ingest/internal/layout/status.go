package layout

import (
	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// standingOf looks for a status or a comment that withdraws a row, and gives the cell that says so.
func (s *body) standingOf(row grid.Row) (standing vocabulary.Standing, by *Entry) {
	if !s.table.Holds(s.Words.Element) {
		return vocabulary.Live, nil
	}
	if s.questioning != nil {
		standing, by = vocabulary.Questioned, s.questioning
	}
	for _, cell := range row.Cells {
		c, found := s.table.at(cell.Col), vocabulary.Live
		switch {
		case c == nil:
			found = s.standingUnder(vocabulary.Comments, cell.Text)
		case !c.Known() && !c.Mapped && c.Names == nil:
			found = s.standingUnder(c.Remarks, cell.Text)
		case c.Field != nil && c.Field.ID == s.Words.Layout.Status:
			found = s.standingUnder(vocabulary.Statuses, cell.Text)
		case c.isKey() && len(cell.Text) > 2 && c.Key.Numbered && vocabulary.MarksNoWall(cell.Text):
			found = vocabulary.Questioned
		case len(cell.Text) > len("deleted")-1 && (c.isKey() && c.Key.Numbered || isType(Entry{Column: c})):
			if !s.Words.IsListed(cell.Text) && vocabulary.SaysGone(cell.Text) {
				found = vocabulary.Withdrawn
			}
		}
		if found > standing {
			standing, by = found, new(s.entryAt(vocabulary.Meaning{}, "", cell.Text, row.Number, cell.Col))
		}
	}
	return standing, by
}

type remark struct {
	kind vocabulary.Remarks
	text string
}

// standingUnder remembers its answers, since a few texts fill such a column and each is costly to judge.
func (s *body) standingUnder(kind vocabulary.Remarks, text string) vocabulary.Standing {
	if kind < vocabulary.WithdrawnIfSet && number.Is(text) {
		return vocabulary.Live
	}
	standing, known := s.standings[remark{kind, text}]
	if !known {
		const mostRemembered = 1000
		if standing = kind.StandingOf(text); len(s.standings) < mostRemembered {
			s.standings[remark{kind, text}] = standing
		}
	}
	return standing
}

// file gives a record to its plan, among the rows that count or those that are withdrawn.
func (s *body) file(rec *Record, row grid.Row) {
	isElement, standing := rec.SpeaksOf(s.Words.Element), vocabulary.Withdrawn
	if rec.Status == nil {
		standing, rec.Status = s.standingOf(row)
	}
	for _, e := range rec.Unread {
		if e.Column.lineTotals && isElement {
			s.keepTotal(Total{Beside: true}, grid.Cell{Col: int(e.Col), Text: e.Text}, row.Number)
		}
	}
	if isElement {
		s.totals.sums.add(rec)
		s.afterRows = true
	}
	if s.withdrawal != nil {
		s.Skip(Skipped{Sheet: s.name, Row: row.Number, Why: "marked as not to be used",
			Text: wording.Clip(textOf(row, " | "))})
	}
	if d := s.draftFor(rec.Keys[0]); standing == vocabulary.Withdrawn && isElement &&
		len(d.Withdrawn) < s.MostElements {
		d.Withdrawn = append(d.Withdrawn, rec)
		s.Skip(Skipped{Sheet: s.name, Row: row.Number, Why: "withdrawn", Text: wording.Clip(textOf(row, " | "))})
	} else if (standing != vocabulary.Withdrawn || !isElement) && !s.add(rec) {
		s.refused = s.continued[0]
	}
}
