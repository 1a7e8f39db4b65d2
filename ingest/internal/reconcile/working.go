package reconcile

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// weighWorking holds the designer's own working against the rows that it sums, and against the sheet's own demand.
func (r *reconciler) weighWorking() {
	for i, row := range r.Rows {
		if row.Withdrawn == nil && len(row.Subjects) == 0 {
			r.weighTotals(i)
		}
	}
	r.weighSums()
	r.weighMissingResults()
	r.weighFactors()
	short := false
	for _, direction := range r.Root.Beneath(r.v.Direction) {
		short = r.weighShortfall(direction) || short
	}
	for _, rejection := range r.Rejections {
		if !short && r.isOurs(rejection.Keys) {
			r.ask("sheet-fails", rejection.Cell, fmt.Sprintf("The calculation's own check says %q.", plan.Clip(rejection.Text)),
				"Please correct the bracing or the calculation, so that it shows that the plan complies.").Foregone = true
			break
		}
	}
}

// agrees reports whether a total is the sum of some figures, allowing for each having been rounded for printing.
func agrees(total, sum float64, figures int, whole bool) bool {
	const finest, share = 0.011, 0.002
	slack := finest*float64(figures) + share*total
	if whole {
		slack += 0.5*float64(figures) + 0.5
	}
	return math.Abs(total-sum) <= slack
}

func isWhole(f *vocabulary.Field) bool { return f.Large }

// sumFor looks for the rows that a total sums: those above it, or else beneath it, as far as any change of line,
// direction or table. If none agree, it gives the sum of the direction's rows above.
func (r *reconciler) sumFor(at int, total layout.Total) (sum float64, found bool) {
	stated, _, _ := total.Cell.Value()
	c, own := total.Column, r.Rows[at]
	for _, step := range []int{-1, 1} {
		var live, all, counted float64
		figures := 0
		for i := at + step; i >= 0 && i < len(r.Rows) && live <= 1.1*stated+float64(figures); i += step {
			row := r.Rows[i]
			column := c
			if row.Table != own.Table {
				column = row.Table.Of(c.Field)
			}
			if column == nil || len(row.Subjects) == 0 || figures == 0 && step < 0 && row.Table == own.Table && own.Keys[r.v.Direction.Index] != nil &&
				!r.sameAt(row, own, r.v.Direction) && r.v.ReadTitle(own.Caption).Direction != "" || row.At(column.Col) == nil && !row.Lists {
				continue
			}
			if cell := row.At(column.Col); cell != nil && !cell.Covered {
				value, _, _ := cell.Value()
				if all, figures = all+value, figures+1; row.Withdrawn == nil {
					live, counted = live+value, counted+value*r.countIn(row)
				}
			}
			if step < 0 && (own.Keys[r.v.Direction.Index] == nil || r.sameAt(row, own, r.v.Direction)) && row.Table.Sheet == own.Table.Sheet {
				sum = live
			}
			if r.endsGroup(i, step) && slices.ContainsFunc([]float64{live, all, counted}, func(sum float64) bool {
				return agrees(stated, sum, figures, isWhole(c.Field)) || !c.Field.Working && agrees(stated, sum/1000, figures, false)
			}) {
				return stated, true
			}
		}
	}
	return sum, sum == 0 && c.Field.Working && !slices.ContainsFunc(own.Table.Rows, func(row *layout.Row) bool { return row.Lists && row.At(c.Col) != nil })
}

// countIn gives the number of like elements that a row stands for.
func (r *reconciler) countIn(row *layout.Row) float64 {
	for _, c := range row.Table.Columns {
		if cell := row.At(c.Col); cell != nil && c.Use == layout.Read && c.Field != nil && c.Field.Whole && c.Field.Own {
			count, _, _ := cell.Value()
			return count
		}
	}
	return 1
}

func (r *reconciler) sameAt(a, b *layout.Row, l *vocabulary.Level) bool {
	return !slices.ContainsFunc(l.Chain, func(l *vocabulary.Level) bool {
		x, y := a.Keys[l.Index], b.Keys[l.Index]
		return x != y && (x == nil && l != r.v.Block || y == nil && l != r.v.Block || x != nil && y != nil && !strings.EqualFold(x.Text, y.Text))
	})
}

// endsGroup reports whether the next row, in the direction of travel, is of another line or no element's.
func (r *reconciler) endsGroup(i, step int) bool {
	if i+step < 0 || i+step >= len(r.Rows) {
		return true
	}
	row, next := r.Rows[i], r.Rows[i+step]
	return !next.Lists || next.Table != row.Table || !r.sameAt(row, next, r.v.Element.Chain[len(r.v.Element.Chain)-2])
}

func (r *reconciler) weighTotals(at int) {
	row := r.Rows[at]
	r.weighCount(at)
	var wrong []layout.Total
	var firstSum float64
	higher := 0
	for _, total := range row.Totals {
		stated, _, _ := total.Cell.Value()
		sum, found := r.sumFor(at, total)
		switch {
		case found, stated == 0:
		case row.Unsure:
			r.weighStrayFigure(row, total, sum)
		default:
			if wrong = append(wrong, total); len(wrong) == 1 {
				firstSum = sum
			}
			if stated > sum {
				higher++
			}
		}
	}
	if wrong == nil {
		return
	}
	direction, _ := r.Find(row.Keys)
	if direction = direction.Above(r.v.Direction); direction != nil && higher == len(row.Totals) {
		markPartial(direction)
	}
	r.reportTotal(wrong[0].Column.Heading, wrong[0].Cell.Text, firstSum, row.Place(int(wrong[0].Cell.Col)))
}

func (r *reconciler) reportTotal(heading, stated string, sum float64, cell plan.Cell) {
	r.note(plan.Omission, "totals", cell, "Under %q, the printed total is %s, but the rows come to %s. "+
		"Is a row missing, or is the total out of date?", heading, plan.Clip(stated), plan.Show(math.Round(sum*100)/100, ""))
}

// weighCount compares the number of rows that a CAD export prints with those that it has.
func (r *reconciler) weighCount(at int) {
	row := r.Rows[at]
	_, text, found := strings.Cut(row.Caption, ": ")
	var stated int
	if _, err := fmt.Sscan(text, &stated); !found || err != nil || fmt.Sprint(stated) != text || len(row.Cells[0].Text) != len(row.Caption) {
		return
	}
	count := 0
	for i := at - 1; i >= 0 && count < stated; i-- {
		if r.Rows[i].Lists {
			count++
		}
	}
	if count < stated && r.v.CaseOf(r.v.Parse(row.Caption)) == "" {
		markPartial(r.Root)
		r.note(plan.Omission, "totals", row.Place(int(row.Cells[0].Col)), "%q gives the number of rows, but there are only %d. Is a row missing?", row.Caption, count)
	}
}

// weighStrayFigure doubts a figure under the designer's results that is no sum. Unless it follows from the sum and the
// demand, it may be more demand.
func (r *reconciler) weighStrayFigure(row *layout.Row, total layout.Total, sum float64) {
	demand := r.v.Fields[total.Column.Field.Covers]
	direction, _ := r.Find(row.Keys)
	if direction = direction.Above(r.v.Direction); demand == nil || direction == nil {
		return
	}
	stated, _, _ := total.Cell.Value()
	if held := direction.Inherited(demand.ID); held != nil && slices.ContainsFunc([]float64{held.Number, sum - held.Number, sum / held.Number,
		held.Number / sum, 100 * sum / held.Number, 100 * held.Number / sum}, func(derived float64) bool { return math.Abs(stated-derived) <= 0.01*derived+0.005 }) {
		return
	}
	amount := plan.Fact{Field: demand.Field, Number: stated, Cell: row.Place(int(total.Cell.Col))}
	r.weighAdditions([]layout.Statement{{Subject: direction, Field: demand, Fact: amount, Caption: row.Caption}})
}

// resultOf gives the designer's result for an element.
func resultOf(wall *layout.Node, f *vocabulary.Field) (float64, bool) {
	for _, facts := range [][]plan.Fact{wall.Facts, wall.Results} {
		for _, stated := range facts {
			if stated.Field == f.Field {
				return stated.Number, true
			}
		}
	}
	return 0, false
}

// claimedFor sums the designer's results for the elements beneath a subject, and reports whether each has one.
func (r *reconciler) claimedFor(n *layout.Node, f *vocabulary.Field) (sum float64, figures int, whole bool) {
	whole = true
	for _, wall := range n.Beneath(r.v.Element) {
		result, stated := resultOf(wall, f)
		sum, figures, whole = sum+result, figures+1, whole && stated
	}
	return sum, figures, whole && figures > 0
}

// weighSums compares the totals that are given for a whole line or direction, away from its rows.
func (r *reconciler) weighSums() {
	told := map[*layout.Node]bool{}
	for _, s := range r.Sums {
		sum, figures, whole := r.claimedFor(s.Subject, s.Field)
		if !whole || !s.Subject.Tier.Within(r.v.Direction) || told[s.Subject] || s.Fact.Number == 0 {
			continue
		}
		// A total that stands among a direction's rows may be that of one line, or of the whole block.
		if !slices.ContainsFunc(append([]*layout.Node{s.Subject, s.Subject.Parent}, s.Subject.Nodes...), func(n *layout.Node) bool {
			sum, _, _ := r.claimedFor(n, s.Field)
			return agrees(s.Fact.Number, sum, figures, isWhole(s.Field))
		}) {
			if told[s.Subject] = true; s.Fact.Number > sum {
				markPartial(s.Subject.Above(r.v.Direction))
			}
			r.reportTotal(s.Field.Label, plan.Show(s.Fact.Number, ""), sum, s.Fact.Cell)
		}
	}
}

// weighShortfall asks where the designer's own figures for a direction come to less than the designer's own demand.
func (r *reconciler) weighShortfall(direction *layout.Node) bool {
	for _, f := range r.v.Results {
		demand := direction.Inherited(f.Covers)
		if demand == nil || demand.Source != "" || r.v.Fields[f.Covers].MayFallShort {
			continue
		}
		claimed, figures, known := r.claimedFor(direction, f)
		if !known {
			claimed, known = r.printedFor(direction, f)
		}
		if known && claimed < demand.Number && !agrees(demand.Number, claimed, figures/2, isWhole(f)) {
			r.ask("sheet-fails", demand.Cell, fmt.Sprintf("By the calculation's own figures, %s has %s, and its %s is %s.", direction.Describe(),
				plan.Show(math.Round(claimed*100)/100, f.Unit), demand.Field.Label, demand),
				"Please correct the bracing or the figures, so that the calculation shows that it complies.").Foregone = true
			return true
		}
	}
	return false
}

// printedFor gives the total that is printed for a direction, or the sum of those of all its lines.
func (r *reconciler) printedFor(direction *layout.Node, f *vocabulary.Field) (total float64, known bool) {
	ofLines := map[*layout.Node]float64{}
	for _, s := range r.Sums {
		if s.Field == f && s.Subject == direction {
			total = max(total, s.Fact.Number)
		} else if s.Field == f && s.Subject.Parent == direction {
			ofLines[s.Subject] = s.Fact.Number
		}
	}
	if total == 0 && len(ofLines) == len(direction.Nodes) {
		for _, line := range direction.Nodes {
			total += ofLines[line]
		}
	}
	return total, total > 0
}

// weighMissingResults doubts a wall for which the designer has taken nothing, in a table where nearly all have a result.
func (r *reconciler) weighMissingResults() {
	var without []*layout.Node
	with := 0
	for _, wall := range r.Elements {
		row := wall.Rows[0]
		columns, filled, dashed := 0, 0, false
		for _, c := range row.Table.Columns {
			if c.Use == layout.Read && c.Field != nil && c.Field.Working {
				columns, dashed = columns+1, dashed || slices.Contains(row.Dashes, int32(c.Col)) && c.Direction == ""
				// The rules ask about a result of 0 themselves, where the standard has a field for it.
				if cell := row.At(c.Col); cell != nil && !cell.Struck && (cell.Text != "0" || !c.Field.Unchecked) {
					filled++
				}
			}
		}
		if grouped := slices.ContainsFunc(row.Table.Columns, func(c *layout.Column) bool { return c.Group > 0 }); filled > 0 && !dashed {
			with++
		} else if columns > 0 && !grouped {
			without = append(without, wall)
		}
	}
	const outnumbered = 3
	if without != nil && with >= outnumbered*len(without) {
		r.ask("withdrawn", without[0].Cell, fmt.Sprintf("The calculation takes nothing for %s.", r.names(without)),
			"Is it to be built as bracing?", noCredit(without...)...)
	}
}

// weighFactors doubts a reduction that the designer has made for something that the plan does not give.
func (r *reconciler) weighFactors() {
	for _, wall := range r.Elements {
		row := wall.Rows[0]
		for _, c := range row.Table.Columns {
			if c.Use != layout.Factor || row.At(c.Col) == nil || wall.Fact(r.v.Size.ID) == nil {
				continue
			}
			factor, unit, ok := row.At(c.Col).Value()
			if unit == "%" {
				factor /= 100
			}
			if !ok || factor >= 1 || factor == 0 && !r.hasOthers(c, row) || slices.ContainsFunc(c.From, func(id string) bool {
				held := wall.Inherited(id)
				return held != nil && (held.Number != 0 || held.Field.Type != plan.Number)
			}) {
				continue
			}
			reduced := *wall.Fact(r.v.Size.ID)
			reduced.Number *= factor
			r.ask("unread-value", row.Place(c.Col), fmt.Sprintf("%q is %s for %s, and nothing in the plan says why.", c.Heading, row.At(c.Col).Text, r.name(wall)),
				"What is the reduction for?", r.harder(wall, r.v.Size, reduced))
		}
	}
}

// hasOthers reports whether a column has a figure other than 0 on some other row.
func (r *reconciler) hasOthers(c *layout.Column, except *layout.Row) bool {
	return slices.ContainsFunc(except.Table.Rows, func(row *layout.Row) bool {
		cell := row.At(c.Col)
		return row != except && row.Lists && cell != nil && cell.Text != "0"
	})
}
