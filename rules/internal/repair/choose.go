package repair

import (
	"cmp"
	"math"
	"slices"

	"bracecheck/rules/internal/formula"
)

// A candidate is a fix on one subject, with what is known of its worth to a goal.
type candidate struct {
	Offer
	// current is set while the offer's bounds hold. gain is the most that it cuts from the shortfall, by the option
	// best. Other changes only take room and shortfall away, so an earlier gain is a bound that spares measuring
	// most again.
	current, measured, exact bool
	gain                     float64
	best                     int
	// refused lists options that did harm; below is the option at which a range was found to.
	refused []int
	below   int
}

// solve makes changes until a goal is met, or none helps.
func (s *search) solve(g *goal, depth int) bool {
	var candidates []*candidate
	known := map[place]*candidate{}
	for lastResort, grown := false, true; !s.exhausted(); {
		at := s.measure(g)
		if at.short == 0 || at == unusable {
			return at.short == 0
		}
		if grown {
			candidates, grown = s.candidates(g, known, lastResort), false
		}
		c, option := s.choose(g, candidates, at)
		if c == nil {
			if lastResort {
				return false
			}
			lastResort, grown = true, true
			for _, c := range candidates {
				c.measured = false // in case the bound did not hold
			}
			continue
		}
		made := len(s.steps)
		if !s.commit(g, c.Offer, option, depth) {
			c.refuse(option)
			continue
		}
		for _, step := range s.steps[made:] {
			grown = grown || step.added != nil
			near := cmp.Or(step.added, step.target).Parent
			for _, other := range candidates {
				other.exact = false
				if near == nil || other.Subject.Within(near) {
					other.current, other.measured = false, other.measured && other.Subject != step.Subject
				}
			}
		}
	}
	return s.measure(g).short == 0
}

type place struct {
	fix     *Fix
	subject *formula.Node
}

// candidates lists, in the order of the pack's preference, what may be tried for a goal.
func (s *search) candidates(g *goal, known map[place]*candidate, lastResort bool) (all []*candidate) {
	for _, fix := range s.Fixes {
		serves := func(rule *Rule) bool { return slices.Contains(rule.Fixes, fix) }
		if fix.LastResort && !lastResort || !slices.ContainsFunc(g.rules, serves) {
			continue
		}
		for _, whole := range fix.Subjects(g.subject) {
			subjects := []*formula.Node{whole}
			if fix.addsBeneath() && len(whole.Members) > 0 {
				subjects = whole.Members // each is a wall with room of its own
			}
			for _, subject := range subjects {
				at := place{fix, subject}
				if known[at] == nil {
					offer := Offer{Fix: fix, Subject: subject, Case: g.wanted[0].Case}
					known[at] = &candidate{Offer: offer, below: mostSteps}
				}
				all = append(all, known[at])
			}
		}
	}
	s.work += len(all)
	return all
}

// refresh works out a candidate's bounds if they may have moved, and reports whether it has any options.
func (s *search) refresh(g *goal, c *candidate) bool {
	if !c.current {
		c.Offer, c.current = c.Fix.Offer(&s.frame, c.Subject, c.Case), true
		if c.Options = min(c.Options, c.below); c.Options > 0 && !s.mayTake(g, c) {
			c.Options = 0
		}
	}
	return c.Options > 0
}

// mayTake stops a fix being pushed past its bounds by making it again, and a new subject from being remade.
func (s *search) mayTake(g *goal, c *candidate) bool {
	if len(c.Fix.Adds) == 0 && c.Fix.Field == c.Subject.Level.OrderBy {
		return false // a wall cannot be moved
	}
	for _, step := range s.steps {
		switch {
		case step.Fix == c.Fix && step.Subject == c.Subject && !c.Fix.Repeats && c.Fix.Spread == nil:
			if step.added != nil || step.option == step.Options-1 && c.Fix.Step > 0 {
				return false
			}
		case step.added != nil && step.target == c.Subject && len(c.Fix.Adds) == 0:
			if c.Fix.Field != step.Fix.Field && g.subject != c.Subject {
				return false
			}
		}
	}
	return true
}

func (c *candidate) refuse(option int) {
	if c.measured, c.exact = false, false; c.Fix.Step == 0 {
		c.refused = append(c.refused, option)
		return
	}
	// Less of the same may do no harm.
	c.below = (option + 1) / 2
	c.Options = min(c.Options, c.below)
}

// choose picks the next change for a goal, or gives nil.
func (s *search) choose(g *goal, candidates []*candidate, at progress) (*candidate, int) {
	s.work += len(candidates) / 8
	if c := s.nextToSpread(g, candidates, at); c != nil {
		return c, 0
	}
	if c, option := s.leastThatClears(g, candidates, at); c != nil {
		return c, option
	}
	for !s.exhausted() {
		var most *candidate
		for _, c := range candidates {
			if c.Options > 0 && c.measured && c.gain > noise && (most == nil || c.gain > most.gain+noise) {
				most = c
			}
		}
		if most == nil {
			break
		} else if most.exact {
			return most, most.best
		}
		if s.refresh(g, most) {
			s.findBestOption(g, most, at)
		}
	}
	return nil, 0
}

func (s *search) nextToSpread(g *goal, candidates []*candidate, at progress) *candidate {
	for {
		var least *candidate
		lowest := math.Inf(1)
		for _, c := range candidates {
			if c.Fix.Spread == nil || !s.refresh(g, c) {
				continue
			}
			if rank := c.Fix.Spread.EvalIn(&s.frame, c.Subject, c.Case); rank.Number() < lowest {
				least, lowest = c, rank.Number()
			}
		}
		if least == nil || s.probe(g, least.Offer, 0).short < at.short-noise {
			return least
		}
		least.refuse(0)
	}
}

// leastThatClears finds, in the first kind that can meet a goal alone, the smallest change that does.
// A change that was already made is carried further, in preference to a new one of the same kind.
func (s *search) leastThatClears(g *goal, candidates []*candidate, at progress) (least *candidate, option int) {
	for _, c := range candidates {
		if least != nil && c.Fix != least.Fix || s.exhausted() {
			break
		}
		if c.Fix.Spread != nil || c.measured && c.gain < at.short-noise || !s.refresh(g, c) {
			continue
		}
		options := c.Options
		if least != nil && s.continues(c) == s.continues(least) {
			options = min(options, option)
		} else if least != nil && s.continues(least) {
			continue
		}
		if options == 0 {
			continue
		}
		if options == c.Options && s.fallsShort(g, c, at) {
			continue
		}
		trial := *c
		trial.Options = options
		after := s.findBestOption(g, &trial, at)
		if options == c.Options {
			*c = trial
		}
		if after.short == 0 {
			least, option = c, s.size(g, c.Offer, at, trial.best, after)
		}
	}
	return least, option
}

// fallsShort judges a long list by its last option, which a pack makes the strongest.
// That is its gain until it is chosen.
func (s *search) fallsShort(g *goal, c *candidate, at progress) bool {
	if c.Fix.Step > 0 || c.Options < 3 || !g.rules[0].Strength || c.refused != nil {
		return false
	}
	after := s.probe(g, c.Offer, c.Options-1)
	c.gain, c.measured, c.exact = at.short-after.short, true, false
	return c.gain > noise && after.short > 0
}

func (s *search) continues(c *candidate) bool {
	return len(c.Fix.Adds) == 0 && slices.ContainsFunc(s.steps, func(made *step) bool {
		return made.target == c.Subject && made.Fix.Field == c.Fix.Field
	})
}

// findBestOption finds a candidate's most helpful option: the first of a list that gains most, or the top of a range.
func (s *search) findBestOption(g *goal, c *candidate, at progress) progress {
	best := at
	c.measured, c.exact = true, true
	if c.Fix.Step > 0 {
		// A product may be rated lower when it is long, so a range that gains nothing at its top is tried lower down.
		for option, tries := c.Options-1, 0; option >= 0 && tries < 3; option, tries = (option+1)/2-1, tries+1 {
			after := s.probe(g, c.Offer, option)
			if after.short < at.short-noise {
				best, c.best = after, option
			}
			if after.short < at.short+noise {
				break
			}
		}
	}
	for option := 0; c.Fix.Step == 0 && option < c.Options && best.short > 0; option++ {
		if slices.Contains(c.refused, option) {
			continue
		}
		if after := s.probe(g, c.Offer, option); after.short < best.short-noise {
			best, c.best = after, option
		}
	}
	c.gain = at.short - best.short
	return best
}

// size finds the least option of a range that meets a goal, given one that does. The shortfall and the rate of gain
// say where it should lie; where ratings step or bend, that guess narrows the range and another is made.
func (s *search) size(g *goal, o Offer, short progress, enough int, met progress) int {
	for tooFew, tries := -1, 0; o.Fix.Step > 0 && enough-tooFew > 1; tries++ {
		share := 0.5
		if tries < 4 && short != unusable && met.worst > short.worst {
			share = -short.worst / (met.worst - short.worst)
		}
		guess := min(max(tooFew+int(math.Ceil(share*float64(enough-tooFew))), tooFew+1), enough-1)
		if after := s.probe(g, o, guess); after.short == 0 {
			enough, met = guess, after
		} else {
			tooFew, short = guess, after
		}
	}
	return enough
}
