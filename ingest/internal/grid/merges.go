package grid

import "slices"

type merge struct {
	left, top, right, bottom int
	text                     string
}

// mergeCursor follows the merged ranges down a sheet.
type mergeCursor struct {
	waiting []merge
	// open holds the ranges that reach the current row, from left to right.
	open []merge
}

func newMergeCursor(merges []merge) *mergeCursor {
	waiting := slices.Clone(merges)
	slices.SortFunc(waiting, func(a, b merge) int { return a.top - b.top })
	return &mergeCursor{waiting: waiting}
}

// apply drops what merged cells hide, and repeats their text on the rows that they reach down into.
func (m *mergeCursor) apply(row int, cells []Cell) []Cell {
	if len(cells) == 0 {
		return nil
	}
	before := len(m.open)
	for len(m.waiting) > 0 && m.waiting[0].top <= row {
		m.open, m.waiting = append(m.open, m.waiting[0]), m.waiting[1:]
	}
	if len(m.open) > before {
		slices.SortFunc(m.open, func(a, b merge) int { return a.left - b.left })
	}
	if m.open = slices.DeleteFunc(m.open, func(area merge) bool { return area.bottom < row }); len(m.open) == 0 {
		return cells
	}
	shown, ahead := cells[:0], m.open
	for _, cell := range cells {
		for len(ahead) > 0 && ahead[0].right < cell.Col {
			ahead = ahead[1:]
		}
		if len(ahead) > 0 && ahead[0].left <= cell.Col {
			if row != ahead[0].top || cell.Col != ahead[0].left {
				continue
			}
			ahead[0].text = cell.Text
		}
		shown = append(shown, cell)
	}
	if len(shown) == 0 {
		return nil
	}
	for _, area := range m.open {
		if row > area.top && area.text != "" {
			shown = append(shown, Cell{Col: area.left, Text: area.text, Covered: true})
		}
	}
	slices.SortStableFunc(shown, func(a, b Cell) int { return a.Col - b.Col })
	// Only ranges that overlap, which Excel forbids, can give two cells in one column.
	return slices.CompactFunc(shown, func(a, b Cell) bool { return a.Col == b.Col })
}
