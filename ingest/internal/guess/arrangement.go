package guess

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// takeSideBySide reads two tables that share their rows, one after the other, each with the titles and labels above
// it. It gives the number of rows that they take.
func (w *walker) takeSideBySide(rows []region.Row) int {
	// The rows must begin with the header, or with a title for the table on the right.
	const mostAbove = 8
	var h *header
	top := 0
	for ; top < min(len(rows), mostAbove) && h == nil; top++ {
		if h = w.headerAt(rows[top:]); h == nil && top == 0 && !slices.ContainsFunc(rows[0].Cells[1:], w.isTitleCell) {
			return 0
		}
	}
	if h == nil {
		return 0
	}
	col := w.secondTableIn(h)
	if _, right := region.Cut(rows[:1], col); col == 0 || right == nil {
		return 0
	}
	end := top - 1 + len(h.tiers)
	for end < len(rows) && w.headerAt(rows[end:]) == nil {
		end++
	}
	// The titles of the next tables go with them.
	for back := end - 1; end < len(rows) && back > top && back >= end-mostAbove && !w.holdsProduct(rows[back]); back-- {
		if w.isTitleCell(rows[back].Cells[0]) && rows[back].Count(region.Figure) == 0 {
			end = back
		}
	}
	left, right := region.Cut(rows[:end], col)
	w.walk(left)
	w.table, w.above, w.lastRow = nil, nil, 0
	w.walk(right)
	return end
}

func (w *walker) isTitleCell(cell region.Cell) bool {
	t := w.titleOf(cell.Text)
	return cell.Kind == region.Text && (t.Block != "" || t.Direction != "")
}

func (w *walker) holdsProduct(row region.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell region.Cell) bool { return cell.Kind == region.Text && w.isProduct(cell.Text) })
}

// secondTableIn gives the column at which a header starts again, or 0. That is where its first heading comes round
// again, or where a gap is followed by a key or a type that it has had already, or by the headings of something else.
func (w *walker) secondTableIn(h *header) int {
	first, _ := w.meaningOf(h.headings[0].String())
	for i := 2; i < len(h.headings)-1; i++ {
		left, right := h.headings[:i], h.headings[i:]
		same := right[0].String() == left[0].String() || right[0].cell.Text == left[0].cell.Text && len(right) == len(left)
		if same && (first.Key != nil || len(right) == len(left)) && right[1].cell.Text == left[1].cell.Text {
			return min(right[0].col, left[i-1].col+1)
		}
		if right[0].col == left[i-1].col+1 || left[i-1].col > left[i-2].col+1 {
			continue
		}
		repeats := slices.ContainsFunc(right, func(r heading) bool {
			m, _ := w.meaningOf(r.String())
			return (m.Key != nil || m.Field != nil && m.Field == w.v.Products) && slices.ContainsFunc(left, func(l heading) bool {
				other, _ := w.meaningOf(l.String())
				return other.Key == m.Key && other.Field == m.Field
			})
		})
		if repeats && w.namesSubjects(left) || w.v.About(right[0].String(), vocabulary.OtherSchedules) && w.namesSubjects(right) {
			return left[i-1].col + 1
		}
	}
	return 0
}

// takeTurned reads a table that lies on its side, with a subject in each column. It gives the number of its rows.
func (w *walker) takeTurned(rows []region.Row) int {
	top := rows[0]
	key := w.v.Lookup(top.Cells[0].Text).Key
	if key == nil || w.jobField(top.Cells[0].Text) != nil || w.sheet.Turned || len(top.Cells) < 2 {
		return 0
	}
	end, known, widest := 0, 0, 0
	for ; end < len(rows) && rows[end].Cells[0].Col == top.Cells[0].Col && rows[end].Cells[0].Kind == region.Text; end++ {
		row := rows[end]
		if end > 0 && !w.sheet.Adjoin(rows[end-1].Number, row.Number) || len(row.Cells) > 2 && w.headerAt(rows[end:]) != nil {
			break
		}
		if m, found := w.meaningOf(row.Cells[0].Text); found && !w.titleOf(row.Cells[0].Text).Names() && m.Known() {
			known++
		}
		widest = max(widest, len(row.Cells))
	}
	const fewestHeadings = 3
	// With one column of values, it is a table only if it lists an element. Otherwise it is a run of labels.
	if known < fewestHeadings || 2*known <= end ||
		widest < 3 && key != w.v.Element || w.labelPairs(top) > 0 || len(top.Cells) > 2 && w.isUnit(top.Cells[2].Text) {
		return 0
	}
	upright, turned := w.sheet, w.sheet.Turn(rows[:end])
	if w.headerAt(turned.Rows) == nil {
		return 0
	}
	w.Sheets, w.sheet = append(w.Sheets, turned), turned
	w.walk(turned.Rows)
	w.sheet, w.table = upright, nil
	for _, row := range rows[:end] {
		row.Mark(plan.Used)
	}
	return end
}

// withoutSideTables parts from a sheet's rows the small tables, such as a window schedule or a legend, that stand to
// their right under a title of their own. Those need not begin on the same row as what they stand beside.
func (w *walker) withoutSideTables(rows []region.Row) (main, side []region.Row) {
	main = make([]region.Row, 0, len(rows))
	edge := 0
	for i, row := range rows {
		if n := len(row.Cells); edge == 0 && n > 1 && i+1 < len(rows) && row.Cells[n-1].Col > row.Cells[n-2].Col+1 {
			title := row.Cells[n-1]
			_, under := region.Cut(rows[i+1:i+2], int(title.Col))
			if title.Kind == region.Text && len(under) > 0 && len(under[0].Cells) > 1 && under[0].Cells[0].Col == title.Col && rows[i+1].At(int(title.Col)-1) == nil &&
				w.v.About(title.Text, vocabulary.OtherSchedules, vocabulary.Legends) && !w.v.Knows(title.Text) && !w.isTitleCell(title) && strings.Count(title.Text, " ") < 3 {
				edge = int(title.Col)
			}
		}
		if edge == 0 || int(row.Cells[len(row.Cells)-1].Col) < edge || row.At(edge-1) != nil {
			edge, main = 0, append(main, row)
			continue
		}
		left, right := region.Cut(rows[i:i+1], edge)
		main, side = append(main, left...), append(side, right...)
	}
	return main, side
}
