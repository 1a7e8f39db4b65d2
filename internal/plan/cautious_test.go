package plan_test

import (
	"slices"
	"strings"
	"testing"

	"bracecheck/internal/plan"
)

var length = &plan.Field{ID: "length", Type: plan.Number, Unit: "m"}

func wall(name string, metres float64, source string) *plan.Subject {
	return &plan.Subject{Level: "wall", Name: name, Named: true, Facts: []plan.Fact{{Field: length, Number: metres, Source: source}}}
}

// twoLines has on line B a wall whose length was supplied from outside the file.
func twoLines() *plan.Plan {
	return plan.New("house", "", &plan.Subject{Children: []*plan.Subject{
		{Level: "line", Name: "A", Children: []*plan.Subject{wall("1", 2.4, ""), wall("2", 1.2, "")}},
		{Level: "line", Name: "B", Children: []*plan.Subject{wall("3", 3, "an answer")}},
	}}, nil)
}

func wallsOf(p *plan.Plan) string {
	var walls []string
	for _, line := range p.Root.Children {
		for _, w := range line.Children {
			walls = append(walls, line.Name+w.Name+" "+w.Fact("length").String())
		}
	}
	return strings.Join(walls, ", ")
}

func TestChangesAreMadeTogetherAndToACopy(t *testing.T) {
	shorter := func(path ...string) plan.Change {
		return plan.Change{Path: path, Fact: plan.Fact{Field: length, Number: 0.6}}
	}
	gone, exchanged := plan.Change{Path: []string{"A", "2"}}, plan.Change{Names: map[string]string{"A": "B", "B": "A"}}
	const before = "A1 2.4 m, A2 1.2 m, B3 3 m"
	for name, c := range map[string]struct {
		changes []plan.Change
		want    string
	}{
		"another value":           {[]plan.Change{shorter("A", "1")}, "A1 0.6 m, A2 1.2 m, B3 3 m"},
		"a supplied value stands": {[]plan.Change{shorter("B", "3")}, before},
		"no such subject":         {[]plan.Change{shorter("C", "1")}, before},
		"a wall taken away":       {[]plan.Change{gone}, "A1 2.4 m, B3 3 m"},
		"a wall moved":            {[]plan.Change{{Path: gone.Path, To: []string{"B"}}}, "A1 2.4 m, B3 3 m, B2 1.2 m"},
		"exchanged twice":         {[]plan.Change{exchanged, exchanged}, "B1 2.4 m, B2 1.2 m, A3 3 m"},
		"all at once":             {[]plan.Change{exchanged, gone, shorter("A", "1")}, "B1 0.6 m, A3 3 m"},
	} {
		p := twoLines()
		if got := wallsOf(plan.Changed(p, c.changes)); got != c.want || wallsOf(p) != before {
			t.Errorf("%s: the copy has %s, and the original %s", name, got, wallsOf(p))
		}
	}
}

func TestAQueryIsAlsoAnAlternativeReading(t *testing.T) {
	p := twoLines()
	plan.Raise(p, plan.Query{Note: plan.Note{Text: "A2 is on hold."}, Question: "Does it stay?", Harder: []plan.Change{{Path: []string{"A", "2"}}}})
	other := p.Alternatives[0]
	read, err := other.Read()
	if err != nil || wallsOf(read) != "A1 2.4 m, B3 3 m" || !other.Likely || other.Note.Text != "A2 is on hold. Does it stay?" {
		t.Errorf("got %+v, %v", other, err)
	}
}

func TestAnUnnamedWallKeepsItsIdentityWhenAnotherKindIsAddedAboveIt(t *testing.T) {
	kind := &plan.Field{ID: "type", Type: plan.Text}
	identities := func(kinds ...string) []string {
		line := &plan.Subject{}
		for _, text := range kinds {
			line.Children = append(line.Children, &plan.Subject{Level: "wall", Facts: []plan.Fact{{Field: kind, Text: text}}})
		}
		return plan.Identities(line)
	}
	before, after := identities("GS1-N", "GS1-N"), identities("EP1", "gs1-n", "GS1-N")
	if before[0] == before[1] || !slices.Equal(before, after[1:]) {
		t.Errorf("%q became %q", before, after)
	}
}
