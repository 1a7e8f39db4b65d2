package web

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
)

// These bound what is shown of a sheet. A layout is plain from its first rows.
const mostRowsShown, mostColumnsShown, mostSheetsShown = 150, 40, 12

// A shownCell is a cell, what became of it, and what it was taken to mean.
type shownCell struct {
	Text, State, Means string
	// Box names the part of the form that says what it means, if there is one.
	Box string
	// These place it on the page of a PDF.
	X, Y, Width, Height float64
}

// IsNews reports whether the meaning is worth printing over a page, as it is not if the cell has the same words.
func (c shownCell) IsNews() bool {
	field, _, _ := strings.Cut(c.Means, " (")
	return field != "" && !strings.Contains(strings.ToLower(c.Text), strings.ToLower(strings.ReplaceAll(field, ",", "")))
}

type shownRow struct {
	Number int
	Cells  []shownCell
}

type shownSheet struct {
	Name string
	Rows []shownRow
	Cut  bool
}

type shownPage struct {
	Number        int
	Width, Height float64
	Cells         []shownCell
}

// showCells gives a spreadsheet's sheets, or the pages of a PDF that something was read from.
func showCells(file *ingest.File, layout *ingest.SavedLayout) (sheets []shownSheet, pages []shownPage) {
	headings := map[ingest.Cell]ingest.Heading{}
	for _, table := range file.Tables {
		for _, heading := range table.Headings {
			headings[heading.Cell] = heading
		}
	}
	for _, label := range file.Labels {
		headings[label.Cell] = label
	}
	for cell := range file.States() {
		heading, isHeading := headings[cell.Cell]
		if !isHeading {
			heading.Text = cell.Text
		}
		shown := shownCell{Text: cell.Text, State: cell.State.String(), Means: heading.Field}
		if !strings.HasSuffix(heading.Field, heading.Unit) {
			shown.Means += " (" + heading.Unit + ")"
		}
		shown.Box, shown.Means = boxFor(layout, heading.Text, shown.Means)
		if place := file.Place(cell.Cell); place.Page > 0 {
			shown.X, shown.Y, shown.Width, shown.Height = place.Box[0], place.Box[1], place.Box[2]-place.Box[0], place.Box[3]-place.Box[1]
			pages = addToPage(pages, place.Page, shown)
		} else if !file.IsPDF() {
			sheets = addToSheet(sheets, cell.Cell, shown)
		}
	}
	if len(pages) > 0 {
		measurePages(file.Data, pages)
	}
	return sheets, pages
}

// boxFor finds the part of the form that is about a text. For a title, it also says what that names.
func boxFor(layout *ingest.SavedLayout, text, means string) (box, _ string) {
	for t, table := range layout.Tables {
		if c := slices.IndexFunc(table.Columns, func(c ingest.SavedColumn) bool { return c.Heading == text }); c >= 0 {
			return fmt.Sprintf("t%dc%d", t, c), means
		}
	}
	text = strings.TrimRight(text, ": ")
	if i := slices.IndexFunc(layout.Labels, func(l ingest.SavedLabel) bool { return strings.TrimRight(l.Label, ": ") == text }); i >= 0 {
		return fmt.Sprint("label", i), means
	}
	if i := slices.IndexFunc(layout.Titles, func(t ingest.SavedTitle) bool { return strings.TrimRight(t.Title, ": ") == text }); i >= 0 {
		return fmt.Sprint("title", i), strings.Trim(layout.Titles[i].Block+", "+layout.Titles[i].Direction, ", ")
	}
	return "", means
}

func addToSheet(sheets []shownSheet, at ingest.Cell, cell shownCell) []shownSheet {
	if len(sheets) == 0 || sheets[len(sheets)-1].Name != at.Sheet {
		if len(sheets) == mostSheetsShown {
			return sheets
		}
		sheets = append(sheets, shownSheet{Name: at.Sheet})
	}
	sheet := &sheets[len(sheets)-1]
	newRow := len(sheet.Rows) == 0 || sheet.Rows[len(sheet.Rows)-1].Number != at.Row
	if at.Col > mostColumnsShown || newRow && len(sheet.Rows) == mostRowsShown {
		sheet.Cut = true
		return sheets
	}
	if newRow {
		sheet.Rows = append(sheet.Rows, shownRow{Number: at.Row})
	}
	row := &sheet.Rows[len(sheet.Rows)-1]
	row.Cells = append(append(row.Cells, make([]shownCell, max(0, at.Col-1-len(row.Cells)))...), cell)
	return sheets
}

func addToPage(pages []shownPage, number int, cell shownCell) []shownPage {
	at := slices.IndexFunc(pages, func(page shownPage) bool { return page.Number == number })
	if at < 0 && len(pages) == mostSheetsShown {
		return pages
	} else if at < 0 {
		at, pages = len(pages), append(pages, shownPage{Number: number})
	}
	pages[at].Cells = append(pages[at].Cells, cell)
	return pages
}

func measurePages(data []byte, pages []shownPage) {
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		return // it has just been read
	}
	defer document.Close()
	for i := range pages {
		pages[i].Width, pages[i].Height, _ = document.Size(pages[i].Number) // as above
	}
}
