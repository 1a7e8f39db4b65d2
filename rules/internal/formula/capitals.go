package formula

import "strings"

// "contains" has always told capitals from small letters, and rules that people have written may depend on that.
// Yet a rule about "bath" must not let "Bathroom" by. So a test that uses it runs both ways, and the worse result stands.

func (c *compiler) contains(text, part *term) *term {
	c.mindsCapitals = c.mindsCapitals || !text.typ.Lower && c.scope.Users
	t := infix(text, part, Flag, " contains ", rankComparison, nil)
	t.eval = func(f *Frame) Value {
		a, b := text.eval(f), part.eval(f)
		switch {
		case a.Missing() || b.Missing():
			return Both(a, b)
		case f.anyCapitals:
			return FlagOf(strings.Contains(strings.ToLower(a.text()), strings.ToLower(b.text())))
		}
		return FlagOf(strings.Contains(a.text(), b.text()))
	}
	return t
}

// MindsCapitals reports whether a formula, which may be nil, rests on a user's "contains".
func (e *Expr) MindsCapitals() bool { return e != nil && e.mindsCapitals }

// IgnoringCapitals gives the formula with a "contains" that takes capitals and small letters alike.
func (e *Expr) IgnoringCapitals() *Expr {
	if !e.MindsCapitals() {
		return e
	}
	other := *e
	other.anyCapitals, other.eval = true, func(f *Frame) Value {
		f.anyCapitals = true
		defer func() { f.anyCapitals = false }()
		return e.eval(f)
	}
	return &other
}
