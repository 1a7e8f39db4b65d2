package layout

import (
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/vocabulary"
)

// A role is the part that a row plays on its sheet.
type role int

const (
	// roleData is a row of the table. The body may yet find it to be a total or a note.
	roleData role = iota
	roleEmpty
	roleColumnNumbers
	roleUnits
	roleTitle
	roleColumnTitles
	roleLabels
	// roleCaptioned is a row of figures that are named by the text above and beside them.
	roleCaptioned
	roleHeader
	// roleTallHeader is a header that takes up the next row too.
	roleTallHeader
	// roleMatrixHead is the two rows above a grid of values by subject, and roleMatrixRow one of its rows.
	roleMatrixHead
	roleMatrixRow
	// roleStamp marks what follows as not to be used.
	roleStamp
	// roleForeign begins a table of something else, such as windows.
	roleForeign
	// roleTurned is a row of a table on its side, which must be read again the right way up.
	roleTurned
	roleCaption
	roleOutside
	// roleLeadingTitle is a title that shares its row; the rest of the row has a role of its own.
	roleLeadingTitle
)

// A part is a row's role, and what was found in deciding it.
type part struct {
	role role
	// row is without any margin; own is its cells, less those that a merged cell above covers.
	row     grid.Row
	own     []grid.Cell
	title   vocabulary.Title
	titles  map[int]vocabulary.Title
	pairs   []pair
	columns []*Column
	stamp   vocabulary.Stamp
}

// A judge decides each row's role from the row, the next one and the state of the sheet, which it never changes.
type judge struct {
	*sheet
	// lastPlain spares looking up a first cell that repeats down a table.
	lastPlain string
}

// roleOf tries the roles in order of precedence.
func (s *judge) roleOf(row grid.Row, next *grid.Row) part {
	switch {
	case s.isColumnNumbers(row, next):
		return part{role: roleColumnNumbers, row: row}
	case s.isUnits(row):
		return part{role: roleUnits, row: row}
	case !s.open && !s.afterBlank && s.isPlainData(row), s.isGroupTotal(row):
		return part{role: roleData, row: row}
	case s.isMatrixRow(row):
		return part{role: roleMatrixRow, row: row}
	case !s.untangled && isTurned(s.Words, row, next):
		return part{role: roleTurned}
	}
	if stamp, ok := s.stampIn(row); ok {
		return part{role: roleStamp, row: row, stamp: stamp}
	}
	if pairs := s.matrixIn(row, next); pairs != nil {
		return part{role: roleMatrixHead, row: row, pairs: pairs}
	}
	own := slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return cell.Covered })
	if !s.holdsData(row) && s.isMargin(own) {
		own, row.Cells = own[1:], own[1:]
	}
	if len(own) == 0 {
		return part{role: roleEmpty}
	}
	if t, ok := s.titleIn(own, next); ok {
		return part{role: roleTitle, row: row, own: own, title: t}
	}
	if t, ok := s.titleBefore(own); ok {
		return part{role: roleLeadingTitle, row: row, own: own, title: t}
	}
	return s.roleOfRest(row, own, next)
}

// roleOfRest goes on from roleOf, with cells that are known not to begin with a title.
func (s *judge) roleOfRest(row grid.Row, own []grid.Cell, next *grid.Row) part {
	columns := columnsOf(s.Words, own)
	header := isHeader(columns)
	if !header {
		if titles := s.titlesIn(row); titles != nil {
			return part{role: roleColumnTitles, row: row, titles: titles}
		}
		if s.headsOneColumn(columns, row.Number, next) {
			return part{role: roleHeader, row: row, columns: columns}
		}
		if pairs := s.labelsIn(row.Number, own, next); pairs != nil {
			return part{role: roleLabels, row: row, pairs: pairs}
		}
	}
	if next != nil && next.Number == row.Number+1 && (header || !s.holdsData(row)) {
		if joined := joinHeader(s.Words, own, next.Cells); joined != nil {
			return part{role: roleTallHeader, row: row, columns: joined}
		}
	}
	if header {
		return part{role: roleHeader, row: row, columns: columns}
	}
	if s.open {
		if pairs := s.captionedIn(own); pairs != nil {
			return part{role: roleCaptioned, row: row, pairs: pairs}
		}
	}
	switch {
	case s.isForeign(own):
		return part{role: roleForeign, row: row}
	case s.table == nil:
		return part{role: roleOutside, row: row}
	case s.isCaption(own, next):
		return part{role: roleCaption, row: row}
	}
	return part{role: roleData, row: row}
}
