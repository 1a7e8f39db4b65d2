package ingest

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"bracecheck/ingest/internal/number"
)

// A builder joins the records of one plan into its tree.
type builder struct {
	*reading
	plan *Plan
	root *node
	// supplementing is set while records from a supplementary file are joined to a finished tree.
	supplementing bool
	millimetres   map[*column]bool
	hiddenRows    []Cell
	defaults      []placedDefault
	// byLabel finds named subjects wherever they are in the tree. It is made when a row first leaves out a key.
	byLabel map[nodeKey][]*node
	// reached and holders are room for one row's subjects, and for those that one of its values lands on.
	reached, holders []*node
}

// A node is a subject under construction.
type node struct {
	*Subject
	level    *level
	parent   *node
	children []*node
	byName   map[nodeKey]*node
	// scheduled is set once an element's row has named this subject.
	scheduled bool
	// listed is set once a key column has named this subject.
	listed bool
	// lastKey and lastChild spare finding the same child for every row that continues a key.
	lastKey   *entry
	lastChild *node
	// given holds the cells that the subject's values were read from.
	given []*entry
	// lastDefaults spares placing the same labels again for every row.
	lastDefaults **label
	defaulted    []*Field
}

// nodeKey finds a child. An unnamed child has no name here.
type nodeKey struct {
	level *level
	name  string
}

func newBuilder(r *reading, name string) *builder {
	top := r.words.levels[0]
	root := &node{Subject: &Subject{Level: top.Name, Name: name, Named: true}, level: top}
	return &builder{reading: r, root: root, plan: &Plan{Name: name, Standard: r.standard, Root: root.Subject, Notes: slices.Clone(r.notes), words: r.words}}
}

func (b *builder) note(doubt Doubt, kind string, cell Cell, format string, args ...any) {
	note := Note{Doubt: doubt, Kind: kind, Cell: cell, Text: fmt.Sprintf(format, args...)}
	if !slices.Contains(b.plan.Notes[max(0, len(b.plan.Notes)-20):], note) {
		b.plan.Notes = append(b.plan.Notes, note)
	}
}

func (b *builder) join(records []*record) error {
	if err := b.findMillimetres(records); err != nil {
		return err
	}
	records = b.separateSchedules(b.separateByAlias(records))
	// A row that leaves a key out joins by the others, so the rows that it could join must come first.
	if !slices.IsSortedFunc(records, byMissingKeys) {
		records = slices.Clone(records)
		slices.SortStableFunc(records, byMissingKeys)
	}
	b.defaults, b.byLabel = nil, nil
	for _, rec := range records {
		if err := b.joinRecord(rec); err != nil {
			return err
		}
	}
	return b.applyDefaults()
}

func byMissingKeys(a, b *record) int { return cmp.Compare(a.missingKeys(), b.missingKeys()) }

// missingKeys counts two for each key that a row leaves out, and one for each that it only implies.
func (rec *record) missingKeys() int {
	missing := 0
	if len(rec.subjects) > 0 {
		for _, l := range rec.subjects[0].chain {
			switch {
			case rec.keys[l.index] == nil && len(l.MadeBy) == 0:
				missing += 2
			case rec.onlyImplies(l):
				missing++
			}
		}
	}
	return missing
}

// onlyImplies reports whether a key was taken from the label of a subject that the row refers to but does not schedule.
func (rec *record) onlyImplies(l *level) bool {
	key, deepest := rec.keys[l.index], rec.subjects[0]
	child := rec.keys[deepest.index]
	return l != deepest && key != nil && child != nil && rec.table != nil && !rec.table.makes[deepest.index] && !rec.table.keyed[l.index] && key.col == child.col
}

func (b *builder) joinRecord(rec *record) error {
	reached := b.reached[:0]
	for _, deepest := range rec.subjects {
		if only := b.onlyMatch(deepest, rec); only != nil {
			reached = append(reached, only)
			continue
		}
		before := len(reached)
		var err error
		if reached, err = b.descend(reached, b.root, deepest.chain, rec); err != nil {
			return err
		}
		if len(reached) == before {
			b.note(Caution, "unmatched-supplement", Cell{}, "Row %d of %s matches nothing in this plan, and was not used.", rec.row, b.source)
			return nil
		}
		if deepest.Numbered && rec.hidden {
			b.hiddenRows = append(b.hiddenRows, Cell{Sheet: rec.sheet, Row: rec.row, Col: 1})
		}
	}
	if len(reached) == 0 {
		reached = append(reached, b.root)
	}
	b.reached = reached
	if n := reached[0]; n.Facts == nil && n.level.Numbered {
		own := 0
		for _, e := range rec.values {
			if e.column.field.homes[0] == n.level {
				own++
			}
		}
		n.Facts = make([]Fact, 0, own)
	}
	for i := range rec.values {
		if err := b.placeValue(&rec.values[i], reached); err != nil {
			return err
		}
	}
	b.placeDefaults(rec, reached)
	return nil
}

// nearest gives the subject at or above n that a field of the given level would be inherited from.
func (n *node) nearest(home *level) *node {
	for !home.within(n.level) {
		n = n.parent
	}
	return n
}

// appendHolders picks, for the subjects that a row reached, the ones on which a field lands.
func appendHolders(found []*node, f *field, reached []*node) []*node {
	if len(reached) == 1 && len(f.homes) == 1 {
		return append(found, reached[0].nearest(f.homes[0]))
	}
	depth := -1
	for _, home := range f.homes {
		for _, end := range reached {
			n := end.nearest(home)
			rank := len(n.level.chain)
			if n.level == home {
				rank = math.MaxInt
			}
			if rank > depth {
				found, depth = found[:0], rank
			}
			if rank == depth && !slices.Contains(found, n) {
				found = append(found, n)
			}
		}
	}
	return found
}

func (b *builder) placeValue(e *entry, reached []*node) error {
	f := e.column.field
	b.holders = appendHolders(b.holders[:0], f, reached)
	// Exports repeat a line's and a direction's values on every row.
	if n := b.holders[0]; len(b.holders) == 1 && !n.level.Numbered {
		if slices.ContainsFunc(n.given, func(old *entry) bool { return old.column == e.column && old.text == e.text }) {
			return nil
		}
		if len(n.given) < len(b.words.fields) {
			n.given = append(n.given, e)
		}
	}
	fact, err := b.parse(e)
	if errors.Is(err, errBlank) {
		return nil
	} else if err != nil {
		return err
	}
	for _, n := range b.holders {
		if f.Own && !slices.Contains(f.homes, n.level) {
			return &CellError{e.cell(), fmt.Sprintf("%s belongs to one %s, but this row names none", f.Label, f.homes[0].Name)}
		}
		if err := b.give(n, fact); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) give(n *node, fact Fact) error {
	held := n.Fact(fact.Field.ID)
	if b.supplementing && held == nil {
		held = n.contradicted(fact)
	}
	if held != nil && !held.agreesWith(fact) {
		return fmt.Errorf("%s and %s give two values of %s for %s: %s and %s", held.where(), fact.where(), fact.Field.Label, n.describe(), clip(held.String()), clip(fact.String()))
	}
	if held == nil {
		n.Facts = append(n.Facts, fact)
		if b.supplementing {
			b.plan.Supplied = append(b.plan.Supplied, Supplied{Path: n.path(), Field: fact.Field.Label, Value: fact.String(), Source: fact.where()})
		}
	}
	return nil
}

// contradicted finds a value of the plan's own that a supplied one would hide by standing beneath it.
func (n *node) contradicted(supplied Fact) *Fact {
	for above := n.parent; above != nil; above = above.parent {
		if held := above.Fact(supplied.Field.ID); held != nil && held.Source == "" {
			return held
		}
	}
	return nil
}

func (f Fact) where() string {
	if f.Source != "" {
		return f.Source + " " + f.Cell.Ref()
	}
	return f.Cell.String()
}

func (n *node) describe() string {
	if n.parent == nil {
		return "the plan"
	}
	if n.Name == "" {
		return "one " + n.Level
	}
	return n.Level + " " + clip(n.Name)
}

func (n *node) path() []string {
	if n.parent == nil {
		return nil
	}
	return append(n.parent.path(), n.Name)
}

func (b *builder) parse(e *entry) (Fact, error) {
	how := notation{unit: e.column.unit, commas: b.commas}
	if len(b.millimetres) > 0 && b.millimetres[e.column] {
		if reading, err := number.Parse(e.text); err == nil && reading.Unit == "" && (reading.Separator == 0 || reading.Value >= millimetresFrom) {
			how.unit = "mm"
		}
	}
	fact, err := b.words.read(e.column.field, e.text, how)
	fact.Cell, fact.Source = e.cell(), e.column.source
	if err != nil && !errors.Is(err, errBlank) {
		return fact, &CellError{e.cell(), e.column.field.Label + " " + err.Error()}
	}
	return fact, err
}

// finish prunes unused slots, names what has no name, and links the subjects.
func (b *builder) finish(n *node) {
	n.Children = n.Children[:0]
	n.children = slices.DeleteFunc(n.children, func(child *node) bool {
		b.finish(child)
		if child.isUnused() {
			delete(n.byName, nodeKey{child.level, child.key()})
			return true
		}
		return false
	})
	if len(n.children) == 0 {
		return
	}
	n.Children = slices.Grow(n.Children, len(n.children))
	serial, given := map[*level]int{}, map[*level]int{}
	for _, child := range n.children {
		serial[child.level]++
		for child.Name == "" {
			given[child.level] = max(given[child.level]+1, serial[child.level])
			if name := strconv.Itoa(given[child.level]); n.byName[nodeKey{child.level, name}] == nil {
				child.Name = name
				n.adopt(name, child)
			}
		}
		n.Children = append(n.Children, child.Subject)
	}
}

func (n *node) key() string {
	if !n.Named {
		return ""
	}
	return keyOf(n.Name)
}

func (n *node) isUnused() bool {
	if len(n.children) > 0 || n.level.Numbered || n.listed && !n.level.Slot {
		return false
	}
	return !slices.ContainsFunc(n.Facts, func(fact Fact) bool {
		return !slices.Contains(n.defaulted, fact.Field) && (slices.Contains(fact.Field.Levels, n.Level) || !n.level.Slot)
	})
}
