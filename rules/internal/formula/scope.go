package formula

// Scope says which declarations a formula's names mean, where files of different authors or ages use one name for two
// things. A declaration that is not common to all is filed under a prefix. The zero Scope sees only the common ones.
type Scope struct {
	// Prefixes are tried in order; "" stands for the common declarations.
	Prefixes []string
	// Trusted formulas are spared the checks on units and listed names, which a user's table could otherwise trip.
	Trusted bool
	// Users is set for a formula that does not come with the program.
	Users bool
}

func (s Scope) prefixes() []string {
	if s.Prefixes == nil {
		return []string{""}
	}
	return s.Prefixes
}

// Find gives the slot that a name means for subjects of a level: their own, or the nearest above.
func (s Scope) Find(level *Level, name string) *Slot {
	for _, prefix := range s.prefixes() {
		if slot := level.Find(prefix + name); slot != nil {
			return slot
		}
	}
	return nil
}

// redefines reports whether a name that the language has lately taken means a declaration here. A user's declaration
// leaves the built-in files their meaning.
func (s Scope) redefines(level *Level, name string) bool {
	slot := s.Find(level, name)
	return slot != nil && (!s.Trusted || slot.Scope.Trusted)
}

// Table gives the table that a name means, or nil.
func (s Scope) Table(p *Program, name string) *Table {
	for _, prefix := range s.prefixes() {
		if table := p.Tables[prefix+name]; table != nil {
			return table
		}
	}
	return nil
}
