package xlsx

import (
	"cmp"
	"iter"
	"strings"
)

// A row stays as its XML, since a library's sheet has millions of cells and few are changed.
type row struct {
	element
	number int
	// last is the column of the last cell, and lastFilled of the last that holds anything.
	last, lastFilled int
	// open is set once the row has been rewritten, after which cells can simply be added at its end.
	open bool
}

func newRow(found element, number int) *row {
	r := &row{element: found, number: number}
	for col, cell := range r.cells() {
		r.note(col, cell)
	}
	return r
}

func (r *row) note(col int, cell element) {
	if r.last = col; cell.inner != "" {
		r.lastFilled = col
	}
}

// cells yields each cell with its column, which a cell may leave to follow from the one before.
func (r *row) cells() iter.Seq2[int, element] {
	return func(yield func(int, element) bool) {
		col := 0
		for cell := range elements(r.inner) {
			if cell.name() != "c" {
				continue
			}
			if col = cmp.Or(parseRef(cell.attr("r")).col, col+1); !yield(col, cell) {
				return
			}
		}
	}
}

// change replaces a cell, or a blank one if the row has none there. The zero element removes it.
func (r *row) change(col int, replace func(element) element) {
	var cells strings.Builder
	cells.Grow(len(r.inner) + 64)
	r.last, r.lastFilled = 0, 0
	keep := func(at int, cell element) {
		if at == col {
			cell, col = replace(cell), 0
		}
		if cell.tag == "" {
			return
		}
		if start, _, _ := cell.locate("r"); start < 0 {
			cell = cell.with("r", Ref(at, r.number))
		}
		r.note(at, cell)
		cell.writeTo(&cells)
	}
	for at, cell := range r.cells() {
		if col > 0 && at > col {
			keep(col, element{tag: "c"})
		}
		keep(at, cell)
	}
	if col > 0 {
		keep(col, element{tag: "c"})
	}
	r.element, r.open = element{r.without("spans").tag, cells.String()}, true
}

// put replaces a cell by one in XML.
func (r *row) put(col int, xml []byte) {
	if r.open && col > r.last {
		r.inner, r.last, r.lastFilled = r.inner+string(xml), col, col
		return
	}
	r.change(col, func(element) element { return element{inner: string(xml)}.child("c") })
}
