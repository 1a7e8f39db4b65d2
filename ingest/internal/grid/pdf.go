package grid

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/grid/printout"
	"bracecheck/internal/pdf"
)

// afterwordSheet holds the facts that a PDF prints after its last table.
const afterwordSheet = "Later pages"

// Print says where a PDF's cells stand on its pages.
type Print struct {
	sheets map[string][]printout.Row
}

// PrintWording is what it takes to find a plan among a PDF's pages.
type PrintWording interface {
	// Wants reports whether a page of prose, or a drawing, may bear on the plan.
	Wants(text string) bool
	// For gives the wording of the standards that the pages may follow.
	For(pages []*pdf.Page) printout.Wording
}

// OpenPDF reads a PDF's plan as one sheet.
// The rows are in memory, and may be gone through any number of times at once.
func OpenPDF(data []byte, limits Limits, wording PrintWording, skip func(page int) bool) (*Book, error) {
	document, err := pdf.Open(data, pdf.Limits{Skip: skip})
	if err != nil {
		return nil, err
	}
	defer document.Close()
	pages, err := document.Skim(wording.Wants)
	if err != nil {
		return nil, err
	}
	layout, err := printout.Read(pages, wording.For(pages), document.Confirm)
	if err != nil {
		return nil, printout.WithAttachments(err, document.Attachments())
	}
	layout.Notes = append(layout.Notes, printout.FileNotes(document)...)
	if len(layout.Schedule)+len(layout.Afterword) > limits.Rows {
		return nil, fmt.Errorf("this PDF has more than the limit of %d rows; split it", limits.Rows)
	}
	book := &Book{Print: &Print{map[string][]printout.Row{}}, Close: func() {}}
	book.addPrinted(delimitedSheet, layout.Schedule)
	if len(layout.Afterword) > 0 {
		book.addPrinted(afterwordSheet, layout.Afterword)
	}
	for _, n := range layout.Notes {
		note := Note{Kind: n.Kind, Text: n.Text, Omission: n.Omission, Unread: n.Unread, Row: n.Row, Col: n.Col}
		if n.Row > 0 {
			note.Sheet = delimitedSheet
		}
		book.Notes = append(book.Notes, note)
	}
	return book, nil
}

func (b *Book) addPrinted(name string, rows []printout.Row) {
	b.Print.sheets[name] = rows
	b.Sheets = append(b.Sheets, Sheet{Name: name, Rows: func(yield func(Row, error) bool) {
		var cells []Cell
		for _, row := range rows {
			cells = cells[:0]
			for _, cell := range row.Cells {
				cells = append(cells, Cell{Col: cell.Col, Text: cell.Text, Struck: cell.Struck, Covered: cell.Covered})
			}
			if !yield(Row{Number: row.Number, Cells: cells}, nil) {
				return
			}
		}
	}})
}

func (p *Print) row(sheet string, number int) printout.Row {
	rows := p.sheets[sheet]
	byNumber := func(r printout.Row, n int) int { return r.Number - n }
	if at, found := slices.BinarySearchFunc(rows, number, byNumber); found {
		return rows[at]
	}
	return printout.Row{}
}

// Place gives where a cell is printed. For a blank cell it is the space under its heading, or failing that, its row.
func (p *Print) Place(sheet string, number, col int) printout.Place {
	row := p.row(sheet, number)
	if place := placeIn(row, col); place.Page > 0 {
		return place
	}
	whole, heading := extent(row), placeIn(p.row(sheet, row.Header), col)
	if heading.Page == whole.Page && heading.Box.OverlapY(whole.Box) < 0 {
		whole.Box.Left, whole.Box.Right = heading.Box.Left, heading.Box.Right
	}
	return whole
}

// Surroundings gives the part of a cell's page that shows its row, and its table's header if that is near.
func (p *Print) Surroundings(sheet string, number, col int) printout.Place {
	const rowsAround, nearHeader = 2, 14
	row, place := p.row(sheet, number), p.Place(sheet, number, col)
	take := func(other printout.Row) {
		for _, cell := range other.Cells {
			if cell.Place.Page == place.Page && !cell.Covered {
				place.Box = place.Box.Union(cell.Place.Box)
			}
		}
	}
	for n := number - rowsAround; n <= number+rowsAround; n++ {
		if other := p.row(sheet, n); other.Header == row.Header {
			take(other)
		}
	}
	if number-row.Header <= nearHeader {
		take(p.row(sheet, row.Header))
	}
	return place
}

func placeIn(row printout.Row, col int) printout.Place {
	for _, cell := range row.Cells {
		if cell.Col == col {
			return cell.Place
		}
	}
	return printout.Place{}
}

// extent gives the place of a row, or of its first part if it runs over pages.
func extent(row printout.Row) (place printout.Place) {
	for _, cell := range row.Cells {
		if !cell.Covered && (place.Page == 0 || place.Page == cell.Place.Page) {
			place = printout.Place{Page: cell.Place.Page, Box: place.Box.Union(cell.Place.Box)}
		}
	}
	return place
}
