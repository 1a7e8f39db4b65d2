// Package reconcile weighs all that a file says beside the plan as it was read: second statements, the designer's own
// working, remarks, repeated and withdrawn rows. Each thing that may change the plan becomes a query, which carries the
// changes by which it would go against the plan. The engine makes them all at once.
package reconcile

import (
	"cmp"
	"fmt"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

type reconciler struct {
	*layout.Tree
	v       *vocabulary.Vocabulary
	plan    *plan.Plan
	queries []plan.Query
	// hardest holds the hardest value that any query gives each fact.
	hardest map[fact]plan.Fact
	// weighed holds the notes that were weighed as remarks on walls.
	weighed map[plan.Cell]bool
}

// A fact is one field of one subject.
type fact struct {
	subject *layout.Node
	field   *vocabulary.Field
}

// Plan gives the plan that a tree holds, with its notes and its queries.
func Plan(tree *layout.Tree, standard string) *plan.Plan {
	p := plan.New(tree.Root.Name, standard, &tree.Root.Subject, tree.Words.ReadSetting)
	p.Job, p.Notes, p.Supplied = tree.Job, tree.PlanNotes, tree.Supplied
	r := &reconciler{Tree: tree, v: tree.Words, plan: p, hardest: map[fact]plan.Fact{}, weighed: map[plan.Cell]bool{}}
	if tree.Partial {
		markPartial(tree.Root)
	}
	r.weighAxes()
	r.weighUnreadable()
	r.weighStatements()
	r.weighWithdrawn()
	r.weighRepeats()
	r.weighRemarks()
	r.weighWorking()
	r.listUnexplained()
	for _, q := range r.queries {
		plan.Raise(p, q)
	}
	return p
}

func (r *reconciler) note(doubt plan.Doubt, kind string, cell plan.Cell, format string, args ...any) {
	r.plan.Notes = append(r.plan.Notes, plan.Note{Doubt: doubt, Kind: kind, Cell: cell, Text: fmt.Sprintf(format, args...)})
}

// ask records a doubt. The query that it gives is good until the next is asked.
func (r *reconciler) ask(kind string, cell plan.Cell, text, question string, harder ...plan.Change) *plan.Query {
	r.queries = append(r.queries, plan.Query{Note: plan.Note{Doubt: plan.Caution, Kind: kind, Cell: cell, Text: text},
		Question: question, Harder: harder})
	return &r.queries[len(r.queries)-1]
}

// noCredit is the change by which a wall earns nothing.
func noCredit(walls ...*layout.Node) []plan.Change {
	changes := make([]plan.Change, len(walls))
	for i, wall := range walls {
		changes[i] = plan.Change{Level: wall.Level, Path: wall.Path()}
	}
	return changes
}

// harder is the change that gives a fact another value. Changes are made in order, so a value that is easier than one
// asked about earlier gives way to it.
func (r *reconciler) harder(n *layout.Node, f *vocabulary.Field, value plan.Fact) plan.Change {
	if earlier, asked := r.hardest[fact{n, f}]; asked && f.Worse(earlier, value) > 0 {
		value = earlier
	}
	r.hardest[fact{n, f}] = value
	return change(n, value)
}

func change(n *layout.Node, value plan.Fact) plan.Change {
	return plan.Change{Level: n.Level, Path: n.Path(), Fact: value}
}

// markPartial says that bracing beneath a subject may have gone unread, so that a shortfall there proves nothing.
func markPartial(n *layout.Node) {
	for above := n; above != nil; above = above.Parent {
		above.Partial = true
	}
	for _, child := range n.Nodes {
		if !child.Tier.Numbered && !child.Partial {
			markPartial(child)
		}
	}
}

// name names a wall as its designer would know it.
func (r *reconciler) name(n *layout.Node) string {
	if n.Tier != r.v.Element || n.Named {
		return n.Describe()
	}
	kind := "wall"
	if f := r.v.Products; n.Fact(f.ID) != nil {
		kind = plan.Clip(n.Fact(f.ID).Text)
	}
	if f := r.v.Size; n.Fact(f.ID) != nil {
		kind = n.Fact(f.ID).String() + " " + kind
	}
	return fmt.Sprintf("the %s on %s", kind, n.Parent.Describe())
}

// names names some walls, and only counts them after the first few.
func (r *reconciler) names(walls []*layout.Node) string {
	const most = 6
	text := ""
	for i, wall := range walls[:min(len(walls), most)] {
		switch {
		case i > 0 && i == len(walls)-1:
			text += " and "
		case i > 0:
			text += ", "
		}
		text += r.name(wall)
	}
	if len(walls) > most {
		text += fmt.Sprintf(" and the %d like them", len(walls)-most)
	}
	return text
}

// listUnexplained gathers the cells in or beside a table of bracing that nothing accounts for.
func (r *reconciler) listUnexplained() {
	seen := map[string]bool{}
	quote := func(text string, cell plan.Cell) {
		if !seen[text] {
			seen[text], r.plan.Unexplained = true, append(r.plan.Unexplained, plan.Quote{Cell: cell, Text: text})
		}
	}
	for _, row := range r.Rows {
		for i := range row.Cells {
			cell := &row.Cells[i]
			if cell.State != plan.Unexplained || row.Withdrawn != nil {
				continue
			}
			if c := row.Table.At(cell.Col); c == nil || cell.Kind != region.Figure || len(row.Subjects) == 0 {
				quote(cell.Text, row.Place(int(cell.Col)))
			} else if !slices.Contains(r.plan.UnreadColumns, c.Heading) {
				r.plan.UnreadColumns = append(r.plan.UnreadColumns, c.Heading)
			}
		}
	}
	for _, text := range r.Texts {
		if text.Near && text.Source.State == plan.Unexplained && r.isOurs(text.Keys) {
			quote(text.Text, text.Cell)
		}
	}
	slices.SortStableFunc(r.plan.Unexplained, func(a, b plan.Quote) int {
		return cmp.Or(cmp.Compare(a.Cell.Sheet, b.Cell.Sheet), a.Cell.Row-b.Cell.Row)
	})
}

// isOurs reports whether keys are those of this plan, or of none.
func (r *reconciler) isOurs(keys layout.Keys) bool {
	return keys[0] == nil || len(r.Plans) <= 1 || keys[0].Text == r.Root.Name
}
