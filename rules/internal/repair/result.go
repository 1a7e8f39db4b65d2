package repair

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Repair is what a search found. It has been checked only near each change, unless the task had CheckAll.
type Repair struct {
	// Root is the plan with the changes made.
	Root    *ingest.Subject
	Changes []Change
	Added   Quantities
	// MayWarn lists the rules that the changes may have brought warnings under.
	MayWarn []*standard.Rule
	// Left has the failures that could not be cleared.
	Left map[Finding]Obstacle
	// Replaced lists the withdrawn products that the plan held.
	Replaced []string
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
	Reason string
	// Actual and Limit are its figures after every change that helped. They are "" if none did.
	Actual, Limit string
	// BlockedBy is a rule that some helpful change would have offended.
	BlockedBy *Rule
	Exhausted bool
}

// giveUp sets aside what a goal still fails after all that could be done, and leaves it wanting the rest.
func (s *search) giveUp(g *goal) {
	stands := func(f Finding) bool { return find(s.problems[f.Subject], f) != nil }
	hopeless := s.exhausted() || !slices.ContainsFunc(g.wanted, stands)
	g.wanted = slices.DeleteFunc(g.wanted, func(f Finding) bool {
		if !hopeless && !stands(f) {
			return false
		}
		obstacle := Obstacle{Reason: s.reasonFor(f), BlockedBy: g.blockedBy, Exhausted: s.exhausted()}
		was, is := find(s.drawn[f.Subject], f), find(s.problems[f.Subject], f)
		if was != nil && is != nil && is.Margin > was.Margin+noise {
			obstacle.Actual, obstacle.Limit = s.figures(f)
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
	r.Added.add(s.Tallies, targets, 1)
	var added []*formula.Node
	for _, c := range changes {
		if s.isNew(c.target) {
			added = append(added, c.target)
		}
	}
	s.draft.Undo(formula.Mark{})
	r.Added.add(s.Tallies, slices.DeleteFunc(targets, func(n *formula.Node) bool { return slices.Contains(added, n) }), -1)
	r.Added = r.Added.sorted()
	for _, c := range withFinalProducts(changes) {
		r.MayWarn = append(r.MayWarn, c.Fix.MayWarn...)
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

// withFinalProducts folds a change of product into the change that first chose one for the same subject, so that a
// builder is not told to fit one lining and then to change it.
func withFinalProducts(changes []*change) (kept []*change) {
	for _, c := range changes {
		at := slices.IndexFunc(kept, func(first *change) bool {
			return first.target == c.target && first.Chosen.Field == c.Fix.Field
		})
		if at < 0 {
			kept = append(kept, c)
			continue
		}
		first := kept[at]
		first.words = strings.Replace(first.words, first.Chosen.Text, c.value.String(), 1)
		first.eased = slices.Concat(first.eased, c.eased)
	}
	return kept
}
