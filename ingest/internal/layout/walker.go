package layout

import (
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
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
}

func newWalker(r *Reading, from grid.Sheet) *walker {
	s := &sheet{
		Reading: r, name: from.Name, hidden: from.Hidden, section: &Section{from.Name}, open: true,
		reference: slices.ContainsFunc(wording.Words(from.Name), r.Words.References.Has),
		captions:  map[int][]string{}, titled: map[string]bool{}, scopeKeys: make([]*Entry, len(r.Words.Levels)),
	}
	w := &walker{sheet: s, judge: &judge{sheet: s}, scope: &scope{sheet: s}, margin: &margin{sheet: s}}
	w.body = &body{sheet: s, judge: w.judge, scope: w.scope, margin: w.margin, totals: &totals{sheet: s}}
	return w
}

func (r *Reading) readSheet(sheet grid.Sheet) error {
	s := newWalker(r, sheet)
	if t, ok := r.Words.ReadTitle(wording.Tidy(sheet.Name)); ok {
		s.scope.applyTitle(t, 1, 1)
	} else if t, ok := r.Words.ReadGroupTitle(wording.Tidy(sheet.Name)); ok {
		s.scope.applyTitle(t, 1, 1)
	}
	// Each row is read with the next in view, since a header may take two.
	var held, next grid.Row
	for row, err := range userRows(sheet) {
		if err != nil {
			return err
		}
		if row.Worked {
			r.Remark(located.Note{Text: "The workbook has formulas with no saved value, which were worked out on " +
				"reading. Open it in Excel and save it to use Excel's own."})
		}
		if next = row; held.Number > 0 && s.take(held, &next) {
			held = grid.Row{}
		} else {
			held = row
		}
		if r.stop != nil {
			return r.stop
		}
	}
	if held.Number > 0 {
		s.take(held, nil)
	}
	s.scope.finishLabels()
	s.margin.reportStrays()
	return r.stop
}

// take reads one row, and reports whether it used up the next one too.
func (s *walker) take(row grid.Row, next *grid.Row) (usedNext bool) {
	if s.afterBlank = row.Number > s.lastRow+1; s.afterBlank {
		s.paragraph++
	}
	s.lastRow = row.Number
	if s.body.continuesRefusedPlan(row) {
		return false
	}
	p := s.judge.roleOf(row, next)
	if p.role == roleLeadingTitle {
		s.scope.applyTitle(p.title, row.Number, p.own[0].Col)
		row.Cells = p.own[1:]
		p = s.judge.roleOfRest(row, row.Cells, next)
	}
	s.play(p)
	return p.role == roleTallHeader
}

// play hands a row to whatever keeps track of rows of its role.
func (s *walker) play(p part) {
	switch row := p.row; p.role {
	case roleData:
		s.body.takeData(row)
	case roleUnits:
		s.body.takeUnits(row)
	case roleTallHeader:
		s.lastRow++
		fallthrough
	case roleHeader:
		s.body.startTable(s.lastRow, p.columns)
		s.judge.lastPlain = ""
	case roleTitle:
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
		s.open = true
	case roleCaptioned:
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
