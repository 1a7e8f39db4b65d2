package repaired

import (
	"strconv"
	"unicode/utf8"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const changesSheet = "Changes"

// Caution goes with every repair.
const Caution = "A schedule does not show doors, windows or services, " +
	"so only the designer can tell whether each change fits."

var changesWidths = []float64{6, 24, 84, 18}

// A listing writes the sheet of changes from the top down.
type listing struct {
	*book
	row int
}

func (b *book) writeChanges(version string) {
	b.SetWidths(changesSheet, changesWidths...)
	l, report, repair := &listing{book: b}, b.report, b.report.Repair
	l.across(xlsx.Style{Bold: true, Size: 14}, ingest.Marker+": repair of "+words.PlanTitle(report.File, report.Plan))
	l.fit(2)
	l.across(xlsx.Style{Bold: true, Wrap: true}, repair.Summary())
	l.across(xlsx.Style{Wrap: true}, "With these changes the plan's verdict is "+words.Verdict(repair.Verdict)+
		". The other sheets are the repaired plan: changed values are yellow, and new rows green. "+Caution)

	l.heading("No.", "Where", "Change", "Cell")
	for i, change := range repair.Changes {
		place := b.places[i]
		l.line(strconv.Itoa(i+1), change.Where(), change.Sentence(), words.Cell(place))
		if place != (ingest.Cell{}) {
			link := quoted(place.Sheet) + "!" + place.Ref()
			b.Must(b.File.SetCellHyperLink(changesSheet, l.at(4).Ref(), link, "Location"))
		}
	}
	l.quantities(repair.Added)
	var left []string
	for _, each := range Remainders(report) {
		left = append(left, each.Finding+" "+each.Why)
	}
	l.section("Failures that are left", left)
	l.section("Not checked, before the repair or after", messages(report, rules.Unchecked))
	l.section("Waived, and so not repaired", messages(report, rules.Waived))
	var cautions []string
	for i := range report.Results {
		if result := &report.Results[i]; result.Status == rules.Warn && result.Outcome == nil {
			cautions = append(cautions, result.Message())
		}
	}
	l.section("Warnings from reading the original, which this workbook no longer raises", cautions)
	l.section("Rules skipped on request", report.Skipped)
	var supplied []string
	for _, value := range report.Supplied {
		supplied = words.AppendNew(supplied, value.Field+" is "+value.Value+" ("+value.Source+").")
	}
	l.section("Values that were supplied, and are now in the plan", supplied)
	l.row++
	l.across(xlsx.Style{Wrap: true, Colour: "5A6470"},
		words.Disclaimer+" Checked against "+report.Pack.Edition+" by "+ingest.Marker+" "+version+".")
}

func messages(report *engine.Report, status rules.Status) (said []string) {
	const most = 50
	for i := range report.Results {
		if result := &report.Results[i]; result.Status == status && len(said) < most {
			said = words.AppendNew(said, result.Message())
		} else if result.Status == status {
			return append(said, "There are more; checking this workbook lists them all.")
		}
	}
	return said
}

func (l *listing) quantities(added []engine.Quantity) {
	if len(added) == 0 {
		return
	}
	l.heading("", "Product", "Added (a minus is what is replaced)", "Unit")
	for _, q := range added {
		unit := q.Unit
		if unit == "" {
			unit = "each"
		}
		l.line("", q.Product, "", unit)
		l.put(l.at(3), plainLook, &ingest.Fact{Field: &ingest.Field{Type: ingest.Number}, Number: q.Amount})
	}
}

func (l *listing) at(col int) ingest.Cell {
	return ingest.Cell{Sheet: changesSheet, Row: l.row, Col: col}
}

func (l *listing) heading(texts ...string) {
	l.row += 2
	for i, text := range texts {
		l.say(l.at(i+1), look.Heading, text)
	}
}

func (l *listing) line(texts ...string) {
	l.row++
	lines := 1
	for i, text := range texts {
		l.say(l.at(i+1), proseLook, text)
		lines = max(lines, linesFor(text, changesWidths[i]))
	}
	l.fit(lines)
}

func (l *listing) section(title string, sentences []string) {
	if len(sentences) == 0 {
		return
	}
	l.row++
	l.across(look.Heading, title)
	for _, sentence := range sentences {
		l.across(proseLook, sentence)
	}
}

// across writes one text over the width of the sheet.
func (l *listing) across(style xlsx.Style, text string) {
	l.row++
	width := 0.0
	for i := range changesWidths {
		l.say(l.at(i+1), style, "")
		width += changesWidths[i]
	}
	l.say(l.at(1), style, text)
	l.Must(l.File.MergeCell(changesSheet, l.at(1).Ref(), l.at(len(changesWidths)).Ref()))
	if style.Wrap {
		l.fit(linesFor(text, width))
	}
}

func linesFor(text string, width float64) int {
	const lettersToAUnit = 1.1
	return 1 + int(float64(utf8.RuneCountInString(text))/(width*lettersToAUnit))
}

// fit sets a row's height, since a spreadsheet does not size merged cells for their text.
func (l *listing) fit(lines int) {
	const lineHeight, tallest = 13.5, 400
	l.Must(l.File.SetRowHeight(changesSheet, l.row, min(tallest, 2+lineHeight*float64(lines))))
}
