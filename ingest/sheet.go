package ingest

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// An entry is one cell and the heading or label that it stands under.
type entry struct {
	column *column
	text   string
	row    int32
	col    int32
}

func (e *entry) cell() Cell { return Cell{Sheet: e.column.sheet, Row: int(e.row), Col: int(e.col)} }

// A record is what one row says, before it is joined to other rows.
type record struct {
	sheet string
	table *table
	row   int
	// section counts the sheets and captions passed, so that stacked schedules can be told apart.
	section *section
	// keys is indexed by level.
	keys   []*entry
	values []entry
	// defaults are the labels in force; a value on the row, or on a subject above, outranks them.
	defaults []*label
	// subjects are the deepest levels that the row speaks of.
	subjects []*level
	// alias is a name for the row's top subject from a column that is not its key, such as a storey.
	alias  *entry
	hidden bool
}

// withKey returns a copy of the record that has this key.
func (rec *record) withKey(key *entry) *record {
	copied := *rec
	copied.keys = slices.Clone(rec.keys)
	copied.keys[key.column.key.index] = key
	return &copied
}

type section struct{ name string }

// A sheetReader goes down one sheet, sorting its rows into titles, labels, headers and data.
type sheetReader struct {
	*reading
	name    string
	hidden  bool
	section *section
	// paragraph counts the runs of blank rows passed.
	paragraph, lastRow int
	afterBlank         bool

	labels
	tableState
	// captions holds, by column, the text lately passed outside a table, newest last.
	captions map[int][]string
	// caption is the last word such as "Demand" that was passed, until numbers come beneath it.
	caption string
	// columnTitles holds, by column, titles printed side by side above rows of labels, and titlesParagraph where they stood.
	columnTitles    map[int]title
	titlesParagraph int
	// titled holds the titles passed in this section.
	titled map[string]bool
	// mention is skipped text that may be the title of another direction.
	mention *entry
	// strays are skipped rows that look like bracing.
	strays    []Cell
	hadTable  bool
	reference bool
}

func (r *reading) readSheet(sheet grid.Sheet) error {
	s := &sheetReader{reading: r, name: sheet.Name, hidden: sheet.Hidden, section: &section{sheet.Name}, captions: map[int][]string{}, titled: map[string]bool{}}
	s.scopeKeys, s.open = make([]*entry, len(r.words.levels)), true
	s.reference = slices.ContainsFunc(splitWords(sheet.Name), r.words.references.has)
	if t, ok := r.words.readTitle(tidy(sheet.Name)); ok {
		s.applyTitle(t, 1, 1)
	} else if t, ok := r.words.readGroupTitle(tidy(sheet.Name)); ok {
		s.applyTitle(t, 1, 1)
	}
	// Each row is read with the next in view, since a header may take two.
	var held, next grid.Row
	for row, err := range userRows(sheet) {
		if err != nil {
			return err
		}
		if row.Worked {
			r.remark(Note{Text: "The workbook has formulas with no saved value, which were worked out on reading. Open it in Excel and save it to use Excel's own."})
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
	s.finishLabels()
	s.reportStrays()
	return r.stop
}

// Marker begins the first cell of every sheet, and in brackets ends the heading of every column,
// that a report adds to a workbook. Both are passed over when an annotated copy is read.
const Marker = "bracecheck"

// IsAddedSheet reports whether text, found in cell A1, shows its sheet to have been added by a report.
func IsAddedSheet(text string) bool { return strings.HasPrefix(text, Marker+": ") }

// userRows tidies each row and leaves out what a report added. A row's cells last until the row after next.
func userRows(sheet grid.Sheet) iter.Seq2[grid.Row, error] {
	return func(yield func(grid.Row, error) bool) {
		added := map[int]bool{}
		var kept, previous []grid.Cell
		for row, err := range sheet.Rows {
			if err != nil {
				yield(row, err)
				return
			}
			if row.Number == 1 && row.Cells[0].Col == 1 && IsAddedSheet(row.Cells[0].Text) {
				return
			}
			kept = slices.Grow(kept[:0], len(row.Cells))
			for _, cell := range row.Cells {
				cell.Text = tidy(cell.Text)
				if isAddedHeading(cell.Text) {
					added[cell.Col] = true
				}
				if !isBlank(cell.Text) && !isRule(cell.Text) && (len(added) == 0 || !added[cell.Col]) {
					kept = append(kept, cell)
				}
			}
			if row.Cells = kept; len(kept) == 0 {
				continue
			}
			if !yield(row, nil) {
				return
			}
			kept, previous = previous, kept
		}
	}
}

func isAddedHeading(text string) bool { return strings.HasSuffix(text, "("+Marker+")") }

// take reads one row, and reports whether it used up the next one too.
func (s *sheetReader) take(row grid.Row, next *grid.Row) (usedNext bool) {
	if s.afterBlank = row.Number > s.lastRow+1; s.afterBlank {
		s.paragraph++
	}
	s.lastRow = row.Number
	if s.continuesRefusedPlan(row) {
		return false
	}
	if s.isColumnNumbers(row, next) {
		s.skip(row, "column numbers")
		return false
	}
	if s.table != nil && s.table.row == row.Number-1 && s.takeUnits(row) {
		return false
	}
	if !s.open && !s.afterBlank && s.isPlainData(row) {
		s.takeData(row)
		return false
	}
	own := slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return cell.Covered })
	if !s.holdsData(row) && s.isMargin(own) {
		own, row.Cells = own[1:], own[1:]
	}
	if len(own) == 0 || s.takeTitle(row.Number, own, next) {
		return false
	}
	if s.takeLeadingTitle(row.Number, own) {
		own, row.Cells = own[1:], own[1:]
	}
	columns := s.words.columnsOf(own)
	header := isHeader(columns)
	if !header && (s.takeColumnTitles(row) || s.takeLabels(row.Number, own, next)) {
		return false
	}
	if next != nil && next.Number == row.Number+1 && (header || !s.holdsData(row)) {
		if joined := s.words.joinHeader(own, next.Cells); joined != nil {
			s.lastRow = next.Number
			s.startTable(next.Number, joined)
			return true
		}
	}
	switch {
	case header:
		s.startTable(row.Number, columns)
	case s.open && s.takeCaptioned(row.Number, own):
	case s.table == nil:
		s.skip(row, "outside any table")
	case s.isCaption(own, next):
		s.skip(row, "a caption")
	default:
		s.takeData(row)
	}
	return false
}

// continuesRefusedPlan lets the rest of a plan that is past the limit go by cheaply, to reach the plans after it.
func (s *sheetReader) continuesRefusedPlan(row grid.Row) bool {
	if s.refused == nil || s.refused != s.continued[0] || s.open || !s.holdsData(row) {
		return false
	}
	for _, cell := range row.Cells {
		if c := s.table.at(cell.Col); c.isKey() && c.key.index == 0 && cell.Text != s.refused.text {
			return false
		}
	}
	if s.passedOver++; len(s.drafts) == 1 && s.passedOver > hopeless*s.limits.Elements {
		s.stop = s.tooManyElements()
	}
	return true
}

// takeUnits reads a row of units beneath a header that has already taken two rows.
func (s *sheetReader) takeUnits(row grid.Row) bool {
	units := 0
	for _, cell := range row.Cells {
		c := s.table.at(cell.Col)
		if c == nil || !c.known() || cell.Covered {
			continue
		}
		if c.field == nil || c.field.Type != Number || number.Unit(strings.Trim(cell.Text, "()[]")) == "" {
			return false
		}
		units++
	}
	if units == 0 {
		return false
	}
	for _, cell := range row.Cells {
		if c := s.table.at(cell.Col); c != nil && c.field != nil && !cell.Covered {
			c.unit = number.Unit(strings.Trim(cell.Text, "()[]"))
		}
	}
	s.table.row = row.Number
	return true
}

func (c *column) isKey() bool { return c != nil && c.key != nil }

// isColumnNumbers recognises the row that numbers a printed form's columns, just above or below its header.
func (s *sheetReader) isColumnNumbers(row grid.Row, next *grid.Row) bool {
	const fewest, highest, mostOthers = 4, 40, 2
	var seen [highest + 1]bool
	others, underType := 0, false
	for _, cell := range row.Cells {
		c, n := s.table.at(cell.Col), 0
		isType := c != nil && c.field != nil && c.field == s.words.products
		if len(cell.Text) <= 4 && cell.Text[0] <= '9' {
			n, _ = strconv.Atoi(strings.Trim(cell.Text, "()"))
		}
		if n >= 1 && n <= highest && !seen[n] {
			seen[n], underType = true, underType || isType
		} else if others++; others > mostOthers || isType || s.words.isListed(cell.Text) {
			return false
		}
	}
	if len(row.Cells)-others < fewest+others {
		return false
	}
	belowHeader := underType && s.table.row == row.Number-1 && 2*len(row.Cells) > len(s.table.columns)
	return belowHeader || (underType || s.open || s.afterBlank) && next != nil && isHeader(s.words.columnsOf(next.Cells))
}
