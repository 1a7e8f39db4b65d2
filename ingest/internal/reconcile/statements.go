package reconcile

import (
	"fmt"
	"math"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// homesOf gives the subjects for which a statement would hold.
func homesOf(s layout.Statement) []*layout.Node {
	if homes := s.Subject.Beneath(s.Field.Homes[0]); len(homes) > 0 {
		return homes
	}
	return []*layout.Node{s.Subject}
}

// weighStatements asks about each second statement of a fact. Those of one cell, or of one column, are asked together.
func (r *reconciler) weighStatements() {
	type source struct {
		field   *vocabulary.Field
		caption string
		cell    plan.Cell
	}
	var order []source
	groups := map[source][]layout.Statement{}
	mentioned := map[*vocabulary.Field]map[string]bool{}
	for _, s := range r.Statements {
		from := source{s.Field, s.Caption, s.Fact.Cell}
		if s.Subject.Tier.Within(r.v.Element) && len(s.Subject.Rows) > 0 && s.Fact.Cell.Row == s.Subject.Row().Row {
			from.cell.Row = 0
		}
		if groups[from] == nil {
			order = append(order, from)
		}
		if groups[from] = append(groups[from], s); mentioned[s.Field] == nil {
			mentioned[s.Field] = map[string]bool{}
		}
		mentioned[s.Field][s.Fact.Text] = true
	}
	const list = 3 // so many choices of one field are a list to choose from
	for _, from := range order {
		group := groups[from]
		f, weight := from.field, group[0].Weight
		isList := weight == layout.Mentioned && len(f.Choices) > 0 && len(mentioned[f]) >= list
		// "N3" may be a wall, and not a class of wind.
		isMark := weight == layout.Mentioned && slices.ContainsFunc(r.Elements, func(wall *layout.Node) bool { return wall.Name == group[0].Fact.Text })
		if weight != layout.Added && !isMark && !f.Working && !isList && (f.Type != plan.Text || f == r.v.Products) {
			r.weighRivals(group)
		}
	}
	for _, from := range order {
		if groups[from][0].Weight == layout.Added {
			r.weighAdditions(groups[from])
		}
	}
	r.weighFirstGaps()
}

// isRounding reports whether two figures differ by no more than one does when it is rounded for printing.
func isRounding(a, b float64) bool {
	const share = 0.005
	return math.Abs(a-b) <= share*math.Max(a, b)
}

func (r *reconciler) weighRivals(group []layout.Statement) {
	var harder, easier []plan.Change
	var first layout.Statement
	var against *plan.Fact
	f, slight := group[0].Field, true
	for _, s := range group {
		homes := homesOf(s)
		// A note that repeats one subject's value says nothing of the others.
		if s.Weight == layout.Mentioned && slices.ContainsFunc(homes, func(n *layout.Node) bool {
			held := n.Inherited(f.ID)
			return held != nil && plan.Agree(*held, s.Fact)
		}) {
			continue
		}
		for _, n := range homes {
			held, worse := n.Inherited(f.ID), 0.0
			if held != nil {
				worse = f.Worse(s.Fact, *held)
			}
			switch {
			case held != nil && (held.Source != "" || plan.Agree(*held, s.Fact)), worse < 0 && s.Weight != layout.Stated:
				continue
			case worse < 0:
				easier = append(easier, change(n, s.Fact))
			case worse == 0 && s.Weight == layout.Stated:
				harder, easier = append(harder, r.harder(n, f, s.Fact)), append(easier, change(n, s.Fact))
			default:
				harder = append(harder, r.harder(n, f, s.Fact))
			}
			if slight = slight && (held == nil || f.Type == plan.Number && isRounding(held.Number, s.Fact.Number)); first.Subject == nil {
				first, first.Subject, against = s, n, held
			}
		}
	}
	if first.Subject == nil {
		return
	}
	of := ""
	if first.Subject.Tier.Within(r.v.Direction) && (len(harder)+len(easier) == 1 || len(group) > 1) {
		of = " of " + r.name(first.Subject)
	}
	_, easiest, _ := r.v.Extremes(f)
	changed := f.Type == plan.Flag || r.v.About(first.Caption, vocabulary.Substitution, vocabulary.Changes, vocabulary.Unaccounted) && first.Fact.Text != easiest.Text
	if against == nil && f.SetsDemand && changed && r.statesDemand() {
		r.ask("remark", first.Fact.Cell, fmt.Sprintf("%q may mean that the %s is now %s.", plan.Clip(first.Caption), f.Label, first.Fact), "Does the stated demand allow for it?")
		return
	}
	if against == nil {
		q := r.ask("unknown-heading", first.Fact.Cell, fmt.Sprintf("%q may mean that the %s%s is %s.", plan.Clip(first.Caption), f.Label, of, first.Fact),
			fmt.Sprintf("Please state the %s.", f.Label), harder...)
		q.Faint, q.Note.Advice = true, "If it is something else, map it to \"ignore\" with --columns, or in a saved layout."
		return
	}
	q := r.ask("several-values", first.Fact.Cell, fmt.Sprintf("The %s%s is given as %s, and as %s in %q.", f.Label, of, against, first.Fact, plan.Clip(first.Caption)),
		"Which is right?", harder...)
	if q.Easier, q.Faint = easier, slight; f.SetsDemand && harder != nil && !slight && r.statesDemand() && !r.v.About(first.Caption, vocabulary.Limits) {
		// The stated demand was worked out from one of the two, and no change here can work it out again.
		q.Harder, q.Easier, q.Question = nil, nil, "Which is right, and which was the demand worked out from?"
	}
}

func (r *reconciler) statesDemand() bool {
	return slices.ContainsFunc(r.Root.Beneath(r.v.Direction), func(direction *layout.Node) bool {
		return slices.ContainsFunc(r.v.Results, func(result *vocabulary.Field) bool { return direction.Inherited(result.Covers) != nil })
	})
}

// weighAdditions asks about an amount that may be on top of the stated demand, unless the file shows it to be in it.
func (r *reconciler) weighAdditions(group []layout.Statement) {
	var harder []plan.Change
	f, amount := group[0].Field, group[0].Fact
	for _, s := range group {
		for _, n := range homesOf(s) {
			held := n.Inherited(f.ID)
			if held == nil || r.isIncluded(n, f, amount.Number) {
				continue
			}
			more := *held
			if earlier, asked := r.hardest[fact{n, f}]; asked {
				more = earlier
			}
			more.Number += amount.Number
			harder = append(harder, r.harder(n, f, more))
		}
	}
	if harder != nil || !r.statesDemand() {
		r.ask("unread-value", amount.Cell, fmt.Sprintf("%q may add %s to the %s.", plan.Clip(group[0].Caption), amount, f.Label),
			"Please state the demand with everything included.", harder...)
	}
}

// isIncluded reports whether one statement of a demand is another with an amount added.
func (r *reconciler) isIncluded(n *layout.Node, f *vocabulary.Field, amount float64) bool {
	held := n.Inherited(f.ID).Number
	return slices.ContainsFunc(r.Statements, func(s layout.Statement) bool {
		return s.Field == f && s.Weight == layout.Stated && n.Above(s.Subject.Tier) == s.Subject && isRounding(math.Abs(s.Fact.Number-held), amount)
	})
}

// weighFirstGaps doubts a gap that is given for the first line. With no line before it, the gaps may run forward.
func (r *reconciler) weighFirstGaps() {
	for _, direction := range r.Root.Beneath(r.v.Direction) {
		if r.v.Line == nil || len(direction.Beneath(r.v.Line)) < 2 {
			continue
		}
		lines := direction.Beneath(r.v.Line)
		for _, gap := range lines[0].Facts {
			f := r.v.Fields[gap.Field.ID]
			if held := lines[1].Fact(f.ID); f.Gap && held != nil && gap.Number > held.Number {
				r.ask("several-values", gap.Cell, fmt.Sprintf("The %s of %s is %s, but no line comes before it.", f.Label, lines[0].Describe(), gap),
					"Is that the gap to the next line?", r.harder(lines[1], f, gap)).Faint = true
			}
		}
	}
}

// weighUnreadable asks about each cell that holds no value of its field. It might hold any.
func (r *reconciler) weighUnreadable() {
	asked := map[plan.Cell]*plan.Query{}
	var queries []*plan.Query
	for _, u := range r.Unreadable {
		q := asked[u.Fact.Cell]
		if q == nil {
			q = &plan.Query{Note: plan.Note{Doubt: plan.Caution, Kind: "unread-value", Cell: u.Fact.Cell, Text: fmt.Sprintf("%s: %s.", u.Fact.Cell, u.Problem)},
				Question: fmt.Sprintf("Please give the %s of %s.", u.Field.Label, r.name(u.Subject))}
			asked[u.Fact.Cell], queries = q, append(queries, q)
		}
		hardest, easiest, known := r.v.Extremes(u.Field)
		switch held := u.Subject.Fact(u.Field.ID); {
		case u.Field.Working, held != nil && held.Source != "":
		case u.Subject.Tier.Within(r.v.Element):
			q.Harder = append(q.Harder, noCredit(u.Subject.Above(r.v.Element))...)
			if u.Field.WorseWhen != vocabulary.More {
				markPartial(u.Subject.Above(r.v.Direction))
			}
		case known:
			q.Harder = append(q.Harder, r.harder(u.Subject, u.Field, hardest))
			if u.Field.Type == plan.Choice {
				q.Easier = append(q.Easier, change(u.Subject, easiest))
			}
		case !u.Field.Running && !u.Field.Seldom && u.Field.Type == plan.Number || r.v.Layout.Evidence == nil || u.Field.Field == vocabulary.StandardField:
			q.Note.Doubt = plan.Omission // nothing says which way it could go
		}
	}
	for _, q := range queries {
		if q.Harder == nil {
			// The rules ask for the field themselves, if they need it.
			r.note(q.Note.Doubt, q.Note.Kind, q.Note.Cell, "%s %s", q.Note.Text, q.Question)
		} else {
			r.queries = append(r.queries, *q)
		}
	}
}

// weighAxes doubts which of the file's own directions is which, unless the spread of their lines settles it.
func (r *reconciler) weighAxes() {
	choices := r.v.Direction.Choices
	if len(r.Axes) == 0 || len(choices) != 2 || !slices.ContainsFunc(r.Rows, func(row *layout.Row) bool {
		name := row.Keys[r.v.Direction.Index]
		return name != nil && name.Assumed
	}) {
		return
	}
	exchange := map[string]string{choices[0][0]: choices[1][0], choices[1][0]: choices[0][0]}
	axes, blocks := slices.Clone(r.Axes), r.Root.Beneath(r.v.Block)
	asTaken, exchanged := r.spansFit(nil), r.spansFit(exchange)
	if exchanged && !asTaken && len(axes) > 1 {
		for _, direction := range r.Root.Beneath(r.v.Direction) {
			if other, named := exchange[direction.Name]; named {
				direction.Name = other
			}
		}
		for i := range axes {
			axes[i].TakenAs = exchange[axes[i].TakenAs]
		}
	}
	text := fmt.Sprintf("%q was checked as %s", plan.Clip(axes[0].Text), axes[0].TakenAs)
	if len(axes) > 1 {
		text += fmt.Sprintf(", and %q as %s", plan.Clip(axes[1].Text), axes[1].TakenAs)
	}
	if asTaken != exchanged && len(axes) > 1 {
		r.note(plan.Remark, "", axes[0].Cell, "%s, since their lines span the building that way round.", text)
		return
	}
	r.note(plan.Remark, "", axes[0].Cell, "%s.", text)
	if len(axes) == 1 && len(r.Root.Beneath(r.v.Direction)) > len(blocks) {
		return // the other is named, so this one is what is left
	}
	var changes []plan.Change
	for _, block := range blocks {
		changes = append(changes, plan.Change{Level: block.Level, Path: block.Path(), Names: exchange})
	}
	q := r.ask("unclear-title", axes[0].Cell, text+", but the file does not say which is which.",
		fmt.Sprintf("Which direction is %s?", choices[0][0]), changes...)
	q.Easier, q.Faint = changes, true
}

// spansFit reports whether the lines of some direction span the length that the pack says they should, and none do not.
func (r *reconciler) spansFit(renames map[string]string) (fit bool) {
	const slack = 0.12
	for _, direction := range r.Root.Beneath(r.v.Direction) {
		name := direction.Name
		if renames != nil {
			name = renames[name]
		}
		dimension := direction.Inherited(r.v.Layout.Spans[name])
		if span := r.spanOf(direction); dimension != nil && span > 0 {
			if math.Abs(span-dimension.Number) > slack*dimension.Number {
				return false
			}
			fit = true
		}
	}
	return fit
}

func (r *reconciler) spanOf(direction *layout.Node) float64 {
	least, most, gaps := math.Inf(1), math.Inf(-1), 0.0
	for _, line := range direction.Nodes {
		for _, stated := range line.Facts {
			if f := r.v.Fields[stated.Field.ID]; f.Running && line.Tier == r.v.Line {
				least, most = min(least, stated.Number), max(most, stated.Number)
			} else if f.Gap {
				gaps += stated.Number
			}
		}
	}
	return max(most-least, gaps)
}
