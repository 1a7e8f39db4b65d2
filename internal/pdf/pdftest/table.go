package pdftest

import (
	"strconv"
	"strings"

	"bracecheck/internal/pdf"
)

// Setting is how a table's text is set in its cells.
type Setting int

// The settings.
const (
	// AsSpreadsheet sets text to the left and figures to the right.
	AsSpreadsheet Setting = iota
	Left
	Centred
	// AsBrowser centres the first row, and sets the rest to the left.
	AsBrowser
)

// Table says how to draw rows. The zero Table is a spreadsheet printed with no rules.
type Table struct {
	Setting Setting
	Ruled   bool
	// Widths are those of the columns. If there are none, each fits its text, with Spare points over.
	Widths []float64
	Spare  float64
}

// Drawn is the box of each cell of a table, by row and column.
type Drawn [][]pdf.Box

// Bottom gives where the table ends.
func (d Drawn) Bottom() float64 { return d[len(d)-1][0].Bottom }

// Row gives the box of a whole row.
func (d Drawn) Row(i int) pdf.Box { return d[i][0].Union(d[i][len(d[i])-1]) }

// Table draws rows of cells that are parted by commas. A bar in a cell starts a new line, and the last is the row's.
func (p *Page) Table(x, y float64, t Table, rows ...string) (drawn Drawn) {
	const padding, leading = 1.5, 1.15
	widths := t.Widths
	if widths == nil {
		widths = p.Fit(t.Spare+2*padding, rows...)
	}
	for i, row := range rows {
		cells, lines := strings.Split(row, ","), 1
		for _, cell := range cells {
			lines = max(lines, strings.Count(cell, "|")+1)
		}
		box := pdf.Box{Right: x, Top: y, Bottom: y + (float64(lines)*leading+0.45)*p.Size}
		drawn, y = append(drawn, nil), box.Bottom
		for col, width := range widths {
			box.Left, box.Right = box.Right, box.Right+width
			if drawn[i] = append(drawn[i], box); t.Ruled {
				p.Draw("0.5 w %.2f %.2f %.2f %.2f re S", box.Left, box.Top, box.Width(), box.Height())
			}
			if col >= len(cells) {
				continue
			}
			parts := strings.Split(cells[col], "|")
			for n, text := range parts {
				left, spare := box.Left+padding, width-2*padding-p.Measure(text)
				if _, err := strconv.ParseFloat(cells[col], 64); err == nil && t.Setting == AsSpreadsheet {
					left += spare
				} else if t.Setting == Centred || t.Setting == AsBrowser && i == 0 {
					left += spare / 2
				}
				p.Text(left, y-(0.5+float64(len(parts)-1-n)*leading)*p.Size, text)
			}
		}
	}
	return drawn
}

// Fit gives the widths of columns that hold the rows with some points to spare.
func (p *Page) Fit(spare float64, rows ...string) (widths []float64) {
	for _, row := range rows {
		for col, cell := range strings.Split(row, ",") {
			if col == len(widths) {
				widths = append(widths, 0)
			}
			for text := range strings.SplitSeq(cell, "|") {
				widths[col] = max(widths[col], p.Measure(text)+spare)
			}
		}
	}
	return widths
}
