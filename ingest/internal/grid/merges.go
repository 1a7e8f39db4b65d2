package grid

import (
	"slices"

	"bracecheck/internal/ooxml"
)

type merge struct {
	ooxml.Area
	// first is the range's top left cell, once it has been read.
	first Cell
}

// mergeCursor follows the merged ranges down a sheet.
type mergeCursor struct {
	waiting []merge
	// open holds the ranges that reach the current row, from left to right.
	open []merge
}

func newMergeCursor(merges []merge) *mergeCursor {
	waiting := slices.Clone(merges)
	slices.SortFunc(waiting, func(a, b merge) int { return a.From.Row - b.From.Row })
	return &mergeCursor{waiting: waiting}
}

// apply drops what merged cells hide, and repeats their text on the rows that they reach down into.
func (m *mergeCursor) apply(row int, cells []Cell) []Cell {
	if len(cells) == 0 {
		return nil
	}
	before := len(m.open)
	for len(m.waiting) > 0 && m.waiting[0].From.Row <= row {
		m.open, m.waiting = append(m.open, m.waiting[0]), m.waiting[1:]
	}
	if len(m.open) > before {
		slices.SortFunc(m.open, func(a, b merge) int { return a.From.Col - b.From.Col })
	}
	if m.open = slices.DeleteFunc(m.open, func(area merge) bool { return area.To.Row < row }); len(m.open) == 0 {
		return cells
	}
	shown, ahead := cells[:0], m.open
	for _, cell := range cells {
		for len(ahead) > 0 && ahead[0].To.Col < cell.Col {
			ahead = ahead[1:]
		}
		if len(ahead) > 0 && ahead[0].From.Col <= cell.Col {
			if row != ahead[0].From.Row || cell.Col != ahead[0].From.Col {
				continue
			}
			ahead[0].first = cell
		}
		shown = append(shown, cell)
	}
	if len(shown) == 0 {
		return nil
	}
	for _, area := range m.open {
		if row > area.From.Row && area.first.Col > 0 {
			area.first.Covered = true
			shown = append(shown, area.first)
		}
	}
	slices.SortStableFunc(shown, func(a, b Cell) int { return a.Col - b.Col })
	// Only ranges that overlap, which Excel forbids, can give two cells in one column.
	return slices.CompactFunc(shown, func(a, b Cell) bool { return a.Col == b.Col })
}
