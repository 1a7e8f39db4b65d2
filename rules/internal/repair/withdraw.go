package repair

import (
	"errors"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Withdrawal is a product that no repaired plan may hold. Replacement is "" where the pack is to choose one.
type Withdrawal struct{ Product, Replacement string }

var errWithdrawn = errors.New("the product is withdrawn")

// withdrawalOf finds the withdrawal of a field's value, or gives nil. Only a field with a list of names holds products.
func (s *Editor) withdrawalOf(field *ingest.Field, name string) *Withdrawal {
	for i := 0; i < len(s.Withdrawn) && field.Listed != nil; i++ {
		spelt, err := s.fact(field, formula.TextOf(s.Withdrawn[i].Product))
		if err == nil && ingest.SameName(spelt.Text, name) {
			return &s.Withdrawn[i]
		}
	}
	return nil
}

// allowed states a value that is not a withdrawn product. Of a list, it takes the first that is not withdrawn or
// that the user has named a replacement for.
func (s *Editor) allowed(field *ingest.Field, v formula.Value) (ingest.Fact, error) {
	if v.Kind() != formula.List {
		fact, err := s.fact(field, v)
		if err == nil && s.withdrawalOf(field, fact.Text) != nil {
			return fact, errWithdrawn
		}
		return fact, err
	}
	for _, item := range v.Items() {
		switch w := s.withdrawalOf(field, item.String()); {
		case w == nil:
			return s.fact(field, item)
		case w.Replacement != "":
			return s.fact(field, formula.TextOf(w.Replacement))
		}
	}
	return ingest.Fact{}, errWithdrawn
}

// held finds the withdrawal of the product that a subject has in a replacing fix's field, or gives nil.
func (s *Editor) held(f *Fix, n *formula.Node) *Withdrawal {
	var names []string
	if fact := n.Fact(f.Field); fact != nil {
		names = append(names, fact.Text)
	}
	if f.Holds != nil {
		for _, item := range f.Holds.EvalIn(&s.frame, n, 0).Items() {
			names = append(names, item.String())
		}
	}
	for _, name := range names {
		if w := s.withdrawalOf(f.Field, name); w != nil {
			return w
		}
	}
	return nil
}

// replacement gives the offer of one product in place of a withdrawn one: the user's, or else the first that the pack
// suggests and that is not withdrawn too.
func (s *Editor) replacement(f *Fix, n *formula.Node, w *Withdrawal) (Offer, error) {
	o := f.Offer(&s.frame, n, 0)
	if w.Replacement != "" {
		o.choices = []formula.Value{formula.TextOf(w.Replacement)}
	}
	o.choices = slices.DeleteFunc(o.choices, func(v formula.Value) bool {
		fact, err := s.allowed(f.Field, v)
		return err != nil || !slices.Contains(f.Field.Listed, fact.Text)
	})
	switch o.Options = len(o.choices); {
	case o.Options > 0:
		return o, nil
	case w.Replacement != "":
		return o, errors.New(w.Replacement + " is not a product of this plan's standard")
	}
	return o, errors.New("no listed product can stand in for " + w.Product + " in " + n.Level.Name + " " + n.Name)
}
