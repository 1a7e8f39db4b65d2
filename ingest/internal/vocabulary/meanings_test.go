package vocabulary_test

import (
	"math"
	"slices"
	"testing"

	"bracecheck/ingest/internal/readtest"
	"bracecheck/ingest/internal/vocabulary"
)

func TestAHeadingIsKnownByItsWordsAndItsUnit(t *testing.T) {
	v := readtest.Words(t)
	for heading, want := range map[string]string{
		"Length (mm)": "Length", "Length of element (m) L": "Length", "Wind BU/m": "Wind rating", "BU/m wind": "Wind rating",
		"EQ BU/m": "Earthquake rating", "Bracing line": "Line", "Paint colour": "",
	} {
		got := ""
		if found := v.Candidates(heading); len(found) > 0 && found[0].Score >= vocabulary.Enough {
			got = found[0].Label()
		}
		if got != want {
			t.Errorf("%q is read as %q, want %q", heading, got, want)
		}
	}
}

func TestALengthIsConvertedFromItsStatedUnit(t *testing.T) {
	v := readtest.Words(t)
	for _, c := range []struct {
		text, unit string
		metres     float64
	}{{"2.4", "", 2.4}, {"2400", "mm", 2.4}, {"2400 mm", "", 2.4}, {"0.6m", "", 0.6}} {
		if fact, err := v.Read(v.Size, c.text, vocabulary.Notation{Unit: c.unit}); err != nil || math.Abs(fact.Number-c.metres) > 1e-9 {
			t.Errorf("%q in %q: got %v, %v", c.text, c.unit, fact.Number, err)
		}
	}
	for _, text := range []string{"long", "#REF!", "-2.4", "2.4 kN"} {
		if fact, err := v.Read(v.Size, text, vocabulary.Notation{}); err == nil {
			t.Errorf("%q is read as %v", text, fact)
		}
	}
}

func TestAChoiceIsFoundInTheWordsThatPeopleWrite(t *testing.T) {
	v := readtest.Words(t)
	for text, want := range map[string]string{"Concrete": "concrete", "100 mm concrete slab": "concrete", "TIMBER": "timber"} {
		if fact, err := v.ReadValue("floor", text); err != nil || fact.Text != want {
			t.Errorf("%q: got %q, %v", text, fact.Text, err)
		}
	}
}

func TestATitleNamesItsSubjects(t *testing.T) {
	v := readtest.Words(t)
	for text, want := range map[string][3]string{
		"Upper storey - across": {"Upper storey", "across", ""}, "Bracing line A": {"", "", "A"},
		"N-S direction": {"", "North-South", ""}, "Along and across": {}, "Window schedule": {},
	} {
		if title := v.ReadTitle(text); [3]string{title.Block, title.Direction, title.Line} != want {
			t.Errorf("%q: got %+v", text, title)
		}
	}
}

func TestQuantitiesLeaveOutNamesAndReferences(t *testing.T) {
	var got []string
	for _, q := range vocabulary.Quantities("Wall B2 to NZS 3604 Table 5.4 is now 1.2 m, with 84 BU") {
		got = append(got, q.Text)
	}
	if !slices.Equal(got, []string{"1.2 m", "84 BU"}) {
		t.Errorf("got %q", got)
	}
}

func TestTheUsersHeadingsAreAddedToACopy(t *testing.T) {
	v := readtest.Words(t)
	m := v.WithColumns([]vocabulary.Column{{Heading: "Papa", Field: "Floor", Values: "raima=concrete"}}).Lookup("PAPA")
	if m.Label() != "Floor" || m.Renamed("Raima") != "concrete" || v.Knows("Papa") {
		t.Errorf("got %+v; the original knows it: %t", m, v.Knows("Papa"))
	}
}
