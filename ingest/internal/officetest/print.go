package officetest

import (
	"fmt"
	"strconv"

	"bracecheck/internal/pdf/pdftest"
)

const (
	pageMargin = 40
	rowHeight  = 13
	padding    = 5
)

// Print gives the calculation as a PDF. Each sheet starts a page, which bears its name and is made wide enough to hold it.
// A block that does not fit beneath the last starts another page.
func (c *Calculation) Print() []byte {
	var pages []*pdftest.Page
	for _, s := range c.sheets {
		var page *pdftest.Page
		var y float64
		for _, b := range s.blocks {
			rows := len(b.rows)
			if b.beside != nil {
				rows = max(rows, len(b.beside.rows))
			}
			height := float64(rows+2) * rowHeight
			if page == nil || y+height > page.Height-pageMargin {
				page, y = pdftest.A4(), pageMargin
				page.Text(pageMargin, 25, s.name)
				if pages = append(pages, page); habit(c, "page numbers", false, true) {
					page.Text(pageMargin, page.Height-20, fmt.Sprint("Page ", len(pages)))
				}
			}
			right := c.draw(page, &b, pageMargin, y)
			if b.beside != nil {
				right = c.draw(page, b.beside, right+pageMargin, y)
			}
			page.Width, y = max(page.Width, right+pageMargin), y+height
		}
	}
	return pdftest.File(pages...)
}

// draw prints a block, and gives its right edge. A row of one cell is a title or a sentence, and runs on unruled.
func (c *Calculation) draw(page *pdftest.Page, b *block, left, top float64) (right float64) {
	widths := make([]float64, b.columns()+1)
	for _, r := range b.rows {
		for x, cell := range r {
			switch width := page.Measure(cell.text) + 2*padding; {
			case len(r) == 1:
				right = max(right, left+width)
			case cell.wide:
				widths[x], widths[x+1] = max(widths[x], width/2), max(widths[x+1], width/2)
			default:
				widths[x] = max(widths[x], width)
			}
		}
	}
	ruled, centred := b.table && habit(c, "ruled", true, false), b.table && habit(c, "centred", false, true)
	for y, r := range b.rows {
		x, bottom := left, top+float64(y+1)*rowHeight
		if len(r) == 1 {
			page.Text(x+padding, bottom-4, r[0].text)
			continue
		}
		for i := 0; i < len(r); i++ {
			cell, width := r[i], widths[i]
			if cell.wide {
				i++
				width += widths[i]
			}
			if ruled {
				page.Draw("0.5 w %.2f %.2f %.2f %d re S", x, bottom-rowHeight, width, rowHeight)
			}
			start, spare := x+padding, width-2*padding-page.Measure(cell.text)
			if _, err := strconv.ParseFloat(cell.text, 64); centred || cell.wide {
				start += spare / 2
			} else if err == nil && b.table {
				start += spare
			}
			if page.Text(start, bottom-4, cell.text); cell.struck && cell.text != "" {
				page.Line(start, bottom-6.5, start+page.Measure(cell.text), bottom-6.5)
			}
			x += width
		}
		right = max(right, x)
	}
	return right
}
