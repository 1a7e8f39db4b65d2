package layout

import (
	"errors"
	"iter"
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A walker goes down one sheet. It asks the judge for each row's role, and hands the row to the scope
// (titles and labels), the body (headers and data) or the margin (all that is passed over).
type walker struct {
	*sheet
	judge  *judge
	scope  *scope
	body   *body
	margin *margin
	// zone is the stamped part of the sheet that is being read, if any.
	zone *zone
}

func newWalker(r *Reading, from grid.Sheet) *walker {
	s := &sheet{
		Reading: r, name: from.Name, hidden: from.Hidden, section: &Section{from.Name}, open: true,
		reference: slices.ContainsFunc(wording.Words(from.Name), r.Words.References.Has) ||
			r.Words.NamesOtherSchedule(from.Name),
		captions: map[int][]string{}, titled: map[string]bool{}, scopeKeys: make([]*Entry, len(r.Words.Levels)),
	}
	w := &walker{sheet: s, judge: &judge{sheet: s}, scope: &scope{sheet: s}, margin: &margin{sheet: s}}
	w.body = &body{sheet: s, judge: w.judge, scope: w.scope, margin: w.margin, totals: &totals{sheet: s}}
	w.body.standings = map[remark]vocabulary.Standing{}
	return w
}

func (r *Reading) readSheet(sheet grid.Sheet) error {
	s := newWalker(r, sheet)
	name := wording.Tidy(sheet.Name)
	stamp, stamped := r.Words.ReadStamp(name, true)
	if stamped {
		r.withdraw(s.cellAt(1, 1), name, true)
		name = stamp.Rest
	}
	s.margin.overhear(grid.Cell{Col: 1, Text: name}, 1)
	if t, ok := r.Words.ReadTitle(name); ok {
		s.scope.applyTitle(t, 1, 1)
	} else if t, ok := r.Words.ReadGroupTitle(name); ok {
		s.scope.applyTitle(t, 1, 1)
	}
	var err error
	if r.untangled {
		err = s.walkPieces(userRows(sheet))
	} else {
		err = s.walk(userRows(sheet))
	}
	if err != nil {
		return err
	}
	s.leaveZone()
	s.scope.finishLabels()
	s.margin.reportStrays()
	r.withdrawal = nil
	return r.stop
}

// walk reads each row with the next in view, since a header may take two.
func (s *walker) walk(rows iter.Seq2[userRow, error]) error {
	var held userRow
	var next grid.Row
	for row, err := range rows {
		if err != nil {
			return err
		}
		if row.Worked {
			s.Remark(located.Note{Text: "The workbook has formulas with no saved value, which were worked out on " +
				"reading. Open it in Excel and save it to use Excel's own."})
		}
		inView := &next
		if next = row.Row; len(next.Cells) == 0 {
			inView = nil
		}
		if held.Number > 0 && s.take(held, inView) {
			held = userRow{}
		} else {
			held = row
		}
		if s.stop != nil {
			return s.stop
		}
	}
	if held.Number > 0 {
		s.take(held, nil)
	}
	return s.stop
}

// take reads one row, and reports whether it used up the next one too.
func (s *walker) take(given userRow, next *grid.Row) (usedNext bool) {
	row := given.Row
	if s.afterBlank = row.Number > s.lastRow+1; s.afterBlank {
		s.paragraph++
	}
	s.lastRow = row.Number
	if given.struck != nil {
		if row = s.takeStruck(given, next); len(row.Cells) == 0 {
			return false
		}
	}
	if s.body.continuesRefusedPlan(row) {
		return false
	}
	if s.judge.endsLoneColumn(row) {
		s.table, s.open = nil, true
	}
	if s.table == nil && s.parked != nil && s.judge.resumes(s.parked, row) {
		s.table, s.parked = s.parked, nil
	}
	p := s.judge.roleOf(row, next)
	if len(row.Cells) == 1 && p.role != roleStamp && vocabulary.HeadsGone(row.Cells[0].Text) {
		p.role, s.afterRows = roleCaption, false
		s.questioning = new(s.entryAt(vocabulary.Meaning{}, "", row.Cells[0].Text, row.Number, row.Cells[0].Col))
	} else if s.afterRows && (s.afterBlank || p.role != roleData) {
		s.questioning = nil
	}
	if s.zone != nil && s.zone.endsAt(p) {
		s.leaveZone()
	}
	if p.role == roleLeadingTitle {
		s.scope.applyTitle(p.title, row.Number, p.own[0].Col)
		row.Cells = p.own[1:]
		p = s.judge.roleOfRest(row, row.Cells, next)
	}
	s.play(p)
	// What cannot be understood in a withdrawn table does no harm.
	if s.withdrawal != nil && !errors.Is(s.stop, errTangled) {
		s.stop = nil
	}
	return p.role == roleTallHeader || p.role == roleMatrixHead
}

// play hands a row to whatever keeps track of rows of its role.
func (s *walker) play(p part) {
	if p.role != roleMatrixRow {
		s.matrix = nil
	}
	switch row := p.row; p.role {
	case roleData:
		s.body.takeData(row, nil)
	case roleStamp:
		s.enterZone(p)
	case roleForeign:
		s.margin.park(row)
	case roleTurned:
		s.stop = errTangled
	case roleMatrixHead:
		s.lastRow++
		s.matrix, s.open = p.pairs, true
	case roleMatrixRow:
		s.scope.takeMatrixRow(row)
	case roleUnits:
		s.body.takeUnits(row)
	case roleTallHeader:
		s.lastRow++
		fallthrough
	case roleHeader:
		s.body.startTable(s.lastRow, p.columns)
		s.margin.doubtHidden(row)
		s.judge.lastPlain = ""
	case roleTitle:
		s.margin.overhear(p.own[0], row.Number)
		s.scope.applyTitle(p.title, row.Number, p.own[0].Col)
	case roleColumnTitles:
		s.margin.skip(row, "titles side by side")
		if _, noRoomForLabels := p.titles[1]; !noRoomForLabels {
			s.columnTitles, s.titlesParagraph = p.titles, s.paragraph
		}
		s.open, s.mention = true, nil
	case roleLabels:
		for _, pair := range p.pairs {
			s.scope.takePair(pair, row.Number)
		}
		s.margin.keepUnread(row, p.pairs)
		s.keepTotals(withoutPairs(row, p.pairs))
		s.open = true
	case roleCaptioned:
		s.keepTotals(withoutPairs(row, p.pairs))
		s.scope.takeCaptioned(p.pairs, row.Number)
	case roleColumnNumbers:
		s.margin.skip(row, "column numbers")
	case roleCaption:
		s.margin.skip(row, "a caption")
	case roleOutside:
		s.margin.skip(row, "outside any table")
	case roleEmpty, roleLeadingTitle:
	}
}
