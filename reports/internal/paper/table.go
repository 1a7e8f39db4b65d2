package paper

import (
	"cmp"
	"image/color"
	"slices"
	"strings"
)

// A Table is ruled around every cell. Its headings, if it has any, are repeated on each page that it runs on to.
type Table struct {
	Headings []string
	Rows     [][]Cell
}

// A Cell is black on white, and set from the left, unless it says otherwise.
type Cell struct {
	Text        string
	Bold, Right bool
	Shaded      bool
	Colour      color.RGBA
	// Given marks a cell that is part of a plan. A heading is given if any cell beneath it is.
	Given bool
}

const (
	tableSize, smallestSize = 8.5, 5.0
	// padding is the room between a cell's rules and its text.
	padding = 3.0
)

func (c Cell) style(size float64) Style {
	return Style{Size: size, Bold: c.Bold, Colour: cmp.Or(c.Colour, Black)}
}

// TitleBlock sets labels beside their values, in a box. A label with no value is left out.
func (d *Document) TitleBlock(facts [][2]string) {
	var rows [][]Cell
	for _, fact := range facts {
		if fact[1] != "" {
			rows = append(rows, []Cell{{Text: fact[0], Bold: true, Shaded: true, Given: true}, {Text: fact[1], Given: true}})
		}
	}
	const labelWidth = 130
	d.table(nil, rows, []float64{labelWidth, Width - labelWidth}, tableSize)
}

// Table sets a table across the page, in smaller letters if it has many columns.
func (d *Document) Table(t Table) {
	var headings []Cell
	for i, text := range t.Headings {
		given := slices.ContainsFunc(t.Rows, func(row []Cell) bool { return i < len(row) && row[i].Given })
		headings = append(headings, Cell{Text: text, Bold: true, Shaded: true, Given: given})
	}
	widths, size := fit(headings, t.Rows)
	d.table(headings, t.Rows, widths, size)
}

// fit shares the page's width among the columns. Headings are wrapped first, then long texts; only then do the letters
// shrink, so that no word or figure is broken.
func fit(headings []Cell, rows [][]Cell) (widths []float64, size float64) {
	// A text longer than this many ems is a phrase, which reads well enough on several lines.
	const longText = 14
	// least and whole are in ems: what each column needs, and what would keep it to one line.
	var least, whole []float64
	for r, row := range slices.Concat([][]Cell{headings}, rows) {
		for i, cell := range row {
			if i == len(least) {
				least, whole = append(least, 1), append(whole, 1)
			}
			style := cell.style(1)
			for word := range strings.FieldsSeq(cell.Text) {
				least[i] = max(least[i], min(style.Width(word), longText))
			}
			if whole[i] = max(whole[i], style.Width(cell.Text)); r > 0 {
				least[i] = max(least[i], min(style.Width(cell.Text), longText))
			}
		}
	}
	room := Width - (2*padding+0.1)*float64(len(least))
	size = max(smallestSize, min(tableSize, room/sum(least)))
	spare, wanted := room/size-sum(least), sum(whole)-sum(least)
	for i := range least {
		ems := whole[i] * room / size / sum(whole)
		if spare < 0 {
			ems = least[i] * room / size / sum(least)
		} else if spare < wanted {
			ems = least[i] + (whole[i]-least[i])*spare/wanted
		}
		widths = append(widths, ems*size+2*padding+0.1)
	}
	return widths, size
}

func sum(numbers []float64) (total float64) {
	for _, n := range numbers {
		total += n
	}
	return total
}

// A setRow is a row whose cells have been broken into lines.
type setRow struct {
	cells []Cell
	lines [][]string
	// depth is the most lines in any cell.
	depth int
}

func (d *Document) table(headings []Cell, rows [][]Cell, widths []float64, size float64) {
	// A row deeper than this many lines is carried on in another, so that it always fits a page.
	const deepest = 30
	set := func(cells []Cell) setRow {
		row := setRow{cells: append(slices.Clone(cells), make([]Cell, len(widths)-len(cells))...)}
		for i, cell := range row.cells {
			row.lines = append(row.lines, wrap(cell.style(size), cell.Text, widths[i]-2*padding))
			row.depth = max(row.depth, len(row.lines[i]))
		}
		return row
	}
	height := func(lines int) float64 { return float64(lines)*size*leading + padding }
	head, headed := set(headings), headings == nil
	// A short table is kept whole, and a long one does not start with a row or two at the foot of a page.
	const keptTogether = 4
	first := height(head.depth)
	for _, cells := range rows[:min(len(rows), keptTogether)] {
		first += height(min(set(cells).depth, deepest/keptTogether))
	}
	d.Keep(first)
	for _, cells := range rows {
		row := set(cells)
		for from := 0; from < row.depth; from += deepest {
			lines := min(deepest, row.depth-from)
			if !headed {
				d.Keep(height(head.depth) + height(lines))
			} else if d.y+height(lines) > bottom {
				d.NewPage()
				headed = headings == nil
			}
			if !headed {
				d.row(head, 0, head.depth, widths, size)
			}
			d.row(row, from, lines, widths, size)
			headed = true
		}
	}
	d.y += 8
}

// row draws so many of a row's lines, starting from one of them.
func (d *Document) row(row setRow, from, lines int, widths []float64, size float64) {
	x, height := margin, float64(lines)*size*leading+padding
	d.pdf.SetDrawColor(150, 156, 164)
	d.pdf.SetLineWidth(0.5)
	for i, cell := range row.cells {
		if cell.Given {
			d.endWorkedOut()
		}
		if cell.Shaded {
			d.fill(Pale, x, d.y, widths[i], height)
		}
		d.pdf.Rect(x, d.y, widths[i], height, "D")
		style, own := cell.style(size), row.lines[i]
		for n, line := range own[min(from, len(own)):min(from+lines, len(own))] {
			left := x + padding
			if cell.Right {
				left = x + widths[i] - padding - style.Width(line)
			}
			d.put(style, left, d.y+padding/2+size*(1+leading*float64(n)), line)
		}
		if x += widths[i]; cell.Given {
			d.startWorkedOut()
		}
	}
	d.y += height
}
