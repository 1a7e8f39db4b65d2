package repair

import (
	"errors"
	"slices"

	"bracecheck/rules/internal/formula"
)

// Prepare makes the changes that come before a search, whether or not the plan fails. It replaces withdrawn products
// and, if design is set, marks free walls as unbraced. It leaves the tree as it was, and fails if a withdrawn product
// would remain.
func (k *Kit) Prepare(root *formula.Node, withdrawn []Withdrawal, design bool) (*Repair, error) {
	draft, editor := k.newDraft(), Editor{Schema: k.Pack.Schema, Withdrawn: withdrawn}
	defer draft.Undo(formula.Mark{})
	r := &Repair{}
	for _, n := range appendAll(nil, root) {
		offers, err := k.preparingOffers(&editor, n, design, r)
		if err != nil {
			return r, err
		}
		for _, o := range offers {
			e, err := editor.Edit(o, 0)
			if err != nil {
				return r, err
			}
			is, own := e.Puts[len(e.Puts)-1], n.Own()
			r.Changes = append(r.Changes, Change{
				Text: o.Say(is.String(), "", ""), Subject: own, Was: own.Fact(is.Field), Is: is,
				Cell: own.Source.CellOf(is.Field.ID),
			})
			draft.Restate(own, e.Over(own.Source.Facts), nil)
		}
		for _, field := range k.Pack.Schema.Fields {
			if fact := n.Fact(field); fact != nil && slices.Contains(field.Levels, n.Level.Name) &&
				editor.withdrawalOf(field, fact.Text) != nil {
				r.Replaced = append(r.Replaced, editor.withdrawalOf(field, fact.Text).Product)
				return r, errors.New("the pack's fixes.yaml does not say how to replace " + fact.Text +
					" (if it is from an earlier release, export the pack again)")
			}
		}
	}
	r.Root = root.Stated()
	return r, nil
}

// preparingOffers lists the changes to make to one subject, and notes in the repair which withdrawn products it holds.
func (k *Kit) preparingOffers(s *Editor, n *formula.Node, design bool, r *Repair) (offers []Offer, err error) {
	for _, f := range k.Replacing {
		if f.Level != n.Level {
			continue
		}
		if w := s.held(f, n); w != nil {
			if !slices.Contains(r.Replaced, w.Product) {
				r.Replaced = append(r.Replaced, w.Product)
			}
			o, err := s.replacement(f, n, w)
			if err != nil {
				return nil, err
			}
			offers = append(offers, o)
		}
	}
	for _, f := range k.Freeing {
		if f.Level != n.Level || !design {
			continue
		}
		if o := f.Offer(&s.frame, n, 0); o.Options > 0 {
			offers = append(offers, o)
		}
	}
	return offers, nil
}
