package rules

import "bracecheck/rules/internal/formula"

// ProgramOf lets tests look at the names in a pack.
func ProgramOf(p *Pack) *formula.Program { return p.inner.Program }
