package grid

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"
)

// A workbook is what its sheets share.
type workbook struct {
	data     []byte
	limits   Limits
	parts    map[string]part
	unpacked uint64

	strings []string
	formats []format
	// calculated is set once the workbook is known to have been saved by a program that works out formulas.
	calculated bool
	// stale is set if the workbook asks to have its formulas worked out when it is opened.
	stale bool
	// calculator is opened for the first formula that has no saved value.
	calculator *excelize.File
	unworkable bool
}

// A link is an entry in the list of a workbook's parts.
type link struct{ kind, target string }

func damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged (%s); open it in Excel and save it again", strings.ReplaceAll(cause.Error(), "\n", ": "))
}

func openWorkbook(data []byte, limits Limits) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged(err)
	}
	w := &workbook{data: data, limits: limits, parts: make(map[string]part, len(archive.File))}
	for _, file := range archive.File {
		w.parts[partName(file.Name)] = part{file}
		if w.unpacked += min(file.UncompressedSize64, 1<<50); w.unpacked > uint64(limits.UnpackedBytes) {
			return nil, fmt.Errorf("the workbook unpacks to more than the limit of %d MB; split it, or raise --max-unpacked-mb", limits.UnpackedBytes>>20)
		}
	}
	main, err := w.mainPart()
	if err != nil {
		return nil, err
	}
	links, err := w.links(main)
	if err != nil {
		return nil, damaged(err)
	}
	sheets, err := w.listSheets(main, links)
	if err != nil {
		return nil, damaged(err)
	}
	book, rows := &Book{Macros: w.has("xl/vbaproject.bin"), Close: w.close}, 0
	for _, sheet := range sheets {
		if err := sheet.survey(&rows); err != nil {
			return nil, sheet.damaged(err)
		}
		if rows > limits.Rows {
			return nil, tooManyRows(limits)
		}
		book.Sheets = append(book.Sheets, Sheet{Name: sheet.name, Hidden: sheet.hidden, Rows: sheet.rows})
	}
	if err := w.readShared(links); err != nil {
		return nil, damaged(err)
	}
	return book, nil
}

func (w *workbook) has(name string) bool { return w.parts[name].File != nil }

func (w *workbook) scan(name string, read func(*tags)) error {
	if !w.has(name) {
		return fmt.Errorf("%s is missing", name)
	}
	if err := w.parts[name].scan(read); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

func (w *workbook) mainPart() (string, error) {
	switch {
	case w.has("xl/workbook.xml"):
		return "xl/workbook.xml", nil
	case w.has("content.xml"):
		return "", errors.New("this is an OpenDocument file (.ods)" + saveAs)
	case w.has("xl/workbook.bin"):
		return "", errors.New("this is an Excel binary workbook (.xlsb)" + saveAs)
	}
	links, _ := w.links("")
	for _, l := range links {
		if l.kind == "officeDocument" && strings.HasPrefix(path.Base(l.target), "workbook") {
			return l.target, nil
		}
	}
	return "", errors.New("this is an archive or a document of another kind, not a workbook" + saveAs)
}

// links gives, by id, the parts that a part refers to.
func (w *workbook) links(from string) (map[string]link, error) {
	folder, name := path.Split(from)
	links := map[string]link{}
	return links, w.scan(folder+"_rels/"+name+".rels", func(t *tags) {
		for t.next() {
			if !t.opens || t.name != "Relationship" {
				continue
			}
			target := t.attribute("Target")
			if !strings.HasPrefix(target, "/") && !strings.HasPrefix(target, `\`) {
				target = folder + target
			}
			links[t.attribute("Id")] = link{kind: path.Base(t.attribute("Type")), target: path.Clean(partName(target))}
		}
	})
}

// listSheets gives the worksheets in their order, leaving out chart and macro sheets.
func (w *workbook) listSheets(main string, links map[string]link) ([]*worksheet, error) {
	var sheets []*worksheet
	taken := map[string]bool{}
	err := w.scan(main, func(t *tags) {
		for t.next() {
			if t.opens && t.name == "calcPr" {
				asks := t.attribute("fullCalcOnLoad")
				w.stale = asks == "1" || asks == "true"
			}
			if !t.opens || t.name != "sheet" {
				continue
			}
			name, state := restoreControls(t.attribute("name")), t.attribute("state")
			l, listed := links[t.attribute("id")]
			switch {
			case listed && l.kind != "worksheet":
			case !w.has(l.target) || taken[l.target]:
				t.err = fmt.Errorf("sheet %q is missing", name)
			default:
				taken[l.target] = true
				sheets = append(sheets, &worksheet{workbook: w, part: w.parts[l.target], name: name, hidden: state != "" && state != "visible"})
			}
		}
	})
	if err == nil && len(sheets) == 0 {
		err = errors.New("it has no sheets")
	}
	return sheets, err
}

func (w *workbook) readShared(links map[string]link) error {
	texts, styles := "xl/sharedstrings.xml", "xl/styles.xml"
	for _, l := range links {
		switch l.kind {
		case "sharedStrings":
			texts = l.target
		case "styles":
			styles = l.target
		case "calcChain":
			w.calculated = true
		}
	}
	if w.has(styles) {
		if err := w.scan(styles, func(t *tags) { w.formats = readFormats(t) }); err != nil {
			return err
		}
	}
	if !w.has(texts) {
		return nil // a cell that refers to one reports it
	}
	return w.scan(texts, func(t *tags) {
		for t.next() {
			if t.opens && t.name == "si" {
				w.strings = append(w.strings, t.richText())
			}
		}
	})
}

// largestCalculated is the unpacked size above which formulas are not worked out: excelize holds whole sheets in memory to do it.
const largestCalculated = 32 << 20

// calculate works out a formula. It reports false if excelize cannot.
func (w *workbook) calculate(sheet string, col, row int) (value string, ok bool) {
	// The formula is the user's and may be anything; a panic over it should cost that cell alone.
	defer func() {
		if recover() != nil {
			value, ok = "", false
		}
	}()
	if w.calculator == nil && !w.unworkable {
		if w.unworkable = true; w.unpacked > largestCalculated {
			return "", false
		}
		file, err := excelize.OpenReader(bytes.NewReader(w.data), excelize.Options{UnzipSizeLimit: w.limits.UnpackedBytes})
		w.calculator, w.unworkable = file, err != nil
	}
	name, err := excelize.CoordinatesToCellName(col, row)
	if err != nil || w.unworkable {
		return "", false
	}
	value, err = w.calculator.CalcCellValue(sheet, name, excelize.Options{RawCellValue: true})
	return value, err == nil
}

func (w *workbook) close() {
	if w.calculator != nil {
		_ = w.calculator.Close() // it only removes temporary files
	}
}
