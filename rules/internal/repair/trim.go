package repair

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// A change is all the steps on one field of one subject. It has the first one's words, and the last one's value.
type change struct {
	step
	value formula.Value
	// last is the place of its last step among all of them.
	last    int
	dropped bool
}

func (s *search) merge() (changes []*change) {
	type field struct {
		target *formula.Node
		field  *ingest.Field
	}
	made := map[field]*change{}
	for i, step := range s.steps {
		c := made[field{step.target, step.Fix.Field}]
		if c == nil {
			c = &change{step: *step}
			made[field{step.target, step.Fix.Field}], changes = c, append(changes, c)
		} else {
			c.Puts, c.Clears = step.Over(c.Puts), slices.Concat(c.Clears, step.Clears)
			c.eased = slices.Concat(c.eased, step.eased)
		}
		c.value, c.last = step.Value(step.option), i
	}
	return changes
}

// trim drops each change that the rest make needless, and cuts the others to the least that will do.
func (s *search) trim(changes []*change) []*change {
	for _, c := range changes {
		if c.dropped || s.exhausted() || !s.mayBeNeedless(c) {
			continue
		}
		if s.without(c, changes, nil) || s.absorb(c, changes) || c.Fix.Step > 0 && s.cut(c) {
			s.handOver(c, changes)
		}
	}
	return slices.DeleteFunc(changes, func(c *change) bool { return c.dropped })
}

// mayBeNeedless reports whether any later step could have eased what a change was made for.
func (s *search) mayBeNeedless(c *change) bool {
	return slices.ContainsFunc(s.steps[c.last+1:], func(later *step) bool {
		helps := func(f Finding) bool {
			return later.target.Within(f.Subject) || later.added != nil && later.added.Parent == f.Subject.Parent
		}
		return slices.ContainsFunc(c.eased, helps)
	})
}

// handOver gives the failures that a trimmed change eased to the changes that now make up for it.
func (s *search) handOver(c *change, changes []*change) {
	for _, f := range c.eased {
		for _, other := range changes {
			if other.target.Within(f.Subject) || other.added != nil && other.added.Parent == f.Subject.Parent {
				if !slices.Contains(other.eased, f) {
					other.eased = append(other.eased, f)
				}
			}
		}
	}
}

// holds makes an edit to what a change set, and perhaps to its siblings, and keeps it if it brings on no problem.
func (s *search) holds(c *change, siblings bool, edit func()) bool {
	if s.reopens(c, siblings, edit) {
		return false
	}
	start := s.now()
	subject := cmp.Or(c.added, c.target)
	wide := slices.ContainsFunc(c.eased, func(f Finding) bool { return !f.Rule.Strength }) ||
		c.added != nil && (subject.Level.OrderBy != nil || len(subject.Parent.Children) == 1)
	scope, watched := s.surroundings(subject, wide)
	if siblings {
		watched = s.watchToo(watched, c.target.Parent.Children)
	}
	if c.added == nil {
		watched = s.watchToo(watched, subject.Children)
	}
	edit()
	s.draft.Recalculate(scope, nil)
	for n := subject; n != nil; n = n.Parent {
		s.work += 4 + len(n.Children)
	}
	if c.added != nil {
		watched = slices.DeleteFunc(watched, func(n *formula.Node) bool { return n.Within(c.added) })
		if slices.Contains(c.added.Parent.Children, c.added) {
			watched = appendAll(watched, c.added)
		}
	}
	if newProblems, _ := s.review(watched); len(newProblems) > 0 {
		s.backTo(start)
		return false
	}
	return true
}

// reopens is a quick look at whether an edit brings back a failure that the change cleared, as most do.
func (s *search) reopens(c *change, siblings bool, edit func()) bool {
	defer s.draft.Undo(s.draft.Mark())
	var cleared []Finding
	var reads formula.SlotSet
	for _, f := range c.eased {
		above := c.target.Within(f.Subject) && (c.added == nil || !f.Subject.Within(c.added))
		if above && find(s.problems[f.Subject], f) == nil {
			cleared, reads = append(cleared, f), reads.With(f.Rule.restsOn)
		}
	}
	if len(cleared) == 0 {
		return false
	}
	scope := cmp.Or(c.added, c.target)
	if siblings {
		scope = scope.Parent
	}
	edit()
	s.draft.Recalculate(scope, reads)
	return slices.ContainsFunc(cleared, func(f Finding) bool {
		s.results = s.judge(s.results[:0], f.Rule, f.Subject)
		is := find(s.results, f)
		return is != nil && is.Status == standard.Fail
	})
}

// absorb drops a change if the last one made beside it can do the work of both, by going further.
func (s *search) absorb(c *change, changes []*change) bool {
	var last *change
	for _, other := range changes {
		if other.target.Parent == c.target.Parent && !other.dropped && (last == nil || other.last > last.last) {
			last = other
		}
	}
	offer := s.steps[last.last].Offer
	if last.target == c.target || last.Fix.Step == 0 || offer.Fix.Spread != nil {
		return false
	}
	if c.added == c.target && last.added == last.target && !c.fixed && !last.fixed {
		offer = s.offerInPlaceOf(c, last)
	}
	top := offer.Value(offer.Options - 1)
	if top.Number() <= last.value.Number() {
		return false
	}
	raise, err := s.editTo(last, top)
	if err != nil || !s.without(c, changes, func() { s.restate(last, raise) }) {
		return false
	}
	last.value, last.Puts = top, raise.Over(last.Puts)
	s.cut(last)
	return true
}

// offerInPlaceOf gives the bounds that the later of two new subjects would have, with the room that both take.
func (s *search) offerInPlaceOf(earlier, later *change) Offer {
	defer s.draft.Undo(s.draft.Mark())
	s.draft.Remove(earlier.added)
	s.draft.Remove(later.added)
	s.draft.Recalculate(later.added.Parent, nil)
	if offer := later.Fix.Offer(&s.frame, later.Subject, later.Case); offer.Fix.addsBeneath() && offer.Options > 0 {
		return offer
	}
	return later.Offer
}

func (s *search) editTo(c *change, value formula.Value) (Edit, error) {
	fact, err := s.editor.fact(c.Fix.Field, value)
	return Edit{Puts: []ingest.Fact{fact}}, err
}

func (s *search) restate(c *change, e Edit) {
	s.draft.Restate(c.target, e.Over(c.target.Source.Facts), e.fields())
}

// without takes a change back, and keeps it so if that brings on no problem. Instead, if set, edits one beside it.
func (s *search) without(c *change, changes []*change, instead func()) bool {
	if c.fixed {
		return false
	}
	undo := func() { s.draft.Remove(c.added) }
	if c.added == nil {
		facts := c.takenFrom(c.target.Source.Facts, changes)
		undo = func() { s.draft.Restate(c.target, facts, c.fields()) }
	}
	edit := func() {
		if undo(); instead != nil {
			instead()
		}
	}
	if !s.holds(c, instead != nil, edit) {
		return false
	}
	for _, other := range changes {
		other.dropped = other.dropped || other == c || c.added != nil && other.target.Within(c.added)
	}
	return true
}

// takenFrom gives a subject's facts without a change.
// What it cleared comes back, unless another change clears that too.
func (c *change) takenFrom(facts []ingest.Fact, changes []*change) []ingest.Fact {
	back, first := Edit{Clears: c.fields()}, c
	for _, other := range changes {
		if other.target == c.target && other.added == nil {
			first = other
			break
		}
	}
	for _, fact := range first.was.Facts {
		if slices.Contains(back.Clears, fact.Field) {
			back.Puts = append(back.Puts, fact)
		}
	}
	facts = back.Over(facts)
	for _, other := range changes {
		if other.target == c.target && other != c && !other.dropped && other.added == nil {
			facts = other.Over(facts)
		}
	}
	return facts
}

// cut lowers a change's value as far as it can go, and reports whether it moved.
func (s *search) cut(c *change) bool {
	lower := func(option int) bool {
		value := c.Value(option)
		e, err := s.editTo(c, value)
		if err != nil || !s.holds(c, false, func() { s.restate(c, e) }) {
			return false
		}
		c.value, c.Puts = value, e.Over(c.Puts)
		return true
	}
	option := int(math.Round(c.value.Number()/c.Fix.Step - c.first))
	if option < 1 || c.Fix.Field == c.target.Level.OrderBy || !lower(option-1) {
		return false
	}
	sort.Search(option-1, lower) // each value that holds is kept, and the last is the least
	return true
}
