package guess

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// currentKeys gives the keys that a row with every key cell blank would have.
func (w *walker) currentKeys() layout.Keys {
	keys := slices.Clone(w.keys)
	if w.table != nil {
		for i, key := range w.table.carried {
			if key != nil {
				keys[i] = key
			}
		}
	}
	return keys
}

// takeData takes a row that lists an element, or says something of a subject.
func (w *walker) takeData(source region.Row, lists bool) {
	t := w.table
	row := &layout.Row{Row: w.withoutBeside(source, lists), Table: t.Table, Lists: lists, Withdrawn: w.stamp, Questioned: w.questioning}
	if lists && source.Number == w.lastRow && w.apart {
		w.questioning, row.Questioned = nil, nil
	}
	w.readKeys(row)
	for i := range row.Cells {
		w.readCell(row, &row.Cells[i])
	}
	if w.findSubjects(row); !lists {
		w.readRemarkOnDemand(row, &source.Cells[len(source.Cells)-1])
	}
	w.rows, t.Rows = append(w.rows, row), append(t.Rows, row)
	if len(w.sheet.Comments) > 0 {
		w.commented[row.Number] = row
	}
	if t.storey != nil {
		w.storeys[row] = t.storey
	}
	if lists {
		w.addToRun(row)
	} else if w.loose = append(w.loose, row); w.run != nil && !w.retitled && w.run.table == t.Table && sameName(w.run.keys[w.v.Direction.Index], row.Keys[w.v.Direction.Index]) {
		w.run.others, w.loose = append(w.run.others, row), nil
	}
	w.interrupted, w.apart, w.above = false, false, nil
}

// readRemarkOnDemand takes a figure in a remark at the end of a row of demands as a second statement of them.
func (w *walker) readRemarkOnDemand(row *layout.Row, remark *region.Cell) {
	direction := row.Keys[w.v.Direction.Index]
	if c := row.Table.At(remark.Col); direction == nil || remark.Kind != region.Text || c != nil && c.Use == layout.Read {
		return
	}
	for _, c := range row.Table.Columns {
		if c.Use != layout.Read || !w.v.IsDemand(c.Field) || row.At(c.Col) == nil {
			continue
		}
		held, _, _ := row.At(c.Col).Value()
		for _, q := range w.rivalsTo(held, remark.Text) {
			w.place(&layout.Label{Meaning: c.Meaning, Weight: layout.Mentioned, Caption: remark.Text, Text: q.Text, Cell: w.sheet.PlaceOf(remark)},
				vocabulary.Title{Direction: direction.Text})
		}
	}
}

// withoutBeside sets aside what stands right of the table's last column, unless it is one remark on the row's element.
func (w *walker) withoutBeside(row region.Row, lists bool) region.Row {
	last := w.table.Columns[len(w.table.Columns)-1].Col
	if int(row.Cells[len(row.Cells)-1].Col) <= last {
		return row
	}
	left, right := region.Cut([]region.Row{row}, last+1)
	rest := right[0]
	m, _ := w.v.LookupLabel(rest.Cells[0].Text)
	if len(left) == 0 || rest.Count(region.Text) == 0 || len(rest.Cells) == 1 && lists && m.Field == nil && len(w.beside) == 0 {
		return row
	}
	w.beside = append(w.beside, rest)
	return left[0]
}

func (w *walker) readKeys(row *layout.Row) {
	t := w.table
	var own layout.Keys
	for _, l := range w.v.Levels {
		c := t.KeyOf(l)
		if c == nil || row.At(c.Col) == nil || wording.IsDitto(row.At(c.Col).Text) {
			continue
		}
		cell := row.At(c.Col)
		if len(l.MadeBy) > 0 && !l.Numbered && cell.Kind == region.Text && vocabulary.SaysNo(cell.Text) && len(cell.Text) > 1 {
			continue
		}
		if len(l.MadeBy) == 0 || l.Repeats {
			w.carry(l, c.Renamed(cell.Text), row.Place(c.Col))
			continue
		}
		if own == nil {
			own = make(layout.Keys, len(w.keys))
		}
		name, _ := layout.SplitRemark(cell.Text)
		if strings.Contains(cell.Text, "(") {
			name = cell.Text
		}
		own[l.Index] = &layout.Name{Text: name, Cell: row.Place(c.Col)}
	}
	for _, c := range t.Columns {
		if cell := row.At(c.Col); cell != nil && c.Direction != "" && row.Lists && cell.Text != "0" && c.Field != nil {
			if carried := t.carried[w.v.Direction.Index]; carried == nil || carried.Text != c.Direction {
				t.carried[w.v.Direction.Index] = w.newDirection(c.Direction, c.Cell)
			}
		} else if cell != nil && c.Storey && (t.storey == nil || t.storey.Text != cell.Text) {
			t.storey = &layout.Name{Text: cell.Text, Cell: row.Place(c.Col)}
		}
	}
	row.Keys = w.currentKeys()
	for i, key := range own {
		if key != nil {
			row.Keys[i] = key
		}
	}
	w.findLineInMark(row)
}

// carry makes a key the one that blank cells continue. A new one ends those beneath it.
func (w *walker) carry(l *vocabulary.Level, text string, cell plan.Cell) {
	carried := w.table.carried
	if old := carried[l.Index]; old != nil && (old.Text == text || l == w.v.Direction && strings.EqualFold(old.Text, text)) {
		return
	}
	name := &layout.Name{Text: text, Cell: cell}
	if l == w.v.Direction {
		if len(l.Choices) > 0 || strings.Contains(text, " ") && w.titleOf(text).Rest == "" {
			name.Text, _ = w.v.ReadDirection(text)
		}
		if name = w.newDirection(name.Text, cell); sameName(name, carried[l.Index]) {
			return
		}
	}
	for _, below := range w.v.Levels {
		if below != l && below.Within(l) && (l.Index > 0 || carried[0] != nil) {
			carried[below.Index] = nil
		}
	}
	carried[l.Index] = name
}

func sameName(a, b *layout.Name) bool {
	return a == b || a != nil && b != nil && strings.EqualFold(a.Text, b.Text)
}

func (w *walker) findLineInMark(row *layout.Row) {
	line, mark := w.v.Line, row.Keys[w.v.Element.Index]
	if line == nil || line.InChild == nil || mark == nil || w.table.keysLines || row.Keys[line.Index] != nil ||
		!row.Lists && w.table.KeyOf(w.v.Direction) == nil {
		return
	}
	if found := line.InChild.FindStringSubmatch(mark.Text); len(found) > 1 {
		row.Keys[line.Index] = &layout.Name{Text: found[1], Cell: mark.Cell}
		if c := w.table.KeyOf(w.v.Element); len(w.table.Rows) == 0 && row.Lists {
			w.note(plan.Remark, "", c.Cell, "Sheet %s has no column for the %s, so each %s is taken from the start of %q.",
				w.sheet.Name, line.Name, line.Name, c.Heading)
		}
	}
}

// readCell gives a cell of a table its state, and notes whether it withdraws its row.
func (w *walker) readCell(row *layout.Row, cell *region.Cell) {
	c := w.table.At(cell.Col)
	if c != nil && c.Use == layout.Read && !cell.Struck && cell.Kind == region.Figure && !cell.Hidden {
		if cell.State = plan.Used; c.Field != nil && c.Field.Running {
			w.followRun(c, cell)
		} else if c.Field != nil && c.Field.Working {
			cell.State = plan.Confirmed
		}
		return
	}
	here := func() *layout.Name { return &layout.Name{Text: cell.Text, Cell: row.Place(int(cell.Col))} }
	kind, isRemark := w.table.remarks[c]
	standing := vocabulary.Live
	switch {
	case c == nil && cell.Kind == region.Text:
		row.Remarks, standing = append(row.Remarks, *here()), vocabulary.CommentRemarks.StandingOf(cell.Text)
	case c == nil, c.Use == layout.Working, c.Use == layout.Verdict:
		w.readVerdict(cell, c, row)
	case isRemark && !cell.Struck:
		if standing = kind.StandingOf(cell.Text); kind != vocabulary.CommentRemarks && cell.Kind != region.Figure && w.table.understood[c] ||
			kind >= vocabulary.WithdrawnIfSet {
			cell.State = plan.Aside
		}
	case c.Use != layout.Read:
		cell.State = plan.Aside
	case cell.Struck:
		w.readStruck(row, c, cell)
	case c.Key == w.v.Element && vocabulary.MarksNoWall(cell.Text):
		standing = vocabulary.Questioned
	case (c.Key == w.v.Element || c == w.table.kinds) && !w.v.IsListed(cell.Text) && vocabulary.SaysGone(cell.Text):
		standing = vocabulary.Withdrawn
	}
	if c != nil && c.Use == layout.Read {
		if cell.State = plan.Used; cell.Hidden {
			w.note(plan.Caution, "hidden-columns", c.Cell, "The column %q of sheet %s is hidden from view, and was read.", c.Heading, w.sheet.Name)
		}
	}
	if standing == vocabulary.Withdrawn && row.Lists {
		row.Withdrawn, cell.State = here(), plan.Used
	} else if standing == vocabulary.Questioned {
		row.Questioned = here()
	}
}

// followRun notices distances that pass 100 by an ordinary step, and so are metres along a long building.
func (w *walker) followRun(c *layout.Column, cell *region.Cell) {
	const longestStep = 50
	value, _, _ := cell.Value()
	if furthest := w.table.furthest; value >= vocabulary.MillimetresFrom && furthest < vocabulary.MillimetresFrom {
		c.Metres = furthest > 0 && value-furthest < longestStep
	}
	w.table.furthest = max(w.table.furthest, value)
}

// readStruck withdraws a row whose mark, type or size is struck through. Another struck value leaves a blank that may
// well flatter the plan, so it is asked about.
func (w *walker) readStruck(row *layout.Row, c *layout.Column, cell *region.Cell) {
	place := row.Place(c.Col)
	makes := c.Key == w.v.Element || c.Field != nil && c.Field.Makes != nil && (c.Field.Own || c == w.table.kinds)
	struck := func(cell region.Cell) bool { return cell.Struck }
	switch {
	case makes, !slices.ContainsFunc(row.Cells, func(cell region.Cell) bool { return !struck(cell) }):
		row.Withdrawn = &layout.Name{Cell: place}
	case row.Withdrawn != nil, cell.Covered, c.Field != nil && c.Field.Working:
	case !slices.ContainsFunc(row.Cells, func(other region.Cell) bool {
		c := w.table.At(other.Col)
		return other.Struck && c != nil && (c == w.table.kinds || c.Field == w.v.Size)
	}):
		w.note(plan.Omission, "withdrawn", place, "In row %d of sheet %s, %s %s is struck through, with nothing in its place. "+
			"What is the new value?", row.Number, w.sheet.Name, c.Label(), plan.Clip(cell.Text))
	}
}

// findSubjects finds the deepest levels that a row speaks of.
func (w *walker) findSubjects(row *layout.Row) {
	var spoken []*vocabulary.Level
	speak := func(l *vocabulary.Level) {
		if l.Index > 0 && !slices.ContainsFunc(spoken, func(old *vocabulary.Level) bool { return old.Within(l) }) {
			spoken = append(slices.DeleteFunc(spoken, l.Within), l)
		}
	}
	if row.Lists {
		speak(w.v.Element)
	}
	for i := range row.Cells {
		c := row.Table.At(row.Cells[i].Col)
		if c == nil || c.Field == nil || c.Use != layout.Read || c.Field.Makes == nil || c.Field.Makes == w.v.Element {
			continue
		}
		if row.Cells[i].Text != "0" || c.Field.Own && !row.Lists {
			speak(c.Field.Makes)
		}
	}
	for _, l := range w.v.Levels {
		// In a schedule, a mark with no type and no size is a spare row of the form.
		if row.Keys[l.Index] != nil && (l != w.v.Element || !w.table.lists) {
			speak(l)
		}
	}
	if row.Subjects = spoken; spoken == nil {
		row.Subjects = w.v.Levels[:1]
		if w.table.storey != nil {
			row.Subjects = w.v.Levels[w.v.Block.Index:][:1]
		}
	}
}
