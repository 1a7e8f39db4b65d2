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
	book   *Book
	leaves []*leaf
	xml    []byte
}

// A leaf is one of the real sheets that a Sheet fills.
type leaf struct {
	*Sheet
	rows, links, targets              *spool.Spool
	lastRow, lastCol, linked, heading int
	// file, title and place are set once the leaf is part of the workbook.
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
	s.Layout, s.leaves = layout, nil
	s.turnOver()
}

func (s *Sheet) turnOver() {
	l := &leaf{Sheet: s, rows: s.book.newSpool(), links: s.book.newSpool(), targets: s.book.newSpool()}
	s.leaves = append(s.leaves, l)
	for _, row := range s.Top {
		s.Add(row...)
	}
	if s.Table {
		l.heading = l.lastRow
	}
}

// Add appends a row. A zero Cell leaves a gap.
func (s *Sheet) Add(cells ...Cell) {
	l := s.leaves[len(s.leaves)-1]
	if l.lastRow == ooxml.MostRows || l.linked > 0 && l.linked+len(cells) > mostLinks {
		s.turnOver()
		l = s.leaves[len(s.leaves)-1]
	}
	if l.lastRow++; len(cells) == 0 {
		return
	}
	xml := strconv.AppendInt(append(s.xml[:0], `<row r="`...), int64(l.lastRow), 10)
	xml = append(strconv.AppendInt(append(xml, `" ht="`...), int64(s.height(cells)), 10), `" customHeight="1">`...)
	cells = cells[:min(len(cells), ooxml.MostColumns)]
	for i := range cells {
		if cell := &cells[i]; cell.Text != "" || *cell != (Cell{}) {
			xml = s.book.appendCell(xml, ooxml.Address{Col: i + 1, Row: l.lastRow}, cell)
			l.lastCol = max(l.lastCol, i+1)
		}
	}
	xml = append(xml, "</row>"...)
	s.xml = xml
	s.book.keep(l.rows, s.xml)
	for i := range cells {
		if cell := &cells[i]; cell.File != "" || cell.Place != "" {
			l.link(ooxml.Address{Col: i + 1, Row: l.lastRow}, cell)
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

func (l *leaf) link(at ooxml.Address, cell *Cell) {
	l.linked++
	id := ""
	if cell.File != "" {
		id = "rId" + strconv.Itoa(l.linked)
		l.book.keep(l.targets, []byte(`<Relationship Id="`+id+`" Type="`+relationSpace+`/hyperlink" Target="`+
			ooxml.Escape((&url.URL{Path: cell.File}).String())+`" TargetMode="External"/>`))
	}
	xml := at.Append(append(l.xml[:0], `<hyperlink ref="`...))
	if id != "" {
		xml = append(append(xml, `" r:id="`...), id...)
	}
	if cell.Place != "" {
		xml = ooxml.AppendEscaped(append(xml, `" location="`...), ooxml.Encode(cell.Place))
	}
	l.book.keep(l.links, append(xml, `"/>`...))
}

func (l *leaf) filterArea(anchor string) string {
	return anchor + "A" + anchor + strconv.Itoa(l.heading) + ":" +
		anchor + ooxml.Letters(max(1, l.lastCol)) + anchor + strconv.Itoa(l.lastRow)
}

func columnWidth(col int, width float64) element {
	n := strconv.Itoa(col)
	return element{Tag: `col min="` + n + `" max="` + n + `" width="` + strconv.FormatFloat(width, 'f', -1, 64) +
		`" customWidth="1"`}
}

func (l *leaf) opening() string {
	view := element{Tag: `sheetView workbookViewId="0"` + when(!l.Gridlines, ` showGridLines="0"`) +
		when(l.Selected && l == l.leaves[0], ` tabSelected="1"`)}
	if l.heading > 0 {
		view.Inner = `<pane ySplit="` + strconv.Itoa(l.heading) + `" topLeftCell="A` + strconv.Itoa(l.heading+1) +
			`" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>`
	}
	var widths []byte
	for i, width := range l.Widths[:min(len(l.Widths), ooxml.MostColumns)] {
		widths = columnWidth(i+1, width).Append(widths)
	}
	last := ooxml.Address{Col: max(1, l.lastCol), Row: max(1, l.lastRow)}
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

func (l *leaf) pieces() []piece {
	middle := "</sheetData>" + when(l.heading > 0, `<autoFilter ref="`+l.filterArea("")+`"/>`) +
		when(l.linked > 0, "<hyperlinks>")
	closing := when(l.linked > 0, "</hyperlinks>") +
		`<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>` +
		`<pageSetup paperSize="` + strconv.Itoa(paperFor(l.Widths)) + `" fitToHeight="0" orientation="` +
		cmp.Or(when(l.Portrait, "portrait"), "landscape") + `"/>` +
		`<headerFooter><oddFooter>&amp;L&amp;F: &amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>` +
		`</worksheet>`
	return []piece{text(l.opening()), l.rows, text(middle), l.links, text(closing)}
}
