// Package fresh starts a new workbook with excelize, for the few that people go on to edit.
package fresh

import (
	"cmp"

	"github.com/xuri/excelize/v2"

	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/xlsx"
)

// Book is a workbook being made. It keeps the first error, so that its maker need look only once.
type Book struct {
	File   *excelize.File
	Err    error
	styles map[xlsx.Style]int
}

// New starts a workbook with one sheet. The caller closes its File.
func New(sheet string) *Book {
	b := &Book{File: excelize.NewFile(), styles: map[xlsx.Style]int{}}
	b.Must(b.File.SetSheetName("Sheet1", sheet))
	b.AddSheet(sheet)
	return b
}

// Must notes an error.
func (b *Book) Must(err error) { b.Err = cmp.Or(b.Err, err) }

// AddSheet adds a sheet that prints one page wide, on A4.
func (b *Book) AddSheet(name string) {
	_, err := b.File.NewSheet(name)
	b.Must(err)
	const a4 = 9
	b.Must(b.File.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	layout := excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToHeight: new(0)}
	b.Must(b.File.SetPageLayout(name, &layout))
}

// SetWidths sizes a sheet's first columns.
func (b *Book) SetWidths(sheet string, widths ...float64) {
	for i, width := range widths {
		b.Must(b.File.SetColWidth(sheet, ooxml.Letters(i+1), ooxml.Letters(i+1), width))
	}
}

// SetStyle gives a cell a style, with its text at the top left.
func (b *Book) SetStyle(sheet, cell string, style xlsx.Style) {
	id, made := b.styles[style]
	if !made {
		var err error
		id, err = b.File.NewStyle(forExcelize(style))
		b.Must(err)
		b.styles[style] = id
	}
	b.Must(b.File.SetCellStyle(sheet, cell, cell, id))
}

func forExcelize(style xlsx.Style) *excelize.Style {
	size := float64(cmp.Or(style.Size, 10))
	made := &excelize.Style{
		Font:      &excelize.Font{Bold: style.Bold, Size: size, Color: style.Colour, Family: "Calibri"},
		Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "left", WrapText: style.Wrap},
	}
	if style.Fill != "" {
		made.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{style.Fill}}
	}
	if style.Ruled {
		made.Border = []excelize.Border{{Type: "bottom", Style: 1, Color: "D0D5DB"}}
	}
	return made
}
