package repair

import (
	"math"
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Editor turns values into facts, as a plan would give them. It is not safe for concurrent use.
type Editor struct {
	Schema *ingest.Schema
	// Withdrawn products are never stated.
	Withdrawn []Withdrawal
	read      map[spelling]ingest.Fact
	frame     formula.Frame
}

type spelling struct {
	field *ingest.Field
	text  string
}

func (s *Editor) fact(field *ingest.Field, v formula.Value) (ingest.Fact, error) {
	key := spelling{field: field}
	if x := v.Number(); v.Kind() != formula.Number {
		key.text = v.String()
	} else if key.text = strconv.FormatFloat(tidy(x), 'f', -1, 64); field.Type == ingest.Number && plain(field, x) {
		return ingest.Fact{Field: field, Number: tidy(x), Text: key.text}, nil
	}
	fact, known := s.read[key]
	if known {
		return fact, nil
	}
	fact, err := s.Schema.ReadValue(field.ID, key.text)
	if err == nil {
		if s.read == nil {
			s.read = map[spelling]ingest.Fact{}
		}
		s.read[key] = fact
	}
	return fact, err
}

// plain reports whether a field is sure to take a number as it stands, which spares reading it.
func plain(field *ingest.Field, x float64) bool {
	return x > 0 && field.Choices == nil && (field.Min == nil || x >= *field.Min) &&
		(field.Max == nil || x <= *field.Max) && (!field.Whole || x == math.Trunc(x))
}

// An Edit is one option of an offer, ready to make.
type Edit struct {
	// Added is the outermost new subject, if any. It already holds what the rest of the edit says.
	Added *ingest.Subject
	// Puts ends with the fix's own field.
	Puts   []ingest.Fact
	Clears []*ingest.Field
	// Chosen is the product that the edit took from a list, if it did.
	Chosen ingest.Fact
}

// Edit works out one of an offer's edits. New subjects are left for the caller to name.
func (s *Editor) Edit(o Offer, option int) (e Edit, err error) {
	e.Clears = o.Fix.Clears
	if e.Puts, err = s.facts(o, o.Fix.Sets, &e.Chosen); err != nil {
		return e, err
	}
	fact, err := s.allowed(o.Fix.Field, o.Value(option))
	if err != nil {
		return e, err
	}
	e.Puts = append(e.Puts, fact)
	for _, addition := range slices.Backward(o.Fix.Adds) {
		subject := &ingest.Subject{Level: addition.Level.Name, Named: true}
		if subject.Facts, err = s.facts(o, addition.Sets, &e.Chosen); err != nil {
			return e, err
		}
		if e.Added == nil {
			subject.Facts = e.Over(subject.Facts)
		} else {
			subject.Children = []*ingest.Subject{e.Added}
		}
		e.Added = subject
	}
	return e, nil
}

func (s *Editor) facts(o Offer, assignments []Assignment, chosen *ingest.Fact) (facts []ingest.Fact, err error) {
	for _, a := range assignments {
		if v := a.Value.EvalIn(&s.frame, o.Subject, o.Case); !v.Missing() {
			fact, err := s.allowed(a.Field, v)
			if err != nil {
				return nil, err
			}
			if facts = append(facts, fact); v.Kind() == formula.List {
				*chosen = fact
			}
		}
	}
	return facts, nil
}

// Over gives a subject's facts after the edit.
func (e Edit) Over(facts []ingest.Fact) []ingest.Fact {
	after := make([]ingest.Fact, 0, len(facts)+len(e.Puts))
	for _, fact := range facts {
		replaces := func(put ingest.Fact) bool { return put.Field == fact.Field }
		if !slices.Contains(e.Clears, fact.Field) && !slices.ContainsFunc(e.Puts, replaces) {
			after = append(after, fact)
		}
	}
	return append(after, e.Puts...)
}

func (e Edit) fields() []*ingest.Field {
	fields := slices.Grow(slices.Clone(e.Clears), len(e.Puts))
	for _, put := range e.Puts {
		fields = append(fields, put.Field)
	}
	return fields
}
