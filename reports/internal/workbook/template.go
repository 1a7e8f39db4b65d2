package workbook

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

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
	// templateRows is how far down a table its drop-downs reach.
	templateRows = 1000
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
	var forms []form
	for _, sheet := range pack.Template {
		forms = append(forms, newForm(pack, sheet, example))
		t.addSheet(sheet.Name)
	}
	t.addSheet(listsSheet)
	t.row(listsSheet, 1, look.Title, xlsx.NotePrefix+"lists")
	for _, f := range forms {
		t.writeForm(f, filled)
	}
	t.writeGuide(forms)
	if example != nil && !filled {
		t.writeExample(forms)
	}
	t.must(t.file.SetSheetVisible(listsSheet, false))
	return errors.Join(t.err, t.file.Write(w))
}

func examplePlan(pack *rules.Pack) (*ingest.Subject, error) {
	if pack.Example == nil {
		return nil, nil
	}
	file, err := ingest.Read("example.csv", pack.Example, ingest.Options{Standards: func(string) (string, *ingest.Schema, error) { return pack.ID, pack.Schema, nil }})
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
	err    error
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
	t.must(t.file.SetPageLayout(sheet, &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToHeight: new(0)}))
}

func (t *template) style(style xlsx.Style) int {
	if _, known := t.styles[style]; !known {
		made := &excelize.Style{
			Font:      &excelize.Font{Bold: style.Bold, Size: float64(cmp.Or(style.Size, 10)), Color: style.Colour, Family: "Calibri"},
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

func (t *template) writeForm(f form, filled bool) {
	if f.labels {
		t.widths(f.name, 28, 22)
		t.row(f.name, 1, look.Group, "Standard")
		t.put(f.name, 2, 1, look.Body, t.pack.ID)
		for i, blank := range f.blanks {
			value := ""
			if filled && len(f.example) > 0 {
				value = f.example[0][i]
			}
			t.row(f.name, i+2, look.Group, blank.heading)
			t.put(f.name, 2, i+2, look.Body, value)
			t.explain(f.name, ref(1, i+2), ref(2, i+2), blank)
		}
		return
	}
	t.widths(f.name, slices.Repeat([]float64{13}, len(f.blanks))...)
	t.must(t.file.SetRowHeight(f.name, 1, 42))
	t.must(t.file.SetPanes(f.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i, blank := range f.blanks {
		t.put(f.name, i+1, 1, look.Heading, blank.heading)
		t.explain(f.name, ref(i+1, 1), ref(i+1, 2)+":"+ref(i+1, templateRows), blank)
	}
	for i, values := range f.example {
		if filled {
			t.row(f.name, i+2, look.Body, values...)
		}
	}
}

// explain puts a note on a heading, and a drop-down or a range on the cells that it heads.
func (t *template) explain(sheet, heading, cells string, b blank) {
	if b.note != "" {
		t.must(t.file.AddComment(sheet, excelize.Comment{Cell: heading, Author: "Template", Text: b.note, Width: 280, Height: uint(40 + len(b.note)/2)}))
	}
	rule := excelize.NewDataValidation(true)
	rule.Sqref = cells
	switch {
	case len(b.options) > 0:
		// A list typed into the rule itself could hold only 255 characters.
		t.lists++
		for i, option := range b.options {
			t.put(listsSheet, t.lists, i+2, look.Body, option)
		}
		from, _ := excelize.CoordinatesToCellName(t.lists, 2, true)
		to, _ := excelize.CoordinatesToCellName(t.lists, len(b.options)+1, true)
		rule.SetSqrefDropList(listsSheet + "!" + from + ":" + to)
		rule.SetError(excelize.DataValidationErrorStyleWarning, "Not in the list", "This is not one of the listed values. The Guide sheet says what else is allowed.")
	case b.field != nil && b.field.Min != nil:
		const noLimit = 1e9
		t.must(rule.SetRange(*b.field.Min, *cmp.Or(b.field.Max, new(noLimit)), excelize.DataValidationTypeDecimal, excelize.DataValidationOperatorBetween))
		rule.SetError(excelize.DataValidationErrorStyleWarning, "Check the figure", "This should be "+b.field.Accepts()+".")
	default:
		return
	}
	t.must(t.file.AddDataValidation(sheet, rule))
}

func (t *template) writeGuide(forms []form) {
	t.fitToPage(guideSheet)
	t.widths(guideSheet, 12, 28, 44, 125)
	t.row(guideSheet, 1, look.Title, xlsx.NotePrefix+"schedule for "+t.pack.Edition)
	t.row(guideSheet, 2, look.Aside, "Fill in the sheets listed below. Leave blank what you do not know: a blank is never taken as zero, and the check will say what it still needs.")
	t.row(guideSheet, 3, look.Aside, "A blank name continues the row above. No other cell fills down. Sheets whose first cell starts like this one's are not checked.")
	t.row(guideSheet, 5, look.Heading, "Sheet", "Field", "Takes", "Note")
	row := 6
	for _, f := range forms {
		for _, b := range f.blanks {
			takes := cmp.Or(strings.Join(b.options, ", "), "a name")
			if b.field != nil {
				takes = b.field.Accepts()
			}
			t.row(guideSheet, row, look.Body, f.name, b.heading, takes, b.note)
			row++
		}
	}
}

func (t *template) writeExample(forms []form) {
	t.addSheet(exampleSheet)
	t.row(exampleSheet, 1, look.Title, xlsx.NotePrefix+"example")
	t.row(exampleSheet, 2, look.Aside, "A plan that passes, with the columns that it leaves blank left out. This sheet is not checked.")
	t.widths(exampleSheet, slices.Repeat([]float64{13}, 24)...)
	row := 4
	for _, f := range forms {
		t.row(exampleSheet, row, xlsx.Style{Bold: true}, f.name)
		t.must(t.file.SetRowHeight(exampleSheet, row+1, 30))
		col := 0
		for i, b := range f.blanks {
			if slices.ContainsFunc(f.example, func(values []string) bool { return values[i] != "" }) {
				col++
				t.put(exampleSheet, col, row+1, look.Heading, b.heading)
				for n, values := range f.example {
					t.put(exampleSheet, col, row+2+n, look.Body, values[i])
				}
			}
		}
		row += len(f.example) + 3
	}
}

func plainFigure(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func ref(col, row int) string { return ooxml.Address{Col: col, Row: row}.String() }
