package answers

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

const helpSheet = "How to answer"

var help = []string{
	"Each yellow cell is something that a plan lacks, and that could change its verdict.",
	"Fill in those that you can, and leave the rest blank. A grey dash needs no answer.",
	"Save this workbook, and check the plans again with: --with " + FileName,
	"In bracecheck serve, drop it on the page together with the plans.",
	"Your plans are not changed. The reports list each answer, and where it came from.",
	"An answer holds for the file as it was. To use it for a revised file, clear its Checksum cell.",
	"One answer may lead to another question. The next run's workbook has both.",
}

// Write writes the workbook. Questions that have been answered keep their answers.
func Write(w io.Writer, questions []Question) (err error) {
	b := &book{File: excelize.NewFile()}
	defer func() { err = errors.Join(err, b.Close()) }()
	b.addStyles()
	tables := tabulate(questions)
	mixed := slices.ContainsFunc(tables, func(t *table) bool { return t.standard != tables[0].standard })
	for i, t := range tables {
		const longestName = 31
		name := t.name()
		if mixed {
			name = t.standard + " " + name
		}
		if len(name) > longestName {
			name = name[:longestName-4] + " " + strconv.Itoa(i)
		}
		b.addTable(b.addSheet(name), t)
	}
	sheet := b.addSheet(helpSheet)
	b.keep(b.SetColWidth(sheet, "A", "A", 100))
	for i, sentence := range help {
		b.keep(b.SetCellStr(sheet, "A"+strconv.Itoa(i+1), sentence))
	}
	if b.err != nil {
		return b.err
	}
	packed, err := b.WriteToBuffer()
	if err != nil {
		return err
	}
	return inOrder(w, packed.Bytes())
}

// inOrder sorts a workbook's parts. excelize writes streamed sheets in any order, and a report's bytes must not vary.
func inOrder(w io.Writer, packed []byte) error {
	parts, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return err
	}
	slices.SortFunc(parts.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	sorted := zip.NewWriter(w)
	for _, part := range parts.File {
		err = errors.Join(err, sorted.Copy(part))
	}
	return errors.Join(err, sorted.Close())
}

// A book keeps the first error of its many steps.
type book struct {
	*excelize.File
	err                                     error
	sheets                                  int
	heading, key, open, answered, footnotes int
}

func (b *book) keep(err error) {
	if b.err == nil {
		b.err = err
	}
}

func (b *book) addSheet(name string) string {
	if b.sheets++; b.sheets == 1 {
		b.keep(b.SetSheetName(b.GetSheetName(0), name))
	} else {
		_, err := b.NewSheet(name)
		b.keep(err)
	}
	b.keep(b.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.keep(b.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToHeight: new(0)}))
	return name
}

func (b *book) addStyles() {
	style := func(font excelize.Font, fill string) int {
		s := &excelize.Style{Font: &font, Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "top", WrapText: true}}
		font.Family, font.Size = "Calibri", 11
		for _, side := range []string{"left", "right", "top", "bottom"} {
			s.Border = append(s.Border, excelize.Border{Type: side, Color: "D5DAE0", Style: 1})
		}
		if fill != "" {
			s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}
		}
		id, err := b.NewStyle(s)
		b.keep(err)
		return id
	}
	b.heading = style(excelize.Font{Bold: true, Color: "FFFFFF"}, "1F3A5F")
	b.key, b.footnotes = style(excelize.Font{}, ""), style(excelize.Font{Color: "55606C"}, "EDF1F5")
	b.open, b.answered = style(excelize.Font{}, "FFF2B3"), style(excelize.Font{}, "D5EFD9")
}

// The widths of columns, in characters.
const planWidth, valueWidth, hintWidth, checksumWidth = 34, 15, 90, 28

func (b *book) addTable(sheet string, t *table) {
	headings, first := t.headings(), len(t.levels)+2
	for i, column := range t.columns {
		b.addDropDown(sheet, column, first+i, len(t.rows)+1)
	}
	stream, err := b.NewStreamWriter(sheet)
	if b.keep(err); err != nil {
		return
	}
	// excelize writes the last width first, and Excel wants them from left to right.
	for i, heading := range slices.Backward(headings) {
		width := map[string]float64{planHeading: planWidth, hintHeading: hintWidth, checksumHeading: checksumWidth}[heading]
		b.keep(stream.SetColWidth(i+1, i+1, max(width, valueWidth)))
	}
	b.keep(stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1,
		TopLeftCell: "B2", ActivePane: "bottomRight"}))
	put := func(number int, cells []excelize.Cell, lines int) {
		const lineHeight, tallest = 15, 400
		values := make([]any, len(cells)) // as excelize takes them
		for i := range cells {
			values[i] = cells[i]
		}
		b.keep(stream.SetRow("A"+strconv.Itoa(number), values,
			excelize.RowOpts{Height: min(float64(lineHeight*lines+2), tallest)}))
	}
	put(1, styled(b.heading, headings), 2)
	for i, row := range t.rows {
		cells, notes := styled(b.key, t.keysOf(row)), t.notesOf(row)
		for _, column := range t.columns {
			q, asked := row.asked[column.Heading]
			cells = append(cells, b.answerCell(q, asked))
		}
		put(i+2, append(cells, styled(b.footnotes, notes)...),
			max(linesOf(row.Plan, planWidth), linesOf(notes[0], hintWidth)))
	}
	b.keep(stream.Flush())
}

func styled(style int, texts []string) (cells []excelize.Cell) {
	for _, text := range texts {
		cells = append(cells, excelize.Cell{StyleID: style, Value: text})
	}
	return cells
}

func (b *book) answerCell(q Question, asked bool) excelize.Cell {
	switch number, err := strconv.ParseFloat(q.Value, 64); {
	case !asked:
		return excelize.Cell{StyleID: b.footnotes, Value: unasked}
	case q.Value == "":
		return excelize.Cell{StyleID: b.open}
	case err == nil && !math.IsInf(number, 0) && !math.IsNaN(number) &&
		strconv.FormatFloat(number, 'f', -1, 64) == q.Value:
		return excelize.Cell{StyleID: b.answered, Value: number}
	}
	return excelize.Cell{StyleID: b.answered, Value: q.Value}
}

func linesOf(text string, width int) (lines int) {
	for line := range strings.SplitSeq(text, "\n") {
		lines += len(line)/width + 1
	}
	return lines
}

func (b *book) addDropDown(sheet string, column Question, col, lastRow int) {
	letters, _ := excelize.ColumnNumberToName(col) // a pack has far fewer fields than a sheet has columns
	list := excelize.NewDataValidation(true)
	list.Sqref = letters + "2:" + letters + strconv.Itoa(lastRow)
	// A list that Excel cannot hold is left out; the answer is checked when it is read.
	if len(column.Options) > 0 && !strings.Contains(strings.Join(column.Options, ""), ",") &&
		list.SetDropList(column.Options) == nil {
		b.keep(b.AddDataValidation(sheet, list))
	}
}
