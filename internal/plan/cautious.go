package plan

import "slices"

// An Alternative is another reading of a plan's file, such as without a wall that is marked "On hold".
// A plan that fails when read so must not pass.
type Alternative struct {
	// Note is the omission to report in that case.
	Note Note
	// Likely is set where the plan must not pass unless this reading passes too.
	Likely bool
	// Read gives the plan as read so.
	Read func() (*Plan, error)

	query Query
}

// A Query is a doubt about a file, as plain data.
type Query struct {
	// Note says what the file shows, and Question is what the designer is asked if that matters.
	Note     Note
	Question string
	// Harder are the changes by which the doubt goes against the plan. With none, and no Easier ones, the doubt
	// cannot be put to the test, so the plan does not pass unasked.
	Harder []Change
	// Easier are those by which it goes in the plan's favour. A failure that they clear is not certain.
	Easier []Change
	// Faint marks a doubt that only a failure makes worth a word.
	Faint bool
	// Foregone marks a doubt that says no more than that the plan may fail, and so adds nothing to a failure.
	Foregone bool
}

// A Change is one difference between two readings.
type Change struct {
	// Level and Path name the subject.
	Level string
	Path  []string
	// Fact is another statement of one of its facts.
	Fact Fact
	// Names exchanges the names of the subject's children.
	Names map[string]string
	// With neither Fact nor Names, the subject is taken away. To is then the path of any other parent that it goes to.
	To []string
}

// Raise records a doubt about a plan.
func Raise(p *Plan, q Query) {
	asked := q.Note
	asked.Doubt, asked.Text = Omission, q.Note.Text+" "+q.Question
	read := func() (*Plan, error) { return Changed(p, append(slices.Clip(q.Easier), q.Harder...)), nil }
	p.Alternatives = append(p.Alternatives, Alternative{Note: asked, Likely: !q.Faint, Read: read, query: q})
}

// Queries gives the doubts about a plan.
func Queries(p *Plan) []Query {
	queries := make([]Query, len(p.Alternatives))
	for i, alternative := range p.Alternatives {
		queries[i] = alternative.query
	}
	return queries
}

// Changed gives a copy of a plan with changes made, and no doubts of its own. A value that was supplied from outside
// the file settles any doubt about it, and is left alone.
func Changed(p *Plan, changes []Change) *Plan {
	changed := p.Clone()
	changed.Notes, changed.Alternatives = nil, nil
	// Every subject is found before any is renamed or taken away.
	subjects, gone := make([]*Subject, len(changes)), map[*Subject]bool{}
	for i, change := range changes {
		subjects[i] = changed.Find(change.Level, change.Path)
	}
	for i, change := range changes {
		switch s := subjects[i]; {
		case s == nil:
		case change.Names != nil:
			defer s.rename(change.Names, p.Find(change.Level, change.Path))
		case change.Fact.Field == nil:
			if gone[s] = true; change.To != nil {
				parent := changed.Find("", change.To)
				parent.Children = append(parent.Children, s.Clone())
			}
		case !changed.Root.isSupplied(change.Path, change.Fact.Field.ID):
			s.Put(change.Fact)
		}
	}
	if len(gone) > 0 {
		changed.Root.prune(gone)
	}
	return changed
}

// rename names a subject's children from those of its original, so that to do so twice is the same as once.
func (s *Subject) rename(names map[string]string, original *Subject) {
	for i, child := range original.Children {
		if other, exchanged := names[child.Name]; exchanged {
			s.Children[i].Name = other
		}
	}
}

func (s *Subject) isSupplied(path []string, field string) bool {
	if fact := s.Fact(field); fact != nil && fact.Source != "" {
		return true
	}
	return len(path) > 0 && slices.ContainsFunc(s.Children, func(child *Subject) bool {
		return child.Name == path[0] && child.isSupplied(path[1:], field)
	})
}

func (s *Subject) prune(gone map[*Subject]bool) {
	s.Children = slices.DeleteFunc(s.Children, func(child *Subject) bool { return gone[child] })
	for _, child := range s.Children {
		child.prune(gone)
	}
}
