package repair

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// A step is an edit that has been made.
type step struct {
	Offer
	Edit
	option int
	// target is the subject whose field was set, and was its source before. added is the outermost new subject, if any.
	target, added *formula.Node
	was           *ingest.Subject
	// words are the step's sentence, with valueMark for its value, which later steps may alter.
	words string
	// eased lists the failures that the step helped to clear.
	eased []Finding
	// fixed is set if other subjects were restated for a new one, which then cannot be taken out again.
	fixed bool
}

const valueMark = "\x00"

// holder gives the subject under which an offer adds.
func (o Offer) holder() *formula.Node {
	if o.Fix.addsBeneath() {
		return o.Subject.Own()
	}
	return o.Subject.Holder()
}

// joinsOthers reports whether an offer only adds one more element to a line, which leaves the lines beside it as
// they were.
func (o Offer) joinsOthers() bool {
	return o.Fix.addsBeneath() && o.Fix.Adds[0].Level.OrderBy == nil && len(o.Subject.Children) > 0 && o.Fix.Also == nil
}

// apply makes an edit, and leaves it to be recalculated. It gives nil if there is no place for a new subject.
func (s *search) apply(o Offer, e Edit) (target, added *formula.Node) {
	for n := o.Subject; n != nil; n = n.Parent {
		s.work += 4 + len(n.Children)
	}
	if e.Added == nil {
		target = o.Subject.Own()
		s.draft.Restate(target, e.Over(target.Source.Facts), e.fields())
		return target, nil
	}
	if o.holder() == nil {
		return nil, nil
	}
	also, err := s.also(o)
	if err != nil {
		return nil, nil
	}
	if added = s.draft.Add(o.holder(), o.Subject, e.Added); added == nil {
		return nil, nil
	}
	for n, e := range also {
		s.draft.Restate(n, e.Over(n.Source.Facts), e.fields())
	}
	for target = added; len(target.Children) > 0; {
		target = target.Children[0]
	}
	return target, added
}

// also works out the edits that go with a new subject, by the subject that each is made to. It leaves out what would
// change nothing.
func (s *search) also(o Offer) (edits map[*formula.Node]Edit, err error) {
	for _, a := range o.Fix.Also {
		n := o.Subject.Own()
		for n.Parent != nil && !slices.Contains(a.Field.Levels, n.Level.Name) {
			n = n.Holder()
		}
		facts, err := s.editor.facts(o, []Assignment{a}, &ingest.Fact{})
		if err != nil {
			return nil, err
		}
		if facts == nil && n.Source.Fact(a.Field.ID) == nil {
			continue
		}
		if edits == nil {
			edits = map[*formula.Node]Edit{}
		}
		edits[n] = Edit{Puts: append(edits[n].Puts, facts...), Clears: append(edits[n].Clears, a.Field)}
	}
	return edits, nil
}

// probe gives the progress that one option would bring a goal to. Nothing else is worked out.
func (s *search) probe(g *goal, o Offer, option int) progress {
	e, err := s.editor.Edit(o, option)
	if err != nil {
		return unusable
	}
	defer s.draft.Undo(s.draft.Mark())
	scope, added := s.apply(o, e)
	if scope == nil {
		return unusable
	} else if added != nil {
		scope = added
	}
	for !scope.Within(g.subject) && !g.subject.Within(scope) || added == scope && scope.Level.OrderBy != nil {
		scope = scope.Parent
	}
	s.draft.Recalculate(scope, g.reads)
	return s.measure(g)
}

// commit makes a change, with whatever else it then calls for, such as a stronger fixing for a stronger wall.
// If any new problem remains, all is taken back.
func (s *search) commit(g *goal, o Offer, option, depth int) bool {
	e, err := s.editor.Edit(o, option)
	if err != nil {
		return false
	}
	start, made := s.now(), &step{Offer: o, Edit: e, option: option, was: o.Subject.Source}
	name := ""
	if e.Added != nil {
		name = s.nameNew(o, e.Added)
	}
	also, _ := s.also(o) // an error stops apply too
	made.words, made.fixed = o.Say(valueMark, name, e.Chosen.Text), also != nil
	scope, watched := s.surroundings(o.Subject, !g.rules[0].Strength || len(o.Fix.Adds) > 0 && !o.joinsOthers())
	if o.joinsOthers() && g.rules[0].Strength && !s.CheckAll {
		scope = o.Subject
	}
	if len(o.Subject.Children) > 0 && (o.Subject.Children[0].Level.OrderBy != nil || len(o.Fix.Adds) == 0) {
		watched = s.watchToo(watched, o.Subject.Children)
	}
	if made.target, made.added = s.apply(o, e); made.target == nil {
		return false
	}
	s.draft.Recalculate(scope, nil)
	if made.added != nil {
		watched = appendAll(watched, made.added)
	}
	var newProblems []Result
	newProblems, made.eased = s.review(watched)
	newProblems = slices.DeleteFunc(newProblems, func(h Result) bool {
		return h.Status == standard.Warn && slices.Contains(o.Fix.MayWarn, h.Rule.Rule)
	})
	s.steps = append(s.steps, made)
	if offended := s.mend(newProblems, depth+1); offended != nil {
		g.blockedBy = offended
		s.backTo(start)
		return false
	}
	// What a change called for is part of the cure for whatever that change eased.
	for _, later := range s.steps[start.steps+1:] {
		later.eased = append(later.eased, made.eased...)
	}
	return true
}

// mend clears the problems that a change brought on, or gives a rule for which it cannot.
func (s *search) mend(newProblems []Result, depth int) *Rule {
	var failures, warnings []Finding
	for _, problem := range newProblems {
		switch {
		case problem.Status == standard.Unchecked || depth > deepest || len(problem.Rule.Fixes) == 0:
			return problem.Rule
		case problem.Status == standard.Fail:
			failures = append(failures, problem.Finding)
		default:
			warnings = append(warnings, problem.Finding)
		}
	}
	if len(newProblems) == 0 {
		return nil
	}
	for _, g := range append(s.goals(failures, standard.Fail), s.goals(warnings, standard.Warn)...) {
		if !s.solve(g, depth) {
			return g.rules[0]
		}
	}
	return nil
}

// surroundings gives the scope in which an edit to a subject is recalculated, and the subjects that are checked again.
// A wide edit is one that may alter how a line stands among its neighbours.
func (s *search) surroundings(subject *formula.Node, wide bool) (scope *formula.Node, watched []*formula.Node) {
	subject = subject.Whole()
	if scope = subject.Parent; s.CheckAll || scope == nil {
		scope, watched = s.Root, appendAll(nil, s.Root)
	} else {
		if wide && scope.Level.OrderBy != nil && scope.Parent != nil {
			scope = scope.Parent
		}
		watched = []*formula.Node{subject}
		for n := subject; n.Parent != nil; n = n.Parent {
			// The rules of a whole storey are dear, and a change seldom offends them.
			// The final check finds where it did.
			if s.hasFixes[n.Parent.Level] {
				watched = append(watched, n.Parent)
			}
			if wide && n.Level.OrderBy != nil {
				for _, sibling := range n.Parent.Children {
					if sibling != n {
						watched = append(watched, sibling)
					}
				}
			}
		}
	}
	for _, n := range watched {
		s.watch(n)
	}
	return scope, watched
}

func (s *search) watchToo(watched, more []*formula.Node) []*formula.Node {
	for _, n := range more {
		if s.CheckAll || slices.Contains(watched, n) {
			continue
		}
		s.watch(n)
		watched = append(watched, n)
	}
	return watched
}

// appendAll adds a subject and all that is beneath it.
func appendAll(nodes []*formula.Node, n *formula.Node) []*formula.Node {
	nodes = append(nodes, n)
	for _, child := range n.Children {
		nodes = appendAll(nodes, child)
	}
	return nodes
}

func (s *search) isNew(n *formula.Node) bool {
	return slices.ContainsFunc(s.steps, func(made *step) bool { return made.added != nil && n.Within(made.added) })
}
