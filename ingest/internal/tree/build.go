package tree

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A builder joins the records of one plan into its tree.
type builder struct {
	*layout.Reading
	Tree
	// supplementing is set while records from a supplementary file are joined to a finished tree.
	supplementing bool
	millimetres   map[*layout.Column]bool
	hiddenRows    []located.Cell
	defaults      []placedDefault
	// byLabel finds named subjects wherever they are in the tree. It is made when a row first leaves out a key.
	byLabel map[nodeKey][]*Node
	// reached and holders are room for one row's subjects, and for those that one of its values lands on.
	reached, holders []*Node
}

func (b *builder) note(doubt located.Doubt, kind string, cell located.Cell, format string, args ...any) {
	note := located.Note{Doubt: doubt, Kind: kind, Cell: cell, Text: fmt.Sprintf(format, args...)}
	if !slices.Contains(b.PlanNotes[max(0, len(b.PlanNotes)-20):], note) {
		b.PlanNotes = append(b.PlanNotes, note)
	}
}

func (b *builder) join(records []*layout.Record) error {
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

func byMissingKeys(a, b *layout.Record) int { return cmp.Compare(a.MissingKeys(), b.MissingKeys()) }

func (b *builder) joinRecord(rec *layout.Record) error {
	reached := b.reached[:0]
	for _, deepest := range rec.Subjects {
		if only := b.onlyMatch(deepest, rec); only != nil {
			reached = append(reached, only)
			continue
		}
		from, before := b.Root, len(reached)
		if element := b.Words.Element; element != nil && rec.OnlyAddsTo(element) {
			from = cmp.Or(b.onlyMatch(element, rec), from)
		}
		var err error
		if reached, err = b.descend(reached, from, deepest.Chain[len(from.Level.Chain):], rec); err != nil {
			return err
		}
		if len(reached) == before {
			b.note(located.Caution, "unmatched-supplement", located.Cell{},
				"Row %d of %s matches nothing in this plan, and was not used.", rec.Row, b.Source)
			return nil
		}
		if rec.Hidden && rec.SpeaksOf(b.Words.Element) {
			b.hiddenRows = append(b.hiddenRows, rec.Cell())
		}
	}
	if len(reached) == 0 {
		reached = append(reached, b.Root)
	}
	if b.reached = reached; rec.Partial {
		reached[0].markPartial()
	}
	if n := reached[0]; n.Facts == nil && n.Level.Numbered {
		own := 0
		for _, e := range rec.Values {
			if e.Column.Field.Homes[0] == n.Level {
				own++
			}
		}
		n.Facts = make([]vocabulary.Fact, 0, own)
	}
	for i := range rec.Values {
		if err := b.placeValue(&rec.Values[i], reached); err != nil {
			return err
		}
	}
	b.placeDefaults(rec, reached)
	return nil
}

// nearest gives the subject at or above n that a field of the given level would be inherited from.
func (n *Node) nearest(home *vocabulary.Level) *Node {
	for !home.Within(n.Level) {
		n = n.parent
	}
	return n
}

// appendHolders picks, for the subjects that a row reached, the ones on which a field lands.
func appendHolders(found []*Node, f *vocabulary.Field, reached []*Node) []*Node {
	if len(reached) == 1 && len(f.Homes) == 1 {
		return append(found, reached[0].nearest(f.Homes[0]))
	}
	depth := -1
	for _, home := range f.Homes {
		for _, end := range reached {
			n := end.nearest(home)
			rank := len(n.Level.Chain)
			if n.Level == home {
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

func (b *builder) placeValue(e *layout.Entry, reached []*Node) error {
	f := e.Column.Field
	b.holders = appendHolders(b.holders[:0], f, reached)
	// Exports repeat a line's and a direction's values on every row.
	if n := b.holders[0]; len(b.holders) == 1 && !n.Level.Numbered {
		if slices.ContainsFunc(n.given, func(old *layout.Entry) bool {
			return old.Column == e.Column && old.Text == e.Text
		}) {
			return nil
		}
		if len(n.given) < len(b.Words.Fields) {
			n.given = append(n.given, e)
		}
	}
	fact, err := b.parse(e)
	if errors.Is(err, vocabulary.ErrBlank) {
		return nil
	} else if err != nil {
		return err
	}
	for _, n := range b.holders {
		if f.Own && !slices.Contains(f.Homes, n.Level) {
			return &located.Error{Cell: e.Cell(),
				Problem: fmt.Sprintf("%s belongs to one %s, but this row names none", f.Label, f.Homes[0].Name)}
		}
		if err := b.give(n, fact); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) give(n *Node, fact vocabulary.Fact) error {
	held := n.Fact(fact.Field.ID)
	if b.supplementing && held == nil {
		held = n.contradicted(fact)
	}
	if held != nil && !held.AgreesWith(fact) {
		return fmt.Errorf("%s and %s give two values of %s for %s: %s and %s", held.Where(), fact.Where(),
			fact.Field.Label, n.describe(), wording.Clip(held.String()), wording.Clip(fact.String()))
	}
	if held == nil {
		n.Facts = append(n.Facts, fact)
		if b.supplementing {
			b.Supplied = append(b.Supplied,
				Supplied{Path: n.path(), Field: fact.Field.Label, Value: fact.String(), Source: fact.Where()})
		}
	}
	return nil
}

// contradicted finds a value of the plan's own that a supplied one would hide by standing beneath it.
func (n *Node) contradicted(supplied vocabulary.Fact) *vocabulary.Fact {
	for above := n.parent; above != nil; above = above.parent {
		if held := above.Fact(supplied.Field.ID); held != nil && held.Source == "" {
			return held
		}
	}
	return nil
}

func (b *builder) parse(e *layout.Entry) (vocabulary.Fact, error) {
	how := vocabulary.Notation{Unit: e.Column.Unit, Commas: b.Commas}
	if len(b.millimetres) > 0 && b.millimetres[e.Column] {
		if reading, err := number.Parse(e.Text); err == nil && reading.Unit == "" &&
			(reading.Separator == 0 || reading.Value >= vocabulary.MillimetresFrom) {
			how.Unit = "mm"
		}
	}
	fact, err := b.Words.Read(e.Column.Field, e.Text, how)
	fact.Cell, fact.Source = e.Cell(), e.Column.Source
	if err != nil && !errors.Is(err, vocabulary.ErrBlank) {
		return fact, &located.Error{Cell: e.Cell(), Problem: e.Column.Field.Label + " " + err.Error()}
	}
	return fact, err
}
