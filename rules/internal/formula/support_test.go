package formula

import (
	"strings"
	"testing"

	"bracecheck/ingest"
)

// A bench is a small made-up pack: a house of walls, in two cases, with one table.
type bench struct {
	*Program
	t           *testing.T
	house, wall *Level
	fields      map[string]*ingest.Field
	root        *ingest.Subject
}

func newBench(t *testing.T) *bench {
	t.Helper()
	b := &bench{Program: &Program{Cases: []string{"wind", "quake"}, Tables: map[string]*Table{}}, t: t,
		fields: map[string]*ingest.Field{}}
	b.house = b.AddLevel("house", nil, nil)
	b.wall = b.AddLevel("wall", b.house, nil)
	b.root = &ingest.Subject{Level: "house", Name: "H", Named: true}
	for _, id := range []string{"load", "area", "height"} {
		b.field(b.house, &ingest.Field{ID: id, Type: ingest.Number})
	}
	b.house.Slots["height"].Assume = NumberOf(2.4)
	b.field(b.house, &ingest.Field{ID: "floor", Type: ingest.Choice, Choices: [][]string{{"timber"}, {"concrete"}}})
	b.field(b.wall, &ingest.Field{ID: "length", Type: ingest.Number, Own: true})
	b.field(b.wall, &ingest.Field{ID: "board", Type: ingest.Text})

	table := &Table{Name: "rates", Title: "the rates"}
	for _, name := range []string{"width", "pitch", "kn_per_m"} {
		table.Columns = append(table.Columns, Column{Name: name, Type: Type{Kind: Number}})
	}
	for _, cells := range [][]float64{{4, 0, 1}, {4, 10, 2}, {8, 0, 3}, {8, 10, 6}, {12, 0, 5}, {12, 10}} {
		row := &Row{Source: "rates.csv", Cells: make([]Value, 3)}
		for i, cell := range cells {
			row.Cells[i] = NumberOf(cell)
		}
		table.Add(row)
	}
	b.Tables["rates"] = table
	return b
}

func label(id string) string { return strings.ToUpper(id[:1]) + strings.ReplaceAll(id[1:], "_", " ") }

func (b *bench) field(level *Level, field *ingest.Field) {
	b.fields[field.ID] = field
	level.Slots[field.ID] = &Slot{Name: field.ID, Label: label(field.ID), Level: level, Field: field}
}

func (b *bench) value(level *Level, id string, formulas ...string) {
	slot := &Slot{Name: id, Label: label(id), Level: level, Where: id + ".yaml:1"}
	for _, text := range formulas {
		slot.Formulas = append(slot.Formulas, Source{Text: text})
	}
	level.Slots[id] = slot
}

type facts map[string]any

func (b *bench) give(subject *ingest.Subject, given facts) {
	for id, value := range given {
		fact := ingest.Fact{Field: b.fields[id]}
		fact.Number, _ = value.(float64)
		fact.Text, _ = value.(string)
		subject.Facts = append(subject.Facts, fact)
	}
}

func (b *bench) addWall(name string, given facts) {
	wall := &ingest.Subject{Level: "wall", Name: name, Named: true}
	b.give(wall, given)
	b.root.Children = append(b.root.Children, wall)
}

// run compiles a formula for the house, and works the plan out.
func (b *bench) run(source string) (*Expr, *Node) {
	b.t.Helper()
	expr, err := b.Compile(source, b.house)
	if err != nil {
		b.t.Fatalf("%s: %v", source, err)
	}
	return expr, b.Evaluate(b.root, nil, 1).Root
}

// expect checks formulas against their values or, for those that are missing, "? " and the reason.
func (b *bench) expect(wanted map[string]string) {
	b.t.Helper()
	for source, want := range wanted {
		expr, house := b.run(source)
		v := expr.Eval(house, 0)
		got := v.String()
		if v.Missing() {
			got += " " + Explain(b.Needs(v), house)
		}
		if got != want {
			b.t.Errorf("%s\n got: %s\nwant: %s", source, got, want)
		}
	}
}

func (b *bench) expectWorking(source string, want ...string) {
	b.t.Helper()
	expr, house := b.run(source)
	var w Working
	w.MoveTo(house, 0)
	names, _ := w.Show(expr)
	if got := string(w.AppendSteps([]byte(names))); got != strings.Join(want, "\n") {
		b.t.Errorf("%s\n got:\n%s\nwant:\n%s", source, got, strings.Join(want, "\n"))
	}
}
