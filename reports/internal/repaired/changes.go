package repaired

import (
	"strconv"
	"unicode/utf8"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const changesSheet = "Changes"

// Caution goes with every repair.
const Caution = "A schedule does not show doors, windows or services, " +
	"so only the designer can tell whether each change fits."

// A listing writes a sheet of headings, rows and sentences from the top down.
type listing struct {
	*book
	sheet  string
	widths []float64
	row    int
}

// startListing gives a sheet its title, whose marker keeps the sheet from being read back as part of the plan.
func (b *book) startListing(sheet, title string, widths ...float64) *listing {
	b.SetWidths(sheet, widths...)
	l := &listing{book: b, sheet: sheet, widths: widths}
	l.across(xlsx.Style{Bold: true, Size: 14}, xlsx.NotePrefix+title+words.PlanTitle(b.report.File, b.report.Plan))
	l.fit(2)
	return l
}

func (b *book) writeChanges(version string) {
	l, report, repair := b.startListing(changesSheet, "repair of ", 6, 24, 84, 18), b.report, b.report.Repair
	l.across(xlsx.Style{Bold: true, Wrap: true}, repair.Summary())
	l.across(xlsx.Style{Wrap: true}, "With these changes the plan's verdict is "+words.Verdict(repair.Verdict)+
		". The next sheet compares it with the original. The rest are the repaired plan: changed values are "+
		"yellow, and new rows green. "+Caution)

	l.heading("No.", "Where", "Change", "Cell")
	for i, change := range repair.Changes {
		place := b.places[i]
		l.line(strconv.Itoa(i+1), change.Where(), change.Sentence(), words.Cell(place))
		if place != (ingest.Cell{}) {
			link := ooxml.Quote(place.Sheet) + "!" + place.Ref()
			b.Must(b.File.SetCellHyperLink(changesSheet, l.at(4).Ref(), link, "Location"))
		}
	}
	var left []string
	for _, each := range Remainders(report) {
		left = append(left, each.Finding+" "+each.Why)
	}
	l.section("Failures that are left", left)
	l.section("Not checked, even after the repair", messages(repair.Checked, rules.Unchecked))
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

func (l *listing) at(col int) ingest.Cell {
	return ingest.Cell{Sheet: l.sheet, Row: l.row, Col: col}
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
		lines = max(lines, linesFor(text, l.widths[i]))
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
	for i := range l.widths {
		l.say(l.at(i+1), style, "")
		width += l.widths[i]
	}
	l.say(l.at(1), style, text)
	l.Must(l.File.MergeCell(l.sheet, l.at(1).Ref(), l.at(len(l.widths)).Ref()))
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
	l.Must(l.File.SetRowHeight(l.sheet, l.row, min(tallest, 2+lineHeight*float64(lines))))
}
