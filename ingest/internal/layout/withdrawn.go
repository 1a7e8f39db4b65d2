package layout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A Withdrawal is a sheet, or a part of one, that is marked as not to be used.
type Withdrawal struct {
	Cell located.Cell
	// Text is the sheet's name or the stamp.
	Text string
	// Whole is set for a sheet that is marked in its name.
	Whole bool
	// Revision is the one that the stamp names, if any.
	Revision string
	// Draft holds what it would have given.
	Draft
}

func (r *Reading) withdraw(cell located.Cell, text string, whole bool) {
	r.withdrawal = &Withdrawal{Cell: cell, Text: text, Whole: whole}
	r.Withdrawals = append(r.Withdrawals, r.withdrawal)
}

// A zone is the rows beneath a stamp. It keeps the labels that were in force before it, to restore them.
type zone struct {
	*Withdrawal
	before scope
	// titled is set where the stamp was part of a title, and so holds only until the next.
	titled bool
}

// stampIn finds a row that marks what follows as not to be used.
func (s *judge) stampIn(row grid.Row) (vocabulary.Stamp, bool) {
	const mostCells = 3
	if len(row.Cells) > mostCells || s.withdrawal != nil || s.holdsData(row) {
		return vocabulary.Stamp{}, false
	}
	stamp, found := s.Words.ReadStamp(textOf(row, " "), false)
	if last := row.Cells[len(row.Cells)-1].Text; !found && len(row.Cells[0].Text) > 8 && last == strings.ToUpper(last) {
		// A stamp in capitals may stand beside the sheet's own title.
		_, found = s.Words.ReadStamp(last, false)
		return vocabulary.Stamp{}, found && len(last) > len("NOT USED") && !s.hadTable
	}
	// In the midst of a table, a bare "Not used" is about its own row.
	inside := s.table != nil && !s.open && !s.afterBlank
	return stamp, found && (!inside || s.Words.IsTitle(stamp.Rest) ||
		strings.HasPrefix(wording.Fold(row.Cells[0].Text), "super"))
}

func (s *walker) enterZone(p part) {
	s.scope.placeFooters(s.scope.trails)
	s.margin.skip(p.row, "marks what follows as not to be used")
	t, titled := s.Words.ReadTitle(p.stamp.Rest)
	s.withdraw(s.cellAt(p.row.Number, p.row.Cells[0].Col), wording.Clip(textOf(p.row, " ")), false)
	s.withdrawal.Revision = p.stamp.Revision
	s.zone = &zone{Withdrawal: s.withdrawal, before: *s.scope, titled: titled}
	s.scope.pending = slices.Clone(s.scope.pending)
	if s.open = true; titled {
		s.scope.applyTitle(t, p.row.Number, p.row.Cells[0].Col)
	}
}

// endsAt reports whether a row brings in what is to be used again.
func (z *zone) endsAt(p part) bool {
	switch p.role {
	case roleTitle, roleLeadingTitle:
		return z.titled && z.Elements > 0
	case roleCaption, roleOutside, roleData:
		const mostCells = 2
		if len(p.row.Cells) > mostCells {
			return false
		}
		text := textOf(p.row, " ")
		revision := vocabulary.RevisionIn(text)
		if z.Elements == 0 {
			return z.Revision != "" && revision != "" && revision != z.Revision
		}
		return revision != "" && revision != z.Revision || vocabulary.SaysCurrent(text) && !wording.IsSentence(text)
	default:
		return false
	}
}

func (s *walker) leaveZone() {
	if s.zone == nil {
		return
	}
	*s.scope = s.zone.before
	s.zone, s.withdrawal, s.open = nil, nil, true
	clear(s.continued)
	clear(s.titled)
}

// takeStruck deals with what a row has struck through, and gives back what is still to be read.
func (s *walker) takeStruck(row userRow, next *grid.Row) grid.Row {
	whole := row.whole()
	switch p := s.judge.roleOf(whole, next); {
	case p.role == roleHeader || p.role == roleTallHeader:
		// A heading that is struck out still says what is beneath it, unless another has taken its place.
		whole.Cells = slices.DeleteFunc(whole.Cells, func(cell grid.Cell) bool {
			label := s.Words.Lookup(cell.Text).Label()
			return cell.Text == wording.Tidy(cell.Struck) && slices.ContainsFunc(row.Cells, func(live grid.Cell) bool {
				return s.Words.Lookup(live.Text).Label() == label
			})
		})
		return whole
	case p.role == roleTitle && len(row.Cells) == 0:
		s.enterZone(part{row: whole, stamp: vocabulary.Stamp{Rest: textOf(whole, " ")}})
		return row.Row
	case p.role == roleData && s.holdsData(whole):
		if at := slices.IndexFunc(row.struck, s.isElementCell); at >= 0 {
			struck := s.entryAt(vocabulary.Meaning{}, "", "", row.Number, row.struck[at].Col)
			s.body.takeData(whole, &struck)
			return grid.Row{}
		}
		if len(row.Cells) > 0 {
			s.doubtStruck(row)
			return row.Row
		}
	}
	s.Skip(Skipped{Sheet: s.name, Row: row.Number, Why: "struck through", Text: wording.Clip(textOf(whole, " | "))})
	if p := s.judge.roleOf(whole, next); p.role == roleLabels || p.role == roleData {
		s.Remark(located.Note{
			Doubt: located.Caution, Kind: "withdrawn", Cell: s.cellAt(row.Number, row.struck[0].Col),
			Text: fmt.Sprintf("Sheet %s, row %d: %q is struck through, and was left out.",
				s.name, row.Number, wording.Clip(textOf(grid.Row{Cells: row.struck}, " "))),
		})
	}
	return row.Row
}

// isElementCell reports whether a cell is one without which its row lists no element: its mark, type or size.
func (s *walker) isElementCell(cell grid.Cell) bool {
	c := s.table.at(cell.Col)
	if c == nil || !s.table.Holds(s.Words.Element) {
		return false
	}
	return c.isKey() && c.Key.Numbered ||
		c.Field != nil && c.Field.Makes != nil && (c.Field.Own || isType(Entry{Column: c}))
}

// doubtStruck asks about a value that is struck from a row that stands, since a blank there may well flatter the plan.
func (s *walker) doubtStruck(row userRow) {
	for _, cell := range row.struck {
		if c := s.table.at(cell.Col); c != nil && c.Known() && !cell.Covered && !isClaim(c.Field) {
			s.Remark(located.Note{
				Doubt: located.Omission, Kind: "withdrawn", Cell: s.cellAt(row.Number, cell.Col),
				Text: fmt.Sprintf("Sheet %s, row %d: %s %s is struck through, with nothing in its place. "+
					"Give the new value, or clear the cell.", s.name, row.Number, c.Label(), wording.Clip(cell.Text)),
			})
		}
	}
}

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
