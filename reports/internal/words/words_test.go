package words

import (
	"strings"
	"testing"
)

func TestSubjectsAreListedInFull(t *testing.T) {
	for titles, want := range map[string]string{
		"":                           "",
		"Block Upper|Block Garage":   "Blocks Upper and Garage",
		"House, across|House, along": "House, across; and House, along",
		"Element A1 (House, A)|Element B1 (House, B)":            "Elements A1 and B1 (House)",
		"Element 1 (House, A)|Element 1 (House, B)":              "Element 1 (House, A) and Element 1 (House, B)",
		"Line A (House, across)|Line B (House, across)|Block Up": "Lines A and B (House, across); and Block Up",
	} {
		if got := Subjects(WithoutBlanks(strings.Split(titles, "|")...)); got != want {
			t.Errorf("%q, not %q", got, want)
		}
	}
}
