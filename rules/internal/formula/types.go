package formula

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Type is what a formula yields.
type Type struct {
	Kind  Kind
	Item  *Type
	Table *Table
	Level *Level
	// Choices, if known, are all the values that a text can have. If Ordered, they run from the lowest to the highest.
	Choices []string
	Ordered bool
	// Listed are the names that a free text is known to take.
	Listed []string
	// Lower is set for text that has no capitals.
	Lower bool
	// Unit is that of a number, as far as it follows from the names that the formula passes on.
	Unit string

	// scaled is set for a multiple of a figure in Unit, which may be of another quantity but is not converted.
	scaled bool
	// spellings are names that a text is known to take, where a formula may well name others.
	spellings []string
}

func (t Type) String() string {
	switch t.Kind {
	case TableRow:
		return "a row of " + t.Table.Name
	case Subject:
		return "a " + t.Level.Name
	}
	return [...]string{Missing: "nothing", Number: "a number", Flag: "yes or no", Text: "text", List: "a list"}[t.Kind]
}

func unify(a, b Type) (Type, error) {
	switch {
	case a.Kind == Missing:
		return b, nil
	case b.Kind == Missing:
		return a, nil
	case a.Kind != b.Kind || a.Table != b.Table || a.Level != b.Level:
		return a, fmt.Errorf("type error: %s and %s cannot stand for each other", a, b)
	case a.Kind == List:
		item, err := unify(*a.Item, *b.Item)
		return Type{Kind: List, Item: &item}, err
	case a.Kind != Text:
		a.Unit, a.scaled = commonUnit(a.Unit, b.Unit), a.scaled || b.scaled
		return a, nil
	case a.orders(b):
		return a, nil
	case b.orders(a):
		return b, nil
	case a.Choices != nil && b.Choices != nil:
		all := slices.Sorted(slices.Values(slices.Concat(a.Choices, b.Choices)))
		return Type{Kind: Text, Choices: slices.Compact(all)}, nil
	case a.names() != nil && b.names() != nil:
		return Type{Kind: Text, Listed: slices.Concat(a.names(), b.names())}, nil
	}
	return Type{Kind: Text}, nil
}

func (t Type) names() []string {
	if t.Choices != nil {
		return t.Choices
	}
	return t.Listed
}

// orders reports whether every value of another type has a place in this one's order.
func (t Type) orders(other Type) bool {
	return t.Ordered && other.Choices != nil &&
		!slices.ContainsFunc(other.Choices, func(choice string) bool { return !slices.Contains(t.Choices, choice) })
}

// measure gives a number, or the place of an ordered choice.
func (t *Type) measure(v Value) float64 {
	if v.kind == Text {
		return float64(slices.Index(t.Choices, v.text()))
	}
	return v.num
}

// scale gives the type by which two can be set in order.
func (c *compiler) scale(left, right Type) (Type, error) {
	typ, err := unify(left, right)
	if err != nil || typ.Kind == Text && typ.Ordered {
		return typ, err
	}
	if typ.Kind == Number || typ.Kind == Missing {
		return typ, c.sameUnit(left.Unit, right.Unit)
	}
	for _, pair := range [][2]Type{{left, right}, {right, left}} {
		if err := c.canHold(pair[0], pair[1]); pair[0].Ordered && err != nil {
			return typ, err
		}
	}
	return typ, errors.New("type error: only numbers, and choices that are marked as ordered, can be set in order")
}

// canCompare also catches a misspelt name, which would otherwise make a rule quietly never apply.
func (c *compiler) canCompare(left, right Type) error {
	if left.Kind == Missing || right.Kind == Missing {
		return errors.New("nothing equals nil; use given(...) to test for a value")
	}
	if _, err := unify(left, right); err != nil {
		return err
	}
	if len(left.Choices) == 1 {
		left, right = right, left
	}
	if err := c.canHold(left, right); err != nil {
		return err
	}
	return c.sameUnit(left.Unit, right.Unit)
}

func (c *compiler) canHold(holder, held Type) error {
	for _, name := range held.Choices {
		switch {
		case holder.Lower && name != strings.ToLower(name):
			return fmt.Errorf("%q has capitals, so lower(...) can never match it", name)
		case len(holder.Choices) > 1 && !slices.Contains(holder.Choices, name):
			// A field may have gained choices since a formula that compares it with a table was written.
			if c.scope.Trusted {
				continue
			}
			return fmt.Errorf("%q is not one of: %s", name, strings.Join(holder.Choices, ", "))
		case holder.Listed != nil && name != "" && !c.scope.Trusted && !slices.Contains(holder.Listed, name):
			hint := DidYouMean(name, holder.Listed)
			if hint == "" {
				hint = fmt.Sprintf("; for a name that users type freely, compare lower(...) with %q",
					strings.ToLower(name))
			}
			return fmt.Errorf("%q is not a listed name%s", name, hint)
		case holder.spellings != nil && name != "":
			if err := c.canEqual(holder, name); err != nil {
				return err
			}
		}
	}
	return nil
}
