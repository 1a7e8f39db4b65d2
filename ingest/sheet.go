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
	hidden   bool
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
	// caption is the last row that held a single piece of text.
	caption string
	// strays are skipped rows that look like bracing.
	strays    []Cell
	hadTable  bool
	reference bool
}

func (r *reading) readSheet(sheet grid.Sheet) error {
	s := &sheetReader{reading: r, name: sheet.Name, hidden: sheet.Hidden, section: &section{sheet.Name}, captions: map[int][]string{}}
	s.scopeKeys, s.open = make([]*entry, len(r.words.levels)), true
	s.reference = slices.ContainsFunc(splitWords(sheet.Name), func(word string) bool { return r.words.references[fold(word)] })
	if t, ok := r.words.readTitle(tidy(sheet.Name)); ok {
		s.applyTitle(t, 1, 1)
	}
	var held *grid.Row
	for row, err := range userRows(sheet) {
		if err != nil {
			return err
		}
		if held != nil && s.take(*held, &row) {
			held = nil
		} else {
			held = &row
		}
		if r.stop != nil {
			return r.stop
		}
	}
	if held != nil {
		s.take(*held, nil)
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

// userRows tidies each row and leaves out what a report added.
func userRows(sheet grid.Sheet) iter.Seq2[grid.Row, error] {
	return func(yield func(grid.Row, error) bool) {
		added := map[int]bool{}
		for row, err := range sheet.Rows {
			if err != nil {
				yield(row, err)
				return
			}
			if row.Number == 1 && IsAddedSheet(row.Cells[0].Text) {
				return
			}
			kept := row.Cells[:0]
			for _, cell := range row.Cells {
				cell.Text = tidy(cell.Text)
				if isAddedHeading(cell.Text) {
					added[cell.Col] = true
				}
				if !isBlank(cell.Text) && (len(added) == 0 || !added[cell.Col]) {
					kept = append(kept, cell)
				}
			}
			if row.Cells = kept; len(kept) > 0 && !yield(row, nil) {
				return
			}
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
	if s.isColumnNumbers(row, next) {
		s.skip(row, "column numbers")
		return false
	}
	if !s.open && !s.afterBlank && s.isPlainData(row) {
		s.takeData(row)
		return false
	}
	own := slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return cell.Covered })
	if len(own) == 0 {
		return false
	}
	if s.takeTitle(row.Number, own) {
		return false
	}
	columns := s.words.columnsOf(own)
	header := isHeader(columns)
	if !header && s.takeLabels(row.Number, own, next) {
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
	case s.table != nil:
		s.takeData(row)
	default:
		s.skip(row, "outside any table")
	}
	return false
}

// isColumnNumbers recognises the row that numbers a printed form's columns, just above or below its header.
func (s *sheetReader) isColumnNumbers(row grid.Row, next *grid.Row) bool {
	const fewest, highest = 4, 40
	var seen [highest + 1]bool
	for _, cell := range row.Cells {
		if len(cell.Text) > 4 || cell.Text[0] > '9' {
			return false
		}
		n, err := strconv.Atoi(strings.Trim(cell.Text, "()"))
		if err != nil || n < 1 || n > highest || seen[n] {
			return false
		}
		seen[n] = true
	}
	underType := slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		c := s.columnAt(cell.Col)
		return c != nil && c.field != nil && c.field == s.words.products
	})
	belowHeader := underType && s.table.row == row.Number-1 && len(row.Cells) >= len(s.table.columns)
	return len(row.Cells) >= fewest && (belowHeader || (s.open || s.afterBlank) && next != nil && isHeader(s.words.columnsOf(next.Cells)))
}

func (s *sheetReader) takeTitle(row int, cells []grid.Cell) bool {
	if len(cells) > 2 || len(cells) == 2 && !s.open && !s.afterBlank && s.table != nil && s.table.byCol[cells[0].Col].isKey() {
		return false
	}
	text := cells[0].Text
	if len(cells) == 2 {
		if s.words.lookup(text).known() || number.Is(cells[1].Text) {
			return false
		}
		text += " " + cells[1].Text
	}
	t, ok := s.words.readTitle(text)
	if m, _ := s.words.lookupLabel(text); !ok || m.known() {
		return false
	}
	// Under its own key column, a lone name is simply that key.
	if c := s.columnAt(cells[0].Col); c.isKey() && len(t.keys) == 1 && t.keys[c.key] != "" && !s.afterBlank && !s.open {
		return false
	}
	s.applyTitle(t, row, cells[0].Col)
	return true
}

func (c *column) isKey() bool { return c != nil && c.key != nil }

func (s *sheetReader) columnAt(col int) *column {
	if s.table == nil {
		return nil
	}
	return s.table.byCol[col]
}

// skip records a row that gave nothing, and keeps its text in case it captions the numbers below.
func (s *sheetReader) skip(row grid.Row, why string) {
	texts, numbers := make([]string, 0, len(row.Cells)), 0
	var product *grid.Cell
	for i, cell := range row.Cells {
		texts = append(texts, cell.Text)
		if number.Is(cell.Text) {
			numbers++
			continue
		}
		above := s.captions[cell.Col]
		s.captions[cell.Col] = append(above[max(0, len(above)-2):], cell.Text)
		if s.words.isProduct(cell.Text) {
			product = &row.Cells[i]
		}
	}
	if len(row.Cells) == 1 && numbers == 0 {
		s.caption = texts[0]
		if s.hadTable && (s.open || s.afterBlank) && !isSentence(texts[0]) {
			s.section = &section{clip(texts[0])}
		}
	}
	if product != nil && numbers > 0 && why != whyTotals {
		s.strays = append(s.strays, Cell{Sheet: s.name, Row: row.Number, Col: product.Col})
	}
	s.skipped(Skipped{Sheet: s.name, Row: row.Number, Why: why, Text: clip(strings.Join(texts, " | "))})
}

func (s *sheetReader) reportStrays() {
	if len(s.strays) == 0 {
		return
	}
	note := Note{Doubt: Omission, Kind: "unread-rows", Cell: s.strays[0]}
	if s.reference {
		note.Doubt = Remark
	}
	note.Text = "Sheet " + s.name + ", " + listRows(s.strays) + ": bracing is named outside any schedule that could be read, and was not counted."
	s.notes = append(s.notes, note)
}

func listRows(cells []Cell) string {
	const most = 8
	rows := make([]string, 0, most)
	for _, cell := range cells[:min(len(cells), most)] {
		rows = append(rows, plain(float64(cell.Row)))
	}
	switch {
	case len(cells) == 1:
		return "row " + rows[0]
	case len(cells) > most:
		return "rows " + strings.Join(rows, ", ") + " and " + plain(float64(len(cells)-most)) + " more"
	}
	return "rows " + strings.Join(rows, ", ")
}
