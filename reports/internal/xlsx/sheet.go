package xlsx

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"bracecheck/reports/internal/spool"
)

// Excel's limits.
const (
	mostRows    = 1 << 20
	mostColumns = 1 << 14
	mostLinks   = 65_530
	mostLetters = 32_767
)

// Cell holds a number if IsNumber is set, and otherwise text, which is never taken for a formula.
type Cell struct {
	Text     string
	Number   float64
	IsNumber bool
	Style    Style
	// File, relative to the workbook, and Place, such as 'Sheet'!A1, make the cell a link. Either may be "".
	File, Place string
}

// Layout is the frame of an added sheet. It prints one page wide.
type Layout struct {
	Name   string
	Widths []float64
	// Top holds the rows that start the sheet, and start it again if it has to continue on another.
	Top [][]Cell
	// Table freezes the last row of Top, gives it filters, and repeats it on every printed page.
	Table bool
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
	rows, links, targets              spool.Spool
	lastRow, lastCol, linked, heading int
	settled                           bool
}

// AddSheet adds a sheet after all others. Its name gets a number if it is taken.
func (b *Book) AddSheet(layout Layout) *Sheet {
	s := &Sheet{Layout: layout, book: b}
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
	l := &leaf{Sheet: s}
	s.leaves = append(s.leaves, l)
	for _, row := range s.Top {
		s.Add(row...)
	}
	if s.Table {
		l.heading = l.lastRow
	}
}

// Ref gives a cell's address, such as "E7".
func Ref(col, row int) string { return string(appendRef(nil, col, row)) }

func appendRef(xml []byte, col, row int) []byte {
	return strconv.AppendInt(appendLetters(xml, col), int64(row), 10)
}

func appendLetters(xml []byte, col int) []byte {
	if col > 26 {
		xml = appendLetters(xml, (col-1)/26)
	}
	return append(xml, byte('A'+(col-1)%26))
}

// Add appends a row. A zero Cell leaves a gap.
func (s *Sheet) Add(cells ...Cell) {
	l := s.leaves[len(s.leaves)-1]
	if l.lastRow == mostRows || l.linked > 0 && l.linked+len(cells) > mostLinks {
		s.turnOver()
		l = s.leaves[len(s.leaves)-1]
	}
	if l.lastRow++; len(cells) == 0 {
		return
	}
	xml := strconv.AppendInt(append(s.xml[:0], `<row r="`...), int64(l.lastRow), 10)
	xml = append(strconv.AppendInt(append(xml, `" ht="`...), int64(s.height(cells)), 10), `" customHeight="1">`...)
	for i := range min(len(cells), mostColumns) {
		cell := &cells[i]
		if *cell == (Cell{}) {
			continue
		}
		xml, l.lastCol = appendCell(xml, i+1, l.lastRow, cell, s.book.styles), max(l.lastCol, i+1)
		if cell.File != "" || cell.Place != "" {
			l.link(Ref(i+1, l.lastRow), cell)
		}
	}
	xml = append(xml, "</row>"...)
	s.xml = xml
	l.keep(&l.rows, s.xml)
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

func (l *leaf) keep(in *spool.Spool, xml []byte) {
	_, err := in.Write(xml)
	l.book.fail(err)
}

// coded matches text that Excel would take for an escaped character.
var coded = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func appendText(xml []byte, text string) []byte {
	if len(text) > mostLetters {
		text = strings.ToValidUTF8(text[:mostLetters-3], "") + "…"
	}
	if strings.Contains(text, "_x") {
		text = coded.ReplaceAllString(text, "_x005F$0")
	}
	if strings.TrimSpace(text) != text || strings.Contains(text, "\n") {
		xml = append(xml, `<t xml:space="preserve">`...)
	} else {
		xml = append(xml, "<t>"...)
	}
	return append(appendEscaped(xml, text), "</t>"...)
}

func appendCell(xml []byte, col, row int, cell *Cell, styles *stylesheet) []byte {
	xml = strconv.AppendInt(append(appendRef(append(xml, `<c r="`...), col, row), `" s="`...), int64(styles.number(cell.Style)), 10)
	switch {
	case cell.IsNumber && !math.IsInf(cell.Number, 0) && !math.IsNaN(cell.Number):
		return append(strconv.AppendFloat(append(xml, `"><v>`...), cell.Number, 'g', -1, 64), "</v></c>"...)
	case cell.Text != "":
		return append(appendText(append(xml, `" t="inlineStr"><is>`...), cell.Text), "</is></c>"...)
	}
	return append(xml, `"/>`...)
}

func (l *leaf) link(ref string, cell *Cell) {
	l.linked++
	link := `<hyperlink ref="` + ref + `"`
	if cell.File != "" {
		id, target := "rId"+strconv.Itoa(l.linked), escape((&url.URL{Path: cell.File}).String())
		link += ` r:id="` + id + `"`
		l.keep(&l.targets, []byte(`<Relationship Id="`+id+`" Type="`+relationSpace+`/hyperlink" Target="`+target+`" TargetMode="External"/>`))
	}
	l.keep(&l.links, []byte(link+when(cell.Place != "", ` location="`+escape(cell.Place)+`"`)+"/>"))
}

func (l *leaf) filterArea(anchor string) string {
	return fmt.Sprintf("%[1]sA%[1]s%[2]d:%[1]s%[3]s%[1]s%[4]d", anchor, l.heading, appendLetters(nil, max(1, l.lastCol)), l.lastRow)
}

func columnWidth(col int, width float64) element {
	return element{tag: `col min="` + strconv.Itoa(col) + `" max="` + strconv.Itoa(col) + `" width="` + strconv.FormatFloat(width, 'f', -1, 64) + `" customWidth="1"`}
}

func (l *leaf) opening() string {
	view := element{tag: `sheetView workbookViewId="0"` + when(!l.Gridlines, ` showGridLines="0"`) + when(l.Selected && l == l.leaves[0], ` tabSelected="1"`)}
	if l.heading > 0 {
		view.inner = fmt.Sprintf(`<pane ySplit="%d" topLeftCell="A%d" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>`, l.heading, l.heading+1)
	}
	var widths []element
	for i, width := range l.Widths[:min(len(l.Widths), mostColumns)] {
		widths = append(widths, columnWidth(i+1, width))
	}
	return declaration + `<worksheet xmlns="` + mainSpace + `" xmlns:r="` + relationSpace + `"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>` +
		`<dimension ref="A1:` + Ref(max(1, l.lastCol), max(1, l.lastRow)) + `"/><sheetViews>` + view.String() + `</sheetViews>` +
		when(len(widths) > 0, "<cols>"+join(widths...)+"</cols>") + "<sheetData>"
}

func (l *leaf) writeTo(w io.Writer) error {
	middle := "</sheetData>" + when(l.heading > 0, `<autoFilter ref="`+l.filterArea("")+`"/>`) +
		when(l.linked > 0, "<hyperlinks>")
	closing := when(l.linked > 0, "</hyperlinks>") + `<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>` +
		`<pageSetup paperSize="9" fitToHeight="0"` + when(!l.Portrait, ` orientation="landscape"`) + when(l.Portrait, ` orientation="portrait"`) + `/>` +
		`<headerFooter><oddFooter>&amp;L&amp;F: &amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>`
	return writeAll(w, strings.NewReader(l.opening()), &l.rows, strings.NewReader(middle), &l.links, strings.NewReader(closing))
}

func (l *leaf) writeTargets(w io.Writer) error {
	const closing = "</Relationships>"
	return writeAll(w, strings.NewReader(declaration+strings.TrimSuffix(noRelations, closing)), &l.targets, strings.NewReader(closing))
}

func writeAll(w io.Writer, pieces ...io.WriterTo) error {
	for _, piece := range pieces {
		if _, err := piece.WriteTo(w); err != nil {
			return err
		}
	}
	return nil
}
