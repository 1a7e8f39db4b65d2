package grid

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"bracecheck/internal/ooxml"
)

// A workbook is what its sheets share.
type workbook struct {
	book     *Book
	data     []byte
	limits   Limits
	parts    map[string]ooxml.Part
	unpacked uint64
	sheets   []*worksheet

	strings sharedStrings
	styles  styles
	// from1904 is set where dates count from that year, as on old Macs.
	from1904 bool
	// styledCellByCell is set for a program that gives each filled cell its style, so that one with none is plain.
	styledCellByCell bool
	formulas         formulas
	noted            map[Note]bool
}

func damaged(cause error) error {
	reason := strings.ReplaceAll(cause.Error(), "\n", ": ")
	return fmt.Errorf("the workbook is damaged (%s); open it in Excel and save it again", reason)
}

func openWorkbook(data []byte, limits Limits) (*Book, error) {
	parts, err := ooxml.Parts(data)
	if err != nil {
		return nil, damaged(err)
	}
	w := &workbook{data: data, limits: limits, parts: make(map[string]ooxml.Part, len(parts))}
	w.book = &Book{Close: w.formulas.close}
	for _, part := range parts {
		w.parts[ooxml.Key(part.Name)] = part
		if w.unpacked += min(part.UncompressedSize64, 1<<50); w.unpacked > uint64(limits.UnpackedBytes) {
			return nil, fmt.Errorf("the workbook unpacks to more than the limit of %d MB; "+
				"split it, or raise --max-unpacked-mb", limits.UnpackedBytes>>20)
		}
	}
	main, err := w.mainPart()
	if err != nil {
		return nil, err
	}
	links, err := w.links(main)
	if err == nil {
		err = w.readMain(main, links)
	}
	if errors.Is(err, errNoWorkbook) {
		return nil, errNoWorkbook
	} else if err != nil {
		return nil, damaged(err)
	}
	rows := 0
	for _, sheet := range w.sheets {
		if err := sheet.survey(&rows); err != nil {
			return nil, sheet.damaged(err)
		}
		if rows > limits.Rows {
			return nil, tooManyRows(limits)
		}
		w.book.Sheets = append(w.book.Sheets,
			Sheet{Name: sheet.name, Hidden: sheet.hidden, Rows: sheet.rows, Comments: sheet.comments})
	}
	if err := w.readShared(links); err != nil {
		return nil, damaged(err)
	}
	w.book.Macros = links.Locate("vbaProject", "xl/vbaProject.bin", w.has) != ""
	return w.book, nil
}

func (w *workbook) has(name string) bool { return w.parts[ooxml.Key(name)].File != nil }

// note records something once, however often its sheet is read.
func (w *workbook) note(note Note) {
	if w.noted == nil {
		w.noted = map[Note]bool{}
	}
	if !w.noted[note] {
		w.noted[note], w.book.Notes = true, append(w.book.Notes, note)
	}
}

func (w *workbook) scan(name string, read func(*ooxml.Scanner)) error {
	if !w.has(name) {
		return fmt.Errorf("%s is missing", name)
	}
	if err := w.parts[ooxml.Key(name)].Scan(read); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

var errNoWorkbook = errors.New("this is an archive or a document of another kind, not a workbook" + saveAs)

func (w *workbook) mainPart() (string, error) {
	links, _ := w.links("") // without them, the usual name is tried
	main := links.Locate("officeDocument", "xl/workbook.xml", w.has)
	switch {
	case path.Ext(main) == ".bin", main == "" && w.has("xl/workbook.bin"):
		return "", errors.New("this is an Excel binary workbook (.xlsb)" + saveAs)
	case main == "" && w.has("content.xml"):
		return "", errors.New("this is an OpenDocument file (.ods)" + saveAs)
	case main == "":
		return "", errNoWorkbook
	}
	return main, nil
}

// links gives a part's relationships, if it has any.
func (w *workbook) links(from string) (links ooxml.Links, err error) {
	if !w.has(ooxml.LinksOf(from)) {
		return nil, nil
	}
	err = w.scan(ooxml.LinksOf(from), func(s *ooxml.Scanner) {
		for s.Next() {
			if s.Opens && s.Name == "Relationship" {
				links = append(links, ooxml.ReadLink(from, s.Opening()))
			}
		}
	})
	return links, err
}

// readMain reads the workbook's settings, and lists its worksheets in their order.
func (w *workbook) readMain(main string, links ooxml.Links) error {
	byID, taken := make(map[string]ooxml.Link, len(links)), map[string]bool{}
	for _, link := range links {
		byID[link.ID] = link
	}
	addSheet := func(s *ooxml.Scanner) {
		name, state, id := ooxml.Decode(s.Attr("name")), s.Attr("state"), s.Attr(":id")
		link, listed := byID[id]
		switch hidden := state != "" && state != "visible"; {
		case listed && link.Kind != "worksheet": // a chart, a dialog or macros
		case id == "" && hidden: // Excel lists the macro modules of old workbooks so
		case !w.has(link.Target) || taken[ooxml.Key(link.Target)]:
			s.Err = fmt.Errorf("sheet %q is missing", name)
		default:
			taken[ooxml.Key(link.Target)] = true
			w.sheets = append(w.sheets, &worksheet{workbook: w, file: link.Target, name: name, hidden: hidden})
		}
	}
	err := w.scan(main, func(s *ooxml.Scanner) {
		if s.Next() && s.Name != "workbook" {
			s.Err = errNoWorkbook
		}
		for s.Next() {
			switch {
			case !s.Opens:
			case s.Name == "sheet":
				addSheet(s)
			case s.Name == "calcPr":
				w.formulas.readSettings(s.Opening())
			case s.Name == "fileVersion":
				w.styledCellByCell = true
			case s.Name == "workbookPr":
				w.from1904 = w.from1904 || ooxml.IsTrue(s.Attr("date1904"))
			}
		}
	})
	if err == nil && len(w.sheets) == 0 {
		err = errors.New("it has no sheets")
	}
	return err
}

func (w *workbook) readShared(links ooxml.Links) error {
	w.formulas.calculated = links.Target("calcChain") != ""
	if name := links.Locate("styles", "xl/styles.xml", w.has); name != "" {
		if err := w.scan(name, w.styles.read); err != nil {
			return err
		}
	}
	if name := links.Locate("sharedStrings", "xl/sharedStrings.xml", w.has); name != "" {
		return w.scan(name, w.strings.read)
	}
	return nil // a cell that refers to a missing string reports it
}
