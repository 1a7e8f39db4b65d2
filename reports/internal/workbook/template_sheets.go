package workbook

import (
	"cmp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

// How far down a table its drop-downs reach, on a sheet of its own and on the uncommonSheet.
const usualRows, uncommonRows = 1000, 12

const columnWidth = 13

func (t *template) writeUsual(forms []form, filled bool) {
	if !slices.ContainsFunc(forms, func(f form) bool { return f.labels }) {
		t.AddSheet("Plan")
		forms = append(forms, form{name: "Plan", labels: true})
	}
	for _, f := range forms {
		if f.labels {
			t.SetWidths(f.name, 28, 22)
			t.row(f.name, 1, look.Group, "Standard")
			t.put(f.name, 2, 1, look.Body, t.pack.ID)
			t.writeLabels(f, 2, filled)
			continue
		}
		t.SetWidths(f.name, slices.Repeat([]float64{columnWidth}, len(f.blanks))...)
		t.Must(t.File.SetPanes(f.name,
			&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
		t.writeTable(f, 1, usualRows, filled)
	}
}

func (t *template) writeUncommon(forms []form, filled bool) {
	row := 1
	for _, f := range forms {
		if f.labels {
			t.writeLabels(f, row, filled)
			row += len(f.blanks) + 1
			continue
		}
		rows := uncommonRows + len(f.example)
		for n := range rows {
			t.row(f.name, row+1+n, look.Body, make([]string, len(f.blanks))...)
		}
		t.SetWidths(f.name, slices.Repeat([]float64{columnWidth}, len(f.blanks))...)
		t.writeTable(f, row, rows, filled)
		row += rows + 2
	}
	if len(forms) > 0 && forms[0].labels {
		t.SetWidths(uncommonSheet, 28)
	}
}

func (t *template) writeLabels(f form, top int, filled bool) {
	for i, blank := range f.blanks {
		value := ""
		if filled && len(f.example) > 0 {
			value = f.example[0][i]
		}
		t.row(f.name, top+i, look.Group, blank.heading)
		t.put(f.name, 2, top+i, look.Body, value)
		t.explain(f.name, ooxml.Address{Col: 1, Row: top + i}, ref(2, top+i), blank)
	}
}

func (t *template) writeTable(f form, top, rows int, filled bool) {
	t.Must(t.File.SetRowHeight(f.name, top, 42))
	for i, blank := range f.blanks {
		t.put(f.name, i+1, top, look.Heading, blank.heading)
		t.explain(f.name, ooxml.Address{Col: i + 1, Row: top}, ref(i+1, top+1)+":"+ref(i+1, top+rows), blank)
	}
	for i, values := range f.example {
		if filled {
			t.row(f.name, top+1+i, look.Body, values...)
		}
	}
}

// explain puts a note on a heading, and a drop-down or a range on the cells that it heads.
func (t *template) explain(sheet string, heading ooxml.Address, cells string, b blank) {
	if b.note != "" {
		t.notes = append(t.notes, headingNote{sheet, b.note, heading})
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
		rule.SetError(excelize.DataValidationErrorStyleWarning, "Not in the list",
			"This is not one of the listed values. The Guide sheet says what else is allowed.")
	case b.field != nil && b.field.Min != nil:
		const noLimit = 1e9
		t.Must(rule.SetRange(*b.field.Min, *cmp.Or(b.field.Max, new(noLimit)),
			excelize.DataValidationTypeDecimal, excelize.DataValidationOperatorBetween))
		rule.SetError(excelize.DataValidationErrorStyleWarning, "Check the figure",
			"This should be "+b.field.Accepts()+".")
	default:
		return
	}
	t.Must(t.File.AddDataValidation(sheet, rule))
}

func (t *template) writeGuide(forms []form) {
	t.SetWidths(guideSheet, 12, 28, 44, 125)
	t.row(guideSheet, 1, look.Title, xlsx.NotePrefix+"schedule for "+t.pack.Edition)
	t.row(guideSheet, 2, look.Aside, "Fill in the sheets listed below. Leave blank what you do not know: "+
		"a blank is never taken as zero, and the check will say what it still needs.")
	t.row(guideSheet, 3, look.Aside, "A blank name continues the row above. No other cell fills down. "+
		"Sheets whose first cell starts like this one's are not checked.")
	if slices.ContainsFunc(forms, func(f form) bool { return f.name == uncommonSheet }) {
		t.row(guideSheet, 4, look.Aside, "Most plans leave the "+uncommonSheet+" sheet blank. "+
			"Its rows go by the same names as those of the other sheets; insert more if you need them.")
	}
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
	t.AddSheet(exampleSheet)
	t.row(exampleSheet, 1, look.Title, xlsx.NotePrefix+"example")
	t.row(exampleSheet, 2, look.Aside,
		"A plan that passes, with the columns that it leaves blank left out. This sheet is not checked.")
	t.SetWidths(exampleSheet, slices.Repeat([]float64{13}, 24)...)
	row := 4
	for _, f := range forms {
		if len(f.example) == 0 {
			continue
		}
		t.row(exampleSheet, row, xlsx.Style{Bold: true}, f.name)
		t.Must(t.File.SetRowHeight(exampleSheet, row+1, 30))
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
