package repair

import (
	"errors"
	"slices"

	"bracecheck/rules/internal/formula"
)

// Preparation is what is changed in a plan before its failures are looked at, whether or not it has any.
type Preparation struct {
	// Replacing fixes are made on each subject that holds a withdrawn product.
	Replacing []*Fix
	// Always fixes are made wherever they apply.
	Always []*Fix
}

// Prepare makes a preparation's changes. It uses the task's Schema, Wiring, Root and Withdrawn, and leaves its tree as
// it was. It fails if a withdrawn product would remain.
func Prepare(task Task, p Preparation) (*Repair, error) {
	draft, stater := formula.NewDraft(task.Wiring), Stater{Schema: task.Schema, Withdrawn: task.Withdrawn}
	defer draft.Undo(formula.Mark{})
	r := &Repair{}
	for _, n := range AppendAll(nil, task.Root) {
		offers, err := p.offers(&stater, n, r)
		if err != nil {
			return r, err
		}
		for _, o := range offers {
			e, err := stater.Edit(o, 0)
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
		for _, field := range task.Schema.Fields {
			if fact := n.Fact(field); fact != nil && slices.Contains(field.Levels, n.Level.Name) &&
				stater.withdrawalOf(field, fact.Text) != nil {
				r.Replaced = append(r.Replaced, stater.withdrawalOf(field, fact.Text).Product)
				return r, errors.New("the pack's fixes.yaml does not say how to replace " + fact.Text)
			}
		}
	}
	r.Root = task.Root.Stated()
	return r, nil
}

// offers lists the changes to make to one subject, and notes in the repair which withdrawn products it holds.
func (p Preparation) offers(s *Stater, n *formula.Node, r *Repair) (offers []Offer, err error) {
	for _, f := range p.Replacing {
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
	for _, f := range p.Always {
		if f.Level != n.Level {
			continue
		}
		if o := f.Offer(&s.frame, n, 0); o.Options > 0 {
			offers = append(offers, o)
		}
	}
	return offers, nil
}
