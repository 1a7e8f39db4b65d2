// Package look holds the styles, cells and tables that all workbooks share.
package look

import (
	"math"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// The looks of the cells that workbooks share.
var (
	Title   = xlsx.Style{Bold: true, Size: 15, Colour: "1F3A5F"}
	Aside   = xlsx.Style{Colour: "5A6570"}
	Heading = xlsx.Style{Bold: true, Colour: "FFFFFF", Fill: "1F3A5F", Wrap: true}
	Group   = xlsx.Style{Bold: true, Fill: "EDF1F5", Wrap: true, Ruled: true}
	Body    = xlsx.Style{Wrap: true, Ruled: true}
	Number  = xlsx.Style{Ruled: true, Align: "center"}
	percent = xlsx.Style{Ruled: true, Align: "center", Format: xlsx.Percent}
	Link    = xlsx.Style{Wrap: true, Ruled: true, Underline: true, Colour: "0B57A4"}
)

// Statuses have fills that are in no palette of Excel's, so that our marks can be told from the user's colours.
var Statuses = map[rules.Status]xlsx.Style{
	rules.Pass:      {Fill: "D5EFD9", Colour: "14561F", Ruled: true},
	rules.Fail:      {Fill: "FFC4C7", Colour: "8E0A12", Ruled: true, Bold: true},
	rules.Warn:      {Fill: "FFEAA3", Colour: "684A00", Ruled: true},
	rules.Unchecked: {Fill: "D3E3FA", Colour: "173F7A", Ruled: true},
	rules.Waived:    {Fill: "E6DCF5", Colour: "4B2C7F", Ruled: true},
}

// StatusOf gives the status whose look a verdict takes.
var StatusOf = map[engine.Verdict]rules.Status{
	engine.Pass: rules.Pass, engine.Fail: rules.Fail, engine.Incomplete: rules.Unchecked, engine.Error: rules.Warn,
}

// Text is a cell of wrapped text.
func Text(text string) xlsx.Cell { return xlsx.Cell{Text: text, Style: Body} }

// Count is a cell with a whole number.
func Count(n int) xlsx.Cell {
	return xlsx.Cell{Number: float64(n), IsNumber: true, Style: Number}
}

// Status is text in the colours of a status.
func Status(status rules.Status, text string) xlsx.Cell {
	return xlsx.Cell{Text: text, Style: Statuses[status]}
}

// Verdict is a verdict in its colours.
func Verdict(verdict engine.Verdict) xlsx.Cell {
	cell := Status(StatusOf[verdict], words.Verdict(verdict))
	cell.Style.Bold = true
	return cell
}

// Figure stores a figure as it is shown, so that no number format can round a failure into its limit.
func Figure(shown string) xlsx.Cell {
	if shown == "" || shown[0] >= 'A' && shown[0] <= 'z' {
		return xlsx.Cell{Text: shown, Style: Number}
	}
	number, err := strconv.ParseFloat(strings.ReplaceAll(shown, "−", "-"), 64)
	return xlsx.Cell{Text: shown, Number: number, IsNumber: err == nil, Style: Number}
}

// Margin is a percentage that is never rounded from short to enough.
func Margin(margin *float64) xlsx.Cell {
	switch {
	case margin == nil:
		return Text("")
	case *margin < 0 && *margin > -0.01:
		cell := xlsx.Cell{Number: math.Floor(*margin*1e4) / 1e4, IsNumber: true, Style: percent}
		cell.Style.Format = xlsx.FinePercent
		return cell
	case *margin > 0:
		return xlsx.Cell{Number: math.Floor(*margin*100+1e-9) / 100, IsNumber: true, Style: percent}
	}
	return xlsx.Cell{Number: math.Round(*margin*100) / 100, IsNumber: true, Style: percent}
}

// Place links to a cell of a plan, in the named workbook or, for "", in this one.
func Place(file string, cell ingest.Cell) xlsx.Cell {
	if cell.Col == 0 {
		return Text("")
	}
	return xlsx.Cell{Text: cell.String(), File: file, Place: ooxml.Quote(cell.Sheet) + "!" + cell.Ref(), Style: Link}
}

// SheetTitle starts with the marker that keeps an added sheet from being read back as part of a plan.
func SheetTitle(title string) []xlsx.Cell {
	return []xlsx.Cell{{Text: xlsx.NotePrefix + title, Style: Title}}
}

// figureWidth is the widest column that holds figures, which are centred under their heading.
const figureWidth = 11

// A Column is a heading and its width in characters.
type Column struct {
	heading string
	width   float64
}

// Col makes a Column.
func Col(heading string, width float64) Column { return Column{heading, width} }

// Table lays out a sheet as a title, a line about it, and frozen headings.
func Table(name, title, about string, columns ...Column) xlsx.Layout {
	layout := xlsx.Layout{Name: name, Table: true}
	var headings []xlsx.Cell
	for _, c := range columns {
		heading := xlsx.Cell{Text: c.heading, Style: Heading}
		if c.width <= figureWidth {
			heading.Style.Align = "center"
		}
		headings, layout.Widths = append(headings, heading), append(layout.Widths, c.width)
	}
	layout.Top = [][]xlsx.Cell{SheetTitle(title), {{Text: about, Style: Aside}}, headings}
	return layout
}

// AddLabelled adds a row for each text that is not blank, with the label beside the first.
func AddLabelled(sheet *xlsx.Sheet, label string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			sheet.Add(xlsx.Cell{Text: label, Style: Group}, Text(text))
			label = ""
		}
	}
}

// AsTyped makes a number of text only where that loses nothing: "1.10" may be a name, unless it is measured.
func AsTyped(text string, measured bool) xlsx.Cell {
	cell := xlsx.Cell{Text: text, Style: xlsx.Style{Align: "left"}}
	whole, fraction, hasPoint := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if areDigits(whole) && (!hasPoint || areDigits(fraction)) {
		cell.Number, _ = strconv.ParseFloat(text, 64)
		cell.IsNumber = measured || strconv.FormatFloat(cell.Number, 'f', -1, 64) == text
	}
	return cell
}

func areDigits(text string) bool {
	const most = 12
	return text != "" && len(text) <= most &&
		!strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}
