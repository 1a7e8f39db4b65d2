package layout

import (
	"errors"
	"iter"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/vocabulary"
)

// errTangled stops the streaming of a file whose tables share rows, or lie on their side.
var errTangled = errors.New("the sheet must be cut into its tables")

// A piece is a part of a sheet that can be read from top to bottom.
type piece struct {
	rows   []userRow
	turned bool
}

// walkPieces reads a sheet as if each of its tables stood upright, beneath the one before.
func (s *walker) walkPieces(stream iter.Seq2[userRow, error]) error {
	var rows []userRow
	for row, err := range stream {
		if err != nil {
			return err
		}
		row.Cells = slices.Clone(row.Cells)
		rows = append(rows, row)
	}
	for _, upright := range turnTables(s.Words, rows) {
		pieces := []piece{upright}
		if !upright.turned {
			pieces = cutTables(s.Words, upright.rows)
		}
		for _, p := range pieces {
			if s.turned, s.lastRow = p.turned, -1; p.turned {
				s.table, s.parked = nil, nil
			}
			err := s.walk(func(yield func(userRow, error) bool) {
				for _, row := range p.rows {
					if !yield(row, nil) {
						return
					}
				}
			})
			if err != nil {
				return err
			}
			if p.turned {
				s.table, s.open, s.turned = nil, true, false
			}
		}
	}
	return nil
}

// cutsOf gives the columns at which other tables, or labels, begin on the row of a header.
func cutsOf(v *vocabulary.Vocabulary, columns []*Column) (cuts []int) {
	start := 0
	for i := 1; i < len(columns); i++ {
		c, left, right := columns[i], columns[start:i], columns[i:]
		gap := c.Col > columns[i-1].Col+1
		switch {
		case countKnown(left) < 2:
			continue
		case gap && len(right) > 1 && standsAside(v, grid.Cell{Text: c.Heading}, grid.Cell{Text: right[1].Heading}):
		case gap && len(right) > 2 && (v.NamesOtherSchedule(c.Heading) ||
			v.Lookup(c.Heading).Key != nil && repeats(v, left, right, false)):
		case (gap || strings.EqualFold(c.Heading, left[0].Heading)) && repeats(v, left, right, true) &&
			(gap && beginsAgain(v, left, c) || !gap && repeats(v, left, right, false)):
		default:
			continue
		}
		cuts, start = append(cuts, columns[i-1].Col+1), i
	}
	return cuts
}

// beginsAgain reports whether a heading is a key that the table to its left has already, or is that table's first.
func beginsAgain(v *vocabulary.Vocabulary, left []*Column, c *Column) bool {
	key := v.Lookup(c.Heading).Key
	return strings.EqualFold(c.Heading, left[0].Heading) ||
		key != nil && slices.ContainsFunc(left, func(other *Column) bool { return v.Lookup(other.Heading).Key == key })
}

// repeats reports whether headings to the right repeat a key of those to the left, or else a field.
func repeats(v *vocabulary.Vocabulary, left, right []*Column, key bool) bool {
	return slices.ContainsFunc(right, func(c *Column) bool {
		m := v.Lookup(c.Heading)
		return slices.ContainsFunc(left, func(other *Column) bool {
			o := v.Lookup(other.Heading)
			return key && m.Key != nil && m.Key == o.Key || !key && m.Field != nil && m.Field == o.Field
		})
	})
}

// standsAside reports whether two cells beside a table are a label and a value that cannot be about their row alone.
func standsAside(v *vocabulary.Vocabulary, name, value grid.Cell) bool {
	const directionDepth = 2
	m, _ := v.LookupLabel(name.Text)
	return m.Field != nil && m.Field.Type != vocabulary.Text && len(m.Field.Homes[0].Chain) <= directionDepth &&
		m.Field.Makes == nil && m.Accepts(value.Text) && !v.Knows(value.Text)
}

// cutTables parts the tables that share rows. Labels beside a table are read before it.
func cutTables(v *vocabulary.Vocabulary, rows []userRow) (pieces []piece) {
	var headers []int
	for i, row := range rows {
		if len(row.Cells) > 1 && isHeader(columnsOf(v, row.Cells)) {
			headers = append(headers, i)
		}
	}
	done := 0
	for n, at := range headers {
		end := len(rows)
		if n+1 < len(headers) {
			end = headers[n+1] - leadOf(v, rows[at+1:headers[n+1]], 0)
		}
		cuts := cutsOf(v, columnsOf(v, rows[at].Cells))
		if cuts == nil {
			cuts = asideOf(v, rows[at:end])
		}
		if cuts == nil {
			continue
		}
		start := at - leadOf(v, rows[done:at], cuts[0])
		pieces = append(pieces, piece{rows: rows[done:start]})
		first := len(pieces)
		for i, from := range slices.Concat([]int{0}, cuts) {
			band := piece{rows: bandOf(rows[start:end], from, slices.Concat(cuts, []int{math.MaxInt})[i])}
			if slices.ContainsFunc(band.rows, func(row userRow) bool { return isHeader(columnsOf(v, row.Cells)) }) {
				pieces = append(pieces, band)
			} else {
				pieces = slices.Insert(pieces, first, band)
			}
		}
		done = end
	}
	return append(pieces, piece{rows: rows[done:]})
}

// leadOf counts the last of these rows that lead into the header beneath them: back to the furthest title
// that stands at or beyond a column.
func leadOf(v *vocabulary.Vocabulary, rows []userRow, col int) (lead int) {
	const reach = 8
	for back := 1; back <= min(reach, len(rows)); back++ {
		cells := rows[len(rows)-back].Cells
		if slices.ContainsFunc(cells, func(cell grid.Cell) bool { return v.IsProduct(cell.Text) }) {
			break
		}
		figures := slices.ContainsFunc(cells, isNumberCell)
		for i, cell := range cells {
			titled := (v.IsGroupName(cell.Text) || v.NamesOtherSchedule(cell.Text)) && !figures
			if labelled := col > 0 && i+1 < len(cells) && v.Knows(cell.Text); cell.Col >= col &&
				(titled || labelled && back == lead+1) {
				lead = back
			}
		}
	}
	return lead
}

// asideOf finds the column at which labels begin to the right of a table.
func asideOf(v *vocabulary.Vocabulary, rows []userRow) []int {
	edge := rows[0].Cells[len(rows[0].Cells)-1].Col
	for _, row := range rows[1:] {
		for i := 1; i < len(row.Cells); i++ {
			if name := row.Cells[i-1]; name.Col > edge && i > 1 && standsAside(v, name, row.Cells[i]) {
				return []int{name.Col}
			}
		}
	}
	return nil
}

// bandOf keeps the cells from one column up to another.
func bandOf(rows []userRow, from, to int) (band []userRow) {
	outside := func(cell grid.Cell) bool { return cell.Col < from || cell.Col >= to }
	for _, row := range rows {
		row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), outside)
		if row.struck = slices.DeleteFunc(slices.Clone(row.struck), outside); len(row.struck) == 0 {
			row.struck = nil
		}
		if len(row.Cells)+len(row.struck) > 0 {
			band = append(band, row)
		}
	}
	return band
}
