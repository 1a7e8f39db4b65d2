package ingest

import (
	"iter"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/internal/plan"
)

// Layouts is how a file was understood.
type Layouts struct {
	Tables []Table
	// Labels are the values found beside their names.
	Labels []Heading
	// UnreadLabels are what look like labels and values, but name no field.
	UnreadLabels []Heading
	Skipped      []Skipped
	// MoreSkipped counts the skipped rows that are not listed.
	MoreSkipped int
}

// Table is a row of headings and the number of rows read beneath it.
type Table struct {
	Sheet    string
	Row      int
	Rows     int
	Headings []Heading
}

// Heading is a heading or a label and its meaning. Field is empty if it was not used.
type Heading struct {
	Cell        Cell
	Text        string
	Field, Unit string
	// Value is the text beside a label.
	Value string
}

// Skipped is a row that gave nothing to any plan.
type Skipped struct {
	Sheet     string
	Row       int
	Why, Text string
}

// mostSkipped bounds the skipped rows that are listed one by one.
const mostSkipped = 1000

func describe(l *layout.Layout) Layouts {
	described := Layouts{MoreSkipped: max(0, len(l.Skipped)-mostSkipped)}
	for _, t := range l.Tables {
		table := Table{Sheet: t.Sheet.Name, Row: t.Sheet.Place(t.Header, t.Columns[0].Col).Row}
		for _, row := range t.Rows {
			if t.Kind == layout.Schedule && len(row.Subjects) > 0 {
				table.Rows++
			}
		}
		for _, c := range t.Columns {
			heading := Heading{Cell: t.Sheet.Place(t.Header, c.Col), Text: c.Heading}
			if c.Use == layout.Read {
				heading.Field, heading.Unit = c.Label(), c.Unit
			}
			table.Headings = append(table.Headings, heading)
		}
		described.Tables = append(described.Tables, table)
	}
	for _, label := range l.Labels {
		if label.Weight == layout.Stated && !label.Field.Working {
			described.Labels = append(described.Labels,
				Heading{Cell: label.Cell, Text: label.Caption, Field: label.Label(), Unit: label.Unit, Value: label.Text})
		}
	}
	for _, label := range l.UnreadLabels {
		described.UnreadLabels = append(described.UnreadLabels, Heading{Cell: label.Cell, Text: label.Caption, Value: label.Text})
	}
	for _, row := range l.Skipped[:min(len(l.Skipped), mostSkipped)] {
		described.Skipped = append(described.Skipped, Skipped(row))
	}
	return described
}

// State is what became of a cell: used, confirmed, aside or unexplained.
type State = plan.State

// A StatedCell is a cell that is not empty, and what became of it.
type StatedCell struct {
	Cell  Cell
	Text  string
	State State
}

// States yields every cell that is not empty, sheet by sheet and row by row, less what a report has added.
func (f *File) States() iter.Seq[StatedCell] {
	return func(yield func(StatedCell) bool) {
		for _, sheet := range f.first.Sheets {
			for _, row := range sheet.Rows {
				if !sheet.Turned && !yieldStates(sheet, row, yield) {
					return
				}
			}
		}
	}
}

// StatesOf is States for a file of one plan. Of a file with several, it yields only the named plan's rows and their
// headings, so that to ask for every plan costs no more than to go through the file once.
func (f *File) StatesOf(name string) iter.Seq[StatedCell] {
	if f.Plans() == 1 {
		return f.States()
	}
	return func(yield func(StatedCell) bool) {
		r, err := f.readingFor(name)
		if err != nil || r.Named[strings.ToLower(name)] == nil {
			return
		}
		var table *layout.Table
		for _, row := range r.Named[strings.ToLower(name)].Rows {
			sheet := row.Table.Sheet
			if row.Table != table {
				table = row.Table
				at, found := slices.BinarySearchFunc(sheet.Rows, table.Header, func(r region.Row, n int) int { return r.Number - n })
				if found && !yieldStates(sheet, sheet.Rows[at], yield) {
					return
				}
			}
			if !yieldStates(sheet, row.Row, yield) {
				return
			}
		}
	}
}

func yieldStates(sheet *region.Sheet, row region.Row, yield func(StatedCell) bool) bool {
	for i := range row.Cells {
		if cell := &row.Cells[i]; !cell.Covered && !yield(StatedCell{sheet.PlaceOf(cell), cell.Text, cell.State}) {
			return false
		}
	}
	return true
}

// Marker begins the first cell of every sheet, and in brackets ends the heading of every column,
// that a report adds to a workbook. Both are passed over when an annotated copy is read.
const Marker = region.Marker

// IsAddedSheet reports whether text, found in cell A1, shows its sheet to have been added by a report.
func IsAddedSheet(text string) bool { return region.IsAddedSheet(text) }
