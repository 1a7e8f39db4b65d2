package layout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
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
