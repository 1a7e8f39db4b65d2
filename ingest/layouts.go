package ingest

import (
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/wording"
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

func describe(r *layout.Reading) Layouts {
	described := Layouts{MoreSkipped: r.MoreSkipped}
	for _, t := range r.Tables {
		table := Table{Sheet: t.Sheet, Row: t.CellAt(t.Row, t.Columns[0].Col).Row, Rows: t.Rows}
		for _, c := range t.Columns {
			heading := Heading{Cell: Cell(t.CellAt(t.Row, c.Col)), Text: c.Heading, Unit: c.Unit}
			if heading.Field = c.Label(); c.Names != nil && !c.Known() {
				heading.Field = wording.Capitalise(c.Names.Name)
			}
			if c.Feeds {
				heading.Field = r.Words.Fields[r.Words.Layout.Status].Label
			}
			table.Headings = append(table.Headings, heading)
		}
		described.Tables = append(described.Tables, table)
	}
	for _, l := range r.Labels {
		described.Labels = append(described.Labels, Heading{
			Cell: Cell(l.Cell()), Text: l.Column.Heading, Field: l.Column.Label(), Unit: l.Column.Unit, Value: l.Text,
		})
	}
	for _, l := range r.UnreadLabels {
		described.UnreadLabels = append(described.UnreadLabels,
			Heading{Cell: Cell(l.Cell()), Text: l.Column.Heading, Value: l.Text})
	}
	for _, row := range r.SkippedRows {
		described.Skipped = append(described.Skipped, Skipped(row))
	}
	return described
}

// Marker begins the first cell of every sheet, and in brackets ends the heading of every column,
// that a report adds to a workbook. Both are passed over when an annotated copy is read.
const Marker = layout.Marker

// IsAddedSheet reports whether text, found in cell A1, shows its sheet to have been added by a report.
func IsAddedSheet(text string) bool { return layout.IsAddedSheet(text) }
