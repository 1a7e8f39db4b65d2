package reports

import (
	"math"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// The looks of the cells that workbooks share.
var (
	titleLook   = xlsx.Style{Bold: true, Size: 15, Colour: "1F3A5F"}
	asideLook   = xlsx.Style{Colour: "5A6570"}
	headingLook = xlsx.Style{Bold: true, Colour: "FFFFFF", Fill: "1F3A5F", Wrap: true}
	groupLook   = xlsx.Style{Bold: true, Fill: "EDF1F5", Wrap: true, Ruled: true}
	textLook    = xlsx.Style{Wrap: true, Ruled: true}
	numberLook  = xlsx.Style{Ruled: true, Align: "center"}
	percentLook = xlsx.Style{Ruled: true, Align: "center", Format: xlsx.Percent}
	linkLook    = xlsx.Style{Wrap: true, Ruled: true, Underline: true, Colour: "0B57A4"}
)

// statusLooks have fills that are in no palette of Excel's, so that our marks can be told from the user's colours.
var statusLooks = map[rules.Status]xlsx.Style{
	rules.Pass:      {Fill: "D5EFD9", Colour: "14561F", Ruled: true},
	rules.Fail:      {Fill: "FFC4C7", Colour: "8E0A12", Ruled: true, Bold: true},
	rules.Warn:      {Fill: "FFEAA3", Colour: "684A00", Ruled: true},
	rules.Unchecked: {Fill: "D3E3FA", Colour: "173F7A", Ruled: true},
	rules.Waived:    {Fill: "E6DCF5", Colour: "4B2C7F", Ruled: true},
}

var verdictStatus = map[engine.Verdict]rules.Status{engine.Pass: rules.Pass, engine.Fail: rules.Fail, engine.Incomplete: rules.Unchecked, engine.Error: rules.Warn}

func textCell(text string) xlsx.Cell { return xlsx.Cell{Text: text, Style: textLook} }

func countCell(n int) xlsx.Cell {
	return xlsx.Cell{Number: float64(n), IsNumber: true, Style: numberLook}
}

func statusCell(status rules.Status, text string) xlsx.Cell {
	return xlsx.Cell{Text: text, Style: statusLooks[status]}
}

func verdictCell(verdict engine.Verdict) xlsx.Cell {
	cell := statusCell(verdictStatus[verdict], verdictWord(verdict))
	cell.Style.Bold = true
	return cell
}

// figureCell stores a figure as it is shown, so that no number format can round a failure into its limit.
func figureCell(shown string) xlsx.Cell {
	number, err := strconv.ParseFloat(strings.ReplaceAll(shown, "−", "-"), 64)
	return xlsx.Cell{Text: shown, Number: number, IsNumber: err == nil, Style: numberLook}
}

func marginCell(margin *float64) xlsx.Cell {
	switch {
	case margin == nil:
		return textCell("")
	case *margin < 0 && *margin > -0.01:
		cell := xlsx.Cell{Number: math.Floor(*margin*1e4) / 1e4, IsNumber: true, Style: percentLook}
		cell.Style.Format = xlsx.FinePercent
		return cell
	case *margin > 0:
		return xlsx.Cell{Number: math.Floor(*margin*100+1e-9) / 100, IsNumber: true, Style: percentLook}
	}
	return xlsx.Cell{Number: math.Round(*margin*100) / 100, IsNumber: true, Style: percentLook}
}

// placeCell links to a cell of a plan, in the named workbook or, for "", in this one.
func placeCell(file string, cell ingest.Cell) xlsx.Cell {
	if cell.Col == 0 {
		return textCell("")
	}
	return xlsx.Cell{Text: cell.String(), File: file, Place: xlsx.Quote(cell.Sheet) + "!" + cell.Ref(), Style: linkLook}
}

// sheetTitle starts with the marker that keeps an added sheet from being read back as part of a plan.
func sheetTitle(title string) []xlsx.Cell {
	return []xlsx.Cell{{Text: notePrefix + title, Style: titleLook}}
}

// figureWidth is the widest column that holds figures, which are centred under their heading.
const figureWidth = 11

// A column is a heading and its width in characters.
type column struct {
	heading string
	width   float64
}

// table lays out a sheet as a title, a line about it, and frozen headings.
func table(name, title, about string, columns ...column) xlsx.Layout {
	layout := xlsx.Layout{Name: name, Table: true}
	var headings []xlsx.Cell
	for _, c := range columns {
		heading := xlsx.Cell{Text: c.heading, Style: headingLook}
		if c.width <= figureWidth {
			heading.Style.Align = "center"
		}
		headings, layout.Widths = append(headings, heading), append(layout.Widths, c.width)
	}
	layout.Top = [][]xlsx.Cell{sheetTitle(title), {{Text: about, Style: asideLook}}, headings}
	return layout
}

// addLabelled adds a row for each text that is not blank, with the label beside the first.
func addLabelled(sheet *xlsx.Sheet, label string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			sheet.Add(xlsx.Cell{Text: label, Style: groupLook}, textCell(text))
			label = ""
		}
	}
}
