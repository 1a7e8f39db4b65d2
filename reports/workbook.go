package reports

import (
	"cmp"
	"errors"
	"io"
	"math"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const (
	addedHeading = " (" + ingest.Marker + ")"
	notePrefix   = ingest.Marker + ": "
)

// WorkbookExtension gives the extension that a file's annotated copy must have.
func WorkbookExtension(file *ingest.File) string {
	if file.Macros || file.Workbook && strings.EqualFold(path.Ext(file.Name), ".xlsm") {
		return ".xlsm"
	}
	return ".xlsx"
}

// WriteWorkbook writes the annotated copy of a file, given an annotation for each of its plans.
// The marks, columns and sheets of an earlier run are replaced.
func WriteWorkbook(w io.Writer, file *ingest.File, plans []*Annotation, version string) error {
	if len(plans) == 0 {
		return errors.New("there is no plan to annotate")
	}
	book, err := openCopy(file)
	if err != nil {
		return err
	}
	defer book.Close()
	markCells(book, plans)
	addColumns(book, file, plans)
	addedSheets{book: book, plans: plans, version: version}.add()
	return book.Write(w)
}

func openCopy(file *ingest.File) (*xlsx.Book, error) {
	if !file.Workbook {
		return tidyWorkbook(file), nil
	}
	book, err := xlsx.Open(file.Data, WorkbookExtension(file) == ".xlsm")
	if err == nil && book.Mentions(ingest.Marker) {
		removeEarlierMarks(book, file)
	}
	return book, err
}

func removeEarlierMarks(book *xlsx.Book, file *ingest.File) {
	// A template's own sheets carry the marker too, and stay: its drop-downs draw on them.
	added := map[string]bool{}
	for cell, text := range file.Cells() {
		if cell.Row == 1 && cell.Col == 1 && ingest.IsAddedSheet(text) {
			added[cell.Sheet] = true
			if slices.Contains(addedTitles, strings.TrimPrefix(text, notePrefix)) {
				book.RemoveSheet(cell.Sheet)
			}
		} else if !added[cell.Sheet] && strings.HasSuffix(text, addedHeading) {
			if patch := book.Patch(cell.Sheet); patch != nil {
				patch.Clear(cell.Col, cell.Row, nextTableRow(file, cell))
			}
		}
	}
	var fills []string
	for _, look := range statusLooks {
		fills = append(fills, look.Fill)
	}
	for _, name := range book.SheetNames() {
		if patch := book.Patch(name); patch != nil {
			patch.Unmark(notePrefix, fills)
		}
	}
}

// tableAfter gives the place among a sheet's tables of the first that starts below a row.
func tableAfter(tables []ingest.Table, row int) int {
	at, _ := slices.BinarySearchFunc(tables, row+1, func(t ingest.Table, row int) int { return t.Row - row })
	return at
}

// tablesOn gives a sheet's tables, from the top down.
func tablesOn(file *ingest.File, sheet string) []ingest.Table {
	from := slices.IndexFunc(file.Tables, func(t ingest.Table) bool { return t.Sheet == sheet })
	if from < 0 {
		return nil
	}
	count, _ := slices.BinarySearchFunc(file.Tables[from:], sheet, func(t ingest.Table, sheet string) int {
		if t.Sheet == sheet {
			return -1
		}
		return 1
	})
	return file.Tables[from : from+count]
}

func nextTableRow(file *ingest.File, cell ingest.Cell) int {
	tables := tablesOn(file, cell.Sheet)
	if at := tableAfter(tables, cell.Row); at < len(tables) {
		return tables[at].Row
	}
	return math.MaxInt32
}

func markCells(book *xlsx.Book, plans []*Annotation) {
	mark := func(cell ingest.Cell, status rules.Status, note string) {
		if cell.Col == 0 {
			return
		}
		if patch := book.Patch(cell.Sheet); patch != nil {
			patch.Mark(cell.Col, cell.Row, statusLooks[status].Fill, notePrefix+note)
		}
	}
	// Plans of one library can share a cell, such as a label above the table, and a note can hold only so much.
	const mostToACell = 12
	marks := map[ingest.Cell]int{}
	for _, plan := range plans {
		mark(plan.entry.ErrorCell(), rules.Fail, "ERROR. "+plan.entry.Error)
		for _, f := range plan.entry.Findings() {
			if marks[f.At()]++; marks[f.At()] <= mostToACell {
				mark(f.At(), f.Status, strings.Join(words.WithoutBlanks(f.StatusText()+".", f.Sentence(), words.Bracketed(f.Clause), words.Labelled("Suggestion: ", f.Fix)), " "))
			}
		}
	}
}

// addedColumns are the columns that go on the right of one sheet.
type addedColumns struct {
	rows     []*annotatedRow
	headings []string
}

func addColumns(book *xlsx.Book, file *ingest.File, plans []*Annotation) {
	bySheet := map[string]*addedColumns{}
	for _, plan := range plans {
		for i := range plan.rows {
			row := &plan.rows[i]
			added := bySheet[row.at.Sheet]
			if added == nil {
				added = &addedColumns{headings: []string{"Status"}}
				bySheet[row.at.Sheet] = added
			}
			added.rows = append(added.rows, row)
			for _, column := range row.columns {
				added.headings = words.AppendNew(added.headings, column.Heading())
			}
		}
	}
	for _, name := range book.SheetNames() {
		if added := bySheet[name]; added != nil {
			added.write(book.Patch(name), tablesOn(file, name))
		}
	}
}

func (c *addedColumns) write(patch *xlsx.Patch, tables []ingest.Table) {
	first, headed := patch.LastColumn()+1, map[[2]int]bool{}
	widths := make([]float64, len(c.headings))
	for _, row := range c.rows {
		above := tableAfter(tables, row.at.Row) - 1
		if above < 0 {
			continue
		}
		put := func(heading string, cell xlsx.Cell) {
			i := slices.Index(c.headings, heading)
			if at := [2]int{first + i, tables[above].Row}; !headed[at] {
				headed[at] = true
				widths[i] = max(widths[i], float64(len(heading+addedHeading)/patch.Heighten(at[1], 3)+2))
				patch.Put(at[0], at[1], xlsx.Cell{Text: heading + addedHeading, Style: headingLook})
			}
			widths[i] = max(widths[i], 13, min(48, float64(len(cell.Text))))
			patch.Put(first+i, row.at.Row, cell)
		}
		put("Status", statusCell(row.status, words.Status(row.status)+words.Labelled(": ", row.because)))
		for i, column := range row.columns {
			cell := figureCell(cmp.Or(row.figures[i], "–"))
			if !cell.IsNumber && row.figures[i] != "" {
				cell.Style.Align = "left"
			}
			put(column.Heading(), cell)
		}
	}
	for i, width := range widths {
		patch.Widen(first+i, max(width, 13))
	}
}

var plainNumber = regexp.MustCompile(`^-?\d{1,12}(\.\d{1,12})?$`)

// tidyWorkbook lays a CSV file out as a workbook, with every value in the cell that reports name.
func tidyWorkbook(file *ingest.File) *xlsx.Book {
	layout := xlsx.Layout{Gridlines: true}
	headings, measured := map[int]bool{}, map[int]bool{}
	for _, t := range file.Tables {
		headings[t.Row] = true
	}
	labels := map[ingest.Cell]bool{}
	for _, label := range file.Labels {
		labels[label.Cell] = label.Field != ""
	}
	var sheet *xlsx.Sheet
	var cells []xlsx.Cell
	book, row, tables := xlsx.New(), 1, file.Tables
	for at, text := range file.Cells() {
		if sheet == nil {
			layout.Name = at.Sheet
			sheet = book.AddSheet(layout)
		}
		for ; row < at.Row; row++ {
			sheet.Add(cells...)
			cells = cells[:0]
		}
		if len(tables) > 0 && tables[0].Row <= at.Row {
			clear(measured)
			for _, heading := range tables[0].Headings {
				measured[heading.Cell.Col] = heading.Unit != ""
			}
			tables = tables[1:]
		}
		cell, width := tidyCell(text, measured[at.Col]), min(30, float64(len(text))+1)
		if headings[at.Row] {
			cell.Style, width = groupLook, min(width, 12)
		} else if cell.Style.Bold = labels[at]; len(text) > 40 {
			width = 0 // a title, which runs on over the blanks beside it
		}
		for len(cells) < at.Col {
			cells = append(cells, xlsx.Cell{})
		}
		for len(sheet.Widths) < at.Col {
			sheet.Widths = append(sheet.Widths, 9)
		}
		cells[at.Col-1], sheet.Widths[at.Col-1] = cell, max(sheet.Widths[at.Col-1], width)
	}
	if sheet != nil {
		sheet.Add(cells...)
	}
	book.Settle()
	return book
}

// tidyCell makes a number of text only where that loses nothing: "1.10" may be a name, unless it stands under a unit.
func tidyCell(text string, measured bool) xlsx.Cell {
	cell := xlsx.Cell{Text: text, Style: xlsx.Style{Align: "left"}}
	if text != "" && text[0] <= '9' && plainNumber.MatchString(text) {
		cell.Number, _ = strconv.ParseFloat(text, 64)
		cell.IsNumber = measured || plainFigure(cell.Number) == text
	}
	return cell
}
