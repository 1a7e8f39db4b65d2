package workbook

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"bracecheck/ingest"
	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const (
	guideSheet   = "Guide"
	exampleSheet = "Example"
	listsSheet   = "Lists"
)

// WriteTemplate writes a blank workbook for a pack's plans, with drop-downs, units, notes and an example.
// If filled is set, the example stands in the form itself, ready to check.
func WriteTemplate(w io.Writer, pack *rules.Pack, filled bool) error {
	example, err := examplePlan(pack)
	if err != nil {
		return err
	}
	t := &template{file: excelize.NewFile(), pack: pack, styles: map[xlsx.Style]int{}}
	defer func() { _ = t.file.Close() }()
	t.must(t.file.SetSheetName("Sheet1", guideSheet))
	usual, uncommon := formsOf(pack, example)
	for _, f := range usual {
		t.addSheet(f.name)
	}
	if len(uncommon) > 0 {
		t.addSheet(uncommonSheet)
	}
	t.addSheet(listsSheet)
	t.row(listsSheet, 1, look.Title, xlsx.NotePrefix+"lists")
	t.writeUsual(usual, filled)
	t.writeUncommon(uncommon, filled)
	t.writeGuide(slices.Concat(usual, uncommon))
	if example != nil && !filled {
		t.writeExample(slices.Concat(usual, uncommon))
	}
	t.must(t.file.SetSheetVisible(listsSheet, false))
	return t.save(w)
}

// save adds the notes by splicing, since excelize gives all their boxes one id.
func (t *template) save(w io.Writer) error {
	saved, err := t.file.WriteToBuffer()
	if err = errors.Join(t.err, err); err != nil {
		return err
	}
	book, err := xlsx.Open(saved.Bytes(), false)
	if err != nil {
		return err
	}
	defer book.Close()
	for _, note := range t.notes {
		book.Patch(note.sheet).Explain(note.at, note.text)
	}
	return book.Write(w)
}

func examplePlan(pack *rules.Pack) (*ingest.Subject, error) {
	if pack.Example == nil {
		return nil, nil
	}
	own := func(string) (string, *ingest.Schema, error) { return pack.ID, pack.Schema, nil }
	file, err := ingest.Read("example.csv", pack.Example, ingest.Options{Standards: own})
	if err != nil {
		return nil, err
	}
	plan, err := file.Plan(0)
	if err != nil {
		return nil, err
	}
	return plan.Root, nil
}

type template struct {
	file   *excelize.File
	pack   *rules.Pack
	styles map[xlsx.Style]int
	lists  int
	notes  []headingNote
	err    error
}

type headingNote struct {
	sheet, text string
	at          ooxml.Address
}

func (t *template) must(err error) { t.err = cmp.Or(t.err, err) }

func (t *template) addSheet(name string) {
	_, err := t.file.NewSheet(name)
	t.must(err)
	t.fitToPage(name)
}

func (t *template) fitToPage(sheet string) {
	const a4 = 9
	t.must(t.file.SetSheetProps(sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	t.must(t.file.SetPageLayout(sheet, &excelize.PageLayoutOptions{
		Size: new(a4), Orientation: new("landscape"), FitToHeight: new(0),
	}))
}

func (t *template) style(style xlsx.Style) int {
	if _, known := t.styles[style]; !known {
		made := &excelize.Style{
			Font: &excelize.Font{
				Bold: style.Bold, Size: float64(cmp.Or(style.Size, 10)), Color: style.Colour, Family: "Calibri",
			},
			Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "left", WrapText: style.Wrap},
		}
		if style.Fill != "" {
			made.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{style.Fill}}
		}
		if style.Ruled {
			made.Border = []excelize.Border{{Type: "bottom", Style: 1, Color: "D0D5DB"}}
		}
		id, err := t.file.NewStyle(made)
		t.must(err)
		t.styles[style] = id
	}
	return t.styles[style]
}

func (t *template) put(sheet string, col, row int, style xlsx.Style, text string) {
	at := ref(col, row)
	if cell := look.AsTyped(text, false); cell.IsNumber {
		t.must(t.file.SetCellFloat(sheet, at, cell.Number, -1, 64))
	} else if text != "" {
		t.must(t.file.SetCellStr(sheet, at, text))
	}
	t.must(t.file.SetCellStyle(sheet, at, at, t.style(style)))
}

func (t *template) row(sheet string, row int, style xlsx.Style, texts ...string) {
	for i, text := range texts {
		t.put(sheet, i+1, row, style, text)
	}
}

func (t *template) widths(sheet string, widths ...float64) {
	for i, width := range widths {
		letters := ooxml.Letters(i + 1)
		t.must(t.file.SetColWidth(sheet, letters, letters, width))
	}
}

func plainFigure(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func ref(col, row int) string { return ooxml.Address{Col: col, Row: row}.String() }
