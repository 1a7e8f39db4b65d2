package xlsx

import (
	"maps"
	"slices"
	"strconv"

	"bracecheck/internal/ooxml"
)

// Patch is a set of changes to a sheet that the workbook already has. The sheet's rows are streamed, never held.
type Patch struct {
	book  *Book
	file  string
	sheet *document
	// origin is nil for a sheet of the user's, and set for one that was added to this Book.
	origin *worksheet

	merged []ooxml.Area
	// mergedIn holds, for each column that has been asked about, its merged ranges from the top down.
	mergedIn map[int][]ooxml.Area
	// filled marks the columns that hold anything.
	filled []bool
	widths map[int]float64
	notes  map[ooxml.Address]*note
	// unpainted lists the notes whose cells are still to be coloured.
	unpainted []*note
	threads   map[ooxml.Address]bool
	rewritten bool
}

// Patch gives the changes to a worksheet. It is nil if there is no such worksheet.
func (b *Book) Patch(name string) *Patch {
	if p, known := b.byName[name]; known {
		return p
	}
	var p *Patch
	for _, sheet := range b.added {
		// A sheet that was added is known by the name that was asked for, which it may not have been given.
		if first := sheet.worksheets[0]; sheet.Name == name && first.file != "" && p == nil {
			p = b.patch(first.file)
			p.origin = first
		}
	}
	for _, t := range b.tabs() {
		if p == nil && t.name == name && t.Kind == "worksheet" && b.has(t.Target) {
			p = b.patch(t.Target)
		}
	}
	b.byName[name] = p
	return p
}

func (b *Book) patched(file string) *Patch {
	if at := slices.IndexFunc(b.patches, func(p *Patch) bool { return p.file == file }); at >= 0 {
		return b.patches[at]
	}
	return nil
}

func (b *Book) patch(file string) *Patch {
	if p := b.patched(file); p != nil {
		return p
	}
	p := &Patch{book: b, file: file, widths: map[int]float64{}, notes: map[ooxml.Address]*note{}}
	p.sheet, p.mergedIn = p.each(p.noteFilled), map[int][]ooxml.Area{}
	for merge := range ooxml.Elements(p.sheet.look("mergeCells").Inner) {
		if area, ok := ooxml.ParseArea(merge.Attr("ref")); ok {
			p.merged = append(p.merged, area)
		}
	}
	b.patches = append(b.patches, p)
	return p
}

// mergeAt gives the merged range that holds a cell.
func (p *Patch) mergeAt(at ooxml.Address) (area ooxml.Area, found bool) {
	if len(p.merged) == 0 {
		return area, false
	}
	areas, known := p.mergedIn[at.Col]
	if !known {
		for _, each := range p.merged {
			if at.Col >= each.From.Col && at.Col <= each.To.Col {
				areas = append(areas, each)
			}
		}
		slices.SortFunc(areas, func(a, b ooxml.Area) int { return a.To.Row - b.To.Row })
		p.mergedIn[at.Col] = areas
	}
	i, _ := slices.BinarySearchFunc(areas, at.Row, func(each ooxml.Area, row int) int { return each.To.Row - row })
	if i < len(areas) && areas[i].Holds(at) {
		return areas[i], true
	}
	return area, false
}

// each visits the rows as they now stand, and gives the rest of the sheet.
func (p *Patch) each(visit func(*Row)) *document {
	sheet, row := &document{}, &Row{patch: p}
	p.book.scan(p.file, func(s *ooxml.Scanner) {
		sheet = readDocument(s, func(found element) {
			row.read(found)
			visit(row)
		})
	})
	return sheet
}

func (p *Patch) noteFilled(r *Row) {
	for i := range r.cells {
		if cell := &r.cells[i]; cell.filled() {
			p.filled = append(p.filled, make([]bool, max(0, cell.col+1-len(p.filled)))...)
			p.filled[cell.col] = true
		}
	}
}

// Rewrite passes down the sheet, letting change alter each row that it has. Marks made so far are coloured on the way.
func (p *Patch) Rewrite(change func(*Row)) {
	if p.rewritten = true; p.sheet.look("sheetData").Tag == "" {
		p.book.putDocument(p.file, p.sheet) // a chart
		return
	}
	slices.SortFunc(p.unpainted, func(a, b *note) int { return a.at.Compare(b.at) })
	rows, last := p.book.newSpool(), ooxml.Address{Col: 1, Row: 1}
	var xml []byte
	put := func(r *Row) {
		for ; len(p.unpainted) > 0 && p.unpainted[0].at.Row == r.Number; p.unpainted = p.unpainted[1:] {
			r.paint(p.unpainted[0])
		}
		if p.noteFilled(r); len(r.cells) > 0 {
			last = ooxml.Address{Col: max(last.Col, r.cells[len(r.cells)-1].col), Row: r.Number}
		}
		xml = r.append(xml[:0])
		p.book.keep(rows, xml)
	}
	putMissing := func(before int) {
		for len(p.unpainted) > 0 && p.unpainted[0].at.Row < before {
			blank := &Row{patch: p}
			blank.read(element{Tag: "row"}.WithNumber("r", p.unpainted[0].at.Row))
			put(blank)
		}
	}
	clear(p.filled)
	p.each(func(r *Row) {
		putMissing(r.Number)
		change(r)
		put(r)
	})
	putMissing(ooxml.MostRows + 1)
	if dimension := p.sheet.find("dimension"); dimension.Tag != "" {
		*dimension = dimension.With("ref", "A1:"+last.String())
	}
	p.sheet.long, p.sheet.more = p.sheet.find("sheetData"), rows
	p.book.putDocument(p.file, p.sheet)
}

// Room finds some neighbouring columns, right of another, that hold nothing and belong to no table.
// Where it can, it also avoids merged ranges that reach rows that will be used. It gives the first, or 0.
func (p *Patch) Room(after, count int, uses func(fromRow, toRow int) bool) int {
	var tables, merges []ooxml.Area
	for _, link := range p.book.links(p.file) {
		if link.Kind == "table" && p.book.has(link.Target) {
			if area, ok := ooxml.ParseArea(p.book.read(link.Target, "table").root.Attr("ref")); ok {
				tables = append(tables, area)
			}
		}
	}
	for _, area := range p.merged {
		if area.To.Col > after && area.To.Col+count <= ooxml.MostColumns && uses(area.From.Row, area.To.Row) {
			merges = append(merges, area)
		}
	}
	taken, first := slices.Concat(tables, merges), after+1
	for col := first; col <= ooxml.MostColumns; col++ {
		covers := func(area ooxml.Area) bool { return col >= area.From.Col && col <= area.To.Col }
		if col < len(p.filled) && p.filled[col] || slices.ContainsFunc(taken, covers) {
			first = col + 1
		} else if col-first+1 == count {
			return first
		}
	}
	return 0
}

// HasWorkOfOthers reports whether a sheet that was added by an earlier Book has since gained notes, drawings,
// formulas, or cells in a style that is not a Style.
func (p *Patch) HasWorkOfOthers() bool {
	found := slices.ContainsFunc(p.book.links(p.file), func(link ooxml.Link) bool {
		if link.Kind == "drawing" && p.book.has(link.Target) {
			return len(p.book.read(link.Target, "wsDr").children) > 0 // LibreOffice leaves empty ones
		}
		return link.Kind != "hyperlink" && link.Kind != "printerSettings"
	})
	ours := map[int]bool{}
	p.each(func(r *Row) {
		for _, cell := range r.cells {
			if format := cell.Number("s"); cell.filled() && !ours[format] {
				ours[format] = p.book.styles.isOurs(format)
				found = found || !ours[format]
			}
			found = found || cell.isFormula()
		}
	})
	return found
}

// Widen sets a column's width, and shows it if it was hidden.
func (p *Patch) Widen(col int, width float64) { p.widths[col] = width }

// PrintUpTo leaves later columns off the printed page of a sheet that was added. The user's print set-up is theirs.
func (p *Patch) PrintUpTo(last int) {
	if p.origin == nil {
		return
	}
	widths := make([]float64, last)
	copy(widths, p.origin.Widths)
	for col, width := range p.widths {
		if col <= last {
			widths[col-1] = width
		}
	}
	setUp := p.sheet.find("pageSetup")
	*setUp = setUp.WithNumber("paperSize", paperFor(widths))
	p.origin.define("Print_Area", "$A$1:$"+ooxml.Letters(last)+"$"+strconv.Itoa(p.origin.lastRow))
}

func (p *Patch) apply() {
	if !p.rewritten || len(p.unpainted) > 0 {
		p.Rewrite(func(*Row) {})
	}
	p.applyWidths()
	p.addNotes()
}

// applyWidths cuts each of our columns out of whatever range of the user's covers it.
func (p *Patch) applyWidths() {
	if len(p.widths) == 0 {
		return
	}
	type span struct {
		from, to int
		element
	}
	holder, ours := p.sheet.need("cols", "sheetData"), slices.Sorted(maps.Keys(p.widths))
	var spans []span
	for each := range ooxml.Elements(holder.Inner) {
		from, to := each.Number("min"), each.Number("max")
		for _, col := range ours {
			if col < from || col > to {
				continue
			}
			if from < col {
				spans = append(spans, span{from, col - 1, each.WithNumber("max", col-1)})
			}
			from, each = col+1, each.WithNumber("min", col+1)
		}
		if from <= to {
			spans = append(spans, span{from, to, each})
		}
	}
	for _, col := range ours {
		spans = append(spans, span{col, col, columnWidth(col, p.widths[col])})
	}
	slices.SortStableFunc(spans, func(a, b span) int { return a.from - b.from })
	var xml []byte
	for _, each := range spans {
		xml = each.Append(xml)
	}
	holder.Inner = string(xml)
}
