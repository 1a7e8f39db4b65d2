package grid

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"
)

// largeWorkbook is the unpacked size from which a workbook is held to the row limit before excelize unpacks it.
const largeWorkbook = 8 << 20

var rawValues = excelize.Options{RawCellValue: true}

func damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged (%w); open it in Excel and save it again", cause)
}

func openWorkbook(data []byte, limits Limits) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	parts := map[string]*zip.File{}
	var unpacked uint64
	for _, part := range archive.File {
		parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
		if unpacked += min(part.UncompressedSize64, 1<<50); unpacked > uint64(limits.UnpackedBytes) {
			return nil, fmt.Errorf("the workbook unpacks to more than the limit of %d MB", limits.UnpackedBytes>>20)
		}
	}
	switch {
	case parts["content.xml"] != nil:
		return nil, errors.New("this is an OpenDocument file (.ods)" + saveAs)
	case parts["xl/workbook.bin"] != nil:
		return nil, errors.New("this is an Excel binary workbook (.xlsb)" + saveAs)
	case parts["xl/_rels/workbook.xml.rels"] == nil:
		return nil, errors.New("this is an archive or a document of another kind, not a workbook" + saveAs)
	}
	targets, err := worksheetParts(parts)
	if err != nil {
		return nil, damaged(err)
	}
	if unpacked > largeWorkbook && countRows(targets, limits.Rows) > limits.Rows {
		return nil, tooManyRows(limits)
	}
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: limits.UnpackedBytes})
	if err != nil {
		return nil, damaged(err)
	}
	book := &Book{Macros: parts["xl/vbaproject.bin"] != nil, Close: func() { _ = file.Close() }}
	if err := book.addSheets(file, targets, limits); err != nil {
		book.Close()
		return nil, err
	}
	return book, nil
}

func (b *Book) addSheets(file *excelize.File, targets map[string]*zip.File, limits Limits) error {
	if len(file.GetSheetList()) == 0 {
		return damaged(errors.New("it has no sheets"))
	}
	percent, rows := percentStyles(file), 0
	for _, entry := range file.WorkBook.Sheets.Sheet {
		part, isWorksheet := targets[entry.ID]
		if !isWorksheet {
			continue
		}
		found, err := surveyPart(part, percent)
		if err != nil {
			return damaged(fmt.Errorf("sheet %q: %w", entry.Name, err))
		}
		if rows += found.rows; rows > limits.Rows {
			return tooManyRows(limits)
		}
		sheet := worksheet{file: file, name: entry.Name, survey: found}
		b.Sheets = append(b.Sheets, Sheet{Name: entry.Name, Hidden: entry.State != "" && entry.State != "visible", Rows: sheet.rows})
	}
	return nil
}

// worksheetParts maps relationship ids to worksheets, leaving out chart and macro sheets.
func worksheetParts(parts map[string]*zip.File) (map[string]*zip.File, error) {
	source, err := parts["xl/_rels/workbook.xml.rels"].Open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	var listed struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		}
	}
	if err := xml.NewDecoder(io.LimitReader(source, largeWorkbook)).Decode(&listed); err != nil {
		return nil, err
	}
	targets := map[string]*zip.File{}
	for _, relation := range listed.Relationship {
		if !strings.HasSuffix(relation.Type, "/worksheet") {
			continue
		}
		name, absolute := strings.CutPrefix(strings.ToLower(strings.ReplaceAll(relation.Target, `\`, "/")), "/")
		if !absolute {
			name = path.Join("xl", name)
		}
		if targets[relation.ID] = parts[name]; parts[name] == nil {
			return nil, fmt.Errorf("%s is missing", name)
		}
	}
	return targets, nil
}

// percentStyles finds the styles that show 0.2 as 20%, where the raw value alone would be misread.
func percentStyles(file *excelize.File) map[string]bool {
	formats := map[int]bool{9: true, 10: true}
	if file.Styles.NumFmts != nil {
		for _, format := range file.Styles.NumFmts.NumFmt {
			code := strings.NewReplacer(`\%`, "", `%"`, "").Replace(format.FormatCode)
			formats[format.NumFmtID] = strings.Contains(code, "%")
		}
	}
	styles := map[string]bool{}
	if file.Styles.CellXfs != nil {
		for id, style := range file.Styles.CellXfs.Xf {
			if style.NumFmtID != nil && formats[*style.NumFmtID] {
				styles[strconv.Itoa(id)] = true
			}
		}
	}
	return styles
}

type worksheet struct {
	file *excelize.File
	name string
	*survey
}

func (w worksheet) rows(yield func(Row, error) bool) {
	source, err := w.file.Rows(w.name)
	if err != nil {
		yield(Row{}, damaged(err))
		return
	}
	defer source.Close()
	merged := mergeCursor{waiting: w.merges}
	number := 0
	for source.Next() {
		number++
		hidden := source.GetRowOpts().Hidden
		values, err := source.Columns(rawValues)
		if err != nil {
			yield(Row{}, damaged(err))
			return
		}
		w.restate(number, values)
		cells := merged.apply(number, filled(values))
		if len(cells) > 0 && !yield(Row{Number: number, Cells: cells, Hidden: hidden}, nil) {
			return
		}
	}
	if number < w.lastRow {
		yield(Row{}, damaged(fmt.Errorf("sheet %q cannot be read past row %d", w.name, number)))
	}
}

// restate replaces the raw values that do not say what their cell means.
func (w worksheet) restate(row int, values []string) {
	for _, cell := range w.special[row] {
		if cell.col > len(values) {
			continue
		}
		value := &values[cell.col-1]
		if cell.uncalculated {
			name, _ := excelize.CoordinatesToCellName(cell.col, row)
			if worked, err := w.file.CalcCellValue(w.name, name, rawValues); err == nil {
				*value = worked
			} else if *value == "" {
				*value = Uncalculated
			}
		}
		switch parsed, err := strconv.ParseFloat(*value, 64); {
		case err != nil:
		case cell.boolean:
			*value = strings.ToUpper(strconv.FormatBool(parsed != 0))
		case cell.percent:
			*value = strconv.FormatFloat(parsed*100, 'g', 15, 64) + "%"
		}
	}
	for i, value := range values {
		// Excel stores 1.1 as 1.1000000000000001, which would otherwise become an element's name.
		if len(value) > 16 && strings.Contains(value, ".") {
			if parsed, err := strconv.ParseFloat(value, 64); err == nil {
				values[i] = strconv.FormatFloat(parsed, 'f', -1, 64)
			}
		}
	}
}

// mergeCursor follows the merged ranges, sorted by first row, down a sheet.
type mergeCursor struct {
	waiting, open []merge
}

// apply drops what merged cells hide, and repeats their text on the rows that they reach down into.
func (m *mergeCursor) apply(row int, cells []Cell) []Cell {
	for len(m.waiting) > 0 && m.waiting[0].top <= row {
		m.open, m.waiting = append(m.open, m.waiting[0]), m.waiting[1:]
	}
	m.open = slices.DeleteFunc(m.open, func(area merge) bool { return area.bottom < row })
	if len(m.open) == 0 {
		return cells
	}
	for i := range m.open {
		area := &m.open[i]
		cells = slices.DeleteFunc(cells, func(cell Cell) bool {
			if row == area.top && cell.Col == area.left {
				area.text = cell.Text
				return false
			}
			return cell.Col >= area.left && cell.Col <= area.right
		})
	}
	if len(cells) == 0 {
		return nil
	}
	for _, area := range m.open {
		if row > area.top && area.text != "" {
			cells = append(cells, Cell{Col: area.left, Text: area.text, Covered: true})
		}
	}
	slices.SortFunc(cells, func(a, b Cell) int { return a.Col - b.Col })
	return cells
}
