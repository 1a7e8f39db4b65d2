package reconcile

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// weighWithdrawn reports what was left out or is hidden, and asks about what may have been meant to go.
func (r *reconciler) weighWithdrawn() {
	told := map[*layout.Name]bool{}
	var hidden []int
	var firstHidden plan.Cell
	for _, row := range r.Rows {
		switch why := row.Withdrawn; {
		case !row.Lists:
		case why == nil && row.Hidden:
			if hidden = append(hidden, row.Number); len(hidden) == 1 {
				firstHidden = row.Place(int(row.Cells[0].Col))
			}
		case why != nil && why.Cell.Row == row.Place(int(row.Cells[0].Col)).Row || why != nil && row.Table.Sheet.Turned:
			r.reportWithdrawnRow(row)
		case why != nil:
			r.reportStamped(row, told)
		}
	}
	if hidden != nil {
		walls := slices.DeleteFunc(slices.Clone(r.Elements), func(wall *layout.Node) bool { return len(wall.Rows) == 0 || !wall.Rows[0].Hidden })
		r.ask("hidden-rows", firstHidden, fmt.Sprintf("Bracing that is hidden from view was counted: sheet %s, %s.", firstHidden.Sheet, listRows(hidden)),
			"Is it to be built? If so, please show its rows.", noCredit(walls...)...)
	}
	var order []string
	questioned := map[string][]*layout.Node{}
	for _, wall := range r.Elements {
		if why := r.whyQuestioned(wall); why != nil {
			if questioned[why.Text] == nil {
				order = append(order, why.Text)
			}
			questioned[why.Text] = append(questioned[why.Text], wall)
		}
	}
	for _, text := range order {
		walls := questioned[text]
		r.ask("withdrawn", r.whyQuestioned(walls[0]).Cell, fmt.Sprintf("%s may mean that %s does not count.", text, r.names(walls)),
			"Is it to be built as bracing?", noCredit(walls...)...)
	}
}

// whyQuestioned gives the words that put a wall's row in doubt, ready to begin a sentence.
func (r *reconciler) whyQuestioned(wall *layout.Node) *layout.Name {
	for _, row := range wall.Rows {
		if why := row.Questioned; why != nil {
			return &layout.Name{Text: fmt.Sprintf("%q", plan.Clip(why.Text)), Cell: why.Cell}
		}
		for _, c := range row.Table.Columns {
			if c.Ticked && row.At(c.Col) == nil {
				return &layout.Name{Text: fmt.Sprintf("The blank under %q", c.Heading), Cell: row.Place(c.Col)}
			}
		}
	}
	return nil
}

func (r *reconciler) reportWithdrawnRow(row *layout.Row) {
	why := "is struck through"
	if row.Withdrawn.Text != "" {
		why = fmt.Sprintf("is marked %q", plan.Clip(row.Withdrawn.Text))
	}
	r.note(plan.Caution, "withdrawn", row.Withdrawn.Cell, "Row %d of sheet %s %s, and was left out.", row.Number, row.Table.Sheet.Name, why)
	// A line that loses its only wall is gone from the plan, though its outside wall may still stand.
	if _, whole := r.Find(row.Keys); whole || r.v.Line == nil || row.Keys[r.v.Line.Index] == nil {
		return
	}
	for _, c := range row.Table.Columns {
		if f := c.Field; c.Use == layout.Read && f != nil && f.Homes[0] == r.v.Line && f.WorseWhen == vocabulary.More && !f.Gap && row.At(c.Col) != nil {
			r.ask("withdrawn", row.Place(c.Col), fmt.Sprintf("Nothing is left on %s %s, whose %s was %s.", r.v.Line.Name,
				plan.Clip(row.Keys[r.v.Line.Index].Text), f.Label, plan.Clip(row.At(c.Col).Text)), "Is that wall still there, and how is it braced?")
			return
		}
	}
}

func (r *reconciler) reportStamped(row *layout.Row, told map[*layout.Name]bool) {
	stamp := row.Withdrawn
	if _, seen := told[stamp]; !seen {
		if told[stamp] = false; stamp.Cell.Row == 0 {
			r.note(plan.Caution, "withdrawn", row.Place(1), "Sheet %s is marked by its name as not to be used, and was left out.", stamp.Text)
		} else {
			r.note(plan.Caution, "withdrawn", stamp.Cell, "The bracing beneath %q, on sheet %s, was left out.", stamp.Text, stamp.Cell.Sheet)
		}
	}
	keys := slices.Clone(row.Keys)
	clear(keys[r.v.Direction.Index+1:])
	if _, replaced := r.Find(keys); !replaced && !told[stamp] && keys[r.v.Block.Index] != nil {
		told[stamp] = true
		r.ask("withdrawn", row.Place(int(row.Cells[0].Col)), fmt.Sprintf("The bracing of %s is marked %q, and nothing takes its place.",
			plan.Clip(keys[r.v.Block.Index].Text), stamp.Text), "Is that part still to be built?")
	}
}

// listRows names some rows, and only counts them after the first few.
func listRows(rows []int) string {
	const most = 8
	text := fmt.Sprint("row ", rows[0])
	if len(rows) > 1 {
		text = fmt.Sprint("rows ", rows[0])
	}
	for _, row := range rows[1:min(len(rows), most)] {
		text += fmt.Sprint(", ", row)
	}
	if len(rows) > most {
		text += fmt.Sprintf(" and %d more", len(rows)-most)
	}
	return text
}
