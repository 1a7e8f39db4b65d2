package formula

import "slices"

// optional wraps a term whose absence its formula can do without. If the term reads a user's table, the formula is
// marked, so that a look-up that fails there can still be reported.
func (c *compiler) optional(t *term) *term {
	if !t.readsUsersTable {
		return t
	}
	c.hasFallback = true
	wrapped := *t
	wrapped.eval = func(f *Frame) Value {
		v := t.eval(f)
		if f.skipped != nil && v.Missing() {
			*f.skipped = append(*f.skipped, v)
		}
		return v
	}
	return &wrapped
}

// FailedLookUps says why each look-up in a user's table failed, where all of its inputs were given and the formula
// went on without it. The formula may be nil.
func (p *Program) FailedLookUps(e *Expr, n *Node, kase int) (reasons []string) {
	if e == nil || !e.hasFallback {
		return nil
	}
	var skipped []Value
	if e.EvalIn(&Frame{skipped: &skipped}, n, kase).Missing() {
		return nil
	}
	for _, v := range skipped {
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
	for _, s := range p.withFallbacks {
		for _, n := range t.byLevel[s.Level.index] {
			for kase := range p.casesOf(s) {
				for _, reason := range p.FailedLookUps(s.expr(kase), n, kase) {
					found(n, reason)
				}
			}
		}
	}
}
