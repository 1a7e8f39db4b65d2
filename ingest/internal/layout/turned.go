package layout

import (
	"maps"
	"slices"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/vocabulary"
)

// isTurned recognises a row of a table on its side: a heading, then its value for each of several subjects.
func isTurned(v *vocabulary.Vocabulary, row grid.Row, next *grid.Row) bool {
	m, ok := headsValues(v, row)
	if !ok || m.Field != nil && m.Field == v.Products {
		return ok && slices.ContainsFunc(row.Cells[1:], func(cell grid.Cell) bool { return v.IsProduct(cell.Text) })
	}
	if m.Key == nil || next == nil || next.Number != row.Number+1 {
		return false
	}
	below, ok := headsValues(v, *next)
	return ok && below.Key != m.Key && next.Cells[0].Col == row.Cells[0].Col &&
		(below.Key != nil || len(next.Cells) == len(row.Cells))
}

// headsValues reports whether a row is a known heading, and then two or more values that it could have.
func headsValues(v *vocabulary.Vocabulary, row grid.Row) (vocabulary.Meaning, bool) {
	const fewestCells = 3
	if len(row.Cells) < fewestCells {
		return vocabulary.Meaning{}, false
	}
	m := v.Lookup(row.Cells[0].Text)
	return m, m.Known() && !slices.ContainsFunc(row.Cells[1:], func(cell grid.Cell) bool {
		return !m.Accepts(cell.Text) || v.Lookup(cell.Text).Known()
	})
}

// turnTables stands upright each table that lies on its side.
func turnTables(v *vocabulary.Vocabulary, rows []userRow) (pieces []piece) {
	done := 0
	for at := 0; at < len(rows); at++ {
		var next *grid.Row
		if at+1 < len(rows) {
			next = &rows[at+1].Row
		}
		if !isTurned(v, rows[at].Row, next) {
			continue
		}
		belongs := func(i, beside int) bool {
			cells := rows[i].whole().Cells
			return max(rows[i].Number-rows[beside].Number, rows[beside].Number-rows[i].Number) == 1 && len(cells) > 1 &&
				cells[0].Col == rows[at].Cells[0].Col && !isHeader(columnsOf(v, cells))
		}
		start, end := at, at+1
		for start > done && belongs(start-1, start) {
			start--
		}
		for end < len(rows) && belongs(end, end-1) {
			end++
		}
		// A lone value for the whole table is a label, not the first subject's alone.
		before, table := slices.Clone(rows[done:start]), []userRow(nil)
		for _, row := range rows[start:end] {
			if cells := row.whole().Cells; len(cells) == 2 && isLabel(v, cells[0].Text) {
				before = append(before, row)
			} else {
				table = append(table, row)
			}
		}
		if len(table) < 2 || !isHeader(columnsOf(v, turn(table)[0].whole().Cells)) {
			at = end - 1
			continue
		}
		pieces = append(pieces, piece{rows: before}, piece{rows: turn(table), turned: true})
		done, at = end, end-1
	}
	return append(pieces, piece{rows: rows[done:]})
}

func isLabel(v *vocabulary.Vocabulary, text string) bool {
	const directionDepth = 2
	m := v.Lookup(text)
	return m.Key == nil && (m.Field == nil || !m.Field.Own && m.Field.Makes == nil &&
		(len(m.Field.Homes[0].Chain) <= directionDepth || m.Field.Homes[0].Numbered))
}

// turn exchanges rows and columns.
func turn(rows []userRow) (turned []userRow) {
	byCol := map[int]*userRow{}
	for _, row := range rows {
		for i, cell := range slices.Concat(row.Cells, row.struck) {
			if byCol[cell.Col] == nil {
				byCol[cell.Col] = &userRow{Row: grid.Row{Number: cell.Col}}
			}
			to := byCol[cell.Col]
			to.Hidden = to.Hidden || cell.Hidden
			if cell.Col, cell.Hidden = row.Number, row.Hidden; i < len(row.Cells) {
				to.Cells = append(to.Cells, cell)
			} else {
				to.struck = append(to.struck, cell)
			}
		}
	}
	for _, col := range slices.Sorted(maps.Keys(byCol)) {
		turned = append(turned, *byCol[col])
	}
	return turned
}
