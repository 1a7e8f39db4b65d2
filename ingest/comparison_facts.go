package ingest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/drawing"
	"bracecheck/internal/plan"
)

// A statement is a value in a sheet's notes.
type statement struct {
	drawing.Statement
	value Fact
}

// compareFacts holds the notes on every sheet against each plan.
func (x *comparing) compareFacts() {
	for _, fact := range x.spec.Facts {
		statements := x.statementsOf(fact)
		for _, c := range x.plans {
			x.compareFact(c, fact, statements)
		}
	}
}

// statementsOf gives the first statement of each different value.
func (x *comparing) statementsOf(fact drawing.Fact) (statements []statement) {
	field := x.field(fact.Field)
	notes := drawing.NewNotes(fact, field.Choices)
	for _, s := range x.currentSheets {
		if !notes.Mentioned(s.text) {
			continue
		}
		for _, said := range notes.Read(s.Sheet) {
			if field.Unit == "m" && said.Number >= 100 {
				said.Number /= 1000
			}
			value, err := x.schema.ReadValue(field.ID, cmp.Or(said.Choice, plan.Show(said.Number, "")))
			if value.Source = s.Name + " of the drawings"; err == nil &&
				!slices.ContainsFunc(statements, func(other statement) bool { return plan.Agree(other.value, value) }) {
				statements = append(statements, statement{said, value})
			}
		}
	}
	return statements
}

// valuesIn gives every value that a plan has for some fields.
func valuesIn(p *Plan, fields ...string) (values []Fact) {
	walk(p.Root, func(s *Subject) {
		for _, id := range fields {
			if value := s.Fact(id); value != nil {
				values = append(values, *value)
			}
		}
	})
	return values
}

// severity places a value among its field's. A choice such as D/E covers a range.
func severity(f Fact) (from, to float64) {
	if f.Field.Type == Number {
		return f.Number, f.Number
	}
	from, to = math.Inf(1), math.Inf(-1)
	for part := range strings.SplitSeq(f.Text, "/") {
		at := float64(slices.IndexFunc(f.Field.Choices, func(spellings []string) bool { return spellings[0] == part }))
		from, to = min(from, at), max(to, at)
	}
	return from, to
}

func (x *comparing) compareFact(c *Comparison, fact drawing.Fact, statements []statement) {
	field, fields := x.field(fact.Field), append([]string{fact.Field}, fact.Also...)
	own, isSite := valuesIn(c.Plan, fields...), field.Levels[0] == c.Plan.Root.Level
	if own == nil && fact.Assumed > 0 {
		own = []Fact{{Field: field, Number: fact.Assumed}}
	}
	if own == nil {
		if isSite && len(statements) == 1 && valuesIn(c.Plan, fact.Demands...) == nil {
			c.supplies = append(c.supplies, func(p *Plan, _ counterparts) {
				value := statements[0].value
				p.Root.Put(value)
				p.Supplied = append(p.Supplied, Supplied{Field: field.Label, Value: value.String(), Source: value.Source})
			})
		}
		return
	}
	// A note on a roof or a wall may be about any storey of any building. The site is the same for all.
	values := slices.Clone(own)
	for _, other := range x.plans {
		if other != c && !isSite {
			values = append(values, valuesIn(other.Plan, fields...)...)
		}
	}
	lowest, highest, total := math.Inf(1), math.Inf(-1), 0.0
	for _, value := range values {
		from, to := severity(value)
		lowest, highest, total = min(lowest, from), max(highest, to), total+to
	}
	limit := highest + fact.Within
	if fact.Adds {
		limit = total * (1 + fact.Within)
	}
	calculated := slices.MaxFunc(own, func(a, b Fact) int {
		first, _ := severity(a)
		second, _ := severity(b)
		return cmp.Compare(first, second)
	})
	allMilder := !slices.ContainsFunc(statements, func(s statement) bool {
		_, to := severity(s.value)
		return to >= lowest
	})
	for _, s := range statements {
		// A lesser figure is most often that of one room, or of a veranda's roof.
		from, _ := severity(s.value)
		if from <= limit && (!allMilder || field.Choices == nil) {
			continue
		}
		d := &Difference{Kind: "fact", About: field.Label, Calculated: calculated.String(), Drawn: s.value.String(),
			Sheet: s.Sheet.Name, Calculation: c.source(calculated.Cell), Drawing: x.source(s.Sheet, s.Box), Statement: -1}
		if field.Type != Number {
			d.Calculated, d.Drawn = inWords(calculated), inWords(s.value)
		} else if fact.Adds {
			d.Calculated = plan.Show(total, field.Unit)
		}
		if c.Differences = append(c.Differences, d); from > limit {
			d.edit = func(same counterparts) { x.restate(same.of(c.Plan.Root), fact, s.value, total) }
		}
	}
}

// inWords spells out a choice whose name is only initials, as "very high" for VH.
func inWords(f Fact) string {
	for _, spellings := range f.Field.Choices {
		if spellings[0] != f.Text || len(spellings) == 1 {
			continue
		}
		initials := ""
		for word := range strings.FieldsSeq(spellings[1]) {
			initials += strings.ToUpper(word[:1])
		}
		if initials == f.Text {
			return spellings[1] + " (" + f.Text + ")"
		}
	}
	return f.Text
}

// restate gives a plan a harsher value wherever it has the fact.
func (x *comparing) restate(root *Subject, fact drawing.Fact, value Fact, total float64) {
	if root.Fact(fact.Field) == nil && !fact.Adds {
		root.Put(value)
	}
	walk(root, func(s *Subject) {
		for _, id := range append([]string{fact.Field}, fact.Also...) {
			if old := s.Fact(id); old != nil {
				restated := value
				if restated.Field = old.Field; fact.Adds {
					restated.Number = old.Number * value.Number / total
				}
				s.Put(restated)
			}
		}
	})
	dropDemands(root, fact)
}
