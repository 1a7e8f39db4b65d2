package digest

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
)

// A PDF is read into a sheet that its designer has never seen, and a CSV file into one whose name they never gave.
// This file turns references to such a sheet into words that they can follow.

// A reference is a place that a sentence names: "Bracing!E4", "cell E4", "sheet Bracing" or "Sheet Bracing, rows 4, 5".
type reference struct {
	// address is a cell's, such as "E4"; rows are named as in "rows 4, 5". Either or both may be "".
	address, rows string
	numbers       []int
}

var digits = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d+`) })

// reword replaces each reference to a sheet, unless say gives "" for it.
func reword(text, sheet string, say func(reference) string) string {
	if !strings.Contains(text, sheet) && !strings.Contains(text, "ell ") {
		return text
	}
	name := `'?` + regexp.QuoteMeta(sheet) + `'?`
	pattern := regexp.MustCompile(`(?:(?:\b[Cc]ell )?` + name + `!|\b[Cc]ell )([A-Z]{1,3}\d+)\b|` +
		`\b[Ss]heet ` + name + `\b(?:, (rows? \d+(?:(?:, | and | to )\d+)*))?`)
	return pattern.ReplaceAllStringFunc(text, func(match string) string {
		parts := pattern.FindStringSubmatch(match)
		ref := reference{address: parts[1], rows: parts[2]}
		for _, number := range digits().FindAllString(ref.address+ref.rows, -1) {
			row, _ := strconv.Atoi(number)
			ref.numbers = append(ref.numbers, row)
		}
		said := say(ref)
		switch {
		case said == "":
			return match
		case strings.HasPrefix(text, match) || strings.Contains(text, ". "+match):
			return words.Capitalised(said)
		}
		return said
	})
}

// InPages makes what is said to people of a plan that came as a PDF name its pages, where it named cells and rows.
// What is said to programs stays as it is. pageOf gives the page on which a row of a sheet is printed, or 0.
func (e *Entry) InPages(sheets []string, pageOf func(ingest.Cell) int) {
	inPages := func(text, ownSheet string) string {
		// A cell that is named without its sheet is on that of the result, so that goes first.
		for _, sheet := range words.AppendNew(words.WithoutBlanks(ownSheet), sheets...) {
			text = reword(text, sheet, func(ref reference) string {
				var pages []int
				for _, row := range ref.numbers {
					pages = append(pages, pageOf(ingest.Cell{Sheet: sheet, Row: row}))
				}
				return cmp.Or(words.Pages(pages), "the schedule")
			})
		}
		return text
	}
	e.printed, e.problem, e.errorPage = true, inPages(e.problem, e.errorCell.Sheet), pageOf(e.errorCell)
	for i := range e.Results {
		e.Results[i].said = inPages(e.Results[i].Message, e.Results[i].cell.Sheet)
	}
	for i, q := range e.Unexplained {
		e.Unexplained[i].Page = pageOf(q.at)
	}
	e.reading = nil
	for _, note := range e.Reading {
		e.reading = append(e.reading, inPages(note, ""))
	}
}

// withoutSheet leaves out the name of a CSV file's one sheet.
func withoutSheet(text, sheet string) string {
	return reword(text, sheet, func(ref reference) string {
		switch {
		case ref.address != "":
			return "cell " + ref.address
		case ref.rows != "":
			return ref.rows
		}
		return "the file"
	})
}

// cellOfValue finds the cell that a doubt gives after the name of a value, as in "(Length, cell H9)".
var cellOfValue = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`, cell [^;)]*\d`) })

// WithoutPlaces leaves out the cells and rows that a sentence names, for a reader who does not have the file.
func WithoutPlaces(text, sheet string) string {
	if text = cellOfValue().ReplaceAllString(text, ""); sheet == "" {
		return text
	}
	return reword(text, sheet, func(reference) string { return "the schedule" })
}
