package xlsx

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/spool"
)

// mostLinks is Excel's limit for one sheet.
const mostLinks = 65_530

// Layout is the frame of an added sheet. It prints one page wide.
type Layout struct {
	Name   string
	Widths []float64
	// Top holds the rows that start the sheet, and start it again if it has to continue on another.
	Top [][]Cell
	// Table freezes the last row of Top, gives it filters, and repeats it on every printed page.
	Table bool
	// Repeated is the row, if any, to repeat on the printed pages of a sheet that is not a Table.
	Repeated int
	// Selected opens the workbook at this sheet.
	Selected, Portrait, Gridlines bool
}

// Sheet takes rows as a stream, and continues on a further sheet before it would pass Excel's limits on rows or links.
type Sheet struct {
	Layout
	book       *Book
	worksheets []*worksheet
	xml        []byte
}

// A worksheet is one of the real sheets that a Sheet fills.
type worksheet struct {
	*Sheet
	rows, links, targets              *spool.Spool
	lastRow, lastCol, linked, heading int
	// file, title and place are set once the worksheet is part of the workbook.
	file, title string
	place       int
}

// AddSheet adds a sheet after all others. Its name gets a number if it is taken.
func (b *Book) AddSheet(layout Layout) *Sheet {
	s := &Sheet{Layout: layout, book: b, xml: make([]byte, 0, 1<<10)}
	b.added = append(b.added, s)
	s.turnOver()
	return s
}

// Restart gives a sheet that has no rows yet a new layout, keeping its place among the sheets.
func (s *Sheet) Restart(layout Layout) {
	s.Layout, s.worksheets = layout, nil
	s.turnOver()
}

func (s *Sheet) turnOver() {
	ws := &worksheet{Sheet: s, rows: s.book.newSpool(), links: s.book.newSpool(), targets: s.book.newSpool()}
	s.worksheets = append(s.worksheets, ws)
	for _, row := range s.Top {
		s.Add(row...)
	}
	if s.Table {
		ws.heading = ws.lastRow
	}
}

// Add appends a row. A zero Cell leaves a gap.
func (s *Sheet) Add(cells ...Cell) {
	ws := s.worksheets[len(s.worksheets)-1]
	if ws.lastRow == ooxml.MostRows || ws.linked > 0 && ws.linked+len(cells) > mostLinks {
		s.turnOver()
		ws = s.worksheets[len(s.worksheets)-1]
	}
	if ws.lastRow++; len(cells) == 0 {
		return
	}
	xml := strconv.AppendInt(append(s.xml[:0], `<row r="`...), int64(ws.lastRow), 10)
	xml = append(strconv.AppendInt(append(xml, `" ht="`...), int64(s.height(cells)), 10), `" customHeight="1">`...)
	cells = cells[:min(len(cells), ooxml.MostColumns)]
	for i := range cells {
		if cell := &cells[i]; cell.Text != "" || *cell != (Cell{}) {
			xml = s.book.appendCell(xml, ooxml.Address{Col: i + 1, Row: ws.lastRow}, cell)
			ws.lastCol = max(ws.lastCol, i+1)
		}
	}
	xml = append(xml, "</row>"...)
	s.xml = xml
	s.book.keep(ws.rows, s.xml)
	for i := range cells {
		if cell := &cells[i]; cell.File != "" || cell.Place != "" {
			ws.link(ooxml.Address{Col: i + 1, Row: ws.lastRow}, cell)
		}
	}
}

// height gives a row the points that its text needs, since not every program fits rows when it opens a file.
func (s *Sheet) height(cells []Cell) int {
	const leading, padding, tallest = 3, 3, 409
	height := 0
	for i := range cells {
		lines, size := 1, cmp.Or(cells[i].Style.Size, 10)
		if cells[i].Style.Wrap && i < len(s.Widths) {
			lines = linesOf(cells[i].Text, max(1, int(s.Widths[i]*11)/size))
		}
		height = max(height, lines*(size+leading)+padding)
	}
	return min(height, tallest)
}

// linesOf counts the lines that text wraps to. Letters are taken to be as wide as digits, which errs towards more.
func linesOf(text string, width int) (lines int) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		for lines++; len(paragraph) > width; lines++ {
			paragraph = paragraph[cmp.Or(strings.LastIndexByte(paragraph[:width+1], ' ')+1, width):]
		}
	}
	return lines
}

func (ws *worksheet) link(at ooxml.Address, cell *Cell) {
	ws.linked++
	id := ""
	if cell.File != "" {
		id = "rId" + strconv.Itoa(ws.linked)
		ws.book.keep(ws.targets, []byte(`<Relationship Id="`+id+`" Type="`+relationSpace+`/hyperlink" Target="`+
			ooxml.Escape((&url.URL{Path: cell.File}).String())+`" TargetMode="External"/>`))
	}
	xml := at.Append(append(ws.xml[:0], `<hyperlink ref="`...))
	if id != "" {
		xml = append(append(xml, `" r:id="`...), id...)
	}
	if cell.Place != "" {
		xml = ooxml.AppendEscaped(append(xml, `" location="`...), ooxml.Encode(cell.Place))
	}
	ws.book.keep(ws.links, append(xml, `"/>`...))
}

func (ws *worksheet) filterArea(anchor string) string {
	return anchor + "A" + anchor + strconv.Itoa(ws.heading) + ":" +
		anchor + ooxml.Letters(max(1, ws.lastCol)) + anchor + strconv.Itoa(ws.lastRow)
}

func columnWidth(col int, width float64) element {
	n := strconv.Itoa(col)
	return element{Tag: `col min="` + n + `" max="` + n + `" width="` + strconv.FormatFloat(width, 'f', -1, 64) +
		`" customWidth="1"`}
}

func (ws *worksheet) opening() string {
	view := element{Tag: `sheetView workbookViewId="0"` + when(!ws.Gridlines, ` showGridLines="0"`) +
		when(ws.Selected && ws == ws.worksheets[0], ` tabSelected="1"`)}
	if ws.heading > 0 {
		view.Inner = `<pane ySplit="` + strconv.Itoa(ws.heading) + `" topLeftCell="A` + strconv.Itoa(ws.heading+1) +
			`" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>`
	}
	var widths []byte
	for i, width := range ws.Widths[:min(len(ws.Widths), ooxml.MostColumns)] {
		widths = columnWidth(i+1, width).Append(widths)
	}
	last := ooxml.Address{Col: max(1, ws.lastCol), Row: max(1, ws.lastRow)}
	return declaration + `<worksheet xmlns="` + mainSpace + `" xmlns:r="` + relationSpace + `">` +
		`<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1:` + last.String() + `"/>` +
		`<sheetViews>` + view.String() + `</sheetViews>` +
		when(len(widths) > 0, "<cols>"+string(widths)+"</cols>") + "<sheetData>"
}

// The numbers by which a workbook names sizes of paper.
const a3, a4 = 8, 9

// paperFor gives the smallest paper on which columns of some total width can be read.
func paperFor(widths []float64) int {
	// At this many letters across A4, 10 point type prints at about 7.
	const mostOnA4 = 195
	total := 0.0
	for _, width := range widths {
		total += width
	}
	if total > mostOnA4 {
		return a3
	}
	return a4
}

func (ws *worksheet) pieces() []piece {
	middle := "</sheetData>" + when(ws.heading > 0, `<autoFilter ref="`+ws.filterArea("")+`"/>`) +
		when(ws.linked > 0, "<hyperlinks>")
	closing := when(ws.linked > 0, "</hyperlinks>") +
		`<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>` +
		`<pageSetup paperSize="` + strconv.Itoa(paperFor(ws.Widths)) + `" fitToHeight="0" orientation="` +
		cmp.Or(when(ws.Portrait, "portrait"), "landscape") + `"/>` +
		`<headerFooter><oddFooter>&amp;L&amp;F: &amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>` +
		`</worksheet>`
	return []piece{text(ws.opening()), ws.rows, text(middle), ws.links, text(closing)}
}
