package formula

import "slices"

// forgiving wraps a term whose absence its formula can do without. If the term reads a user's table, the formula is
// marked, so that a look-up that fails there can still be reported.
func (c *compiler) forgiving(t *term) *term {
	if !t.readsUsersTable {
		return t
	}
	c.forgives = true
	wrapped := *t
	wrapped.eval = func(f *Frame) Value {
		v := t.eval(f)
		if f.forgiven != nil && v.Missing() {
			*f.forgiven = append(*f.forgiven, v)
		}
		return v
	}
	return &wrapped
}

// FailedLookUps says why each look-up in a user's table failed, where all of its inputs were given and the formula
// went on without it. The formula may be nil.
func (p *Program) FailedLookUps(e *Expr, n *Node, kase int) (reasons []string) {
	if e == nil || !e.forgives {
		return nil
	}
	var forgiven []Value
	if e.EvalIn(&Frame{forgiven: &forgiven}, n, kase).Missing() {
		return nil
	}
	for _, v := range forgiven {
		if needs := p.Needs(v); !slices.ContainsFunc(needs, func(need Need) bool { return need.Field != nil }) {
			for _, need := range needs {
				reasons = append(reasons, need.Reason)
			}
		}
	}
	return reasons
}

// EachFailedLookUp is FailedLookUps for every value of a plan.
func (p *Program) EachFailedLookUp(t *Tree, found func(n *Node, reason string)) {
	for _, s := range p.forgiving {
		for _, n := range t.byLevel[s.Level.index] {
			for kase := range p.casesOf(s) {
				for _, reason := range p.FailedLookUps(s.expr(kase), n, kase) {
					found(n, reason)
				}
			}
		}
	}
}
