package repair

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Repair is what a search found. It has been checked only near each change, unless the task was wary.
type Repair struct {
	// Root is the plan with the changes made.
	Root    *ingest.Subject
	Changes []Change
	Added   []Quantity
	// Tolerated lists the rules that the changes may have brought warnings under.
	Tolerated []*Rule
	// Left has the failures that could not be cleared.
	Left map[Finding]Obstacle
}

// Change is a new value for one field of a subject, which may itself be new.
type Change struct {
	Text string
	// Subject is the one changed or, if New is set, the outermost one added. Its names and level may still be read.
	Subject *formula.Node
	New     bool
	// Was is the fact that the plan gave, or nil. Cell is where it stands or would stand.
	Was  *ingest.Fact
	Is   ingest.Fact
	Cell ingest.Cell
	// Eased lists the failures that it helps to clear.
	Eased []Finding
}

// Obstacle is why a failure could not be cleared.
type Obstacle struct {
	// Actual and Limit are its figures after every change that helped. They are "" if none did.
	Actual, Limit string
	// BlockedBy is a rule that some helpful change would have offended.
	BlockedBy *Rule
	Exhausted bool
}

// Tally says how much of which product each subject of a level holds.
type Tally struct {
	Level                 *formula.Level
	When, Product, Amount *formula.Expr
	Unit                  string
}

// Quantity is how much more of a product there is.
type Quantity struct {
	Product string
	Amount  float64
	Unit    string
}

// giveUp sets aside what a goal still fails after all that could be done, and leaves it wanting the rest.
func (s *search) giveUp(g *goal) {
	stands := func(f Finding) bool { return find(s.problems[f.Subject], f) != nil }
	hopeless := s.exhausted() || !slices.ContainsFunc(g.wanted, stands)
	g.wanted = slices.DeleteFunc(g.wanted, func(f Finding) bool {
		if !hopeless && !stands(f) {
			return false
		}
		obstacle := Obstacle{BlockedBy: g.blockedBy, Exhausted: s.exhausted()}
		was, is := find(s.drawn[f.Subject], f), find(s.problems[f.Subject], f)
		if was != nil && is != nil && is.Margin > was.Margin+noise {
			obstacle.Actual, obstacle.Limit = s.Judge.Figures(f)
		}
		s.left[f], g.aside = obstacle, append(g.aside, f)
		return true
	})
}

// conclude describes the changes, and takes them back.
func (s *search) conclude(changes []*change) *Repair {
	r := &Repair{Root: s.stated(), Left: s.left}
	order := map[*formula.Node]int{}
	for i, n := range appendAll(nil, s.Root) {
		order[n] = i
	}
	slices.SortStableFunc(changes, func(a, b *change) int { return order[a.target.Whole()] - order[b.target.Whole()] })
	var targets []*formula.Node
	for _, c := range changes {
		if len(targets) == 0 || targets[len(targets)-1] != c.target {
			targets = append(targets, c.target)
		}
	}
	r.tally(s, targets, 1)
	var added []*formula.Node
	for _, c := range changes {
		if s.isNew(c.target) {
			added = append(added, c.target)
		}
	}
	s.draft.Undo(formula.Mark{})
	r.tally(s, slices.DeleteFunc(targets, func(n *formula.Node) bool { return slices.Contains(added, n) }), -1)
	r.Added = slices.DeleteFunc(r.Added, func(q Quantity) bool { return q.Amount == 0 })
	slices.SortFunc(r.Added, func(a, b Quantity) int {
		return cmp.Or(cmp.Compare(b.Amount, a.Amount), strings.Compare(a.Product, b.Product))
	})
	for _, c := range changes {
		for _, rule := range s.Rules {
			if slices.Contains(rule.Tolerant, c.Fix) {
				r.Tolerated = append(r.Tolerated, rule)
			}
		}
		described := Change{
			Text: strings.ReplaceAll(c.words, valueMark, c.Fix.Show(c.value)), Subject: cmp.Or(c.added, c.target),
			New: c.added != nil, Is: c.Puts[len(c.Puts)-1], Eased: c.eased,
		}
		if !slices.Contains(added, c.target) {
			described.Was, described.Cell = c.target.Fact(c.Fix.Field), c.target.Source.CellOf(c.Fix.Field.ID)
		}
		r.Changes = append(r.Changes, described)
	}
	return r
}

func (r *Repair) tally(s *search, subjects []*formula.Node, sign float64) {
	for _, t := range s.Tallies {
		for _, n := range subjects {
			if n.Level != t.Level || !t.When.EvalIn(&s.frame, n, 0).Yes() {
				continue
			}
			product, amount := t.Product.EvalIn(&s.frame, n, 0), t.Amount.EvalIn(&s.frame, n, 0)
			if product.Missing() || amount.Missing() {
				continue
			}
			name := product.String()
			at := slices.IndexFunc(r.Added, func(q Quantity) bool { return q.Product == name && q.Unit == t.Unit })
			if at < 0 {
				at, r.Added = len(r.Added), append(r.Added, Quantity{Product: name, Unit: t.Unit})
			}
			r.Added[at].Amount = tidy(r.Added[at].Amount + sign*amount.Number())
		}
	}
}
