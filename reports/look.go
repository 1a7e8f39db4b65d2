package reports

import (
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

var (
	asideLook     = look.Aside
	headingLook   = look.Heading
	groupLook     = look.Group
	linkLook      = look.Link
	verdictStatus = look.StatusOf
	textCell      = look.Text
	countCell     = look.Count
	statusCell    = look.Status
	verdictCell   = look.Verdict
	figureCell    = look.Figure
	marginCell    = look.Margin
	placeCell     = look.Place
	sheetTitle    = look.SheetTitle
	addLabelled   = look.AddLabelled
	tidyCell      = look.AsTyped
)

type column struct {
	heading string
	width   float64
}

func table(name, title, about string, columns ...column) xlsx.Layout {
	var list []look.Column
	for _, c := range columns {
		list = append(list, look.Col(c.heading, c.width))
	}
	return look.Table(name, title, about, list...)
}
