package xlsx

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Patch is a set of changes to a sheet that the workbook already has.
type Patch struct {
	book  *Book
	file  string
	sheet *document
	rows  map[int]*row
	// merged holds the top left and bottom right of each merged range.
	merged [][2]place
	widths map[int]float64
	notes  map[place]string
	xml    []byte
}

type place struct{ col, row int }

func parseRef(ref string) (at place) {
	for _, c := range strings.ToUpper(ref) {
		switch {
		case c >= 'A' && c <= 'Z':
			at.col = min(at.col*26+int(c-'A')+1, mostColumns)
		case c >= '0' && c <= '9':
			at.row = min(at.row*10+int(c-'0'), mostRows)
		}
	}
	return at
}

// Patch gives the changes to a worksheet, which are made when the book is written. It is nil if there is no such worksheet.
func (b *Book) Patch(name string) *Patch {
	file := b.sheetPart(name)
	if at := slices.IndexFunc(b.patches, func(p *Patch) bool { return p.file == file }); at >= 0 {
		return b.patches[at]
	}
	if !b.has(file) || strings.Contains(file, "chartsheets/") || strings.Contains(file, "macrosheets/") || strings.Contains(file, "dialogsheets/") {
		return nil
	}
	p := &Patch{book: b, file: file, sheet: b.edit(file, "worksheet"), rows: map[int]*row{}, widths: map[int]float64{}, notes: map[place]string{}}
	number := 0
	for found := range elements(p.sheet.find("sheetData").inner) {
		// A row or cell may leave its address to follow from the one before, which fails once others are put between.
		if number = cmp.Or(found.number("r"), number+1); found.attr("r") == "" {
			found = found.withNumber("r", number)
		}
		p.rows[number] = newRow(found, number)
	}
	for merge := range elements(p.sheet.find("mergeCells").inner) {
		from, to, _ := strings.Cut(merge.attr("ref"), ":")
		p.merged = append(p.merged, [2]place{parseRef(from), parseRef(to)})
	}
	b.patches = append(b.patches, p)
	return p
}

// LastColumn gives the last column that holds anything, or that a merged range reaches.
func (p *Patch) LastColumn() (last int) {
	for _, r := range p.rows {
		last = max(last, r.lastFilled)
	}
	for _, area := range p.merged {
		last = max(last, area[1].col)
	}
	return last
}

// row gives a row to change, adding a blank one if need be.
func (p *Patch) row(number int) *row {
	if p.rows[number] == nil {
		p.rows[number] = newRow(element{tag: "row"}.withNumber("r", number), number)
	}
	return p.rows[number]
}

// Put writes a cell, without its link. It is for cells right of LastColumn.
func (p *Patch) Put(col, row int, cell Cell) {
	if col > mostColumns || row > mostRows {
		return
	}
	p.xml = appendCell(p.xml[:0], col, row, &cell, p.book.styles)
	p.row(row).put(col, p.xml)
}

// Clear removes the cells of a column from one row up to, but not including, another.
func (p *Patch) Clear(col, fromRow, toRow int) {
	drop := func(r *row) {
		if r != nil {
			r.change(col, func(element) element { return element{} })
		}
	}
	if toRow-fromRow < len(p.rows) {
		for number := fromRow; number < toRow; number++ {
			drop(p.rows[number])
		}
		return
	}
	for number, r := range p.rows {
		if number >= fromRow && number < toRow {
			drop(r)
		}
	}
}

// Heighten makes a row tall enough for some lines of text, unless its height was chosen. It gives the lines that there is room for.
func (p *Patch) Heighten(number, lines int) int {
	const pointsToALine = 14
	r := p.rows[number]
	if r == nil {
		return 1
	}
	points, _ := strconv.ParseFloat(r.attr("ht"), 64) // a row with no height has room for one line
	if chosen := r.attr("customHeight"); chosen == "1" || chosen == "true" || points >= float64(lines*pointsToALine) {
		return max(1, int(points)/pointsToALine)
	}
	r.element = r.withNumber("ht", lines*pointsToALine).with("customHeight", "1")
	return lines
}

// Widen sets a column's width, and shows it if it was hidden.
func (p *Patch) Widen(col int, width float64) {
	if col <= mostColumns {
		p.widths[col] = width
	}
}

const ownColour = "\nThis cell's own colour: "

// Mark colours a cell, and adds a note after any that the user has there. Of marks that fall on one cell, the first sets the colour.
func (p *Patch) Mark(col, row int, fill, note string) {
	if col > mostColumns || row > mostRows {
		return
	}
	at := place{col, row}
	for _, area := range p.merged {
		if col >= area[0].col && col <= area[1].col && row >= area[0].row && row <= area[1].row {
			at = area[0]
		}
	}
	if earlier, marked := p.notes[at]; marked {
		said, own, coloured := strings.Cut(earlier, ownColour)
		p.notes[at] = said + "\n" + note + when(coloured, ownColour+own)
		return
	}
	p.row(at.row).change(at.col, func(cell element) element {
		// The note is the one place that outlives a save by any program, so it carries what Unmark needs.
		own := p.book.styles.colourOf(cell.number("s"))
		p.notes[at] = note + when(own != "", ownColour+string(own))
		return cell.withNumber("s", p.book.styles.recolour(cell.number("s"), rgb(fill)))
	})
}

// Unmark undoes the marks of an earlier run: its notes, which start with the prefix, and these fills.
func (p *Patch) Unmark(prefix string, fills []string) {
	notes, styles := p.removeNotes(prefix), p.book.styles
	ours := map[int]bool{}
	for format := range styles.formats.entries {
		found := string(styles.colourOf(format))
		ours[format] = slices.ContainsFunc(fills, func(fill string) bool { return strings.HasSuffix(found, fill) })
	}
	for _, number := range slices.Sorted(maps.Keys(p.rows)) {
		r := p.rows[number]
		for col, cell := range r.cells() {
			if format := cell.number("s"); ours[format] {
				_, own, _ := strings.Cut(notes[place{col, number}], strings.TrimSpace(ownColour))
				r.change(col, func(cell element) element { return cell.withNumber("s", styles.recolour(format, colour(own))) })
			}
		}
	}
}

func (p *Patch) apply() {
	rows, last := make([]element, 0, len(p.rows)), place{1, 1}
	for _, number := range slices.Sorted(maps.Keys(p.rows)) {
		r := p.rows[number]
		if rows = append(rows, r.element); r.last > 0 {
			last = place{max(last.col, r.last), number}
		}
	}
	p.rows = nil
	p.sheet.need("sheetData").inner = join(rows...)
	if dimension := p.sheet.find("dimension"); dimension.tag != "" {
		*dimension = dimension.with("ref", "A1:"+Ref(last.col, last.row))
	}
	p.applyWidths()
	p.addNotes()
}

// applyWidths cuts each of our columns out of whatever range of the user's covers it.
func (p *Patch) applyWidths() {
	if len(p.widths) == 0 {
		return
	}
	holder := p.sheet.need("cols", "sheetData")
	ranges := holder.children()
	for _, col := range slices.Sorted(maps.Keys(p.widths)) {
		kept := []element{columnWidth(col, p.widths[col])}
		for _, each := range ranges {
			from, to := each.number("min"), each.number("max")
			if col < from || col > to {
				kept = append(kept, each)
				continue
			}
			if from < col {
				kept = append(kept, each.with("max", strconv.Itoa(col-1)))
			}
			if col < to {
				kept = append(kept, each.with("min", strconv.Itoa(col+1)))
			}
		}
		ranges = kept
	}
	slices.SortFunc(ranges, func(a, b element) int { return a.number("min") - b.number("min") })
	holder.inner = join(ranges...)
}
